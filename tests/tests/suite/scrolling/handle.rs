//! Following and moving a scroll view from the app.

use sprezza_tests::Named;

use super::*;

#[test]
fn scroll_to_glides_and_parallax_follows_in_each_frame_with_no_layout() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| {
        let hills = block("hills").translate_y(move || scroll.y().get() / 2.0);
        Scroll::new(Column::new(hills).height(2000).label("page")).handle(scroll)
    });
    ui.take_work();
    scroll.scroll_to((0.0, 600.0));
    for _ in 0..5 {
        ui.advance(ms(16));
        let (work, y) = (ui.take_work(), scroll.y().get());
        assert!(y > 0.0 && y < 600.0 && work.laid_out == 0);
        assert_eq!((ui.rect("page").y0, ui.named("hills").get(props::TRANSLATE_Y)), (-y.round(), y / 2.0));
    }
    ui.settle();
    assert_eq!((scroll.y().get(), scroll.max_offset().y), (600.0, 1600.0));
}

#[test]
fn a_bar_collapses_in_the_frame_that_scrolls() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| {
        let bar = block("bar").height(move || (120.0 - scroll.y().get()).max(56.0));
        Column::new((bar, Scroll::new(block("page").height(2000)).handle(scroll)))
    });
    ui.take_work();
    ui.swipe_trackpad((0.0, 30.0));
    assert_eq!((ui.rect("bar").height(), ui.take_work().frames), (90.0, 1));
}

#[test]
fn a_move_waits_for_the_content_and_survives_odd_numbers() {
    let (scroll, height) = (ScrollHandle::new(), signal(1000));
    scroll.jump_to((f64::NAN, 300.0));
    let mut ui =
        window(|| Scroll::new(block("a").height(height).transition(Transition::INSTANT)).handle(scroll));
    assert_eq!(ui.rect("a").y0, -300.0);
    height.set(3000);
    scroll.scroll_to_end();
    ui.settle();
    assert_eq!(ui.rect("a").y1, 400.0);
    for (to, top) in [(f64::NAN, -2600.0), (-5.0, 0.0), (1e300, -2600.0), (f64::NEG_INFINITY, 0.0)] {
        scroll.scroll_to((to, to));
        ui.settle();
        assert_eq!(ui.rect("a").y0, top);
    }
}

#[test]
fn with_reduced_motion_it_is_there_at_once() {
    let scroll = ScrollHandle::new();
    let mut ui =
        window(|| Scroll::new(block("a").height(900)).handle(scroll).reduced_motion(ReducedMotion::Always));
    scroll.scroll_to_end();
    assert_eq!(ui.rect("a").y0, -500.0);
}

#[test]
fn a_handle_gives_its_offset_to_the_next_view() {
    let (scroll, shown) = (ScrollHandle::new(), signal(true));
    let mut ui = window(|| {
        Stack::new(Show::when(shown, move || VirtualList::new(100, row).row_height(40).handle(scroll)))
    });
    ui.swipe_trackpad((0.0, 800.0));
    for next in [false, true] {
        shown.set(next);
        ui.settle();
    }
    assert_eq!(ui.rect("20").y0, 0.0);
}
