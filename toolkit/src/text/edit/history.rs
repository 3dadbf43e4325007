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
}

impl History {
    pub(super) fn record(&mut self, edit: Edit, cause: Cause, before: Selection, after: Selection) {
        let starts_word = |last: &Edit| {
            last.inserted.ends_with(char::is_whitespace) && !edit.inserted.starts_with(char::is_whitespace)
        };
        let joins = self.open == Some(cause)
            && !self.done.back().and_then(|step| step.edits.last()).is_some_and(starts_word);
        if !joins {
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

    pub(super) fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.undone.is_empty()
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
