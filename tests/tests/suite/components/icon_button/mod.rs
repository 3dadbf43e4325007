//! Icon buttons.

use sprezza::event::State;
use sprezza::kurbo::{Point, Size, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    Log, TOKEN_SIZES, assert_color, assert_toggle_corners, contact_sheet, token, token_color,
};

const BUTTON: AccessRole = AccessRole::Button;
/// An icon that fills its box, so that pixels show its size and colour.
const SOLID: &str = "M0 0H24V24H0Z";
type Make = fn(&'static str) -> IconButton;
const KINDS: [(&str, Make); 4] = [
    ("filled", |icon| IconButton::filled(icon)),
    ("tonal", |icon| IconButton::tonal(icon)),
    ("outlined", |icon| IconButton::outlined(icon)),
    ("standard", |icon| IconButton::standard(icon)),
];

fn alone(button: IconButton) -> Harness {
    Harness::setup().size(280, 220).start(|| Column::new(button.label("Go")).padding(40))
}

/// The colour this far to the right of the button's centre.
fn pixel(ui: &mut Harness, x: f64) -> Color {
    let Point { x, y } = ui.get(BUTTON, "Go").bounds().center() + Vec2::new(x, 0.0);
    ui.picture().pixel(x as u32, y as u32)
}

#[test]
fn each_size_and_width_has_materials_box_and_icon() {
    let theme = Theme::default();
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let token = |key: &str| token(&format!("md.comp.icon-button.{name}.{key}"));
        let (button, icon) = (|| IconButton::filled(SOLID).size(*size), token("icon.size"));
        for (width, button) in
            [("narrow", button().narrow()), ("default", button()), ("wide", button().wide())]
        {
            let mut ui = alone(button);
            let width = icon + 2.0 * token(&format!("{width}.leading-space"));
            assert_eq!(ui.get(BUTTON, "Go").bounds().size(), Size::new(width, token("container.height")));
            assert_color(pixel(&mut ui, icon / 2.0 - 1.0), theme.get(Role::OnPrimary));
            assert_color(pixel(&mut ui, icon / 2.0), theme.get(Role::Primary));
        }
    }
}

#[test]
fn the_corners_follow_the_shape_the_press_and_the_selection() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let set = format!("md.comp.icon-button.{name}");
        for (shape, own) in [(ButtonShape::Round, "round"), (ButtonShape::Square, "square")] {
            let mut ui = alone(IconButton::outlined(SOLID).size(*size).shape(shape).selected(false));
            let outline = ui.get(BUTTON, "Go").get(props::BORDER_WIDTH);
            assert_eq!(outline, token(&format!("{set}.outlined.outline.width")));
            assert_toggle_corners(&mut ui, &set, own);
        }
    }
}

#[test]
fn each_kind_has_materials_colours() {
    let theme = Theme::default();
    for (name, make) in KINDS {
        for (prefix, selected) in [("", None), ("selected.", Some(true)), ("unselected.", Some(false))] {
            let color = |key| token_color(&format!("md.comp.icon-button.{name}.{prefix}{key}"), &theme);
            let mut ui = alone(selected.into_iter().fold(make(SOLID), IconButton::selected));
            let is_clear = name == "standard" || (name == "outlined" && selected != Some(true));
            let container = if is_clear { pixel(&mut ui, 30.0) } else { color("container.color") };
            assert_color(pixel(&mut ui, 0.0), color("icon.color"));
            assert_color(pixel(&mut ui, 15.0), container);
        }
    }
}

#[test]
fn a_toggle_shows_its_selected_icon_and_runs_no_layout() {
    let (log, dot) = (Log::new(), "M0 0H2V2H0Z");
    let mut ui = alone(
        IconButton::standard(dot).selected_icon(SOLID).selected(false).on_change(move |on| log.push(on)),
    );
    assert_eq!(pixel(&mut ui, 0.0), pixel(&mut ui, 30.0));
    ui.take_work();
    assert!(ui.get(BUTTON, "Go").press_key(Key::Space).is_on());
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
    assert_color(pixel(&mut ui, 0.0), Theme::default().get(Role::Primary));
    assert!(!ui.get(BUTTON, "Go").tap().is_on());
    assert_eq!(log.take(), [true, false]);
}

#[test]
fn the_smallest_still_has_a_48_px_target() {
    let log = Log::new();
    let mut ui = alone(
        IconButton::standard(SOLID).size(ControlSize::ExtraSmall).narrow().on_press(move || log.push(())),
    );
    let centre = ui.get(BUTTON, "Go").bounds().center();
    for (away, presses) in [(23.0, 1), (25.0, 0)] {
        ui.click_at(centre + Vec2::new(away, away));
        assert_eq!(log.take().len(), presses);
    }
}

#[test]
fn density_shrinks_the_circle_and_leaves_the_icon() {
    let mut ui = alone(IconButton::filled(SOLID).theme(Theme::default().density(-2.0)));
    assert_eq!(ui.get(BUTTON, "Go").bounds().size(), Size::new(32.0, 32.0));
    assert_color(pixel(&mut ui, 11.0), Theme::default().get(Role::OnPrimary));
}

#[test]
fn icon_buttons_look_as_approved() {
    const STATES: [State; 3] = [State::Hovered, State::FocusVisible, State::Pressed];
    let view = || {
        let rows = KINDS.map(|(_, make)| {
            let toggle = |on: bool| make(icons::HEART_OUTLINE).selected_icon(icons::HEART).selected(on);
            let states = [0, 1, 2, 3, 4].map(|column| make(icons::COG_OUTLINE).disabled(column == 4));
            Row::new((states, toggle(false), toggle(true))).gap(12)
        });
        let sized = |size: usize| IconButton::tonal(icons::ARROW_RIGHT).size(ControlSize::ALL[size]);
        let square = sized(3).shape(ButtonShape::Square).narrow().direction(Direction::RightToLeft);
        let sizes = Row::new((sized(0), sized(1).narrow(), sized(1).wide(), sized(2).wide(), square)).gap(12);
        Column::new((rows, sizes)).gap(12).padding(16)
    };
    contact_sheet("icon_button", (384, 336), view, |ui| {
        for row in 0..KINDS.len() {
            for (column, state) in STATES.into_iter().enumerate() {
                ui.nth(BUTTON, row * 7 + column + 1).force(state);
            }
        }
    });
}
