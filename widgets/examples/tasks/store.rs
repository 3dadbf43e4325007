//! The file, and writing it so that it is always whole. Errors are sentences for the user.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use crate::document::Document;

/// The UI thread [stages](Self::stage) each change, and any thread can [flush](Self::flush). A flush
/// writes whatever is newest when its turn comes, so an older save can never land on a newer one.
pub(crate) struct Store {
    path: PathBuf,
    staged: Mutex<Document>,
    /// Locked for the whole of a flush, so that there is one at a time.
    saved: Mutex<Document>,
}

impl Store {
    /// A file that is not there is made by the first change.
    pub(crate) fn open(path: PathBuf) -> Result<(Self, Document), String> {
        // Renaming onto a link would replace the link, and not the file that it leads to.
        let path = if path.is_symlink() { fs::canonicalize(&path).unwrap_or(path) } else { path };
        let document = read(&path)?.unwrap_or_else(Document::welcome);
        let [staged, saved] = [document.clone(), document.clone()].map(Mutex::new);
        Ok((Self { path, staged, saved }, document))
    }

    /// This never waits for the disk.
    pub(crate) fn stage(&self, document: Document) {
        *self.staged.lock().unwrap() = document;
    }

    /// Returns once all that was staged is on the disk.
    pub(crate) fn flush(&self) -> Result<(), String> {
        let mut saved = self.saved.lock().unwrap();
        let staged = self.staged.lock().unwrap().clone();
        if staged == *saved {
            return Ok(());
        }
        let name = self.path.display();
        if read(&self.path)?.is_some_and(|found| found != *saved) {
            return Err(format!("{name} was changed by another program. Rename it to keep both."));
        }
        replace(&self.path, &staged.to_text())
            .map_err(|error| format!("{name} cannot be written: {error}."))?;
        *saved = staged;
        Ok(())
    }
}

fn read(path: &Path) -> Result<Option<Document>, String> {
    let found = match fs::read(path) {
        Ok(bytes) => Document::parse(&bytes).map(Some),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(format!("cannot be read: {error}")),
    };
    found.map_err(|problem| format!("{} {problem}.", path.display()))
}

/// Writes beside the file, syncs, and renames. Stopped at any point, it leaves the old text or the new.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = std::path::absolute(path)?;
    let (folder, draft) = (path.parent().unwrap_or(&path), path.with_added_extension("saving"));
    fs::create_dir_all(folder)?;
    // A save that was cut short may have left one.
    _ = fs::remove_file(&draft);
    let mut file = File::create_new(&draft)?;
    if let Ok(old) = fs::metadata(&path) {
        file.set_permissions(old.permissions())?;
    }
    file.write_all(text.as_bytes())?;
    file.sync_all()?;
    fs::rename(&draft, &path)?;
    // This takes the rename through a power cut, where the system lets a folder be synced.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}
