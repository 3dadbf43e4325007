//! Finds the parts of a line that declares an item.

use std::ops::Range;

const KEYWORDS: [&str; 13] = [
    "non_exhaustive",
    "pub",
    "async",
    "const",
    "enum",
    "fn",
    "macro",
    "mod",
    "static",
    "struct",
    "trait",
    "type",
    "use",
];

/// Where each word or path, such as `fn` or `core::fmt::Debug`, lies in `line`.
pub(super) fn paths(line: &str) -> impl Iterator<Item = Range<usize>> {
    let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].find(is_letter)?;
        end = start;
        loop {
            end = line[end..].find(|letter| !is_letter(letter)).map_or(line.len(), |length| end + length);
            match line[end..].strip_prefix("::") {
                Some(rest) if rest.starts_with(is_letter) => end += 2,
                _ => return Some(start..end),
            }
        }
    })
}

/// Where the path of what `line` is about lies: the item that it declares, or the type of an `impl`.
pub(super) fn subject(line: &str) -> Range<usize> {
    let from = Impl::parse(line).map_or(0, |it| line.len() - it.target.len());
    paths(line).find(|path| path.start >= from && !KEYWORDS.contains(&&line[path.clone()])).unwrap_or(0..0)
}

/// The line `impl<T> Trait for Type<T> where …`.
pub(super) struct Impl<'a> {
    /// `impl`, with any generics.
    pub head: &'a str,
    /// `None` for a type's own methods.
    pub traits: Option<&'a str>,
    /// The type, and all that follows.
    pub target: &'a str,
}

impl<'a> Impl<'a> {
    pub(super) fn parse(line: &'a str) -> Option<Self> {
        line.strip_prefix("impl")?;
        // The head ends at the first space outside its angle brackets. An arrow closes none.
        let is_outside =
            |head: &str| head.matches('<').count() + head.matches("->").count() == head.matches('>').count();
        let (end, _) = line.match_indices(' ').find(|(end, _)| is_outside(&line[..*end]))?;
        let (head, rest) = (&line[..end], &line[end + 1..]);
        Some(match rest.split_once(" for ") {
            Some((traits, target)) => Self { head, traits: Some(traits), target },
            None => Self { head, traits: None, target: rest },
        })
    }
}
