//! Following layout, for a view that needs no other behaviour.

use sprezza_toolkit::{ArrangeCx, View, ViewExt, Widget};

/// Calls `arrange` when the view or a child gets a new box, or a signal that it reads changes.
pub(crate) fn arranging<V: View>(view: V, arrange: impl FnMut(&mut ArrangeCx<'_>) + 'static) -> V {
    view.attach(Arranging(arrange))
}

struct Arranging<F>(F);

impl<F: FnMut(&mut ArrangeCx<'_>) + 'static> Widget for Arranging<F> {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        (self.0)(cx);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
