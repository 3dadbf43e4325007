//! The ids that screen readers know nodes by, and the parts of a node that only they see.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use slotmap::Key as _;

use super::{AccessCx, Cx, EventCx, NodeId, Tree};

/// Marks the id of a part. No node lives through the 2³⁰ generations that would set this bit.
const PART: u64 = 1 << 63;

/// What a node's widgets tell screen readers besides its own description.
#[derive(Default)]
pub(crate) struct Parts {
    /// Each part's key, with its description if that is new.
    pub listed: Vec<(u32, Option<accesskit::Node>)>,
    /// The node inside it that its description is meant for.
    pub speaks_through: Option<NodeId>,
    /// The start of the text of a field that has the focus, unless it is secret.
    pub excerpt: Option<String>,
    /// How often keys have moved the caret of the text that has the focus, and what they last moved it to.
    pub caret: Option<(u32, String)>,
}

impl NodeId {
    pub(crate) fn for_access(self) -> accesskit::NodeId {
        accesskit::NodeId(self.data().as_ffi())
    }

    pub(crate) fn part(self, key: u32) -> accesskit::NodeId {
        accesskit::NodeId(BuildHasherDefault::<DefaultHasher>::new().hash_one((self, key)) | PART)
    }
}

impl Tree {
    /// The node and the key of a part.
    pub(crate) fn find_part(&self, id: accesskit::NodeId) -> Option<(NodeId, u32)> {
        let mut all = self.parts.iter().flat_map(|(node, keys)| keys.iter().map(|key| (*node, *key)));
        (id.0 & PART != 0).then(|| all.find(|(node, key)| node.part(*key) == id)).flatten()
    }
}

impl Cx<'_> {
    /// What screen readers know this node as.
    pub fn access_id(&self) -> accesskit::NodeId {
        self.id.for_access()
    }

    /// What they know one of its [parts](AccessCx::add_part) as.
    pub fn part_id(&self, key: u32) -> accesskit::NodeId {
        self.id.part(key)
    }
}

impl AccessCx<'_> {
    /// Adds a child that only screen readers see, such as a run of text or a link. Parts come before
    /// the node's real children, and last until it is described without them.
    pub fn add_part(&self, key: u32, part: accesskit::Node) -> accesskit::NodeId {
        self.parts.borrow_mut().listed.push((key, Some(part)));
        self.part_id(key)
    }

    /// Lists a part again without sending it. `None` means that it must be added instead.
    pub fn keep_part(&self, key: u32) -> Option<accesskit::NodeId> {
        self.tree.parts.get(&self.id)?.get(&key)?;
        self.parts.borrow_mut().listed.push((key, None));
        Some(self.part_id(key))
    }
}

impl EventCx<'_> {
    /// The key of the [part](AccessCx::add_part) that a screen reader's action is for.
    pub fn part(&self) -> Option<u32> {
        self.tree.input.part
    }
}
