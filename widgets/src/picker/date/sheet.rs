//! A header over a calendar or over fields, as inline and modal pickers have.

use jiff::civil::Date;
use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::reactive::{Model, memo};
use sprezza_toolkit::style::{Align, Columns, Justify};
use sprezza_toolkit::theme::{Font, Role};
use sprezza_toolkit::views::{Block, Column, Grid, Row, Show, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::calendar::Calendar;
use super::choice::{Choice, Days};
use super::entry::Entry;
use super::limits::Rules;
use super::look::{self, Kind};
use crate::picker::locale::Mistake;
use crate::picker::panel::{Ending, Panel, capped, family, scrolling_over};
use crate::text_field::Submit;
use crate::{TextField, icons};

pub(super) fn show(panel: Panel, state: Model<Days>, is_range: bool, rules: Rules) -> Element {
    panel.show(state, move |panel, state, ending| {
        let choice = Choice::new(state, is_range, &rules).reset_by(panel.assigned.clone());
        let body = Column::new((header(panel, choice), content(panel, choice, ending.clone())));
        match ending {
            Some(ending) => {
                let buttons = ending.buttons((), memo(move || choice.is_ready()));
                scrolling_over(buttons.padding_bottom(12), body)
            }
            None => body.padding_bottom(12).into_element(),
        }
        .style(look::panel())
    })
}

fn header(panel: &Panel, choice: Choice) -> Column {
    let headline = move || {
        let [start, end] = choice.ends.get();
        choice.locale.with(|locale| {
            let name = |day: Option<Date>, blank: Word| {
                day.map_or_else(|| blank.get(), |it| locale.day_and_month(it))
            };
            match choice.is_range {
                true => Word::DateRange.with(&[&name(start, Word::StartDate), &name(end, Word::EndDate)]),
                false => start.map_or_else(|| Word::DateNone.get(), |day| locale.headline(day)),
            }
        })
    };
    let font =
        if choice.is_range { capped(Font::TitleLarge, 1.5) } else { capped(Font::HeadlineLarge, 1.25) };
    let switch = panel.switch(icons::PENCIL_OUTLINE, icons::CALENDAR_OUTLINE, Word::SwitchToCalendar);
    let words = Column::new((
        Text::new(panel.title.clone()).font(Font::LabelLarge).style(family()).decorative(),
        Row::new((Text::new(headline).style(font).style(family()).grow(1).min_width(0), switch)),
    ))
    .justify(Justify::SpaceBetween)
    .grow(1)
    .gap(8)
    .padding_top(16)
    .padding_bottom(11)
    .padding_start(24)
    .padding_end(16);
    Column::new((words, Block::new().height(1).background(Role::OutlineVariant)))
        .min_height(120)
        .color(Role::OnSurfaceVariant)
}

fn content(panel: &Panel, choice: Choice, ending: Option<Ending>) -> Show {
    let names: &[Word] = if choice.is_range { &[Word::StartDate, Word::EndDate] } else { &[Word::Date] };
    // These outlive the fields, so a look at the calendar loses no text.
    let entries = Vec::from_iter((0..names.len()).map(|place| entry(panel, choice, place)));
    let (is_typed, is_modal, calendar_ending) = (panel.is_typed(), ending.is_some(), ending.clone());
    let (entrance, calendar_entrance) = (panel.entrance(), panel.entrance());
    let fields = move || {
        let field = |(entry, name): (&Entry, &Word)| {
            let submit = ending.clone().map_or_else(Submit::default, |ending| {
                Submit::new(move || {
                    if choice.is_ready() {
                        ending.confirm();
                    }
                })
            });
            let (field, _) = entry.field(|text| TextField::outlined(text).style(family()), submit);
            // One field gives its hint under it, and two would repeat it.
            let hint =
                move || if choice.is_range { String::new() } else { choice.locale.with(|it| it.hint()) };
            field.label(*name).supporting_text(hint)
        };
        let least = move || Columns::AtLeast(144.0 * theme().options().text_scale());
        let fields = Grid::new(least, Vec::from_iter(entries.iter().zip(names).map(field)));
        let fields =
            fields.align(Align::Start).gap_x(8).gap_y(16).padding_x(24).padding_top(20).padding_bottom(8);
        let fields = fields.enter(entrance.clone());
        if is_modal { fields.autofocus() } else { fields }
    };
    Show::when(is_typed, fields).otherwise(move || {
        let calendar = Calendar::new(Kind::Modal, choice, calendar_ending.clone());
        if is_modal {
            calendar.days.focus();
        }
        calendar.view().enter(calendar_entrance.clone())
    })
}

fn entry(panel: &Panel, choice: Choice, place: usize) -> Entry {
    let check = move |date: Date| match choice.ends.get()[0] {
        Some(start) if place == 1 && date < start => Err(Mistake::BeforeStart(start)),
        _ => choice.limits.check(date),
    };
    let value = memo(move || choice.ends.get()[place]);
    Entry::new(choice.locale, value, panel.assigned.clone(), move |date| choice.set_end(place, date), check)
}
