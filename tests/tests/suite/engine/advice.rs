//! What debug builds say of a layout that cannot have been meant.
#![cfg(debug_assertions)]

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, PAGES, gallery};
use sprezza_tests::logged;

/// What is logged as a window opens, comes to rest and is resized.
fn advice<V: View>(view: impl FnOnce() -> V) -> String {
    logged(|| {
        let mut ui = Harness::setup().size(400, 300).start(view);
        ui.settle();
        ui.resize(390, 250);
        ui.settle();
    })
}

fn lines() -> Vec<Text> {
    Vec::from_iter((0..50).map(|number| Text::new(number.to_string())))
}

#[track_caller]
fn assert_said_once(said: &str, about: &str, line: u32) {
    let is_named = said.contains(&format!("{}:{line}:", file!()));
    assert!(said.lines().count() == 1 && said.contains(about) && is_named, "{said}");
}

#[test]
fn content_beyond_the_window_is_named_once_by_the_apps_line() {
    assert_said_once(&advice(|| Column::new(lines())), "overflows", line!());
    assert_said_once(&advice(|| Row::new(lines())), "side", line!());
    assert_said_once(&advice(|| Row::new(lines()).direction(Direction::RightToLeft)), "side", line!());
    assert_said_once(&advice(|| Scroll::new(Row::new(lines()))), "side", line!());
    assert_said_once(&advice(|| Scaffold::new(Card::filled(lines()))), "overflows", line!());
    let tab = TabItem::new(0, "One").panel(lines);
    assert_said_once(&advice(|| Tabs::primary(0, [tab])), "overflows", line!());
}

#[test]
fn what_can_be_reached_or_is_placed_on_purpose_is_left_alone() {
    let said = [
        advice(|| Column::new(Column::new(Scroll::new(Column::new(lines()))))),
        advice(|| Scroll::horizontal(Row::new(lines()))),
        advice(|| VirtualList::new(100, |number| Text::new(number.to_string()))),
        advice(|| Column::new(Column::new(lines()).height(100).clip(true))),
        advice(|| Column::new(Column::new(lines()).absolute(true).top(280))),
        advice(|| Column::new(Block::new().size(2000).translate_x(motion_value(0.0)))),
    ];
    assert_eq!(said.concat(), "");
}

#[test]
fn what_overflows_only_on_its_way_is_left_alone() {
    let said = advice(|| Column::new(Block::new().height(100).enter(Style::new().height(900))));
    assert_eq!(said, "");
}

#[test]
fn a_line_height_in_pixels_is_named_once_by_the_apps_line() {
    let rows = || Scroll::new(Column::new(["a", "b"].map(|text| Text::new(text).line_height(21))));
    assert_said_once(&advice(rows), "give it 1.50", line!() - 1);
    assert_eq!(advice(|| Text::new("Airy").line_height(3)), "");
}

#[test]
fn the_gallery_needs_no_advice() {
    let mut said = Vec::new();
    for (width, height, scale) in [(1280, 800, 1.0), (400, 600, 1.0), (800, 600, 2.0)] {
        for page in PAGES {
            let log = logged(|| {
                let look = Look::new(Theme::default().text_scale(scale), None);
                let mut ui = Harness::setup().size(width, height).start(|| gallery(page, look));
                ui.skip(ms(1000));
                ui.settle();
            });
            let advice = log.lines().filter(|line| line.starts_with("the view at"));
            said.extend(advice.map(|line| format!("{} at {width}: {line}", page.name)));
        }
    }
    assert!(said.is_empty(), "{}", said.join("\n"));
}
