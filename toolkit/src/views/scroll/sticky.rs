//! Headers that stay at the top of a scroll view.

use kurbo::{Axis, Vec2};

use super::Motor;
use crate::style::Styled;
use crate::tree::{ArrangeCx, Tree, View};
use crate::views::ViewExt;
use crate::views::keys::OnMount;

/// Makes any view a sticky header.
pub trait StickyExt: View {
    /// Holds the view at the top of the nearest [`Scroll`](super::Scroll), over its siblings, until
    /// the next sticky view or the end of its parent pushes it out. Give it a background.
    ///
    /// ```
    /// use sprezza_toolkit::views::{Column, Scroll, StickyExt, Text};
    ///
    /// let section = |title| Column::new((Text::new(title).sticky(), Text::new("…")));
    /// let page = Scroll::new(Column::new((section("Fruit"), section("Nuts"))));
    /// ```
    fn sticky(self) -> Self {
        self.z_index(1).attach(OnMount(Some(|tree: &mut Tree, id| tree.queues.sticky.views.push(id))))
    }
}

impl<V: View> StickyExt for V {}

/// Moves the one header that needs it, and lets go of the one before.
pub(super) fn pin(cx: &mut ArrangeCx<'_>, motor: &Motor) {
    let offset = cx.grid().round(motor.offset(Axis::Vertical) + motor.covered());
    let header = cx.tree.header_above(cx.id, offset);
    let id = header.map(|header| header.id);
    let old = motor.pinned.replace(id).filter(|old| Some(*old) != id && cx.tree.nodes.contains_key(*old));
    cx.shifts.extend(old.map(|old| (old, Vec2::ZERO)));
    if let Some(header) = header {
        let drop = (offset.min(header.end - header.height) - header.top).max(0.0);
        cx.shifts.push((header.id, Vec2::new(0.0, drop)));
    }
}
