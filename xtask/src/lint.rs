//! Every check that runs no test, the quickest first.

use crate::shell::{PYTHON, cargo, command, run};
use crate::{Result, Task, setup};

pub(crate) const TASK: Task = Task {
    name: "lint",
    arguments: "",
    summary: "check formatting, clippy, rustdoc and the Python scripts' types",
    run: |_| lint(),
};

fn lint() -> Result {
    run(&mut cargo("fmt --all --check"))?;
    setup::require(|package| package.starts_with("python3-"))?;
    run(&mut command(PYTHON, "-m mypy --config-file tests/desktop/pyproject.toml tests/desktop"))?;
    run(&mut cargo("clippy --workspace --all-targets --all-features -- --deny warnings"))?;
    run(cargo("doc --workspace --no-deps --all-features").env("RUSTDOCFLAGS", "--deny warnings"))?;
    // Only the crate that apps depend on: the gallery and the tests would turn features back on.
    // Debug assertions would do the same for the inspector.
    let bare = "--no-default-features --config profile.dev.package.sprezza-toolkit.debug-assertions=false";
    run(&mut cargo(&format!("clippy --package sprezza {bare} -- --deny warnings")))
}
