//! What any view can tell screen readers about its place among others.

use accesskit::{Live, Node, NodeId, Role};

use super::ViewExt;
use crate::passes::access::add_description;
use crate::reactive::IntoBind;
use crate::tree::{AccessCx, View, ViewRef, Widget};

/// A large part of a window, which screen readers can jump to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Landmark {
    /// The bar at the top, with the app's name.
    Header,
    /// Links to the app's other places.
    Navigation,
    /// What the window is for.
    Main,
    /// Something beside that, such as a side sheet.
    Aside,
    /// The controls of a search.
    Search,
    /// The fields of a form.
    Form,
    /// Any other part that is worth a jump. Give it a label.
    Region,
    /// The bar at the bottom.
    Footer,
}

/// Hints, landmarks, groups, relations and live regions, for any view. Its [`label`](ViewExt::label),
/// [`role`](ViewExt::role) and [`heading`](ViewExt::heading) are in [`ViewExt`].
///
/// The target of a relation may be anywhere in the window, and may be
/// [`decorative`](ViewExt::decorative). While it is hidden or gone, the relation says nothing.
///
/// ```
/// use sprezza_toolkit::views::{AccessExt, Column, Text, TextInput};
/// use sprezza_toolkit::{AccessRole, ViewExt, ViewRef, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     let name = ViewRef::new();
///     Column::new((Text::new("Town").reference(name), TextInput::new("").labelled_by(name).hint("Or a postcode")))
/// });
/// assert_eq!(ui.get(AccessRole::TextInput, "Town").node().description(), Some("Or a postcode"));
/// ```
pub trait AccessExt: View {
    /// What screen readers say after the name, role and state. Several hints add up.
    fn hint<M>(self, hint: impl IntoBind<String, M>) -> Self {
        let hint = hint.into_bind();
        self.describe(move |node| add_description(node, &hint.get()))
    }

    /// Makes the view a landmark. Where there are two of a kind, give each a label.
    fn landmark(self, landmark: Landmark) -> Self {
        self.role(match landmark {
            Landmark::Header => Role::Banner,
            Landmark::Navigation => Role::Navigation,
            Landmark::Main => Role::Main,
            Landmark::Aside => Role::Complementary,
            Landmark::Search => Role::Search,
            Landmark::Form => Role::Form,
            Landmark::Region => Role::Region,
            Landmark::Footer => Role::ContentInfo,
        })
    }

    /// Makes the view a group, whose name is spoken when the focus comes into it.
    fn group<M>(self, name: impl IntoBind<String, M>) -> Self {
        self.role(Role::Group).label(name)
    }

    /// Takes its name from the text of another view, in place of any label. Several add up.
    fn labelled_by(self, other: ViewRef) -> Self {
        relate(self, other, Node::push_labelled_by)
    }

    /// Takes a hint from the text of another view.
    fn described_by(self, other: ViewRef) -> Self {
        relate(self, other, Node::push_described_by)
    }

    /// Says that using this view changes another, as a tab does its panel.
    fn controls(self, other: ViewRef) -> Self {
        relate(self, other, Node::push_controlled)
    }

    /// While the other view shows any text, this one is invalid, and that text says why.
    fn error_message(self, other: ViewRef) -> Self {
        relate(self, other, Node::set_error_message)
    }

    /// Has screen readers speak the text of the view, and of all inside it, when that appears or changes.
    fn live(self) -> Self {
        self.describe(|node| node.set_live(Live::Polite))
    }

    /// Like [`live`](Self::live), but interrupts what is being said.
    fn live_urgently(self) -> Self {
        self.describe(|node| node.set_live(Live::Assertive))
    }

    /// For a component that wraps one control, as a text field does its input: all that the app tells
    /// screen readers of the wrapper, they are told of `control` instead. A wrapper that is focusable,
    /// or has a role, speaks for itself.
    fn speaks_through(self, control: ViewRef) -> Self {
        self.attach(SpeaksThrough(control))
    }
}

impl<V: View> AccessExt for V {}

fn relate<V: View>(view: V, other: ViewRef, add: fn(&mut Node, NodeId)) -> V {
    view.describe(move |node| other.access_id().into_iter().for_each(|other| add(node, other)))
}

struct SpeaksThrough(ViewRef);

impl Widget for SpeaksThrough {
    fn access(&mut self, cx: &AccessCx<'_>, _: &mut Node) {
        cx.parts.borrow_mut().speaks_through = self.0.node();
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
