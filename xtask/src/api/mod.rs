//! Keeps the listing of the public API in `api/`, and refuses to let a line of it disappear.

mod listing;
mod rules;
mod syntax;

use std::io::ErrorKind;
use std::path::PathBuf;
use std::{env, fs};

use self::listing::Listing;
use crate::shell::{cargo, root, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "api",
    arguments: "[--check|--allow-removal]",
    summary: "add what has become public to the listing in api/",
    run: |arguments| match arguments {
        [] => api(Mode::Add),
        [flag] if flag == "--check" => api(Mode::Check),
        [flag] if flag == "--allow-removal" => api(Mode::Replace),
        _ => Err("`api` takes either --check or --allow-removal, or nothing".into()),
    },
};

/// The crates that make promises. The gallery's library and `sprezza-pixels` make none.
const CRATES: [&str; 3] = ["sprezza", "sprezza_theme", "sprezza_toolkit"];

/// How far the listing may change.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Check,
    Add,
    Replace,
}

pub(crate) fn api(mode: Mode) -> Result {
    let folder = run_lister()?;
    let (mut faults, mut files) = (Vec::new(), Vec::new());
    for name in CRATES {
        let items = fs::read_to_string(folder.join(name))
            .map_err(|error| format!("{name} was not listed: {error}\nRun `cargo clean --doc`."))?;
        let file = format!("api/{name}.txt");
        let listed = match fs::read_to_string(root().join(&file)) {
            Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
            read => read.map_err(|error| format!("cannot read {file}: {error}"))?,
        };
        let found = Listing::of_items(name, &items);
        faults.extend(rules::broken(&items));
        faults.extend(objections(&file, &Listing::parse(&listed), &found, mode));
        files.push((file, found));
    }
    if !faults.is_empty() {
        return Err(faults.join("\n").into());
    }
    if mode != Mode::Check {
        fs::create_dir_all(root().join("api"))?;
        for (file, listing) in files {
            fs::write(root().join(file), listing.to_string())?;
        }
    }
    Ok(())
}

/// Why `found` may not take the place of `listed`.
fn objections(file: &str, listed: &Listing, found: &Listing, mode: Mode) -> Vec<String> {
    let (gone, new) = (listed.without(found), found.without(listed));
    let mut objections = Vec::new();
    if mode != Mode::Replace && !gone.is_empty() {
        objections.push(format!(
            "this has disappeared from the API that {file} promises:\n\n{gone}\nPut it back. If no user's \
             code can break, as when a bound is loosened, run `cargo xtask api --allow-removal`."
        ));
    }
    if mode == Mode::Check && !new.is_empty() {
        objections.push(format!(
            "this is public, and not in {file}:\n\n{new}\nMake it private, or run `cargo xtask api` to \
             promise it for good."
        ));
    }
    objections
}

/// Returns the folder that then holds each crate's public items, one a line.
fn run_lister() -> Result<PathBuf> {
    // Both commands name the whole workspace, so that they reuse what the tests and clippy compiled.
    run(&mut cargo("build --quiet --workspace --features xtask/lister --bin list-api"))?;
    let xtask = env::current_exe()?;
    let folder = xtask.with_file_name("api");
    fs::create_dir_all(&folder)?;
    run(cargo("doc --quiet --workspace --lib --no-deps --all-features")
        .env("RUSTDOC", xtask.with_file_name(format!("list-api{}", env::consts::EXE_SUFFIX)))
        .env("RUSTDOCFLAGS", "-Zunstable-options --output-format json")
        .env("SPREZZA_API_CRATES", CRATES.join(" "))
        .env("SPREZZA_API_DIR", &folder))?;
    Ok(folder)
}

#[cfg(test)]
mod tests {
    use super::*;

    const LISTED: &str = "struct Chip\nimpl Clone + Debug for Chip\nfn Chip::input(String) -> Self\n";

    fn objections_to(found: &str, mode: Mode) -> Vec<String> {
        objections("api/x.txt", &Listing::parse(LISTED), &Listing::parse(found), mode)
    }

    #[test]
    fn the_same_api_passes_in_any_order_and_with_either_line_ending() {
        let found = "fn Chip::input(String) -> Self\r\nimpl Debug + Clone for Chip\r\nstruct Chip\r\n";
        assert_eq!(objections_to(found, Mode::Check), [""; 0]);
    }

    #[test]
    fn what_has_disappeared_fails_the_check_and_the_rewrite_unless_removal_is_allowed() {
        for (found, gone) in [
            (LISTED.replace("fn Chip::input(String) -> Self\n", ""), "fn Chip::input(String) -> Self"),
            (LISTED.replace("(String)", "(bool)"), "fn Chip::input(String) -> Self"),
            (LISTED.replace("Clone + ", ""), "impl Clone for Chip"),
        ] {
            for mode in [Mode::Check, Mode::Add] {
                let objection = &objections_to(&found, mode)[0];
                let wanted = format!("disappeared from the API that api/x.txt promises:\n\n{gone}\n\n");
                assert!(objection.contains(&wanted), "{objection}");
            }
            assert_eq!(objections_to(&found, Mode::Replace), [""; 0]);
        }
    }

    #[test]
    fn what_is_new_fails_only_the_check() {
        let found = LISTED.replace("Clone", "Clone + Copy");
        let objections = objections_to(&found, Mode::Check);
        assert_eq!(objections.len(), 1);
        assert!(objections[0].starts_with("this is public, and not in api/x.txt:\n\nimpl Copy for Chip\n"));
        assert_eq!(objections_to(&found, Mode::Add), [""; 0]);
    }
}
