//! Measures Sprezza beside Slint, iced and egui.

use crate::shell::{PYTHON, cargo, command, run, target};
use crate::{Result, Task, setup};

pub(crate) const TASK: Task = Task {
    name: "bench",
    arguments: "[--only peers|own] …",
    summary: "measure Sprezza beside Slint, iced and egui, and print the ratios",
    run: bench,
};

fn bench(arguments: &[String]) -> Result {
    if !cfg!(target_os = "linux") {
        return Err("the benchmarks run only on Linux".into());
    }
    setup::require(|_| true)?;
    let target = target()?;
    run(&mut cargo("build --release --package sprezza-tests --bin sprezza-scenes --bin sprezza-stress"))?;
    if !arguments.iter().any(|word| word == "own") {
        // Apart, so that Slint's features do not reach the others through the crates that they share.
        for packages in ["--package peer-slint", "--package peer-iced --package peer-egui"] {
            let mut build =
                cargo(&format!("build --locked --release --manifest-path tests/bench/Cargo.toml {packages}"));
            run(build.arg("--target-dir").arg(target.join("peers")))?;
        }
    }
    let folders = ["release", "peers/release"].map(|folder| target.join(folder));
    run(command(PYTHON, "tests/bench/suite.py").args(folders).args(arguments))
}
