//! Screen readers.

use sprezza::accesskit::{Action, ActionData};

use super::*;

#[test]
fn they_get_the_text_and_the_caret_in_one_update() {
    let mut desk = Desk::page("é\nb");
    desk.press(Key::Down);
    desk.ui.take_work();
    desk.ui.ime_commit("日本");
    let input = desk.input();
    assert_eq!((input.text().unwrap().as_str(), input.text_selection()), ("é\n日本b", Some(4..4)));
    assert_eq!(input.node().role(), AccessRole::MultilineTextInput);
}

#[test]
fn they_can_select_and_replace_and_set_the_text() {
    let mut desk = Desk::line("naïve text");
    let value = |text: &str| ActionData::Value(text.into());
    desk.input().select_text(2..5);
    assert_eq!(desk.selected(), "ïve");
    desk.input().perform_with(Action::ReplaceSelectedText, value("me"));
    assert_eq!(desk.text.get(), "name text");
    desk.input().perform_with(Action::SetValue, value("42"));
    assert_eq!(desk.text.get(), "42");
}

#[test]
fn they_can_select_text_that_is_far_out_of_sight() {
    let mut desk = Desk::page(&format!("{}needle\n{0}", "hay é\n".repeat(5000)));
    desk.input().select_text(30_000..30_006);
    assert_eq!(desk.selected(), "needle");
    desk.assert_caret_shows();
}

#[test]
fn a_password_is_never_sent() {
    let hidden = signal(false);
    let mut desk = Desk::new(&"secret".repeat(1000), |input| input.password(hidden));
    assert!(desk.input().text().unwrap().starts_with("secret"));
    hidden.set(true);
    assert_eq!(desk.input().node().role(), AccessRole::PasswordInput);
    assert_eq!(desk.input().text().unwrap(), "•".repeat(6000));
    // Under another role, nothing between us and the reader would mask it.
    let mut unmasked = Desk::new("secret", |input| input.password(true).role(AccessRole::TextInput));
    assert_eq!(unmasked.input().value_text().unwrap(), "••••••");
}

#[test]
fn read_only_text_offers_no_way_to_change_it() {
    let node = Desk::new("fixed", |input| input.read_only(true)).input().node();
    assert!(node.is_read_only() && !node.supports_action(Action::SetValue));
}
