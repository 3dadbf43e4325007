//! An overlay that opens again while it still fades.

use sprezza::jiff::civil::date;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{assert_partial_equals_full, film};

use super::{focused, visit};

/// Makes an overlay that shows the name, as it is when the content is built.
type Kind = fn(Signal<bool>, Signal<&'static str>) -> Element;

fn kinds() -> [(&'static str, Kind); 9] {
    fn form(name: Signal<&'static str>) -> impl Fn() -> Column {
        move || Column::new(Button::text(name.get())).height(160)
    }
    [
        ("dialog", |open, name| Dialog::basic("Edit", open).content(form(name)).into_element()),
        ("full screen", |open, name| Dialog::full_screen("Edit", open).content(form(name)).into_element()),
        ("bottom", |open, name| BottomSheet::modal("Edit", open).content(form(name)).into_element()),
        ("standard", |open, name| BottomSheet::standard("Edit", open).content(form(name)).into_element()),
        ("side", |open, name| SideSheet::modal("Edit", open).content(form(name)).into_element()),
        ("beside", |open, name| SideSheet::standard("Edit", open).content(form(name)).into_element()),
        ("menu", |open, name| Text::new("Edit").menu(Menu::new(form(name)).open(open)).into_element()),
        ("context", |open, name| {
            Text::new("Edit").context_menu(Menu::new(form(name)).open(open)).into_element()
        }),
        ("own", |open, name| {
            Overlay::when(open, move || form(name)().enter(Enter::FADE).exit(Exit::FADE)).into()
        }),
    ]
}

/// The overlay showed "Ada", and has been closing for a moment.
fn closing(kind: Kind) -> (Harness, Signal<bool>, Signal<&'static str>) {
    let (open, name) = (signal(true), signal("Ada"));
    let mut ui = Harness::setup().size(360, 320).start(|| Row::new((Spacer::new(), kind(open, name))));
    ui.settle();
    open.set(false);
    ui.advance(ms(40));
    (ui, open, name)
}

#[test]
fn it_is_built_anew_and_leaves_nothing_of_the_last() {
    for (label, kind) in kinds() {
        let (mut ui, open, name) = closing(kind);
        name.set("Bob");
        open.set(true);
        let buttons = ui.names(AccessRole::Button);
        assert!(buttons.contains(&"Bob".into()) && !buttons.contains(&"Ada".into()), "{label}: {buttons:?}");
        ui.settle();
        let nodes = ui.census().nodes;
        open.set(false);
        ui.settle();
        open.set(true);
        ui.settle();
        assert_eq!(ui.census().nodes, nodes, "{label}");
    }
}

#[test]
fn the_picture_does_not_jump_as_it_opens_again() {
    for (label, kind) in kinds() {
        let (mut ui, open, name) = closing(kind);
        let before = ui.picture();
        name.set("Bob");
        open.set(true);
        assert!(ui.picture().bytes() == before.bytes(), "{label}");
        ui.advance(ms(50));
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn a_sheets_scrim_fades_in() {
    let open = signal(false);
    let mut ui = Harness::new(|| Column::new(kinds()[2].1(open, signal("Ada"))));
    let clear = ui.picture().pixel(5, 5);
    open.set(true);
    assert_eq!(ui.picture().pixel(5, 5), clear);
    ui.settle();
    assert_ne!(ui.picture().pixel(5, 5), clear);
}

#[test]
fn a_sheet_sets_off_from_where_the_last_one_is() {
    let (mut ui, open, _) = closing(kinds()[2].1);
    let picture = ui.picture();
    let top = (0..320).find(|y| picture.pixel(90, *y).to_rgba8().r > 238).unwrap();
    open.set(true);
    let new = ui.get(AccessRole::Dialog, "Edit").bounds().y0;
    assert!((new - f64::from(top)).abs() <= 1.5, "{top}, then {new}");
}

#[test]
fn opening_again_looks_as_approved() {
    let frames = [0, 2].into_iter().flat_map(|place| {
        let (mut ui, open, name) = closing(kinds()[place].1);
        name.set("Bob");
        open.set(true);
        film(&mut ui, 4, ms(35))
    });
    Picture::sheet(&Vec::from_iter(frames), 4).assert_snapshot("overlay_reopening");
}

#[test]
fn a_dialog_that_its_own_action_opens_again_is_built_anew() {
    let (open, page) = (signal(true), signal(1));
    let next = move || {
        page.set(2);
        open.set(true);
    };
    let form = move || TextField::outlined(page.get().to_string()).label("Page");
    let mut ui = Harness::new(|| Column::new(Dialog::basic("Edit", open).content(form).action("Next", next)));
    ui.get(AccessRole::Button, "Next").press_key(Key::Enter);
    assert_eq!(ui.get(AccessRole::TextInput, "Page").text().unwrap(), "2");
    assert_eq!(focused(&mut ui), "Page");
}

#[test]
fn a_picker_drops_the_draft_that_was_cancelled() {
    let open = signal(true);
    let mut ui = Harness::new(|| Column::new(DatePicker::modal(Some(date(2026, 3, 5)), open).typed(true)));
    ui.settle();
    ui.get(AccessRole::TextInput, "Date").type_text("junk").press_key(Key::Escape);
    open.set(true);
    assert_eq!(ui.get(AccessRole::TextInput, "Date").text().unwrap(), "03/05/2026");
}

#[test]
fn a_menu_and_a_submenu_take_the_focus_again() {
    let items = || {
        (MenuItem::submenu("Share", || (MenuItem::new("Mail"), MenuItem::new("Link"))), MenuItem::new("Cut"))
    };
    let mut ui = Harness::new(|| Column::new(Button::text("Edit").menu(items)));
    visit(&mut ui, [Key::Tab, Key::Down, Key::Right]);
    ui.settle();
    assert_eq!(visit(&mut ui, [Key::Down, Key::Left, Key::Right]), ["Link", "Share", "Mail"]);
    assert_eq!(visit(&mut ui, [Key::Escape, Key::Escape, Key::Up]), ["Share", "Edit", "Cut"]);
}

#[test]
fn a_search_views_results_are_built_anew() {
    let name = signal("Ada");
    let mut ui =
        Harness::new(|| Column::new(SearchBar::new("a").results(1_usize, move || Text::new(name.get()))));
    ui.nth(AccessRole::SearchInput, 0).press_key(Key::Enter);
    ui.settle();
    ui.press_key(Key::Escape);
    name.set("Bob");
    ui.press_key(Key::Enter);
    assert_eq!(ui.names(AccessRole::Label), ["Bob"]);
}
