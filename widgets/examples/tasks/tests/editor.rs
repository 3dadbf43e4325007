//! Making and editing tasks.

use super::*;
use crate::document::Task;

const FIELD: AccessRole = AccessRole::TextInput;

fn is_open(ui: &mut Harness) -> bool {
    !ui.names(AccessRole::Dialog).is_empty()
}

fn mistake(ui: &mut Harness, field: &str) -> Option<String> {
    let node = ui.get(FIELD, field).node();
    node.invalid().and(node.description().map(String::from))
}

#[test]
fn a_new_task_takes_its_date_from_the_calendar_and_comes_first() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    press(&mut ui, "New task");
    ui.type_text("  Tune the piano ");
    ui.get(AccessRole::MultilineTextInput, "Notes").type_text("Ask for Mira");
    press(&mut ui, "Choose date");
    click(&mut ui, AccessRole::GridCell, "Friday, March 20, 2026");
    press(&mut ui, "OK");
    press(&mut ui, "Save");
    ui.wait_for_jobs();
    let (title, notes, due) = ("Tune the piano".into(), "Ask for Mira".into(), Some(date(2026, 3, 20)));
    assert_eq!(folder.saved().tasks[0], Task { title, notes, due, done: false });
    assert_eq!(titles(&mut ui)[..2], ["Tune the piano", FERRY]);
}

#[test]
fn a_blank_title_is_refused_once_the_user_tries_to_save_it() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    press(&mut ui, "New task");
    ui.type_text("   ");
    assert_eq!(mistake(&mut ui, "Title"), None);
    press(&mut ui, "Save");
    assert!(mistake(&mut ui, "Title").unwrap().contains("Give the task a title"));
    assert_eq!(ui.focused().unwrap().name(), "Title");
    ui.type_text("Nap");
    assert_eq!(mistake(&mut ui, "Title"), None);
    ui.press_key(Key::Enter);
    assert_eq!(titles(&mut ui)[0], "Nap");
}

#[test]
fn a_mistyped_date_is_refused_and_a_blank_one_is_none() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    press(&mut ui, FERRY);
    ui.get(FIELD, "Due").press_key(Key::command('a')).type_text("soon");
    press(&mut ui, "Save");
    assert_eq!(mistake(&mut ui, "Due").unwrap(), "Enter a date as MM/DD/YYYY");
    ui.get(FIELD, "Due").press_key(Key::command('a')).press_key(Key::Backspace);
    press(&mut ui, "Save");
    ui.wait_for_jobs();
    assert!(!is_open(&mut ui));
    assert_eq!(folder.saved().tasks[0].due, None);
}

#[test]
fn only_save_keeps_an_edit() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    for (button, title) in [("Cancel", BIKE), ("Save", "Mend the bicycle's bell")] {
        press(&mut ui, BIKE);
        ui.press_key(Key::End);
        ui.type_text("'s bell");
        press(&mut ui, button);
        assert!(ui.get(AccessRole::CheckBox, title).is_on());
        assert_eq!(ui.focused().unwrap().name(), title);
    }
}

#[test]
fn the_editor_deletes_the_task_that_it_shows() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    press(&mut ui, CAKE);
    press(&mut ui, "Delete");
    assert_eq!(titles(&mut ui), [FERRY, DRAFT, PLANTS, BIKE, PASSPORT]);
}

#[test]
fn a_new_task_is_in_sight_whichever_page_it_was_made_on() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    for (from, to) in [("Today", "Today"), ("Upcoming", "Upcoming"), ("Settings", "All tasks")] {
        go_to(&mut ui, from);
        add(&mut ui, from);
        assert_eq!(ui.names(AccessRole::Heading), [to]);
        assert_eq!(titles(&mut ui)[0], from);
    }
}
