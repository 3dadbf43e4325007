//! Loading.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, filled, section, setting, shelf};

pub(super) const PAGE: Page = Page {
    name: "loading",
    title: "Loading",
    group: "Feedback",
    icon: icons::TIMER_SAND,
    summary: "For short waits: a shape that keeps changing, placeholders, and pull to refresh.",
    view: |_| Column::new((indicators(), skeletons(), refresh())).gap(Space::Md).into_element(),
};

const POSTS: [(&str, &str); 6] = [
    ("Imani", "The ferry is running again from the east pier."),
    ("Tomás", "Has anyone seen a grey cat near the bakery?"),
    ("Mei", "Choir is at seven tonight, in the small hall."),
    ("Anders", "Free plums at number twelve. Bring a bag."),
    ("Noor", "The library now opens on Sundays."),
    ("Kofi", "Five-a-side needs one more player."),
];

fn indicators() -> impl View {
    let done = signal(0.6);
    let share = move || Some(done.get());
    let examples = [
        ("Plain", LoadingIndicator::new()),
        ("Contained", LoadingIndicator::contained()),
        ("Large", LoadingIndicator::new().size(96).color(Role::Tertiary)),
        ("With a value", LoadingIndicator::new().value(share)),
        ("Contained, with a value", LoadingIndicator::contained().value(share)),
    ];
    let examples =
        examples.map(|(name, indicator)| captioned(name, indicator.label(name)).align(Align::Center));
    let slider = setting("Value", Slider::new(done), move || format!("{:.0}%", 100.0 * done.get()));
    section("Loading indicator", "", (shelf(examples).gap(Space::Lg).align(Align::End), slider))
}

fn post(number: usize) -> Row {
    let (name, text) = POSTS[number % POSTS.len()];
    let role = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer][number % 3];
    let avatar =
        Icon::new(icons::ACCOUNT_OUTLINE).size(40).padding(8).corner(Corner::Full).style(filled(role));
    let words =
        Column::new((Text::new(name).font(Font::TitleMedium), Text::new(text).color(Role::OnSurfaceVariant)));
    Row::new((avatar, words.grow(1))).gap(Space::Md)
}

fn skeletons() -> impl View {
    let is_loading = signal(true);
    let placeholder = || {
        let words = Column::new((Skeleton::text(1).font(Font::TitleMedium).width(96), Skeleton::text(1)));
        Row::new((Skeleton::circle(), words.grow(1))).gap(Space::Md)
    };
    let waiting = move || Column::new([(); 3].map(|()| placeholder())).gap(Space::Md).label(Word::Loading);
    let loaded = || Column::new([0, 1, 2].map(post)).gap(Space::Md).enter(Enter::FADE);
    let feed = Column::new(Show::when(is_loading, waiting).otherwise(loaded)).max_width(420);
    section(
        "Skeletons",
        "They hold the places of what is coming.",
        (Switch::new(is_loading).text("Still loading"), feed),
    )
}

fn refresh() -> impl View {
    let (count, refreshing) = (signal(POSTS.len()), signal(false));
    effect(move || {
        if refreshing.get() {
            task::after(ms(2000), move || {
                count.update(|count| *count += 1);
                refreshing.set(false);
            });
        }
    });
    let newest = move || Vec::from_iter((0..count.get()).rev().take(12));
    let posts =
        For::keyed(newest, |number| *number, |number| post(number).enter(Enter::FADE).animate_layout());
    let feed = Scroll::new(Column::new(posts).gap(Space::Md).padding(Space::Md)).label("Neighbourhood");
    let feed = PullToRefresh::new(feed, refreshing)
        .height(260)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer);
    let button = Button::tonal("Check for posts").icon(icons::REFRESH).on_press(move || refreshing.set(true));
    section("Pull to refresh", "Pull the list down with a finger or a trackpad, or press F5.", (feed, button))
}
