//! Why a file could not be loaded.

use std::fmt;

/// Why a theme or an image could not be loaded.
///
/// It displays as `FILE:LINE: KEY: CAUSE`, less the parts that do not apply.
///
/// ```
/// let error = sprezza_theme::Theme::parse("seed = 'teal'\nroundnes = 2", "brand.toml").unwrap_err();
///
/// assert_eq!((error.file(), error.line(), error.key()), ("brand.toml", Some(2), Some("roundnes")));
/// assert!(error.cause().ends_with(r#"did you mean "roundness"?"#));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LoadError {
    file: String,
    line: Option<usize>,
    key: Option<String>,
    cause: String,
}

impl LoadError {
    pub(crate) fn new(file: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self { file: file.to_string(), line: None, key: None, cause: cause.to_string() }
    }

    /// Puts the error on the line where the text `before` it ends.
    pub(crate) fn at(self, before: &[u8], key: Option<String>) -> Self {
        Self { line: Some(1 + before.iter().filter(|&&byte| byte == b'\n').count()), key, ..self }
    }

    /// The path or name of the file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1, unless the whole file is at fault.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The dotted path of the key, as the file spells it.
    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// What is wrong and, where that is known, how to mend it.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        if let Some(key) = &self.key {
            write!(f, ": {key}")?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl std::error::Error for LoadError {}
