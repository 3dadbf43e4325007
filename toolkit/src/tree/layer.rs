//! Overlays: children of the root that lie over the window's content, oldest first.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{NodeId, Tree};

/// What the tree knows of an overlay. Its node's last child holds the content; any other is backdrop.
#[derive(Clone, Default)]
pub(crate) struct Layer {
    /// The view that declared it.
    pub owner: Cell<Option<NodeId>>,
    /// Where the focus goes when it closes: the first of these that can have it.
    pub returns_to: RefCell<Vec<NodeId>>,
    pub is_modal: bool,
    pub is_above_modals: bool,
    pub takes_focus: bool,
    pub lets_presses_through: bool,
    pub on_dismiss: Option<Rc<dyn Fn()>>,
}

impl Layer {
    /// Puts a view first on the way back.
    pub(crate) fn return_to(&self, view: Option<NodeId>) {
        let mut way = self.returns_to.borrow_mut();
        way.retain(|back| Some(*back) != view);
        way.splice(..0, view);
    }
}

impl Tree {
    pub(crate) fn layer(&self, id: NodeId) -> Option<&Layer> {
        self.nodes.get(id)?.extras.as_ref()?.layer.as_ref()
    }

    /// The child of the root that holds a node.
    pub(crate) fn top_of(&self, id: NodeId) -> Option<NodeId> {
        self.ancestry(id).find(|id| self.nodes[*id].depth == 1)
    }

    pub(super) fn layer_around(&self, id: NodeId) -> Option<&Layer> {
        self.layer(self.top_of(id)?)
    }

    /// The open overlays, topmost first.
    fn open_layers(&self) -> impl Iterator<Item = (NodeId, &Layer)> {
        let tops = self.nodes[self.root].children.iter().rev().filter(|id| self.nodes[**id].is_exposed());
        tops.filter_map(|id| Some((*id, self.layer(*id)?)))
    }

    /// Notes where the focus will go back to. What has it now may be in a menu that is closing, so
    /// that one's own way back comes next.
    pub(crate) fn note_way_back(&self, id: NodeId) {
        let mut way = Vec::from_iter(self.input.focus);
        if let Some(outer) = self.input.focus.and_then(|focus| self.layer_around(focus)) {
            way.extend(outer.returns_to.borrow().iter());
        }
        way.retain(|back| self.top_of(*back).is_some_and(|top| top != id));
        self.layer(id).into_iter().for_each(|layer| layer.returns_to.borrow_mut().clone_from(&way));
    }

    /// What is above modals outlasts the work under it, so its way back is noted as the focus comes in.
    pub(super) fn note_way_into(&self, focus: NodeId) {
        let top = self.top_of(focus).filter(|top| self.is_above_modals(*top) && !self.has_focus_inside(*top));
        top.into_iter().for_each(|top| self.note_way_back(top));
    }

    fn is_above_modals(&self, id: NodeId) -> bool {
        self.layer(id).is_some_and(|layer| layer.is_above_modals)
    }

    /// If a new layer is modal, moves those that must be over it to the top.
    pub(crate) fn keep_above_modal(&mut self, new: NodeId) {
        let tops = self.nodes[self.root].children.iter().copied().skip_while(|id| !self.is_above_modals(*id));
        let (above, passed): (Vec<_>, Vec<_>) = tops.partition(|id| self.is_above_modals(*id));
        if let Some(lowest) = above.first().filter(|_| self.layer(new).is_some_and(|layer| layer.is_modal)) {
            self.order_runs([(*lowest, passed)]);
        }
    }

    /// Every node in the order of Tab, in which an overlay follows the view that it came from.
    pub(super) fn tab_order(&self) -> Vec<NodeId> {
        let mut order =
            self.subtree(self.root, |node| node.extras.as_ref().is_none_or(|it| it.layer.is_none()));
        for id in &self.nodes[self.root].children {
            let Some(layer) = self.layer(*id) else { continue };
            let back = || layer.returns_to.borrow().iter().copied().find(|back| self.can_focus(*back));
            let from = if layer.takes_focus { back() } else { layer.owner.get() };
            let last = from.and_then(|from| self.subtree(from, |_| true).pop());
            let place = order.iter().position(|id| Some(*id) == last).map_or(order.len(), |place| place + 1);
            order.splice(place..place, self.subtree(*id, |_| true));
        }
        order
    }

    pub(crate) fn is_under_modal(&self, id: NodeId) -> bool {
        let Some((modal, _)) = self.open_layers().find(|(_, layer)| layer.is_modal) else { return false };
        let mut under = self.nodes[self.root].children.iter().take_while(|top| **top != modal);
        self.top_of(id)
            .is_some_and(|top| self.nodes[top].placement.z_index <= 0.0 && under.any(|under| *under == top))
    }

    /// A node and its ancestors. From an overlay that is not modal, the way leads on to its owner,
    /// unless a modal layer lies between them.
    pub(crate) fn key_path(&self, id: NodeId) -> Vec<NodeId> {
        let outer = |id: &NodeId| match self.layer(*id) {
            Some(layer) if layer.is_above_modals && self.is_under_modal(layer.owner.get()?) => {
                Some(self.root)
            }
            Some(layer) if !layer.is_modal => {
                layer.owner.get().filter(|owner| self.nodes.contains_key(*owner))
            }
            _ => self.nodes[*id].parent,
        };
        std::iter::successors(self.nodes.contains_key(id).then_some(id), outer).collect()
    }

    fn dismiss(&mut self, id: NodeId) {
        if let Some(callback) = self.layer(id).and_then(|layer| layer.on_dismiss.clone()) {
            self.deferred.push((self.nodes[id].scope, Box::new(move || callback())));
        }
    }

    /// Asks the topmost overlay that can be dismissed to close, and says whether there was one.
    pub(crate) fn dismiss_top(&mut self) -> bool {
        let top = self
            .open_layers()
            .find(|(_, layer)| layer.on_dismiss.is_some() || layer.is_modal)
            .map(|(id, _)| id);
        // After F10, Escape closes a menu and leaves the user in its bar.
        if let Some((top, visit)) = top.zip(self.input.visit)
            && visit.by_key
            && self.key_path(top).contains(&visit.host)
        {
            self.layer(top).into_iter().for_each(|layer| layer.return_to(layer.owner.get()));
        }
        top.inspect(|top| self.dismiss(*top)).is_some()
    }

    /// The overlays that a press on `path` is outside of, and the topmost that would use it up.
    pub(crate) fn outside(&self, path: &[NodeId]) -> (Vec<NodeId>, Option<NodeId>) {
        let (mut closing, mut user) = (Vec::new(), None);
        for (id, layer) in self.open_layers() {
            // A press in a menu closes its submenu, and still works.
            if self.nodes[id].children.last().is_some_and(|content| path.contains(content)) {
                user = user.filter(|_| layer.is_modal);
                break;
            }
            if layer.is_modal {
                closing.extend(user.is_none().then_some(id));
                user = user.or(Some(id));
                break;
            }
            closing.push(id);
            user = user.or((layer.on_dismiss.is_some() && !layer.lets_presses_through).then_some(id));
        }
        (closing, user)
    }

    /// Dismisses the overlays that a press on `path` is outside of, and says whether that uses it up.
    pub(crate) fn dismiss_outside(&mut self, path: &[NodeId]) -> bool {
        let (closing, user) = self.outside(path);
        closing.into_iter().for_each(|id| self.dismiss(id));
        user.is_some()
    }
}
