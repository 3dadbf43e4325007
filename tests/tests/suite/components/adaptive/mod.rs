//! The scaffold, panes, and the stack of screens.

mod list_detail;
mod own_class;
mod panes;
mod scaffold;
mod stack;

use sprezza::prelude::*;
use sprezza::testing::Harness;

const BUTTON: AccessRole = AccessRole::Button;

fn focus(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

/// A button that counts its own presses, as state that a rebuild would lose.
fn counter(name: &'static str) -> Button {
    let count = signal(0);
    Button::text(move || format!("{name} {}", count.get())).on_press(move || count.update(|n| *n += 1))
}
