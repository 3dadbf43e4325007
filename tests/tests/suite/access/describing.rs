//! Hints, landmarks, groups and relations.

use sprezza::accesskit::{Invalid, Node};
use sprezza::prelude::*;
use sprezza::testing::Harness;

fn switch(ui: &mut Harness) -> Node {
    ui.nth(AccessRole::Switch, 0).node()
}

#[test]
fn any_view_can_be_a_landmark_a_group_or_a_heading() {
    let mut ui = Harness::new(|| {
        Column::new((
            Row::new(Text::new("Mail").heading(1)).landmark(Landmark::Header),
            Row::new(()).landmark(Landmark::Navigation).label("Folders"),
            Column::new(Row::new(Button::text("Reply")).group("Actions")).landmark(Landmark::Main),
        ))
    });
    let expected = "Window \"Test\"\n  Banner \"\"\n    Heading \"Mail\"\n  Navigation \"Folders\"\n  Main \"\"\n    Group \"Actions\"\n      Button \"Reply\"\n";
    assert_eq!(ui.outline(), expected);
}

#[test]
fn hints_add_up_and_follow_their_signals() {
    let second = signal("");
    let mut ui = Harness::new(|| Switch::new(true).label("Sync").hint("Uses data").hint(second));
    assert_eq!(switch(&mut ui).description(), Some("Uses data"));
    second.set("Paused");
    assert_eq!(switch(&mut ui).description(), Some("Uses data, Paused"));
}

#[test]
fn a_hint_on_a_plain_container_is_not_lost() {
    let mut ui = Harness::new(|| Column::new(Text::new("Total")).hint("With tax"));
    assert_eq!(ui.nth(AccessRole::Group, 0).node().description(), Some("With tax"));
}

#[test]
fn a_name_and_a_hint_follow_the_text_of_other_views_even_decorative_ones() {
    let (name, note) = (signal("Sync"), signal("hourly"));
    let mut ui = Harness::new(|| {
        let (title, details) = (ViewRef::new(), ViewRef::new());
        Column::new((
            Switch::new(true).labelled_by(title).described_by(details),
            Text::new(name).reference(title),
            Row::new((Text::new("Runs"), Text::new(note))).decorative().reference(details),
        ))
    });
    assert_eq!(ui.get(AccessRole::Switch, "Sync").node().description(), Some("Runs hourly"));
    assert_eq!(switch(&mut ui).labelled_by().len(), 1);
    note.set("daily");
    assert_eq!(switch(&mut ui).description(), Some("Runs daily"));
    name.set("Back up");
    assert_eq!(ui.names(AccessRole::Switch), ["Back up"]);
    ui.assert_accessible();
}

#[test]
fn a_relation_never_names_a_view_that_is_hidden_gone_or_under_a_dialog() {
    let (exists, hidden) = (signal(false), signal(false));
    let mut ui = Harness::new(|| {
        let panel = ViewRef::new();
        Column::new((
            Switch::new(true).label("Own").controls(panel).labelled_by(panel),
            Column::new(Show::when(exists, move || Text::new("Panel").reference(panel))).hidden(hidden),
        ))
    });
    let mut told = || {
        ui.settle();
        (switch(&mut ui).controls().len(), ui.names(AccessRole::Switch).remove(0))
    };
    assert_eq!(told(), (0, "Own".into()));
    exists.set(true);
    assert_eq!(told(), (1, "Panel".into()));
    hidden.set(true);
    assert_eq!(told(), (0, "Own".into()));
    hidden.set(false);
    assert_eq!(told(), (1, "Panel".into()));
    exists.set(false);
    assert_eq!(told(), (0, "Own".into()));

    let mut ui = Harness::new(|| {
        let panel = ViewRef::new();
        let dialog = Overlay::when(true, move || Switch::new(true).label("Own").controls(panel)).modal();
        Column::new((Text::new("Panel").reference(panel), dialog))
    });
    assert!(switch(&mut ui).controls().is_empty());
}

#[test]
fn a_view_is_invalid_while_its_error_message_says_something() {
    let error = signal("");
    let mut ui = Harness::new(|| {
        let message = ViewRef::new();
        Column::new((
            Switch::new(false).label("Terms").error_message(message),
            Text::new(error).reference(message),
        ))
    });
    let node = switch(&mut ui);
    assert_eq!((node.invalid(), node.description(), node.error_message()), (None, None, None));
    error.set("Agree to go on");
    let node = switch(&mut ui);
    assert_eq!((node.invalid(), node.description()), (Some(Invalid::True), Some("Agree to go on")));
    assert!(node.error_message().is_some());
}

#[test]
fn what_is_said_of_a_field_is_said_of_its_input() {
    let hint = signal("Optional");
    let mut ui = Harness::new(|| {
        Column::new((
            TextField::outlined("")
                .label("Code")
                .supporting_text("Six digits")
                .tooltip("On the card")
                .hint(hint),
            Select::outlined(1, [(1, "One")]).label("Count").tooltip("For each guest"),
        ))
    });
    let description =
        |ui: &mut Harness, role| ui.nth(role, 0).node().description().map(str::to_owned).unwrap();
    assert_eq!(description(&mut ui, AccessRole::TextInput), "Six digits, On the card, Optional");
    assert_eq!(description(&mut ui, AccessRole::ComboBox), "For each guest");
    hint.set("Needed");
    assert_eq!(description(&mut ui, AccessRole::TextInput), "Six digits, On the card, Needed");
    assert!(ui.names(AccessRole::Group).is_empty());
}

#[test]
fn a_field_that_is_given_a_role_keeps_its_input() {
    let mut ui = Harness::new(|| TextField::outlined("").label("Find").landmark(Landmark::Search));
    assert!(ui.outline().starts_with("Window \"Test\"\n  Search \"\"\n    TextInput \"Find\"\n"));
}

#[test]
fn a_view_with_children_may_point_at_one_that_comes_after_it() {
    let panel = ViewRef::new();
    let opener = Row::new(Text::new("Open")).on_press(|| {}).controls(panel);
    let mut ui = Harness::new(|| Column::new((opener, Text::new("Panel").reference(panel))));
    assert_eq!(ui.get(AccessRole::Button, "Open").node().controls().len(), 1);
}
