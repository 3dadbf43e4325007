//! The types of the layout and text properties.

use std::cell::RefCell;
use std::rc::Rc;

use crate::motion::{Animatable, Numbers};

/// A size or a distance. A number or a `Space` token converts into one.
///
/// A width or height moves smoothly between any two kinds, so a view can open to its natural size.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Length {
    /// The natural size, or stretched if the parent stretches its children.
    #[default]
    Auto,
    /// The natural size, never stretched.
    Fit,
    /// The spare space along this axis, in a row and a column alike.
    Stretch,
    /// Logical pixels.
    Px(f64),
    /// A share of the parent's size, from 0 to 1.
    Share(f64),
}

impl Length {
    /// All of the parent's size.
    pub const FILL: Self = Self::Share(1.0);
}

impl From<f64> for Length {
    fn from(px: f64) -> Self {
        Self::Px(px)
    }
}

impl From<i32> for Length {
    fn from(px: i32) -> Self {
        Self::Px(px.into())
    }
}

/// The numbers are pixels, a share, how much there is of the natural size, and which kind of that.
impl Animatable for Length {
    fn to_numbers(&self) -> Numbers {
        match *self {
            Self::Px(px) => [px, 0.0, 0.0, 0.0],
            Self::Share(share) => [0.0, share, 0.0, 0.0],
            Self::Auto => [0.0, 0.0, 1.0, 0.0],
            Self::Fit => [0.0, 0.0, 1.0, 1.0],
            Self::Stretch => [0.0, 0.0, 1.0, -1.0],
        }
        .into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        match *numbers {
            [px, 0.0, 0.0, 0.0] => Self::Px(px),
            [_, share, 0.0, 0.0] => Self::Share(share),
            [_, _, natural, kind] if kind / natural > 0.5 => Self::Fit,
            [_, _, natural, kind] if kind / natural < -0.5 => Self::Stretch,
            _ => Self::Auto,
        }
    }
}

/// The columns of a grid. A count converts into it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Columns {
    /// This many, of equal width; 1 to 1000.
    Count(u16),
    /// As many as fit, each at least this wide.
    AtLeast(f64),
}

impl Animatable for Columns {
    fn to_numbers(&self) -> Numbers {
        match *self {
            Self::Count(count) => [f64::from(count), 0.0].into(),
            Self::AtLeast(width) => [0.0, width.max(8.0)].into(),
        }
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        if numbers[1] > 0.0 {
            Self::AtLeast(numbers[1])
        } else {
            Self::Count(numbers[0].clamp(1.0, 1000.0) as u16)
        }
    }
}

macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident { $($(#[$case_doc:meta])* $case:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[$case_doc])* $case,)* }

        impl Animatable for $name {
            fn to_numbers(&self) -> Numbers {
                [f64::from(*self as u8)].into()
            }

            fn from_numbers(numbers: &[f64]) -> Self {
                let all = [$(Self::$case),*];
                all[(numbers[0].round() as usize).min(all.len() - 1)]
            }
        }
    };
}

keywords! {
    /// How a view arranges its children.
    Flow {
        /// From top to bottom.
        Column,
        /// From start to end.
        Row,
        /// Over one another.
        Stack,
        /// In [`Columns`], row by row.
        Grid,
    }
}

keywords! {
    /// Where views sit across the flow; in a stack or a grid, vertically.
    Align {
        /// Centred in a row, and stretched elsewhere.
        Auto,
        /// At the start or the top.
        Start,
        /// In the middle.
        Center,
        /// At the end or the bottom.
        End,
        /// Filling the space.
        Stretch,
    }
}

keywords! {
    /// Where views sit along the flow; in a stack or a grid, horizontally.
    Justify {
        /// At the start of a row or a column, and stretched elsewhere.
        Auto,
        /// At the start or the top.
        Start,
        /// In the middle.
        Center,
        /// At the end or the bottom.
        End,
        /// The first and last at the edges, with equal gaps.
        SpaceBetween,
        /// With equal gaps, at the edges too.
        SpaceEvenly,
    }
}

keywords! {
    /// Where lines of text sit.
    TextAlign {
        /// At the start.
        Start,
        /// In the middle.
        Center,
        /// At the end.
        End,
    }
}

/// A font family's name, as a number that a property can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Family(usize);

thread_local! {
    static FAMILIES: RefCell<Vec<Rc<str>>> = RefCell::new(vec!["Roboto".into()]);
}

impl Family {
    pub(crate) const DEFAULT: Self = Self(0);

    /// Names are kept for good, so there are only so many, and only so long.
    const MAX_COUNT: usize = 4096;
    pub(crate) const MAX_BYTES: usize = 256;

    pub(crate) fn new(name: &str) -> Self {
        let name = &name[..name.floor_char_boundary(Self::MAX_BYTES)];
        FAMILIES.with_borrow_mut(|names| match names.iter().position(|known| **known == *name) {
            Some(place) => Self(place),
            None if names.len() == Self::MAX_COUNT => {
                log::warn!(
                    "over {} font families have been named, so {name:?} is shown in Roboto",
                    Self::MAX_COUNT
                );
                Self::DEFAULT
            }
            None => {
                names.push(name.into());
                Self(names.len() - 1)
            }
        })
    }

    pub(super) fn count() -> usize {
        FAMILIES.with_borrow(Vec::len)
    }

    pub(crate) fn name(self) -> Rc<str> {
        FAMILIES.with_borrow(|names| names.get(self.0).unwrap_or(&names[0]).clone())
    }
}

impl Animatable for Family {
    fn to_numbers(&self) -> Numbers {
        [self.0 as f64].into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        Self(numbers[0].round() as usize)
    }
}
