//! A whole app: a task manager that keeps its tasks in a file.
//!
//! `cargo run --package sprezza --example tasks -- [FILE]`
//!
//! The file is `.sprezza-tasks.json` in your home folder, unless you name another.
//!
//! | Module | Holds |
//! |---|---|
//! | `document` | What is saved, and its form as text |
//! | `store` | The file, and writing it safely |
//! | `board` | The app's state, and all that can be done to it |
//! | `shell` | The window: navigation and shortcuts |
//! | `list`, `editor`, `settings` | The pages and the dialog |
//! | `look` | The theme |
//! | `autosave` | Saving in the background and on quitting |

mod autosave;
mod board;
mod document;
mod editor;
mod list;
mod look;
mod settings;
mod shell;
mod store;
#[cfg(test)]
mod tests;

use std::env;
use std::path::PathBuf;

use sprezza::jiff::ZonedDateTime;
use sprezza::jiff::civil::Date;
use sprezza::prelude::*;

use crate::board::Board;
use crate::document::Settings;
use crate::store::Store;

fn main() -> sprezza::Result<()> {
    let usual = || env::home_dir().unwrap_or_default().join(".sprezza-tasks.json");
    let path = env::args_os().nth(1).map_or_else(usual, PathBuf::from);
    App::new("Tasks").size(1000, 720).min_size(360, 480).run(move || {
        let date = || ZonedDateTime::now().date();
        let today = signal(date());
        task::every(ms(60_000), move || today.set_if_changed(date()));
        app(path, today)
    })
}

/// The date comes from outside, so that tests can choose it.
fn app(path: PathBuf, today: Signal<Date>) -> Element {
    match Store::open(path) {
        Ok((store, document)) => shell::view(Board::new(document, today), store).into_element(),
        Err(problem) => refusal(problem).into_element(),
    }
}

/// Stands in for the whole app, so that nothing can be typed that could not be saved.
fn refusal(problem: String) -> impl View {
    let message = Column::new((
        Icon::new(icons::FILE_ALERT_OUTLINE).size(48).color(Role::Error),
        Text::new("Your tasks cannot be opened").font(Font::HeadlineSmall).heading(1),
        Text::new(problem).selectable(),
        Text::new("The file has been left as it is.").color(Role::OnSurfaceVariant),
        Button::filled("Quit").on_press(App::quit).autofocus(),
    ));
    Row::new(message.gap(Space::Md).max_width(480))
        .padding(Space::Lg)
        .center()
        .theme(|| look::theme(Settings::default()))
}
