//! Navigation and adaptive layouts, given what no app should give.

use sprezza::prelude::*;
use sprezza_tests::hostile::{numbers, survives, text};

fn all_forms(destinations: Vec<Destination<usize>>, fab: &str) -> impl View + use<> {
    let all = || destinations.clone();
    let sides = Row::new((
        NavigationRail::new(0, all()).menu_button().fab(icons::PLUS, fab, || {}),
        NavigationDrawer::standard(usize::MAX, all()).fab(icons::PLUS, fab, || {}),
    ));
    Scaffold::new(sides).navigation(0, all()).fab(icons::PLUS, fab, || {})
}

#[test]
fn destinations_take_any_text() {
    text(|text| {
        let to = |value| Destination::new(value, icons::INBOX, text);
        all_forms(vec![to(0), to(1).section(text)], text)
    });
}

#[test]
fn there_may_be_no_destinations_or_many_equal_ones() {
    for count in [0, 30] {
        survives(count, || all_forms(vec![Destination::new(0, icons::INBOX, "Same"); count], "Add"));
    }
}

#[test]
fn a_screen_takes_any_title() {
    text(|text| {
        let title = text.to_owned();
        NavigationStack::new(Navigator::new(()), |()| Button::text("Go")).title(move |()| title.clone())
    });
}

#[test]
fn panes_take_any_split_and_limits() {
    let panes = || Panes::horizontal(Block::new(), Block::new());
    numbers(|number| panes().split(number));
    numbers(|number| panes().min_sizes(number, number));
    numbers(|number| panes().min_sizes(50, number).max_sizes(number, number));
    numbers(|number| {
        let layout = ListDetail::new(Some(1), Block::new(), |_: i32| Block::new()).two_panes_when(true);
        layout.split(number).min_sizes(number, 10)
    });
}

#[test]
fn a_window_class_takes_any_width() {
    numbers(|number| own_window_class(|| Text::new(|| format!("{:?}", window_class()))).width(number));
}
