//! A node's style as it is at this moment. Only what is set takes memory.

use super::prop::FIRST_CUSTOM_ID;
use super::{Key, Moves, props};
use crate::event::State;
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

    /// A property's slots are neighbours, in the order in which they blend.
    pub(crate) fn rank(self) -> u64 {
        u64::from(self.key.id) << 8 | self.layer.map_or(0, |state| state as u64 + 1)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Slot {
    pub key: SlotKey,
    /// The fingerprint of the goal that the style last gave it.
    pub aim: u64,
    /// The style sets it, as opposed to a widget or nothing any more.
    pub declared: bool,
    /// It is on its way back to its default, and goes when it gets there.
    pub leaving: bool,
    /// The style asks for a loop, which reduced motion stops.
    pub loops: bool,
    start: u32,
    len: u32,
}

#[derive(Clone, Default)]
pub(crate) struct Present {
    slots: Vec<Slot>,
    numbers: Vec<f64>,
    /// Which built-in properties have slots, since most reads find none.
    built_in: u128,
}

impl Present {
    pub(crate) fn reserve(&mut self, slots: usize, numbers: usize) {
        self.slots.reserve_exact(slots);
        self.numbers.reserve_exact(numbers);
    }

    pub(crate) fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// The slots of one property.
    pub(crate) fn of(&self, key: Key) -> &[Slot] {
        if key.id < FIRST_CUSTOM_ID && self.built_in & 1 << key.id == 0 {
            return &[];
        }
        let rest = &self.slots[self.slots.partition_point(|slot| slot.key.key.id < key.id)..];
        &rest[..rest.iter().take_while(|slot| slot.key.key.id == key.id).count()]
    }

    fn place(&self, key: SlotKey) -> Result<usize, usize> {
        self.slots.binary_search_by_key(&key.rank(), |slot| slot.key.rank())
    }

    pub(crate) fn slot(&self, key: SlotKey) -> Option<&Slot> {
        self.place(key).ok().map(|place| &self.slots[place])
    }

    pub(crate) fn slot_mut(&mut self, key: SlotKey) -> Option<&mut Slot> {
        self.place(key).ok().map(|place| &mut self.slots[place])
    }

    pub(crate) fn numbers(&self, slot: &Slot) -> &[f64] {
        &self.numbers[slot.start as usize..][..slot.len as usize]
    }

    /// Sets a slot's numbers, making it if need be, and says whether they changed.
    pub(crate) fn write(&mut self, key: SlotKey, numbers: &[f64]) -> bool {
        let place = self.place(key).unwrap_or_else(|place| {
            self.slots.insert(
                place,
                Slot { key, aim: 0, declared: false, leaving: false, loops: false, start: 0, len: 0 },
            );
            self.built_in |= if key.key.is_custom() { 0 } else { 1 << key.key.id };
            place
        });
        let slot = self.slots[place];
        if self.numbers(&slot) == numbers {
            return false;
        }
        if slot.len as usize == numbers.len() {
            self.numbers[slot.start as usize..][..numbers.len()].copy_from_slice(numbers);
        } else {
            self.free(slot);
            (self.slots[place].start, self.slots[place].len) =
                (self.numbers.len() as u32, numbers.len() as u32);
            self.numbers.extend_from_slice(numbers);
        }
        true
    }

    pub(crate) fn remove(&mut self, key: SlotKey) {
        if let Ok(place) = self.place(key) {
            let slot = self.slots.remove(place);
            self.free(slot);
            if !key.key.is_custom() && self.of(key.key).is_empty() {
                self.built_in &= !(1 << key.key.id);
            }
        }
    }

    fn free(&mut self, gone: Slot) {
        if gone.len > 0 {
            self.numbers.drain(gone.start as usize..(gone.start + gone.len) as usize);
            self.slots
                .iter_mut()
                .filter(|slot| slot.start > gone.start)
                .for_each(|slot| slot.start -= gone.len);
        }
    }

    /// How far a state's layer has faded in. A spring may take it a little outside 0 to 1.
    pub(crate) fn progress(&self, state: State) -> f64 {
        self.of(props::progress(state).key).first().map_or(0.0, |slot| self.numbers(slot)[0])
    }

    /// A property with its layers blended in, or `None` if nothing here sets it. `unset` gives what
    /// lies under the layers when the base style is silent.
    pub(crate) fn blend(&self, key: Key, unset: impl FnOnce() -> Numbers) -> Option<Numbers> {
        let slots = self.of(key);
        let mut value = match slots.first()? {
            base if base.key.layer.is_none() => self.numbers(base).into(),
            _ => unset(),
        };
        for (slot, state) in slots.iter().filter_map(|slot| Some((slot, slot.key.layer?))) {
            let (mut layer, progress) = (Numbers::from(self.numbers(slot)), self.progress(state));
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
