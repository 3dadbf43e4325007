//! Who gets a pointer when gestures are nested.

use sprezza::event::{Event, PointerId};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::{EventCx, Widget};
use sprezza_tests::{Log, Named, block};

use super::{page, pull, scrolled, slide, stroke};

/// What moved, in a page that holds a swipeable row with a slider, a switch, a button and a
/// draggable in it.
fn outcome(target: &str, by: (f64, f64), with_finger: bool) -> Vec<&'static str> {
    let log = Log::new();
    let swipe = Swipe::new().directions([SwipeDirection::Left, SwipeDirection::Right]);
    let mut ui = Harness::new(|| {
        let row = Row::new((
            Column::new(Slider::new(0.5).label("s").on_change(move |_| log.push("slider")))
                .width(200)
                .label("slider"),
            Column::new(Switch::new(false).label("w").on_change(move |_| log.push("switch"))).label("switch"),
            Column::new(block("b").on_press(move || log.push("press"))).label("button"),
            block("drag").draggable(Drag::new().on_start(move || log.push("drag"))),
            block("held").draggable(Drag::new().after_hold().on_start(move || log.push("held"))),
            block("row"),
        ));
        page(row.margin_top(300).swipeable(swipe.on_swipe(move |_| log.push("swipe"))))
    });
    let from = ui.rect(target).center();
    if with_finger {
        slide(&mut ui, from, by);
    } else {
        pull(&mut ui, from, by, 200);
        ui.mouse_up();
    }
    let mut moved = log.take();
    moved.extend((scrolled(&mut ui) > 0.0).then_some("scroll"));
    moved.dedup();
    moved
}

const ACROSS: (f64, f64) = (90.0, -20.0);
const UP: (f64, f64) = (20.0, -90.0);

#[test]
fn a_finger_goes_to_the_innermost_view_that_moves_its_way() {
    for (target, across, up) in [
        ("slider", "slider", "scroll"),
        ("switch", "switch", "scroll"),
        ("button", "swipe", "scroll"),
        ("drag", "drag", "drag"),
        ("held", "swipe", "scroll"),
        ("row", "swipe", "scroll"),
    ] {
        assert_eq!([ACROSS, UP].map(|by| outcome(target, by, true)), [[across], [up]], "{target}");
    }
}

#[test]
fn a_mouse_goes_to_the_innermost_view_and_never_scrolls() {
    for (target, across, up) in [
        ("slider", "slider", Some("slider")),
        ("switch", "switch", None),
        ("button", "swipe", None),
        ("drag", "drag", Some("drag")),
        ("held", "held", Some("held")),
        ("row", "swipe", None),
    ] {
        assert_eq!(
            [ACROSS, UP].map(|by| outcome(target, by, false)),
            [vec![across], Vec::from_iter(up)],
            "{target}"
        );
    }
}

#[test]
fn an_unsteady_click_on_a_button_in_a_swipeable_row_still_presses_it() {
    assert_eq!([false, true].map(|finger| outcome("button", (6.0, 2.0), finger)), [["press"]; 2]);
}

#[test]
fn a_finger_that_catches_a_fling_presses_nothing() {
    let log = Log::new();
    let mut ui = Harness::new(|| page(block("a").height(3000).on_press(move || log.push(()))));
    let end = stroke(&mut ui, (50.0, 300.0), (0.0, -100.0), 100);
    ui.touch_up(0, end);
    for presses in [0, 1] {
        ui.advance(ms(100));
        ui.touch_down(0, end);
        ui.touch_up(0, end);
        assert_eq!(log.take().len(), presses);
    }
}

#[test]
fn two_fingers_drag_two_views_and_losing_one_leaves_the_other() {
    let (a, b) = (Drag::new(), Drag::new());
    let mut ui = Harness::new(|| Column::new((block("a").draggable(a), block("b").draggable(b))));
    ui.touch_down(0, (10.0, 10.0));
    ui.touch_down(1, (10.0, 50.0));
    ui.touch_move(0, (60.0, 10.0));
    ui.touch_move(1, (90.0, 50.0));
    ui.cancel_pointer(PointerId::Touch(0));
    ui.settle();
    assert_eq!((a.x().get(), b.x().get(), b.is_dragging()), (0.0, 80.0, true));
}

#[test]
fn a_cancel_names_its_pointer() {
    struct Follower(Log<PointerId>);

    impl Widget for Follower {
        fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
            match event {
                Event::PointerDown(_) => cx.follow_pointer(),
                Event::PointerCancel(id) => self.0.push(*id),
                _ => {}
            }
        }
    }

    let log = Log::new();
    let mut ui = Harness::new(|| page(block("a").attach(Follower(log))));
    ui.touch_down(4, (10.0, 30.0));
    ui.touch_down(7, (50.0, 30.0));
    ui.touch_move(4, (10.0, 5.0));
    ui.focus_window(false);
    assert_eq!(log.take(), [4, 7].map(PointerId::Touch));
}

#[test]
fn a_trackpad_scrolls_past_a_swipeable_row_though_its_first_step_goes_sideways() {
    let swipe = Swipe::new().directions([SwipeDirection::Left]);
    let mut ui = Harness::new(|| page(block("a").size(400).swipeable(swipe)));
    ui.move_mouse((50.0, 50.0));
    [(1.0, 0.0), (0.0, 10.0), (30.0, 10.0)].into_iter().for_each(|step| ui.hold_trackpad(step));
    assert_eq!((scrolled(&mut ui), swipe.x().get()), (20.0, 0.0));
}
