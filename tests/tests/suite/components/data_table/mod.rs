//! Data tables.

mod columns;
mod cost;
mod keys;
mod look;
mod rows;
mod selection;

use std::collections::HashSet;

use sprezza::prelude::*;
use sprezza::testing::Harness;

const CELL: AccessRole = AccessRole::GridCell;
const HEADER: AccessRole = AccessRole::ColumnHeader;
const DIRECTIONS: [(Direction, f64); 2] = [(Direction::LeftToRight, 1.0), (Direction::RightToLeft, -1.0)];

#[derive(Clone, Debug, PartialEq)]
struct Item {
    id: usize,
    name: String,
    price: f64,
}

type Table = DataTable<Item, usize>;

/// Their keys count from 0.
fn fruit() -> Signal<Vec<Item>> {
    let fruit = [("Fig", 30.0), ("apple", 4.0), ("Date", 30.0), ("Cherry", 100.0), ("Elder", 4.0)];
    let item = |(id, (name, price)): (usize, (&str, f64))| Item { id, name: name.into(), price };
    signal(fruit.into_iter().enumerate().map(item).collect())
}

/// "Item 0" and so on, each priced at its key.
fn many(count: usize) -> Signal<Vec<Item>> {
    signal((0..count).map(|id| Item { id, name: format!("Item {id}"), price: id as f64 }).collect())
}

fn name_column() -> TableColumn<Item> {
    TableColumn::text("Name", |item: &Item| item.name.clone())
}

fn price_column() -> TableColumn<Item> {
    TableColumn::number("Price", |item: &Item| item.price)
}

fn bare(items: Signal<Vec<Item>>) -> Table {
    DataTable::new(items, |item| item.id).label("Stock")
}

fn table(items: Signal<Vec<Item>>) -> Table {
    bare(items).column(name_column()).column(price_column())
}

/// A window of 502 × 370, which leaves 500 px inside the border, and room for six rows.
fn window(view: impl View) -> Harness {
    Harness::setup().size(502, 370).start(|| view)
}

fn selectable(items: Signal<Vec<Item>>) -> (Harness, Signal<HashSet<usize>>) {
    let chosen = signal(HashSet::new());
    (window(table(items).selection(chosen)), chosen)
}

fn sorted(keys: Signal<HashSet<usize>>) -> Vec<usize> {
    let mut keys = Vec::from_iter(keys.get());
    keys.sort_unstable();
    keys
}

/// The first column of a table that has two.
fn names(ui: &mut Harness) -> Vec<String> {
    ui.names(CELL).into_iter().filter(|name| !name.is_empty()).step_by(2).collect()
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|it| it.name()).unwrap_or_default()
}

/// The last announcement.
fn spoken(ui: &mut Harness) -> String {
    ui.names(AccessRole::Status).concat()
}
