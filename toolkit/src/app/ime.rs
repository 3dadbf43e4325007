//! Turns the input method on while there is a caret, and keeps its candidates beside that.

use kurbo::Rect;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::{Ime as Heard, WindowEvent};

use super::screen::Host;
use crate::tree::NodeId;
use crate::window::Window;

#[derive(Default)]
pub(super) struct Ime {
    /// The view that it is on for.
    target: Option<NodeId>,
    /// Where it knows the caret to be, in device pixels.
    area: Option<Rect>,
    is_composing: bool,
}

impl Ime {
    pub(super) fn hear(&mut self, event: &WindowEvent) {
        let WindowEvent::Ime(heard) = event else { return };
        self.is_composing = matches!(heard, Heard::Preedit(text, _) if !text.is_empty());
        // It forgets the place whenever it starts.
        self.area.take_if(|_| *heard == Heard::Enabled);
    }

    pub(super) fn follow(&mut self, host: &Host, window: &Window) {
        let caret = window.caret().map(|caret| caret.scale_from_origin(window.tree.grid.scale()).round());
        let target = caret.and(window.tree.input.focus);
        let before = std::mem::replace(&mut self.target, target);
        if before != target {
            // Only turning it off ends a composition, which must not carry over to the next field.
            let must_stop = std::mem::take(&mut self.is_composing) || target.is_none();
            if must_stop {
                host.set_ime_allowed(false);
            }
            if target.is_some() && (must_stop || before.is_none()) {
                host.set_ime_allowed(true);
            }
        }
        if std::mem::replace(&mut self.area, caret) != caret
            && let Some(caret) = caret
        {
            let size = PhysicalSize::new(caret.width().max(1.0), caret.height().max(1.0));
            host.set_ime_cursor_area(PhysicalPosition::new(caret.x0, caret.y0), size);
        }
    }
}
