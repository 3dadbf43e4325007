//! A space in a typed name, in every group that has type-ahead.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use super::focused;

const NAMES: [&str; 3] = ["Archive", "Delete all", "Delete one"];

/// Makes a group that logs the name of what is chosen.
type Group = fn(Log<&'static str>) -> Element;

/// Each group, with the keys that bring the focus to its first member.
fn groups() -> [(&'static str, Group, &'static str); 7] {
    fn items(log: Log<&'static str>) -> [MenuItem; 3] {
        NAMES.map(|name| MenuItem::new(name).on_press(move || log.push(name)))
    }
    let menu: Group = |log| Button::text("Edit").menu(move || items(log)).into_element();
    let submenu: Group =
        |log| Button::text("Edit").menu(move || MenuItem::submenu("More", move || items(log))).into_element();
    let bar: Group = |log| {
        let menu = |name| Menu::new(|| MenuItem::new("Item")).on_change(move |_| log.push(name));
        NAMES.into_iter().fold(MenuBar::new(), |bar, name| bar.menu(name, menu(name))).into_element()
    };
    let select: Group = |log| {
        Select::outlined("", NAMES.map(|it| (it, it))).on_change(move |name| log.push(name)).into_element()
    };
    let list: Group = |log| {
        let items = NAMES.map(|name| ListItem::new(name).value(name));
        ListBox::single(signal(""), items).on_change(move |name| log.push(name)).into_element()
    };
    let navigation: Group = |log| {
        let destinations = NAMES.map(|name| Destination::new(name, icons::INBOX, name));
        NavigationBar::new(signal(NAMES[0]), destinations)
            .on_change(move |name| log.push(name))
            .into_element()
    };
    let own: Group = |log| {
        let buttons = NAMES.map(|name| Button::text(name).on_press(move || log.push(name)));
        Row::new(buttons).attach(Roving::horizontal().type_ahead()).into_element()
    };
    [
        ("menu", menu, "\t\n"),
        ("submenu", submenu, "\t\n\n"),
        ("menu bar", bar, "\t"),
        ("select", select, "\t"),
        ("list box", list, "\t"),
        ("navigation", navigation, "\t"),
        ("toolbar", own, "\t"),
    ]
}

fn each_group(check: impl Fn(&mut Harness, Log<&'static str>, &str)) {
    for (name, group, way_in) in groups() {
        let log = Log::new();
        let mut ui = Harness::new(|| Column::new(group(log)));
        ui.type_text(way_in);
        check(&mut ui, log, name);
    }
}

#[test]
fn a_space_in_a_name_goes_on_with_the_search_and_chooses_nothing() {
    each_group(|ui, log, group| {
        ui.type_text("delete o");
        assert_eq!((focused(ui), log.take()), ("Delete one".into(), vec![]), "{group}");
        ui.type_text("ops ");
        assert_eq!((focused(ui), log.take()), ("Delete one".into(), vec![]), "{group}");
    });
}

#[test]
fn a_space_after_a_whole_name_chooses_nothing() {
    each_group(|ui, log, group| {
        ui.type_text("delete all items");
        assert_eq!((focused(ui), log.take()), ("Delete all".into(), vec![]), "{group}");
    });
}

#[test]
fn a_space_in_the_middle_of_a_word_that_was_found_chooses() {
    each_group(|ui, log, group| {
        ui.type_text("del ");
        assert_eq!(log.take(), ["Delete all"], "{group}");
    });
}

#[test]
fn a_space_chooses_after_a_pause() {
    each_group(|ui, log, group| {
        ui.type_text("delete");
        ui.advance(ms(1100));
        ui.type_text(" ");
        assert_eq!(log.take(), ["Delete all"], "{group}");
    });
}

#[test]
fn another_key_ends_the_name_so_that_a_space_chooses() {
    each_group(|ui, log, group| {
        ui.type_text("delete");
        ui.press_key(Key::End);
        ui.type_text(" ");
        assert_eq!(log.take(), ["Delete one"], "{group}");
    });
}

#[test]
fn a_name_ends_when_the_focus_leaves_its_group() {
    let log = Log::new();
    let button = |name| Button::text(name).on_press(move || log.push(name));
    let group = Row::new(NAMES.map(button)).attach(Roving::horizontal().type_ahead());
    let mut ui = Harness::new(|| Column::new((group, button("After"))));
    ui.type_text("\tdelete");
    ui.get(AccessRole::Button, "After").type_text(" ");
    assert_eq!(log.take(), ["After"]);
    ui.get(AccessRole::Button, "Delete one").type_text("a");
    assert_eq!(focused(&mut ui), "Archive");
}
