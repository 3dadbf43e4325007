//! Saves each change in the background, and the last one before the window closes.

use std::sync::Arc;

use sprezza::prelude::*;
use sprezza::reactive::on_cleanup;

use crate::board::Board;
use crate::store::Store;

/// Starts saving. What it returns shows only when that fails.
pub(crate) fn start(board: Board, store: Store) -> impl Children {
    // In a signal it is `Copy`, so the closures below can share it.
    let store = signal(Arc::new(store));
    let stage = move || {
        store.get().stage(board.document());
        store.get()
    };

    // Staging reads the tasks and the settings, so any change starts this again.
    let saving = load(move || {
        let store = stage();
        task::blocking(move || store.flush())
    });
    let problem = move || saving.error().unwrap_or_default();

    let (window, is_asking) = (Window::current(), signal(false));
    window.on_close_request(move || {
        let is_saved = stage().flush().is_ok();
        is_asking.set(!is_saved);
        is_saved
    });
    // A window can also end unasked, as when the display goes away.
    on_cleanup(move || stage().flush().unwrap_or_else(|problem| eprintln!("{problem}")));

    let banner = Banner::rich("Your changes are not saved", problem)
        .icon(icons::CONTENT_SAVE_ALERT_OUTLINE)
        .action("Try again", move || saving.reload())
        .open(move || saving.error().is_some())
        .background(Role::ErrorContainer)
        .margin(Space::Md)
        .margin_bottom(0);
    let question = Dialog::basic("Quit and lose your changes?", is_asking)
        .text(problem)
        .alert()
        .action("Stay", move || saving.reload())
        .action("Quit", move || window.close());
    (banner, question)
}
