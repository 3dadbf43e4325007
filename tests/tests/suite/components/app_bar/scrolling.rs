//! Bars that follow a scroll view or a virtual list.

use sprezza_tests::{Named, assert_partial_equals_full, block};

use super::*;

fn row(number: usize) -> Block {
    block(&number.to_string()).width(Length::Auto)
}

fn over<V: View>(bar: AppBar, content: V) -> Harness {
    let mut ui = phone().start(|| Column::new((with_actions(bar, 1), content)));
    ui.move_mouse((200.0, 300.0));
    ui
}

/// The bar over a hundred red rows, in a scroll view and in a virtual list.
fn both(bar: impl Fn(ScrollHandle) -> AppBar) -> [Harness; 2] {
    let [plain, list] = [(); 2].map(|()| ScrollHandle::new());
    [
        over(bar(plain), Scroll::new(Column::new(Vec::from_iter((0..100).map(row)))).handle(plain)),
        over(bar(list), VirtualList::new(100, row).handle(list)),
    ]
}

/// Scrolls, and gives the first and the last line of pixels in which the rows show.
fn scroll(ui: &mut Harness, by: f64) -> (u32, u32) {
    ui.swipe_trackpad((0.0, by));
    let picture = ui.picture();
    let red = Vec::from_iter((0..500).filter(|y| picture.pixel(2, *y) == rgb(0xFF0000)));
    (red[0], red[red.len() - 1] + 1)
}

#[test]
fn a_pinned_bar_only_changes_colour_and_fades_to_it() {
    let color = |key: &str| token_color(&format!("md.comp.app-bar.{key}container.color"), &Theme::default());
    for mut ui in both(|scroll| AppBar::medium("Inbox").lift_on_scroll(scroll)) {
        for (by, before, after) in [(300.0, "", "on-scroll."), (-300.0, "on-scroll.", "")] {
            assert_eq!(scroll(&mut ui, by).0, 112);
            assert_color(ui.picture().pixel(2, 2), color(before));
            ui.settle();
            assert_color(ui.picture().pixel(2, 2), color(after));
        }
    }
}

#[test]
fn a_collapsing_bar_moves_with_the_content_and_opens_only_at_its_start() {
    for mut ui in both(|scroll| AppBar::large("Inbox").collapse_on_scroll(scroll)) {
        assert_eq!((scroll(&mut ui, 0.0).0, ui.rect("0").y0), (120, 120.0));
        assert_eq!((scroll(&mut ui, 20.0).0, ui.rect("0").y0), (100, 100.0));
        assert_partial_equals_full(&mut ui);
        assert_eq!([200.0, -100.0, -90.0].map(|by| scroll(&mut ui, by).0), [64, 64, 90]);
        assert_eq!(ui.get(BUTTON, "Back").bounds().center().y, 32.0);
        assert_eq!((scroll(&mut ui, 1e5), ui.rect("99").y1), ((64, 500), 500.0));
        assert_eq!(ui.names(AccessRole::Heading), ["Inbox"]);
    }
}

#[test]
fn a_returning_bar_comes_back_on_any_upward_scroll_and_is_not_left_half_way() {
    let tabs = || Tabs::primary(0, [TabItem::new(0, "All")]);
    for mut ui in both(|scroll| AppBar::small("Inbox").below(tabs()).hide_on_scroll(scroll)) {
        assert_eq!([600.0, -10.0, -30.0].map(|by| scroll(&mut ui, by).0), [48, 58, 88]);
        ui.settle();
        assert_eq!([0.0, 40.0].map(|by| scroll(&mut ui, by).0), [112, 72]);
        ui.settle();
        assert_eq!(scroll(&mut ui, 0.0).0, 48);
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn with_reduced_motion_a_slow_scroll_still_sends_a_returning_bar_away() {
    for mut ui in
        both(|scroll| AppBar::small("Inbox").hide_on_scroll(scroll).reduced_motion(ReducedMotion::Always))
    {
        assert_eq!([10.0; 3].map(|by| scroll(&mut ui, by).0), [54, 44, 34]);
    }
}

#[test]
fn the_panels_of_tabs_in_the_bar_can_share_its_handle() {
    let handle = ScrollHandle::new();
    let item = |name| TabItem::new(name, name).panel(move || VirtualList::new(100, row).handle(handle));
    let (tabs, panels) = Tabs::primary("All", ["All", "Unread"].map(item)).into_parts();
    let mut ui = over(AppBar::medium("Inbox").below(tabs).collapse_on_scroll(handle), panels);
    assert_eq!([0.0, 300.0].map(|by| scroll(&mut ui, by).0), [160, 112]);
    ui.get(AccessRole::Tab, "Unread").click();
    ui.settle();
    ui.move_mouse((200.0, 300.0));
    assert_eq!((scroll(&mut ui, -300.0).0, ui.rect("0").y0), (160, 160.0));
}

#[test]
fn the_focus_brings_back_a_bar_that_has_left() {
    for mut ui in both(|scroll| AppBar::small("Inbox").collapse_on_scroll(scroll)) {
        assert_eq!(scroll(&mut ui, 600.0).0, 0);
        ui.press_key(Key::Tab);
        ui.settle();
        assert_eq!([0.0, 10.0].map(|by| scroll(&mut ui, by).0), [64, 54]);
    }
}

#[test]
fn scrolling_runs_no_layout() {
    let [mut ui, _] = both(|scroll| AppBar::large("Inbox").hide_on_scroll(scroll));
    ui.take_work();
    for by in [10.0, 30.0, 300.0, -20.0, -400.0] {
        scroll(&mut ui, by);
        ui.settle();
    }
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn a_list_that_corrects_its_estimates_does_not_shake_the_bar() {
    let handle = ScrollHandle::new();
    // The first rows are low, so the estimate of the others is far too small.
    let list = VirtualList::new(10_000, |n| row(n).height(if n < 40 { 20 } else { 90 })).handle(handle);
    let mut ui = over(AppBar::small("Inbox").hide_on_scroll(handle), list);
    handle.jump_to_item(5000);
    ui.settle();
    for step in 1..40 {
        ui.swipe_trackpad((0.0, -8.0));
        assert_eq!(ui.get(BUTTON, "Back").bounds().center().y, f64::min(-32.0 + 8.0 * f64::from(step), 32.0));
    }
}

#[test]
fn a_bottom_bar_leaves_and_returns_and_never_hides_the_end() {
    let handle = ScrollHandle::new();
    let bar = actions(1).fold(BottomAppBar::new().hide_on_scroll(handle), BottomAppBar::action);
    let mut ui = phone().start(|| Column::new((VirtualList::new(100, row).handle(handle), bar)));
    ui.move_mouse((200.0, 300.0));
    assert_eq!([0.0, 30.0, 500.0, -60.0, 1e5].map(|by| scroll(&mut ui, by).1), [420, 450, 500, 440, 420]);
    assert_eq!(ui.rect("99").y1, 420.0);
}

#[test]
fn a_bar_that_is_hidden_or_removed_gives_its_room_back() {
    let (handle, hidden, there) = (ScrollHandle::new(), signal(true), signal(true));
    let bar = Show::when(there, move || AppBar::large("Inbox").collapse_on_scroll(handle).hidden(hidden));
    let mut ui = phone().start(|| Column::new((bar, VirtualList::new(100, row).handle(handle))));
    assert_eq!(ui.rect("0").y0, 0.0);
    hidden.set(false);
    assert_eq!(ui.rect("0").y0, 120.0);
    there.set(false);
    assert_eq!(ui.rect("0").y0, 0.0);
}
