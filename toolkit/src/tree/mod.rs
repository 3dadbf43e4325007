//! The retained tree: its nodes, what widgets see of it, and what is waiting for each pass.

mod animation;
mod arbiter;
mod cells;
mod children;
mod context;
mod damage;
mod element;
mod flight;
mod focus;
mod frozen;
mod geometry;
mod glide;
mod index;
mod interaction;
mod invalidate;
mod layer;
mod lifted;
mod measures;
mod mount;
mod nearby;
mod node;
mod nodes;
mod order;
mod parts;
mod passages;
mod pose;
mod presence;
mod reference;
mod remark;
mod requests;
mod send;
mod shared;
mod sticky;
mod travel;
mod widget;
mod work;

use std::cell::RefCell;
use std::rc::Rc;

use kurbo::Size;
use rustc_hash::{FxHashMap, FxHashSet};
use slotmap::new_key_type;

pub(crate) use self::arbiter::{Contest, Stake};
pub use self::children::Children;
pub(crate) use self::children::{Region, sealed};
pub use self::context::{AccessCx, ArrangeCx, Cx, MeasureCx, PaintCx};
pub(crate) use self::damage::Damage;
pub(crate) use self::element::Extras;
#[cfg(inspector)]
pub(crate) use self::element::Source;
pub use self::element::{Element, View};
pub(crate) use self::flight::{Flight, Look, MAX_COVERS};
pub use self::focus::FocusStep;
pub(crate) use self::focus::{Naming, Visit};
pub(crate) use self::geometry::overlap;
pub(crate) use self::index::ChildIndex;
pub(crate) use self::interaction::{Click, Input, WheelRun, WidgetId};
pub(crate) use self::invalidate::{Notice, Notifier, Pass, Queues};
pub(crate) use self::layer::Layer;
pub(crate) use self::measures::{Give, Measures};
pub(crate) use self::node::{Env, Flags, Node, Placement};
pub(crate) use self::parts::Parts;
pub(crate) use self::pose::{Geometry, OnEnd, Pose, Way};
pub use self::presence::ExitHold;
pub(crate) use self::reference::Errand;
pub use self::reference::ViewRef;
pub use self::requests::EventCx;
pub(crate) use self::shared::Shared;
pub(crate) use self::travel::{Load, Reach, Travel};
pub use self::widget::{Available, Widget};
pub use self::work::Work;
use crate::motion::{Animatable, Animator, Numbers};
use crate::paint::PixelGrid;
use crate::reactive::Scope;
use crate::style::{Key, Prop, SlotKey};

new_key_type! { pub(crate) struct NodeId; }

/// One property of one layer of one node.
pub(crate) type SlotId = (NodeId, SlotKey);

pub(crate) struct Tree {
    pub nodes: nodes::Nodes,
    pub root: NodeId,
    /// The window's content, in logical pixels. Empty while it cannot be seen.
    pub viewport: Size,
    pub grid: PixelGrid,
    pub queues: Queues,
    /// What signals have made stale. They reach the tree only through here.
    pub inbox: Rc<RefCell<Vec<Notice>>>,
    /// The app's callbacks, which wait until no node is borrowed.
    pub deferred: Vec<(Scope, Box<dyn FnOnce()>)>,
    pub tracks: Animator<SlotId>,
    /// Animations that nobody can see, and so ask for no frames.
    pub parked: Animator<SlotId>,
    pub passages: passages::Passages,
    pub exits: FxHashMap<NodeId, presence::Exit>,
    frozen: frozen::Frozen,
    pub shared: FxHashMap<u64, Shared>,
    /// Shared elements in flight, in the order of their take-off.
    pub flying: Vec<NodeId>,
    pub lifted: lifted::Lifted,
    pub stages: flight::Stages,
    pub glides: glide::Glides,
    pub references: Vec<(NodeId, ViewRef)>,
    /// The keys of the parts that screen readers have, for the nodes that have any.
    pub parts: FxHashMap<NodeId, FxHashSet<u32>>,
    pub nearby: nearby::Nearby,
    pub input: Input,
    pub damage: Damage,
    /// Whether a screen reader is listening.
    pub accessible: bool,
    pub work: Work,
}

impl Tree {
    pub(crate) fn new() -> Self {
        Self {
            nodes: nodes::Nodes::default(),
            root: NodeId::default(),
            viewport: Size::ZERO,
            grid: PixelGrid::new(1.0),
            queues: Queues::default(),
            inbox: Rc::default(),
            deferred: Vec::new(),
            tracks: Animator::default(),
            parked: Animator::default(),
            passages: passages::Passages::default(),
            exits: FxHashMap::default(),
            frozen: frozen::Frozen::default(),
            shared: FxHashMap::default(),
            flying: Vec::new(),
            lifted: lifted::Lifted::default(),
            stages: flight::Stages::default(),
            glides: glide::Glides::default(),
            references: Vec::new(),
            parts: FxHashMap::default(),
            nearby: nearby::Nearby::default(),
            input: Input::default(),
            damage: Damage::default(),
            accessible: false,
            work: Work::default(),
        }
    }

    /// A node, then its parent, and so on up to the root.
    pub(crate) fn ancestry(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(self.nodes.contains_key(id).then_some(id), |id| self.nodes[*id].parent)
    }

    /// A node and all inside it, in document order, without those that `enter` refuses.
    pub(crate) fn subtree(&self, id: NodeId, mut enter: impl FnMut(&Node) -> bool) -> Vec<NodeId> {
        let (mut found, mut pending) = (Vec::new(), vec![id]);
        while let Some(id) = pending.pop() {
            if let Some(node) = self.nodes.get(id).filter(|node| enter(node)) {
                found.push(id);
                pending.extend(node.children.iter().rev());
            }
        }
        found
    }

    /// A property as it is now, with its layers blended in.
    #[inline]
    pub(crate) fn get<T: Animatable>(&self, id: NodeId, prop: Prop<T>) -> T {
        let present = &self.nodes[id].present;
        match present.of(prop.key) {
            [] if !prop.key.inherited => prop.default,
            [only] if only.key.layer.is_none() => T::from_numbers(only.numbers()),
            _ => self.numbers(id, prop.key).map_or(prop.default, |numbers| T::from_numbers(&numbers)),
        }
    }

    /// `None` if neither the node nor what it inherits from sets the property.
    pub(crate) fn numbers(&self, id: NodeId, key: Key) -> Option<Numbers> {
        let node = &self.nodes[id];
        let own = node.present.blend(key, || self.unset(id, key));
        own.or_else(|| self.numbers(node.parent.filter(|_| key.inherited)?, key))
    }

    /// What a property is when the node's own style is silent.
    pub(crate) fn unset(&self, id: NodeId, key: Key) -> Numbers {
        let parent = self.nodes[id].parent.filter(|_| key.inherited);
        parent.and_then(|parent| self.numbers(parent, key)).unwrap_or_else(|| key.default())
    }
}
