//! What a field's `error` takes.

/// What is wrong with a field. A string or an `Option` of one converts into it, so the `err()` of a check
/// will do. `None` and an empty string both mean that nothing is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FieldError(pub(crate) String);

impl From<String> for FieldError {
    fn from(message: String) -> Self {
        Self(message)
    }
}

impl From<&str> for FieldError {
    fn from(message: &str) -> Self {
        Self(message.into())
    }
}

impl<S: Into<String>> From<Option<S>> for FieldError {
    fn from(message: Option<S>) -> Self {
        Self(message.map(Into::into).unwrap_or_default())
    }
}
