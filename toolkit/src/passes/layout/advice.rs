//! Warns, in debug builds, of layouts that cannot be what the app meant.

use std::panic::Location;

use kurbo::{Axis, Rect};
use rustc_hash::FxHashSet;

use crate::motion;
use crate::style::{Affects, Length, props};
use crate::tree::{NodeId, Tree};

/// No text is set with lines this many times its size, and none in lines of fewer pixels.
const LINE_HEIGHT_IN_PIXELS: f64 = 6.0;
/// Less than this beyond the window is the blank edge of a line, or the halo of a control.
const SLACK: f64 = 8.0;

type Origin = &'static Location<'static>;

#[derive(Default)]
pub(super) struct Advice {
    /// There has been a layout since the last look.
    is_due: bool,
    /// The nodes that have set a great line height since then.
    spaced: FxHashSet<NodeId>,
    said_spaced: FxHashSet<Origin>,
    said_overflowing: FxHashSet<Origin>,
}

impl Advice {
    pub(super) fn note_layout(&mut self) {
        self.is_due = true;
    }

    pub(super) fn note_style(&mut self, tree: &Tree, id: NodeId) {
        if has_pixel_lines(tree, id) {
            self.spaced.insert(id);
        }
    }

    /// Waits until layout is at rest: what is on its way in or out may be anywhere.
    pub(super) fn give(&mut self, tree: &Tree) {
        if !self.is_due || tree.is_unsettled() || tree.viewport.is_zero_area() || is_moving(tree) {
            return;
        }
        self.is_due = false;
        for id in self.spaced.drain().filter(|id| tree.nodes.contains_key(*id) && has_pixel_lines(tree, *id))
        {
            let (origin, height) = (apps_line(tree, id), tree.get(id, props::LINE_HEIGHT));
            if self.said_spaced.insert(origin) {
                let ratio = height / tree.get(id, props::FONT_SIZE);
                log::warn!(
                    "the view at {origin} has a `line_height` of {height}, which is a multiple of the font size \
                     and not pixels; for lines of {height} px, give it {ratio:.2}"
                );
            }
        }
        for axis in [Axis::Vertical, Axis::Horizontal] {
            self.look_inside(tree, tree.root, 0.0, axis);
        }
    }

    /// `start` is where the node's box starts in the window, along `axis`. Only the first child that
    /// leaves the window counts, since it pushes the rest out.
    fn look_inside(&mut self, tree: &Tree, id: NodeId, start: f64, axis: Axis) {
        let beyond = |rect: Rect| {
            let (first, last) = rect.get_coords(axis);
            (-start - first).max(start + last - tree.viewport.get_coord(axis))
        };
        if shows_the_rest(tree, id, axis) {
            return;
        }
        for child in tree.nodes[id].children.iter().copied().filter(|child| is_placed_by_layout(tree, *child))
        {
            let rect = tree.nodes[child].rect;
            let by = beyond(rect - tree.padding(child));
            if by > SLACK {
                return self.report(tree, id, child, by, axis);
            }
            self.look_inside(tree, child, start + rect.origin().get_coord(axis), axis);
        }
    }

    fn report(&mut self, tree: &Tree, outer: NodeId, inner: NodeId, by: f64, axis: Axis) {
        let (outer, inner) = (apps_line(tree, outer), apps_line(tree, inner));
        if self.said_overflowing.insert(outer) {
            let (edge, cure) = match axis {
                Axis::Vertical => ("top or bottom", "put it in a `Scroll`"),
                Axis::Horizontal => ("side", "let it wrap, or put it in a `Scroll::horizontal`"),
            };
            let within = if outer == inner { String::new() } else { format!(", in the one at {outer},") };
            log::warn!(
                "the view at {inner}{within} overflows the {edge} of the window by {by:.0} px, where nobody can \
                 reach it; {cure}"
            );
        }
    }
}

/// Whether something is under way that may be driving layout.
fn is_moving(tree: &Tree) -> bool {
    let mut has_moving_value = false;
    motion::values_running(|_, is_loop| has_moving_value |= !is_loop);
    has_moving_value
        || !tree.input.contests.is_empty()
        || tree.exits.keys().any(|root| !tree.is_exit_over(*root))
        || tree.tracks.iter().any(|((_, slot), _)| slot.key.affects == Affects::Layout)
}

fn has_pixel_lines(tree: &Tree, id: NodeId) -> bool {
    !tree.nodes[id].present.of(props::LINE_HEIGHT.key).is_empty()
        && tree.get(id, props::LINE_HEIGHT) >= LINE_HEIGHT_IN_PIXELS
}

/// Whether what lies outside a node can be brought into it, or is cut off on purpose.
fn shows_the_rest(tree: &Tree, id: NodeId, axis: Axis) -> bool {
    let (scrolls, lengths) = match axis {
        Axis::Vertical => (props::SCROLLS_Y, [props::HEIGHT, props::MAX_HEIGHT]),
        Axis::Horizontal => (props::SCROLLS_X, [props::WIDTH, props::MAX_WIDTH]),
    };
    let is_cropped = tree.get(id, props::CLIP)
        && lengths.into_iter().any(|length| matches!(tree.get(id, length), Length::Px(_)));
    tree.get(id, scrolls) || tree.is_cell_host(id) || is_cropped
}

/// A view that the app places or moves by itself may well lie outside the window.
fn is_placed_by_layout(tree: &Tree, id: NodeId) -> bool {
    let node = &tree.nodes[id];
    #[cfg(inspector)]
    if node.source.is_overlay {
        return false;
    }
    // A screen that slides in fills its parent, and a map that is dragged about is larger.
    let room = node.parent.map_or(tree.viewport, |parent| tree.nodes[parent].rect.size());
    let is_larger = node.rect.width() > room.width + SLACK || node.rect.height() > room.height + SLACK;
    let is_moved = is_larger && node.present.has_any(&props::TRANSLATE);
    node.is_exposed() && !is_moved && !tree.get(id, props::ABSOLUTE)
}

/// Where the app declared a node, or else the nearest around it.
fn apps_line(tree: &Tree, id: NodeId) -> Origin {
    let mut origins = tree.ancestry(id).map(|id| tree.nodes[id].origin);
    origins.find(|origin| !is_ours(origin.file())).unwrap_or(tree.nodes[id].origin)
}

/// The components' crate lies beside this one, in a checkout as in a registry's folder.
fn is_ours(file: &str) -> bool {
    fn folders(file: &str) -> impl Iterator<Item = &str> {
        file.split(['/', '\\'])
    }
    let own = Vec::from_iter(folders(file!()));
    let Some(place) = own.iter().rposition(|name| *name == "src").and_then(|src| src.checked_sub(1)) else {
        return false;
    };
    let names = [own[place], "widgets", "sprezza", concat!("sprezza-", env!("CARGO_PKG_VERSION"))];
    let theirs = Vec::from_iter(folders(file));
    matches!(theirs.strip_prefix(&own[..place]), Some([name, "src", ..]) if names.contains(name))
}
