//! Lists.

mod choosing;
mod expanding;
mod look;

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

const BUTTON: AccessRole = AccessRole::Button;
const ITEM: AccessRole = AccessRole::ListItem;
const OPTION: AccessRole = AccessRole::ListBoxOption;

fn alone(view: impl View) -> Harness {
    Harness::setup().size(360, 400).start(|| Column::new(view))
}

/// Presses keys, and names what has the focus after each.
fn visits<const N: usize>(ui: &mut Harness, keys: [Key; N]) -> [String; N] {
    keys.map(|key| {
        ui.press_key(key);
        ui.settle();
        ui.focused().map(|view| view.name()).unwrap_or_default()
    })
}

#[test]
fn an_item_is_named_by_its_headline_and_described_by_the_rest() {
    let time = signal("9:41");
    let item =
        ListItem::new("Ada").avatar_text("A").overline("Work").supporting_text("Notes").trailing_text(time);
    let mut ui = alone(List::new(item.trailing(Badge::count(2).inline()).on_press(|| {})).label("Mail"));
    time.set("9:42");
    assert_eq!(ui.get(BUTTON, "Ada").node().description(), Some("Work, Notes, 9:42, 2 new"));
    assert_eq!(ui.names(AccessRole::List), ["Mail"]);
    assert!(ui.names(AccessRole::Label).is_empty());
}

#[test]
fn an_item_and_a_control_in_it_each_keep_their_own_presses() {
    let (log, on) = (Log::new(), signal(false));
    let mut ui =
        alone(ListItem::new("Wi-Fi").trailing(Switch::new(on).label("On")).on_press(move || log.push(())));
    ui.get(AccessRole::Switch, "On").click();
    assert_eq!((on.get(), log.take().len()), (true, 0));
    ui.get(BUTTON, "Wi-Fi").click().tap().press_key(Key::Enter).press_key(Key::Space);
    assert_eq!((on.get(), log.take().len()), (true, 4));
}

#[test]
fn a_selected_item_outside_a_list_box_is_a_toggle() {
    let log = Log::new();
    let mut ui = alone(ListItem::new("Pin").selected(false).on_change(move |on| log.push(on)));
    assert!(ui.get(BUTTON, "Pin").click().is_on());
    assert!(!ui.get(BUTTON, "Pin").click().is_on());
    assert_eq!(log.take(), [true, false]);
}

#[test]
fn tab_and_the_arrows_visit_the_enabled_items_among_rows() {
    let names = signal(vec!["a", "off", "b", "c"]);
    let item = |name| ListItem::new(name).on_press(|| {}).disabled(name == "off");
    let mut ui = alone(List::new((ListItem::new("plain"), For::keyed(names, |name| *name, item))));
    assert_eq!(
        visits(&mut ui, [Key::Tab, Key::Tab, Key::Down, Key::Home, Key::Down]),
        ["a", "b", "c", "a", "b"]
    );
    assert_eq!(ui.names(ITEM), ["plain"]);
}

#[test]
fn a_reorder_list_keeps_its_keys_and_takes_the_gaps() {
    let names = signal(vec!["a", "b", "c"]);
    let mut ui = alone(List::new(ReorderList::new(names, |name| *name, ListItem::new)).segmented(true));
    assert_eq!(ui.names(AccessRole::List).len(), 1);
    assert_eq!(ui.get(ITEM, "b").bounds().y0, 58.0);
    ui.get(ITEM, "a").press_key(Key::Down.with(Modifiers::ALT));
    ui.settle();
    ui.get(ITEM, "c").drag_by((0.0, -116.0));
    assert_eq!(names.get(), ["c", "b", "a"]);
}

#[test]
fn dragging_a_pressable_item_moves_it_and_does_not_press_it() {
    let (names, log) = (signal(vec!["a", "b"]), Log::new());
    let item = move |name| ListItem::new(name).on_press(move || log.push(name));
    let mut ui = alone(ReorderList::new(names, |name| *name, item));
    ui.get(BUTTON, "a").drag_by((0.0, 56.0));
    ui.settle();
    ui.get(BUTTON, "b").click();
    assert_eq!((names.get(), log.take()), (vec!["b", "a"], vec!["b"]));
}

#[test]
fn an_item_in_a_virtual_list_is_spoken_once_with_its_place() {
    let mut ui = alone(VirtualList::new(1000, |index| ListItem::new(index.to_string())));
    assert_eq!(ui.names(ITEM)[..3], ["0", "1", "2"]);
    assert_eq!(ui.get(ITEM, "2").node().position_in_set(), Some(2));
}

#[test]
fn an_item_of_one_line_is_two_nodes_and_hovering_it_runs_no_layout() {
    let empty = alone(Block::new()).census().nodes;
    let mut ui = alone(ListItem::new("a").on_press(|| {}));
    assert_eq!(ui.census().nodes, empty + 1);
    ui.take_work();
    ui.get(BUTTON, "a").click();
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
}
