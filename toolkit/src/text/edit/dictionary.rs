//! The words of scripts that put no space between them. Line breaking links the same dictionaries.

use icu_properties::CodePointMapData;
use icu_properties::props::Script;
use icu_segmenter::WordSegmenter;
use icu_segmenter::options::WordBreakInvariantOptions;

use super::boundary::{next_grapheme, snap};

const UNSPACED: [Script; 6] =
    [Script::Thai, Script::Lao, Script::Khmer, Script::Myanmar, Script::Han, Script::Hiragana];
/// How many bytes of a run are read on each side.
const REACH: usize = 1024;

/// The edges of the words in the run of such letters that holds `at`, both of its ends included.
pub(super) fn edges_around(text: &str, at: usize) -> Option<Vec<usize>> {
    let is_unspaced = |letter: char| UNSPACED.contains(&CodePointMapData::<Script>::new().get(letter));
    if !text[at..].starts_with(is_unspaced) {
        return None;
    }
    let [from, to] = [at.saturating_sub(REACH), at + REACH].map(|edge| text.floor_char_boundary(edge));
    let start = from + text[from..at].trim_end_matches(is_unspaced).len();
    let end = to - text[at..to].trim_start_matches(is_unspaced).len();
    let segmenter = WordSegmenter::new_dictionary(WordBreakInvariantOptions::default());
    // A mark after the run, such as one that picks the form of a character, belongs to its last word.
    let whole = |edge| match snap(text, edge) {
        snapped if snapped < edge && edge == end => next_grapheme(text, edge),
        snapped => snapped,
    };
    let mut edges = Vec::from_iter(segmenter.segment_str(&text[start..end]).map(|edge| whole(start + edge)));
    edges.dedup();
    Some(edges).filter(|edges| edges.len() > 1)
}
