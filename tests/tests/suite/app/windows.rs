//! Opening and closing windows. The desktop tests do the same with real ones.

use sprezza::kurbo::Size;
use sprezza::prelude::*;

use super::{empty, removable};

#[test]
fn a_window_opens_at_its_size_and_closes_itself() {
    let mut first = empty();
    let handle =
        Window::new("").size(320, 200).open(|| Button::text("Done").on_press(|| Window::current().close()));
    let is_open = memo(move || handle.is_open());
    let mut second = first.opened_window().unwrap();
    assert_eq!((second.size(), second.window(), is_open.get()), (Size::new(320.0, 200.0), handle, true));
    second.get(AccessRole::Button, "Done").click();
    assert_eq!((is_open.get(), first.window().is_open()), (false, true));
}

#[test]
fn a_request_to_close_can_be_refused() {
    let is_saved = signal(false);
    let (ui, _) = removable(move || Window::current().on_close_request(move || is_saved.get()));
    ui.window().request_close();
    assert!(ui.window().is_open());
    is_saved.set(true);
    ui.window().request_close();
    assert!(!ui.window().is_open());
}

#[test]
fn a_view_that_is_leaving_or_gone_refuses_nothing() {
    for time in [100, 5000] {
        let (mut ui, shown) = removable(|| Window::current().on_close_request(|| false));
        shown.set(false);
        ui.advance(ms(time));
        ui.window().request_close();
        assert!(!ui.window().is_open());
    }
}

#[test]
fn quitting_asks_nobody_and_stops_a_window_that_was_about_to_open() {
    let (mut ui, _) = removable(|| Window::current().on_close_request(|| false));
    Window::new("").open(Block::new);
    App::quit();
    assert!(!ui.window().is_open() && ui.opened_window().is_none());
}

#[test]
fn outside_any_window_the_current_one_is_closed() {
    let ui = empty();
    Window::current().close();
    assert!(!Window::current().is_open() && ui.window().is_open());
}
