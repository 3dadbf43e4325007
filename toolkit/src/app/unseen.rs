//! Keeps work going where no frame will: in closed windows whose signals others still read, and
//! behind windows that Wayland has stopped asking for frames.

use std::time::{Duration, Instant};

use super::WindowHandle;
use super::pacer::Pacer;
use crate::window::Window;
use crate::{reactive, task};

/// Ten times a second.
const PERIOD: Duration = Duration::from_millis(100);

/// A window that has closed, with the one that opened it.
pub(super) struct Closed {
    pub handle: WindowHandle,
    pub opener: Option<WindowHandle>,
    pub window: Window,
}

pub(super) struct Unseen {
    /// In the order of their closing.
    pub closed: Vec<Closed>,
    pacer: Pacer,
}

impl Unseen {
    pub(super) fn new() -> Self {
        Self { closed: Vec::new(), pacer: Pacer::with_period(Instant::now(), PERIOD) }
    }

    /// Ends each closed window that opened none of those that are left.
    pub(super) fn let_go(&mut self, openers: impl Iterator<Item = Option<WindowHandle>> + Clone) {
        let is_needed = |handle, closed: &[Closed]| {
            openers.clone().chain(closed.iter().map(|it| it.opener)).any(|opener| opener == Some(handle))
        };
        while let Some(place) = self.closed.iter().position(|it| !is_needed(it.handle, &self.closed)) {
            self.closed.remove(place);
        }
    }

    /// Does what is due, and says when to come back.
    pub(super) fn advance(&mut self) -> Option<Instant> {
        let now = Instant::now();
        if self.next_turn()? <= now {
            self.pacer.frame_started(now);
            task::turn();
            reactive::flush();
            self.closed.iter_mut().for_each(|closed| closed.window.update());
        }
        self.next_turn()
    }

    fn next_turn(&self) -> Option<Instant> {
        let work =
            if task::has_work() || reactive::has_work() { Some(Duration::ZERO) } else { task::next_timer() };
        let frames = self.closed.iter().filter_map(|closed| closed.window.next_frame(false));
        self.pacer.schedule(frames.chain(work).min()?)
    }
}
