//! Every page of the gallery passes the audit, in every look.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_gallery::{Look, PAGES, gallery};

/// `SPREZZA_PAGES=chip,menu` sweeps only those.
fn sweep(setup: impl Fn(Setup) -> Setup, theme: impl Fn(Theme) -> Theme) {
    let (only, mut lines) = (std::env::var("SPREZZA_PAGES").ok(), Vec::new());
    let theme = theme(Theme::from_seed(Look::SEED));
    for page in PAGES {
        if only.as_ref().is_none_or(|only| only.split(',').any(|name| name == page.name)) {
            let look = Look::new(theme.clone(), None);
            let mut ui = setup(Harness::setup().size(1280, 800)).start(|| gallery(page, look));
            // One long frame ends the entrances, which is cheaper than playing them.
            ui.skip(ms(1000));
            ui.settle();
            ui.assert_sound();
            lines.extend(ui.audit().iter().map(|finding| format!("{}: {finding}", page.name)));
        }
    }
    assert!(lines.is_empty(), "the audit found:\n{}", lines.join("\n"));
}

#[test]
fn in_light() {
    sweep(|setup| setup, |theme| theme);
}

#[test]
fn in_dark() {
    sweep(|setup| setup, |theme| theme.dark(true));
}

#[test]
fn in_high_contrast() {
    sweep(|setup| setup, |theme| theme.contrast(1.0));
}

#[test]
fn right_to_left() {
    sweep(|setup| setup.direction(Direction::RightToLeft), |theme| theme);
}

#[test]
fn with_text_at_twice_the_size() {
    sweep(|setup| setup, |theme| theme.text_scale(2.0));
}

#[test]
fn at_scale_one_and_a_half() {
    sweep(|setup| setup.scale(1.5), |theme| theme);
}

#[test]
fn in_a_window_400_px_wide() {
    sweep(|setup| setup.size(400, 800), |theme| theme);
}
