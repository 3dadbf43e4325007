//! An icon that is ready to paint.

use std::cell::OnceCell;
use std::rc::Rc;

use kurbo::{Affine, BezPath, Rect};
use peniko::{Color, Fill, Gradient};

#[cfg(feature = "svg")]
use super::inlay::Inlay;
use crate::paint::{Canvas, PathMeasures};

/// Drawings are on a square of this side.
pub(super) const GRID: f64 = 24.0;
pub(super) const SQUARE: Rect = Rect::new(0.0, 0.0, GRID, GRID);

/// Filled shapes, from the back to the front. Clones share their paths.
#[derive(Clone)]
pub(super) struct Drawing {
    pub layers: Vec<Layer>,
}

#[derive(Clone)]
pub(super) struct Layer {
    pub path: Rc<BezPath>,
    pub rule: Fill,
    pub ink: Ink,
    pub opacity: f32,
    /// It shows only where all of these overlap.
    pub clips: Vec<Rc<BezPath>>,
    /// Taken at the first paint, after which the path must not change.
    measures: OnceCell<Option<PathMeasures>>,
}

#[derive(Clone)]
#[cfg_attr(not(feature = "svg"), expect(dead_code, reason = "only files have colours of their own"))]
pub(super) enum Ink {
    /// The icon's colour.
    Current,
    Solid(Color),
    /// With the transform that puts it on the grid. It is always filled by the non-zero rule.
    Gradient(Rc<(Gradient, Affine)>),
    /// It places itself, and the path is only its outline.
    #[cfg(feature = "svg")]
    Picture(Rc<Inlay>),
}

impl Drawing {
    pub(super) fn of(path: BezPath) -> Self {
        Self { layers: vec![Layer::new(Rc::new(path), Fill::NonZero, Ink::Current, 1.0, Vec::new())] }
    }

    /// `zoom` is in device pixels to a grid unit.
    pub(super) fn paint(&self, canvas: &mut Canvas<'_>, color: Color, zoom: f64) {
        self.layers.iter().for_each(|layer| layer.paint(canvas, color, zoom, &layer.clips));
    }
}

impl Layer {
    pub(super) fn new(
        path: Rc<BezPath>,
        rule: Fill,
        ink: Ink,
        opacity: f32,
        clips: Vec<Rc<BezPath>>,
    ) -> Self {
        Self { path, rule, ink, opacity, clips, measures: OnceCell::new() }
    }

    fn fill(&self, canvas: &mut Canvas<'_>, color: Color) {
        if let Some(measures) = *self.measures.get_or_init(|| PathMeasures::of(&self.path, self.rule)) {
            canvas.fill_shared(&self.path, self.rule, measures, color);
        }
    }

    pub(super) fn bytes(&self) -> usize {
        let path = size_of_val(self.path.elements());
        match &self.ink {
            #[cfg(feature = "svg")]
            Ink::Picture(inlay) => path + inlay.bytes(),
            _ => path,
        }
    }

    #[cfg_attr(
        not(feature = "svg"),
        allow(clippy::only_used_in_recursion, reason = "only pictures need the zoom")
    )]
    fn paint(&self, canvas: &mut Canvas<'_>, color: Color, zoom: f64, clips: &[Rc<BezPath>]) {
        if let [clip, rest @ ..] = clips {
            return canvas.clipped(&**clip, |canvas| self.paint(canvas, color, zoom, rest));
        }
        // A file's own colours fade with the icon's, so that it looks disabled when its control is.
        let alpha = self.opacity * color.components[3];
        match &self.ink {
            Ink::Current => self.fill(canvas, color.with_alpha(alpha)),
            Ink::Solid(own) => self.fill(canvas, own.with_alpha(alpha)),
            #[cfg(feature = "svg")]
            Ink::Picture(inlay) => inlay.paint(canvas, zoom, alpha),
            Ink::Gradient(placed) => {
                // A brush has no transform of its own, so the path goes to the gradient's space.
                let (gradient, transform) = &**placed;
                let path = transform.inverse() * &*self.path;
                let gradient = gradient.clone().multiply_alpha(alpha.clamp(0.0, 1.0));
                canvas.transformed(*transform, |canvas| canvas.fill(path, gradient));
            }
        }
    }
}
