//! The time that is being chosen.

use jiff::civil::{Time, time};
use sprezza_toolkit::ambient;
use sprezza_toolkit::reactive::{Bind, Memo, Model, Signal, memo, signal};
use sprezza_toolkit::words::Word;

use crate::picker::locale::TimeLocale;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Hour,
    Minute,
}

impl Unit {
    /// How many values it has.
    pub(super) fn count(self) -> i8 {
        if self == Self::Hour { 24 } else { 60 }
    }

    pub(super) fn word(self) -> Word {
        if self == Self::Hour { Word::Hour } else { Word::Minute }
    }
}

/// What the dial, the numbers over it and the fields all edit.
#[derive(Clone, Copy)]
pub(super) struct Clock {
    pub time: Memo<Time>,
    pub locale: Memo<TimeLocale>,
    /// What the dial sets.
    pub unit: Signal<Unit>,
    state: Signal<Model<Time>>,
}

impl Clock {
    pub(super) fn new(state: Model<Time>, is_24: Bind<Option<bool>>) -> Self {
        let read = state.clone();
        Self {
            time: memo(move || read.get()),
            locale: memo(move || TimeLocale::new(&ambient::locale(), is_24.get())),
            unit: signal(Unit::Hour),
            state: signal(state),
        }
    }

    pub(super) fn is_24(self) -> bool {
        self.locale.with(|it| it.is_24)
    }

    pub(super) fn is_pm(self) -> bool {
        self.get(Unit::Hour) >= 12
    }

    /// Hours count from 0 to 23 on either clock.
    pub(super) fn get(self, unit: Unit) -> i8 {
        if unit == Unit::Hour { self.time.get().hour() } else { self.time.get().minute() }
    }

    /// Goes round past the ends, and drops any seconds.
    pub(super) fn set(self, unit: Unit, value: i8) {
        let (value, now) = (value.rem_euclid(unit.count()), self.time.get());
        let (hour, minute) = if unit == Unit::Hour { (value, now.minute()) } else { (now.hour(), value) };
        self.state.get().set(time(hour, minute, 0, 0));
    }

    /// Keeps the half of the day.
    pub(super) fn set_hour_of_12(self, hour: i8) {
        self.set(Unit::Hour, hour % 12 + 12 * i8::from(self.is_pm()));
    }

    /// The number that this clock shows.
    pub(super) fn shown(self, unit: Unit) -> i8 {
        if unit == Unit::Hour && !self.is_24() { (self.get(unit) + 11) % 12 + 1 } else { self.get(unit) }
    }

    /// That number in two of the locale's digits.
    pub(super) fn digits(self, unit: Unit) -> String {
        self.locale.with(|it| it.locale.number(self.shown(unit), 2))
    }
}
