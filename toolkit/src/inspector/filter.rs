//! Which animations a snapshot lists.

use std::panic::Location;

/// Chooses the animations of a [`Snapshot`](super::Snapshot). Each must meet all the conditions.
///
/// ```
/// use sprezza_toolkit::inspector::Filter;
///
/// let nearby = Filter::new().file("settings.rs").near_line(120).within(30).limit(5);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Filter {
    pub(super) component: Option<String>,
    pub(super) file: Option<String>,
    pub(super) line: Option<u32>,
    pub(super) within: u32,
    pub(super) limit: usize,
}

impl Default for Filter {
    fn default() -> Self {
        Self { component: None, file: None, line: None, within: 200, limit: 20 }
    }
}

impl Filter {
    /// Takes the first 20 animations, whatever they are.
    pub fn new() -> Self {
        Self::default()
    }

    /// Only views whose type or label contains `name`, in upper or lower case.
    pub fn component(self, name: &str) -> Self {
        Self { component: Some(name.into()), ..self }
    }

    /// Only those declared in a file whose path contains `path`. Either slash matches both.
    pub fn file(self, path: &str) -> Self {
        Self { file: Some(path.replace('\\', "/")), ..self }
    }

    /// Only those declared [`within`](Self::within) some lines of `line`. It goes with
    /// [`file`](Self::file); alone, it applies to every file.
    pub fn near_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }

    /// How many lines away is still near; 200 by default.
    pub fn within(self, lines: u32) -> Self {
        Self { within: lines, ..self }
    }

    /// Lists at most `count`; 20 by default.
    pub fn limit(self, count: usize) -> Self {
        Self { limit: count, ..self }
    }

    pub(super) fn takes_place(&self, place: &Location<'_>) -> bool {
        self.file.as_ref().is_none_or(|file| place.file().replace('\\', "/").contains(file))
            && self.line.is_none_or(|line| line.abs_diff(place.line()) <= self.within)
    }

    /// `label` takes work, so it is asked for only if it can matter.
    pub(super) fn takes_view(&self, component: &str, label: impl FnOnce() -> Option<String>) -> bool {
        self.component.as_ref().is_none_or(|wanted| {
            let matches = |name: &str| name.to_lowercase().contains(&wanted.to_lowercase());
            matches(component) || label().is_some_and(|label| matches(&label))
        })
    }
}
