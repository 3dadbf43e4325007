//! Fields with a list under them: the select and the autocomplete.

mod autocomplete;
mod combo;
mod count;
mod dropdown;
mod keys;
mod suggestions;

use std::rc::Rc;

pub use autocomplete::Autocomplete;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, memo};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::views::{Icon, IconSource, Text};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};
pub use suggestions::{Suggestion, Suggestions};

pub(crate) use self::combo::{Combo, ComboOptions, combo_options};
pub(crate) use self::count::announce_count;
use self::dropdown::Dropdown;
use self::keys::SelectKeys;
use crate::icons;
use crate::text_field::{FieldKind, Frame, Submit, frame_options};

/// What a [`Select`] offers. An array or a `Vec` of `(value, text)` converts into it.
#[derive(Clone, Debug, PartialEq)]
pub struct SelectOptions<T>(Vec<(T, String)>);

impl<T, S: Into<String>> From<Vec<(T, S)>> for SelectOptions<T> {
    fn from(options: Vec<(T, S)>) -> Self {
        Self(options.into_iter().map(|(value, text)| (value, text.into())).collect())
    }
}

impl<T, S: Into<String>, const N: usize> From<[(T, S); N]> for SelectOptions<T> {
    fn from(options: [(T, S); N]) -> Self {
        Vec::from(options).into()
    }
}

/// A field that holds one of a list of values. While its value is none of them, it is empty: for "not
/// chosen yet", hold an `Option` and offer only `Some`s.
///
/// Arrows, Home, End, Page Up, Page Down and the first letters of a name move through the list. Enter,
/// Space and Tab choose, and Escape leaves the value as it was. While the list is shut, Enter submits as in
/// any field, and opens the list only if nothing else has a use for it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let days = signal(7);
/// let mut ui = Harness::new(|| {
///     Column::new(Select::outlined(days, [(1, "Daily"), (7, "Weekly"), (30, "Monthly")]).label("Back up"))
/// });
/// ui.get(AccessRole::ComboBox, "Back up").type_text("m\n");
/// assert_eq!(days.get(), 30);
/// ```
#[must_use]
pub struct Select<T> {
    chosen: Model<T>,
    options: Bind<SelectOptions<T>>,
    submit: Submit,
    frame: Frame,
    element: Element,
}

impl Select<()> {
    /// The name by which a theme restyles the container of every select, on top of a text field's.
    pub const STYLE: StyleName = StyleName::new("select");
}

impl<T: Clone + PartialEq + 'static> Select<T> {
    /// A tinted field. `chosen` and `options` are each a value, a signal or a closure.
    #[track_caller]
    pub fn filled<M, N>(chosen: impl IntoModel<T, M>, options: impl IntoBind<SelectOptions<T>, N>) -> Self {
        let (submit, frame) = (Submit::default(), Frame::new(FieldKind::Filled));
        Self {
            chosen: chosen.into_model(),
            options: options.into_bind(),
            submit,
            frame,
            element: Element::new(),
        }
    }

    /// A field with a line around it.
    #[track_caller]
    pub fn outlined<M, N>(chosen: impl IntoModel<T, M>, options: impl IntoBind<SelectOptions<T>, N>) -> Self {
        let mut select = Self::filled(chosen, options);
        select.frame.kind = FieldKind::Outlined;
        select
    }

    frame_options!();

    /// Calls `callback` with each new value that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.chosen.on_change(callback);
        self
    }

    /// Calls `callback` for Enter, unless that chooses an option.
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { submit: Submit::new(callback), ..self }
    }
}

impl<T: Clone + PartialEq + 'static> View for Select<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { chosen, options, submit, mut frame, .. } = self;
        let (options, value) = (memo(move || options.get().0), chosen.clone());
        let names = memo(move || {
            options.with(|all| Vec::from_iter(all.iter().map(|(_, name)| Suggestion::new(name))))
        });
        let selected = memo(move || {
            let value = value.get();
            options.with(|all| all.iter().position(|(option, _)| *option == value))
        });
        let choose = move |place: usize| {
            let value = options.with(|all| all.get(place).map(|(value, _)| value.clone()));
            value.into_iter().for_each(|value| chosen.set(value));
        };
        let list = Dropdown::new(names, Some(selected), Rc::new(choose));
        let text = memo(move || {
            selected
                .get()
                .and_then(|at| names.with(|all| all.get(at).map(|it| it.text.clone())))
                .unwrap_or_default()
        });

        let (shown, overlay, pressed) = (list.shown, list.overlay(frame.label.clone()), list.clone());
        frame.populated = Bind::new(move || selected.get().is_some());
        frame.active = Bind::new(shown);
        let arrow = Icon::new(icons::MENU_DOWN).rotate(move || if shown.get() { 180 } else { 0 });
        frame.trailing = Some(arrow.into_element());
        let control = Element::new()
            .children(Text::new(text).max_lines(1).grow(1).min_width(0).decorative())
            .width(160)
            .focusable(true)
            // The frame shows the focus.
            .focus_visible(Style::new().outline_width(0))
            .attach(SelectKeys::new(list, submit))
            .describe(move |node| {
                node.set_role(AccessRole::ComboBox);
                node.set_value(text.get());
            });
        frame.around(
            |_| control,
            |container| {
                let container =
                    container.on_press(move || pressed.open(selected.get(), false)).focusable(false);
                container.role(AccessRole::GenericContainer).style(Select::STYLE).overlay(overlay)
            },
        )
    }
}
