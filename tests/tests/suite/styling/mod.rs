//! Styles, themes and icons on views.

mod edges;
mod icons;
mod large_icons;
mod themes;
mod variants;
