//! Which windows are open, and what the app has asked of them. Nothing here needs a desktop.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use slotmap::{SlotMap, new_key_type};

use crate::reactive::{Scope, Signal, on_cleanup, reading_paused, signal};

new_key_type! { struct Key; }

#[derive(Default)]
struct State {
    guards: Vec<Rc<CloseGuard>>,
    wants_focus: bool,
}

struct CloseGuard {
    scope: Scope,
    allow: Box<dyn Fn() -> bool>,
    panicked_last_time: Cell<bool>,
}

impl CloseGuard {
    fn allows(&self) -> bool {
        if self.scope.is_removed() {
            return true;
        }
        // The memos of a covered screen are paused, and it must not answer from old values.
        let answer = reading_paused(|| self.scope.handle(&self.allow));
        // Work may be unsaved, so a panic refuses. A second in a row does not, or the window could never close.
        let panicked_before = self.panicked_last_time.replace(answer.is_none());
        answer.unwrap_or(panicked_before)
    }
}

thread_local! {
    // Never dropped: a harness may close its window while the thread ends.
    static OPEN: ManuallyDrop<RefCell<SlotMap<Key, State>>> = ManuallyDrop::default();
    static CLOSINGS: Signal<()> = Scope::ROOT.run(|| signal(()));
}

fn with<R>(f: impl FnOnce(&mut SlotMap<Key, State>) -> R) -> R {
    OPEN.with(|open| f(&mut open.borrow_mut()))
}

/// A window, from [`Window::open`](super::Window::open) or [`Window::current`](super::Window::current).
///
/// It is a `Copy` handle, which does nothing once the window has closed. The default one is closed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct WindowHandle(Key);

impl WindowHandle {
    pub(crate) fn new() -> Self {
        Self(with(|open| open.insert(State::default())))
    }

    /// Makes this the window of the present scope, which it ends with.
    pub(crate) fn enter(self) {
        Scope::current().provide(self);
        on_cleanup(move || self.close());
    }

    pub(crate) fn of(scope: Scope) -> Self {
        scope.context::<Self>().map_or_else(Self::default, |handle| *handle)
    }

    pub(super) fn all() -> Vec<Self> {
        with(|open| open.keys().map(Self).collect())
    }

    /// Whether it is open, or about to be. Whatever calls this follows it.
    pub fn is_open(self) -> bool {
        CLOSINGS.with(|closings| closings.get());
        with(|open| open.contains_key(self.0))
    }

    /// Closes it without asking. The app ends with its last window.
    pub fn close(self) {
        if with(|open| open.remove(self.0)).is_some() {
            CLOSINGS.with(|closings| closings.set(()));
        }
    }

    /// Asks it to close, as the button in its title bar does.
    pub fn request_close(self) {
        if self.may_close() {
            self.close();
        }
    }

    fn may_close(self) -> bool {
        let guards = with(|open| open.get(self.0).map(|state| state.guards.clone())).unwrap_or_default();
        guards.iter().all(|guard| guard.allows())
    }

    /// Asks each window in turn. The first to refuse comes forward, since it has a question for the user.
    #[cfg(any(target_os = "macos", test))]
    pub(super) fn all_may_close() -> bool {
        Self::all().into_iter().find(|window| !window.may_close()).map(Self::focus).is_none()
    }

    /// Has `allow` decide whether a request to close succeeds, for as long as the enclosing view
    /// exists, even under another screen. After refusing, ask the user, and then [`close`](Self::close).
    ///
    /// With several, the first to refuse decides. On macOS, Quit asks too. If `allow` panics it
    /// refuses, but not twice in a row.
    pub fn on_close_request(self, allow: impl Fn() -> bool + 'static) {
        let guard = Rc::new(CloseGuard {
            scope: Scope::current(),
            allow: Box::new(allow),
            panicked_last_time: false.into(),
        });
        with(|open| open.get_mut(self.0).map(|state| state.guards.push(guard.clone())));
        on_cleanup(move || {
            with(|open| open.get_mut(self.0).map(|state| state.guards.retain(|it| !Rc::ptr_eq(it, &guard))));
        });
    }

    /// Brings it to the front and gives it the keyboard, where the desktop allows that.
    pub fn focus(self) {
        with(|open| open.get_mut(self.0).map(|state| state.wants_focus = true));
    }

    pub(super) fn take_wish_for_focus(self) -> bool {
        with(|open| open.get_mut(self.0).is_some_and(|state| std::mem::take(&mut state.wants_focus)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_window_can_refuse_a_quit_and_then_none_closes() {
        let (plain, editor, is_saved) = (WindowHandle::new(), WindowHandle::new(), signal(false));
        editor.on_close_request(move || is_saved.get());
        assert!(!WindowHandle::all_may_close());
        assert!(plain.is_open() && editor.is_open() && editor.take_wish_for_focus());
        is_saved.set(true);
        assert!(WindowHandle::all_may_close());
    }
}
