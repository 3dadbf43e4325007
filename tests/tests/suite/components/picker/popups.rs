//! Pickers in a dialog, and the calendar under a field.

use sprezza::event::Modifiers;
use sprezza::jiff::civil::time;
use sprezza_tests::Log;

use super::*;

const DIALOG: AccessRole = AccessRole::Dialog;

fn opened<V: View>(picker: impl FnOnce(Signal<bool>) -> V) -> (Harness, Signal<bool>) {
    let open = signal(false);
    let mut ui = page((Button::text("Open").on_press(move || open.set(true)), picker(open)));
    reopen(&mut ui);
    (ui, open)
}

fn reopen(ui: &mut Harness) {
    ui.settle();
    ui.get(BUTTON, "Open").press_key(Key::Enter);
    ui.settle();
}

#[test]
fn only_ok_or_enter_changes_a_modal_date_and_the_focus_goes_back() {
    let (chosen, closed) = (signal(None), Log::new());
    let (mut ui, open) = opened(|open| {
        DatePicker::modal(chosen, open).today(TODAY).on_close(move || closed.push(chosen.get()))
    });
    ui.assert_accessible();
    assert!(ui.get(DIALOG, "Select date").node().is_modal() && ui.get(BUTTON, "OK").node().is_disabled());
    assert_eq!(focused(&mut ui), "Today, Thursday, March 5, 2026");
    cell(&mut ui, march(9)).click();
    ui.press_key(Key::Escape);
    assert_eq!((open.get(), focused(&mut ui)), (false, "Open".into()));

    reopen(&mut ui);
    assert_eq!(cell(&mut ui, march(9)).node().is_selected(), Some(false));
    cell(&mut ui, march(10)).click();
    ui.get(BUTTON, "OK").click();
    reopen(&mut ui);
    ui.press_key(Key::Down);
    ui.press_key(Key::Enter);
    reopen(&mut ui);
    cell(&mut ui, march(1)).click();
    ui.get(BUTTON, "Cancel").click();
    assert_eq!(closed.take(), [None, Some(march(10)), Some(march(17)), Some(march(17))]);
}

#[test]
fn a_typed_dialog_waits_for_a_good_date_and_its_calendar_shows_it() {
    let chosen = signal(None);
    let (mut ui, open) = opened(|open| DatePicker::modal(chosen, open).today(TODAY).typed(true));
    ui.type_text("7/4/31\n");
    assert!(open.get() && mistake(&mut ui, "Date").is_some());
    ui.settle();
    ui.assert_accessible();
    retype(&mut ui, "Date", "7/4/2031");
    ui.get(BUTTON, "Switch to calendar").click();
    assert_eq!(focused(&mut ui), name_of(date(2031, 7, 4)));
    ui.press_key(Key::Right);
    ui.press_key(Key::Space);
    ui.get(BUTTON, "Switch to text input").click();
    assert_eq!(text(&mut ui, "Date"), "07/05/2031");
    ui.press_key(Key::Enter);
    assert_eq!((open.get(), chosen.get()), (false, Some(date(2031, 7, 5))));
}

#[test]
fn a_modal_range_needs_both_ends() {
    let stay = signal(None);
    let (mut ui, _) = opened(|open| DateRangePicker::modal(stay, open).today(TODAY));
    ui.press_key(Key::Enter);
    assert!(ui.get(BUTTON, "OK").node().is_disabled());
    ui.press_key(Key::Down);
    ui.press_key(Key::Enter);
    ui.get(BUTTON, "OK").click();
    assert_eq!(stay.get(), Some((march(5), march(12))));
}

#[test]
fn the_docked_calendar_opens_under_its_field_on_the_typed_date_and_fills_it_in() {
    let chosen = signal(None);
    let mut ui = page(DateField::outlined(chosen).label("Depart").today(TODAY));
    let field = ui.get(FIELD, "Depart").type_text("1 May 2027").bounds();
    ui.press_key(Key::Down.with(Modifiers::ALT));
    ui.settle();
    ui.assert_accessible();
    assert_eq!((field.y1, ui.get(DIALOG, "Choose date").bounds().y0), (76.0, 100.0));
    assert_eq!(focused(&mut ui), name_of(date(2027, 5, 1)));
    ui.press_key(Key::Left);
    ui.press_key(Key::Enter);
    assert_eq!((chosen.get(), focused(&mut ui)), (Some(date(2027, 4, 30)), "Depart".into()));
    assert_eq!(text(&mut ui, "Depart"), "04/30/2027");

    retype(&mut ui, "Depart", "nonsense");
    ui.settle();
    ui.get(BUTTON, "Choose date").click();
    ui.settle();
    ui.get(BUTTON, "Next year").click();
    assert_eq!(month(&mut ui), "March 2027");
    ui.get(BUTTON, "Mar").click();
    ui.settle();
    ui.assert_accessible();
    ui.click_at((700.0, 600.0));
    assert_eq!((text(&mut ui, "Depart"), chosen.get()), ("nonsense".into(), None));
}

#[test]
fn a_modal_time_goes_from_the_hour_to_the_minute_to_its_end_by_keys() {
    let alarm = signal(time(6, 30, 15, 0));
    let (mut ui, open) = opened(|open| TimePicker::modal(alarm, open));
    ui.assert_accessible();
    [Key::Up, Key::Enter, Key::PageDown].into_iter().for_each(|key| ui.press_key(key));
    assert_eq!(alarm.get(), time(6, 30, 15, 0));
    ui.press_key(Key::Enter);
    assert_eq!((open.get(), alarm.get()), (false, time(7, 25, 0, 0)));

    reopen(&mut ui);
    ui.get(BUTTON, "Switch to text input").click();
    ui.type_text("0999\n");
    assert!(open.get() && ui.get(BUTTON, "OK").node().is_disabled());
    retype(&mut ui, "Minute", "9\n");
    assert_eq!((open.get(), alarm.get()), (false, time(9, 9, 0, 0)));
}

#[test]
fn dialogs_fit_narrow_and_low_windows_and_large_text() {
    let pickers: [fn() -> Element; 4] = [
        || DatePicker::modal(Some(date(2026, 9, 30)), true).today(TODAY).into_element(),
        || DateRangePicker::modal(None, true).today(TODAY).typed(true).into_element(),
        || TimePicker::modal(time(22, 30, 0, 0), true).into_element(),
        || TimePicker::modal(time(22, 30, 0, 0), true).typed(true).into_element(),
    ];
    for (width, height, scale) in [(360, 640, 1.0), (700, 400, 1.0), (400, 800, 2.0)] {
        for picker in pickers {
            let setup = Harness::setup().size(width, height).theme(Theme::default().text_scale(scale));
            let mut ui = setup.start(|| padded(picker()));
            ui.settle();
            ui.assert_accessible();
            let (window, dialog) = (ui.size().to_rect(), ui.nth(DIALOG, 0).bounds());
            assert!(window.contains_rect(dialog) && dialog.contains_rect(ui.get(BUTTON, "OK").bounds()));
            assert!(ui.find(DIAL, "Hour").is_none_or(|dial| dialog.contains_rect(dial.bounds())));
        }
    }
}

#[test]
fn closing_leaves_nothing_behind() {
    let (mut ui, _) = opened(|open| DateRangePicker::modal(None, open).today(TODAY));
    let mut visit = || {
        ui.type_text(" ");
        ui.press_key(Key::PageDown);
        ui.press_key(Key::Escape);
        reopen(&mut ui);
        ui.census()
    };
    assert_eq!(visit(), visit());
}
