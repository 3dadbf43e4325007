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

/// Tells tasks apart while the app runs. It is not saved.
pub(crate) type Id = usize;

#[derive(Clone, PartialEq)]
pub(crate) struct Entry {
    pub id: Id,
    pub task: Task,
}

/// Tasks that were deleted together, each with how many came after it, which adding leaves true.
type Deletion = Vec<(usize, Entry)>;

/// It holds only handles, so it is `Copy`, and any closure can take it.
#[derive(Clone, Copy)]
pub(crate) struct Board {
    pub settings: Signal<Settings>,
    pub today: Signal<Date>,
    pub page: Signal<Page>,
    pub query: Signal<String>,
    pub snackbars: Snackbars,
    entries: Signal<Vec<Entry>>,
    next_id: Signal<Id>,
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
            next_id: signal(document.tasks.len()),
            entries: signal((0..).zip(document.tasks).map(|(id, task)| Entry { id, task }).collect()),
            deletions: signal(Vec::new()),
        }
    }

    pub(crate) fn document(self) -> Document {
        Document::new(self.settings.get(), self.entries.get().into_iter().map(|entry| entry.task).collect())
    }

    fn filter(self, test: impl Fn(&Task) -> bool) -> Vec<Entry> {
        self.entries.with(|entries| entries.iter().filter(|entry| test(&entry.task)).cloned().collect())
    }

    /// The tasks of a page, whatever the search and the settings hide.
    pub(crate) fn on(self, page: Page) -> Vec<Entry> {
        self.filter(|task| page.holds(task, self.today.get()))
    }

    /// How many of those are not done.
    pub(crate) fn left_on(self, page: Page) -> usize {
        self.on(page).iter().filter(|entry| !entry.task.done).count()
    }

    /// The tasks to list. A search finds those that have all of its words.
    pub(crate) fn shown(self) -> Vec<Entry> {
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
        let id = self.next_id.get();
        self.next_id.set(id + 1);
        self.entries.update(|entries| entries.insert(0, Entry { id, task }));
    }

    pub(crate) fn change(self, id: Id, change: impl FnOnce(&mut Task)) {
        self.entries.update(|entries| {
            if let Some(entry) = entries.iter_mut().find(|entry| entry.id == id) {
                change(&mut entry.task);
            }
        });
    }

    /// Gives a task the place of `other`, whatever is hidden between them.
    pub(crate) fn move_to(self, id: Id, other: Id) {
        self.entries.update(|entries| {
            let places = [id, other].map(|id| entries.iter().position(|entry| entry.id == id));
            if let [Some(from), Some(to)] = places {
                let entry = entries.remove(from);
                entries.insert(to, entry);
            }
        });
    }

    /// Those of the listed tasks that are done.
    pub(crate) fn shown_done(self) -> Vec<Id> {
        self.shown().iter().filter(|entry| entry.task.done).map(|entry| entry.id).collect()
    }

    pub(crate) fn delete(self, doomed: &[Id]) {
        let from_the_end = (0..).zip(self.entries.get().into_iter().rev());
        let deletion: Deletion = from_the_end.filter(|(_, entry)| doomed.contains(&entry.id)).collect();
        let message = match &deletion[..] {
            [] => return,
            [(_, entry)] => format!("Deleted “{}”", entry.task.title),
            several => format!("Deleted {} tasks", several.len()),
        };
        self.deletions.update(|deletions| deletions.push(deletion));
        self.entries.update(|entries| entries.retain(|entry| !doomed.contains(&entry.id)));
        // Undo takes back the newest deletion, so no older one may be on offer.
        self.snackbars.clear();
        self.snackbars.show(Snackbar::new(message).action("Undo", move || self.undo()));
    }

    pub(crate) fn undo(self) {
        self.snackbars.clear();
        self.deletions.update(|deletions| {
            for (after, entry) in deletions.pop().unwrap_or_default() {
                self.entries.update(|entries| entries.insert(entries.len().saturating_sub(after), entry));
            }
        });
    }
}
