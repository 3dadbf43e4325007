//! The Markdown pages, and the files that they show.

mod page;

use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::manual::COMPILED;
use sprezza_tests::{film, path, save_animation};

use self::page::Page;

fn top(relative: &str) -> PathBuf {
    path("..").join(relative).canonicalize().unwrap()
}

fn pages(folder: &Path) -> Vec<Page> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let (name, kind) = (entry.file_name().to_string_lossy().into_owned(), entry.file_type().unwrap());
        if kind.is_dir() && !name.starts_with('.') && name != "target" {
            found.extend(pages(&entry.path()));
        } else if kind.is_file() && name.ends_with(".md") {
            found.push(Page::open(&entry.path()));
        }
    }
    found
}

#[track_caller]
fn assert_no_page_has(what: &str, faults: impl Fn(&Page) -> Vec<&str>) {
    let pages = pages(&top("."));
    assert!(pages.len() > COMPILED.len(), "only {} pages were found", pages.len());
    let faulty = pages.iter().map(|page| (&page.path, faults(page))).filter(|(_, faults)| !faults.is_empty());
    let faulty = Vec::from_iter(faulty);
    assert!(faulty.is_empty(), "these pages have {what}: {faulty:#?}");
}

#[test]
fn every_rust_block_is_compiled() {
    assert_no_page_has("blocks that are ignored, or are not listed in tests/src/manual.rs", |page| {
        page.uncompiled(COMPILED.iter().any(|listed| top(listed) == page.path))
    });
}

#[test]
fn every_link_anchor_and_picture_is_there() {
    assert_no_page_has("broken links", Page::broken_links);
}

#[test]
fn every_page_of_the_manual_is_in_an_index() {
    let indexes = ["README.md", "docs/components.md"].map(|index| Page::open(&top(index)));
    for page in pages(&top("docs")) {
        assert!(indexes.iter().any(|index| index.links_to(&page)), "no index has {:?}", page.path);
    }
}

#[test]
fn a_block_that_would_not_be_compiled_is_found() {
    let blocks = ["rust", "rust,ignore", "rs", "", "toml"].map(|kind| format!("```{kind}\n1\n```\n"));
    let page = Page::parse(&top("README.md"), &blocks.concat());
    assert_eq!(page.uncompiled(true), ["rust,ignore", "rs", ""]);
    assert_eq!(page.uncompiled(false), ["rust", "rust,ignore", "rs", ""]);
}

#[test]
fn a_broken_link_is_found() {
    let text = "## Keys, and `more`\n\
        [a](#keys-and-more) [b](docs/state.md#controls) [c](https://example.com) `[d](code)` ![e](docs/overview.png)\n\
        [f](#keys) [g](docs/state.md#nothing) [![h](gone.png)](docs/gone.md)";
    let page = Page::parse(&top("README.md"), text);
    assert_eq!(page.broken_links(), ["#keys", "docs/state.md#nothing", "gone.png", "docs/gone.md"]);
}

#[test]
fn the_readme_starts_with_a_whole_app_of_under_twenty_lines() {
    let readme = fs::read_to_string(top("README.md")).unwrap();
    let app = readme.split("```").find(|block| block.starts_with("rust")).unwrap();
    assert!(app.contains("fn main()") && app.lines().skip(1).count() < 20, "{app}");
}

#[test]
fn a_saved_animation_plays_back_its_frames() {
    let mut ui = Harness::setup().size(80, 80).start(|| Column::new(Switch::new(false).label("On")).center());
    let mut frames = film(&mut ui, 2, ms(40));
    ui.get(AccessRole::Switch, "On").click();
    frames.extend(film(&mut ui, 4, ms(40)));
    assert_ne!(frames[3], frames[4]);
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("switch.png");
    save_animation(&frames, 40, &file).unwrap();

    let mut reader = png::Decoder::new(BufReader::new(File::open(file).unwrap())).read_info().unwrap();
    let (mut shown, mut patch) = (vec![0; 80 * 80 * 4], vec![0; 80 * 80 * 4]);
    for frame in frames {
        let size = reader.next_frame(&mut patch).unwrap().buffer_size();
        let start = reader.info().frame_control().unwrap().y_offset as usize * 80 * 4;
        for (old, new) in shown[start..].chunks_mut(4).zip(patch[..size].chunks(4)) {
            if new[3] > 0 {
                old.copy_from_slice(new);
            }
        }
        assert!(shown == frame.bytes());
    }
}
