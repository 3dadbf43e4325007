//! Icons.
//!
//! An [`IconSource`] that is a name goes through the theme's [`IconSet`] (`set`). What comes out
//! is read (`svg` and `flatten`, or the path reader) into a `drawing`, fitted to the pixels (`fit`), and shared
//! between all the views that show it (`cache`).

mod cache;
mod directional;
mod drawing;
mod fit;
#[cfg(feature = "svg")]
mod flatten;
#[cfg(feature = "svg")]
mod inlay;
mod set;
mod source;
#[cfg(feature = "svg")]
mod svg;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use kurbo::{Affine, Rect, Size};

use self::cache::Prepared;
pub(crate) use self::cache::cached_icons;
use self::drawing::GRID;
pub use self::set::{IconSet, ThemeIcons, icon_set};
pub use self::source::IconSource;
use self::source::Kind;
use crate::event::Event;
use crate::paint::Canvas;
use crate::reactive::{Bind, IntoBind};
use crate::style::{Length, Style, Styled, Value, props, shared};
use crate::tree::{AccessCx, Element, EventCx, PaintCx, View, Widget};

/// An icon, in the inherited colour. Unless given a size it is 24 px, and grows with large text up to
/// 48. Screen readers skip it unless it has a label.
///
/// [`IconSource`] lists what it can show. A name that nothing resolves, and data that cannot be
/// read, draw a crossed box and log one warning.
///
/// ```
/// use sprezza_toolkit::theme::Role;
/// use sprezza_toolkit::views::{Icon, Row};
/// use sprezza_toolkit::{AccessRole, Styled, ViewExt, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     Row::new((
///         Icon::new("check").color(Role::Primary).label("Saved"),
///         Icon::new("M8 5v14l11-7z").size(32),
///     ))
/// });
/// assert_eq!(ui.names(AccessRole::Image), ["Saved"]);
/// ```
#[must_use]
pub struct Icon {
    source: Bind<IconSource>,
    element: Element,
}

impl Icon {
    /// Shows `source`.
    #[track_caller]
    pub fn new<M>(source: impl IntoBind<IconSource, M>) -> Self {
        Self { source: source.into_bind(), element: Element::new() }
    }

    /// Says whether it is flipped right to left, as [`IconSource::directional`] does.
    pub fn directional(self, directional: bool) -> Self {
        Self { source: self.source.map(move |source| source.directional(directional)), ..self }
    }
}

impl View for Icon {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let glyph = Glyph { source: self.source.cached(), shown: None };
        Element::new()
            .style(shared(|| {
                Style::new().size(Value::themed(|theme| Length::Px(GRID * theme.options().icon_scale())))
            }))
            .attach(glyph)
    }
}

struct Glyph {
    source: Bind<IconSource>,
    /// Kept here so that a repaint reads nothing again, however much the cache has dropped.
    shown: Option<Rc<Prepared>>,
}

impl Widget for Glyph {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        // With nothing prepared, painting would call the app: to draw, or to say which icon.
        let is_plain = || self.source.as_fixed().is_some_and(|it| matches!(it.kind, Kind::Data(_)));
        if *event == Event::Exit && self.shown.is_none() && !is_plain() {
            cx.keep_drawing();
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let source = set::resolve(cx.theme(), self.source.get());
        let (grid, room, color) = (cx.grid(), cx.content_rect(), cx.get(props::COLOR));
        let side = grid.round(room.size().min_side());
        if side <= 0.0 {
            return;
        }
        let corner = grid.point(Rect::from_center_size(room.center(), Size::new(side, side)).origin());
        let place = |by_default: bool| {
            let is_flipped = cx.direction().is_rtl() && source.directional.unwrap_or(by_default);
            let flip = Affine::new([-1.0, 0.0, 0.0, 1.0, side, 0.0]);
            Affine::translate(corner.to_vec2()) * if is_flipped { flip } else { Affine::IDENTITY }
        };
        match &source.kind {
            Kind::Closure(draw) => canvas.transformed(place(false), |canvas| draw.0(canvas, side, color)),
            Kind::Data(data) => {
                // At whole scales an icon is left exactly as its designer drew it.
                let pixels = (grid.scale().fract() != 0.0).then(|| (side * grid.scale()).round() as u32);
                self.shown.take_if(|shown| !shown.is_for(data, pixels));
                let shown = self.shown.get_or_insert_with(|| cache::prepare(data, pixels));
                let zoom = side * grid.scale() / GRID;
                let transform = place(shown.directional) * Affine::scale(side / GRID);
                canvas.transformed(transform, |canvas| shown.drawing.paint(canvas, color, zoom));
            }
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
