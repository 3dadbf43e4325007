//! What a table costs.

use sprezza::prelude::*;
use sprezza_tests::{assert_near, assert_partial_equals_full};

use super::*;

#[test]
fn a_frame_costs_the_same_with_a_thousand_rows_as_with_a_hundred_thousand() {
    let cost = |count: usize| {
        let (items, reads) = (many(count), std::rc::Rc::new(std::cell::Cell::new(0)));
        let counter = reads.clone();
        let key = move |item: &Item| {
            counter.set(counter.get() + 1);
            item.id
        };
        let table = DataTable::new(items, key).column(name_column()).column(price_column());
        let mut ui =
            window(table.sort(Some(TableSort::ascending(1))).selection(HashSet::from_iter(0..count)));
        ui.get(CELL, "Item 0").click();
        ui.settle();
        ui.take_work();
        reads.set(0);
        for _ in 0..30 {
            ui.swipe_trackpad((0.0, 170.0));
            ui.skip(ms(16));
        }
        ui.press_key(Key::Down);
        ui.settle();
        let work = ui.take_work();
        assert!(work.shaped > 100 && reads.get() == 0, "{work:?}, and {} keys", reads.get());
        let counts = [work.effects, work.styled, work.laid_out, work.shaped, work.painted, work.described];
        ((counts, ui.census().nodes), work.visited as f64)
    };
    let (small, large) = (cost(1000), cost(100_000));
    assert_eq!(small.0, large.0);
    assert_near(large.1, small.1, small.1 / 100.0);
}

#[test]
fn a_cell_of_text_is_one_node_that_is_shaped_once() {
    let cost = |columns: usize| {
        let table = (0..columns).fold(bare(many(100)), |table, _| table.column(name_column().width(100)));
        let mut ui = window(table);
        ui.move_mouse((20.0, 200.0));
        ui.swipe_trackpad((0.0, 52.0));
        ui.settle();
        let nodes = ui.census().nodes;
        ui.take_work();
        ui.swipe_trackpad((0.0, 52.0));
        let shaped = ui.take_work().shaped;
        ui.resize(502, 370 + 52);
        (ui.census().nodes - nodes, shaped)
    };
    assert_eq!([cost(1), cost(4)], [(3, 1), (6, 4)]);
}

#[test]
fn a_scroll_that_shows_no_new_row_lays_out_and_shapes_nothing() {
    let (mut ui, _) = selectable(many(100_000));
    ui.move_mouse((200.0, 200.0));
    ui.swipe_trackpad((0.0, 4.0));
    ui.settle();
    ui.take_work();
    ui.swipe_trackpad((0.0, 4.0));
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.shaped, work.styled), (0, 0, 0));
    assert!(work.painted <= 2, "cells are moved, and not drawn anew: {work:?}");
}

#[test]
fn selecting_a_row_restyles_only_that_row_and_the_box_for_all() {
    let (mut ui, chosen) = selectable(many(100_000));
    ui.picture();
    ui.take_work();
    chosen.update(|keys| _ = keys.insert(3));
    let work = ui.take_work();
    assert_eq!((work.styled, work.laid_out, work.shaped), (3, 0, 0));
    ui.settle();
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_table_that_has_been_used_leaves_nothing_behind() {
    let (shown, items) = (signal(false), many(1000));
    let mut ui = window(Column::new(Show::when(shown, move || table(items).selection(HashSet::new()))));
    let before = ui.census();
    shown.set(true);
    ui.get(HEADER, "Name").click().click();
    ui.press_key(Key::PageDown);
    ui.press_key(Key::Space);
    ui.advance(ms(50));
    shown.set(false);
    ui.settle();
    assert_eq!(ui.census(), before);
}

#[test]
fn a_leap_to_the_last_cell_builds_none_of_the_rows_on_the_way() {
    let mut ui = window(table(many(100_000)));
    ui.get(CELL, "Item 0").focus();
    ui.take_work();
    ui.press_key(Key::End.with(sprezza::event::Modifiers::COMMAND));
    ui.settle();
    assert_eq!(focused(&mut ui), "99999");
    assert!(ui.take_work().shaped <= 16);
}
