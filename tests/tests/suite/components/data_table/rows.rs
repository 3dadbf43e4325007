//! Order, changes to the data, and what screen readers are told.

use sprezza::accesskit::{Action, SortDirection};
use sprezza::prelude::*;
use sprezza_tests::Log;

use super::*;

#[test]
fn a_header_sorts_up_and_then_down_and_says_so() {
    let log = Log::new();
    let mut ui = window(table(fruit()).on_sort(move |sort| log.push(sort)));
    assert_eq!(ui.get(HEADER, "Name").click().node().sort_direction(), Some(SortDirection::Ascending));
    assert_eq!(names(&mut ui), ["apple", "Cherry", "Date", "Elder", "Fig"]);
    let node = ui.get(HEADER, "Name").press_key(Key::Enter).node();
    assert_eq!(names(&mut ui), ["Fig", "Elder", "Date", "Cherry", "apple"]);
    assert_eq!(node.sort_direction(), Some(SortDirection::Descending));
    assert_eq!([node.description().unwrap(), &spoken(&mut ui)], ["Sorted by Name, descending"; 2]);
    ui.get(HEADER, "Price").perform(Action::Click);
    assert_eq!(ui.get(HEADER, "Name").node().sort_direction(), None);
    assert_eq!(log.take(), [TableSort::ascending(0), TableSort::descending(0), TableSort::ascending(1)]);
}

#[test]
fn numbers_sort_by_value_and_equal_rows_keep_the_order_of_the_data() {
    let (items, sort) = (fruit(), signal(Some(TableSort::ascending(1))));
    let mut ui = window(table(items).sort(sort));
    assert_eq!(names(&mut ui), ["apple", "Elder", "Fig", "Date", "Cherry"]);
    sort.set(Some(TableSort::descending(1)));
    assert_eq!(names(&mut ui), ["Cherry", "Fig", "Date", "apple", "Elder"]);
    items.update(|items| items[2].price = f64::NAN);
    assert_eq!(names(&mut ui), ["Date", "Cherry", "Fig", "apple", "Elder"]);
    sort.set(Some(TableSort::ascending(9)));
    assert_eq!(names(&mut ui), ["Fig", "apple", "Date", "Cherry", "Elder"]);
}

#[test]
fn a_column_may_sort_by_a_key_of_its_own_or_not_at_all() {
    let by_length = name_column().sort_by_key(|item| item.name.len());
    let mut ui = window(bare(fruit()).column(by_length).column(price_column().sortable(false)));
    ui.get(HEADER, "Name").click();
    assert!(!ui.get(HEADER, "Price").click().node().supports_action(Action::Click));
    assert_eq!(names(&mut ui), ["Fig", "Date", "apple", "Elder", "Cherry"]);
}

#[test]
fn sorting_goes_back_to_the_top_unless_the_app_refuses() {
    for (is_refused, first) in [(false, 0), (true, 500)] {
        let scroll = ScrollHandle::new();
        let table = table(many(1000)).handle(scroll);
        let mut ui = window(if is_refused { table.sort(|| None::<TableSort>) } else { table });
        scroll.jump_to_item(500);
        ui.get(HEADER, "Name").click();
        ui.settle();
        assert_eq!((scroll.visible_items().start, spoken(&mut ui).is_empty()), (first, is_refused));
    }
}

#[test]
fn cells_follow_the_data_and_the_focus_follows_its_row() {
    let items = many(1000);
    let mut ui = window(table(items).sort(Some(TableSort::ascending(1))));
    ui.get(CELL, "Item 2").focus();
    items.update(|items| (items[2].name, items[2].price) = ("Dear".into(), 5000.0));
    assert_eq!(ui.focused().unwrap().node().description(), Some("Name, row 1000 of 1000"));
    assert_eq!(focused(&mut ui), "Dear");
    ui.press_key(Key::Up);
    assert_eq!(focused(&mut ui), "Item 999");
}

#[test]
fn a_view_in_a_cell_follows_its_row_and_may_remove_it() {
    let (items, built) = (fruit(), signal(0));
    let remove = name_column().view(move |item| {
        built.update(|count| *count += 1);
        Button::text(move || item.get().name).on_press(move || {
            let id = item.get().id;
            items.update(|items| items.retain(|it| it.id != id));
        })
    });
    let mut ui = window(bare(items).column(remove).column(price_column()));
    items.update(|items| items[4].name = "Lime".into());
    ui.get(AccessRole::Button, "apple").click();
    ui.settle();
    ui.get(AccessRole::Button, "Lime").click();
    ui.settle();
    assert_eq!((names(&mut ui), built.get()), (["Fig", "Date", "Cherry"].map(String::from).to_vec(), 5));
}

#[test]
fn rows_with_one_key_each_show_their_own_data() {
    let mut ui = window(DataTable::new(fruit(), |_| 0).column(name_column()).column(price_column()));
    assert_eq!(names(&mut ui), ["Fig", "apple", "Date", "Cherry", "Elder"]);
}

#[test]
fn an_empty_table_says_so_and_tab_reaches_what_the_app_puts_there() {
    let items = many(0);
    assert_eq!(window(table(items)).names(AccessRole::Label), ["No rows"]);
    let add = move || items.set(many(1).get());
    let mut ui = window(table(items).empty(move || Button::text("Add").on_press(add)));
    ui.get(HEADER, "Name").press_key(Key::Down).press_key(Key::Tab);
    ui.press_key(Key::Enter);
    ui.settle();
    assert_eq!(names(&mut ui), ["Item 0"]);
    assert!(ui.find(AccessRole::Button, "Add").is_none());
}

#[test]
fn screen_readers_get_a_grid_of_rows_of_cells() {
    let mut ui = window(bare(many(1)).column(name_column().resizable(false)).selection(HashSet::new()));
    let expected = r#"Window "Test"
  Grid "Stock"
    RowGroup "Stock"
      Row ""
        ColumnHeader ""
          CheckBox "Select all"
        ColumnHeader "Name"
      ScrollView ""
        Row ""
          GridCell ""
            CheckBox "Select row"
          GridCell "Item 0"
"#;
    assert_eq!(ui.outline(), expected);
}

#[test]
fn counts_and_indexes_are_those_of_the_whole_table() {
    let scroll = ScrollHandle::new();
    let mut ui = window(table(many(100_000)).selection(HashSet::from([70_000])).handle(scroll));
    let grid = ui.get(AccessRole::Grid, "Stock").node();
    assert_eq!(
        (grid.row_count(), grid.column_count(), grid.is_multiselectable()),
        (Some(100_001), Some(3), true)
    );
    scroll.jump_to_item(70_000);
    let cell = ui.get(CELL, "70000").node();
    assert_eq!((cell.row_index(), cell.column_index()), (Some(70_001), Some(2)));
    assert_eq!(cell.description(), Some("Price, row 70001 of 100000, selected"));
    let rows = [0, 2, 3]
        .map(|place| ui.nth(AccessRole::Row, place).node())
        .map(|it| (it.row_index(), it.is_selected()));
    assert_eq!(rows, [(Some(0), None), (Some(70_001), Some(true)), (Some(70_002), Some(false))]);
    ui.assert_accessible();
}
