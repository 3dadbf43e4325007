//! The keyboard, the clipboard and input methods.

use sprezza::clipboard;
use sprezza::views::EditCommand;
use sprezza_tests::{Log, assert_near};

use super::*;

#[test]
fn arrows_and_backspace_take_a_whole_grapheme() {
    let letters = ["e\u{301}", "👩‍👩‍👧", "🇵🇹", "🇫🇷", "x"];
    let mut desk = Desk::line(&letters.concat());
    for count in 1..=letters.len() {
        assert_eq!(desk.press(Key::Right).start, letters[..count].concat().len());
    }
    for count in (0..letters.len()).rev() {
        desk.press(Key::Backspace);
        assert_eq!(desk.text.get(), letters[..count].concat());
    }
}

#[test]
fn word_keys_pass_over_spaces_and_punctuation() {
    let mut desk = Desk::line("don't stop, café 3.14");
    assert_eq!([(); 5].map(|()| desk.press(Key::Right.with(WORD)).start), [5, 10, 17, 22, 22]);
    assert_eq!([(); 2].map(|()| desk.press(Key::Left.with(WORD)).start), [18, 12]);
    desk.press(Key::Backspace.with(WORD));
    desk.press(Key::Delete.with(WORD));
    assert_eq!(desk.text.get(), "don't  3.14");
}

#[test]
fn shift_extends_and_an_arrow_then_goes_to_that_end() {
    let mut desk = Desk::line("one two");
    desk.select(4..4);
    assert_eq!(desk.press(Key::End.with(Modifiers::SHIFT)), 4..7);
    assert_eq!(desk.press(Key::Home.with(Modifiers::SHIFT)), 0..4);
    assert_eq!(desk.press(Key::Right), 4..4);
}

#[test]
fn arrows_follow_the_screen_through_both_directions() {
    let mut desk = Desk::line("ab שלום cd");
    for _ in 0..10 {
        let before = desk.caret().x;
        desk.press(Key::Right);
        assert!(desk.caret().x > before);
    }
    let mut hebrew = Desk::line("שלום");
    assert_eq!(hebrew.press(Key::Left), 2..2);
    assert_eq!(hebrew.press(Key::Left.with(WORD)), 8..8);
}

#[test]
fn up_and_down_keep_their_column_across_a_short_line() {
    let mut desk = Desk::page("abcdef\r\na\nabcdef");
    desk.select(4..4);
    assert_eq!([Key::Down, Key::Down, Key::Down].map(|key| desk.press(key).start), [9, 14, 16]);
    assert_eq!([Key::Up, Key::Up, Key::Up].map(|key| desk.press(key).start), [9, 4, 0]);
    assert_eq!([Key::End, Key::Right, Key::Left].map(|key| desk.press(key).start), [6, 8, 6]);
}

#[test]
fn end_stays_on_a_wrapped_line() {
    let mut desk = Desk::page(&"wave ".repeat(20));
    let top = desk.caret().y;
    let end = desk.press(Key::End).start;
    assert!(end < 50);
    assert_eq!(desk.caret().y, top);
    assert_eq!(desk.press(Key::Right).start, end + 1);
    assert_eq!(desk.caret().y, top + LINE);
}

#[test]
fn it_grows_to_its_most_lines_and_then_scrolls() {
    let mut desk = Desk::page("");
    for lines in [2.0, 3.0, 4.0, 5.0, 5.0, 5.0] {
        desk.press(Key::Enter);
        assert_eq!(desk.input().bounds().height(), lines * LINE);
        desk.assert_caret_shows();
    }
    desk.press(command('a'));
    desk.press(Key::Delete);
    assert_eq!(desk.input().bounds().height(), LINE);
    desk.text.set("wave ".repeat(20));
    assert_eq!(desk.input().bounds().height(), 3.0 * LINE);
}

#[test]
fn page_keys_move_by_the_lines_in_sight() {
    let mut desk = Desk::page(&"abc\n".repeat(100));
    assert_eq!([Key::PageDown, Key::PageDown, Key::PageUp].map(|key| desk.press(key).start), [20, 40, 20]);
    assert_eq!(desk.press(Key::End.with(Modifiers::COMMAND)), 400..400);
    desk.assert_caret_shows();
}

#[test]
fn cut_copy_and_paste_use_the_clipboard() {
    let mut desk = Desk::line("naïve 日本");
    desk.select(0..7);
    desk.press(command('x'));
    assert_eq!(clipboard::text().ok().as_deref(), Some("naïve "));
    desk.press(Key::End);
    desk.press(command('c'));
    desk.press(command('v'));
    assert_eq!(desk.text.get(), "日本naïve ");
}

#[test]
fn a_single_line_takes_line_breaks_as_spaces() {
    for (mut desk, pasted) in [(Desk::line(""), "one two"), (Desk::page(""), "one\ntwo\n")] {
        clipboard::set_text("one\r\ntwo\0\n").unwrap();
        desk.press(command('v'));
        assert_eq!(desk.text.get(), pasted);
    }
}

#[test]
fn undo_takes_back_a_word_at_a_time_and_restores_the_selection() {
    let mut desk = Desk::line("old");
    desk.select(0..3);
    desk.ui.type_text("two words");
    desk.press(command('z'));
    assert_eq!(desk.text.get(), "two ");
    assert_eq!(desk.press(command('z')), 0..3);
    desk.press(Key::Char('Z').with(Modifiers::COMMAND | Modifiers::SHIFT));
    assert_eq!(desk.text.get(), "two ");
}

#[test]
fn the_limit_counts_graphemes_and_cuts_a_paste_short() {
    let mut desk = Desk::new("", |input| input.max_length(3));
    clipboard::set_text("🇵🇹👩‍👩‍👧ex").unwrap();
    desk.press(command('v'));
    desk.ui.type_text("y\u{301}");
    assert_eq!(desk.text.get(), "🇵🇹👩‍👩‍👧e\u{301}");
    desk.text.set("far too long".into());
    desk.press(Key::Backspace);
    assert_eq!(desk.text.get(), "far too lon");
}

#[test]
fn read_only_text_is_copied_but_never_changed() {
    let mut desk = Desk::new("fixed", |input| input.read_only(true));
    desk.press(command('a'));
    _ = [command('c'), command('x'), command('v'), Key::Delete.into()].map(|key| desk.press(key));
    desk.ui.type_text("x");
    assert_eq!((desk.text.get().as_str(), clipboard::text().ok().as_deref()), ("fixed", Some("fixed")));
    assert_eq!(desk.ui.ime_area(), None);
}

#[test]
fn a_password_is_not_copied_and_shows_nothing_of_its_letters() {
    let pictures = ["open sesame", "WWWWWWWWWW\u{301}W"].map(|secret| {
        let mut desk = Desk::new(secret, |input| input.password(true));
        clipboard::set_text("before").unwrap();
        assert_eq!(desk.press(Key::Right.with(WORD | Modifiers::SHIFT)), 0..secret.len());
        _ = [command('c'), command('x')].map(|key| desk.press(key));
        assert_eq!((desk.text.get(), clipboard::text().unwrap()), (secret.into(), "before".into()));
        desk.ui.picture()
    });
    assert_eq!(pictures[0].compare(&pictures[1], 0).count, 0);
}

#[test]
fn enter_submits_a_line_and_breaks_a_page() {
    let log = Log::new();
    let mut line = Desk::new("", |input| input.on_submit(move || log.push("line")));
    let mut page = Desk::new("", |input| input.lines(2, 2).on_submit(move || log.push("page")));
    line.press(Key::Enter);
    page.press(Key::Enter);
    assert_eq!((log.take(), page.text.get()), (vec!["line"], "\n".into()));
    page.press(Key::Enter.with(Modifiers::COMMAND));
    assert_eq!(log.take(), ["page"]);
}

#[test]
fn tabbing_into_a_line_selects_it() {
    let editing = Editing::new();
    let mut ui = Harness::new(|| TextInput::new("all of it").editing(editing));
    ui.press_key(Key::Tab);
    assert_eq!(editing.selection(), 0..9);
}

#[test]
fn typing_reaches_neither_a_scroll_view_nor_a_plain_shortcut() {
    let (text, log) = (signal(String::new()), Log::new());
    let mut ui = Harness::new(|| {
        Scroll::new(Column::new(TextInput::new(text).label("Input")).height(5000))
            .shortcut(Key::Char('a'), move || log.push(()))
    });
    ui.get(AccessRole::TextInput, "Input").type_text("a a");
    assert_eq!((text.get().as_str(), log.take().len()), ("a a", 0));
}

#[test]
fn a_draft_shows_at_the_caret_and_joins_the_value_only_when_committed() {
    let mut desk = Desk::line("ab");
    desk.select(1..1);
    let start = desk.caret().x;
    desk.ui.ime_preedit("nihon");
    assert_eq!((desk.input().text().unwrap().as_str(), desk.text.get().as_str()), ("anihonb", "ab"));
    assert!(desk.caret().x > start + 30.0);
    assert_near(desk.caret().x, desk.point(6).x, 2.0);
    desk.ui.ime_commit("日本");
    assert_eq!(desk.text.get(), "a日本b");
    desk.press(command('z'));
    assert_eq!(desk.text.get(), "ab");
}

#[test]
fn cancelling_composition_clears_the_draft_and_leaves_the_rest() {
    let mut desk = Desk::line("keep this");
    desk.select(5..9);
    desk.ui.settle();
    let before = desk.ui.picture();
    desk.ui.ime_preedit("かな");
    assert!(desk.ui.picture() != before, "the draft shows");
    desk.ui.ime_preedit("");
    desk.ui.focus_window(false);
    desk.ui.focus_window(true);
    desk.ui.settle();
    assert!(desk.ui.picture() == before, "the draft has gone");
    assert_eq!(desk.input().text().unwrap(), "keep this");
    assert_eq!(desk.selected(), "this");
    assert!(!desk.editing.can(EditCommand::Undo));
}
