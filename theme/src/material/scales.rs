//! The default value of every token that is not a colour.
//!
//! The figures are Material 3's, from `@material/web` and, for the expressive springs, Compose
//! Material 3 (both Apache-2.0). The spacing scale and the theme change are Sprezza's own.

use std::rc::Rc;
use std::time::Duration;

use super::MotionScheme;
use crate::tokens::{Corner, Ease, Font, Level, Motion, Opacity, Space, Time};
use crate::value::{Radius, SpringToken, TextStyle};

pub(crate) fn font(font: Font, family: &Rc<str>) -> TextStyle {
    use Font::*;
    let (size, line_height, tracking, medium) = match font {
        DisplayLarge | DisplayLargeEmphasized => (57.0, 64.0, -0.25, false),
        DisplayMedium | DisplayMediumEmphasized => (45.0, 52.0, 0.0, false),
        DisplaySmall | DisplaySmallEmphasized => (36.0, 44.0, 0.0, false),
        HeadlineLarge | HeadlineLargeEmphasized => (32.0, 40.0, 0.0, false),
        HeadlineMedium | HeadlineMediumEmphasized => (28.0, 36.0, 0.0, false),
        HeadlineSmall | HeadlineSmallEmphasized => (24.0, 32.0, 0.0, false),
        TitleLarge | TitleLargeEmphasized => (22.0, 28.0, 0.0, false),
        TitleMedium | TitleMediumEmphasized => (16.0, 24.0, 0.15, true),
        TitleSmall | TitleSmallEmphasized => (14.0, 20.0, 0.1, true),
        BodyLarge | BodyLargeEmphasized => (16.0, 24.0, 0.5, false),
        BodyMedium | BodyMediumEmphasized => (14.0, 20.0, 0.25, false),
        BodySmall | BodySmallEmphasized => (12.0, 16.0, 0.4, false),
        LabelLarge | LabelLargeEmphasized => (14.0, 20.0, 0.1, true),
        LabelMedium | LabelMediumEmphasized => (12.0, 16.0, 0.5, true),
        LabelSmall | LabelSmallEmphasized => (11.0, 16.0, 0.5, true),
    };
    let emphasized = font >= DisplayLargeEmphasized;
    let weight = match (medium, emphasized) {
        (false, false) => 400,
        (true, true) => 700,
        _ => 500,
    };
    TextStyle::new(Rc::clone(family), size).line_height(line_height).tracking(tracking).weight(weight)
}

pub(crate) fn corner(corner: Corner, roundness: f64) -> Radius {
    let px = match corner {
        Corner::None => 0.0,
        Corner::ExtraSmall => 4.0,
        Corner::Small => 8.0,
        Corner::Medium => 12.0,
        Corner::Large => 16.0,
        Corner::LargeIncreased => 20.0,
        Corner::ExtraLarge => 28.0,
        Corner::ExtraLargeIncreased => 32.0,
        Corner::ExtraExtraLarge => 48.0,
        Corner::Full => return Radius::Full,
    };
    Radius::Px(px * roundness)
}

pub(crate) fn space(space: Space) -> f64 {
    [0.0, 2.0, 4.0, 8.0, 16.0, 24.0, 32.0, 48.0][space as usize]
}

pub(crate) fn level(level: Level) -> f64 {
    [0.0, 1.0, 3.0, 6.0, 8.0, 12.0][level as usize]
}

pub(crate) fn opacity(opacity: Opacity) -> f64 {
    match opacity {
        Opacity::Hover => 0.08,
        Opacity::Focus | Opacity::Pressed => 0.1,
        Opacity::Dragged => 0.16,
        Opacity::Disabled => 0.38,
    }
}

pub(crate) fn time(time: Time) -> Duration {
    let ms = [50, 100, 150, 200, 250, 300, 350, 400, 450, 500, 550, 600, 700, 800, 900, 1000, 350];
    Duration::from_millis(ms[time as usize])
}

pub(crate) fn ease(ease: Ease) -> [f64; 4] {
    match ease {
        // The full emphasized curve has two segments. Material gives this where only one will do.
        Ease::Standard | Ease::Emphasized => [0.2, 0.0, 0.0, 1.0],
        Ease::StandardAccelerate => [0.3, 0.0, 1.0, 1.0],
        Ease::StandardDecelerate => [0.0, 0.0, 0.0, 1.0],
        Ease::EmphasizedAccelerate => [0.3, 0.0, 0.8, 0.15],
        Ease::EmphasizedDecelerate => [0.05, 0.7, 0.1, 1.0],
        Ease::Legacy => [0.4, 0.0, 0.2, 1.0],
        Ease::LegacyAccelerate => [0.4, 0.0, 1.0, 1.0],
        Ease::LegacyDecelerate => [0.0, 0.0, 0.2, 1.0],
        Ease::Linear => [0.0, 0.0, 1.0, 1.0],
    }
}

pub(crate) fn spring(motion: Motion, scheme: MotionScheme) -> SpringToken {
    let (damping_ratio, stiffness) = match (scheme, motion) {
        (MotionScheme::Standard, Motion::FastSpatial) => (0.9, 1400.0),
        (MotionScheme::Standard, Motion::DefaultSpatial) => (0.9, 700.0),
        (MotionScheme::Standard, Motion::SlowSpatial) => (0.9, 300.0),
        (MotionScheme::Expressive, Motion::FastSpatial) => (0.6, 800.0),
        (MotionScheme::Expressive, Motion::DefaultSpatial) => (0.8, 380.0),
        (MotionScheme::Expressive, Motion::SlowSpatial) => (0.8, 200.0),
        (_, Motion::FastEffects) => (1.0, 3800.0),
        (_, Motion::DefaultEffects) => (1.0, 1600.0),
        (_, Motion::SlowEffects) => (1.0, 800.0),
    };
    SpringToken::new(stiffness, damping_ratio)
}
