//! A clipboard that is slow, or fails.

use std::time::Duration;

use super::Harness;
use crate::clipboard;

impl Harness {
    /// Has each paste on this thread take this long on the clock, as when the program that copied is busy.
    pub fn delay_clipboard(&mut self, delay: Duration) {
        self.catch_up();
        clipboard::set_up_memory(|memory| memory.delay = delay);
    }

    /// Has every use of this thread's clipboard fail, or work again.
    pub fn break_clipboard(&mut self, is_broken: bool) {
        self.catch_up();
        clipboard::set_up_memory(|memory| memory.is_broken = is_broken);
    }
}
