//! An input method's draft is committed by whatever interrupts it.

use sprezza::accesskit::Action;
use sprezza::event::Event;
use sprezza::views::EditCommand;
use sprezza::{Cx, EventCx, Widget};
use sprezza_tests::Log;

use super::*;

#[derive(Clone, Copy)]
struct Form {
    name: Signal<String>,
    other: Signal<String>,
    shown: Signal<bool>,
    disabled: Signal<bool>,
    locked: Signal<bool>,
    editing: Editing,
    saved: Log<String>,
    changes: Log<String>,
}

/// A form whose first field has “바” typed, and “다” as a draft.
fn composing() -> (Harness, Form) {
    let [name, other] = [(); 2].map(|()| signal(String::new()));
    let [shown, disabled, locked] = [true, false, false].map(signal);
    let (editing, saved, changes) = (Editing::new(), Log::new(), Log::new());
    let save = move || saved.push(name.get());
    let field = move || {
        let field = TextField::outlined(name).label("Name").editing(editing).read_only(locked);
        field.on_change(move |text| changes.push(text)).on_submit(save).disabled(disabled)
    };
    let mut ui = Harness::new(|| {
        let send = Button::text("Send").on_press(save);
        let button = Button::filled("Save").on_press(save).disabled(move || name.get().len() < 6);
        Column::new((Show::when(shown, field), TextField::outlined(other).label("Other"), button, send))
            .shortcut(command('s'), save)
            .shortcut(Key::F(5), save)
    });
    ui.get(AccessRole::TextInput, "Name").click();
    ui.advance(ms(1000));
    ui.ime_commit("바");
    ui.ime_preedit("다");
    changes.take();
    (ui, Form { name, other, shown, disabled, locked, editing, saved, changes })
}

type Interruption = (&'static str, fn(&mut Harness, Form));

#[test]
fn it_joins_its_own_field_once_even_if_the_input_method_then_commits_it_too() {
    let ways: [Interruption; 10] = [
        ("another field", |ui, _| _ = ui.get(AccessRole::TextInput, "Other").click()),
        ("the same field", |ui, _| _ = ui.get(AccessRole::TextInput, "Name").click()),
        ("the menu", |ui, _| _ = ui.get(AccessRole::TextInput, "Name").right_click()),
        ("nothing", |ui, _| ui.click_at((700.0, 500.0))),
        ("the window", |ui, _| ui.focus_window(false)),
        ("Tab", |ui, _| ui.press_key(Key::Tab)),
        ("disabled", |_, form| form.disabled.set(true)),
        ("read-only", |_, form| form.locked.set(true)),
        ("removed", |_, form| form.shown.set(false)),
        ("a command", |_, form| form.editing.run(EditCommand::SelectAll)),
    ];
    for (way, interrupt) in ways {
        let (mut ui, form) = composing();
        interrupt(&mut ui, form);
        ui.frame();
        assert_eq!(form.name.get(), "바다", "{way}");
        ui.ime_commit("다");
        ui.click_at((700.0, 500.0));
        ui.settle();
        assert_eq!((form.changes.take(), form.other.get()), (vec!["바다".into()], String::new()), "{way}");
    }
}

#[test]
fn the_handler_of_what_interrupts_it_sees_it() {
    let ways: [Interruption; 5] = [
        ("a button that it enables", |ui, _| _ = ui.get(AccessRole::Button, "Save").click()),
        ("a screen reader", |ui, _| _ = ui.get(AccessRole::Button, "Send").perform(Action::Click)),
        ("Enter", |ui, _| ui.press_key(Key::Enter)),
        ("a shortcut", |ui, _| ui.press_key(command('s'))),
        ("a function key", |ui, _| ui.press_key(Key::F(5))),
    ];
    for (way, interrupt) in ways {
        let (mut ui, form) = composing();
        interrupt(&mut ui, form);
        assert_eq!(form.saved.take(), ["바다"], "{way}");
    }
}

#[test]
fn the_same_text_can_be_composed_again() {
    let (mut ui, form) = composing();
    ui.press_key(Key::Tab);
    ui.ime_preedit("다");
    ui.ime_commit("다");
    assert_eq!((form.name.get(), form.other.get()), ("바다".into(), "다".into()));
}

#[test]
fn it_outlasts_the_keys_of_the_input_method_and_text_from_the_app() {
    let (mut ui, form) = composing();
    ui.press_key(Key::Left);
    ui.press_key(Key::Backspace);
    form.name.set("큰 바".into());
    assert_eq!(ui.focused().unwrap().text().unwrap(), "큰 바다");
    assert_eq!(form.name.get(), "큰 바");
    ui.ime_commit("닥");
    assert_eq!(form.name.get(), "큰 바닥");
}

#[test]
fn it_is_kept_when_a_dialog_closes_or_goes_with_its_owner() {
    for owner_goes in [false, true] {
        let (text, open, shown) = (signal(String::new()), signal(true), signal(true));
        let field = move || TextField::outlined(text).label("Name");
        let page = move || Column::new(Dialog::basic("Rename", open).content(field));
        let mut ui = Harness::new(|| Column::new(Show::when(shown, page)));
        ui.settle();
        ui.get(AccessRole::TextInput, "Name").click();
        ui.ime_preedit("다");
        if owner_goes { shown } else { open }.set(false);
        ui.settle();
        assert_eq!(text.get(), "다", "{owner_goes}");
    }
}

#[test]
fn a_custom_widget_with_a_caret_hears_it_as_text() {
    struct Terminal(Log<String>);

    impl Widget for Terminal {
        fn event(&mut self, _: &mut EventCx<'_>, event: &Event) {
            if let Event::Text(text) = event {
                self.0.push(text.clone());
            }
        }

        fn caret(&self, cx: &Cx<'_>) -> Option<sprezza::kurbo::Rect> {
            Some(cx.rect())
        }
    }

    let (log, disabled) = (Log::new(), signal(false));
    let mut ui =
        Harness::new(|| Element::new().attach(Terminal(log)).focusable(true).autofocus().disabled(disabled));
    ui.ime_preedit("か");
    ui.focus_window(false);
    ui.focus_window(true);
    ui.ime_preedit("な");
    disabled.set(true);
    ui.frame();
    assert_eq!(log.take(), ["か", "な"]);
}

#[test]
fn a_password_turns_the_input_method_off_and_still_takes_keys() {
    let hidden = signal(true);
    let mut desk = Desk::new("", |input| input.password(hidden));
    desk.ui.type_text("a b");
    assert_eq!((desk.ui.ime_area(), desk.text.get()), (None, "a b".into()));
    hidden.set(false);
    assert!(desk.ui.ime_area().is_some());
}
