//! Buttons.

use sprezza::event::{Modifiers, PointerButton, State};
use sprezza::kurbo::Vec2;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    TOKEN_SIZES, assert_color, assert_near, assert_toggle_corners, contact_sheet, token, token_color,
};

const BUTTON: AccessRole = AccessRole::Button;
type Make = fn(&'static str) -> Button;
const KINDS: [(&str, Make); 5] = [
    ("filled", |text| Button::filled(text)),
    ("tonal", |text| Button::tonal(text)),
    ("elevated", |text| Button::elevated(text)),
    ("outlined", |text| Button::outlined(text)),
    ("text", |text| Button::text(text)),
];

fn alone(button: Button) -> Harness {
    Harness::new(|| Column::new(button).padding(40))
}

/// A button named "Go", and how often it has been pressed.
fn counted(change: fn(Button) -> Button) -> (Harness, Signal<u32>) {
    let presses = signal(0);
    (alone(change(Button::filled("Go").on_press(move || presses.update(|n| *n += 1)))), presses)
}

#[test]
fn each_size_has_materials_height_padding_and_corners() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let set = format!("md.comp.button.{name}");
        let height = token(&format!("{set}.container.height"));
        for (shape, own) in [(ButtonShape::Round, "round"), (ButtonShape::Square, "square")] {
            let mut ui = alone(Button::outlined("Go").size(*size).shape(shape).selected(false));
            let button = ui.get(BUTTON, "Go");
            assert_eq!(button.bounds().height(), height);
            assert_eq!(button.get(props::PADDING_START), token(&format!("{set}.leading-space")));
            assert_eq!(button.get(props::GAP_X), token(&format!("{set}.icon-label-space")));
            assert_eq!(button.get(props::BORDER_WIDTH), token(&format!("{set}.outlined.outline.width")));
            assert_toggle_corners(&mut ui, &set, own);
        }
    }
}

#[test]
fn an_icon_adds_its_size_and_a_gap() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let width = |button: Button| alone(button.size(*size)).get(BUTTON, "Go").bounds().width();
        let added = width(Button::filled("Go").icon(icons::PLUS)) - width(Button::filled("Go"));
        let set = format!("md.comp.button.{name}");
        assert_eq!(added, token(&format!("{set}.icon.size")) + token(&format!("{set}.icon-label-space")));
    }
}

#[test]
fn each_kind_has_materials_colours() {
    for (name, make) in KINDS {
        for (prefix, selected) in [("", None), ("selected.", Some(true)), ("unselected.", Some(false))] {
            if name == "text" && selected.is_some() {
                continue;
            }
            let color = |key| token_color(&format!("md.comp.button.{name}.{prefix}{key}"), &Theme::default());
            let mut ui = alone(selected.into_iter().fold(make("Go"), Button::selected));
            let is_clear = name == "text" || (name == "outlined" && selected != Some(true));
            let button = ui.get(BUTTON, "Go");
            assert_color(button.get(props::COLOR), color("label-text.color"));
            assert_color(
                button.get(props::BACKGROUND),
                if is_clear { Color::TRANSPARENT } else { color("container.color") },
            );
        }
    }
}

#[test]
fn mouse_finger_keys_and_screen_reader_each_press_once() {
    let (mut ui, presses) = counted(|button| button);
    ui.get(BUTTON, "Go")
        .click()
        .tap()
        .press_key(Key::Space)
        .press_key(Key::Enter)
        .perform(sprezza::accesskit::Action::Click);
    assert_eq!(presses.get(), 5);
}

#[test]
fn enter_acts_on_the_way_down_and_space_on_the_way_up() {
    let (mut ui, presses) = counted(|button| button);
    ui.press_key(Key::Tab);
    ui.key_down(Key::Space);
    assert_eq!(presses.get(), 0);
    assert!(ui.get(BUTTON, "Go").is(State::Pressed));
    ui.key_up(Key::Space);
    ui.key_down(Key::Enter);
    assert_eq!(presses.get(), 2);
}

#[test]
fn a_press_that_is_abandoned_does_nothing() {
    let (mut ui, presses) = counted(|button| button);
    ui.get(BUTTON, "Go").drag_by((200.0, 0.0)).press_key(Key::Enter.with(Modifiers::CONTROL)).hover();
    ui.button_down(PointerButton::Secondary);
    ui.button_up(PointerButton::Secondary);
    ui.key_down(Key::Space);
    ui.press_key(Key::Escape);
    ui.key_up(Key::Space);
    ui.mouse_down();
    ui.focus_window(false);
    ui.mouse_up();
    assert_eq!(presses.get(), 0);
    assert!(!ui.get(BUTTON, "Go").is(State::Pressed));
}

#[test]
fn a_disabled_button_takes_no_input_and_says_so() {
    let (mut ui, presses) = counted(|button| button.disabled(true));
    ui.get(BUTTON, "Go").click().tap();
    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    assert_eq!(presses.get(), 0);
    assert!(ui.get(BUTTON, "Go").node().is_disabled());
}

#[test]
fn the_smallest_button_still_has_a_48_px_target() {
    let (mut ui, presses) = counted(|button| button.size(ControlSize::ExtraSmall));
    let centre = ui.get(BUTTON, "Go").bounds().center();
    ui.click_at(centre + Vec2::new(0.0, 23.0));
    assert_eq!(presses.get(), 1);
    ui.click_at(centre + Vec2::new(0.0, 25.0));
    assert_eq!(presses.get(), 1);
}

#[test]
fn a_toggle_given_a_closure_changes_only_when_the_app_says() {
    let (on, asked) = (signal(false), signal(None));
    let mut ui =
        alone(Button::tonal("Go").on_change(move |to| asked.set(Some(to))).selected(move || on.get()));
    assert!(!ui.get(BUTTON, "Go").click().is_on());
    assert_eq!(asked.get(), Some(true));
    on.set(true);
    assert!(ui.get(BUTTON, "Go").is_on());
}

#[test]
fn the_corners_spring_while_pressed_and_run_no_layout() {
    let (mut ui, _) = counted(|button| button);
    ui.take_work();
    ui.get(BUTTON, "Go").mouse_down();
    ui.advance(ms(34));
    let radius = ui.get(BUTTON, "Go").shape().radii().top_left;
    assert!(radius > 10.0 && radius < 19.0, "{radius} is not on the way from 20 to 8");
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn the_ripple_starts_at_the_pointer() {
    let mut ui = alone(Button::text("Go").width(400));
    let bounds = ui.get(BUTTON, "Go").hover().bounds();
    ui.settle();
    let (y, hovered) = (bounds.center().y, ui.picture());
    ui.move_mouse((bounds.x1 - 30.0, y));
    ui.mouse_down();
    ui.advance(ms(50));
    let is_rippled = |ui: &mut Harness, x: f64| {
        ui.picture().pixel(x as u32, y as u32) != hovered.pixel(x as u32, y as u32)
    };
    assert!(is_rippled(&mut ui, bounds.x1 - 30.0));
    assert!(!is_rippled(&mut ui, bounds.x0 + 30.0));
    ui.settle();
    assert!(is_rippled(&mut ui, bounds.x0 + 30.0));
    ui.mouse_up();
    ui.settle();
    assert!(!is_rippled(&mut ui, bounds.x1 - 30.0));
}

#[test]
fn a_long_label_wraps_inside_a_narrow_window() {
    const LONG: &str = "Send the quarterly report to everyone on the team";
    for icon in [None, Some(icons::SEND)] {
        let button = icon.into_iter().fold(Button::filled(LONG), Button::icon);
        let bounds = Harness::setup().size(160, 300).start(|| Row::new(button)).get(BUTTON, LONG).bounds();
        assert!(bounds.x1 <= 160.0 && bounds.height() > 50.0, "{bounds:?}");
    }
}

#[test]
fn density_and_text_scale_change_the_height() {
    let height = |theme: Theme| {
        Harness::setup().theme(theme).start(|| Button::filled("Go")).get(BUTTON, "Go").bounds().height()
    };
    assert_eq!(height(Theme::default().density(-2.0)), 32.0);
    assert_near(height(Theme::default().text_scale(2.0)), 44.0, 0.0);
}

#[test]
fn buttons_look_as_approved() {
    const STATES: [(&str, Option<State>); 5] = [
        ("Rest", None),
        ("Hover", Some(State::Hovered)),
        ("Focus", Some(State::FocusVisible)),
        ("Press", Some(State::Pressed)),
        ("Off", None),
    ];
    let view = || {
        let rows = KINDS.map(|(_, make)| {
            let states = STATES.map(|(name, _)| make(name).disabled(name == "Off"));
            Row::new((states, make("No").selected(false), make("Yes").icon(icons::CHECK).selected(true)))
                .gap(12)
        });
        let sizes = [0, 1, 2, 3].map(|size| {
            Button::tonal("Go").size(ControlSize::ALL[size]).shape(ButtonShape::Square).icon(icons::PLUS)
        });
        let mirrored = Button::filled("Mirrored")
            .icon(icons::PLUS)
            .trailing_icon(icons::MENU_DOWN)
            .direction(Direction::RightToLeft);
        let large_text =
            Button::outlined("200%").icon(icons::PLUS).theme(|| ambient::theme().text_scale(2.0));
        Column::new((rows, Row::new(sizes).gap(12), Row::new((mirrored, large_text)).gap(12)))
            .gap(14)
            .padding(16)
    };
    contact_sheet("button", (620, 460), view, |ui| {
        for row in 0..KINDS.len() {
            for (column, (_, state)) in STATES.iter().enumerate() {
                state.iter().for_each(|state| _ = ui.nth(BUTTON, row * 7 + column).force(*state));
            }
        }
    });
}
