//! The order of a locale's letters.

use std::cmp::Ordering;
use std::sync::Arc;

use icu_collator::options::{AlternateHandling, CollatorOptions, Strength};
use icu_collator::{CollatorBorrowed, CollatorPreferences};
use icu_locale_core::Locale;

use super::Search;
use crate::ambient;

/// Longer text is no tag, and is not looked at.
const LONGEST_TAG: usize = 256;

/// Sorts and finds text as the readers of a locale do. In Swedish “Å” is a letter of its own that comes
/// after “Z”, and in French “É” is an “E”. Letter case never counts.
///
/// Its tables take about a megabyte, and are linked only into an app that sorts or searches.
///
/// ```
/// use sprezza_toolkit::text::Alphabet;
///
/// let (french, mut names) = (Alphabet::of("fr"), ["Zoé", "emma", "Élise"]);
/// names.sort_by(|a, b| french.compare(a, b));
/// assert_eq!(names, ["Élise", "emma", "Zoé"]);
/// assert!(french.search("zoe").is_in("Zoé"));
/// ```
#[derive(Clone)]
pub struct Alphabet {
    preferences: CollatorPreferences,
    order: Arc<CollatorBorrowed<'static>>,
}

/// Orders as its text does in the [`Alphabet`] that made it. Do not store it: a later release may make others.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SortKey(Vec<u8>);

impl Alphabet {
    /// That of the [locale](ambient::locale) here. Whatever calls this follows it.
    pub fn current() -> Self {
        Self::of(&ambient::locale())
    }

    /// That of a BCP 47 tag such as `sv-SE`, or of a name such as `sv_SE.UTF-8`. With `-u-kn` at its end,
    /// numbers sort by value. One that is not known gets Unicode's general order, which is also English's.
    pub fn of(locale: &str) -> Self {
        let tag = locale.split(['.', '@']).next().filter(|tag| tag.len() <= LONGEST_TAG);
        let locale = tag.and_then(|tag| Locale::try_from_str(&tag.replace('_', "-")).ok());
        let preferences = locale.map(|locale| CollatorPreferences::from(&locale)).unwrap_or_default();
        Self { preferences, order: Arc::new(collator(preferences, Strength::Secondary, None)) }
    }

    /// Which of two texts comes first. Accents decide only between texts with the same letters.
    pub fn compare(&self, a: &str, b: &str) -> Ordering {
        self.order.compare(a, b)
    }

    /// A key that orders as [`compare`](Self::compare) does, for a sort by key or by several.
    pub fn sort_key(&self, text: &str) -> SortKey {
        let mut key = Vec::with_capacity(text.len() + 4);
        let Ok(()) = self.order.write_sort_key_to(text, &mut key);
        SortKey(key)
    }

    /// Looks for `query` by this alphabet.
    pub fn search(&self, query: &str) -> Search {
        let mut preferences = self.preferences;
        preferences.numeric_ordering = None;
        // Thai sorts with no regard to spaces and signs, but one that is typed is meant.
        Search::by(collator(preferences, Strength::Primary, Some(AlternateHandling::NonIgnorable)), query)
    }
}

fn collator(
    preferences: CollatorPreferences,
    strength: Strength,
    signs: Option<AlternateHandling>,
) -> CollatorBorrowed<'static> {
    let mut options = CollatorOptions::default();
    (options.strength, options.alternate_handling) = (Some(strength), signs);
    CollatorBorrowed::try_new(preferences, options)
        .or_else(|_| CollatorBorrowed::try_new(CollatorPreferences::default(), options))
        .expect("the general order is compiled in")
}
