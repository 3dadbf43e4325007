//! Names as people type them: `on-primary`, `onPrimary` and `ON_PRIMARY` are one name.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

/// Defines an enum whose variants have kebab-case names.
macro_rules! named_enum {
    ($(#[$meta:meta])* $vis:vis enum $enum:ident { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        $vis enum $enum {
            $($(#[$doc])* #[doc = concat!("Named `", $name, "`.")] $variant,)+
        }

        impl $enum {
            /// Every value, in the order of declaration.
            $vis const ALL: &[Self] = &[$(Self::$variant),+];

            /// The name in kebab-case, as theme files spell it.
            $vis const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }

        impl $crate::name::Named for $enum {
            const VALUES: &[Self] = Self::ALL;
            const NAMES: &[&str] = &[$($name),+];
        }

        impl std::fmt::Display for $enum {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        /// Ignores letter case, hyphens, underscores and spaces.
        impl std::str::FromStr for $enum {
            type Err = $crate::name::UnknownName;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                use $crate::name::Named;
                $crate::name::find(text, Self::NAMES).map(|index| Self::VALUES[index])
            }
        }
    };
}
pub(crate) use named_enum;

/// An enum whose values have names.
pub(crate) trait Named: Copy + 'static {
    const VALUES: &[Self];
    const NAMES: &[&str];
}

/// The name of a custom token. It keeps its spelling, but compares as [`letters`].
#[derive(Clone, Debug)]
pub struct Name(pub(crate) Cow<'static, str>);

impl From<&str> for Name {
    fn from(name: &str) -> Self {
        Self(name.to_owned().into())
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        letters(&self.0).cmp(letters(&other.0))
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        same(&self.0, &other.0)
    }
}

impl Eq for Name {}

/// What is left of a name without its letter case and the marks between its words.
pub(crate) fn letters(name: &str) -> impl Iterator<Item = char> {
    // Every look-up of a custom token comes through here, so ASCII takes the short way.
    let lower =
        |c: char| if c.is_ascii() { c.to_ascii_lowercase() } else { c.to_lowercase().next().unwrap_or(c) };
    name.chars().filter(|&c| c != '-' && c != '_' && !c.is_whitespace()).map(lower)
}

pub(crate) fn same(a: &str, b: &str) -> bool {
    letters(a).eq(letters(b))
}

pub(crate) fn position(text: &str, names: &[&str]) -> Option<usize> {
    names.iter().position(|name| same(text, name))
}

/// The [`position`] of `text` among `names`, or advice on what it should have been.
pub(crate) fn find(text: &str, names: &[&'static str]) -> Result<usize, UnknownName> {
    position(text, names).ok_or_else(|| UnknownName::new(text, names))
}

/// The name that `text` is a slip or two of the keyboard away from.
pub(crate) fn nearest(text: &str, names: &[&'static str]) -> Option<&'static str> {
    // No name is nearly this long, and the cut bounds the work on a huge key.
    let typed: String = letters(text).take(64).collect();
    let slips = if typed.len() < 6 { 1 } else { 2 };
    let distance = |name| {
        let name: String = letters(name).collect();
        let hopeless = name.len().abs_diff(typed.chars().count()) > slips;
        if hopeless { usize::MAX } else { strsim::osa_distance(&typed, &name) }
    };
    let (least, name) = names.iter().map(|&name| (distance(name), name)).min()?;
    (least <= slips).then_some(name)
}

/// Text from outside, made short and printable for a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut chars = text.chars().map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c });
    let start: String = chars.by_ref().take(60).collect();
    if chars.next().is_some() { start + "…" } else { start }
}

pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

/// The error from parsing the name of a token or an option. It suggests what was meant.
///
/// ```
/// let error = "vibrent".parse::<sprezza_theme::Variant>().unwrap_err();
/// assert_eq!(error.to_string(), r#"unknown name "vibrent"; did you mean "vibrant"?"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownName {
    quoted: String,
    suggestion: Option<&'static str>,
    names: Vec<&'static str>,
}

impl UnknownName {
    pub(crate) fn new(text: &str, names: &[&'static str]) -> Self {
        Self { quoted: quoted(text), suggestion: nearest(text, names), names: names.to_vec() }
    }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unknown name {}; ", self.quoted)?;
        match self.suggestion {
            Some(name) => write!(f, "did you mean \"{name}\"?"),
            None => write!(f, "expected one of {}", self.names.join(", ")),
        }
    }
}

impl std::error::Error for UnknownName {}
