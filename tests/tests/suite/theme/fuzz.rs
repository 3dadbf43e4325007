//! Seeded random input. No reader may panic, and whatever is accepted must survive being saved.

use sprezza_tests::Chance;
use sprezza_theme::{Role, Theme, parse_color, to_hex};

use super::{fixture_text, parse};

const PIECES: &[&str] = &[
    "\"", "'", "\n", "=", ".", ",", "#", "[", "]", "{", "}", "(", ")", "%", "/", "/*", "-", "0", "9", "e",
    "1e999", "nan", "inf", "none", "null", "true", "\\", "\\ud800", "\0", "é", "İ", "色", "\u{FEFF}",
];

/// Whether the bytes were accepted.
fn try_theme(bytes: &[u8]) -> bool {
    match Theme::parse(bytes, "fuzz") {
        Ok(theme) => {
            let copy = parse(theme.to_toml());
            assert_eq!((copy.get(Role::Primary), &copy), (theme.get(Role::Primary), &theme));
            true
        }
        Err(error) => {
            assert!(error.line().is_none_or(|line| line <= bytes.len() + 1), "{error}");
            assert!(!error.to_string().contains(char::is_control), "{error:?}");
            false
        }
    }
}

#[test]
fn the_theme_reader_survives_arbitrary_bytes() {
    let mut random = Chance::new(1);
    for start in [&b""[..], b"{", b"seed = ", b"\xFF\xFE", b"\xFE\xFF"] {
        for _ in 0..2000 {
            try_theme(&[start, &random.bytes(40)].concat());
        }
    }
}

#[test]
fn the_theme_reader_survives_mutated_files() {
    let mut random = Chance::new(2);
    for file in ["everything.toml", "builder.json"].map(fixture_text) {
        let accepted = (0..1500).filter(|_| try_theme(&random.mutate(file.as_bytes(), PIECES))).count();
        assert!(
            (30..1470).contains(&accepted),
            "{accepted} accepted: the mutations should reach both outcomes"
        );
    }
}

#[test]
fn the_colour_reader_survives_arbitrary_and_mutated_text() {
    let mut random = Chance::new(3);
    let forms =
        ["#006A6A80", "abc", "rgba(1, 2, 3, 0.5)", "hsl(1.5e2deg 50% 50% / 1)", "color(srgb 1 0 0)", "teal"];
    let mut accepted = 0;
    for form in forms.iter().cycle().take(30_000) {
        for bytes in [random.bytes(12), random.mutate(form.as_bytes(), PIECES)] {
            if let Ok(color) = parse_color(&String::from_utf8_lossy(&bytes)) {
                assert_eq!(parse_color(&to_hex(color)), Ok(color));
                accepted += 1;
            }
        }
    }
    assert!(accepted > 300, "{accepted} accepted: the mutations should reach both outcomes");
}
