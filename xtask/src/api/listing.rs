//! A crate's API as a set of facts, and the short form that they are written in.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::syntax::{Impl, paths, subject};

/// Traits that the compiler gives a type by its private fields. Of those, only `Send` and `Sync` are promised.
const UNPROMISED: [&str; 6] =
    ["Freeze", "RefUnwindSafe", "StructuralPartialEq", "Unpin", "UnsafeUnpin", "UnwindSafe"];

/// Each fact is an item, or one trait of one type. So a type that gains a trait loses no fact.
pub(super) struct Listing(BTreeSet<String>);

impl Listing {
    /// Takes the lister's lines for the crate `name`, which have every path in full.
    pub(super) fn of_items(name: &str, items: &str) -> Self {
        Self(items.lines().map(|line| shorten(name, line)).filter(|line| is_promise(line)).collect())
    }

    /// Reads what `Display` wrote.
    pub(super) fn parse(text: &str) -> Self {
        let facts = |line: &str| match plain_impl(line) {
            Some((head, traits, target)) => {
                traits.split(" + ").map(|name| format!("{head} {name} for {target}")).collect()
            }
            None => vec![line.to_owned()],
        };
        Self(text.lines().filter(|line| !line.is_empty()).flat_map(facts).collect())
    }

    pub(super) fn without(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// Keeps each type together: its declaration, its traits on as few lines as can be, then its members.
impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Vec::new();
        let mut impls = BTreeMap::<_, Vec<_>>::new();
        for fact in &self.0 {
            match plain_impl(fact) {
                Some((head, name, target)) => impls.entry((head, target)).or_default().push(name),
                None => lines.push(fact.clone()),
            }
        }
        for ((head, target), traits) in impls {
            lines.push(format!("{head} {} for {target}", traits.join(" + ")));
        }
        lines.sort_by_cached_key(|line| {
            let path = Vec::from_iter(line[subject(line)].split("::").map(str::to_owned));
            (path, line.starts_with("impl"), line.clone())
        });
        lines.iter().try_for_each(|line| writeln!(f, "{line}"))
    }
}

/// The head, traits and target of an `impl` whose traits take no arguments, and so can share a line.
fn plain_impl(line: &str) -> Option<(&str, &str, &str)> {
    let Impl { head, traits, target } = Impl::parse(line)?;
    Some((head, traits.filter(|traits| !traits.contains('<'))?, target))
}

fn is_promise(line: &str) -> bool {
    match Impl::parse(line) {
        None => true,
        // Such a line says something only if it has bounds or arguments.
        Some(Impl { traits: None, .. }) => line.contains('<'),
        Some(Impl { traits: Some(name), .. }) => !name.starts_with('!') && !UNPROMISED.contains(&name),
    }
}

/// Leaves out the modules of all but the line's subject. They may be private, and free to change.
fn shorten(name: &str, line: &str) -> String {
    let subject = subject(line);
    let (mut short, mut end) = (String::new(), 0);
    for path in paths(line) {
        let (Some((first, rest)), Some((_, last))) =
            (line[path.clone()].split_once("::"), line[path.clone()].rsplit_once("::"))
        else {
            continue;
        };
        short += &line[end..path.start];
        end = path.end;
        match first {
            _ if first == name && path == subject => short += rest,
            _ if first.starts_with("sprezza") => short += last,
            "alloc" | "core" | "std" => short += last,
            _ => short += &format!("{first}::{last}"),
        }
    }
    // rustdoc sees through that alias in some places only.
    (short + &line[end..]).replacen("pub ", "", 1).replace("color::AlphaColor<color::Srgb>", "peniko::Color")
}

#[cfg(test)]
mod tests {
    use super::*;

    const ITEMS: &str = "\
pub fn sprezza::list::Row::size<M>(self, impl sprezza_toolkit::bind::IntoBind<kurbo::size::Size, M>) -> Self
impl sprezza::list::Row
impl core::marker::Send for sprezza::list::Row
impl !core::marker::Sync for sprezza::list::Row
impl core::marker::Unpin for sprezza::list::Row
impl core::clone::Clone for sprezza::list::Row
impl<F: core::ops::function::Fn() -> u8> core::convert::From<F> for sprezza::list::Row
#[non_exhaustive] pub struct sprezza::list::Row
impl<T: core::clone::Clone> sprezza::Tabs<T>
pub fn sprezza::Tabs<T>::get(&self) -> core::option::Option<T::Value>
";

    #[test]
    fn a_listing_is_short_and_keeps_each_type_together() {
        let wanted = "\
fn Tabs<T>::get(&self) -> Option<T::Value>
impl<T: Clone> Tabs<T>
#[non_exhaustive] struct list::Row
impl Clone + Send for list::Row
impl<F: Fn() -> u8> From<F> for list::Row
fn list::Row::size<M>(self, impl IntoBind<kurbo::Size, M>) -> Self
";
        assert_eq!(Listing::of_items("sprezza", ITEMS).to_string(), wanted);
    }

    #[test]
    fn what_is_written_reads_back_the_same() {
        let listing = Listing::of_items("sprezza", ITEMS);
        assert_eq!(Listing::parse(&listing.to_string()).0, listing.0);
    }
}
