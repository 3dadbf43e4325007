//! A design system that owes nothing to Material: its own tokens and variants, on the toolkit's
//! plain views.

use sprezza::prelude::*;
use sprezza::style::shared;
use sprezza::theme::{Custom, SpringToken, TextStyle, Themes};

const PAPER: Custom<Color> = Custom::new("paper");
const INK: Custom<Color> = Custom::new("ink");
const MARKER: Custom<Color> = Custom::new("marker");
const GUTTER: Custom<f64> = Custom::new("gutter");
const SHOUT: Custom<TextStyle> = Custom::new("shout");
const THUMP: Custom<SpringToken> = Custom::new("thump");

fn edition(paper: u32, ink: u32, marker: u32) -> Theme {
    Theme::plain()
        .with(PAPER, rgb(paper))
        .with(INK, rgb(ink))
        .with(MARKER, rgb(marker))
        .with(GUTTER, 20.0)
        .with(SHOUT, TextStyle::new("Roboto", 56.0).weight(700).tracking(-2.0))
        .with(THUMP, SpringToken::new(900.0, 0.4))
        .restyle(StyleName::TEXT, Style::new().color(INK).font_size(18))
        .restyle(StyleName::FOCUS_RING, Style::new().outline_color(MARKER))
}

#[derive(PartialEq)]
enum Voice {
    Loud,
    Quiet,
}

fn stamp(text: &str, voice: Voice) -> impl ViewExt {
    let looks = shared(|| {
        let base =
            Style::new().padding_x(GUTTER).padding_y(12).border(3, INK).font_weight(700).transition(THUMP);
        Variants::new(base.hovered(Style::new().rotate(-3)).pressed(Style::new().scale(0.9)))
            .when(Voice::Loud, Style::new().background(MARKER).color(Color::BLACK))
            .when(Voice::Quiet, Style::new().hovered(Style::new().background(INK).color(PAPER)))
    });
    Text::new(text).style(looks.pick((voice,)))
}

fn main() -> sprezza::Result<()> {
    let themes = Themes::new([
        ("day", edition(0xFFF8E7, 0x141414, 0xFFD400)),
        ("night", edition(0x141414, 0xFFF8E7, 0xFF7AB6).dark(true)),
    ])?;
    App::new("The Daily Stamp").theme(themes).run(move || {
        let stamps = Row::new((
            stamp("DAY EDITION", Voice::Quiet).on_press(move || themes.select("day")),
            stamp("NIGHT EDITION", Voice::Loud).on_press(move || themes.select("night")),
        ));
        Column::new((Text::new("THE DAILY STAMP").font(SHOUT).heading(1), stamps.gap(GUTTER)))
            .gap(GUTTER)
            .center()
            .background(PAPER)
    })
}
