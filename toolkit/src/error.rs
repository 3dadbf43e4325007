//! What can go wrong outside an app's own code.

use std::fmt;

use sprezza_theme::LoadError;

/// The result of something that depends on the machine.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a window could not open, or a picture could not be made. The message says how to go on.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// There is no desktop to open a window on.
    NoDisplay,
    /// A system library is not installed.
    MissingLibrary,
    /// The desktop refused a window, or lost it.
    Window,
    /// The GPU was asked for, and cannot be used.
    Gpu,
    /// A setting has a value that means nothing.
    Setting,
    /// A file could not be read or written.
    File,
    /// There is no clipboard, or it could not be used.
    Clipboard,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self { kind, message: message.to_string() }
    }

    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The same as `Display`, because this is what `main` prints when it returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Lets `main` use `?` on `Theme::load`.
impl From<LoadError> for Error {
    fn from(error: LoadError) -> Self {
        Self::new(ErrorKind::File, error)
    }
}
