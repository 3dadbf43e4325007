//! The context menu.

use sprezza::accesskit::Action;
use sprezza::clipboard;

use super::*;

fn choose(ui: &mut Harness, word: &str) {
    input(ui).right_click();
    ui.settle();
    ui.get(AccessRole::MenuItem, word).click();
    ui.settle();
}

fn offered(ui: &mut Harness) -> Vec<String> {
    ui.settle();
    let mut words = ui.names(AccessRole::MenuItem);
    words.retain(|word| !ui.get(AccessRole::MenuItem, word).node().is_disabled());
    words
}

fn tall<V: View>(field: impl FnOnce() -> V) -> Harness {
    Harness::setup().size(420, 300).start(|| Column::new(field()).padding(20))
}

#[test]
fn it_selects_cuts_and_pastes_and_gives_the_focus_back() {
    let text = signal(String::from("naïve"));
    let mut ui = tall(|| TextField::filled(text).label("Name"));
    choose(&mut ui, "Select all");
    choose(&mut ui, "Cut");
    assert_eq!((text.get(), clipboard::text().unwrap()), (String::new(), "naïve".into()));
    choose(&mut ui, "Paste");
    ui.type_text("!");
    assert_eq!(text.get(), "naïve!");
}

#[test]
fn it_offers_only_what_applies() {
    let field = || TextField::filled("text");
    let cases = [
        (field(), vec!["Cut", "Copy", "Paste"]),
        (field().password(true), vec!["Paste"]),
        (field().read_only(true), vec!["Copy"]),
    ];
    for (field, words) in cases {
        let mut ui = tall(|| field);
        ui.press_key(Key::Tab);
        ui.press_key(Key::Menu);
        assert_eq!(offered(&mut ui), words);
    }
}

#[test]
fn its_words_are_the_nearest_ones() {
    let mut ui = tall(|| {
        let spanish = TextField::filled("").words(Words::new().with(Word::Paste, "Pegar"));
        Column::new((TextField::filled(""), spanish)).words(Words::new().with(Word::Paste, "Coller"))
    });
    for (place, word) in ["Coller", "Pegar"].into_iter().enumerate() {
        ui.nth(AccessRole::TextInput, place).perform(Action::ShowContextMenu);
        assert_eq!(offered(&mut ui), [word]);
        ui.press_key(Key::Escape);
        ui.settle();
    }
}

#[test]
#[cfg_attr(target_os = "macos", ignore = "the snapshot says Ctrl where macOS says Cmd")]
fn the_field_and_its_selection_stay_lit_under_it() {
    let mut ui = tall(|| TextField::outlined("Selected text").label("Name"));
    ui.press_key(Key::Tab);
    input(&mut ui).right_click();
    ui.settle();
    ui.assert_snapshot("text_field_menu");
}
