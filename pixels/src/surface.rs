//! The window's pixels.

use fearless_simd::{Level, Simd, dispatch};

use crate::mask::Span;
use crate::{Area, Masks, Stamp, blend};

/// Opaque `0xAARRGGBB` pixels, row by row. Colours are in the same form, premultiplied, and every area
/// must lie inside it.
pub struct Surface<'a> {
    pub(crate) pixels: &'a mut [u32],
    width: usize,
}

impl<'a> Surface<'a> {
    /// Draws in `pixels`, whose rows have this width.
    pub fn new(pixels: &'a mut [u32], width: usize) -> Self {
        Self { pixels, width }
    }

    #[inline]
    pub(crate) fn place(&self, x: i32, y: i32) -> usize {
        y as usize * self.width + x as usize
    }

    #[inline]
    fn run(&mut self, x: i32, y: i32, count: usize) -> &mut [u32] {
        let start = self.place(x, y);
        &mut self.pixels[start..start + count]
    }

    /// Lays a colour over an area.
    pub(crate) fn fill(&mut self, area: Area, color: u32) {
        if !area.is_empty() {
            dispatch!(Level::new(), _ => for y in area.y0..area.y1 {
                blend::flat(self.run(area.x0, y, area.width()), color, u8::MAX);
            });
        }
    }

    /// Lays a colour over what a stamp covers inside `clip`.
    pub(crate) fn stamp(&mut self, masks: &Masks, stamp: &Stamp, clip: Area, color: u32) {
        dispatch!(Level::new(), simd => if stamp.mask.sink > 0 {
            let area = stamp.area().within(clip);
            for y in area.y0..area.y1 {
                masks.mixed(stamp, y, area, #[inline(always)] |x, span| self.blend(simd, Some((x, span)), y, color));
            }
        } else if stamp.is_plain() {
            let area = stamp.area().within(clip);
            for y in area.y0..area.y1 {
                self.blend(simd, masks.covered(stamp, y, area), y, color);
            }
        } else {
            for (y, line) in masks.lines(stamp, clip) {
                self.blend(simd, line.piece(1), y, color);
                self.blend(simd, line.piece(2), y, color);
                self.blend(simd, line.piece(3), y, color);
            }
        });
    }

    #[inline(always)]
    fn blend<S: Simd>(&mut self, simd: S, piece: Option<(i32, Span<'_>)>, y: i32, color: u32) {
        match piece {
            None | Some((_, Span::Flat(_, 0))) => {}
            Some((x, Span::Flat(count, level))) => blend::flat(self.run(x, y, count), color, level),
            Some((x, Span::Varied(count, coverage))) => {
                let start = self.place(x, y);
                blend::varied(simd, &mut self.pixels[start..], color, coverage, count);
            }
        }
    }

    /// Copies an area out, as rows of RGBA.
    pub fn read(&mut self, area: Area, layer: &mut [[u8; 4]]) {
        for (y, row) in (area.y0..area.y1).zip(layer.chunks_exact_mut(area.width().max(1))) {
            let pixels = self.run(area.x0, y, row.len());
            row.iter_mut().zip(pixels).for_each(|(copy, pixel)| *copy = swapped(*pixel).to_le_bytes());
        }
    }

    /// Copies the `part` of it back in.
    pub fn write(&mut self, area: Area, layer: &[[u8; 4]], part: Area) {
        for y in part.y0..part.y1 {
            let row = &layer[(y - area.y0) as usize * area.width() + (part.x0 - area.x0) as usize..];
            let pixels = self.run(part.x0, y, part.width());
            pixels.iter_mut().zip(row).for_each(|(pixel, copy)| *pixel = swapped(u32::from_le_bytes(*copy)));
        }
    }
}

/// Swaps red and blue, and makes the pixel opaque.
#[inline]
fn swapped(pixel: u32) -> u32 {
    0xff00_0000 | pixel & 0xff00 | (pixel & 0xff) << 16 | pixel >> 16 & 0xff
}

/// A surface's pixels as red, green, blue and alpha.
pub fn to_rgba(pixels: &[u32]) -> Vec<[u8; 4]> {
    pixels.iter().map(|pixel| swapped(*pixel).to_le_bytes()).collect()
}
