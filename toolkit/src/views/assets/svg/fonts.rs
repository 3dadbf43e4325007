//! The fonts of text in SVG.

use damascene_fonts_roboto::{ROBOTO_BOLD, ROBOTO_ITALIC, ROBOTO_MEDIUM, ROBOTO_REGULAR};
use usvg::{Font, FontData, FontKey, FontResolver, FontStyle};

/// Roboto stands in for every family, so a file looks the same on every machine.
pub(super) struct Bundled;

impl FontResolver for Bundled {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        Some(FontKey(match (font.style(), font.weight()) {
            (FontStyle::Normal, ..=449) => 0,
            (FontStyle::Normal, 450..=599) => 1,
            (FontStyle::Normal, _) => 2,
            _ => 3,
        }))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        let faces = [ROBOTO_REGULAR, ROBOTO_MEDIUM, ROBOTO_BOLD, ROBOTO_ITALIC];
        faces.get(key.0 as usize).map(|face| FontData::new(*face, 0))
    }
}
