//! The parts of the window that must be redrawn.

use kurbo::Rect;

/// Each rectangle costs a walk of the tree and a run of the rasteriser, so there are few.
const MAX_RECTS: usize = 8;
/// What that costs, in pixels that could be redrawn instead.
const RECT_COST: f64 = 4096.0;

/// A few rectangles of whole device pixels.
#[derive(Default)]
pub(crate) struct Damage {
    window: Rect,
    rects: Vec<Rect>,
}

impl Damage {
    /// Damages all of a window of this size.
    pub(crate) fn reset(&mut self, window: Rect) {
        self.window = window;
        self.add_all();
    }

    pub(crate) fn add_all(&mut self) {
        self.rects.clear();
        self.add(self.window);
    }

    pub(crate) fn add(&mut self, rect: Rect) {
        // Anti-aliasing and hinting reach up to a pixel beyond the geometry.
        let mut rect = rect.inflate(1.0, 1.0).expand().intersect(self.window);
        if rect.area() <= 0.0 || self.rects.iter().any(|known| known.contains_rect(rect)) {
            return;
        }
        loop {
            let waste = |known: &Rect| known.union(rect).area() - known.area() - rect.area();
            let cheapest = self.rects.iter().map(waste).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
            match cheapest {
                Some((place, waste)) if waste < RECT_COST || self.rects.len() == MAX_RECTS => {
                    rect = rect.union(self.rects.swap_remove(place));
                }
                _ => break,
            }
        }
        self.rects.push(rect);
        if self.rects.iter().map(Rect::area).sum::<f64>() > 0.85 * self.window.area() {
            self.rects.clear();
            self.rects.push(self.window);
        }
    }

    /// Whether there is no point in adding more.
    pub(crate) fn is_full(&self) -> bool {
        self.rects.first() == Some(&self.window)
    }

    pub(crate) fn rects(&self) -> &[Rect] {
        &self.rects
    }

    pub(crate) fn clear(&mut self) {
        self.rects.clear();
    }
}
