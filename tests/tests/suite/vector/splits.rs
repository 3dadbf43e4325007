//! Morphs between paths with unlike numbers of shapes.

use sprezza::kurbo::{BezPath, PathEl, Shape};
use sprezza::views::PathMorph;

use super::*;

const AREA: Rect = Rect::new(0.0, 0.0, 24.0, 24.0);

fn between(from: &str, to: &str, share: f64) -> BezPath {
    interpolate(share, [(0.0, VectorPath::icon(from)), (1.0, VectorPath::icon(to))]).fitted(AREA)
}

fn subpaths(path: &BezPath) -> Vec<BezPath> {
    let runs = path.elements().split_inclusive(|element| *element == PathEl::ClosePath);
    runs.map(|run| BezPath::from_vec(run.to_vec())).collect()
}

#[test]
fn play_splits_down_the_middle_into_pause_and_joins_again() {
    for (from, to, near_play) in [(icons::PLAY, icons::PAUSE, 0.02), (icons::PAUSE, icons::PLAY, 0.98)] {
        let halves = subpaths(&between(from, to, near_play));
        let areas = Vec::from_iter(halves.iter().map(|half| half.area().abs()));
        assert!(areas.len() == 2 && areas.iter().all(|area| *area > 15.0), "{areas:?}");
        assert_near(areas.iter().sum(), 77.0, 2.0);
        let bars = subpaths(&between(from, to, 0.5));
        assert!(!bars[0].bounding_box().overlaps(bars[1].bounding_box()));
        assert_eq!(subpaths(&between(from, to, near_play.round())).len(), 1);
    }
}

#[test]
fn a_shape_is_cut_into_as_many_pieces_as_it_becomes_and_keeps_its_holes() {
    let inside = |path: BezPath| {
        let points = (0..2304).map(|at| (f64::from(at % 48) * 0.5 + 0.23, f64::from(at / 48) * 0.5 + 0.29));
        Vec::from_iter(points.map(|point| path.contains(point.into())))
    };
    let many = [(icons::PAUSE, 2), (icons::DOTS_VERTICAL, 3), (icons::VIEW_GRID, 4), (icons::APPS, 9)];
    for one in [icons::STOP, icons::HEART, icons::CIRCLE_OUTLINE] {
        for (several, count) in many {
            let (whole, early) = (inside(between(one, several, 0.0)), between(one, several, 0.002));
            let pieces = subpaths(&early).iter().filter(|piece| piece.area().abs() > 1.0).count();
            assert!(pieces >= count - 1, "{pieces} of {count}");
            assert!(whole.iter().zip(inside(early)).filter(|(a, b)| **a != *b).count() < 20);
        }
    }
}

#[test]
fn a_speck_grows_where_it_is_and_cuts_nothing() {
    let parts = subpaths(&between("M4 4h14v14H4z", "M4 4h14v14H4zM21 21h2v2h-2z", 0.5));
    assert_eq!(Vec::from_iter(parts.iter().map(|part| part.area().abs().round())), [196.0, 1.0]);
}

#[test]
fn a_morph_that_is_worked_out_once_splits_too() {
    let morph = PathMorph::new(VectorPath::icon(icons::PLAY), VectorPath::icon(icons::PAUSE));
    let counts = [0.0, 0.1, 1.0].map(|progress| subpaths(morph.trace(progress, &mut BezPath::new())).len());
    assert_eq!(counts, [1, 2, 2]);
}
