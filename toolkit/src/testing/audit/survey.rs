//! What the checks share: the views that count, and which of them are controls.

use accesskit::{Action, Role};
use accesskit_consumer::NodeRef;
use kurbo::Axis;

use super::{Fault, Note};
use crate::event::State;
use crate::passes::access::inward;
use crate::style::props;
use crate::testing::query::{Listener, name};
use crate::tree::{Flags, Node, NodeId, Tree};

pub(super) const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

pub(super) struct Survey<'a> {
    pub tree: &'a Tree,
    listener: &'a Listener,
    /// All that shows and is not under a modal layer, in document order.
    pub nodes: Vec<NodeId>,
    /// Those that are enabled.
    pub controls: Vec<Control<'a>>,
}

/// Something that a screen reader is told the user can operate.
pub(super) struct Control<'a> {
    pub heard: NodeRef<'a>,
    /// Its own node, or the one that it is a part of.
    pub node: NodeId,
    pub is_part: bool,
}

impl Control<'_> {
    pub(super) fn note(&self, fault: Fault, figures: Option<(f64, f64)>) -> Note {
        Note { fault, node: self.node, heard: self.heard.locate().0, figures }
    }
}

pub(super) fn shows(node: &Node) -> bool {
    node.is_exposed() && !node.flags.has(Flags::FLYING)
}

/// Scroll bars are left out, since the wheel and the keys do all that they do.
fn is_control(heard: &NodeRef<'_>) -> bool {
    use Role::*;
    match heard.role() {
        ScrollBar => false,
        Button | DefaultButton | Link | CheckBox | RadioButton | Switch | Slider | SpinButton | ComboBox
        | Tab | MenuItem | MenuItemCheckBox | MenuItemRadio => true,
        _ => {
            heard.is_text_input()
                || [Action::Click, Action::Increment].iter().any(|it| heard.data().supports_action(*it))
        }
    }
}

impl<'a> Survey<'a> {
    pub(super) fn new(tree: &'a Tree, listener: &'a Listener) -> Self {
        let tops = tree.nodes[tree.root].children.iter().filter(|top| !tree.is_under_modal(**top));
        let nodes = tops.flat_map(|top| tree.subtree(*top, shows)).collect();
        let mut survey = Self { tree, listener, nodes, controls: Vec::new() };
        survey.controls = survey
            .spoken()
            .filter(|it| is_control(&it.heard) && !it.heard.is_disabled() && survey.is_enabled(it.node))
            .collect();
        survey
    }

    /// All that screen readers speak, but for the buttons that stand in for custom actions.
    fn spoken(&self) -> impl Iterator<Item = Control<'a>> + use<'a> {
        let tree = self.tree;
        self.listener.nodes().into_iter().filter_map(move |(_, heard)| {
            let id = heard.locate().0;
            if tree.nodes.contains_key(inward(id)) {
                return (inward(id).for_access() == id).then(|| Control {
                    heard,
                    node: inward(id),
                    is_part: false,
                });
            }
            let mut outer =
                std::iter::successors(heard.parent(), NodeRef::parent).map(|it| inward(it.locate().0));
            Some(Control { heard, node: outer.find(|id| tree.nodes.contains_key(*id))?, is_part: true })
        })
    }

    /// What screen readers are told of a node, unless it is hidden from them.
    pub(super) fn heard(&self, id: NodeId) -> Option<NodeRef<'a>> {
        self.listener.node(id.for_access())
    }

    /// A view that stays focusable while it is disabled says so only to screen readers.
    pub(super) fn is_enabled(&self, id: NodeId) -> bool {
        !self.tree.nodes[id].states.has(State::Disabled) && !self.heard(id).is_some_and(|it| it.is_disabled())
    }

    /// Whether a node scrolls what it holds. A custom one shows that by telling screen readers.
    pub(super) fn scrolls_along(&self, id: NodeId, axis: Axis) -> bool {
        if !self.tree.nodes[id].placement.clips {
            return false;
        }
        let Some(heard) = self.heard(id) else { return self.tree.get(id, props::SCROLLS) };
        let (offset, actions) = match axis {
            Axis::Horizontal => (heard.data().scroll_x(), [Action::ScrollLeft, Action::ScrollRight]),
            Axis::Vertical => (heard.data().scroll_y(), [Action::ScrollUp, Action::ScrollDown]),
        };
        offset.is_some() || actions.iter().any(|action| heard.data().supports_action(*action))
    }

    pub(super) fn scrolls(&self, id: NodeId) -> bool {
        AXES.iter().any(|axis| self.scrolls_along(id, *axis))
    }

    pub(super) fn unnamed(&self) -> Vec<Note> {
        let needs_name = |it: &Control<'_>| {
            is_control(&it.heard)
                || matches!(
                    it.heard.role(),
                    Role::ProgressIndicator | Role::Meter | Role::Dialog | Role::AlertDialog | Role::Heading
                )
        };
        let is_unnamed = |heard: &NodeRef<'_>| name(heard).trim().is_empty();
        let spoken = self.spoken().filter(|it| needs_name(it) && is_unnamed(&it.heard));
        let mut notes = Vec::from_iter(spoken.map(|it| it.note(Fault::Unnamed, None)));
        let mut is_stop = self.tree.tab_stops();
        // A scroll view takes the focus only so that the keys can move it.
        let stops = self.nodes.iter().copied().filter(|id| {
            self.tree.nodes[*id].flags.has(Flags::FOCUSABLE)
                && is_stop(*id)
                && self.heard(*id).is_none_or(|heard| heard.role() != Role::ScrollView && is_unnamed(&heard))
                && !notes.iter().any(|note| note.heard == id.for_access())
        });
        let stops = Vec::from_iter(stops.map(|id| Note::new(Fault::Unnamed, id, None)));
        notes.extend(stops);
        notes
    }
}
