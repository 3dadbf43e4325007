//! List boxes.

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use super::{ITEM, OPTION, alone, visits};

const FRUIT: [&str; 4] = ["Apple", "Pear", "Plum", "Quince"];

fn fruit() -> [ListItem; 4] {
    FRUIT.map(|name| ListItem::new(name).value(name).leading_mark())
}

fn selected(ui: &mut Harness) -> Vec<String> {
    let mut names = ui.names(OPTION);
    names.retain(|name| ui.get(OPTION, name).node().is_selected().unwrap());
    names
}

#[test]
fn one_item_is_chosen_and_pressing_it_again_keeps_it() {
    let (chosen, log) = (signal("Pear"), Log::new());
    let mut ui = alone(ListBox::single(chosen, fruit()).on_change(move |name| log.push(name)).label("Fruit"));
    assert!(!ui.get(AccessRole::ListBox, "Fruit").node().is_multiselectable());
    ui.get(OPTION, "Plum").click().click();
    assert_eq!(log.take(), ["Plum"]);
    assert_eq!(selected(&mut ui), ["Plum"]);
    chosen.set("Apple");
    assert_eq!(selected(&mut ui), ["Apple"]);
}

#[test]
fn several_are_chosen_and_unchosen() {
    let chosen = signal(vec!["Plum"]);
    let mut ui = alone(ListBox::multiple(chosen, fruit()).label("Fruit"));
    assert!(ui.get(AccessRole::ListBox, "Fruit").node().is_multiselectable());
    ui.get(OPTION, "Apple").tap();
    assert_eq!(chosen.get(), ["Plum", "Apple"]);
    ui.get(OPTION, "Plum").press_key(Key::Space);
    assert_eq!(selected(&mut ui), ["Apple"]);
}

#[test]
fn an_app_that_owns_the_choice_only_hears_of_requests() {
    let log = Log::new();
    let mut ui = alone(ListBox::single(|| "Pear", fruit()).on_change(move |name| log.push(name)));
    ui.get(OPTION, "Plum").click();
    assert_eq!(log.take(), ["Plum"]);
    assert_eq!(selected(&mut ui), ["Pear"]);
}

#[test]
fn it_is_one_tab_stop_at_the_chosen_item_and_keys_move_without_choosing() {
    let mut ui = alone(Column::new((ListBox::single(signal("Pear"), fruit()), Button::text("After"))));
    assert_eq!(
        visits(&mut ui, [Key::Tab, Key::Down, Key::End, Key::Home, Key::Char('q'), Key::Tab, Key::Tab]),
        ["Pear", "Plum", "Quince", "Apple", "Quince", "After", "Pear"]
    );
    assert_eq!(selected(&mut ui), ["Pear"]);
}

#[test]
fn tab_comes_to_the_first_item_if_no_enabled_one_is_chosen() {
    for chosen in ["none", "Apple"] {
        let items = FRUIT.map(|name| ListItem::new(name).value(name).disabled(name == "Apple"));
        assert_eq!(visits(&mut alone(ListBox::single(signal(chosen), items)), [Key::Tab]), ["Pear"]);
    }
}

#[test]
fn shift_and_an_arrow_add_the_items_that_they_pass() {
    let mut ui = alone(ListBox::multiple(Vec::<&str>::new(), fruit()));
    ui.get(OPTION, "Apple").press_key(Key::Down.with(Modifiers::SHIFT));
    assert_eq!(visits(&mut ui, [Key::Down]), ["Plum"]);
    assert_eq!(selected(&mut ui), ["Apple", "Pear"]);
}

#[test]
fn shift_and_an_arrow_stop_at_the_ends() {
    let mut ui = alone(ListBox::multiple(Vec::<&str>::new(), fruit()));
    ui.get(OPTION, "Apple").press_key(Key::Up.with(Modifiers::SHIFT));
    assert_eq!(selected(&mut ui), ["Apple"]);
}

#[test]
fn rows_that_come_later_join_it_and_leave_nothing_behind() {
    let names = signal(Vec::<&str>::new());
    let mut ui = alone(ListBox::single(
        signal("Pear"),
        For::keyed(names, |name| *name, |name| ListItem::new(name).value(name)),
    ));
    let empty = ui.census();
    names.set(FRUIT.to_vec());
    assert_eq!(selected(&mut ui), ["Pear"]);
    names.set(Vec::new());
    ui.settle();
    assert_eq!(ui.census(), empty);
}

#[test]
fn a_virtual_list_is_one_list_box_whose_keys_reach_every_item() {
    let chosen = signal(vec![1_usize]);
    let items = VirtualList::new(100_000, |index| ListItem::new(index.to_string()).value(index));
    let mut ui = alone(Column::new((ListBox::multiple(chosen, items).height(200), Button::text("After"))));
    assert!(ui.names(AccessRole::List).is_empty() && ui.names(ITEM).is_empty());
    assert_eq!(ui.nth(AccessRole::ListBox, 0).node().size_of_set(), Some(100_000));
    assert_eq!(
        visits(&mut ui, [Key::Tab, Key::End, Key::Down, Key::Space]),
        ["1", "99999", "99999", "99999"]
    );
    ui.press_key(Key::Up.with(Modifiers::SHIFT));
    ui.settle();
    assert_eq!(chosen.get(), [1, 99_999, 99_998]);
    assert_eq!(visits(&mut ui, [Key::Home, Key::Tab]), ["0", "After"]);
    assert_eq!(selected(&mut ui), ["1"]);
}

#[test]
fn a_value_of_another_type_is_no_option() {
    let mut ui = alone(ListBox::single(signal("Pear"), ListItem::new("Seven").value(7)));
    assert_eq!(ui.names(ITEM), ["Seven"]);
}
