//! The grid of days.

use jiff::ToSpan;
use jiff::civil::Date;
use sprezza_toolkit::accesskit::AriaCurrent;
use sprezza_toolkit::ambient::direction;
use sprezza_toolkit::event::{Event, Key, KeyPress, Modifiers};
use sprezza_toolkit::kurbo::Rect;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{memo, untrack};
use sprezza_toolkit::style::{Align, Justify, Length, Style, Value};
use sprezza_toolkit::views::{Column, Enter, Exit, GestureExt, Stack, Swap, Swipe, SwipeDirection, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, EventCx, PaintCx, Styled, View, ViewExt, Widget};

use super::DatePicker;
use super::calendar::{Calendar, Period};
use super::look::{self, Available, BAND, BAND_COLOR, Kind, Mark, Today, WEEKS};
use crate::common::{Ink, disabled_content};
use crate::picker::panel::family;

/// Lets the last week's focus ring show.
const SPILL: f64 = 5.0;

pub(super) fn grid(calendar: Calendar) -> Column {
    let locale = calendar.choice.locale;
    let heads = [0, 1, 2, 3, 4, 5, 6].map(|column| {
        let weekday = move || locale.with(|it| it.weekday(column));
        Text::new(move || weekday().1)
            .max_lines(1)
            .style(look::slot())
            .role(AccessRole::ColumnHeader)
            .label(move || weekday().0)
    });
    let heads = Element::new()
        .children(heads)
        .style(look::week())
        .style(look::month())
        .style(family())
        .role(AccessRole::Row);
    let page = move || (calendar.month.get(), locale.with(|it| (it.first_weekday, it.locale.number(1, 1))));
    let months = Swap::keyed(page, move |(month, (first_weekday, _digits))| {
        weeks(calendar, month, month.weekday().since(first_weekday))
    });
    let swipe = Swipe::new().directions([SwipeDirection::Start, SwipeDirection::End]).on_swipe(move |end| {
        calendar.go_to(
            calendar.beside(Period::Month, if end.direction == SwipeDirection::Start { 1 } else { -1 }),
        );
    });
    let months = Stack::new(months).justify(Justify::Center).width(Length::FILL).swipeable(swipe);
    Column::new((heads, months.reference(calendar.days)))
        .align(Align::Center)
        .clip(true)
        .padding_bottom(SPILL)
        .margin_bottom(-SPILL)
        .attach(Keys(calendar))
        .role(AccessRole::Grid)
        .label(move || calendar.title())
        .describe(move |node| {
            if calendar.choice.is_range {
                node.set_multiselectable();
            }
        })
}

/// `lead` days of the month before come first.
fn weeks(calendar: Calendar, month: Date, lead: i8) -> Column {
    let aside = move |side: f64| {
        let side = side * calendar.heading.get() * direction().sign();
        Style::new().translate_x(Value::themed(move |theme| side * look::width(theme)))
    };
    // It also exits when the whole picker does, and then stays where it is.
    let leave = move || aside(if calendar.month.get() == month { 0.0 } else { -1.0 });
    Column::new(Vec::from_iter((0..WEEKS).map(|row| week(calendar, month, 7 * row - lead))))
        .style(look::month())
        .style(family())
        .enter(Enter::from_fn(move || aside(1.0)))
        .exit(Exit::from_fn(leave))
}

/// The seven days that start `offset` days after the first of `month`.
fn week(calendar: Calendar, month: Date, offset: i8) -> Element {
    let (choice, length) = (calendar.choice, month.days_in_month());
    let cell = |place: i8| match month.checked_add(place.days()).ok() {
        Some(date) if (0..length).contains(&place) => day(calendar, date).into_element(),
        // An empty cell keeps the days under their weekdays, for screen readers too.
        outside => {
            let faded = |date| number(calendar, date).color(disabled_content()).disabled(true).decorative();
            let faded = outside.filter(|_| calendar.kind == Kind::Docked).map(faded);
            Element::new().children(faded).style(look::slot()).role(AccessRole::GridCell)
        }
    };
    let cells = Vec::from_iter((offset..offset + 7).map(cell));
    let week = Element::new().children(cells).style(look::week());
    if offset >= length {
        return week.decorative();
    }
    let week = week.role(AccessRole::Row);
    if !choice.is_range {
        return week;
    }
    // Both ends stay inside the week, so a band grows from its start and is nothing outside its range.
    let (first, last) = (f64::from((-offset).max(0)), f64::from((length - offset).min(7)));
    let column = move |date: Date| {
        let days = month.duration_until(date).as_hours() as f64 / 24.0;
        (days - f64::from(offset) + 0.5).clamp(first, last)
    };
    let band = memo(move || reach(calendar).map_or([first; 2], |ends| ends.map(column)));
    week.set(BAND[0], move || band.get()[0]).set(BAND[1], move || band.get()[1]).attach(Band)
}

/// The range, or as far as it would go if the day that is pointed at were pressed.
fn reach(calendar: Calendar) -> Option<[Date; 2]> {
    let [start, end] = calendar.choice.ends.get();
    let start = start.filter(|_| calendar.choice.is_range)?;
    let pointed = || calendar.pointed.get().filter(|day| calendar.choice.limits.check(*day).is_ok());
    Some([start, end.or_else(pointed).map_or(start, |end| end.max(start))])
}

/// Fixed text, since a day may first slide into sight when its month is leaving and runs no closure.
fn number(calendar: Calendar, date: Date) -> Text {
    Text::new(untrack(|| calendar.choice.locale.with(|it| it.locale.number(date.day(), 1))))
}

fn day(calendar: Calendar, date: Date) -> Text {
    let (choice, limits) = (calendar.choice, calendar.choice.limits);
    let state = memo(move || {
        let mark = match reach(calendar) {
            _ if choice.ends.get().contains(&Some(date)) => Mark::Chosen,
            Some([_, end]) if end == date => Mark::Pointed,
            Some([start, end]) if (start..end).contains(&date) => Mark::InRange,
            _ => Mark::None,
        };
        (mark, Today(limits.today.get() == date), Available(limits.check(date).is_ok()))
    });
    let name = move || {
        let (name, [start, end]) = (choice.locale.with(|it| it.full(date)), choice.ends.get());
        let notes = [
            (Word::TodayIs, limits.today.get() == date),
            (Word::EndDateIs, end == Some(date)),
            (Word::StartDateIs, choice.is_range && start == Some(date)),
        ];
        notes.into_iter().filter(|(_, holds)| *holds).fold(name, |name, (word, _)| word.with(&[&name]))
    };
    let press = move || {
        calendar.go_to(date);
        limits.check(date).map(|date| choice.press(date)).is_ok()
    };
    // A day that is not available keeps its place among the keys, so that it can be heard.
    let day = Ink::on(number(calendar, date))
        .style(move || look::day().pick(state.get()))
        .style(DatePicker::DAY_STYLE)
        .attach(Pointing { calendar, date });
    let day = match untrack(|| calendar.ending.get()).filter(|_| !choice.is_range) {
        Some(ending) => day.on_key(Key::Enter, move || {
            if press() {
                ending.confirm();
            }
        }),
        None => day,
    };
    day.on_press(move || _ = press())
        .tab_stop(move || calendar.cursor.get() == date)
        .disabled(move || limits.clamp(date) != date)
        .label(name)
        .describe(move |node| {
            let ((mark, Today(is_today), Available(is_available)), [_, end]) =
                (state.get(), choice.ends.get());
            node.set_role(AccessRole::GridCell);
            node.set_selected(mark == Mark::Chosen || (mark == Mark::InRange && end.is_some()));
            if is_today {
                node.set_aria_current(AriaCurrent::Date);
            }
            if !is_available {
                node.set_disabled();
            }
        })
}

/// Notes which day is under the mouse, and which has the focus.
struct Pointing {
    calendar: Calendar,
    date: Date,
}

impl Widget for Pointing {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Self { calendar, date } = *self;
        match event {
            Event::Hover(at) if at.is_some() != (calendar.pointed.try_get().flatten() == Some(date)) => {
                let day = at.map(|_| date);
                cx.defer(move || calendar.pointed.set(day));
            }
            // A screen reader can focus any day.
            Event::FocusGained => cx.defer(move || calendar.go_to(date)),
            _ => {}
        }
    }
}

/// Draws a week's share of a range, under its days.
struct Band;

impl Widget for Band {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let [start, end] = BAND.map(|edge| cx.get(edge) * cx.size().width / 7.0);
        let inset = (cx.size().height - look::circle(cx.theme())) / 2.0;
        if end > start {
            let band = Rect::new(start, inset, end, cx.size().height - inset);
            canvas.fill(cx.grid().rect(cx.mirror().transform_rect_bbox(band)), cx.get(BAND_COLOR));
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// The keys of the WAI-ARIA date grid.
struct Keys(Calendar);

impl Keys {
    fn target(&self, press: KeyPress, is_rtl: bool) -> Option<Date> {
        let (calendar, from) = (self.0, self.0.cursor.get());
        let column = from.weekday().since(calendar.choice.locale.with(|it| it.first_weekday));
        let period = if press.modifiers.contains(Modifiers::SHIFT) { Period::Year } else { Period::Month };
        let days = match press.key {
            Key::PageUp => return Some(calendar.beside(period, -1)),
            Key::PageDown => return Some(calendar.beside(period, 1)),
            Key::Left | Key::Right if (press.key == Key::Right) != is_rtl => 1,
            Key::Left | Key::Right => -1,
            Key::Up => -7,
            Key::Down => 7,
            Key::Home => -column,
            Key::End => 6 - column,
            _ => return None,
        };
        Some(from.saturating_add(days.days()))
    }
}

impl Widget for Keys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Event::KeyDown(press) = *event else { return };
        let (keys, is_rtl) = (Self(self.0), cx.direction().is_rtl());
        if press.modifiers.is_shortcut() || keys.target(press, is_rtl).is_none() {
            return;
        }
        cx.handle();
        // Keys can come faster than frames, so each sets out from where the one before has led.
        cx.defer(move || {
            let calendar = keys.0;
            keys.target(press, is_rtl).into_iter().for_each(|day| calendar.go_to(day));
            calendar.pointed.set(Some(calendar.cursor.get()));
            calendar.days.focus();
        });
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
