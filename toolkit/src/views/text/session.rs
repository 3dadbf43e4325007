//! Editing as it looks on screen: the model together with its laid-out lines.

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;

use kurbo::Point;

use super::keys::Step;
use super::speech::Speech;
use super::value::AppValue;
use super::{EditCommand, Editing};
use crate::clipboard;
use crate::reactive::{Signal, on_cleanup, signal};
use crate::text::edit::{Cause, Editor, Selection, boundary};
use crate::text::{Caret, Rows, Setting, Sheet};

/// What the user may do. By default, only select and copy.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Rules {
    pub editable: bool,
    pub single_line: bool,
    pub secret: bool,
    pub max_length: Option<usize>,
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
            self.adopt(text, false);
        }
    }

    pub(super) fn fit(&mut self, setting: Setting, height: f64) -> &Sheet {
        let sheet = self.sheet.get_or_insert_with(|| Sheet::new(setting.clone()));
        sheet.fit(self.editor.text(), setting, height);
        sheet
    }

    pub(super) fn adopt(&mut self, text: &str, answers: bool) {
        self.editor.adopt(text, answers);
        self.lay_out();
        if answers {
            self.reveal();
        }
    }

    /// Changes the editor, and shows the caret wherever that leaves it.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Editor)) {
        change(&mut self.editor);
        self.column = None;
        self.lay_out();
        self.reveal();
    }

    pub(super) fn select(&mut self, selection: Selection) {
        self.edit(|editor| editor.select(selection));
    }

    /// Replaces the selection. Line breaks become spaces on a single line, and other controls go.
    pub(super) fn insert(&mut self, text: &str, cause: Cause) {
        let Rules { editable: true, single_line, max_length, .. } = self.rules else { return };
        let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
        if single_line {
            text = text.trim_matches('\n').replace('\n', " ");
        }
        text.retain(|letter| !letter.is_control() || matches!(letter, '\n' | '\t'));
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
                selection.caret = self.target(step);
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
                Ok(()) => {}
                Err(error) => log::warn!("{error}"),
            },
            EditCommand::Paste => match clipboard::text() {
                Ok(text) if text.is_empty() => {}
                Ok(text) => self.insert(&text, Cause::Command),
                Err(error) => log::warn!("{error}"),
            },
            // The view stays where it is.
            EditCommand::SelectAll => self.editor.select(Selection::over(0..self.editor.text().len())),
            EditCommand::Undo => self.edit(Editor::undo),
            EditCommand::Redo => self.edit(Editor::redo),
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
            Step::ReadWord(true) => Caret::after(boundary::next_word(text, caret.at)),
            Step::ReadWord(false) => Caret::before(boundary::previous_word(text, caret.at)),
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

/// A session as its widget, its [`Editing`] handle and the app's value share it.
#[derive(Clone)]
pub(super) struct Shared {
    session: Rc<RefCell<Session>>,
    value: Option<Rc<AppValue>>,
    changed: Signal<()>,
}

impl Shared {
    pub(super) fn new(session: Session, value: Option<AppValue>, handle: Option<Editing>) -> Self {
        let shared =
            Self { session: Rc::new(session.into()), value: value.map(Rc::new), changed: signal(()) };
        if let Some(Editing(handle)) = handle {
            handle.set(Some(shared.clone()));
            let ours = shared.changed;
            // A view that replaces this one may already have the handle.
            on_cleanup(move || handle.update(|held| _ = held.take_if(|held| held.changed == ours)));
        }
        shared
    }

    pub(super) fn session(&self) -> RefMut<'_, Session> {
        self.session.borrow_mut()
    }

    /// Whatever calls this runs again when the session changes.
    pub(super) fn follow(&self) -> Ref<'_, Session> {
        self.changed.try_get();
        self.session.borrow()
    }

    pub(super) fn notify(&self) {
        self.changed.set(());
    }

    /// Takes in what the app has written.
    pub(super) fn catch_up(&self) {
        self.read_value(false);
    }

    /// Hands the user's changes to the app, and takes its answer. This calls the app.
    pub(super) fn publish(&self) {
        self.notify();
        let changes = std::mem::take(&mut self.session().editor.changes);
        let Some(value) = self.value.as_ref().filter(|_| !changes.is_empty()) else { return };
        value.write(changes);
        for listener in &value.listeners {
            let text = self.session().editor.value();
            listener(text);
        }
        self.read_value(true);
    }

    fn read_value(&self, answers: bool) {
        if let Some(value) = &self.value {
            value.read_news(|text| {
                self.session().adopt(text, answers);
                self.notify();
            });
        }
    }
}
