//! Checkboxes, radio groups and data tables, given what no app should give.

use std::collections::HashSet;

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Chance, assert_partial_equals_full, hostile};

#[test]
fn checkboxes_and_radio_buttons_take_any_text() {
    hostile::text(|text| Checkbox::new(false).text(text));
    hostile::text(|text| RadioGroup::new(0, [RadioButton::from((0, text)), RadioButton::new(1).text(text)]));
}

#[test]
fn a_radio_group_may_be_empty_or_hold_values_that_equal_nothing() {
    hostile::survives("no options", || RadioGroup::new(0, Vec::<RadioButton<i32>>::new()));
    hostile::numbers(|number| RadioGroup::new(number, [(number, "One"), (number, "Two")]));
}

#[test]
fn a_table_takes_any_widths_heights_and_numbers() {
    hostile::numbers(|number| {
        let rows = signal(Vec::from_iter(hostile::NUMBERS.repeat(5).into_iter().enumerate()));
        let column = || TableColumn::number("Number", |row: &(usize, f64)| row.1);
        DataTable::new(rows, |row| row.0)
            .column(column().width(number))
            .column(column().flexible(number, number))
            .column(column().flexible(50, number))
            .row_height(number)
            .sort(Some(TableSort::descending(0)))
            .selection(HashSet::new())
    });
    hostile::numbers(|width| VirtualList::new(9, |_| Text::new("Row")).min_row_width(width));
}

#[test]
fn a_table_takes_any_index_and_may_have_no_columns() {
    hostile::counts(|index| {
        let scroll = ScrollHandle::new();
        scroll.focus_item(index, index);
        DataTable::new(signal(vec![0, 0, 1]), |row| *row)
            .sort(Some(TableSort::ascending(index)))
            .single_selection(Some(index))
            .handle(scroll)
    });
    hostile::survives("nothing", || DataTable::new(signal(vec![1, 2]), |row| *row));
}

#[test]
fn a_table_takes_any_text() {
    hostile::text(|text| {
        DataTable::new(signal(vec![text.to_owned()]), String::len)
            .column(TableColumn::text(text, String::clone))
    });
}

#[test]
fn no_input_breaks_a_table_whose_rows_keep_changing() {
    const KEYS: [Key; 11] = [
        Key::Tab,
        Key::Enter,
        Key::Space,
        Key::Escape,
        Key::Left,
        Key::Right,
        Key::Up,
        Key::Down,
        Key::Home,
        Key::End,
        Key::PageDown,
    ];
    for (seed, direction) in [(1, Direction::LeftToRight), (2, Direction::RightToLeft)] {
        let (mut chance, rows) = (Chance::new(seed), signal(Vec::from_iter(0..60)));
        let remove = move |row: Memo<usize>| {
            Button::text("Remove").on_press(move || {
                let row = row.get();
                rows.update(|rows| rows.retain(|it| *it != row));
            })
        };
        let table = DataTable::new(rows, |row| *row)
            .column(TableColumn::text("Name", usize::to_string))
            .column(TableColumn::number("Rest", |row: &usize| row % 7).view(remove))
            .selection(HashSet::new());
        let mut ui = Harness::setup().size(280, 240).scale(1.25).direction(direction).start(|| table);
        ui.picture();
        for event in 0..400 {
            let at = (chance.between(0.0, 280.0), chance.between(0.0, 240.0));
            let held = chance.pick(&[Modifiers::NONE, Modifiers::NONE, Modifiers::SHIFT, Modifiers::COMMAND]);
            match chance.below(12) {
                0..=4 => ui.press_key(chance.pick(&KEYS).with(held)),
                5 | 6 => ui.click_at(at),
                7 => ui.drag((at.0, 30.0), (at.1, 30.0)),
                8 => ui.wheel((at.0 - 140.0, 3.0 * at.1 - 360.0)),
                9 => ui.hold_modifiers(held),
                10 => rows.update(|rows| rows.retain(|_| chance.below(3) > 0)),
                _ => rows.set((0..chance.below(80)).map(|_| chance.below(90)).collect()),
            }
            ui.skip(ms(chance.pick(&[0, 16, 100])));
            if event % 8 == 0 {
                ui.assert_sound();
                assert_partial_equals_full(&mut ui);
            }
        }
        ui.settle();
    }
}
