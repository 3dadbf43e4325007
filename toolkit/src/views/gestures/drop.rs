//! Views that take what a drag carries.

use std::any::{Any, TypeId};
use std::rc::Rc;

use kurbo::Point;
use rustc_hash::FxHashMap;

use crate::event::Event;
use crate::passes::hit::hit_through;
use crate::reactive::{Signal, signal};
use crate::style::Prop;
use crate::tree::{Cx, EventCx, NodeId, View, Widget};
use crate::views::ViewExt;

/// Marks the views that carry something. One that lies on a zone does not cover it.
pub(super) const CARRIES: Prop<bool> = Prop::effect("carries", false);

/// Takes the values of one type that drags [carry](super::Drag::carry); attach it with
/// [`drop_zone`](super::GestureExt::drop_zone). The innermost zone under the pointer gets the drop.
///
/// ```
/// use sprezza_toolkit::Styled;
/// use sprezza_toolkit::views::{Drag, DropZone, GestureExt, Text};
///
/// let letter = Text::new("Letter").draggable(Drag::new().carry(7_u32).snap_back());
/// let bin = DropZone::new(|id: u32| println!("{id} is binned"));
/// let view = Text::new("Bin").scale(move || if bin.is_over() { 1.2 } else { 1.0 }).drop_zone(bin);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct DropZone {
    takes: TypeId,
    on_drop: Signal<OnDrop>,
    /// How many drags carry what it takes, and how many of those are over it.
    carried: Signal<usize>,
    over: Signal<usize>,
}

type OnDrop = Rc<dyn Fn(&dyn Any)>;

impl DropZone {
    /// Calls `on_drop` with each `T` that is let go over the view.
    pub fn new<T: Clone + 'static>(on_drop: impl Fn(T) + 'static) -> Self {
        let on_drop: OnDrop =
            Rc::new(move |value| value.downcast_ref().cloned().into_iter().for_each(&on_drop));
        Self { takes: TypeId::of::<T>(), on_drop: signal(on_drop), carried: signal(0), over: signal(0) }
    }

    /// Whether something that it takes is being dragged, anywhere. Whatever calls this follows it.
    pub fn is_ready(self) -> bool {
        self.carried.try_get().is_some_and(|count| count > 0)
    }

    /// Whether letting go now would drop something here. Whatever calls this follows it.
    pub fn is_over(self) -> bool {
        self.over.try_get().is_some_and(|count| count > 0)
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        view.attach(Enrol(self))
    }
}

struct Enrol(DropZone);

impl Widget for Enrol {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Mounted {
            let (id, zone) = (cx.id, Rc::new(self.0));
            cx.with_tree(move |tree| tree.input.drop_zones.entry(id).or_default().push(zone));
        }
    }
}

/// Counts as one in a signal for as long as it lives.
struct Counted(Signal<usize>);

impl Counted {
    fn new(count: Signal<usize>) -> Self {
        count.update(|count| *count += 1);
        Self(count)
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.update(|count| *count -= 1);
    }
}

/// A value on its way, and the zones that know of it.
pub(super) struct Cargo {
    value: Rc<dyn Any>,
    ready: FxHashMap<NodeId, Vec<(DropZone, Counted)>>,
    over: Option<(NodeId, DropZone, Counted)>,
}

impl Cargo {
    pub(super) fn new(value: Rc<dyn Any>) -> Self {
        Self { value, ready: FxHashMap::default(), over: None }
    }

    /// Zones may appear during the drag, or because of it.
    fn find_zones(&mut self, cx: &Cx<'_>) {
        let carried = (*self.value).type_id();
        for (id, zones) in cx.tree.input.drop_zones.iter().filter(|(id, _)| **id != cx.id) {
            let zones = zones.iter().filter_map(|zone| zone.downcast_ref::<DropZone>());
            let mut takers = zones.filter(|zone| zone.takes == carried).peekable();
            if !self.ready.contains_key(id) && takers.peek().is_some() && cx.tree.is_reachable(*id) {
                self.ready.insert(*id, takers.map(|zone| (*zone, Counted::new(zone.carried))).collect());
            }
        }
    }

    /// Says whether a zone is there.
    pub(super) fn move_to(&mut self, cx: &Cx<'_>, at: Point) -> bool {
        self.find_zones(cx);
        let zone_of = |id| Some((id, self.ready.get(&id).filter(|_| cx.tree.is_reachable(id))?.first()?.0));
        let is_in_the_air = |id| id == cx.id || cx.tree.is_lifted(id);
        let skip = |id| is_in_the_air(id) || (cx.tree.get(id, CARRIES) && zone_of(id).is_none());
        let found = hit_through(cx.tree, at, skip).and_then(|hit| cx.tree.ancestry(hit).find_map(zone_of));
        if found.map(|zone| zone.0) != self.over.as_ref().map(|zone| zone.0) {
            self.over = found.map(|(id, zone)| (id, zone, Counted::new(zone.over)));
        }
        self.over.is_some()
    }

    /// Says whether a zone took it.
    pub(super) fn deliver(self, cx: &mut EventCx<'_>) -> bool {
        let on_drop = self.over.and_then(|(_, zone, _)| zone.on_drop.try_get());
        on_drop.map(|on_drop| cx.defer(move || on_drop(&*self.value))).is_some()
    }
}
