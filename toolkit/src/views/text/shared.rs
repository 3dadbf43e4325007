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
        if let Some(value) = &self.value {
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
        let changes = std::mem::take(&mut self.session().editor.changes);
        let Some(value) = self.value.as_ref().filter(|_| !changes.is_empty()) else { return };
        value.write(changes);
        for listener in &value.listeners {
            let text = self.session().editor.value();
            listener(text);
        }
        self.catch_up();
    }
}
