//! Where the focus goes when a menu closes.

use sprezza::accesskit::Action;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};

use super::{focused, visit};

const ITEM: AccessRole = AccessRole::MenuItem;
const BUTTON: AccessRole = AccessRole::Button;

/// Steps that open a menu, or close it.
type Way = fn(&mut Harness);

/// The user is typing in "Note".
fn editor(setup: Setup) -> Harness {
    let asking = signal(false);
    let items = move || {
        let ask = MenuItem::new("Ask").on_press(move || asking.set(true));
        (MenuItem::new("Paste"), MenuItem::submenu("More", || MenuItem::new("Deep")), ask)
    };
    let mut ui = setup.start(|| {
        Column::new((
            MenuBar::new().menu("File", items).menu("Edit", items).menu("Help", items),
            Button::text("Tools").menu(items),
            Text::new("Caption").context_menu(items),
            TextField::outlined("").label("Note"),
            TextField::outlined("").label("Other").icon(icons::MAGNIFY),
            Dialog::basic("Sure?", asking).action("Yes", || {}),
        ))
        .gap(16)
    });
    ui.get(AccessRole::TextInput, "Note").click();
    ui
}

fn click(ui: &mut Harness, role: AccessRole, name: &str) {
    ui.get(role, name).click();
    ui.settle();
}

#[test]
fn the_focus_goes_back_to_the_work_however_a_menu_was_opened_and_closed() {
    let openings: [(&str, Way); 9] = [
        ("a click on the bar", |ui| click(ui, ITEM, "Edit")),
        ("the mouse along the bar", |ui| {
            click(ui, ITEM, "File");
            ["Edit", "Help"].into_iter().for_each(|title| _ = ui.get(ITEM, title).hover());
        }),
        ("F10", |ui| _ = visit(ui, [Key::F(10), Key::Right, Key::Down])),
        ("arrows between menus", |ui| _ = visit(ui, [Key::F(10), Key::Down, Key::Right, Key::Right])),
        ("a screen reader", |ui| _ = ui.get(ITEM, "Edit").perform(Action::Expand)),
        ("a click on a button", |ui| click(ui, BUTTON, "Tools")),
        ("a tap on a button", |ui| _ = ui.get(BUTTON, "Tools").tap()),
        ("a right click", |ui| _ = ui.get(AccessRole::Label, "Caption").right_click()),
        ("a long press", |ui| {
            let at = ui.get(AccessRole::Label, "Caption").bounds().center();
            ui.touch_down(0, at);
            ui.advance(ms(800));
            ui.touch_up(0, at);
        }),
    ];
    let closings: [(&str, Way); 6] = [
        ("a click", |ui| click(ui, ITEM, "Paste")),
        ("Enter", |ui| _ = visit(ui, [Key::Home, Key::Enter])),
        ("a submenu", |ui| ["More", "Deep"].into_iter().for_each(|name| click(ui, ITEM, name))),
        ("Escape", |ui| _ = visit(ui, [Key::Escape; 2])),
        ("a press outside", |ui| ui.click_at((790.0, 590.0))),
        ("a dialog", |ui| {
            click(ui, ITEM, "Ask");
            click(ui, BUTTON, "Yes");
        }),
    ];
    for motion in [ReducedMotion::Never, ReducedMotion::Always] {
        for (opening, open) in openings {
            let mut ui = editor(Harness::setup().reduced_motion(motion));
            for (closing, close) in closings {
                ui.advance(ms(500));
                open(&mut ui);
                ui.advance(ms(500));
                assert_eq!(ui.names(AccessRole::Menu).len(), 1, "{opening}");
                close(&mut ui);
                assert_eq!(focused(&mut ui), "Note", "{opening}, then {closing}, {motion:?}");
            }
        }
    }
}

#[test]
fn after_f10_escape_goes_back_a_step_at_a_time_and_f10_at_once() {
    let mut ui = editor(Harness::setup());
    let keys = [Key::F(10), Key::Down, Key::Escape, Key::Escape, Key::F(10), Key::F(10)];
    assert_eq!(visit(&mut ui, keys), ["File", "Paste", "File", "Note", "File", "Note"]);
}

#[test]
fn a_user_who_came_by_tab_stays_on_the_button() {
    let mut ui = editor(Harness::setup());
    click(&mut ui, BUTTON, "Tools");
    ui.press_key(Key::Escape);
    ui.press_key(Key::Tab.with(sprezza::event::Modifiers::SHIFT));
    assert_eq!(visit(&mut ui, [Key::Enter, Key::Enter]), ["Paste", "Tools"]);
    ui.advance(ms(500));
    click(&mut ui, BUTTON, "Tools");
    assert_eq!(visit(&mut ui, [Key::Escape]), ["Tools"]);
}

#[test]
fn a_right_click_anywhere_in_another_field_moves_the_work_there() {
    for x in [20.0, 200.0] {
        let mut ui = editor(Harness::setup());
        let y = ui.get(AccessRole::TextInput, "Other").bounds().center().y;
        ui.move_mouse((x, y));
        ui.button_down(sprezza::event::PointerButton::Secondary);
        ui.button_up(sprezza::event::PointerButton::Secondary);
        assert_eq!(ui.names(AccessRole::Menu).len(), 1);
        assert_eq!(visit(&mut ui, [Key::Escape]), ["Other"], "at {x}");
    }
}
