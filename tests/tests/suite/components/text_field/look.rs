//! Sizes, colours and pictures.

use sprezza::kurbo::Rect;
use sprezza::paint::Canvas;
use sprezza::testing::Picture;
use sprezza_tests::{assert_color, assert_partial_equals_full, contact_sheet, film, token, token_color};

use super::*;

#[test]
fn supporting_text_leaves_the_height_alone_in_a_column_that_does_not_stretch() {
    let field = TextField::outlined("").label("Name").supporting_text("As it is in your passport");
    let mut ui = Harness::new(|| Column::new(field).align(Align::Start));
    assert_eq!(input(&mut ui).bounds().height(), token("md.comp.outlined-text-field.container.height"));
}

#[test]
fn the_line_has_materials_width_and_colour_in_each_state() {
    type Kind = (fn(&'static str) -> TextField, &'static str, &'static str, &'static str);
    let kinds: [Kind; 2] = [
        (|text| TextField::filled(text), "filled", "active-indicator", "height"),
        (|text| TextField::outlined(text), "outlined", "outline", "width"),
    ];
    for (field, kind, line, size) in kinds {
        for (error, state) in
            ["", "error."].into_iter().flat_map(|it| ["", "hover.", "focus."].map(|state| (it, state)))
        {
            let name = |rest: String| format!("md.comp.{kind}-text-field.{rest}");
            let mut ui = show(|| field("").label("Name").error(error));
            assert_eq!(input(&mut ui).bounds().height(), token(&name("container.height".into())));
            match state {
                "hover." => _ = input(&mut ui).hover(),
                "focus." => _ = input(&mut ui).click(),
                _ => {}
            }
            ui.settle();
            let (picture, width) = (ui.picture(), token(&name(format!("{state}{line}.{size}"))) as u32);
            let color = token_color(&name(format!("{error}{state}{line}.color")), &Theme::default());
            assert_color(picture.pixel(200, 76 - width), color);
            assert_ne!(picture.pixel(200, 75 - width), picture.pixel(200, 75));
        }
    }
}

fn green_square(canvas: &mut Canvas<'_>, size: f64, _: Color) {
    canvas.fill(Rect::new(0.0, 0.0, size, size), rgb(0x00FF00));
}

#[test]
fn right_to_left_the_text_label_and_icons_flip_together() {
    let parts = [Direction::LeftToRight, Direction::RightToLeft].map(|direction| {
        let field = || {
            TextField::outlined("12").label("Name").icon(green_square).trailing_button(
                icons::CLOSE,
                "Clear",
                || {},
            )
        };
        let mut ui = show(|| field().direction(direction));
        let picture = ui.picture();
        // The label is all that reaches above the outline.
        let label = (0..340).find(|x| (14..19).any(|y| picture.pixel(*x, y) != picture.pixel(0, 0))).unwrap();
        let text = input(&mut ui).text_bounds(0..2).unwrap().center().x;
        let icon = (0..340).find(|x| picture.pixel(*x, 48) == rgb(0x00FF00)).unwrap() + 12;
        (text, ui.get(AccessRole::Button, "Clear").bounds().center().x, label, icon)
    });
    let [(text, button, label, icon), flipped] = parts;
    assert!(icon < 60 && icon + flipped.3 == 340, "{parts:?}");
    assert!((text + flipped.0 - 340.0).abs() < 1.0 && button + flipped.1 == 340.0, "{parts:?}");
    assert!(text < 100.0 && label < 45 && flipped.2 > 260, "{parts:?}");
}

fn sheet() -> Grid {
    let pair = |dress: fn(TextField) -> TextField, text: &str| {
        [TextField::filled(text), TextField::outlined(text)].map(|field| dress(field.label("Label")))
    };
    let pairs = [
        pair(|field| field, ""),
        pair(|field| field.icon(icons::MAGNIFY).trailing_icon(icons::CLOSE), "Hovered"),
        pair(|field| field.placeholder("Placeholder").supporting_text("Supporting text"), ""),
        pair(|field| field.prefix("€").suffix("net").max_length(8).counter(), "24.50"),
        pair(|field| field.error("Something is wrong"), "Wrong"),
        pair(|field| field.password(true), "secret"),
        pair(|field| field.icon(icons::MAGNIFY).supporting_text("Disabled").disabled(true), "Fixed"),
        pair(
            |field| field.lines(1, 3),
            "Several lines\nthat wrap where the field ends, and then scroll\nout of sight",
        ),
    ];
    Grid::new(2, Vec::from_iter(pairs.into_iter().flatten())).gap(16).padding(16).align(Align::Start)
}

#[test]
fn every_state_looks_right() {
    contact_sheet("text_field", (480, 740), sheet, |ui| {
        ui.nth(AccessRole::TextInput, 3).hover();
        ui.nth(AccessRole::TextInput, 5).focus();
    });
}

#[test]
fn it_holds_together_right_to_left_with_double_text_at_an_odd_scale() {
    let setup = Harness::setup().size(640, 1320).scale(1.5).direction(Direction::RightToLeft);
    let mut ui = setup.theme(Theme::default().text_scale(2.0)).start(sheet);
    ui.nth(AccessRole::TextInput, 3).focus();
    ui.settle();
    ui.assert_snapshot("text_field_rtl_large");
}

#[test]
fn the_label_floats_up_and_opens_the_outline() {
    let mut ui = Harness::setup().size(220, 88).start(|| {
        Column::new(TextField::outlined("").label("Label").icon(icons::MAGNIFY).placeholder("Hint"))
            .padding(16)
    });
    ui.picture();
    input(&mut ui).focus();
    Picture::sheet(&film(&mut ui, 6, ms(35)), 3).assert_snapshot("text_field_floating");
    assert_partial_equals_full(&mut ui);
}
