//! The slider's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Flow, Length, Prop, Style, Value, Variants, shared};
use sprezza_toolkit::theme::{Color, Font, Role, Theme, contrast_ratio};

use super::ValueLabel;
use crate::common::{ControlSize, disabled_content, icon_size};

pub(super) const ACTIVE_COLOR: Prop<Color> = Prop::effect("slider-active-color", Color::TRANSPARENT);
pub(super) const INACTIVE_COLOR: Prop<Color> = Prop::effect("slider-inactive-color", Color::TRANSPARENT);
pub(super) const ACTIVE_STOP_COLOR: Prop<Color> = Prop::effect("slider-active-stop", Color::TRANSPARENT);
pub(super) const INACTIVE_STOP_COLOR: Prop<Color> = Prop::effect("slider-inactive-stop", Color::TRANSPARENT);
pub(super) const TRACK_HEIGHT: Prop<f64> = Prop::spatial("slider-track-height", 16.0);
pub(super) const TRACK_CORNER: Prop<f64> = Prop::spatial("slider-track-corner", 8.0);

pub(super) const HANDLE_WIDTH: Prop<f64> = Prop::spatial("slider-handle-width", RESTING_WIDTH);
pub(super) const HANDLE_HEIGHT: Prop<f64> = Prop::spatial("slider-handle-height", 44.0);
/// How far the value label has grown, from 0 to 1.
pub(super) const LABEL_GROWTH: Prop<f64> = Prop::spatial("slider-label-growth", 0.0);
pub(super) const LABEL_COLOR: Prop<Color> = Prop::effect("slider-label-color", Color::TRANSPARENT);
pub(super) const LABEL_TEXT_COLOR: Prop<Color> = Prop::effect("slider-label-text", Color::TRANSPARENT);

/// The colours of dots and icons on the active track, and on the rest.
pub(super) const ON_TRACK: [Role; 2] = [Role::OnPrimary, Role::OnSecondaryContainer];

const RESTING_WIDTH: f64 = 4.0;
/// The space between pieces of track, and between one and a handle.
pub(super) const GAP: f64 = 6.0;
/// From a handle's centre to the track on either side.
pub(super) const CLEARANCE: f64 = RESTING_WIDTH / 2.0 + GAP;
pub(super) const INNER_CORNER: f64 = 2.0;
pub(super) const STOP_SIZE: f64 = 4.0;
/// From an end of the track to the centre of its stop dot.
pub(super) const STOP_INSET: f64 = 4.0 + STOP_SIZE / 2.0;
pub(super) const ICON_SIZE: f64 = 24.0;
pub(super) const ICON_GAP: f64 = 12.0;
/// The space on each side of the icon in the track, as a share of its size.
pub(super) const INSET_PADDING: f64 = 0.25;
pub(super) const LABEL_GAP: f64 = 12.0;
pub(super) const LABEL_PADDING: f64 = 12.0;
const LABEL_FONT: Font = Font::LabelLarge;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Vertical(pub bool);

struct Metrics {
    track: f64,
    corner: f64,
    handle: f64,
}

fn metrics(size: ControlSize) -> Metrics {
    let (track, corner, handle) = match size {
        ControlSize::ExtraSmall => (16.0, 8.0, 44.0),
        ControlSize::Small => (24.0, 8.0, 44.0),
        ControlSize::Medium => (40.0, 12.0, 44.0),
        ControlSize::Large => (56.0, 16.0, 68.0),
        ControlSize::ExtraLarge => (96.0, 28.0, 108.0),
    };
    Metrics { track, corner, handle }
}

/// The size of the whole slider, across its track.
pub(super) fn thickness(size: ControlSize) -> f64 {
    metrics(size).handle
}

/// For the slider as a whole.
pub(super) fn track() -> Variants {
    shared(|| {
        let colors = Style::new()
            .color(Role::Primary)
            .set(ACTIVE_COLOR, Role::Primary)
            .set(INACTIVE_COLOR, Role::SecondaryContainer)
            .set(ACTIVE_STOP_COLOR, ON_TRACK[0])
            .set(INACTIVE_STOP_COLOR, ON_TRACK[1]);
        let disabled = Style::new()
            .color(disabled_content())
            .set([ACTIVE_COLOR, INACTIVE_STOP_COLOR], disabled_content())
            .set(INACTIVE_COLOR, Role::OnSurface.with_alpha(0.12))
            .set(ACTIVE_STOP_COLOR, Role::InverseOnSurface);
        let room =
            || Value::themed(|theme| LABEL_GAP + theme.get(LABEL_FONT).line_height + 2.0 * LABEL_PADDING);
        let text = Style::new()
            .font(LABEL_FONT)
            .font_weight(Value::themed(|theme| f64::from(theme.get(Font::BodyLarge).weight)))
            .tracking(Value::themed(|theme| theme.get(Font::BodyLarge).tracking));
        let variants = Variants::new(colors.when_disabled(disabled).style(text))
            .when(Vertical(false), Style::new().width(Length::Stretch).height(Length::Fit))
            .when(Vertical(true), Style::new().width(Length::Fit).height(Length::Stretch))
            .when_all((ValueLabel::Always, Vertical(false)), Style::new().margin_top(room()))
            .when_all((ValueLabel::Always, Vertical(true)), Style::new().margin_start(room()));
        ControlSize::ALL.iter().fold(with_axis(variants), |variants, size| {
            let it = metrics(*size);
            variants.when(*size, Style::new().set(TRACK_HEIGHT, it.track).set(TRACK_CORNER, it.corner))
        })
    })
}

/// For the node that draws a handle: a single slider's own, or each thumb of two.
pub(super) fn handle() -> Variants {
    shared(|| {
        let narrow = Style::new().set(HANDLE_WIDTH, 2);
        let base = Style::new()
            .set(LABEL_COLOR, Role::InverseSurface)
            .set(LABEL_TEXT_COLOR, Role::InverseOnSurface)
            .focus_visible(narrow.clone())
            .pressed(narrow);
        let shown = Style::new().set(LABEL_GROWTH, 1);
        let faded = Style::new().set(LABEL_COLOR, disabled_content());
        let variants = Variants::new(base)
            .when(ValueLabel::OnDrag, Style::new().focus_visible(shown.clone()).pressed(shown.clone()))
            .when(ValueLabel::Always, shown.when_disabled(faded));
        let add = |variants: Variants, size: &ControlSize| {
            variants.when(*size, Style::new().set(HANDLE_HEIGHT, metrics(*size).handle))
        };
        ControlSize::ALL.iter().fold(variants, add)
    })
}

/// For the box of each thumb of two. The one in use has its label on top.
pub(super) fn thumb() -> Variants {
    shared(|| {
        let base = Style::new().absolute(true).focused(Style::new().z_index(1));
        ControlSize::ALL.iter().fold(with_axis(Variants::new(base)), |variants, size| {
            let (along, across) = (2.0 * CLEARANCE, thickness(*size));
            variants
                .when_all((*size, Vertical(false)), Style::new().width(along).height(across))
                .when_all((*size, Vertical(true)), Style::new().width(across).height(along))
        })
    })
}

pub(super) fn icon() -> Style {
    shared(|| {
        let icon = Style::new().absolute(true).size(icon_size(ICON_SIZE)).color(Role::OnSurfaceVariant);
        icon.when_disabled(Style::new().color(disabled_content()))
    })
}

/// The two smallest tracks have no room for an icon.
pub(super) fn inset_icon() -> Variants {
    shared(|| {
        // It grows with the text only as far as the track lets it.
        let within = |size: ControlSize, side: f64| {
            let most = metrics(size).track - 8.0;
            Style::new()
                .size(Value::themed(move |theme| Length::Px((side * theme.options().icon_scale()).min(most))))
        };
        Variants::new(icon())
            .when(ControlSize::ExtraSmall, Style::new().hidden(true))
            .when(ControlSize::Small, Style::new().hidden(true))
            .when(ControlSize::Medium, within(ControlSize::Medium, ICON_SIZE))
            .when(ControlSize::Large, within(ControlSize::Large, ICON_SIZE))
            .when(ControlSize::ExtraLarge, within(ControlSize::ExtraLarge, 32.0))
    })
}

fn with_axis(variants: Variants) -> Variants {
    variants
        .when(Vertical(false), Style::new().flow(Flow::Row))
        .when(Vertical(true), Style::new().flow(Flow::Column))
}

/// A colour for dots and icons that shows on a track of any colour.
pub(super) fn stop_color(track: Color, theme: &Theme) -> Color {
    let [surface, content] = [Role::Surface, Role::OnSurface].map(|role| theme.get(role));
    let seen = surface.lerp_rect(track.with_alpha(1.0), track.components[3]);
    if contrast_ratio(seen, surface) > contrast_ratio(seen, content) { surface } else { content }
}
