//! Dialogs.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, block, contact_sheet, logged, token, token_color};

use crate::overlays::{focused, visit};

const BUTTON: AccessRole = AccessRole::Button;
const DIALOG: AccessRole = AccessRole::Dialog;

fn opened(make: impl FnOnce(Signal<bool>) -> Dialog) -> (Harness, Signal<bool>) {
    let open = signal(false);
    let mut ui =
        Harness::new(|| Column::new((Button::text("Open").on_press(move || open.set(true)), make(open))));
    ui.get(BUTTON, "Open").press_key(Key::Enter);
    ui.settle();
    (ui, open)
}

fn question(open: Signal<bool>, log: Log<&'static str>) -> Dialog {
    Dialog::basic("Delete?", open)
        .text("It will be gone.")
        .action("Cancel", || {})
        .action("Delete", move || log.push("deleted"))
        .on_dismiss(move || log.push("dismissed"))
}

#[test]
fn it_is_named_described_and_modal_and_an_action_closes_it() {
    let log = Log::new();
    let (mut ui, open) = opened(|open| question(open, log));
    let node = ui.get(DIALOG, "Delete?").node();
    assert!(node.is_modal() && node.description() == Some("It will be gone."));
    assert_eq!((focused(&mut ui), ui.names(BUTTON).len()), ("Cancel".into(), 2));
    assert_eq!(
        visit(&mut ui, [Key::Tab, Key::Tab, Key::Tab, Key::Enter]),
        ["Delete", "Cancel", "Delete", "Open"]
    );
    assert_eq!((open.get(), log.take()), (false, vec!["deleted"]));
}

#[test]
fn escape_and_the_scrim_dismiss_it_unless_it_is_persistent() {
    for dismiss in
        [|ui: &mut Harness| ui.press_key(Key::Escape), |ui: &mut Harness| ui.click_at((5.0, 590.0))]
    {
        let log = Log::new();
        let (mut ui, open) = opened(|open| question(open, log));
        ui.get(AccessRole::Heading, "Delete?").click();
        assert!(open.get());
        dismiss(&mut ui);
        assert_eq!((open.get(), log.take(), focused(&mut ui)), (false, vec!["dismissed"], "Open".into()));

        let (mut ui, open) = opened(|open| question(open, log).alert().persistent());
        dismiss(&mut ui);
        assert!(open.get() && log.take().is_empty() && ui.find(AccessRole::AlertDialog, "Delete?").is_some());
    }
}

#[test]
fn one_with_no_control_takes_the_focus_itself() {
    let (mut ui, _) = opened(|open| Dialog::basic("Wait", open));
    assert_eq!(visit(&mut ui, [Key::Tab, Key::Escape]), ["Wait", "Open"]);
}

#[test]
fn one_that_a_menu_opened_gives_the_focus_to_the_menus_button() {
    let open = signal(false);
    let mut ui = Harness::new(|| {
        let menu = move || MenuItem::new("Delete…").on_press(move || open.set(true));
        Column::new((question(open, Log::new()), Button::text("Other"), Button::text("Edit").menu(menu)))
    });
    ui.get(BUTTON, "Edit").press_key(Key::Enter);
    assert_eq!(visit(&mut ui, [Key::Enter]), ["Cancel"]);
    ui.settle();
    assert_eq!(visit(&mut ui, [Key::Escape]), ["Edit"]);
}

#[test]
fn a_menu_inside_closes_before_the_dialog_does() {
    let (mut ui, open) = opened(|open| {
        Dialog::basic("Form", open).content(|| Button::text("Pick").menu(|| MenuItem::new("One")))
    });
    assert_eq!(visit(&mut ui, [Key::Down, Key::Escape, Key::Down]), ["One", "Pick", "One"]);
    ui.click_at((5.0, 5.0));
    assert!(open.get() && ui.names(AccessRole::Menu).is_empty());
}

#[test]
fn long_content_scrolls_by_the_keys_while_the_actions_stay_in_sight() {
    let (mut ui, _) = opened(|open| question(open, Log::new()).content(|| block("terms").height(2000)));
    assert_eq!(ui.get(DIALOG, "Delete?").bounds().height(), 600.0 - 48.0);
    ui.get(BUTTON, "Delete").focus();
    visit(&mut ui, [Key::Tab, Key::End]);
    ui.settle();
    assert!(ui.rect("terms").y1 < ui.get(BUTTON, "Delete").bounds().y0);
    assert!(ui.get(BUTTON, "Delete").bounds().y1 < 576.0);
}

#[test]
fn in_a_low_window_all_of_it_scrolls_so_that_the_message_has_room() {
    let mut ui = Harness::setup().size(400, 180).start(|| Column::new(question(signal(true), Log::new())));
    ui.settle();
    let (dialog, port) =
        (ui.get(DIALOG, "Delete?").bounds(), ui.get(AccessRole::ScrollView, "Delete?").bounds());
    assert_eq!((port, dialog.height()), (dialog, 180.0 - 48.0));
}

#[test]
fn it_has_materials_tokens_and_widths_and_takes_the_apps_styles() {
    let (mut ui, _) = opened(|open| Dialog::basic("A", open));
    let dialog = ui.get(DIALOG, "A");
    assert_color(
        dialog.get(props::BACKGROUND),
        token_color("md.comp.dialog.container.color", &Theme::default()),
    );
    assert_eq!(dialog.shape().radii().top_left, token("md.comp.dialog.container.shape"));
    assert_eq!((dialog.bounds().width(), dialog.bounds().center().x), (280.0, 400.0));
    let (mut ui, _) = opened(|open| Dialog::basic("A", open).text("word ".repeat(80)));
    assert_eq!(ui.get(DIALOG, "A").bounds().width(), 560.0);
    ui.resize(300, 600);
    assert_eq!(ui.get(DIALOG, "A").bounds().width(), 252.0);
    let (mut ui, _) = opened(|open| Dialog::basic("A", open).width(400));
    assert_eq!(ui.get(DIALOG, "A").bounds().width(), 400.0);
}

#[test]
fn a_full_screen_one_fills_the_window_and_has_a_close_button() {
    let (mut ui, open) = opened(|open| Dialog::full_screen("New", open));
    assert_eq!(ui.get(DIALOG, "New").bounds(), ui.size().to_rect());
    let close = ui.get(BUTTON, "Close").bounds();
    ui.click_at(close.center());
    assert_eq!(2.0 * close.center().y, token("md.comp.full-screen-dialog.header.container.height"));
    assert!(!open.get());
}

#[test]
fn work_that_an_action_starts_outlives_the_dialog() {
    let log = Log::new();
    let save = move || _ = task::after(ms(5000), move || log.push("saved"));
    let (mut ui, _) = opened(|open| Dialog::basic("Save?", open).action("Save", save));
    ui.press_key(Key::Enter);
    ui.advance(ms(5100));
    assert_eq!(log.take(), ["saved"]);
}

/// A dialog with a button that closes it and starts some work. Gives what was done, and what was logged.
fn saving_from(place: fn(Dialog, Box<dyn Fn() -> Button>) -> Dialog) -> (Vec<&'static str>, String) {
    let log = Log::new();
    let (mut ui, _) = opened(|open| {
        let save = move || {
            open.set(false);
            task::after(ms(5000), move || log.push("saved"));
        };
        place(Dialog::basic("Save?", open), Box::new(move || Button::text("Save").on_press(save)))
    });
    let warnings = logged(|| {
        ui.get(BUTTON, "Save").click();
        ui.advance(ms(5100));
    });
    (log.take(), warnings)
}

#[test]
fn so_does_work_that_the_apps_own_actions_start() {
    assert_eq!(saving_from(|dialog, button| dialog.actions(button)), (vec!["saved"], String::new()));
}

#[test]
fn work_that_its_content_starts_as_it_closes_is_cancelled_with_a_warning() {
    let (done, warnings) = saving_from(|dialog, button| dialog.content(button));
    assert_eq!(done, [""; 0]);
    assert!(warnings.contains("dialog/mod.rs") && warnings.contains("spawn_detached"), "{warnings}");
}

#[test]
fn a_fields_error_does_not_widen_it() {
    let error = signal(None::<&str>);
    let field = move || TextField::outlined("").label("Sum").prefix("€").error(error);
    let (mut ui, _) = opened(|open| Dialog::basic("Pay", open).content(field));
    let width = ui.get(DIALOG, "Pay").bounds().width();
    error.set(Some("Type a sum"));
    for _ in 0..10 {
        ui.advance(ms(50));
        assert_eq!(ui.get(DIALOG, "Pay").bounds().width(), width);
    }
    assert_eq!(ui.get(AccessRole::TextInput, "Sum").node().description(), Some("Type a sum"));
}

#[test]
fn dialogs_look_as_approved() {
    const TEXT: &str = "This puts every setting back as it was. Your mail and your accounts are not touched.";
    let basic = || {
        let dialog = Dialog::basic("Reset settings?", true).icon(icons::RESTORE).text(TEXT);
        Column::new(dialog.action("Cancel", || {}).action("Reset", || {}))
    };
    contact_sheet("dialog", (400, 330), basic, |ui| _ = ui.get(BUTTON, "Reset").focus());
    let full = || {
        Column::new(Dialog::full_screen("New event", true).text([TEXT; 6].join(" ")).action("Save", || {}))
    };
    contact_sheet("dialog_full_screen", (400, 220), full, |ui| {
        ui.settle();
        ui.move_mouse((200.0, 150.0));
        ui.wheel((0.0, 20.0));
    });
}
