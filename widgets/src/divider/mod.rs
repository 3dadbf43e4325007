//! Dividers.

use sprezza_toolkit::accesskit::{Node, Orientation};
use sprezza_toolkit::kurbo::Size;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Align, Style, StyleName, props, shared};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::{AccessCx, AccessRole, Element, PaintCx, Styled, View, Widget};

/// A thin line between groups of content, in whole device pixels at any scale.
///
/// `color` sets its colour, `height` or `width` its thickness, and margins its insets.
///
/// ```
/// use sprezza::prelude::*;
///
/// let folders = Column::new((ListItem::new("Inbox"), Divider::inset(), ListItem::new("Archive")));
/// let facts = Row::new((Text::new("4.8 stars"), Divider::vertical(), Text::new("12 MB"))).gap(Space::Md);
/// ```
#[must_use]
pub struct Divider {
    line: Line,
    inset: f64,
    element: Element,
}

impl Divider {
    /// The name by which a theme restyles every divider.
    pub const STYLE: StyleName = StyleName::new("divider");

    /// Across the whole width of a column.
    #[track_caller]
    pub fn horizontal() -> Self {
        Self { line: Line(Orientation::Horizontal), inset: 0.0, element: Element::new() }
    }

    /// Across a column, but 16 px short of each side, as between list items.
    #[track_caller]
    pub fn inset() -> Self {
        Self { inset: 16.0, ..Self::horizontal() }
    }

    /// Down the whole height of a row.
    #[track_caller]
    pub fn vertical() -> Self {
        Self { line: Line(Orientation::Vertical), ..Self::horizontal() }
    }
}

impl View for Divider {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let look = shared(|| Style::new().color(Role::OutlineVariant).align_self(Align::Stretch));
        let divider = match self.line.0 {
            Orientation::Horizontal => Element::new().height(1).margin_x(self.inset),
            Orientation::Vertical => Element::new().width(1),
        };
        divider.style(look).style(Self::STYLE).attach(self.line)
    }
}

struct Line(Orientation);

impl Widget for Line {
    /// At a scale such as 1.5 the node's box is one pixel thick or two, by where it lies. The line is not.
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (grid, asked) = (cx.grid(), cx.content_rect());
        let snapped = grid.rect(asked);
        let size = match self.0 {
            Orientation::Horizontal => Size::new(snapped.width(), grid.line(asked.height())),
            Orientation::Vertical => Size::new(grid.line(asked.width()), snapped.height()),
        };
        canvas.fill(snapped.with_size(size), cx.get(props::COLOR));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        node.set_role(AccessRole::Splitter);
        node.set_orientation(self.0);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
