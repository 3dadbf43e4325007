//! Menus.

mod bar;
mod context;
mod look;
mod submenus;

use sprezza::accesskit::{Action, HasPopup};
use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

use crate::overlays::{focused, visit};

const ITEM: AccessRole = AccessRole::MenuItem;
const BUTTON: AccessRole = AccessRole::Button;
type Chosen = Log<&'static str>;

fn items(log: Chosen) -> impl Children {
    let item = move |name| MenuItem::new(name).on_press(move || log.push(name));
    let share = move || (item("Mail"), MenuItem::submenu("Other", move || item("Fax")), item("Link"));
    (
        item("Cut").shortcut_hint(Key::command('x')),
        MenuItem::submenu("Share", share),
        item("Copy"),
        MenuItem::divider(),
        item("Paste").disabled(true),
        item("Select all"),
    )
}

fn page(direction: Direction, menu: impl Into<Menu>) -> Harness {
    let button = Button::tonal("Edit").menu(menu);
    Harness::setup().direction(direction).start(|| {
        Row::new((Button::text("Before"), button, Button::text("After"))).align(Align::Start).padding(20)
    })
}

fn opened(direction: Direction, menu: impl Into<Menu>) -> Harness {
    let mut ui = page(direction, menu);
    ui.get(BUTTON, "Edit").click();
    ui.settle();
    ui
}

fn edit() -> (Harness, Chosen) {
    let log = Log::new();
    (opened(Direction::LeftToRight, move || items(log)), log)
}

fn menus(ui: &mut Harness) -> Vec<String> {
    ui.names(AccessRole::Menu)
}

#[test]
fn a_click_opens_a_menu_and_a_choice_closes_it_and_returns_the_focus() {
    let (mut ui, log) = edit();
    let button = ui.get(BUTTON, "Edit").node();
    assert_eq!((button.has_popup(), button.is_expanded()), (Some(HasPopup::Menu), Some(true)));
    assert_eq!(menus(&mut ui), ["Edit"]);
    ui.get(ITEM, "Paste").click();
    ui.get(ITEM, "Copy").click();
    assert_eq!((log.take(), menus(&mut ui).len(), focused(&mut ui)), (vec!["Copy"], 0, "Edit".into()));
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn a_second_click_on_the_button_closes_it_and_a_press_that_slides_off_opens_nothing() {
    let (mut ui, _) = edit();
    ui.get(BUTTON, "Edit").click();
    assert!(menus(&mut ui).is_empty());
    ui.advance(ms(500));
    ui.get(BUTTON, "Edit").drag_by((0.0, 200.0));
    assert!(menus(&mut ui).is_empty());
    ui.get(BUTTON, "Edit").tap();
    assert_eq!(menus(&mut ui), ["Edit"]);
}

#[test]
fn keys_open_it_at_either_end_and_escape_closes_it() {
    let log = Log::new();
    let mut ui = page(Direction::LeftToRight, move || items(log));
    ui.get(BUTTON, "Edit").focus();
    for (key, first) in
        [(Key::Enter, "Cut"), (Key::Space, "Cut"), (Key::Down, "Cut"), (Key::Up, "Select all")]
    {
        assert_eq!(visit(&mut ui, [key, Key::Escape]), [first, "Edit"]);
    }
    assert!(log.take().is_empty());
}

#[test]
fn arrows_and_letters_move_among_the_enabled_items() {
    let (mut ui, log) = edit();
    assert_eq!(
        visit(&mut ui, [Key::Down, Key::Up, Key::Up, Key::Home, Key::Char('s'), Key::Char('e')]),
        ["Cut", "Select all", "Copy", "Cut", "Share", "Select all"]
    );
    ui.press_key(Key::Space);
    assert_eq!(log.take(), ["Select all"]);
}

#[test]
fn the_keys_go_on_from_where_the_mouse_is() {
    let (mut ui, _) = edit();
    ui.get(ITEM, "Copy").hover();
    assert_eq!(visit(&mut ui, [Key::Down]), ["Select all"]);
}

#[test]
fn tab_closes_it_and_moves_on_from_its_button() {
    let (mut ui, _) = edit();
    assert_eq!(visit(&mut ui, [Key::Down, Key::Down, Key::Right, Key::Tab])[3], "After");
    assert!(menus(&mut ui).is_empty());
}

#[test]
fn a_shortcut_closes_it_and_works_while_other_keys_stay_inside() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        Column::new(Button::tonal("Edit").menu(move || items(log)))
            .shortcut(Key::command('x'), move || log.push("shortcut"))
            .on_key(Key::Delete, move || log.push("delete"))
    });
    ui.get(BUTTON, "Edit").press_key(Key::Down);
    assert_eq!(ui.get(ITEM, "Cut").node().keyboard_shortcut(), Some(&*Key::command('x').to_string()));
    visit(&mut ui, [Key::Delete.with(Modifiers::NONE), Key::command('x')]);
    assert_eq!((log.take(), menus(&mut ui).len()), (vec!["shortcut"], 0));
}

#[test]
fn check_and_radio_items_change_their_state_and_say_so() {
    let (wraps, zoom, changes) = (signal(false), signal(100), Log::new());
    let mut ui = opened(Direction::LeftToRight, move || {
        let radio = |percent| MenuItem::radio(format!("{percent}%"), zoom, percent).keep_open();
        (
            MenuItem::check("Wrap", wraps).keep_open().on_change(move |on| changes.push(on)),
            [100, 200].map(radio),
        )
    });
    assert!(ui.get(AccessRole::MenuItemCheckBox, "Wrap").click().is_on());
    assert!(ui.get(AccessRole::MenuItemRadio, "200%").click().click().is_on());
    assert!(!ui.get(AccessRole::MenuItemRadio, "100%").is_on());
    assert_eq!((wraps.get(), zoom.get(), changes.take()), (true, 200, vec![true]));
}

#[test]
fn a_screen_reader_opens_it_chooses_and_closes_it() {
    let log = Log::new();
    let mut ui = page(Direction::LeftToRight, move || items(log));
    ui.get(BUTTON, "Edit").perform(Action::Expand);
    assert_eq!(focused(&mut ui), "Cut");
    ui.get(BUTTON, "Edit").perform(Action::Collapse).perform(Action::Click);
    ui.get(ITEM, "Share").perform(Action::Expand);
    ui.get(ITEM, "Link").perform(Action::Click);
    assert_eq!((log.take(), menus(&mut ui).len()), (vec!["Link"], 0));
}

#[test]
fn a_long_menu_stays_in_the_window_and_scrolls_to_the_focus() {
    let rows = || Vec::from_iter((0..100).map(|n| MenuItem::new(format!("Row {n}"))));
    let mut ui = opened(Direction::LeftToRight, rows);
    assert_eq!(visit(&mut ui, [Key::Down, Key::Down, Key::End]), ["Row 0", "Row 1", "Row 99"]);
    ui.settle();
    let last = ui.get(ITEM, "Row 99").bounds();
    assert!(last.y0 > 500.0 && last.y1 <= 592.0, "{last:?}");
}

#[test]
fn work_that_an_item_starts_outlives_the_menu() {
    let log = Log::new();
    let later = move || _ = task::after(ms(5000), move || log.push("saved"));
    let mut ui = opened(Direction::LeftToRight, move || MenuItem::new("Save").on_press(later));
    ui.get(ITEM, "Save").click();
    ui.advance(ms(5100));
    assert_eq!(log.take(), ["saved"]);
}

#[test]
fn the_app_can_open_it_and_an_empty_one_still_closes() {
    let (open, log) = (signal(false), Log::new());
    let menu = Menu::new(|| ()).label("Nothing").open(open).on_change(move |open| log.push(open));
    let mut ui = page(Direction::LeftToRight, menu);
    open.set(true);
    assert_eq!(visit(&mut ui, [Key::Down, Key::Char('a'), Key::Escape]), ["Nothing", "Nothing", "Edit"]);
    assert_eq!((open.get(), log.take()), (false, vec![false]));
}

#[test]
fn a_closed_menu_leaves_nothing_behind() {
    let (mut ui, _) = edit();
    let mut cycle = || {
        visit(&mut ui, [Key::Escape, Key::Down, Key::Down, Key::Right, Key::Enter]);
        ui.settle();
        let census = ui.census();
        ui.press_key(Key::Down);
        census
    };
    assert_eq!(cycle(), cycle());
}
