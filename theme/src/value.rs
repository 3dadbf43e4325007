//! What tokens resolve to.

use std::fmt::Debug;
use std::rc::Rc;
use std::time::Duration;

use peniko::Color;

use crate::color::{rgb, rounded};
use crate::limit::Limit;
use crate::name::named_enum;

/// The family that the toolkit bundles.
pub(crate) const DEFAULT_FAMILY: &str = "Roboto";

/// As much of the name of a family or a colour group as is kept.
pub(crate) fn shortened(name: &str) -> &str {
    &name[..name.floor_char_boundary(256)]
}

/// A family's name with plain, single spaces, or `None` if it is blank.
pub(crate) fn tidy_family(name: &str) -> Option<Rc<str>> {
    let words: Vec<_> = shortened(name).split_whitespace().collect();
    (!words.is_empty()).then(|| words.join(" ").into())
}

/// How round a corner is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Radius {
    /// A radius in logical pixels.
    Px(f64),
    /// Half of the shorter side, which makes a pill or a circle.
    Full,
}

/// How text is set. Lengths are in logical pixels.
///
/// ```
/// use sprezza_theme::TextStyle;
///
/// let heading = TextStyle::new("Inter", 24.0).line_height(32.0).weight(700);
/// assert_eq!((heading.size, heading.weight), (24.0, 700));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextStyle {
    /// The name of the font family.
    pub family: Rc<str>,
    /// The font size.
    pub size: f64,
    /// The distance from one baseline to the next.
    pub line_height: f64,
    /// Extra space after each letter.
    pub tracking: f64,
    /// From 1 to 1000: 400 is regular and 700 is bold.
    pub weight: u16,
    /// Whether to use the italic face.
    pub italic: bool,
}

impl TextStyle {
    /// Regular, upright text on lines 1.5 times its size.
    pub fn new(family: impl Into<Rc<str>>, size: f64) -> Self {
        Self {
            family: family.into(),
            size,
            line_height: size * 1.5,
            tracking: 0.0,
            weight: 400,
            italic: false,
        }
    }

    /// Sets the distance from one baseline to the next.
    #[must_use]
    pub fn line_height(self, line_height: f64) -> Self {
        Self { line_height, ..self }
    }

    /// Sets the extra space after each letter.
    #[must_use]
    pub fn tracking(self, tracking: f64) -> Self {
        Self { tracking, ..self }
    }

    /// Sets the weight.
    #[must_use]
    pub fn weight(self, weight: u16) -> Self {
        Self { weight, ..self }
    }

    /// Chooses the italic or the upright face.
    #[must_use]
    pub fn italic(self, italic: bool) -> Self {
        Self { italic, ..self }
    }

    pub(crate) fn scale(&mut self, factor: f64) {
        self.size *= factor;
        self.line_height *= factor;
        self.tracking *= factor;
    }
}

/// Roboto at 14 px on 20 px lines.
impl Default for TextStyle {
    fn default() -> Self {
        Self::new(DEFAULT_FAMILY, 14.0).line_height(20.0)
    }
}

/// A spring that moves a unit mass.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpringToken {
    /// 1 arrives as fast as it can without overshooting; less than 1 bounces.
    pub damping_ratio: f64,
    /// The higher, the faster.
    pub stiffness: f64,
}

impl SpringToken {
    /// A spring with this stiffness and damping ratio.
    pub const fn new(stiffness: f64, damping_ratio: f64) -> Self {
        Self { damping_ratio, stiffness }
    }
}

named_enum! {
    /// The type of a token's value.
    pub enum Kind {
        /// A [`Color`].
        Color = "color",
        /// An `f64`.
        Number = "number",
        /// A [`Radius`].
        Corner = "corner",
        /// A [`TextStyle`].
        Font = "font",
        /// A [`Duration`].
        Time = "time",
        /// The `[x1, y1, x2, y2]` of a cubic Bézier easing.
        Ease = "ease",
        /// A [`SpringToken`].
        Spring = "spring",
    }
}

/// A type that a token can resolve to. [`Kind`] lists them.
pub trait TokenValue: Clone + Debug + PartialEq + Sealed + 'static {}

pub trait Sealed: Into<Value> {
    const KIND: Kind;

    fn from_value(value: &Value) -> Option<Self>;

    /// What a custom token gives in a theme that lacks it.
    fn stand_in() -> Self;
}

macro_rules! values {
    ($($kind:ident($type:ty) = $stand_in:expr,)+) => {
        /// The value of any token.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Value {
            $($kind($type),)+
        }

        impl Value {
            pub(crate) fn kind(&self) -> Kind {
                match self {
                    $(Self::$kind(_) => Kind::$kind,)+
                }
            }
        }

        $(
            impl From<$type> for Value {
                fn from(value: $type) -> Self {
                    Self::$kind(value)
                }
            }

            impl TokenValue for $type {}

            impl Sealed for $type {
                const KIND: Kind = Kind::$kind;

                #[inline]
                fn from_value(value: &Value) -> Option<Self> {
                    if let Value::$kind(value) = value { Some(Clone::clone(value)) } else { None }
                }

                fn stand_in() -> Self {
                    $stand_in
                }
            }
        )+
    };
}

values! {
    Color(Color) = rgb(0xFF00FF),
    Number(f64) = 0.0,
    Corner(Radius) = Radius::Px(0.0),
    Font(TextStyle) = TextStyle::default(),
    Time(Duration) = Duration::ZERO,
    Ease([f64; 4]) = [0.0, 0.0, 1.0, 1.0],
    Spring(SpringToken) = SpringToken::new(700.0, 1.0),
}

impl Value {
    /// The nearest value that is safe to lay out, animate and save. `numbers` bounds a bare number.
    pub(crate) fn clamped(self, numbers: Limit) -> Self {
        match self {
            Self::Color(color) => rounded(color).into(),
            Self::Number(number) => numbers.clamp(number).into(),
            Self::Corner(Radius::Px(px)) => Radius::Px(Limit::LENGTH.clamp(px)).into(),
            Self::Corner(Radius::Full) => self,
            Self::Font(style) => Self::Font(TextStyle {
                family: tidy_family(&style.family).unwrap_or_else(|| DEFAULT_FAMILY.into()),
                size: Limit::FONT_SIZE.clamp(style.size),
                line_height: Limit::LINE_HEIGHT.clamp(style.line_height),
                tracking: Limit::TRACKING.clamp(style.tracking),
                weight: Limit::WEIGHT.clamp(style.weight.into()) as u16,
                ..style
            }),
            Self::Time(time) => time.min(Duration::from_millis(Limit::MILLISECONDS.max as u64)).into(),
            Self::Ease(points) => Self::Ease(std::array::from_fn(|i| Limit::BEZIER[i].clamp(points[i]))),
            Self::Spring(spring) => Self::Spring(SpringToken {
                damping_ratio: Limit::DAMPING_RATIO.clamp(spring.damping_ratio),
                stiffness: Limit::STIFFNESS.clamp(spring.stiffness),
            }),
        }
    }
}
