//! A select's keys, and what screen readers ask of it.

use sprezza_toolkit::accesskit::{self, Node};
use sprezza_toolkit::event::{Action, Event, Key, KeyPress, Modifiers};
use sprezza_toolkit::views::TypeAhead;
use sprezza_toolkit::{AccessCx, EventCx, Widget};

use super::dropdown::Dropdown;
use crate::text_field::Submit;

pub(super) struct SelectKeys {
    list: Dropdown,
    submit: Submit,
    typed: TypeAhead,
}

impl SelectKeys {
    pub(super) fn new(list: Dropdown, submit: Submit) -> Self {
        Self { list, submit, typed: TypeAhead::new() }
    }

    fn selected(&self) -> Option<usize> {
        self.list.selected.and_then(|selected| selected.get())
    }

    fn go(&self, cx: &mut EventCx<'_>, to: Option<usize>) {
        if self.list.items.with(|items| !items.is_empty()) {
            self.list.answer(cx, move |list| list.open(to, true));
        }
    }

    fn type_letter(&mut self, cx: &mut EventCx<'_>, letter: char) {
        let from = self.list.active().or(self.selected());
        self.typed.push(letter);
        self.go(cx, self.list.items.with(|names| self.typed.find(names, from)).or(from));
    }

    fn key(&mut self, cx: &mut EventCx<'_>, press: KeyPress) {
        let (shown, active) = (self.list.shown.get(), self.list.active());
        let is_alt_arrow = press.modifiers == Modifiers::ALT && matches!(press.key, Key::Up | Key::Down);
        match press.key {
            Key::Up if is_alt_arrow && shown => self.list.answer(cx, move |list| list.choose(active)),
            Key::Enter if !shown && !press.repeat && Submit::is_key(press) => self.submit.answer(cx),
            _ if press.modifiers.is_shortcut() && (shown || !is_alt_arrow) => {}
            Key::Char(letter) => self.type_letter(cx, letter),
            Key::Space if self.list.items.with(|names| self.typed.takes_space(names)) => {
                self.type_letter(cx, ' ')
            }
            Key::Enter | Key::Space if press.repeat => cx.handle(),
            Key::Enter | Key::Space if shown => self.list.answer(cx, move |list| list.choose(active)),
            Key::Space | Key::Up | Key::Down if !shown => self.go(cx, self.selected().or(Some(0))),
            Key::Tab if shown => {
                let list = self.list.clone();
                cx.defer(move || list.choose(active));
            }
            Key::PageUp | Key::PageDown if !shown => {}
            key => self.list.step(key).into_iter().for_each(|to| self.go(cx, Some(to))),
        }
    }
}

impl Widget for SelectKeys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        self.list.hear_closing(cx, event);
        let ends_name =
            matches!(event, Event::KeyDown(press) if !matches!(press.key, Key::Char(_) | Key::Space));
        if ends_name || !self.list.shown.get() {
            self.typed = TypeAhead::new();
        }
        match event {
            Event::KeyDown(press) if !cx.is_handled() => self.key(cx, *press),
            // Nothing around it has a use for Enter.
            Event::Shortcut(press) if press.matches(Key::Enter) => self.go(cx, self.selected().or(Some(0))),
            Event::Action(Action::Press) if self.list.shown.get() => self.list.answer(cx, Dropdown::close),
            Event::Action(Action::Press | Action::Expand) => {
                cx.focus();
                self.go(cx, self.selected().or(Some(0)));
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        self.list.describe(node);
        node.add_action(accesskit::Action::Click);
    }
}
