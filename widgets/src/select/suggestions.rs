//! What a list under a field offers.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use sprezza_toolkit::text::Search;
use sprezza_toolkit::views::IconSource;

/// Typing another letter is quicker than reading more than this.
const MOST_SHOWN: usize = 50;

/// One of the [`Suggestions`]. A string converts into it.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Suggestion {
    pub(super) text: String,
    pub(super) icon: Option<IconSource>,
    pub(super) supporting: Option<String>,
}

impl Suggestion {
    /// `text` is what is matched, and what the field takes when this is chosen.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), icon: None, supporting: None }
    }

    /// An icon before the text.
    pub fn icon(self, icon: impl Into<IconSource>) -> Self {
        Self { icon: Some(icon.into()), ..self }
    }

    /// A second line.
    pub fn supporting_text(self, text: impl Into<String>) -> Self {
        Self { supporting: Some(text.into()), ..self }
    }
}

impl<S: Into<String>> From<S> for Suggestion {
    fn from(text: S) -> Self {
        Self::new(text)
    }
}

impl AsRef<str> for Suggestion {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

/// A suggestion at its place in a list, which is the key of its row.
#[derive(Clone, PartialEq)]
pub(super) struct Listed(pub usize, pub Suggestion);

impl Eq for Listed {}

impl Hash for Listed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// What an [`Autocomplete`](super::Autocomplete) or a [`SearchBar`](crate::SearchBar) can suggest. An
/// array or a `Vec` of strings, or of [`Suggestion`]s, converts into it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Suggestions(Rc<[Suggestion]>);

impl<S: Into<Suggestion>> From<Vec<S>> for Suggestions {
    fn from(all: Vec<S>) -> Self {
        Self(all.into_iter().map(Into::into).collect())
    }
}

impl<S: Into<Suggestion>, const N: usize> From<[S; N]> for Suggestions {
    fn from(all: [S; N]) -> Self {
        Vec::from(all).into()
    }
}

impl Suggestions {
    /// Those that start with `text`, and then those that have it further on, as a [`Search`] finds it.
    pub(super) fn matching(&self, text: &str) -> Vec<Suggestion> {
        let search = Search::new(text.trim());
        let found = self.0.iter().filter_map(|it| Some((search.find(&it.text)?.start > 0, it)));
        let mut found = Vec::from_iter(found);
        found.sort_by_key(|(is_further_on, _)| *is_further_on);
        found.into_iter().take(MOST_SHOWN).map(|(_, it)| it.clone()).collect()
    }
}
