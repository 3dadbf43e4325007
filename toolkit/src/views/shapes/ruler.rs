//! Finds places along a run of curves by distance.

use kurbo::{CubicBez, ParamCurve, ParamCurveArclen, Point};

use super::contour::span;
use crate::buffer::Buffer;

/// Lengths are right to within this share of a curve's size.
const ACCURACY: f64 = 1e-6;

/// Measures a run of at least one curve. Places on it are shares of its length, from 0 to 1.
pub(super) struct Ruler<'a> {
    curves: &'a [CubicBez],
    /// Where each curve ends.
    pub ends: Buffer<f64>,
    pub length: f64,
}

impl<'a> Ruler<'a> {
    pub(super) fn new(curves: &'a [CubicBez]) -> Self {
        let mut length = 0.0;
        let mut ends = Buffer::from_iter(curves.iter().map(|curve| {
            length += curve.arclen(accuracy(curve));
            length
        }));
        for (index, end) in ends.iter_mut().enumerate() {
            *end = if length > 0.0 { *end / length } else { (index + 1) as f64 / curves.len() as f64 };
        }
        Self { curves, ends, length }
    }

    /// How much of one curve's length comes before `place`.
    pub(super) fn within(&self, index: usize, place: f64) -> f64 {
        let start = if index == 0 { 0.0 } else { self.ends[index - 1] };
        let length = self.ends[index] - start;
        if length > 0.0 { ((place - start) / length).clamp(0.0, 1.0) } else { 0.0 }
    }

    fn curve_at(&self, place: f64) -> usize {
        self.ends.partition_point(|end| *end < place).min(self.ends.len() - 1)
    }

    /// The point at `place`, as if each curve were drawn at an even pace.
    pub(super) fn point_near(&self, place: f64) -> Point {
        let index = self.curve_at(place);
        self.curves[index].eval(self.within(index, place))
    }

    /// The joint between curves that is within `reach` of `place`, or else `place`.
    pub(super) fn snap(&self, place: f64, reach: f64) -> f64 {
        let joints = self.ends.iter().copied().chain([0.0]).filter(|joint| (joint - place).abs() < reach);
        joints.min_by(|a, b| (a - place).abs().total_cmp(&(b - place).abs())).unwrap_or(place)
    }

    /// The curves from one place to a later one.
    pub(super) fn cut(&self, from: f64, to: f64) -> impl Iterator<Item = CubicBez> {
        (self.curve_at(from)..=self.curve_at(to)).filter_map(move |index| {
            let curve = self.curves[index];
            let [start, end] = [from, to].map(|place| match self.within(index, place) {
                share @ (0.0 | 1.0) => share,
                share => curve.inv_arclen(share * curve.arclen(accuracy(&curve)), accuracy(&curve)),
            });
            (start < end).then(|| curve.subsegment(start..end))
        })
    }
}

fn accuracy(curve: &CubicBez) -> f64 {
    (span(curve) * ACCURACY).max(1e-12)
}
