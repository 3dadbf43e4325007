//! The app's state, and all that can be done to it.

use sprezza::jiff::civil::Date;
use sprezza::prelude::*;
use sprezza::text::Search;

use crate::document::{Document, Settings, Task};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Page {
    All,
    Today,
    Upcoming,
    Settings,
}

impl Page {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::All => "All tasks",
            Self::Today => "Today",
            Self::Upcoming => "Upcoming",
            Self::Settings => "Settings",
        }
    }

    fn holds(self, task: &Task, today: Date) -> bool {
        match self {
            Self::All => true,
            Self::Today => task.due.is_some_and(|due| due == today || (due < today && !task.done)),
            Self::Upcoming => task.due.is_some_and(|due| due > today),
            Self::Settings => false,
        }
    }
}

/// Tasks that were deleted together, each with how many came after it, which adding leaves true.
type Deletion = Vec<(usize, Signal<Task>)>;

/// It holds only handles, so it is `Copy`, and any closure can take it.
#[derive(Clone, Copy)]
pub(crate) struct Board {
    pub settings: Signal<Settings>,
    pub today: Signal<Date>,
    pub page: Signal<Page>,
    pub query: Signal<String>,
    pub snackbars: Snackbars,
    /// Each task is a signal of its own, which is also the key of its row.
    tasks: Signal<Vec<Signal<Task>>>,
    deletions: Signal<Vec<Deletion>>,
}

impl Board {
    pub(crate) fn new(document: Document, today: Signal<Date>) -> Self {
        Self {
            settings: signal(document.settings),
            today,
            page: signal(Page::All),
            query: signal(String::new()),
            snackbars: Snackbars::new(),
            tasks: signal(document.tasks.into_iter().map(signal).collect()),
            deletions: signal(Vec::new()),
        }
    }

    pub(crate) fn document(self) -> Document {
        Document::new(self.settings.get(), self.tasks.get().into_iter().map(Signal::get).collect())
    }

    fn filter(self, test: impl Fn(&Task) -> bool) -> Vec<Signal<Task>> {
        self.tasks.get().into_iter().filter(|task| task.with(&test)).collect()
    }

    /// The tasks of a page, whatever the search and the settings hide.
    pub(crate) fn on(self, page: Page) -> Vec<Signal<Task>> {
        self.filter(|task| page.holds(task, self.today.get()))
    }

    /// How many of those are not done.
    pub(crate) fn left_on(self, page: Page) -> usize {
        self.on(page).into_iter().filter(|task| task.with(|task| !task.done)).count()
    }

    /// The tasks to list. A search finds those that have all of its words.
    pub(crate) fn shown(self) -> Vec<Signal<Task>> {
        let (page, words) =
            (self.page.get(), Vec::from_iter(self.query.get().split_whitespace().map(Search::new)));
        let (today, hide_done) = (self.today.get(), self.settings.get().hide_done);
        self.filter(|task| {
            let text = format!("{} {}", task.title, task.notes);
            let is_found = words.iter().all(|word| word.is_in(&text));
            page.holds(task, today) && is_found && !(hide_done && task.done)
        })
    }

    /// Puts a new task first, and makes sure that the user sees it.
    pub(crate) fn add(self, task: Task) {
        if !self.page.get().holds(&task, self.today.get()) {
            self.page.set(Page::All);
        }
        self.query.set(String::new());
        self.tasks.update(|tasks| tasks.insert(0, signal(task)));
    }

    /// Gives `task` the place of `other`, whatever is hidden between them.
    pub(crate) fn move_to(self, task: Signal<Task>, other: Signal<Task>) {
        self.tasks.update(|tasks| {
            if let Some(place) = tasks.iter().position(|it| *it == other) {
                tasks.retain(|it| *it != task);
                tasks.insert(place, task);
            }
        });
    }

    /// Those of the listed tasks that are done.
    pub(crate) fn shown_done(self) -> Vec<Signal<Task>> {
        self.shown().into_iter().filter(|task| task.with(|task| task.done)).collect()
    }

    pub(crate) fn delete(self, doomed: &[Signal<Task>]) {
        let message = match doomed {
            [] => return,
            [task] => format!("Deleted “{}”", task.get().title),
            several => format!("Deleted {} tasks", several.len()),
        };
        let deletion =
            (0..).zip(self.tasks.get().into_iter().rev()).filter(|(_, task)| doomed.contains(task));
        self.deletions.update(|deletions| deletions.push(deletion.collect()));
        self.tasks.update(|tasks| tasks.retain(|task| !doomed.contains(task)));
        // Undo takes back the newest deletion, so no older one may be on offer.
        self.snackbars.clear();
        self.snackbars.show(Snackbar::new(message).action("Undo", move || self.undo()));
    }

    pub(crate) fn undo(self) {
        self.snackbars.clear();
        self.deletions.update(|deletions| {
            for (after, task) in deletions.pop().unwrap_or_default() {
                self.tasks.update(|tasks| tasks.insert(tasks.len().saturating_sub(after), task));
            }
        });
    }
}
