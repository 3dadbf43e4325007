//! When a tooltip comes and goes.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use sprezza_toolkit::accesskit::Node;
use sprezza_toolkit::event::{Event, Key, State};
use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Signal, signal};
use sprezza_toolkit::{AccessCx, EventCx, Widget};

use super::Tooltip;

/// Time for the mouse to cross the gap between the view and its tooltip.
const LINGER: Duration = ms(150);
/// Time to read a plain tooltip once the finger is out of the way.
const AFTER_TOUCH: Duration = ms(1500);

/// Whether it shows, and the reasons for it to stay.
pub(super) struct Shown {
    pub open: Signal<bool>,
    mouse_on_view: Cell<bool>,
    mouse_on_tip: Cell<bool>,
    has_keyboard: Cell<bool>,
}

impl Shown {
    pub(super) fn new() -> Self {
        Self {
            open: signal(false),
            mouse_on_view: Cell::default(),
            mouse_on_tip: Cell::default(),
            has_keyboard: Cell::default(),
        }
    }

    pub(super) fn close(&self) {
        self.has_keyboard.set(false);
        self.open.set(false);
    }

    fn set(&self, cx: &mut EventCx<'_>, is_open: bool) {
        let open = self.open;
        if open.get() != is_open {
            cx.defer(move || open.set(is_open));
        }
    }

    fn close_unless_wanted(&self, cx: &mut EventCx<'_>) {
        if !(self.mouse_on_view.get() || self.mouse_on_tip.get() || self.has_keyboard.get()) {
            self.set(cx, false);
        }
    }
}

/// The view that the tooltip is about.
pub(super) struct Subject {
    tooltip: Rc<Tooltip>,
    shown: Rc<Shown>,
    /// The timer is for opening it, and not for seeing whether it should close.
    is_coming: bool,
    focus_was_in_tip: bool,
}

impl Subject {
    pub(super) fn new(tooltip: Rc<Tooltip>, shown: Rc<Shown>) -> Self {
        Self { tooltip, shown, is_coming: false, focus_was_in_tip: false }
    }

    fn review(&mut self, cx: &mut EventCx<'_>, after: Duration) {
        self.is_coming = false;
        if self.shown.open.get() { cx.set_timer(after) } else { cx.clear_timer() }
    }

    fn open_for_keyboard(&self, cx: &mut EventCx<'_>) {
        self.shown.has_keyboard.set(true);
        self.shown.set(cx, true);
    }
}

impl Widget for Subject {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let shown = self.shown.clone();
        match event {
            Event::Hover(Some(_)) if !shown.mouse_on_view.replace(true) && !shown.open.get() => {
                self.is_coming = true;
                cx.set_timer(self.tooltip.delay);
            }
            Event::Hover(None) => {
                shown.mouse_on_view.set(false);
                self.review(cx, LINGER);
            }
            // Coming back from the tooltip's own button is no reason to open it again.
            Event::FocusGained
                if !std::mem::take(&mut self.focus_was_in_tip) && cx.is(State::FocusVisible) =>
            {
                self.open_for_keyboard(cx)
            }
            // This is all that a view hears when the focus comes to a control inside it.
            Event::KeyUp(press) if press.key == Key::Tab && cx.has_focus_inside() => {
                self.open_for_keyboard(cx)
            }
            Event::KeyDown(press) if press.key == Key::Tab => self.review(cx, Duration::ZERO),
            Event::FocusLost if !self.is_coming => self.review(cx, Duration::ZERO),
            Event::PointerDown(pointer) => {
                self.review(cx, LINGER);
                if pointer.is_touch() {
                    cx.watch_pointer();
                }
            }
            // A rich one waits for a press outside.
            Event::PointerUp(_) | Event::PointerCancel(_) if !self.tooltip.is_rich => {
                self.review(cx, AFTER_TOUCH)
            }
            Event::Pressed(_) => cx.defer(move || shown.close()),
            Event::Timer if std::mem::take(&mut self.is_coming) => shown.set(cx, true),
            Event::Timer => {
                self.focus_was_in_tip = cx.has_focus_in_popup() && !self.tooltip.actions.is_empty();
                shown
                    .has_keyboard
                    .set(self.focus_was_in_tip || (shown.has_keyboard.get() && cx.has_focus_inside()));
                shown.close_unless_wanted(cx);
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        let spoken = self.tooltip.spoken();
        if !spoken.is_empty() && node.label() != Some(&spoken) {
            let earlier = node.description().map(|earlier| format!("{earlier}, ")).unwrap_or_default();
            node.set_description(earlier + &spoken);
        }
    }
}

/// The tooltip itself.
pub(super) struct Tip(pub Rc<Shown>);

impl Widget for Tip {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Hover(at) => {
                self.0.mouse_on_tip.set(at.is_some());
                if at.is_none() { cx.set_timer(LINGER) } else { cx.clear_timer() }
            }
            Event::Exit => {
                self.0.mouse_on_tip.set(false);
                cx.clear_timer();
            }
            Event::Timer => self.0.close_unless_wanted(cx),
            _ => {}
        }
    }
}
