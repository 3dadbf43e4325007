//! Renders the README's picture and animation.

use crate::shell::{run, test_tool};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "pictures",
    arguments: "",
    summary: "render the README's picture and animation",
    run: pictures,
};

fn pictures(_: &[String]) -> Result {
    run(&mut test_tool("sprezza-pictures")?)?;
    eprintln!("Look at docs/overview.png and docs/motion.png before you commit them.");
    Ok(())
}
