//! Small behaviours that hear of keys, files and mounting.

use std::path::PathBuf;
use std::rc::Rc;

use crate::event::{Event, KeyPress};
use crate::tree::{EventCx, NodeId, Tree, Widget};

pub(super) struct Shortcut {
    pub key: KeyPress,
    pub callback: Rc<dyn Fn()>,
}

impl Widget for Shortcut {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Mounted => {
                let id = cx.id;
                cx.with_tree(move |tree| tree.listen_for_shortcuts(id));
            }
            Event::Shortcut(press) if press.matches(self.key) && !cx.is_handled() => {
                let callback = self.callback.clone();
                cx.defer(move || callback());
                cx.handle();
            }
            _ => {}
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

pub(super) struct FileTarget(pub Rc<dyn Fn(PathBuf)>);

impl Widget for FileTarget {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::FileHover(is_over) => cx.set_state(crate::event::State::Dragged, *is_over),
            Event::FileDrop(path) => {
                let (callback, path) = (self.0.clone(), path.clone());
                cx.defer(move || callback(path));
            }
            _ => return,
        }
        cx.handle();
    }
}

/// Does something to the tree when its node joins it.
pub(super) struct OnMount<F>(pub Option<F>);

impl<F: FnOnce(&mut Tree, NodeId) + 'static> Widget for OnMount<F> {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Some(change) = self.0.take_if(|_| *event == Event::Mounted) {
            let id = cx.id;
            cx.with_tree(move |tree| change(tree, id));
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
