//! The list of pages.

mod adaptive;
mod app_bar;
mod badge;
mod banner;
mod bubbles;
mod button;
mod button_group;
mod card;
mod carousel;
mod checkbox;
mod chip;
mod data_table;
mod date_picker;
mod dialog;
mod divider;
mod fab;
mod gestures;
mod gradients;
mod icon_button;
mod icons;
mod image;
mod keyframes;
mod layout_motion;
mod list;
mod loading;
mod menu;
mod navigation;
mod overview;
mod paths;
mod presence;
mod presets;
mod progress;
mod radio;
mod ring_chart;
mod scroll;
mod search;
mod segmented_button;
mod select;
mod shared_elements;
mod sheet;
mod slider;
mod snackbar;
mod split_button;
mod springs;
mod states;
mod stats;
mod switch;
mod tabs;
mod tasks;
mod text;
mod text_field;
mod theme;
mod time_picker;
mod toolbar;
mod tooltip;
mod typography;
mod variants;
mod virtual_list;

use sprezza::prelude::{Column, Element, Scroll, Styled, View, provide};

use crate::Look;
use crate::source::Sources;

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

impl Page {
    /// The page with no navigation around it.
    pub fn alone(&self, look: Look) -> impl View + use<> {
        look.dress(Scroll::new(Column::new(self.body(look)).padding(12)))
    }

    pub(crate) fn body(&self, look: Look) -> Element {
        let view = self.view;
        provide(SOURCES, move || view(look))
    }

    /// The text of its file.
    pub(crate) fn code(&self) -> &'static str {
        SOURCES.text(&self.name.replace('-', "_"))
    }
}

macro_rules! pages {
    ($($module:ident,)*) => {
        /// Every page, in the order of the navigation. The first is the default.
        pub const PAGES: &[Page] = &[$($module::PAGE),*];

        static SOURCES: Sources = Sources(&[
            $((stringify!($module), include_str!(concat!(stringify!($module), ".rs"))),)*
            ("look", include_str!("../look.rs")),
            ("parts", include_str!("../parts.rs")),
        ]);
    };
}

pages![
    overview,
    theme,
    typography,
    variants,
    icons,
    button,
    icon_button,
    fab,
    button_group,
    split_button,
    segmented_button,
    menu,
    checkbox,
    radio,
    switch,
    chip,
    slider,
    text_field,
    select,
    date_picker,
    time_picker,
    card,
    list,
    data_table,
    divider,
    carousel,
    dialog,
    sheet,
    badge,
    banner,
    progress,
    loading,
    snackbar,
    tooltip,
    app_bar,
    toolbar,
    tabs,
    navigation,
    search,
    adaptive,
    text,
    image,
    scroll,
    virtual_list,
    tasks,
    springs,
    keyframes,
    states,
    presets,
    presence,
    layout_motion,
    shared_elements,
    gestures,
    paths,
    gradients,
    bubbles,
    ring_chart,
    stats,
];

/// The page with this name.
pub fn page(name: &str) -> Option<&'static Page> {
    PAGES.iter().find(|page| page.name.eq_ignore_ascii_case(name))
}
