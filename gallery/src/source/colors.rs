//! Colours Rust, for a dark background.

use sprezza::prelude::*;

use super::tokens::{Kind, tokens};

const KEYWORDS: &[&str] = &[
    "as", "const", "dyn", "else", "enum", "false", "fn", "for", "if", "impl", "in", "let", "loop", "match",
    "move", "mut", "pub", "return", "self", "static", "struct", "true", "type", "use", "where", "while",
];

pub(super) fn colored(code: &str) -> Text {
    let colored = Vec::from_iter(tokens(code).into_iter().map(|(kind, text)| (color(kind, text), text)));
    Text::rich(colored.chunk_by(|a, b| a.0 == b.0).map(|run| {
        let span = Span::new(String::from_iter(run.iter().map(|(_, text)| *text)));
        run[0].0.into_iter().fold(span, |span, color| span.color(rgb(color)))
    }))
}

fn color(kind: Kind, text: &str) -> Option<u32> {
    match kind {
        Kind::Word if KEYWORDS.contains(&text) => Some(0xE0B0FF),
        Kind::Word if text.starts_with(char::is_uppercase) => Some(0x8FD3F4),
        Kind::Number => Some(0xFFC58F),
        Kind::Quote => Some(0xB5E0A0),
        Kind::Comment => Some(0xADABB5),
        Kind::Word | Kind::Other => None,
    }
}
