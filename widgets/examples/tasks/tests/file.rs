//! Opening files that people, other programs and other versions have written.

use super::*;

#[test]
fn a_first_start_shows_tips_and_writes_nothing_until_a_change() {
    let folder = Folder::empty();
    fs::remove_dir(&folder.0).unwrap();
    let mut ui = folder.start();
    ui.wait_for_jobs();
    assert_eq!(titles(&mut ui).len(), 3);
    assert!(!folder.0.exists());
    add(&mut ui, "Begin");
    ui.wait_for_jobs();
    assert_eq!(folder.saved_titles(), titles(&mut ui));
    assert!(fs::read_to_string(folder.file()).unwrap().contains(r#""version": 1"#));
}

#[test]
fn a_file_from_a_windows_editor_opens_and_can_be_saved() {
    let folder = Folder::with(format!("\u{FEFF}{}", SAMPLE.replace('\n', "\r\n")));
    let mut ui = folder.start();
    assert_eq!(titles(&mut ui), ALL);
    add(&mut ui, "New");
    ui.wait_for_jobs();
    assert_eq!(folder.saved().tasks[4].notes, "Lemon, with crème fraîche");
    assert_eq!(folder.saved_titles()[0], "New");
}

#[test]
fn a_file_that_cannot_be_read_is_left_alone_and_the_user_is_told_why() {
    let utf16 = "\u{FEFF}{}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let cases: [(Vec<u8>, &str); 9] = [
        (br#"{ "version": 2, "lists": {} }"#.into(), "has version 2, and needs a newer Tasks"),
        (br#"{ "version": 0, "tasks": [] }"#.into(), "has version 0"),
        (br#"{ "tasks": [] }"#.into(), "missing field `version`"),
        (SAMPLE[..100].into(), "EOF while parsing a string at line 4"),
        (Vec::new(), "EOF while parsing a value at line 1"),
        (
            SAMPLE.replace("2026-03-04", "3/4/2026").into(),
            "“3/4/2026” is not a date such as 2026-03-05 at line 4",
        ),
        (SAMPLE.replace("2026-03-04", "2026-02-30").into(), "“2026-02-30” is not a date"),
        (SAMPLE.replace("notes", "note").into(), "unknown field `note`"),
        (utf16, "is not UTF-8 text"),
    ];
    for (contents, why) in cases {
        let folder = Folder::with(&contents);
        let mut ui = folder.start();
        assert_says(&mut ui, "tasks.json");
        assert_says(&mut ui, why);
        add(&mut ui, "Lost");
        drop(ui);
        assert_eq!(fs::read(folder.file()).unwrap(), contents);
    }
}

#[test]
fn a_folder_in_place_of_the_file_is_not_taken_for_a_first_start() {
    let folder = Folder::empty();
    fs::create_dir(folder.file()).unwrap();
    assert_says(&mut folder.start(), "tasks.json cannot be read");
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_private_file_stays_private() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (real, linked) = (Folder::with(SAMPLE), Folder::empty());
    fs::set_permissions(real.file(), fs::Permissions::from_mode(0o600)).unwrap();
    symlink(real.file(), linked.file()).unwrap();
    add(&mut linked.start(), "New");
    assert!(linked.file().is_symlink());
    assert_eq!(real.saved_titles()[0], "New");
    assert_eq!(fs::metadata(real.file()).unwrap().permissions().mode() & 0o777, 0o600);
}
