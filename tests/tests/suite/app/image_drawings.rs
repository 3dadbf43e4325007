//! Text and pictures inside SVG files, as images and as icons.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{assert_color, contact_sheet, path};

use super::image_files::{assert_quarters, assert_refused, bytes};
use super::images::{finish, loaded};

fn svg(body: &str) -> Vec<u8> {
    format!("<svg xmlns='http://www.w3.org/2000/svg' width='64' height='32'>{body}</svg>").into()
}

fn holding(file: &[u8]) -> String {
    let data = String::from_iter(file.iter().map(|byte| format!("%{byte:02X}")));
    format!("<image width='64' height='32' image-rendering='pixelated' href='data:image/png,{data}'/>")
}

fn ink(picture: &Picture) -> usize {
    picture.bytes().chunks(4).filter(|pixel| pixel[0] < 128).count()
}

#[test]
fn text_is_drawn_in_any_family_and_in_its_weight() {
    let ink = |attributes: &str| {
        let text = svg(&format!("<text y='24' font-size='24' {attributes}>Hello</text>"));
        ink(&loaded(Image::new(text).on_error(|error| panic!("{error}"))).picture())
    };
    assert!(ink("") > 100);
    assert_eq!(ink("font-family='No Such Font, serif'"), ink(""));
    assert!(ink("font-weight='bold'") > ink("") * 5 / 4);
}

#[test]
fn a_picture_inside_is_read_as_any_other_file_is() {
    for name in
        ["quarters.png", "turned.jpg", "quarters.webp", "quarters.gif", "quarters.bmp", "quarters.svg"]
    {
        assert_quarters(svg(&holding(&bytes(name))));
    }
    let red = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";
    let file = svg(&format!("<image width='32' height='32' href='data:image/png;base64,\n{red}'/>"));
    assert_color(loaded(Image::new(file)).picture().pixel(16, 16), rgb(0xFF0000));
}

#[test]
fn nothing_outside_the_file_is_read() {
    let other = path("fixtures/images/quarters.png").display().to_string();
    let link = format!("<image width='64' height='32' href='{other}'/>");
    assert_refused(svg(&link), "which is not in the file");
    assert_refused(svg(&holding(&svg(&link))), "which is not in the file");
    let filter = format!(
        "<filter id='f'><feImage href='{other}'/></filter><rect width='64' height='32' filter='url(#f)'/>"
    );
    assert_color(loaded(Image::new(svg(&filter))).picture().pixel(8, 8), Color::WHITE);
}

#[test]
fn what_is_inside_is_refused_if_it_is_broken_or_too_much() {
    let nested = (0..3).fold(svg(""), |inner, _| svg(&holding(&inner)));
    let mut wide = bytes("quarters.bmp");
    wide[18..26].copy_from_slice([4000_u32.to_le_bytes(); 2].as_flattened());
    for (file, reason) in [
        (
            svg(&holding(&bytes("quarters.png")[..80])),
            "an image inside it cannot be shown: the file is broken",
        ),
        (svg("<image href='data:image/png;base64,not base64!'/>"), "not Base64"),
        (svg(&holding(&bytes("huge.png"))), "over the limit of 100 megapixels"),
        (svg(&holding(&wide).repeat(3)), "over 32 megapixels"),
        (nested, "nested over 2 deep"),
        (svg(&format!("<text>{}</text>", "a".repeat(300_000))), "too much text"),
        (svg(&format!("<text>{}</text>", "<tspan>ab</tspan>".repeat(5000))), "too much text"),
    ] {
        assert_refused(file, reason);
    }
}

#[test]
fn an_icon_draws_its_text_in_the_icons_colour_and_its_pictures_in_their_own() {
    let shown = |body: &str| {
        let icon = Icon::new(IconSource::svg(svg(body)).unwrap()).size(32).color(rgb(0x0000FF));
        Harness::setup().size(32, 32).start(|| Row::new(icon).background(Color::WHITE)).picture()
    };
    let text = shown("<text y='30' font-size='40' font-weight='bold' fill='red'>Hi</text>");
    assert!(ink(&text) > 50 && text.bytes().chunks(4).all(|pixel| pixel[2] >= 254));
    for name in ["quarters.png", "quarters.svg"] {
        let picture = shown(&holding(&bytes(name)));
        assert_color(picture.pixel(4, 11), rgb(0xFF0000));
        assert_color(picture.pixel(28, 21), rgb(0xFFFF00));
    }
}

#[test]
fn a_drawing_with_text_and_a_picture_looks_as_it_should() {
    let text = "<text x='32' y='14' font-size='11' text-anchor='middle' fill='white'>Déjà <tspan font-weight='bold'>vu</tspan></text>\
                <text x='32' y='27' font-size='9' text-anchor='middle' font-style='italic' fill='white'>Привет</text>";
    let file =
        svg(&format!("{}<rect width='64' height='32' opacity='.5'/>{text}", holding(&bytes("quarters.png"))));
    let view = || {
        Row::new((Image::new(file.clone()).width(192), Icon::new(IconSource::svg(&file).unwrap()).size(64)))
            .gap(8)
            .padding(8)
    };
    contact_sheet("image_drawings", (280, 112), view, finish);
}
