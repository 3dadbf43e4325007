//! What the views of a random app are bound to.

use sprezza::jiff::civil::{Date, Time, date, time};
use sprezza::prelude::*;

use crate::Chance;

pub(super) const WORDS: &[&str] =
    &["Save", "a", "Élise", "New York", "New Delhi", "12", "שלום", "A label that is longer than most are"];
pub(super) const TODAY: Date = date(2026, 3, 4);

/// A row of a list.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Item {
    pub id: usize,
    pub name: &'static str,
}

/// A few signals of each sort, which many views share.
#[derive(Clone, Copy)]
pub struct Data {
    pub(super) flags: [Signal<bool>; 6],
    pub(super) choices: [Signal<usize>; 3],
    pub(super) texts: [Signal<String>; 3],
    pub(super) number: Signal<f64>,
    pub(super) range: Signal<(f64, f64)>,
    pub(super) picked: Signal<Vec<usize>>,
    pub(super) day: Signal<Option<Date>>,
    pub(super) time: Signal<Time>,
    /// A short list and a long one.
    pub(super) lists: [Signal<Vec<Item>>; 2],
    /// The handlers that have run, in order.
    pub(super) heard: Signal<Vec<u64>>,
    pub(super) snackbars: Snackbars,
    next_id: Signal<usize>,
}

fn items(ids: std::ops::Range<usize>) -> Vec<Item> {
    ids.map(|id| Item { id, name: WORDS[id % WORDS.len()] }).collect()
}

impl Default for Data {
    fn default() -> Self {
        Self {
            flags: [(); 6].map(|()| signal(false)),
            choices: [0, 1, 2].map(signal),
            texts: ["", "New", "Two\nlines"].map(|text| signal(text.to_owned())),
            number: signal(0.4),
            range: signal((0.2, 0.8)),
            picked: signal(vec![1]),
            day: signal(None),
            time: signal(time(6, 45, 0, 0)),
            lists: [4, 200].map(|count| signal(items(0..count))),
            heard: signal(Vec::new()),
            snackbars: Snackbars::new(),
            next_id: signal(200),
        }
    }
}

impl Data {
    /// Makes one change, which the seed picks.
    pub fn change(self, seed: u64) {
        let mut chance = Chance::new(seed);
        let word = chance.pick(WORDS);
        match chance.below(16) {
            0..5 => chance.pick(&self.flags).toggle(),
            5 | 6 => chance.pick(&self.choices).set(chance.below(5)),
            7 => chance.pick(&self.texts).set(word.repeat(chance.below(3))),
            8 => self.number.set(chance.between(0.0, 1.0)),
            9 => self.day.set(chance.pick(&[None, Some(TODAY), Some(date(2031, 12, 31))])),
            10 => self.snackbars.show(Snackbar::new(word).action("Undo", move || self.change(seed + 1))),
            _ => self.change_list(&mut chance),
        }
    }

    fn change_list(self, chance: &mut Chance) {
        let (list, first) = (chance.pick(&self.lists), self.next_id.get());
        let new = items(first..first + 1 + chance.below(3));
        self.next_id.set(first + new.len());
        list.update(|all| {
            let place = chance.below(all.len().min(8) + 1);
            match chance.below(12) {
                0..4 => drop(all.splice(place..place, new)),
                4..7 if place < all.len() => drop(all.remove(place)),
                7 | 8 if place < all.len() => all[place].name = chance.pick(WORDS),
                9 => chance.shuffle(all),
                10 => all.reverse(),
                _ => all.truncate(all.len() * chance.below(4) / 3),
            }
        });
    }

    /// All of it, to compare.
    pub fn spell(self) -> String {
        let ids = self.lists.map(|list| Vec::from_iter(list.get().iter().take(12).map(|item| item.id)));
        let sets = (self.flags.map(Signal::get), self.choices.map(Signal::get), self.texts.map(Signal::get));
        let values =
            (self.number.get(), self.range.get(), self.picked.get(), self.day.get(), self.time.get());
        format!("{sets:?}\n{values:?}\n{ids:?}\n{:?}", self.heard.get())
    }
}
