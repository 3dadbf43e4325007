//! Letters, words and paragraphs. Each function looks only near the place that it is given.

use std::ops::Range;

use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

/// Graphemes with their starts. Screen readers take none over 255 bytes, so those come in parts.
pub(crate) fn characters(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.grapheme_indices(true).flat_map(|(mut start, mut rest)| {
        std::iter::from_fn(move || {
            let part;
            (part, rest) = rest.split_at(rest.floor_char_boundary(u8::MAX.into()));
            start += part.len();
            (!part.is_empty()).then(|| (start - part.len(), part))
        })
    })
}

/// Whether each byte is a grapheme, which is far quicker to learn than where graphemes start.
pub(crate) fn is_bytewise(text: &str) -> bool {
    text.is_ascii() && !text.contains('\r')
}

pub(crate) fn count(text: &str) -> usize {
    if is_bytewise(text) { text.len() } else { text.graphemes(true).count() }
}

pub(crate) fn next_grapheme(text: &str, at: usize) -> usize {
    GraphemeCursor::new(at, text.len(), true).next_boundary(text, 0).ok().flatten().unwrap_or(text.len())
}

pub(crate) fn previous_grapheme(text: &str, at: usize) -> usize {
    GraphemeCursor::new(at, text.len(), true).prev_boundary(text, 0).ok().flatten().unwrap_or(0)
}

/// The start of the grapheme that holds any byte.
pub(crate) fn snap(text: &str, at: usize) -> usize {
    let at = text.floor_char_boundary(at);
    let is_boundary = GraphemeCursor::new(at, text.len(), true).is_boundary(text, 0) == Ok(true);
    if is_boundary { at } else { previous_grapheme(text, at) }
}

/// The stretch in which replacing `range` can change where graphemes start.
pub(super) fn surroundings(text: &str, range: Range<usize>) -> Range<usize> {
    let end = next_grapheme(text, next_grapheme(text, range.end));
    // Flags pair off from the first of a run.
    let after_flags = text[end..].trim_start_matches(|it| matches!(it, '🇦'..='🇿'));
    previous_grapheme(text, range.start)..next_grapheme(text, text.len() - after_flags.len())
}

pub(crate) fn is_word(piece: &str) -> bool {
    piece.chars().any(|it| {
        !it.is_whitespace()
            && !it.is_ascii_punctuation()
            && !matches!(it, '\u{2010}'..='\u{2027}' | '、' | '。')
    })
}

/// The word, the gap or the sign that starts at `at` or holds it.
pub(crate) fn word_at(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind(char::is_whitespace).map_or(0, |space| text[..space].trim_end().len());
    let mut pieces =
        text[start..].split_word_bound_indices().map(|(from, it)| start + from..start + from + it.len());
    pieces.find(|piece| at < piece.end || piece.end == text.len()).unwrap_or(at..at)
}

/// The end of the next word.
pub(crate) fn next_word(text: &str, at: usize) -> usize {
    let word = text[at..].split_word_bound_indices().find(|(_, piece)| is_word(piece));
    word.map_or(text.len(), |(start, word)| snap(text, at + start + word.len()))
}

/// The start of the previous word.
pub(crate) fn previous_word(text: &str, at: usize) -> usize {
    let word = text[..at].split_word_bound_indices().rfind(|(_, piece)| is_word(piece));
    word.map_or(0, |(start, _)| snap(text, start))
}

/// The paragraph that holds `at`, without its line break.
pub(crate) fn paragraph_at(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    start..text[at..].find('\n').map_or(text.len(), |end| snap(text, at + end))
}
