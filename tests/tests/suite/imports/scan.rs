//! Finds what each top-level module names of the others. It counts on the layout that rustfmt gives.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The text of each file, by its path under `src`.
pub(super) type Sources = BTreeMap<String, String>;
/// Which module imports which, and one file in which it does.
pub(super) type Imports = BTreeMap<(String, String), String>;

pub(super) fn read(src: &Path) -> Sources {
    let (mut sources, mut pending) = (Sources::new(), vec![src.to_owned()]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|it| it == "rs") && !path.ends_with("tests.rs") {
            let file = path.strip_prefix(src).unwrap().to_string_lossy().replace('\\', "/");
            sources.insert(file, std::fs::read_to_string(&path).unwrap());
        }
    }
    sources
}

/// The modules from the top down to the one that a file holds.
fn nesting(file: &str) -> Vec<&str> {
    file.trim_end_matches(".rs").split('/').filter(|name| *name != "mod").collect()
}

pub(super) fn modules(sources: &Sources) -> BTreeSet<&str> {
    sources.keys().map(|file| nesting(file)[0]).filter(|name| *name != "lib").collect()
}

/// Words and signs, without comments, colons, or the tests at the end.
fn tokens(code: &str) -> Vec<&str> {
    let is_sign = |c: char| !c.is_alphanumeric() && c != '_';
    let lines = code.lines().take_while(|line| *line != "mod tests {");
    let pieces = lines.flat_map(|line| line.split("//").next().unwrap_or(line).split_inclusive(is_sign));
    let parts = pieces.flat_map(|piece| {
        let (word, sign) = piece.split_at(piece.find(is_sign).unwrap_or(piece.len()));
        [word, sign]
    });
    parts.filter(|token| !token.trim().is_empty() && *token != ":").collect()
}

/// The first name of a path, or of each path in a list in braces.
fn heads<'a>(path: &[&'a str]) -> Vec<&'a str> {
    let (mut heads, mut depth, mut is_head) = (Vec::new(), 0, true);
    for &token in path {
        match token {
            "{" => depth += 1,
            "}" => depth -= 1,
            "," => is_head = depth == 1,
            _ if std::mem::take(&mut is_head) => heads.push(token),
            _ => {}
        }
        if depth == 0 {
            break;
        }
    }
    heads
}

/// What follows each outermost `pub`, up to the end of a `use` or the name of any other item.
fn exports(code: &str) -> Vec<Vec<&str>> {
    let items = code.split("\npub").skip(1).map(tokens).map(|item| {
        let item = item.strip_prefix(&["(", "crate", ")"]).unwrap_or(&item);
        let end = if item.starts_with(&["use"]) { ";" } else { "{" };
        item.iter().copied().take_while(|token| ![end, ";", "(", "<", "="].contains(token)).collect()
    });
    items.collect()
}

/// The modules that the names at the crate's root come from. A glob of the root names them all.
fn owners(sources: &Sources) -> BTreeMap<&str, Vec<&str>> {
    let modules = modules(sources);
    let mut owners = BTreeMap::from([("*", Vec::from_iter(modules.iter().copied()))]);
    for export in exports(&sources["lib.rs"]) {
        let (["use", "crate", module, names @ ..] | ["use", module, names @ ..]) = &export[..] else {
            continue;
        };
        let Some(root) = sources.keys().find(|file| nesting(file) == [*module]) else { continue };
        let items = if names == ["*"] { exports(&sources[root]) } else { vec![names.to_vec()] };
        for item in items {
            // The last word of each path is the name that it goes by.
            for name in item.split(|token| [",", "}"].contains(token)).filter_map(<[_]>::last) {
                owners.entry(*name).or_insert(vec![*module]);
            }
        }
    }
    owners.extend(modules.iter().map(|module| (*module, vec![*module])));
    owners
}

pub(super) fn imports(sources: &Sources) -> Imports {
    let (owners, mut imports) = (owners(sources), Imports::new());
    for (file, code) in sources.iter().filter(|(file, _)| *file != "lib.rs") {
        let (nesting, tokens) = (nesting(file), tokens(code));
        let way_up = vec!["super"; nesting.len()];
        let tails = (0..tokens.len()).map(|start| &tokens[start..]);
        let paths = tails.filter_map(|tail| tail.strip_prefix(&["crate"]).or(tail.strip_prefix(&way_up[..])));
        let named = paths.flat_map(heads).filter_map(|name| owners.get(name)).flatten();
        for module in named.filter(|module| **module != nesting[0]) {
            imports.insert((nesting[0].to_owned(), (*module).to_owned()), file.clone());
        }
    }
    imports
}
