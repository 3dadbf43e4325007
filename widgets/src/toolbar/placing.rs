//! Moving a toolbar and its controls with no layout, and counting the actions that fit.

use std::ops::Range;

use sprezza_toolkit::event::Event;
use sprezza_toolkit::kurbo::{Axis, Rect, Vec2};
use sprezza_toolkit::reactive::Signal;
use sprezza_toolkit::style::Prop;
use sprezza_toolkit::{ArrangeCx, Cx, EventCx, Widget};

use super::look::{GAP, SPREAD, slot};

/// How far the toolbar has slid out of its room, from 0 to 1.
pub(super) const AWAY: Prop<f64> = Prop::spatial("toolbar-away", 0.0);
/// Takes the shadow out of sight too.
const CLEARANCE: f64 = 24.0;

/// Slides the child past the bottom or the end edge.
pub(super) fn slide(cx: &mut ArrangeCx<'_>, axis: Axis, is_docked: bool) {
    let Some(bar) = cx.child(0).map(|bar| bar.layout_rect()) else { return };
    // Springing past its place, a docked one would leave a gap.
    let away = if is_docked { cx.get(AWAY).max(0.0) } else { cx.get(AWAY) };
    let way = match axis {
        Axis::Horizontal => Vec2::new(0.0, cx.size().height - bar.y0 + CLEARANCE),
        Axis::Vertical if cx.direction().is_rtl() => Vec2::new(-bar.x1 - CLEARANCE, 0.0),
        Axis::Vertical => Vec2::new(cx.size().width - bar.x0 + CLEARANCE, 0.0),
    };
    cx.shift_child(0, way * away);
}

/// The children that take room, each with its place.
fn shown(cx: Cx<'_>) -> impl Iterator<Item = (usize, Rect)> {
    let children = (0..).map_while(move |place| Some((place, cx.child(place)?.layout_rect())));
    children.filter(|(_, rect)| rect.width() > 0.0)
}

/// Spreads centred children over the spare width, but no further apart than Material allows.
pub(super) fn spread(cx: &mut ArrangeCx<'_>) {
    let own = **cx;
    let gaps = shown(own).count().saturating_sub(1) as f64;
    let left = shown(own).map(|(_, rect)| rect.x0).fold(f64::INFINITY, f64::min);
    let step = (2.0 * (left - own.content_rect().x0) / gaps.max(1.0)).clamp(0.0, SPREAD);
    let step = if own.direction().is_rtl() { -step } else { step };
    for (rank, (place, _)) in shown(own).enumerate() {
        cx.shift_child(place, Vec2::new((rank as f64 - gaps / 2.0) * step, 0.0));
    }
}

/// How many actions fit in `length`. Half a pixel allows for rounding.
pub(super) fn slots_in(cx: Cx<'_>, length: f64) -> usize {
    ((length + 0.5) / slot(cx.theme())) as usize
}

/// The same beside the other controls of a docked toolbar. `actions` counts from its last child.
pub(super) fn docked_slots(cx: Cx<'_>, actions: &Range<usize>) -> usize {
    let count = (0..).map_while(|place| cx.child(place)).count();
    let others = shown(cx).filter(|(place, _)| !actions.contains(&(count - 1 - place)));
    slots_in(cx, cx.content_rect().width() + GAP - others.map(|(_, rect)| rect.width() + GAP).sum::<f64>())
}

/// Undoes what scrolling did, when the keyboard or a screen reader comes to the toolbar.
pub(super) struct Recall(pub Signal<bool>);

impl Widget for Recall {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let scrolled = self.0;
        if matches!(event, Event::Reveal(_)) && scrolled.get() {
            cx.defer(move || scrolled.set(false));
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
