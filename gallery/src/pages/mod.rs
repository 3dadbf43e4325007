//! The list of pages.

mod bubbles;
mod button;
mod chip;
mod dialog;
mod gestures;
mod gradients;
mod icons;
mod image;
mod keyframes;
mod layout_motion;
mod menu;
mod overview;
mod paths;
mod presence;
mod presets;
mod progress;
mod ring_chart;
mod scroll;
mod select;
mod shared_elements;
mod slider;
mod snackbar;
mod springs;
mod states;
mod stats;
mod switch;
mod tasks;
mod text;
mod text_field;
mod theme;
mod tooltip;
mod typography;
mod variants;
mod virtual_list;

use sprezza::Element;

use crate::Look;

/// One page of the gallery.
#[derive(Clone, Copy)]
pub struct Page {
    /// Its name on the command line.
    pub name: &'static str,
    /// Its heading, and its name in the navigation.
    pub title: &'static str,
    pub(crate) group: &'static str,
    pub(crate) icon: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) view: fn(Look) -> Element,
}

/// Every page, in the order of the navigation. The first is the default.
pub const PAGES: &[Page] = &[
    overview::PAGE,
    theme::PAGE,
    typography::PAGE,
    variants::PAGE,
    icons::PAGE,
    button::PAGE,
    chip::PAGE,
    dialog::PAGE,
    menu::PAGE,
    progress::PAGE,
    select::PAGE,
    slider::PAGE,
    snackbar::PAGE,
    switch::PAGE,
    text_field::PAGE,
    tooltip::PAGE,
    text::PAGE,
    image::PAGE,
    scroll::PAGE,
    virtual_list::PAGE,
    tasks::PAGE,
    springs::PAGE,
    keyframes::PAGE,
    states::PAGE,
    presets::PAGE,
    presence::PAGE,
    layout_motion::PAGE,
    shared_elements::PAGE,
    gestures::PAGE,
    paths::PAGE,
    gradients::PAGE,
    bubbles::PAGE,
    ring_chart::PAGE,
    stats::PAGE,
];

/// The page with this name.
pub fn page(name: &str) -> Option<&'static Page> {
    PAGES.iter().find(|page| page.name.eq_ignore_ascii_case(name))
}
