//! A clipboard that is slow, or fails.

use sprezza::clipboard;
use sprezza::views::EditCommand;
use sprezza_tests::{Log, logged};

use super::*;

/// A line with the caret between its brackets, and a clipboard that takes this long.
fn slow(delay: u64) -> Desk {
    let mut desk = Desk::line("[]");
    desk.select(1..1);
    clipboard::set_text("pasted").unwrap();
    desk.ui.delay_clipboard(ms(delay));
    desk
}

#[test]
fn keys_after_a_paste_wait_for_it_while_frames_go_on() {
    let (text, log, ticks) = (signal(String::new()), Log::new(), signal(0));
    let mut ui = Harness::new(|| {
        task::every(ms(20), move || ticks.update(|ticks| *ticks += 1));
        TextInput::new(text).on_submit(move || log.push(text.get())).autofocus()
    });
    clipboard::set_text("abc").unwrap();
    ui.delay_clipboard(ms(100));
    for key in [command('v'), command('v'), Key::Backspace.into()] {
        ui.press_key(key);
    }
    ui.type_text("!\n");
    ui.advance(ms(90));
    assert!(text.get().is_empty() && ticks.get() >= 3);
    ui.advance(ms(200));
    assert_eq!(log.take(), ["abcab!"]);
}

#[test]
fn keys_wait_only_a_moment_for_a_paste_that_has_stalled() {
    let mut desk = slow(60_000);
    desk.press(command('v'));
    desk.ui.type_text("a");
    desk.ui.advance(ms(270));
    assert_eq!(desk.text.get(), "[a]");
}

#[test]
fn a_late_paste_lands_where_it_was_asked_for_and_the_typist_goes_on() {
    let mut desk = slow(3000);
    desk.press(command('v'));
    desk.ui.advance(ms(1000));
    desk.ui.type_text("ab");
    assert_eq!(desk.text.get(), "[ab]");
    desk.ui.advance(ms(2100));
    desk.ui.type_text("c");
    assert_eq!(desk.text.get(), "[pastedabc]");
    while desk.editing.can(EditCommand::Undo) {
        desk.press(command('z'));
    }
    assert_eq!(desk.text.get(), "[]");
}

#[test]
fn a_late_paste_replaces_what_was_selected_and_follows_edits_before_it() {
    let mut desk = slow(3000);
    desk.select(1..2);
    desk.press(command('v'));
    desk.ui.advance(ms(1000));
    desk.press(Key::Home);
    desk.ui.type_text("é");
    desk.ui.advance(ms(2100));
    assert_eq!((desk.text.get().as_str(), desk.editing.selection()), ("é[pasted", 2..2));
}

#[test]
fn a_paste_that_is_asked_for_again_comes_once_and_never_into_the_apps_next_text() {
    let mut desk = slow(3000);
    for _ in 0..2 {
        desk.press(command('v'));
        desk.ui.advance(ms(1000));
    }
    desk.ui.advance(ms(5000));
    assert_eq!(desk.text.get(), "[pasted]");
    desk.press(command('v'));
    desk.text.set("next".into());
    desk.ui.advance(ms(5000));
    assert_eq!(desk.text.get(), "next");
}

#[test]
fn a_failed_cut_copy_or_paste_says_so_and_loses_nothing() {
    for (key, said) in [('x', "Could not copy"), ('c', "Could not copy"), ('v', "Could not paste")] {
        let mut desk = Desk::line("precious");
        desk.select(0..8);
        desk.ui.break_clipboard(true);
        assert!(logged(|| _ = desk.press(command(key))).contains("cannot use the clipboard"));
        assert_eq!(desk.selected(), "precious");
        assert_eq!(desk.editing.error().map(|error| error.kind()), Some(sprezza::ErrorKind::Clipboard));
        assert_eq!(desk.ui.names(AccessRole::Status), [said]);
        desk.ui.break_clipboard(false);
        desk.press(command('c'));
        assert!(desk.editing.error().is_none());
    }
}

#[test]
fn a_field_shows_that_a_copy_failed_until_the_next_edit() {
    let mut ui = Harness::new(|| TextField::outlined("precious").label("Note").supporting_text("A hint"));
    let note =
        |ui: &mut Harness| ui.get(AccessRole::TextInput, "Note").node().description().map(String::from);
    ui.break_clipboard(true);
    ui.get(AccessRole::TextInput, "Note").press_key(command('a')).press_key(command('c'));
    assert_eq!(note(&mut ui).as_deref(), Some("The clipboard could not be used"));
    ui.type_text("a");
    assert_eq!(note(&mut ui).as_deref(), Some("A hint"));
}

#[test]
fn an_app_can_await_the_clipboard() {
    let (mut desk, got) = (slow(500), signal(String::new()));
    task::spawn(async move { got.set(clipboard::fetch_text().await.unwrap()) });
    desk.ui.advance(ms(400));
    assert_eq!(got.get(), "");
    desk.ui.advance(ms(200));
    assert_eq!(got.get(), "pasted");
}
