//! Selects and autocomplete.
