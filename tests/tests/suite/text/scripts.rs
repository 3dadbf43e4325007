//! Erasing and moving in scripts other than Latin.

use super::*;

#[test]
fn backspace_takes_one_keystroke_of_a_syllable_and_all_of_any_other_letter() {
    for (text, wanted) in [
        ("นี้", "นี"),
        ("น้ำ", "น้"),
        ("स्त्री", "स्त्र"),
        ("स्त्र", "स्त्"),
        ("கொ", "க"),
        ("مُ", "م"),
        ("שָׁ", "שָ"),
        ("ae\u{301}", "a"),
        ("a1\u{fe0f}\u{20e3}", "a"),
        ("a👍🏽", "a"),
        ("a葛\u{e0100}", "a"),
        ("a\r\n", "a"),
    ] {
        let mut desk = Desk::page(text);
        desk.select(text.len()..text.len());
        desk.press(Key::Backspace);
        assert_eq!(desk.text.get(), wanted);
    }
}

#[test]
fn delete_and_the_arrows_take_a_whole_syllable() {
    let mut desk = Desk::line("นี้นี้");
    assert_eq!(desk.press(Key::Right), 9..9);
    desk.press(Key::Delete);
    assert_eq!(desk.text.get(), "นี้");
}

#[test]
fn a_conjunct_in_the_middle_of_a_word_is_typed_and_erased_key_by_key() {
    let mut desk = Desk::line("सक");
    desk.select(3..3);
    desk.ui.type_text("्त");
    assert_eq!(desk.text.get(), "स्तक");
    desk.press(Key::Backspace);
    desk.press(Key::Backspace);
    assert_eq!((desk.text.get().as_str(), desk.editing.selection()), ("सक", 3..3));
}

const SENTENCES: [&[&str]; 3] = [
    &["ฉัน", "รัก", "ภาษา", "ไทย"],
    &["我们", "喜欢", "学习", "中文"],
    &["今日", "は", "コーヒー", "を", "注文"],
];

#[test]
fn word_keys_find_words_that_no_space_parts() {
    for words in SENTENCES {
        let mut desk = Desk::line(&words.concat());
        let edge = |count: usize| words[..count].concat().len();
        for count in 1..=words.len() {
            assert_eq!(desk.press(Key::Right.with(WORD)).start, edge(count), "{words:?}");
        }
        for count in (0..words.len()).rev() {
            desk.press(Key::Backspace.with(WORD));
            assert_eq!(desk.text.get(), words[..count].concat());
        }
    }
}

#[test]
fn word_keys_pass_over_the_punctuation_of_any_script() {
    let mut desk = Desk::line("「中文」，学习！");
    assert_eq!([(); 2].map(|()| desk.press(Key::Right.with(WORD)).start), [9, 21]);
}

#[test]
fn two_clicks_select_such_a_word() {
    for words in SENTENCES {
        let mut desk = Desk::line(&words.concat());
        let at = desk.point(words[..2].concat().chars().count());
        desk.ui.click_at(at);
        desk.ui.click_at(at);
        assert_eq!(desk.selected(), words[2]);
    }
}
