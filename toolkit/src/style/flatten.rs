//! Turns a declared style into the targets that it stands for right now.

use std::hash::Hasher;

use sprezza_theme::Theme;

use super::sheet::Item;
use super::value::Source;
use super::{Affects, Family, Key, Length, Prop, Rule, SlotKey, Style, StyleName, Transitions, props};
use crate::event::{State, StateSet};
use crate::motion::{Animatable, Keyframes, Numbers};
use crate::reactive::{Bind, Sources, guard, reads_motion, set_motion_apart};

/// Styles inside styles are read by recursion.
const MAX_DEPTH: usize = 128;

/// Where one property of one layer should be.
pub(crate) struct Target {
    pub slot: SlotKey,
    pub goal: Goal,
    /// It follows a motion value, so it needs no transition.
    pub moving: bool,
    /// Its place among the values that the style sets.
    pub order: usize,
}

#[derive(Clone)]
pub(crate) enum Goal {
    To(Numbers),
    Through(Box<Keyframes<Numbers>>),
}

/// A property that follows a motion value. It is read again alone, and not with the whole style.
#[derive(Clone)]
pub(crate) struct Follower {
    pub slot: SlotKey,
    source: Bind<Source>,
    /// That of its target.
    order: usize,
}

impl Follower {
    /// `None` once it does anything but follow, which the whole style must then see to.
    pub(crate) fn read(&self, theme: &Theme) -> Option<Numbers> {
        match guard(|| reads_motion(|| self.source.get()))? {
            (Source::Keyframes(_), _) | (_, false) => None,
            (source, true) => Some(source.resolve(theme)).filter(Numbers::is_finite),
        }
    }
}

impl Goal {
    /// Where it is, if there are no keyframes on the way.
    pub(crate) fn still(&self) -> Option<&[f64]> {
        match self {
            Self::To(numbers) => Some(numbers),
            Self::Through(_) => None,
        }
    }

    pub(crate) fn end(&self) -> Numbers {
        match self {
            Self::To(numbers) => numbers.clone(),
            Self::Through(frames) => frames.last().cloned().unwrap_or_default(),
        }
    }

    /// Differs when the goal does, so a slot need not keep the goal itself.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hasher = rustc_hash::FxHasher::default();
        let mut add = |numbers: &Numbers| {
            // Floats keep their news in the high bits, where a multiplying hash would lose it.
            numbers
                .iter()
                .for_each(|number| hasher.write_u64(number.to_bits() ^ (number.to_bits() >> 32) ^ 1));
        };
        match self {
            Self::To(numbers) => add(numbers),
            Self::Through(frames) => {
                frames.start.iter().chain(frames.steps.iter().map(|step| &step.0)).for_each(&mut add);
            }
        }
        hasher.finish() << 1 | u64::from(matches!(self, Self::Through(_)))
    }
}

/// A style with its closures run and its tokens looked up. It is reused from node to node.
#[derive(Default)]
pub(crate) struct Flat {
    /// Sorted by slot, one for each.
    pub targets: Vec<Target>,
    /// The layers that set anything.
    pub layers: StateSet,
    /// The layers that are only noted, and not read, because the node has never been in their states.
    pub dormant: StateSet,
    pub followers: Vec<Follower>,
    /// The signals that only they read.
    pub followed: Sources,
    /// The named styles that are being read.
    open_names: Vec<StyleName>,
    depth: usize,
    /// The orders at which a view's own look ends. A component that is made of another has several.
    given_from: Vec<usize>,
    /// While part of a style is being read: one property, or else the font.
    only: Vec<Option<Key>>,
    pub transitions: Transitions,
}

impl Flat {
    pub(crate) fn read<'a>(&mut self, styles: impl IntoIterator<Item = &'a Style>, theme: &Theme) {
        self.targets.clear();
        self.transitions.clear();
        self.given_from.clear();
        self.followers.clear();
        self.followed = Sources::default();
        self.layers = StateSet::default();
        styles.into_iter().for_each(|style| self.add(style, theme, None, false));
        self.targets.sort_unstable_by_key(|target| (target.slot.rank(), std::cmp::Reverse(target.order)));
        self.targets.dedup_by_key(|target| target.slot);
        self.lift_limits();
        let is_plain = |follower: &Follower| {
            let target = self.target(follower.slot).filter(|target| target.order == follower.order);
            target.is_some_and(|target| target.moving && target.goal.still().is_some())
                && !self.has_own_transition(follower.slot.key)
        };
        if !self.followers.iter().all(is_plain) {
            self.followers.clear();
            std::mem::take(&mut self.followed).track();
        }
    }

    /// A view that is given a size in pixels has it, whatever least or greatest size its own look has.
    fn lift_limits(&mut self) {
        if self.given_from.is_empty() {
            return;
        }
        let pixels = |flat: &Self, prop: Prop<Length>| {
            let target = flat.target(SlotKey::base(prop.key))?;
            matches!(Length::from_numbers(&target.goal.end()), Length::Px(_)).then_some(target.order)
        };
        for (size, limit) in [
            (props::WIDTH, props::MIN_WIDTH),
            (props::WIDTH, props::MAX_WIDTH),
            (props::HEIGHT, props::MIN_HEIGHT),
            (props::HEIGHT, props::MAX_HEIGHT),
        ] {
            if let Some((size_at, limit_at)) = pixels(self, size).zip(pixels(self, limit))
                && self.given_from.iter().any(|from| limit_at < *from && *from <= size_at)
            {
                // It still keeps within its parent.
                let is_greatest = [props::MAX_WIDTH.key, props::MAX_HEIGHT.key].contains(&limit.key);
                let lifted = if is_greatest { Length::FILL } else { Length::Auto };
                for target in self.targets.iter_mut().filter(|target| target.slot == SlotKey::base(limit.key))
                {
                    (target.goal, target.moving) = (Goal::To(lifted.to_numbers()), false);
                }
            }
        }
    }

    /// Whether a property belongs to the part of a style that is being read.
    fn is_wanted(&self, key: Key) -> bool {
        self.only
            .iter()
            .all(|only| only.map_or(key.inherited && key.affects == Affects::Layout, |only| only == key))
    }

    /// Adds a target after [`read`](Self::read).
    pub(crate) fn insert(&mut self, slot: SlotKey, numbers: Numbers) {
        let place = self.targets.partition_point(|target| target.slot.rank() < slot.rank());
        self.targets.insert(place, Target { slot, goal: Goal::To(numbers), moving: false, order: 0 });
    }

    pub(super) fn target(&self, slot: SlotKey) -> Option<&Target> {
        let place = self.targets.binary_search_by_key(&slot.rank(), |target| target.slot.rank()).ok()?;
        Some(&self.targets[place])
    }

    pub(crate) fn goal(&self, slot: SlotKey) -> Option<&Goal> {
        self.target(slot).map(|target| &target.goal)
    }

    /// Whether the view's own style has a transition for just this property.
    pub(crate) fn has_own_transition(&self, key: Key) -> bool {
        self.transitions.last_for(Some(key)).is_some_and(|rule| !rule.is_lent)
    }

    /// The properties that blend into a layer at a [pace](Key::pace) of their own.
    pub(crate) fn find_paces(&mut self) -> Vec<(Key, State)> {
        if self.transitions.by_app().all(|rule| rule.key.is_none()) {
            return Vec::new();
        }
        let layered = self.targets.iter().filter_map(|target| Some((target.slot.key, target.slot.layer?)));
        layered.filter(|(key, state)| self.transitions.set_pace(*key, *state)).collect()
    }

    fn add(&mut self, style: &Style, theme: &Theme, layer: Option<State>, moving: bool) {
        if self.depth == MAX_DEPTH {
            return log::error!(
                "a style is nested over {MAX_DEPTH} deep, or includes itself; the rest is left out"
            );
        }
        self.depth += 1;
        self.add_items(style, theme, layer, moving);
        self.depth -= 1;
    }

    fn add_items(&mut self, style: &Style, theme: &Theme, layer: Option<State>, moving: bool) {
        for item in style.items() {
            match item {
                Item::Bound(key, _) if !self.is_wanted(*key) => {}
                Item::Transition(..) | Item::Given if !self.only.is_empty() => {}
                Item::Given => self.given_from.push(self.targets.len()),
                Item::Only(only, style) => {
                    self.only.push(*only);
                    self.add(style, theme, layer, moving);
                    self.only.pop();
                }
                Item::Set(key, source) => self.set(*key, layer, source, theme, moving),
                Item::Bound(key, bind) => {
                    let read = guard(|| set_motion_apart(&mut self.followed, || bind.get()));
                    let Some((source, moves)) = read else { continue };
                    if moves {
                        let (slot, order) = (SlotKey { key: *key, layer }, self.targets.len());
                        self.followers.push(Follower { slot, source: bind.clone(), order });
                    }
                    self.set(*key, layer, &source, theme, moving || moves);
                }
                Item::Font(font) => {
                    let Some(font) = guard(|| font.get().resolve(theme)) else { continue };
                    let parts = [
                        (props::FONT_FAMILY.register(), Family::new(&font.family).to_numbers()),
                        (props::FONT_SIZE.register(), font.size.to_numbers()),
                        (props::LINE_HEIGHT.register(), (font.line_height / font.size).to_numbers()),
                        (props::TRACKING.register(), font.tracking.to_numbers()),
                        (props::FONT_WEIGHT.register(), f64::from(font.weight).to_numbers()),
                        (props::ITALIC.register(), font.italic.to_numbers()),
                    ];
                    for (key, numbers) in parts {
                        self.set(key, layer, &Source::Literal(numbers), theme, moving);
                    }
                }
                Item::Transition(key, transition) => self.transitions.push(Rule {
                    layer,
                    key: *key,
                    written: transition.clone(),
                    order: self.targets.len(),
                    is_lent: false,
                }),
                Item::Include(state, style) => match style.as_fixed() {
                    Some(style) => {
                        match state.filter(|state| self.dormant.has(*state) && style.is_plain(4)) {
                            Some(state) => self.layers = self.layers.with(state, true),
                            None => self.add(style, theme, state.or(layer), moving),
                        }
                    }
                    None => {
                        let Some((style, moves)) = guard(|| reads_motion(|| style.get())) else { continue };
                        self.add(&style, theme, state.or(layer), moving || moves);
                    }
                },
                Item::Named(name) => {
                    if self.open_names.contains(name) {
                        log::error!("the style {:?} includes itself", name.0);
                    } else if let Some(style) = name.find(theme) {
                        self.open_names.push(*name);
                        self.add(style, theme, layer, moving);
                        self.open_names.pop();
                    }
                }
            }
        }
    }

    fn set(&mut self, key: Key, layer: Option<State>, source: &Source, theme: &Theme, moving: bool) {
        let end = source.resolve(theme);
        if !end.is_finite() || !self.is_wanted(key) {
            return;
        }
        let goal = match source {
            Source::Keyframes(frames) => Goal::Through(Box::new(frames.map(|frame| frame.resolve(theme)))),
            _ => Goal::To(end),
        };
        if let Some(state) = layer {
            self.layers = self.layers.with(state, true);
        }
        self.targets.push(Target { slot: SlotKey { key, layer }, goal, moving, order: self.targets.len() });
    }
}
