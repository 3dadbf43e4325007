//! Pull to refresh.

use sprezza::accesskit::{Action, Live};
use sprezza::event::PointerId;

use super::*;

struct Feed {
    ui: Harness,
    refreshing: Signal<bool>,
    asked: Log<()>,
    scroll: ScrollHandle,
}

fn feed(rows: usize) -> Feed {
    let (refreshing, asked, scroll) = (signal(false), Log::new(), ScrollHandle::new());
    let ui = Harness::setup().size(300, 500).start(|| {
        let list =
            VirtualList::new(rows, |row| Text::new(format!("Row {row}"))).row_height(50).handle(scroll);
        PullToRefresh::new(list, refreshing).on_refresh(move || asked.push(()))
    });
    Feed { ui, refreshing, asked, scroll }
}

#[test]
fn a_long_pull_refreshes_once_and_a_short_one_springs_back() {
    for rows in [0, 2, 100] {
        let Feed { mut ui, refreshing, asked, .. } = feed(rows);
        slide(&mut ui, (150.0, 50.0), (0.0, 120.0));
        assert!(!refreshing.get() && ui.names(PROGRESS).is_empty() && ui.is_at_rest());
        for _ in 0..2 {
            slide(&mut ui, (150.0, 50.0), (0.0, 250.0));
        }
        assert_eq!((refreshing.get(), asked.take().len()), (true, 1));
        let indicator = ui.get(PROGRESS, "Refreshing");
        assert_eq!(
            (indicator.bounds().center(), indicator.node().live()),
            (Point::new(150.0, 56.0), Some(Live::Polite))
        );
        let container = token_color("md.comp.loading-indicator.contained.container.color", &Theme::default());
        assert_color(ui.picture().pixel(128, 56), container);
        refreshing.set(false);
        ui.settle();
        assert!(ui.names(PROGRESS).is_empty() && ui.is_at_rest());
    }
}

#[test]
fn one_stroke_scrolls_to_the_top_pulls_and_takes_the_pull_back_before_it_scrolls_again() {
    let Feed { mut ui, refreshing, scroll, .. } = feed(100);
    scroll.jump_to((0.0, 60.0));
    let at = stroke(&mut ui, (150.0, 100.0), (0.0, 10.0), 50);
    let at = move_finger(&mut ui, at, (0.0, scroll.y().get() + 80.0), 200);
    assert_eq!((scroll.y().get(), ui.get(PROGRESS, "Refresh").value()), (0.0, Some(50.0)));
    ui.take_work();
    let at = move_finger(&mut ui, at, (0.0, -40.0), 200);
    assert_eq!((scroll.y().get(), ui.take_work().laid_out), (0.0, 0));
    let at = move_finger(&mut ui, at, (0.0, -70.0), 200);
    assert_near(scroll.y().get(), 30.0, 1e-6);
    ui.touch_up(0, at);
    assert!(!refreshing.get());
}

#[test]
fn a_trackpad_pulls_but_its_momentum_the_wheel_and_the_mouse_do_not() {
    let Feed { mut ui, refreshing, scroll, .. } = feed(100);
    ui.drag((150.0, 50.0), (150.0, 400.0));
    ui.wheel((0.0, -400.0));
    ui.advance(ms(500));
    scroll.jump_to((0.0, 60.0));
    ui.hold_trackpad((0.0, -60.0));
    ui.lift_trackpad();
    ui.swipe_trackpad((0.0, -400.0));
    ui.advance(ms(500));
    assert!(!refreshing.get());
    ui.hold_trackpad((0.0, -200.0));
    ui.lift_trackpad();
    assert!(refreshing.get());
}

#[test]
fn a_pull_that_is_lost_refreshes_nothing() {
    let Feed { mut ui, refreshing, .. } = feed(100);
    stroke(&mut ui, (150.0, 50.0), (0.0, 300.0), 200);
    ui.cancel_pointer(PointerId::Touch(0));
    ui.settle();
    assert!(!refreshing.get() && ui.names(PROGRESS).is_empty());
}

#[test]
fn keys_and_screen_readers_refresh_too() {
    let Feed { mut ui, refreshing, asked, .. } = feed(100);
    for key in [Key::F(5).into(), Key::command('r')] {
        ui.press_key(key);
        refreshing.set(false);
    }
    ui.get(AccessRole::Button, "Refresh").perform(Action::Click);
    assert_eq!((refreshing.get(), asked.take().len()), (true, 3));
}

#[test]
fn in_a_page_that_scrolls_it_still_gets_the_pull() {
    let (refreshing, page) = (signal(false), ScrollHandle::new());
    let mut ui = Harness::new(|| {
        let feed = PullToRefresh::new(Scroll::new(block("feed").height(900)), refreshing).height(400);
        Scroll::new(Column::new((feed, block("rest").height(900)))).handle(page)
    });
    page.jump_to((0.0, 50.0));
    slide(&mut ui, (150.0, 50.0), (0.0, 250.0));
    assert_eq!((refreshing.get(), page.y().get()), (true, 50.0));
}
