//! Letters and paragraphs. Each function looks only near the place that it is given.

use std::ops::Range;

use icu_properties::CodePointMapData;
use icu_properties::props::{CanonicalCombiningClass, Script};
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

/// Where Backspace erases to. Where each vowel, tone or joined consonant of a syllable has a key of its own,
/// as in Thai, Hindi and Arabic, it takes the last of those. Elsewhere it takes the whole letter or emoji.
pub(crate) fn previous_keystroke(text: &str, at: usize) -> usize {
    const WHOLE: [Script; 9] = [
        Script::Common,
        Script::Inherited,
        Script::Latin,
        Script::Greek,
        Script::Cyrillic,
        Script::Han,
        Script::Hiragana,
        Script::Katakana,
        Script::Hangul,
    ];
    let start = previous_grapheme(text, at);
    let letter = &text[start..at];
    if letter.chars().all(|it| WHOLE.contains(&CodePointMapData::<Script>::new().get(it))) {
        return start;
    }
    // These only pick the form of the character before them, so erasing one alone would show nothing.
    let seen = letter.trim_end_matches(|it| matches!(it, '\u{fe00}'..='\u{fe0f}' | '\u{200c}' | '\u{200d}'));
    start + seen.char_indices().next_back().map_or(0, |(last, _)| last)
}

/// Whether `at` lies between two consonants that a virama joins. An edit can leave the caret there, in the
/// middle of a grapheme, and the next key belongs there too.
pub(super) fn is_in_conjunct(text: &str, at: usize) -> bool {
    let is_virama =
        |it| CodePointMapData::<CanonicalCombiningClass>::new().get(it) == CanonicalCombiningClass::Virama;
    text.split_at_checked(at)
        .is_some_and(|(before, after)| before.ends_with(is_virama) && after.starts_with(char::is_alphabetic))
}

/// The stretch in which replacing `range` can change where graphemes start.
pub(super) fn surroundings(text: &str, range: Range<usize>) -> Range<usize> {
    let end = next_grapheme(text, next_grapheme(text, range.end));
    // Flags pair off from the first of a run.
    let after_flags = text[end..].trim_start_matches(|it| matches!(it, '🇦'..='🇿'));
    previous_grapheme(text, range.start)..next_grapheme(text, text.len() - after_flags.len())
}

/// The paragraph that holds `at`, without its line break.
pub(crate) fn paragraph_at(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    start..text[at..].find('\n').map_or(text.len(), |end| snap(text, at + end))
}
