//! Values that depend on the window's width.

use crate::ambient::window_size;
use crate::reactive::{Bind, IntoBind, Scope, Signal, marker};

/// The width of a view that stands in for the window; see `own_window_class`.
pub(crate) struct OwnWidth(pub Signal<f64>);

/// What breakpoints are measured against here.
fn width() -> f64 {
    Scope::current().context::<OwnWidth>().map_or_else(|| window_size().width, |width| width.0.get())
}

/// A width from which something applies. An app's own enum can be one; so is a plain number.
pub trait Breakpoint: Copy + 'static {
    /// The least width of the window, in logical pixels.
    fn min_width(self) -> f64;
}

impl Breakpoint for f64 {
    fn min_width(self) -> f64 {
        self
    }
}

impl Breakpoint for i32 {
    fn min_width(self) -> f64 {
        self.into()
    }
}

/// Material's classes of window, by width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum WindowClass {
    /// Under 600.
    Compact,
    /// From 600.
    Medium,
    /// From 840.
    Expanded,
    /// From 1200.
    Large,
    /// From 1600.
    ExtraLarge,
}

impl Breakpoint for WindowClass {
    fn min_width(self) -> f64 {
        [0.0, 600.0, 840.0, 1200.0, 1600.0][self as usize]
    }
}

/// The window's present class, or that of the nearest [`own_window_class`](crate::views::own_window_class).
/// It reads a signal, so a closure that calls it follows it.
pub fn window_class() -> WindowClass {
    use WindowClass::{Compact, Expanded, ExtraLarge, Large, Medium};
    let width = width();
    [ExtraLarge, Large, Expanded, Medium]
        .into_iter()
        .find(|class| width >= class.min_width())
        .unwrap_or(Compact)
}

/// A value for each of some widths. Any property takes one, and so does a whole `.style(…)`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Responsive<T> {
    narrowest: T,
    wider: Vec<(f64, T)>,
}

/// A value for the narrowest windows, which [`at`](Responsive::at) replaces in wider ones.
///
/// ```
/// use sprezza_toolkit::style::{Style, Styled, WindowClass, responsive};
/// use sprezza_toolkit::theme::Space;
///
/// let page = Style::new().padding(responsive(Space::Md).at(WindowClass::Expanded, Space::Xl));
/// ```
pub fn responsive<T>(narrowest: T) -> Responsive<T> {
    Responsive { narrowest, wider: Vec::new() }
}

impl<T: Clone> Responsive<T> {
    /// The value from `breakpoint` up to the next one that has a value. They may come in any order.
    pub fn at(mut self, breakpoint: impl Breakpoint, value: T) -> Self {
        self.wider.push((breakpoint.min_width(), value));
        self
    }

    /// The value for the window's present width. Whatever calls this follows it.
    pub fn get(&self) -> T {
        let width = width();
        let reached = self.wider.iter().filter(|(from, _)| width >= *from).max_by(|a, b| a.0.total_cmp(&b.0));
        reached.map_or(&self.narrowest, |(_, value)| value).clone()
    }
}

impl<T: Clone + 'static, U: Into<T> + Clone + 'static> IntoBind<T, marker::Handle> for Responsive<U> {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self.get().into())
    }
}
