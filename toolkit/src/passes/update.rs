//! Runs the app's callbacks and effects, and takes in what they changed.

use std::rc::Rc;

use crate::reactive;
use crate::tree::{Env, Flags, NodeId, Notice, Pass, Tree};

/// Callbacks that keep causing one another wait for the next frame after this many rounds.
const MAX_ROUNDS: usize = 256;

pub(crate) fn run(tree: &mut Tree, notices: &mut Vec<Notice>) {
    for _ in 0..MAX_ROUNDS {
        run_callbacks(tree);
        tree.work.effects += reactive::flush();
        std::mem::swap(notices, &mut *tree.inbox.borrow_mut());
        if notices.is_empty() {
            return;
        }
        let mut anchors = Vec::new();
        for notice in notices.drain(..) {
            match notice {
                Notice::Stale(id, pass) => tree.invalidate(id, pass),
                Notice::Errand(id, errand) => tree.queues.errands.push((id, errand)),
                Notice::Env(id, env) => set_env(tree, id, env),
                Notice::Region(anchor) => anchors.push(anchor),
            }
        }
        if !anchors.is_empty() {
            super::regions::run(tree, anchors);
        }
    }
}

fn run_callbacks(tree: &mut Tree) {
    for (scope, callback) in std::mem::take(&mut tree.deferred) {
        if scope.is_alive() {
            scope.handle(callback);
        }
    }
}

fn set_env(tree: &mut Tree, root: NodeId, new: Env) {
    let Some(old) = tree.nodes.get(root).map(|node| node.env.clone()).filter(|old| **old != new) else {
        return;
    };
    let (themed, turned) = (old.theme != new.theme, old.direction != new.direction);
    let (calmed, new) = (old.reduced_motion != new.reduced_motion, Rc::new(new));
    for id in tree.subtree(root, |node| Rc::ptr_eq(&node.env, &old)) {
        let node = &mut tree.nodes[id];
        node.env = new.clone();
        if themed {
            node.flags.set(Flags::THEME_CHANGED, true);
        }
        if calmed {
            super::style::restart_loops(tree, id);
        }
        tree.invalidate(id, Pass::Style);
        if turned || !tree.nodes[id].widgets.is_empty() {
            tree.invalidate(id, Pass::Paint);
        }
        if turned {
            [Pass::Layout, Pass::Arrange, Pass::Place].into_iter().for_each(|pass| tree.invalidate(id, pass));
            tree.damage_extent(id);
        }
    }
}
