//! Finds the view, as the app wrote it, that a node belongs to.
//!
//! A component's `build` lies in one crate, and the call that made the component in another. Nodes
//! inside it that were declared in the first are its parts, and the others are the caller's own.

use std::cell::RefCell;
use std::panic::Location;

use crate::tree::{AccessCx, Cx, Node, NodeId, Tree};

/// What all the files of one crate have in common: their path up to `src`, or else their folder.
fn crate_of<'a>(place: &Location<'a>) -> &'a str {
    let file = place.file();
    let end = file.rfind("src/").or(file.rfind("src\\")).or(file.rfind(['/', '\\']));
    &file[..end.unwrap_or(0)]
}

pub(super) fn is_in_toolkit(place: &Location<'_>) -> bool {
    crate_of(place) == crate_of(Location::caller())
}

/// A constructor that was passed as a function, as in `.map(Text::new)`, is called by the standard library.
fn is_std(place: &Location<'_>) -> bool {
    crate_of(place).trim_end_matches(['/', '\\']).ends_with("core") && place.file().ends_with("function.rs")
}

fn is_part_of(part: &Node, whole: &Node) -> bool {
    let maker = whole.source.built_at.filter(|place| !is_std(place)).map(crate_of);
    maker == Some(crate_of(part.origin)) && maker != Some(crate_of(whole.origin))
}

/// The outermost component that the node is a part of, or else the node itself.
pub(super) fn owner(tree: &Tree, id: NodeId) -> NodeId {
    let nodes = &tree.nodes;
    tree.ancestry(id)
        .fold(id, |part, outer| if is_part_of(&nodes[part], &nodes[outer]) { outer } else { part })
}

/// Where the app declared a view. If that is not known, the place of its container stands in.
pub(super) fn place(tree: &Tree, id: NodeId) -> &'static Location<'static> {
    let mut places = tree.ancestry(id).map(|id| tree.nodes[id].origin);
    places.find(|place| !is_std(place)).unwrap_or(tree.nodes[id].origin)
}

/// The name that a screen reader would speak, whether or not one is listening.
pub(super) fn label(tree: &mut Tree, id: NodeId) -> Option<String> {
    // What the closures of a removed view, or of its overlays, read may be gone.
    if tree.nodes[id].scope.is_paused() {
        return None;
    }
    let mut described = accesskit::Node::new(accesskit::Role::GenericContainer);
    let mut widgets = std::mem::take(&mut tree.nodes[id].widgets);
    let cx = AccessCx { cx: Cx::new(tree, id), parts: &RefCell::default() };
    let ask = || widgets.iter_mut().for_each(|widget| widget.access(&cx, &mut described));
    tree.guard(id, || tree.nodes[id].scope.run(ask));
    tree.nodes[id].widgets = widgets;
    described.label().filter(|label| !label.is_empty()).map(str::to_owned)
}
