//! Turns the input method on while there is a caret, and keeps its candidates beside that.

use kurbo::Rect;
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::{Ime as Heard, WindowEvent};
use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};

use super::screen::Host;
use crate::window::Window;

#[derive(Default)]
pub(super) struct Ime {
    is_on: bool,
    /// Where it knows the caret to be, in device pixels.
    area: Option<Rect>,
}

impl Ime {
    /// Comes before the window hears of the event.
    pub(super) fn hear(&mut self, event: &WindowEvent, window: &mut Window) {
        match event {
            // It forgets the place whenever it starts.
            WindowEvent::Ime(Heard::Enabled) => self.area = None,
            // Wayland turns it off as the window loses the focus, and a guard against closing must see all.
            WindowEvent::Ime(Heard::Disabled) | WindowEvent::CloseRequested => window.commit_draft(),
            _ => {}
        }
    }

    pub(super) fn follow(&mut self, host: &Host, window: &Window) {
        let caret = window.caret().map(|caret| caret.scale_from_origin(window.tree.grid.scale()).round());
        // Only turning it off makes it forget a draft.
        if (window.composition.take_wish_for_reset() || caret.is_none()) && std::mem::take(&mut self.is_on) {
            host.set_ime_allowed(false);
            self.area = None;
        }
        let Some(caret) = caret else { return };
        if !std::mem::replace(&mut self.is_on, true) {
            host.set_ime_allowed(true);
        }
        if self.area.replace(caret) != Some(caret) {
            // X11 takes only a point, and puts the candidates right under it.
            let top = if is_x11(host) { caret.y1 } else { caret.y0 };
            let size = PhysicalSize::new(caret.width().max(1.0), caret.height().max(1.0));
            host.set_ime_cursor_area(PhysicalPosition::new(caret.x0, top), size);
        }
    }
}

pub(super) fn is_x11(host: &Host) -> bool {
    let raw = host.window_handle().map(|handle| handle.as_raw());
    matches!(raw, Ok(RawWindowHandle::Xlib(_) | RawWindowHandle::Xcb(_)))
}
