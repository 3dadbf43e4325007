//! The docked date picker.

use jiff::civil::Date;
use sprezza_toolkit::event::{Key, Modifiers};
use sprezza_toolkit::reactive::{IntoBind, IntoModel, Model, Owner, Signal, effect, memo, signal};
use sprezza_toolkit::style::{Align, StyleName};
use sprezza_toolkit::views::{Anchor, IconSource, Overlay, Side};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::calendar::Calendar;
use super::choice::{Choice, as_days, date_locale};
use super::entry::Entry;
use super::limits::{Limits, Rules, rule_options};
use super::look::{self, Kind};
use crate::common::{modal_surface, popping, popup_edge};
use crate::picker::assigned::assignments;
use crate::picker::panel::{Ending, scrolling_over};
use crate::text_field::{FieldKind, Frame, Submit, frame_options};
use crate::{TextField, icons};

/// A field for a date, with a calendar that opens under it: Material's docked date picker.
///
/// It reads the locale's order, ISO 8601, the names of months and the locale's digits. While its text is
/// not a date that may be chosen, its state is `None`, the text stays, and a message says why. Setting
/// the state replaces such text, even with `None` again. Alt+Down opens the calendar.
///
/// ```
/// use sprezza::jiff::civil::date;
/// use sprezza::{prelude::*, testing::Harness};
///
/// let birthday = signal(None);
/// let mut ui = Harness::new(|| DateField::outlined(birthday).label("Birthday").locale("en-GB"));
/// ui.get(AccessRole::TextInput, "Birthday").type_text("10/12/1985");
/// assert_eq!(birthday.get(), Some(date(1985, 12, 10)));
/// ```
#[must_use]
pub struct DateField {
    date: Model<Option<Date>>,
    rules: Rules,
    frame: Frame,
    submit: Submit,
    has_calendar: bool,
    is_valid: Option<Signal<bool>>,
    element: Element,
}

impl DateField {
    /// The name by which a theme restyles the calendar under every date field.
    pub const STYLE: StyleName = StyleName::new("date-field");

    /// A field with a line around it. Its state is a value, a signal or a closure.
    #[track_caller]
    pub fn outlined<M>(date: impl IntoModel<Option<Date>, M>) -> Self {
        let (rules, frame) = (Rules::default(), Frame::new(FieldKind::Outlined));
        let (date, element) = (date.into_model(), Element::new());
        Self { date, rules, frame, submit: Submit::default(), has_calendar: true, is_valid: None, element }
    }

    /// A tinted field.
    #[track_caller]
    pub fn filled<M>(date: impl IntoModel<Option<Date>, M>) -> Self {
        let mut field = Self::outlined(date);
        field.frame.kind = FieldKind::Filled;
        field
    }

    frame_options!();
    rule_options!();

    /// Leaves the calendar out, for a date that is quicker to type, such as a birthday.
    pub fn without_calendar(self) -> Self {
        Self { has_calendar: false, ..self }
    }

    /// Keeps `is_valid` false while the text is neither blank nor a date that may be chosen. The state is
    /// `None` for a blank field too, so a form needs this to refuse a mistyped date that is optional.
    pub fn report_valid(self, is_valid: Signal<bool>) -> Self {
        Self { is_valid: Some(is_valid), ..self }
    }

    /// Calls `callback` with each date that the user chooses, and with `None` when there is no longer one.
    pub fn on_change(mut self, callback: impl Fn(Option<Date>) + 'static) -> Self {
        self.date.on_change(callback);
        self
    }

    /// Calls `callback` for Enter, even if the text is mistyped; see [`report_valid`](Self::report_valid).
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { submit: Submit::new(callback), ..self }
    }
}

impl View for DateField {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { mut date, rules, frame: Frame { kind, label, icon, supporting, error, .. }, .. } = self;
        let assigned = assignments(&mut date);
        let (locale, limits, read, written) =
            (date_locale(), Limits::new(&rules), date.clone(), date.clone());
        let value = memo(move || read.get());
        let entry = Entry::new(
            locale,
            value,
            assigned,
            move |date| written.set(date),
            move |date| limits.check(date),
        );
        let kind = |text| {
            if kind == FieldKind::Filled { TextField::filled(text) } else { TextField::outlined(text) }
        };
        let (field, mistake) = entry.field(kind, self.submit);
        if let Some(is_valid) = self.is_valid {
            let entry = entry.clone();
            effect(move || is_valid.set_if_changed(entry.is_valid()));
        }

        // Spelling the date out shows how its numbers were read.
        let spelled = move || locale.with(|it| entry.date().map_or_else(|| it.hint(), |date| it.full(date)));
        let filled = |text: String| Some(text).filter(|it| !it.is_empty());
        let field = field
            .supporting_text(move || filled(supporting.get()).unwrap_or_else(&spelled))
            .error(move || filled(mistake.get()).unwrap_or_else(|| error.get()))
            .named(Word::Date.into_bind())
            .label(label.unwrap_or_else(|| Word::Date.into_bind()));
        let field = icon.into_iter().fold(field, TextField::icon);
        if !self.has_calendar {
            return field.into_element();
        }
        let open = signal(false);
        field
            .trailing_button(icons::CALENDAR_OUTLINE, Word::ChooseDate, move || open.set(true))
            .on_key(Key::Down.with(Modifiers::ALT), move || open.set(true))
            .overlay(popup(date, rules, open))
            .into_element()
    }
}

fn popup(date: Model<Option<Date>>, rules: Rules, open: Signal<bool>) -> Overlay {
    let (owner, side) = (Owner::current(), signal(Side::Below));
    let view = move || {
        let draft = Model::new(signal(date.get()));
        let ending = Ending::new(owner, date.clone(), draft.clone(), move || open.set(false));
        let choice = Choice::new(as_days(draft), false, &rules);
        let calendar = Calendar::new(Kind::Docked, choice, Some(ending.clone()));
        calendar.days.focus();
        let surface = scrolling_over(ending.buttons((), memo(move || choice.is_ready())), calendar.view())
            .style(look::popup())
            .style(popup_edge())
            .style(DateField::STYLE)
            .label(Word::ChooseDate);
        popping(modal_surface(surface, AccessRole::Dialog), side, Align::Start)
    };
    Overlay::when(open, view)
        .anchored(Anchor::parent())
        .may_overlap()
        .gap(4)
        .report_side(side)
        .modal()
        .on_dismiss(move || open.set(false))
}
