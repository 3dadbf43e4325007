//! Films a gallery page.

use crate::shell::{cargo, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "film",
    arguments: "PAGE --out F.png …",
    summary: "render a page in motion, as a strip of frames or an animated PNG",
    run: film,
};

fn film(arguments: &[String]) -> Result {
    run(cargo("run --quiet --package sprezza-tests --bin sprezza-film --").args(arguments))
}
