//! The long run of the monkey and the leak check.

use crate::shell::{cargo, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "abuse",
    arguments: "[--events N] …",
    summary: "send a million random events to the gallery and to random apps, and mount each page 1,000 times",
    run: abuse,
};

fn abuse(arguments: &[String]) -> Result {
    let mut build = cargo("run --release --package sprezza-tests --bin sprezza-abuse");
    // Optimised, but still stopping at an overflow or a broken assumption.
    for package in ["sprezza-toolkit", "sprezza"] {
        build.args(["--config", &format!("profile.release.package.{package}.debug-assertions=true")]);
    }
    run(build.arg("--").args(arguments))
}
