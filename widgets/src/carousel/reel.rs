//! Moves and masks the items, with no layout.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use sprezza_toolkit::event::{Action, Event};
use sprezza_toolkit::kurbo::{Rect, Vec2};
use sprezza_toolkit::motion::{MotionValue, motion_value};
use sprezza_toolkit::reactive::{Bind, Model, Signal, signal, untrack};
use sprezza_toolkit::views::Pullable;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, AccessRole, ArrangeCx, Cx, EventCx, Widget, accesskit};

use super::keylines::{GAP, Keylines, Kind};
use crate::common::Snap;

/// How long a fling counts for, in seconds. That of a hero goes only to the next item.
const COAST: f64 = 0.25;

/// What the parts of one carousel share.
pub(super) struct Reel {
    kind: Kind,
    pub count: Bind<usize>,
    item_width: Bind<f64>,
    current: Model<usize>,
    offset: Snap,
    pub keylines: Signal<Keylines>,
    /// For each item, the pixels of its width that are masked.
    masks: RefCell<Vec<MotionValue<f64>>>,
}

impl Reel {
    pub(super) fn new(kind: Kind, count: Bind<usize>, item_width: Bind<f64>, current: Model<usize>) -> Self {
        let keylines = signal(Keylines::new(kind, 400.0, 0, 0.0));
        Self { kind, count, item_width, current, offset: Snap::new(), keylines, masks: RefCell::default() }
    }

    /// Makes the mask of an item that is being built.
    pub(super) fn new_mask(&self, index: usize) -> MotionValue<f64> {
        let (mask, mut masks) = (motion_value(0.0), self.masks.borrow_mut());
        let count = masks.len().max(index + 1);
        masks.resize(count, mask);
        masks[index] = mask;
        mask
    }

    fn mask(&self, index: usize, by: f64) {
        // Those beyond the count belong to items that are gone.
        let mask = self.masks.borrow().get(index).copied().filter(|_| index < self.count.get());
        mask.filter(|mask| untrack(|| mask.get()) != by).into_iter().for_each(|mask| mask.set(by));
    }

    fn stop(&self) -> usize {
        self.current.get().min(self.keylines.get().last_stop())
    }

    /// The stop that is `by` items on, or the last one that way.
    fn beyond(&self, by: isize) -> usize {
        self.stop().saturating_add_signed(by).min(self.keylines.get().last_stop())
    }

    fn go(&self, stop: usize) {
        if stop != self.stop() {
            self.current.set(stop);
        }
    }

    /// Moves as little as makes this item a large one.
    pub(super) fn bring(&self, index: usize) {
        self.go(self.stop().min(index).max((index + 1).saturating_sub(self.keylines.get().larges)));
    }

    fn settle(&self, velocity: Option<f64>) {
        self.offset.settle(self.stop(), self.stop() as f64 * self.keylines.get().pitch(), velocity);
    }
}

impl Pullable for Reel {
    fn pull(&self, by: f64) -> f64 {
        let keylines = self.keylines.get();
        -self.offset.drag(-by, 0.0, keylines.last_stop() as f64 * keylines.pitch())
    }

    fn goes_first(&self, by: f64) -> bool {
        self.beyond(-by.signum() as isize) != self.stop()
    }

    fn release(&self, velocity: f64) {
        let keylines = self.keylines.get();
        let stops = (0..=keylines.last_stop()).map(|stop| stop as f64 * keylines.pitch());
        let coast = if matches!(self.kind, Kind::Hero | Kind::CenteredHero) { 0.0 } else { COAST };
        self.go(self.offset.choose(stops, -velocity, coast));
        self.settle(Some(-velocity));
    }

    fn cancel(&self) {
        self.settle(None);
    }

    fn nudge(&self, by: f64) {
        self.go(self.beyond(-by.signum() as isize));
    }
}

/// The outer node. It works the keylines out, and moves the track.
pub(super) struct Viewport(pub Rc<Reel>);

impl Widget for Viewport {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Event::Action(Action::Scroll(pages)) = event
            && pages.x != 0.0
        {
            let page = self.0.keylines.get().larges as f64;
            let (reel, by) = (self.0.clone(), pages.x * page * cx.direction().sign());
            cx.defer(move || reel.go(reel.beyond(by as isize)));
            cx.handle();
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let reel = &self.0;
        let keylines =
            Keylines::new(reel.kind, cx.size().width - 2.0 * GAP, reel.count.get(), reel.item_width.get());
        reel.keylines.set_if_changed(keylines);
        reel.offset.follow(reel.stop(), reel.stop() as f64 * keylines.pitch());
        cx.shift_child(0, Vec2::new(cx.direction().sign() * keylines.origin(reel.offset.value().get()), 0.0));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::Group);
        // The list inside takes this name. With none at all, it would take those of its items.
        node.set_label("");
        node.set_role_description(Word::Carousel.get());
        node.add_action(accesskit::Action::ScrollLeft);
        node.add_action(accesskit::Action::ScrollRight);
    }
}

/// The row of items. Those out of sight stay where layout put them, and cost nothing.
pub(super) struct Track {
    pub reel: Rc<Reel>,
    pub in_sight: Range<usize>,
}

impl Track {
    /// An item's box as it shows, in the track, as if the start were on the left.
    fn frame(&self, cx: &Cx<'_>, index: usize) -> Rect {
        let (keylines, offset, grid) = (self.reel.keylines.get(), self.reel.offset.value().get(), cx.grid());
        let (origin, (start, end)) = (grid.round(keylines.origin(offset)), keylines.span(offset, index));
        Rect::new(grid.round(start) - origin, 0.0, grid.round(end) - origin, cx.size().height)
    }
}

impl Widget for Track {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Event::Reveal(rect) = event {
            // An item clips what is inside it, so the rectangle lies within that item's frame.
            let (reel, centre) = (self.reel.clone(), cx.mirror() * rect.center());
            let shown =
                self.in_sight.clone().find(|index| self.frame(cx, *index).inflate(1.0, 1.0).contains(centre));
            let index = shown.unwrap_or((centre.x / reel.keylines.get().pitch()) as usize);
            cx.defer(move || reel.bring(index));
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let in_sight = self.reel.keylines.get().in_sight(self.reel.offset.value().get());
        for gone in
            std::mem::replace(&mut self.in_sight, in_sight.clone()).filter(|it| !in_sight.contains(it))
        {
            cx.shift_child(gone, Vec2::ZERO);
            self.reel.mask(gone, 0.0);
        }
        for index in in_sight {
            let Some(home) = cx.child(index).map(|item| item.layout_rect()) else { break };
            let frame = cx.mirror().transform_rect_bbox(self.frame(cx, index));
            cx.shift_child(index, Vec2::new(frame.x0 - home.x0, 0.0));
            self.reel.mask(index, home.width() - frame.width());
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::List);
        node.set_size_of_set(self.reel.count.get());
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
