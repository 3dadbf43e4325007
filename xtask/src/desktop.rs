//! Tests the gallery and the examples in real windows, on a desktop of their own.

use std::env;

use crate::shell::{PYTHON, cargo, command, root, run};
use crate::{Result, Task, setup};

pub(crate) const TASK: Task = Task {
    name: "desktop",
    arguments: "[PYTEST ARGUMENTS]",
    summary: "test the gallery in real windows on a private desktop",
    run: desktop,
};

fn desktop(arguments: &[String]) -> Result {
    if !cfg!(target_os = "linux") {
        return Err("the desktop tests run only on Linux".into());
    }
    setup::require(|_| true)?;
    // With `--workspace`, dependencies get the features that `cargo test --workspace` built them with.
    run(cargo("build --workspace --bin sprezza-gallery --features sprezza/file-dialogs").args([
        "--example",
        "background_work",
        "--example",
        "order",
        "--example",
        "two_windows",
    ]))?;
    let (tests, xtask) = (root().join("tests/desktop"), env::current_exe()?);
    run(command(tests.join("with-desktop"), &format!("{PYTHON} -m pytest"))
        .args(arguments)
        .current_dir(&tests)
        .env("SPREZZA_GALLERY", xtask.with_file_name("sprezza-gallery")))
}
