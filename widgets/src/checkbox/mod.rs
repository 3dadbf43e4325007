//! Checkboxes.

mod mark;

use sprezza_toolkit::accesskit::{Invalid, Toggled};
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::{AccessRole, Element, View, ViewExt};

pub(crate) use self::mark::check_mark;
use crate::common::{mark_control, mere_mark, toggling};

/// Picks one item of any number, or agrees to something. A click, a tap, Space or Enter flips it.
///
/// Name it with [`text`](Self::text), or with [`label`](ViewExt::label) if its name is not to show.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let agreed = signal(false);
/// let mut ui = Harness::new(|| Column::new(Checkbox::new(agreed).text("I agree").invalid(move || !agreed.get())));
/// ui.get(AccessRole::CheckBox, "I agree").click();
/// assert!(agreed.get());
/// ```
#[must_use]
pub struct Checkbox {
    state: Model<bool>,
    mixed: Bind<bool>,
    error: Bind<bool>,
    text: Option<Bind<String>>,
    element: Element,
}

impl Checkbox {
    /// The name by which a theme restyles the box of every checkbox, with the circle around it.
    pub const STYLE: StyleName = StyleName::new("checkbox");

    /// A checkbox with this state: a value, a signal or a closure.
    #[track_caller]
    pub fn new<M>(state: impl IntoModel<bool, M>) -> Self {
        let (mixed, error) = (Bind::default(), Bind::default());
        Self { state: state.into_model(), mixed, error, text: None, element: Element::new() }
    }

    /// Only the look of a checkbox, 24 px wide, for a row that is itself the control. It follows that
    /// row's states, takes no input, and is hidden from screen readers.
    #[track_caller]
    pub fn mark<M>(checked: impl IntoBind<bool, M>) -> Element {
        check_mark(mere_mark(), checked.into_bind().map(Toggled::from), Bind::default())
    }

    /// Text after the box, which names the checkbox and flips it when pressed.
    pub fn text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { text: Some(text.into_bind()), ..self }
    }

    /// Shows a dash while this holds and the box is not checked. A press then checks it. For a box that
    /// stands for several, write `Checkbox::new(all).mixed(any)`.
    pub fn mixed<M>(self, mixed: impl IntoBind<bool, M>) -> Self {
        Self { mixed: mixed.into_bind(), ..self }
    }

    /// Shows it in the error colour, and has screen readers call it invalid. Say why in a text nearby.
    pub fn invalid<M>(self, invalid: impl IntoBind<bool, M>) -> Self {
        Self { error: invalid.into_bind(), ..self }
    }

    /// Calls `callback` with the state that the user asks for.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.state.on_change(callback);
        self
    }
}

impl View for Checkbox {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { state, mixed, error, text, .. } = self;
        let shown: Bind<Toggled> = Bind::<bool>::new(state.clone())
            .map(move |checked| if !checked && mixed.get() { Toggled::Mixed } else { checked.into() });
        let control = mark_control(|node| check_mark(node, shown.clone(), error.clone()), text);
        toggling(control.role(AccessRole::CheckBox), state, || {}).describe(move |node| {
            node.set_toggled(shown.get());
            if error.get() {
                node.set_invalid(Invalid::True);
            }
        })
    }
}
