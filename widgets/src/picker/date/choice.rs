//! The day or the days that are chosen.

use jiff::civil::Date;
use sprezza_toolkit::ambient;
use sprezza_toolkit::reactive::{Bind, Memo, Model, Signal, effect, memo, signal};

use super::limits::{Limits, Rules};
use crate::picker::locale::DateLocale;

/// The first and last days. A single date is both.
pub(super) type Days = Option<(Date, Date)>;
/// A start and an end, as far as the user has come. A single date has only a start.
pub(super) type Ends = [Option<Date>; 2];

/// A single date's state, as that of a range.
pub(super) fn as_days(date: Model<Option<Date>>) -> Model<Days> {
    let read = date.clone();
    let mut days = Model::<Days>::new(move || read.get().map(|day| (day, day)));
    days.on_change(move |days| date.set(days.map(|(day, _)| day)));
    days
}

/// The locale here.
pub(super) fn date_locale() -> Memo<DateLocale> {
    memo(|| DateLocale::new(&ambient::locale()))
}

/// What a calendar and the fields that stand in for it both edit.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub is_range: bool,
    pub ends: Memo<Ends>,
    pub limits: Limits,
    pub locale: Memo<DateLocale>,
    /// Ends that are not yet a value.
    unfinished: Signal<Option<Ends>>,
    state: Signal<Model<Days>>,
}

impl Choice {
    pub(super) fn new(state: Model<Days>, is_range: bool, rules: &Rules) -> Self {
        let (unfinished, read) = (signal(None), state.clone());
        let value = memo(move || read.get());
        // A new value from the app ends what the user had begun.
        effect(move || value.get().into_iter().for_each(|_| unfinished.set(None)));
        let ends = memo(move || {
            let of_value = |(a, b): (Date, Date)| [Some(a.min(b)), is_range.then_some(a.max(b))];
            unfinished.get().or(value.get().map(of_value)).unwrap_or_default()
        });
        let (limits, locale) = (Limits::new(rules), date_locale());
        Self { is_range, ends, limits, locale, unfinished, state: signal(state) }
    }

    /// Drops what the user had begun, whenever `assigned` changes.
    pub(super) fn reset_by(self, assigned: Bind<u64>) -> Self {
        effect(move || {
            assigned.get();
            self.unfinished.set_if_changed(None);
        });
        self
    }

    fn days(self, [start, end]: Ends) -> Days {
        start.zip(if self.is_range { end } else { start }).filter(|(start, end)| start <= end)
    }

    /// Whether there is a whole value, and the limits allow it.
    pub(super) fn is_ready(self) -> bool {
        let is_allowed = |day| self.limits.check(day).is_ok();
        self.days(self.ends.get()).is_some_and(|(start, end)| is_allowed(start) && is_allowed(end))
    }

    pub(super) fn set_end(self, place: usize, date: Option<Date>) {
        let mut ends = self.ends.get();
        ends[place] = date;
        self.set(ends);
    }

    /// A press on a day ends a range that has begun before it, and otherwise starts again.
    pub(super) fn press(self, day: Date) {
        self.set(match self.ends.get() {
            [Some(start), None] if self.is_range && start <= day => [Some(start), Some(day)],
            _ => [Some(day), None],
        });
    }

    fn set(self, ends: Ends) {
        let days = self.days(ends);
        self.unfinished.set((self.is_range && days.is_none()).then_some(ends));
        self.state.get().set(days);
    }
}
