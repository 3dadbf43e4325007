//! Images.

use std::path::PathBuf;

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, picker, section, setting, shelf};

pub(super) const PAGE: Page = Page {
    name: "image",
    title: "Images",
    group: "Content",
    icon: icons::IMAGE_OUTLINE,
    summary: "Four formats, decoded on other threads at the size that they are shown at.",
    view: |_| Column::new((formats(), fits(), shapes(), failures(), own())).gap(Space::Md).into_element(),
};

pub(super) const DUSK: &[u8] = include_bytes!("../../assets/dusk.jpg");
pub(super) const DUNES: &[u8] = include_bytes!("../../assets/dunes.webp");
const FLOWER: &[u8] = include_bytes!("../../assets/flower.png");
const BALLOON: &[u8] = include_bytes!("../../assets/balloon.svg");

fn framed(image: Image) -> Image {
    image.corner(Corner::Large).background(Role::SurfaceContainer)
}

fn formats() -> impl View {
    let pictures = [
        ("JPEG", DUSK, "Mountains at dusk"),
        ("WebP", DUNES, "Dunes under the sun"),
        ("PNG, with transparency", FLOWER, "A pink flower"),
        ("SVG", BALLOON, "A balloon over hills"),
    ];
    let tiles = pictures.map(|(format, bytes, text)| {
        captioned(format, framed(Image::new(bytes)).width(Length::FILL).height(132).label(text))
    });
    section("Formats", "", Grid::new(Columns::AtLeast(150.0), tiles).gap(Space::Md))
}

fn fits() -> impl View {
    let (fit, width) = (signal(ImageFit::Cover), signal(0.7));
    let fits = [
        (ImageFit::Cover, "Cover"),
        (ImageFit::Contain, "Contain"),
        (ImageFit::Fill, "Fill"),
        (ImageFit::ScaleDown, "Scale down"),
        (ImageFit::None, "None"),
    ];
    let image = framed(Image::new(BALLOON).fit(fit)).width(move || Length::Share(width.get())).height(220);
    section(
        "Fit",
        "A drawing is drawn again once its size settles, so it stays sharp.",
        (
            picker("Fit", fits, fit),
            setting("Width", Slider::new(width).range(0.15..=1.0), move || {
                format!("{:.0}%", width.get() * 100.0)
            }),
            image.align_self(Align::Center).label("A balloon, fitted to its box"),
        ),
    )
}

fn shapes() -> impl View {
    let square = |bytes: &'static [u8]| Image::new(bytes).size(112);
    let examples = [
        ("Round", square(DUSK).corner(Corner::Full)),
        ("Arched", square(DUNES).corner_top(Corner::Full).corner_bottom(Corner::Small)),
        ("Tinted", square(FLOWER).tint(Role::Primary)),
        ("Hover", square(BALLOON).corner(Corner::Medium).hovered(Style::new().corner(56))),
    ];
    let examples = examples.map(|(name, image)| captioned(name, image).align(Align::Center));
    section("Corners and tint", "", shelf(examples).gap(Space::Lg))
}

/// An image, with the reason beside it if it cannot be shown.
fn explained(image: Image, problem: Signal<String>) -> Row {
    let image = framed(image.on_error(move |error| problem.set(error.to_string()))).shrink(0);
    Row::new((image, Text::new(problem).color(Role::OnSurfaceVariant))).gap(Space::Md)
}

fn failures() -> impl View {
    let is_broken = signal(false);
    let source = move || if is_broken.get() { &FLOWER[..900] } else { FLOWER };
    let problem = signal(String::new());
    section(
        "When it cannot be shown",
        "A placeholder takes its place, and the app hears why.",
        (
            explained(Image::new(source).width(132).height(88).label("A flower that can be broken"), problem),
            Switch::new(is_broken).text("Cut the file short").on_change(move |_| problem.set(String::new())),
        ),
    )
}

fn own() -> impl View {
    let (file, problem) = (signal(None::<PathBuf>), signal(String::new()));
    let source = move || file.get().map_or(ImageSource::from(DUNES), ImageSource::from);
    let image = Image::new(source).fit(ImageFit::Contain).width(180).height(120).label("The dropped file");
    let show = move |path| {
        problem.set(String::new());
        file.set(Some(path));
    };
    section("Your own", "Drop a file here.", explained(image, problem))
        .on_file_drop(show)
        .dragged(Style::new().background(Role::PrimaryContainer))
}
