//! The list-detail layout.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_partial_equals_full};

use super::{BUTTON, counter, focus};

fn people(width: u32, first: Option<&'static str>) -> (Harness, Signal<Option<&'static str>>) {
    let chosen = signal(first);
    let ui = Harness::setup().size(width, 400).start(|| {
        let rows = ["Ada", "Grace"].map(|name| Button::text(name).on_press(move || chosen.set(Some(name))));
        let list = Column::new((counter("List"), rows)).label("list");
        ListDetail::new(chosen, list, |name: &'static str| Column::new(counter(name)).label("detail"))
            .empty(|| Text::new("Choose someone"))
    });
    (ui, chosen)
}

#[test]
fn a_wide_window_has_both_panes_and_leaves_the_focus_in_the_list() {
    let (mut ui, chosen) = people(1024, None);
    assert!(ui.is_at_rest());
    assert_eq!(ui.names(AccessRole::Label), ["Choose someone"]);
    ui.get(BUTTON, "Grace").press_key(Key::Enter).press_key(Key::Escape);
    ui.settle();
    assert_eq!((chosen.get(), focus(&mut ui)), (Some("Grace"), "Grace".into()));
    assert_eq!(ui.names(BUTTON), ["List 0", "Ada", "Grace", "Grace 0"]);
    assert_eq!((ui.rect("list").width(), ui.rect("detail").width()), (400.0, 600.0));
}

#[test]
fn in_a_narrow_window_the_detail_covers_the_list_until_the_user_goes_back() {
    let (mut ui, chosen) = people(400, None);
    let ways: [fn(&mut Harness); 3] = [
        |ui| _ = ui.get(BUTTON, "Back").click(),
        |ui| ui.press_key(Key::Escape),
        |ui| ui.press_key(Key::Back),
    ];
    for go_back in ways {
        ui.get(BUTTON, "Grace").press_key(Key::Enter);
        assert_eq!(ui.names(BUTTON), ["Back", "Grace 0"]);
        assert_eq!(focus(&mut ui), "Back");
        ui.settle();
        assert_eq!(ui.rect("detail").width(), 400.0);
        go_back(&mut ui);
        assert_eq!((chosen.get(), focus(&mut ui)), (None, "Grace".into()));
        ui.settle();
    }
}

#[test]
fn without_its_back_button_escape_still_goes_back() {
    let chosen = signal(Some("Ada"));
    let mut ui = Harness::setup()
        .size(400, 400)
        .start(|| ListDetail::new(chosen, counter("List"), counter).without_back_button());
    assert_eq!(ui.names(BUTTON), ["Ada 0"]);
    ui.get(BUTTON, "Ada 0").press_key(Key::Escape);
    assert_eq!(chosen.get(), None);
}

#[test]
fn both_panes_keep_their_state_and_the_focus_as_the_window_changes() {
    let (mut ui, _) = people(1024, Some("Ada"));
    ui.picture();
    ui.get(BUTTON, "List 0").click();
    ui.get(BUTTON, "Ada 0").click();
    for (width, buttons) in [(400, &["Back", "Ada 1"][..]), (1024, &["List 1", "Ada", "Grace", "Ada 1"])] {
        ui.resize(width, 400);
        ui.settle();
        assert_eq!(ui.names(BUTTON), buttons);
        assert_eq!(focus(&mut ui), "Ada 1");
        assert_partial_equals_full(&mut ui);
    }
    assert_eq!(ui.rect("list").width(), 400.0);
}

#[test]
fn it_can_start_on_a_detail_without_moving_or_taking_the_focus() {
    let (mut ui, _) = people(400, Some("Ada"));
    assert!(ui.is_at_rest() && ui.focused().is_none());
    ui.get(BUTTON, "Back").click();
    assert_eq!(focus(&mut ui), "List 0");
}
