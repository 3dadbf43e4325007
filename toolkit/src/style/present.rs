//! A node's style as it is at this moment. Only what is set takes memory.

use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::rc::Rc;

use super::prop::FIRST_CUSTOM_ID;
use super::{Key, Moves, Prop, Target, props};
use crate::event::State;
use crate::interner::Interner;
use crate::motion::{Numbers, mix};

/// One property, in the base style or in one layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SlotKey {
    pub key: Key,
    pub layer: Option<State>,
}

impl SlotKey {
    pub(crate) fn base(key: Key) -> Self {
        Self { key, layer: None }
    }

    /// A property's slots are neighbours, in the order in which they blend. Paces come last.
    pub(crate) fn rank(self) -> u64 {
        u64::from(self.key.is_pace) << 40
            | u64::from(self.key.id) << 8
            | self.layer.map_or(0, |state| state as u64 + 1)
    }
}

/// It holds its own numbers and fills one cache line, so reading a property waits for memory only once.
#[derive(Clone)]
pub(crate) struct Slot {
    pub key: SlotKey,
    numbers: Numbers,
    /// The fingerprint of the goal that the style last gave it.
    pub aim: u64,
    /// The style sets it, as opposed to a widget or nothing any more.
    pub declared: bool,
    /// It is on its way back to its default, and goes when it gets there.
    pub leaving: bool,
    /// The style asks for a loop, which reduced motion stops.
    pub loops: bool,
}

/// Nodes that look alike share their slots, until one of them changes.
#[derive(Clone, Default)]
pub(crate) struct Present {
    slots: Option<Rc<[Slot]>>,
    /// Which built-in properties have slots, since most reads find none.
    built_in: u128,
}

#[inline]
fn bit(key: Key) -> u128 {
    if key.is_custom() { 0 } else { 1 << key.id }
}

impl Present {
    /// A style that stands at these targets, unless some have keyframes to go through.
    pub(crate) fn at(targets: &[Target], known: &mut Interner<u64, [Slot]>) -> Option<Self> {
        let (mut hasher, mut built_in) = (rustc_hash::FxHasher::default(), 0);
        for target in targets {
            target.goal.still()?;
            (target.slot.rank(), target.goal.fingerprint()).hash(&mut hasher);
            built_in |= bit(target.slot.key);
        }
        let slot = |target: &Target| Slot {
            aim: target.goal.fingerprint(),
            declared: true,
            ..Slot::new(target.slot, target.goal.end())
        };
        let new = || Rc::from_iter(targets.iter().map(slot));
        let is_at = |(slot, target): (&Slot, &Target)| {
            slot.key == target.slot && Some(slot.numbers()) == target.goal.still()
        };
        let is_same =
            |slots: &Rc<[Slot]>| slots.len() == targets.len() && slots.iter().zip(targets).all(is_at);
        let slots = match known.get(&hasher.finish()).filter(is_same) {
            Some(slots) => slots,
            // It is about to change, so no other node will find it.
            None if targets.iter().any(|target| target.moving) => new(),
            None => known.insert(hasher.finish(), new()),
        };
        Some(Self { slots: Some(slots), built_in })
    }

    fn own(&mut self) -> &mut [Slot] {
        self.slots.as_mut().map_or(&mut [], Rc::make_mut)
    }

    #[inline]
    pub(crate) fn slots(&self) -> &[Slot] {
        self.slots.as_deref().unwrap_or_default()
    }

    /// The slots of one property.
    #[inline]
    pub(crate) fn of(&self, key: Key) -> &[Slot] {
        if key.id < FIRST_CUSTOM_ID && self.built_in & 1 << key.id == 0 { &[] } else { self.search(key) }
    }

    /// Whether any of these built-in properties has a slot.
    #[inline]
    pub(crate) fn has_any(&self, props: &[Prop<f64>]) -> bool {
        self.built_in & props.iter().fold(0, |all, prop| all | bit(prop.key)) != 0
    }

    /// How many slots come before this one. Each built-in property that is set has at least one, so
    /// counting those skips most of the way. Custom ones can be thousands, as the colours of spans are.
    #[inline]
    fn before(&self, key: SlotKey) -> usize {
        let skipped = (self.built_in & bit(key.key).wrapping_sub(1)).count_ones() as usize;
        let (rest, is_before) = (&self.slots()[skipped..], |slot: &Slot| slot.key.rank() < key.rank());
        if key.key.is_custom() {
            return skipped + rest.partition_point(is_before);
        }
        skipped + rest.iter().take_while(|slot| is_before(slot)).count()
    }

    #[inline]
    fn search(&self, key: Key) -> &[Slot] {
        let rest = &self.slots()[self.before(SlotKey::base(key))..];
        &rest[..rest.iter().take_while(|slot| slot.key.key.id == key.id).count()]
    }

    fn place(&self, key: SlotKey) -> Result<usize, usize> {
        let place = self.before(key);
        if self.slots().get(place).is_some_and(|slot| slot.key.rank() == key.rank()) {
            Ok(place)
        } else {
            Err(place)
        }
    }

    pub(crate) fn slot(&self, key: SlotKey) -> Option<&Slot> {
        self.place(key).ok().map(|place| &self.slots()[place])
    }

    pub(crate) fn slot_mut(&mut self, key: SlotKey) -> Option<&mut Slot> {
        self.place(key).ok().map(|place| &mut self.own()[place])
    }

    /// Sets a slot's numbers, making it if need be, and says whether they changed.
    pub(crate) fn write(&mut self, key: SlotKey, numbers: &[f64]) -> bool {
        match self.place(key) {
            Ok(place) if self.slots()[place].numbers() == numbers => return false,
            Ok(place) => self.own()[place].numbers = numbers.into(),
            Err(place) => {
                self.splice(place..place, Some(Slot::new(key, numbers.into())));
                self.built_in |= bit(key.key);
            }
        }
        true
    }

    pub(crate) fn remove(&mut self, key: SlotKey) {
        if let Ok(place) = self.place(key) {
            if self.of(key.key).len() == 1 {
                self.built_in &= !bit(key.key);
            }
            self.splice(place..place + 1, None);
        }
    }

    fn splice(&mut self, gone: Range<usize>, new: Option<Slot>) {
        let (before, after) = (&self.slots()[..gone.start], &self.slots()[gone.end..]);
        self.slots = Some(before.iter().cloned().chain(new).chain(after.iter().cloned()).collect());
    }

    /// How far a state's layer has faded in. A spring may take it a little outside 0 to 1.
    pub(crate) fn progress(&self, state: State) -> f64 {
        self.of(props::progress(state).key).first().map_or(0.0, |slot| slot.numbers()[0])
    }

    /// How far one property has blended into a layer.
    pub(crate) fn progress_of(&self, key: Key, state: State) -> f64 {
        let has_paces = self.slots().last().is_some_and(|slot| slot.key.key.is_pace);
        let pace = has_paces.then(|| self.slot(SlotKey::base(key.pace(state)))).flatten();
        pace.map_or_else(|| self.progress(state), |slot| slot.numbers()[0])
    }

    /// A property with its layers blended in, or `None` if nothing here sets it. `unset` gives what
    /// lies under the layers when the base style is silent.
    pub(crate) fn blend(&self, key: Key, unset: impl FnOnce() -> Numbers) -> Option<Numbers> {
        let slots = self.of(key);
        let mut value = match slots.first()? {
            base if base.key.layer.is_none() => base.numbers().into(),
            _ => unset(),
        };
        for (slot, state) in slots.iter().filter_map(|slot| Some((slot, slot.key.layer?))) {
            let (mut layer, progress) = (Numbers::from(slot.numbers()), self.progress_of(key, state));
            if progress == 0.0 {
                continue;
            }
            // Only values of varying length can need it, and it costs a look-up.
            if layer.len().max(value.len()) > 4 {
                key.align()(&mut value, &mut layer);
            }
            match key.moves {
                Moves::Spatially if layer.len() == value.len() => mix(&mut value, &layer, progress),
                Moves::AsEffect if layer.len() == value.len() => {
                    mix(&mut value, &layer, progress.clamp(0.0, 1.0))
                }
                _ if progress >= 0.5 => value = layer,
                _ => {}
            }
        }
        Some(value)
    }
}

impl Slot {
    fn new(key: SlotKey, numbers: Numbers) -> Self {
        Self { key, numbers, aim: 0, declared: false, leaving: false, loops: false }
    }

    #[inline]
    pub(crate) fn numbers(&self) -> &[f64] {
        &self.numbers
    }
}
