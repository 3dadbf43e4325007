//! Snackbars.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{Log, Named, assert_color, token, token_color};

use crate::overlays::{focused, visit};

const BUTTON: AccessRole = AccessRole::Button;

fn page() -> (Harness, Snackbars) {
    let snackbars = Snackbars::new();
    (Harness::new(|| Column::new((Button::text("Page"), snackbars.view()))), snackbars)
}

/// What shows after `millis` more.
fn after(ui: &mut Harness, millis: u64) -> Vec<String> {
    ui.advance(ms(millis));
    ui.names(AccessRole::Group)
}

#[test]
fn they_show_and_are_announced_one_at_a_time_and_leave_the_focus_alone() {
    let (mut ui, snackbars) = page();
    ui.get(BUTTON, "Page").focus();
    snackbars.show("One");
    snackbars.show(Snackbar::new("Two").action("Undo", || {}));
    assert_eq!(
        (after(&mut ui, 3900), ui.names(AccessRole::Status)),
        (vec!["One".into()], vec!["One".into()])
    );
    assert_eq!(after(&mut ui, 600), ["Two"]);
    assert_eq!((ui.names(AccessRole::Status), focused(&mut ui)), (vec!["Two, Undo".into()], "Page".into()));
    assert_eq!(after(&mut ui, 9000), ["Two"]);
    assert!(after(&mut ui, 2000).is_empty() && ui.is_at_rest());
}

#[test]
fn the_timer_pauses_under_the_mouse_and_with_the_focus_and_goes_on_with_what_is_left() {
    type Step = fn(&mut Harness);
    let ways: [(Step, Step); 2] = [
        (|ui| _ = ui.named("Sent").hover(), |ui| ui.move_mouse((5.0, 300.0))),
        (|ui| _ = ui.get(BUTTON, "Close").focus(), |ui| ui.press_key(Key::Tab)),
    ];
    for (hold, release) in ways {
        let (mut ui, snackbars) = page();
        snackbars.show(Snackbar::new("Sent").closable());
        ui.advance(ms(3000));
        hold(&mut ui);
        assert_eq!(after(&mut ui, 20_000), ["Sent"]);
        release(&mut ui);
        assert_eq!(after(&mut ui, 700), ["Sent"]);
        assert!(after(&mut ui, 600).is_empty());
    }
}

#[test]
fn each_ends_by_its_action_or_by_dismissal_and_never_both() {
    let (log, (mut ui, snackbars)) = (Log::new(), page());
    let show = || {
        let snackbar = Snackbar::new("Deleted").action("Undo", move || log.push("undo"));
        snackbars.show(snackbar.persistent().on_dismiss(move || log.push("gone")));
    };
    ui.get(BUTTON, "Page").focus();
    (0..6).for_each(|_| show());
    assert_eq!(after(&mut ui, 60_000), ["Deleted"]);
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Enter]), ["Undo", "Page"]);
    ui.settle();
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Escape]), ["Undo", "Page"]);
    ui.settle();
    ui.get(BUTTON, "Close").click();
    snackbars.dismiss();
    assert_eq!(log.take(), ["undo", "gone", "gone", "gone"]);
    snackbars.clear();
    assert!(log.take().len() == 2 && after(&mut ui, 1000).is_empty());
}

#[test]
fn an_action_may_show_another_which_gets_its_full_time() {
    let (mut ui, snackbars) = page();
    snackbars.show(Snackbar::new("Deleted").action("Undo", move || snackbars.show("Restored")));
    ui.get(BUTTON, "Undo").tap();
    assert_eq!(after(&mut ui, 3800), ["Restored"]);
    assert!(after(&mut ui, 1000).is_empty());
    snackbars.show("Again");
    assert_eq!(after(&mut ui, 3800), ["Again"]);
    assert_eq!(ui.names(AccessRole::Status), ["Again"]);
}

#[test]
fn the_page_can_be_used_meanwhile_and_waiting_costs_no_frames() {
    let (mut ui, snackbars) = page();
    snackbars.show("Sent");
    ui.get(BUTTON, "Page").click();
    ui.settle();
    ui.take_work();
    assert_eq!(after(&mut ui, 1000), ["Sent"]);
    assert_eq!((ui.take_work().damage, focused(&mut ui)), (None, "Page".into()));
}

#[test]
fn it_has_materials_tokens_and_fits_a_narrow_window() {
    const LONG: &str = "Your message is waiting, and will be sent when you are online";
    let (mut ui, snackbars) = page();
    snackbars.show(Snackbar::new(LONG).action("Retry", || {}));
    ui.settle();
    let color = |name: &str| token_color(&format!("md.comp.snackbar.{name}.color"), &Theme::default());
    assert_color(ui.named(LONG).get(props::BACKGROUND), color("container"));
    assert_color(ui.get(BUTTON, "Retry").get(props::COLOR), color("action.label-text"));
    assert_eq!(ui.rect(LONG).height(), token("md.comp.snackbar.with-single-line.container.height"));
    ui.resize(400, 600);
    let bar = ui.rect(LONG);
    assert_eq!((bar.x0, bar.x1, bar.y1), (16.0, 384.0, 584.0));
    assert_eq!(bar.height(), token("md.comp.snackbar.with-two-lines.container.height"));
}

#[test]
fn snackbars_look_as_approved() {
    let kinds: [fn() -> Snackbar; 3] = [
        || Snackbar::new("Message sent"),
        || Snackbar::new("Three conversations were moved to the archive").action("Undo", || {}).closable(),
        || Snackbar::new("There is no room left for new photos").action("Manage storage", || {}),
    ];
    let picture = |snackbar: Snackbar, dark| {
        let snackbars = Snackbars::new();
        let theme = Theme::default().dark(dark);
        let mut ui = Harness::setup().size(400, 124).theme(theme).start(|| Column::new(snackbars.view()));
        snackbars.show(snackbar);
        ui.settle();
        ui.picture()
    };
    let pictures =
        Vec::from_iter(kinds.iter().flat_map(|make| [false, true].map(|dark| picture(make(), dark))));
    Picture::sheet(&pictures, 2).assert_snapshot("snackbar");
}
