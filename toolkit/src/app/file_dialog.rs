//! The desktop's own dialogs for choosing files.

use std::path::{Path, PathBuf};

use rfd::AsyncFileDialog;

use super::dress::HostOf;

/// Asks the user for a file or a folder, while frames go on. It needs the `file-dialogs` feature.
///
/// Await it in a [task](crate::task::spawn), whose window it then belongs to. It gives nothing if
/// the user cancels, or if the desktop has no dialog: Linux needs its file chooser portal, or `zenity`.
///
/// ```no_run
/// use sprezza_toolkit::{FileDialog, reactive::signal, task};
///
/// let photo = signal(None);
/// task::spawn(async move { photo.set(FileDialog::new().filter("Photos", &["jpg", "png"]).open().await) });
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct FileDialog(AsyncFileDialog);

/// How many bytes of a title or a name are kept. `zenity` takes them as arguments, which have a limit.
const LONGEST: usize = 1024;

/// The portal's messages cannot hold a NUL, nor can a title or a name show any other control.
fn plain(text: &str) -> String {
    text[..text.floor_char_boundary(LONGEST)].replace(char::is_control, "")
}

impl FileDialog {
    /// A dialog that offers every file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Its title.
    pub fn title(self, title: &str) -> Self {
        Self(self.0.set_title(plain(title)))
    }

    /// Adds a kind of file to choose among, by its extensions, with or without their dots.
    pub fn filter(self, name: &str, extensions: &[&str]) -> Self {
        let extensions = Vec::from_iter(
            extensions.iter().map(|it| plain(it.trim_start_matches("*.").trim_start_matches('.'))),
        );
        Self(self.0.add_filter(plain(name), &extensions))
    }

    /// The folder that it starts in.
    pub fn folder(self, folder: impl AsRef<Path>) -> Self {
        Self(self.0.set_directory(folder))
    }

    /// The name that it suggests for saving.
    pub fn file_name(self, name: &str) -> Self {
        Self(self.0.set_file_name(plain(name)))
    }

    /// Asks for one file that exists.
    pub async fn open(self) -> Option<PathBuf> {
        self.over_window().pick_file().await.map(PathBuf::from)
    }

    /// Asks for any number of files that exist.
    pub async fn open_many(self) -> Vec<PathBuf> {
        self.over_window().pick_files().await.into_iter().flatten().map(PathBuf::from).collect()
    }

    /// Asks for a folder.
    pub async fn open_folder(self) -> Option<PathBuf> {
        self.over_window().pick_folder().await.map(PathBuf::from)
    }

    /// Asks where to save. It writes nothing.
    pub async fn save(self) -> Option<PathBuf> {
        self.over_window().save_file().await.map(PathBuf::from)
    }

    fn over_window(self) -> AsyncFileDialog {
        HostOf::current().into_iter().fold(self.0, |dialog, host| dialog.set_parent(&*host))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hostile_text_reaches_the_dialog_short_and_without_controls() {
        let dialog = |text: &str| FileDialog::new().title(text).file_name(text).filter(text, &[text]);
        let shown = |text: &str| format!("{:?}", dialog(text));
        assert_eq!(shown("a\0\u{1b}\nb"), shown("ab"));
        assert_eq!(shown(&"é".repeat(5_000_000)), shown(&"é".repeat(LONGEST / 2)));
        assert_ne!(shown("ab"), shown(""));
    }
}
