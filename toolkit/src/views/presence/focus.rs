//! Moves the focus along with a change of screen.

use crate::event::Event;
use crate::reactive::{Bind, IntoBind};
use crate::tree::{EventCx, NodeId, Tree, Widget};

/// Brings the focus into a screen as it appears: to the view with
/// [`autofocus`](crate::ViewExt::autofocus), or the first control, or else the screen itself if that
/// is focusable. When a [kept](crate::views::ExitMode::Keep) screen returns, the focus goes back to
/// the view in it that had it.
#[doc(hidden)]
pub struct ScreenFocus {
    applies: Bind<bool>,
    left_at: Option<NodeId>,
}

impl ScreenFocus {
    /// Moves the focus only if `condition` holds as the screen appears or returns.
    pub fn when<M>(condition: impl IntoBind<bool, M>) -> Self {
        Self { applies: condition.into_bind(), left_at: None }
    }
}

impl Widget for ScreenFocus {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Exit => self.left_at = cx.tree.input.focus.filter(|_| cx.has_focus_inside()),
            Event::Mounted | Event::Return if self.applies.get() => {
                let (screen, left_at) = (cx.id, self.left_at.take());
                cx.with_tree(move |tree| {
                    if let Some(id) = left_at {
                        tree.queues.errands.push((id, refocus));
                    }
                    tree.queues.errands.push((screen, focus_inside));
                });
            }
            _ => {}
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// The screen may have been scrolled, so on its return only the focus moves.
fn refocus(tree: &mut Tree, id: NodeId) {
    if tree.can_focus(id) {
        tree.set_focus(Some(id));
    }
}

fn focus_inside(tree: &mut Tree, screen: NodeId) {
    for id in tree.nodes[screen].children.clone().into_iter().chain([screen]) {
        if !tree.has_focus_inside(screen) {
            tree.focus_within(id);
        }
    }
}
