//! Switches.

use sprezza::accesskit::Action;
use sprezza::event::{PointerButton, PointerId, State};
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    TOKEN_STATES, assert_color, assert_near, assert_partial_equals_full, contact_sheet, token, token_color,
};

const SWITCH: AccessRole = AccessRole::Switch;
const DIRECTIONS: [(Direction, f64); 2] = [(Direction::LeftToRight, 1.0), (Direction::RightToLeft, -1.0)];
/// An icon that fills its box.
const SQUARE: &str = "M0 0H24V24H0Z";

fn alone(switch: Switch) -> Harness {
    Harness::setup().size(300, 120).start(|| Column::new(switch.label("It")).padding(40))
}

/// A switch that starts off, and the changes that it has asked for.
fn logged(change: impl FnOnce(Switch) -> Switch) -> (Harness, Signal<Vec<bool>>) {
    let log = signal(Vec::new());
    (alone(change(Switch::new(false).on_change(move |on| log.update(|log| log.push(on))))), log)
}

fn centre(ui: &mut Harness) -> Point {
    ui.get(SWITCH, "It").bounds().center()
}

/// The colour at an offset from the middle of the switch.
fn color_at(ui: &mut Harness, x: f64, y: f64) -> Color {
    let at = centre(ui) + Vec2::new(x, y);
    ui.picture().pixel(at.x as u32, at.y as u32)
}

/// A switch with no track, ink or focus ring, so that all it draws is its handle.
fn bare(switch: Switch) -> Switch {
    switch
        .set([props::BACKGROUND, props::BORDER_COLOR, props::COLOR, props::OUTLINE_COLOR], Color::TRANSPARENT)
}

/// The handle of a [`bare`] switch as drawn: its offset from the middle of the track, and its size.
fn handle(ui: &mut Harness) -> (f64, f64) {
    let (middle, picture) = (centre(ui), ui.picture());
    let is_drawn = |x: &u32| picture.pixel(*x, middle.y as u32) != picture.pixel(0, 0);
    let drawn: Vec<_> = (0..picture.width()).filter(is_drawn).collect();
    let size = drawn.len() as f64;
    (f64::from(drawn[0]) + size / 2.0 - middle.x, size)
}

#[test]
fn the_track_and_handle_have_materials_sizes() {
    let size = |key: &str| token(&format!("md.comp.switch.{key}"));
    let mut ui = alone(Switch::new(false));
    let switch = ui.get(SWITCH, "It");
    assert_eq!(switch.bounds().size(), (size("track.width"), size("track.height")).into());
    assert_eq!(switch.get(props::BORDER_WIDTH), size("track.outline.width"));

    let mut ui = alone(bare(Switch::new(false)));
    assert_eq!(handle(&mut ui), (-10.0, size("unselected.handle.width")));
    ui.get(SWITCH, "It").mouse_down();
    ui.settle();
    assert_eq!(handle(&mut ui), (-10.0, size("pressed.handle.width")));
    ui.mouse_up();
    ui.settle();
    assert_eq!(handle(&mut ui), (10.0, size("selected.handle.width")));
    assert_eq!(handle(&mut alone(bare(Switch::new(false).off_icon("")))).1, size("with-icon.handle.width"));
}

#[test]
fn each_state_has_materials_colours() {
    for (on, side, x) in [(false, "unselected", -10.0), (true, "selected", 10.0)] {
        for (name, state) in TOKEN_STATES {
            let color =
                |key| token_color(&format!("md.comp.switch.{side}.{name}{key}.color"), &Theme::default());
            let mut ui = alone(Switch::new(on).icon(SQUARE).off_icon(SQUARE));
            state.into_iter().for_each(|state| _ = ui.get(SWITCH, "It").force(state));
            ui.settle();
            assert_color(color_at(&mut ui, x, 0.0), color("icon"));
            assert_color(color_at(&mut ui, x, 10.0), color("handle"));
            assert_color(color_at(&mut ui, -2.0 * x, 0.0), color("track"));
            if state.is_some() {
                assert_color(ui.get(SWITCH, "It").get(props::COLOR), color("state-layer"));
            }
        }
    }
}

#[test]
fn mouse_finger_keys_and_screen_reader_each_flip_it_once() {
    let (mut ui, log) = logged(|switch| switch);
    let switch = ui.get(SWITCH, "It").click().tap().press_key(Key::Space).press_key(Key::Enter);
    assert!(switch.perform(Action::Click).is_on());
    assert_eq!(log.get(), [true, false, true, false, true]);
}

#[test]
fn it_reads_and_writes_a_signal_and_says_nothing_of_the_apps_own_changes() {
    let (on, changes) = (signal(false), signal(0));
    let mut ui = alone(Switch::new(on).on_change(move |_| changes.update(|n| *n += 1)));
    on.set(true);
    assert!(ui.get(SWITCH, "It").is_on());
    ui.get(SWITCH, "It").click();
    assert_eq!((on.get(), changes.get()), (false, 1));
}

#[test]
fn the_handle_follows_the_mouse_and_asks_once_when_let_go() {
    for (direction, forwards) in DIRECTIONS {
        let (mut ui, log) = logged(|switch| bare(switch).direction(direction));
        let start = ui.get(SWITCH, "It").mouse_down().bounds().center();
        ui.settle();
        for (moved, offset) in [(4.0, -6.0), (14.0, 4.0), (90.0, 10.0), (-90.0, -10.0), (16.0, 6.0)] {
            ui.move_mouse(start + Vec2::new(moved * forwards, 0.0));
            assert_eq!(handle(&mut ui), (offset * forwards, 28.0));
        }
        assert!(ui.get(SWITCH, "It").is(State::Dragged) && log.get().is_empty());
        ui.mouse_up();
        assert_eq!(handle(&mut ui).0, 6.0 * forwards, "it leaves from where it was held");
        ui.settle();
        assert_eq!(handle(&mut ui), (10.0 * forwards, 24.0));
        assert!(!ui.get(SWITCH, "It").is(State::Dragged));
        assert_eq!(log.get(), [true]);
    }
}

#[test]
fn a_drag_towards_the_side_that_it_is_on_changes_nothing() {
    for (direction, forwards) in DIRECTIONS {
        let (mut ui, log) = logged(|switch| switch.direction(direction));
        for pull in [-20.0, 20.0, 20.0, -20.0] {
            ui.get(SWITCH, "It").drag_by((pull * forwards, 0.0));
            ui.settle();
        }
        assert_eq!(log.get(), [true, false]);
    }
}

#[test]
fn an_unsteady_click_still_flips_it() {
    let (mut ui, log) = logged(|switch| switch);
    ui.get(SWITCH, "It").drag_by((-5.0, 2.0));
    assert_eq!(log.get(), [true]);
}

#[test]
fn a_finger_drags_the_handle_across_and_scrolls_the_list_down() {
    for (direction, forwards) in DIRECTIONS {
        let on = signal(false);
        let list = || Scroll::new(Column::new(Switch::new(on).label("It")).padding(200).height(2000));
        let mut ui = Harness::setup().direction(direction).start(list);
        let swipe = |ui: &mut Harness, by: Vec2| {
            let start = centre(ui);
            ui.touch_down(0, start);
            (1..=10).for_each(|step| ui.touch_move(0, start + by * f64::from(step) / 10.0));
            ui.touch_up(0, start + by);
            start.y - centre(ui).y
        };
        assert_eq!(swipe(&mut ui, Vec2::new(40.0 * forwards, -20.0)), 0.0);
        assert!(on.get());
        assert!(swipe(&mut ui, Vec2::new(-20.0 * forwards, -60.0)) > 30.0);
        assert!(on.get());
    }
}

#[test]
fn a_drag_that_is_abandoned_springs_back() {
    let interruptions: [fn(&mut Harness, Signal<bool>); 4] = [
        |ui, _| ui.press_key(Key::Escape),
        |ui, _| ui.cancel_pointer(PointerId::Mouse),
        |ui, _| ui.focus_window(false),
        |_, disabled| disabled.set(true),
    ];
    for interrupt in interruptions {
        let disabled = signal(false);
        let (mut ui, log) = logged(|switch| bare(switch).disabled(disabled));
        let start = ui.get(SWITCH, "It").mouse_down().bounds().center();
        ui.move_mouse(start + Vec2::new(20.0, 0.0));
        interrupt(&mut ui, disabled);
        ui.mouse_up();
        disabled.set(false);
        ui.settle();
        assert_eq!(handle(&mut ui), (-10.0, 16.0));
        assert!(log.get().is_empty());
    }
}

#[test]
fn a_second_finger_and_the_other_button_do_nothing() {
    let (mut ui, log) = logged(|switch| switch);
    let start = ui.get(SWITCH, "It").hover().bounds().center();
    ui.button_down(PointerButton::Secondary);
    ui.move_mouse(start + Vec2::new(20.0, 0.0));
    ui.button_up(PointerButton::Secondary);
    ui.touch_down(0, start);
    ui.touch_move(0, start + Vec2::new(20.0, 0.0));
    ui.touch_down(1, start);
    ui.touch_up(1, start);
    assert!(log.get().is_empty());
    ui.touch_up(0, start + Vec2::new(20.0, 0.0));
    assert_eq!(log.get(), [true]);
}

#[test]
fn the_handle_goes_back_if_the_app_refuses() {
    let asked = signal(None);
    let mut ui = alone(bare(Switch::new(|| false)).on_change(move |on| asked.set(Some(on))));
    assert!(!ui.get(SWITCH, "It").drag_by((20.0, 0.0)).is_on());
    ui.settle();
    assert_eq!((asked.get(), handle(&mut ui)), (Some(true), (-10.0, 16.0)));
}

#[test]
fn a_drag_may_remove_the_switch() {
    let on = signal(true);
    let mut ui =
        Harness::new(|| Column::new(Show::when(on, move || Switch::new(on).label("It"))).padding(40));
    ui.get(SWITCH, "It").drag_by((-20.0, 0.0));
    ui.settle();
    assert!(ui.find(SWITCH, "It").is_none());
}

#[test]
fn a_disabled_switch_takes_no_input_and_says_so() {
    let (mut ui, log) = logged(|switch| switch.disabled(true));
    assert!(ui.get(SWITCH, "It").click().tap().drag_by((20.0, 0.0)).node().is_disabled());
    ui.press_key(Key::Tab);
    ui.press_key(Key::Space);
    assert!(log.get().is_empty());
}

#[test]
fn the_target_is_48_px_high() {
    let (mut ui, log) = logged(|switch| switch);
    let middle = centre(&mut ui);
    [23.0, 25.0].into_iter().for_each(|y| ui.click_at(middle + Vec2::new(0.0, y)));
    assert_eq!(log.get(), [true]);
}

#[test]
fn its_text_names_it_and_flips_it_but_does_not_drag_it() {
    for (direction, forwards) in DIRECTIONS {
        let (on, name) = (signal(false), signal("Wi-Fi"));
        let view = || Column::new(Switch::new(on).text(name).width(200)).padding(40);
        let mut ui = Harness::setup().direction(direction).start(view);
        assert!(ui.names(AccessRole::Label).is_empty());
        let middle = ui.get(SWITCH, "Wi-Fi").bounds().center();
        let along = |x: f64| middle + Vec2::new(x * forwards, 0.0);
        ui.drag(along(-70.0), along(-90.0));
        assert!(on.get(), "a press that wanders over the text is still a press");
        ui.settle();
        ui.drag(along(64.0), along(84.0));
        assert!(on.get());
        ui.drag(along(84.0), along(64.0));
        name.set("Wireless");
        assert!(!ui.get(SWITCH, "Wireless").is_on());
    }
}

#[test]
fn long_text_wraps_inside_a_narrow_window() {
    const LONG: &str = "Ask before joining a network that has no password";
    let mut ui = Harness::setup().size(200, 300).start(|| Row::new(Switch::new(true).text(LONG)));
    let bounds = ui.get(SWITCH, LONG).bounds();
    assert!(bounds.x1 <= 200.0 && bounds.height() > 48.0, "{bounds:?}");
}

#[test]
fn a_bouncy_spring_keeps_the_handle_inside_the_track() {
    let mut ui = alone(bare(Switch::new(false)).pressed(Style::new().transition(Spring::new(400.0, 4.0))));
    ui.get(SWITCH, "It").mouse_down();
    for frame in 0..60 {
        if frame == 20 {
            ui.mouse_up();
        }
        ui.advance(ms(16));
        let (offset, size) = handle(&mut ui);
        assert!(offset.abs() + size / 2.0 <= 26.0, "{size} px at {offset}");
    }
}

#[test]
fn the_handle_springs_across_or_jumps_with_reduced_motion() {
    let after_two_frames = |setting: ReducedMotion| {
        let on = signal(false);
        let mut ui = alone(bare(Switch::new(on)).reduced_motion(setting));
        on.set(true);
        ui.advance(ms(34));
        handle(&mut ui).0
    };
    assert_near(after_two_frames(ReducedMotion::Never), 0.0, 8.0);
    assert_eq!(after_two_frames(ReducedMotion::Always), 10.0);
}

#[test]
fn a_plain_switch_is_one_node() {
    let nodes = |count: usize| {
        Harness::new(|| Column::new(Vec::from_iter((0..count).map(|_| Switch::new(true))))).census().nodes
    };
    assert_eq!(nodes(11) - nodes(1), 10);
}

#[test]
fn flipping_and_dragging_run_no_layout_and_leave_nothing_behind() {
    let mut ui = alone(Switch::new(false).icon(icons::CHECK).off_icon(icons::CLOSE));
    ui.picture();
    ui.take_work();
    ui.get(SWITCH, "It").click();
    ui.advance(ms(50));
    assert_partial_equals_full(&mut ui);
    ui.get(SWITCH, "It").drag_by((-20.0, 0.0));
    ui.remove_mouse();
    ui.settle();
    assert_partial_equals_full(&mut ui);
    assert_eq!(ui.take_work().laid_out, 0);
    assert!(ui.is_at_rest());
}

#[test]
fn a_track_of_any_size_can_be_drawn_and_dragged() {
    for (width, height) in [(0.0, 0.0), (10.0, 40.0), (-5.0, f64::NAN), (200.0, 1.0)] {
        let (mut ui, log) = logged(|switch| switch.icon(icons::CHECK).width(width).height(height));
        ui.get(SWITCH, "It").drag_by((150.0, 0.0));
        ui.settle();
        ui.picture();
        assert_eq!(log.get(), [true], "{width} × {height}");
    }
}

#[test]
fn switches_look_as_approved() {
    const STATES: [State; 4] = [State::Hovered, State::FocusVisible, State::Pressed, State::Dragged];
    let view = || {
        let both = |on: bool| Switch::new(on).icon(icons::CHECK).off_icon(icons::CLOSE);
        let makers: [&dyn Fn() -> Switch; 4] =
            [&|| Switch::new(false), &|| Switch::new(true), &|| both(false), &|| both(true)];
        let rows =
            makers.map(|make| Row::new((STATES.map(|_| make()), make(), make().disabled(true))).gap(20));
        let named = STATES.map(|state| Switch::new(true).text(format!("{state:?}")).width(196));
        let others = (
            both(true).text("Mirrored").direction(Direction::RightToLeft),
            Switch::new(false).text("Disabled").disabled(true),
            Switch::new(true).text("200%").theme(|| ambient::theme().text_scale(2.0)),
        );
        Column::new((rows, Row::new((named, others)).wrap(true).gap(20))).gap(20).padding(20)
    };
    contact_sheet("switch", (452, 452), view, |ui| {
        for row in 0..5 {
            for (column, state) in STATES.into_iter().enumerate() {
                ui.nth(SWITCH, row * 6 + column).force(state);
            }
        }
    });
}
