//! Adaptive layouts.

use sprezza::accesskit::AriaCurrent;
use sprezza::prelude::*;

use super::Page;
use super::navigation::{Folder, Mail};
use crate::parts::{columns, filled, outlined, picker, section, setting};

pub(super) const PAGE: Page = Page {
    name: "adaptive",
    title: "Adaptive layouts",
    group: "Navigation",
    icon: icons::RESPONSIVE,
    summary: "One app for every size of window. Nothing is lost as it changes: not the state, nor the focus.",
    view: |_| {
        let cards = columns(420, [stack(), panes()]);
        Column::new((scaffold(), cards)).gap(Space::Md).into_element()
    },
};

const FRAME_HEIGHT: f64 = 560.0;
/// What the frame's outline adds to its width.
const BORDERS: f64 = 2.0;

/// The sender, the subject and the text.
const LETTERS: [(&str, &str, &str); 5] = [
    (
        "Ines",
        "Lisbon in May",
        "I found a flat near the river, with a lemon tree on the terrace. Shall I book it?",
    ),
    (
        "Kofi",
        "The rehearsal has moved",
        "We have the hall from seven on Thursday. Bring the second movement.",
    ),
    ("Mei", "Proofs for chapter four", "The figures came out well. Two captions still need you."),
    ("Oskar", "Sunday lunch", "Grandmother is making dumplings, and has asked twice whether you are coming."),
    ("Priya", "Seeds have arrived", "Tomatoes, basil and far too many sunflowers. Come and take your share."),
];

fn scaffold() -> impl View {
    let (stage, chosen) = (ViewRef::new(), signal(None));
    let room = memo(move || stage.bounds().width().floor() - BORDERS);
    let width = memo(move || chosen.get().unwrap_or(room.get().min(900.0)));
    // A frame that is wider than the page is scaled down to fit.
    let scale = move || (room.get() / width.get()).min(1.0);
    let frame = move || {
        outlined(own_window_class(mail))
            .absolute(true)
            .top(0)
            .start(move || (room.get() - width.get()).max(0.0) / 2.0)
            .width(move || width.get() + BORDERS)
            .height(move || FRAME_HEIGHT / scale())
            .scale(scale)
            .origin(sprezza::kurbo::Point::ZERO)
            .transition_for([props::START, props::WIDTH, props::HEIGHT], Transition::INSTANT)
            .transition_for(props::SCALE, Transition::INSTANT)
    };
    let slider =
        Slider::new(width).range(320.0..=1400.0).step(10.0).on_change(move |to| chosen.set(Some(to)));
    section(
        "Scaffold and list-detail",
        "The bar becomes a rail at 600 px and a drawer at 1200. The letter opens beside the list from 840.",
        (
            setting("Width", slider, move || format!("{} px", width.get())),
            Stack::new(Show::when(move || room.get() > 0.0, frame)).height(FRAME_HEIGHT).reference(stage),
        ),
    )
}

fn mail() -> impl View {
    let mail = Mail { folder: signal(Folder::Inbox), drafts: signal(2) };
    let (open, snackbars) = (signal(None), Snackbars::new());
    let is_single = || window_class() < WindowClass::Expanded;
    let rows = LETTERS.map(|letter| {
        let tint = move || if open.get() == Some(letter) { Role::SecondaryContainer } else { Role::Surface };
        let row = ListItem::new(letter.0).supporting_text(letter.1).avatar_text(&letter.0[..1]);
        row.on_press(move || open.set(Some(letter))).corner(Corner::Large).background(tint).describe(
            move |node| {
                if open.get() == Some(letter) {
                    node.set_aria_current(AriaCurrent::True);
                }
            },
        )
    });
    let content = ListDetail::new(open, Scroll::new(List::new(rows).padding_x(Space::Sm)), letter)
        .title(|(_, subject, _)| *subject)
        .empty(|| card(Text::new("Choose a letter to read").color(Role::OnSurfaceVariant)).center())
        .padding_start(move || if is_single() { 0 } else { 4 });
    Scaffold::new(content)
        .top_bar(AppBar::small(move || mail.title()))
        .navigation(mail.folder, mail.destinations())
        .on_change(move |_| open.set(None))
        .fab(icons::PENCIL_OUTLINE, "Compose", move || {
            mail.compose();
            snackbars.show(Snackbar::new("Draft saved").closable());
        })
        .snackbars(snackbars)
}

fn letter((sender, subject, text): (&'static str, &'static str, &'static str)) -> impl View {
    let page = Column::new((
        Text::new(subject).font(Font::HeadlineSmall).heading(3),
        Text::new(format!("From {sender}")).font(Font::LabelLarge).color(Role::Primary),
        Text::new(text).font(Font::BodyLarge),
        TextField::outlined(String::new()).label("Reply").margin_top(Space::Sm),
    ));
    card(Scroll::new(page.gap(12).padding(Space::Lg)))
}

fn card(content: impl View) -> Column {
    Column::new(content)
        .margin(12)
        .margin_top(0)
        .margin_start(responsive(12).at(WindowClass::Expanded, 0))
        .corner(Corner::Large)
        .background(Role::SurfaceContainer)
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Screen {
    Settings,
    Sound,
    Display,
    Colours,
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Across,
    Deeper,
    Fade,
}

fn stack() -> Column {
    let (screens, way) = (Navigator::new(Screen::Settings), signal(Way::Across));
    let stack = move |way| {
        let stack = NavigationStack::new(screens, move |screen| settings(screens, screen));
        stack.title(|screen| format!("{screen:?}")).motion(move |_, forward| match way {
            Way::Across => ScreenMotion::shared_axis_x(forward),
            Way::Deeper => ScreenMotion::shared_axis_z(forward),
            Way::Fade => ScreenMotion::fade_through(),
        })
    };
    let ways = [(Way::Across, "Across"), (Way::Deeper, "Deeper"), (Way::Fade, "Fade")];
    let choice = picker("Transition", ways, way);
    section(
        "Navigation stack",
        "Go back with Escape, Alt+Left or the mouse's back button. The focus returns to where it was.",
        (
            choice,
            outlined(Stack::new(Swap::keyed(move || way.get() as u8, move |_| stack(way.get())))).height(300),
        ),
    )
}

fn settings(screens: Navigator<Screen>, screen: Screen) -> impl View {
    let link = move |to: Screen, icon: &'static str| {
        let row = ListItem::new(format!("{to:?}")).icon(icon).trailing_icon(icons::CHEVRON_RIGHT);
        row.on_press(move || screens.push(to)).into_element()
    };
    let switch = |name: &'static str, on: bool| {
        ListItem::new(name).trailing(Switch::new(on).label(name)).into_element()
    };
    let rows = match screen {
        Screen::Settings => [
            link(Screen::Display, icons::MONITOR),
            link(Screen::Sound, icons::VOLUME_HIGH),
            switch("Sync", true),
        ]
        .into(),
        Screen::Display => vec![switch("Night light", false), link(Screen::Colours, icons::PALETTE_OUTLINE)],
        Screen::Sound => vec![switch("Alerts", true), switch("Key clicks", false)],
        Screen::Colours => vec![switch("Vivid", true)],
    };
    let back = (screen != Screen::Settings)
        .then(|| IconButton::standard(icons::ARROW_LEFT).label(Word::Back).on_press(move || screens.back()));
    let title = Text::new(format!("{screen:?}")).font(Font::TitleLarge).padding_x(8).heading(3);
    Column::new((Row::new((back, title)).min_height(64).padding_x(8), Scroll::new(Column::new(rows))))
}

fn panes() -> Column {
    let pane = |name: &'static str, icon: &'static str, role: Role| {
        Column::new(Icon::new(icon).size(32).label(name)).center().corner(Corner::Large).style(filled(role))
    };
    let work = Panes::vertical(
        pane("Editor", icons::CODE_BRACES, Role::PrimaryContainer),
        pane("Terminal", icons::CONSOLE_LINE, Role::TertiaryContainer),
    );
    let all = Panes::horizontal(
        pane("Files", icons::FILE_TREE, Role::SecondaryContainer),
        work.split(0.65).min_sizes(64, 64),
    );
    section(
        "Resizable panes",
        "Drag a handle, or focus it and use the arrows. Enter collapses the first pane.",
        all.split(0.3).min_sizes(0, 120).min_height(300),
    )
}
