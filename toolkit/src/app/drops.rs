//! Holds dropped files back until it is known where they fell.
//!
//! While another program drags, the window hears nothing of the mouse, and winit gives a drop no
//! place. The mouse is heard of again just after it.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use winit::event::WindowEvent;

const PATIENCE: Duration = Duration::from_millis(150);

#[derive(Default)]
pub(super) struct Drops {
    files: Vec<PathBuf>,
    /// When they are delivered, if there are any.
    pub due: Option<Instant>,
}

impl Drops {
    pub(super) fn hear(&mut self, event: &WindowEvent, now: Instant) {
        match event {
            WindowEvent::DroppedFile(path) => {
                self.files.push(path.clone());
                self.due = Some(now + PATIENCE);
            }
            WindowEvent::CursorMoved { .. } => self.due = self.due.map(|_| now),
            _ => {}
        }
    }

    pub(super) fn take_due(&mut self, now: Instant) -> Vec<PathBuf> {
        self.due.take_if(|due| *due <= now).map(|_| std::mem::take(&mut self.files)).unwrap_or_default()
    }
}
