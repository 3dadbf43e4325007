//! The first page.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, filled, section, shelf};
use crate::visit::Visit;

pub(super) const PAGE: Page = Page {
    name: "overview",
    title: "Overview",
    group: "",
    icon: icons::HOME_OUTLINE,
    summary: "A native GUI toolkit for Rust, with motion and Material Design 3 built in.",
    view: |_| {
        let visit = provided().unwrap_or_else(|| Visit::new(PAGE.name));
        let cards = columns(280, [level(), steps(), controls()]);
        Column::new((own_window_class(move || hero(visit)), cards, tour(visit))).gap(Space::Md).into_element()
    },
};

const FIRST_LEVEL: f64 = 40.0;
/// The hero's width from which its shapes are beside its words.
const BESIDE: i32 = 700;

fn hero(visit: Visit) -> impl View {
    let headline = responsive(Style::new().font(Font::HeadlineLargeEmphasized))
        .at(440, Style::new().font(Font::DisplayMediumEmphasized));
    let buttons = shelf((
        Button::filled("See the components")
            .trailing_icon(icons::ARROW_RIGHT)
            .on_press(move || visit.go_to("button")),
        Button::elevated("Restyle it all")
            .icon(icons::TUNE_VARIANT)
            .on_press(move || visit.is_styling.set(true)),
    ));
    let words = Column::new((
        Text::new(PAGE.title).font(Font::LabelLarge).heading(1),
        Text::new("One colour in,\na whole app out").style(headline),
        Text::new(PAGE.summary).font(Font::BodyLarge).max_width(400),
        buttons.margin_top(Space::Sm),
    ));
    Row::new((words.gap(Space::Sm).grow(1), mosaic()))
        .flow(responsive(Flow::Column).at(BESIDE, Flow::Row))
        .align(responsive(Align::Stretch).at(BESIDE, Align::Center))
        .gap(Space::Lg)
        .padding(responsive(Space::Lg).at(440, Space::Xl))
        .corner(Corner::ExtraLarge)
        .style(filled(Role::PrimaryContainer))
}

/// Shapes in the theme's colours, each of which becomes another under the mouse.
fn mosaic() -> impl View {
    use MaterialShape::*;
    let tiles = [
        (Cookie9, Circle, Role::Primary, icons::PALETTE),
        (Arch, Flower, Role::TertiaryFixedDim, icons::SINE_WAVE),
        (Clover4, Gem, Role::SurfaceContainerLowest, icons::GESTURE_SWIPE),
        (Pill, Cookie6, Role::PrimaryFixedDim, icons::HUMAN),
        (Sunny, Square, Role::Tertiary, icons::LIGHTNING_BOLT),
        (Fan, Clover8, Role::OnPrimaryContainer, icons::CODE_BRACES),
    ];
    let tile = |(rest, hovered, role, icon): (MaterialShape, MaterialShape, Role, &'static str)| {
        let mouse = Interaction::new();
        let shape = memo(move || if mouse.hovered() > 0.3 { hovered } else { rest });
        let ink = role.on().unwrap_or(Role::PrimaryContainer);
        let figure = Figure::path(shape).fill(role).transition_for(Figure::PATH, Motion::SlowSpatial);
        Stack::new((
            figure.size(responsive(44).at(540, 68).at(900, 112)),
            Icon::new(icon).size(responsive(20).at(540, 28).at(900, 40)).color(ink),
        ))
        .center()
        .hovered(Style::new().scale(1.08).rotate(8).transition(Motion::FastSpatial))
        .track(mouse)
    };
    Grid::new(responsive(6).at(BESIDE, 3), tiles.map(tile))
        .gap(responsive(4).at(540, 12))
        .width(responsive(Length::Auto).at(BESIDE, Length::Px(228.0)).at(900, Length::Px(360.0)))
        .decorative()
}

fn level() -> Column {
    let level = signal(FIRST_LEVEL);
    let readout =
        Text::new(move || format!("{:.0}", level.get())).font(Font::DisplayMedium).color(Role::Primary);
    let reset = Button::tonal("Reset").icon(icons::RESTORE).on_press(move || level.set(FIRST_LEVEL));
    section(
        "Signals",
        "The slider writes one value, and the number and the meter read it.",
        (
            shelf((readout.decorative(), reset)).justify(Justify::SpaceBetween),
            Slider::new(level)
                .range(0.0..=100.0)
                .step(1.0)
                .ticks(false)
                .size(ControlSize::Small)
                .label("Level"),
            LinearProgress::new(move || level.get() / 100.0).thickness(8).label("Level meter"),
        ),
    )
}

fn steps() -> Column {
    const STEPS: [[f64; 7]; 3] = [
        [0.2, 0.7, 0.3, 0.5, 0.2, 1.0, 0.4],
        [0.45, 0.3, 0.7, 0.5, 1.0, 0.8, 0.6],
        [0.3, 0.55, 0.8, 1.0, 0.7, 0.45, 0.25],
    ];
    let period = signal(1);
    let bar = |place: usize| {
        let share = move || STEPS[period.get()][place];
        Block::new()
            .grow(1)
            .corner(Corner::Medium)
            .height(move || 88.0 * share())
            .background(move || if share() == 1.0 { Role::Primary } else { Role::InversePrimary })
            .transition_for(props::HEIGHT, Motion::SlowSpatial)
    };
    let periods =
        [(0_usize, "Day"), (1, "Week"), (2, "Year")].map(|(place, name)| (place, Button::tonal(name)));
    section(
        "Motion",
        "Change any property, and it springs there. Interrupt it as you like.",
        (
            Row::new([0, 1, 2, 3, 4, 5, 6].map(bar)).gap(6).height(88).align(Align::End),
            ButtonGroup::single(period, periods).connected().label("Period").width(Length::FILL),
        ),
    )
}

fn controls() -> Column {
    let liked = signal(false);
    let heart = move || if liked.get() { icons::HEART } else { icons::HEART_OUTLINE };
    section(
        "Components",
        "All work by mouse, touch, keyboard and screen reader.",
        (
            shelf((Chip::filter("Springs", true), Chip::filter("Tokens", false))),
            shelf((Button::filled("Like").icon(heart).selected(liked), Button::filled("Hold me"))),
            Switch::new(true).text("Notifications").icon(icons::CHECK).width(Length::FILL),
        ),
    )
}

fn tour(visit: Visit) -> impl View {
    let stops = [
        (
            "theme",
            icons::PALETTE_OUTLINE,
            "Make a theme",
            "49 colour roles from one seed, to tune and export.",
        ),
        (
            "shared-elements",
            icons::ANIMATION_PLAY_OUTLINE,
            "Move between screens",
            "Views with one id become one another.",
        ),
        ("gestures", icons::GESTURE_SWIPE, "Drag and fling", "What you let go of keeps its speed."),
        ("virtual-list", icons::FORMAT_LIST_NUMBERED, "Scroll a million rows", "Only those in sight exist."),
        ("adaptive", icons::RESPONSIVE, "Fit any window", "A bar, a rail or a drawer, as the room allows."),
        ("paths", icons::VECTOR_CURVE, "Morph a shape", "Any path into any other, on a spring."),
    ];
    let roles = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer];
    let cards = stops.into_iter().zip(roles.into_iter().cycle()).map(|((page, icon, title, text), role)| {
        let icon = Icon::new(icon).size(48).padding(12).corner(Corner::Large).style(filled(role));
        let words = (Text::new(title).font(Font::TitleMedium), Text::new(text).color(Role::OnSurfaceVariant));
        Card::filled(
            Row::new((icon, Column::new(words).width(0).grow(1).decorative())).gap(Space::Md).grow(1),
        )
        .on_press(move || visit.go_to(page))
        .padding(Space::Md)
        .corner(Corner::ExtraLarge)
        .background(Role::SurfaceContainerLowest)
        .role(AccessRole::Link)
        .label(title)
        .hint(text)
    });
    let heading = Column::new((
        Text::new("Take the tour").font(Font::TitleLargeEmphasized).heading(2),
        Text::new("The button in the corner of each demo opens the code that built it, ready to copy.")
            .color(Role::OnSurfaceVariant),
    ));
    Column::new((
        heading.gap(Space::Xxs).padding(Space::Sm).padding_bottom(0),
        Grid::new(Columns::AtLeast(296.0), Vec::from_iter(cards)).gap(Space::Md),
    ))
    .gap(Space::Md)
}
