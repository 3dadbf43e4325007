//! Two panes that the user can resize.

use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::reactive::IntoModel;
use sprezza_toolkit::style::{Align, Flow, StyleName};
use sprezza_toolkit::views::Stack;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt, ViewRef};

use super::divide::Sharing;
use super::handle::handle;

/// Two views with a drag handle between them. It takes the spare space of its row or column.
///
/// On the handle, arrows move it, Home and End go to its limits, and Enter collapses the first pane or
/// restores it. Escape calls off a drag.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let split = signal(0.25);
/// let mut ui = Harness::new(|| {
///     Panes::horizontal(Text::new("Files"), Text::new("Editor")).split(split).min_sizes(120, 240)
/// });
/// ui.get(AccessRole::Splitter, "Resize panes").set_value(50.0);
/// assert_eq!(split.get(), 0.5);
/// ```
#[must_use]
pub struct Panes {
    views: [Element; 2],
    sharing: Sharing,
    element: Element,
}

impl Panes {
    /// The name by which a theme restyles the container of all panes.
    pub const STYLE: StyleName = StyleName::new("panes");
    /// The name by which a theme restyles every drag handle.
    pub const HANDLE_STYLE: StyleName = StyleName::new("drag-handle");

    /// Side by side, with `first` at the start.
    #[track_caller]
    pub fn horizontal(first: impl View, second: impl View) -> Self {
        let sharing = Sharing::new(Axis::Horizontal, 0.5, 0.0);
        Self { views: [first.into_element(), second.into_element()], sharing, element: Element::new() }
    }

    /// `first` over `second`. The panes do not give it a height: it must get one from outside.
    #[track_caller]
    pub fn vertical(first: impl View, second: impl View) -> Self {
        let mut panes = Self::horizontal(first, second);
        panes.sharing.axis = Axis::Vertical;
        panes
    }

    /// The first pane's share of the room, from 0 to 1: a value, a signal or a closure. It is half by
    /// default, and for NaN. The limits bound what shows, and leave the state as it is.
    pub fn split<M>(mut self, split: impl IntoModel<f64, M>) -> Self {
        self.sharing.split = split.into_model();
        self
    }

    /// The least size of each pane. With too little room for both, they share it in this proportion.
    /// What is negative or not finite counts as 0.
    pub fn min_sizes(mut self, first: impl Into<f64>, second: impl Into<f64>) -> Self {
        self.sharing.least = [first.into(), second.into()];
        self
    }

    /// The greatest size of each pane; what is not finite is no limit. Least sizes win over these, and
    /// the first pane takes what is left when both are reached.
    pub fn max_sizes(mut self, first: impl Into<f64>, second: impl Into<f64>) -> Self {
        self.sharing.most = [first.into(), second.into()];
        self
    }

    /// Calls `callback` with each share that the user gives the first pane.
    pub fn on_change(mut self, callback: impl Fn(f64) + 'static) -> Self {
        self.sharing.on_change.push(Box::new(callback));
        self
    }
}

impl View for Panes {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (divide, [first, second]) = (self.sharing.start(), self.views);
        let pane = |view: Element, is_first| Stack::new(view).clip(true).style(divide.pane(is_first));
        let resized = ViewRef::new();
        let first = pane(first, true).role(AccessRole::Pane).reference(resized);
        let children = (first, handle(divide.clone(), resized), pane(second, false));
        Element::new()
            .flow(if divide.axis == Axis::Horizontal { Flow::Row } else { Flow::Column })
            .align(Align::Stretch)
            .style(super::framing())
            .style(Self::STYLE)
            .attach(divide)
            .children(children)
    }
}
