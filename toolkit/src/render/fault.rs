//! Lets the desktop tests break a window's drawing. A release build has none of this.

use std::path::PathBuf;
use std::sync::LazyLock;

/// Whether the folder that `SPREZZA_FAULTS` names holds a file called `name`. Each file strikes once,
/// and a folder in its place every time.
pub(crate) fn strikes(name: &str) -> bool {
    static FOLDER: LazyLock<Option<PathBuf>> =
        LazyLock::new(|| std::env::var_os("SPREZZA_FAULTS").filter(|it| !it.is_empty()).map(PathBuf::from));
    let is_there = |fault: PathBuf| fault.is_dir() || std::fs::remove_file(fault).is_ok();
    cfg!(debug_assertions) && FOLDER.as_ref().is_some_and(|folder| is_there(folder.join(name)))
}
