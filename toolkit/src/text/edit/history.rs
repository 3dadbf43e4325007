//! What can be undone and redone.

use std::collections::VecDeque;

use super::Selection;

const MAX_STEPS: usize = 1000;

/// One replacement, with enough to take it back.
#[derive(Clone)]
pub(super) struct Edit {
    pub at: usize,
    pub removed: String,
    pub inserted: String,
}

impl Edit {
    pub(super) fn reversed(self) -> Self {
        Self { at: self.at, removed: self.inserted, inserted: self.removed }
    }
}

/// Edits of one kind that follow one another are undone together.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cause {
    Typing,
    Erasing,
    /// A paste, a cut or the like, which is a step of its own.
    Command,
}

#[derive(Clone)]
pub(super) struct Step {
    pub edits: Vec<Edit>,
    pub before: Selection,
    pub after: Selection,
}

#[derive(Default)]
pub(super) struct History {
    done: VecDeque<Step>,
    undone: Vec<Step>,
    /// The kind of edit that may still join the last step.
    open: Option<Cause>,
    /// The last thing typed was a space, so the next word is a step of its own.
    is_after_space: bool,
}

impl History {
    pub(super) fn record(&mut self, edit: Edit, cause: Cause, before: Selection, after: Selection) {
        let starts_word = self.is_after_space && !edit.inserted.starts_with(char::is_whitespace);
        self.is_after_space = edit.inserted.ends_with(char::is_whitespace);
        if self.open != Some(cause) || starts_word {
            if self.done.len() == MAX_STEPS {
                self.done.pop_front();
            }
            self.done.push_back(Step { edits: Vec::new(), before, after });
        }
        self.amend(edit, after);
        self.open = Some(cause).filter(|cause| *cause != Cause::Command);
    }

    /// Makes an edit part of the last step.
    pub(super) fn amend(&mut self, edit: Edit, after: Selection) {
        self.undone.clear();
        if let Some(step) = self.done.back_mut() {
            step.edits.push(edit);
            step.after = after;
        }
    }

    /// The next edit starts a new step.
    pub(super) fn close(&mut self) {
        self.open = None;
    }

    pub(super) fn done_count(&self) -> usize {
        self.done.len()
    }

    pub(super) fn undone_count(&self) -> usize {
        self.undone.len()
    }

    pub(super) fn undo(&mut self) -> Option<Step> {
        self.close();
        self.undone.push(self.done.pop_back()?);
        self.undone.last().cloned()
    }

    pub(super) fn redo(&mut self) -> Option<Step> {
        self.close();
        self.done.push_back(self.undone.pop()?);
        self.done.back().cloned()
    }
}
