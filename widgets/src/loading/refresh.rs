//! Pull to refresh.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, CustomAction, Live};
use sprezza_toolkit::event::{Action, Event, Key};
use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::reactive::{IntoModel, Model, Owner, memo};
use sprezza_toolkit::style::{Align, Style, shared};
use sprezza_toolkit::theme::Level;
use sprezza_toolkit::views::{Axis, Pull, Pullable};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, ArrangeCx, Element, EventCx, Styled, View, ViewExt, Widget};

use super::LoadingIndicator;
use crate::common::Snap;

/// How far the indicator must come down, and where it waits.
const THRESHOLD: f64 = 80.0;
/// The indicator goes this share of the finger's way.
const GEARING: f64 = 0.5;
const REFRESH: i32 = 0;

/// Lets a finger or a trackpad pull content down from its top to load it afresh. F5 and Ctrl+R
/// (Cmd+R on macOS) do the same, and screen readers find a "Refresh" button in it.
///
/// It sets `refreshing`, and shows a loading indicator until the app clears that. The app may also set
/// it, as from a button for the mouse. Like a scroll view, it takes the spare space of its row or column.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (news, loading) = (signal("Old news"), signal(false));
/// let fetch = move || {
///     news.set("Fresh news");
///     loading.set(false);
/// };
/// let mut ui = Harness::new(|| PullToRefresh::new(Scroll::new(Text::new(news)), loading).on_refresh(fetch));
/// ui.press_key(Key::F(5));
/// assert_eq!(news.get(), "Fresh news");
/// ```
#[must_use]
pub struct PullToRefresh {
    content: Element,
    refreshing: Model<bool>,
    owner: Owner,
    element: Element,
}

impl PullToRefresh {
    /// `content` is usually a `Scroll` or a `VirtualList`. `refreshing` is a signal, or a closure.
    #[track_caller]
    pub fn new<M>(content: impl View, refreshing: impl IntoModel<bool, M>) -> Self {
        let (content, refreshing) = (content.into_element(), refreshing.into_model());
        Self { content, refreshing, owner: Owner::current(), element: Element::new() }
    }

    /// Calls `callback` when the user asks, unless it is refreshing already.
    pub fn on_refresh(mut self, callback: impl Fn() + 'static) -> Self {
        self.refreshing.on_change(move |_| callback());
        self
    }
}

impl View for PullToRefresh {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let cord = Rc::new(Cord { refreshing: self.refreshing, drawn: Snap::new(), owner: self.owner });
        let (drawn, refreshing) = (cord.drawn.value(), cord.refreshing.clone());
        let is_busy = memo(move || refreshing.get());
        let indicator = LoadingIndicator::contained()
            .value(move || (!is_busy.get()).then(|| drawn.get() / THRESHOLD))
            .elevation(Level::One)
            .visible(memo(move || drawn.get() > 1.0))
            .label(move || if is_busy.get() { Word::Refreshing } else { Word::Refresh }.get())
            .describe(move |node| node.set_live(if is_busy.get() { Live::Polite } else { Live::Off }));
        let lane = shared(|| Style::new().absolute(true).top(0).start(0).end(0).align(Align::Center));
        let view = Element::new()
            .style(shared(|| Style::new().grow(1).clip(true)))
            .attach(Refresher(cord.clone()))
            .attach(Pull::new(Axis::Vertical, cord.clone()).without_mouse())
            .children((Element::new().style(lane).z_index(1).children(indicator), self.content));
        // Of several in one window, that with the focus hears a key first.
        [Key::F(5).into(), Key::command('r')].into_iter().fold(view, |view, key| {
            let (near, far) = (cord.clone(), cord.clone());
            view.on_key(key, move || near.refresh()).shortcut(key, move || far.refresh())
        })
    }
}

struct Cord {
    refreshing: Model<bool>,
    /// How far the indicator has been drawn down, before it starts to resist.
    drawn: Snap,
    owner: Owner,
}

impl Cord {
    fn refresh(&self) {
        self.owner.run(|| self.refreshing.set(true));
    }

    fn rest(&self) -> (usize, f64) {
        if self.refreshing.get() { (1, THRESHOLD) } else { (0, 0.0) }
    }
}

impl Pullable for Cord {
    fn pull(&self, by: f64) -> f64 {
        if self.refreshing.get() { 0.0 } else { self.drawn.drag(by * GEARING, 0.0, f64::INFINITY) / GEARING }
    }

    fn goes_first(&self, by: f64) -> bool {
        by < 0.0 && self.drawn.is_held() && self.drawn.value().get() > 0.0
    }

    fn release(&self, _: f64) {
        if self.drawn.value().get() >= THRESHOLD {
            self.refresh();
        }
        self.cancel();
    }

    fn cancel(&self) {
        let (stop, at) = self.rest();
        self.drawn.settle(stop, at, None);
    }
}

struct Refresher(Rc<Cord>);

impl Widget for Refresher {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Action(Action::Custom(REFRESH)) {
            let cord = self.0.clone();
            cx.defer(move || cord.refresh());
            cx.handle();
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let (stop, at) = self.0.rest();
        self.0.drawn.follow(stop, at);
        let (drawn, height) =
            (self.0.drawn.value().get(), cx.child(0).map_or(0.0, |lane| lane.size().height));
        // Past the threshold it slows, and never goes more than as far again.
        let beyond = THRESHOLD * ((drawn - THRESHOLD).max(0.0) / THRESHOLD).tanh();
        cx.shift_child(0, Vec2::new(0.0, drawn.min(THRESHOLD) + beyond - height));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.push_custom_action(CustomAction { id: REFRESH, description: Word::Refresh.get() });
    }
}
