//! A view that stands in for the window, as far as breakpoints go.

use super::Show;
use crate::reactive::{Scope, Signal, memo, signal};
use crate::style::{Flow, Length, OwnWidth, Styled};
use crate::tree::{ArrangeCx, Element, View, Widget};

/// Builds `view` where [`window_class`](crate::style::window_class) and
/// [`responsive`](crate::style::responsive) follow the width that it is given, and not the window's.
/// Popups and dialogs inside it see that class too, and still lie over the whole window.
///
/// It takes the spare width of its parent. `view` is built once that is known, so that it starts in
/// the right form; a parent that is only as wide as its content has none to give.
///
/// ```
/// use sprezza_toolkit::views::{Column, Text, own_window_class};
/// use sprezza_toolkit::{AccessRole, Styled, style::window_class, testing::Harness};
///
/// let class = || Text::new(|| format!("{:?}", window_class()));
/// let mut ui = Harness::new(|| Column::new((class(), own_window_class(class).width(360))));
/// assert_eq!(ui.names(AccessRole::Label), ["Medium", "Compact"]);
/// ```
#[track_caller]
pub fn own_window_class<V: View>(view: impl Fn() -> V + 'static) -> Element {
    let width = signal(0.0);
    let inside = move || {
        // Each view that `Show` builds has a scope to itself.
        Scope::current().provide(OwnWidth(width));
        view()
    };
    Element::new()
        .flow(Flow::Stack)
        .width(Length::Stretch)
        .min_width(0)
        .attach(Gauge(width))
        .children(Show::when(memo(move || width.get() > 0.0), inside))
}

struct Gauge(Signal<f64>);

impl Widget for Gauge {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        // A view that has closed to nothing keeps its content as it was.
        let width = cx.content_rect().width();
        if width > 0.0 {
            self.0.set_if_changed(width);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
