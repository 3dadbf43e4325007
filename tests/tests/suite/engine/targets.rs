//! A mouse hits what is drawn under it, and a finger what it is near.

use std::collections::HashSet;

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, block};

fn tap(ui: &mut Harness, at: (f64, f64)) {
    ui.touch_down(0, at);
    ui.touch_up(0, at);
}

#[test]
fn an_enlarged_target_is_for_a_mouse_only_where_nothing_else_can_be_pressed() {
    let log = Log::new();
    let button = move || block("button").size(20).margin(40).on_press(move || log.push("button"));
    let card = move || block("card").size(100).on_press(move || log.push("card"));
    let views = [
        (Column::new(button()).into_element(), ["button", "button"]),
        (Scroll::new(Column::new(button())).into_element(), ["button", "button"]),
        (Card::filled(button()).on_press(move || log.push("card")).into_element(), ["card", "button"]),
        (Stack::new((card(), button())).into_element(), ["card", "card"]),
    ];
    for (view, expected) in views {
        let mut ui = Harness::new(|| view);
        ui.click_at((50.0, 35.0));
        tap(&mut ui, (50.0, 35.0));
        assert_eq!(log.take(), expected);
    }
}

#[test]
fn text_beside_a_small_button_can_be_selected_to_its_edge() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        Column::new((
            Text::new("Some words").selectable(),
            block("b").size(20).on_press(move || log.push(())),
        ))
    });
    let text = ui.get(AccessRole::Label, "Some words").bounds();
    ui.click_at((10.0, text.y1 - 2.0));
    assert!(log.take().is_empty());
}

#[test]
fn a_round_corner_lets_the_mouse_through() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        let round = block("round").size(100).corner(Corner::Full).on_press(move || log.push("round"));
        Stack::new((block("under").on_press(move || log.push("under")), round))
    });
    [(5.0, 5.0), (30.0, 30.0), (95.0, 95.0)].into_iter().for_each(|at| ui.click_at(at));
    assert_eq!(log.take(), ["under", "round", "round"]);
}

#[test]
fn in_low_rows_every_pixel_of_a_mark_belongs_to_its_own_row() {
    let rows: [fn(Signal<bool>) -> Element; 5] = [
        |on| Row::new(Checkbox::new(on)).height(24).align(Align::Center).into_element(),
        |on| Row::new(Checkbox::new(on).text("Row")).height(24).align(Align::Center).into_element(),
        |on| Checkbox::new(on).margin_y(-8).into_element(),
        |on| Checkbox::new(on).text("Row").min_height(24).height(24).into_element(),
        |on| {
            Row::new(IconButton::standard(icons::HEART).selected(on))
                .height(24)
                .align(Align::Center)
                .into_element()
        },
    ];
    for (kind, row) in rows.into_iter().enumerate() {
        for y in [49.0, 60.0, 71.0] {
            let states = [(); 5].map(|()| signal(false));
            let mut ui = Harness::new(|| Column::new(states.map(row)));
            ui.click_at((20.0, y));
            assert_eq!(states.map(Signal::get), [false, false, true, false, false], "row {kind} at {y}");
        }
    }
}

#[test]
fn a_click_in_a_dense_table_selects_the_row_that_it_is_in() {
    for (height, below_top) in [(24.0, 2.0), (24.0, 18.0), (24.0, 22.0), (32.0, 30.0)] {
        let chosen = signal(HashSet::new());
        let table = DataTable::new(signal(Vec::from_iter(0..20)), |n| *n)
            .column(TableColumn::number("N", |n: &i32| *n));
        let mut ui = Harness::new(|| table.selection(chosen).row_height(height));
        let row = ui.nth(AccessRole::Row, 6).bounds();
        ui.click_at((28.0, row.y0 + below_top));
        assert_eq!(chosen.get(), [5].into(), "{below_top} px into a row of {height}");
    }
}
