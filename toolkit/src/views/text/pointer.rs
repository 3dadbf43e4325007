//! Selecting and scrolling with a mouse or a finger.

use std::ops::Range;

use kurbo::{Point, Rect, Vec2};

use super::editable::area;
use super::session::Session;
use crate::event::{Modifiers, Pointer};
use crate::style::props;
use crate::text::Caret;
use crate::text::edit::{Selection, boundary, words};
use crate::tree::{Cx, EventCx};
use crate::views::DRAG_SLOP;

const BAR_WIDTH: f64 = 4.0;
const BAR_MIN_LENGTH: f64 = 16.0;
/// The space between the bar and the edge, and how far from the bar a press still takes it.
const BAR_MARGIN: f64 = 4.0;

/// What a pointer that is down is doing. Points are in the node's coordinates.
pub(super) enum Grip {
    /// Selecting by letters, words or paragraphs, from what was first pressed.
    Select {
        clicks: u8,
        first: Range<usize>,
        /// In the window, since the text may scroll under it.
        at: Point,
        /// A field that moves under a mere click selects nothing.
        has_moved: bool,
    },
    /// A finger that may yet tap or scroll.
    Finger(Point),
    Scroll(Point),
    /// Holding the scrollbar, this far from its top.
    Bar(f64),
}

impl Grip {
    pub(super) fn press(cx: &mut EventCx<'_>, session: &mut Session, pointer: &Pointer) -> Self {
        let at = pointer.position;
        if pointer.is_touch() && pointer.clicks < 2 {
            cx.follow_pointer();
            return Self::Finger(at);
        }
        cx.claim_pointer();
        session.drop_draft();
        let reaches = |bar: &Rect| (at.x - bar.center().x).abs() <= BAR_WIDTH / 2.0 + BAR_MARGIN;
        let mut grip = match bar(cx, session).filter(reaches) {
            Some(bar) if (bar.y0..bar.y1).contains(&at.y) => return Self::Bar(at.y - bar.y0),
            Some(bar) => Self::Bar(bar.height() / 2.0),
            None => {
                let (clicks, anchor) = (pointer.clicks, session.editor.selection().anchor);
                let extends = pointer.modifiers.contains(Modifiers::SHIFT);
                let first =
                    if extends { anchor..anchor } else { unit(session, caret_at(cx, session, at), clicks) };
                Self::Select { clicks, first, at: pointer.window_position, has_moved: false }
            }
        };
        grip.drag(cx, session, at);
        grip
    }

    pub(super) fn drag(&mut self, cx: &mut EventCx<'_>, session: &mut Session, to: Point) {
        match self {
            Self::Select { clicks, first, at, has_moved } => {
                let last = std::mem::replace(at, cx.window_transform() * to);
                *has_moved |= last.distance(*at) > 0.01;
                cx.scroll_at_edges(cx.layout_rect());
                let caret = caret_at(cx, session, to);
                let last = unit(session, caret, *clicks);
                let (anchor, end) =
                    if last.start < first.start { (first.end, last.start) } else { (first.start, last.end) };
                let caret = if *clicks < 2 { caret } else { Caret { at: end, upstream: end > anchor } };
                session.select(Selection { anchor, caret });
            }
            // A finger that the text cannot follow is left to a scroll view around it.
            Self::Finger(start) => {
                let moved: Vec2 = *start - to;
                let along = session.sheet.as_ref().map_or(0.0, |sheet| sheet.along(moved));
                if along.abs() > DRAG_SLOP.max(moved.hypot() / 2.0)
                    && session.with_sheet(|sheet, text| sheet.scroll(text, along.signum())) == Some(true)
                {
                    cx.claim_pointer();
                    *self = Self::Scroll(to);
                }
            }
            Self::Scroll(last) => {
                let moved = std::mem::replace(last, to) - to;
                session.with_sheet(|sheet, text| sheet.scroll(text, sheet.along(moved)));
            }
            Self::Bar(held) => {
                let (Some(bar), track) = (bar(cx, session), area(cx, session)) else { return };
                let share =
                    ((to.y - *held - track.y0) / (track.height() - bar.height()).max(1.0)).clamp(0.0, 1.0);
                session.with_sheet(|sheet, text| {
                    let hidden = text.len() - sheet.in_sight().map_or(0, |seen| seen.len());
                    sheet.jump(text, if share < 1.0 { (share * hidden as f64) as usize } else { text.len() });
                });
            }
        }
    }

    pub(super) fn release(self, cx: &Cx<'_>, session: &mut Session, at: Point) {
        if matches!(self, Self::Finger(start) if start.distance(at) <= DRAG_SLOP) {
            session.drop_draft();
            session.select(Selection::at(caret_at(cx, session, at)));
        }
    }

    /// Selects up to the pointer once the text has scrolled under it. Says whether it is selecting.
    pub(super) fn keep_up(&mut self, cx: &mut EventCx<'_>, session: &mut Session) -> bool {
        let at = self.selects_to(cx).filter(|_| matches!(self, Self::Select { has_moved: true, .. }));
        at.map(|at| self.drag(cx, session, at)).is_some()
    }

    fn selects_to(&self, cx: &Cx<'_>) -> Option<Point> {
        let Self::Select { at, .. } = self else { return None };
        Some(cx.window_transform().inverse() * *at).filter(|at| at.is_finite())
    }

    /// Where the pointer is, while it selects from outside the text and so keeps it scrolling.
    pub(super) fn beyond(&self, cx: &Cx<'_>) -> Option<Point> {
        self.selects_to(cx).filter(|at| !cx.content_rect().contains(*at))
    }
}

pub(super) fn caret_at(cx: &Cx<'_>, session: &Session, at: Point) -> Caret {
    session.rows().caret_at(at - area(cx, session).origin().to_vec2())
}

/// What this many clicks select at a caret.
fn unit(session: &Session, caret: Caret, clicks: u8) -> Range<usize> {
    let text = session.editor.text();
    match clicks {
        0 | 1 => caret.at..caret.at,
        2 if !session.rules.secret => {
            let letter = if caret.upstream { boundary::previous_grapheme(text, caret.at) } else { caret.at };
            words::word_at(text, letter)
        }
        _ if session.rules.single_line || session.rules.secret => 0..text.len(),
        _ => boundary::paragraph_at(text, caret.at),
    }
}

/// The scrollbar of text that overflows. It measures bytes, since the height of the whole is unknown.
pub(super) fn bar(cx: &Cx<'_>, session: &Session) -> Option<Rect> {
    let (seen, all) = (session.sheet.as_ref()?.in_sight()?, session.editor.text().len().max(1) as f64);
    let track = area(cx, session);
    let length = (track.height() * seen.len() as f64 / all).max(BAR_MIN_LENGTH).min(track.height());
    let top = track.y0 + (track.height() - length) * seen.start as f64 / (all - seen.len() as f64).max(1.0);
    // In less padding it moves towards the edge, and not over the text.
    let edge = cx.size().width - (cx.get(props::PADDING_END) - BAR_WIDTH).clamp(0.0, BAR_MARGIN);
    Some(cx.mirror().transform_rect_bbox(Rect::new(edge - BAR_WIDTH, top, edge, top + length)))
}
