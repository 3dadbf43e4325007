//! The words that components say by themselves.

use sprezza::prelude::*;
use sprezza::testing::Harness;

const BUTTON: AccessRole = AccessRole::Button;

#[test]
fn one_table_renames_every_component_and_a_change_of_it_shows_at_once() {
    let (words, snackbars, open) = (signal(Words::new()), Snackbars::new(), signal(false));
    let mut ui = Harness::setup().words(words).start(|| {
        let (chip, slider) =
            (Chip::input("Paris").on_remove(|| {}), Slider::between((0.2, 0.8)).label("Prix"));
        Column::new((chip, slider, snackbars.view(), Dialog::full_screen("New", open)))
    });
    snackbars.show(Snackbar::new("Saved").persistent());
    assert_eq!(ui.names(BUTTON), ["Paris", "Remove Paris", "Close"]);
    let french = Words::new().with(Word::Close, "Fermer").with(Word::Remove, "Retirer {0}");
    words.set(french.with(Word::MinimumOf, "{0} minimal"));
    assert_eq!(ui.names(BUTTON), ["Paris", "Retirer Paris", "Fermer"]);
    assert_eq!(ui.names(AccessRole::Slider), ["Prix minimal", "Prix maximum"]);
    snackbars.clear();
    open.set(true);
    assert_eq!(ui.names(BUTTON), ["Fermer"]);
}

fn said(words: Words) -> String {
    let text = Text::new(|| Word::MovedTo.with(&[&"{1}", &9])).words(words);
    Harness::new(|| text).names(AccessRole::Label).concat()
}

#[test]
fn blanks_come_in_any_order_and_what_fills_them_stays_text() {
    assert_eq!(said(Words::new()), "Moved to position {1} of 9");
    assert_eq!(said(Words::new().with(Word::MovedTo, "{1}/{0} {2} {x} {")), "9/{1} {2} {x} {");
}

#[test]
fn a_function_is_asked_after_the_table_and_before_english() {
    let asking = Words::from_fn(|word, blanks| Some(format!("{} {}", word.name(), blanks.join("+"))));
    assert_eq!(said(asking.clone()), "MovedTo {1}+9");
    assert_eq!(said(asking.with(Word::MovedTo, "Here")), "Here");
    assert_eq!(said(Words::from_fn(|_, _| None)), said(Words::new()));
}

#[test]
fn a_view_has_the_nearest_locale() {
    let shown = || Text::new(ambient::locale);
    let mut ui = Harness::new(|| Column::new((shown(), Column::new(shown()).locale("de-CH"))));
    assert_eq!(ui.names(AccessRole::Label), ["en-US", "de-CH"]);
}
