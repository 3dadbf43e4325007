//! Where the caret belongs once the app has rewritten what was typed.
//!
//! A format adds and removes separators, and changes case. So the caret keeps its place among the letters
//! and digits first, and then among the separators between two of those.

use std::ops::Range;

/// A text's letters and digits in capitals, each with its bytes.
fn letters(text: &str) -> (Vec<char>, Vec<Range<usize>>) {
    let letters = text.char_indices().filter(|(_, it)| it.is_alphanumeric());
    letters.flat_map(|(at, it)| it.to_uppercase().map(move |upper| (upper, at..at + it.len_utf8()))).unzip()
}

/// Whether only case and separators tell two texts apart, and they have more than separators.
pub(super) fn has_same_letters(a: &str, b: &str) -> bool {
    let (a, b) = (letters(a).0, letters(b).0);
    !a.is_empty() && a == b
}

/// The place in `shown` for a caret at `caret` in `typed`.
pub(super) fn carry(typed: &str, caret: usize, shown: &str, was_inserted: bool) -> usize {
    let ((old, old_places), (new, new_places)) = (letters(typed), letters(shown));
    let passed = old_places.partition_point(|letter| letter.start < caret);
    let counts_from_end = !new.starts_with(&old[..passed]) && new.ends_with(&old[passed..]);
    let count = if counts_from_end { new.len() - (old.len() - passed) } else { passed.min(new.len()) };

    let (old_gap, new_gap) = (gap(typed, &old_places, passed), gap(shown, &new_places, count));
    // A separator that the app adds at the end, as in “12/”, is not to be typed again.
    if was_inserted && caret == typed.len() && new_gap.end == shown.len() {
        return shown.len();
    }
    let (before, after) = (&typed[old_gap.start..caret], &typed[caret..old_gap.end]);
    let separators = &shown[new_gap.clone()];
    let from_start = separators.starts_with(before).then(|| new_gap.start + before.len());
    let from_end = separators.ends_with(after).then(|| new_gap.end - after.len());
    let found = if counts_from_end { from_end.or(from_start) } else { from_start.or(from_end) };
    found.unwrap_or_else(|| shown.floor_char_boundary(new_gap.end.min(new_gap.start + before.len())))
}

/// The separators after this many letters. One character can make two capitals, with nothing between.
fn gap(text: &str, letters: &[Range<usize>], passed: usize) -> Range<usize> {
    let start = letters[..passed].last().map_or(0, |letter| letter.end);
    start..letters.get(passed).map_or(text.len(), |letter| letter.start).max(start)
}
