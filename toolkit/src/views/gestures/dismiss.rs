//! Swiping a view away, and the same by keyboard and screen reader.

use std::rc::Rc;

use kurbo::Vec2;
use sprezza_theme::Motion;

use super::{Swipe, SwipeDirection, offer};
use crate::ambient;
use crate::event::{Action, Event, Key, State};
use crate::motion::{MotionValue, Spring};
use crate::reactive::{Bind, IntoBind, Signal, signal};
use crate::style::{Style, Styled, props};
use crate::tree::{AccessCx, EventCx, View, Widget};
use crate::views::{Exit, ViewExt};
use crate::words::Word;

const DISMISS: i32 = -1;

/// Swipe to dismiss; attach it with [`dismissible`](super::GestureExt::dismissible).
///
/// The callback removes the view, which then flies off the way that it was swiped. If the callback
/// keeps it, it springs back. Delete and Backspace dismiss the focused view, and screen readers find
/// a button in it.
///
/// ```
/// use sprezza_toolkit::views::{Column, Dismiss, ExitMode, For, GestureExt, Text};
/// use sprezza_toolkit::{ViewExt, reactive::signal};
///
/// let notes = signal(vec!["Milk", "Stamps"]);
/// let row = move |note: &'static str| {
///     let dismiss = Dismiss::new(move || notes.update(|all| all.retain(|it| *it != note)));
///     Text::new(note).dismissible(dismiss.label("Archive").announcement("Archived")).animate_layout()
/// };
/// let list = Column::new(For::keyed(notes, |note| *note, row).mode(ExitMode::Pop));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Dismiss {
    swipe: Swipe,
    settings: Signal<Settings>,
    /// The way that it was last dismissed, and how fast, until it is taken hold of again.
    flight: Signal<Option<(SwipeDirection, f64)>>,
}

#[derive(Clone)]
struct Settings {
    on_dismiss: Rc<dyn Fn()>,
    action: Bind<String>,
    announcement: Bind<String>,
}

impl Dismiss {
    /// Calls `on_dismiss` for a swipe to either side.
    pub fn new(on_dismiss: impl Fn() + 'static) -> Self {
        let on_dismiss = Rc::new(on_dismiss);
        let settings = Settings {
            on_dismiss,
            action: Bind::new(Word::Dismiss),
            announcement: Bind::new(Word::Dismissed),
        };
        let swipe = Swipe::new().directions([SwipeDirection::End, SwipeDirection::Start]);
        let dismiss = Self { swipe, settings: signal(settings), flight: signal(None) };
        swipe.on_swipe(move |end| dismiss.fire(end.direction, end.velocity));
        dismiss
    }

    /// The ways that it may go. Keys and screen readers send it the first.
    pub fn directions(self, directions: impl IntoIterator<Item = SwipeDirection>) -> Self {
        Self { swipe: self.swipe.directions(directions), ..self }
    }

    /// The name of the button that screen readers find; "Dismiss" by default.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        self.settings.update(|it| it.action = label.into_bind());
        self
    }

    /// What screen readers say once the view has been dismissed; "Dismissed" by default.
    pub fn announcement<M>(self, text: impl IntoBind<String, M>) -> Self {
        self.settings.update(|it| it.announcement = text.into_bind());
        self
    }

    /// How far the view has been pushed to the right.
    pub fn x(self) -> MotionValue<f64> {
        self.swipe.x()
    }

    /// How far the view has been pushed down.
    pub fn y(self) -> MotionValue<f64> {
        self.swipe.y()
    }

    fn fire(self, direction: SwipeDirection, speed: f64) {
        self.flight.set(Some((direction, speed)));
        self.settings.try_get().into_iter().for_each(|settings| (settings.on_dismiss)());
    }

    /// A view that is removed for some other reason only fades.
    fn exit(self, size: Vec2) -> Style {
        let faded = Style::new().opacity(0).transition_for(props::OPACITY, Motion::SlowEffects);
        let Some((direction, speed)) = self.flight.try_get().flatten() else { return faded };
        let unit = direction.unit(ambient::direction());
        let (prop, sign, length) = if unit.y == 0.0 {
            (props::TRANSLATE_X, unit.x, size.x)
        } else {
            (props::TRANSLATE_Y, unit.y, size.y)
        };
        let spring = Spring::from(ambient::theme().get(Motion::DefaultSpatial)).clamp_overshoot();
        let distance = length + self.swipe.offset.get().dot(unit).max(0.0);
        faded.set(prop, sign * distance).transition_for(prop, spring.velocity(sign * speed))
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        let size = signal(Vec2::ZERO);
        let exit = Exit::from_fn(move || self.exit(size.try_get().unwrap_or_default()));
        self.swipe.attach_to(view).focusable(true).exit(exit).attach(Dismisser { dismiss: self, size })
    }
}

struct Dismisser {
    dismiss: Dismiss,
    /// The view's size when it last heard of anything.
    size: Signal<Vec2>,
}

impl Dismisser {
    fn ask(&self, cx: &mut EventCx<'_>) {
        let dismiss = self.dismiss;
        let first = dismiss.swipe.settings.try_get().and_then(|it| it.directions.first().copied());
        cx.defer(move || dismiss.fire(first.unwrap_or(SwipeDirection::End), 0.0));
        cx.handle();
    }
}

impl Widget for Dismisser {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Dismiss { swipe, settings, flight } = self.dismiss;
        self.size.set_if_changed(cx.size().to_vec2());
        match event {
            // A key that is held must not run through the whole list as the focus moves on.
            Event::KeyDown(press)
                if matches!(press.key, Key::Delete | Key::Backspace)
                    && !press.repeat
                    && !press.modifiers.is_shortcut()
                    && cx.is(State::Focused) =>
            {
                self.ask(cx);
            }
            Event::Action(Action::Custom(DISMISS)) => self.ask(cx),
            Event::PointerDown(_) => flight.set_if_changed(None),
            Event::Exit if flight.try_get().flatten().is_some() => {
                settings.try_get().into_iter().for_each(|it| cx.announce(it.announcement.get()));
            }
            Event::Return if flight.try_get().flatten().is_some() => {
                flight.set(None);
                let [x, y] = props::TRANSLATE;
                swipe.offset.set(Vec2::new(cx.get(x), cx.get(y)));
                swipe.offset.release(Vec2::new(cx.velocity(x), cx.velocity(y)));
                swipe.offset.spring(Vec2::ZERO);
            }
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_keyboard_shortcut("Delete");
        if let Some(settings) = self.dismiss.settings.try_get() {
            offer(node, DISMISS, settings.action.get());
        }
    }
}
