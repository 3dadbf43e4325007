//! Drives the app as a user would, with no display, on files in a temporary folder.

mod editor;
mod file;
mod list;
mod saving;
mod window;

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

use sprezza::jiff::civil::{Date, date};
use sprezza::prelude::*;
use sprezza::testing::Harness;

use crate::document::Document;

const TODAY: Date = date(2026, 3, 5);
const SAMPLE: &str = include_str!("sample.json");

const FERRY: &str = "Book the ferry";
const DRAFT: &str = "Send the draft to Noor";
const PLANTS: &str = "Water the plants";
const CAKE: &str = "Bake a birthday cake";
const BIKE: &str = "Mend the bicycle";
const PASSPORT: &str = "Renew the passport";
const ALL: [&str; 6] = [FERRY, DRAFT, PLANTS, CAKE, BIKE, PASSPORT];

/// A folder that is removed when the test ends. Make it before the harness, which saves as it ends.
struct Folder(PathBuf);

impl Folder {
    fn empty() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("sprezza-tasks-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = Self(env::temp_dir().join(name));
        fs::create_dir_all(&folder.0).unwrap();
        folder
    }

    fn with(contents: impl AsRef<[u8]>) -> Self {
        let folder = Self::empty();
        fs::write(folder.file(), contents).unwrap();
        folder
    }

    fn file(&self) -> PathBuf {
        self.0.join("tasks.json")
    }

    /// Where a save is written before it takes the file's place.
    fn draft(&self) -> PathBuf {
        self.0.join("tasks.json.saving")
    }

    fn saved(&self) -> Document {
        Document::parse(&fs::read(self.file()).unwrap()).unwrap()
    }

    fn saved_titles(&self) -> Vec<String> {
        self.saved().tasks.into_iter().map(|task| task.title).collect()
    }

    fn start(&self) -> Harness {
        self.start_on(signal(TODAY))
    }

    fn start_on(&self, today: Signal<Date>) -> Harness {
        let mut ui = Harness::setup().size(1000, 720).start(|| crate::app(self.file(), today));
        ui.settle();
        ui
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

/// The titles of the rows, from the top.
fn titles(ui: &mut Harness) -> Vec<String> {
    ui.names(AccessRole::CheckBox)
}

#[track_caller]
fn click(ui: &mut Harness, role: AccessRole, name: &str) {
    ui.get(role, name).click();
    ui.settle();
}

#[track_caller]
fn press(ui: &mut Harness, button: &str) {
    click(ui, AccessRole::Button, button);
}

#[track_caller]
fn go_to(ui: &mut Harness, page: &str) {
    click(ui, AccessRole::Tab, page);
}

fn add(ui: &mut Harness, title: &str) {
    ui.press_key(Key::command('n'));
    ui.type_text(title);
    ui.press_key(Key::Enter);
    ui.settle();
}

#[track_caller]
fn assert_says(ui: &mut Harness, words: &str) {
    let outline = ui.outline();
    assert!(outline.contains(words), "{words:?} is not in:\n{outline}");
}
