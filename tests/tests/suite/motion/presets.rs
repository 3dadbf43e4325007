//! The 78 presets, against the reference data.

use std::time::Duration;

use serde_json::Value;
use sprezza::kurbo::{Affine, Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::{ArrangeCx, Widget};
use sprezza_tests::data;

/// Where a view is drawn, and how opaque.
type Seen = (Affine, f64);

/// Exiting views are hidden from queries, so this reads its own node whenever it is poked.
struct Probe {
    poke: Signal<u32>,
    seen: Signal<Option<Seen>>,
}

impl Widget for Probe {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        self.poke.get();
        self.seen.set(Some((cx.window_transform(), cx.get(props::OPACITY))));
    }
}

/// `FlipInEasyX` as `FLIP_EASY_X`.
fn our_name(name: &str) -> String {
    let starts =
        Vec::from_iter(name.match_indices(char::is_uppercase).map(|(start, _)| start).chain([name.len()]));
    let words =
        starts.windows(2).map(|ends| &name[ends[0]..ends[1]]).filter(|word| !["In", "Out"].contains(word));
    Vec::from_iter(words).join("_").to_uppercase()
}

/// The reference's transforms, applied in the order in which it lists them, without perspective.
fn expected(properties: &Value, sample: usize, corner: Point, centre: Vec2) -> Seen {
    let (mut transform, mut opacity) = (Affine::IDENTITY, 1.0);
    for (name, property) in properties.as_object().unwrap() {
        let value = property["samples"][sample].as_f64().unwrap();
        let angle = if property["from"].as_str().is_some_and(|from| from.ends_with("deg")) {
            value.to_radians()
        } else {
            value
        };
        transform *= match name.as_str() {
            "translateX" => Affine::translate((value, 0.0)),
            "translateY" => Affine::translate((0.0, value)),
            "originX" => Affine::translate((value - corner.x, 0.0)),
            "originY" => Affine::translate((0.0, value - corner.y)),
            "scale" => Affine::scale(value),
            "scaleX" => Affine::scale_non_uniform(value, 1.0),
            "scaleY" => Affine::scale_non_uniform(1.0, value),
            "rotate" => Affine::rotate(angle),
            "rotateX" => Affine::scale_non_uniform(1.0, angle.cos()),
            "rotateY" => Affine::scale_non_uniform(angle.cos(), 1.0),
            "skewX" => Affine::skew(angle.tan(), 0.0),
            "perspective" => Affine::IDENTITY,
            "opacity" => {
                opacity = value;
                Affine::IDENTITY
            }
            other => panic!("no meaning for {other}"),
        };
    }
    (Affine::translate(corner.to_vec2() + centre) * transform * Affine::translate(-centre), opacity)
}

fn check(preset: &Value, layout: &Value, properties: &Value) {
    let [window_width, window_height, x, y, width, height] =
        ["windowWidth", "windowHeight", "originX", "originY", "width", "height"]
            .map(|key| layout[key].as_f64().unwrap());
    let (name, is_entering) = (our_name(preset["name"].as_str().unwrap()), preset["kind"] == "entering");
    let enter = Enter::ALL.iter().find(|(known, _)| *known == name).unwrap().1.clone();
    let exit = Exit::ALL.iter().find(|(known, _)| *known == name).unwrap().1.clone();
    let (shown, poke, seen) = (signal(!is_entering), signal(0), signal(None));
    let view = move || {
        let view = Column::new(Block::new())
            .attach(Probe { poke, seen })
            .absolute(true)
            .start(x)
            .top(y)
            .width(width)
            .height(height);
        // A slow exit around it keeps the view there for its last sample.
        Stack::new(if is_entering { view.enter(enter.clone()) } else { view.exit(exit.clone()) })
            .exit(Exit::from(Style::new().border_width(1)).duration(ms(9000)))
    };
    let mut ui =
        Harness::setup().size(window_width, window_height).start(|| Stack::new(Show::when(shown, view)));
    shown.set(is_entering);
    let step = Duration::from_millis(preset["durationMs"].as_u64().unwrap()) / 20;
    for sample in 0..=20 {
        ui.frame();
        poke.update(|count| *count += 1);
        ui.frame();
        let (actual, expected) = (
            seen.get().unwrap(),
            expected(properties, sample, Point::new(x, y), Vec2::new(width, height) / 2.0),
        );
        // The reference is rounded, so the two are compared at the centre, where that is not magnified.
        let [a, b] =
            [actual.0, expected.0].map(|it| it.pre_translate(Vec2::new(width, height) / 2.0).as_coeffs());
        let pairs = a.into_iter().zip(b).chain([(actual.1, expected.1)]);
        let worst = pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        assert!(worst < 1e-4, "{}, sample {sample}: {actual:?} is not {expected:?}", preset["name"]);
        ui.skip(step);
    }
}

#[test]
fn every_preset_matches_the_reference_in_both_layouts() {
    let file = data("presets");
    let presets = file["presets"].as_array().unwrap();
    assert_eq!((presets.len(), Enter::ALL.len() + Exit::ALL.len()), (78, 78));
    for preset in presets {
        (0..2).for_each(|layout| check(preset, &file["layouts"][layout], &preset["resolved"][layout]));
    }
}
