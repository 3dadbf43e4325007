//! Keys that text has no use for go on to the views around it.

use sprezza_tests::Log;

use super::*;

/// Whether a view around the text hears the key.
fn is_passed_on(text: impl View, select: Range<usize>, editing: Editing, key: KeyPress) -> bool {
    let log = Log::new();
    let mut ui = Harness::new(|| Column::new(text).on_key(key.key.with(key.modifiers), move || log.push(())));
    ui.press_key(Key::Tab);
    editing.select(select);
    ui.press_key(key);
    !log.take().is_empty()
}

fn line_passes(text: &str, select: Range<usize>, key: impl Into<KeyPress>) -> bool {
    let editing = Editing::new();
    is_passed_on(TextInput::new(text).editing(editing), select, editing, key.into())
}

#[test]
fn a_command_that_does_not_apply_is_passed_on() {
    assert_eq!(
        ['c', 'x', 'z', 'v', 'a'].map(|it| line_passes("ab", 1..1, command(it))),
        [true, true, true, false, false]
    );
    assert_eq!(['c', 'x', 'a'].map(|it| line_passes("ab", 0..2, command(it))), [false; 3]);
}

#[test]
fn an_empty_line_passes_on_the_keys_that_a_full_one_keeps_even_at_its_ends() {
    for key in [Key::Backspace, Key::Delete, Key::Left, Key::Right, Key::Home, Key::End] {
        assert!(line_passes("", 0..0, key), "{key:?}");
        assert!(!line_passes("ab", 0..0, key) && !line_passes("ab", 2..2, key), "{key:?}");
    }
    let mut held = KeyPress::from(Key::Backspace);
    held.repeat = true;
    assert!(!line_passes("", 0..0, held));
}

#[test]
fn a_line_passes_on_the_keys_that_go_up_and_down() {
    for key in [Key::Up, Key::Down, Key::PageUp, Key::PageDown] {
        assert!(
            line_passes("ab", 1..1, key) && line_passes("ab", 1..1, key.with(Modifiers::SHIFT)),
            "{key:?}"
        );
    }
}

#[test]
fn text_that_cannot_change_passes_on_the_keys_that_would_change_it() {
    for key in [Key::Delete.into(), Key::Enter.into(), Key::Space.into(), command('v'), command('x')] {
        let editing = Editing::new();
        assert!(is_passed_on(TextInput::new("ab").read_only(true).editing(editing), 0..1, editing, key));
        assert!(is_passed_on(Text::new("ab").editing(editing), 0..1, editing, key), "{key:?}");
    }
}

#[test]
fn a_selection_in_plain_text_does_not_stop_the_keys_that_scroll() {
    let passes = |key: Key| {
        let editing = Editing::new();
        is_passed_on(Text::new("a\nb").editing(editing), 0..1, editing, key.into())
    };
    assert_eq!([Key::Down, Key::PageDown, Key::End, Key::Right].map(passes), [true, true, true, false]);
}
