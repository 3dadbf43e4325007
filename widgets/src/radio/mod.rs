//! Radio buttons, and the group that chooses among them.

mod mark;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Style, StyleName, shared};
use sprezza_toolkit::theme::Space;
use sprezza_toolkit::views::Roving;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

pub(crate) use self::mark::radio_mark;
use crate::common::{given, mark_control, mere_mark, plain};

/// Chooses one of a few values, all in sight. While its value is none of them, none is selected: for
/// "not chosen yet", hold an `Option` and offer only `Some`s.
///
/// It is one stop for Tab. Arrows, Home and End move and choose, and Space chooses. It is a column;
/// `.flow(Flow::Row)` makes it a row. Name it with [`label`](ViewExt::label).
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let days = signal(7);
/// let mut ui = Harness::new(|| RadioGroup::new(days, [(1, "Daily"), (7, "Weekly")]).label("Back up"));
/// ui.get(AccessRole::RadioButton, "Weekly").press_key(Key::Up);
/// assert_eq!(days.get(), 1);
/// ```
#[must_use]
pub struct RadioGroup<T> {
    chosen: Model<T>,
    options: Vec<RadioButton<T>>,
    element: Element,
}

impl<T: Clone + PartialEq + 'static> RadioGroup<T> {
    /// `chosen` is a value, a signal or a closure. Each option is a `(value, text)` or a [`RadioButton`].
    #[track_caller]
    pub fn new<M>(
        chosen: impl IntoModel<T, M>,
        options: impl IntoIterator<Item = impl Into<RadioButton<T>>>,
    ) -> Self {
        let options = options.into_iter().map(Into::into).collect();
        Self { chosen: chosen.into_model(), options, element: Element::new() }
    }

    /// Calls `callback` with each new value that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.chosen.on_change(callback);
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for RadioGroup<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let count = self.options.len();
        let join = |(place, button): (usize, RadioButton<T>)| RadioButton {
            group: Some((self.chosen.clone(), place)),
            ..button
        };
        Element::new()
            .children(Vec::from_iter(self.options.into_iter().enumerate().map(join)))
            .style(shared(|| Style::new().gap_x(Space::Lg)))
            .compound()
            .attach(Roving::both().press_on_arrival())
            .describe(move |node| {
                node.set_role(AccessRole::RadioGroup);
                node.set_size_of_set(count);
            })
    }

    fn into_element(mut self) -> Element {
        let font = self.style_mut().only_font();
        self.options.iter_mut().for_each(|option| given::hand_down(option, &font));
        plain(self)
    }
}

/// One option of a [`RadioGroup`], for when it needs more than a text. Outside a group it does nothing.
///
/// ```
/// use sprezza::prelude::*;
///
/// let options = [RadioButton::new(1).text("Post"), RadioButton::new(2).text("Courier").disabled(true)];
/// let delivery = RadioGroup::new(1, options).label("Delivery");
/// ```
#[must_use]
pub struct RadioButton<T> {
    value: T,
    text: Option<Bind<String>>,
    /// What its group has chosen, and its place there.
    group: Option<(Model<T>, usize)>,
    element: Element,
}

impl RadioButton<()> {
    /// The name by which a theme restyles the ring of every radio button, with the circle around it.
    pub const STYLE: StyleName = StyleName::new("radio-button");

    /// Only the look of a radio button, 24 px wide, for a row that is itself the control. It follows
    /// that row's states, takes no input, and is hidden from screen readers.
    #[track_caller]
    pub fn mark<M>(selected: impl IntoBind<bool, M>) -> Element {
        radio_mark(mere_mark(), selected.into_bind())
    }
}

impl<T> RadioButton<T> {
    /// The button that chooses `value`. Name it with [`text`](Self::text) or [`label`](ViewExt::label).
    #[track_caller]
    pub fn new(value: T) -> Self {
        Self { value, text: None, group: None, element: Element::new() }
    }

    /// Text after the ring, which names the button and chooses it when pressed.
    pub fn text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { text: Some(text.into_bind()), ..self }
    }
}

impl<T, S: Into<String>> From<(T, S)> for RadioButton<T> {
    fn from((value, text): (T, S)) -> Self {
        Self::new(value).text(Into::<String>::into(text))
    }
}

impl<T: Clone + PartialEq + 'static> View for RadioButton<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { value, text, group, .. } = self;
        let Some((chosen, place)) = group else {
            return mark_control(|node| radio_mark(node, Bind::default()), text);
        };
        let selected = {
            let (chosen, value) = (chosen.clone(), value.clone());
            Bind::<bool>::new(move || chosen.get() == value).cached()
        };
        mark_control(|node| radio_mark(node, selected.clone()), text)
            .tab_stop(selected.clone())
            .describe(move |node| {
                node.set_role(AccessRole::RadioButton);
                node.set_toggled(selected.get().into());
                node.set_position_in_set(place);
            })
            .on_press(move || chosen.set(value.clone()))
    }
}
