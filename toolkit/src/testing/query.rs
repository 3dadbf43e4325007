//! Finds views the way that a screen reader does.

use std::fmt::Write;

use accesskit::{Role, TreeUpdate};
use accesskit_consumer::{NodeRef, Tree, TreeChangeHandler};

use super::{Handle, Harness};

/// Stands in for a screen reader. AccessKit panics here on an update that is not valid.
#[derive(Default)]
pub(super) struct Listener(Option<Tree>);

struct Unheeded;

impl TreeChangeHandler for Unheeded {
    fn node_added(&mut self, _: &NodeRef<'_>) {}
    fn node_updated(&mut self, _: &NodeRef<'_>, _: &NodeRef<'_>) {}
    fn focus_moved(&mut self, _: Option<&NodeRef<'_>>, _: Option<&NodeRef<'_>>) {}
    fn node_removed(&mut self, _: &NodeRef<'_>) {}
}

impl Listener {
    pub(super) fn hear(&mut self, update: TreeUpdate) {
        match &mut self.0 {
            Some(tree) => tree.update_and_process_changes(update, &mut Unheeded),
            None => self.0 = Some(Tree::new(update, true)),
        }
    }

    pub(super) fn node(&self, id: accesskit::NodeId) -> Option<NodeRef<'_>> {
        self.0.as_ref()?.state().node_by_tree_local_id(id, accesskit::TreeId::ROOT)
    }

    /// Every node in document order, with its depth among those that are spoken.
    pub(super) fn nodes(&self) -> Vec<(usize, NodeRef<'_>)> {
        let (mut found, mut pending) =
            (Vec::new(), Vec::from_iter(self.0.as_ref().map(|tree| (0, tree.state().root()))));
        while let Some((depth, node)) = pending.pop() {
            let is_spoken = node.role() != Role::GenericContainer;
            pending.extend(node.children().rev().map(|child| (depth + usize::from(is_spoken), child)));
            found.extend(is_spoken.then_some((depth, node)));
        }
        found
    }
}

pub(super) fn name(node: &NodeRef<'_>) -> String {
    if node.label_comes_from_value() { node.value() } else { node.label() }.unwrap_or_default()
}

impl Harness {
    pub(super) fn listen(&mut self) -> &Listener {
        if !self.window.tree.accessible {
            self.window.set_listening(true);
        } else if self.is_in_burst {
            return &self.listener;
        }
        self.show_changes();
        self.hear_all();
        &self.listener
    }

    fn matches(&mut self, role: Role, wanted: Option<&str>) -> Vec<accesskit::NodeId> {
        let nodes = self.listen().nodes().into_iter().map(|(_, node)| node);
        let found =
            nodes.filter(|node| node.role() == role && wanted.is_none_or(|wanted| name(node) == wanted));
        found.map(|node| node.locate().0).collect()
    }

    /// The one view with this role and name.
    ///
    /// # Panics
    /// If there is none, or more than one. The message lists what there is.
    #[track_caller]
    pub fn get(&mut self, role: Role, name: &str) -> Handle<'_> {
        match self.matches(role, Some(name))[..] {
            [id] => Handle::new(self, id),
            ref found => panic!(
                "wanted one {role:?} named {name:?}, and found {} in:\n{}",
                found.len(),
                self.outline()
            ),
        }
    }

    /// The first view with this role and name, if there is any.
    pub fn find(&mut self, role: Role, name: &str) -> Option<Handle<'_>> {
        self.matches(role, Some(name)).first().map(|id| Handle::new(self, *id))
    }

    /// The view at this place among those with a role, in document order.
    ///
    /// # Panics
    /// If there are too few.
    #[track_caller]
    pub fn nth(&mut self, role: Role, place: usize) -> Handle<'_> {
        match self.matches(role, None).get(place) {
            Some(id) => Handle::new(self, *id),
            None => panic!("there is no {role:?} at place {place} in:\n{}", self.outline()),
        }
    }

    /// The names of the views with a role, in document order.
    pub fn names(&mut self, role: Role) -> Vec<String> {
        self.listen()
            .nodes()
            .iter()
            .filter(|(_, node)| node.role() == role)
            .map(|(_, node)| name(node))
            .collect()
    }

    /// The view that has the focus.
    pub fn focused(&mut self) -> Option<Handle<'_>> {
        let focus = self.listen().0.as_ref()?.state().focus().filter(|node| !node.is_root())?.locate().0;
        Some(Handle::new(self, focus))
    }

    /// The roles and names that a screen reader finds, one a line, indented.
    pub fn outline(&mut self) -> String {
        let mut outline = String::new();
        for (depth, node) in self.listen().nodes() {
            _ = writeln!(outline, "{}{:?} {:?}", "  ".repeat(depth), node.role(), name(&node));
        }
        outline
    }
}
