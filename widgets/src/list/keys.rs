//! Moving among a list's items.

use sprezza_toolkit::event::Event;
use sprezza_toolkit::views::Roving;
use sprezza_toolkit::{EventCx, Widget};

/// The two halves of [`Roving`], of which a list may want either.
pub(super) struct Keys {
    roving: Roving,
    has_arrows: bool,
    is_one_stop: bool,
}

impl Keys {
    pub(super) fn new(has_arrows: bool, is_one_stop: bool) -> Self {
        let roving = if is_one_stop { Roving::vertical().type_ahead() } else { Roving::vertical() };
        Self { roving, has_arrows, is_one_stop }
    }
}

impl Widget for Keys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let is_wanted = if *event == Event::Mounted { self.is_one_stop } else { self.has_arrows };
        if is_wanted {
            self.roving.event(cx, event);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
