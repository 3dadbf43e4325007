//! Text in words, for a screen reader that cannot read it for itself.

use super::keys::Step;
use super::session::Session;
use crate::text::edit::{boundary, words};
use crate::words::Word;

/// How many bytes are spoken at once.
const EXCERPT: usize = 1000;

/// The start of `text`, unless that is blank.
pub(super) fn excerpt(text: &str) -> Option<String> {
    let (start, rest) = text.split_at(text.floor_char_boundary(EXCERPT));
    // D-Bus takes no NUL.
    let start = start.replace(char::is_control, " ");
    let more = if rest.is_empty() { "" } else { "…" };
    (!start.trim().is_empty()).then(|| format!("{}{more}", start.trim()))
}

/// The letter, word or line that a step has brought the caret to.
pub(super) fn at_caret(session: &Session, step: Step) -> String {
    let (text, caret) = (session.editor.text(), session.editor.selection().caret);
    let letter = caret.at..boundary::next_grapheme(text, caret.at);
    let range = match step {
        _ if session.rules.secret => return if letter.is_empty() { Word::Blank.get() } else { "•".into() },
        Step::Letter { .. } | Step::ReadLetter(_) | Step::LineEdge(_) => letter,
        Step::Word { .. } | Step::ReadWord(_) if caret.upstream => {
            words::word_at(text, boundary::previous_grapheme(text, caret.at))
        }
        Step::Word { .. } | Step::ReadWord(_) => words::word_at(text, caret.at),
        Step::Line(_) | Step::Page(_) | Step::TextEdge(_) => {
            session.rows().row(caret).map_or(letter, |row| row.range.clone())
        }
    };
    match text.get(range).unwrap_or_default() {
        " " => Word::Space.get(),
        piece => excerpt(piece).unwrap_or_else(|| Word::Blank.get()),
    }
}
