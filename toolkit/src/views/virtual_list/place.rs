//! The widgets on either side of the viewport's scroller: one measures, the other puts cells in place.

use kurbo::{Axis, Vec2};

use super::keys::Seek;
use super::lines::LEAST_HEIGHT;
use super::list::{Frame, List, Shared};
use crate::event::{Event, Key, Modifiers};
use crate::motion::finite_or;
use crate::reactive::Bind;
use crate::style::{Columns, props};
use crate::tree::{AccessCx, ArrangeCx, Cx, EventCx, Flags, Notice, Tree, Widget};

const MAX_COLUMNS: f64 = 1000.0;
const MAX_LENGTH: f64 = 1e6;

/// Has the list's region run, which alone can change the tree.
fn ask_for_sync(cx: &Cx<'_>) {
    cx.child(0).into_iter().for_each(|sheet| cx.tree.notifier(sheet.id).post(Notice::Region));
}

fn is_active(cx: &Cx<'_>) -> bool {
    cx.tree.nodes[cx.id].flags.has(Flags::LAID_OUT) && cx.tree.exit_of(cx.id).is_none()
}

pub(super) struct Surveyor {
    pub list: Shared,
    pub row_height: Option<Bind<f64>>,
    pub min_row_width: Bind<f64>,
}

impl Surveyor {
    fn frame(&self, cx: &Cx<'_>) -> Frame {
        let [x, y] = [props::GAP_X, props::GAP_Y].map(|gap| cx.get(gap).clamp(0.0, MAX_LENGTH));
        let (size, padding) = (cx.layout_rect().size(), cx.padding());
        let columns = match cx.get(props::COLUMNS) {
            Columns::Count(count) => f64::from(count),
            Columns::AtLeast(width) => (size.width - padding.x_value() + x) / (width.max(1.0) + x),
        };
        let row_height = self.row_height.as_ref().map(Bind::get).filter(|it| it.is_finite() && *it > 0.0);
        // The margin at the end of a wide row may lie in the gutter.
        let min_row_width = finite_or(self.min_row_width.get(), 0.0);
        Frame {
            size,
            padding,
            gap: Vec2::new(x, y),
            columns: (columns.min(MAX_COLUMNS) as usize).max(1),
            row_height: row_height.map(|height| height.clamp(LEAST_HEIGHT, MAX_LENGTH)),
            min_row_width: (min_row_width - cx.get(props::GUTTER_END)).clamp(0.0, MAX_LENGTH),
            is_rtl: cx.direction().is_rtl(),
        }
    }
}

impl Widget for Surveyor {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::KeyDown(press) if !press.modifiers.is_shortcut() && self.list.get().key(cx, *press) => {
                cx.handle();
                if press.key == Key::Tab {
                    let (list, id) = (self.list.clone(), cx.id);
                    let forwards = !press.modifiers.contains(Modifiers::SHIFT);
                    cx.with_tree(move |tree| list.tab_out(tree, id, forwards));
                }
            }
            Event::Return => {}
            _ => return,
        }
        ask_for_sync(cx);
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        if !is_active(cx) {
            return;
        }
        let (mut list, frame) = (self.list.get(), self.frame(cx));
        list.motor.reduced_motion.set(cx.reduced_motion());
        if list.frame == Some(frame) {
            list.measure(cx.tree);
        } else {
            list.reframe(frame);
            ask_for_sync(cx);
        }
        if let Some((index, smoothly)) = list.motor.wanted_item() {
            list.go_to(index, smoothly);
        }
        if let Some((index, child)) = list.motor.wanted_focus() {
            list.seek = Some(Seek::child(index, child));
            // A long glide would build a screenful in every frame, and flood a screen reader with them.
            if index < list.lines.items && !list.in_sight(2.0 * frame.size.height).contains(&index) {
                list.go_to(index, false);
            }
        }
    }
}

impl List {
    fn reframe(&mut self, frame: Frame) {
        let first = self.in_sight(0.0).start;
        let anchor = self.frame.map(|_| (first, first));
        self.reshape(anchor, |list| {
            let old = list.frame.replace(frame);
            if old.is_none_or(|old| (old.columns, old.row_height) != (frame.columns, frame.row_height)) {
                list.lines.forget();
                list.lines.usual = frame.row_height;
            }
            (list.lines.columns, list.lines.gap) = (frame.columns, frame.gap.y);
        });
    }

    /// The height of each built line, with one of its items. There are none if heights are fixed.
    pub(super) fn heights(&self, tree: &Tree) -> Vec<(usize, f64)> {
        let mut heights: Vec<(usize, f64)> = Vec::new();
        for cell in self.staying().filter(|_| self.frame.is_some_and(|frame| frame.row_height.is_none())) {
            let node = &tree.nodes[cell.node];
            let height = node.rect.height().max(LEAST_HEIGHT);
            match heights.last_mut() {
                _ if !node.flags.has(Flags::LAID_OUT) => {}
                Some(last) if last.0 / self.lines.columns == cell.index / self.lines.columns => {
                    last.1 = last.1.max(height)
                }
                _ => heights.push((cell.index, height)),
            }
        }
        heights
    }

    fn measure(&mut self, tree: &Tree) {
        let heights = self.heights(tree);
        if heights.iter().all(|(item, height)| self.lines.measured(*item) == Some(*height)) {
            return;
        }
        // What has been seen stays still. After a leap nothing has, and the first in sight stays, or the end.
        let sight = self.in_sight(0.0);
        let seen = sight.clone().find(|item| self.lines.measured(*item).is_some());
        let is_at_end = self.offset() > 0.0 && self.offset() == self.motor.limit(Axis::Vertical);
        let end = self.lines.items.next_multiple_of(self.lines.columns);
        let anchor = seen.unwrap_or(if is_at_end { end } else { sight.start });
        self.reshape(Some((anchor, anchor)), |list| list.lines.learn(&heights, sight.start));
    }

    fn go_to(&self, index: usize, smoothly: bool) {
        let index = index.min(self.lines.items.saturating_sub(1));
        let past_top = match self.header_of(index).filter(|header| *header != index) {
            Some(header) => {
                let pinned = self.built.1.filter(|_| self.lines.measured(header).is_none());
                let padding = self.frame.map_or(0.0, |frame| frame.padding.y0);
                padding - self.motor.room(Axis::Vertical)[0] - self.lines.height(pinned.unwrap_or(header))
            }
            None => 0.0,
        };
        self.motor.go(Axis::Vertical, self.lines.top(index) + past_top, smoothly);
        self.motor.aim_at(index, past_top);
    }

    /// How far down the header is held from its place, until the next one pushes it out.
    fn header_drop(&self, header: usize) -> f64 {
        let top = self.uncovered_top();
        let next = self.in_sight(0.0).find(|index| *index > header && self.header_of(*index) == Some(*index));
        let end = next.map_or(f64::INFINITY, |next| self.lines.top(next) - self.lines.height(header));
        (top.min(end) - self.lines.top(header)).max(0.0)
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let furthest = 2.0 * cx.size().max_side();
        let header = self.built.1.map(|header| (header, self.header_drop(header)));
        self.motor.pinned.set(self.built.1.and_then(|header| Some(self.cell(header)?.node)));
        for place in 0..self.cells.len() {
            let cell = &self.cells[place];
            let to = cell.at.filter(|_| cell.is_leaving).unwrap_or_else(|| self.place(cell.index));
            let drop =
                header.filter(|(header, _)| *header == cell.index && !cell.is_leaving).map_or(0.0, |it| it.1);
            let back = self.change_under_way().map_or(Vec2::ZERO, |change| {
                cell.at.map_or_else(|| change.way_back(cell.index), |at| at - to)
            });
            if drop == 0.0 && (0.5..furthest).contains(&back.hypot()) {
                self.glides.push((cell.node, back));
            }
            cx.shifts.push((cell.node, cx.grid().offset(to.to_vec2() + Vec2::new(0.0, drop))));
            self.cells[place].at = Some(to);
        }
    }
}

pub(super) struct Placer(pub Shared);

impl Widget for Placer {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (Event::Reveal(rect), Some(sheet)) = (event, cx.child(0)) else { return };
        // The lines on the way there may turn out to have other heights.
        let (list, sheet) = (self.0.get(), &cx.tree.nodes[sheet.id]);
        let y = rect.center().y - sheet.shift.y - sheet.rect.y0;
        let index = list.lines.between(y, y).start;
        list.motor.aim_at(index, list.motor.heading(Axis::Vertical) - list.lines.top(index));
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        if !is_active(cx) {
            return;
        }
        let mut list = self.0.get();
        list.arrange(cx);
        list.motor.set_visible_items(list.in_sight(0.0));
        if list.wanted() != list.built || !list.glides.is_empty() || list.seek.is_some() {
            ask_for_sync(cx);
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::List);
        node.set_size_of_set(self.0.get().count.get());
    }
}
