//! Styles, themes and icons on views.

mod icons;
mod themes;
mod variants;
