//! Announcements and live regions.

use sprezza::accesskit::Live;
use sprezza::prelude::*;
use sprezza::testing::Harness;

const STATUS: AccessRole = AccessRole::Status;

#[test]
fn a_handler_may_announce_several_things_and_the_focus_stays() {
    let mut ui = Harness::new(|| {
        Button::text("Send").on_press(|| {
            announce("Sent");
            announce("");
            announce_urgently("Disk full");
        })
    });
    ui.get(AccessRole::Button, "Send").press_key(Key::Enter);
    assert_eq!(ui.names(STATUS), ["Sent", "Disk full"]);
    assert_eq!(
        [0, 1].map(|place| ui.nth(STATUS, place).node().live()),
        [Live::Polite, Live::Assertive].map(Some)
    );
    assert_eq!(ui.focused().unwrap().name(), "Send");
}

#[test]
fn the_same_words_twice_are_two_announcements() {
    let mut ui = Harness::new(Block::new);
    let mut say = || {
        announce("Again");
        ui.get(AccessRole::Window, "Test").node().children().to_vec()
    };
    assert_ne!(say(), say());
    assert_eq!(ui.names(STATUS), ["Again"]);
}

#[test]
fn a_task_announces_in_its_own_window() {
    let mut first = Harness::new(Block::new);
    let mut second = Harness::new(|| {
        task::after(ms(100), || announce("Done"));
        Block::new()
    });
    second.advance(ms(200));
    assert_eq!((first.names(STATUS), second.names(STATUS)), (vec![], vec!["Done".to_owned()]));
}

#[test]
fn a_flood_keeps_its_end_and_what_nobody_heard_is_not_said_later() {
    let mut ui = Harness::setup().screen_reader(false).start(Block::new);
    announce("Unheard");
    assert!(ui.is_at_rest() && ui.names(STATUS).is_empty());
    (1..=1000).for_each(|number| announce(number.to_string()));
    assert_eq!(ui.names(STATUS), Vec::from_iter((993..=1000).map(|number| number.to_string())));
}

#[test]
fn any_view_can_be_live() {
    let mut ui =
        Harness::new(|| Column::new((Text::new("3 left").live(), Text::new("Offline").live_urgently())));
    let lives = [0, 1].map(|place| ui.nth(AccessRole::Label, place).node().live());
    assert_eq!(lives, [Live::Polite, Live::Assertive].map(Some));
}
