//! What widgets hear.

use kurbo::{Point, Vec2};

/// Something that happened to a widget, or to one inside it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The widget has joined the tree. It is not laid out yet.
    Mounted,
    /// A button or a finger went down. Every widget under it hears this, innermost first, until one
    /// [claims](crate::EventCx::claim_pointer) the pointer.
    PointerDown(Pointer),
    /// A [followed](crate::EventCx::follow_pointer) pointer moved.
    PointerMove(Pointer),
    /// A followed pointer was lifted.
    PointerUp(Pointer),
    /// A followed pointer was lost, or another widget claimed it.
    PointerCancel(PointerId),
    /// The view's parent moved under a pointer that the widget has claimed, as by scrolling.
    Carried,
    /// The mouse moved over the widget with no button down, or left it (`None`).
    Hover(Option<Point>),
    /// A wheel turned, or fingers moved on a trackpad. The view that handles the first step of a
    /// run hears the rest first, whatever comes under the mouse meanwhile.
    Wheel(Wheel),
    /// The fingers left the trackpad, after steps that were [`Held`](WheelPhase::Held).
    WheelEnd,
    /// Fingers pinched on a trackpad, or the wheel turned with Control held.
    Zoom(Zoom),
    /// The widget's [timer](crate::EventCx::set_timer) ran out.
    Timer,
    /// A key went down while the widget, or one inside it, had the focus.
    KeyDown(KeyPress),
    /// A key came up.
    KeyUp(KeyPress),
    /// The widget became [pressed](State::Pressed) at this point; for a key, at its centre.
    Pressed(Point),
    /// The widget is no longer pressed.
    Released,
    /// The widget lost the focus, or its window did.
    FocusLost,
    /// A screen reader asks for something.
    Action(Action),
    /// This rectangle, in the widget's coordinates, should be brought into view.
    Reveal(kurbo::Rect),
    /// Layout moved or resized the view, from this box in its parent's coordinates. Only views
    /// with [`animate_layout`](crate::ViewExt::animate_layout) hear this.
    Moved(kurbo::Rect),
    /// The view is being removed. It stays while it animates or is [held](crate::EventCx::hold_exit).
    Exit,
    /// The view was put back during its exit.
    Return,
}

/// A mouse, a pen or a finger.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pointer {
    /// Where it is, in the widget's coordinates.
    pub position: Point,
    /// Where it is in the window.
    pub window_position: Point,
    /// Which pointer it is.
    pub id: PointerId,
    /// The button that went down. A finger is the primary one.
    pub button: PointerButton,
    /// The keys that are held.
    pub modifiers: Modifiers,
}

impl Pointer {
    /// Whether this is a finger.
    pub fn is_touch(&self) -> bool {
        matches!(self.id, PointerId::Touch(_))
    }
}

/// Tells pointers apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerId {
    /// The mouse or trackpad.
    Mouse,
    /// One finger.
    Touch(u64),
}

/// A button of a mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PointerButton {
    /// Usually the left one.
    Primary,
    /// Usually the right one.
    Secondary,
    /// The wheel.
    Middle,
}

/// A turn of the wheel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Wheel {
    /// How far to scroll, in pixels. Positive goes towards the right and the bottom.
    pub delta: Vec2,
    /// True from a trackpad, whose steps are small enough to need no smoothing.
    pub precise: bool,
}

/// Where a step of the wheel comes from; see [`wheel_phase`](crate::EventCx::wheel_phase).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WheelPhase {
    /// A wheel, or a trackpad that does not say when the fingers leave it.
    Loose,
    /// Fingers on a trackpad. [`Event::WheelEnd`] follows.
    Held,
    /// The desktop carries on after the fingers have left.
    Momentum,
}

/// A step of zooming.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Zoom {
    /// What to multiply the scale by. It is positive and finite.
    pub factor: f64,
    /// Where the mouse is in the window.
    pub window_position: Point,
}

/// A key, with the modifiers that are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyPress {
    /// The key.
    pub key: Key,
    /// The modifiers.
    pub modifiers: Modifiers,
    /// The key is being held down.
    pub repeat: bool,
}

impl From<Key> for KeyPress {
    fn from(key: Key) -> Self {
        key.with(Modifiers::NONE)
    }
}

/// A key, by its meaning in the user's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names are those on the keys")]
pub enum Key {
    Tab,
    Enter,
    Space,
    Escape,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    /// F1 and so on.
    F(u8),
    /// A key that types a character.
    Char(char),
}

impl Key {
    /// This key with modifiers held.
    pub fn with(self, modifiers: Modifiers) -> KeyPress {
        KeyPress { key: self, modifiers, repeat: false }
    }
}

/// A set of modifier keys. Combine them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(u8);

impl Modifiers {
    /// No key.
    pub const NONE: Self = Self(0);
    /// Shift.
    pub const SHIFT: Self = Self(1);
    /// Control.
    pub const CONTROL: Self = Self(2);
    /// Alt, or Option.
    pub const ALT: Self = Self(4);
    /// The Windows key, or Command.
    pub const SUPER: Self = Self(8);

    /// Whether all of `keys` are held.
    pub fn contains(self, keys: Self) -> bool {
        self.0 & keys.0 == keys.0
    }

    /// Whether Control, Alt or Super is held, which makes a key a shortcut rather than input.
    pub fn is_shortcut(self) -> bool {
        self.0 & !Self::SHIFT.0 != 0
    }
}

impl std::ops::BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// What a screen reader can ask of a widget. Focus and scrolling into view need no code.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Action {
    /// Press it.
    Press,
    /// Raise the value by a step.
    Increment,
    /// Lower the value by a step.
    Decrement,
    /// Take this value, which is finite.
    SetValue(f64),
    /// Scroll by this many pages, towards the right and the bottom.
    Scroll(Vec2),
    /// Do the custom action with this id, which the widget listed in [`access`](crate::Widget::access).
    /// Negative ids are the toolkit's own.
    Custom(i32),
}

/// A way in which the user is engaging with a view. Each is a layer of its style, with a progress
/// from 0 to 1, and they blend in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum State {
    /// The mouse is over it.
    Hovered,
    /// It has the focus.
    Focused,
    /// It has the focus, and the keyboard is in use.
    FocusVisible,
    /// A pointer or a key is holding it down.
    Pressed,
    /// It is being dragged.
    Dragged,
    /// It takes no input.
    Disabled,
}

impl State {
    pub(crate) const ALL: [Self; 6] =
        [Self::Hovered, Self::Focused, Self::FocusVisible, Self::Pressed, Self::Dragged, Self::Disabled];
}

/// A set of states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StateSet(u8);

impl StateSet {
    pub(crate) fn has(self, state: State) -> bool {
        self.0 & (1 << state as u8) != 0
    }

    pub(crate) fn with(self, state: State, on: bool) -> Self {
        Self(self.0 & !(1 << state as u8) | u8::from(on) << state as u8)
    }
}
