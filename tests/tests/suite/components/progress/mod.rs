//! Progress indicators.

mod cost;
mod look;
mod motion;
mod values;

use std::ops::Range;

use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::reactive::{Bind, IntoBind};
use sprezza::testing::{Harness, Picture};

const PROGRESS: AccessRole = AccessRole::ProgressIndicator;
const NAME: &str = "Level";
/// The space around an indicator that is `alone`, and the length that a bar then has.
const MARGIN: u32 = 20;
const LENGTH: u32 = 400;

/// Colours that nothing else in a picture comes near.
const INDICATOR: Color = Color::from_rgb8(255, 0, 0);
const TRACK: Color = Color::from_rgb8(0, 0, 255);

#[derive(Clone, Copy, Debug)]
enum Kind {
    Bar,
    Ring,
}

const KINDS: [Kind; 2] = [Kind::Bar, Kind::Ring];
/// Each kind, flat and wavy.
const FORMS: [(Kind, bool); 4] =
    [(Kind::Bar, false), (Kind::Bar, true), (Kind::Ring, false), (Kind::Ring, true)];

impl Kind {
    fn of<M>(self, value: impl IntoBind<Option<f64>, M>) -> Element {
        self.shaped(value, false)
    }

    fn shaped<M>(self, value: impl IntoBind<Option<f64>, M>, wavy: bool) -> Element {
        let value: Bind<Option<f64>> = value.into_bind();
        let view = match self {
            Self::Bar => LinearProgress::new(value).wavy(wavy).track_color(TRACK).into_element(),
            Self::Ring => CircularProgress::new(value).wavy(wavy).track_color(TRACK).into_element(),
        };
        view.color(INDICATOR).label(NAME)
    }
}

fn alone(view: impl View) -> Harness {
    Harness::setup().size(LENGTH + 2 * MARGIN, 120).start(|| Column::new(view).padding(f64::from(MARGIN)))
}

/// Whether `color` covers most of the pixel at `point`.
fn shows(picture: &Picture, point: Point, color: Color) -> bool {
    let pixel = picture.pixel(point.x as u32, point.y as u32);
    pixel.components.iter().zip(color.components).all(|(a, b)| (a - b).abs() < 0.5)
}

fn runs(places: Range<u32>, is_in: impl Fn(u32) -> bool) -> Vec<(u32, u32)> {
    let mut runs = Vec::<(u32, u32)>::new();
    for place in places.filter(|place| is_in(*place)) {
        match runs.last_mut() {
            Some((_, end)) if *end == place => *end += 1,
            _ => runs.push((place, place + 1)),
        }
    }
    runs
}

/// Where a colour starts and ends along the middle of a bar, in pixels from the left.
fn along(ui: &mut Harness, color: Color) -> Vec<(u32, u32)> {
    let (bounds, picture) = (ui.get(PROGRESS, NAME).bounds(), ui.picture());
    let point = |x| Point::new(bounds.x0 + f64::from(x), bounds.center().y);
    runs(0..bounds.width() as u32, |x| shows(&picture, point(x), color))
}

/// Where a colour starts and ends around a flat ring 4 px thick, in degrees from the top.
fn around(ui: &mut Harness, color: Color) -> Vec<(u32, u32)> {
    let (bounds, picture) = (ui.get(PROGRESS, NAME).bounds(), ui.picture());
    runs(0..360, |degrees| {
        let outward = sprezza::kurbo::Vec2::from_angle((f64::from(degrees) - 90.0).to_radians());
        shows(&picture, bounds.center() + outward * (bounds.width() / 2.0 - 2.0), color)
    })
}

/// How many pixels differ between two pictures.
fn difference(a: &Picture, b: &Picture) -> usize {
    a.compare(b, 2).count
}
