//! Split buttons.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, TOKEN_SIZES, assert_color, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
const MORE: &str = "More options";

fn split(button: impl Into<AnyButton>) -> SplitButton {
    SplitButton::new(button, || MenuItem::new("Later"))
}

fn alone(split: SplitButton) -> Harness {
    Harness::setup().size(420, 260).start(|| Column::new(split).padding(16))
}

/// The left and right radii, at rest.
fn corners(ui: &mut Harness, name: &str) -> [f64; 2] {
    ui.settle();
    let radii = ui.get(BUTTON, name).shape().radii();
    [radii.top_left, radii.bottom_right]
}

#[test]
fn each_size_has_materials_halves_and_corners() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let token = |key| token(&format!("md.comp.split-button.{name}.{key}"));
        let mut ui = alone(split(Button::filled("Go").size(*size)));
        let [go, more] = ["Go", MORE].map(|name| ui.get(BUTTON, name).bounds());
        assert_eq!([go.height(), more.height()], [token("container.height"); 2]);
        assert_eq!(more.x0 - go.x1, token("between-space"));
        assert_eq!(
            more.width(),
            token("trailing-button.icon.size") + 2.0 * token("trailing-button.leading-space")
        );
        assert_eq!(ui.get(BUTTON, "Go").get(props::PADDING_START), token("leading-button.leading-space"));
        assert_eq!(ui.get(BUTTON, "Go").get(props::PADDING_END), token("leading-button.trailing-space"));

        let (full, inner) = (go.height() / 2.0, token("inner-corner.corner-size"));
        assert_eq!([corners(&mut ui, "Go"), corners(&mut ui, MORE)], [[full, inner], [inner, full]]);
        ui.get(BUTTON, "Go").hover();
        assert_eq!(corners(&mut ui, "Go"), [full, token("inner-corner.hovered.corner-size")]);
        ui.get(BUTTON, MORE).mouse_down();
        assert_eq!(corners(&mut ui, MORE), [token("inner-corner.pressed.corner-size"), full]);
        ui.mouse_up();
        assert_eq!(corners(&mut ui, MORE), [full; 2]);
    }
}

#[test]
fn both_halves_have_the_colour_of_the_buttons_kind() {
    for (kind, button) in [
        ("filled", Button::filled("Go")),
        ("tonal", Button::tonal("Go")),
        ("elevated", Button::elevated("Go")),
    ] {
        let mut ui = alone(split(button));
        let color = token_color(&format!("md.comp.button.{kind}.container.color"), &Theme::default());
        for name in ["Go", MORE] {
            let at = ui.get(BUTTON, name).bounds().origin() + (6.0, 20.0);
            assert_color(ui.picture().pixel(at.x as u32, at.y as u32), color);
        }
    }
}

#[test]
fn one_half_acts_and_the_other_opens_the_menu() {
    let log = Log::new();
    let menu = Menu::new(move || MenuItem::new("Later").on_press(move || log.push("later")));
    let menu = menu.on_change(move |open| log.push(if open { "open" } else { "closed" }));
    let mut ui = alone(SplitButton::new(Button::filled("Go").on_press(move || log.push("now")), menu));
    for key in [Key::Tab, Key::Enter, Key::Tab, Key::Down] {
        ui.press_key(key);
    }
    ui.settle();
    assert_eq!(log.take(), ["now", "open"]);
    assert_eq!(ui.get(BUTTON, MORE).node().is_expanded(), Some(true));
    ui.assert_accessible();
    ui.press_key(Key::Enter);
    ui.settle();
    assert_eq!(log.take(), ["closed", "later"]);
    assert_eq!(ui.focused().unwrap().name(), MORE);
}

#[test]
fn it_turns_round_when_the_app_opens_the_menu() {
    let open = signal(false);
    let mut ui =
        alone(SplitButton::new(Button::filled("Go"), Menu::new(|| MenuItem::new("Later")).open(open)));
    ui.frame();
    open.set(true);
    assert_eq!(corners(&mut ui, MORE), [20.0; 2]);
}

#[test]
fn a_long_label_wraps_and_the_other_half_keeps_up() {
    const LONG: &str = "Send the quarterly report to everyone on the team, and to all those who asked for it as well, in every office and in every country";
    let mut ui = alone(split(Button::filled(LONG)));
    let [text, more] = [LONG, MORE].map(|name| ui.get(BUTTON, name).bounds());
    assert!(text.height() > 40.0 && more.height() == text.height() && more.x1 <= 404.0, "{text:?} {more:?}");
}

#[test]
fn split_buttons_look_as_approved() {
    let view = || {
        let row = |halves: [SplitButton; 3]| Row::new(halves).gap(14);
        let go = || Button::filled("Send");
        let open = SplitButton::new(go(), Menu::new(|| MenuItem::new("Later")).open(true));
        Column::new((
            row([split(go()), split(go()), split(go())]),
            row([
                split(Button::tonal("Tonal")),
                split(Button::elevated("Raised")),
                split(Button::outlined("Line")),
            ]),
            row([
                split(IconButton::tonal(icons::DOWNLOAD)),
                split(go()).disabled(true),
                split(go().icon(icons::SEND)).direction(Direction::RightToLeft),
            ]),
            Row::new((split(go().size(ControlSize::Large)), split(go().size(ControlSize::ExtraSmall))))
                .gap(14),
            Row::new((
                open,
                split(go().shape(ButtonShape::Square).size(ControlSize::Medium)).margin_start(80),
            )),
        ))
        .gap(14)
        .padding(16)
    };
    contact_sheet("split_button", (430, 410), view, |ui| {
        for (place, state) in [(0, State::Hovered), (2, State::FocusVisible), (5, State::Pressed)] {
            ui.nth(BUTTON, place).force(state);
        }
    });
}
