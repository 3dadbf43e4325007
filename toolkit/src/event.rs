//! What widgets hear.

use std::ops::Range;
use std::path::PathBuf;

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
    /// A key that nothing with the focus used. Only views with a [`shortcut`](crate::ViewExt::shortcut) hear this.
    Shortcut(KeyPress),
    /// Text was typed, or an input method committed it. A key that was handled types nothing.
    Text(String),
    /// An input method is composing. Empty text ends that.
    Preedit {
        /// What to show at the caret.
        text: String,
        /// The input method's own caret or selection, in bytes of that text.
        cursor: Option<Range<usize>>,
    },
    /// A file from another program is being held over the widget, or no longer is.
    FileHover(bool),
    /// A file was dropped. Several come one at a time.
    FileDrop(PathBuf),
    /// The widget got the focus, or its window did.
    FocusGained,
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

impl KeyPress {
    /// Whether this is `wanted`, held down or not. Letters match in either case, and Shift does not
    /// matter for a sign such as `+`, which some layouts need it for.
    pub fn matches(self, wanted: impl Into<Self>) -> bool {
        let wanted = wanted.into();
        match (self.key, wanted.key) {
            (Key::Char(a), Key::Char(b)) => {
                let shift = if a.is_alphabetic() { Modifiers::NONE } else { Modifiers::SHIFT };
                a.to_lowercase().eq(b.to_lowercase()) && self.modifiers | shift == wanted.modifiers | shift
            }
            (a, b) => a == b && self.modifiers == wanted.modifiers,
        }
    }
}

/// As a menu shows it on this platform: `Ctrl+Shift+S`, or `Shift+Cmd+S`.
impl std::fmt::Display for KeyPress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (alt, logo) = if cfg!(target_os = "macos") { ("Option", "Cmd") } else { ("Alt", "Super") };
        let names = [
            (Modifiers::CONTROL, "Ctrl"),
            (Modifiers::ALT, alt),
            (Modifiers::SHIFT, "Shift"),
            (Modifiers::SUPER, logo),
        ];
        for (_, name) in names.iter().filter(|(key, _)| self.modifiers.contains(*key)) {
            write!(f, "{name}+")?;
        }
        match self.key {
            Key::Char(letter) => write!(f, "{}", letter.to_uppercase()),
            Key::F(number) => write!(f, "F{number}"),
            named => write!(f, "{named:?}"),
        }
    }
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
    Insert,
    /// The key that opens a context menu.
    Menu,
    /// F1 and so on.
    F(u8),
    /// A key that types a character.
    Char(char),
}

impl Key {
    /// A letter with the platform's [command](Modifiers::COMMAND) key: Ctrl+S, or Cmd+S on macOS.
    pub fn command(letter: char) -> KeyPress {
        Self::Char(letter).with(Modifiers::COMMAND)
    }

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
    /// The key of shortcuts: Command on macOS, and Control elsewhere.
    pub const COMMAND: Self = if cfg!(target_os = "macos") { Self::SUPER } else { Self::CONTROL };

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
    /// Replace all of the text.
    SetText(String),
    /// Replace the selected text.
    ReplaceSelection(String),
    /// Move the caret and the selection.
    Select(accesskit::TextSelection),
    /// Open it.
    Expand,
    /// Close it.
    Collapse,
    /// Open its context menu.
    ShowMenu,
    /// Scroll by this many pages, towards the right and the bottom.
    Scroll(Vec2),
    /// Do the custom action with this id, which the widget listed in [`access`](crate::Widget::access).
    /// Negative ids are the toolkit's own.
    Custom(i32),
}

/// The shape of the mouse pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
