//! Keeps the app's string and the editor's alike, with no copy of the whole for each key.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use crate::reactive::{Memo, Model, Scope, flushes, memo, untrack};
use crate::text::edit::News;

pub(super) type Listener = Box<dyn Fn(String)>;

pub(super) struct AppValue {
    model: Model<String>,
    pub listeners: Vec<Listener>,
    /// Counts the writes that were not ours.
    revision: Memo<u64>,
    is_writing: Rc<Cell<bool>>,
    /// The revision that the editor has.
    seen: Cell<Option<u64>>,
    /// The app has been asked for a change, which it need not have made.
    is_in_doubt: Cell<bool>,
    /// When it last heard of a change. What it writes until its effects have run is its answer.
    asked_at: Cell<Option<u64>>,
    scope: Scope,
}

impl AppValue {
    pub(super) fn new(model: Model<String>, listeners: Vec<Listener>) -> Self {
        let is_writing = Rc::new(Cell::new(false));
        let (watched, ours, count) = (model.clone(), is_writing.clone(), Cell::new(0));
        let revision = memo(move || {
            watched.with(|_| count.set(count.get() + u64::from(!ours.get())));
            count.get()
        });
        let (seen, is_in_doubt, asked_at) = Default::default();
        Self { model, listeners, revision, is_writing, seen, is_in_doubt, asked_at, scope: Scope::current() }
    }

    /// Calls `adopt` if the app's text may differ from the editor's. Whatever calls this follows the app.
    pub(super) fn read_news(&self, adopt: impl FnOnce(&str, News)) {
        // The memos of a view on its way out stand still, so only a signal can still be trusted.
        if self.scope.is_paused() {
            self.revision.try_get();
            untrack(|| {
                self.model.signal().and_then(|signal| signal.try_with(|text| adopt(text, News::Other)))
            });
            return;
        }
        // A closure gives no new revision if the app writes the text that it had.
        let is_rewritten = self.model.is_stale();
        let Some(revision) = self.revision.try_get() else { return };
        let is_new = self.seen.replace(Some(revision)) != Some(revision);
        if self.is_in_doubt.take() || is_new {
            let news = match self.asked_at.get() == Some(flushes()) {
                true if is_new || is_rewritten => News::Answer,
                true => News::Refusal,
                false => News::Other,
            };
            untrack(|| self.model.with(|text| adopt(text, news)));
        }
    }

    /// Makes the user's changes in the app's string. If the app has just written, its text stands.
    pub(super) fn write(&self, changes: Vec<(Range<usize>, String)>) {
        self.asked_at.set(Some(flushes()));
        let is_current = || self.scope.is_paused() || self.revision.try_get() == self.seen.get();
        let Some(signal) = self.model.signal().filter(|_| is_current()) else {
            return self.is_in_doubt.set(true);
        };
        signal.update(|text| {
            for (range, new) in changes {
                if text.get(range.clone()).is_some() {
                    text.replace_range(range, &new);
                }
            }
        });
        self.is_writing.set(true);
        self.revision.try_get();
        self.is_writing.set(false);
    }
}
