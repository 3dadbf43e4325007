//! Films a gallery page.

use crate::shell::{run, test_tool};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "film",
    arguments: "PAGE --out F.png …",
    summary: "render a page in motion, as a strip of frames or an animated PNG",
    run: film,
};

fn film(arguments: &[String]) -> Result {
    run(test_tool("sprezza-film")?.args(arguments))
}
