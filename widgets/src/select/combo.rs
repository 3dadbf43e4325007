//! Typing with suggestions, as the autocomplete and the search bar both do.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, Node};
use sprezza_toolkit::event::{Action, Event, Key, KeyPress, Modifiers};
use sprezza_toolkit::reactive::{Bind, Model, Signal, effect, memo, signal};
use sprezza_toolkit::views::{Editing, TextInput};
use sprezza_toolkit::{AccessCx, AccessRole, EventCx, ViewExt, Widget};

use super::Suggestions;
use super::dropdown::Dropdown;
use crate::text_field::Submit;

/// What a builder collects.
pub(crate) struct ComboOptions {
    pub text: Model<String>,
    pub suggestions: Option<Bind<Suggestions>>,
    pub placeholder: Bind<String>,
    pub filters: bool,
    /// The list is part of a view that can open with nothing to suggest, and stays open when the input
    /// loses the focus.
    pub has_view: bool,
    pub on_select: Vec<Box<dyn Fn(String)>>,
    pub submit: Submit,
}

/// The setters of a builder that has a `combo`.
macro_rules! combo_options {
    () => {
        /// What shows while there is no text. It names a field that has no label.
        pub fn placeholder<M>(mut self, placeholder: impl IntoBind<String, M>) -> Self {
            self.combo.placeholder = placeholder.into_bind();
            self
        }

        /// Lists the suggestions as they are given, for an app that searches by itself.
        pub fn unfiltered(mut self) -> Self {
            self.combo.filters = false;
            self
        }

        /// Calls `callback` with the text whenever the user changes it, by typing or by choosing.
        pub fn on_change(mut self, callback: impl Fn(String) + 'static) -> Self {
            self.combo.text.on_change(callback);
            self
        }

        /// Calls `callback` with each suggestion that the user chooses.
        pub fn on_select(mut self, callback: impl Fn(String) + 'static) -> Self {
            self.combo.on_select.push(Box::new(callback));
            self
        }
    };
}

pub(crate) use combo_options;

impl ComboOptions {
    pub(crate) fn new(text: Model<String>) -> Self {
        Self {
            text,
            suggestions: None,
            placeholder: Bind::default(),
            filters: true,
            has_view: false,
            on_select: Vec::new(),
            submit: Submit::default(),
        }
    }

    pub(crate) fn start(self) -> Combo {
        let Self { text, suggestions, placeholder, filters, has_view, on_select, submit } = self;
        let (suggests, all) = (suggestions.is_some(), suggestions.unwrap_or_default().cached());
        let (query, chosen, choice) = (text.clone(), text.clone(), signal(()));
        let items = memo(move || all.get().matching(&if filters { query.get() } else { String::new() }));
        let choose = move |place: usize| {
            let Some(name) = items.with(|items| items.get(place).map(|it| it.text.clone())) else { return };
            chosen.set(name.clone());
            choice.set(());
            on_select.iter().for_each(|callback| callback(name.clone()));
        };
        let list = Dropdown::new(items, None, Rc::new(choose));
        Combo { list, text, placeholder, suggests, has_view, choice, submit }
    }
}

#[derive(Clone)]
pub(crate) struct Combo {
    pub list: Dropdown,
    pub text: Model<String>,
    pub placeholder: Bind<String>,
    pub suggests: bool,
    has_view: bool,
    /// Written each time that a suggestion is chosen.
    choice: Signal<()>,
    submit: Submit,
}

impl Combo {
    /// An input that drives the list. There may be more than one. `role` is for one that has no suggestions.
    pub(crate) fn input(&self, editing: Editing, role: AccessRole) -> TextInput {
        let (Self { list, text, placeholder, choice, .. }, shown) = (self.clone(), self.text.clone());
        effect(move || {
            choice.get();
            editing.select(usize::MAX..usize::MAX);
        });
        TextInput::new(move || shown.get())
            .editing(editing)
            .placeholder(placeholder.clone())
            .label(placeholder)
            .on_change(move |new| {
                text.set(new);
                list.open(None, false);
            })
            .role(role)
            .attach(Keys(self.clone()))
    }

    /// How many suggestions there are, while the user is looking for one.
    pub(crate) fn count(&self) -> Option<usize> {
        let count = self.list.items.with(Vec::len);
        let is_asking = self.suggests && self.list.wanted.get() && (count > 0 || !self.text.get().is_empty());
        is_asking.then_some(count)
    }
}

struct Keys(Combo);

impl Keys {
    fn key(&self, cx: &mut EventCx<'_>, press: KeyPress) {
        let (list, active) = (&self.0.list, self.0.list.active());
        let can_open = list.items.with(|items| !items.is_empty()) || (self.0.has_view && !list.wanted.get());
        let can_close = list.shown.get() || (self.0.has_view && list.wanted.get());
        match (press.key, press.modifiers) {
            (Key::Up, Modifiers::ALT) if can_close => list.answer(cx, Dropdown::close),
            (Key::Up | Key::Down, _) if !can_open => {}
            (Key::Down, Modifiers::ALT) => list.answer(cx, move |list| list.open(active, true)),
            (Key::PageUp | Key::PageDown, _) if !list.shown.get() => {}
            (Key::Up | Key::Down | Key::PageUp | Key::PageDown, Modifiers::NONE) => {
                let to = list.step(press.key);
                list.answer(cx, move |list| list.open(to, true));
            }
            (Key::Enter, _) if active.is_some() => list.answer(cx, move |list| list.choose(active)),
            _ if Submit::is_key(press) => {
                let list = list.clone();
                cx.defer(move || list.close());
                self.0.submit.answer(cx);
            }
            _ => {}
        }
    }
}

impl Widget for Keys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if !(self.0.has_view && *event == Event::FocusLost) {
            self.0.list.hear_closing(cx, event);
        }
        match event {
            Event::KeyDown(press) if !cx.is_handled() => self.key(cx, *press),
            // Moving the caret is going back to the text.
            Event::KeyDown(press) if press.key != Key::Escape && self.0.list.active().is_some() => {
                self.0.list.answer(cx, |list| list.open(None, false));
            }
            Event::Action(Action::Expand) => {
                cx.focus();
                self.0.list.answer(cx, |list| list.open(None, true));
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        if self.0.suggests {
            node.set_role(AccessRole::EditableComboBox);
            node.set_auto_complete(accesskit::AutoComplete::List);
            self.0.list.describe(node);
        }
    }
}
