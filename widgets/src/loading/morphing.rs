//! The loading indicator's shapes and their motion.

use std::f64::consts::TAU;
use std::sync::LazyLock;
use std::time::Duration;

use sprezza_toolkit::kurbo::{self, Affine, BezPath, Point, Rect, Size, Vec2};
use sprezza_toolkit::motion::{Spring, ms};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Length, Style, props, shared};
use sprezza_toolkit::views::MaterialShape::{
    self, Circle, Cookie4, Cookie9, Oval, Pentagon, Pill, SoftBurst, Sunny,
};
use sprezza_toolkit::views::{PathMorph, VectorPath};
use sprezza_toolkit::{Available, Cx, Styled};

use crate::progress::{BUSY, Form, PHASE, VALUE, busy_for, share};

const CONTAINER: f64 = 48.0;
/// The circle that every shape stays within as it turns.
const SHAPE: f64 = 38.0;
/// The loop runs through all but the first. A value runs from the first to the second.
const SHAPES: [MaterialShape; 9] =
    [Circle, SoftBurst, Cookie9, Pentagon, Pill, Sunny, Cookie4, Oval, SoftBurst];
const LAP: usize = SHAPES.len() - 2;
/// Each step adds a quarter turn, so it takes four laps to come back to the same pose.
const STEPS: usize = 4 * LAP;
const STEP: Duration = ms(650);
/// The step at which it rests under reduced motion.
const STILL: f64 = 2.0;

static MORPHS: LazyLock<Vec<PathMorph>> = LazyLock::new(|| {
    let paths = SHAPES.map(balanced);
    paths.windows(2).map(|pair| PathMorph::new(pair[0].clone(), pair[1].clone())).collect()
});

/// The shape with a view box around its centre of mass, so that it turns with no wobble.
fn balanced(shape: MaterialShape) -> VectorPath {
    let path = VectorPath::from(shape).fitted(Rect::new(0.0, 0.0, 1.0, 1.0));
    let mut points = Vec::new();
    kurbo::flatten(path.iter(), 1e-4, |element| points.extend(element.end_point().map(Point::to_vec2)));
    let edges = points.iter().zip(points.iter().cycle().skip(1));
    let (moment, area) = edges.fold((Vec2::ZERO, 0.0), |(moment, area), (a, b)| {
        (moment + (*a + *b) * a.cross(*b), area + a.cross(*b))
    });
    let centre = moment / (3.0 * area);
    let side = 2.0 * points.iter().map(|point| (*point - centre).hypot()).fold(0.0, f64::max);
    VectorPath::new(path).view_box(Rect::from_center_size(centre.to_point(), (side, side)))
}

/// A morph, how far along it the shape is, and the shape's angle in turns.
type Pose = (usize, f64, f64);

fn looping(steps: f64) -> Pose {
    // Material's spring: a stiffness of 200, damped by 0.6.
    let spring = Spring::new(200.0, 1.2 * 200_f64.sqrt());
    let progress = spring.sample(0.0, 1.0, 0.0, STEP.mul_f64(steps.fract())).value;
    (1 + steps as usize % LAP, progress, (steps.floor() + progress) / 4.0 + steps / LAP as f64)
}

pub(super) struct Morphing;

impl Form for Morphing {
    fn layout() -> Style {
        shared(|| Style::new().size(Length::Fit).shrink(0))
    }

    fn busy() -> Style {
        shared(|| busy_for(STEP * STEPS as u32))
    }

    fn measure(_: &Cx<'_>, _: Available) -> Size {
        Size::new(CONTAINER, CONTAINER)
    }

    fn paint(cx: &Cx<'_>, canvas: &mut Canvas<'_>, path: &mut BezPath) {
        let (area, busy, done) = (cx.content_rect(), share(cx, BUSY), share(cx, VALUE));
        let busy_pose = match cx.reduced_motion() {
            true => (looping(STILL).0, 0.0, 0.0),
            false => looping(share(cx, PHASE) * STEPS as f64),
        };
        // Between the two, one shape grows out of the other before that one shrinks into it.
        for ((morph, progress, turns), presence) in [((0, done, -done / 2.0), 1.0 - busy), (busy_pose, busy)]
        {
            if presence > 0.0 {
                let side = area.size().min_side() * SHAPE / CONTAINER * (2.0 * presence).min(1.0);
                let place =
                    Affine::rotate(TAU * turns).then_scale(side).then_translate(area.center().to_vec2());
                MORPHS[morph].trace(progress, path);
                path.apply_affine(place);
                canvas.fill(&*path, cx.get(props::COLOR));
            }
        }
    }
}
