//! Ranges.

use sprezza_tests::{assert_color, token_color};

use super::*;

fn range() -> (Harness, Signal<Option<(Date, Date)>>) {
    let stay = signal(None);
    (page(DateRangePicker::inline(stay).today(TODAY)), stay)
}

#[test]
fn two_presses_make_a_range_across_months_and_an_earlier_one_starts_again() {
    let (mut ui, stay) = range();
    for day in [28, 25] {
        cell(&mut ui, march(day)).click();
    }
    assert!(stay.get().is_none() && ui.find(AccessRole::Label, "Mar 25 – End date").is_some());
    ui.get(BUTTON, "Next month").click();
    ui.settle();
    assert_eq!(cell(&mut ui, date(2026, 4, 3)).click().name(), "End date, Friday, April 3, 2026");
    assert_eq!((stay.get(), month(&mut ui)), (Some((march(25), date(2026, 4, 3))), "April 2026".into()));
    assert_eq!(
        [2, 4].map(|day| cell(&mut ui, date(2026, 4, day)).node().is_selected()),
        [Some(true), Some(false)]
    );

    cell(&mut ui, date(2026, 4, 9)).press_key(Key::Enter);
    assert_eq!(stay.get(), None);
    ui.press_key(Key::Enter);
    assert_eq!(stay.get(), Some((date(2026, 4, 9), date(2026, 4, 9))));
}

#[test]
fn the_band_follows_the_mouse_and_the_keys_until_the_range_ends() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let mut ui = page(DateRangePicker::inline(None).today(TODAY).direction(direction));
        let band = token_color(
            "md.comp.date-picker.modal.range-selection.active-indicator.container.color",
            &Theme::default(),
        );
        let plain = token_color("md.comp.date-picker.modal.container.color", &Theme::default());
        let check = |ui: &mut Harness, inside: i8, outside: i8| {
            ui.settle();
            for (day, color) in [(inside, band), (outside, plain), (9, plain)] {
                let corner = cell(ui, march(day)).bounds().origin() + (1.0, 1.0);
                assert_color(color_at(ui, corner), color);
            }
        };
        cell(&mut ui, march(10)).click();
        cell(&mut ui, march(18)).hover();
        check(&mut ui, 17, 19);
        ui.remove_mouse();
        [Key::Down, Key::Down, Key::Space, Key::Right, Key::Right]
            .into_iter()
            .for_each(|key| ui.press_key(key));
        check(&mut ui, 23, 25);
    }
}

#[test]
fn a_reversed_pair_from_the_app_shows_in_order_and_ends_an_unfinished_range() {
    let (mut ui, stay) = range();
    cell(&mut ui, march(2)).click();
    stay.set(Some((march(20), march(10))));
    assert!(ui.find(AccessRole::Label, "Mar 10 – Mar 20").is_some());
}

#[test]
fn a_typed_end_before_the_start_says_so_and_counts_once_the_start_moves() {
    let (mut ui, stay) = range();
    ui.get(BUTTON, "Switch to text input").click();
    retype(&mut ui, "Start date", "3/20/2026");
    retype(&mut ui, "End date", "3/10/2026");
    assert_eq!(mistake(&mut ui, "End date").unwrap(), "The end is before the start, Mar 20, 2026");
    assert_eq!(stay.get(), None);

    ui.get(BUTTON, "Switch to calendar").click();
    ui.get(BUTTON, "Switch to text input").click();
    retype(&mut ui, "Start date", "3/1/2026");
    assert_eq!((stay.get(), text(&mut ui, "End date")), (Some((march(1), march(10))), "3/10/2026".into()));
    assert_eq!(mistake(&mut ui, "End date"), None);
}
