//! Lays out the title, the time, and the dial or the fields.

use jiff::civil::Time;
use sprezza_toolkit::ambient::{Direction, theme, window_size};
use sprezza_toolkit::event::Key;
use sprezza_toolkit::reactive::{Bind, Model, memo};
use sprezza_toolkit::style::{Align, Flow, Justify, Length, Style};
use sprezza_toolkit::theme::{Corner, Font, Role};
use sprezza_toolkit::views::{Column, Roving, Row, Show, Spacer, Swap, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::clock::{Clock, Unit};
use super::dial;
use super::fields::Field;
use super::look::{self, BOX, BOX_HEIGHT, FIELD_HEIGHT, PADDING, SEPARATOR, WIDE_BOX};
use crate::common::{Ink, Selected};
use crate::icons;
use crate::picker::panel::{Ending, Panel, family, scrolling_over};

/// The height of the dialog with the dial under the time, and its width with the dial beside it.
const TALL: f64 = 540.0;
const WIDE: f64 = 588.0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Layout {
    DialBelow,
    DialBeside,
    Typed,
}

pub(super) fn show(
    panel: Panel,
    state: Model<Time>,
    is_24: Bind<Option<bool>>,
    horizontal: Option<Bind<bool>>,
) -> Element {
    panel.show(state, move |panel, state, ending| {
        let (clock, is_typed, horizontal) =
            (Clock::new(state, is_24.clone()), panel.is_typed(), horizontal.clone());
        let fields = [Unit::Hour, Unit::Minute].map(|unit| Field::new(clock, unit, panel.assigned.clone()));
        let is_ready = memo(move || !is_typed.get() || fields.into_iter().all(Field::is_valid));
        let is_modal = ending.is_some();
        let is_low = move || {
            is_modal
                && window_size().height < TALL * theme().options().text_scale().sqrt()
                && window_size().width >= WIDE
        };
        let layout = move || match horizontal.as_ref().map_or_else(is_low, Bind::get) {
            _ if is_typed.get() => Layout::Typed,
            true => Layout::DialBeside,
            false => Layout::DialBelow,
        };
        let confirmed = ending.clone();
        let confirm = move || confirmed.iter().filter(|_| is_ready.get()).for_each(Ending::confirm);
        let entrance = panel.entrance();
        let content = Swap::keyed(layout, move |layout| {
            let view = match layout {
                Layout::Typed => typed(clock, fields, is_modal, confirm.clone()),
                _ => dialled(clock, layout, is_modal, confirm.clone()),
            };
            view.enter(entrance.clone())
        });
        let title = Text::new(panel.title.clone())
            .font(Font::LabelMedium)
            .style(family())
            .color(Role::OnSurfaceVariant);
        let body =
            Column::new((title.width(0).min_width(Length::FILL).margin_bottom(20).decorative(), content))
                .padding(PADDING)
                .padding_bottom(8);
        let switch = panel.switch(icons::KEYBOARD_OUTLINE, icons::CLOCK_OUTLINE, Word::SwitchToClock);
        match ending {
            Some(ending) => {
                scrolling_over(ending.buttons((switch, Spacer::new()), is_ready).padding_bottom(20), body)
            }
            None => Element::new().children((body, Row::new(switch).padding_x(12).padding_bottom(12))),
        }
        .width(Length::Fit)
        .max_width(Length::FILL)
    })
}

fn dialled(clock: Clock, layout: Layout, takes_focus: bool, confirm: impl Fn() + 'static) -> Column {
    let is_beside = layout == Layout::DialBeside;
    let selector = |unit: Unit| {
        let width = move || if clock.is_24() && !is_beside { WIDE_BOX } else { BOX };
        let look = move || look::selector().pick((Selected(clock.unit.get() == unit),));
        let text = Ink::on(Text::new(move || clock.digits(unit))).style(look).style(family()).width(width);
        radio(text, move || clock.unit.get() == unit, move || clock.unit.set(unit))
            .label(unit.word())
            .describe(move |node| node.set_description(clock.digits(unit)))
    };
    let numbers = numbers(clock, [Unit::Hour, Unit::Minute].map(selector), BOX_HEIGHT)
        .attach(Roving::both().press_on_arrival())
        .role(AccessRole::RadioGroup)
        .label(move || clock.locale.with(|it| it.write(clock.time.get())));
    let other = move || if clock.unit.get() == Unit::Hour { Unit::Minute } else { Unit::Hour };
    let dial =
        dial::view(clock).on_key(Key::Space, move || clock.unit.set(other())).on_key(Key::Enter, move || {
            if other() == Unit::Minute { clock.unit.set(Unit::Minute) } else { confirm() }
        });
    let content =
        Column::new((with_period(clock, numbers, layout), if takes_focus { dial.autofocus() } else { dial }));
    content.flow(if is_beside { Flow::Row } else { Flow::Column }).align(Align::Center).gap_y(36).gap_x(52)
}

fn typed(
    clock: Clock,
    [hour, minute]: [Field; 2],
    is_modal: bool,
    confirm: impl Fn() + Clone + 'static,
) -> Column {
    let confirm = is_modal.then_some(confirm);
    let numbers =
        numbers(clock, [hour.view(Some(minute), confirm.clone()), minute.view(None, confirm)], FIELD_HEIGHT);
    let numbers = if is_modal { numbers.autofocus() } else { numbers };
    Column::new((with_period(clock, numbers, Layout::Typed), hour.message(), minute.message()))
}

/// The hour is on the left in every language.
fn numbers(clock: Clock, [hour, minute]: [impl View; 2], height: f64) -> Row {
    let separator = Text::new(move || clock.locale.with(|it| it.separator.to_string()));
    let separator =
        separator.style(look::separator()).style(family()).height(height).padding_bottom(6).decorative();
    Row::new((hour, separator, minute)).align(Align::Start).direction(Direction::LeftToRight)
}

fn with_period(clock: Clock, numbers: Row, layout: Layout) -> Row {
    let period = |is_first: bool| {
        let is_here = move || {
            clock
                .locale
                .with(|it| !it.is_24 && is_first == (it.period_comes_first && layout != Layout::DialBeside))
        };
        Show::when(is_here, move || periods(clock, layout))
    };
    let row = Row::new((period(true), numbers, period(false))).align(Align::Start).gap(12);
    match layout {
        Layout::DialBeside => row.flow(Flow::Column).gap(16),
        _ => row.wrap(true).justify(Justify::Center),
    }
}

/// AM and PM, which share the line between them.
fn periods(clock: Clock, layout: Layout) -> Column {
    let is_row = layout == Layout::DialBeside;
    let half = |is_pm: bool| {
        let shape = match (is_row, is_pm) {
            (false, false) => Style::new().corner_top(Corner::Small),
            (false, true) => Style::new().corner_bottom(Corner::Small).margin_top(-1),
            (true, false) => Style::new().corner_start(Corner::Small),
            (true, true) => Style::new().corner_end(Corner::Small).margin_start(-1),
        };
        let is_selected = move || clock.is_pm() == is_pm;
        let name = Text::new(move || clock.locale.with(|it| it.periods[usize::from(is_pm)].clone()));
        let name = Ink::on(name)
            .style(move || look::period().pick((Selected(is_selected()),)))
            .style(shape)
            .style(family());
        let choose = move || clock.set(Unit::Hour, clock.get(Unit::Hour) % 12 + 12 * i8::from(is_pm));
        radio(if is_row { name.width(0) } else { name }, is_selected, choose)
    };
    let size = match layout {
        Layout::DialBelow => Style::new().height(BOX_HEIGHT),
        Layout::DialBeside => {
            Style::new().flow(Flow::Row).align(Align::Stretch).width(2.0 * BOX + SEPARATOR).height(38)
        }
        Layout::Typed => Style::new().height(FIELD_HEIGHT),
    };
    Column::new([false, true].map(half))
        .style(size)
        .attach(Roving::both().press_on_arrival())
        .role(AccessRole::RadioGroup)
        .label(Word::DayPeriod)
}

fn radio(text: Text, is_selected: impl Fn() -> bool + Copy + 'static, choose: impl Fn() + 'static) -> Text {
    // Its focus ring goes over its neighbour.
    text.z_index(move || f64::from(is_selected()))
        .on_press(choose)
        .tab_stop(is_selected)
        .role(AccessRole::RadioButton)
        .describe(move |node| node.set_toggled(is_selected().into()))
}
