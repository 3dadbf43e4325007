//! Segmented buttons.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
const RADIO: AccessRole = AccessRole::RadioButton;
const SET: &str = "md.comp.outlined-segmented-button";
const OPTIONS: [(u32, &str); 3] = [(1, "Day"), (7, "Week"), (14, "Fortnight")];

fn alone(view: impl View) -> Harness {
    Harness::setup().size(420, 120).start(|| Column::new((view, Button::text("After"))).padding(8))
}

#[test]
fn it_has_materials_height_lines_and_colours_in_both_directions() {
    let color = |key| token_color(&format!("{SET}.{key}"), &Theme::default());
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let mut ui = alone(SegmentedButton::single(7, OPTIONS).direction(direction));
        let [day, week, fortnight] = OPTIONS.map(|(_, name)| ui.get(RADIO, name).bounds());
        assert_eq!([day.size(), fortnight.size()], [week.size(); 2]);
        assert_eq!(week.height(), token(&format!("{SET}.container.height")));
        let picture = ui.picture();
        let at = |x: f64, y: f64| picture.pixel((week.x0 + x) as u32, (week.y0 + y) as u32);
        let side = if direction.is_rtl() { -1.0 } else { 0.0 };
        for line in [at(20.0, 0.0), at(20.0, 39.0), at(side, 20.0), at(week.width() + side, 20.0)] {
            assert_color(line, color("outline.color"));
        }
        assert_color(at(20.0, token(&format!("{SET}.outline.width"))), color("selected.container.color"));
        assert_color(at(-4.0, 20.0), Theme::default().get(Role::Surface));
        assert_color(ui.get(RADIO, "Day").get(props::COLOR), color("unselected.label-text.color"));
        assert_color(ui.get(RADIO, "Week").get(props::COLOR), color("selected.label-text.color"));
    }
}

#[test]
fn an_icon_has_materials_size_and_sits_in_the_middle_until_it_is_chosen() {
    let solid = Segment::from_icon("M0 0H24V24H0Z").label("Go");
    let mut ui = alone(SegmentedButton::multiple(vec![], [(1, solid)]));
    let centre = ui.get(BUTTON, "Go").bounds().center();
    let (picture, ink) = (ui.picture(), Theme::default().get(Role::OnSurface).to_rgba8());
    let inked = Vec::from_iter(
        (-20..20).filter(|x| picture.pixel((centre.x as i32 + x) as u32, centre.y as u32).to_rgba8() == ink),
    );
    assert_eq!((inked.len() as f64, inked[0]), (token(&format!("{SET}.with-icon.icon.size")), -9));
}

#[test]
fn choosing_animates_and_runs_no_layout() {
    let mut ui = alone(SegmentedButton::single(7, OPTIONS));
    ui.get(RADIO, "Day");
    ui.take_work();
    ui.get(RADIO, "Day").click();
    assert!(ui.settle() > ms(100));
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn the_arrows_move_a_single_choice_past_a_disabled_segment() {
    let log = Log::new();
    let options = OPTIONS.map(|(days, name)| (days, Segment::new(name).disabled(days == 7)));
    let mut ui =
        alone(SegmentedButton::single(1, options).on_change(move |days| log.push(days)).label("Show"));
    for key in [Key::Tab, Key::Right, Key::Space, Key::Tab] {
        ui.press_key(key);
    }
    assert_eq!(log.take(), [14]);
    assert_eq!(ui.focused().unwrap().name(), "After");
    assert_eq!(ui.get(AccessRole::RadioGroup, "Show").node().size_of_set(), Some(3));
}

#[test]
fn tab_reaches_a_single_choice_with_nothing_chosen() {
    let mut ui = alone(SegmentedButton::single(0, OPTIONS));
    ui.press_key(Key::Tab);
    assert_eq!(ui.focused().unwrap().name(), "Day");
    assert!(!ui.get(RADIO, "Day").is_on());
}

#[test]
fn tab_visits_each_segment_of_a_multiple_choice() {
    let chosen = signal(vec![7]);
    let mut ui = alone(SegmentedButton::multiple(chosen, OPTIONS));
    for _ in OPTIONS {
        ui.press_key(Key::Tab);
        ui.press_key(Key::Space);
    }
    assert_eq!(chosen.get(), [1, 14]);
}

#[test]
fn long_labels_wrap_and_the_segments_stay_alike() {
    const LONG: &str = "Every single day of the whole year, and leap days too";
    let mut ui = alone(SegmentedButton::single(1, [(1, LONG), (2, "Never")]));
    let [long, never] = [LONG, "Never"].map(|name| ui.get(RADIO, name).bounds());
    assert!(long.size() == never.size() && long.height() > 40.0 && never.x1 <= 412.0, "{long:?} {never:?}");
}

#[test]
fn segmented_buttons_look_as_approved() {
    let view = || {
        let views = [
            (1, Segment::new("List").icon(icons::VIEW_LIST)),
            (2, Segment::new("Grid").icon(icons::VIEW_GRID)),
        ];
        let ways = [icons::WALK, icons::BIKE, icons::CAR].map(|icon| (icon, Segment::from_icon(icon)));
        Column::new((
            SegmentedButton::multiple(vec![7], OPTIONS),
            SegmentedButton::multiple(vec![1, 7], OPTIONS),
            SegmentedButton::single(1, views),
            SegmentedButton::single(icons::CAR, ways),
            SegmentedButton::single(7, OPTIONS).disabled(true),
            SegmentedButton::single(1, OPTIONS).direction(Direction::RightToLeft),
            SegmentedButton::single(1, [(1, "On"), (0, "Off")]).theme(|| ambient::theme().text_scale(2.0)),
        ))
        .gap(14)
        .padding(16)
    };
    contact_sheet("segmented_button", (372, 400), view, |ui| {
        for (place, state) in [(0, State::Hovered), (2, State::Pressed), (3, State::FocusVisible)] {
            ui.nth(BUTTON, place).force(state);
        }
    });
}
