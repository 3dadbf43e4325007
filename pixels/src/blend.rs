//! Arithmetic on runs of `0xAARRGGBB` pixels. It rounds as Vello does, so both give the same picture.
//!
//! All of it is inlined into callers that are compiled for each kind of SIMD.

use fearless_simd::prelude::*;
use fearless_simd::{u8x16, u16x32, u32x16};

/// Every other byte, which leaves each channel room to be multiplied.
const LANES: u32 = 0x00ff_00ff;
/// How many pixels are blended at a time.
const CHUNK: usize = 16;

/// The sum of two pixels, each weighted out of 255.
#[inline(always)]
fn weigh(one: u32, weight: u32, other: u32, other_weight: u32) -> u32 {
    let half = |shift: u32| (one >> shift & LANES) * weight + (other >> shift & LANES) * other_weight + LANES;
    half(0) >> 8 & LANES | half(8) & !LANES
}

/// How much of the backdrop shows through a premultiplied colour.
#[inline(always)]
fn clearness(color: u32, coverage: u32) -> u32 {
    let product = (color >> 24) * coverage;
    255 - ((product + (product >> 8) + 1) >> 8)
}

/// Lays a premultiplied colour over pixels that it covers equally.
#[inline(always)]
pub(crate) fn flat(pixels: &mut [u32], color: u32, coverage: u8) {
    match clearness(color, coverage.into()) {
        0 => pixels.fill(color),
        clear => pixels.iter_mut().for_each(|pixel| *pixel = weigh(*pixel, clear, color, coverage.into())),
    }
}

/// The same for `count` pixels, each with its own coverage. Where both slices go on past them, a last
/// whole chunk is blended with no coverage there, which is quicker than going one by one.
#[inline(always)]
pub(crate) fn varied<S: Simd>(simd: S, pixels: &mut [u32], color: u32, coverage: &[u8], count: usize) {
    let mut done = 0;
    while done < count {
        let (Some(chunk), Some(covered)) = (pixels[done..].first_chunk_mut(), coverage[done..].first_chunk())
        else {
            for (pixel, coverage) in pixels[done..].iter_mut().zip(&coverage[done..count]) {
                *pixel = weigh(*pixel, clearness(color, (*coverage).into()), color, (*coverage).into());
            }
            return;
        };
        let wanted = &FIRST[CHUNK - (count - done).min(CHUNK)..][..CHUNK];
        over(simd, chunk, color, u8x16::simd_from(simd, *covered) & u8x16::from_slice(simd, wanted));
        done += CHUNK;
    }
}

/// A window onto this picks the first so many of a chunk.
const FIRST: &[u8] = [[u8::MAX; CHUNK], [0; CHUNK]].as_flattened();

/// [`weigh`] and [`clearness`] for a chunk, with two channels in each pair of lanes.
#[inline(always)]
fn over<S: Simd>(simd: S, pixels: &mut [u32; CHUNK], color: u32, coverage: u8x16<S>) {
    let (first, second) = coverage.widen();
    let (first, second) = first.combine(second).widen();
    let single = first.combine(second);
    let coverage: u16x32<S> = (single | single << 16).bitcast();
    let product = coverage * (color >> 24) as u16;
    let clear = u16x32::splat(simd, 255) - ((product + (product >> 8) + 1) >> 8);
    let under: u16x32<S> = u32x16::simd_from(simd, *pixels).bitcast();
    let color: u16x32<S> = u32x16::splat(simd, color).bitcast();
    let low = ((under & 255) * clear + (color & 255) * coverage + 255) >> 8;
    let high = ((under >> 8) * clear + (color >> 8) * coverage + 255) & 0xff00;
    (low | high).bitcast::<u32x16<S>>().store_slice(pixels);
}

/// Keeps that share of each pixel, and takes the rest from `backdrop`.
#[inline(always)]
pub(crate) fn mix(pixels: &mut [u32], backdrop: &[u32], kept: impl Iterator<Item = u8>) {
    for ((pixel, old), kept) in pixels.iter_mut().zip(backdrop).zip(kept) {
        *pixel = weigh(*pixel, kept.into(), *old, (!kept).into());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn varied(pixels: &mut [u32], color: u32, coverage: &[u8], count: usize) {
        fearless_simd::dispatch!(fearless_simd::Level::new(), simd => super::varied(simd, pixels, color, coverage, count));
    }

    #[test]
    fn a_last_whole_chunk_leaves_the_pixels_past_the_count_alone() {
        for count in 0..=17 {
            let mut pixels = [0xff12_3456; 20];
            varied(&mut pixels, 0xffab_cdef, &[255; 20], count);
            assert_eq!(
                pixels,
                std::array::from_fn(|place| if place < count { 0xffab_cdef } else { 0xff12_3456 })
            );
        }
    }

    #[test]
    fn every_way_to_blend_agrees_with_real_numbers_and_stays_opaque() {
        let under = [255, 200, 1, 255];
        for (alpha, coverage) in
            (0..=255_u8).flat_map(|alpha| (0..=255_u8).map(move |coverage| (alpha, coverage)))
        {
            let color = [alpha, alpha, alpha / 2, 0];
            let [mut one, mut other] = [[u32::from_be_bytes(under); CHUNK + 1]; 2];
            flat(&mut one, u32::from_be_bytes(color), coverage);
            varied(&mut other, u32::from_be_bytes(color), &[coverage; CHUNK + 1], CHUNK + 1);
            assert_eq!((one, one[0] >> 24), (other, 255));
            let share = f64::from(coverage) / 255.0;
            for ((found, under), color) in one[0].to_be_bytes().into_iter().zip(under).zip(color) {
                let exact =
                    f64::from(under) * (1.0 - f64::from(alpha) / 255.0 * share) + f64::from(color) * share;
                assert!(
                    (f64::from(found) - exact).abs() < 2.0,
                    "{alpha} at {coverage}: {found}, not {exact}"
                );
            }
        }
    }
}
