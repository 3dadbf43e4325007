//! What one frame hands to a back end.

use std::ops::Range;
use std::rc::Rc;

use kurbo::{Affine, Rect, RoundedRect};
use peniko::Color;

use super::DisplayList;

/// The parts of the window to redraw, each with just the drawing that touches it.
pub(crate) struct Scene {
    /// In device pixels.
    pub size: (u16, u16),
    pub scale: f64,
    /// Opaque.
    pub background: Color,
    /// Rectangles of whole device pixels, and their share of `steps`.
    pub regions: Vec<(Rect, Range<usize>)>,
    pub steps: Vec<Step>,
}

/// Transforms lead from a node's coordinates to device pixels.
pub(crate) enum Step {
    /// The last is the part of its height in the window that is motion, which text must not round away.
    Draw(Rc<DisplayList>, Range<usize>, Affine, f64),
    PushClip(RoundedRect, Affine),
    PopClip,
    /// Starts a group that is faded as one. The rectangle holds it, in device pixels.
    PushFade(f32, Rect),
    PopFade,
}

impl Default for Scene {
    fn default() -> Self {
        Self { size: (0, 0), scale: 1.0, background: Color::WHITE, regions: Vec::new(), steps: Vec::new() }
    }
}

impl Scene {
    /// Also lets go of the display lists, so that they can be recorded again in place.
    pub(crate) fn clear(&mut self) {
        self.regions.clear();
        self.steps.clear();
    }
}
