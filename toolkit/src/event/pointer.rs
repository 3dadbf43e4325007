//! Mice, fingers, wheels and the cursor.

use kurbo::{Point, Vec2};

use super::Modifiers;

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
    /// 1 for a click, 2 for the second of a double click, and so on.
    pub clicks: u8,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PointerId {
    /// The mouse or trackpad.
    Mouse,
    /// One finger.
    Touch(u64),
}

/// A button of a mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PointerButton {
    /// Usually the left one.
    Primary,
    /// Usually the right one.
    Secondary,
    /// The wheel.
    Middle,
    /// The side button that goes back. Widgets hear it as [`Key::Back`](super::Key::Back).
    Back,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WheelPhase {
    /// A wheel, or a trackpad that does not say when the fingers leave it.
    Loose,
    /// Fingers on a trackpad. [`Event::WheelEnd`](super::Event::WheelEnd) follows.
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

/// The shape of the mouse pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cursor {
    /// The arrow.
    #[default]
    Default,
    /// A pointing hand, for a link.
    Pointer,
    /// An I-beam.
    Text,
    /// An open hand.
    Grab,
    /// A closed hand.
    Grabbing,
    /// Arrows in all four directions.
    Move,
    /// Arrows to the left and the right.
    ResizeHorizontal,
    /// Arrows up and down.
    ResizeVertical,
    /// A cross, for picking a point.
    Crosshair,
    /// The app is busy.
    Wait,
    /// That cannot be done here.
    NotAllowed,
    /// None at all.
    Hidden,
}
