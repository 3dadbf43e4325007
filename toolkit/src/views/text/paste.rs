//! A paste waits for another program, so it arrives later than its key.
//!
//! Windows hold their input back for it, but only for a moment. After that the user goes on, and the text
//! still lands where it was asked for.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::time::Duration;

use super::shared::Shared;
use crate::clipboard;
use crate::motion::{clock, ms};
use crate::task::{self, Task};

const PATIENCE: Duration = ms(250);

thread_local! {
    /// When input stops waiting for the latest paste, for as long as that is under way.
    static DEADLINE: RefCell<Weak<Duration>> = const { RefCell::new(Weak::new()) };
}

#[derive(Default)]
pub(super) struct Paste {
    pub is_wanted: bool,
    /// One has arrived, and the views around have yet to scroll to its end.
    pub is_unseen: bool,
    task: Option<Task>,
}

/// Until when input is to be held back, if it is.
pub(crate) fn paste_deadline() -> Option<Duration> {
    DEADLINE.with_borrow(|deadline| deadline.upgrade().map(|at| *at)).filter(|at| clock::now() < *at)
}

pub(super) fn start_if_wanted(shared: &Shared) {
    if !std::mem::take(&mut shared.session().paste.is_wanted) {
        return;
    }
    let (deadline, target) = (Rc::new(clock::now() + PATIENCE), shared.clone());
    DEADLINE.set(Rc::downgrade(&deadline));
    let fetch = async move {
        let text = clipboard::fetch_text().await;
        drop(deadline);
        target.catch_up();
        target.session().take_paste(text);
        target.session().paste.is_unseen = true;
        target.scope.handle(|| target.publish());
    };
    let task = shared.scope.run(|| task::spawn(fetch));
    // A user who has seen nothing come, and asks again, wants it once.
    let earlier = shared.session().paste.task.replace(task);
    earlier.into_iter().for_each(Task::cancel);
}
