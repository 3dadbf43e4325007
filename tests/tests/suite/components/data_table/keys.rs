//! Moving among cells.

use sprezza::event::{KeyPress, Modifiers};
use sprezza::prelude::*;

use super::*;

fn visit<const N: usize>(ui: &mut Harness, keys: [impl Into<KeyPress>; N]) -> [String; N] {
    keys.map(|key| {
        ui.press_key(key);
        focused(ui)
    })
}

#[test]
fn arrows_move_one_cell_and_stop_at_the_edges() {
    for (direction, on, back) in
        [(Direction::LeftToRight, Key::Right, Key::Left), (Direction::RightToLeft, Key::Left, Key::Right)]
    {
        let mut ui = window(table(many(2)).selection(HashSet::new()).direction(direction));
        assert_eq!(
            visit(&mut ui, [Key::Tab, back, Key::Up, on, Key::Down, on, on]),
            ["Select all", "Select all", "Select all", "Name", "Item 0", "0", "0"]
        );
        assert_eq!(
            visit(&mut ui, [Key::Down, Key::Down, Key::Home, Key::End, back, Key::Up, Key::Up]),
            ["1", "1", "Select row", "1", "Item 1", "Item 0", "Name"]
        );
    }
}

#[test]
fn pages_and_ends_reach_rows_that_are_not_built_and_show_them_under_the_header() {
    let mut ui = window(table(many(100_000)));
    ui.get(CELL, "Item 0").focus();
    let end = |key: Key| key.with(Modifiers::COMMAND);
    for (key, name) in [
        (Key::PageDown.into(), "Item 4"),
        (end(Key::End), "99999"),
        (Key::Up.into(), "99998"),
        (end(Key::Home), "Name"),
        (Key::Down.into(), "Item 0"),
        (Key::PageUp.into(), "Item 0"),
    ] {
        ui.press_key(key);
        ui.settle();
        let (bounds, top) = (ui.focused().unwrap().bounds(), if name == "Name" { 1.0 } else { 57.0 });
        assert_eq!(focused(&mut ui), name);
        assert!(bounds.y0 >= top && bounds.y1 <= 369.0, "{name} is at {bounds:?}");
        assert_eq!(ui.get(HEADER, "Name").bounds().y0, 1.0);
    }
}

#[test]
fn the_table_is_one_tab_stop_that_remembers_its_cell_while_that_is_built() {
    let scroll = ScrollHandle::new();
    let table = table(many(1000)).selection(HashSet::new()).handle(scroll);
    let mut ui = window(Column::new((Button::text("Before"), table, Button::text("After"))));
    let (tab, back) = (Key::Tab.into(), Key::Tab.with(Modifiers::SHIFT));
    ui.get(CELL, "Item 1").click();
    assert_eq!(visit(&mut ui, [tab, back, back, tab, tab]), ["After", "Item 1", "Before", "Item 1", "After"]);
    scroll.jump_to_item(500);
    ui.settle();
    assert_eq!(visit(&mut ui, [back]), ["Select all"]);
}

#[test]
fn enter_goes_into_a_cell_that_holds_controls_and_escape_comes_out() {
    let buttons = name_column().view(|_| Row::new((Button::text("Edit"), Button::text("Share"))));
    let mut ui = window(bare(many(2)).column(buttons).column(price_column()));
    ui.get(CELL, "Item 0").focus();
    assert_eq!(
        visit(&mut ui, [Key::Enter, Key::Right, Key::Escape, Key::F(2), Key::Down, Key::Right]),
        ["Edit", "Share", "Item 0", "Edit", "Item 1", "1"]
    );
}

#[test]
fn the_focus_stays_in_the_table_when_its_row_is_removed() {
    let items = many(5);
    let mut ui = window(Column::new((table(items), Button::text("After"))));
    ui.get(CELL, "Item 2").focus();
    items.update(|items| _ = items.remove(2));
    ui.settle();
    assert_eq!(focused(&mut ui), "Item 3");
}
