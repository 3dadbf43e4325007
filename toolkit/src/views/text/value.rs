//! Keeps the app's string and the editor's alike, with no copy of the whole for each key.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use crate::reactive::{Memo, Model, memo};

pub(super) type Listener = Box<dyn Fn(String)>;

pub(super) struct AppValue {
    model: Model<String>,
    pub listeners: Vec<Listener>,
    /// Counts the writes that were not ours.
    revision: Memo<u64>,
    is_writing: Rc<Cell<bool>>,
    /// The revision that the editor has.
    seen: Cell<Option<u64>>,
}

impl AppValue {
    pub(super) fn new(model: Model<String>, listeners: Vec<Listener>) -> Self {
        let is_writing = Rc::new(Cell::new(false));
        let (watched, ours, count) = (model.clone(), is_writing.clone(), Cell::new(0));
        let revision = memo(move || {
            watched.with(|_| count.set(count.get() + u64::from(!ours.get())));
            count.get()
        });
        Self { model, listeners, revision, is_writing, seen: Cell::new(None) }
    }

    /// Calls `adopt` if the app has written since the last call. Whatever calls this follows the app.
    pub(super) fn read_news(&self, adopt: impl FnOnce(&str)) {
        let revision = self.revision.try_get();
        if revision.is_some() && self.seen.replace(revision) != revision {
            crate::reactive::untrack(|| self.model.with(|text| adopt(text)));
        }
    }

    /// Makes the user's changes in the app's string. If the app has just written, its text stands.
    pub(super) fn write(&self, changes: Vec<(Range<usize>, String)>) {
        match self.model.signal().filter(|_| self.revision.try_get() == self.seen.get()) {
            Some(signal) => {
                signal.update(|text| {
                    changes.into_iter().for_each(|(range, new)| text.replace_range(range, &new))
                });
                self.is_writing.set(true);
                self.revision.try_get();
                self.is_writing.set(false);
            }
            // An app that owns the state may refuse the change, and so write nothing.
            None => self.seen.set(None),
        }
    }
}
