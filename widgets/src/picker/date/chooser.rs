//! The months or the years, in the days' place.

use jiff::civil::{Date, date};
use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::event::Key;
use sprezza_toolkit::reactive::{memo, untrack};
use sprezza_toolkit::style::{Style, props};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::{Block, Column, Icon, ScrollHandle, Text, VirtualList};
use sprezza_toolkit::{Element, Styled, ViewExt, ViewRef};

use super::calendar::{Calendar, Period};
use super::look::{self, Kind, Today};
use crate::common::{Ink, Selected};
use crate::picker::panel::family;

/// The rows that show above the present one.
const LEAD: usize = 3;

pub(super) fn view(calendar: Calendar, period: Period) -> Column {
    let (shown, [first, last]) = untrack(|| (calendar.month.get(), calendar.choice.limits.span.get()));
    let (count, present) = match period {
        Period::Month => (12, shown.month() as usize - 1),
        Period::Year => ((last.year() - first.year()) as usize + 1, (shown.year() - first.year()) as usize),
    };
    let (columns, spare) = if calendar.kind == Kind::Modal { (3_u16, 8.0) } else { (1, 0.0) };
    let (scrolling, focused) = (ScrollHandle::new(), ViewRef::new());
    scrolling.jump_to_item(present.saturating_sub(LEAD * usize::from(columns)));
    focused.focus();

    let item = move |place: usize| {
        let start = match period {
            Period::Month => date(shown.year(), place as i8 + 1, 1),
            Period::Year => date(first.year() + place as i16, 1, 1),
        };
        let steps = place as i32 - present as i32;
        let option = option(calendar, period, start, steps).tab_stop(steps == 0);
        Element::new().center().children(if steps == 0 { option.reference(focused) } else { option })
    };
    // The twelve months share the days' height.
    let rows = if period == Period::Month && calendar.kind == Kind::Modal { 1.5 } else { 1.0 };
    let list = VirtualList::new(count, item)
        .row_height(move || rows * look::cell(&theme()) + spare)
        .columns(columns)
        .handle(scrolling)
        .label(period.word());
    let line = || Block::new().height(1).background(Role::OutlineVariant);
    let away =
        || Style::new().opacity(0).translate_y(-16).transition_for(props::OPACITY, Motion::FastEffects);
    Column::new((line().hidden(calendar.kind == Kind::Modal), list, line()))
        .on_key(Key::Escape, move || calendar.end_choosing(period))
        .enter(away())
}

/// The month or year that begins at `start`, and is `steps` from the one that shows.
fn option(calendar: Calendar, period: Period, start: Date, steps: i32) -> Element {
    let (kind, locale, limits) = (calendar.kind, calendar.choice.locale, calendar.choice.limits);
    let name = memo(move || {
        locale.with(
            |it| if period == Period::Year { it.locale.number(start.year(), 1) } else { it.month(start) },
        )
    });
    let is_short = period == Period::Month && kind == Kind::Modal;
    let text = move || if is_short { locale.with(|it| it.short_month(start)) } else { name.get() };
    let tick = (kind == Kind::Docked).then(|| Icon::new("check").visible(steps == 0));
    let is_today = move || period.start_of(limits.today.get()) == start;
    Ink::on(Element::new().children((tick, Text::new(text).decorative())))
        .style(move || look::option().pick((kind, Selected(steps == 0), Today(is_today()))))
        .style(family())
        .on_press(move || {
            calendar.go_to(calendar.beside(period, steps));
            calendar.end_choosing(period);
        })
        .disabled(move || period.start_of(limits.clamp(start)) != start)
        .label(name)
        .describe(move |node| node.set_toggled((steps == 0).into()))
}
