//! A date as text in a field.

use std::rc::Rc;

use jiff::civil::Date;
use sprezza_toolkit::event::Event;
use sprezza_toolkit::reactive::{Bind, Memo, Owner, Signal, effect, memo, signal, untrack};
use sprezza_toolkit::{EventCx, ViewExt, Widget};

use crate::TextField;
use crate::picker::locale::{DateLocale, Mistake};
use crate::text_field::Submit;

type Reading = Option<Result<Date, Mistake>>;

/// Keeps text and a date in step. The text is rewritten only when the date is set from elsewhere, so
/// nothing typed is lost. While it is not a date that may be chosen, the date is `None`.
#[derive(Clone)]
pub(super) struct Entry {
    locale: Memo<DateLocale>,
    text: Signal<String>,
    /// The text as it was read when it was written; `None` if it is blank.
    reading: Signal<Reading>,
    /// The same, with the limits applied.
    verdict: Memo<Reading>,
    /// What the user's text last made the date; `None` if the text is not the user's.
    reported: Signal<Option<Option<Date>>>,
    set: Rc<dyn Fn(Option<Date>)>,
}

impl Entry {
    /// A change of `assigned` replaces mistyped text, though `value` stays `None`.
    pub(super) fn new(
        locale: Memo<DateLocale>,
        value: Memo<Option<Date>>,
        assigned: Bind<u64>,
        set: impl Fn(Option<Date>) + 'static,
        check: impl Fn(Date) -> Result<Date, Mistake> + 'static,
    ) -> Self {
        let (text, reading, reported) = (signal(String::new()), signal::<Reading>(None), signal(None));
        let verdict = memo(move || reading.get().map(|read| read.and_then(&check)));
        let entry = Self { locale, text, reading, verdict, reported, set: Rc::new(set) };

        let (follower, mut seen) = (entry.clone(), None);
        effect(move || {
            let (value, assigned) = (value.get(), Some(assigned.get()));
            let is_assigned = std::mem::replace(&mut seen, assigned) != assigned;
            locale.with(|locale| untrack(|| follower.follow(value, is_assigned, locale)));
        });
        // New limits can make the same text right or wrong.
        let (reporter, owner) = (entry.clone(), Owner::current());
        effect(move || {
            let date = reporter.date();
            if untrack(|| reported.get()).is_some_and(|before| before != date) {
                owner.run(|| reporter.report());
            }
        });
        entry
    }

    /// The date that the text stands for, if it may be chosen.
    pub(super) fn date(&self) -> Option<Date> {
        self.verdict.get()?.ok()
    }

    /// Whether the text is blank, or such a date.
    pub(super) fn is_valid(&self) -> bool {
        self.verdict.get().is_none_or(|read| read.is_ok())
    }

    fn follow(&self, value: Option<Date>, is_assigned: bool, locale: &DateLocale) {
        let is_in_step = match value {
            Some(date) if self.reported.get().is_some() => {
                self.text.with(|text| locale.parse(text)) == Ok(date)
            }
            Some(_) => false,
            None => !is_assigned && self.reported.get() == Some(None),
        };
        if !is_in_step {
            self.text.set(value.map(|date| locale.typed(date)).unwrap_or_default());
            self.reading.set(value.map(Ok));
            self.reported.set(None);
        }
    }

    fn report(&self) {
        self.reported.set(Some(self.date()));
        (self.set)(self.date());
    }

    /// Makes a field of `kind` for the text, and the message that says what is wrong with it.
    pub(super) fn field(
        &self,
        kind: impl FnOnce(Signal<String>) -> TextField,
        submit: Submit,
    ) -> (TextField, Memo<String>) {
        let (entry, locale, verdict) = (self.clone(), self.locale, self.verdict);
        let (field, is_submitted) = (kind(self.text), signal(false));
        let control = field.control();
        let message = memo(move || {
            let is_typing = control.is_focused() && !is_submitted.get();
            let mistake =
                verdict.get().and_then(Result::err).filter(|it| !(is_typing && it.may_be_unfinished()));
            mistake.map(|it| locale.with(|locale| it.explain(locale))).unwrap_or_default()
        });
        let field = field
            .placeholder(move || locale.with(DateLocale::hint))
            .error(message)
            .on_change(move |text| {
                is_submitted.set(false);
                entry.reading.set((!text.trim().is_empty()).then(|| locale.with(|it| it.parse(&text))));
                entry.report();
            })
            .attach(Enter { is_submitted, submit });
        (field, message)
    }
}

/// Enter shows what is wrong with unfinished text, whoever then has the key.
struct Enter {
    is_submitted: Signal<bool>,
    submit: Submit,
}

impl Widget for Enter {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if matches!(event, Event::KeyDown(press) if Submit::is_key(*press)) && !cx.is_handled() {
            let is_submitted = self.is_submitted;
            cx.defer(move || is_submitted.set(true));
            self.submit.answer(cx);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
