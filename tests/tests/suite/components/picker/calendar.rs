//! The calendar: its keys, limits, lists and motion.

use sprezza::accesskit::{Action, AriaCurrent, Live};
use sprezza::event::Modifiers;
use sprezza::jiff::civil::Weekday;
use sprezza_tests::{Log, assert_partial_equals_full};

use super::*;

fn calendar(
    first: Option<Date>,
    change: impl FnOnce(DatePicker) -> DatePicker,
) -> (Harness, Signal<Option<Date>>) {
    let chosen = signal(first);
    (page(change(DatePicker::inline(chosen).today(TODAY))), chosen)
}

#[test]
fn a_click_a_tap_a_key_and_a_screen_reader_each_choose_a_day() {
    let log = Log::new();
    let (mut ui, _) = calendar(None, |it| it.on_change(move |day| log.push(day)));
    cell(&mut ui, march(10)).click();
    cell(&mut ui, march(11)).tap();
    cell(&mut ui, march(12)).press_key(Key::Space);
    cell(&mut ui, march(13)).perform(Action::Click).click();
    assert_eq!(log.take(), [10, 11, 12, 13].map(|day| Some(march(day))));
    assert_eq!([12, 13].map(|day| cell(&mut ui, march(day)).node().is_selected()), [Some(false), Some(true)]);
    assert!(ui.find(AccessRole::Label, "Fri, Mar 13").is_some());
}

#[test]
fn screen_readers_find_a_grid_with_headers_today_and_news_of_the_month() {
    let (mut ui, _) = calendar(None, |it| it);
    assert_eq!(ui.names(AccessRole::ColumnHeader)[..2], ["Sunday", "Monday"]);
    assert_eq!((ui.names(AccessRole::Row).len(), ui.names(CELL).len()), (6, 35));
    assert_eq!(ui.get(CELL, "Today, Thursday, March 5, 2026").node().aria_current(), Some(AriaCurrent::Date));
    ui.get(BUTTON, "Next month").click();
    assert_eq!(ui.get(AccessRole::Status, "April 2026").node().live(), Some(Live::Polite));
    assert_eq!(focused(&mut ui), "Next month");
}

#[test]
fn the_keys_of_the_date_grid_move_the_focus_across_months_and_choose_nothing() {
    let (mut ui, chosen) = calendar(Some(march(31)), |it| it);
    cell(&mut ui, march(31)).focus();
    let steps = [
        (Key::PageUp.into(), date(2026, 2, 28)),
        (Key::Right.into(), march(1)),
        (Key::End.into(), march(7)),
        (Key::Up.into(), date(2026, 2, 28)),
        (Key::Home.into(), date(2026, 2, 22)),
        (Key::Left.into(), date(2026, 2, 21)),
        (Key::Down.into(), date(2026, 2, 28)),
        (Key::PageDown.with(Modifiers::SHIFT), date(2027, 2, 28)),
        (Key::PageDown.into(), date(2027, 3, 28)),
        (Key::PageUp.with(Modifiers::SHIFT), march(28)),
    ];
    for (key, day) in steps {
        ui.press_key(key);
        assert_eq!(focused(&mut ui), name_of(day), "{key}");
    }
    assert_eq!(chosen.get(), Some(march(31)));
    ui.press_key(Key::Tab.with(Modifiers::SHIFT));
    assert_eq!(focused(&mut ui), "Next month");
    ui.press_key(Key::Tab);
    assert_eq!(focused(&mut ui), name_of(march(28)));
}

#[test]
fn right_to_left_the_columns_and_the_arrows_swap() {
    let (mut ui, _) = calendar(None, |it| it.direction(Direction::RightToLeft));
    assert!(cell(&mut ui, march(11)).bounds().x0 < cell(&mut ui, march(10)).bounds().x0);
    cell(&mut ui, march(10)).press_key(Key::Left);
    assert_eq!(focused(&mut ui), name_of(march(11)));
}

#[test]
fn limits_stop_the_keys_and_the_arrows_and_an_unavailable_day_is_heard_but_not_chosen() {
    let last = signal(march(20));
    let (mut ui, chosen) = calendar(None, |it| {
        it.earliest(march(3)).latest(last).available(|day| day.weekday() != Weekday::Sunday)
    });
    for day in [2, 8, 21] {
        assert!(cell(&mut ui, march(day)).click().node().is_disabled());
    }
    cell(&mut ui, march(7)).press_key(Key::Right);
    ui.press_key(Key::Enter);
    assert_eq!((focused(&mut ui), chosen.get()), (name_of(march(8)), None));
    for (key, day) in [(Key::PageDown, 20), (Key::PageUp, 3), (Key::Left, 3)] {
        ui.press_key(key);
        assert_eq!(focused(&mut ui), name_of(march(day)));
    }
    assert!(["Previous month", "Next month"].iter().all(|name| ui.get(BUTTON, name).node().is_disabled()));
    last.set(date(2026, 4, 1));
    ui.get(BUTTON, "Next month").click();
    assert_eq!(month(&mut ui), "April 2026");
}

#[test]
fn reversed_limits_swap_and_one_limit_beyond_the_usual_years_takes_the_other_along() {
    let (mut ui, chosen) = calendar(None, |it| it.earliest(march(20)).latest(march(10)));
    for day in [15, 9] {
        cell(&mut ui, march(day)).click();
    }
    assert_eq!(chosen.get(), Some(march(15)));
    assert_eq!(month(&mut calendar(None, |it| it.earliest(date(2300, 6, 1))).0), "June 2300");
}

#[test]
fn the_lists_choose_a_year_and_a_month_and_give_the_focus_back() {
    let (mut ui, chosen) = calendar(Some(march(31)), |it| it.latest(date(2029, 6, 30)));
    ui.get(BUTTON, "2026").press_key(Key::Enter);
    assert!(ui.names(CELL).is_empty() && ui.focused().unwrap().is_on());
    ui.press_key(Key::Down);
    ui.press_key(Key::Enter);
    assert_eq!((month(&mut ui), focused(&mut ui)), ("March 2029".into(), "2029".into()));

    ui.get(BUTTON, "March").click();
    ui.settle();
    ui.assert_accessible();
    assert!(ui.get(BUTTON, "July").node().is_disabled());
    ui.get(BUTTON, "February").click();
    assert_eq!((month(&mut ui), chosen.get()), ("February 2029".into(), Some(march(31))));

    ui.get(BUTTON, "February").click();
    ui.press_key(Key::Escape);
    assert_eq!((month(&mut ui), focused(&mut ui)), ("February 2029".into(), "February".into()));
}

#[test]
fn a_list_of_every_year_builds_only_those_in_sight() {
    let (mut ui, _) = calendar(None, |it| it.earliest(Date::MIN).latest(Date::MAX));
    ui.get(BUTTON, "2026").click();
    assert!(ui.names(BUTTON).len() < 50);
    ui.press_key(Key::End);
    ui.press_key(Key::Enter);
    assert_eq!(month(&mut ui), "March 9999");
}

#[test]
fn a_month_slides_in_from_the_end_with_no_layout_and_leaves_nothing_behind() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let (mut ui, _) = calendar(None, |it| it.direction(direction));
        assert!(ui.is_at_rest());
        let before = ui.census();
        ui.picture();
        ui.get(BUTTON, "Next month").click();
        ui.advance(ms(32));
        ui.take_work();
        ui.advance(ms(32));
        assert_eq!(ui.take_work().laid_out, 0);
        assert_partial_equals_full(&mut ui);
        let moving = cell(&mut ui, date(2026, 4, 1)).bounds().x0;
        ui.settle();
        assert!((moving - cell(&mut ui, date(2026, 4, 1)).bounds().x0) * direction.sign() > 20.0);
        ui.get(BUTTON, "Previous month").click();
        ui.settle();
        assert_eq!(ui.census(), before);
    }
}

#[test]
fn a_swipe_turns_the_month_and_chooses_nothing() {
    let (mut ui, chosen) = calendar(None, |it| it);
    let start = cell(&mut ui, march(20)).bounds().center();
    ui.touch_down(0, start);
    (1..=6).for_each(|step| ui.touch_move(0, start - (20.0 * f64::from(step), 0.0)));
    ui.touch_up(0, start - (120.0, 0.0));
    assert_eq!((month(&mut ui), chosen.get()), ("April 2026".into(), None));
}

#[test]
fn the_apps_date_comes_into_sight_and_an_app_that_owns_it_may_refuse() {
    let (owned, log) = (signal(Some(march(9))), Log::new());
    let mut ui =
        page(DatePicker::inline(move || owned.get()).today(TODAY).on_change(move |day| log.push(day)));
    assert_eq!(cell(&mut ui, march(10)).click().node().is_selected(), Some(false));
    assert_eq!(log.take(), [Some(march(10))]);
    owned.set(Some(date(2031, 7, 4)));
    assert_eq!(cell(&mut ui, date(2031, 7, 4)).node().is_selected(), Some(true));
}
