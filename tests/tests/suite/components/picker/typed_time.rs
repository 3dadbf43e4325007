//! Times as text.

use sprezza::jiff::civil::time;

use super::*;

#[test]
fn typing_replaces_a_field_and_two_digits_move_on() {
    let chosen = signal(time(19, 30, 0, 0));
    let mut ui = page(TimePicker::inline(chosen).typed(true));
    ui.get(FIELD, "Hour").click();
    ui.type_text("125");
    assert_eq!((chosen.get(), text(&mut ui, "Minute")), (time(12, 5, 0, 0), "5".into()));
    ui.get(RADIO, "AM").click();
    assert_eq!((chosen.get(), text(&mut ui, "Minute")), (time(0, 5, 0, 0), "05".into()));
    ui.get(FIELD, "Hour").type_text("٠٩");
    assert_eq!((chosen.get().hour(), text(&mut ui, "Hour")), (9, "09".into()));
    chosen.set(time(16, 44, 0, 0));
    assert_eq!([text(&mut ui, "Hour"), text(&mut ui, "Minute")], ["04", "44"]);
}

#[test]
fn a_number_out_of_range_says_so_and_stays() {
    let cases = [
        (false, "Hour", "13", "Enter an hour from 1 to 12"),
        (false, "Hour", "00", "Enter an hour from 1 to 12"),
        (true, "Hour", "24", "Enter an hour from 0 to 23"),
        (true, "Hour", "+5", "Enter an hour from 0 to 23"),
        (true, "Minute", "60", "Enter a minute from 0 to 59"),
        (true, "Minute", "", "Enter a minute from 0 to 59"),
    ];
    for (is_24, field, typed, message) in cases {
        let chosen = signal(time(7, 30, 0, 0));
        let mut ui = page(TimePicker::inline(chosen).hours_24(is_24).typed(true));
        retype(&mut ui, field, "");
        assert_eq!(mistake(&mut ui, field), None);
        ui.ime_commit(typed);
        ui.press_key(Key::Tab);
        assert_eq!(mistake(&mut ui, field).as_deref(), Some(message));
        assert!(ui.find(AccessRole::Label, message).is_some());
        assert_eq!((text(&mut ui, field).as_str(), chosen.get()), (typed, time(7, 30, 0, 0)));
    }
}
