//! Badges.

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_partial_equals_full, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;

/// An empty icon, from (40, 40) to (64, 64) when text runs left to right.
fn carried(badge: Badge) -> impl View {
    Column::new(Block::new().size(24).label("Mail").badge(badge)).padding(40)
}

fn shown(badge: Badge) -> Harness {
    Harness::setup().size(160, 100).start(|| carried(badge))
}

/// The box around the pixels that are not the window's colour.
fn drawn(ui: &mut Harness) -> Option<Rect> {
    let picture = ui.picture();
    let all = (0..picture.width()).flat_map(|x| (0..picture.height()).map(move |y| (x, y)));
    all.filter(|(x, y)| picture.pixel(*x, *y) != picture.pixel(0, 0))
        .map(|(x, y)| Rect::from_origin_size((f64::from(x), f64::from(y)), (1.0, 1.0)))
        .reduce(|all, pixel| all.union(pixel))
}

fn description(ui: &mut Harness, name: &str) -> Option<String> {
    ui.get(BUTTON, name).node().description().map(str::to_owned)
}

#[test]
fn both_sizes_have_materials_size_colour_and_place() {
    let theme = Theme::default();
    let (small, large) = (token("md.comp.badge.size"), token("md.comp.badge.large.size"));
    let mut ui = shown(Badge::dot());
    assert_eq!(drawn(&mut ui), Some(Rect::from_origin_size((58.0, 40.0), (small, small))));
    assert_eq!(ui.picture().pixel(61, 43), token_color("md.comp.badge.color", &theme));
    let mut ui = shown(Badge::count(1));
    assert_eq!(drawn(&mut ui), Some(Rect::from_origin_size((52.0, 38.0), (large, large))));
    assert_eq!(ui.picture().pixel(54, 46), token_color("md.comp.badge.large.color", &theme));
}

#[test]
fn a_long_badge_grows_on_one_line_towards_the_end_and_takes_no_space() {
    let long = |direction: Direction| {
        let mut ui =
            Harness::setup().size(200, 100).direction(direction).start(|| carried(Badge::text("On air now")));
        assert_eq!(ui.rect("Mail, On air now").size(), (24.0, 24.0).into());
        drawn(&mut ui).unwrap()
    };
    let (plain, mirrored) = (long(Direction::LeftToRight), long(Direction::RightToLeft));
    assert_eq!((plain.x0, plain.height()), (52.0, 16.0));
    assert_eq!((mirrored.x1, mirrored.height()), (148.0, 16.0));
    assert!(plain.width() > 50.0);
}

#[test]
fn a_count_over_the_limit_shows_a_plus_and_is_spoken_in_full() {
    let mut ui = shown(Badge::count(120).max(99));
    assert_eq!(ui.picture().compare(&shown(Badge::text("99+")).picture(), 0).count, 0);
    assert_eq!(ui.names(AccessRole::Group), ["Mail, 120 new"]);
}

#[test]
fn it_shrinks_away_at_zero_and_springs_back() {
    let count = signal(2);
    let mut ui = shown(Badge::count(count));
    assert!(ui.is_at_rest(), "one that is there from the start makes no entrance");
    ui.picture();
    count.set(0);
    ui.advance(ms(50));
    assert!((1.0..16.0).contains(&drawn(&mut ui).unwrap().height()));
    ui.settle();
    assert_eq!(drawn(&mut ui), None);
    count.set(5);
    ui.advance(ms(50));
    assert!((1.0..16.0).contains(&drawn(&mut ui).unwrap().height()));
    ui.settle();
    assert_eq!(drawn(&mut ui).unwrap().height(), 16.0);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn the_control_that_carries_it_speaks_it_and_still_takes_presses() {
    let count = signal(3);
    let mut ui = Harness::new(|| {
        Row::new(Button::filled("Mail").on_press(move || count.set(0)).badge(Badge::count(count)))
    });
    assert_eq!(description(&mut ui, "Mail").as_deref(), Some("3 new"));
    assert!(ui.names(AccessRole::Label).is_empty());
    ui.get(BUTTON, "Mail").click();
    assert_eq!(description(&mut ui, "Mail"), None);
}

#[test]
fn a_control_speaks_the_badges_inside_it_for_as_long_as_they_are_there() {
    let there = signal(true);
    let mut ui = Harness::new(|| {
        let icon = || Icon::new(icons::INBOX).badge(Badge::dot()).decorative();
        Row::new((Show::when(there, icon), Badge::count(2).label("2 drafts").inline()))
            .on_press(|| {})
            .label("Mail")
            .describe(|node| node.set_description("Work"))
    });
    let mut census = None;
    for _ in 0..2 {
        assert_eq!(description(&mut ui, "Mail").as_deref(), Some("Work, 2 drafts, New"));
        there.set(false);
        ui.settle();
        assert_eq!(description(&mut ui, "Mail").as_deref(), Some("Work, 2 drafts"));
        assert_eq!(*census.get_or_insert(ui.census()), ui.census());
        there.set(true);
    }
}

#[test]
fn contact_sheet_of_badges() {
    let view = || {
        let badges = [Badge::dot(), Badge::count(3), Badge::count(32), Badge::count(1000)];
        let icons = badges.clone().map(|badge| Icon::new(icons::BELL_OUTLINE).badge(badge));
        let buttons = badges.map(|badge| IconButton::tonal(icons::EMAIL_OUTLINE).badge(badge));
        let others = (
            Button::outlined("Updates").badge(Badge::count(12)),
            Text::new("Inbox").badge(Badge::dot()),
            Badge::text("Beta").background(Role::Tertiary).color(Role::OnTertiary).inline(),
        );
        Column::new([
            Row::new(icons).gap(36).padding_x(8),
            Row::new(buttons).gap(20),
            Row::new(others).gap(24),
        ])
        .gap(20)
        .padding(20)
    };
    contact_sheet("badge", (290, 184), view, |_| {});
}
