//! The icon inside the track.

use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, Signal, signal};
use sprezza_toolkit::style::{Value, props};
use sprezza_toolkit::theme::Color;
use sprezza_toolkit::views::Icon;
use sprezza_toolkit::{ArrangeCx, Element, Styled, ViewExt, Widget};

use super::look::{CLEARANCE, INSET_PADDING};
use super::rail::Rail;

/// Keeps a child at the start of the active track, or past the handle when there is no room there.
pub(super) struct Inset {
    child: usize,
    is_active: Signal<bool>,
}

impl Inset {
    /// Adds `icon` as child number `child`, in one colour on the active track and one on the rest.
    pub(super) fn add(slider: Element, child: usize, icon: Icon, colors: [Bind<Value<Color>>; 2]) -> Element {
        let (is_active, [active, inactive]) = (signal(true), colors);
        let color = move || if is_active.get() { active.get() } else { inactive.get() };
        // It jumps from one track to the other, so its colour must too.
        let icon = icon.color(color).transition_for(props::COLOR, Transition::INSTANT).decorative();
        slider.attach(Self { child, is_active }).children(icon)
    }
}

impl Widget for Inset {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let Some(icon) = cx.child(self.child).map(|icon| icon.layout_rect()) else { return };
        let rail = Rail::of(cx);
        let (room, [handle, _]) = (icon.width() * (1.0 + 2.0 * INSET_PADDING), rail.handles(cx));
        let is_active = handle - CLEARANCE >= room;
        let start = if is_active { 0.0 } else { handle + CLEARANCE };
        cx.shift_child(self.child, rail.point(start + room / 2.0) - icon.center());
        if self.is_active.try_get().is_some_and(|was| was != is_active) {
            self.is_active.set(is_active);
        }
    }
}
