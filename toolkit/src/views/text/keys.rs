//! What each key means to text on this platform.

use super::EditCommand;
use crate::event::{Key, KeyPress, Modifiers};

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
    intent_on(press, cfg!(target_os = "macos"))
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
    let on = matches!(key, Key::Right | Key::Down | Key::End | Key::PageDown | Key::Delete | Key::Char('e'));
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
}
