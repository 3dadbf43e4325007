//! Reads as much of Markdown as the manual's checks need.

use std::fs;
use std::path::{Path, PathBuf};

use sprezza::testing::Picture;

/// The kinds of block that rustdoc compiles, and that must compile.
const COMPILED: [&str; 3] = ["rust", "rust,no_run", "rust,test_harness"];

pub(super) struct Page {
    pub(super) path: PathBuf,
    /// What follows the fence that opens each block of code.
    blocks: Vec<String>,
    anchors: Vec<String>,
    links: Vec<String>,
}

impl Page {
    pub(super) fn open(path: &Path) -> Self {
        Self::parse(path, &fs::read_to_string(path).unwrap())
    }

    pub(super) fn parse(path: &Path, text: &str) -> Self {
        let mut page = Self { path: path.into(), blocks: Vec::new(), anchors: Vec::new(), links: Vec::new() };
        let (mut is_code, mut prose) = (false, String::new());
        for line in text.lines().map(str::trim) {
            if let Some(kind) = line.strip_prefix("```").or(line.strip_prefix("~~~")) {
                is_code = !is_code;
                page.blocks.extend(is_code.then(|| kind.trim().to_owned()));
            } else if !is_code {
                page.anchors.extend(line.starts_with('#').then(|| anchor(line)));
                // Every other piece is a span of code.
                prose.extend(line.split('`').step_by(2).chain([" "]));
            }
        }
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', ' ']).next());
        page.links.extend(targets.filter(|target| !target.contains("://")).map(str::to_owned));
        page
    }

    /// The Rust blocks that no test compiles. One with no language counts as Rust, as it does for rustdoc.
    pub(super) fn uncompiled(&self, is_included: bool) -> Vec<&str> {
        let is_rust =
            |kind: &&str| kind.split([',', ' ']).any(|word| matches!(word, "" | "rust" | "rs" | "ignore"));
        let rust = self.blocks.iter().map(String::as_str).filter(is_rust);
        rust.filter(|kind| !is_included || !COMPILED.contains(kind)).collect()
    }

    /// The links to a file or a heading that is not there, or to a picture that cannot be read.
    pub(super) fn broken_links(&self) -> Vec<&str> {
        let works = |link: &str| match link.split_once('#') {
            Some(("", anchor)) => self.has(anchor),
            Some((_, anchor)) => self.target(link).is_some_and(|file| Self::open(&file).has(anchor)),
            None if link.ends_with(".png") => {
                self.target(link).is_some_and(|file| Picture::load(file).is_ok())
            }
            None => self.target(link).is_some(),
        };
        self.links.iter().map(String::as_str).filter(|link| !works(link)).collect()
    }

    pub(super) fn links_to(&self, other: &Self) -> bool {
        self.links.iter().any(|link| self.target(link).is_some_and(|file| file == other.path))
    }

    fn has(&self, anchor: &str) -> bool {
        self.anchors.iter().any(|known| known == anchor)
    }

    fn target(&self, link: &str) -> Option<PathBuf> {
        self.path.parent()?.join(link.split('#').next()?).canonicalize().ok()
    }
}

/// The name that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
    words.replace(|letter: char| !letter.is_alphanumeric() && !matches!(letter, '-' | '_'), "")
}
