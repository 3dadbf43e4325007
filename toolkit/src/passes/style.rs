//! Works out each marked node's target style, and sends its properties there.

use sprezza_theme::{Font, Motion, Role, Time};

use super::transitions;
use crate::event::{State, StateSet};
use crate::interner::Interner;
use crate::motion::{Animatable, Transition};
use crate::reactive;
use crate::style::{
    Affects, Flat, Goal, Moves, Present, Rule, Slot, SlotKey, Style, StyleName, Styled, Target, props, shared,
};
use crate::tree::{Flags, NodeId, Pass, SlotId, Tree};

#[derive(Default)]
pub(crate) struct StylePass {
    batch: Vec<NodeId>,
    flat: Flat,
    known: Interner<u64, [Slot]>,
}

impl StylePass {
    pub(crate) fn cached(&self) -> usize {
        self.known.len()
    }

    pub(crate) fn run(&mut self, tree: &mut Tree) {
        let mut followers = std::mem::take(&mut tree.queues.follow);
        followers.drain(..).for_each(|id| follow(tree, id));
        tree.queues.follow = followers;
        while super::take(tree, |tree| &mut tree.queues.style, Flags::NEEDS_STYLE, &mut self.batch) {
            for id in &self.batch {
                // An exiting view keeps the style that it had: what its closures read may be gone.
                if tree.exit_of(*id).is_none() && !tree.is_frozen(*id, Pass::Style) {
                    restyle(tree, *id, &mut self.flat, &mut self.known);
                }
            }
        }
    }
}

/// Brings a node's followers to where their motion values are.
fn follow(tree: &mut Tree, id: NodeId) {
    let Some(node) = tree.nodes.get(id).filter(|node| !node.flags.has(Flags::NEEDS_STYLE)) else { return };
    let (scope, env) = (node.scope, node.env.clone());
    if tree.exit_of(id).is_some() || tree.is_frozen(id, Pass::Follow) {
        return;
    }
    tree.work.styled += 1;
    tree.work.visited += 1;
    let ((), sources) = reactive::capture(scope, || {
        for place in 0..tree.nodes[id].followers.len() {
            let follower = &tree.nodes[id].followers[place];
            match follower.read(&env.theme) {
                Some(numbers) => tree.jump((id, follower.slot), &numbers),
                None => tree.invalidate(id, Pass::Style),
            }
        }
    });
    tree.watch(id, Pass::Follow, sources);
}

fn restyle(tree: &mut Tree, id: NodeId, flat: &mut Flat, known: &mut Interner<u64, [Slot]>) {
    tree.work.styled += 1;
    read(tree, id, flat);
    // Only its style says whether it is disabled, which may wake a layer.
    if update_disabled(tree, id, flat) {
        read(tree, id, flat);
    }
    tree.watch(id, Pass::Follow, std::mem::take(&mut flat.followed));
    let node = &mut tree.nodes[id];
    // They have moved on from where the style last aimed them.
    for follower in node.followers.drain(..) {
        node.present.slot_mut(follower.slot).into_iter().for_each(|slot| slot.aim = 0);
    }
    node.followers.reserve_exact(flat.followers.len());
    node.followers.append(&mut flat.followers);
    transitions::share(tree, id, flat);
    if cfg!(debug_assertions) && !tree.nodes[id].flags.has(Flags::STYLED) {
        transitions::check(tree, id, flat);
    }
    add_layer_progress(tree, id, flat);

    let node = &mut tree.nodes[id];
    let new_theme = node.flags.set(Flags::THEME_CHANGED, false);
    if !node.flags.has(Flags::STYLED) {
        return first_style(tree, id, flat, known);
    }
    let faded = states_where(|state| node.present.progress(state) == 0.0);
    let change = Change { flat, new_theme, unseen: new_theme && !tree.is_in_view(id), faded };
    for target in &flat.targets {
        change.retarget(tree, id, target);
    }
    // Backwards, because a slot may go at once.
    for place in (0..tree.nodes[id].present.slots().len()).rev() {
        let Slot { key, declared, .. } = tree.nodes[id].present.slots()[place];
        if declared && flat.goal(key).is_none() {
            change.withdraw(tree, id, key);
        }
    }
}

fn read(tree: &mut Tree, id: NodeId, flat: &mut Flat) {
    let (node, states) = (&tree.nodes[id], tree.states(id));
    let is_tracked =
        |state| node.extras.iter().flat_map(|extras| &extras.progress).any(|(of, _)| *of == state);
    flat.dormant = states_where(|state| {
        !states.has(state) && node.present.of(props::progress(state).key).is_empty() && !is_tracked(state)
    });
    let first = [
        node.flags.has(Flags::THEMED).then(text_defaults),
        node.flags.has(Flags::FOCUSABLE).then(focus_ring),
    ];
    let ((), sources) = reactive::capture(node.scope, || {
        flat.read(first.iter().flatten().chain([&node.style]), &node.env.theme)
    });
    tree.watch(id, Pass::Style, sources);
}

fn states_where(holds: impl Fn(State) -> bool) -> StateSet {
    State::ALL.into_iter().fold(StateSet::default(), |all, state| all.with(state, holds(state)))
}

/// What a window, and any view with a theme of its own, starts from.
fn text_defaults() -> Style {
    shared(|| {
        Style::new()
            .color(Role::OnSurface)
            .shadow_color(Role::Shadow)
            .font(Font::BodyMedium)
            .style(StyleName::TEXT)
    })
}

/// What every focusable view starts from.
fn focus_ring() -> Style {
    shared(|| {
        let ring = Style::new().outline_color(Role::Secondary).outline_offset(2);
        ring.focus_visible(Style::new().outline_width(3)).style(StyleName::FOCUS_RING)
    })
}

/// A view is disabled if it says so, or if its parent is. Says whether that changed.
fn update_disabled(tree: &mut Tree, id: NodeId, flat: &Flat) -> bool {
    let own =
        flat.goal(SlotKey::base(props::DISABLED.key)).is_some_and(|goal| bool::from_numbers(&goal.end()));
    let disabled =
        own || tree.nodes[id].parent.is_some_and(|parent| tree.nodes[parent].states.has(State::Disabled));
    let node = &mut tree.nodes[id];
    let has_changed = node.states.has(State::Disabled) != disabled;
    if has_changed {
        node.states = node.states.with(State::Disabled, disabled);
        node.children.clone().into_iter().for_each(|child| tree.invalidate(child, Pass::Style));
        tree.invalidate(id, Pass::Access);
    }
    has_changed
}

/// Each layer's progress is a property like any other, whose target is 0 or 1.
fn add_layer_progress(tree: &mut Tree, id: NodeId, flat: &mut Flat) {
    let followed = tree.nodes[id].extras.iter().flat_map(|extras| &extras.progress);
    let layers = followed.fold(flat.layers, |layers, (state, _)| layers.with(*state, true));
    tree.nodes[id].layers = layers;
    let dormant = flat.dormant;
    for state in State::ALL.into_iter().filter(|state| layers.has(*state) && !dormant.has(*state)) {
        flat.insert(
            SlotKey::base(props::progress(state).register()),
            tree.states(id).has(state).to_numbers(),
        );
    }
    for (key, state) in flat.find_paces() {
        let pace = SlotKey::base(key.register_pace(state));
        // Until now, the property went with its layer.
        if tree.nodes[id].flags.has(Flags::STYLED) {
            tree.write((id, pace), &[tree.nodes[id].present.progress_of(key, state)]);
        }
        flat.insert(pace, tree.states(id).has(state).to_numbers());
    }
}

fn first_style(tree: &mut Tree, id: NodeId, flat: &Flat, known: &mut Interner<u64, [Slot]>) {
    let is_untouched = tree.nodes[id].present.slots().is_empty();
    if let Some(present) = is_untouched.then(|| Present::at(&flat.targets, known)).flatten() {
        tree.nodes[id].present = present;
    } else {
        let change = Change { flat, new_theme: false, unseen: false, faded: StateSet::default() };
        for target in &flat.targets {
            match &target.goal {
                Goal::To(numbers) => tree.write((id, target.slot), numbers),
                Goal::Through(_) => change.launch(tree, id, target),
            }
            declare(tree, id, target);
        }
    }
    tree.nodes[id].flags.set(Flags::STYLED, true);
    tree.invalidate(id, Pass::Layout);
    tree.invalidate(id, Pass::Place);
    for (state, _) in tree.nodes[id].extras.as_ref().map(|extras| extras.progress.clone()).unwrap_or_default()
    {
        tree.slot_changed(id, SlotKey::base(props::progress(state).key));
    }
}

fn declare(tree: &mut Tree, id: NodeId, target: &Target) {
    if let Some(slot) = tree.nodes[id].present.slot_mut(target.slot) {
        (slot.aim, slot.declared, slot.leaving) = (target.goal.fingerprint(), true, false);
    }
}

/// Has a node's loops start over under a new reduced-motion setting, which stops or revives them.
pub(super) fn restart_loops(tree: &mut Tree, id: NodeId) {
    for slot in tree.nodes[id].present.slots().to_vec().into_iter().filter(|slot| slot.loops && slot.declared)
    {
        tree.jump((id, slot.key), &tree.beneath((id, slot.key)));
        tree.nodes[id].present.slot_mut(slot.key).into_iter().for_each(|slot| slot.aim = 0);
    }
}

/// One restyling of a node that already has a style.
struct Change<'a> {
    flat: &'a Flat,
    new_theme: bool,
    unseen: bool,
    /// The layers that showed nothing before it.
    faded: StateSet,
}

impl Change<'_> {
    fn retarget(&self, tree: &mut Tree, id: NodeId, target: &Target) {
        let (slot, key) = ((id, target.slot), target.slot.key);
        let present = &tree.nodes[id].present;
        if present
            .slot(target.slot)
            .is_some_and(|slot| slot.declared && slot.aim == target.goal.fingerprint())
        {
            // An instant change of theme also cuts short the fade of the one before.
            let is_instant = self.new_theme && tree.nodes[id].env.theme.get(Time::ThemeChange).is_zero();
            if let Goal::To(numbers) = &target.goal
                && is_instant
                && tree.track(slot).is_some_and(|track| !track.is_endless())
            {
                tree.jump(slot, numbers);
            }
            return;
        }
        let follows = target.moving && !self.flat.has_own_transition(key);
        let faded_out = target.slot.layer.is_some_and(|state| self.faded.has(state));
        match &target.goal {
            Goal::To(numbers)
                if follows || faded_out || self.jumps(tree, slot, &target.goal, target.order) =>
            {
                tree.jump(slot, numbers);
                tree.nodes[id].present.slot_mut(target.slot).into_iter().for_each(|slot| slot.loops = false);
            }
            // A property that is new to the style may already be where it is wanted.
            Goal::To(numbers) if present.slot(target.slot).is_none() && tree.beneath(slot) == *numbers => {
                tree.write(slot, numbers);
            }
            _ => {
                // First, so that a slot that was leaving is not dropped if this ends at once.
                declare(tree, id, target);
                self.launch(tree, id, target);
            }
        }
        declare(tree, id, target);
    }

    fn launch(&self, tree: &mut Tree, id: NodeId, target: &Target) {
        let transition = self.transition(target.slot, target.order);
        if let Some(rule) = self.rule(target.slot, target.order).filter(|_| cfg!(debug_assertions)) {
            transitions::check_lengths(tree, (id, target.slot), &target.goal, rule);
        }
        tree.animate((id, target.slot), &target.goal, &transition);
        let own = if let Goal::Through(frames) = &target.goal { frames.transition.as_ref() } else { None };
        let loops = own.unwrap_or(&transition).is_endless();
        tree.nodes[id].present.slot_mut(target.slot).into_iter().for_each(|slot| slot.loops = loops);
    }

    /// Sends a property that the style no longer sets back to what lies beneath.
    fn withdraw(&self, tree: &mut Tree, id: NodeId, slot: SlotKey) {
        let faded_out = slot.layer.is_some_and(|state| tree.nodes[id].present.progress(state) == 0.0);
        let base = self.flat.goal(SlotKey::base(slot.key)).map(Goal::end);
        let goal = Goal::To(base.unwrap_or_else(|| tree.unset(id, slot.key)));
        if faded_out || slot.key.is_pace || self.jumps(tree, (id, slot), &goal, 0) {
            return tree.drop_slot((id, slot));
        }
        if let Some(slot) = tree.nodes[id].present.slot_mut(slot) {
            (slot.declared, slot.leaving) = (false, true);
        }
        tree.animate((id, slot), &goal, &self.transition(slot, 0).once());
    }

    fn rule(&self, slot: SlotKey, order: usize) -> Option<&Rule> {
        self.flat.transitions.of(slot, order)
    }

    fn jumps(&self, tree: &Tree, (id, slot): SlotId, goal: &Goal, order: usize) -> bool {
        let (key, rule) = (slot.key, self.rule(slot, order).filter(|rule| rule.is_apps_own()));
        let is_named = rule.is_some_and(|rule| rule.key.is_some());
        let can_move = match key.moves {
            // A ratio of 0 is none at all, and those near it are endlessly tall.
            Moves::Never if key == props::ASPECT_RATIO.key => {
                rule.is_some() && tree.get(id, props::ASPECT_RATIO).min(goal.end()[0]) > 1e-3
            }
            // What has no values in between can still wait.
            Moves::Never => {
                rule.is_some_and(|rule| key.can_move() || (is_named && rule.written.transition.jumps()))
            }
            _ => true,
        };
        // A new theme's sizes apply at once: moving them would shape all text in every frame.
        !can_move || self.unseen || (self.new_theme && key.affects == Affects::Layout && !is_named)
    }

    fn transition(&self, slot: SlotKey, order: usize) -> Transition {
        let (key, rule) = (slot.key, self.rule(slot, order));
        let is_named = rule.is_some_and(|rule| rule.written.by_app && rule.key.is_some());
        match (props::progress_of(key.id), rule) {
            (Some(_), Some(rule)) if rule.layer.is_none() => rule.transition().once(),
            (Some(_), None) if key.moves == Moves::Spatially => Motion::FastSpatial.into(),
            (None, Some(rule)) if rule.transition().repeats() => rule.transition(),
            // The whole window changes theme as one, but for what the app has singled out.
            (None, _) if self.new_theme && !is_named => Time::ThemeChange.into(),
            (_, rule) => rule.map_or_else(|| key.default_transition(), Rule::transition),
        }
    }
}
