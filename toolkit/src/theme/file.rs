//! A theme that follows a file.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, SystemTime};

use sprezza_theme::{LoadError, Theme};

use crate::reactive::{Bind, IntoBind, Remote, Signal, effect, marker, on_cleanup, signal};

/// Looking at the file by its name works with every editor's way of saving, through links and on
/// network drives, where change notifications do not.
const INTERVAL: Duration = Duration::from_millis(150);

/// A theme file that is watched: saving it restyles the app. A save that cannot be read keeps the
/// last good theme, and is reported in the log and by [`error`](Self::error).
///
/// ```no_run
/// use sprezza_toolkit::{App, theme::ThemeFile, views::Text};
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// App::new("Notes").theme(ThemeFile::watch("theme.toml")?).run(|| Text::new("Hello"))?;
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ThemeFile {
    theme: Signal<Theme>,
    error: Signal<Option<String>>,
}

type Stamp = Option<(Option<SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|file| (file.modified().ok(), file.len()))
}

impl ThemeFile {
    /// Loads the file, and watches it until the view that called this is removed.
    ///
    /// # Errors
    /// If it cannot be read now.
    pub fn watch(path: impl Into<PathBuf>) -> Result<Self, LoadError> {
        let path = path.into();
        let first = stamp(&path);
        let file = Self { theme: signal(Theme::load(&path)?), error: signal(None) };
        // A pipe can be read only once.
        if !path.is_file() {
            return Ok(file);
        }
        let saves = signal(0_u64);
        let (remote, watched) = (Remote::new(saves), std::path::absolute(&path).unwrap_or(path));
        let path = watched.clone();
        effect(move || {
            if saves.get() > 0 {
                file.reload(&path);
            }
        });
        let (stop, stopped) = mpsc::channel::<()>();
        let watcher = std::thread::Builder::new().name("theme-file".into()).spawn(move || {
            let (mut loaded, mut seen) = (first, first);
            while stopped.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                // A file that looks the same twice running is no longer being written.
                let now = stamp(&watched);
                if std::mem::replace(&mut seen, now) == now && std::mem::replace(&mut loaded, now) != now {
                    remote.update(|saves| *saves += 1);
                }
            }
        });
        if let Err(cause) = watcher {
            log::warn!("the theme file cannot be watched: {cause}");
        }
        on_cleanup(move || drop(stop));
        Ok(file)
    }

    fn reload(self, path: &Path) {
        let loaded = Theme::load(path).inspect_err(|error| log::warn!("the theme stays as it was: {error}"));
        self.error.set_if_changed(
            loaded.map(|theme| self.theme.set_if_changed(theme)).err().map(|error| error.to_string()),
        );
    }

    /// The last good theme. Whatever calls this follows it.
    pub fn theme(self) -> Theme {
        self.theme.get()
    }

    /// Why the last save was not taken, if it was not. Whatever calls this follows it.
    pub fn error(self) -> Option<String> {
        self.error.get()
    }
}

impl IntoBind<Theme, marker::Handle> for ThemeFile {
    fn into_bind(self) -> Bind<Theme> {
        self.theme.into_bind()
    }
}
