//! Adds up the files under a folder on another thread, while the window stays smooth.
//!
//! `cargo run --package sprezza --example background_work -- FOLDER`

use std::path::PathBuf;
use std::{env, fs, io};

use sprezza::prelude::*;
use sprezza::reactive::Remote;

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
    let root = PathBuf::from(env::args_os().nth(1).unwrap_or_else(|| ".".into()));
    App::new(format!("The size of {}", root.display())).size(480, 300).run(move || {
        let files = signal(0);
        let total = load(move || {
            let (root, files) = (root.clone(), files.remote());
            task::blocking(move || measure(root, &files))
        });
        let answer = move || match (total.error(), total.get()) {
            (Some(error), _) => error,
            (None, Some(bytes)) => format!("{:.1} MB", bytes as f64 / 1e6),
            (None, None) => "Measuring…".into(),
        };
        Column::new((
            Text::new(answer).font(Font::HeadlineMedium),
            Text::new(move || format!("{} files", files.get())),
            LinearProgress::indeterminate().wavy(true).label("Measuring").visible(move || total.is_pending()),
            Button::filled("Measure again")
                .disabled(move || total.is_pending())
                .on_press(move || total.reload()),
        ))
        .gap(Space::Md)
        .padding(Space::Lg)
        .center()
    })
}
