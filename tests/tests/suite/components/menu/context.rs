//! Context menus.

use sprezza::event::PointerButton;
use sprezza_tests::{Named, block};

use super::*;

fn area(log: Chosen) -> Harness {
    Harness::new(|| {
        let inner = block("inner").context_menu(Menu::new(|| MenuItem::new("Own")).label("Inner"));
        Column::new((Button::text("File").on_press(move || log.push("File")), inner))
            .padding(40)
            .context_menu(Menu::new(move || items(log)).label("Outer"))
    })
}

#[test]
fn a_right_click_opens_the_innermost_at_the_pointer() {
    let mut ui = area(Log::new());
    ui.move_mouse((300.0, 200.0));
    ui.button_down(PointerButton::Secondary);
    ui.button_up(PointerButton::Secondary);
    ui.settle();
    assert_eq!(ui.get(AccessRole::Menu, "Outer").bounds().origin(), (300.0, 200.0).into());
    ui.press_key(Key::Escape);
    ui.named("inner").right_click();
    assert_eq!(menus(&mut ui), ["Inner"]);
}

#[test]
fn keys_and_screen_readers_open_it_under_the_focus_and_get_the_focus_back() {
    let mut ui = area(Log::new());
    let file = ui.get(BUTTON, "File").focus().bounds();
    for key in [Key::Menu.into(), Key::F(10).with(Modifiers::SHIFT)] {
        assert_eq!(visit(&mut ui, [key]), ["Cut"]);
        ui.settle();
        assert_eq!(ui.get(AccessRole::Menu, "Outer").bounds().origin(), (file.x0, file.y1).into());
        assert_eq!(visit(&mut ui, [key, Key::Escape.into()]), ["Cut", "File"]);
    }
    assert!(ui.named("inner").node().supports_action(Action::ShowContextMenu));
    ui.named("inner").perform(Action::ShowContextMenu);
    assert_eq!(focused(&mut ui), "Own");
}

#[test]
fn a_finger_that_stays_opens_it_in_place_of_a_press() {
    let log = Log::new();
    let mut ui = area(log);
    let at = ui.get(BUTTON, "File").mouse_down().bounds().center();
    ui.advance(ms(600));
    ui.mouse_up();
    assert_eq!((menus(&mut ui).len(), log.take()), (0, vec!["File"]), "a slow click is a click");

    ui.touch_down(1, (300.0, 300.0));
    ui.touch_move(1, (300.0, 330.0));
    ui.advance(ms(600));
    ui.touch_up(1, (300.0, 330.0));
    assert!(menus(&mut ui).is_empty());

    ui.touch_down(1, at);
    ui.advance(ms(600));
    ui.touch_up(1, at);
    assert_eq!((menus(&mut ui), log.take().len()), (vec!["Outer".into()], 0));
}
