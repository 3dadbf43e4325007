//! What pages are made of.

use sprezza::prelude::*;

use crate::source::WithSource;

/// A titled card that holds one demonstration.
#[track_caller]
pub(crate) fn section(title: &str, note: &str, content: impl Children) -> Column {
    let heading = Column::new((
        Text::new(title).font(Font::TitleMediumEmphasized).heading(2).padding_end(40),
        (!note.is_empty()).then(|| Text::new(note).color(Role::OnSurfaceVariant)),
    ));
    Column::new((heading.gap(Space::Xxs), content))
        .with_source(title) // Not in listings.
        .gap(Space::Md)
        .padding(responsive(Space::Md).at(WindowClass::Medium, Space::Lg))
        .corner(Corner::ExtraLarge)
        .background(Role::SurfaceContainerLowest)
}

/// Cards side by side, as many to a line as can have this width.
pub(crate) fn columns<V: View>(least: u16, cards: impl IntoIterator<Item = V>) -> Row {
    let cards = cards.into_iter().map(|card| card.width(f64::from(least)).max_width(Length::FILL).grow(1));
    Row::new(Vec::from_iter(cards)).wrap(true).gap(Space::Md).align(Align::Stretch)
}

/// Examples side by side, on as many lines as they need.
pub(crate) fn shelf(examples: impl Children) -> Row {
    Row::new(examples).wrap(true).gap(12)
}

/// An example with a word under it.
pub(crate) fn captioned(caption: &str, example: impl View) -> Column {
    Column::new((example, Text::new(caption).font(Font::LabelMedium).color(Role::OnSurfaceVariant)))
        .gap(Space::Sm)
}

/// A row of chips, of which one is chosen. To the keyboard and to screen readers they are radio buttons.
pub(crate) fn choice<T: Copy + PartialEq + 'static>(
    label: &str,
    options: impl IntoIterator<Item = (T, impl Into<String>)>,
    chosen: impl Fn() -> T + Copy + 'static,
    choose: impl Fn(T) + Copy + 'static,
) -> Row {
    let chip = |(option, name): (T, _)| {
        Chip::filter(Into::<String>::into(name), move || chosen() == option)
            .on_change(move |_| choose(option))
            .role(AccessRole::RadioButton)
            .tab_stop(move || chosen() == option)
    };
    shelf(Vec::from_iter(options.into_iter().map(chip)))
        .gap(Space::Sm)
        .label(label)
        .role(AccessRole::RadioGroup)
        .attach(Roving::both().press_on_arrival())
}

/// The same, for a signal.
pub(crate) fn picker<T: Copy + PartialEq + 'static>(
    label: &str,
    options: impl IntoIterator<Item = (T, impl Into<String>)>,
    chosen: Signal<T>,
) -> Row {
    choice(label, options, move || chosen.get(), move |option| chosen.set(option))
}

/// A slider with its name before it and its value after.
pub(crate) fn setting(name: &str, slider: Slider, shown: impl Fn() -> String + 'static) -> Row {
    let value =
        Text::new(shown).font(Font::LabelLarge).color(Role::OnSurfaceVariant).text_align(TextAlign::End);
    let name_text = Text::new(name).font(Font::LabelLarge).min_width(84).shrink(0).decorative();
    Row::new((name_text, slider.label(name), value.min_width(56).decorative())).gap(Space::Sm)
}

/// `tonal-spot` or `TONAL_SPOT` as "Tonal spot".
pub(crate) fn words(name: &str) -> String {
    let mut words = name.replace(['-', '_'], " ").to_lowercase();
    words.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    words
}

/// A tinted area for things to move in.
pub(crate) fn stage(content: impl Children) -> Stack {
    Stack::new(content)
        .min_height(160)
        .padding(Space::Md)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer)
        .clip(true)
}

/// A role as the background, with the colour that goes on it.
pub(crate) fn filled(role: Role) -> Style {
    Style::new().background(role).color(role.on().unwrap_or(Role::OnSurface))
}

/// A coloured square with an icon, as something to move.
pub(crate) fn token(icon: &'static str, role: Role) -> Icon {
    Icon::new(icon).size(64).padding(Space::Md).corner(Corner::LargeIncreased).style(filled(role))
}

/// A piece of an app's window, for controls to float over.
pub(crate) fn screen(layers: impl Children) -> Stack {
    Stack::new(layers)
        .height(300)
        .corner(Corner::Large)
        .background(Role::Surface)
        .border(1, Role::OutlineVariant)
        .clip(true)
}

/// Some mail to scroll through, with room at its end for what floats over it.
pub(crate) fn messages(name: &str, scroll: ScrollHandle) -> Scroll {
    let mail = [
        ("Ines", "Photos from the coast", Role::PrimaryContainer),
        ("Tomas", "Lunch on Thursday?", Role::TertiaryContainer),
        ("Amara", "The new floor plans", Role::SecondaryContainer),
        ("Kenji", "Tickets are booked", Role::PrimaryContainer),
        ("Noor", "Notes from rehearsal", Role::TertiaryContainer),
        ("Pavel", "Your bicycle is ready", Role::SecondaryContainer),
        ("Greta", "A recipe for plums", Role::PrimaryContainer),
        ("Luis", "See you at the station", Role::TertiaryContainer),
    ];
    let rows = mail.map(|(from, subject, role)| {
        let avatar = Icon::new(icons::ACCOUNT).size(40).padding(8).corner(Corner::Full).style(filled(role));
        let lines =
            (Text::new(from).font(Font::TitleMedium), Text::new(subject).color(Role::OnSurfaceVariant));
        Row::new((avatar, Column::new(lines))).gap(Space::Md)
    });
    Scroll::new(Column::new(rows).gap(20).padding(Space::Md).padding_bottom(96)).handle(scroll).label(name)
}

/// Looks like a window of its own.
pub(crate) fn outlined(content: impl View) -> Stack {
    Stack::new(Stack::new(content).clip(true).corner(19))
        .padding(1)
        .corner(20)
        .background(Role::Surface)
        .border(1, Role::OutlineVariant)
}
