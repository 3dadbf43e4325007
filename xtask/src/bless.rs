//! Approves the pictures that the tests draw now.

use crate::shell::{cargo, command, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "bless",
    arguments: "[TEST NAME]",
    summary: "replace the snapshots that differ, and list them",
    run: bless,
};

fn bless(filter: &[String]) -> Result {
    run(cargo("test --workspace").args(filter).env("SPREZZA_BLESS", "1"))?;
    eprintln!("Look at each of these before you commit it:");
    run(&mut command("git", "status --short --untracked-files -- */snapshots/*"))
}
