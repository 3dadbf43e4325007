//! Routes keys and typed text.

use kurbo::Rect;

use crate::event::{Event, Key, KeyPress, Modifiers, State};
use crate::platform::Platform;
use crate::style::props;
use crate::tree::{Cx, Flags, NodeId, Tree};

/// Where the focused widget's caret is in the window, if it takes text.
pub(crate) fn caret(tree: &Tree) -> Option<Rect> {
    let id = tree.input.focus?;
    let node = tree.nodes.get(id)?;
    let find = || node.widgets.iter().find_map(|widget| widget.caret(&Cx::new(tree, id)));
    let caret = tree.guard(id, || node.scope.run(find))??;
    Some(tree.to_window(id).transform_rect_bbox(caret))
}

/// With nothing focused, keys go to the scroll view under the mouse, or else the first.
fn target(tree: &Tree) -> NodeId {
    let scrolls =
        |id: &NodeId| tree.nodes.contains_key(*id) && tree.get(*id, props::SCROLLS) && tree.is_reachable(*id);
    let hovered = || tree.input.hovered.iter().copied().find(scrolls);
    let first = || tree.subtree(tree.root, |node| node.is_exposed()).into_iter().find(scrolls);
    tree.input.focus.or_else(hovered).or_else(first).unwrap_or(tree.root)
}

fn offer(tree: &mut Tree, path: Vec<NodeId>, event: &Event) -> bool {
    path.into_iter().any(|id| {
        let is_taken = matches!(event, Event::KeyDown(press) if tell_app(tree, id, *press));
        is_taken || (!tree.nodes[id].states.has(State::Disabled) && tree.send(id, event))
    })
}

/// Says whether the node has an `on_key` for this.
fn tell_app(tree: &mut Tree, id: NodeId, press: KeyPress) -> bool {
    let node = &tree.nodes[id];
    let mut keys = node.extras.iter().filter(|_| !node.states.has(State::Disabled)).flat_map(|it| &it.keys);
    let Some((_, callback)) = keys.find(|(key, _)| press.matches(*key)).cloned() else {
        return false;
    };
    tree.deferred.push((node.scope, Box::new(move || callback())));
    true
}

/// The compound control that a node has the focus for. A control inside one of its items or cells, or
/// in a field's container, has the focus for itself.
fn compound_of(tree: &Tree, focus: NodeId) -> Option<NodeId> {
    let mut controls = 0;
    for id in tree.ancestry(focus) {
        let node = &tree.nodes[id];
        controls += usize::from(node.flags.has(Flags::CONTROL));
        if controls > 1 {
            return None;
        }
        if node.extras.as_ref().is_some_and(|extras| extras.is_compound) {
            return Some(id);
        }
        if id != focus && node.flags.has(Flags::FOCUSABLE) && !tree.get(id, props::SCROLLS) {
            return None;
        }
    }
    None
}

pub(super) fn key_down(tree: &mut Tree, press: KeyPress) {
    if !press.modifiers.is_shortcut() {
        tree.input.keyboard = true;
        tree.show_focus();
    }
    let press = tree.spell(press);
    tree.input.key_was_used = use_key(tree, press);
}

pub(super) fn use_key(tree: &mut Tree, press: KeyPress) -> bool {
    let (event, target) = (Event::KeyDown(press), target(tree));
    // Escape calls off a drag, wherever the focus is.
    let dragging = tree.input.contests.iter().find_map(|it| it.winner).filter(|_| press.key == Key::Escape);
    if dragging.is_some_and(|((id, widget), _)| tree.send_to_widget(id, widget, &event, false)) {
        return true;
    }
    let whole = tree.input.focus.and_then(|focus| compound_of(tree, focus));
    if whole.is_some_and(|whole| tell_app(tree, target, press) || tell_app(tree, whole, press)) {
        return true;
    }
    let types = matches!(press.key, Key::Char(_) | Key::Space) && Platform::HERE.types_with(press.modifiers);
    if types && caret(tree).is_some() {
        return offer(tree, vec![target], &event);
    }
    // Escape closes an overlay before the view that declared it hears of it.
    let mut path = tree.key_path(target);
    let beyond = path.split_off(path.iter().position(|id| tree.layer(*id).is_some()).unwrap_or(path.len()));
    if offer(tree, path, &event)
        || (matches!(press.key, Key::Escape | Key::Back) && tree.dismiss_top())
        || offer(tree, beyond, &event)
    {
        return true;
    }
    tree.input.shortcuts.retain(|id| tree.nodes.contains_key(*id));
    let listeners = tree.input.shortcuts.iter().rev().copied().filter(|id| tree.is_reachable(*id)).collect();
    let last = Vec::from_iter(tree.input.focus.filter(|focus| !tree.input.shortcuts.contains(focus)));
    if [listeners, last].into_iter().any(|views| offer(tree, views, &Event::Shortcut(press))) {
        return true;
    }
    let tabs = press.key == Key::Tab && !press.modifiers.is_shortcut();
    if let Some(next) =
        tabs.then(|| tree.next_tab_stop(!press.modifiers.contains(Modifiers::SHIFT))).flatten()
    {
        tree.focus_and_reveal(next);
    }
    tabs
}

pub(super) fn key_up(tree: &mut Tree, press: KeyPress) {
    tree.input.key_was_used = false;
    offer(tree, tree.key_path(target(tree)), &Event::KeyUp(press));
}

/// The text of a key that something has used is not typed as well.
pub(super) fn text(tree: &mut Tree, text: String) {
    if !std::mem::take(&mut tree.input.key_was_used) && !text.is_empty() {
        offer(tree, tree.key_path(target(tree)), &Event::Text(text));
    }
}

pub(super) fn preedit(tree: &mut Tree, event: &Event) {
    tree.input.key_was_used = false;
    tree.input.focus.into_iter().for_each(|id| _ = tree.send(id, event));
}
