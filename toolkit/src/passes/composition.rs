//! An input method's draft, which the user sees as typed and so must not lose.
//!
//! When something other than the input method ends the composing, the draft is committed to the view that
//! shows it, and the input method is told to start afresh.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use super::input::RawInput;
use crate::event::{Event, Key};
use crate::motion::{clock, ms};
use crate::platform::Platform;
use crate::reactive::Scope;
use crate::tree::{NodeId, Tree};

/// How long after we commit a draft the input method may yet commit it too.
const ECHO: Duration = ms(1000);

/// One window's, which its views can reach too.
#[derive(Clone, Default)]
pub(crate) struct Composition(Rc<RefCell<State>>);

#[derive(Default)]
struct State {
    draft: Option<(NodeId, String)>,
    /// The draft that we last committed, and when, until anything more is typed.
    committed: Option<(String, Duration)>,
    must_reset: bool,
}

impl Composition {
    /// That of the window whose view is being built.
    pub(crate) fn current() -> Self {
        Scope::current().context::<Self>().map(|it| Self::clone(&it)).unwrap_or_default()
    }

    pub(crate) fn has_draft(&self) -> bool {
        self.0.borrow().draft.is_some()
    }

    /// Whether there is a draft that must be committed before this input.
    pub(crate) fn is_ended_by(&self, tree: &Tree, input: &RawInput) -> bool {
        self.has_draft() && (ends_composing(input) || self.is_astray(tree))
    }

    /// Keeps up with an input, and says whether to route it. A draft that we have committed is not typed again.
    pub(crate) fn hear(&self, tree: &Tree, input: &RawInput) -> bool {
        let state = &mut *self.0.borrow_mut();
        match input {
            RawInput::Preedit(text, _) if text.is_empty() => state.draft = None,
            RawInput::Preedit(text, _) => {
                (state.draft, state.committed) = (tree.input.focus.map(|id| (id, text.clone())), None);
            }
            RawInput::Text(text) => {
                state.draft = None;
                let committed = state.committed.take();
                return committed.is_none_or(|(draft, at)| draft != *text || clock::now() >= at + ECHO);
            }
            // What this key types is new, even if it is the same.
            RawInput::KeyDown(_) if !ends_composing(input) => state.committed = None,
            _ => {}
        }
        true
    }

    /// Whether the focus has left a view that has a draft.
    pub(crate) fn is_astray(&self, tree: &Tree) -> bool {
        self.0.borrow().draft.as_ref().is_some_and(|(id, _)| tree.input.focus != Some(*id))
    }

    /// Has the view hear what it would if the input method had committed the draft. Says whether there was one.
    pub(crate) fn commit(&self, tree: &mut Tree) -> bool {
        let Some((id, text)) = self.cut_short() else { return false };
        tree.send(id, &Event::Preedit { text: String::new(), cursor: None });
        tree.send(id, &Event::Text(text));
        true
    }

    /// Ends the composing, for a caller that commits the draft.
    pub(crate) fn cut_short(&self) -> Option<(NodeId, String)> {
        let state = &mut *self.0.borrow_mut();
        let (id, text) = state.draft.take()?;
        (state.committed, state.must_reset) = (Some((text.clone(), clock::now())), true);
        Some((id, text))
    }

    /// Whether the last text came from us, and not from the user's typing.
    pub(crate) fn was_cut_short(&self) -> bool {
        self.0.borrow().committed.is_some()
    }

    /// True once after each draft that the input method does not know to be over.
    pub(crate) fn take_wish_for_reset(&self) -> bool {
        std::mem::take(&mut self.0.borrow_mut().must_reset)
    }
}

/// Whether the view that has the focus lets the input method see its keys.
pub(crate) fn is_welcome(tree: &Tree) -> bool {
    let node = tree.input.focus.and_then(|id| tree.nodes.get(id));
    node.is_some_and(|node| node.widgets.iter().all(|widget| widget.uses_input_method()))
}

/// Keys that type, move and erase are the input method's own. Any other that it lets through is for the app.
fn ends_composing(input: &RawInput) -> bool {
    match input {
        RawInput::Down(..) | RawInput::WindowFocus(false) | RawInput::FileDrop(_) => true,
        RawInput::KeyDown(press) => {
            !Platform::HERE.types_with(press.modifiers)
                || matches!(press.key, Key::Tab | Key::Enter | Key::Menu | Key::Back | Key::F(_))
        }
        _ => false,
    }
}
