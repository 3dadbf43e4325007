//! Button groups.

mod look;
mod yielding;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::{Flow, StyleName};
use sprezza_toolkit::{Element, Styled, View};

use self::yielding::Seat;
use crate::any_button::AnyButton;
use crate::button::Selection;
use crate::button::look::Ends;
use crate::common::{ControlSize, given, hugging, plain};

/// A row of [`Button`](crate::Button)s and [`IconButton`](crate::IconButton)s. A pressed one grows, and
/// its neighbours yield. `S` is what is chosen in it.
///
/// A single choice is one stop for Tab, and the arrows move it. In other groups Tab visits each button.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let days = signal(7);
/// let mut ui = Harness::new(|| {
///     Column::new((
///         ButtonGroup::new().button(Button::filled("Start")).button(IconButton::tonal(icons::STOP).label("Stop")),
///         ButtonGroup::single(days, [(1, Button::tonal("Day")), (7, Button::tonal("Week"))]).connected(),
///     ))
/// });
/// ui.get(AccessRole::RadioButton, "Day").click();
/// assert_eq!(days.get(), 1);
/// ```
#[must_use]
pub struct ButtonGroup<S = ()> {
    selection: Selection<S>,
    buttons: Vec<AnyButton>,
    size: Option<Bind<ControlSize>>,
    is_connected: bool,
    element: Element,
}

impl ButtonGroup {
    /// The name by which a theme restyles the row of every group.
    pub const STYLE: StyleName = StyleName::new("button-group");

    /// For buttons that each have their own action or state. It starts empty.
    #[track_caller]
    pub fn new() -> Self {
        Self::of(Selection::none(), Vec::new())
    }

    /// Adds a button.
    pub fn button(mut self, button: impl Into<AnyButton>) -> Self {
        self.buttons.push(button.into());
        self
    }
}

impl Default for ButtonGroup {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone + PartialEq + 'static> ButtonGroup<Vec<T>> {
    /// Any number of `(value, button)` options are chosen. A newly chosen value goes at the end.
    #[track_caller]
    pub fn multiple<B: Into<AnyButton>, M>(
        chosen: impl IntoModel<Vec<T>, M>,
        options: impl IntoIterator<Item = (T, B)>,
    ) -> Self {
        let (values, buttons) = options.into_iter().map(|(value, button)| (value, button.into())).unzip();
        Self::of(Selection::multiple(chosen.into_model(), values), buttons)
    }
}

impl<S: Clone + PartialEq + 'static> ButtonGroup<S> {
    #[track_caller]
    fn of(selection: Selection<S>, buttons: Vec<AnyButton>) -> Self {
        Self { selection, buttons, size: None, is_connected: false, element: Element::new() }
    }

    /// One of the `(value, button)` options is chosen, or none while `chosen` is another value.
    #[track_caller]
    pub fn single<B: Into<AnyButton>, M>(
        chosen: impl IntoModel<S, M>,
        options: impl IntoIterator<Item = (S, B)>,
    ) -> Self {
        let (values, buttons) = options.into_iter().map(|(value, button)| (value, button.into())).unzip();
        Self::of(Selection::single(chosen.into_model(), values), buttons)
    }

    /// Joins the buttons into one shape. They share out any width that the group is given, and icon
    /// buttons become wide.
    pub fn connected(self) -> Self {
        Self { is_connected: true, ..self }
    }

    /// The size of all the buttons, in place of their own.
    pub fn size<M>(self, size: impl IntoBind<ControlSize, M>) -> Self {
        Self { size: Some(size.into_bind()), ..self }
    }

    /// Calls `callback` with each new choice that the user makes.
    pub fn on_change(mut self, callback: impl Fn(S) + 'static) -> Self {
        self.selection.state.on_change(callback);
        self
    }
}

impl<S: Clone + PartialEq + 'static> View for ButtonGroup<S> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { selection, mut buttons, size, is_connected, .. } = self;
        let grouping = selection.share(buttons.iter_mut().map(|button| &mut button.base().pressing));
        if let Some(size) = size {
            buttons.iter_mut().for_each(|button| button.base().size = size.clone());
        }
        let gap = match buttons.first_mut() {
            Some(first) if !is_connected => first.base().size.clone().map(look::gap),
            _ => Bind::new(look::CONNECTED_GAP),
        };
        if is_connected {
            let ends = Ends::all(buttons.len());
            buttons = buttons.into_iter().zip(ends).map(connect).collect();
        }
        let seats = Seat::all(buttons.iter().map(AnyButton::space));
        let row = grouping.around(buttons.into_iter().zip(seats).map(seated).collect());
        row.compound().style(hugging()).flow(Flow::Row).gap_x(gap).style(ButtonGroup::STYLE)
    }

    fn into_element(mut self) -> Element {
        let given = given::height_and_font(self.style_mut());
        self.buttons.iter_mut().for_each(|button| button.base().place(Bind::new(given.clone())));
        plain(self)
    }
}

fn connect((mut button, ends): (AnyButton, Ends)) -> AnyButton {
    let base = button.base();
    let (size, shape, selected) = (base.size.clone(), base.shape.clone(), base.pressing.is_selected());
    base.place(Bind::new(move || look::connected(ends, size.get(), shape.get(), selected.get())));
    button.joined()
}

fn seated((mut button, seat): (AnyButton, Seat)) -> (Element, Bind<bool>) {
    let (selected, own) = (button.base().pressing.is_selected(), seat.clone());
    button.widen(move || own.extra());
    (button.into_element().attach(seat), selected)
}
