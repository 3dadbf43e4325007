//! The editing model: a string, a selection, an input method's draft and a history. It knows nothing
//! of fonts or events.

mod answer;
mod attempt;
pub(crate) mod boundary;
#[cfg(feature = "dictionaries")]
mod dictionary;
mod history;
pub(crate) mod words;

use std::cell::Cell;
use std::ops::Range;

use attempt::{Attempt, Kind};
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

    /// Where a range has gone. One that was cut into is empty, and comes before what was inserted.
    fn carried(self, range: Range<usize>) -> Range<usize> {
        if range.end <= self.at {
            range
        } else if self.at + self.removed <= range.start && self.at < range.start {
            self.moved(range.start)..self.moved(range.end)
        } else {
            range.start.min(self.at)..range.start.min(self.at)
        }
    }
}

/// Text that an input method is still composing. It shows in place of the selection, but is in
/// neither the value nor the history.
struct Draft {
    range: Range<usize>,
    covered: String,
    selection: Selection,
}

/// Why the app's text differs from the editor's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum News {
    /// It heard of the user's change, and wrote nothing.
    Refusal,
    /// It heard of the user's change, and wrote this.
    Answer,
    /// It has a text of its own.
    Other,
}

#[derive(Default)]
pub(crate) struct Editor {
    text: String,
    selection: Selection,
    draft: Option<Draft>,
    history: History,
    attempt: Option<Attempt>,
    /// What a paste that has yet to arrive will replace.
    pub reserved: Option<Range<usize>>,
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
        self.attempt.as_ref().map_or(self.history.done_count() > 0, |last| last.leaves(&self.history).0)
    }

    pub(crate) fn can_redo(&self) -> bool {
        self.attempt.as_ref().map_or(self.history.undone_count() > 0, |last| last.leaves(&self.history).1)
    }

    pub(crate) fn select(&mut self, selection: Selection) {
        self.drop_draft();
        self.close_attempt();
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
        let is_inside = self.stop_at(end) != end && !fitting.is_empty();
        let at = if is_inside { boundary::next_grapheme(&self.text, end) } else { end };
        let upstream = !self.text[..at].ends_with(char::is_whitespace);
        self.place(Selection::at(Caret { at, upstream }));
        self.close_attempt();
        self.attempt = Some(Attempt::new(Kind::Edit(cause), vec![edit], before, self.selection));
    }

    /// The same for the reserved range. The user has gone on since, and keeps their place.
    pub(crate) fn fill_reserved(&mut self, text: &str, limit: Option<usize>) {
        let Some(range) = self.reserved.take() else { return };
        self.close_attempt();
        let (length, Selection { anchor, caret }) = (self.text.len(), self.selection);
        self.replace(range.clone(), text, Cause::Command, limit);
        let splice = Splice {
            at: range.start,
            removed: range.len(),
            inserted: self.text.len() + range.len() - length,
        };
        let selection =
            Selection { anchor: splice.moved(anchor), caret: Caret { at: splice.moved(caret.at), ..caret } };
        self.place(selection);
        self.attempt.iter_mut().for_each(|attempt| attempt.after = self.selection);
    }

    pub(crate) fn undo(&mut self) {
        self.close_attempt();
        let Some(step) = self.history.undo() else { return };
        self.travel(Kind::Undo, step.edits.into_iter().rev().map(Edit::reversed).collect(), step.before);
    }

    pub(crate) fn redo(&mut self) {
        self.close_attempt();
        let Some(step) = self.history.redo() else { return };
        self.travel(Kind::Redo, step.edits, step.after);
    }

    fn travel(&mut self, kind: Kind, edits: Vec<Edit>, selection: Selection) {
        let before = self.selection;
        for edit in &edits {
            self.change(edit.at..edit.at + edit.removed.len(), &edit.inserted);
        }
        self.place(selection);
        self.attempt = Some(Attempt::new(kind, edits, before, self.selection));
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

    /// Takes the app's text. One that answers an edit, as by putting it in capitals, is undone together with
    /// that, and one that takes the edit back leaves no trace of it. Any other text starts a new history.
    pub(crate) fn adopt(&mut self, text: &str, news: News) {
        if self.holds(text) {
            return;
        }
        // They were made in a text that the app no longer has.
        self.changes.clear();
        self.under_draft(|editor| match editor.attempt.take().filter(|_| news != News::Other) {
            Some(attempt) => editor.take_answer(attempt, text, news),
            None => {
                let Selection { anchor, caret } = editor.selection;
                let edit = editor.turn_into(text);
                let splice =
                    Splice { at: edit.at, removed: edit.removed.len(), inserted: edit.inserted.len() };
                let caret = Caret { at: splice.moved(caret.at), ..caret };
                editor.place(Selection { anchor: splice.moved(anchor), caret });
                if news == News::Other {
                    (editor.history, editor.reserved) = (History::default(), None);
                } else {
                    editor.history.amend(edit, editor.selection);
                }
            }
        });
    }

    /// Effects may answer one after another, so each answer takes the place of the one before.
    fn take_answer(&mut self, mut attempt: Attempt, text: &str, news: News) {
        if let Some((edit, _)) = attempt.answer.take() {
            self.splice(edit.at..edit.at + edit.inserted.len(), &edit.removed);
        }
        let selection = attempt.hear(&self.text, text, news == News::Answer);
        let edit = (self.text != text).then(|| self.turn_into(text));
        self.place(selection);
        attempt.answer = edit.map(|edit| (edit, self.selection));
        self.attempt = Some(attempt);
    }

    fn turn_into(&mut self, text: &str) -> Edit {
        let (range, inserted) = difference(&self.text, text);
        Edit { at: range.start, removed: self.splice(range, inserted), inserted: inserted.into() }
    }

    /// Changes the value, and goes on showing any draft at the selection.
    pub(crate) fn under_draft(&mut self, change: impl FnOnce(&mut Self)) {
        let draft = self.draft().map(|draft| {
            let cursor = self.selection.range();
            (self.text[draft.clone()].to_owned(), cursor.start - draft.start..cursor.end - draft.start)
        });
        self.drop_draft();
        change(self);
        draft.into_iter().for_each(|(text, cursor)| self.compose(&text, Some(cursor)));
    }

    /// Whether this is the value, which leaves out a draft.
    fn holds(&self, text: &str) -> bool {
        let Some(Draft { range, covered, .. }) = &self.draft else { return self.text == text };
        let middle = text.strip_prefix(&self.text[..range.start]);
        middle.and_then(|rest| rest.strip_suffix(&self.text[range.end..])) == Some(covered)
    }

    fn place(&mut self, Selection { anchor, caret }: Selection) {
        let at = self.stop_at(caret.at);
        self.selection = Selection { anchor: self.stop_at(anchor), caret: Caret { at, ..caret } };
    }

    /// The last place, up to any byte, where the caret can stand.
    fn stop_at(&self, at: usize) -> usize {
        if boundary::is_in_conjunct(&self.text, at) { at } else { boundary::snap(&self.text, at) }
    }

    /// Ends the wait for the app's answer to the last change.
    fn close_attempt(&mut self) {
        self.attempt.take().into_iter().for_each(|attempt| attempt.enter(&mut self.history));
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
        let splice = Splice { at: range.start, removed: range.len(), inserted: text.len() };
        self.splices.push(splice);
        self.reserved = self.reserved.take().map(|reserved| splice.carried(reserved));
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
