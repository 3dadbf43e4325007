//! The app that the README tells a new user to write.

use std::fs;

use crate::Result;
use crate::shell::root;

pub(crate) struct App {
    /// The README's first Rust block.
    pub main: String,
    /// Its lines for Cargo.toml.
    lines: String,
}

impl App {
    pub(crate) fn read() -> Result<Self> {
        Self::parse(&fs::read_to_string(root().join("README.md"))?)
    }

    fn parse(readme: &str) -> Result<Self> {
        let main = blocks(readme, "rust").next().ok_or("the README has no Rust block")?;
        let lines = blocks(readme, "toml").find(|block| block.contains("[dependencies]"));
        let lines = lines.ok_or("the README has no TOML block with `[dependencies]`")?;
        Ok(Self { main: main.into(), lines: lines.into() })
    }

    /// A whole Cargo.toml, with `source` in place of the README's way to find Sprezza.
    pub(crate) fn manifest(&self, name: &str, source: &str) -> Result<String> {
        let old = self.source().ok_or("the README has no line `sprezza = { KEY = \"…\" }`")?;
        Ok(format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n{}",
            self.lines.replacen(old, source, 1)
        ))
    }

    /// The first key of Sprezza's line with its value, such as `path = "../sprezza/widgets"`.
    fn source(&self) -> Option<&str> {
        let table = self.lines.lines().find_map(|line| line.strip_prefix("sprezza = { "))?;
        let (end, _) = table.match_indices('"').nth(1)?;
        Some(&table[..=end])
    }
}

fn blocks<'a>(markdown: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = markdown.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    fenced.filter(move |(info, _)| info.starts_with(language)).map(|(_, code)| code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_rust_block_is_the_app_and_only_the_source_of_sprezza_changes() {
        let line = |source| format!("[dependencies]\nsprezza = {{ {source}, features = [\"svg\"] }}\n");
        let lines = line("path = \"../x\"");
        let readme =
            format!("```sh\nls\n```\n```rust,no_run\none\n```\n```rust\ntwo\n```\n```toml\n{lines}```\n");
        let app = App::parse(&readme).unwrap();
        assert_eq!(app.main, "one\n");
        assert!(app.manifest("a", "git = \"u\"").unwrap().ends_with(&line("git = \"u\"")));
    }

    #[test]
    fn the_readme_has_a_whole_app() {
        let app = App::read().unwrap();
        assert!(app.main.contains("fn main()"), "{}", app.main);
        assert!(app.manifest("a", "git = \"u\"").unwrap().contains("sprezza = { git = \"u\""));
    }
}
