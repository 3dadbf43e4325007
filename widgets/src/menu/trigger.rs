//! The ways to open a menu.

use sprezza_toolkit::accesskit::{self, HasPopup, Node};
use sprezza_toolkit::event::{Action, Event, Key, Modifiers, PointerButton, State};
use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::reactive::{Signal, signal};
use sprezza_toolkit::views::Anchor;
use sprezza_toolkit::{AccessCx, Cx, EventCx, FocusStep, View, ViewExt, Widget};

use super::panel::{Popup, Trigger};
use crate::common::TouchHold;

const GAP: f64 = 4.0;
/// From the keyboard, a context menu opens under a view up to this tall, and in the middle of others.
const TALLEST_ROW: f64 = 96.0;

pub(super) fn button<V: View>(view: V, popup: Popup) -> V {
    let id = Trigger::default();
    let overlay = popup.overlay(Anchor::parent(), Some(id.clone())).gap(GAP);
    view.on_press(|| {}).attach(MenuButton { popup, id, is_held: false }).overlay(overlay)
}

pub(super) fn context<V: View>(view: V, popup: Popup) -> V {
    let place = signal(Point::ZERO);
    let (overlay, held) = (popup.overlay(Anchor::point(place), None), popup.clone());
    let hold = TouchHold::new(move |at| {
        place.set(at);
        held.open(None);
    });
    view.attach(ContextTarget { popup, place }).attach(hold).overlay(overlay)
}

/// Tells screen readers that a view opens a menu.
pub(super) fn describe_opener(node: &mut Node, is_open: bool) {
    node.set_has_popup(HasPopup::Menu);
    node.set_expanded(is_open);
    node.add_action(if is_open { accesskit::Action::Collapse } else { accesskit::Action::Expand });
}

/// The view's own press has the events first, and says by the pressed state whether a pointer counts.
struct MenuButton {
    popup: Popup,
    id: Trigger,
    is_held: bool,
}

impl Widget for MenuButton {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let open = &self.popup.family.open;
        let entry = match event {
            Event::Mounted => return self.id.set(Some(cx.access_id())),
            Event::PointerDown(_) | Event::PointerMove(_) => {
                self.is_held = cx.is(State::Pressed);
                if self.is_held {
                    cx.follow_pointer();
                }
                return;
            }
            Event::PointerUp(_) if self.is_held => None,
            Event::KeyDown(press) if cx.is(State::Focused) && !press.modifiers.is_shortcut() => {
                match press.key {
                    Key::Enter | Key::Space if !press.repeat => Some(FocusStep::First),
                    Key::Down => Some(FocusStep::First),
                    Key::Up => Some(FocusStep::Last),
                    _ => return,
                }
            }
            Event::Action(Action::Press | Action::Expand) if !open.get() => Some(FocusStep::First),
            Event::Action(Action::Press | Action::Collapse) => {
                let open = open.clone();
                cx.defer(move || open.set(false));
                return cx.handle();
            }
            _ => return,
        };
        let popup = self.popup.clone();
        cx.defer(move || popup.open(entry));
        cx.handle();
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        describe_opener(node, self.popup.family.open.get());
    }
}

struct ContextTarget {
    popup: Popup,
    place: Signal<Point>,
}

impl Widget for ContextTarget {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (at, entry) = match event {
            _ if cx.is_handled() => return,
            Event::PointerDown(pointer) if pointer.button == PointerButton::Secondary => {
                (pointer.window_position, None)
            }
            Event::KeyDown(press)
                if press.matches(Key::Menu) || press.matches(Key::F(10).with(Modifiers::SHIFT)) =>
            {
                (by_the_focus(cx), Some(FocusStep::First))
            }
            Event::Action(Action::ShowMenu) => (by_the_focus(cx), Some(FocusStep::First)),
            _ => return,
        };
        let (popup, place) = (self.popup.clone(), self.place);
        cx.defer(move || {
            place.set(at);
            popup.open(entry);
        });
        cx.handle();
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        node.add_action(accesskit::Action::ShowContextMenu);
    }
}

fn by_the_focus(cx: &Cx<'_>) -> Point {
    let view = cx.focus_bounds().unwrap_or_else(|| cx.window_transform().transform_rect_bbox(cx.rect()));
    let start = if cx.direction().is_rtl() { view.x1 } else { view.x0 };
    if view.height() <= TALLEST_ROW { Point::new(start, view.y1) } else { view.center() }
}
