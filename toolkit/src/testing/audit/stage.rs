//! The drawing of the window, and apart from it that of each scroll view's whole content.

use std::ops::Range;

use kurbo::{Affine, Rect, RoundedRect};
use peniko::Color;

use super::survey::{Survey, shows};
use crate::paint::{DisplayList, GlyphRun, Op, Scene, Step};
use crate::passes::animate::unpark;
use crate::passes::paint::record;
use crate::render::CpuRenderer;
use crate::tree::{Flags, NodeId, Tree};

/// Records the nodes that have put that off until they are seen.
pub(super) fn record_unseen(tree: &mut Tree) {
    // A fade that was parked out of sight still holds its first colour.
    tree.queues.unpark = true;
    unpark(tree);
    let mut pending = vec![(tree.root, false)];
    while let Some((id, is_stale)) = pending.pop() {
        let node = &tree.nodes[id];
        if shows(node) && node.placement.opacity > 0.0 {
            let is_stale_inside = is_stale || node.flags.has(Flags::STALE_INSIDE);
            pending.extend(node.children.iter().map(|child| (*child, is_stale_inside)));
            if is_stale || node.flags.has(Flags::STALE) {
                record(tree, id);
            }
        }
    }
}

/// Like a [`Step`], but it knows its node. Transforms lead to the window's logical pixels.
pub(super) enum Mark {
    /// What a scroll view holds is measured on a stage of its own, and is here only as a background.
    Draw {
        id: NodeId,
        ops: Range<usize>,
        place: Affine,
        is_measured: bool,
    },
    Clip(RoundedRect, Affine),
    Fade(f32),
    /// Ends the last clip or fade.
    Pop,
    /// A scroll view's content follows, with this place and opacity.
    Content(NodeId, Affine, f32),
}

/// Drawing that can be rendered anywhere, in the window or beyond it.
pub(super) struct Stage<'a> {
    survey: &'a Survey<'a>,
    pub marks: Vec<Mark>,
    backdrop: Color,
    /// Whether the marks that are being added are inside a scroll view.
    is_in_content: bool,
}

impl<'a> Stage<'a> {
    /// All that is inside a node, not clipped by it.
    pub(super) fn inside(
        survey: &'a Survey<'a>,
        id: NodeId,
        place: Affine,
        opacity: f32,
        backdrop: Color,
    ) -> Self {
        let mut stage = Self { survey, marks: Vec::new(), backdrop, is_in_content: false };
        stage.marks.extend((opacity < 1.0).then_some(Mark::Fade(opacity)));
        stage.add_children(id, place, opacity);
        stage
    }

    fn add_children(&mut self, id: NodeId, place: Affine, opacity: f32) {
        let node = &self.survey.tree.nodes[id];
        for child in node.index.as_ref().map_or(&node.children, |index| &index.children) {
            self.add(*child, place, opacity);
        }
    }

    fn add(&mut self, id: NodeId, outer: Affine, opacity: f32) {
        let tree = self.survey.tree;
        let (node, placement) = (&tree.nodes[id], &tree.nodes[id].placement);
        let (place, opacity) = (outer * placement.transform, opacity * placement.opacity);
        if !shows(node) || opacity == 0.0 || place.determinant().abs() < 1e-9 {
            return;
        }
        let (over, end) = node.list.as_ref().map_or((0, 0), |list| (list.over, list.ops.len()));
        let is_measured = !self.is_in_content;
        let draw = |ops| Mark::Draw { id, ops, place, is_measured };
        self.marks.extend((placement.opacity < 1.0).then_some(Mark::Fade(placement.opacity)));
        self.marks.extend((over > 0).then_some(draw(0..over)));
        if !node.children.is_empty() {
            let is_apart = !self.is_in_content && self.survey.scrolls(id);
            self.marks.extend(is_apart.then_some(Mark::Content(id, place, opacity)));
            self.marks.extend(placement.clips.then(|| Mark::Clip(tree.shape(id), place)));
            self.is_in_content |= is_apart;
            self.add_children(id, place, opacity);
            self.is_in_content &= !is_apart;
            self.marks.extend(placement.clips.then_some(Mark::Pop));
        }
        self.marks.extend((over < end).then_some(draw(over..end)));
        self.marks.extend((placement.opacity < 1.0).then_some(Mark::Pop));
    }

    /// Renders `area` of the first `count` marks, and hands each row to `put` with its place. In place
    /// of each run of glyphs go the ops that `instead` gives for its mark and its place in its list.
    pub(super) fn render(
        &self,
        renderer: &mut CpuRenderer,
        (count, area): (usize, Rect),
        instead: impl Fn(usize, usize) -> Vec<Op>,
        mut put: impl FnMut(usize, &[[u8; 4]]),
    ) {
        let (shift, region) = (Affine::translate(-area.origin().to_vec2()), area.size().to_rect());
        let (mut steps, mut open) = (Vec::new(), Vec::new());
        for (number, mark) in self.marks[..count].iter().enumerate() {
            match mark {
                Mark::Draw { id, ops, place, .. } => {
                    let Some(list) = &self.survey.tree.nodes[*id].list else { continue };
                    if list.bounds.is_some_and(|drawn| place.transform_rect_bbox(drawn).overlaps(area)) {
                        let mut copy = DisplayList::clone(list);
                        copy.ops.clear();
                        for at in ops.clone() {
                            match &list.ops[at] {
                                Op::Glyphs(..) => copy.ops.extend(instead(number, at)),
                                op => copy.ops.push(op.clone()),
                            }
                        }
                        let all = 0..copy.ops.len();
                        steps.push(Step::Draw(copy.into(), all, shift * *place, 0.0));
                    }
                }
                Mark::Clip(shape, place) => {
                    steps.push(Step::PushClip(*shape, shift * *place));
                    open.push(Step::PopClip);
                }
                Mark::Fade(opacity) => {
                    steps.push(Step::PushFade(*opacity, region));
                    open.push(Step::PopFade);
                }
                Mark::Pop => steps.extend(open.pop()),
                Mark::Content(..) => {}
            }
        }
        steps.extend(open.into_iter().rev());
        let size = (area.width() as u16, area.height() as u16);
        let regions = vec![(region, 0..steps.len())];
        let scene = Scene { size, background: self.backdrop, regions, steps, ..Scene::default() };
        let mut frame = Vec::new();
        renderer.render_into(&scene, &mut frame);
        for (y, row) in sprezza_pixels::to_rgba(&frame).chunks(size.0.max(1).into()).enumerate() {
            put(y, row);
        }
    }
}

/// The runs of glyphs among some ops.
pub(super) fn runs(list: &DisplayList, ops: Range<usize>) -> impl Iterator<Item = Run<'_>> {
    let (mut transform, mut clips) = (Affine::IDENTITY, 0);
    ops.filter_map(move |at| {
        match &list.ops[at] {
            Op::Glyphs(glyphs, origin, color) => {
                let place = transform.pre_translate(origin.to_vec2());
                return Some(Run { at, glyphs, color: *color, transform, place, is_clipped: clips > 0 });
            }
            Op::Transform(inner) => transform = *inner,
            Op::PushClip(_) => clips += 1,
            Op::PopClip => clips -= 1,
            _ => {}
        }
        None
    })
}

pub(super) struct Run<'a> {
    /// Its place in its list.
    pub at: usize,
    pub glyphs: &'a GlyphRun,
    pub color: Color,
    /// The transform that is in force.
    pub transform: Affine,
    /// From the glyphs' coordinates to the node's.
    pub place: Affine,
    /// The widget cuts it itself, as a text field does what is scrolled away.
    pub is_clipped: bool,
}
