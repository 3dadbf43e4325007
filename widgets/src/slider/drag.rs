//! Moving thumbs with a mouse or a finger.

use std::rc::Rc;

use sprezza_toolkit::event::{Event, Key, Pointer, PointerButton, State};
use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::views::DRAG_SLOP;
use sprezza_toolkit::{Cx, EventCx, Widget};

use super::rail::Rail;
use super::selection::{Selection, Values};

/// How far from a handle's centre a mouse takes hold of it, rather than calls it over.
const MOUSE_REACH: f64 = 8.0;
const FINGER_REACH: f64 = 24.0;

pub(super) struct Drag<T> {
    selection: Rc<Selection<T>>,
    grip: Option<Box<Grip<T>>>,
}

/// A pointer that is down. Points are in the [`Rail`]'s coordinates.
struct Grip<T> {
    thumb: usize,
    start: Point,
    /// From the pointer to the handle, if it was taken hold of.
    offset: Option<f64>,
    /// False while a finger may yet turn out to be scrolling.
    is_claimed: bool,
    before: T,
    /// What was last asked for. An app that owns the state may not have taken it.
    chosen: Option<T>,
}

impl<T: Values> Drag<T> {
    pub(super) fn new(selection: Rc<Selection<T>>) -> Self {
        Self { selection, grip: None }
    }

    /// The thumb nearest to `x`. Of two in one place, it is the one that can go that way.
    fn nearest(&self, rail: &Rail, x: f64) -> usize {
        let [lower, upper] = self.selection.shares();
        usize::from(T::THUMBS == 2 && x > rail.x_of(f64::midpoint(lower, upper)))
    }

    /// Puts `thumb` in a state, and any other out of it.
    fn show(cx: &mut EventCx<'_>, state: State, thumb: Option<usize>) {
        match T::THUMBS {
            1 => cx.set_state(state, thumb.is_some()),
            count => (0..count).for_each(|index| cx.set_child_state(index, state, thumb == Some(index))),
        }
    }

    fn hold(cx: &mut EventCx<'_>, thumb: usize) {
        Self::show(cx, State::Pressed, Some(thumb));
        cx.focus_child(thumb);
    }

    fn press(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let (rail, start) = locate(cx, pointer.position);
        let thumb = self.nearest(&rail, start.x);
        let reach = if pointer.is_touch() { FINGER_REACH } else { MOUSE_REACH };
        let offset = Some(rail.x_of(self.selection.shares()[thumb]) - start.x).filter(|it| it.abs() <= reach);
        let (is_claimed, before) = (!pointer.is_touch(), T::from_pair(self.selection.values()));
        self.grip = Some(Box::new(Grip { thumb, start, offset, is_claimed, before, chosen: None }));
        if is_claimed {
            cx.claim_pointer();
        } else {
            cx.follow_pointer();
        }
        if is_claimed || offset.is_some() {
            Self::hold(cx, thumb);
        }
        if is_claimed && offset.is_none() {
            self.choose(cx, rail.share_at(start.x), false);
        }
        cx.handle();
    }

    fn follow(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let (rail, at) = locate(cx, pointer.position);
        let Some(grip) = &mut self.grip else { return };
        let moved = at - grip.start;
        if !grip.is_claimed && moved.x.abs() > DRAG_SLOP.max(moved.y.abs()) {
            grip.is_claimed = true;
            cx.claim_pointer();
        }
        if !grip.is_claimed || (grip.chosen.is_none() && moved.x == 0.0) {
            return;
        }
        let [lower, upper] = self.selection.values();
        if T::THUMBS == 2 && lower == upper && grip.chosen.is_none_or(|chosen| chosen == grip.before) {
            grip.thumb =
                usize::from(at.x + grip.offset.unwrap_or(0.0) > rail.x_of(self.selection.shares()[0]));
        }
        // A hand that shakes during a click must not cut the handle's spring short.
        let is_drag = grip.offset.is_some() || moved.x.abs() > DRAG_SLOP || self.selection.is_dragged.get();
        let x = at.x + grip.offset.unwrap_or(0.0);
        Self::hold(cx, grip.thumb);
        Self::show(cx, State::Dragged, is_drag.then_some(grip.thumb));
        self.choose(cx, rail.share_at(x), is_drag);
    }

    /// A finger that lifts where it came down calls the nearest handle there.
    fn tap(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let (rail, at) = locate(cx, pointer.position);
        let Some(grip) = self.grip.as_mut().filter(|grip| !grip.is_claimed) else { return };
        if at.distance(grip.start) <= DRAG_SLOP {
            grip.is_claimed = true;
            cx.focus_child(grip.thumb);
            if grip.offset.is_none_or(|offset| offset.abs() > MOUSE_REACH) {
                self.choose(cx, rail.share_at(at.x), false);
            }
        }
    }

    fn choose(&mut self, cx: &mut EventCx<'_>, share: f64, is_drag: bool) {
        let Some(grip) = &mut self.grip else { return };
        let selection = self.selection.clone();
        let chosen = selection.with(grip.thumb, selection.scale().at_share(share));
        grip.chosen = Some(chosen);
        selection.is_dragged.set(is_drag);
        cx.defer(move || selection.model.set(chosen));
    }

    fn let_go(&mut self, cx: &mut EventCx<'_>) -> Option<Box<Grip<T>>> {
        Self::show(cx, State::Pressed, None);
        Self::show(cx, State::Dragged, None);
        self.selection.is_dragged.set(false);
        self.grip.take()
    }

    fn finish(&mut self, cx: &mut EventCx<'_>) {
        if let Some(grip) = self.let_go(cx).filter(|grip| grip.is_claimed) {
            let selection = self.selection.clone();
            cx.defer(move || selection.commit(grip.chosen.unwrap_or(grip.before)));
        }
    }

    fn undo(&mut self, cx: &mut EventCx<'_>) {
        if let Some(grip) = self.let_go(cx) {
            let selection = self.selection.clone();
            cx.defer(move || selection.model.set(grip.before));
            cx.handle();
        }
    }
}

fn locate(cx: &Cx<'_>, point: Point) -> (Rail, Point) {
    let rail = Rail::of(cx);
    (rail, rail.to_node.inverse() * point)
}

impl<T: Values> Widget for Drag<T> {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match (event, self.grip.is_some()) {
            (Event::PointerDown(pointer), false)
                if pointer.button == PointerButton::Primary && !self.selection.scale().is_inert() =>
            {
                self.press(cx, pointer);
            }
            (Event::PointerMove(pointer), true) => self.follow(cx, pointer),
            (Event::PointerUp(pointer), true) => {
                self.tap(cx, pointer);
                self.finish(cx);
            }
            (Event::PointerCancel(_), true) => self.finish(cx),
            (Event::KeyDown(press), true) if press.key == Key::Escape => self.undo(cx),
            (Event::Hover(at), _) if T::THUMBS == 2 => {
                let thumb = at.map(|at| locate(cx, at)).map(|(rail, at)| self.nearest(&rail, at.x));
                Self::show(cx, State::Hovered, thumb);
            }
            _ => {}
        }
    }
}
