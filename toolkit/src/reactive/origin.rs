//! Tells the app's lines from the library's.

use std::panic::Location;
use std::path::Path;

/// The line that made something.
pub(crate) type Origin = &'static Location<'static>;

/// Whether a line is outside Sprezza and the standard library.
pub(crate) fn is_in_app(origin: Origin) -> bool {
    let (file, here) = (Path::new(origin.file()), Path::new(file!()));
    let toolkit = here.ancestors().nth(2).unwrap_or(here);
    let beside = toolkit.ancestors().nth(2).unwrap_or(here);
    // The components lie beside the toolkit, in a checkout and in cargo's registry alike.
    let components = ["widgets/src", concat!("sprezza-", env!("CARGO_PKG_VERSION"), "/src")];
    !file.starts_with(toolkit)
        && !components
            .iter()
            .any(|folder| file.strip_prefix(beside).is_ok_and(|rest| rest.starts_with(folder)))
        && !file.ends_with("core/src/ops/function.rs")
}
