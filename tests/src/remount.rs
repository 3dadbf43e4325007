//! Checks that a page leaves nothing behind.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, Page};

/// Shows and removes a page this many times, with a screen reader listening. Nodes, signals and animations
/// must end as they began, and the caches as the first two showings left them.
pub fn remount(page: &'static Page, times: usize) {
    // Entrances with random delays are caught at new sizes each time, and each size has its mask. So
    // masks are counted only without motion.
    for motion in [ReducedMotion::Never, ReducedMotion::Always] {
        remount_with(page, times, motion);
    }
}

fn remount_with(page: &'static Page, times: usize, motion: ReducedMotion) {
    let (shown, look) = (signal(false), Look::default());
    let view = || Stack::new(Show::when(shown, move || page.alone(look))).size(Length::FILL);
    let mut ui = Harness::setup().size(500, 400).screen_reader(true).reduced_motion(motion).start(view);
    if motion == ReducedMotion::Always {
        ui.picture();
    }
    let mut cycle = |is_shown: bool| {
        shown.set(is_shown);
        ui.frame();
        ui.wait_for_jobs();
        // Removed while its entrances still play.
        ui.skip(ms(40));
        shown.set(false);
        ui.skip(ms(5000));
        ui.settle();
        (ui.census(), ui.cached())
    };
    let (before, _, warm) = (cycle(false), cycle(true), cycle(true));
    let after = (2..times).map(|_| cycle(true)).last().unwrap_or(warm);
    assert_eq!(after, (before.0, warm.1), "{}", page.name);
}
