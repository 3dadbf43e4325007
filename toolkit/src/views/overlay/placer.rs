//! Opens an overlay's layer, and keeps a popup beside its anchor.

use kurbo::{Axis, Point, Rect, Size};

use super::{Position, Side, Target, way_back};
use crate::event::Event;
use crate::motion::Transition;
use crate::reactive::{Signal, signal};
use crate::style::{Align, Flow, Styled};
use crate::tree::{ArrangeCx, Element, EventCx, Widget};

/// The room that a popup leaves to the window's edges.
const MARGIN: f64 = 8.0;

/// The size that the anchor and the window allow. What is not finite is no limit.
#[derive(Clone, Copy, PartialEq)]
struct Limits {
    width: Option<f64>,
    most: Size,
}

fn popup_frame(limits: Signal<Limits>) -> Element {
    Element::new()
        .absolute(true)
        .start(0)
        .top(0)
        .width(move || limits.get().width.unwrap_or(f64::NAN))
        .max_width(move || limits.get().most.width)
        .max_height(move || limits.get().most.height)
        .transition(Transition::INSTANT)
}

pub(super) struct Placer {
    position: Position,
    limits: Signal<Limits>,
    is_modal: bool,
}

impl Placer {
    pub(super) fn new(position: Position, is_modal: bool) -> Self {
        let limits = signal(Limits { width: None, most: Size::new(f64::INFINITY, f64::INFINITY) });
        Self { position, limits, is_modal }
    }

    /// The view that it places, which holds the overlay's content.
    pub(super) fn frame(&self) -> Element {
        match self.position.anchor {
            None => Element::new().flow(Flow::Stack),
            Some(_) => popup_frame(self.limits),
        }
    }

    /// In the window, as if the start were on the left.
    fn anchor(&self, cx: &ArrangeCx<'_>) -> Option<Rect> {
        let bounds = |id| Some(cx.tree.to_window(id).transform_rect_bbox(cx.tree.nodes.get(id)?.local_box()));
        let rect = match self.position.anchor.as_ref()? {
            Target::Parent => bounds(cx.tree.layer(cx.id)?.owner.get()?)?,
            Target::View(view) => view.node().and_then(bounds).unwrap_or(view.bounds()),
            Target::Point(point) => Rect::from_origin_size(point.get(), Size::ZERO),
        };
        Some(cx.mirror().transform_rect_bbox(if rect.is_finite() { rect } else { Rect::ZERO }))
    }
}

impl Widget for Placer {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Mounted {
            let (id, anchor) = (cx.id, self.position.anchor.clone());
            cx.with_tree(move |tree| {
                tree.keep_above_modal(id);
                way_back::open(tree, id, anchor.as_ref());
            });
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        // An exiting popup stays where it is: its anchor may be gone.
        let Some(anchor) = cx.tree.exit_of(cx.id).is_none().then(|| self.anchor(cx)).flatten() else {
            return;
        };
        let place = cx.tree.nodes[cx.id].children.len() - 1;
        let Some(frame) = cx.child(place).map(|frame| frame.layout_rect()) else { return };
        let Position { side, align, gap, may_overlap, .. } = self.position;
        let window = cx.rect().inset(-MARGIN.min(cx.size().min_side() / 2.0));
        let room = |side| match side {
            Side::Below => window.y1 - anchor.y1 - gap,
            Side::Above => anchor.y0 - window.y0 - gap,
            Side::End => window.x1 - anchor.x1 - gap,
            Side::Start => anchor.x0 - window.x0 - gap,
        };
        let axis = if matches!(side, Side::Below | Side::Above) { Axis::Vertical } else { Axis::Horizontal };
        let (length, breadth) = (frame.size().get_coord(axis), frame.size().get_coord(axis.cross()));
        let best = room(side).max(room(side.opposite()));
        let side = if length <= room(side) || room(side) == best { side } else { side.opposite() };

        // Rather than be squeezed flat beside a large anchor, it overlaps it.
        let is_capped =
            !may_overlap && axis == Axis::Vertical && anchor.height() > 0.0 && best >= window.height() / 3.0;
        let most = Size::new(
            window.width(),
            if is_capped { best.min(window.height()).floor() } else { window.height() },
        );
        self.limits
            .set_if_changed(Limits { width: self.position.matches_width.then_some(anchor.width()), most });
        self.position.chosen_side.into_iter().for_each(|chosen| chosen.set_if_changed(side));

        let (near, far) = anchor.get_coords(axis);
        let along = if matches!(side, Side::Below | Side::End) { far + gap } else { near - gap - length };
        let (first, last) = anchor.get_coords(axis.cross());
        let across = match align {
            Align::Center => (first + last - breadth) / 2.0,
            Align::End => last - breadth,
            _ => first,
        };
        let wanted = axis.pack_point(along, across);
        let corner = Point::new(
            wanted.x.min(window.x1 - frame.width()).max(window.x0),
            wanted.y.min(window.y1 - frame.height()).max(window.y0),
        );
        let placed = cx.mirror().transform_rect_bbox(frame.with_origin(corner));
        cx.shift_child(place, placed.origin() - frame.origin());
    }

    fn takes_pointer(&self) -> bool {
        self.is_modal
    }
}
