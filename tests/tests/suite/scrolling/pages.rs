//! The look of scroll views, and the gallery's pages about them.

use sprezza_gallery::{Look, gallery, page};
use sprezza_tests::contact_sheet;

use super::*;

fn open(name: &str) -> Harness {
    let mut ui = Harness::setup().size(1280, 900).start(|| gallery(page(name).unwrap(), Look::default()));
    ui.settle();
    ui
}

#[test]
fn bars_headers_and_the_focus_ring_look_right() {
    let view = || {
        let item = |n: usize| {
            let tint = if n.is_multiple_of(5) { Role::SecondaryContainer } else { Role::SurfaceContainer };
            Text::new(format!("Row {n}")).padding(10).background(tint)
        };
        let both = || Scroll::both(Block::new().size(500).background(Role::SurfaceContainer));
        let views = [
            both().into_element(),
            both().direction(Direction::RightToLeft).into_element(),
            VirtualList::new(30, item).sticky_headers(|n| n - n % 5).into_element(),
        ];
        Row::new(views.map(|view| view.size(150).corner(Corner::Medium))).gap(12).padding(12)
    };
    contact_sheet("scroll", (498, 174), view, |ui| {
        ui.press_key(Key::Tab);
        ui.move_mouse((480.0, 60.0));
        ui.swipe_trackpad((0.0, 175.0));
    });
}

#[test]
fn the_scroll_page_goes_to_the_summit() {
    let mut ui = open("scroll");
    ui.get(AccessRole::Button, "Summit").click();
    ui.settle();
    let stops = ui.get(AccessRole::ScrollView, "Stops").node();
    assert!(stops.scroll_y() > Some(0.0) && stops.scroll_y() == stops.scroll_y_max());
}

#[test]
fn the_virtual_list_page_keeps_a_row_s_state_and_edits_its_notes() {
    let mut ui = open("virtual-list");
    ui.get(AccessRole::Switch, "Row 1").click();
    for (button, row, is_on) in [("Last", "Row 999999", false), ("First", "Row 1", true)] {
        ui.get(AccessRole::Button, button).click();
        ui.settle();
        assert_eq!(ui.get(AccessRole::Switch, row).is_on(), is_on);
    }
    for button in ["Add here", "Finish note 0", "Finish note 10000"] {
        ui.get(AccessRole::Button, button).click();
        ui.settle();
    }
    assert_eq!(ui.get(AccessRole::List, "Notes").node().size_of_set(), Some(9999));
}
