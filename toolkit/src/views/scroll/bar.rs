//! Scroll bars. Their boxes are worked out as if the start were on the left.

use kurbo::{Axis, Point, Rect};
use peniko::Color;
use sprezza_theme::{Motion, Role};

use super::Motor;
use crate::paint::Canvas;
use crate::style::{Prop, Style, Styled, props};
use crate::tree::{AccessCx, Cx, EventCx};

const COLOR: Prop<Color> = Prop::effect("scroll-bar-color", Color::TRANSPARENT);
/// A [`Mood`], as a number.
const MOOD_X: Prop<f64> = Prop::effect("scroll-bar-mood-x", 0.0);
const MOOD_Y: Prop<f64> = Prop::effect("scroll-bar-mood-y", 0.0);
const WIDTH: f64 = 6.0;
const HOVERED_WIDTH: f64 = 10.0;
/// Text that is this far from the edge is clear of a bar at rest.
pub(super) const CLEARANCE: f64 = 1.5 * WIDTH + 1.0;
/// The strip along the edge that belongs to the bar.
pub(super) const REACH: f64 = 14.0;
const MIN_LENGTH: f64 = 32.0;

pub(super) fn style() -> Style {
    Style::new().set(COLOR, Role::OnSurfaceVariant)
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mood {
    Resting,
    Hovered,
    Dragged,
}

impl Mood {
    pub(super) fn show(self, cx: &mut EventCx<'_>, axis: Axis) {
        cx.animate(mood(axis), f64::from(self as u8), Motion::FastEffects);
    }
}

fn mood(axis: Axis) -> Prop<f64> {
    if axis == Axis::Vertical { MOOD_Y } else { MOOD_X }
}

/// The key that screen readers know a bar by. Actions on the parts of inner views bubble up too.
pub(super) fn part_key(axis: Axis) -> u32 {
    u32::MAX - u32::from(axis == Axis::Vertical)
}

/// How far round corners reach into each end of the side that a bar runs along. They may be the
/// viewport's own, or those of a card or a sheet around it.
fn corners(cx: &Cx<'_>, axis: Axis) -> [f64; 2] {
    let (tree, is_rtl) = (cx.tree, cx.direction().is_rtl());
    let (mut own, mut reach) = (cx.rect(), [0.0_f64; 2]);
    for id in tree.ancestry(cx.id) {
        // Further out, the corners move against this view.
        if id != cx.id && tree.get(id, props::SCROLLS) {
            break;
        }
        let (outer, round) = (tree.nodes[id].local_box(), tree.shape(id).radii());
        let (left, right, top, bottom) = (own.x0, outer.x1 - own.x1, own.y0, outer.y1 - own.y1);
        let (side, ends) = match (axis, is_rtl) {
            (Axis::Vertical, false) => (right, [(round.top_right, top), (round.bottom_right, bottom)]),
            (Axis::Vertical, true) => (left, [(round.top_left, top), (round.bottom_left, bottom)]),
            (Axis::Horizontal, false) => (bottom, [(round.bottom_left, left), (round.bottom_right, right)]),
            (Axis::Horizontal, true) => (bottom, [(round.bottom_right, right), (round.bottom_left, left)]),
        };
        for (reach, (radius, inset)) in reach.iter_mut().zip(ends) {
            if (0.0..radius).contains(&side) && inset >= 0.0 {
                *reach = reach.max(radius - inset);
            }
        }
        own = own + tree.nodes[id].rect.origin().to_vec2();
    }
    reach
}

#[derive(Clone, Copy)]
pub(super) struct Bar {
    pub axis: Axis,
    track: (f64, f64),
    thumb: (f64, f64),
    /// The side of the viewport that it runs along.
    edge: f64,
}

impl Bar {
    /// `None` if there is nothing to scroll, or no room.
    pub(super) fn of(cx: &Cx<'_>, motor: &Motor, axis: Axis) -> Option<Self> {
        let (limit, length) = (motor.limit(axis), cx.size().get_coord(axis));
        if limit < 1.0 {
            return None;
        }
        // It keeps clear of round corners, and of the other bar.
        let [start, end] = corners(cx, axis).map(|corner| corner.max(WIDTH / 2.0));
        let end = length - if motor.limit(axis.cross()) >= 1.0 { end.max(REACH) } else { end };
        let [before, after] = motor.room(axis);
        let (start, end) = (start + before, end - after);
        let thumb = ((end - start) * length / (length + limit)).max(MIN_LENGTH);
        let first = start + (end - start - thumb) * motor.offset(axis) / limit;
        let edge = cx.size().get_coord(axis.cross());
        let bar = Self { axis, track: (start, end), thumb: (first, first + thumb), edge };
        (thumb < end - start).then_some(bar)
    }

    pub(super) fn is_under(&self, at: Point) -> bool {
        (self.edge - REACH..=self.edge).contains(&at.get_coord(self.axis.cross()))
            && (0.0..=self.track.1 + WIDTH).contains(&at.get_coord(self.axis))
    }

    /// How far along the thumb a point is, if it is on it.
    pub(super) fn grip(&self, at: Point) -> Option<f64> {
        Some(at.get_coord(self.axis) - self.thumb.0).filter(|grip| (0.0..=self.length()).contains(grip))
    }

    pub(super) fn length(&self) -> f64 {
        self.thumb.1 - self.thumb.0
    }

    /// The share of the way that puts the thumb's `grip` at a point.
    pub(super) fn share(&self, at: Point, grip: f64) -> f64 {
        (at.get_coord(self.axis) - grip - self.track.0) / (self.track.1 - self.track.0 - self.length())
    }

    fn rect(&self, cx: &Cx<'_>, (first, last): (f64, f64), width: f64) -> Rect {
        let outer = self.edge - WIDTH / 2.0;
        let rect =
            Rect::from_points(self.axis.pack_point(first, outer - width), self.axis.pack_point(last, outer));
        cx.grid().rect(cx.mirror().transform_rect_bbox(rect))
    }

    pub(super) fn paint(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>) {
        let (mood, color) = (cx.get(mood(self.axis)).clamp(0.0, 2.0), cx.get(COLOR));
        let width = WIDTH + (HOVERED_WIDTH - WIDTH) * mood.min(1.0);
        for (span, alpha) in [(self.track, 0.1 * mood.min(1.0)), (self.thumb, 0.38 + 0.22 * mood)] {
            if alpha > 0.0 {
                let shape = self.rect(cx, span, width).to_rounded_rect(width / 2.0);
                canvas.fill(shape, color.multiply_alpha(alpha as f32));
            }
        }
    }

    /// AT-SPI has no scroll position of a pane, only the value of a bar.
    pub(super) fn describe(&self, cx: &AccessCx<'_>, motor: &Motor) {
        use accesskit::Orientation::{Horizontal, Vertical};
        let (mut bar, rect) =
            (accesskit::Node::new(accesskit::Role::ScrollBar), self.rect(cx, self.track, WIDTH));
        bar.set_orientation(if self.axis == Axis::Vertical { Vertical } else { Horizontal });
        bar.set_bounds(accesskit::Rect::new(rect.x0, rect.y0, rect.x1, rect.y1));
        bar.set_numeric_value(motor.offset(self.axis));
        bar.set_min_numeric_value(0.0);
        bar.set_max_numeric_value(motor.limit(self.axis));
        bar.add_action(accesskit::Action::SetValue);
        cx.add_part(part_key(self.axis), bar);
    }
}
