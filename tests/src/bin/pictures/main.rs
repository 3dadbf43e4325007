//! Renders the README's picture and animation into `docs/`.

mod camera;
mod reel;

use std::error::Error;

use sprezza::testing::Harness;
use sprezza_gallery::{Look, PAGES, gallery};
use sprezza_tests::{path, save_animation};

fn main() -> Result<(), Box<dyn Error>> {
    let mut ui = Harness::setup().size(1280, 720).start(|| gallery(&PAGES[0], Look::default()));
    ui.wait_for_jobs();
    ui.settle();
    ui.picture().save(path("../docs/overview.png"))?;
    Ok(save_animation(&reel::film(), camera::STEP, &path("../docs/motion.png"))?)
}
