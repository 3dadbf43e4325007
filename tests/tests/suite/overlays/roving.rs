//! Roving focus, type-ahead, and where Tab goes from a popup.

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use super::{focused, visit};

const NAMES: [&str; 5] = ["Bold", "Border", "Off", "Éclair", "Italic"];

fn toolbar(roving: Roving, direction: Direction, log: Log<&'static str>) -> Harness {
    let tools = NAMES.map(|name| Button::text(name).on_press(move || log.push(name)).disabled(name == "Off"));
    let mut ui = Harness::setup().direction(direction).start(|| {
        Column::new((Button::text("Before"), Row::new(tools).attach(roving), Button::text("After")))
    });
    ui.get(AccessRole::Button, "Before").press_key(Key::Tab);
    ui
}

#[test]
fn arrows_wrap_skip_what_is_disabled_and_follow_the_direction_of_text() {
    for (direction, on, back) in
        [(Direction::LeftToRight, Key::Right, Key::Left), (Direction::RightToLeft, Key::Left, Key::Right)]
    {
        let mut ui = toolbar(Roving::horizontal(), direction, Log::new());
        assert_eq!(
            visit(&mut ui, [on, on, Key::Down, Key::End, on, back, Key::Home]),
            ["Border", "Éclair", "Éclair", "Italic", "Bold", "Italic", "Bold"]
        );
    }
}

#[test]
fn a_group_is_one_tab_stop_that_remembers_its_member() {
    let mut ui = toolbar(Roving::both(), Direction::LeftToRight, Log::new());
    assert_eq!(visit(&mut ui, [Key::Down, Key::Tab]), ["Border", "After"]);
    assert_eq!(visit(&mut ui, [Key::Tab.with(Modifiers::SHIFT); 2]), ["Border", "Before"]);
}

#[test]
fn tab_comes_to_the_selected_member_and_leaves_from_any() {
    let tabs = NAMES.map(|name| Button::text(name).tab_stop(name == "Off"));
    let mut ui =
        Harness::new(|| Column::new((Row::new(tabs).attach(Roving::horizontal()), Button::text("After"))));
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Left, Key::Tab, Key::Tab]), ["Off", "Border", "After", "Off"]);
}

#[test]
fn arriving_can_press() {
    let log = Log::new();
    let mut ui = toolbar(Roving::both().press_on_arrival(), Direction::LeftToRight, log);
    visit(&mut ui, [Key::Home, Key::Right, Key::Up]);
    assert_eq!(log.take(), ["Border", "Bold"]);
}

#[test]
fn typing_finds_a_name_cycles_on_one_letter_and_starts_afresh_after_a_pause() {
    let mut ui = toolbar(Roving::horizontal().type_ahead(), Direction::LeftToRight, Log::new());
    for (typed, expected) in [
        ("b", "Border"),
        ("bb", "Border"),
        ("bol", "Bold"),
        ("É", "Éclair"),
        ("o", "Éclair"),
        ("ix", "Italic"),
    ] {
        ui.type_text(typed);
        assert_eq!(focused(&mut ui), expected, "{typed}");
        ui.advance(ms(1100));
    }
}

#[test]
fn tab_goes_through_a_popup_just_after_the_view_that_has_it() {
    let popup = Overlay::when(true, || Button::text("Inside")).anchored(Anchor::parent());
    let mut ui = Harness::new(|| Column::new((Button::text("Owner").overlay(popup), Button::text("After"))));
    assert_eq!(visit(&mut ui, [Key::Tab; 4]), ["Owner", "Inside", "After", "Owner"]);
}
