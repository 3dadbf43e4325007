//! A stretch of text with a look of its own.

use std::rc::Rc;

use peniko::Color;
use sprezza_theme::Role;

use crate::motion::finite_or;
use crate::reactive::{Bind, IntoBind};
use crate::style::{Family, Value};
use crate::text::Face;

/// Part of a [`Text::rich`](super::Text::rich). Whatever it does not set comes from the text around it.
///
/// ```
/// use sprezza_toolkit::{theme::Role, views::{Span, Text}};
///
/// let notice = Text::rich([
///     Span::new("Unsaved. ").bold().color(Role::Error),
///     Span::link("Save now", || println!("saved")),
/// ]);
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Span {
    pub(super) text: Bind<String>,
    pub(super) face: Face,
    pub(super) color: Option<Bind<Value<Color>>>,
    pub(super) background: Option<Bind<Value<Color>>>,
    pub(super) underline: bool,
    pub(super) strikethrough: bool,
    pub(super) on_press: Option<Rc<dyn Fn()>>,
}

impl Span {
    /// Shows a string, a signal or what a closure returns.
    pub fn new<M>(text: impl IntoBind<String, M>) -> Self {
        Self { text: text.into_bind(), ..Self::default() }
    }

    /// A link, underlined and in the primary colour. The pointer, Tab and screen readers all reach it.
    pub fn link<M>(text: impl IntoBind<String, M>, on_press: impl Fn() + 'static) -> Self {
        Self { on_press: Some(Rc::new(on_press)), ..Self::new(text).underline().color(Role::Primary) }
    }

    /// A weight of 700.
    pub fn bold(self) -> Self {
        self.font_weight(700)
    }

    /// The weight, from 1 to 1000.
    pub fn font_weight(mut self, weight: u16) -> Self {
        self.face.weight = Some(weight.clamp(1, 1000).into());
        self
    }

    /// Italic letters.
    pub fn italic(mut self) -> Self {
        self.face.italic = true;
        self
    }

    /// The size as a multiple of the text's, from 0.1 to 10. One that is not finite counts as 1.
    pub fn font_scale(mut self, scale: f64) -> Self {
        self.face.scale = Some(finite_or(scale, 1.0).clamp(0.1, 10.0));
        self
    }

    /// The font family, or a generic one such as `"monospace"`. Only its first 256 bytes count.
    pub fn font_family(mut self, name: &str) -> Self {
        self.face.family = Some(name[..name.floor_char_boundary(Family::MAX_BYTES)].into());
        self
    }

    /// The colour of the letters and their lines.
    pub fn color<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
        Self { color: Some(color.into_bind()), ..self }
    }

    /// A highlight behind the letters.
    pub fn background<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
        Self { background: Some(color.into_bind()), ..self }
    }

    /// A line under the letters.
    pub fn underline(self) -> Self {
        Self { underline: true, ..self }
    }

    /// A line through the letters.
    pub fn strikethrough(self) -> Self {
        Self { strikethrough: true, ..self }
    }
}
