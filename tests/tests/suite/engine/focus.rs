//! Tab order and focus rings.

use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

#[test]
fn tab_goes_in_document_order_past_what_cannot_be_used_and_wraps() {
    let mut ui = Harness::new(|| {
        Column::new((
            Button::text("a").z_index(5),
            Button::text("disabled").disabled(true),
            Column::new(Button::text("hidden")).hidden(true),
            Button::text("skipped").focusable(false),
            Row::new((Button::text("b"), Button::text("c"))),
        ))
    });
    let mut tab = |modifiers| {
        ui.press_key(Key::Tab.with(modifiers));
        focused(&mut ui)
    };
    assert_eq!([Modifiers::NONE; 4].map(&mut tab), ["a", "b", "c", "a"]);
    assert_eq!([Modifiers::SHIFT; 2].map(&mut tab), ["c", "b"]);
}

#[test]
fn the_ring_shows_for_the_keyboard_and_not_for_the_mouse() {
    let mut ui = Harness::new(|| Button::text("a").margin(20));
    let ring = |ui: &mut Harness| {
        ui.settle();
        ui.get(AccessRole::Button, "a").get(props::OUTLINE_WIDTH)
    };
    ui.get(AccessRole::Button, "a").click();
    assert_eq!((focused(&mut ui), ring(&mut ui)), ("a".into(), 0.0));
    ui.press_key(Key::Tab);
    assert_eq!(ring(&mut ui), 3.0);
    assert_eq!(ui.picture().pixel(16, 40), Theme::default().get(Role::Secondary));
    ui.focus_window(false);
    assert_eq!(ring(&mut ui), 0.0);
    ui.focus_window(true);
    assert_eq!(ring(&mut ui), 3.0);
    ui.mouse_down();
    assert_eq!(ring(&mut ui), 0.0);
}

#[test]
fn a_handler_may_remove_its_own_widget_and_the_focus_moves_to_a_neighbour() {
    let names = signal(vec!["a", "b", "c"]);
    let mut ui = Harness::new(|| {
        let row = move |name| {
            Button::text(name).on_press(move || names.update(|names| names.retain(|it| *it != name)))
        };
        Column::new(For::keyed(names, |name| *name, row))
    });
    ui.get(AccessRole::Button, "b").focus();
    let after = [(); 3].map(|()| {
        ui.press_key(Key::Enter);
        focused(&mut ui)
    });
    assert_eq!(after, ["c", "a", ""]);
}

#[test]
fn disabling_or_hiding_the_focused_view_moves_the_focus_on() {
    let (disabled, hidden) = (signal(false), signal(false));
    let mut ui = Harness::new(|| {
        Column::new((
            Button::text("a").disabled(disabled),
            Button::text("b").hidden(hidden),
            Button::text("c"),
        ))
    });
    ui.press_key(Key::Tab);
    disabled.set(true);
    assert_eq!(focused(&mut ui), "b");
    hidden.set(true);
    assert_eq!(focused(&mut ui), "c");
}
