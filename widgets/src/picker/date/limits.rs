//! Which days may be chosen.

use std::rc::Rc;

use jiff::civil::{Date, date};
use jiff::{ToSpan, ZonedDateTime};
use sprezza_toolkit::reactive::{Bind, Memo, Signal, memo, signal};

use crate::picker::locale::Mistake;

const USUAL: [Date; 2] = [date(1900, 1, 1), date(2100, 12, 31)];
/// The years that four digits can write.
const WIDEST: [Date; 2] = [date(1, 1, 1), Date::MAX];

/// The builder methods that go straight to a picker's rules.
macro_rules! rule_options {
    () => {
        /// The first day that may be chosen: 1 January 1900 by default, and never before the year 1.
        /// If it is after the [`latest`](Self::latest), the two swap.
        pub fn earliest<M>(mut self, date: impl IntoBind<Date, M>) -> Self {
            self.rules.earliest = Some(date.into_bind());
            self
        }

        /// The last day that may be chosen; 31 December 2100 by default.
        pub fn latest<M>(mut self, date: impl IntoBind<Date, M>) -> Self {
            self.rules.latest = Some(date.into_bind());
            self
        }

        /// Allows only the days that pass `test`, which may read signals.
        pub fn available(mut self, test: impl Fn(Date) -> bool + 'static) -> Self {
            self.rules.available = Some(std::rc::Rc::new(test));
            self
        }

        /// The day that is marked, and whose month shows while none is chosen. By default it is the
        /// system's date when the picker appears.
        pub fn today<M>(mut self, date: impl IntoBind<Date, M>) -> Self {
            self.rules.today = Some(date.into_bind());
            self
        }
    };
}
pub(super) use rule_options;

type Test = Option<Rc<dyn Fn(Date) -> bool>>;

/// What a builder collects.
#[derive(Clone, Default)]
pub(super) struct Rules {
    pub earliest: Option<Bind<Date>>,
    pub latest: Option<Bind<Date>>,
    pub available: Test,
    pub today: Option<Bind<Date>>,
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// The first and last days.
    pub span: Memo<[Date; 2]>,
    pub today: Memo<Date>,
    available: Signal<Test>,
}

impl Limits {
    pub(super) fn new(rules: &Rules) -> Self {
        let Rules { earliest, latest, available, today } = rules.clone();
        let span = memo(move || {
            // One limit beyond the usual years takes the other along.
            let span = match [&earliest, &latest].map(|limit| limit.as_ref().map(Bind::get)) {
                [Some(a), Some(b)] => [a.min(b), a.max(b)],
                [Some(first), None] if first > USUAL[1] => [first, first.saturating_add(100.years())],
                [None, Some(last)] if last < USUAL[0] => [last.saturating_sub(100.years()), last],
                [first, last] => [first.unwrap_or(USUAL[0]), last.unwrap_or(USUAL[1])],
            };
            span.map(|limit| limit.clamp(WIDEST[0], WIDEST[1]))
        });
        let today = memo(move || today.as_ref().map_or_else(|| ZonedDateTime::now().date(), Bind::get));
        Self { span, today, available: signal(available) }
    }

    pub(super) fn clamp(self, date: Date) -> Date {
        let [first, last] = self.span.get();
        date.clamp(first, last)
    }

    pub(super) fn check(self, date: Date) -> Result<Date, Mistake> {
        match self.span.get() {
            [first, _] if date < first => Err(Mistake::TooEarly(first)),
            [_, last] if date > last => Err(Mistake::TooLate(last)),
            _ if self.available.get().is_some_and(|test| !test(date)) => Err(Mistake::Unavailable(date)),
            _ => Ok(date),
        }
    }
}
