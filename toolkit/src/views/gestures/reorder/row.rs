//! One row of a reorderable list.
//!
//! A drag only shifts rows. When it ends, the list changes and layout moves them; each row's shift
//! and its layout transition then spring away together, and the two cancel out.

use std::cell::Cell;
use std::rc::Rc;

use accesskit::Role;
use kurbo::{Axis, Rect, Vec2};

use crate::event::{Action, Event, Key, KeyPress, Modifiers, State};
use crate::reactive::{Memo, Scope, Signal, effect, memo, untrack};
use crate::style::{Styled, props};
use crate::tree::{AccessCx, Cx, Element, EventCx, Flags, Load, NodeId, View, Widget};
use crate::views::gestures::grip::{Grip, Step, main_axis};
use crate::views::gestures::{Offset, Over, offer};
use crate::views::{LayoutMotion, ViewExt};
use crate::words::Word;

const MOVE_UP: i32 = -2;
const MOVE_DOWN: i32 = -3;

/// What the rows share.
pub(super) struct List {
    pub lift: Signal<Option<Lift>>,
    pub move_item: Box<dyn Fn(usize, usize)>,
}

/// A row in the air.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Lift {
    from: usize,
    /// Where it would land.
    to: usize,
    /// The room that it needs, with a gap.
    room: f64,
}

impl Lift {
    /// How far the row at `place` makes way.
    fn shift(self, place: usize) -> f64 {
        match place {
            _ if self.from < place && place <= self.to => -self.room,
            _ if self.to <= place && place < self.from => self.room,
            _ => 0.0,
        }
    }
}

/// Whether the pointer that is going down is on a handle. A row provides it to all inside.
#[derive(Clone, Default)]
struct OnHandle(Rc<Cell<bool>>);

pub(in crate::views::gestures) struct Handle;

impl Widget for Handle {
    fn event(&mut self, _: &mut EventCx<'_>, event: &Event) {
        if let Event::PointerDown(_) = event {
            Scope::current().context::<OnHandle>().into_iter().for_each(|on_handle| on_handle.0.set(true));
        }
    }
}

pub(super) struct Row {
    list: Rc<List>,
    place: Memo<Option<usize>>,
    offset: Offset,
    on_handle: OnHandle,
    grip: Grip,
    /// Where its top was in the list when it was picked up.
    top: f64,
}

/// The list's rows in order, without those that are leaving.
fn rows<'a>(cx: &Cx<'a>) -> impl Iterator<Item = (NodeId, Rect)> + use<'a> {
    let nodes = &cx.tree.nodes;
    let siblings = nodes[cx.id].parent.into_iter().flat_map(|list| &nodes[list].children);
    siblings
        .filter(|id| !nodes[**id].flags.has(Flags::ANCHOR | Flags::EXITING))
        .map(|id| (*id, nodes[*id].rect))
}

impl Row {
    /// The app's view is the row's own node, so its layers, exit and name are the row's.
    pub(super) fn build<V: View>(
        list: Rc<List>,
        place: Memo<Option<usize>>,
        view: impl FnOnce() -> V,
    ) -> Element {
        let (offset, on_handle, lift) = (Offset::new(), OnHandle::default(), list.lift);
        Scope::current().provide(on_handle.clone());
        let shift = memo(move || lift.get().zip(place.get()).map_or(0.0, |(lift, place)| lift.shift(place)));
        effect(move || {
            let to = Vec2::new(0.0, shift.get());
            untrack(|| {
                (!offset.is_held.get() && (offset.y.is_moving() || offset.get() != to))
                    .then(|| offset.spring(to))
            });
        });
        let row = Self { list, place, offset, on_handle, grip: Grip::default(), top: 0.0 };
        // It leaves `translate_x` to a swipe on the same row.
        let view = offset.raising(view().into_element(), Over::Siblings).translate_y(offset.y);
        view.focusable(true).animate_layout_with(LayoutMotion::default().position_only()).attach(row)
    }

    fn follow(&self, cx: &mut EventCx<'_>, from: usize, moved: Vec2) -> usize {
        let own = cx.layout_rect();
        let all = rows(cx).fold(own, |all, (_, rect)| all.union(rect));
        let top = (self.top + moved.y).min(all.y1 - own.height()).max(all.y0);
        self.offset.y.set(top - own.y0);
        // A row makes way once the leading edge has passed its middle.
        let is_before = |(place, (_, rect)): &(usize, (NodeId, Rect))| {
            *place != from && rect.center().y < if *place < from { top } else { top + own.height() }
        };
        let to = rows(cx).enumerate().filter(is_before).count();
        let gap = cx.tree.nodes[cx.id].parent.map_or(0.0, |list| cx.tree.get(list, props::GAP_Y).max(0.0));
        let [_, above, _, below] = cx.tree.edges(cx.id, props::MARGIN);
        self.list.lift.set_if_changed(Some(Lift { from, to, room: own.height() + gap + above + below }));
        let height = cx.tree.nodes[cx.id].parent.map_or(0.0, |list| cx.tree.nodes[list].rect.height());
        cx.scroll_at_edges_with(Load::View, Some(Rect::new(0.0, 0.0, 0.0, height.max(all.y1))));
        to
    }

    fn let_go(&self, cx: &mut EventCx<'_>, velocity: f64) {
        cx.scroll_at_edges(None);
        self.list.lift.set_if_changed(None);
        self.offset.release(Vec2::new(0.0, velocity));
        self.offset.spring(Vec2::ZERO);
        cx.set_state(State::Dragged, false);
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, place: usize, step: Step) {
        match step {
            Step::Start(moved) => {
                self.top = cx.layout_rect().y0 + self.offset.y.get();
                self.offset.is_held.set_if_changed(true);
                cx.set_state(State::Dragged, true);
                self.follow(cx, place, moved);
            }
            Step::Move(moved) => _ = self.follow(cx, place, moved),
            Step::End { moved, velocity } => {
                let to = self.follow(cx, place, moved);
                let is_stopped = (self.top + moved.y - cx.layout_rect().y0 - self.offset.y.get()).abs() > 0.5;
                self.let_go(cx, if is_stopped { 0.0 } else { velocity.y });
                if to != place {
                    self.move_to(cx, place, to);
                }
            }
            Step::Cancel => self.let_go(cx, 0.0),
        }
    }

    /// A move that can go no further is announced too, so that no key meets with silence.
    fn move_to(&self, cx: &mut EventCx<'_>, from: usize, to: usize) {
        let (list, count) = (self.list.clone(), rows(cx).count());
        let to = to.min(count.saturating_sub(1));
        if let Some(((_, landing), parent)) = rows(cx).nth(to).zip(cx.tree.nodes[cx.id].parent) {
            cx.with_tree(move |tree| tree.reveal_rect(parent, landing));
        }
        cx.announce(Word::MovedTo.with(&[&(to + 1), &count]));
        if from != to {
            cx.defer(move || (list.move_item)(from, to));
        }
    }

    fn key(&self, cx: &mut EventCx<'_>, place: usize, press: KeyPress) {
        let to = match press.key {
            Key::Up => place.saturating_sub(1),
            Key::Down => place + 1,
            Key::Home => 0,
            Key::End => rows(cx).count().saturating_sub(1),
            _ => return,
        };
        match (press.modifiers, rows(cx).nth(to)) {
            (Modifiers::ALT, _) => self.move_to(cx, place, to),
            (Modifiers::NONE, Some((row, _))) if to != place && cx.tree.can_focus(row) => {
                cx.with_tree(move |tree| {
                    tree.set_focus(Some(row));
                    tree.reveal(row);
                })
            }
            _ => return,
        }
        cx.handle();
    }
}

impl Widget for Row {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        // A row that is being removed still hears that it has lost its pointer.
        let place = self.place.try_get().flatten().unwrap_or_default();
        // One row is in the air at a time.
        let is_idle = self.list.lift.try_get().flatten().is_none();
        match event {
            Event::PointerDown(_) => self.grip.waits_for_hold = !self.on_handle.0.take(),
            Event::Timer if !is_idle => return,
            Event::KeyDown(press) if is_idle && cx.is(State::Focused) => self.key(cx, place, *press),
            Event::Action(Action::Custom(MOVE_UP)) if is_idle => {
                self.move_to(cx, place, place.saturating_sub(1))
            }
            Event::Action(Action::Custom(MOVE_DOWN)) if is_idle => self.move_to(cx, place, place + 1),
            _ => {}
        }
        if let Some(step) =
            self.grip.pointer(cx, event, |moved| is_idle && main_axis(moved) == Axis::Vertical)
        {
            self.drag(cx, place, step);
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        if matches!(node.role(), Role::GenericContainer | Role::Label) {
            node.set_role(Role::ListItem);
        }
        self.place.try_get().flatten().into_iter().for_each(|place| node.set_position_in_set(place));
        if node.description().is_none() {
            node.set_description(Word::MoveHint.get());
        }
        offer(node, MOVE_UP, Word::MoveUp.get());
        offer(node, MOVE_DOWN, Word::MoveDown.get());
    }
}
