//! What a property can be set to.

use std::marker::PhantomData;
use std::rc::Rc;

use peniko::Color;
use sprezza_theme::{Corner, Custom, Faded, Font, Level, Opacity, Radius, Role, Space, TextStyle, Theme};

use super::{Columns, Length};
use crate::motion::{Animatable, Keyframes, Numbers};
use crate::reactive::guard;

/// The value of a property that holds a `T`: a literal, a token, or [`Keyframes`] of either.
///
/// Setters convert for you. Name this type to mix kinds in one closure, or to derive a value from
/// the theme. A value that is not finite counts as not set, and numbers are kept within ±10⁹.
#[derive(Clone)]
pub struct Value<T>(pub(super) Source, PhantomData<fn() -> T>);

#[derive(Clone)]
pub(super) enum Source {
    Literal(Numbers),
    Role(Role),
    Faded(Faded),
    Space(Space),
    Corner(Corner),
    Level(Level),
    Themed(Rc<dyn Fn(&Theme) -> Numbers>),
    Keyframes(Rc<Keyframes<Source>>),
}

impl Source {
    /// For keyframes, the last one.
    pub(super) fn resolve(&self, theme: &Theme) -> Numbers {
        let mut numbers = match self {
            Self::Literal(numbers) => numbers.clone(),
            Self::Role(token) => theme.get(*token).to_numbers(),
            Self::Faded(token) => theme.get(*token).to_numbers(),
            Self::Space(token) => theme.get(*token).to_numbers(),
            Self::Corner(token) => theme.get(*token).to_numbers(),
            Self::Level(token) => theme.get(*token).to_numbers(),
            Self::Themed(f) => guard(|| f(theme)).unwrap_or_else(|| [f64::NAN].into()),
            Self::Keyframes(frames) => frames.last().map_or([f64::NAN].into(), |last| last.resolve(theme)),
        };
        for number in numbers.iter_mut().filter(|number| number.is_finite()) {
            *number = number.clamp(-1e9, 1e9);
        }
        numbers
    }
}

impl<T: Animatable> Value<T> {
    pub(super) fn of(source: Source) -> Self {
        Self(source, PhantomData)
    }

    /// A value that is worked out from whichever theme the view has.
    pub fn themed(f: impl Fn(&Theme) -> T + 'static) -> Self {
        Self::of(Source::Themed(Rc::new(move |theme| f(theme).to_numbers())))
    }

    /// The value under `theme`. For keyframes, the last one.
    pub fn resolve(&self, theme: &Theme) -> Option<T> {
        Some(self.0.resolve(theme)).filter(Numbers::is_finite).map(|numbers| T::from_numbers(&numbers))
    }

    /// Derives a value from this one, each keyframe too.
    pub fn map<U: Animatable>(self, f: impl Fn(T, &Theme) -> U + 'static) -> Value<U> {
        let f = Rc::new(f);
        let derive = |source: &Source| {
            let (value, f) = (Self::of(source.clone()), f.clone());
            Source::Themed(Rc::new(move |theme| {
                value.resolve(theme).map_or([f64::NAN].into(), |value| f(value, theme).to_numbers())
            }))
        };
        Value::of(match &self.0 {
            Source::Keyframes(frames) => Source::Keyframes(Rc::new(frames.map(derive))),
            source => derive(source),
        })
    }
}

impl<T: Animatable> From<T> for Value<T> {
    fn from(value: T) -> Self {
        Self::of(Source::Literal(value.to_numbers()))
    }
}

impl<T: Animatable, U: Into<Value<T>> + Clone> From<Keyframes<U>> for Value<T> {
    fn from(frames: Keyframes<U>) -> Self {
        Self::of(Source::Keyframes(Rc::new(frames.map(|frame| frame.clone().into().0))))
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty: |$it:ident| $value:expr;)*) => {$(
        impl From<$from> for Value<$to> {
            fn from($it: $from) -> Self {
                $value
            }
        }
    )*};
}

conversions! {
    Role => Color: |token| Self::of(Source::Role(token));
    Faded => Color: |token| Self::of(Source::Faded(token));
    Custom<Color> => Color: |token| Self::themed(move |theme| theme.get(token));

    i32 => f64: |number| f64::from(number).into();
    f32 => f64: |number| f64::from(number).into();
    usize => f64: |number| (number as f64).into();
    Space => f64: |token| Self::of(Source::Space(token));
    Level => f64: |token| Self::of(Source::Level(token));
    Opacity => f64: |token| Self::themed(move |theme| theme.get(token));
    Custom<f64> => f64: |token| Self::themed(move |theme| theme.get(token));

    f64 => Length: |px| Length::Px(px).into();
    f32 => Length: |px| Length::Px(px.into()).into();
    i32 => Length: |px| Length::Px(px.into()).into();
    Space => Length: |token| Self::themed(move |theme| Length::Px(theme.get(token)));
    Custom<f64> => Length: |token| Self::themed(move |theme| Length::Px(theme.get(token)));
    Value<f64> => Length: |px| px.map(|px, _| Length::Px(px));

    f64 => Radius: |px| Radius::Px(px).into();
    i32 => Radius: |px| Radius::Px(px.into()).into();
    Corner => Radius: |token| Self::of(Source::Corner(token));
    Custom<Radius> => Radius: |token| Self::themed(move |theme| theme.get(token));

    u16 => Columns: |count| Columns::Count(count).into();
}

/// A whole text style: a [`Font`] token, a custom one, or a [`TextStyle`], which the theme's text
/// scale then applies to.
#[derive(Clone)]
pub struct FontValue(FontSource);

#[derive(Clone)]
enum FontSource {
    Token(Font),
    Custom(Custom<TextStyle>),
    Literal(Rc<TextStyle>),
}

impl FontValue {
    /// The text style under `theme`.
    pub fn resolve(&self, theme: &Theme) -> TextStyle {
        match &self.0 {
            FontSource::Token(token) => theme.get(*token),
            FontSource::Custom(token) => theme.get(*token),
            FontSource::Literal(style) => {
                let mut style = TextStyle::clone(style);
                style.size *= theme.options().text_scale();
                style.line_height *= theme.options().text_scale();
                style
            }
        }
    }
}

impl From<Font> for FontValue {
    fn from(token: Font) -> Self {
        Self(FontSource::Token(token))
    }
}

impl From<Custom<TextStyle>> for FontValue {
    fn from(token: Custom<TextStyle>) -> Self {
        Self(FontSource::Custom(token))
    }
}

impl From<TextStyle> for FontValue {
    fn from(style: TextStyle) -> Self {
        Self(FontSource::Literal(Rc::new(style)))
    }
}
