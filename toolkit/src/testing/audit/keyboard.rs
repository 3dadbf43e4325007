//! Works out where the keyboard can go, by the rules that move the focus. Pressing the keys would
//! change the app, as arrows do among radio buttons.

use accesskit::Role;
use rustc_hash::FxHashSet;

use super::survey::{Control, Survey};
use super::{Fault, Note};
use crate::passes::access::inward;
use crate::tree::{Flags, NodeId};

pub(super) fn check(survey: &Survey<'_>) -> Vec<Note> {
    let reached = reached(survey);
    let stewards = stewards(survey, &reached);
    let is_served = |control: &Control<'_>| {
        reached.contains(&control.node)
            || has_shortcut(survey, control, &reached)
            || survey.tree.ancestry(control.node).any(|outer| stewards.contains(&outer))
    };
    survey.controls.iter().filter(|it| !is_served(it)).map(|it| it.note(Fault::Unreachable, None)).collect()
}

/// The stops of Tab, and all that arrows lead to from them.
fn reached(survey: &Survey<'_>) -> FxHashSet<NodeId> {
    let tree = survey.tree;
    let can_focus = |id: &NodeId| tree.nodes[*id].flags.has(Flags::FOCUSABLE) && tree.can_focus(*id);
    let focusable = Vec::from_iter(survey.nodes.iter().copied().filter(can_focus));
    // A menu has no stop for Tab: it is given the focus as it opens.
    let is_given = |id: &NodeId| tree.ancestry(*id).any(|it| tree.layer(it).is_some_and(|it| it.takes_focus));
    let mut is_stop = tree.tab_stops();
    let stops = focusable.iter().copied().filter(|id| is_stop(*id));
    let mut reached = FxHashSet::from_iter(stops.chain(tree.input.focus.filter(is_given)));
    // From a submenu, the way leads back to the item that opened it.
    reached.extend(
        tree.input.focus.filter(is_given).into_iter().flat_map(|id| tree.key_path(id)).filter(can_focus),
    );

    // While the focus is in a group it stands in for the group's stop, even where Tab would not come.
    let has_stop = |group| tree.subtree(group, |_| true).into_iter().skip(1).any(|id| tree.may_want_tab(id));
    reached.extend(tree.input.focus.filter(|id| tree.group_around(*id).is_some_and(has_stop)));

    let around = FxHashSet::from_iter(reached.iter().flat_map(|id| tree.ancestry(*id)));
    let groups = FxHashSet::from_iter(around.into_iter().filter(|id| moves_by_arrows(survey, *id)));
    reached
        .extend(focusable.into_iter().filter(|id| tree.ancestry(*id).any(|outer| groups.contains(&outer))));
    reached
}

/// A roving group, a virtual list, or a grid or tree, whose keys are its own and are taken on trust.
fn moves_by_arrows(survey: &Survey<'_>, id: NodeId) -> bool {
    survey.tree.input.focus_groups.contains_key(&id)
        || survey.tree.is_cell_host(id)
        || survey.heard(id).is_some_and(|it| matches!(it.role(), Role::Grid | Role::TreeGrid | Role::Tree))
}

/// The views whose contents are operated while the focus stays in one place: a list that has the
/// focus itself, or the one under a combo box.
fn stewards(survey: &Survey<'_>, reached: &FxHashSet<NodeId>) -> FxHashSet<NodeId> {
    let mut stewards = FxHashSet::default();
    for (id, heard) in reached.iter().filter_map(|id| Some((*id, survey.heard(*id)?))) {
        let is_composite = matches!(heard.role(), Role::ListBox | Role::Grid | Role::TreeGrid | Role::Tree);
        let has_active = heard.data().active_descendant().is_some();
        stewards.extend((is_composite || has_active).then_some(id));
        if has_active || heard.data().has_popup().is_some() {
            let lists = heard.data().controls().iter().map(|list| inward(*list));
            stewards.extend(
                lists.filter(|list| survey.heard(*list).is_some_and(|it| it.role() == Role::ListBox)),
            );
        }
    }
    stewards
}

/// It names a key that does the same, or the control around it does, as a chip names Delete.
fn has_shortcut(survey: &Survey<'_>, control: &Control<'_>, reached: &FxHashSet<NodeId>) -> bool {
    let whole = survey.tree.whole_of(control.node).filter(|whole| reached.contains(whole));
    let mut both = [control.heard].into_iter().chain(whole.and_then(|whole| survey.heard(whole)));
    both.any(|heard| heard.data().keyboard_shortcut().is_some())
}
