//! Markdown and JSON.

use serde_json::{Value, json};

use super::*;

const AWKWARD: &str = "a \"b\" \\ `c` ``d | <img src=x> [e](f)\n# g\u{0}`";

#[test]
fn markdown_says_all_about_each_animation() {
    let (view, line) = (slider(), line!());
    let mut ui = Harness::new(|| view);
    ui.advance(ms(250));
    let expected = format!(
        "## 1 animation, playing at 1×

### `Block \"box\"`: `translate-x`

- Kind: keyframes
- Value: `25`, from `0` to `100`
- Velocity: 100/s
- Time: 250 ms of 1000 ms (25%)
- Settings: step 1 of 1, duration 1000 ms, easing linear
- Source: `{}:{line}`
",
        file!()
    );
    assert_eq!(ui.inspect(Filter::new()).to_markdown(), expected);
}

#[test]
fn a_label_cannot_leave_its_code_span_or_its_line_in_markdown() {
    let markdown = Harness::new(|| slider().label(AWKWARD)).inspect(Filter::new()).to_markdown();
    let heading = r#"### ``` Block "a "b" \ `c` ``d | <img src=x> [e](f)\n# g\u{0}`" ```: `translate-x`"#;
    assert_eq!(markdown.lines().nth(2), Some(heading));
}

#[test]
fn json_gives_back_a_label_whole_with_numbers_as_numbers_and_colours_as_hex() {
    let color = Keyframes::new([rgb(0x00FF00)]).transition(Spring::new(300.0, 20.0));
    let mut ui = Harness::new(|| slider().background(color).label(AWKWARD));
    ui.advance(ms(250));
    let parsed: Value = serde_json::from_str(&ui.inspect(Filter::new()).to_json()).unwrap();
    let [color, slide] = [0, 1].map(|place| &parsed["animations"][place]);
    assert_eq!((&parsed["total"], &slide["label"]), (&json!(2), &json!(AWKWARD)));
    assert_eq!([&slide["value"], &slide["elapsed_ms"], &slide["progress"]], [25.0, 250.0, 0.25]);
    assert_eq!((&color["to"], &color["settings"]["stiffness"]), (&json!("#00FF00"), &json!(300.0)));
}
