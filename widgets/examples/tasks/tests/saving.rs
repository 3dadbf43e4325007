//! Saving: in order, whole, and never in silence when it fails.

use std::process::{Command, Stdio};
use std::{io, thread};

use super::*;
use crate::document::{Settings, Task};
use crate::store::Store;

const NOT_SAVED: &str = "Your changes are not saved";

fn numbered(number: usize, count: usize) -> Document {
    Document::new(Settings::default(), vec![Task { title: number.to_string(), ..Task::default() }; count])
}

#[test]
fn a_half_written_save_costs_nothing_and_does_not_stop_the_next() {
    let folder = Folder::with(SAMPLE);
    fs::write(folder.draft(), &SAMPLE[..SAMPLE.len() / 3]).unwrap();
    let mut ui = folder.start();
    assert_eq!(titles(&mut ui), ALL);
    add(&mut ui, "New");
    ui.wait_for_jobs();
    assert_eq!(folder.saved_titles(), titles(&mut ui));
    assert!(!folder.draft().exists());
}

#[test]
fn a_save_never_writes_into_the_file_that_it_replaces() {
    let folder = Folder::with(SAMPLE);
    let old = folder.0.join("old.json");
    fs::hard_link(folder.file(), &old).unwrap();
    add(&mut folder.start(), "New");
    assert_eq!(folder.saved_titles()[0], "New");
    assert_eq!(fs::read_to_string(old).unwrap(), SAMPLE);
}

/// The test runs itself again, as a process that does nothing but save.
#[test]
fn a_process_that_is_killed_while_it_saves_leaves_a_whole_file() {
    const COUNT: usize = 2000;
    if let Some(file) = env::var_os("TASKS_KEEP_SAVING") {
        // Should the test itself be killed, this process ends with it.
        thread::spawn(|| process::exit(io::stdin().lines().count() as i32));
        let (store, _) = Store::open(file.into()).unwrap();
        for number in 1.. {
            store.stage(numbered(number, COUNT));
            store.flush().unwrap();
        }
    }
    for _ in 0..5 {
        let folder = Folder::with(numbered(0, COUNT).to_text());
        let mut saver = Command::new(env::current_exe().unwrap())
            .arg("a_process_that_is_killed_while_it_saves")
            .env("TASKS_KEEP_SAVING", folder.file())
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        while !folder.draft().exists() {
            assert!(saver.try_wait().unwrap().is_none(), "the saver ended by itself");
            thread::yield_now();
        }
        saver.kill().unwrap();
        saver.wait().unwrap();
        let titles = folder.saved_titles();
        assert_eq!(titles, vec![titles[0].clone(); COUNT]);
    }
}

#[test]
fn saves_on_many_threads_never_put_an_older_one_back() {
    let folder = Folder::with(SAMPLE);
    let (store, _) = Store::open(folder.file()).unwrap();
    thread::scope(|threads| {
        for number in 0..40 {
            store.stage(numbered(number, 1));
            let (store, folder) = (&store, &folder);
            threads.spawn(move || {
                store.flush().unwrap();
                assert!(folder.saved_titles()[0].parse::<usize>().unwrap() >= number);
            });
        }
    });
    assert_eq!(folder.saved_titles(), ["39"]);
}

#[test]
fn the_last_change_is_on_the_disk_before_the_window_closes() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    ui.get(AccessRole::Button, FERRY).press_key(Key::Delete);
    ui.press_key(Key::command('q'));
    assert!(!ui.window().is_open());
    assert_eq!(folder.saved_titles(), ALL[1..]);
}

#[test]
fn a_failed_save_says_why_until_another_try_succeeds() {
    let folder = Folder::with(SAMPLE);
    fs::create_dir(folder.draft()).unwrap();
    let mut ui = folder.start();
    add(&mut ui, "New");
    ui.wait_for_jobs();
    ui.settle();
    assert_says(&mut ui, NOT_SAVED);
    assert_says(&mut ui, "tasks.json cannot be written");
    assert_eq!(folder.saved_titles(), ALL);

    fs::remove_dir(folder.draft()).unwrap();
    press(&mut ui, "Try again");
    ui.wait_for_jobs();
    assert!(!ui.outline().contains(NOT_SAVED));
    assert_eq!(folder.saved_titles()[0], "New");
}

#[test]
fn quitting_with_a_change_that_cannot_be_saved_asks_first_and_tries_once_more() {
    let folder = Folder::with(SAMPLE);
    fs::create_dir(folder.draft()).unwrap();
    let mut ui = folder.start();
    add(&mut ui, "New");
    for (answer, stays_open) in [("Stay", true), ("Quit", false)] {
        ui.window().request_close();
        ui.wait_for_jobs();
        ui.settle();
        press(&mut ui, answer);
        assert_eq!(ui.window().is_open(), stays_open);
    }
    fs::remove_dir(folder.draft()).unwrap();
    drop(ui);
    assert_eq!(folder.saved_titles()[0], "New");
}

#[test]
fn what_another_program_wrote_meanwhile_is_never_overwritten() {
    let edited = SAMPLE.replace("ferry", "train");
    for (theirs, why) in
        [(&*edited, "changed by another program"), (r#"{ "version": 2 }"#, "needs a newer Tasks")]
    {
        let folder = Folder::with(SAMPLE);
        let mut ui = folder.start();
        fs::write(folder.file(), theirs).unwrap();
        add(&mut ui, "New");
        ui.wait_for_jobs();
        assert_says(&mut ui, why);
        drop(ui);
        assert_eq!(fs::read_to_string(folder.file()).unwrap(), theirs);
    }
}
