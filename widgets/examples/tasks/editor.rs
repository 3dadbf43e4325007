//! The dialog that makes and edits a task. It works on a draft, which only Save keeps.

use sprezza::prelude::*;

use crate::board::{Board, Entry, Id, Page};
use crate::document::Task;

const LONGEST_TITLE: usize = 120;

#[derive(Clone, Copy)]
pub(crate) struct Editor {
    board: Board,
    is_open: Signal<bool>,
    /// `None` for a new task.
    original: Signal<Option<Id>>,
    draft: Signal<Task>,
    /// A blank title is no mistake until the user tries to save it.
    has_tried: Signal<bool>,
    is_date_valid: Signal<bool>,
    title_field: ViewRef,
}

impl Editor {
    pub(crate) fn new(board: Board) -> Self {
        Self {
            board,
            is_open: signal(false),
            original: signal(None),
            draft: signal(Task::default()),
            has_tried: signal(false),
            is_date_valid: signal(true),
            title_field: ViewRef::new(),
        }
    }

    /// A new task starts with a date that keeps it on the present page.
    pub(crate) fn create(self) {
        let due = match self.board.page.get() {
            Page::Today => Some(self.board.today.get()),
            Page::Upcoming => self.board.today.get().tomorrow().ok(),
            Page::All | Page::Settings => None,
        };
        self.open(None, Task { due, ..Task::default() });
    }

    pub(crate) fn edit(self, entry: Entry) {
        self.open(Some(entry.id), entry.task);
    }

    fn open(self, original: Option<Id>, draft: Task) {
        self.original.set(original);
        self.draft.set(draft);
        self.has_tried.set(false);
        self.is_open.set(true);
    }

    fn title(self) -> String {
        self.draft.with(|draft| draft.title.trim().into())
    }

    fn save(self) {
        self.has_tried.set(true);
        if self.title().is_empty() {
            return self.title_field.focus();
        }
        // The date field says for itself what is wrong with it.
        if self.is_date_valid.get() {
            let task = Task { title: self.title(), ..self.draft.get() };
            match self.original.get() {
                Some(id) => self.board.change(id, |original| *original = task),
                None => self.board.add(task),
            }
            self.is_open.set(false);
        }
    }

    fn delete(self) {
        self.board.delete(self.original.get().as_slice());
        self.is_open.set(false);
    }

    pub(crate) fn view(self) -> impl View {
        let is_new = move || self.original.get().is_none();
        let is_narrow = || window_class() == WindowClass::Compact;
        Dialog::basic(move || if is_new() { "New task" } else { "Edit task" }, self.is_open)
            .full_screen_when(is_narrow)
            .content(move || self.form())
            .actions(move || {
                (
                    Button::text("Delete").hidden(is_new).on_press(move || self.delete()),
                    // A full-screen dialog has a close button.
                    Button::text("Cancel").hidden(is_narrow).on_press(move || self.is_open.set(false)),
                    Button::filled("Save").on_press(move || self.save()),
                )
            })
    }

    fn form(self) -> impl View {
        let is_missing = move || self.has_tried.get() && self.title().is_empty();
        Column::new((
            TextField::outlined(self.draft.field(|task| &mut task.title))
                .label("Title")
                .max_length(LONGEST_TITLE)
                .counter()
                .error(move || is_missing().then_some("Give the task a title"))
                .on_submit(move || self.save())
                .reference(self.title_field)
                .autofocus(),
            DateField::outlined(self.draft.field(|task| &mut task.due))
                .label("Due")
                .today(self.board.today)
                .report_valid(self.is_date_valid),
            TextField::outlined(self.draft.field(|task| &mut task.notes))
                .label("Notes")
                .lines(3, 8)
                .on_submit(move || self.save()),
        ))
        .gap(Space::Md)
        .min_width(responsive(0).at(WindowClass::Medium, 400))
    }
}
