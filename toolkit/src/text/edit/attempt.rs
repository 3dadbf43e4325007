//! The user's last change, which stays out of the history while the app may refuse or rewrite it.

use super::history::{Cause, Edit, History};
use super::{Caret, Selection, answer};

pub(super) enum Kind {
    Edit(Cause),
    Undo,
    Redo,
}

pub(super) struct Attempt {
    kind: Kind,
    edits: Vec<Edit>,
    before: Selection,
    pub after: Selection,
    /// What the app made of it, and where that left the selection.
    pub answer: Option<(Edit, Selection)>,
    /// The text is as it was before.
    is_void: bool,
}

impl Attempt {
    pub(super) fn new(kind: Kind, edits: Vec<Edit>, before: Selection, after: Selection) -> Self {
        Self { kind, edits, before, after, answer: None, is_void: false }
    }

    /// Whether the history will have something to undo and to redo once it has this.
    pub(super) fn leaves(&self, history: &History) -> (bool, bool) {
        match (&self.kind, self.is_void) {
            (Kind::Edit(_), false) => (true, false),
            (Kind::Undo, true) => (true, history.undone_count() > 1),
            (Kind::Redo, true) => (history.done_count() > 1, true),
            _ => (history.done_count() > 0, history.undone_count() > 0),
        }
    }

    /// Hears that the app made `shown` of `typed`, and says where the selection now belongs. An app that
    /// `has_written` nothing has refused.
    pub(super) fn hear(&mut self, typed: &str, shown: &str, has_written: bool) -> Selection {
        let mut earlier = typed.to_owned();
        for edit in self.edits.iter().rev() {
            earlier.replace_range(edit.at..edit.at + edit.inserted.len(), &edit.removed);
        }
        self.is_void = earlier == shown;
        if let Some(selection) = self.is_void.then(|| self.in_same_text(has_written)).flatten() {
            return selection;
        }
        let was_inserted = self.edits.last().is_some_and(|edit| !edit.inserted.is_empty());
        let carry =
            |place| if typed == shown { place } else { answer::carry(typed, place, shown, was_inserted) };
        let Selection { anchor, caret } = self.after;
        let at = carry(caret.at);
        Selection {
            anchor: if anchor == caret.at { at } else { carry(anchor) },
            caret: Caret { at, ..caret },
        }
    }

    /// The selection in a text that has come back unchanged, unless the change counts as made.
    fn in_same_text(&self, has_written: bool) -> Option<Selection> {
        let (Kind::Edit(cause), [edit]) = (&self.kind, &self.edits[..]) else { return Some(self.before) };
        let erases_separator = *cause == Cause::Erasing
            && self.before.range().is_empty()
            && !edit.removed.contains(char::is_alphanumeric);
        if erases_separator && has_written {
            // The format has put it back, so the caret passes it, or the key could never get further.
            let is_backwards = edit.at < self.before.caret.at;
            let caret = if is_backwards {
                Caret::after(edit.at)
            } else {
                Caret::before(edit.at + edit.removed.len())
            };
            return Some(Selection::at(caret));
        }
        (!answer::has_same_letters(&edit.removed, &edit.inserted)).then_some(self.before)
    }

    /// Makes it part of the history, with its answer.
    pub(super) fn enter(self, history: &mut History) {
        match (self.kind, self.is_void) {
            (Kind::Undo, true) => _ = history.redo(),
            (Kind::Redo, true) => _ = history.undo(),
            (Kind::Edit(cause), false) => {
                self.edits.into_iter().for_each(|edit| history.record(edit, cause, self.before, self.after));
            }
            (Kind::Edit(_), true) | (Kind::Undo | Kind::Redo, false) => {}
        }
        if let Some((edit, after)) = self.answer.filter(|_| !self.is_void) {
            history.amend(edit, after);
        }
    }
}
