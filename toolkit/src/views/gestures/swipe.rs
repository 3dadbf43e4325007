//! Pushing a view to one side.

use std::rc::Rc;

use kurbo::Vec2;

use super::grip::{Grip, Step, main_axis};
use super::{Callback, Offset, call};
use crate::ambient::Direction;
use crate::event::{Event, State};
use crate::motion::MotionValue;
use crate::reactive::{Signal, signal};
use crate::tree::{EventCx, View, Widget};
use crate::views::ViewExt;

/// Lets a view be pushed aside; attach it with [`swipeable`](super::GestureExt::swipeable).
///
/// It counts as a swipe if it is let go 80 px away, or moving at 800 px a second. Either way the
/// view springs back. To have it leave, use [`Dismiss`](super::Dismiss).
///
/// ```
/// use sprezza_toolkit::views::{GestureExt, Swipe, SwipeDirection, Text};
///
/// let swipe = Swipe::new().directions([SwipeDirection::End]).on_swipe(|_| println!("Reply"));
/// let message = Text::new("Lunch?").swipeable(swipe);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Swipe {
    pub(super) offset: Offset,
    pub(super) settings: Signal<Settings>,
}

#[derive(Clone)]
pub(super) struct Settings {
    pub directions: Rc<[SwipeDirection]>,
    distance: f64,
    speed: f64,
    on_swipe: Callback<SwipeEnd>,
}

/// A way to swipe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SwipeDirection {
    /// To the left, in either direction of text.
    Left,
    /// To the right.
    Right,
    /// Upwards.
    Up,
    /// Downwards.
    Down,
    /// Towards the side where text starts.
    Start,
    /// Towards the side where text ends.
    End,
}

impl SwipeDirection {
    pub(super) fn unit(self, text: Direction) -> Vec2 {
        match self {
            Self::Left => Vec2::new(-1.0, 0.0),
            Self::Right => Vec2::new(1.0, 0.0),
            Self::Up => Vec2::new(0.0, -1.0),
            Self::Down => Vec2::new(0.0, 1.0),
            Self::Start => Vec2::new(-text.sign(), 0.0),
            Self::End => Vec2::new(text.sign(), 0.0),
        }
    }
}

/// A swipe that counted.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SwipeEnd {
    /// Which of the allowed directions it took.
    pub direction: SwipeDirection,
    /// How far it went that way.
    pub distance: f64,
    /// How fast it was going that way, in pixels a second.
    pub velocity: f64,
}

impl Swipe {
    /// Goes left, right, up and down.
    pub fn new() -> Self {
        use SwipeDirection::{Down, Left, Right, Up};
        let settings = Settings {
            directions: Rc::new([Left, Right, Up, Down]),
            distance: 80.0,
            speed: 800.0,
            on_swipe: None,
        };
        Self { offset: Offset::new(), settings: signal(settings) }
    }

    fn with(self, change: impl FnOnce(&mut Settings)) -> Self {
        self.settings.update(change);
        self
    }

    /// The ways that it may go. Other movements are left to the views around it.
    pub fn directions(self, directions: impl IntoIterator<Item = SwipeDirection>) -> Self {
        self.with(|it| it.directions = directions.into_iter().collect())
    }

    /// The distance that counts, in pixels. With infinity or NaN, none does.
    pub fn distance(self, distance: f64) -> Self {
        self.with(|it| it.distance = distance)
    }

    /// The speed that counts, in pixels a second. With infinity or NaN, none does.
    pub fn speed(self, speed: f64) -> Self {
        self.with(|it| it.speed = speed)
    }

    /// Calls `callback` for each swipe that counts. An animation that it starts on [`x`](Self::x) or
    /// [`y`](Self::y) replaces the spring back, and sets off at the pointer's velocity.
    pub fn on_swipe(self, callback: impl Fn(SwipeEnd) + 'static) -> Self {
        self.with(|it| it.on_swipe = Some(Rc::new(callback)))
    }

    /// How far the view has been pushed to the right.
    pub fn x(self) -> MotionValue<f64> {
        self.offset.x
    }

    /// How far the view has been pushed down.
    pub fn y(self) -> MotionValue<f64> {
        self.offset.y
    }

    /// Whether the view is being pushed. Whatever calls this follows it.
    pub fn is_swiping(self) -> bool {
        self.offset.is_held.try_get().unwrap_or_default()
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        self.offset.lifting(view).attach(Swiper { swipe: self, grip: Grip::default(), origin: Vec2::ZERO })
    }
}

impl Default for Swipe {
    fn default() -> Self {
        Self::new()
    }
}

impl Settings {
    /// The allowed direction that a movement is mostly in.
    fn direction_of(&self, moved: Vec2, text: Direction) -> Option<SwipeDirection> {
        let fits = |unit: Vec2| main_axis(unit) == main_axis(moved) && unit.dot(moved) > 0.0;
        self.directions.iter().copied().find(|direction| fits(direction.unit(text)))
    }

    /// What is left of `vector` on the axes where `offset` is to an allowed side.
    fn allowed(&self, vector: Vec2, offset: Vec2, text: Direction) -> Vec2 {
        let allows = |x, y| f64::from(self.direction_of(Vec2::new(x, y), text).is_some());
        Vec2::new(vector.x * allows(offset.x, 0.0), vector.y * allows(0.0, offset.y))
    }

    fn judge(&self, offset: Vec2, velocity: Vec2, text: Direction) -> Option<SwipeEnd> {
        let direction = self.direction_of(offset, text)?;
        let (distance, velocity) = (offset.dot(direction.unit(text)), velocity.dot(direction.unit(text)));
        // A flick back the way it came takes the swipe back.
        let is_taken_back = -velocity >= self.speed.abs();
        let counts = velocity >= self.speed || (distance >= self.distance && !is_taken_back);
        counts.then_some(SwipeEnd { direction, distance, velocity })
    }
}

struct Swiper {
    swipe: Swipe,
    grip: Grip,
    origin: Vec2,
}

impl Widget for Swiper {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Some(settings) = self.swipe.settings.try_get() else { return };
        let (offset, text) = (self.swipe.offset, cx.direction());
        let wants = |moved| settings.direction_of(moved, text).is_some();
        let step = self.grip.pointer(cx, event, wants).or_else(|| self.grip.trackpad(cx, event, wants));
        let Some(step) = step else { return };
        if let Step::Start(_) = step {
            self.origin = offset.get();
            offset.is_held.set_if_changed(true);
            cx.set_state(State::Dragged, true);
        }
        if let Step::Start(moved) | Step::Move(moved) | Step::End { moved, .. } = step {
            offset.set(settings.allowed(self.origin + moved, self.origin + moved, text));
        }
        let velocity = match step {
            Step::Start(_) | Step::Move(_) => return,
            Step::Cancel => Vec2::ZERO,
            Step::End { moved, velocity } => {
                if let Some(end) = settings.judge(self.origin + moved, velocity, text) {
                    call(cx, settings.on_swipe.clone(), end);
                }
                settings.allowed(velocity, offset.get(), text)
            }
        };
        cx.set_state(State::Dragged, false);
        offset.release(velocity);
        offset.spring(Vec2::ZERO);
    }
}
