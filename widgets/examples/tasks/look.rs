//! The theme, and the layout that the pages share.

use sprezza::ambient::preferences;
use sprezza::prelude::*;

use crate::document::{Appearance, Seed, Settings};

pub(crate) fn color(seed: Seed) -> Color {
    rgb(match seed {
        Seed::Teal => 0x00807F,
        Seed::Blue => 0x1B66D6,
        Seed::Violet => 0x7B4FD0,
        Seed::Rose => 0xC2356B,
        Seed::Amber => 0xB26200,
        Seed::Green => 0x3B7F2A,
    })
}

/// It reads the desktop's preferences, so a closure that calls it follows those too.
pub(crate) fn theme(settings: Settings) -> Theme {
    let is_dark = match settings.appearance {
        Appearance::System => preferences().dark,
        Appearance::Light => false,
        Appearance::Dark => true,
    };
    Theme::from_seed(color(settings.seed)).dark(is_dark).contrast(preferences().contrast)
}

/// Keeps a page's content in the middle of a wide window, at a width that is easy to read.
pub(crate) fn centred() -> Style {
    Style::new().width(Length::FILL).max_width(760).align_self(Align::Center).padding_x(Space::Md)
}

/// The same for content that scrolls, with room for its end to clear the floating button.
pub(crate) fn scrolling(content: impl View) -> Scroll {
    Scroll::new(content.style(centred()).padding_bottom(88))
}
