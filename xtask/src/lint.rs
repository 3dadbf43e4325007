//! Every check that runs no test, the quickest first.

use crate::api::{Mode, api};
use crate::shell::{PYTHON, cargo, command, run};
use crate::{Result, Task, setup};

pub(crate) const TASK: Task = Task {
    name: "lint",
    arguments: "",
    summary: "check formatting, clippy, rustdoc, the API's listing and the Python scripts' types",
    run: |_| lint(),
};

fn lint() -> Result {
    run(&mut cargo("fmt --all --check"))?;
    setup::require(|package| package.starts_with("python3-"))?;
    run(&mut command(
        PYTHON,
        "-m mypy --config-file tests/desktop/pyproject.toml tests/desktop tests/bench",
    ))?;
    run(&mut cargo("clippy --workspace --all-targets --all-features -- --deny warnings"))?;
    run(cargo("doc --workspace --no-deps --all-features").env("RUSTDOCFLAGS", "--deny warnings"))?;
    api(Mode::Check)?;
    // That was all features; now the default ones, and none. Only the crate that apps depend on: the
    // gallery and the tests would turn features back on. Debug assertions would do so for the inspector.
    run(&mut cargo("clippy --package sprezza -- --deny warnings"))?;
    let bare = "--no-default-features --config profile.dev.package.sprezza-toolkit.debug-assertions=false";
    run(&mut cargo(&format!("clippy --package sprezza {bare} -- --deny warnings")))
}
