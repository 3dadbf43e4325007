//! Rows that follow plain items.

use std::cell::Cell;
use std::rc::Rc;

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Chance, Log};

const LABEL: AccessRole = AccessRole::Label;

#[derive(Clone, Debug, PartialEq)]
struct Stock {
    id: usize,
    price: usize,
    is_held: bool,
}

type Stocks = Signal<Vec<Stock>>;
type Read = Rc<dyn Fn() -> Stock>;
type Row = Rc<dyn Fn(Read) -> Element>;

fn stocks(ids: impl IntoIterator<Item = usize>, price: usize) -> Vec<Stock> {
    ids.into_iter().map(|id| Stock { id, price, is_held: false }).collect()
}

fn quote(stock: &Stock) -> String {
    format!("{}: {}", stock.id, stock.price)
}

fn id(stock: &Stock) -> usize {
    stock.id
}

const LISTS: [fn(Stocks, Row) -> Element; 6] = [
    |all, row| ReorderList::each(all, id, move |it| row(Rc::new(move || it.get()))).into_element(),
    |all, row| ReorderList::each_mut(all, id, move |it| row(Rc::new(move || it.get()))).into_element(),
    |all, row| {
        Column::new(For::each(move || all.get(), id, move |it| row(Rc::new(move || it.get())))).into_element()
    },
    |all, row| Column::new(For::each_mut(all, id, move |it| row(Rc::new(move || it.get())))).into_element(),
    |all, row| {
        VirtualList::each(all, id, move |it| row(Rc::new(move || it.get()))).row_height(10).into_element()
    },
    |all, row| {
        VirtualList::each_mut(all, id, move |it| row(Rc::new(move || it.get()))).row_height(10).into_element()
    },
];

fn text(read: Read) -> Element {
    Column::new(Text::new(move || quote(&read()))).exit(Exit::FADE).into_element()
}

#[test]
fn a_row_is_built_once_and_woken_only_when_its_own_item_differs() {
    for list in LISTS {
        let (all, built, woken) = (signal(stocks(0..3, 1)), Log::new(), Log::new());
        let row = move |read: Read| {
            built.push(read().id);
            let again = read.clone();
            effect(move || woken.push(again().id));
            text(read)
        };
        let mut ui = Harness::new(|| list(all, Rc::new(row)));
        woken.take();
        all.update(|all| {
            all[0].price = 5;
            all.reverse();
        });
        assert_eq!(ui.names(LABEL), ["2: 1", "1: 1", "0: 5"]);
        assert_eq!((built.take(), woken.take()), (vec![0, 1, 2], vec![0]));
    }
}

#[test]
fn a_list_that_is_replaced_each_second_shows_the_new_items_and_leaks_nothing() {
    for list in LISTS {
        let (all, mut chance) = (signal(stocks(0..40, 0)), Chance::new(1));
        let mut ui = Harness::new(|| list(all, Rc::new(text)));
        let before = ui.census();
        for second in 1..=30 {
            let mut ids = Vec::from_iter(second * 3..second * 3 + 40);
            chance.shuffle(&mut ids);
            all.set(stocks(ids, second));
            ui.advance(ms(1000));
            assert_eq!(ui.names(LABEL), all.with(|all| Vec::from_iter(all.iter().map(quote))));
        }
        all.set(stocks(0..40, 0));
        ui.settle();
        assert_eq!(ui.census(), before);
    }
}

#[test]
fn a_row_whose_item_has_gone_keeps_its_last_value() {
    for list in LISTS {
        let (all, readers) = (signal(stocks(0..2, 1)), Log::new());
        let row = move |read: Read| {
            readers.push(read.clone());
            text(read)
        };
        let mut ui = Harness::new(|| list(all, Rc::new(row)));
        all.set(stocks(0..2, 2));
        ui.frame();
        all.set(stocks(1..2, 3));
        assert_eq!(Vec::from_iter(readers.take().iter().map(|read| quote(&read()))), ["0: 2", "1: 3"]);
    }
}

#[test]
fn a_control_in_a_row_writes_to_its_own_item_wherever_that_has_moved() {
    fn row(stock: Signal<Stock>) -> Checkbox {
        Checkbox::new(stock.field(|it| &mut it.is_held)).text(move || stock.get().id.to_string())
    }
    let lists: [fn(Stocks) -> Element; 3] = [
        |all| ReorderList::each_mut(all, id, row).into_element(),
        |all| Column::new(For::each_mut(all, id, row)).into_element(),
        |all| VirtualList::each_mut(all, id, row).into_element(),
    ];
    for list in lists {
        let all = signal(stocks(0..5, 1));
        let mut ui = Harness::new(|| list(all));
        all.update(|all| all.rotate_left(2));
        ui.settle();
        ui.get(AccessRole::CheckBox, "1").click();
        assert_eq!(all.with(|all| all.iter().position(|it| it.is_held)), Some(4));
        assert!(ui.get(AccessRole::CheckBox, "1").is_on());
    }
}

#[test]
fn a_write_is_read_back_at_once_and_one_to_an_item_that_has_gone_changes_no_other() {
    let (all, rows) = (signal(stocks(0..2, 1)), Log::new());
    let row = move |stock| {
        rows.push(stock);
        Block::new()
    };
    let _ui = Harness::new(|| Column::new(For::each_mut(all, id, row)));
    let first: Signal<Stock> = rows.take()[0];
    first.update(|it| it.price = 2);
    assert_eq!((first.get().price, all.get()[0].price), (2, 2));
    all.update(|all| _ = all.remove(0));
    first.update(|it| it.price = 3);
    assert_eq!(all.get(), stocks(1..2, 1));
}

/// How many keys are read to show `change`.
fn keys_read(count: usize, is_virtual: bool, change: fn(&mut Vec<Stock>)) -> usize {
    let (all, read) = (signal(stocks(1..=count, 1)), Rc::new(Cell::new(0)));
    let counter = read.clone();
    let key = move |stock: &Stock| {
        counter.set(counter.get() + 1);
        stock.id
    };
    let row = |stock: Memo<Stock>| Block::new().height(20).width(move || stock.get().price as f64);
    let mut ui = Harness::new(|| match is_virtual {
        true => VirtualList::each(all, key, row).into_element(),
        false => Column::new(For::each(all, key, row)).into_element(),
    });
    read.set(0);
    all.update(change);
    ui.settle();
    read.get()
}

#[test]
fn reversing_ten_times_the_rows_reads_ten_times_the_keys() {
    let [few, many] = [200, 2000].map(|count| keys_read(count, false, |all| all.reverse()));
    assert!(many <= 12 * few, "{few} and {many}");
}

#[test]
fn a_virtual_list_reads_no_more_keys_for_being_long() {
    let [few, many] = [1000, 100_000].map(|count| keys_read(count, true, |all| _ = all.remove(3)));
    assert_eq!(few, many);
}
