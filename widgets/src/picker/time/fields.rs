//! The hour and the minute, to type.

use std::ops::RangeInclusive;

use sprezza_toolkit::accesskit::{self, Live};
use sprezza_toolkit::reactive::{Bind, Memo, Signal, effect, memo, signal, untrack};
use sprezza_toolkit::theme::{Font, Role};
use sprezza_toolkit::views::{Column, EditCommand, Editing, Text, TextInput};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, ViewExt, ViewRef};

use super::clock::{Clock, Unit};
use super::look::{self, BOX, Invalid};
use crate::picker::panel::family;
use crate::text_field::note_line;

/// Text that is out of range stays as it was typed, and the time keeps its last good value.
#[derive(Clone, Copy)]
pub(super) struct Field {
    clock: Clock,
    unit: Unit,
    text: Signal<String>,
    /// Empty while nothing is wrong.
    error: Memo<String>,
    view: ViewRef,
}

impl Field {
    /// A change of `assigned` replaces mistyped text.
    pub(super) fn new(clock: Clock, unit: Unit, assigned: Bind<u64>) -> Self {
        let (text, view) = (signal(String::new()), ViewRef::new());
        let error = memo(move || {
            let (range, typed) = (range(clock, unit), text.get());
            // “0” may be on its way to “09”.
            let number = read(clock, &typed);
            let is_unfinished = typed.is_empty() || (typed.chars().count() == 1 && number == Some(0));
            if (is_unfinished && view.is_focused()) || number.is_some_and(|it| range.contains(&it)) {
                return String::new();
            }
            let [least, most] =
                [range.start(), range.end()].map(|end| clock.locale.with(|it| it.locale.number(*end, 1)));
            if unit == Unit::Hour { Word::HourOutOfRange } else { Word::MinuteOutOfRange }
                .with(&[&least, &most])
        });
        let field = Self { clock, unit, text, error, view };

        let digits = memo(move || clock.digits(unit));
        effect(move || {
            let (digits, _) = (digits.get(), assigned.get());
            if !untrack(|| view.is_focused() && field.number() == Some(clock.shown(unit))) {
                text.set(digits);
            }
        });
        // One digit gets its zero when the focus leaves.
        let is_focused = memo(move || view.is_focused());
        effect(move || {
            if !is_focused.get() && untrack(|| field.number()).is_some() {
                text.set(untrack(|| digits.get()));
            }
        });
        field
    }

    fn number(self) -> Option<i8> {
        read(self.clock, &self.text.get()).filter(|it| range(self.clock, self.unit).contains(it))
    }

    pub(super) fn is_valid(self) -> bool {
        self.number().is_some()
    }

    pub(super) fn focus(self) {
        self.view.focus();
    }

    /// Two good digits take the focus on to `next`.
    pub(super) fn view(self, next: Option<Self>, on_submit: Option<impl Fn() + 'static>) -> Column {
        let Self { clock, unit, error, view, .. } = self;
        let (editing, is_focused) = (Editing::new(), memo(move || view.is_focused()));
        effect(move || {
            if is_focused.get() {
                editing.run(EditCommand::SelectAll);
            }
        });
        let input = TextInput::new(self.text);
        let input = if let Some(submit) = on_submit { input.on_submit(submit) } else { input };
        let input = input
            .max_length(2)
            .editing(editing)
            .on_change(move |text| {
                let Some(number) = self.number() else { return };
                if unit == Unit::Hour && !clock.is_24() {
                    clock.set_hour_of_12(number)
                } else {
                    clock.set(unit, number)
                }
                next.into_iter().filter(|_| text.chars().count() == 2).for_each(Self::focus);
            })
            .style(move || look::field().pick((Invalid(!error.get().is_empty()),)))
            .style(family())
            .reference(view)
            .label(unit.word())
            .describe(move |node| {
                if !error.get().is_empty() {
                    node.set_invalid(accesskit::Invalid::True);
                    node.set_description(error.get());
                }
            });
        let caption = Text::new(unit.word())
            .font(Font::BodySmall)
            .style(family())
            .color(Role::OnSurfaceVariant)
            .decorative();
        Column::new((input, caption)).gap(7).min_width(BOX)
    }

    pub(super) fn message(self) -> Element {
        let error = self.error;
        let text =
            move || Text::new(error).font(Font::BodySmall).style(family()).color(Role::Error).padding_top(8);
        note_line(error, false, move || text().describe(|node| node.set_live(Live::Polite)))
    }
}

fn read(clock: Clock, text: &str) -> Option<i8> {
    clock.locale.with(|it| it.read(text))
}

fn range(clock: Clock, unit: Unit) -> RangeInclusive<i8> {
    if unit == Unit::Hour && !clock.is_24() { 1..=12 } else { 0..=unit.count() - 1 }
}
