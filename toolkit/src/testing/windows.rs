//! Several windows, and closing them.

use super::Harness;
use crate::app::{Request, WindowHandle};

impl Harness {
    /// This window, to [ask it to close](WindowHandle::request_close) or see
    /// [whether it has](WindowHandle::is_open). The harness keeps working after that.
    pub fn window(&self) -> WindowHandle {
        let tree = &self.window.tree;
        WindowHandle::of(tree.nodes[tree.root].scope)
    }

    /// A harness for the oldest [`Window`](crate::Window) that this thread has opened and that has none
    /// yet. It has that window's size, and otherwise the default [`Setup`](super::Setup).
    pub fn opened_window(&mut self) -> Option<Self> {
        self.catch_up();
        let Request { window, view, .. } = Request::next()?;
        Some(Self::start(Self::setup().size(window.size.width, window.size.height), view))
    }
}
