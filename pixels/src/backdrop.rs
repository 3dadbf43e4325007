//! Clips and fades with no layer to draw into.

use fearless_simd::{Level, dispatch};

use crate::mask::Span;
use crate::{Area, Masks, Stamp, Surface, blend};

/// What lay under the open clips and fades. Drawing straight onto the surface and then mixing this back
/// in gives what a layer would, and a rounded clip need keep only its corners.
#[derive(Default)]
pub struct Backdrop {
    runs: Vec<Run>,
    pixels: Vec<u32>,
    coverage: Vec<u8>,
}

struct Run {
    place: usize,
    count: usize,
    /// How much of the new drawing stays, unless each pixel has its own coverage.
    level: Option<u8>,
}

impl Backdrop {
    /// Where what is kept from now on begins, for [`restore`](Self::restore).
    pub fn mark(&self) -> usize {
        self.runs.len()
    }

    /// Keeps an area, so that what is drawn there can be faded to `opacity`.
    pub fn keep_under(&mut self, surface: &Surface<'_>, area: Area, opacity: u8) {
        if !area.is_empty() {
            (area.y0..area.y1)
                .for_each(|y| self.keep(surface, area.x0, y, Span::Flat(area.width(), opacity)));
        }
    }

    /// Keeps what a stamp leaves of `clip`, so that what is drawn there can be cut to the stamp.
    pub fn keep_around(&mut self, surface: &Surface<'_>, masks: &Masks, stamp: &Stamp, clip: Area) {
        for (y, line) in masks.lines(stamp, clip) {
            (0..5).filter_map(|place| line.piece(place)).for_each(|(x, span)| self.keep(surface, x, y, span));
        }
    }

    fn keep(&mut self, surface: &Surface<'_>, x: i32, y: i32, span: Span<'_>) {
        let (count, level) = match span {
            Span::Flat(_, u8::MAX) => return,
            Span::Flat(count, level) => (count, Some(level)),
            Span::Varied(count, coverage) => {
                self.coverage.extend_from_slice(&coverage[..count]);
                (count, None)
            }
        };
        let place = surface.place(x, y);
        self.pixels.extend_from_slice(&surface.pixels[place..place + count]);
        self.runs.push(Run { place, count, level });
    }

    /// Mixes back in all that was kept since `mark`.
    pub fn restore(&mut self, surface: &mut Surface<'_>, mark: usize) {
        dispatch!(Level::new(), _ => self.mix_back(surface, mark));
    }

    #[inline(always)]
    fn mix_back(&mut self, surface: &mut Surface<'_>, mark: usize) {
        for Run { place, count, level } in self.runs.drain(mark..).rev() {
            let (drawn, first) = (&mut surface.pixels[place..place + count], self.pixels.len() - count);
            match level {
                Some(level) => blend::mix(drawn, &self.pixels[first..], (0..count).map(|_| level)),
                None => blend::mix(
                    drawn,
                    &self.pixels[first..],
                    self.coverage.drain(self.coverage.len() - count..),
                ),
            }
            self.pixels.truncate(first);
        }
    }
}
