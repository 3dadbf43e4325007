//! One view that a query found.

mod text;

use accesskit::{Action, ActionData, ActionRequest, Toggled, TreeId};
use accesskit_consumer::NodeRef;
use kurbo::{Rect, RoundedRect, Vec2};

use super::Harness;
use crate::event::{KeyPress, PointerButton, State};
use crate::motion::Animatable;
use crate::passes::access::inward;
use crate::style::Prop;
use crate::tree::Cx;

/// A view that a [`Harness`] found, to read as a screen reader would and to send input to.
///
/// # Panics
/// Its readers panic once the view has gone.
pub struct Handle<'a> {
    harness: &'a mut Harness,
    id: accesskit::NodeId,
}

impl<'a> Handle<'a> {
    pub(super) fn new(harness: &'a mut Harness, id: accesskit::NodeId) -> Self {
        Self { harness, id }
    }

    #[track_caller]
    fn heard(&self) -> NodeRef<'_> {
        self.harness.listener.node(self.id).expect("this view has been removed")
    }

    #[track_caller]
    fn cx(&self) -> Cx<'_> {
        let (tree, id) = (&self.harness.window.tree, self.heard().locate().0);
        Cx::new(tree, tree.find_part(id).map_or_else(|| inward(id), |(node, _)| node))
    }

    /// All that screen readers are told of it.
    pub fn node(&self) -> accesskit::Node {
        self.heard().data().clone()
    }

    /// Its name.
    pub fn name(&self) -> String {
        super::query::name(&self.heard())
    }

    /// Its value as a number.
    pub fn value(&self) -> Option<f64> {
        self.heard().numeric_value()
    }

    /// Its value as it is spoken.
    pub fn value_text(&self) -> Option<String> {
        self.heard().value()
    }

    /// Whether it is checked, switched on, or pressed in.
    pub fn is_on(&self) -> bool {
        self.heard().toggled() == Some(Toggled::True)
    }

    /// Whether it is in a state.
    pub fn is(&self, state: State) -> bool {
        self.cx().is(state)
    }

    /// The box around it in the window, in logical pixels, as screen readers are told.
    pub fn bounds(&self) -> Rect {
        let pixels = self.heard().bounding_box().unwrap_or_default();
        Rect::new(pixels.x0, pixels.y0, pixels.x1, pixels.y1)
            .scale_from_origin(1.0 / self.cx().grid().scale())
    }

    /// One of its properties at this moment.
    pub fn get<T: Animatable>(&self, prop: Prop<T>) -> T {
        self.cx().get(prop)
    }

    /// How fast one of its properties is changing, in a second.
    pub fn velocity<T: Animatable>(&self, prop: Prop<T>) -> T {
        self.cx().velocity(prop)
    }

    /// Its box with its corners at this moment, in its own coordinates.
    pub fn shape(&self) -> RoundedRect {
        self.cx().shape()
    }

    /// Moves the mouse to its centre.
    pub fn hover(self) -> Self {
        self.harness.move_mouse(self.bounds().center());
        self
    }

    /// Presses the mouse on its centre, until [`Harness::mouse_up`].
    pub fn mouse_down(self) -> Self {
        let hovered = self.hover();
        hovered.harness.mouse_down();
        hovered
    }

    /// Clicks its centre.
    pub fn click(self) -> Self {
        self.harness.click_at(self.bounds().center());
        self
    }

    /// Clicks its centre with the secondary button.
    pub fn right_click(self) -> Self {
        let hovered = self.hover();
        hovered.harness.button_down(PointerButton::Secondary);
        hovered.harness.button_up(PointerButton::Secondary);
        hovered
    }

    /// Gives it the focus, then types.
    pub fn type_text(self, text: &str) -> Self {
        let focused = self.focus();
        focused.harness.type_text(text);
        focused
    }

    /// Taps its centre with a finger.
    pub fn tap(self) -> Self {
        let centre = self.bounds().center();
        self.harness.touch_down(0, centre);
        self.harness.touch_up(0, centre);
        self
    }

    /// Drags from its centre with the mouse.
    pub fn drag_by(self, offset: impl Into<Vec2>) -> Self {
        let centre = self.bounds().center();
        self.harness.drag(centre, centre + offset.into());
        self
    }

    /// Gives it the focus, as the keyboard would.
    pub fn focus(self) -> Self {
        self.perform(Action::Focus)
    }

    /// Gives it the focus, then presses and releases a key.
    pub fn press_key(self, key: impl Into<KeyPress>) -> Self {
        let focused = self.focus();
        focused.harness.press_key(key);
        focused
    }

    /// Asks for an action, as a screen reader would.
    ///
    /// # Panics
    /// If the view does not offer it.
    #[track_caller]
    pub fn perform(self, action: Action) -> Self {
        self.request(action, None)
    }

    /// Sets its value, as a screen reader would.
    ///
    /// # Panics
    /// If the view does not offer that.
    #[track_caller]
    pub fn set_value(self, value: f64) -> Self {
        self.request(Action::SetValue, Some(ActionData::NumericValue(value)))
    }

    /// Asks for an action that carries data, such as a selection.
    ///
    /// # Panics
    /// If the view does not offer it.
    #[track_caller]
    pub fn perform_with(self, action: Action, data: ActionData) -> Self {
        self.request(action, Some(data))
    }

    /// Puts it in a state with no input, so that one picture can show several states.
    pub fn force(self, state: State) -> Self {
        let (tree, id) = (&mut self.harness.window.tree, inward(self.id));
        if state == State::Pressed {
            tree.set_pressed(id, true, None)
        } else {
            tree.set_state(id, state, true)
        }
        self.harness.frame();
        self
    }

    #[track_caller]
    fn request(self, action: Action, data: Option<ActionData>) -> Self {
        assert!(self.heard().data().supports_action(action), "{:?} does not offer {action:?}", self.name());
        self.harness.window.perform(&ActionRequest {
            action,
            target_tree: TreeId::ROOT,
            target_node: self.id,
            data,
        });
        self.harness.answer();
        self
    }
}

#[cfg(test)]
mod tests {
    use accesskit::Role;

    use super::*;
    use crate::motion::ms;
    use crate::reactive::signal;
    use crate::style::Styled;
    use crate::views::{Block, Column, Exit, Show, ViewExt};

    /// A screen reader's request may have been sent before it heard of the exit.
    #[test]
    fn a_late_request_reaches_no_view_that_is_leaving_or_gone() {
        let (shown, presses) = (signal(true), signal(0));
        let button = move || Block::new().size(40).on_press(move || presses.update(|n| *n += 1));
        let mut ui = Harness::new(|| Column::new(Show::when(shown, move || button().exit(Exit::FADE))));
        let (target_node, nodes) = (ui.nth(Role::Button, 0).perform(Action::Click).id, ui.census().nodes);
        shown.set(false);
        for (time, left) in [(0, nodes), (5000, nodes - 1)] {
            ui.skip(ms(time));
            for action in [Action::Click, Action::Focus] {
                ui.window.perform(&ActionRequest {
                    action,
                    target_tree: TreeId::ROOT,
                    target_node,
                    data: None,
                });
                assert_eq!(ui.window.tree.input.focus, None);
            }
            assert_eq!((presses.get(), ui.census().nodes), (1, left));
        }
    }
}
