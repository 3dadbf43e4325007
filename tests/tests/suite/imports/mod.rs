//! The top-level modules of each crate import one way.

mod scan;

use std::collections::{BTreeMap, BTreeSet};

use self::scan::{Imports, Sources};

fn imports_of(folder: &str) -> Imports {
    let imports = scan::imports(&scan::read(&crate::path(&format!("../{folder}/src"))));
    assert!(!imports.is_empty(), "no imports were found in {folder}");
    imports
}

fn describe(((from, to), file): (&(String, String), &String)) -> String {
    format!("{from} imports {to} in {file}")
}

/// The imports that are part of a cycle.
fn cycles(imports: &Imports) -> Vec<String> {
    let leads = |start: &String, goal: &String| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(module) = pending.pop() {
            let next = imports.keys().filter(|(from, _)| from == module).map(|(_, to)| to);
            pending.extend(next.filter(|to| seen.insert(*to)));
        }
        seen.contains(goal)
    };
    imports.iter().filter(|((from, to), _)| leads(to, from)).map(describe).collect()
}

/// Each module's floor, from the table in a crate's docs.
fn floors(root: &str) -> BTreeMap<&str, u32> {
    let rows = root.lines().filter_map(|line| line.strip_prefix("//! | ")?.split_once(" | "));
    let rows = rows.filter_map(|(floor, modules)| Some((floor.parse::<u32>().ok()?, modules)));
    rows.flat_map(|(floor, modules)| modules.split('`').skip(1).step_by(2).map(move |name| (name, floor)))
        .collect()
}

/// The imports that do not go down.
fn climbs(imports: &Imports, floors: &BTreeMap<&str, u32>) -> Vec<String> {
    imports.iter().filter(|((from, to), _)| floors[&**to] >= floors[&**from]).map(describe).collect()
}

#[test]
fn no_modules_import_each_other_in_a_cycle() {
    for folder in ["theme", "pixels", "toolkit", "widgets"] {
        let found = cycles(&imports_of(folder));
        assert!(found.is_empty(), "{folder} has a cycle: {found:#?}");
    }
}

#[test]
fn a_toolkit_module_imports_only_from_the_floors_below_its_own() {
    let sources = scan::read(&crate::path("../toolkit/src"));
    let floors = floors(&sources["lib.rs"]);
    assert_eq!(BTreeSet::from_iter(floors.keys().copied()), scan::modules(&sources), "each needs a floor");
    let found = climbs(&imports_of("toolkit"), &floors);
    assert!(found.is_empty(), "these do not go down the floors of toolkit/src/lib.rs: {found:#?}");
}

/// The imports of a crate in which `high` imports `low`, and a file of `low` holds `code`.
fn sample(code: &str) -> Imports {
    let files = [
        ("lib.rs", "mod high;\npub use high::{Named, Old as Renamed};\npub use high::*;"),
        ("high.rs", "use crate::low::Base;\npub struct Globbed;\npub use self::part::Part;"),
        ("low/inner.rs", code),
    ];
    scan::imports(&Sources::from(files.map(|(file, code)| (file.to_owned(), code.to_owned()))))
}

#[test]
fn an_import_is_found_however_it_is_spelled() {
    let floors = floors("//! | 1 | [`high`] |\n//! | 0 | `low` |");
    for code in [
        "use crate::high::Thing;",
        "use crate::{low::{A, B}, high};",
        "use super::super::high;",
        "fn f() { crate::high::g() }",
        "use crate::Named;",
        "use crate::Renamed;",
        "use crate::Globbed;",
        "use crate::Part;",
        "use crate::*;",
    ] {
        let imports = sample(code);
        assert_eq!(cycles(&imports).len(), 2, "{code}");
        assert_eq!(climbs(&imports, &floors), ["low imports high in low/inner.rs"], "{code}");
    }
    assert_eq!(climbs(&sample(""), &BTreeMap::from([("high", 0), ("low", 0)])).len(), 1);
}

#[test]
fn comments_tests_and_a_modules_own_parts_are_not_imports() {
    for code in [
        "/// See [`crate::high`].",
        "#[cfg(test)]\nmod tests {\n    use crate::high;\n}",
        "use super::high;",
        "use crate::{low::{A, high}};",
    ] {
        assert_eq!(cycles(&sample(code)), [""; 0], "{code}");
    }
}
