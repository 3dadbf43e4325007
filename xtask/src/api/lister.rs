//! Stands in for rustdoc, and writes a crate's public items to `$SPREZZA_API_DIR/<crate>`.
//!
//! A stable rustdoc writes JSON only with `RUSTC_BOOTSTRAP`. Build scripts watch that variable, so
//! setting it for cargo would rebuild the dependencies. Here only rustdoc sees it.

use std::collections::HashSet;
use std::error::Error;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::{env, fs};

use public_api::tokens::Token;
use public_api::{Builder, PublicItem};

fn main() -> ExitCode {
    match list() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("list-api: {error}");
            ExitCode::FAILURE
        }
    }
}

fn list() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::var_os("SPREZZA_API_DIR").ok_or("run me with `cargo xtask api`")?);
    let name = env::var("CARGO_CRATE_NAME")?;
    if !env::var("SPREZZA_API_CRATES")?.split(' ').any(|wanted| wanted == name) {
        return Ok(());
    }

    let arguments = Vec::from_iter(env::args_os().skip(1));
    let out = arguments.iter().skip_while(|word| *word != "-o").nth(1).ok_or("cargo named no folder")?;
    let status = Command::new("rustdoc").args(&arguments).env("RUSTC_BOOTSTRAP", "1").status()?;
    if !status.success() {
        return Err(format!("rustdoc failed ({status})").into());
    }

    let json = PathBuf::from(out).join(format!("{name}.json"));
    let api = Builder::from_rustdoc_json(&json).omit_blanket_impls(true).build().map_err(|error| {
        format!("cannot read {}: {error}\nUse the Rust version that Cargo.toml names.", json.display())
    })?;

    // The line `impl Trait for Type` already promises every method of the trait.
    let trait_impls: HashSet<_> =
        api.items().filter(|item| is_trait_impl(item)).map(PublicItem::id).collect();
    let implied = |item: &PublicItem| {
        item.parent_id().is_some_and(|parent| trait_impls.contains(&parent))
            && item.tokens().any(|token| matches!(token, Token::Function(_)))
    };
    let mut items = Vec::from_iter(api.items().filter(|item| !implied(item)));

    // An item with several paths is declared at each, and its members are listed under the first.
    items.sort_by_cached_key(|item| item.to_string().contains("::prelude::"));
    let modules: HashSet<_> = api.items().filter(|item| has(item, "mod")).map(PublicItem::id).collect();
    let mut seen = HashSet::new();
    items.retain(|item| seen.insert(item.id()) || item.parent_id().is_some_and(|it| modules.contains(&it)));

    let lines: String = items.iter().map(|item| format!("{item}\n")).collect();
    Ok(fs::write(folder.join(name), lines)?)
}

fn is_trait_impl(item: &PublicItem) -> bool {
    !has(item, "pub") && has(item, "impl") && has(item, "for")
}

fn has(item: &PublicItem, word: &str) -> bool {
    item.tokens().any(|token| token.text() == word)
}
