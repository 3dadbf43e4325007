//! Where words start and end. Each function looks only near the place that it is given.

use std::ops::Range;

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};
use unicode_segmentation::UnicodeSegmentation;

use super::boundary::{previous_grapheme, snap};
#[cfg(feature = "dictionaries")]
use super::dictionary::edges_around;

fn is_word(piece: &str) -> bool {
    let is_punctuation =
        |it| GeneralCategoryGroup::Punctuation.contains(CodePointMapData::<GeneralCategory>::new().get(it));
    piece.chars().any(|it| !it.is_whitespace() && !it.is_ascii_punctuation() && !is_punctuation(it))
}

/// The word, the gap or the sign that starts at `at` or holds it.
pub(crate) fn word_at(text: &str, at: usize) -> Range<usize> {
    let last = if at == text.len() { previous_grapheme(text, at) } else { at };
    listed_word_at(text, last).unwrap_or_else(|| {
        let start = text[..at].rfind(char::is_whitespace).map_or(0, |space| text[..space].trim_end().len());
        let mut pieces =
            text[start..].split_word_bound_indices().map(|(from, it)| start + from..start + from + it.len());
        pieces.find(|piece| at < piece.end || piece.end == text.len()).unwrap_or(at..at)
    })
}

/// The end of the next word.
pub(crate) fn next_word(text: &str, at: usize) -> usize {
    let word = text[at..].split_word_bound_indices().find(|(_, piece)| is_word(piece));
    word.map_or(text.len(), |(start, word)| {
        let known = listed_word_at(text, at + start);
        known.map_or_else(|| snap(text, at + start + word.len()), |word| word.end)
    })
}

/// The start of the previous word.
pub(crate) fn previous_word(text: &str, at: usize) -> usize {
    let word = text[..at].split_word_bound_indices().rfind(|(_, piece)| is_word(piece));
    word.map_or(0, |(start, word)| {
        let known = listed_word_at(text, previous_grapheme(text, start + word.len()));
        known.map_or_else(|| snap(text, start), |word| word.start)
    })
}

/// Where each word starts.
pub(crate) fn word_starts(text: &str) -> impl Iterator<Item = usize> {
    let (mut run, mut starts) = (0..0, Vec::new());
    text.split_word_bound_indices().filter(|(_, piece)| is_word(piece)).map(|(at, _)| at).filter(move |at| {
        if !run.contains(at) {
            let Some(edges) = edges_around(text, *at) else { return true };
            (run, starts) = (edges[0]..edges[edges.len() - 1], edges);
        }
        starts.contains(at)
    })
}

/// The word that holds `at`, if it takes a dictionary to know.
fn listed_word_at(text: &str, at: usize) -> Option<Range<usize>> {
    edges_around(text, at)?.windows(2).map(|pair| pair[0]..pair[1]).find(|word| word.contains(&at))
}

#[cfg(not(feature = "dictionaries"))]
fn edges_around(_: &str, _: usize) -> Option<Vec<usize>> {
    None
}

#[cfg(all(test, feature = "dictionaries"))]
mod tests {
    #[test]
    fn screen_readers_get_the_words_that_keys_move_by() {
        assert_eq!(Vec::from_iter(super::word_starts("我们喜欢, tea")), [0, 6, 14]);
    }
}
