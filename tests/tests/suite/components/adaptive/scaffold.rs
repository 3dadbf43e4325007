//! The scaffold.

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture, Setup};
use sprezza_gallery::{Look, gallery, page};
use sprezza_tests::{Named, assert_partial_equals_full, block};

use super::{BUTTON, counter, focus};

const TAB: AccessRole = AccessRole::Tab;

fn app(setup: Setup, width: u32) -> (Harness, Snackbars) {
    let snackbars = Snackbars::new();
    let ui = setup.size(width, 600).start(|| {
        let destinations = ["Inbox", "Sent"].map(|name| Destination::new(name, icons::INBOX, name));
        Scaffold::new(Column::new(counter("Count")).label("content"))
            .top_bar(block("top").width(Length::Auto))
            .navigation(signal("Inbox"), destinations)
            .fab(icons::PENCIL, "Compose", move || snackbars.show("Saved"))
            .snackbars(snackbars)
    });
    (ui, snackbars)
}

#[test]
fn it_starts_at_rest_with_the_navigation_that_its_window_class_calls_for() {
    for (width, start, bottom) in
        [(599, 0.0, 536.0), (600, 96.0, 600.0), (1199, 96.0, 600.0), (1200, 360.0, 600.0)]
    {
        let (mut ui, _) = app(Harness::setup(), width);
        assert!(ui.is_at_rest());
        assert_eq!(ui.rect("content"), Rect::new(start, 40.0, f64::from(width), bottom));
        let (mut ui, _) = app(Harness::setup().direction(Direction::RightToLeft), width);
        assert_eq!(ui.rect("content").x1, f64::from(width) - start);
    }
}

#[test]
fn the_content_keeps_its_state_and_whatever_had_the_focus_keeps_it() {
    for motion in [ReducedMotion::Never, ReducedMotion::Always] {
        let (mut ui, _) = app(Harness::setup().reduced_motion(motion), 400);
        ui.get(BUTTON, "Count 0").click();
        for (role, name) in [(BUTTON, "Count 1"), (TAB, "Sent"), (BUTTON, "Compose")] {
            ui.get(role, name).focus();
            for width in [700, 1300, 400] {
                ui.resize(width, 600);
                assert_eq!(focus(&mut ui), name);
                assert_eq!(ui.names(TAB), ["Inbox", "Sent"]);
                ui.settle();
            }
        }
    }
}

#[test]
fn a_change_that_turns_back_half_way_keeps_the_focus_and_leaves_nothing() {
    let (mut ui, _) = app(Harness::setup(), 700);
    ui.picture();
    ui.get(TAB, "Sent").focus();
    for width in [400, 700, 1300, 700, 400, 700] {
        ui.resize(width, 600);
        assert_eq!(focus(&mut ui), "Sent");
        ui.advance(ms(60));
        assert_partial_equals_full(&mut ui);
    }
    ui.settle();
    assert_eq!(ui.rect("content").x0, 96.0);
    ui.resize(1300, 600);
    assert_eq!(focus(&mut ui), "Sent");
    ui.resize(700, 600);
    ui.settle();
    assert_eq!(ui.census().nodes, app(Harness::setup(), 700).0.census().nodes);
}

#[test]
fn a_snackbar_clears_the_fab_and_the_bar_and_stays_beside_a_drawer() {
    let (mut ui, _) = app(Harness::setup(), 400);
    let fab = ui.get(BUTTON, "Compose").click().bounds();
    ui.settle();
    assert_eq!((fab.x1, fab.y1), (384.0, 520.0));
    assert_eq!(ui.rect("Saved"), Rect::new(16.0, fab.y0 - 64.0, 384.0, fab.y0 - 16.0));
    ui.resize(1200, 600);
    ui.settle();
    assert_eq!((ui.rect("Saved").center().x, ui.rect("Saved").y1), (780.0, 584.0));
}

#[test]
fn the_app_can_choose_the_kind_and_hears_of_choices() {
    let chosen = signal(0);
    let mut ui = Harness::new(|| {
        Scaffold::new(block("content"))
            .navigation(|| 0, [0, 1].map(|n| Destination::new(n, icons::INBOX, n.to_string())))
            .navigation_kind(NavigationKind::Drawer)
            .on_change(move |n| chosen.set(n))
    });
    ui.get(TAB, "1").click();
    assert_eq!((ui.rect("content").x0, chosen.get()), (360.0, 1));
}

#[test]
fn the_gallerys_app_adapts_to_its_slider_and_keeps_a_reply() {
    let mut ui =
        Harness::setup().size(1280, 900).start(|| gallery(page("adaptive").unwrap(), Look::default()));
    ui.settle();
    ui.get(BUTTON, "Ines").click();
    ui.get(AccessRole::TextInput, "Reply").type_text("Yes");
    for (width, more, labels) in [(400.0, true, false), (700.0, false, false), (1300.0, false, true)] {
        ui.get(AccessRole::Slider, "Width").set_value(width);
        ui.settle();
        assert_eq!((ui.find(TAB, "More").is_some(), ui.find(TAB, "Travel").is_some()), (more, labels));
        assert_eq!(ui.get(AccessRole::TextInput, "Reply").value_text().as_deref(), Some("Yes"));
    }
}

#[test]
fn a_scaffold_looks_right() {
    let app = || {
        let snackbars = Snackbars::new();
        snackbars.show(Snackbar::new("Archived").action("Undo", || {}));
        let destinations =
            [("Inbox", icons::INBOX), ("Starred", icons::STAR_OUTLINE), ("Sent", icons::SEND_OUTLINE)];
        let rows = [("Ines", "Lisbon in May"), ("Kofi", "The rehearsal has moved")]
            .map(|(name, subject)| ListItem::new(name).supporting_text(subject).avatar_text(&name[..1]));
        Scaffold::new(List::new(rows))
            .top_bar(Text::new("Inbox").font(Font::TitleLarge).padding(18))
            .navigation("Inbox", destinations.map(|(name, icon)| Destination::new(name, icon, name)))
            .fab(icons::PENCIL_OUTLINE, "Compose", || {})
            .snackbars(snackbars)
    };
    let frames = || {
        let frame = |width| own_window_class(app).width(width);
        Row::new((frame(320), Divider::vertical(), frame(600))).align(Align::Stretch)
    };
    let pictures = [false, true].map(|dark| {
        let mut ui = Harness::setup().size(921, 440).theme(Theme::default().dark(dark)).start(frames);
        ui.settle();
        ui.picture()
    });
    Picture::sheet(&pictures, 1).assert_snapshot("scaffold");
}

#[test]
fn a_collapsing_app_bar_lies_over_the_content() {
    let scroll = ScrollHandle::new();
    let mut ui = Harness::new(|| {
        let content = Scroll::new(block("long").height(2000)).handle(scroll);
        Scaffold::new(content).top_bar(AppBar::large("Mail").collapse_on_scroll(scroll))
    });
    ui.settle();
    assert!(ui.rect("long").y0 > 100.0);
    ui.move_mouse((400.0, 400.0));
    ui.swipe_trackpad((0.0, 500.0));
    ui.settle();
    let picture = ui.picture();
    assert_eq!([60, 70].map(|y| picture.pixel(4, y) == rgb(0xFF0000)), [false, true]);
}
