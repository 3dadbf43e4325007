//! The drag handle between two panes.

use sprezza_toolkit::accesskit::{self, Orientation};
use sprezza_toolkit::event::{Action, Cursor, Event, Key, PointerButton, State};
use sprezza_toolkit::kurbo::{Axis, Point, Rect, RoundedRect};
use sprezza_toolkit::style::{Length, Style};
use sprezza_toolkit::theme::{Corner, Role};
use sprezza_toolkit::views::{AccessExt, Block, DRAG_SLOP};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{
    AccessCx, AccessRole, Cx, Element, EventCx, PaintCx, Styled, ViewExt, ViewRef, Widget,
};

use super::Panes;
use super::divide::{Divide, GUTTER};
use crate::common::{Ink, disabled_content};

/// The share by which an arrow key moves the handle.
const STEP: f64 = 0.05;

/// `first` is the pane whose size it tells screen readers.
pub(super) fn handle(divide: Divide, first: ViewRef) -> Element {
    let is_upright = divide.axis == Axis::Horizontal;
    let sized = |across: Length, along: Length| {
        let (width, height) = if is_upright { (across, along) } else { (along, across) };
        Style::new().width(width).height(height)
    };
    let held = sized(Length::Px(12.0), Length::Px(52.0)).background(Role::OnSurface).corner(Corner::Medium);
    let grip = Ink::on(Block::new())
        .part()
        .style(sized(Length::Px(4.0), Length::Px(48.0)))
        .corner(Corner::Full)
        .background(Role::Outline)
        .color(Role::InverseOnSurface)
        .pressed(held)
        .when_disabled(Style::new().background(disabled_content()))
        .style(Panes::HANDLE_STYLE);
    Element::new()
        .control()
        .focusable(true)
        .style(sized(Length::Px(GUTTER), Length::Auto))
        .center()
        .z_index(1)
        .cursor(if is_upright { Cursor::ResizeHorizontal } else { Cursor::ResizeVertical })
        .attach(Splitter { divide, grab: None, restored: None })
        .controls(first)
        .children(grip)
}

struct Splitter {
    divide: Divide,
    grab: Option<Grab>,
    /// The share from before Enter collapsed the first pane.
    restored: Option<f64>,
}

#[derive(Clone, Copy)]
struct Grab {
    share: f64,
    is_claimed: bool,
}

impl Splitter {
    fn set(&self, cx: &mut EventCx<'_>, share: f64, glides: bool) {
        let divide = self.divide.clone();
        cx.defer(move || divide.set(share, glides));
        cx.handle();
    }

    fn hold(&mut self, cx: &mut EventCx<'_>, grab: Option<Grab>) {
        self.grab = grab;
        cx.set_state(State::Pressed, grab.is_some());
        cx.scroll_at_edges(None);
    }

    /// 1 if the first pane grows towards the right or the bottom, and else -1.
    fn sign(&self, cx: &Cx<'_>) -> f64 {
        if self.divide.axis == Axis::Horizontal { cx.direction().sign() } else { 1.0 }
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, grab: Grab) {
        let (axis, room) = (self.divide.axis, self.divide.room.get());
        let moved = cx.dragged_by().get_coord(axis) * self.sign(cx);
        if !grab.is_claimed {
            if moved.abs() <= DRAG_SLOP {
                return;
            }
            cx.claim_pointer();
            self.grab = Some(Grab { is_claimed: true, ..grab });
        }
        cx.scroll_at_edges(Rect::from_points(Point::ZERO, axis.pack_point(room + GUTTER, 0.0)));
        let share = grab.share + moved / room.max(1.0);
        if share.is_finite() {
            self.set(cx, share, false);
        }
    }

    fn share_for(&mut self, cx: &Cx<'_>, key: Key) -> Option<f64> {
        let (share, (low, high)) = (self.divide.share.get(), self.divide.range.get());
        Some(match (key, self.divide.axis) {
            (Key::Left, Axis::Horizontal) | (Key::Up, Axis::Vertical) => share - STEP * self.sign(cx),
            (Key::Right, Axis::Horizontal) | (Key::Down, Axis::Vertical) => share + STEP * self.sign(cx),
            (Key::Home, _) => low,
            (Key::End, _) => high,
            (Key::Enter, _) if share > low => {
                self.restored = Some(share);
                low
            }
            (Key::Enter, _) => self.restored.take().unwrap_or(low.midpoint(high)),
            _ => return None,
        })
    }
}

impl Widget for Splitter {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match (event, self.grab) {
            (Event::PointerDown(pointer), None) if pointer.button == PointerButton::Primary => {
                // A finger may be about to scroll the other way.
                let is_claimed = !pointer.is_touch();
                cx.follow_pointer();
                if is_claimed {
                    cx.claim_pointer();
                }
                cx.handle();
                self.hold(cx, Some(Grab { share: self.divide.share.get(), is_claimed }));
            }
            (Event::PointerMove(_) | Event::Carried, Some(grab)) => self.drag(cx, grab),
            (Event::PointerUp(_) | Event::PointerCancel(_), Some(_)) => self.hold(cx, None),
            (Event::KeyDown(press), Some(grab)) if press.key == Key::Escape => {
                self.hold(cx, None);
                self.set(cx, grab.share, true);
            }
            (Event::KeyDown(press), None) if !press.modifiers.is_shortcut() => {
                if let Some(share) = self.share_for(cx, press.key) {
                    self.set(cx, share, true);
                }
            }
            (Event::Action(Action::Increment), _) => self.set(cx, self.divide.share.get() + STEP, true),
            (Event::Action(Action::Decrement), _) => self.set(cx, self.divide.share.get() - STEP, true),
            (Event::Action(Action::SetValue(percent)), _) => self.set(cx, percent / 100.0, true),
            _ => {}
        }
    }

    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        let grip = cx.child(0)?;
        Some(grip.shape() + grip.layout_rect().origin().to_vec2())
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        let (percent, (low, high)) = (|share: f64| (share * 100.0).round(), self.divide.range.get());
        node.set_role(AccessRole::Splitter);
        node.set_label(Word::ResizePanes.get());
        let is_upright = self.divide.axis == Axis::Horizontal;
        node.set_orientation(if is_upright { Orientation::Vertical } else { Orientation::Horizontal });
        node.set_numeric_value(percent(self.divide.share.get()));
        node.set_value(Word::Percent.with(&[&percent(self.divide.share.get())]));
        node.set_min_numeric_value(percent(low));
        node.set_max_numeric_value(percent(high));
        node.set_numeric_value_step(percent(STEP));
        for action in
            [accesskit::Action::Increment, accesskit::Action::Decrement, accesskit::Action::SetValue]
        {
            node.add_action(action);
        }
    }
}
