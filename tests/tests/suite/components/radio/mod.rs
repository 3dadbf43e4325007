//! Radio buttons.

use sprezza::accesskit::Action;
use sprezza::event::{Modifiers, State};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, assert_partial_equals_full, contact_sheet, token, token_color};

const RADIO: AccessRole = AccessRole::RadioButton;

/// One button with no text, whose middle is at (40, 40).
fn alone(chosen: Signal<bool>) -> Harness {
    let group = RadioGroup::new(chosen, [RadioButton::new(true).label("It")]);
    Harness::setup().size(80, 80).start(|| group.padding(20))
}

/// How many pixels across the middle are at least half covered by a dark colour.
fn covered(ui: &mut Harness, across: std::ops::Range<u32>) -> f64 {
    let picture = ui.picture();
    across.filter(|x| picture.pixel(*x, 40).components[1] < 0.65).count() as f64
}

/// Four buttons, of which the third is disabled, between two other controls.
fn form(chosen: Signal<u8>, direction: Direction, log: Log<u8>) -> Harness {
    let options = [(1, "One"), (2, "Two"), (3, "Three"), (4, "Four")]
        .map(|(value, text)| RadioButton::new(value).text(text).disabled(value == 3));
    let group = RadioGroup::new(chosen, options).label("Count").on_change(move |value| log.push(value));
    Harness::setup()
        .direction(direction)
        .start(|| Column::new((Button::text("Before"), group, Button::text("After"))))
}

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.radio-button.{key}.color"), &Theme::default())
}

#[test]
fn the_ring_and_its_circle_have_materials_sizes() {
    let mut ui = alone(signal(false));
    let (size, radius) =
        (token("md.comp.radio-button.state-layer.size"), token("md.comp.radio-button.icon.size") / 2.0);
    assert_eq!(ui.get(RADIO, "It").bounds().size(), (size, size).into());
    let edge = 40 + radius as u32;
    assert_eq!([40..edge - 2, edge - 2..edge, edge..80].map(|span| covered(&mut ui, span)), [0.0, 2.0, 0.0]);
}

#[test]
fn each_state_has_materials_colours() {
    for (name, state) in
        [("hover", State::Hovered), ("focus", State::FocusVisible), ("pressed", State::Pressed)]
    {
        for (on, side) in [(false, "unselected"), (true, "selected")] {
            let mut ui = alone(signal(on));
            // The ring's edges are soft, so this looks at the middle of its line.
            ui.rescale(4.0);
            assert_color(ui.picture().pixel(196, 160), color(&format!("{side}.icon")));
            ui.get(RADIO, "It").force(state);
            ui.settle();
            assert_color(ui.picture().pixel(196, 160), color(&format!("{side}.{name}.icon")));
            assert_color(ui.get(RADIO, "It").get(props::COLOR), color(&format!("{side}.{name}.state-layer")));
        }
    }
}

#[test]
fn mouse_finger_and_screen_reader_choose_and_a_second_press_changes_nothing() {
    let (chosen, log) = (signal(1), Log::new());
    let mut ui = form(chosen, Direction::LeftToRight, log);
    assert!(ui.get(RADIO, "Two").click().click().is_on());
    ui.get(RADIO, "Three").click();
    ui.get(RADIO, "Four").tap();
    ui.get(RADIO, "One").perform(Action::Click);
    chosen.set(2);
    assert_eq!([0, 1, 2, 3].map(|place| ui.nth(RADIO, place).is_on()), [false, true, false, false]);
    assert_eq!(log.take(), [2, 4, 1]);
}

#[test]
fn arrows_choose_as_they_move_wrap_around_and_pass_a_disabled_button() {
    for (direction, onwards) in [(Direction::LeftToRight, Key::Right), (Direction::RightToLeft, Key::Left)] {
        let log = Log::new();
        let mut ui = form(signal(1), direction, log);
        ui.get(RADIO, "One").focus();
        [Key::Down, onwards, Key::Down, Key::Up, Key::Home].into_iter().for_each(|key| ui.press_key(key));
        assert_eq!(log.take(), [2, 4, 1, 4, 1]);
    }
}

#[test]
fn tab_stops_once_at_the_chosen_button_or_else_the_first_and_chooses_nothing() {
    for (chosen, stop) in [(2, "Two"), (0, "One"), (3, "One")] {
        let log = Log::new();
        let mut ui = form(signal(chosen), Direction::LeftToRight, log);
        let (tab, back) = (Key::Tab.into(), Key::Tab.with(Modifiers::SHIFT));
        let visited = [tab, tab, tab, back, back].map(|key| {
            ui.press_key(key);
            ui.focused().unwrap().name()
        });
        assert_eq!(visited, ["Before", stop, "After", stop, "Before"]);
        assert!(log.take().is_empty());
        assert!(ui.get(RADIO, stop).press_key(Key::Space).is_on());
    }
}

#[test]
fn screen_readers_hear_the_group_and_each_place_in_it() {
    let mut ui = form(signal(1), Direction::LeftToRight, Log::new());
    assert_eq!(ui.get(AccessRole::RadioGroup, "Count").node().size_of_set(), Some(4));
    assert_eq!(ui.get(RADIO, "Four").node().position_in_set(), Some(3));
}

#[test]
fn an_app_that_owns_the_choice_may_refuse_it() {
    let log = Log::new();
    let group = RadioGroup::new(|| 1, [(1, "Daily"), (7, "Weekly")]).on_change(move |days| log.push(days));
    let mut ui = Harness::new(|| group);
    assert!(!ui.get(RADIO, "Weekly").click().is_on());
    assert_eq!(log.take(), [7]);
}

#[test]
fn the_dot_grows_to_half_the_ring_without_layout() {
    let chosen = signal(false);
    let mut ui = alone(chosen);
    ui.picture();
    ui.take_work();
    chosen.set(true);
    ui.advance(ms(50));
    assert!((1.0..10.0).contains(&covered(&mut ui, 33..47)));
    assert_partial_equals_full(&mut ui);
    ui.settle();
    assert_eq!((covered(&mut ui, 33..47), ui.take_work().laid_out), (10.0, 0));
}

#[test]
fn a_mere_mark_leaves_input_and_speech_to_its_row() {
    let on = signal(false);
    let row =
        || Row::new(RadioButton::mark(on)).size(80).center().label("Row").on_press(move || on.set(true));
    let mut ui = Harness::setup().size(80, 80).start(row);
    assert_eq!(ui.outline().lines().count(), 2, "{}", ui.outline());
    ui.click_at((40.0, 40.0));
    ui.settle();
    assert_color(ui.picture().pixel(40, 40), color("selected.icon"));
}

#[test]
fn radio_buttons_look_as_approved() {
    const STATES: [State; 3] = [State::Hovered, State::FocusVisible, State::Pressed];
    let view = || {
        let row = |on: bool| {
            let options = (0..5).map(|place| RadioButton::new(on).disabled(place == 4));
            RadioGroup::new(true, options).flow(Flow::Row).gap(20)
        };
        let named = || RadioGroup::new(1, [(1, "Daily"), (7, "Weekly")]);
        let groups = Row::new((named(), named().direction(Direction::RightToLeft))).gap(40);
        let large = named().flow(Flow::Row).theme(|| ambient::theme().text_scale(2.0));
        Column::new((row(false), row(true), groups, large)).gap(12).padding(16)
    };
    contact_sheet("radio", (336, 296), view, |ui| {
        for row in 0..2 {
            for (column, state) in STATES.into_iter().enumerate() {
                ui.nth(RADIO, row * 5 + column).force(state);
            }
        }
        ui.nth(RADIO, 10).force(State::FocusVisible);
    });
}
