//! The 39 ways to enter, each with its way to exit. The figures are those of Reanimated 4 (MIT).

use std::time::Duration;

use super::{Enter, Exit, Recipe};
use crate::motion::{Easing, Keyframes, Transition, ms};
use crate::style::props::{
    OPACITY, ROTATE, ROTATE_X, ROTATE_Y, SCALE_X, SCALE_Y, SKEW_X, TRANSLATE_X, TRANSLATE_Y, TURNED_X,
    TURNED_Y,
};
use crate::style::{Prop, Style, Styled};
use crate::tree::{Geometry, Way};

pub(super) struct Preset {
    millis: u64,
    /// Given where the view is, and whether it is leaving.
    parts: fn(Geometry, bool) -> Vec<Part>,
}

/// What one property does, told from the far end inwards.
struct Part {
    prop: Prop<f64>,
    far: f64,
    /// The values that it passes, each with the share of the time that the way there takes.
    via: Vec<(f64, f64)>,
    /// The share of the time that the last step takes.
    last: f64,
}

impl Preset {
    pub(super) fn duration(&self) -> Duration {
        ms(self.millis)
    }

    /// With no timing, a spring takes it straight there.
    pub(super) fn style(&self, way: Way, geometry: Geometry, timing: Option<(Duration, &Easing)>) -> Style {
        (self.parts)(geometry, way == Way::Out).into_iter().fold(Style::new(), |style, part| {
            let Some((duration, easing)) = timing else { return style.set(part.prop, part.far) };
            let mut values = Vec::from_iter([part.far].into_iter().chain(part.via.iter().map(|step| step.0)));
            let mut shares = Vec::from_iter(part.via.iter().map(|step| step.1).chain([part.last]));
            let frames = if way == Way::In {
                values.push(part.prop.default);
                Keyframes::starting_at(values.remove(0))
            } else {
                values.reverse();
                shares.reverse();
                Keyframes::new([])
            };
            let step = |share: f64| {
                let time = Duration::try_from_secs_f64(duration.as_secs_f64() * share).unwrap_or(duration);
                Transition::timing(time, easing.clone())
            };
            let frames = values
                .into_iter()
                .zip(shares)
                .fold(frames, |all, (to, share)| all.then_with(to, step(share)));
            style.set(part.prop, frames)
        })
    }
}

fn from(prop: Prop<f64>, far: f64) -> Part {
    Part { prop, far, via: Vec::new(), last: 1.0 }
}

fn fade() -> Part {
    from(OPACITY, 0.0)
}

fn zoom(mut others: Vec<Part>) -> Vec<Part> {
    others.extend([from(SCALE_X, 0.0), from(SCALE_Y, 0.0)]);
    others
}

fn bounce(prop: Prop<f64>, far: f64, swings: [f64; 3]) -> Part {
    Part { prop, far, via: swings.into_iter().zip([0.55, 0.15, 0.15]).collect(), last: 0.15 }
}

fn bounce_across(prop: Prop<f64>, far: f64) -> Vec<Part> {
    vec![bounce(prop, far, [-20.0, 10.0, -10.0].map(|swing| swing * far.signum()))]
}

/// `side` is -1 for the left.
fn light_speed(at: Geometry, out: bool, side: f64) -> Vec<Part> {
    let (slide, skew) = (from(TRANSLATE_X, side * at.window.width), from(SKEW_X, side * -45.0));
    if out {
        return vec![fade(), slide, skew];
    }
    let wobble = vec![(side * 10.0, 0.7), (side * -5.0, 0.15)];
    vec![fade(), Part { last: 0.7, ..slide }, Part { via: wobble, last: 0.15, ..skew }]
}

/// A quarter turn about one end. `side` is -1 for the left, and `turn` 1 for clockwise.
fn swing(at: Geometry, side: f64, turn: f64) -> Vec<Part> {
    let arm = (at.rect.width() - at.rect.height()) / 2.0;
    vec![fade(), from(ROTATE, turn * 90.0), from(TURNED_X, -side * arm), from(TURNED_Y, -side * turn * arm)]
}

/// A window's length away, and when leaving, out of the window wherever the view is.
fn slide(prop: Prop<f64>, place: f64, away: f64, clear: bool) -> Vec<Part> {
    let extra = if clear { (-place * away.signum()).max(0.0) } else { 0.0 };
    vec![from(prop, away + extra * away.signum())]
}

fn sign(positive: bool) -> f64 {
    if positive { 1.0 } else { -1.0 }
}

macro_rules! presets {
    ($($name:ident $millis:literal $doc:literal |$at:pat_param, $out:pat_param| $parts:expr;)*) => {
        $(const $name: Preset = Preset { millis: $millis, parts: |$at, $out| $parts };)*
        presets!(Enter $($name $doc)*);
        presets!(Exit $($name $doc)*);
    };
    ($type:ident $($name:ident $doc:literal)*) => {
        impl $type {
            $(#[doc = $doc] pub const $name: Self = Self(Recipe::new(Some(&$name)));)*

            /// Every preset, with its name.
            pub const ALL: &[(&str, Self)] = &[$((stringify!($name), Self::$name)),*];
        }
    };
}

presets! {
    BOUNCE 600 "Bounces in size." |_, _| [SCALE_X, SCALE_Y].map(|axis| bounce(axis, 0.0, [1.2, 0.9, 1.1])).into();
    BOUNCE_DOWN 600 "Bounces, below the window." |at, _| bounce_across(TRANSLATE_Y, at.window.height);
    BOUNCE_LEFT 600 "Bounces, left of the window." |at, _| bounce_across(TRANSLATE_X, -at.window.width);
    BOUNCE_RIGHT 600 "Bounces, right of the window." |at, _| bounce_across(TRANSLATE_X, at.window.width);
    BOUNCE_UP 600 "Bounces, above the window." |at, _| bounce_across(TRANSLATE_Y, -at.window.height);

    FADE 300 "Fades." |_, _| vec![fade()];
    FADE_DOWN 300 "Fades, a little below." |_, _| vec![fade(), from(TRANSLATE_Y, 25.0)];
    FADE_LEFT 300 "Fades, a little to the left." |_, _| vec![fade(), from(TRANSLATE_X, -25.0)];
    FADE_RIGHT 300 "Fades, a little to the right." |_, _| vec![fade(), from(TRANSLATE_X, 25.0)];
    FADE_UP 300 "Fades, a little above." |_, _| vec![fade(), from(TRANSLATE_Y, -25.0)];

    FLIP_EASY_X 300 "Flips about the horizontal axis." |_, _| vec![from(ROTATE_X, 90.0)];
    FLIP_EASY_Y 300 "Flips about the vertical axis." |_, _| vec![from(ROTATE_Y, 90.0)];
    FLIP_X_DOWN 300 "Flips, below." |at, _| vec![from(ROTATE_X, -90.0), from(TURNED_Y, at.rect.height())];
    FLIP_X_UP 300 "Flips, above." |at, _| vec![from(ROTATE_X, 90.0), from(TURNED_Y, -at.rect.height())];
    FLIP_Y_LEFT 300 "Flips, to the left." |at, _| vec![from(ROTATE_Y, -90.0), from(TURNED_X, -at.rect.width())];
    FLIP_Y_RIGHT 300 "Flips, to the right." |at, _| vec![from(ROTATE_Y, 90.0), from(TURNED_X, at.rect.width())];

    LIGHT_SPEED_LEFT 300 "Streaks, left of the window." |at, out| light_speed(at, out, -1.0);
    LIGHT_SPEED_RIGHT 300 "Streaks, right of the window." |at, out| light_speed(at, out, 1.0);

    PINWHEEL 300 "Spins, zooms and fades." |_, _| zoom(vec![fade(), from(ROTATE, 5_f64.to_degrees())]);

    ROLL_LEFT 300 "Rolls, left of the window." |at, _| vec![from(TRANSLATE_X, -at.window.width), from(ROTATE, -180.0)];
    ROLL_RIGHT 300 "Rolls, right of the window." |at, _| vec![from(TRANSLATE_X, at.window.width), from(ROTATE, 180.0)];

    ROTATE_DOWN_LEFT 300 "Swings downwards about the left end." |at, out| swing(at, -1.0, sign(out));
    ROTATE_DOWN_RIGHT 300 "Swings downwards about the right end." |at, out| swing(at, 1.0, sign(!out));
    ROTATE_UP_LEFT 300 "Swings upwards about the left end." |at, out| swing(at, -1.0, sign(!out));
    ROTATE_UP_RIGHT 300 "Swings upwards about the right end." |at, out| swing(at, 1.0, sign(out));

    SLIDE_DOWN 300 "Slides, below the window." |at, out| slide(TRANSLATE_Y, at.rect.y0, at.window.height, out);
    SLIDE_LEFT 300 "Slides, left of the window." |at, out| slide(TRANSLATE_X, at.rect.x0, -at.window.width, out);
    SLIDE_RIGHT 300 "Slides, right of the window." |at, out| slide(TRANSLATE_X, at.rect.x0, at.window.width, out);
    SLIDE_UP 300 "Slides, above the window." |at, out| match out {
        true => slide(TRANSLATE_Y, at.rect.y0, -at.window.height, true),
        false => vec![from(TRANSLATE_Y, -at.window.height - at.rect.y0)],
    };

    STRETCH_X 300 "Stretches in width." |_, _| vec![from(SCALE_X, 0.0)];
    STRETCH_Y 300 "Stretches in height." |_, _| vec![from(SCALE_Y, 0.0)];

    ZOOM 300 "Zooms." |_, _| zoom(vec![]);
    ZOOM_DOWN 300 "Zooms, below the window." |at, _| zoom(vec![from(TRANSLATE_Y, at.window.height)]);
    ZOOM_EASY_DOWN 300 "Zooms, just below." |at, _| zoom(vec![from(TRANSLATE_Y, at.rect.height())]);
    ZOOM_EASY_UP 300 "Zooms, just above." |at, _| zoom(vec![from(TRANSLATE_Y, -at.rect.height())]);
    ZOOM_LEFT 300 "Zooms, left of the window." |at, _| zoom(vec![from(TRANSLATE_X, -at.window.width)]);
    ZOOM_RIGHT 300 "Zooms, right of the window." |at, _| zoom(vec![from(TRANSLATE_X, at.window.width)]);
    ZOOM_ROTATE 300 "Zooms with a slight turn." |_, _| zoom(vec![from(ROTATE, 0.3_f64.to_degrees())]);
    ZOOM_UP 300 "Zooms, above the window." |at, _| zoom(vec![from(TRANSLATE_Y, -at.window.height)]);
}
