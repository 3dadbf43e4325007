//! The steps that describe one node.

use std::cell::RefCell;

use accesskit::Role;
use kurbo::Affine;
use slotmap::KeyData;

use crate::event::State;
use crate::style::props;
use crate::tree::{AccessCx, Flags, NodeId, Parts, Pass, Tree};

/// The bits of an id that number a node's stand-ins. A node's own id has none of them, up to 16
/// million nodes.
pub(super) const STAND_IN_SHIFT: u32 = 24;
pub(super) const STAND_INS: u64 = 0xFF;

pub(super) type Nodes = Vec<(accesskit::NodeId, accesskit::Node)>;

pub(crate) fn inward(id: accesskit::NodeId) -> NodeId {
    KeyData::from_ffi(id.0 & !(STAND_INS << STAND_IN_SHIFT)).into()
}

pub(crate) fn ask_widgets(tree: &mut Tree, id: NodeId) -> (accesskit::Node, Parts) {
    let mut described = accesskit::Node::new(Role::GenericContainer);
    let parts = add_from_widgets(tree, id, &mut described);
    (described, parts)
}

pub(super) fn add_from_widgets(tree: &mut Tree, id: NodeId, described: &mut accesskit::Node) -> Parts {
    let parts = RefCell::default();
    tree.with_widgets(id, Pass::Access, |widgets, cx| {
        widgets.iter_mut().for_each(|widget| widget.access(&AccessCx { cx, parts: &parts }, described));
    });
    parts.into_inner()
}

/// Adds to the end of a node's description.
pub(crate) fn add_description(node: &mut accesskit::Node, text: &str) {
    match node.description().filter(|earlier| !earlier.is_empty()) {
        _ if text.is_empty() => {}
        Some(earlier) => node.set_description(format!("{earlier}, {text}")),
        None => node.set_description(text),
    }
}

pub(super) fn add_parts(
    tree: &mut Tree,
    id: NodeId,
    parts: Parts,
    described: &mut accesskit::Node,
    nodes: &mut Nodes,
) {
    let mut keys = tree.parts.remove(&id).unwrap_or_default();
    keys.clear();
    for (key, part) in parts.listed.into_iter().filter(|(key, _)| keys.insert(*key)) {
        described.push_child(id.part(key));
        nodes.extend(part.map(|part| (id.part(key), part)));
    }
    if !keys.is_empty() {
        tree.parts.insert(id, keys);
    }
}

/// AccessKit passes custom actions on to none of AT-SPI, UI Automation and macOS, but all three can
/// click. So each becomes a button inside the node, which only screen readers know of.
pub(super) fn add_stand_ins(id: NodeId, described: &mut accesskit::Node, nodes: &mut Nodes) {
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

/// A virtual list's cell is an item only for a view that is not one itself.
pub(super) fn yield_to_item(tree: &mut Tree, id: NodeId, described: &mut accesskit::Node) {
    let node = &tree.nodes[id];
    if node.parent.is_some_and(|parent| tree.is_cell_host(parent))
        && let Some(view) = node.children.first().copied()
        && matches!(ask_widgets(tree, view).0.role(), Role::ListItem | Role::ListBoxOption | Role::Row)
    {
        *described = accesskit::Node::new(Role::GenericContainer);
    }
}

/// Widgets give a label; this puts it where each role needs it.
pub(super) fn name_by_role(node: &mut accesskit::Node) {
    match (node.role(), node.label().map(str::to_owned)) {
        (Role::Label, Some(text)) => {
            node.clear_label();
            node.set_value(text);
        }
        // Screen readers skip generic containers, names and all.
        (Role::GenericContainer, Some(_)) => node.set_role(Role::Group),
        (Role::GenericContainer, None) if node.description().is_some() => node.set_role(Role::Group),
        (Role::Image, None) => node.set_role(Role::GenericContainer),
        _ => {}
    }
}

pub(super) fn add_common(tree: &Tree, id: NodeId, described: &mut accesskit::Node) {
    const MAX_ZOOM: f64 = 100.0;
    let node = &tree.nodes[id];
    let size = node.placement.size;
    described.set_bounds(accesskit::Rect::new(0.0, 0.0, size.width, size.height));
    let transform = if id == tree.root { Affine::scale(tree.grid.scale()) } else { tree.to_parent(id) };
    // Zooms multiply through a nest of views, and this keeps the deepest one's product finite.
    let zoom = transform.as_coeffs()[..4].iter().fold(0.0, |most: f64, it| most.max(it.abs()));
    let transform = if zoom > MAX_ZOOM { transform.pre_scale(MAX_ZOOM / zoom) } else { transform };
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
