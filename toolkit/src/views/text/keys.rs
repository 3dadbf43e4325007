//! What each key means to text on this platform.

use super::EditCommand;
use crate::event::{Key, KeyPress, Modifiers};
use crate::platform::Platform;

/// How far the caret goes. Each flag is true towards the right, or else towards the end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
    Letter {
        right: bool,
    },
    Word {
        right: bool,
    },
    /// The next or previous letter in the order of reading.
    ReadLetter(bool),
    ReadWord(bool),
    LineEdge(bool),
    Line(bool),
    Page(bool),
    TextEdge(bool),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Intent {
    Move(Step),
    Extend(Step),
    Erase(Step),
    Command(EditCommand),
    Enter,
    /// Enter with the platform's modifier.
    Submit,
}

pub(super) fn intent(press: KeyPress) -> Option<Intent> {
    intent_on(press, Platform::HERE == Platform::Mac)
}

/// The modifiers besides Shift.
#[derive(Clone, Copy, PartialEq)]
enum Chord {
    None,
    Control,
    Alt,
    Super,
}

fn intent_on(press: KeyPress, mac: bool) -> Option<Intent> {
    let held = |keys| press.modifiers.contains(keys);
    let chord = match (held(Modifiers::CONTROL), held(Modifiers::ALT), held(Modifiers::SUPER)) {
        (false, false, false) => Chord::None,
        (true, false, false) => Chord::Control,
        (false, true, false) => Chord::Alt,
        (false, false, true) => Chord::Super,
        _ => return None,
    };
    let (command, word) = if mac { (Chord::Super, Chord::Alt) } else { (Chord::Control, Chord::Control) };
    let key =
        if let Key::Char(letter) = press.key { Key::Char(letter.to_ascii_lowercase()) } else { press.key };
    let shift = held(Modifiers::SHIFT);
    let on = matches!(
        key,
        Key::Right | Key::Down | Key::End | Key::PageDown | Key::Delete | Key::Char('d' | 'e' | 'f' | 'n')
    );
    let go = |step| if shift { Intent::Extend(step) } else { Intent::Move(step) };
    Some(match (key, chord) {
        (Key::Left | Key::Right, Chord::None) => go(Step::Letter { right: on }),
        (Key::Left | Key::Right, _) if chord == word => go(Step::Word { right: on }),
        (Key::Left | Key::Right, Chord::Super) | (Key::Char('a' | 'e'), Chord::Control) if mac => {
            go(Step::LineEdge(on))
        }
        (Key::Up | Key::Down, Chord::None) => go(Step::Line(on)),
        (Key::Up | Key::Down, Chord::Super) if mac => go(Step::TextEdge(on)),
        (Key::Home | Key::End, Chord::None) => go(Step::LineEdge(on)),
        (Key::Home | Key::End, _) if chord == command => go(Step::TextEdge(on)),
        (Key::PageUp | Key::PageDown, Chord::None) => go(Step::Page(on)),
        (Key::Delete, Chord::None) if shift && !mac => Intent::Command(EditCommand::Cut),
        (Key::Backspace | Key::Delete, Chord::None) => Intent::Erase(Step::ReadLetter(on)),
        (Key::Backspace | Key::Delete, _) if chord == word => Intent::Erase(Step::ReadWord(on)),
        (Key::Backspace | Key::Delete, Chord::Super) if mac => Intent::Erase(Step::LineEdge(on)),
        (Key::Char('b' | 'f'), Chord::Control) if mac => go(Step::Letter { right: on }),
        (Key::Char('p' | 'n'), Chord::Control) if mac => go(Step::Line(on)),
        (Key::Char('h' | 'd'), Chord::Control) if mac => Intent::Erase(Step::ReadLetter(on)),
        (Key::Char('k'), Chord::Control) if mac => Intent::Erase(Step::LineEdge(true)),
        (Key::Insert, Chord::None) if shift => Intent::Command(EditCommand::Paste),
        (Key::Insert, Chord::Control) => Intent::Command(EditCommand::Copy),
        (Key::Enter, Chord::None) => Intent::Enter,
        (Key::Enter, _) if chord == command => Intent::Submit,
        (Key::Char(letter), _) if chord == command => Intent::Command(match (letter, shift) {
            ('x', false) => EditCommand::Cut,
            ('c', false) => EditCommand::Copy,
            ('v', _) => EditCommand::Paste,
            ('a', false) => EditCommand::SelectAll,
            ('z', false) => EditCommand::Undo,
            ('z', true) => EditCommand::Redo,
            ('y', false) if !mac => EditCommand::Redo,
            _ => return None,
        }),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn macos_has_keys_of_its_own() {
        let both = |key: Key, modifiers| [false, true].map(|mac| intent_on(key.with(modifiers), mac));
        let (word, all) =
            (Intent::Move(Step::Word { right: false }), Intent::Command(EditCommand::SelectAll));
        assert_eq!(both(Key::Left, Modifiers::CONTROL), [Some(word), None]);
        assert_eq!(both(Key::Left, Modifiers::ALT), [None, Some(word)]);
        assert_eq!(both(Key::Char('a'), Modifiers::SUPER), [None, Some(all)]);
        let home = Intent::Move(Step::LineEdge(false));
        assert_eq!(both(Key::Char('a'), Modifiers::CONTROL), [Some(all), Some(home)]);
    }

    #[test]
    fn control_with_a_letter_moves_and_erases_only_on_macos() {
        for (letter, wanted) in [
            ('b', Intent::Move(Step::Letter { right: false })),
            ('f', Intent::Move(Step::Letter { right: true })),
            ('p', Intent::Move(Step::Line(false))),
            ('n', Intent::Move(Step::Line(true))),
            ('h', Intent::Erase(Step::ReadLetter(false))),
            ('d', Intent::Erase(Step::ReadLetter(true))),
            ('k', Intent::Erase(Step::LineEdge(true))),
        ] {
            let press = Key::Char(letter).with(Modifiers::CONTROL);
            assert_eq!([false, true].map(|mac| intent_on(press, mac)), [None, Some(wanted)]);
        }
    }

    #[test]
    fn the_older_clipboard_keys_and_control_y_are_not_for_macos() {
        let both = |key: Key, modifiers| [false, true].map(|mac| intent_on(key.with(modifiers), mac));
        let (cut, erase) = (Intent::Command(EditCommand::Cut), Intent::Erase(Step::ReadLetter(true)));
        assert_eq!(both(Key::Delete, Modifiers::SHIFT), [Some(cut), Some(erase)]);
        assert_eq!(
            both(Key::Char('y'), Modifiers::CONTROL),
            [Some(Intent::Command(EditCommand::Redo)), None]
        );
        assert_eq!(both(Key::Char('z'), Modifiers::CONTROL | Modifiers::ALT), [None, None], "it types ż");
    }
}
