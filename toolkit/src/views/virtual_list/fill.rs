//! Builds the cells that are needed, and drops the rest.

use kurbo::Vec2;

use super::list::{Cell, List};
use crate::reactive::{Signal, signal};
use crate::style::{Length, Style, Styled, props, shared};
use crate::tree::{AccessCx, Element, Flags, NodeId, Notice, Pass, Tree, Widget};

impl List {
    /// The cells that have the focus, a pointer, an open overlay, or a carried view on its way back.
    pub(super) fn held(&self, tree: &Tree) -> Vec<NodeId> {
        let pressed =
            tree.input.contests.iter().flat_map(|contest| &contest.followers).map(|((id, _), _)| *id);
        let owners = tree.nodes[tree.root].children.iter().filter_map(|top| tree.layer(*top)?.owner.get());
        let all = tree.input.focus.into_iter().chain(pressed).chain(owners).chain(tree.lifted_nodes());
        all.filter_map(|id| Some(self.cell_around(tree, id)?.node)).collect()
    }

    pub(super) fn sort(&mut self) {
        self.cells.sort_by_key(|cell| (cell.index, !cell.is_leaving));
    }

    /// `focus` is the node that is about to get the focus.
    pub(super) fn fill(&mut self, tree: &mut Tree, sheet: NodeId, focus: Option<NodeId>) {
        self.built = self.wanted();
        let sought = self.seek.iter().flat_map(|seek| seek.indices(self.lines.items));
        let mut needed = Vec::from_iter(self.built.0.clone().chain(self.built.1).chain(sought));
        needed.sort_unstable();
        needed.dedup();
        let missing = Vec::from_iter(needed.iter().copied().filter(|index| self.cell(*index).is_none()));
        missing.iter().for_each(|index| self.build(tree, sheet, *index));
        self.sort();
        if !missing.is_empty() {
            self.items.report_repeats(&mut self.staying().map(|cell| (cell.index, &*cell.key)));
        }
        let order = Vec::from_iter(self.cells.iter().map(|cell| cell.node));
        if tree.nodes[sheet].children != order {
            tree.nodes[sheet].children = order;
            tree.reindex(sheet);
            tree.invalidate(sheet, Pass::Access);
            // Where cells overlap, their order shows.
            tree.damage_extent(sheet);
        }

        let mut held = self.held(tree);
        held.extend(focus.and_then(|id| Some(self.cell_around(tree, id)?.node)));
        // Callbacks about an exit run while the signals of what exited still exist.
        let must_wait = !tree.deferred.is_empty() && self.cells.iter().any(|cell| cell.is_leaving);
        if must_wait {
            tree.notifier(sheet).post(Notice::Region);
        }
        let near = self.in_sight(self.frame.map_or(0.0, |frame| frame.size.height));
        let is_changing = self.change_under_way().is_some();
        let is_gliding = |cell: &Cell| is_changing || tree.get(cell.node, props::LAG_Y) != 0.0;
        let is_done = |cell: &mut Cell| match cell.is_leaving {
            true => !must_wait && tree.is_exit_over(cell.node),
            false if near.contains(&cell.index) && is_gliding(cell) => false,
            false => needed.binary_search(&cell.index).is_err() && !held.contains(&cell.node),
        };
        let gone = Vec::from_iter(self.cells.extract_if(.., is_done));
        if !gone.is_empty() {
            tree.release_unreachable();
            tree.remove(&Vec::from_iter(gone.iter().map(|cell| cell.node)));
            gone.into_iter().for_each(|cell| cell.scope.dispose());
        }
    }

    fn build(&mut self, tree: &mut Tree, sheet: NodeId, index: usize) {
        let scope = self.scope.child();
        let Some((number, (key, view))) = scope.run(|| Some((signal(index), self.items.build(index)?)))
        else {
            return scope.dispose();
        };
        let mut cell =
            Element::new().style(shared(|| Style::new().size(Length::FILL))).attach(Position(number));
        if let Some(header_of) = self.header_of.clone() {
            cell = cell.z_index(move || f64::from(header_of(number.get()) == number.get()));
        }
        let node = tree.mount(Some(sheet), cell.children(view.grow(1).attach(Position(number))), scope);
        let place = self.place(index);
        tree.nodes[node].shift = tree.grid.offset(place.to_vec2());

        let change = self.change_under_way();
        if !change.is_some_and(|change| change.fresh.contains(&index)) {
            tree.queues.cells.quiet.insert(node);
        }
        // One that a change has pulled up into sight glides in with its neighbours.
        let pulled = change.filter(|change| index >= change.fresh.start.max(change.fresh.end));
        let at = pulled.map(|change| place + Vec2::new(0.0, change.drift[1]));
        self.cells.push(Cell { node, scope, key, index, number, found: Some(index), is_leaving: false, at });
    }
}

/// The "n" of "n of N". It is said of the cell, and of the item's own view if that is an item or
/// takes the focus. AccessKit counts it from zero, and takes the "N" from the list.
struct Position(Signal<usize>);

impl Widget for Position {
    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        let own = &cx.tree.nodes[cx.id];
        let is_cell = own.parent.is_some_and(|parent| cx.tree.is_cell_host(parent));
        if is_cell {
            node.set_role(accesskit::Role::ListItem);
        }
        if node.role() == accesskit::Role::ListItem || own.flags.has(Flags::FOCUSABLE) {
            node.set_position_in_set(self.0.get());
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
