//! What widgets hear.

mod key;
mod pointer;
mod state;

use std::ops::Range;
use std::path::PathBuf;

use kurbo::{Point, Vec2};

pub use self::key::{Key, KeyPress, Modifiers};
pub use self::pointer::{Cursor, Pointer, PointerButton, PointerId, Wheel, WheelPhase, Zoom};
pub use self::state::State;
pub(crate) use self::state::StateSet;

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
    /// Something is being [dragged at an edge](crate::EventCx::scroll_at_edges) of this view, which clips.
    /// If it can scroll by this many pixels, towards the right and the bottom, it does so at once and
    /// handles the event. Otherwise a view around it is asked.
    EdgeScroll(Vec2),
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
    /// A key that nothing with the focus used. Views with a [`shortcut`](crate::ViewExt::shortcut) hear this,
    /// and last of all the view that has the focus.
    Shortcut(KeyPress),
    /// Text was typed, or an input method committed it. A key that was handled types nothing.
    Text(String),
    /// An input method is composing. Empty text ends that.
    #[non_exhaustive]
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
