//! Styles, themes and icons on views.

mod edges;
mod icons;
mod themes;
mod variants;
