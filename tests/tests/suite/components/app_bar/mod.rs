//! App bars.

mod scrolling;

use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_tests::{Log, assert_color, assert_near, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
const ACTIONS: [(&str, &str); 5] = [
    (icons::PENCIL_OUTLINE, "Edit"),
    (icons::SHARE_VARIANT_OUTLINE, "Share"),
    (icons::PRINTER_OUTLINE, "Print"),
    (icons::ARCHIVE_OUTLINE, "Archive"),
    (icons::DELETE_OUTLINE, "Delete"),
];

fn phone() -> Setup {
    Harness::setup().size(400, 500)
}

fn actions(count: usize) -> impl Iterator<Item = BarAction> {
    ACTIONS.into_iter().take(count).map(|(icon, name)| BarAction::new(icon, name))
}

fn with_actions(bar: AppBar, count: usize) -> AppBar {
    actions(count).fold(bar.on_back(|| {}), AppBar::action)
}

#[test]
fn each_size_has_materials_height_spacing_and_colours() {
    let sizes = [
        (AppBar::small("Inbox"), "small.container"),
        (AppBar::small("Inbox").subtitle("All read"), "small.container"),
        (AppBar::medium("Inbox"), "medium-flexible.container"),
        (AppBar::medium("Inbox").subtitle("All read"), "medium-flexible.with-subtitle.container"),
        (AppBar::medium("Inbox").subtitle(""), "medium-flexible.container"),
        (AppBar::large("Inbox"), "large-flexible.container"),
        (AppBar::large("Inbox").subtitle("All read"), "large-flexible.with-subtitle.container"),
    ];
    let color = |key: &str| token_color(&format!("md.comp.app-bar.{key}.color"), &Theme::default());
    for (bar, name) in sizes {
        let mut ui = phone().start(|| Column::new(with_actions(bar, 1)).background(rgb(0xFF0000)));
        let (height, picture) = (token(&format!("md.comp.app-bar.{name}.height")) as u32, ui.picture());
        assert_color(picture.pixel(398, height - 1), color("container"));
        assert_color(picture.pixel(398, height), rgb(0xFF0000));
        assert_eq!(ui.get(BUTTON, "Back").bounds().center().x, token("md.comp.app-bar.leading-space") + 24.0);
        assert_eq!(
            ui.get(BUTTON, "Edit").bounds().center().x,
            376.0 - token("md.comp.app-bar.trailing-space")
        );
        assert_color(ui.get(BUTTON, "Back").get(props::COLOR), color("leading-icon"));
        assert_color(ui.get(BUTTON, "Edit").get(props::COLOR), color("trailing-icon"));
        let title = ui.get(AccessRole::Heading, "Inbox");
        assert_color(title.get(props::COLOR), color("title"));
        assert_eq!(title.bounds().x0, if name.starts_with("small") { 56.0 } else { 16.0 });
    }
}

#[test]
fn the_bottom_bar_has_materials_height_and_colour_and_is_one_tab_stop() {
    let bar = actions(2).fold(BottomAppBar::new(), BottomAppBar::action).fab(Button::filled("New"));
    let mut ui = phone().start(|| Column::new((bar.label("Mail"), Button::text("After"))));
    assert_eq!(
        ui.get(AccessRole::Toolbar, "Mail").bounds().height(),
        token("md.comp.bottom-app-bar.container.height")
    );
    assert_color(
        ui.picture().pixel(200, 4),
        token_color("md.comp.bottom-app-bar.container.color", &Theme::default()),
    );
    assert_eq!(ui.get(BUTTON, "New").bounds().x1, 384.0);
    for (key, name) in [(Key::Tab, "Edit"), (Key::Right, "Share"), (Key::Tab, "After")] {
        ui.press_key(key);
        assert_eq!(ui.focused().unwrap().name(), name);
    }
}

#[test]
fn a_centred_title_is_in_the_middle_until_the_buttons_push_it() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let title = signal("Inbox");
        let bar = with_actions(AppBar::small(title).centered(true), 2);
        let mut ui = phone().direction(direction).start(|| Column::new(bar));
        assert_near(ui.nth(AccessRole::Heading, 0).bounds().center().x, 200.0, 1.0);
        title.set("A title that is far too long for so narrow a bar");
        let bounds = ui.nth(AccessRole::Heading, 0).bounds();
        assert!(["Back", "Edit"].iter().all(|name| !ui.get(BUTTON, name).bounds().overlaps(bounds)));
    }
}

#[test]
fn the_last_actions_move_to_the_menu_as_the_bar_narrows_and_come_back() {
    let mut ui = Harness::new(|| Row::new(with_actions(AppBar::small("Inbox"), 5)));
    let all = ["Back", "Edit", "Share", "Print", "Archive", "Delete"];
    assert_eq!(ui.names(BUTTON), all);
    ui.resize(400, 500);
    assert_eq!(ui.names(BUTTON), ["Back", "Edit", "Share", "More options"]);
    ui.get(BUTTON, "More options").click();
    assert_eq!(ui.names(AccessRole::MenuItem), ["Print", "Archive", "Delete"]);
    ui.resize(120, 500);
    assert_eq!(ui.names(AccessRole::MenuItem), all[1..]);
    ui.press_key(Key::Escape);
    ui.resize(800, 500);
    assert_eq!(ui.names(BUTTON), all);
}

#[test]
fn an_action_does_the_same_as_a_button_and_in_the_menu() {
    let (log, starred) = (Log::new(), signal(false));
    let star = BarAction::new(icons::STAR, "Star").selected(starred).on_change(move |on| log.push(on));
    let bar = AppBar::small("Inbox")
        .action(star)
        .action(BarAction::new(icons::SEND, "Send").disabled(true))
        .more(|| MenuItem::new("Help"));
    let mut ui = Harness::new(|| Column::new(bar));
    assert!(ui.get(BUTTON, "Star").click().is_on());
    assert!(ui.get(BUTTON, "Send").node().is_disabled());
    ui.resize(160, 500);
    ui.get(BUTTON, "More options").click();
    ui.settle();
    assert_eq!(ui.names(AccessRole::MenuItem), ["Send", "Help"]);
    assert!(ui.get(AccessRole::MenuItem, "Send").node().is_disabled());
    ui.get(AccessRole::MenuItemCheckBox, "Star").click();
    assert_eq!((log.take(), starred.get()), (vec![true, false], false));
}

#[test]
fn app_bars_look_as_approved() {
    let view = || {
        let scrolled = ScrollHandle::new();
        scrolled.jump_to((0.0, 200.0));
        let alerts = BarAction::new(icons::BELL_OUTLINE, "Alerts").badge(Badge::count(3));
        let fab = Fab::new(icons::PLUS).lowered(true);
        Column::new((
            with_actions(AppBar::small("Small"), 5),
            with_actions(AppBar::small("Centred").subtitle("With a subtitle").centered(true), 0)
                .action(alerts),
            with_actions(AppBar::medium("Medium"), 2).direction(Direction::RightToLeft),
            with_actions(AppBar::large("Large").subtitle("With a subtitle"), 1)
                .trailing(Button::filled("Save")),
            Column::new((
                with_actions(AppBar::large("Collapsed"), 2).collapse_on_scroll(scrolled),
                Scroll::new(Block::new().height(600)).handle(scrolled).without_bars(),
            ))
            .height(64),
            with_actions(AppBar::search(SearchBar::new("")), 1),
            actions(3).fold(BottomAppBar::new(), BottomAppBar::action).fab(fab.label("New")),
        ))
        .gap(8)
        .padding(8)
        .background(Role::SurfaceContainerHighest)
    };
    contact_sheet("app_bar", (416, 664), view, |_| {});
}
