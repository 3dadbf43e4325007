//! Editing as it looks on screen: the model together with its laid-out lines.

use std::rc::Rc;

use kurbo::Point;

use super::EditCommand;
use super::keys::Step;
use super::paste::Paste;
use super::speech::Speech;
use crate::clipboard;
use crate::error::{Error, Result};
use crate::passes::composition::Composition;
use crate::text::edit::{Cause, Editor, News, Selection, boundary, words};
use crate::text::{Caret, Rows, Setting, Sheet};
use crate::views::announce;
use crate::words::Word;

/// What the user may do. By default, only select and copy.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Rules {
    pub editable: bool,
    pub single_line: bool,
    pub secret: bool,
    pub max_length: Option<usize>,
}

impl Rules {
    /// Line breaks become spaces on a single line, and other controls go.
    fn admit(self, text: &str) -> String {
        let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
        if self.single_line {
            text = text.trim_matches('\n').replace('\n', " ");
        }
        text.retain(|letter| !letter.is_control() || matches!(letter, '\n' | '\t'));
        text
    }
}

#[derive(Default)]
pub(super) struct Session {
    pub editor: Editor,
    pub rules: Rules,
    /// Lays the text out, unless the view does that itself.
    pub sheet: Option<Sheet>,
    pub speech: Speech,
    /// How many steps the caret has taken without selecting, and the last of them.
    pub steps: Option<(u32, Step)>,
    pub paste: Paste,
    pub composition: Composition,
    /// Why the clipboard failed, until the next edit or move.
    pub error: Option<Error>,
    /// The lines of a view that has no sheet.
    given_rows: Rc<Rows>,
    /// Where across a line the caret heads while it goes up and down.
    column: Option<f64>,
}

impl Session {
    pub(super) fn rows(&self) -> Rc<Rows> {
        self.sheet.as_ref().map_or_else(|| self.given_rows.clone(), Sheet::rows)
    }

    /// Takes text that the view has laid out.
    pub(super) fn show(&mut self, text: &str, rows: Rc<Rows>) {
        if !Rc::ptr_eq(&self.given_rows, &rows) {
            self.given_rows = rows;
            self.adopt(text, News::Other);
        }
    }

    pub(super) fn fit(&mut self, setting: Setting, height: f64) -> &Sheet {
        let sheet = self.sheet.get_or_insert_with(|| Sheet::new(setting.clone()));
        sheet.fit(self.editor.text(), setting, height);
        sheet
    }

    pub(super) fn adopt(&mut self, text: &str, news: News) {
        self.editor.adopt(text, news);
        self.lay_out();
        if news != News::Other {
            self.reveal();
        }
    }

    /// Changes the editor, and shows the caret wherever that leaves it.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Editor)) {
        change(&mut self.editor);
        (self.column, self.error) = (None, None);
        self.lay_out();
        self.reveal();
    }

    pub(super) fn select(&mut self, selection: Selection) {
        self.edit(|editor| editor.select(selection));
    }

    /// Replaces the selection.
    pub(super) fn insert(&mut self, text: &str, cause: Cause) {
        let Rules { editable: true, max_length, .. } = self.rules else { return };
        let text = self.rules.admit(text);
        self.edit(|editor| {
            editor.drop_draft();
            editor.replace(editor.selection().range(), &text, cause, max_length);
        });
    }

    /// Removes the selection, or else what lies within a step of the caret.
    pub(super) fn erase(&mut self, step: Step) {
        if self.rules.editable {
            let mut selection = self.editor.selection();
            if selection.range().is_empty() {
                selection.caret = match step {
                    Step::ReadLetter(false) => {
                        Caret::before(boundary::previous_keystroke(self.editor.text(), selection.caret.at))
                    }
                    _ => self.target(step),
                };
            }
            self.edit(|editor| editor.replace(selection.range(), "", Cause::Erasing, None));
            // Delete brings the next letter to the caret.
            if step == Step::ReadLetter(true) {
                self.count(step);
            }
        }
    }

    pub(super) fn go(&mut self, step: Step, extend: bool) {
        let selection = self.editor.selection();
        let caret = match step {
            Step::Letter { right } if !extend && !selection.range().is_empty() => {
                let range = selection.range();
                if right == self.is_rtl() { Caret::before(range.start) } else { Caret::after(range.end) }
            }
            _ => self.target(step),
        };
        let column = self.column.filter(|_| matches!(step, Step::Line(_) | Step::Page(_)));
        self.select(if extend { Selection { caret, ..selection } } else { Selection::at(caret) });
        self.column = column;
        if !extend {
            self.count(step);
        }
    }

    fn count(&mut self, step: Step) {
        self.steps = Some((self.steps.map_or(1, |(count, _)| count.wrapping_add(1)), step));
    }

    pub(super) fn can(&self, command: EditCommand) -> bool {
        let (editor, rules) = (&self.editor, self.rules);
        let can_copy = !rules.secret && !editor.selected().is_empty();
        match command {
            EditCommand::Cut => can_copy && rules.editable,
            EditCommand::Copy => can_copy,
            EditCommand::Paste => rules.editable,
            EditCommand::SelectAll => editor.selected().len() < editor.text().len(),
            EditCommand::Undo => rules.editable && editor.can_undo(),
            EditCommand::Redo => rules.editable && editor.can_redo(),
        }
    }

    pub(super) fn run(&mut self, command: EditCommand) {
        self.drop_draft();
        if !self.can(command) {
            return;
        }
        match command {
            // Text that did not reach the clipboard is not cut.
            EditCommand::Cut | EditCommand::Copy => match clipboard::set_text(self.editor.selected()) {
                Ok(()) if command == EditCommand::Cut => self.insert("", Cause::Command),
                Ok(()) => self.error = None,
                Err(error) => self.fail(Word::CopyFailed, error),
            },
            EditCommand::Paste => {
                self.editor.reserved = Some(self.editor.selection().range());
                if clipboard::is_instant() {
                    self.take_paste(clipboard::text());
                } else {
                    self.paste.is_wanted = true;
                }
            }
            // The view stays where it is.
            EditCommand::SelectAll => self.editor.select(Selection::over(0..self.editor.text().len())),
            EditCommand::Undo => self.edit(Editor::undo),
            EditCommand::Redo => self.edit(Editor::redo),
        }
    }

    /// Puts the clipboard's text where it was asked for.
    pub(super) fn take_paste(&mut self, text: Result<String>) {
        let Some(range) = self.editor.reserved.take().filter(|_| self.rules.editable) else { return };
        match text {
            Ok(text) if text.is_empty() => {}
            Ok(text) if range == self.editor.selection().range() && self.editor.draft().is_none() => {
                self.insert(&text, Cause::Command);
            }
            Ok(text) => {
                let (text, limit) = (self.rules.admit(&text), self.rules.max_length);
                // The range must follow the draft as that is taken out.
                self.editor.reserved = Some(range);
                self.edit(|editor| editor.under_draft(|editor| editor.fill_reserved(&text, limit)));
            }
            Err(error) => self.fail(Word::PasteFailed, error),
        }
    }

    fn fail(&mut self, what: Word, error: Error) {
        log::warn!("{error}");
        announce(what.get());
        self.error = Some(error);
    }

    /// Takes any draft as typed, and has the input method start afresh.
    pub(super) fn commit_draft(&mut self) {
        if let Some(draft) = self.editor.draft() {
            let text = self.editor.text()[draft].to_owned();
            self.composition.cut_short();
            self.insert(&text, Cause::Typing);
        }
    }

    pub(super) fn drop_draft(&mut self) {
        self.editor.drop_draft();
        self.lay_out();
    }

    /// Calls `f` with the sheet, if there is one, and its text.
    pub(super) fn with_sheet<R>(&mut self, f: impl FnOnce(&mut Sheet, &str) -> R) -> Option<R> {
        self.sheet.as_mut().map(|sheet| f(sheet, self.editor.text()))
    }

    fn lay_out(&mut self) {
        let splices = std::mem::take(&mut self.editor.splices);
        if !splices.is_empty() {
            splices.iter().for_each(|splice| self.speech.follow(*splice));
            self.with_sheet(|sheet, text| sheet.edit(text, &splices));
        }
    }

    fn reveal(&mut self) {
        let caret = self.editor.selection().caret;
        self.with_sheet(|sheet, text| sheet.reveal(text, caret));
    }

    fn is_rtl(&self) -> bool {
        self.rows().row(self.editor.selection().caret).is_some_and(|row| row.rtl)
    }

    /// Where a step takes the caret.
    fn target(&mut self, step: Step) -> Caret {
        self.reveal();
        let (rows, text, caret) = (self.rows(), self.editor.text(), self.editor.selection().caret);
        let edge = |end: bool| if end { Caret::after(text.len()) } else { Caret::before(0) };
        let rect = rows.caret_rect(caret).unwrap_or_default();
        match step {
            Step::Letter { right } => rows.step(caret, right).unwrap_or(caret),
            Step::Word { right } => self.target(Step::ReadWord(right != self.is_rtl())),
            Step::ReadLetter(true) => Caret::after(boundary::next_grapheme(text, caret.at)),
            Step::ReadLetter(false) => Caret::before(boundary::previous_grapheme(text, caret.at)),
            // Stopping at words would give away where a password has spaces.
            Step::ReadWord(end) if self.rules.secret => edge(end),
            Step::ReadWord(true) => Caret::after(words::next_word(text, caret.at)),
            Step::ReadWord(false) => Caret::before(words::previous_word(text, caret.at)),
            Step::TextEdge(end) => edge(end),
            Step::LineEdge(end) | Step::Line(end) | Step::Page(end) if self.rules.single_line => edge(end),
            Step::LineEdge(true) => rows.row(caret).map_or(caret, |row| Caret::after(row.range.end)),
            Step::LineEdge(false) => rows.row(caret).map_or(caret, |row| Caret::before(row.range.start)),
            Step::Line(down) => {
                let column = *self.column.get_or_insert(rect.x0);
                rows.beside(caret, down).map_or(edge(down), |row| row.caret_at(column))
            }
            Step::Page(down) => {
                let (edge, column) = (edge(down), *self.column.get_or_insert(rect.x0));
                match self.with_sheet(|sheet, text| sheet.turn_page(text, down)) {
                    Some(true) => self.rows().caret_at(Point::new(column, rect.center().y)),
                    _ => edge,
                }
            }
        }
    }
}
