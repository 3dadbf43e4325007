//! Theme files that are refused, and what their authors are told.

use sprezza_theme::Theme;

use super::{fixture, fixture_text};

/// Checks that the message starts with the place and holds the cause.
#[track_caller]
fn assert_refused(content: impl AsRef<[u8]>, place: &str, cause: &str) {
    let message = Theme::parse(content, "f").unwrap_err().to_string();
    assert!(message.starts_with(&format!("{place}: ")) && message.contains(cause), "{message}");
}

#[test]
fn a_misspelt_name_gets_a_suggestion() {
    assert_refused("sede = 'red'", "f:1: sede", r#"did you mean "seed"?"#);
    assert_refused("\n[colours]\nprimary = 'red'", "f:2: colours", r#"did you mean "color"?"#);
    assert_refused("[dark.color]\n\non-primray = 'red'", "f:3: dark.color.on-primray", r#""on-primary"?"#);
    assert_refused("variant = 'tonal-spit'", "f:1: variant", r#""tonal-spot"?"#);
    assert_refused("font.body-large = { wieght = 700 }", "f:1: font.body-large.wieght", r#""weight"?"#);
}

#[test]
fn a_wrong_value_is_reported_with_what_would_be_right() {
    assert_refused("seed = '#12345'", "f:1: seed", r##""#12345" is not a colour"##);
    assert_refused("seed = 123456", "f:1: seed", "expected a colour in quotes");
    assert_refused("density = -4", "f:1: density", "expected a number from -3 to 1, found -4");
    assert_refused("roundness = nan", "f:1: roundness", "found NaN");
    assert_refused("space.md = '12px'", "f:1: space.md", "no quotes or unit");
    assert_refused("corner.small = 'round'", "f:1: corner.small", r#"a number or "full""#);
    assert_refused("ease.linear = [0, 0, 1]", "f:1: ease.linear", "[x1, y1, x2, y2], found a list of 3");
    assert_refused("ease.linear = [\n0, 0,\n2, 1]", "f:3: ease.linear", "from 0 to 1, found 2");
    assert_refused(
        "custom.spring.a = { stiffness = 5 }",
        "f:1: custom.spring.a",
        r#""damping-ratio" is missing"#,
    );
    assert_refused("font-family = ' '", "f:1: font-family", "expected the name of a font family");
    assert_refused("dark = true", "f:1: dark", r#"mode = "dark""#);
}

#[test]
fn a_name_given_twice_is_refused_however_it_is_spelled() {
    assert_refused("text-scale = 1\ntextScale = 2", "f:2: textScale", "given twice");
    assert_refused("{\"seed\": \"red\",\n\"seed\": \"blue\"}", "f:2: seed", "given twice");
    assert_refused(
        "custom.color.a = 'red'\ncustom.number.A = 1",
        "f:2: custom.number.A",
        "already a custom color",
    );
}

#[test]
fn common_slips_of_syntax_get_a_hint() {
    assert_refused("\nseed = #006A6A", "f:2: seed", r##"in quotes: "#006A6A""##);
    assert_refused("seed = “teal”", "f:1: seed", "use straight quotes");
    assert_refused("seed =\u{A0}'teal'", "f:1: seed", "U+00A0");
    assert_refused("{\n\"seed\": \"teal\",\n}", "f:3", "remove the comma");
    assert_refused("// brand\n{}", "f:1", "not valid JSON: expected value; JSON has no comments");
    assert_refused("```toml\nseed = 'teal'\n```", "f:1", "remove the Markdown fence");
}

#[test]
fn mistakes_in_json_are_placed_by_line_and_key() {
    let file = fixture_text("builder.json");
    let line = 1 + file.lines().position(|line| line.contains("#062E6F")).unwrap();
    assert_refused(
        file.replace("#062E6F", "#062E6"),
        &format!("f:{line}: schemes.dark.onPrimary"),
        "not a colour",
    );
    assert_refused(
        file.replace(r##""onPrimary": "#062E6F"##, r##""onPrimry": "#062E6F"##),
        &format!("f:{line}: schemes.dark.onPrimry"),
        r#"did you mean "on-primary"?"#,
    );
    assert_refused(r#"{"name": "a package"}"#, "f:1", "not a Material Theme Builder export");
    assert_refused(r#"{"seed": "red", "variant": "vibrant"}"#, "f:1: variant", "write the theme as TOML");
}

#[test]
fn a_later_version_is_refused_before_its_unknown_keys() {
    assert_refused("sparkle = true\nversion = 2", "f:2: version", "needs a newer Sprezza");
    assert_refused(r#"{"sprezza": {"version": 2}}"#, "f:1: sprezza.version", "needs a newer Sprezza");
    assert_refused("version = 0", "f:1: version", "expected the number 1, found 0");
}

#[test]
fn an_empty_file_is_not_taken_for_the_default_theme() {
    for content in ["", "\u{FEFF}\n", "# to do"] {
        assert_refused(content, "f:1", "empty");
    }
}

#[test]
fn text_in_another_encoding_is_refused_at_its_line() {
    assert_refused(b"seed = 'red'\r\nfont-family = 'Caf\xE9'", "f:2", "save the file as UTF-8");
    assert_refused(b"\xFF\xFEa\0\n\0\x00\xD8", "f:2", "save the file as UTF-8");
    assert_refused(b"\xFF\xFE\0\0a\0\0\0", "f", "UTF-32");
}

#[test]
fn the_size_limit_is_exactly_4_mib() {
    let mut content = b"seed = 'red' #".to_vec();
    content.resize(4 << 20, b' ');
    assert!(Theme::parse(&content, "f").is_ok());
    content.push(b' ');
    assert_refused(content, "f", "over 4 MiB");
}

#[cfg(unix)]
#[test]
fn a_file_with_no_end_is_refused() {
    assert!(Theme::load("/dev/zero").unwrap_err().cause().contains("over 4 MiB"));
}

#[test]
fn a_missing_file_is_named() {
    let error = Theme::load(fixture("absent.toml")).unwrap_err();
    assert!(error.file().ends_with("absent.toml") && error.line().is_none(), "{error}");
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let nest = "[".repeat(100_000) + &"]".repeat(100_000);
    assert_refused(format!(r#"{{"seed": {nest}}}"#), "f:1: seed", "expected a colour");
    assert_refused(format!("seed = {nest}"), "f:1: seed", "not valid TOML");
    assert!(Theme::parse("a.".repeat(100_000) + "a = 1", "f").is_err());
}

#[test]
fn messages_stay_short_and_printable() {
    let message =
        Theme::parse(format!("seed = \"\\u001B[2J{}\"", "x".repeat(9999)), "f").unwrap_err().to_string();
    assert!(message.len() < 200 && !message.contains(char::is_control), "{message}");
}
