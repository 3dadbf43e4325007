//! Where a pointer that is down has been, and what its drag asks of the scroll views around it.

use std::time::Duration;

use kurbo::{Affine, Point, Rect, Vec2};

use super::{EventCx, NodeId, Tree};
use crate::event::PointerId;

/// Stands in for an infinite length, which no transform would survive.
const FAR: f64 = 1e9;

/// Its points are in the window.
pub(crate) struct Travel {
    pub down: Point,
    pub at: Point,
    /// The box around all the places where it has been.
    pub range: Rect,
    /// How far its winner had been scrolled when it claimed the pointer.
    pub(super) scrolled: Vec2,
    pub reach: Option<Reach>,
    /// When it last scrolled something, or came to an edge. `None` while there is nothing to scroll.
    pub pushes_since: Option<Duration>,
}

/// Where a drag can go.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    /// In the coordinates that the dragged node is laid out in.
    pub rect: Rect,
    pub load: Load,
}

/// What is being dragged.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Load {
    /// Something that is placed with care, such as an edge or the end of a selection.
    Point,
    View,
    /// A view that may be dropped in another scroll view.
    Cargo,
}

impl Travel {
    pub(super) fn new(at: Point) -> Self {
        let range = Rect::from_points(at, at);
        Self { down: at, at, range, scrolled: Vec2::ZERO, reach: None, pushes_since: None }
    }

    /// When to scroll again: in the next frame.
    pub(crate) fn due(&self) -> Option<Duration> {
        self.pushes_since.map(|since| since.saturating_add(Duration::from_millis(1)))
    }
}

fn without_move(transform: Affine) -> Affine {
    transform.with_translation(Vec2::ZERO)
}

impl Tree {
    pub(crate) fn note_travel(&mut self, pointer: PointerId, at: Point) {
        if let Some(contest) = self.input.contests.iter_mut().find(|contest| contest.pointer == pointer) {
            (contest.travel.at, contest.travel.range) = (at, contest.travel.range.union_pt(at));
        }
    }

    /// How far scrolling has moved a node in the window.
    pub(super) fn scrolled(&self, id: NodeId) -> Vec2 {
        let shifted = self.ancestry(id).filter(|id| self.nodes[*id].shift != Vec2::ZERO);
        let in_window = |id| without_move(self.layout_to_window(id)) * self.nodes[id].shift.to_point();
        shifted.map(|id| in_window(id).to_vec2()).sum()
    }
}

impl EventCx<'_> {
    /// Has the scroll views around the widget scroll while the pointer that it has
    /// [claimed](Self::claim_pointer) is near an edge of theirs, or beyond it. The widget then hears
    /// [`Carried`](crate::event::Event::Carried). That lasts until the pointer is let go, or `None` is given.
    ///
    /// They scroll no further than brings `reach` into sight, which is in the coordinates of
    /// [`layout_rect`](super::Cx::layout_rect). Its sides may be infinite. Nothing scrolls along an axis
    /// on which it has no length, or a length of NaN.
    pub fn scroll_at_edges(&mut self, reach: impl Into<Option<Rect>>) {
        self.scroll_at_edges_with(Load::Point, reach.into());
    }

    pub(crate) fn scroll_at_edges_with(&mut self, load: Load, reach: Option<Rect>) {
        let sound = |a: f64, b: f64| match a.is_nan() || b.is_nan() {
            true => (0.0, 0.0),
            false => (a.clamp(-FAR, FAR), b.clamp(-FAR, FAR)),
        };
        let reach = reach.map(|rect| {
            let ((x0, x1), (y0, y1)) = (sound(rect.x0, rect.x1), sound(rect.y0, rect.y1));
            Reach { rect: Rect::new(x0, y0, x1, y1), load }
        });
        let id = self.cx.id;
        self.with_tree(move |tree| {
            let won = tree.input.contests.iter_mut().filter(|contest| contest.holder() == Some(id));
            won.for_each(|contest| contest.travel.reach = reach);
        });
    }

    /// How far the pointer that the widget follows has moved since it went down, in the widget's
    /// coordinates. Once it is claimed, what has scrolled by beneath it counts too.
    pub fn dragged_by(&self) -> Vec2 {
        let (tree, id) = (self.cx.tree, self.cx.id);
        let mut contests = tree.input.contests.iter();
        let Some(contest) = contests.find(|it| it.followers.iter().any(|((node, _), _)| *node == id)) else {
            return Vec2::ZERO;
        };
        let mut moved = contest.travel.at - contest.travel.down;
        if contest.holder() == Some(id) {
            moved -= tree.scrolled(id) - contest.travel.scrolled;
        }
        let own = without_move(tree.to_window(id)).inverse() * moved.to_point();
        if own.is_finite() { own.to_vec2() } else { Vec2::ZERO }
    }
}
