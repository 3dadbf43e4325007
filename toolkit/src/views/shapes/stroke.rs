//! The part of an outline that is stroked: trimmed, then dashed.

use kurbo::BezPath;
use smallvec::SmallVec;

use super::contour::{Contour, trace, with_path};
use super::ruler::Ruler;
use crate::paint::MAX_DASHES;

pub(super) struct Pattern {
    /// In shares of the length of all contours.
    pub trim: [f64; 2],
    pub trim_offset: f64,
    /// The lengths of a dash and a gap, in pixels.
    pub dash: [f64; 2],
    pub dash_offset: f64,
}

impl Pattern {
    pub(super) fn apply(&self, contours: &[Contour], path: &mut BezPath) {
        let [start, end] = self.trim.map(|share| share.clamp(0.0, 1.0));
        if end - start >= 1.0 && self.dash[1] <= 0.0 {
            return contours.iter().for_each(|contour| contour.trace(path));
        }
        let rulers =
            SmallVec::<[_; 8]>::from_iter(contours.iter().map(|contour| Ruler::new(&contour.curves)));
        let total: f64 = rulers.iter().map(|ruler| ruler.length).sum();
        let from = if end - start >= 1.0 { 0.0 } else { (start + self.trim_offset).rem_euclid(1.0) };
        let to = from + (end - start);

        let mut passed = 0.0;
        for (contour, ruler) in contours.iter().zip(&rulers).filter(|(_, ruler)| ruler.length > 0.0) {
            let place = |share: f64| ((share * total - passed) / ruler.length).clamp(0.0, 1.0);
            // The second run is what has gone past the end, and come round to the start.
            let runs = [(place(from), place(to)), (place(from - 1.0), place(to - 1.0))];
            let cut = |(from, to)| ruler.cut(from, to);
            let mut add = |from: f64, draw: &dyn Fn(&mut BezPath)| {
                with_path(|piece| {
                    draw(piece);
                    self.add_dashed(piece, from * ruler.length, total, path);
                });
            };
            match runs {
                _ if runs.iter().any(|(from, to)| to - from > 1.0 - 1e-9) => {
                    add(0.0, &|it| contour.trace(it))
                }
                [first, second] if contour.is_closed() && first.1 == 1.0 && second.0 == 0.0 => {
                    add(first.0, &|it| trace(cut(first).chain(cut(second)), it));
                }
                _ => runs.into_iter().for_each(|run| add(run.0, &|it| trace(cut(run), it))),
            }
            passed += ruler.length;
        }
    }

    /// `skipped` is the length that was trimmed off before `piece`, so that dashes stay in place.
    fn add_dashed(&self, piece: &BezPath, skipped: f64, total: f64, path: &mut BezPath) {
        // A dash of no length still needs a direction, to be drawn as a dot.
        let dash = [self.dash[0].max(0.01), self.dash[1]];
        if dash[1] > 0.0 && total / (dash[0] + dash[1]) < MAX_DASHES {
            path.extend(kurbo::dash(
                piece.iter(),
                (self.dash_offset + skipped).rem_euclid(dash[0] + dash[1]),
                &dash,
            ));
        } else {
            path.extend(piece.iter());
        }
    }
}
