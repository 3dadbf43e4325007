//! Finding what a user typed in other text.

use std::cell::RefCell;
use std::ops::Range;

use icu_collator::CollatorBorrowed;
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use unicode_segmentation::UnicodeSegmentation;

use super::Alphabet;

/// What a letter counts as, in bytes that are the same for all its cases and accents. Those of “ß” are those
/// of “s” twice over, and an accent that stands alone has none.
type Weight = SmallVec<[u8; 8]>;

/// Something typed, to look for in many texts. Letter case and accents do not count, except where the
/// locale's [`Alphabet`] makes a letter of its own: “o” finds “ö” in German, and does not in Swedish.
///
/// ```
/// use sprezza_toolkit::text::{Alphabet, Search};
///
/// let search = Search::new("strasse");
/// assert!(search.is_in("Hauptstraße 5") && !search.starts("Hauptstraße 5"));
/// assert_eq!(Alphabet::of("tr").search("is").find("ISI İŞ İSİM"), Some(9..12));
/// ```
pub struct Search {
    letters: CollatorBorrowed<'static>,
    /// Of each character that has been met.
    weights: RefCell<FxHashMap<char, Weight>>,
    query: String,
    wanted: Vec<u8>,
}

/// The weights of a text, one after another.
#[derive(Default)]
struct Weighed {
    bytes: Vec<u8>,
    /// Where each character that has a weight starts among the bytes, and its letter in the text.
    places: Vec<(usize, Range<usize>)>,
}

impl Search {
    /// Looks for `query` by the [current](Alphabet::current) alphabet. An empty one is in every text.
    pub fn new(query: &str) -> Self {
        Alphabet::current().search(query)
    }

    pub(super) fn by(letters: CollatorBorrowed<'static>, query: &str) -> Self {
        let search = Self { letters, weights: RefCell::default(), query: query.into(), wanted: Vec::new() };
        Self { wanted: search.weigh(query, usize::MAX).bytes, ..search }
    }

    /// The bytes of `text` that first match, in whole letters.
    pub fn find(&self, text: &str) -> Option<Range<usize>> {
        if self.wanted.is_empty() {
            return Some(0..0);
        }
        let Weighed { bytes, places } = self.weigh(text, usize::MAX);
        let (start, first) = places.iter().find(|(start, _)| bytes[*start..].starts_with(&self.wanted))?;
        let (_, last) = &places[places.partition_point(|(at, _)| *at < start + self.wanted.len()) - 1];
        Some(first.start..last.end)
    }

    /// Whether it is anywhere in `text`.
    pub fn is_in(&self, text: &str) -> bool {
        self.find(text).is_some()
    }

    /// Whether it is at the start of `text`.
    pub fn starts(&self, text: &str) -> bool {
        self.weigh(text, self.wanted.len()).bytes.starts_with(&self.wanted)
    }

    /// Whether it is all of `text`.
    pub fn equals(&self, text: &str) -> bool {
        self.weigh(text, self.wanted.len() + 1).bytes == self.wanted
    }

    /// Whether the letters at the start of `text` have all the accents that were typed.
    pub(crate) fn has_accents_of(&self, text: &str) -> bool {
        let parts = |letter: &str| DecomposingNormalizerBorrowed::new_nfd().normalize(letter).to_lowercase();
        let mut pairs = self.query.graphemes(true).zip(text.graphemes(true));
        pairs.all(|(typed, letter)| typed.is_ascii() || parts(letter).starts_with(&parts(typed)))
    }

    /// It stops once it has `enough` bytes.
    fn weigh(&self, text: &str, enough: usize) -> Weighed {
        let (mut weighed, mut weights) = (Weighed::default(), self.weights.borrow_mut());
        let mut add = |character: char, letter: Range<usize>| {
            let weight = weights.entry(character).or_insert_with(|| self.weight(character));
            if !weight.is_empty() {
                weighed.places.push((weighed.bytes.len(), letter));
                weighed.bytes.extend_from_slice(weight);
            }
            weighed.bytes.len() < enough
        };
        if text.is_ascii() {
            _ = text.char_indices().all(|(at, character)| add(character, at..at + 1));
        } else {
            // A letter may come as its base and its accent, as in the file names of macOS.
            _ = text.grapheme_indices(true).all(|(at, letter)| {
                let whole = ComposingNormalizerBorrowed::new_nfc().normalize(letter);
                whole.chars().all(|character| add(character, at..at + letter.len()))
            });
        }
        weighed
    }

    /// Each character is weighed alone, so that “c” starts “chata” even where “ch” is a letter.
    fn weight(&self, character: char) -> Weight {
        let character = match character {
            // Its capital is the dotless one in Turkish, and a plain “i” elsewhere.
            'ı' => 'I',
            // A keyboard has only the straight one.
            '’' => '\'',
            _ if character.is_whitespace() => ' ',
            _ => character,
        };
        let mut weight = Weight::new();
        let Ok(()) = self.letters.write_sort_key_to(character.encode_utf8(&mut [0; 4]), &mut weight);
        weight
    }
}
