//! The gallery's pages.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, gallery, page};
use sprezza_tests::{Named, assert_color, assert_partial_equals_full, contact_sheet};

use super::pull;

#[test]
fn a_bubble_grows_over_the_well_and_floods_the_window_and_reseeds_the_theme_when_dropped() {
    let (look, green) = (Look::default(), rgb(0x43A047));
    let mut ui = Harness::setup().size(1000, 760).start(|| gallery(page("bubbles").unwrap(), look));
    ui.settle();
    ui.picture();
    let (from, to) = (ui.get(AccessRole::Button, "Green").bounds().center(), ui.rect("Well").center());
    pull(&mut ui, from, to - from, 200);
    ui.settle();
    assert_eq!(ui.get(AccessRole::Button, "Green").get(props::SCALE_X), 1.3);
    ui.mouse_up();
    ui.advance(ms(600));
    let picture = ui.picture();
    [(0, 0), (999, 0), (0, 759), (999, 759)]
        .into_iter()
        .for_each(|(x, y)| assert_color(picture.pixel(x, y), green));
    ui.settle();
    assert_color(look.base.get().options().seed(), green);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_row_in_the_air() {
    let list = || {
        let row = |name: &'static str| {
            let lifted = Style::new().elevation(Level::Three).background(Role::SecondaryContainer);
            Text::new(name)
                .padding(12)
                .corner(Corner::Medium)
                .background(Role::SurfaceContainer)
                .dragged(lifted)
        };
        ReorderList::new(signal(vec!["Coffee", "Market", "Museum", "Lunch"]), |name| *name, row)
            .gap(4)
            .padding(12)
    };
    contact_sheet("reorder", (200, 212), list, |ui| pull(ui, (50.0, 30.0), (0.0, 80.0), 200));
}

#[test]
fn a_key_picks_a_bubble_too_even_with_reduced_motion() {
    let look = Look::default();
    let mut ui = Harness::setup()
        .reduced_motion(ReducedMotion::Always)
        .start(|| gallery(page("bubbles").unwrap(), look));
    for (name, seed) in [("Red", 0xE53935), ("Blue", 0x1E88E5)] {
        ui.get(AccessRole::Button, name).press_key(Key::Enter);
        ui.settle();
        assert_color(look.base.get().options().seed(), rgb(seed));
    }
}

#[test]
fn a_key_sends_a_token_to_its_box_as_a_drag_does() {
    let mut ui =
        Harness::setup().size(1280, 2000).start(|| gallery(page("gestures").unwrap(), Look::default()));
    ui.settle();
    ui.get(AccessRole::Button, "Hammer").press_key(Key::Space);
    let from = ui.get(AccessRole::Button, "Wrench").bounds().center();
    let to = ui.get(AccessRole::Label, "Tools: 1").bounds().center();
    pull(&mut ui, from, to - from, 200);
    ui.mouse_up();
    assert!(
        ui.find(AccessRole::Label, "Tools: 2").is_some() && ui.find(AccessRole::Label, "Fruit: 0").is_some()
    );
}
