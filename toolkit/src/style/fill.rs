//! A colour or a gradient, as numbers that move.

use std::f64::consts::TAU;

use kurbo::{Affine, Point, Rect, Vec2};
use peniko::{Color, Extend};

use crate::ambient::Direction;
use crate::buffer::Buffer;
use crate::motion::{Animatable, Numbers, mix};
use crate::paint::Brush;

/// A colour or a gradient, as a property holds it at one moment. A colour, a colour token and a
/// [`Gradient`](super::Gradient) all set such a property.
///
/// ```
/// use sprezza_toolkit::style::{Fill, Gradient, Prop, Styled};
/// use sprezza_toolkit::{theme::Role, views::Drawing};
///
/// const SKY: Prop<Fill> = Prop::effect("sky", Fill::NONE);
///
/// let sky = Drawing::new(|cx, canvas| canvas.fill(cx.rect(), cx.get(SKY).brush(cx.rect(), cx.direction())))
///     .set(SKY, Gradient::radial([Role::Tertiary, Role::Primary]));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Fill {
    mean: Color,
    ramp: Option<Ramp>,
}

#[derive(Clone, Debug, PartialEq)]
struct Ramp {
    /// How much it is of each [`Kind`].
    kinds: [f64; 3],
    geometry: Geometry,
    /// At least two, in order.
    stops: Buffer<Stop>,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Linear,
    Radial,
    Sweep,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Geometry {
    pub start: Point,
    pub end: Point,
    pub center: Point,
    pub radius: f64,
    pub angle: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Stop {
    pub offset: f64,
    /// Premultiplied, so that nothing turns grey on its way to transparent.
    pub color: [f64; 4],
}

impl Geometry {
    pub(super) const DEFAULT: Self = Self {
        start: Point::new(0.0, 0.5),
        end: Point::new(1.0, 0.5),
        center: Point::new(0.5, 0.5),
        radius: 1.0,
        angle: 0.0,
    };

    /// The ends of a linear gradient in a box at the origin, turned about their middle.
    fn line(&self, width: f64, height: f64) -> (Point, Point) {
        let place = Affine::scale_non_uniform(width, height);
        let (start, end) = (place * self.start, place * self.end);
        let extent = |angle: f64| (width * angle.cos()).abs() + (height * angle.sin()).abs();
        let heading = (end - start).atan2();
        let turned = heading + self.angle.to_radians();
        let half = Vec2::from_angle(turned) * (start.distance(end) * extent(turned) / extent(heading) / 2.0);
        (start.midpoint(end) - half, start.midpoint(end) + half)
    }
}

impl Fill {
    /// Draws nothing.
    pub const NONE: Self = Self::plain(Color::TRANSPARENT);

    const fn plain(mean: Color) -> Self {
        Self { mean, ramp: None }
    }

    pub(super) fn gradient(kind: Kind, geometry: Geometry, mut stops: Buffer<Stop>) -> Self {
        stops.sort_by(|a, b| a.offset.total_cmp(&b.offset));
        let mut kinds = [0.0; 3];
        kinds[kind as usize] = 1.0;
        Self::of(Color::from_numbers(&mean(&stops)), Ramp { kinds, geometry, stops })
    }

    fn of(mean: Color, ramp: Ramp) -> Self {
        let varies = ramp.stops.iter().any(|stop| stop.color != ramp.stops[0].color);
        Self { mean, ramp: varies.then_some(ramp) }
    }

    /// The colour, or the mean colour of a gradient.
    pub fn color(&self) -> Color {
        self.mean
    }

    /// What to draw with, for a gradient that is laid over `area`.
    pub fn brush(&self, area: Rect, direction: Direction) -> Brush {
        self.faded_brush(area, direction, 1.0)
    }

    pub(crate) fn faded_brush(&self, area: Rect, direction: Direction, opacity: f64) -> Brush {
        let opacity = opacity.clamp(0.0, 1.0) as f32;
        let ramp = self.ramp.as_ref().filter(|_| opacity > 0.0 && area.is_finite());
        let gradient = ramp.and_then(|ramp| ramp.laid_over(area.abs(), direction, self.mean, opacity));
        gradient.unwrap_or_else(|| self.mean.multiply_alpha(opacity).into())
    }
}

impl Ramp {
    /// `None` if it has no length, which the back ends would draw differently.
    fn laid_over(&self, area: Rect, direction: Direction, mean: Color, opacity: f32) -> Option<Brush> {
        let (geometry, size) = (&self.geometry, area.size());
        let start_edge = if direction.is_rtl() { area.x1 } else { area.x0 };
        let place = |at: Point| Point::new(start_edge + direction.sign() * at.x, area.y0 + at.y);
        let center = place(Point::new(geometry.center.x * size.width, geometry.center.y * size.height));

        let mut kinds = [Kind::Linear, Kind::Radial, Kind::Sweep].map(|it| (self.kinds[it as usize], it));
        kinds.sort_by(|a, b| b.0.total_cmp(&a.0));
        let gradient = match kinds[0].1 {
            Kind::Linear => {
                let (start, end) = geometry.line(size.width, size.height);
                (start.distance(end) > 0.01)
                    .then(|| peniko::Gradient::new_linear(place(start), place(end)))?
            }
            Kind::Radial => {
                let radius = geometry.radius * size.to_vec2().hypot() / 2.0;
                peniko::Gradient::new_radial(center, radius.max(0.01) as f32)
            }
            Kind::Sweep => {
                let start = (geometry.angle - 90.0).to_radians().rem_euclid(TAU);
                peniko::Gradient::new_sweep(center, start as f32, (start + TAU) as f32)
                    .with_extend(Extend::Repeat)
            }
        };

        // The kind in the lead shows, and is flat at the moment when another overtakes it.
        let (flatness, mean) = (1.0 - (kinds[0].0 - kinds[1].0).min(1.0), mean.to_numbers());
        let stops = to_both_ends(&self.stops).map(|mut stop| {
            mix(&mut stop.color, &mean, flatness);
            peniko::ColorStop::from((
                stop.offset as f32,
                Color::from_numbers(&stop.color).multiply_alpha(opacity),
            ))
        });
        Some(Brush::gradient(gradient, stops))
    }

    /// Adds stops that change nothing until there are as many as `other` has, each at the offset of
    /// `other` that is furthest from any here.
    fn pad(&mut self, other: &[Stop]) {
        while self.stops.len() < other.len() {
            let next = |offset: f64| self.stops.partition_point(|stop| stop.offset <= offset);
            let around = |offset: f64| {
                (self.stops[next(offset).max(1) - 1], self.stops[next(offset).min(self.stops.len() - 1)])
            };
            let gap = |offset: f64| {
                let (before, after) = around(offset);
                (offset - before.offset).abs().min((after.offset - offset).abs())
            };
            let offsets = other.iter().map(|stop| stop.offset);
            let offset = offsets.max_by(|a, b| gap(*a).total_cmp(&gap(*b))).unwrap_or(0.0);
            let ((before, after), place) = (around(offset), next(offset));
            let mut color = before.color;
            if after.offset > before.offset {
                mix(&mut color, &after.color, (offset - before.offset) / (after.offset - before.offset));
            }
            self.stops.insert(place, Stop { offset, color });
        }
    }

    /// The same geometry and offsets in one colour.
    fn in_one(&self, color: Color) -> Self {
        let (mut plain, color) = (self.clone(), Animatable::from_numbers(&color.to_numbers()));
        plain.stops.iter_mut().for_each(|stop| stop.color = color);
        plain
    }
}

/// The stops, with the first and last colours carried on to 0 and 1. The GPU does not do that itself.
fn to_both_ends(stops: &[Stop]) -> impl Iterator<Item = Stop> + Clone {
    let at =
        |offset, stop: Option<&Stop>| stop.filter(|it| it.offset != offset).map(|it| Stop { offset, ..*it });
    at(0.0, stops.first()).into_iter().chain(stops.iter().copied()).chain(at(1.0, stops.last()))
}

fn mean(stops: &[Stop]) -> [f64; 4] {
    let spans = to_both_ends(stops).zip(to_both_ends(stops).skip(1));
    spans.fold([0.0; 4], |sum, (a, b)| {
        std::array::from_fn(|i| sum[i] + a.color[i].midpoint(b.color[i]) * (b.offset - a.offset))
    })
}

/// The first four numbers are those of the mean colour, and a plain colour has no more. So one
/// property can be read as a `Fill` or as a `Color`.
impl Animatable for Fill {
    fn to_numbers(&self) -> Numbers {
        let mean = self.mean.to_numbers();
        let Some(ramp) = &self.ramp else { return mean };
        let Geometry { start, end, center, radius, angle } = ramp.geometry;
        let geometry = [start.x, start.y, end.x, end.y, center.x, center.y, radius, angle];
        let stops = ramp.stops.iter().flat_map(|stop| [stop.offset].into_iter().chain(stop.color));
        mean.iter().copied().chain(ramp.kinds).chain(geometry).chain(stops).collect()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        let mean = Color::from_numbers(numbers);
        let Some((&[_, _, _, _, linear, radial, sweep, x0, y0, x1, y1, x, y, radius, angle], stops)) =
            numbers.split_first_chunk()
        else {
            return Self::plain(mean);
        };
        let (start, end, center) = (Point::new(x0, y0), Point::new(x1, y1), Point::new(x, y));
        // A spring may carry a stop past its neighbour.
        let stops = stops.as_chunks::<5>().0.iter().scan(0.0, |least: &mut f64, &[offset, color @ ..]| {
            *least = least.max(offset).min(1.0);
            Some(Stop { offset: *least, color })
        });
        let geometry = Geometry { start, end, center, radius, angle };
        Self::of(mean, Ramp { kinds: [linear, radial, sweep], geometry, stops: stops.collect() })
    }

    fn align(from: &mut Numbers, to: &mut Numbers) {
        let (mut a, mut b) = (Self::from_numbers(from), Self::from_numbers(to));
        // Numbers that stay as they are keep their velocity.
        let mut rewrite = [true, true];
        match (&mut a.ramp, &mut b.ramp) {
            (Some(a), Some(b)) => {
                rewrite = [a.stops.len() < b.stops.len(), b.stops.len() < a.stops.len()];
                a.pad(&b.stops);
                b.pad(&a.stops);
            }
            (Some(ramp), plain @ None) => (*plain, rewrite[0]) = (Some(ramp.in_one(b.mean)), false),
            (plain @ None, Some(ramp)) => (*plain, rewrite[1]) = (Some(ramp.in_one(a.mean)), false),
            (None, None) => rewrite = [from.len() > 4, to.len() > 4],
        }
        for ((numbers, fill), _) in [(from, a), (to, b)].into_iter().zip(rewrite).filter(|(_, it)| *it) {
            *numbers = fill.to_numbers();
        }
    }
}
