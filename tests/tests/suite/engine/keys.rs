//! Keys, shortcuts, references, cursors and dropped files.

use std::path::PathBuf;

use sprezza::event::{Modifiers, State};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

#[test]
fn a_key_goes_to_the_focus_and_its_ancestors_before_any_shortcut() {
    let (log, hidden) = (Log::new(), signal(false));
    let save = Key::command('s');
    let mut ui = Harness::new(|| {
        let editor = Column::new(Button::text("Inside")).on_key(save, move || log.push("editor"));
        Column::new((
            editor,
            Button::text("Outside"),
            block("a").hidden(hidden).shortcut(save, move || log.push("window")),
        ))
    });
    ui.press_key(save);
    ui.get(AccessRole::Button, "Inside").press_key(Key::command('S'));
    ui.get(AccessRole::Button, "Outside").press_key(save).press_key(Key::Char('s'));
    ui.press_key(Key::Char('S').with(Modifiers::COMMAND | Modifiers::SHIFT));
    hidden.set(true);
    ui.press_key(save);
    assert_eq!(log.take(), ["window", "editor", "window"]);
}

#[test]
fn a_shortcut_reads_as_a_menu_shows_it() {
    assert_eq!(Key::Char('s').with(Modifiers::SHIFT | Modifiers::CONTROL).to_string(), "Ctrl+Shift+S");
    assert!(
        Key::Char('+')
            .with(Modifiers::CONTROL | Modifiers::SHIFT)
            .matches(Key::Char('+').with(Modifiers::CONTROL))
    );
}

#[test]
fn a_reference_focuses_and_reveals_its_view_and_tells_where_it_is() {
    let (shown, far) = (signal(false), ViewRef::new());
    let mut ui = Harness::new(|| {
        let group = move || Column::new(Button::text("Far")).reference(far);
        Scroll::new(Column::new((
            Button::text("Near").autofocus(),
            block("gap").height(2000),
            Show::when(shown, group),
        )))
    });
    assert_eq!(ui.focused().unwrap().name(), "Near");
    far.focus();
    shown.set(true);
    ui.settle();
    assert_eq!((far.has_focus_inside(), far.is_focused(), far.bounds().y1), (true, false, 600.0));
    shown.set(false);
    ui.frame();
    assert_eq!((far.has_focus_inside(), far.access_id()), (false, None));
}

#[test]
fn tab_passes_by_what_is_no_tab_stop_and_a_click_still_focuses_it() {
    let mut ui = Harness::new(|| Column::new((Button::text("a").tab_stop(false), Button::text("b"))));
    ui.press_key(Key::Tab);
    assert_eq!(ui.focused().unwrap().name(), "b");
    assert!(ui.get(AccessRole::Button, "a").click().is(State::Focused));
}

#[test]
fn the_cursor_is_that_of_the_innermost_view_that_has_one() {
    let mut ui = Harness::new(|| {
        Column::new(Column::new((Text::new("link").cursor(Cursor::Pointer), block("a"))).cursor(Cursor::Move))
    });
    let cursors = [10.0, 40.0, 300.0].map(|y| {
        ui.move_mouse((10.0, y));
        ui.cursor()
    });
    assert_eq!(cursors, [Cursor::Pointer, Cursor::Move, Cursor::Default]);
}

#[test]
fn a_file_goes_to_the_view_under_the_mouse_or_else_the_first_that_takes_files() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        Column::new(["a", "b"].map(|name| block(name).on_file_drop(move |path| log.push((name, path)))))
    });
    ui.named("b").hover();
    ui.hover_file(true);
    assert!(ui.named("b").is(State::Dragged));
    ui.drop_file("one.png");
    assert!(!ui.named("b").is(State::Dragged));
    ui.remove_mouse();
    ui.drop_file("two.png");
    assert_eq!(log.take(), [("b", PathBuf::from("one.png")), ("a", PathBuf::from("two.png"))]);
}
