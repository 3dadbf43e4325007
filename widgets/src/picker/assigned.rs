//! Tells the app's setting of a picker's state from the user's choices.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, Model, memo};

/// Counts the times that the app sets `state`, even to the value that it has. Each is a reason to drop what
/// was mistyped. Call this before any copy of `state` is made.
pub(super) fn assignments<T: Clone + PartialEq + 'static>(state: &mut Model<T>) -> Bind<u64> {
    let chosen = Rc::new(RefCell::new(None));
    let noted = chosen.clone();
    state.on_change(move |value| _ = noted.replace(Some(value)));
    let (state, last, count) = (state.clone(), RefCell::new(None), Cell::new(0_u64));
    Bind::new(memo(move || {
        let now = (state.get(), state.times_set());
        if last.replace(Some(now.clone())).is_some_and(|last| last != now) && chosen.take() != Some(now.0) {
            count.set(count.get() + 1);
        }
        count.get()
    }))
}
