//! Styles chosen by an app's own enums.

use sprezza::prelude::*;
use sprezza::style::shared;

use super::Page;
use crate::parts::{filled, picker, section, shelf, stage};

pub(super) const PAGE: Page = Page {
    name: "variants",
    title: "Variants",
    group: "Styles",
    icon: icons::SHAPE_OUTLINE,
    summary: "Your own enums choose a look, and springs take the view there.",
    view: |_| Column::new((playground(), themed(), breakpoints())).gap(Space::Md).into_element(),
};

#[derive(Clone, Copy, PartialEq)]
enum Tone {
    Calm,
    Brand,
    Danger,
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Small,
    Large,
}

#[derive(PartialEq)]
struct Pill;

fn container() -> Variants {
    shared(|| {
        Variants::new(Style::new().corner(Corner::Small).size(Length::Fit))
            .when(Tone::Calm, filled(Role::SecondaryContainer))
            .when(Tone::Brand, filled(Role::Primary))
            .when(Tone::Danger, filled(Role::ErrorContainer))
            .when(
                Size::Small,
                Style::new().padding_x(12).padding_y(Space::Sm).gap(Space::Sm).font(Font::LabelLarge),
            )
            .when(
                Size::Large,
                Style::new().padding_x(Space::Lg).padding_y(Space::Md).gap(12).font(Font::TitleLarge),
            )
            .flag(Pill, Style::new().corner(Corner::Full))
            .when_all((Tone::Danger, Size::Large), filled(Role::Error).elevation(Level::Three))
    })
}

fn icon() -> Variants {
    shared(|| {
        Variants::new(Style::new().size(18))
            .when(Size::Large, Style::new().size(28))
            .when(Tone::Danger, Style::new().rotate(-20))
    })
}

fn badge(text: &str, choices: impl Fn() -> Choices + Copy + 'static) -> Row {
    Row::new((Icon::new(icons::BELL_OUTLINE).style(move || icon().pick(choices())), Text::new(text)))
        .style(move || container().pick(choices()))
}

fn playground() -> impl View {
    let (tone, size, is_pill) = (signal(Tone::Brand), signal(Size::Large), signal(false));
    let choices = move || Choices::from((tone.get(), size.get())).flag(Pill, is_pill.get());
    let controls = shelf((
        picker("Tone", [(Tone::Calm, "Calm"), (Tone::Brand, "Brand"), (Tone::Danger, "Danger")], tone),
        picker("Size", [(Size::Small, "Small"), (Size::Large, "Large")], size),
        Switch::new(is_pill).text("Pill"),
    ));
    section(
        "Groups, flags and compounds",
        "One set of choices styles the container and its icon. Danger and Large together are a compound.",
        (stage(badge("3 new messages", choices)).center(), controls.gap_x(Space::Xl)),
    )
}

fn themed() -> impl View {
    let sample = |name: &str, change: fn(Theme) -> Theme| {
        let chosen = || Choices::from((Tone::Calm, Size::Small));
        Column::new((badge(name, chosen), Button::filled(format!("Open {}", name.to_lowercase()))))
            .gap(12)
            .padding(Space::Md)
            .corner(Corner::Large)
            .background(Role::SurfaceContainer)
            .theme(move || change(ambient::theme()))
    };
    let samples = (
        sample("Teal", |theme| theme.seed(0x006A6A)),
        sample("Inverse", |theme| theme.clone().dark(!theme.is_dark())),
        sample("Restyled", |theme| {
            theme.restyle(Button::STYLE, Style::new().corner(Corner::None).background(Role::Tertiary))
        }),
    );
    section(
        "A theme for a subtree",
        "Each card derives its own from the one around it. The last restyles every button inside.",
        Grid::new(Columns::AtLeast(200.0), samples).gap(12),
    )
}

fn breakpoints() -> impl View {
    use WindowClass::{Expanded, Large, Medium};
    let color = responsive(Role::TertiaryContainer).at(Expanded, Role::PrimaryContainer);
    let cell = |_| Block::new().height(48).corner(Corner::Medium).background(color.clone()).animate_layout();
    let grid = Grid::new(
        responsive(2).at(Medium, 3).at(Expanded, 4).at(Large, 6),
        Vec::from_iter((0..12).map(cell)),
    );
    let class = Text::new(|| format!("The window's class is {:?}.", window_class()));
    section(
        "Responsive values",
        "Resize the window: the columns and the colour follow.",
        (grid.gap(Space::Sm), class),
    )
}
