//! Keeps what one node says about others true.
//!
//! AccessKit panics on a relation to a node that it does not have, and passes "described by" and "error
//! message" on to no platform. So those that lead nowhere are dropped, and the others' text is copied.

use accesskit::{Invalid, Node};
use rustc_hash::FxHashMap;

use super::{add_description, ask_widgets, inward, is_announced};
use crate::tree::{Flags, NodeId, Tree};

/// The targets of "labelled by", "described by", "error message" and "controls".
type Targets = [Vec<accesskit::NodeId>; 4];

#[derive(PartialEq)]
struct Resolved {
    /// The targets that screen readers have.
    present: Targets,
    /// The name, the description and the error.
    texts: [String; 3],
}

/// For each node that has any: what it asked for, and what that last came to.
#[derive(Default)]
pub(super) struct Relations(FxHashMap<NodeId, (Targets, Resolved)>);

impl Relations {
    pub(super) fn resolve(&mut self, tree: &mut Tree, id: NodeId, node: &mut Node) {
        let error = node.error_message();
        let targets =
            [node.labelled_by(), node.described_by(), error.as_slice(), node.controls()].map(<[_]>::to_vec);
        if targets.iter().all(Vec::is_empty) {
            self.0.remove(&id);
            return;
        }
        let resolved = resolve(tree, &targets);
        let ([labels, descriptions, errors, controls], [name, description, error]) =
            (&resolved.present, &resolved.texts);
        node.set_labelled_by(labels.clone());
        node.set_described_by(descriptions.clone());
        node.set_controls(controls.clone());
        node.clear_error_message();
        if !name.is_empty() {
            node.set_label(name.as_str());
        }
        if !error.is_empty() {
            node.set_invalid(Invalid::True);
            errors.iter().for_each(|message| node.set_error_message(*message));
        }
        [error, description].into_iter().for_each(|text| add_description(node, text));
        self.0.insert(id, (targets, resolved));
    }

    /// The nodes whose targets have come, gone or changed their text.
    pub(super) fn outdated(&mut self, tree: &mut Tree) -> Vec<NodeId> {
        self.0.retain(|id, _| is_announced(tree, *id));
        let changed = self.0.iter().filter(|(_, (targets, last))| resolve(tree, targets) != *last);
        changed.map(|(id, _)| *id).collect()
    }
}

fn resolve(tree: &mut Tree, targets: &Targets) -> Resolved {
    let is_present = |id: &accesskit::NodeId| {
        tree.find_part(*id).is_some() || (inward(*id).for_access() == *id && is_announced(tree, inward(*id)))
    };
    let present = targets.each_ref().map(|ids| ids.iter().copied().filter(is_present).collect());
    let texts = [0, 1, 2].map(|kind| {
        let mut words = Vec::new();
        for target in targets[kind].iter().map(|id| inward(*id)) {
            if tree.nodes.contains_key(target) && tree.ancestry(target).all(|id| tree.nodes[id].is_exposed())
            {
                quote(tree, target, &mut words);
            }
        }
        words.join(" ")
    });
    Resolved { present, texts }
}

/// A node's name, or else those of the nodes inside it. One that is decorative counts too.
fn quote(tree: &mut Tree, id: NodeId, words: &mut Vec<String>) {
    tree.nodes[id].flags.set(Flags::QUOTED, true);
    let described = ask_widgets(tree, id).0;
    match described.label() {
        Some(label) => words.extend((!label.is_empty()).then(|| label.to_owned())),
        None => {
            for child in tree.nodes[id].children.clone() {
                if tree.nodes[child].is_exposed() {
                    quote(tree, child, words);
                }
            }
        }
    }
}
