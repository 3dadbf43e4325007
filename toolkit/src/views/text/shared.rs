//! A session as its widget, its [`Editing`] handle and the app's value share it.

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;

use super::session::Session;
use super::value::AppValue;
use super::{Editing, paste};
use crate::reactive::{Scope, Signal, on_cleanup, signal};

#[derive(Clone)]
pub(super) struct Shared {
    session: Rc<RefCell<Session>>,
    value: Option<Rc<AppValue>>,
    changed: Signal<()>,
    /// That of the view.
    pub scope: Scope,
}

impl Shared {
    pub(super) fn new(session: Session, value: Option<AppValue>, handle: Option<Editing>) -> Self {
        let (session, value) = (Rc::new(session.into()), value.map(Rc::new));
        let shared = Self { session, value, changed: signal(()), scope: Scope::current() };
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
        // A view on its way out cannot tell the app's news from changes that the app has yet to get.
        let is_ahead = self.scope.is_paused() && !self.session().editor.changes.is_empty();
        if let Some(value) = self.value.as_ref().filter(|_| !is_ahead) {
            value.read_news(|text, news| {
                self.session().adopt(text, news);
                self.notify();
            });
        }
    }

    /// Hands the user's changes to the app, and takes its answer. This calls the app.
    pub(super) fn publish(&self) {
        self.notify();
        paste::start_if_wanted(self);
        if self.hand_over() {
            self.catch_up();
        }
    }

    /// Takes any draft of the input method as typed, and publishes it.
    pub(super) fn commit_draft(&self) {
        if self.session().editor.draft().is_some() {
            self.session().commit_draft();
            self.scope.handle(|| self.publish());
        }
    }

    /// Gives the app what was typed last, as the view ends. No event reaches it any more.
    pub(super) fn finish(&self) {
        if self.session().editor.draft().is_some() {
            self.catch_up();
            self.session().commit_draft();
        }
        self.hand_over();
    }

    /// Says whether the app had anything to hear.
    fn hand_over(&self) -> bool {
        let changes = std::mem::take(&mut self.session().editor.changes);
        let Some(value) = self.value.as_ref().filter(|_| !changes.is_empty()) else { return false };
        value.write(changes);
        for listener in &value.listeners {
            let text = self.session().editor.value();
            listener(text);
        }
        true
    }
}
