//! Search bars and views.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, assert_partial_equals_full, contact_sheet, token, token_color};

const FIELD: AccessRole = AccessRole::EditableComboBox;
const OPTION: AccessRole = AccessRole::ListBoxOption;
const BUTTON: AccessRole = AccessRole::Button;
const DISHES: [&str; 3] = ["Pancakes", "Pasta", "Soup"];

/// A search with suggestions, its text, and what it has searched for.
fn page(change: impl FnOnce(SearchBar) -> SearchBar) -> (Harness, Signal<String>, Log<String>) {
    let (text, log) = (signal(String::new()), Log::new());
    let search = change(SearchBar::new(text).suggestions(DISHES).on_search(move |text| log.push(text)));
    let ui =
        Harness::setup().size(400, 500).start(|| Column::new((search, Button::text("After"))).padding(20));
    (ui, text, log)
}

fn with_results(search: SearchBar) -> SearchBar {
    search.results(2, || ["First", "Second"].map(Button::text))
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.{key}.color"), &Theme::default())
}

#[test]
fn the_bar_and_both_views_have_materials_sizes_and_colours() {
    let (mut ui, ..) = page(|search| search);
    let bar = ui.nth(AccessRole::Search, 0).bounds();
    assert_eq!(bar.height(), token("md.comp.search-bar.container.height"));
    assert_color(ui.picture().pixel(300, 48), color("search-bar.container"));
    let input = ui.get(FIELD, "Search").click();
    assert_color(input.get(props::COLOR), color("search-bar.input-text"));
    assert_eq!(input.bounds().x0 - bar.x0, 56.0);
    ui.settle();
    let list = ui.get(AccessRole::ListBox, "Search").bounds();
    let gap = token("md.comp.search-view.contained.docked.bar-results.gap");
    assert_eq!((list.x0, list.x1, list.y0), (bar.x0, bar.x1, bar.y1 + gap));
    assert_color(ui.picture().pixel(300, 150), color("search-view.container"));

    let (mut ui, ..) = page(|bar| bar.full_screen_when(true));
    ui.get(FIELD, "Search").click();
    ui.settle();
    let header = token("md.comp.search-view.full-screen.header.container.height");
    assert_eq!(ui.get(AccessRole::ListBox, "Search").bounds().y0, header);
    let (picture, margin) = (ui.picture(), token("md.comp.search-view.contained.leading-margin") as u32);
    assert_color(picture.pixel(margin - 1, 36), color("search-view.contained.background"));
    assert_color(picture.pixel(margin + 1, 36), color("search-bar.container"));
}

#[test]
fn enter_searches_for_the_active_suggestion_or_the_text_in_either_view() {
    for full_screen in [false, true] {
        let (mut ui, text, log) = page(|search| search.full_screen_when(full_screen));
        ui.get(FIELD, "Search").type_text("pa");
        assert_eq!(ui.names(OPTION), ["Pancakes", "Pasta"]);
        assert_eq!(ui.names(AccessRole::Dialog).len(), usize::from(full_screen));
        [Key::Down, Key::Down].into_iter().for_each(|key| ui.press_key(key));
        assert_eq!(focused(&mut ui), "Pasta");
        ui.press_key(Key::Enter);
        assert_eq!(
            (text.get(), ui.names(OPTION).len(), focused(&mut ui)),
            ("Pasta".into(), 0, "Search".into())
        );
        ui.type_text(" bake\n");
        assert_eq!(
            (log.take(), ui.names(AccessRole::Dialog).len()),
            (vec!["Pasta".into(), "Pasta bake".into()], 0)
        );
    }
}

#[test]
fn a_finger_opens_it_and_chooses() {
    for full_screen in [false, true] {
        let (mut ui, _, log) = page(|search| search.full_screen_when(full_screen));
        ui.get(FIELD, "Search").tap();
        ui.settle();
        ui.get(OPTION, "Soup").tap();
        assert_eq!((log.take(), focused(&mut ui)), (vec!["Soup".into()], "Search".into()));
    }
}

#[test]
fn escape_a_press_outside_and_leaving_close_the_docked_view_and_keep_the_text() {
    let ways: [fn(&mut Harness); 3] =
        [|ui| ui.press_key(Key::Escape), |ui| ui.click_at((200.0, 480.0)), |ui| ui.type_text("\t\t")];
    for close in ways {
        let (mut ui, text, log) = page(|search| search);
        ui.get(FIELD, "Search").type_text("p");
        ui.picture();
        close(&mut ui);
        ui.settle();
        assert_eq!((text.get(), ui.names(OPTION).len(), log.take().len()), ("p".into(), 0, 0));
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn back_and_escape_close_the_full_screen_view_and_leave_nothing_behind() {
    let (mut ui, ..) = page(|bar| bar.full_screen_when(true));
    let ways: [fn(&mut Harness); 2] =
        [|ui| _ = ui.get(BUTTON, "Back").click(), |ui| ui.press_key(Key::Escape)];
    let counts = ways.map(|close| {
        ui.get(FIELD, "Search").click();
        ui.settle();
        assert_eq!(ui.names(BUTTON), ["Back"]);
        close(&mut ui);
        ui.settle();
        assert_eq!((ui.names(BUTTON), focused(&mut ui)), (vec!["After".into()], "Search".into()));
        ui.census()
    });
    assert_eq!(counts[0], counts[1]);
}

#[test]
fn the_clear_button_is_there_only_with_text_and_gives_the_focus_back() {
    for full_screen in [false, true] {
        let (mut ui, text, _) = page(|search| search.full_screen_when(full_screen));
        assert!(ui.find(BUTTON, "Clear text").is_none());
        ui.get(FIELD, "Search").type_text("so");
        ui.settle();
        ui.get(BUTTON, "Clear text").click();
        assert_eq!(
            (text.get(), ui.names(OPTION).len(), focused(&mut ui)),
            (String::new(), 3, "Search".into())
        );
        assert!(ui.find(BUTTON, "Clear text").is_none());
    }
}

#[test]
fn results_follow_a_search_and_the_keyboard_reaches_them() {
    for full_screen in [false, true] {
        let (mut ui, ..) = page(|search| with_results(search).full_screen_when(full_screen));
        ui.get(FIELD, "Search").type_text("p");
        assert!(ui.find(BUTTON, "First").is_none());
        ui.settle();
        ui.assert_accessible();
        ui.type_text("\n");
        ui.settle();
        ui.assert_accessible();
        assert!(ui.names(OPTION).is_empty());
        ui.type_text("\t\t\t");
        assert_eq!(focused(&mut ui), "Second");
        ui.press_key(Key::Escape);
        assert_eq!((ui.find(BUTTON, "First").is_none(), focused(&mut ui)), (true, "Search".into()));
        ui.type_text("zz");
        assert!(ui.find(BUTTON, "First").is_some());
    }
}

#[test]
fn the_count_is_announced_once_typing_pauses() {
    let (mut ui, ..) = page(|search| search);
    ui.get(FIELD, "Search").type_text("p");
    ui.advance(ms(300));
    ui.type_text("a");
    ui.advance(ms(300));
    assert!(ui.names(AccessRole::Status).is_empty());
    for (text, said) in [("", "2 results"), ("s", "1 result"), ("x", "No results")] {
        ui.type_text(text);
        ui.advance(ms(600));
        assert_eq!(ui.names(AccessRole::Status), [said]);
    }
    assert!(ui.find(AccessRole::Label, "No results").is_some());
}

#[test]
fn with_nothing_to_show_it_is_a_plain_search_field_with_an_edit_menu() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        Column::new(SearchBar::new("").full_screen_when(true).on_search(move |text| log.push(text)))
    });
    ui.get(AccessRole::SearchInput, "Search").click();
    ui.type_text("tea\n");
    assert_eq!((log.take(), ui.names(AccessRole::Dialog).len()), (vec!["tea".into()], 0));
    ui.press_key(Key::Menu);
    assert!(ui.find(AccessRole::MenuItem, "Paste").is_some());
}

#[test]
fn search_looks_as_approved() {
    let search = |text: &'static str| {
        let recent = Suggestion::new("Pasta").icon(icons::HISTORY);
        let dish = Suggestion::new("Pancakes").icon(icons::CHEF_HAT).supporting_text("Breakfast, 20 minutes");
        SearchBar::new(text).suggestions([recent, dish])
    };
    let docked = || {
        let voice = IconButton::standard(icons::MICROPHONE_OUTLINE).label("Speak");
        Column::new((
            search("").trailing(voice),
            search("").disabled(true),
            search("Mirrored").direction(Direction::RightToLeft),
            search("pa").placeholder("Open"),
        ))
        .gap(12)
        .padding(16)
    };
    let open = |ui: &mut Harness| {
        ui.get(FIELD, "Open").click();
        ui.remove_mouse();
        ui.press_key(Key::Down);
    };
    contact_sheet("search", (400, 430), docked, open);
    contact_sheet(
        "search_full_screen",
        (400, 240),
        || Column::new(search("pa").placeholder("Open").full_screen_when(true)),
        open,
    );
}

#[test]
fn the_focus_comes_back_to_the_bar_when_the_clear_button_that_opened_the_view_is_gone() {
    let (mut ui, text, _) = page(|bar| bar.full_screen_when(true));
    text.set("Soup".into());
    ui.get(BUTTON, "Clear text").press_key(Key::Space);
    ui.settle();
    assert_eq!(ui.names(AccessRole::Dialog).len(), 1);
    ui.press_key(Key::Escape);
    ui.settle();
    assert_eq!((ui.names(AccessRole::Dialog).len(), focused(&mut ui)), (0, "Search".into()));
}
