//! The menu that a floating action button opens into.

use sprezza::kurbo::Size;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, block, token, token_color};

use super::{BUTTON, SOLID, pixel};

const ITEM: AccessRole = AccessRole::MenuItem;

fn closed(fab: Fab, direction: Direction) -> (Harness, Log<&'static str>) {
    let log = Log::new();
    let menu = FabMenu::new(fab.label("Go"))
        .item(SOLID, "Photo", move || log.push("photo"))
        .item(SOLID, "Recording", move || log.push("recording"))
        .on_change(move |open| log.push(if open { "open" } else { "closed" }));
    let view =
        || Column::new((Spacer::new(), Row::new((block("Before"), menu, block("After"))))).padding(100);
    (Harness::setup().size(520, 440).direction(direction).start(view), log)
}

fn opened(fab: Fab, direction: Direction) -> (Harness, Log<&'static str>) {
    let (mut ui, log) = closed(fab, direction);
    ui.get(BUTTON, "Go").click();
    ui.remove_mouse();
    ui.settle();
    (ui, log)
}

#[test]
fn the_items_stand_over_the_close_button_as_material_says_in_both_directions() {
    let token = |key| token(&format!("md.comp.fab-menu.{key}"));
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let (mut ui, _) = opened(Fab::new(SOLID).size(FabSize::Large), direction);
        let [close, first, last] = [(BUTTON, "Go"), (ITEM, "Photo"), (ITEM, "Recording")]
            .map(|(role, name)| ui.get(role, name).bounds());
        assert_eq!(
            close.size(),
            Size::new(token("close-button.container.width"), token("close-button.container.height"))
        );
        assert_eq!(ui.get(BUTTON, "Go").shape().radii().top_left, 28.0);
        assert_eq!(last.height(), token("menu-item.container.height"));
        assert_eq!(close.y0 - last.y1, token("close-button.between-space"));
        assert_eq!(last.y0 - first.y1, token("menu-item.between-space"));
        let [close, first, last] =
            [close, first, last].map(|it| if direction.is_rtl() { it.x0 } else { it.x1 });
        assert_eq!([first, last], [close; 2]);
        ui.assert_accessible();
    }
}

#[test]
fn its_colours_are_of_the_buttons_family() {
    for (tone, name) in [
        (FabTone::Surface, "primary"),
        (FabTone::Secondary, "secondary"),
        (FabTone::TertiaryContainer, "tertiary"),
    ] {
        let color = |key| token_color(&format!("md.comp.fab-menu.{name}{key}"), &Theme::default());
        let (mut ui, _) = opened(Fab::new(SOLID).tone(tone), Direction::LeftToRight);
        let (close, item) = (ui.get(BUTTON, "Go").bounds(), ui.get(ITEM, "Photo").bounds());
        assert_color(pixel(&mut ui, close.center() + (10.0, 0.0)), color(".close-button.container.color"));
        assert_color(
            pixel(&mut ui, item.origin() + (23.0, 28.0)),
            color("-container.list-item.container.color"),
        );
        assert_color(pixel(&mut ui, item.origin() + (24.0, 28.0)), color("-container.list-item.icon.color"));
    }
}

#[test]
fn a_large_button_shrinks_to_its_top_end_corner_and_moves_nothing_else() {
    let (mut ui, _) = closed(Fab::new(SOLID).size(FabSize::Large), Direction::LeftToRight);
    let places = |ui: &mut Harness| {
        let fab = ui.get(BUTTON, "Go").bounds();
        (ui.rect("After"), fab.x1, fab.y0)
    };
    let before = places(&mut ui);
    ui.get(BUTTON, "Go").click();
    for _ in 0..20 {
        ui.advance(ms(25));
        assert_eq!(places(&mut ui), before);
    }
}

#[test]
fn the_keys_open_it_choose_and_bring_the_focus_back() {
    let (mut ui, log) = closed(Fab::new(SOLID), Direction::LeftToRight);
    ui.get(BUTTON, "Go").press_key(Key::Up);
    ui.settle();
    assert_eq!(ui.focused().unwrap().name(), "Recording");
    assert_eq!(ui.get(BUTTON, "Go").node().is_expanded(), Some(true));
    ui.press_key(Key::Up);
    ui.press_key(Key::Enter);
    ui.settle();
    assert_eq!(log.take(), ["open", "closed", "photo"]);
    assert_eq!(ui.focused().unwrap().name(), "Go");
}

#[test]
fn escape_the_close_button_and_a_press_outside_each_close_it() {
    let ways: [fn(&mut Harness); 3] =
        [|ui| ui.press_key(Key::Escape), |ui| _ = ui.get(BUTTON, "Go").click(), |ui| ui.click_at((5.0, 5.0))];
    for close in ways {
        let (mut ui, log) = opened(Fab::new(SOLID), Direction::LeftToRight);
        close(&mut ui);
        ui.settle();
        assert!(ui.names(ITEM).is_empty());
        assert_eq!(log.take(), ["open", "closed"]);
    }
}

#[test]
fn the_nearest_item_comes_first() {
    let (mut ui, _) = closed(Fab::new(SOLID), Direction::LeftToRight);
    ui.get(BUTTON, "Go").click();
    ui.advance(ms(50));
    let [far, near] = ["Photo", "Recording"].map(|name| ui.get(ITEM, name).get(props::OPACITY));
    assert!(far < near && near < 1.0, "{far} and {near}");
}
