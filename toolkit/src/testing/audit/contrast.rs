//! Measures text against what is behind it, in pixels.
//!
//! The page is rendered with a few swatches in place of each run of glyphs. They go through the same
//! fades, clips and covers as the glyphs would, but have no soft edges.

use std::collections::BTreeMap;

use kurbo::{Affine, Point, Rect};
use peniko::Color;
use rustc_hash::FxHashMap;
use sprezza_theme::contrast_ratio;

use super::stage::{Mark, Run, Stage, runs};
use super::survey::Survey;
use super::{Fault, Note};
use crate::paint::{Op, Outline, Paint};
use crate::render::CpuRenderer;
use crate::style::props;
use crate::tree::NodeId;

/// The most swatches for one run.
const SWATCHES: usize = 5;
/// The longest side that is rendered at once.
const TILE: f64 = 1024.0;

/// Four pixels in a row: a marker, the ink, nothing, and the marker again. The markers tell text
/// that matches its background from text that is covered.
struct Swatch {
    node: NodeId,
    /// Its first pixel.
    at: Point,
    required: f64,
}

/// What to draw for each run, by its mark and its place in its list.
type Substitutes = FxHashMap<(usize, usize), Vec<Op>>;

pub(super) fn check(survey: &Survey<'_>, backdrop: Color) -> Vec<Note> {
    let (mut renderer, mut worst) = (CpuRenderer::default(), FxHashMap::<NodeId, (f64, f64)>::default());
    let mut stages = vec![Stage::inside(survey, survey.tree.root, Affine::IDENTITY, 1.0, backdrop)];
    while let Some(stage) = stages.pop() {
        measure(survey, &stage, &mut renderer, |swatch, ratio| {
            if ratio < swatch.required && worst.get(&swatch.node).is_none_or(|(known, _)| ratio < *known) {
                worst.insert(swatch.node, (ratio, swatch.required));
            }
        });
        for (number, mark) in stage.marks.iter().enumerate() {
            let Mark::Content(id, place, opacity) = *mark else { continue };
            if survey.tree.is_under_modal(id) {
                continue;
            }
            // Content passes over all that is behind its viewport, and the middle stands for that.
            let (middle, mut behind) =
                ((place * survey.tree.nodes[id].local_box().center()).floor(), backdrop);
            let area = Rect::from_origin_size(middle, (1.0, 1.0));
            stage.render(&mut renderer, (number, area), |_, _| Vec::new(), |_, row| behind = color(row[0]));
            stages.push(Stage::inside(survey, id, place, opacity, behind));
        }
    }
    let note = |id: &NodeId| Some(Note::new(Fault::LowContrast, *id, Some(*worst.get(id)?)));
    survey.nodes.iter().filter_map(note).collect()
}

fn measure(
    survey: &Survey<'_>,
    stage: &Stage<'_>,
    renderer: &mut CpuRenderer,
    mut found: impl FnMut(&Swatch, f64),
) {
    let (swatches, substitutes) = swatches(survey, stage);
    let mut tiles = BTreeMap::<_, Vec<Swatch>>::new();
    for swatch in swatches {
        tiles
            .entry([swatch.at.x, swatch.at.y].map(|at| (at / TILE).floor() as i64))
            .or_default()
            .push(swatch);
    }
    for swatches in tiles.values_mut() {
        swatches.sort_by(|a, b| a.at.y.total_cmp(&b.at.y));
        let boxes = swatches.iter().map(|swatch| Rect::from_origin_size(swatch.at, (4.0, 1.0)));
        let area = boxes.reduce(|all, it| all.union(it)).unwrap_or_default();
        let instead = |mark, at| substitutes.get(&(mark, at)).cloned().unwrap_or_default();
        let mut waiting = swatches.iter().peekable();
        stage.render(renderer, (stage.marks.len(), area), instead, |y, row| {
            while let Some(swatch) = waiting.next_if(|swatch| swatch.at.y == area.y0 + y as f64) {
                let [marker, ink, behind, again] =
                    [0, 1, 2, 3].map(|x| row[(swatch.at.x - area.x0) as usize + x]);
                if is_like(marker, again) && !is_like(marker, ink) && !is_like(marker, behind) {
                    found(swatch, contrast_ratio(color(ink), color(behind)));
                }
            }
        });
    }
}

fn swatches(survey: &Survey<'_>, stage: &Stage<'_>) -> (Vec<Swatch>, Substitutes) {
    let (tree, mut swatches, mut substitutes) = (survey.tree, Vec::new(), Substitutes::default());
    for (number, mark) in stage.marks.iter().enumerate() {
        let Mark::Draw { id, ops, place, is_measured: true } = mark else { continue };
        let Some(list) = tree.nodes[*id].list.as_ref().filter(|_| survey.is_enabled(*id)) else { continue };
        for run in runs(list, ops.clone()) {
            let size = f64::from(run.glyphs.size) * (*place * run.place).determinant().abs().sqrt();
            let required = required(size, || tree.get(*id, props::FONT_WEIGHT));
            let mut ops = vec![Op::Transform(place.inverse())];
            for at in spots(&run).map(|spot| (*place * spot).floor()) {
                let marker = marker(run.color);
                for (x, color) in [(0.0, marker), (1.0, run.color), (3.0, marker)] {
                    let pixel = Rect::from_origin_size(at + (x, 0.0), (1.0, 1.0));
                    ops.push(Op::Fill(Outline::Rect(pixel), Paint::Solid(color)));
                }
                swatches.push(Swatch { node: *id, at, required });
            }
            ops.push(Op::Transform(run.transform));
            // The swatches of text that has shrunk this far would lie on one another.
            substitutes.extend((size >= 4.0).then_some(((number, run.at), ops)));
        }
    }
    (swatches, substitutes)
}

/// Points spread along a run, clear of any line through it, in the node's coordinates.
fn spots(run: &Run<'_>) -> impl Iterator<Item = Point> {
    let (line, size, place) = (run.glyphs.baseline(), f64::from(run.glyphs.size), run.place);
    let count = ((line.width() / (2.0 * size)) as usize).clamp(1, SWATCHES);
    (0..count).map(move |spot| {
        let x = line.x0 + line.width() * (spot as f64 + 0.5) / count as f64;
        place * Point::new(x - 2.0, line.y1 - 0.5 * size)
    })
}

/// WCAG's large text is 18 points, or 14 in bold.
fn required(size: f64, weight: impl FnOnce() -> f64) -> f64 {
    if size >= 23.99 || (size >= 18.66 && weight() >= 700.0) { 3.0 } else { 4.5 }
}

/// A colour that is far from the ink, and that no page is likely to have.
fn marker(ink: Color) -> Color {
    if ink.components[1] > 0.5 { Color::from_rgb8(200, 0, 255) } else { Color::from_rgb8(60, 255, 0) }
}

fn is_like(a: [u8; 4], b: [u8; 4]) -> bool {
    a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 12)
}

fn color([red, green, blue, _]: [u8; 4]) -> Color {
    Color::from_rgb8(red, green, blue)
}
