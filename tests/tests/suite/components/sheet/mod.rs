//! Sheets.

mod bottom;
mod side;

use sprezza::kurbo::{Point, Rect};
use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_tests::*;

const BUTTON: AccessRole = AccessRole::Button;
const DIALOG: AccessRole = AccessRole::Dialog;

/// A sheet that a button has opened.
fn opened<V: View>(setup: Setup, make: impl FnOnce(Signal<bool>) -> V) -> (Harness, Signal<bool>) {
    let open = signal(false);
    let mut ui =
        setup.start(|| Column::new((Button::text("Open").on_press(move || open.set(true)), make(open))));
    ui.get(BUTTON, "Open").press_key(Key::Enter);
    ui.settle();
    (ui, open)
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

fn pixel(ui: &mut Harness, at: impl Into<Point>) -> Color {
    let at = at.into();
    ui.picture().pixel(at.x as u32, at.y as u32)
}
