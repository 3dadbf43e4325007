//! Tells screen readers about the nodes that changed, and takes their requests.

use std::cell::RefCell;

use accesskit::{ActionData, ActionRequest, Role, TreeId, TreeInfo, TreeUpdate};
use kurbo::{Affine, Vec2};
use slotmap::KeyData;

use super::input::bubble;
use crate::event::{Action, Event, State};
use crate::style::props;
use crate::tree::{AccessCx, Flags, NodeId, Parts, Pass, Tree};

/// The bits of an id that number a node's stand-ins. A node's own id has none of them, up to 16
/// million nodes.
const STAND_IN_SHIFT: u32 = 24;
const STAND_INS: u64 = 0xFF;

pub(crate) fn inward(id: accesskit::NodeId) -> NodeId {
    KeyData::from_ffi(id.0 & !(STAND_INS << STAND_IN_SHIFT)).into()
}

#[derive(Default)]
pub(crate) struct AccessPass {
    batch: Vec<NodeId>,
    focus: Option<NodeId>,
}

impl AccessPass {
    /// Starts or stops describing the tree. After a start, the next update holds all of it.
    pub(crate) fn set_listening(tree: &mut Tree, listening: bool) {
        tree.accessible = listening;
        tree.queues.access.clear();
        tree.input.announcement = None;
        tree.parts.clear();
        for node in tree.nodes.values_mut() {
            node.flags.set(Flags::ANNOUNCED | Flags::NEEDS_ACCESS, false);
            node.watchers.retain(|(pass, _)| *pass != Pass::Access);
        }
    }

    pub(crate) fn has_news(&self, tree: &Tree) -> bool {
        tree.accessible
            && (!tree.queues.access.is_empty()
                || self.focus != tree.input.focus
                || !tree.nodes[tree.root].flags.has(Flags::ANNOUNCED))
    }

    pub(crate) fn run(&mut self, tree: &mut Tree) -> Option<TreeUpdate> {
        if !self.has_news(tree) {
            return None;
        }
        let (mut nodes, root) = (Vec::new(), tree.root);
        let is_first = !tree.nodes[root].flags.has(Flags::ANNOUNCED);
        if is_first {
            describe(tree, root, &mut nodes);
        }
        // Outermost first, so that nothing is sent for a node whose ancestor has just left.
        super::take(tree, |tree| &mut tree.queues.access, Flags::NEEDS_ACCESS, &mut self.batch);
        for id in &self.batch {
            if tree.nodes[*id].flags.has(Flags::ANNOUNCED) {
                describe(tree, *id, &mut nodes);
            }
        }
        self.focus = tree.input.focus;
        let focus =
            self.focus.filter(|id| tree.nodes.get(*id).is_some_and(|node| node.flags.has(Flags::ANNOUNCED)));
        let info = || TreeInfo {
            root: root.for_access(),
            toolkit_name: Some("Sprezza".into()),
            toolkit_version: Some(env!("CARGO_PKG_VERSION").into()),
        };
        tree.work.announced += nodes.len();
        Some(TreeUpdate {
            nodes,
            tree: is_first.then(info),
            tree_id: TreeId::ROOT,
            focus: focus.unwrap_or(root).for_access(),
        })
    }
}

type Nodes = Vec<(accesskit::NodeId, accesskit::Node)>;

pub(crate) fn ask_widgets(tree: &mut Tree, id: NodeId) -> (accesskit::Node, Parts) {
    let parts = RefCell::default();
    let mut described = accesskit::Node::new(Role::GenericContainer);
    tree.with_widgets(id, Pass::Access, |widgets, cx| {
        widgets.iter_mut().for_each(|widget| widget.access(&AccessCx { cx, parts: &parts }, &mut described));
    });
    (described, parts.into_inner())
}

fn describe(tree: &mut Tree, id: NodeId, nodes: &mut Nodes) {
    let (mut described, parts) = ask_widgets(tree, id);
    add_parts(tree, id, parts, &mut described, nodes);
    name_by_role(&mut described);
    add_common(tree, id, &mut described);
    tree.nodes[id].flags.set(Flags::ANNOUNCED, true);

    for child in tree.nodes[id].children.clone() {
        let node = &tree.nodes[child];
        if node.is_exposed()
            && !node.flags.has(Flags::DECORATIVE)
            && !(id == tree.root && tree.is_under_modal(child))
        {
            described.push_child(child.for_access());
            if !node.flags.has(Flags::ANNOUNCED) {
                describe(tree, child, nodes);
            }
        } else {
            for gone in tree.subtree(child, |node| node.flags.has(Flags::ANNOUNCED)) {
                tree.nodes[gone].flags.set(Flags::ANNOUNCED, false);
                tree.parts.remove(&gone);
            }
        }
    }
    add_stand_ins(id, &mut described, nodes);
    if let Some((text, count)) = tree.input.announcement.as_ref().filter(|_| id == tree.root) {
        // Each is a new node, so the same words twice are spoken twice. No view has the index 0.
        let (id, mut status) =
            (accesskit::NodeId(u64::from(*count) << 32), accesskit::Node::new(Role::Status));
        status.set_label(text.as_str());
        status.set_live(accesskit::Live::Polite);
        described.push_child(id);
        nodes.push((id, status));
    }
    nodes.push((id.for_access(), described));
}

fn add_parts(tree: &mut Tree, id: NodeId, parts: Parts, described: &mut accesskit::Node, nodes: &mut Nodes) {
    let mut keys = tree.parts.remove(&id).unwrap_or_default();
    keys.clear();
    for (key, part) in parts.into_iter().filter(|(key, _)| keys.insert(*key)) {
        described.push_child(id.part(key));
        nodes.extend(part.map(|part| (id.part(key), part)));
    }
    if !keys.is_empty() {
        tree.parts.insert(id, keys);
    }
}

/// AccessKit passes custom actions on to none of AT-SPI, UI Automation and macOS, but all three can
/// click. So each becomes a button inside the node, which only screen readers know of.
fn add_stand_ins(id: NodeId, described: &mut accesskit::Node, nodes: &mut Nodes) {
    let actions = if described.is_disabled() { Vec::new() } else { described.custom_actions().to_vec() };
    described.clear_custom_actions();
    for (number, action) in (1..=STAND_INS).zip(actions) {
        let mut button = accesskit::Node::new(Role::Button);
        button.set_label(action.description);
        button.add_action(accesskit::Action::Click);
        // So small that it does not hide the node from a reader that explores by pointer.
        button.set_bounds(accesskit::Rect::new(0.0, 0.0, 1.0, 1.0));
        let stand_in = accesskit::NodeId(id.for_access().0 | number << STAND_IN_SHIFT);
        described.push_child(stand_in);
        nodes.push((stand_in, button));
    }
}

/// Widgets give a label; this puts it where each role needs it.
fn name_by_role(node: &mut accesskit::Node) {
    match (node.role(), node.label().map(str::to_owned)) {
        (Role::Label, Some(text)) => {
            node.clear_label();
            node.set_value(text);
        }
        // Screen readers skip generic containers, names and all.
        (Role::GenericContainer, Some(_)) => node.set_role(Role::Group),
        (Role::Image, None) => node.set_role(Role::GenericContainer),
        _ => {}
    }
}

fn add_common(tree: &Tree, id: NodeId, described: &mut accesskit::Node) {
    let node = &tree.nodes[id];
    let size = node.placement.size;
    described.set_bounds(accesskit::Rect::new(0.0, 0.0, size.width, size.height));
    let transform = if id == tree.root { Affine::scale(tree.grid.scale()) } else { tree.to_parent(id) };
    if transform != Affine::IDENTITY {
        described.set_transform(accesskit::Affine::new(transform.as_coeffs()));
    }
    if tree.get(id, props::SCROLLS) {
        described.add_child_action(accesskit::Action::ScrollIntoView);
    }
    if node.states.has(State::Disabled) {
        described.set_disabled();
        described.clear_actions();
    } else if node.flags.has(Flags::FOCUSABLE) {
        described.add_action(accesskit::Action::Focus);
        described.add_action(accesskit::Action::ScrollIntoView);
    }
}

pub(crate) fn perform(tree: &mut Tree, request: &ActionRequest) {
    use accesskit::Action as Asked;
    let part = tree.find_part(request.target_node);
    let id = part.map_or_else(|| inward(request.target_node), |(id, _)| id);
    if !tree.is_reachable(id) {
        return;
    }
    if let Some(place) =
        (request.target_node.0 >> STAND_IN_SHIFT & STAND_INS).checked_sub(1).filter(|_| part.is_none())
    {
        let action = ask_widgets(tree, id).0.custom_actions().get(place as usize).map(|action| action.id);
        if let Some(action) = action.filter(|_| request.action == Asked::Click) {
            tree.send(id, &Event::Action(Action::Custom(action)));
        }
        return;
    }
    let scroll = |x, y| Action::Scroll(Vec2::new(x, y));
    let takes_number = request.action == Asked::SetValue && ask_widgets(tree, id).0.numeric_value().is_some();
    let number = |data: &ActionData| match data {
        ActionData::NumericValue(number) => Some(*number),
        ActionData::Value(text) => text.trim().parse().ok(),
        _ => None,
    };
    let action = match (request.action, &request.data) {
        (Asked::Focus, _) if tree.can_focus(id) => {
            tree.input.keyboard = true;
            return tree.focus_and_reveal(id);
        }
        (Asked::Blur, _) if tree.input.focus == Some(id) => return tree.set_focus(None),
        (Asked::ScrollIntoView, _) => return tree.reveal(id),
        (Asked::Click, _) => Action::Press,
        (Asked::Increment, _) => Action::Increment,
        (Asked::Decrement, _) => Action::Decrement,
        (Asked::SetValue, Some(ActionData::Value(text))) if !takes_number => {
            Action::SetText(text.to_string())
        }
        (Asked::SetValue, Some(data)) => match number(data) {
            Some(number) if f64::is_finite(number) => Action::SetValue(number),
            _ => return,
        },
        (Asked::ReplaceSelectedText, Some(ActionData::Value(text))) => {
            Action::ReplaceSelection(text.to_string())
        }
        (Asked::SetTextSelection, Some(ActionData::SetTextSelection(selection))) => {
            Action::Select(*selection)
        }
        (Asked::Expand, _) => Action::Expand,
        (Asked::Collapse, _) => Action::Collapse,
        (Asked::ShowContextMenu, _) => Action::ShowMenu,
        (Asked::ScrollUp, _) => scroll(0.0, -1.0),
        (Asked::ScrollDown, _) => scroll(0.0, 1.0),
        (Asked::ScrollLeft, _) => scroll(-1.0, 0.0),
        (Asked::ScrollRight, _) => scroll(1.0, 0.0),
        _ => return,
    };
    tree.input.part = part.map(|(_, key)| key);
    bubble(tree, id, &Event::Action(action));
    tree.input.part = None;
}
