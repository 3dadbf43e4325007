//! Button groups.

use sprezza::event::State;
use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, TOKEN_SIZES, assert_color, assert_near, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
const RADIO: AccessRole = AccessRole::RadioButton;
const NAMES: [&str; 3] = ["One", "Two", "Three"];

fn options() -> [(&'static str, Button); 3] {
    NAMES.map(|name| (name, Button::filled(name)))
}

fn plain() -> ButtonGroup {
    NAMES.map(Button::filled).into_iter().fold(ButtonGroup::new(), ButtonGroup::button)
}

fn alone(group: impl View) -> Harness {
    Harness::setup().size(900, 180).start(|| Column::new((group, Button::text("After"))).padding(8))
}

fn boxes(ui: &mut Harness) -> [Rect; 3] {
    NAMES.map(|name| ui.get(BUTTON, name).bounds())
}

#[test]
fn each_size_has_materials_height_and_gaps() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        for (kind, group) in [("standard", plain()), ("connected", plain().connected())] {
            let token = |key| token(&format!("md.comp.button-group.{kind}.{name}.{key}"));
            let [one, two, _] = boxes(&mut alone(group.size(*size)));
            assert_eq!((one.height(), two.x0 - one.x1), (token("container.height"), token("between-space")));
        }
    }
}

#[test]
fn connected_corners_follow_the_press_and_the_selection() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let token = |key| token(&format!("md.comp.button-group.connected.{name}.{key}"));
        let mut ui = alone(ButtonGroup::multiple(vec![], options()).connected().size(*size));
        let corners = |ui: &mut Harness, name| {
            ui.settle();
            let radii = ui.get(BUTTON, name).shape().radii();
            [radii.top_left, radii.bottom_right]
        };
        let (full, inner) = (token("container.height") / 2.0, token("inner-corner.corner-size"));
        assert_eq!(NAMES.map(|name| corners(&mut ui, name)), [[full, inner], [inner; 2], [inner, full]]);
        ui.get(BUTTON, "One").mouse_down();
        assert_eq!(corners(&mut ui, "One"), [full, token("pressed.inner-corner.corner-size")]);
        ui.mouse_up();
        assert_eq!(corners(&mut ui, "One"), [full; 2]);
    }
}

#[test]
fn the_chosen_button_has_the_selected_colour() {
    let mut ui = alone(ButtonGroup::single("Two", options()).connected());
    for (name, state) in [("One", "unselected"), ("Two", "selected")] {
        let at = ui.get(RADIO, name).bounds().origin() + (8.0, 20.0);
        let color = token_color(&format!("md.comp.button.filled.{state}.container.color"), &Theme::default());
        assert_color(ui.picture().pixel(at.x as u32, at.y as u32), color);
    }
}

#[test]
fn a_pressed_button_grows_by_what_its_neighbours_yield() {
    for name in NAMES {
        let mut ui = alone(plain());
        let (resting, own) = (boxes(&mut ui), ui.get(BUTTON, name).mouse_down().bounds().width());
        for _ in 0..20 {
            ui.advance(ms(16));
            let [one, two, three] = boxes(&mut ui);
            assert_eq!(one.union(three), resting[0].union(resting[2]));
            assert_eq!([two.x0 - one.x1, three.x0 - two.x1], [12.0; 2]);
        }
        ui.settle();
        assert_near(ui.get(BUTTON, name).bounds().width(), own * 1.15, 1.0);
        ui.mouse_up();
        ui.settle();
        assert_eq!(boxes(&mut ui), resting);
    }
}

#[test]
fn a_narrow_neighbour_yields_no_more_than_the_space_beside_its_icon() {
    let narrow = IconButton::tonal(icons::PLUS).label("Add").narrow();
    let mut ui = alone(ButtonGroup::new().button(Button::filled("A rather long label")).button(narrow));
    ui.nth(BUTTON, 0).focus();
    ui.key_down(Key::Space);
    ui.settle();
    assert_eq!(ui.get(BUTTON, "Add").bounds().width(), 28.0);
}

#[test]
fn a_connected_group_shares_out_the_width_that_it_is_given() {
    let [one, two, three] = boxes(&mut alone(plain().connected().width(600)));
    assert_eq!(three.x1 - one.x0, 600.0);
    assert!(two.width() > 180.0);
}

#[test]
fn a_single_choice_is_one_tab_stop_whose_arrows_choose_in_both_directions() {
    for (direction, onwards) in [(Direction::LeftToRight, Key::Right), (Direction::RightToLeft, Key::Left)] {
        let log = Log::new();
        let mut ui = alone(
            ButtonGroup::single("Two", options()).on_change(move |it| log.push(it)).direction(direction),
        );
        ui.press_key(Key::Tab);
        assert_eq!(ui.focused().unwrap().name(), "Two");
        ui.press_key(onwards);
        ui.press_key(onwards);
        assert_eq!(log.take(), ["Three", "One"]);
        assert_eq!(NAMES.map(|name| ui.get(RADIO, name).is_on()), [true, false, false]);
        ui.press_key(Key::Tab);
        assert_eq!(ui.focused().unwrap().name(), "After");
    }
}

#[test]
fn pressing_the_single_choice_again_changes_nothing() {
    let log = Log::new();
    let options = options().map(|(name, button)| (name, button.on_change(move |on| log.push((name, on)))));
    let mut ui = alone(ButtonGroup::single("None of them", options));
    assert!(ui.get(RADIO, "One").click().click().is_on());
    assert_eq!(log.take(), [("One", true)]);
}

#[test]
fn a_multiple_choice_keeps_the_order_of_choosing_and_values_that_it_does_not_offer() {
    let chosen = signal(vec!["Other", "Two"]);
    let mut ui = alone(ButtonGroup::multiple(chosen, options()));
    for name in ["Three", "Two", "One"] {
        ui.get(BUTTON, name).click();
    }
    assert_eq!(chosen.get(), ["Other", "Three", "One"]);
}

#[test]
fn given_a_closure_it_changes_only_when_the_app_says() {
    let (chosen, log) = (signal("One"), Log::new());
    let mut ui =
        alone(ButtonGroup::single(move || chosen.get(), options()).on_change(move |it| log.push(it)));
    assert!(!ui.get(RADIO, "Two").click().is_on());
    assert_eq!(log.take(), ["Two"]);
    chosen.set("Two");
    assert!(ui.get(RADIO, "Two").is_on());
}

#[test]
fn button_groups_look_as_approved() {
    let view = || {
        let icons = |shape: ButtonShape| {
            [icons::WALK, icons::BIKE, icons::CAR].map(|icon| (icon, IconButton::tonal(icon).shape(shape)))
        };
        let mixed = ButtonGroup::new()
            .button(IconButton::tonal(icons::RESTORE))
            .button(Button::filled("Start"))
            .button(Button::outlined("Lap"));
        let large =
            ButtonGroup::single("One", options()).connected().theme(|| ambient::theme().text_scale(2.0));
        Column::new((
            plain(),
            plain().connected(),
            mixed.size(ControlSize::Medium),
            ButtonGroup::multiple(vec!["One", "Three"], options()).connected().width(Length::FILL),
            ButtonGroup::single("One", options()).connected().direction(Direction::RightToLeft),
            ButtonGroup::single(icons::BIKE, icons(ButtonShape::Square))
                .connected()
                .size(ControlSize::Medium),
            ButtonGroup::single(icons::CAR, icons(ButtonShape::Round)).connected().disabled(true),
            large,
        ))
        .gap(14)
        .padding(16)
    };
    contact_sheet("button_group", (360, 490), view, |ui| {
        for (place, state) in
            [(1, State::Pressed), (3, State::Hovered), (4, State::FocusVisible), (5, State::Pressed)]
        {
            ui.nth(BUTTON, place).force(state);
        }
    });
}
