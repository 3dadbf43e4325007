//! One thumb, for the keyboard and for screen readers.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, Orientation};
use sprezza_toolkit::event::{Action, Event, Key, State};
use sprezza_toolkit::{AccessCx, AccessRole, Cx, EventCx, Widget};

use super::rail::is_vertical;
use super::selection::{Selection, Values};

pub(super) struct Thumb<T> {
    pub selection: Rc<Selection<T>>,
    pub index: usize,
}

#[derive(Clone, Copy)]
enum Move {
    Nudges(f64),
    Pages(f64),
    To(f64),
}

impl Move {
    fn for_key(cx: &Cx<'_>, key: Key) -> Option<Self> {
        let rightwards = if is_vertical(cx) { 1.0 } else { cx.direction().sign() };
        Some(match key {
            Key::Right => Self::Nudges(rightwards),
            Key::Left => Self::Nudges(-rightwards),
            Key::Up => Self::Nudges(1.0),
            Key::Down => Self::Nudges(-1.0),
            Key::PageUp => Self::Pages(1.0),
            Key::PageDown => Self::Pages(-1.0),
            Key::Home => Self::To(f64::NEG_INFINITY),
            Key::End => Self::To(f64::INFINITY),
            _ => return None,
        })
    }

    fn make<T: Values>(self, selection: &Selection<T>, thumb: usize) {
        let (scale, values) = (selection.scale(), selection.values());
        let target = match self {
            Self::Nudges(count) => scale.nudged(values[thumb], count),
            Self::Pages(count) => scale.nudged(values[thumb], count * scale.page()),
            Self::To(value) => value,
        };
        let chosen = selection.with(thumb, target);
        if !scale.is_inert() && chosen != selection.model.get() {
            selection.is_dragged.set(false);
            selection.model.set(chosen);
            selection.commit(chosen);
        }
    }
}

impl<T: Values> Widget for Thumb<T> {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let asked = match event {
            Event::KeyDown(press) if cx.is(State::Focused) && !press.modifiers.is_shortcut() => {
                Move::for_key(cx, press.key)
            }
            Event::Action(Action::Increment) => Some(Move::Nudges(1.0)),
            Event::Action(Action::Decrement) => Some(Move::Nudges(-1.0)),
            Event::Action(Action::SetValue(value)) => Some(Move::To(*value)),
            _ => None,
        };
        let Some(asked) = asked else { return };
        // The value is read later too, so that keys which arrive within one frame add up.
        let (selection, index) = (self.selection.clone(), self.index);
        cx.defer(move || asked.make(&selection, index));
        cx.handle();
    }

    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        let (scale, (least, most)) = (self.selection.scale(), self.selection.limits(self.index));
        node.set_role(AccessRole::Slider);
        node.set_orientation(if is_vertical(cx) { Orientation::Vertical } else { Orientation::Horizontal });
        node.set_numeric_value(self.selection.values()[self.index]);
        node.set_value(self.selection.text(self.index));
        node.set_min_numeric_value(least);
        node.set_max_numeric_value(most);
        node.set_numeric_value_step(scale.nudge());
        node.set_numeric_value_jump(scale.nudge() * scale.page());
        node.add_action(accesskit::Action::Increment);
        node.add_action(accesskit::Action::Decrement);
        node.add_action(accesskit::Action::SetValue);
    }
}
