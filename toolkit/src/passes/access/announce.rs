//! Has screen readers speak without moving the focus.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use accesskit::{Live, Node, NodeId, Role};

use super::describe::Nodes;
use crate::reactive::Scope;
use crate::tree::EventCx;

/// Of more than this many in one frame, the first are dropped.
const MOST: usize = 8;

/// What waits to be said in one window.
#[derive(Default)]
struct Queue {
    is_heard: Cell<bool>,
    waiting: RefCell<Vec<(String, Live)>>,
}

thread_local! {
    /// Every window's, oldest first.
    static QUEUES: RefCell<Vec<Weak<Queue>>> = RefCell::default();
}

/// Has screen readers speak `text` once they have finished, without moving the focus.
///
/// Call it from any handler, effect or task. It goes to the window that the caller belongs to, or else
/// to the oldest. While no screen reader listens it does nothing, and nor does empty text.
///
/// ```
/// use sprezza_toolkit::views::{Text, announce};
/// use sprezza_toolkit::{AccessRole, ViewExt, testing::Harness};
///
/// let mut ui = Harness::new(|| Text::new("Save").on_press(|| announce("Saved")));
/// ui.get(AccessRole::Button, "Save").click();
/// assert_eq!(ui.names(AccessRole::Status), ["Saved"]);
/// ```
pub fn announce(text: impl Into<String>) {
    post(text, Live::Polite);
}

/// Like [`announce`], but interrupts what is being said.
pub fn announce_urgently(text: impl Into<String>) {
    post(text, Live::Assertive);
}

fn post(text: impl Into<String>, live: Live) {
    let own = Scope::current().context::<Rc<Queue>>().map(|queue| Rc::clone(&*queue));
    let oldest =
        || QUEUES.with_borrow(|all| all.iter().filter_map(Weak::upgrade).find(|it| it.is_heard.get()));
    let Some(queue) = own.or_else(oldest).filter(|queue| queue.is_heard.get()) else { return };
    let text = text.into();
    let mut waiting = queue.waiting.borrow_mut();
    waiting.extend((!text.is_empty()).then_some((text, live)));
    if waiting.len() > MOST {
        waiting.remove(0);
    }
}

impl EventCx<'_> {
    /// Has screen readers speak `text`, without moving the focus.
    pub fn announce(&mut self, text: impl Into<String>) {
        let text = text.into();
        self.with_tree(move |tree| tree.nodes[tree.root].scope.run(|| announce(text)));
    }
}

#[derive(Default)]
pub(super) struct Announcements {
    queue: Rc<Queue>,
    /// They stay in the tree until the next ones come.
    latest: Nodes,
    count: u32,
}

impl Announcements {
    /// `scope` is the window's.
    pub(super) fn new(scope: Scope) -> Self {
        let new = Self::default();
        scope.provide(new.queue.clone());
        QUEUES.with_borrow_mut(|all| {
            all.retain(|queue| queue.strong_count() > 0);
            all.push(Rc::downgrade(&new.queue));
        });
        new
    }

    pub(super) fn set_listening(&mut self, listening: bool) {
        self.queue.is_heard.set(listening);
        self.queue.waiting.borrow_mut().clear();
        self.latest.clear();
    }

    pub(super) fn are_waiting(&self) -> bool {
        !self.queue.waiting.borrow().is_empty()
    }

    /// Makes those that wait the latest, and says whether there were any.
    pub(super) fn take_waiting(&mut self) -> bool {
        if !self.are_waiting() {
            return false;
        }
        self.latest.clear();
        for (text, live) in self.queue.waiting.take() {
            let mut status = Node::new(Role::Status);
            status.set_label(text);
            status.set_live(live);
            // Each is a new node, so the same words twice are spoken twice. No view has the index 0.
            self.count = self.count.wrapping_add(1);
            self.latest.push((NodeId(u64::from(self.count) << 32), status));
        }
        true
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &str> {
        self.latest.iter().filter_map(|(_, status)| status.label())
    }

    pub(super) fn add_to(&self, root: &mut Node, nodes: &mut Nodes) {
        self.latest.iter().for_each(|(id, _)| root.push_child(*id));
        nodes.extend_from_slice(&self.latest);
    }
}
