//! Fonts have no glyph for a tab, so it is shaped as spaces.

use std::borrow::Cow;

pub(super) const TAB: &str = "    ";
/// How many bytes longer a tab makes the text that is shaped.
const GROWTH: usize = TAB.len() - 1;

pub(super) fn widen(text: &str) -> Cow<'_, str> {
    if text.contains('\t') { text.replace('\t', TAB).into() } else { text.into() }
}

/// Converts between places in a text and in what [`widen`] makes of it.
pub(super) struct Tabs(Vec<usize>);

impl Tabs {
    pub(super) fn of(text: &str) -> Self {
        Self(text.match_indices('\t').map(|(at, _)| at).collect())
    }

    pub(super) fn shaped(&self, place: usize) -> usize {
        place + GROWTH * self.0.partition_point(|tab| *tab < place)
    }

    /// A place among the spaces of a tab is before that tab.
    pub(super) fn real(&self, mut shaped: usize) -> usize {
        for tab in &self.0 {
            if shaped < tab + TAB.len() {
                return shaped.min(*tab);
            }
            shaped -= GROWTH;
        }
        shaped
    }
}
