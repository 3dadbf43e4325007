//! A text field that suggests.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, Node};
use sprezza_toolkit::event::{Action, Event, Key, KeyPress, Modifiers};
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, memo, signal};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::views::{Editing, IconSource, TextInput, provided};
use sprezza_toolkit::{AccessCx, AccessRole, Element, EventCx, Styled, View, ViewExt, Widget};

use super::dropdown::Dropdown;
use crate::menu::MenuExt;
use crate::text_field::{EditMenu, FieldKind, Frame, frame_options};

/// Typing another letter is quicker than reading more than this.
const MOST_SHOWN: usize = 50;

/// What an [`Autocomplete`] can suggest. An array or a `Vec` of strings converts into it.
#[derive(Clone, PartialEq)]
pub struct Suggestions(Rc<[String]>);

impl<S: Into<String>> From<Vec<S>> for Suggestions {
    fn from(all: Vec<S>) -> Self {
        Self(all.into_iter().map(Into::into).collect())
    }
}

impl<S: Into<String>, const N: usize> From<[S; N]> for Suggestions {
    fn from(all: [S; N]) -> Self {
        Vec::from(all).into()
    }
}

impl Suggestions {
    /// Those that start with `text`, and then those that have it further on, in any case.
    fn matching(&self, text: &str) -> Vec<String> {
        let text = text.trim().to_lowercase();
        let found = self.0.iter().filter_map(|name| Some((name.to_lowercase().find(&text)? > 0, name)));
        let mut found = Vec::from_iter(found);
        found.sort_by_key(|(is_further_on, _)| *is_further_on);
        found.into_iter().take(MOST_SHOWN).map(|(_, name)| name.clone()).collect()
    }
}

/// A text field that lists the suggestions which match what is typed, at most 50. The user may also
/// type something else. Down and Up move through the list, Enter chooses, and Escape closes it. Its
/// context menu has the words of any [`EditMenu`] that is provided around it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let city = signal(String::new());
/// let mut ui = Harness::new(|| Column::new(Autocomplete::filled(city, ["Lagos", "Lima", "Oslo"]).label("City")));
/// ui.get(AccessRole::EditableComboBox, "City").type_text("os");
/// assert_eq!(ui.names(AccessRole::ListBoxOption), ["Oslo", "Lagos"]);
/// ui.press_key(Key::Down);
/// ui.press_key(Key::Enter);
/// assert_eq!(city.get(), "Oslo");
/// ```
pub struct Autocomplete {
    text: Model<String>,
    suggestions: Bind<Suggestions>,
    placeholder: Bind<String>,
    filters: bool,
    on_select: Vec<Box<dyn Fn(String)>>,
    on_submit: Option<Rc<dyn Fn()>>,
    frame: Frame,
    element: Element,
}

impl Autocomplete {
    /// The name by which a theme restyles the container of every autocomplete, on top of a text field's.
    pub const STYLE: StyleName = StyleName::new("autocomplete");

    /// A tinted field. `text` and `suggestions` are each a value, a signal or a closure.
    #[track_caller]
    pub fn filled<M, N>(text: impl IntoModel<String, M>, suggestions: impl IntoBind<Suggestions, N>) -> Self {
        Self {
            text: text.into_model(),
            suggestions: suggestions.into_bind(),
            placeholder: Bind::default(),
            filters: true,
            on_select: Vec::new(),
            on_submit: None,
            frame: Frame::new(FieldKind::Filled),
            element: Element::new(),
        }
    }

    /// A field with a line around it.
    #[track_caller]
    pub fn outlined<M, N>(
        text: impl IntoModel<String, M>,
        suggestions: impl IntoBind<Suggestions, N>,
    ) -> Self {
        let mut field = Self::filled(text, suggestions);
        field.frame.kind = FieldKind::Outlined;
        field
    }

    frame_options!();

    /// What shows while there is no text and the label is out of the way.
    pub fn placeholder<M>(self, placeholder: impl IntoBind<String, M>) -> Self {
        Self { placeholder: placeholder.into_bind(), ..self }
    }

    /// Lists the suggestions as they are given, for an app that searches by itself.
    pub fn unfiltered(self) -> Self {
        Self { filters: false, ..self }
    }

    /// Calls `callback` with the text whenever the user changes it, by typing or by choosing.
    pub fn on_change(mut self, callback: impl Fn(String) + 'static) -> Self {
        self.text.on_change(callback);
        self
    }

    /// Calls `callback` with each suggestion that the user chooses.
    pub fn on_select(mut self, callback: impl Fn(String) + 'static) -> Self {
        self.on_select.push(Box::new(callback));
        self
    }

    /// Calls `callback` for Enter, unless that chooses a suggestion.
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { on_submit: Some(Rc::new(callback)), ..self }
    }
}

impl View for Autocomplete {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { text, suggestions, placeholder, filters, on_select, on_submit, mut frame, .. } = self;
        let (suggestions, editing) = (suggestions.cached(), Editing::new());
        let [query, chosen, shown] = [(); 3].map(|()| text.clone());
        let names =
            memo(move || suggestions.get().matching(&if filters { query.get() } else { String::new() }));
        let choose = move |place: usize| {
            let Some(name) = names.with(|names| names.get(place).cloned()) else { return };
            chosen.set(name.clone());
            editing.select(name.len()..name.len());
            on_select.iter().for_each(|callback| callback(name.clone()));
        };
        let list = Dropdown::new(names, None, Rc::new(choose));
        let (overlay, typed) = (list.overlay(frame.label.clone()).lets_presses_through(), list.clone());
        let input = TextInput::new(move || shown.get()).editing(editing).placeholder(placeholder.clone());
        let input = input.label(placeholder).on_change(move |new| {
            text.set(new);
            typed.open(None, false);
        });
        frame.populated = Bind::new(move || !editing.is_empty());
        let menu_open = signal(false);
        let menu = provided::<EditMenu>().unwrap_or_default().of(editing).open(menu_open);
        frame.active = Bind::new(menu_open);
        let field = frame.around(
            |state| {
                let hint =
                    move || Role::OnSurfaceVariant.with_alpha(if state.get().floating { 1.0 } else { 0.0 });
                let caret = move || if state.get().invalid { Role::Error } else { Role::Primary };
                let input = input.set(TextInput::PLACEHOLDER_COLOR, hint).set(TextInput::CARET_COLOR, caret);
                input.attach(Keys { list, on_submit }).into_element()
            },
            |container| container.style(Self::STYLE).overlay(overlay),
        );
        field.context_menu(menu)
    }
}

struct Keys {
    list: Dropdown,
    on_submit: Option<Rc<dyn Fn()>>,
}

impl Keys {
    fn key(&self, cx: &mut EventCx<'_>, press: KeyPress) {
        let (list, active) = (&self.list, self.list.active());
        match (press.key, press.modifiers) {
            (Key::Down, Modifiers::ALT) => list.answer(cx, move |list| list.open(active, true)),
            (Key::Up, Modifiers::ALT) => list.answer(cx, Dropdown::close),
            (Key::PageUp | Key::PageDown, _) if !list.shown.get() => {}
            (Key::Up | Key::Down | Key::PageUp | Key::PageDown, Modifiers::NONE) => {
                let to = list.step(press.key);
                list.answer(cx, move |list| list.open(to, true));
            }
            (Key::Enter, _) if active.is_some() => list.answer(cx, move |list| list.choose(active)),
            (Key::Enter, _) if list.shown.get() || self.on_submit.is_some() => {
                list.answer(cx, Dropdown::close);
                self.on_submit.clone().into_iter().for_each(|submit| cx.defer(move || submit()));
            }
            _ => {}
        }
    }
}

impl Widget for Keys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        self.list.hear_closing(cx, event);
        match event {
            Event::KeyDown(press) if !cx.is_handled() => self.key(cx, *press),
            // Moving the caret is going back to the text.
            Event::KeyDown(press) if press.key != Key::Escape && self.list.active().is_some() => {
                self.list.answer(cx, |list| list.open(None, false));
            }
            Event::Action(Action::Expand) => {
                cx.focus();
                self.list.answer(cx, |list| list.open(None, true));
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        node.set_role(AccessRole::EditableComboBox);
        node.set_auto_complete(accesskit::AutoComplete::List);
        node.add_action(accesskit::Action::ShowContextMenu);
        self.list.describe(node);
    }
}
