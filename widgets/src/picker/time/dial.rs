//! The clock face and its hand.

use std::cell::Cell;

use sprezza_toolkit::event::{Action, Event, Key, Pointer, PointerButton, PointerId, State};
use sprezza_toolkit::kurbo::{Circle, Line, Point, Rect, Stroke, Vec2};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Memo, memo};
use sprezza_toolkit::style::{Style, props};
use sprezza_toolkit::text::Paragraph;
use sprezza_toolkit::theme::{Color, Motion};
use sprezza_toolkit::views::DRAG_SLOP;
use sprezza_toolkit::{
    AccessCx, AccessRole, Cx, Element, EventCx, PaintCx, Styled, ViewExt, Widget, accesskit,
};

use super::clock::{Clock, Unit};
use super::look::{
    self, ANGLE, DOT, HAND_COLOR, HANDLE, HUB, INNER_RING, MINUTES, ON_HAND_COLOR, OUTER_RING, REACH, TRACK,
};
use crate::picker::panel::family;

pub(super) fn view(clock: Clock) -> Element {
    let last = Cell::new(None::<f64>);
    let angle = memo(move || {
        let wanted = match clock.unit.get() {
            Unit::Hour => 30.0 * f64::from(clock.get(Unit::Hour) % 12),
            Unit::Minute => 6.0 * f64::from(clock.get(Unit::Minute)),
        };
        // Whole turns are added or taken away, so that the hand goes the short way.
        let angle = last.get().map_or(wanted, |last| wanted + 360.0 * ((last - wanted) / 360.0).round());
        last.set(Some(angle));
        angle
    });
    let pose = move || {
        let is_minutes = clock.unit.get() == Unit::Minute;
        let is_inner = !is_minutes && clock.is_24() && clock.is_pm();
        Style::new()
            .set(ANGLE, angle.get())
            .set(REACH, if is_inner { INNER_RING } else { OUTER_RING })
            .set(MINUTES, f64::from(is_minutes))
            .set(DOT, f64::from(is_minutes && clock.get(Unit::Minute) % 5 != 0))
    };
    Element::new()
        .style(look::dial())
        .style(family())
        .style(pose)
        .transition_for([ANGLE, REACH], Motion::DefaultSpatial)
        .attach(Face { labels: memo(move || labels(clock)), shaped: Vec::new() })
        .attach(Hand { clock, grip: None })
        .focusable(true)
}

/// From the centre to a place on the face.
fn towards(degrees: f64, reach: f64) -> Vec2 {
    Vec2::from_angle((degrees - 90.0).to_radians()) * reach
}

#[derive(PartialEq)]
struct Label {
    text: String,
    unit: Unit,
    place: Vec2,
}

fn labels(clock: Clock) -> Vec<Label> {
    clock.locale.with(|it| {
        let label = |unit, step: i8, number: i8, width, reach| Label {
            text: it.locale.number(number, width),
            unit,
            place: towards(30.0 * f64::from(step), reach),
        };
        let hours = (0..if it.is_24 { 24 } else { 12 }).map(|hour| match hour {
            0 if it.is_24 => label(Unit::Hour, 0, 0, 2, OUTER_RING),
            0 => label(Unit::Hour, 0, 12, 1, OUTER_RING),
            _ => label(Unit::Hour, hour, hour, 1, if hour < 12 { OUTER_RING } else { INNER_RING }),
        });
        hours.chain((0..12).map(|step| label(Unit::Minute, step, 5 * step, 2, OUTER_RING))).collect()
    })
}

/// Draws all of the dial in one node. A number changes colour just where the handle is over it.
struct Face {
    labels: Memo<Vec<Label>>,
    shaped: Vec<Paragraph>,
}

impl Face {
    /// Those within `near` of `around`.
    fn paint_labels(&mut self, cx: &Cx<'_>, canvas: &mut Canvas<'_>, color: Color, around: Point, near: f64) {
        let minutes = cx.get(MINUTES).clamp(0.0, 1.0);
        self.labels.with(|labels| {
            for (label, shaped) in labels.iter().zip(&mut self.shaped) {
                let opacity = if label.unit == Unit::Minute { minutes } else { 1.0 - minutes };
                let centre = cx.rect().center() + label.place;
                if opacity > 0.0 && centre.distance(around) < near {
                    let area = Rect::from_center_size(centre, (HANDLE, HANDLE));
                    shaped.paint(canvas, area, color.multiply_alpha(opacity as f32));
                }
            }
        });
    }
}

impl Widget for Face {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let format = cx.text_format();
        self.labels.with(|labels| {
            self.shaped.resize_with(labels.len(), Paragraph::new);
            labels
                .iter()
                .zip(&mut self.shaped)
                .for_each(|(label, shaped)| shaped.set(&label.text, format.clone()));
        });
        let (centre, hand, on_hand) = (cx.rect().center(), cx.get(HAND_COLOR), cx.get(ON_HAND_COLOR));
        let handle = Circle::new(handle_of(cx), HANDLE / 2.0);
        self.paint_labels(cx, canvas, cx.get(props::COLOR), centre, f64::INFINITY);
        canvas.stroke(Line::new(centre, handle.center), &Stroke::new(TRACK), hand);
        canvas.fill(Circle::new(centre, HUB / 2.0), hand);
        canvas.fill(handle, hand);
        canvas.clipped(handle, |canvas| self.paint_labels(cx, canvas, on_hand, handle.center, HANDLE));
        canvas.fill(Circle::new(handle.center, TRACK), on_hand.multiply_alpha(cx.get(DOT) as f32));
    }
}

fn handle_of(cx: &Cx<'_>) -> Point {
    cx.rect().center() + towards(cx.get(ANGLE), cx.get(REACH))
}

/// Moves the hand by pointer, key and screen reader. A clock is not mirrored right to left.
struct Hand {
    clock: Clock,
    grip: Option<Grip>,
}

#[derive(Clone, Copy)]
struct Grip {
    pointer: PointerId,
    start: Point,
    /// No view around it can take the pointer to scroll.
    is_claimed: bool,
    is_drag: bool,
}

impl Hand {
    /// A tap takes the nearest number, and a drag any minute.
    fn point_at(&self, cx: &mut EventCx<'_>, at: Point, is_drag: bool) {
        let (clock, arm) = (self.clock, at - cx.rect().center());
        // At the very centre, the least move would swing the hand right round.
        if !arm.is_finite() || arm.hypot() < HUB {
            return;
        }
        let turn = (arm.atan2().to_degrees() + 90.0).rem_euclid(360.0) / 360.0;
        let nearest = move |steps: i8| (turn * f64::from(steps)).round() as i8 % steps;
        let is_inner = arm.hypot() < f64::midpoint(INNER_RING, OUTER_RING);
        cx.defer(move || match clock.unit.get() {
            Unit::Minute => clock.set(Unit::Minute, if is_drag { nearest(60) } else { 5 * nearest(12) }),
            Unit::Hour if clock.is_24() => clock.set(Unit::Hour, nearest(12) + 12 * i8::from(is_inner)),
            Unit::Hour => clock.set_hour_of_12(nearest(12)),
        });
    }

    fn take(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let is_on_handle = pointer.position.distance(handle_of(cx)) <= HANDLE / 2.0;
        let is_claimed = is_on_handle || !pointer.is_touch();
        self.grip = Some(Grip { pointer: pointer.id, start: pointer.position, is_claimed, is_drag: false });
        cx.follow_pointer();
        cx.handle();
        if is_claimed {
            cx.claim_pointer();
            if !is_on_handle {
                self.point_at(cx, pointer.position, false);
            }
        }
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, grip: Grip, at: Point) {
        // By twice the usual distance, a view that wanted to scroll has taken the finger.
        let slop = if grip.is_claimed { DRAG_SLOP / 2.0 } else { 2.0 * DRAG_SLOP };
        if grip.is_drag || at.distance(grip.start) > slop {
            self.grip = Some(Grip { is_claimed: true, is_drag: true, ..grip });
            cx.claim_pointer();
            cx.set_state(State::Dragged, true);
            self.point_at(cx, at, true);
        }
    }

    fn let_go(&mut self, cx: &mut EventCx<'_>) {
        self.grip = None;
        cx.set_state(State::Dragged, false);
    }

    /// `to` is given the unit and its value.
    fn change(&self, cx: &mut EventCx<'_>, to: impl FnOnce(Unit, i8) -> i8 + 'static) {
        let clock = self.clock;
        cx.defer(move || clock.set(clock.unit.get(), to(clock.unit.get(), clock.get(clock.unit.get()))));
        cx.handle();
    }
}

/// How far Page Up and Page Down go.
fn leap(unit: Unit) -> i8 {
    if unit == Unit::Hour { 3 } else { 5 }
}

impl Widget for Hand {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let clock = self.clock;
        match (event, self.grip) {
            (Event::PointerDown(pointer), None)
                if pointer.button == PointerButton::Primary
                    && pointer.position.distance(cx.rect().center()) <= cx.size().width / 2.0 =>
            {
                self.take(cx, pointer);
            }
            (Event::PointerMove(pointer), Some(grip)) if pointer.id == grip.pointer => {
                self.drag(cx, grip, pointer.position);
            }
            (Event::PointerUp(pointer), Some(grip)) if pointer.id == grip.pointer => {
                self.point_at(cx, pointer.position, grip.is_drag);
                self.let_go(cx);
                cx.defer(move || clock.unit.set(Unit::Minute));
            }
            (Event::PointerCancel(pointer), Some(grip)) if *pointer == grip.pointer => self.let_go(cx),
            (Event::KeyDown(press), _) if !press.modifiers.is_shortcut() => match press.key {
                Key::Up | Key::Right => self.change(cx, |_, now| now + 1),
                Key::Down | Key::Left => self.change(cx, |_, now| now - 1),
                Key::PageUp => self.change(cx, |unit, now| now + leap(unit)),
                Key::PageDown => self.change(cx, |unit, now| now - leap(unit)),
                Key::Home => self.change(cx, |_, _| 0),
                Key::End => self.change(cx, |unit, _| unit.count() - 1),
                _ => {}
            },
            (Event::Action(Action::Increment), _) => self.change(cx, |_, now| now + 1),
            (Event::Action(Action::Decrement), _) => self.change(cx, |_, now| now - 1),
            (&Event::Action(Action::SetValue(value)), _) => {
                self.change(cx, move |unit, _| (value.round() as i8).clamp(0, unit.count() - 1));
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        let (clock, unit) = (self.clock, self.clock.unit.get());
        node.set_role(AccessRole::Slider);
        node.set_label(unit.word().get());
        node.set_value(clock.locale.with(|it| it.write(clock.time.get())));
        node.set_numeric_value(clock.get(unit).into());
        node.set_min_numeric_value(0.0);
        node.set_max_numeric_value((unit.count() - 1).into());
        node.set_numeric_value_step(1.0);
        node.set_numeric_value_jump(leap(unit).into());
        node.add_action(accesskit::Action::Increment);
        node.add_action(accesskit::Action::Decrement);
        node.add_action(accesskit::Action::SetValue);
    }
}
