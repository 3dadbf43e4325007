//! The files that images read, and those that they refuse.

use sprezza::kurbo::Size;
use sprezza::prelude::*;
use sprezza_tests::{Log, assert_color, path};

use super::images::{fixture, loaded, size};

pub(super) fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(path(&format!("fixtures/images/{name}"))).unwrap()
}

#[track_caller]
pub(super) fn assert_quarters(source: impl Into<ImageSource>) {
    let mut ui = loaded(Image::new(source.into()).on_error(|error| panic!("{error}")));
    assert_eq!(size(&mut ui), Size::new(64.0, 32.0));
    for (x, y, color) in [(4, 4, 0xFF0000), (60, 4, 0x00FF00), (4, 28, 0x0000FF), (60, 28, 0xFFFF00)] {
        assert_color(ui.picture().pixel(x, y), rgb(color));
    }
}

#[track_caller]
pub(super) fn assert_refused(source: impl Into<ImageSource>, reason: &str) {
    let log = Log::new();
    let mut ui =
        loaded(Image::new(source.into()).on_error(move |error| log.push(error.to_string())).size(80));
    let errors = log.take();
    assert!(errors.len() == 1 && errors[0].contains(reason), "{errors:?} does not say {reason:?}");
    assert_color(ui.picture().pixel(4, 4), Theme::default().get(Role::SurfaceContainerHighest));
    assert!(ui.is_at_rest());
}

#[test]
fn every_format_is_read_from_a_path_and_from_bytes() {
    for name in [
        "quarters.png",
        "quarters.jpg",
        "quarters-cmyk.jpg",
        "quarters.webp",
        "quarters.svg",
        "quarters.gif",
        "quarters.bmp",
        "quarters.ico",
        "quarters-png.ico",
    ] {
        assert_quarters(fixture(name));
        assert_quarters(bytes(name));
    }
}

#[test]
fn a_photo_is_turned_as_its_exif_data_says() {
    for name in ["turned.jpg", "turned.webp", "turned.png", "mirrored.jpg"] {
        assert_quarters(fixture(name));
    }
}

#[test]
fn a_drawing_that_windows_saved_as_utf_16_is_read() {
    let text = format!("\u{FEFF}\r\n{}", String::from_utf8(bytes("quarters.svg")).unwrap());
    assert_quarters(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
}

#[test]
fn a_file_that_cannot_be_shown_leaves_a_placeholder_and_says_why() {
    let svg = |body: &str| format!("<svg viewBox='0 0 9 9'>{body}</svg>").into_bytes();
    assert_refused(fixture("missing.png"), "missing.png: ");
    assert_refused(fixture(""), "it is not a file");
    assert_refused(fixture("huge.png"), "30000 × 30000 pixels is over the limit of 100 megapixels");
    assert_refused(b"", "the file is empty");
    assert_refused(b"II*\0", "the file is TIFF");
    assert_refused(b"Not found", "not PNG, JPEG, WebP, GIF, BMP, ICO or SVG");
    assert_refused(b"<html></html>", "its root is <html>");
    assert_refused(svg("<image href='quarters.png'/>"), "which is not in the file");
    assert_refused(svg("<g id='a'><use href='#a'/></g>"), "refers to itself");
}

#[test]
fn a_file_that_was_cut_short_is_refused() {
    for name in [
        "quarters.png",
        "quarters.jpg",
        "quarters.webp",
        "quarters.svg",
        "quarters.gif",
        "quarters.bmp",
        "quarters-png.ico",
    ] {
        let whole = bytes(name);
        for length in [20, whole.len() * 2 / 3, whole.len() - 24] {
            assert_refused(whole[..length].to_vec(), "broken");
        }
    }
}

#[test]
fn a_header_that_claims_too_much_or_makes_no_sense_is_refused() {
    let changed = |name: &str, at: usize, new: &[u8]| {
        let mut file = bytes(name);
        file[at..at + new.len()].copy_from_slice(new);
        file
    };
    assert_refused(changed("quarters.gif", 6, &[255; 4]), "65535 × 65535 pixels is over the limit");
    assert_refused(changed("quarters.bmp", 18, &[0, 80, 0, 0, 0, 80, 0, 0]), "20480 × 20480 pixels is over");
    assert_refused(changed("quarters.bmp", 28, &[7]), "broken");
    assert_refused(changed("quarters.ico", 4, &[0]), "it has no pictures");
    assert_refused(changed("quarters.ico", 14, &[255; 8]), "its end is missing");
    assert_refused(bytes("quarters.ico")[..4000].to_vec(), "its end is missing");
}

#[test]
fn colours_are_converted_from_the_files_profile() {
    // Each file has (200, 100, 50) or a grey of 128. The results are those of the colour spaces' formulas.
    for (name, color) in [
        ("display-p3.png", 0xD75D1F),
        ("display-p3.jpg", 0xD75D1F),
        ("display-p3.webp", 0xD75D1F),
        ("linear-grey.png", 0xBCBCBC),
        ("bad-profile.png", 0xC86432),
    ] {
        assert_color(loaded(Image::new(fixture(name))).picture().pixel(4, 4), rgb(color));
    }
}

#[test]
fn a_chain_of_patterns_cannot_overflow_the_stack() {
    for (patterns, groups) in [(20_000, 0), (1000, 40)] {
        let (open, close) = ("<g opacity='.9'>".repeat(groups), "</g>".repeat(groups));
        let rect = |next| format!("<rect width='9' height='9' fill='url(#p{next})'/>");
        let pattern =
            |n| format!("<pattern id='p{n}' width='1' height='1'>{open}{}{close}</pattern>", rect(n + 1));
        let file = format!(
            "<svg viewBox='0 0 9 9'>{}{}</svg>",
            String::from_iter((0..patterns).map(pattern)),
            rect(0)
        );
        assert_refused(file.into_bytes(), "too many elements");
    }
}
