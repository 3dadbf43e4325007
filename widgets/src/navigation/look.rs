//! The tokens of a navigation item, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::style::{
    Align, Flow, Justify, Length, Prop, Style, TextAlign, Value, Variants, props, shared,
};
use sprezza_toolkit::theme::{Color, Font, Role};

use crate::badge::badge_rise;
use crate::common::{ICON, Selected, around_icon, dense, disabled_container, icon_growth, tinted};

pub(super) const INDICATOR: Prop<Color> = Prop::effect("indicator-color", Color::TRANSPARENT);
pub(super) const INDICATOR_OPACITY: Prop<f64> = Prop::effect("indicator-opacity", 0.0);
/// The indicator's share of its full width.
pub(super) const INDICATOR_SPREAD: Prop<f64> = Prop::spatial("indicator-spread", 0.3);

/// From an expanded rail's start to its indicators.
pub(super) const RAIL_INSET: f64 = 20.0;
pub(super) const RAIL_WIDTHS: [f64; 2] = [220.0, 360.0];
const STACKED_INDICATOR_WIDTH: f64 = 56.0;

/// What an item is in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Home {
    Bar,
    Rail,
    NarrowRail,
    Drawer,
}

impl Home {
    pub(super) fn is_rail(self) -> bool {
        matches!(self, Self::Rail | Self::NarrowRail)
    }

    /// The width of a collapsed rail, which grows with large text so that its labels stay whole.
    pub(super) fn collapsed_width(self) -> Value<f64> {
        let usual: f64 = if self == Self::NarrowRail { 80.0 } else { 96.0 };
        Value::themed(move |theme| usual.max(80.0 * theme.options().text_scale()))
    }

    /// The margin that centres something this wide, with an icon in it, in a collapsed rail.
    pub(super) fn centring(self, width: f64) -> Value<f64> {
        self.collapsed_width().map(move |rail, theme| (rail - width - icon_growth(theme, ICON)) / 2.0)
    }
}

/// Whether the label is beside the icon, in the indicator, and not under it.
#[derive(PartialEq)]
pub(super) struct Inline(pub bool);

fn for_rails(variants: Variants, add: fn(Variants, Home) -> Variants) -> Variants {
    [Home::Rail, Home::NarrowRail].into_iter().fold(variants, add)
}

/// The whole target. Its colour is that of the ink.
pub(super) fn container() -> Variants {
    shared(|| {
        let base = Style::new()
            .justify(Justify::Center)
            .color(Role::OnSecondaryContainer)
            .outline_offset(-3)
            .set(INDICATOR, Role::SecondaryContainer)
            .when_disabled(Style::new().set(INDICATOR, disabled_container()));
        // A badge grows upwards with large text, and must stay inside the bar.
        let headroom: Value<f64> = Value::themed(|theme| (4.0 + badge_rise(theme)).max(6.0));
        let variants = Variants::new(base)
            .when(Selected(true), Style::new().set([INDICATOR_OPACITY, INDICATOR_SPREAD], 1))
            .when(Home::Bar, Style::new().align(Align::Center).min_height(64).padding_y(6).grow(1))
            .when_all((Home::Bar, Inline(false)), Style::new().justify(Justify::Start).padding_top(headroom));
        for_rails(variants, |variants, rail| {
            let item = |height: f64, padding: f64, below: f64| {
                Style::new().align(Align::Start).min_height(height).padding_y(padding).margin_bottom(below)
            };
            variants
                .when_all((rail, Inline(false)), item(64.0, 6.0, 4.0))
                .when_all((rail, Inline(true)), item(0.0, 0.0, 0.0))
        })
    })
}

/// The box of the indicator, with the icon and perhaps the label.
pub(super) fn pill() -> Variants {
    shared(|| {
        let base = Style::new()
            .flow(Flow::Row)
            .padding_x(16)
            .min_height(around_icon(32.0, ICON))
            .style(tinted(Role::OnSurfaceVariant));
        // Five of them must fit across a phone, however large their icons are.
        let narrower: Value<f64> = Value::themed(|theme| 16.0 - icon_growth(theme, ICON) / 4.0);
        let in_bar = Style::new().padding_x(narrower).transition_for(props::MIN_HEIGHT, Transition::INSTANT);
        let variants = Variants::new(base)
            .when(Selected(true), Style::new().color(Role::OnSecondaryContainer))
            .when(Home::Bar, in_bar)
            .when(Home::Drawer, Style::new().min_height(dense(56.0)).padding_end(24).padding_y(4))
            .when_all((Home::Bar, Inline(true)), Style::new().min_height(around_icon(40.0, ICON)));
        for_rails(variants, |variants, rail| {
            variants
                .when_all(
                    (rail, Inline(false)),
                    Style::new().margin_x(rail.centring(STACKED_INDICATOR_WIDTH)),
                )
                .when_all((rail, Inline(true)), Style::new().margin_x(RAIL_INSET).min_height(dense(56.0)))
        })
    })
}

pub(super) fn inline_label() -> Variants {
    shared(|| {
        let variants = Variants::new(Style::new().font(Font::LabelLarge))
            .when(Home::Bar, Style::new().font(Font::LabelMedium).padding_start(4))
            .when(Home::Drawer, Style::new().padding_start(12).grow(1).min_width(0))
            .when_all((Home::Drawer, Selected(true)), Style::new().font(Font::LabelLargeEmphasized));
        for_rails(variants, |variants, rail| {
            let room = RAIL_WIDTHS[1] - 2.0 * RAIL_INSET - STACKED_INDICATOR_WIDTH;
            let room: Value<Length> = Value::themed(move |theme| Length::Px(room - icon_growth(theme, ICON)));
            variants.when(rail, Style::new().padding_start(8).padding_y(4).max_width(room))
        })
    })
}

pub(super) fn stacked_label() -> Variants {
    shared(|| {
        let base = Style::new().font(Font::LabelMedium).text_align(TextAlign::Center).padding_top(4);
        let variants = Variants::new(base.padding_x(2).style(tinted(Role::OnSurfaceVariant)))
            .when(Selected(true), Style::new().color(Role::Secondary));
        for_rails(variants, |variants, rail| variants.when(rail, Style::new().width(rail.collapsed_width())))
    })
}
