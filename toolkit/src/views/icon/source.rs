//! The forms that an icon can be given in.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
#[cfg(feature = "svg")]
use std::path::{Path, PathBuf};
use std::rc::Rc;

use peniko::Color;

#[cfg(feature = "svg")]
use super::{drawing::Drawing, svg};
use crate::paint::Canvas;

/// What an [`Icon`](super::Icon) shows. Wherever one is wanted, any of these will do:
///
/// | Form | Example |
/// |---|---|
/// | A constant, or other path data on a 24 × 24 grid | `icons::PLUS`, `"M8 5v14l11-7z"` |
/// | A name, for the theme's [`IconSet`](super::IconSet) | `"check"` |
/// | An SVG file's content | `include_bytes!("logo.svg")`, `include_str!("logo.svg")` |
/// | An SVG file's path | `Path::new("assets/logo.svg")` |
/// | A closure, as for [`draw`](Self::draw) | <code>\|canvas: &mut Canvas, size, color\| …</code> |
///
/// Text is SVG if it starts with `<`, path data if it starts with `M` or `m` and a number, and
/// otherwise a name. Empty text draws nothing. SVG needs the `svg` feature, which is on by default.
///
/// These are read when first painted, once for all the views that show them. Cloning is cheap,
/// and a constant is never copied.
#[derive(Clone, Debug, PartialEq)]
pub struct IconSource {
    pub(super) kind: Kind,
    /// What the app has said, if anything.
    pub(super) directional: Option<bool>,
}

type Draw = dyn Fn(&mut Canvas<'_>, f64, Color);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Data(Data),
    Closure(Same<Draw>),
}

/// What a drawing is made from, and its key in the cache.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Data {
    Text(Text),
    #[cfg(feature = "svg")]
    Bytes(&'static [u8]),
    #[cfg(feature = "svg")]
    File(Rc<Path>),
    #[cfg(feature = "svg")]
    Read(Same<Drawing>),
}

impl IconSource {
    /// Takes any of the forms above.
    pub fn new(source: impl Into<Self>) -> Self {
        source.into()
    }

    /// An icon that `draw` paints, given the side of its square and its colour. The square's top
    /// left corner is the origin. It is painted again when a signal that it reads changes.
    ///
    /// ```
    /// use sprezza_toolkit::kurbo::Circle;
    /// use sprezza_toolkit::views::{Icon, IconSource};
    ///
    /// let dot = Icon::new(IconSource::draw(|canvas, size, color| {
    ///     canvas.fill(Circle::new((size / 2.0, size / 2.0), size / 4.0), color);
    /// }));
    /// ```
    pub fn draw(draw: impl Fn(&mut Canvas<'_>, f64, Color) + 'static) -> Self {
        Self { kind: Kind::Closure(Same(Rc::new(draw))), directional: None }
    }

    /// Reads the content of an SVG file now, so that the app hears what is wrong with it.
    ///
    /// A file of one colour takes the icon's, whatever its own is. In one of several, only
    /// `currentColor` does. Nothing outside the file is loaded.
    ///
    /// ```
    /// use sprezza_toolkit::views::IconSource;
    ///
    /// let ring = IconSource::svg(
    ///     r#"<svg viewBox="0 0 16 16"><circle cx="8" cy="8" r="6" fill="none" stroke="currentColor"/></svg>"#,
    /// )?;
    /// # Ok::<(), sprezza_toolkit::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is over 1 MiB, is broken, draws nothing, or needs what an icon cannot have:
    /// filters, patterns, markers or soft masks.
    #[cfg(feature = "svg")]
    pub fn svg(content: impl AsRef<[u8]>) -> crate::Result<Self> {
        svg::parse(content.as_ref()).map(|drawing| Self::of(Data::Read(Same(Rc::new(drawing)))))
    }

    /// Reads an SVG file now, as [`svg`](Self::svg) does.
    ///
    /// # Errors
    /// If the file cannot be read, or `svg` refuses it. The message starts with the path.
    #[cfg(feature = "svg")]
    pub fn load(path: impl AsRef<Path>) -> crate::Result<Self> {
        svg::load(path.as_ref()).map(|drawing| Self::of(Data::Read(Same(Rc::new(drawing)))))
    }

    /// Says whether the icon is flipped where text runs right to left.
    ///
    /// By default, the constants and names that point along the line of text are: arrows and
    /// chevrons to the left and right, send, reply, undo and the like.
    #[must_use]
    pub fn directional(self, directional: bool) -> Self {
        Self { directional: Some(directional), ..self }
    }

    fn of(data: Data) -> Self {
        Self { kind: Kind::Data(data), directional: None }
    }

    pub(super) fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Data(Data::Text(text)) if text.form() == Form::Name => Some(text),
            _ => None,
        }
    }
}

impl From<&'static str> for IconSource {
    fn from(text: &'static str) -> Self {
        Self::of(Data::Text(Text::Constant(text)))
    }
}

impl From<String> for IconSource {
    fn from(text: String) -> Self {
        Self::of(Data::Text(Text::Shared(text.into())))
    }
}

impl<F: Fn(&mut Canvas<'_>, f64, Color) + 'static> From<F> for IconSource {
    fn from(draw: F) -> Self {
        Self::draw(draw)
    }
}

#[cfg(feature = "svg")]
impl From<&'static [u8]> for IconSource {
    fn from(content: &'static [u8]) -> Self {
        Self::of(Data::Bytes(content))
    }
}

#[cfg(feature = "svg")]
impl<const N: usize> From<&'static [u8; N]> for IconSource {
    fn from(content: &'static [u8; N]) -> Self {
        content.as_slice().into()
    }
}

#[cfg(feature = "svg")]
impl From<&Path> for IconSource {
    fn from(path: &Path) -> Self {
        Self::of(Data::File(path.into()))
    }
}

#[cfg(feature = "svg")]
impl From<PathBuf> for IconSource {
    fn from(path: PathBuf) -> Self {
        path.as_path().into()
    }
}

/// Text that is cheap to clone, and is compared by content.
#[derive(Clone, Debug, Eq)]
pub(super) enum Text {
    Constant(&'static str),
    Shared(Rc<str>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Name,
    PathData,
    Svg,
}

impl Text {
    pub(super) fn form(&self) -> Form {
        let text = self.trim_start_matches('\u{FEFF}').trim_ascii();
        let starts_number = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
        let moves = text.strip_prefix(['M', 'm']).is_some_and(|rest| starts_number(rest.trim_ascii_start()));
        // "m3-logo" starts as path data does, but is one word with letters that are no commands.
        let is_word = || {
            !text.contains([' ', ',', '\n', '\t'])
                && text
                    .contains(|c: char| c.is_alphabetic() && !"MZLHVCSQTAE".contains(c.to_ascii_uppercase()))
        };
        match text.chars().next() {
            None => Form::PathData,
            Some('<') => Form::Svg,
            _ if moves && !is_word() => Form::PathData,
            _ => Form::Name,
        }
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            Self::Constant(text) => text,
            Self::Shared(text) => text,
        }
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

/// A shared value that is equal only to its own clones.
pub(super) struct Same<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> Eq for Same<T> {}

impl<T: ?Sized> Hash for Same<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Rc::as_ptr(&self.0).cast::<()>().hash(state);
    }
}

impl<T: ?Sized> fmt::Debug for Same<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.0, f)
    }
}
