//! Values provided to a subtree.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

fn number() -> Text {
    Text::new(format!("{:?}", provided::<u8>()))
}

#[test]
fn the_nearest_value_is_found_and_siblings_see_none() {
    let mut ui = Harness::new(|| {
        let outer = || Column::new((provide(2_u8, number), provide("other", number), number()));
        Column::new((provide(1_u8, outer), Text::new(|| format!("{:?}", provided::<u8>()))))
    });
    assert_eq!(ui.names(AccessRole::Label), ["Some(2)", "Some(1)", "Some(1)", "None"]);
}

#[test]
fn later_children_handlers_and_tasks_find_the_value() {
    let (shown, log) = (signal(false), Log::new());
    let press = move || {
        log.push(provided::<u8>());
        task::spawn(async move { log.push(provided::<u8>()) });
    };
    let view = move || Column::new((Show::when(shown, number), Button::text("Go").on_press(press)));
    let mut ui = Harness::new(|| provide(7_u8, view));
    shown.set(true);
    ui.get(AccessRole::Button, "Go").click();
    assert_eq!(log.take(), [Some(7); 2]);
    assert_eq!(ui.names(AccessRole::Label), ["Some(7)"]);
}

#[test]
fn providing_adds_no_node_and_keeps_modifiers_and_direction() {
    let direction = signal(Direction::LeftToRight);
    let row = || Row::new(block("a"));
    let mut ui = Harness::setup().direction(direction).start(|| provide(1_u8, row).padding(10));
    assert_eq!(ui.census().nodes, Harness::new(row).census().nodes);
    assert_eq!(ui.rect("a").x0, 10.0);
    direction.set(Direction::RightToLeft);
    assert_eq!(ui.rect("a").x1, 790.0);
}
