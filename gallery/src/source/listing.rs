//! Cuts a demo out of its file, with all that it needs in order to compile.

use super::tokens::{Kind, tokens};

/// Ends a line that only the gallery needs.
const UNLISTED: &str = "// Not in listings.";

/// The gallery's own code: the name of each module, and its text.
#[derive(Clone, Copy)]
pub(crate) struct Sources(pub &'static [(&'static str, &'static str)]);

impl Sources {
    /// The text of a module, which is empty if there is no such module.
    pub(crate) fn text(self, module: &str) -> &'static str {
        self.0.iter().find(|(name, _)| *name == module).map_or("", |(_, text)| text)
    }

    /// The function around a line of a module, after its imports and before its helpers.
    pub(super) fn listing(self, module: &str, line: usize) -> Option<String> {
        let demo = self.items(module).into_iter().rfind(|item| item.line <= line)?;
        let (mut needed, mut next) = (vec![demo], 0);
        while let Some(item) = needed.get(next) {
            for other in self.needs(item) {
                if !needed.contains(&other) {
                    needed.push(other);
                }
            }
            next += 1;
        }
        let (mut imports, mut items): (Vec<_>, Vec<_>) = needed.into_iter().partition(Item::is_import);
        imports.sort_by(|a, b| a.text.cmp(&b.text));
        imports.dedup_by(|a, b| a.text == b.text);
        items[1..].sort_by_key(|item| (item.module != module, item.module.clone(), item.line));
        let imports = String::from_iter(imports.into_iter().map(|item| item.text));
        Some(items.into_iter().fold(imports, |listing, item| listing + "\n" + &item.text))
    }

    /// What an item names, in its own module or through that module's imports.
    fn needs(self, item: &Item) -> Vec<Item> {
        let names = if item.is_import() { Vec::new() } else { item.mentions() };
        let is_named = |other: &Item| other.names().iter().any(|name| names.contains(name));
        let mut needs = Vec::new();
        for other in self.items(&item.module) {
            match other.sibling() {
                Some(module) if is_named(&other) => {
                    let is_imported = |it: &Item| it.names().iter().any(|name| other.names().contains(name));
                    let found = self.items(&module).into_iter();
                    needs.extend(found.filter(|it| !it.is_import() && is_imported(it) && is_named(it)));
                }
                None if is_named(&other) || other.text.ends_with("::*;\n") => needs.push(other),
                _ => {}
            }
        }
        needs
    }

    /// This leans on rustfmt, which indents all of an item but its first line and its closing brackets.
    fn items(self, module: &str) -> Vec<Item> {
        let (mut items, mut may_end) = (Vec::<Item>::new(), true);
        for (index, line) in self.text(module).lines().enumerate() {
            if line.starts_with("//!") || line.ends_with(UNLISTED) {
                continue;
            }
            if may_end && line.starts_with(|first: char| first.is_alphabetic() || "/#".contains(first)) {
                items.push(Item { module: module.to_owned(), line: index + 1, text: String::new() });
            }
            may_end = line.is_empty() || (!line.starts_with("//") && line.ends_with([';', '}']));
            // A pasted listing is one module, perhaps a crate's root.
            let line = line.replace("pub(super) ", "").replace("pub(crate) ", "");
            items.last_mut().into_iter().for_each(|item| item.text.extend([&line, "\n"]));
        }
        items.iter_mut().for_each(|item| item.text.truncate(item.text.trim_end().len() + 1));
        items
    }
}

/// A function, a constant, a type, an `impl` or a `use`, with its comments.
#[derive(PartialEq)]
struct Item {
    module: String,
    line: usize,
    text: String,
}

impl Item {
    fn is_import(&self) -> bool {
        self.text.starts_with("use ")
    }

    /// The gallery's module that it imports from. `crate::Look` is in `look`.
    fn sibling(&self) -> Option<String> {
        let path = self.text.strip_prefix("use crate::").or(self.text.strip_prefix("use super::"))?;
        path.split([':', ';']).next().map(str::to_lowercase)
    }

    /// What it defines or imports. An `impl` goes by the name of its type.
    fn names(&self) -> Vec<&str> {
        let tokens = tokens(&self.text);
        let words =
            tokens.windows(2).filter(|pair| pair[0].0 == Kind::Word).map(|pair| (pair[0].1, pair[1].1));
        if self.is_import() {
            return Vec::from_iter(words.skip(1).filter(|it| !it.1.starts_with("::")).map(|it| it.0));
        }
        let is_keyword =
            |word: &str| ["fn", "const", "static", "struct", "enum", "type", "impl"].contains(&word);
        let mut words = words.skip_while(|it| !is_keyword(it.0));
        let name = match words.next() {
            Some(("impl", _)) => words.find(|it| it.1.contains('{')),
            _ => words.next(),
        };
        Vec::from_iter(name.map(|it| it.0))
    }

    /// The words in it that could name another item, which methods and its own variables do not.
    fn mentions(&self) -> Vec<&str> {
        let tokens = tokens(&self.text);
        let is_variable = |word: &str| {
            [format!("let {word} ="), format!("{word}: ")].iter().any(|it| self.text.contains(it))
        };
        let is_free = |before: &str, word: &str, after: &str| {
            let is_member = before.ends_with("::") || (before.ends_with('.') && !before.ends_with(".."));
            !is_member
                && (after.starts_with('(') || word.starts_with(char::is_uppercase) || !is_variable(word))
        };
        let free = tokens.windows(3).filter(|it| it[1].0 == Kind::Word && is_free(it[0].1, it[1].1, it[2].1));
        Vec::from_iter(free.map(|it| it[1].1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAGE: &str = r#"//! A page.

use std::fs::File;
use std::time::Duration;

use kit::*;

use crate::parts::{card, unused};

/// The wait.
const WAIT: Duration =
    Duration::ZERO;
fn other() {}

fn demo() {
    let other = Dial.unused("unused"); // unused

    card(other, ..WAIT)
}

struct Dial;

impl Turn for Dial {
    fn turn() {}
}
"#;
    const PARTS: &str = "use kit::*;

pub(crate) fn card() {
    unused(); // Not in listings.
    frame()
}

fn frame() {}

pub(crate) fn unused() {}
";
    const LISTING: &str = r#"use kit::*;
use std::time::Duration;

fn demo() {
    let other = Dial.unused("unused"); // unused

    card(other, ..WAIT)
}

/// The wait.
const WAIT: Duration =
    Duration::ZERO;

struct Dial;

impl Turn for Dial {
    fn turn() {}
}

fn card() {
    frame()
}

fn frame() {}
"#;

    #[test]
    fn a_listing_has_what_the_demo_needs_and_no_more() {
        let sources = Sources(&[("page", PAGE), ("parts", PARTS)]);
        assert_eq!(sources.listing("page", 18).unwrap(), LISTING);
        assert_eq!(sources.listing("absent", 18), None);
    }
}
