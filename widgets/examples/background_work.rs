//! Adds up the files under a folder on another thread, while the window stays smooth.
//!
//! `cargo run --package sprezza --example background_work -- FOLDER`
//!
//! Drop a folder on the window to measure that. `--features file-dialogs` adds a button to choose one.

use std::path::PathBuf;
use std::{env, fs, io};

use sprezza::prelude::*;
use sprezza::reactive::Remote;
use sprezza::task::Status;

/// Returns the bytes under `root`, and reports each file to `files`. Folders inside it that cannot
/// be read are left out.
fn measure(root: PathBuf, files: &Remote<u64>) -> io::Result<u64> {
    let (mut folders, mut count, mut bytes) = (vec![fs::read_dir(root)?], 0, 0);
    while let Some(folder) = folders.last_mut().filter(|_| !task::is_cancelled()) {
        match folder.flatten().find_map(|entry| Some((entry.path(), entry.metadata().ok()?))) {
            Some((path, found)) if found.is_dir() => folders.extend(fs::read_dir(path)),
            Some((_, file)) => {
                (count, bytes) = (count + 1, bytes + file.len());
                files.set(count);
            }
            None => drop(folders.pop()),
        }
    }
    Ok(bytes)
}

fn main() -> sprezza::Result<()> {
    let root = signal(PathBuf::from(env::args_os().nth(1).unwrap_or_else(|| ".".into())));
    App::new(move || format!("The size of {}", root.get().display())).size(480, 300).run(move || {
        let files = signal(0);
        let total = load(move || {
            let (root, files) = (root.get(), files.remote());
            files.set(0);
            task::blocking(move || measure(root, &files))
        });
        let answer = move || match total.status() {
            Status::Ready => format!("{:.1} MB", total.get().unwrap_or_default() as f64 / 1e6),
            Status::Failed => total.error().unwrap_or_default(),
            _ => "Measuring…".into(),
        };
        Column::new((
            Text::new(answer).font(Font::HeadlineMedium),
            Text::new(move || format!("{} files", files.get())),
            LinearProgress::indeterminate().wavy(true).label("Measuring").visible(move || total.is_pending()),
            Row::new((
                Button::filled("Measure again").on_press(move || total.reload()),
                #[cfg(feature = "file-dialogs")]
                Button::tonal("Choose a folder").on_press(move || _ = task::spawn(choose(root))),
            ))
            .gap(Space::Sm),
        ))
        .gap(Space::Md)
        .padding(Space::Lg)
        .center()
        .on_file_drop(move |folder| root.set(folder))
    })
}

#[cfg(feature = "file-dialogs")]
async fn choose(root: Signal<PathBuf>) {
    if let Some(folder) = sprezza::FileDialog::new().title("Measure a folder").open_folder().await {
        root.set(folder);
    }
}
