//! Theme files.
//!
//! Bytes become text (`decode`), text becomes a tree that remembers where each value stood
//! (`syntax`, `node`), and the tree becomes a theme. `read` and `write` hold Sprezza's own form,
//! and `builder` holds Material Theme Builder's.

mod builder;
mod decode;
mod node;
mod read;
mod syntax;
mod values;
mod write;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::error::LoadError;
use crate::theme::Theme;

/// The version of Sprezza's own form that is written, and the latest that is read.
const VERSION: f64 = 1.0;
const MAX_MEBIBYTES: usize = 4;
const MAX_BYTES: usize = MAX_MEBIBYTES << 20;

/// # Files
///
/// A theme file is Sprezza's TOML or a Material Theme Builder JSON export. `docs/theme-files.md`
/// in the repository describes both.
impl Theme {
    /// Reads a theme file, as [`parse`](Self::parse) does.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or `parse` refuses it. Reading stops at the size limit, so a
    /// file with no end is refused too.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, LoadError> {
        let path = path.as_ref();
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| LoadError::new(&name, cause))?;
        Self::parse(bytes, &name)
    }

    /// Reads the content of a theme file, such as `include_bytes!` gives. `name` is for messages.
    ///
    /// The content decides between TOML and JSON, and between UTF-8 and UTF-16.
    ///
    /// ```
    /// use sprezza_theme::Theme;
    ///
    /// let theme = Theme::parse("seed = '#006A6A'\nroundness = 0.5", "brand.toml")?;
    /// assert_eq!(theme, Theme::from_seed(0x006A6A).roundness(0.5));
    /// # Ok::<(), sprezza_theme::LoadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the content is empty, over 4 MiB, of a later version, or wrong in any way. A number that
    /// a builder would clamp is an error here.
    pub fn parse(bytes: impl AsRef<[u8]>, name: &str) -> Result<Self, LoadError> {
        let bytes = bytes.as_ref();
        if bytes.len() > MAX_BYTES {
            return Err(LoadError::new(name, format!("a theme file may not be over {MAX_MEBIBYTES} MiB")));
        }
        let text = decode::text(bytes, name)?;
        // No TOML starts with either. A slash is a comment in JSON, which deserves JSON's message.
        let theme = if text.trim_start().starts_with(['{', '/']) {
            syntax::json(&text).and_then(|root| builder::read(&root))
        } else {
            syntax::toml(&text).and_then(|root| read::theme(&root))
        };
        theme.map_err(|problem| problem.locate(name, &text))
    }

    /// Writes the theme as TOML, with only what differs from the defaults.
    ///
    /// ```
    /// use sprezza_theme::{Space, Theme};
    ///
    /// let theme = Theme::from_seed(0x006A6A).with(Space::Md, 12.0);
    /// assert_eq!(theme.to_toml(), "version = 1\nseed = \"#006A6A\"\n\n[space]\nmd = 12\n");
    /// assert_eq!(Theme::parse(theme.to_toml(), "copy"), Ok(theme));
    /// ```
    pub fn to_toml(&self) -> String {
        toml::to_string(&write::theme(self))
            .expect("TOML can hold tables of strings, finite numbers and flags")
    }

    /// Writes all six schemes and the palettes as Material Theme Builder JSON.
    ///
    /// What that format has no place for goes under the key `sprezza`, so that
    /// [`parse`](Self::parse) gives back an equal theme.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", builder::write(self))
    }
}
