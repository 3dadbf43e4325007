//! What Orca gets, where that is more than other screen readers do.

use sprezza::prelude::*;
use sprezza::testing::Harness;

fn start<V: View>(view: impl FnOnce() -> V) -> Harness {
    Harness::setup().size(400, 600).atspi(true).start(view)
}

fn description(ui: &mut Harness) -> String {
    ui.focused().unwrap().node().description().unwrap_or_default().to_owned()
}

fn tab(ui: &mut Harness) -> String {
    ui.press_key(Key::Tab);
    description(ui)
}

#[test]
fn a_field_says_its_text_as_the_focus_comes_but_a_password_does_not() {
    let mut ui = start(|| {
        Column::new((
            TextField::outlined(signal("1".to_owned())).label("Seats").supporting_text("From 1 to 9"),
            TextField::outlined(signal("One\nTwo".to_owned())).label("Notes").lines(2, 4),
            TextField::outlined(signal("sesame".to_owned())).label("Password").password(true),
            TextField::outlined(signal("é".repeat(600))).label("Long"),
        ))
    });
    assert_eq!(tab(&mut ui), "1, From 1 to 9");
    ui.type_text("2");
    assert_eq!(description(&mut ui), "1, From 1 to 9", "a change would be spoken at each key");
    assert_eq!(tab(&mut ui), "One Two");
    assert_eq!(tab(&mut ui), "");
    assert_eq!(ui.focused().unwrap().name(), "Password");
    ui.get(AccessRole::TextInput, "Long").focus();
    assert_eq!(description(&mut ui), "é".repeat(500) + "…");
    ui.get(AccessRole::TextInput, "Seats").focus();
    assert_eq!(description(&mut ui), "2, From 1 to 9");
}

#[test]
fn the_caret_says_the_letter_word_or_line_that_it_comes_to() {
    use sprezza::event::Modifiers;
    let mut ui = start(|| {
        Column::new((
            TextField::outlined("Add one\nto it").label("Notes").supporting_text("Brief").lines(2, 4),
            TextField::outlined("pin").label("Password").password(true),
        ))
    });
    let say = |ui: &mut Harness, key: Key, held| {
        ui.press_key(key.with(held));
        description(ui)
    };
    tab(&mut ui);
    let (plain, control) = (Modifiers::NONE, Modifiers::COMMAND);
    let word = if cfg!(target_os = "macos") { Modifiers::ALT } else { control };
    for (key, held, said) in [
        (Key::Home, control, "Add one"),
        (Key::Right, plain, "d"),
        (Key::Right, plain, "d "),
        (Key::Right, plain, "Space"),
        (Key::Right, word, "one"),
        (Key::Left, word, "one "),
        (Key::End, plain, "Blank"),
        (Key::Down, plain, "to it"),
        (Key::Home, plain, "t"),
        (Key::Delete, plain, "o"),
        // Orca speaks a selection by itself.
        (Key::End, Modifiers::SHIFT, "o"),
    ] {
        assert_eq!(say(&mut ui, key, held), said, "after {key:?}");
    }
    tab(&mut ui);
    assert_eq!(say(&mut ui, Key::Home, plain), "•");
    assert_eq!(say(&mut ui, Key::Tab, Modifiers::SHIFT), "Add one o it, Brief");
}

#[test]
fn an_error_that_shows_on_leaving_a_field_is_said_once() {
    let mut ui = start(|| Column::new(DateField::outlined(signal(None)).label("Day").locale("en-GB")));
    tab(&mut ui);
    ui.type_text("10/");
    let before = description(&mut ui);
    let error = tab(&mut ui);
    assert!(!error.is_empty() && !before.contains(&error), "{error:?} after {before:?}");
    let field = |ui: &mut Harness| {
        ui.get(AccessRole::TextInput, "Day").node().description().unwrap_or_default().to_owned()
    };
    assert_eq!(field(&mut ui), before);
    ui.skip(ms(500));
    assert_eq!(field(&mut ui), format!("Invalid, {error}"));
}

#[test]
fn a_detail_that_covers_its_list_is_named() {
    for (is_titled, name) in [(true, "Ada"), (false, "Details")] {
        let chosen = signal(None);
        let mut ui = start(|| {
            let list = Button::text("Open").on_press(move || chosen.set(Some("Ada")));
            let panes = ListDetail::new(chosen, list, |name: &'static str| Text::new(name));
            if is_titled { panes.title(|name| *name) } else { panes }
        });
        tab(&mut ui);
        ui.press_key(Key::Space);
        assert_eq!(description(&mut ui), name);
        assert_eq!(ui.names(AccessRole::Region), [name]);
    }
}

#[test]
fn a_carousel_names_its_list_and_each_item_says_its_place_once() {
    let item = |index| match index {
        0 => CarouselItem::new(Block::new()).title("Lisbon"),
        1 => CarouselItem::new(Block::new()).title("Kyoto").on_press(|| {}),
        _ => CarouselItem::new(Block::new()),
    };
    let mut ui = start(|| Column::new((Carousel::hero(3, item).label("Trips"), Carousel::hero(3, item))));
    assert_eq!(ui.names(AccessRole::List), ["Trips", "carousel"]);
    assert_eq!(tab(&mut ui), "1 of 3");
    for said in ["2 of 3", ""] {
        ui.press_key(Key::Right);
        assert_eq!(description(&mut ui), said);
    }
    assert_eq!(ui.focused().unwrap().name(), "3 of 3");
}

#[test]
fn the_selection_of_a_field_that_tab_only_passes_through_is_not_told() {
    let field = |name| TextField::outlined(signal("Ferries".to_owned())).label(name);
    let mut ui = start(|| Column::new((field("Passed"), field("Reached"))));
    tab(&mut ui);
    tab(&mut ui);
    ui.skip(ms(500));
    let has_selection = ["Passed", "Reached"].map(|name| {
        let node = ui.get(AccessRole::TextInput, name).node();
        node.text_selection().is_some_and(|selection| selection.anchor != selection.focus)
    });
    assert_eq!(has_selection, [false, true]);
}
