//! An icon, drawn as a path.

use std::rc::Rc;

use kurbo::{Affine, BezPath, Rect, Size};

use crate::paint::Canvas;
use crate::reactive::{Bind, IntoBind};
use crate::style::{Style, Styled, props, shared};
use crate::tree::{AccessCx, Element, PaintCx, View, Widget};

/// Path data is drawn on a square of this side.
const GRID: f64 = 24.0;

/// What an [`Icon`] shows: SVG path data on a 24 × 24 grid, such as one of the icon constants.
#[derive(Clone, Debug, PartialEq)]
pub struct IconSource(Rc<str>);

impl From<&str> for IconSource {
    fn from(data: &str) -> Self {
        Self(data.into())
    }
}

/// An icon, 24 px unless given a size, in the inherited colour. Screen readers skip it unless it
/// has a label.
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
}

impl View for Icon {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let glyph = Glyph { source: self.source.cached(), parsed: None };
        Element::new().style(shared(|| Style::new().size(GRID))).widget(glyph)
    }
}

struct Glyph {
    source: Bind<IconSource>,
    parsed: Option<(IconSource, BezPath)>,
}

impl Widget for Glyph {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let source = self.source.get();
        if self.parsed.as_ref().is_none_or(|(known, _)| *known != source) {
            let path = BezPath::from_svg(&source.0)
                .inspect_err(|error| log::warn!("an icon is not path data: {error}"));
            self.parsed = Some((source, path.unwrap_or_default()));
        }
        let Some((_, path)) = &self.parsed else { return };
        let side = cx.grid().round(cx.content_rect().size().min_side());
        let corner = cx
            .grid()
            .point(Rect::from_center_size(cx.content_rect().center(), Size::new(side, side)).origin());
        let place = Affine::translate(corner.to_vec2()) * Affine::scale(side / GRID);
        canvas.transformed(place, |canvas| canvas.fill(path, cx.get(props::COLOR)));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
