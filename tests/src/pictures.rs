//! Checks on what is drawn.

use std::time::Duration;

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};

/// Checks a view against its snapshot, in light and dark side by side. `pose` puts it in its states.
#[track_caller]
pub fn contact_sheet<V: View>(
    name: &str,
    (width, height): (u32, u32),
    view: impl Fn() -> V,
    pose: impl Fn(&mut Harness),
) {
    let pictures = [false, true].map(|dark| {
        let mut ui = Harness::setup().size(width, height).theme(Theme::default().dark(dark)).start(&view);
        pose(&mut ui);
        ui.settle();
        ui.picture()
    });
    Picture::sheet(&pictures, 2).assert_snapshot(name);
}

/// `frames` pictures, `step` apart, starting now.
pub fn film(ui: &mut Harness, frames: usize, step: Duration) -> Vec<Picture> {
    let frame = |_| {
        let picture = ui.picture();
        ui.advance(step);
        picture
    };
    (0..frames).map(frame).collect()
}

/// Checks that the window, kept up from its damage, is what a full redraw gives. Call
/// `ui.picture()` before the changes, to start the keeping up.
#[track_caller]
pub fn assert_partial_equals_full(ui: &mut Harness) {
    let (partial, full) = (ui.picture(), ui.fresh_picture());
    if partial == full {
        return;
    }
    let difference = partial.compare(&full, 2);
    if difference.count > 0 {
        let file = std::env::temp_dir().join("sprezza-partial-redraw.png");
        Picture::sheet(&[partial, full, difference.picture], 3).save(&file).ok();
        panic!(
            "{} pixels differ from a full redraw, by up to {}; see {}",
            difference.count,
            difference.worst,
            file.display()
        );
    }
}

/// Checks that two colours are within 2/255 in each channel.
#[track_caller]
pub fn assert_color(actual: Color, expected: Color) {
    let (a, b) = (actual.to_rgba8().to_u8_array(), expected.to_rgba8().to_u8_array());
    assert!(a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 2), "{a:?} is not {b:?}");
}
