//! One path into another.

use sprezza::kurbo::{BezPath, PathEl, Shape};
use sprezza::motion::Animatable;

use super::*;

const AREA: Rect = Rect::new(0.0, 0.0, 100.0, 100.0);

fn between(from: &VectorPath, to: &VectorPath, share: f64) -> BezPath {
    interpolate(share, [(0.0, from.clone()), (1.0, to.clone())]).fitted(AREA)
}

/// Loops and lines, either way round, with holes and with several subpaths.
fn assorted() -> Vec<VectorPath> {
    let shapes = [MaterialShape::Heart, MaterialShape::Boom, MaterialShape::Square].map(VectorPath::from);
    let icons = [icons::PLAY, icons::PAUSE, icons::HEART_OUTLINE, icons::LOCK].map(VectorPath::icon);
    let data = ["M0 0v9h9v-9z", "M0 0q9 20 18 0", "M0 0h9M0 4h9M0 8h9", "M0 0h9", ""].map(VectorPath::from);
    shapes.into_iter().chain(icons).chain(data).collect()
}

#[track_caller]
fn assert_same_outline(actual: &BezPath, expected: &BezPath) {
    let points = |element: PathEl| match element {
        PathEl::MoveTo(a) | PathEl::LineTo(a) => vec![a],
        PathEl::QuadTo(a, b) => vec![a, b],
        PathEl::CurveTo(a, b, c) => vec![a, b, c],
        PathEl::ClosePath => vec![],
    };
    let same = |(a, b)| {
        let (a, b) = (points(a), points(b));
        a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.distance(b) < 1e-4)
    };
    assert!(
        actual.elements().len() == expected.elements().len() && actual.iter().zip(expected.iter()).all(same),
        "{} is not {}",
        actual.to_svg(),
        expected.to_svg()
    );
}

#[test]
fn a_morph_ends_at_the_very_segments_of_its_target() {
    let all = assorted();
    for (from, to) in all.iter().flat_map(|from| all.iter().map(move |to| (from, to))) {
        assert_same_outline(&between(from, to, 1.0), &to.fitted(AREA));
    }
}

#[test]
fn a_morph_starts_from_the_same_filled_shape() {
    let all = assorted();
    let inside = |path: BezPath| {
        Vec::from_iter((0..400).map(|at| {
            path.contains((f64::from(at % 20) * 5.0 + 2.31, f64::from(at / 20) * 5.0 + 2.47).into())
        }))
    };
    for (from, to) in all[..8].iter().flat_map(|from| all.iter().map(move |to| (from, to))) {
        assert_eq!(inside(between(from, to, 0.0)), inside(from.fitted(AREA)));
    }
}

#[test]
fn a_shape_drawn_from_another_corner_or_the_other_way_round_stands_still() {
    let square = VectorPath::from("M0 0h9v9h-9z");
    for other in ["M9 9h-9v-9h9z", "M0 0v9h9v-9z", "M9 4V0H0v9h9z"] {
        assert_near(between(&square, &other.into(), 0.5).area().abs(), 10_000.0, 30.0);
    }
    assert_near(between(&"M0 0l9 9".into(), &"M9 9L0 0".into(), 0.5).bounding_box().width(), 100.0, 1e-6);
}

#[test]
fn no_two_shapes_of_the_library_twist() {
    let all = Vec::from_iter(MaterialShape::ALL.iter().map(|shape| (shape, VectorPath::from(*shape))));
    for (index, (from_name, from)) in all.iter().enumerate() {
        for (to_name, to) in all.iter().skip(index + 1).step_by(3) {
            // A twist pulls the outline in towards the middle.
            let least = from.fitted(AREA).area().abs().min(to.fitted(AREA).area().abs());
            assert!(between(from, to, 0.5).area().abs() > 0.9 * least, "{from_name:?} to {to_name:?}");
        }
    }
}

#[test]
fn the_points_of_a_chart_move_straight_up_and_down() {
    let chart = |data: &str| VectorPath::from(data).view_box(AREA);
    let half_way = between(&chart("M0 0L30 90L60 0L100 0"), &chart("M0 0L30 10L60 20L100 80"), 0.5);
    assert_same_outline(&half_way, &chart("M0 0L30 50L60 10L100 40").fitted(AREA));
}

#[test]
fn endless_interruptions_do_not_grow_a_path() {
    let all = Vec::from_iter(MaterialShape::ALL.iter().map(|shape| (*shape).into()).chain(assorted()));
    let (mut chance, mut path) = (fastrand::Rng::with_seed(5), all[0].clone());
    for share in [0.02, 0.3] {
        let sizes = Vec::from_iter((0..200).map(|_| {
            path = interpolate(share, [(0.0, path.clone()), (1.0, all[chance.usize(..all.len())].clone())]);
            path.to_numbers().len() / 6
        }));
        assert!(sizes.iter().all(|curves| *curves < 400), "{sizes:?}");
    }
}

#[test]
fn an_interrupted_morph_goes_on_from_where_it_is_and_ends_trimmed_as_its_target_is() {
    let dress = |figure: Figure| figure.fill(BLUE).stroke(4, RED).trim(0.3);
    let all = assorted();
    let path = signal(all[0].clone());
    let mut ui = alone(dress(Figure::path(path)));
    let outline = |ui: &mut Harness| ui.get(AccessRole::Image, "It").get(Figure::PATH).fitted(AREA);
    ui.frame();
    ui.take_work();
    for next in [1, 3, 5, 4, 7, 2] {
        let before = outline(&mut ui).area().abs();
        path.set(all[next].clone());
        assert_near(outline(&mut ui).area().abs(), before, 30.0);
        ui.advance(ms(60));
    }
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
    assert_alike(&ui.picture(), &alone(dress(Figure::path(all[2].clone()))).picture(), 1);
}

#[test]
fn a_path_morphs_in_a_layer_and_through_keyframes() {
    let [circle, boom, heart] = [MaterialShape::Circle, MaterialShape::Boom, MaterialShape::Heart];
    let outline = |ui: &mut Harness| ui.get(AccessRole::Image, "It").get(Figure::PATH).fitted(AREA);
    let half_way = |from: MaterialShape, to: MaterialShape| between(&from.into(), &to.into(), 0.5).area();

    let mut ui =
        alone(Figure::path(circle).hovered(Style::new().set(Figure::PATH, boom).transition(steadily())));
    ui.move_mouse((50.0, 50.0));
    ui.advance(ms(500));
    assert_near(outline(&mut ui).area(), half_way(circle, boom), 10.0);

    let mut ui =
        alone(Figure::path(Keyframes::starting_at(circle).then(boom).then(heart).transition(steadily())));
    ui.advance(ms(1500));
    assert_near(outline(&mut ui).area().abs(), half_way(boom, heart).abs(), 10.0);
    ui.settle();
    assert_same_outline(&outline(&mut ui), &VectorPath::from(heart).fitted(AREA));
}

#[test]
fn morphs_look_right() {
    let shapes = |from: MaterialShape, to: MaterialShape| (from.into(), to.into(), true);
    let icons = |from, to| (VectorPath::icon(from), VectorPath::icon(to), true);
    let lines = |from: &str, to: &str| (from.into(), to.into(), false);
    let pairs: [(VectorPath, VectorPath, bool); 8] = [
        shapes(MaterialShape::Triangle, MaterialShape::Heart),
        shapes(MaterialShape::Cookie9, MaterialShape::Clover4),
        icons(icons::PLAY, icons::PAUSE),
        icons(icons::HEART_OUTLINE, icons::STAR),
        icons(icons::WHITE_BALANCE_SUNNY, icons::MOON_WANING_CRESCENT),
        icons(icons::LOCK, icons::KEY),
        lines("M3 6h18M3 12h18M3 18h18", "M5 5l14 14M5 19L19 5"),
        lines("M4 13l5 5L20 7", "M12 21a9 9 0 0 1 0-18a9 9 0 0 1 0 18z"),
    ];
    let steps = pairs.iter().flat_map(|(from, to, filled)| {
        (0..7).map(|step| {
            let figure = Figure::path(interpolate(f64::from(step), [(0.0, from.clone()), (6.0, to.clone())]));
            if *filled { figure.fill(Role::Primary) } else { figure.stroke(3, Role::Primary) }
        })
    });
    let mut ui =
        Harness::setup().size(400, 456).start(|| Grid::new(7, Vec::from_iter(steps)).gap(8).padding(8));
    ui.assert_snapshot("vector_morphs");
}
