//! What Enter does in a field.

use std::rc::Rc;

use sprezza_toolkit::EventCx;
use sprezza_toolkit::event::{Key, KeyPress, Modifiers};

/// A field's `on_submit`, if it was given one.
#[derive(Clone, Default)]
pub(crate) struct Submit(Option<Rc<dyn Fn()>>);

impl Submit {
    pub(crate) fn new(callback: impl Fn() + 'static) -> Self {
        Self(Some(Rc::new(callback)))
    }

    /// Whether a text input would submit for this.
    pub(crate) fn is_key(press: KeyPress) -> bool {
        let held = press.modifiers | Modifiers::SHIFT;
        press.key == Key::Enter && (held == Modifiers::SHIFT || held == Modifiers::SHIFT | Modifiers::COMMAND)
    }

    /// Uses the key up, unless there is no callback: then the views around the field get it.
    pub(crate) fn answer(&self, cx: &mut EventCx<'_>) {
        if let Some(callback) = self.0.clone() {
            cx.defer(move || callback());
            cx.handle();
        }
    }
}
