//! The tokens of floating action buttons and their menus, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::style::{Flow, Justify, Style, Value, Variants, props, shared};
use sprezza_toolkit::theme::{Corner, Font, Level, Motion, Role, Theme};

use super::{FabSize, FabTone};
use crate::common::{
    around_icon, disabled_container, disabled_content, hugging, icon_growth, icon_size, lifting,
};

const SIZES: [FabSize; 4] = [FabSize::Small, FabSize::Regular, FabSize::Medium, FabSize::Large];
const TONES: [FabTone; 7] = [
    FabTone::PrimaryContainer,
    FabTone::SecondaryContainer,
    FabTone::TertiaryContainer,
    FabTone::Primary,
    FabTone::Secondary,
    FabTone::Tertiary,
    FabTone::Surface,
];
pub(super) const CLOSE_ICON: f64 = 20.0;
pub(super) const ITEM_GAP: f64 = 4.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Lowered(pub bool);

/// Whether its menu is open, which makes it the close button.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Open(pub bool);

pub(super) struct Metrics {
    side: f64,
    pub icon: f64,
    padding: f64,
    pub gap: f64,
    corner: Corner,
    font: Font,
}

pub(super) fn metrics(size: FabSize) -> Metrics {
    let (side, icon, padding, gap, corner, font) = match size {
        FabSize::Small => (40.0, 24.0, 8.0, 8.0, Corner::Medium, Font::LabelLarge),
        FabSize::Regular => (56.0, 24.0, 16.0, 8.0, Corner::Large, Font::TitleMedium),
        FabSize::Medium => (80.0, 28.0, 26.0, 12.0, Corner::LargeIncreased, Font::TitleLarge),
        FabSize::Large => (96.0, 36.0, 28.0, 16.0, Corner::ExtraLarge, Font::HeadlineSmall),
    };
    Metrics { side, icon, padding, gap, corner, font }
}

impl Metrics {
    /// All of an extended button's width but its text.
    pub(super) fn around_text(&self, theme: &Theme) -> f64 {
        self.icon * theme.options().icon_scale() + self.gap + 2.0 * self.padding
    }
}

impl FabTone {
    /// The strong colour of its family, and the soft one.
    fn family(self) -> [Role; 2] {
        match self {
            Self::Primary | Self::PrimaryContainer | Self::Surface => [Role::Primary, Role::PrimaryContainer],
            Self::Secondary | Self::SecondaryContainer => [Role::Secondary, Role::SecondaryContainer],
            Self::Tertiary | Self::TertiaryContainer => [Role::Tertiary, Role::TertiaryContainer],
        }
    }

    fn colors(self) -> Style {
        match self {
            Self::Surface => Style::new().background(Role::SurfaceContainerHigh).color(Role::Primary),
            Self::Primary | Self::Secondary | Self::Tertiary => filled(self.family()[0]),
            _ => filled(self.family()[1]),
        }
    }
}

fn filled(role: Role) -> Style {
    Style::new().background(role).color(role.on().unwrap_or(Role::OnSurface))
}

fn frame(it: &Metrics) -> Style {
    let side = around_icon(it.side, it.icon);
    Style::new().min_width(side.clone()).min_height(side).padding_x(it.padding)
}

pub(super) fn container() -> Variants {
    shared(|| {
        let faded = Style::new().background(disabled_container()).color(disabled_content());
        let base = hugging().flow(Flow::Row).justify(Justify::Center).when_disabled(faded);
        let variants = Variants::new(base)
            .when(Lowered(false), lifting(Level::Three, Level::Four))
            .when(Lowered(true), lifting(Level::One, Level::Two))
            .when_all((FabTone::Surface, Lowered(true)), Style::new().background(Role::SurfaceContainerLow));
        let add_tone = |variants: Variants, tone: FabTone| {
            variants.when(tone, tone.colors()).when_all((tone, Open(true)), filled(tone.family()[0]))
        };
        SIZES.into_iter().fold(TONES.into_iter().fold(variants, add_tone), add_size)
    })
}

/// The close button keeps to the top end corner, and margins keep the rest of the room.
fn add_size(variants: Variants, size: FabSize) -> Variants {
    let (it, close) = (metrics(size), metrics(close_size(size)));
    let (side, icon) = (it.side - close.side, it.icon - close.icon);
    let spare: Value<f64> = Value::themed(move |theme| side + icon_growth(theme, icon));
    let open = frame(&close).margin_start(spare.clone()).margin_bottom(spare).corner(Corner::Full);
    variants.when(size, frame(&it).corner(it.corner).font(it.font)).when_all((size, Open(true)), open)
}

fn close_size(size: FabSize) -> FabSize {
    if size == FabSize::Small { size } else { FabSize::Regular }
}

pub(super) fn icon() -> Variants {
    let add = |variants: Variants, size: FabSize| {
        let side = |size| Style::new().size(icon_size(metrics(size).icon));
        variants.when(size, side(size)).when_all((size, Open(true)), side(close_size(size)))
    };
    shared(move || SIZES.into_iter().fold(Variants::default(), add))
}

pub(super) fn item(tone: FabTone) -> Style {
    let pill = shared(|| {
        let row = hugging().flow(Flow::Row).min_height(56).padding_x(24).padding_y(4).gap_x(8);
        row.corner(Corner::Full).font(Font::TitleMedium).origin(Point::new(1.0, 1.0))
    });
    pill.style(filled(tone.family()[1]))
}

/// Where an item springs from.
pub(super) fn item_away() -> Style {
    let away = Style::new().opacity(0).scale(0.6);
    away.transition_for(props::SCALE, Motion::FastSpatial)
}
