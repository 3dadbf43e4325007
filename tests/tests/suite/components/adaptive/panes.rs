//! Resizable panes.

use sprezza::accesskit::{Action, Orientation};
use sprezza::event::State;
use sprezza::kurbo::Vec2;
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness, Setup};
use sprezza_tests::{Log, Named, assert_color, assert_near, contact_sheet, token, token_color};

fn pane(name: &str) -> Block {
    Block::new().label(name)
}

/// The panes have 1000 px between them.
fn wide(setup: Setup, change: impl FnOnce(Panes) -> Panes) -> Harness {
    setup.size(1024, 200).start(|| change(Panes::horizontal(pane("first"), pane("second"))))
}

fn handle(ui: &mut Harness) -> Handle<'_> {
    ui.get(AccessRole::Splitter, "Resize panes")
}

#[track_caller]
fn assert_first(ui: &mut Harness, width: f64) {
    ui.settle();
    assert_near(ui.rect("first").width(), width, 0.01);
}

#[test]
fn the_handle_has_materials_sizes_and_colours() {
    let mut ui = wide(Harness::setup(), |panes| panes);
    assert_eq!(handle(&mut ui).bounds().width(), token("md.comp.drag-handle.container.width"));
    for state in ["", "pressed."] {
        let (picture, key) = (ui.picture(), |key| format!("md.comp.drag-handle.{state}{key}"));
        let is_drawn = |x, y| picture.pixel(x, y) != picture.pixel(0, 0);
        assert_eq!((490..534).filter(|x| is_drawn(*x, 100)).count() as f64, token(&key("width")));
        assert_eq!((0..200).filter(|y| is_drawn(512, *y)).count() as f64, token(&key("height")));
        assert_color(picture.pixel(512, 100), token_color(&key("color"), &Theme::default()));
        ui.touch_down(0, (512.0, 100.0));
        ui.settle();
    }
}

#[test]
fn the_panes_keep_up_with_a_drag_within_their_limits_in_either_direction() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let mut ui = wide(Harness::setup().direction(direction), |it| {
            it.min_sizes(200, 100).max_sizes(700, f64::INFINITY)
        });
        for (by, width) in [(-120.0, 380.0), (-370.0, 200.0), (780.0, 700.0)] {
            handle(&mut ui).drag_by((by * direction.sign(), 0.0));
            assert_near(ui.rect("first").width(), width, 0.01);
        }
        assert_eq!(ui.rect("second").width(), 300.0);
    }
}

#[test]
fn escape_calls_off_a_drag() {
    let mut ui = wide(Harness::setup(), |panes| panes);
    handle(&mut ui).mouse_down();
    ui.move_mouse((300.0, 100.0));
    assert_eq!(ui.cursor(), Cursor::ResizeHorizontal);
    ui.press_key(Key::Escape);
    ui.move_mouse((200.0, 100.0));
    assert_first(&mut ui, 500.0);
}

#[test]
fn a_finger_just_beside_the_handle_drags_it_once_it_is_sure() {
    let mut ui = wide(Harness::setup(), |panes| panes);
    ui.touch_down(0, (534.0, 100.0));
    ui.touch_move(0, (530.0, 140.0));
    assert_first(&mut ui, 500.0);
    ui.touch_move(0, (434.0, 140.0));
    assert_first(&mut ui, 400.0);
}

#[test]
fn the_keys_are_those_of_a_window_splitter() {
    let mut ui = wide(Harness::setup(), |panes| panes.min_sizes(100, 200));
    let steps =
        [(Key::Right, 550.0), (Key::Enter, 100.0), (Key::Enter, 550.0), (Key::Up, 550.0), (Key::End, 800.0)];
    for (key, width) in steps.into_iter().chain([(Key::Left, 750.0), (Key::Home, 100.0)]) {
        handle(&mut ui).press_key(key);
        assert_first(&mut ui, width);
    }
    let mut ui = wide(Harness::setup().direction(Direction::RightToLeft), |panes| panes);
    handle(&mut ui).press_key(Key::Left);
    assert_first(&mut ui, 550.0);
}

#[test]
fn a_pane_that_has_closed_is_out_of_reach() {
    let mut ui = wide(Harness::setup(), |panes| panes);
    handle(&mut ui).press_key(Key::Enter);
    ui.settle();
    assert_eq!(ui.names(AccessRole::Group), ["second"]);
}

#[test]
fn a_screen_reader_hears_and_sets_a_percentage() {
    let asked = Log::new();
    let mut ui =
        wide(Harness::setup(), |it| it.min_sizes(100, 200).on_change(move |share| asked.push(share)));
    let node = handle(&mut ui).node();
    assert_eq!((node.min_numeric_value(), node.max_numeric_value()), (Some(10.0), Some(80.0)));
    assert_eq!(node.orientation(), Some(Orientation::Vertical));
    assert_eq!(handle(&mut ui).set_value(95.0).perform(Action::Decrement).value(), Some(75.0));
    assert_eq!(asked.take(), [0.8, 0.75]);
}

#[test]
fn a_small_window_bounds_the_split_without_forgetting_it() {
    let split = signal(0.8);
    let mut ui = wide(Harness::setup(), |panes| panes.split(split).min_sizes(300, 100));
    for (room, first) in [(400.0, 300.0), (200.0, 150.0), (1000.0, 800.0)] {
        ui.resize(room + 24.0, 200);
        assert_near(ui.rect("first").width(), first, 0.01);
    }
}

#[test]
fn vertical_panes_move_up_and_down() {
    let mut ui = Harness::setup().size(200, 424).start(|| Panes::vertical(pane("first"), pane("second")));
    handle(&mut ui).drag_by(Vec2::new(30.0, -100.0)).press_key(Key::Down);
    ui.settle();
    assert_eq!(ui.rect("first").size(), (200.0, 120.0).into());
}

#[test]
fn panes_look_right() {
    let view = || {
        let pane = |role| Block::new().corner(Corner::Large).background(role);
        let inner = Panes::vertical(pane(Role::PrimaryContainer), pane(Role::TertiaryContainer));
        let rest = Panes::horizontal(inner, pane(Role::SurfaceContainerHigh)).split(0.6);
        Panes::horizontal(pane(Role::SecondaryContainer), rest).split(0.25).padding(16)
    };
    contact_sheet("panes", (440, 220), view, |ui| {
        ui.nth(AccessRole::Splitter, 0).force(State::Pressed);
        ui.nth(AccessRole::Splitter, 2).focus();
    });
}

#[test]
fn the_handle_tells_screen_readers_which_pane_it_sizes_and_to_what() {
    let mut ui = wide(Harness::setup(), |panes| panes.split(0.25));
    let node = handle(&mut ui).node();
    assert_eq!(node.value(), Some("25%"));
    assert_eq!(node.controls().len(), 1);
    assert_eq!(ui.nth(AccessRole::Pane, 0).bounds().width(), 250.0);
}
