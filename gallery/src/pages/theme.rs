//! The theme editor.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use sprezza::peniko::color::{AlphaColor, Hsl};
use sprezza::prelude::*;
use sprezza::theme::{Variant, contrast_ratio, to_hex};

use super::Page;
use crate::Look;
use crate::parts::{choice, columns, section, setting, shelf, words};

pub(super) const PAGE: Page = Page {
    name: "theme",
    title: "Theme",
    group: "Styles",
    icon: icons::PALETTE_OUTLINE,
    summary: "One seed gives 49 colour roles, in light and dark. The gallery wears what you make here.",
    view: |look| {
        let editors = columns(420, [seed(look), options(look)]);
        Column::new((editors, roles(look), export(look))).gap(Space::Md).into_element()
    },
};

fn seed(look: Look) -> Column {
    let seed = memo(move || look.base.with(|theme| theme.options().seed()));
    let from_hsl = |[hue, saturation, lightness]: [f32; 3]| {
        Color::from(AlphaColor::<Hsl>::new([hue, saturation, lightness, 1.0]).to_rgba8())
    };
    // Grey has no hue, so the sliders keep their own numbers for as long as those give the seed.
    let edited = signal([0.0; 3]);
    let hsl = memo(move || match edited.get() {
        edited if from_hsl(edited) == seed.get() => edited,
        _ => seed.get().convert::<Hsl>().discard_alpha().components,
    });
    let channel = |name, channel: usize, max: f64| {
        let change = move |value: f64| {
            let mut next = hsl.get();
            next[channel] = value as f32;
            edited.set(next);
            look.change(|theme| theme.seed(from_hsl(next)));
        };
        let value = move || f64::from(hsl.get()[channel]).round();
        setting(
            name,
            Slider::new(value).range(0.0..=max).step(1.0).ticks(false).on_change(change),
            move || value().to_string(),
        )
    };
    let sample = Row::new((
        Block::new().size(48).corner(Corner::Large).background(seed),
        Text::new(move || to_hex(seed.get())).font(Font::HeadlineSmall),
    ));
    let sliders = Column::new((
        channel("Hue", 0, 359.0),
        channel("Saturation", 1, 100.0),
        channel("Lightness", 2, 100.0),
    ));
    section("Seed", "", (sample.gap(Space::Md), sliders.gap(Space::Xs)))
}

fn options(look: Look) -> Column {
    let variants = Variant::ALL.iter().map(|variant| (*variant, words(variant.name())));
    let variant = move || look.base.with(|theme| theme.options().variant());
    let number = |name, range, step: f64, get: fn(&Theme) -> f64, set: fn(Theme, f64) -> Theme| {
        let value = move || look.base.with(get);
        let slider = Slider::new(value)
            .range(range)
            .step(step)
            .on_change(move |to| look.change(|theme| set(theme, to)));
        setting(name, slider, move || format!("{:.2}", value()))
    };
    let sliders = Column::new((
        number("Contrast", -1.0..=1.0, 0.25, |theme| theme.options().contrast(), Theme::contrast),
        number("Roundness", 0.0..=2.0, 0.25, |theme| theme.options().roundness(), Theme::roundness),
    ));
    let chips =
        choice("Variant", variants, variant, move |variant| look.change(|theme| theme.variant(variant)));
    section("Variant, contrast and roundness", "", (chips, sliders.gap(Space::Xs)))
}

fn roles(look: Look) -> impl View {
    let theme = memo(move || look.theme());
    let tile = |role: Role| {
        // The role that it is read against: what goes on it, what it goes on, or the surface.
        let under = Role::ALL.iter().copied().find(|other| other.on() == Some(role));
        let partner = role.on().or(under).unwrap_or(Role::Surface);
        let ratio = move |other: Color| theme.with(|theme| contrast_ratio(theme.get(role), other));
        let paired = move || ratio(theme.with(|theme| theme.get(partner)));
        let ink = move || match paired() {
            4.5.. => theme.with(|theme| theme.get(partner)),
            _ if ratio(Color::WHITE) > ratio(Color::BLACK) => Color::WHITE,
            _ => Color::BLACK,
        };
        let hex = move || theme.with(|theme| to_hex(theme.get(role)));
        let figures = Text::new(move || format!("{}   {:.1}:1", hex(), paired())).font(Font::BodySmall);
        let against =
            Text::new(format!("against {}", words(partner.name()).to_lowercase())).font(Font::BodySmall);
        Column::new((Text::new(words(role.name())).font(Font::LabelLarge).grow(1), figures, against))
            .padding(12)
            .min_height(88)
            .corner(Corner::Medium)
            .border(1, Role::OnSurface.with_alpha(0.08))
            .background(role)
            .color(ink)
    };
    let mut all = Role::ALL.to_vec();
    all.sort_by_key(|role| {
        ["primary", "secondary", "tertiary", "error", "surface", ""]
            .iter()
            .position(|it| role.name().contains(it))
    });
    let columns = responsive(Columns::AtLeast(150.0)).at(WindowClass::Medium, Columns::AtLeast(204.0));
    let grid = Grid::new(columns, Vec::from_iter(all.into_iter().map(tile))).gap(Space::Sm);
    section("Roles", "Each with its WCAG contrast ratio. Text needs 4.5 to 1, and shapes 3 to 1.", grid)
}

fn export(look: Look) -> impl View {
    let outcome = signal(String::new());
    let button = |label, ending: &'static str, write: fn(&Theme) -> String| {
        Button::tonal(label).icon(icons::DOWNLOAD).on_press(move || {
            outcome.set(match save(ending, &look.base.with(write)) {
                Ok(path) => format!("Saved as {}", path.display()),
                Err(cause) => format!("The theme was not saved: {cause}"),
            });
        })
    };
    let source = Text::new(move || look.base.with(Theme::to_toml).trim_end().to_owned())
        .padding(Space::Md)
        .corner(Corner::Medium)
        .background(Role::SurfaceContainer);
    let status = Text::new(outcome).live();
    section(
        "Export",
        "Saves in the working folder. Open either file again with --theme.",
        (
            source,
            shelf((
                button("Save TOML", "toml", Theme::to_toml),
                button("Save JSON", "json", Theme::to_json),
                status,
            )),
        ),
    )
}

/// Never overwrites: a name that is taken gets a number.
fn save(ending: &str, text: &str) -> std::io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let suffix = if number == 1 { String::new() } else { format!("-{number}") };
        let path = std::path::absolute(format!("theme{suffix}.{ending}"))?;
        match File::create_new(&path) {
            Err(taken) if taken.kind() == ErrorKind::AlreadyExists => number += 1,
            file => return file?.write_all(text.as_bytes()).map(|()| path),
        }
    }
}
