//! Searching, moving, ticking, deleting and undoing.

use sprezza::event::Modifiers;

use super::*;

fn search(ui: &mut Harness, text: &str) {
    ui.press_key(Key::command('f'));
    ui.type_text(text);
    ui.settle();
}

#[test]
fn a_search_finds_all_of_its_words_in_titles_and_notes_and_escape_ends_it() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    search(&mut ui, "BICYCLE");
    assert_eq!(titles(&mut ui), [FERRY, BIKE]);
    ui.type_text(" book");
    assert_eq!(titles(&mut ui), [FERRY]);
    ui.type_text("shelf");
    assert_says(&mut ui, "No task matches");
    ui.press_key(Key::Escape);
    assert_eq!(titles(&mut ui), ALL);
}

#[test]
fn a_dragged_task_keeps_its_new_place() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    ui.get(AccessRole::Button, FERRY).drag_by((0.0, 120.0));
    ui.wait_for_jobs();
    assert_eq!(titles(&mut ui), [DRAFT, PLANTS, FERRY, CAKE, BIKE, PASSPORT]);
    assert_eq!(folder.saved_titles(), titles(&mut ui));
}

#[test]
fn a_move_during_a_search_leaves_the_hidden_tasks_in_their_order() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    search(&mut ui, "bicycle");
    ui.get(AccessRole::Button, BIKE).press_key(Key::Up.with(Modifiers::ALT));
    ui.wait_for_jobs();
    assert_eq!(titles(&mut ui), [BIKE, FERRY]);
    assert_eq!(folder.saved_titles(), [BIKE, FERRY, DRAFT, PLANTS, CAKE, PASSPORT]);
}

#[test]
fn rows_glide_into_a_gap_and_then_rest() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    let top = |ui: &mut Harness, title| ui.get(AccessRole::Button, title).bounds().y0;
    let (first, second) = (top(&mut ui, FERRY), top(&mut ui, DRAFT));
    ui.get(AccessRole::Button, FERRY).press_key(Key::Delete);
    ui.advance(ms(60));
    assert!((first + 1.0..second - 1.0).contains(&top(&mut ui, DRAFT)));
    ui.wait_for_jobs();
    ui.advance(ms(15_000));
    assert_eq!(top(&mut ui, DRAFT), first);
    assert!(ui.is_at_rest());
}

#[test]
fn ticking_a_task_counts_it_and_saves_it() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    assert_says(&mut ui, "Thursday, March 5 · 4 left");
    click(&mut ui, AccessRole::CheckBox, DRAFT);
    ui.wait_for_jobs();
    assert_says(&mut ui, "3 left");
    assert_eq!(ui.get(AccessRole::ProgressIndicator, "Done").value(), Some(50.0));
    assert!(folder.saved().tasks[1].done);
}

#[test]
fn each_page_has_its_tasks_and_follows_the_date() {
    let (folder, today) = (Folder::with(SAMPLE), signal(TODAY));
    let mut ui = folder.start_on(today);
    go_to(&mut ui, "Upcoming");
    assert_eq!(titles(&mut ui), [CAKE, PASSPORT]);
    go_to(&mut ui, "Today");
    assert_eq!(titles(&mut ui), [FERRY, DRAFT, PLANTS]);
    today.set(date(2026, 3, 6));
    assert_eq!(titles(&mut ui), [FERRY, DRAFT, CAKE]);
    for (title, due) in [(FERRY, "Late, due Mar 4"), (DRAFT, "Late, due Yesterday"), (CAKE, "Due Today")] {
        let row = ui.get(AccessRole::Button, title).node();
        assert!(row.description().unwrap().contains(due), "{:?}", row.description());
    }
}

#[test]
fn the_snackbar_brings_a_swiped_task_back_to_its_place() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    ui.get(AccessRole::Button, DRAFT).drag_by((200.0, 0.0));
    ui.settle();
    ui.wait_for_jobs();
    assert_eq!(folder.saved_titles(), [FERRY, PLANTS, CAKE, BIKE, PASSPORT]);
    assert_says(&mut ui, "Deleted “Send the draft to Noor”");
    press(&mut ui, "Undo");
    ui.wait_for_jobs();
    assert_eq!(titles(&mut ui), ALL);
    assert_eq!(folder.saved(), Document::parse(SAMPLE.as_bytes()).unwrap());
}

#[test]
fn the_undo_key_takes_deletions_back_one_by_one_and_keeps_what_came_since() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    press(&mut ui, "Delete done tasks");
    assert_says(&mut ui, "Deleted 2 tasks");
    ui.get(AccessRole::Button, FERRY).press_key(Key::Delete);
    ui.settle();
    click(&mut ui, AccessRole::CheckBox, CAKE);
    add(&mut ui, "New");
    ui.press_key(Key::command('z'));
    assert_eq!(titles(&mut ui), ["New", FERRY, DRAFT, CAKE, PASSPORT]);
    assert!(ui.find(AccessRole::Button, "Undo").is_none());
    for _ in 0..2 {
        ui.press_key(Key::command('z'));
        assert_eq!(titles(&mut ui)[1..], ALL);
    }
    assert!(ui.get(AccessRole::CheckBox, CAKE).is_on());
}
