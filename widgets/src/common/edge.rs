//! A panel that slides in from an edge, and can be dragged: a sheet, a drawer or a modal rail.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::ambient::{Direction, direction};
use sprezza_toolkit::event::{Action, Event};
use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::reactive::{Bind, Model, Owner, Signal, signal};
use sprezza_toolkit::style::{Align, Flow, Justify, Length, Style, props};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::{Axis, Enter, Exit, Overlay, Pull, Pullable};
use sprezza_toolkit::{
    AccessCx, AccessRole, ArrangeCx, Element, EventCx, Styled, ViewExt, ViewRef, Widget, accesskit,
};

use super::modal::SCRIM_OPACITY;
use super::snap::spring;
use super::{Snap, modal_surface, scrim};

/// A panel stops this far short of the opposite edge, so that there is always an outside to press.
const CLEARANCE: f64 = 56.0;
/// How long a fling counts for, in seconds.
const COAST: f64 = 0.15;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Edge {
    Start,
    End,
    Bottom,
}

impl Edge {
    fn axis(self) -> Axis {
        if self == Self::Bottom { Axis::Vertical } else { Axis::Horizontal }
    }

    /// What a pull towards the bottom or the end does to how much of the panel shows.
    fn sign(self) -> f64 {
        if self == Self::Start { 1.0 } else { -1.0 }
    }

    /// The way out, on the screen.
    fn outwards(self, text: Direction) -> Vec2 {
        if self == Self::Bottom { Vec2::new(0.0, 1.0) } else { Vec2::new(-self.sign() * text.sign(), 0.0) }
    }
}

/// Shows `panel` at an edge of the window, over a scrim, until it is dragged away or dismissed.
pub(crate) fn modal_panel(edge: Edge, open: Model<bool>, panel: impl Fn() -> Element + 'static) -> Element {
    Rc::new(Slide::new(edge, open)).modal(panel)
}

/// How far a panel is out. It rests at a level: one of `stops`, or after those its whole length.
pub(crate) struct Slide {
    pub open: Model<bool>,
    pub stops: Vec<Bind<Length>>,
    pub level: Model<usize>,
    /// Whether a drag may close it.
    pub can_close: bool,
    edge: Edge,
    /// How much of it shows.
    shown: Snap,
    /// Its whole length, and that of what it lies over.
    lengths: Signal<(f64, f64)>,
    /// The velocity of the drag that closed it.
    flung: Cell<f64>,
    /// The last floating panel, and what it lies over.
    last: Cell<Option<[ViewRef; 2]>>,
    owner: Owner,
}

impl Slide {
    pub(crate) fn new(edge: Edge, open: Model<bool>) -> Self {
        Self {
            open,
            stops: Vec::new(),
            level: Model::new(0_usize),
            can_close: true,
            edge,
            shown: Snap::new(),
            lengths: signal((0.0, 0.0)),
            flung: Cell::new(0.0),
            last: Cell::new(None),
            owner: Owner::current(),
        }
    }

    /// How much shows at each level. None is less than the one before it.
    pub(crate) fn rests(&self) -> impl Iterator<Item = f64> {
        let (whole, room) = self.lengths.get();
        let lengths = self.stops.iter().map(move |stop| match stop.get() {
            Length::Px(px) => px,
            Length::Share(share) => share * room,
            _ => whole,
        });
        // The drag handle must stay within reach.
        lengths.chain([whole]).scan(48.0, move |last: &mut f64, length| {
            *last = last.max(length).min(whole);
            Some(*last)
        })
    }

    fn whole(&self) -> f64 {
        self.lengths.get().0
    }

    fn lowest(&self) -> f64 {
        self.rests().next().unwrap_or_default()
    }

    /// How much shows at the present level.
    pub(crate) fn rest(&self) -> f64 {
        self.rests().nth(self.level.get()).unwrap_or(self.whole())
    }

    fn shown(&self) -> f64 {
        self.shown.value().get().min(self.whole())
    }

    /// Goes to the next level that shows more, or less, and says whether there was one.
    pub(crate) fn step(&self, is_more: bool) -> bool {
        let (now, levels) = (self.rest(), self.rests().enumerate());
        let mut beyond = levels.filter(|(_, rest)| if is_more { *rest > now } else { *rest < now });
        let next = if is_more { beyond.next() } else { beyond.last() };
        next.inspect(|(level, _)| self.level.set(*level)).is_some()
    }

    pub(crate) fn close(&self) {
        self.owner.run(|| self.open.set(false));
    }

    fn settle(&self, velocity: Option<f64>) {
        self.shown.settle(self.level.get(), self.rest(), velocity);
    }

    /// Moves `panel`, which lies against the edge of `host`, as it is pulled.
    pub(crate) fn within(self: &Rc<Self>, host: Element, panel: Element, takes_mouse: bool) -> Element {
        let pull = Pull::new(self.edge.axis(), self.clone());
        let panel = panel.attach(if takes_mouse { pull } else { pull.without_mouse() });
        host.attach(Placer { slide: self.clone(), is_leaving: false }).children(panel)
    }

    /// Moves the panel out until no more than `left` of it shows.
    fn away(&self, left: f64) -> Style {
        let out = self.edge.outwards(direction());
        let (by, speed) = (out * (self.shown() - left).max(0.0), -self.flung.take());
        let spring = spring().clamp_overshoot();
        let spring = if speed > 0.0 { spring.velocity(speed * (out.x + out.y)) } else { spring };
        let style = Style::new().transition(spring);
        if self.edge == Edge::Bottom { style.translate_y(by.y) } else { style.translate_x(by.x) }
    }

    /// A view that fills its parent, with `panel` sliding in and out at the edge.
    pub(crate) fn floating(self: &Rc<Self>, panel: Element) -> Element {
        let (host, row) = (Element::new(), Element::new().flow(Flow::Row).align(Align::Stretch));
        let host = match self.edge {
            Edge::Start => row.padding_end(CLEARANCE),
            Edge::End => row.padding_start(CLEARANCE).justify(Justify::End),
            Edge::Bottom => host.clip(true).padding_top(CLEARANCE).justify(Justify::End).align(Align::Center),
        };
        let views @ [panel_view, host_view] = [ViewRef::new(), ViewRef::new()];
        let left = self.last.replace(Some(views)).map_or(0.0, |[panel, host]| {
            panel.bounds().intersect(host.bounds()).size().get_coord(self.edge.axis())
        });
        // One that opens while the last still shows fades in over that, and so seems to turn it around.
        let faded = Style::new().opacity(0).transition_for(props::OPACITY, Motion::FastEffects);
        let (faded, entering, leaving) =
            (if left >= 1.0 { faded } else { Style::new() }, self.clone(), self.clone());
        let panel = panel
            .reference(panel_view)
            .enter(Enter::from_fn(move || entering.away(left).style(faded.clone())))
            .exit(Exit::from_fn(move || leaving.away(0.0)));
        // A size in pixels gives way only if it has a least.
        self.within(host.reference(host_view), panel.min_width(0).min_height(0), true)
    }

    /// The same over the whole window, with a scrim that clears as the panel is dragged away.
    pub(crate) fn modal(self: Rc<Self>, panel: impl Fn() -> Element + 'static) -> Element {
        let (open, dimmed, dismissed) = (self.open.clone(), self.clone(), self.clone());
        let scrim = move || {
            let slide = dimmed.clone();
            // Not by its opacity, which its entrance and exit need.
            let share = move || (slide.shown() / slide.lowest()).min(1.0) as f32;
            scrim().background(move || Role::Scrim.with_alpha(SCRIM_OPACITY * share()))
        };
        Overlay::when(open, move || self.floating(modal_surface(panel(), AccessRole::Dialog)))
            .modal()
            .backdrop(scrim)
            .on_dismiss(move || dismissed.close())
            .into()
    }
}

impl Pullable for Slide {
    fn pull(&self, by: f64) -> f64 {
        let least = if self.can_close { 0.0 } else { self.lowest() };
        self.edge.sign() * self.shown.drag(self.edge.sign() * by, least, self.whole())
    }

    /// Its content scrolls only once all of it shows.
    fn goes_first(&self, by: f64) -> bool {
        self.edge.sign() * by > 0.0 && self.shown() < self.whole() - 0.5
    }

    fn release(&self, velocity: f64) {
        let (velocity, closed) = (self.edge.sign() * velocity, self.can_close.then_some(0.0));
        let chosen = self.shown.choose(closed.into_iter().chain(self.rests()), velocity, COAST);
        match chosen.checked_sub(usize::from(self.can_close)) {
            Some(level) => self.level.set(level),
            None => self.close(),
        }
        // The app may have declined.
        if self.open.get() { self.settle(Some(velocity)) } else { self.flung.set(velocity) }
    }

    fn cancel(&self) {
        if self.open.get() {
            self.settle(None);
        }
    }

    fn nudge(&self, _: f64) {
        self.step(true);
    }
}

struct Placer {
    slide: Rc<Slide>,
    /// Its exit starts from where it was left.
    is_leaving: bool,
}

impl Widget for Placer {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Mounted => {
                self.slide.shown.reset();
                self.slide.flung.set(0.0);
                self.slide.lengths.set((0.0, 0.0));
            }
            Event::Exit => self.is_leaving = true,
            Event::Return => {
                self.is_leaving = false;
                self.slide.settle(None);
                cx.changed();
            }
            &Event::Action(Action::Scroll(pages)) if pages.y != 0.0 && !self.slide.stops.is_empty() => {
                let slide = self.slide.clone();
                cx.defer(move || _ = slide.step(pages.y > 0.0));
                cx.handle();
            }
            _ => {}
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let Some(panel) = cx.child(0).filter(|_| !self.is_leaving) else { return };
        let (slide, room) = (&self.slide, cx.size().get_coord(self.slide.edge.axis()));
        let (near, far) = cx.mirror().transform_rect_bbox(panel.layout_rect()).get_coords(slide.edge.axis());
        let lengths = (if slide.edge == Edge::Start { far } else { room - near }.max(0.0), room);
        slide.lengths.set_if_changed(lengths);
        slide.shown.follow(slide.level.get(), slide.rest());
        cx.shift_child(0, slide.edge.outwards(cx.direction()) * (slide.whole() - slide.shown()));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        if !self.slide.stops.is_empty() {
            node.add_action(accesskit::Action::ScrollUp);
            node.add_action(accesskit::Action::ScrollDown);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
