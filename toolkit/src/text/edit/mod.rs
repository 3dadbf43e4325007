//! The editing model: a string, a selection, an input method's draft and a history. It knows nothing
//! of fonts or events.

pub(crate) mod boundary;
mod history;

use std::cell::Cell;
use std::ops::Range;

pub(crate) use history::Cause;
use history::{Edit, History};

use super::Caret;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Selection {
    /// The end that stays while the selection is extended.
    pub anchor: usize,
    pub caret: Caret,
}

impl Selection {
    pub(crate) fn at(caret: Caret) -> Self {
        Self { anchor: caret.at, caret }
    }

    pub(crate) fn over(range: Range<usize>) -> Self {
        Self { anchor: range.start, caret: Caret::after(range.end) }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.anchor.min(self.caret.at)..self.anchor.max(self.caret.at)
    }
}

/// Says that `removed` bytes at `at` became `inserted` others.
#[derive(Clone, Copy)]
pub(crate) struct Splice {
    pub at: usize,
    pub removed: usize,
    pub inserted: usize,
}

impl Splice {
    /// Where a place has gone. One that was replaced goes to the end of what replaced it.
    pub(crate) fn moved(self, place: usize) -> usize {
        if place < self.at { place } else { place.max(self.at + self.removed) - self.removed + self.inserted }
    }
}

/// Text that an input method is still composing. It shows in place of the selection, but is in
/// neither the value nor the history.
struct Draft {
    range: Range<usize>,
    covered: String,
    selection: Selection,
}

#[derive(Default)]
pub(crate) struct Editor {
    text: String,
    selection: Selection,
    draft: Option<Draft>,
    history: History,
    /// In graphemes. It is counted when first wanted, and kept up from then on.
    length: Cell<Option<usize>>,
    /// Every change to `text`, for whatever is laid out from it.
    pub splices: Vec<Splice>,
    /// The user's changes to the value, for the app's copy.
    pub changes: Vec<(Range<usize>, String)>,
}

impl Editor {
    /// What shows, a draft included.
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// A copy of the text, without a draft.
    pub(crate) fn value(&self) -> String {
        let mut value = self.text.clone();
        self.draft.iter().for_each(|draft| value.replace_range(draft.range.clone(), &draft.covered));
        value
    }

    pub(crate) fn selection(&self) -> Selection {
        self.selection
    }

    pub(crate) fn selected(&self) -> &str {
        &self.text[self.selection.range()]
    }

    pub(crate) fn draft(&self) -> Option<Range<usize>> {
        self.draft.as_ref().map(|draft| draft.range.clone())
    }

    pub(crate) fn length(&self) -> usize {
        let length = self.length.get().unwrap_or_else(|| boundary::count(&self.text));
        self.length.set(Some(length));
        length
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub(crate) fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub(crate) fn select(&mut self, selection: Selection) {
        self.drop_draft();
        self.history.close();
        self.place(selection);
    }

    /// Puts `text` in place of `range`, or as much of it as keeps the whole within `limit` graphemes.
    pub(crate) fn replace(&mut self, range: Range<usize>, text: &str, cause: Cause, limit: Option<usize>) {
        let fitting = limit.map_or(text, |limit| self.fitting(range.clone(), text, limit));
        if fitting.is_empty() && (range.is_empty() || !text.is_empty()) {
            return;
        }
        let (before, end) = (self.selection, range.start + fitting.len());
        let edit = Edit { at: range.start, removed: self.change(range, fitting), inserted: fitting.into() };
        // What was typed may have joined the letter after it.
        let is_inside = boundary::snap(&self.text, end) != end && !fitting.is_empty();
        let at = if is_inside { boundary::next_grapheme(&self.text, end) } else { end };
        let upstream = !self.text[..at].ends_with(char::is_whitespace);
        self.place(Selection::at(Caret { at, upstream }));
        self.history.record(edit, cause, before, self.selection);
    }

    pub(crate) fn undo(&mut self) {
        let Some(step) = self.history.undo() else { return };
        for edit in step.edits.iter().rev() {
            self.change(edit.at..edit.at + edit.inserted.len(), &edit.removed);
        }
        self.place(step.before);
    }

    pub(crate) fn redo(&mut self) {
        let Some(step) = self.history.redo() else { return };
        for edit in &step.edits {
            self.change(edit.at..edit.at + edit.removed.len(), &edit.inserted);
        }
        self.place(step.after);
    }

    /// Shows an input method's draft, with `cursor` selected in it.
    pub(crate) fn compose(&mut self, text: &str, cursor: Option<Range<usize>>) {
        self.drop_draft();
        if !text.is_empty() {
            let (selection, at) = (self.selection, self.selection.range().start);
            let covered = self.splice(selection.range(), text);
            self.draft = Some(Draft { range: at..at + text.len(), covered, selection });
            let inside = |place: usize| at + text.floor_char_boundary(place);
            let cursor = cursor.unwrap_or(text.len()..text.len());
            self.selection = Selection::over(inside(cursor.start)..inside(cursor.end));
        }
    }

    pub(crate) fn drop_draft(&mut self) {
        if let Some(draft) = self.draft.take() {
            self.splice(draft.range, &draft.covered);
            self.selection = draft.selection;
        }
    }

    /// Takes the app's text. If that `answers` an edit, as by putting it in capitals, the two are
    /// undone together. Any other text starts a new history.
    pub(crate) fn adopt(&mut self, text: &str, answers: bool) {
        if self.holds(text) {
            return;
        }
        self.drop_draft();
        let (range, inserted) = difference(&self.text, text);
        let splice = Splice { at: range.start, removed: range.len(), inserted: inserted.len() };
        let removed = self.splice(range, inserted);
        let Selection { anchor, caret } = self.selection;
        let caret = Caret { at: splice.moved(caret.at), ..caret };
        self.place(Selection { anchor: splice.moved(anchor), caret });
        if answers {
            self.history.amend(Edit { at: splice.at, removed, inserted: inserted.into() }, self.selection);
        } else {
            self.history = History::default();
        }
    }

    /// Whether this is the value, which leaves out a draft.
    fn holds(&self, text: &str) -> bool {
        let Some(Draft { range, covered, .. }) = &self.draft else { return self.text == text };
        let middle = text.strip_prefix(&self.text[..range.start]);
        middle.and_then(|rest| rest.strip_suffix(&self.text[range.end..])) == Some(covered)
    }

    fn place(&mut self, Selection { anchor, caret }: Selection) {
        let snap = |at| boundary::snap(&self.text, at);
        self.selection = Selection { anchor: snap(anchor), caret: Caret { at: snap(caret.at), ..caret } };
    }

    /// An accent that joins its letter takes no room, and text that is already too long can shrink.
    fn fitting<'a>(&self, range: Range<usize>, text: &'a str, limit: usize) -> &'a str {
        let mut end = text.len();
        loop {
            let excess = self.length_with(self.length(), &range, &text[..end]).saturating_sub(limit);
            if excess == 0 || end == 0 {
                return &text[..end];
            }
            end = (0..excess.min(end)).fold(end, |end, _| boundary::previous_grapheme(text, end));
        }
    }

    fn length_with(&self, length: usize, range: &Range<usize>, text: &str) -> usize {
        let around = boundary::surroundings(&self.text, range.clone());
        let new = [&self.text[around.start..range.start], text, &self.text[range.end..around.end]].concat();
        (length + boundary::count(&new)).saturating_sub(boundary::count(&self.text[around]))
    }

    fn change(&mut self, range: Range<usize>, text: &str) -> String {
        self.changes.push((range.clone(), text.into()));
        self.splice(range, text)
    }

    /// Returns what was removed.
    fn splice(&mut self, range: Range<usize>, text: &str) -> String {
        self.length.set(self.length.get().map(|length| self.length_with(length, &range, text)));
        self.splices.push(Splice { at: range.start, removed: range.len(), inserted: text.len() });
        let removed = self.text[range.clone()].to_owned();
        self.text.replace_range(range, text);
        removed
    }
}

/// The one replacement that turns `old` into `new`.
fn difference<'a>(old: &str, new: &'a str) -> (Range<usize>, &'a str) {
    let start = old.floor_char_boundary(old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count());
    let tails = old[start..].bytes().rev().zip(new[start..].bytes().rev());
    let end = old.ceil_char_boundary(old.len() - tails.take_while(|(a, b)| a == b).count());
    (start..end, &new[start..new.len() - (old.len() - end)])
}
