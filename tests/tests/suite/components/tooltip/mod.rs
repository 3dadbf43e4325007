//! Tooltips.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, contact_sheet, token, token_color};

use crate::overlays::{focused, visit};

const BUTTON: AccessRole = AccessRole::Button;
const TOOLTIP: AccessRole = AccessRole::Tooltip;

fn page(tooltip: impl Into<Tooltip>) -> (Harness, Log<()>) {
    let presses = Log::new();
    let button = Button::tonal("Sync").on_press(move || presses.push(())).tooltip(tooltip);
    (Harness::new(|| Row::new((button, Button::text("After"))).padding(200)), presses)
}

fn shows_after(ui: &mut Harness, millis: u64) -> bool {
    ui.advance(ms(millis));
    !ui.names(TOOLTIP).is_empty()
}

#[test]
fn it_comes_after_a_delay_stays_under_the_mouse_and_goes_with_it() {
    let (mut ui, _) = page("Fetch mail");
    ui.get(BUTTON, "Sync").hover();
    assert!(!shows_after(&mut ui, 400));
    ui.move_mouse((5.0, 5.0));
    assert!(!shows_after(&mut ui, 1000));
    ui.get(BUTTON, "Sync").hover();
    assert!(shows_after(&mut ui, 550) && shows_after(&mut ui, 5000));
    ui.get(TOOLTIP, "Fetch mail").hover();
    assert!(shows_after(&mut ui, 5000));
    ui.move_mouse((5.0, 5.0));
    assert!(!shows_after(&mut ui, 200));
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn a_click_still_presses_and_puts_it_away_until_the_mouse_comes_back() {
    for wait in [100, 1000] {
        let (mut ui, presses) = page("Fetch mail");
        let at = ui.get(BUTTON, "Sync").hover().bounds().center();
        ui.advance(ms(wait));
        ui.click_at(at);
        ui.move_mouse((at.x + 2.0, at.y));
        assert!(!shows_after(&mut ui, 2000) && presses.take().len() == 1);
    }
}

#[test]
fn the_keyboard_shows_it_at_once_and_escape_or_leaving_hides_it() {
    let (mut ui, _) = page("Fetch mail");
    ui.press_key(Key::Tab);
    assert!(shows_after(&mut ui, 0));
    ui.press_key(Key::Tab);
    assert!(!shows_after(&mut ui, 50));
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Escape]), ["Sync", "Sync"]);
    assert!(!shows_after(&mut ui, 1000));
}

#[test]
fn it_shows_for_the_focus_of_a_control_inside_its_view() {
    let mut ui =
        Harness::new(|| Row::new((Row::new(Button::text("In")).tooltip("Hint"), Button::text("Out"))));
    ui.press_key(Key::Tab);
    assert!(shows_after(&mut ui, 50));
    ui.press_key(Key::Tab);
    assert!(!shows_after(&mut ui, 50));
}

#[test]
fn a_long_press_shows_it_in_place_of_a_press_and_a_tap_does_not() {
    let (mut ui, presses) = page("Fetch mail");
    let at = ui.get(BUTTON, "Sync").tap().bounds().center();
    assert!(!shows_after(&mut ui, 1000) && presses.take().len() == 1);
    ui.touch_down(1, at);
    assert!(shows_after(&mut ui, 3000));
    ui.touch_up(1, at);
    assert!(shows_after(&mut ui, 1400) && !shows_after(&mut ui, 200) && presses.take().is_empty());
}

#[test]
fn it_describes_its_view_while_hidden_but_does_not_repeat_its_name() {
    let text = signal("Fetch mail");
    let (mut ui, _) = page(Tooltip::plain(text));
    for (words, description) in [("Send mail", Some("Send mail")), ("Sync", None), ("", None)] {
        text.set(words);
        assert_eq!(ui.get(BUTTON, "Sync").node().description(), description);
    }
    ui.get(BUTTON, "Sync").hover();
    assert!(!shows_after(&mut ui, 1000));
}

#[test]
fn tab_goes_through_a_rich_tooltips_actions() {
    let log = Log::new();
    let (mut ui, _) = page(Tooltip::rich("Every hour.").title("Sync").action("Change", move || log.push(())));
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Tab]), ["Sync", "Change"]);
    assert!(shows_after(&mut ui, 1000));
    assert_eq!(visit(&mut ui, [Key::Tab]), ["After"]);
    assert!(!shows_after(&mut ui, 50));
    visit(&mut ui, [Key::Tab, Key::Tab, Key::Enter]);
    assert_eq!((shows_after(&mut ui, 1000), log.take().len(), focused(&mut ui)), (false, 1, "Sync".into()));
}

#[test]
fn both_kinds_have_materials_tokens_and_sit_centred_by_their_view() {
    for (set, tooltip) in [("plain", Tooltip::plain("Hint")), ("rich", Tooltip::rich("Hint"))] {
        let (mut ui, _) = page(tooltip);
        let button = ui.get(BUTTON, "Sync").hover().bounds();
        ui.settle();
        let (tip, name) = (ui.get(TOOLTIP, "Hint"), |name: &str| format!("md.comp.{set}-tooltip.{name}"));
        assert_color(tip.get(props::BACKGROUND), token_color(&name("container.color"), &Theme::default()));
        assert_color(tip.get(props::COLOR), token_color(&name("supporting-text.color"), &Theme::default()));
        assert_eq!(tip.shape().radii().top_left, token(&name("container.shape")));
        let gap = if set == "plain" { button.y0 - tip.bounds().y1 } else { tip.bounds().y0 - button.y1 };
        assert!(gap == 6.0 && (tip.bounds().center().x - button.center().x).abs() <= 1.0);
    }
}

#[test]
fn tooltips_look_as_approved() {
    let view = || {
        let rich =
            Tooltip::rich("The message leaves your inbox, and comes back at the time that you choose.");
        let rich = rich.title("Snooze").action("Learn more", || {});
        Row::new((Button::tonal("Sync").tooltip("Fetch new mail"), Button::tonal("Snooze").tooltip(rich)))
            .align(Align::Start)
            .gap(40)
            .padding(44)
    };
    contact_sheet("tooltip", (400, 240), view, |ui| {
        ui.get(BUTTON, "Snooze").focus();
        ui.get(BUTTON, "Sync").hover();
    });
}
