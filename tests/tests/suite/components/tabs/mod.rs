//! Tabs.

mod overflow;

use sprezza::accesskit::Action;
use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_tests::{
    Log, assert_color, assert_near, assert_partial_equals_full, contact_sheet, token, token_color,
};

const TAB: AccessRole = AccessRole::Tab;
const NAMES: [&str; 3] = ["Flights", "Stays", "Explore"];

fn items() -> [TabItem<usize>; 3] {
    std::array::from_fn(|place| TabItem::new(place, NAMES[place]))
}

fn narrow() -> Setup {
    Harness::setup().size(360, 200)
}

fn page(setup: Setup, tabs: Tabs<usize>) -> Harness {
    setup.start(|| Column::new((tabs.label("Trip"), Button::text("After"))))
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

/// The left and right edges of the indicator, as it is drawn.
fn mark(ui: &mut Harness) -> Option<(f64, f64)> {
    let y = ui.get(AccessRole::TabList, "Trip").bounds().y1 as u32 - 1;
    let (picture, color) = (ui.picture(), Theme::default().get(Role::Primary).to_rgba8());
    let is_near = |x: &u32| picture.pixel(*x, y).to_rgba8().g.abs_diff(color.g) < 40;
    let marked = Vec::from_iter((0..picture.width()).filter(is_near));
    Some((f64::from(*marked.first()?), f64::from(marked.last()? + 1)))
}

#[test]
fn both_ranks_have_materials_heights_and_colours() {
    let theme = Theme::default();
    let ranks = [
        ("primary", Tabs::primary(1, items()), "with-label-text."),
        ("secondary", Tabs::secondary(1, items()), ""),
    ];
    for (rank, tabs, text) in ranks {
        let name = |key: &str| format!("md.comp.{rank}-navigation-tab.{key}");
        let mut ui = page(narrow(), tabs);
        let bounds = ui.get(TAB, "Stays").bounds();
        assert_eq!(
            (bounds.x0, bounds.width(), bounds.height()),
            (120.0, 120.0, token(&name("container.height")))
        );
        for (tab, state) in [("Stays", "active"), ("Flights", "inactive")] {
            let wanted = token_color(&name(&format!("{text}{state}.label-text.color")), &theme);
            assert_color(ui.get(TAB, tab).get(props::COLOR), wanted);
        }
        let (picture, top) = (ui.picture(), (bounds.y1 - token(&name("active-indicator.height"))) as u32);
        assert_color(picture.pixel(180, top), token_color(&name("active-indicator.color"), &theme));
        assert_color(picture.pixel(180, top - 1), token_color(&name("container.color"), &theme));
        assert_color(picture.pixel(4, 47), theme.get(Role::OutlineVariant));
        let (left, right) = mark(&mut ui).unwrap();
        assert_near((left + right) / 2.0, 180.0, 0.5);
        assert!(if rank == "primary" {
            (30.0..45.0).contains(&(right - left))
        } else {
            right - left == 120.0
        });
    }
    let mut ui = page(narrow(), Tabs::primary(0, items().map(|item| item.icon(icons::STAR))));
    let height = token("md.comp.primary-navigation-tab.with-icon-and-label-text.container.height");
    assert_eq!(ui.get(TAB, "Stays").bounds().height(), height);
}

#[test]
fn the_mouse_a_finger_and_a_screen_reader_choose_but_not_a_disabled_tab() {
    let log = Log::new();
    let items = items().into_iter().chain([TabItem::new(3, "Off").disabled(true)]);
    let mut ui = page(narrow(), Tabs::primary(0, items).on_change(move |tab| log.push(tab)));
    ui.get(TAB, "Stays").click().click();
    ui.get(TAB, "Explore").tap();
    ui.get(TAB, "Off").click();
    ui.get(TAB, "Flights").perform(Action::Click);
    assert_eq!(log.take(), [1, 2, 0]);
    assert_eq!(NAMES.map(|name| ui.get(TAB, name).node().is_selected()), [true, false, false].map(Some));
}

#[test]
fn tab_comes_to_the_chosen_one_and_arrows_choose_in_the_direction_of_text() {
    for (direction, next) in [(Direction::LeftToRight, Key::Right), (Direction::RightToLeft, Key::Left)] {
        let chosen = signal(1);
        let mut ui = page(narrow().direction(direction), Tabs::secondary(chosen, items()));
        for (key, place) in [(Key::Tab, 1), (next, 2), (next, 0), (Key::End, 2), (Key::Home, 0)] {
            ui.press_key(key);
            assert_eq!((chosen.get(), focused(&mut ui)), (place, NAMES[place].into()), "{key:?}");
        }
        ui.press_key(Key::Tab);
        ui.settle();
        let first = ui.get(TAB, "Flights").bounds();
        assert_eq!((focused(&mut ui), mark(&mut ui)), ("After".into(), Some((first.x0, first.x1))));
    }
}

#[test]
fn a_value_that_no_tab_has_shows_no_mark_and_leaves_the_row_reachable() {
    let mut ui = page(narrow(), Tabs::primary(9, items()));
    assert_eq!(mark(&mut ui), None);
    ui.press_key(Key::Tab);
    assert_eq!(focused(&mut ui), "Flights");
}

#[test]
fn the_indicator_stretches_on_its_way_with_no_layout_and_jumps_with_reduced_motion() {
    let chosen = signal(0);
    let mut ui = page(narrow(), Tabs::secondary(chosen, items()));
    ui.picture();
    ui.take_work();
    chosen.set(2);
    ui.advance(ms(80));
    let (left, right) = mark(&mut ui).unwrap();
    assert!(left > 0.0 && right < 360.0 && right - left > 140.0, "{left} {right}");
    assert_partial_equals_full(&mut ui);
    ui.settle();
    assert_eq!((mark(&mut ui), ui.take_work().laid_out), (Some((240.0, 360.0)), 0));

    let mut ui = page(narrow().reduced_motion(ReducedMotion::Always), Tabs::secondary(chosen, items()));
    chosen.set(0);
    assert_eq!(mark(&mut ui), Some((0.0, 120.0)));
}

#[test]
fn the_indicator_follows_a_change_of_text() {
    let text = signal("A");
    let mut ui = page(narrow(), Tabs::primary(0, [TabItem::new(0, text)]));
    assert_eq!(mark(&mut ui), Some((168.0, 192.0)));
    text.set("A much longer name");
    assert!(mark(&mut ui).unwrap().0 < 130.0);
}

#[test]
fn a_panel_and_its_tab_name_each_other_and_a_badge_is_spoken() {
    let [flights, stays, _] = items().map(|item| item.panel(|| Text::new("Booked")));
    let mut ui = page(narrow(), Tabs::primary(0, [flights, stays.badge(Badge::count(2))]));
    let census = ui.census();
    for (place, name) in [(1, "Stays"), (0, "Flights")] {
        let tab = ui.get(TAB, name).click().node();
        assert_eq!((ui.names(AccessRole::TabPanel), tab.position_in_set()), (vec![name.into()], Some(place)));
        assert_eq!(
            (tab.controls().len(), ui.get(AccessRole::TabPanel, name).node().labelled_by().len()),
            (1, 1)
        );
    }
    let stays = ui.get(TAB, "Stays").node();
    assert_eq!((stays.controls().len(), stays.description()), (0, Some("2 new")));
    ui.press_key(Key::Tab);
    assert_eq!(ui.focused().unwrap().node().role(), AccessRole::TabPanel);
    ui.settle();
    assert_eq!(ui.census(), census);
}

#[test]
fn the_chosen_one_of_many_is_kept_in_the_middle() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let chosen = signal(10);
        let items = (0..20).map(|place| TabItem::new(place, place.to_string()));
        let mut ui = page(narrow().direction(direction), Tabs::primary(chosen, items).scrollable());
        assert_near(ui.get(TAB, "10").bounds().center().x, 180.0, 1.0);
        ui.get(TAB, "11").click();
        ui.settle();
        assert_near(ui.get(TAB, "11").bounds().center().x, 180.0, 1.0);
        ui.swipe_trackpad((50.0, 0.0));
        ui.settle();
        assert_near(ui.get(TAB, "11").bounds().center().x, 130.0, 1.0);
    }
}

#[test]
fn fixed_tabs_scroll_rather_than_cut_large_text() {
    let mut ui =
        page(narrow().size(260, 200).theme(Theme::default().text_scale(2.0)), Tabs::primary(0, items()));
    let first = ui.get(TAB, "Flights").press_key(Key::End).bounds();
    ui.settle();
    let last = ui.get(TAB, "Explore").bounds();
    assert!(first.width() > 120.0 && first.height() == 48.0, "{first:?}");
    assert_near(last.x1, 260.0, 1.0);
}

#[test]
fn tabs_look_as_approved() {
    let view = || {
        let states = ["Chosen", "Hover", "Focus", "Press", "Off"];
        let all = || states.map(|name| TabItem::new(name, name).disabled(name == "Off"));
        let badged = |icon: fn(TabItem<usize>) -> TabItem<usize>| {
            let [a, b, c] = items().map(icon);
            [a, b.badge(Badge::count(3)), c.badge(Badge::dot())]
        };
        Column::new((
            Tabs::primary("Chosen", all()),
            Tabs::secondary("Chosen", all()),
            Tabs::primary(0, badged(|item| item.icon(icons::STAR_OUTLINE))),
            Tabs::primary(1, badged(|item| item.icon_only(icons::STAR_OUTLINE))),
            Tabs::secondary(1, badged(|item| item.icon(icons::STAR_OUTLINE))),
            Tabs::primary(0, items()).scrollable().direction(Direction::RightToLeft),
            Tabs::primary(1, items()).theme(|| ambient::theme().text_scale(2.0)),
        ))
        .gap(12)
        .padding(12)
    };
    contact_sheet("tabs", (460, 450), view, |ui| {
        for (place, state) in (1..).zip([State::Hovered, State::FocusVisible, State::Pressed]) {
            [0, 5].into_iter().for_each(|first| _ = ui.nth(TAB, first + place).force(state));
        }
    });
}
