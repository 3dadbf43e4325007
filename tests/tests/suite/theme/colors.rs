//! Reading, writing and comparing single colours.

use sprezza_theme::{Color, contrast_ratio, parse_color, rgb, to_hex};

#[test]
fn colours_are_read_in_every_form_and_letter_case() {
    let forms = [
        "#639",
        "639",
        "#663399",
        "663399",
        "#663399fF",
        "663399FF",
        " #663399\t",
        "rgb(102, 51, 153)",
        "RGB(102 51 153)",
        "rgba(40%, 20%, 60%, 1)",
        "hsl(270, 50%, 40%)",
        "HSL(270deg 50% 40%)",
        "RebeccaPurple",
    ];
    for form in forms {
        assert_eq!(parse_color(form), Ok(rgb(0x663399)), "{form}");
    }
}

#[test]
fn alpha_comes_last_and_is_written_only_when_it_shows() {
    assert_eq!(parse_color("#11223344"), Ok(Color::from_rgba8(0x11, 0x22, 0x33, 0x44)));
    assert_eq!(to_hex(Color::from_rgba8(0x11, 0x22, 0x33, 0x04)), "#11223304");
    assert_eq!(to_hex(rgb(0x0A0B0C)), "#0A0B0C");
}

#[test]
fn what_is_not_a_colour_is_refused_with_the_forms_that_are() {
    for text in
        ["", "#", "#12", "#12345", "#1234567", "#GGGGGG", "0xFF006A6A", "rgb(1, 2)", "red blue", "bleu"]
    {
        let message = parse_color(text).expect_err(text).to_string();
        assert!(message.starts_with(&format!("\"{text}\" is not a colour; use #rgb")), "{message}");
    }
}

#[test]
fn contrast_ratios_match_well_known_pairs_either_way_round() {
    for (color, on_white) in
        [(0x000000, 21.0), (0x767676, 4.54), (0xFF0000, 4.0), (0x0000FF, 8.59), (0xFFFFFF, 1.0)]
    {
        let ratio = contrast_ratio(rgb(color), Color::WHITE);
        assert!((ratio - on_white).abs() < 0.005, "{color:06X}: {ratio}");
        assert_eq!(ratio, contrast_ratio(Color::WHITE, rgb(color)));
    }
}
