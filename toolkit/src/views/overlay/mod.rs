//! Views that lie over the whole window.

mod detour;
mod placer;
mod way_back;

use std::cell::Cell;
use std::rc::Rc;

use kurbo::Point;

pub use self::detour::Detour;
use self::placer::Placer;
use super::rows::{ExitMode, Host, Rows};
use crate::ambient::Ambient;
use crate::motion::finite_or;
use crate::reactive::{Bind, IntoBind, Scope, Signal};
use crate::style::{Align, Flow, Styled};
use crate::tree::{Children, Element, Layer, View, ViewRef, sealed};

/// This is what ends an overlay that shows itself.
const MAX_NESTING: usize = 32;

/// How many overlays a view is inside of.
struct Nesting(usize);

fn nesting() -> usize {
    Scope::current().context::<Nesting>().map_or(0, |nesting| nesting.0)
}

/// A popup or a modal layer. Put it among the children of the view that it belongs to, where it
/// takes no space. Its content is drawn over the whole window, with that view's theme.
///
/// ```
/// use sprezza_toolkit::views::{Anchor, Overlay, Row, Text};
/// use sprezza_toolkit::{ViewExt, reactive::signal};
///
/// let open = signal(false);
/// let help = Overlay::when(open, || Text::new("Some help")).anchored(Anchor::parent()).on_dismiss(move || open.set(false));
/// let button = Row::new((Text::new("?"), help)).on_press(move || open.set(true));
/// ```
#[must_use]
pub struct Overlay {
    open: Bind<bool>,
    revision: Bind<u64>,
    view: Box<dyn Fn() -> Element>,
    backdrop: Option<Box<dyn Fn() -> Element>>,
    position: Position,
    layer: Layer,
    marker: Element,
}

/// What a popup is placed against.
#[derive(Clone)]
pub struct Anchor(Target);

#[derive(Clone)]
enum Target {
    Parent,
    View(ViewRef),
    Point(Bind<Point>),
}

impl Anchor {
    /// The view that the overlay is declared in.
    pub fn parent() -> Self {
        Self(Target::Parent)
    }

    /// Any view.
    pub fn view(view: ViewRef) -> Self {
        Self(Target::View(view))
    }

    /// A point of the window, such as that of a right click.
    pub fn point<M>(point: impl IntoBind<Point, M>) -> Self {
        Self(Target::Point(point.into_bind()))
    }
}

/// The side of its anchor that a popup is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Side {
    /// Under it.
    #[default]
    Below,
    /// Over it.
    Above,
    /// After it, in the direction of text.
    End,
    /// Before it.
    Start,
}

impl Side {
    fn opposite(self) -> Self {
        match self {
            Self::Below => Self::Above,
            Self::Above => Self::Below,
            Self::End => Self::Start,
            Self::Start => Self::End,
        }
    }
}

#[derive(Clone)]
struct Position {
    anchor: Option<Target>,
    side: Side,
    align: Align,
    gap: f64,
    matches_width: bool,
    may_overlap: bool,
    chosen_side: Option<Signal<Side>>,
}

impl Overlay {
    /// Builds `view` whenever `open` becomes true, even while the last one still plays its exit. It
    /// fills the window unless it is anchored.
    /// Inside 32 other overlays it stays closed, with an error in the log.
    #[track_caller]
    pub fn when<V: View, M>(open: impl IntoBind<bool, M>, view: impl Fn() -> V + 'static) -> Self {
        let position = Position {
            anchor: None,
            side: Side::Below,
            align: Align::Start,
            gap: 0.0,
            matches_width: false,
            may_overlap: false,
            chosen_side: None,
        };
        let view = Box::new(move || view().into_element());
        Self {
            open: open.into_bind(),
            revision: Bind::default(),
            view,
            backdrop: None,
            position,
            layer: Layer::default(),
            marker: Element::new(),
        }
    }

    /// Whenever `revision` changes while it is open, it closes and opens again, and so is built anew.
    pub fn revision<M>(self, revision: impl IntoBind<u64, M>) -> Self {
        Self { revision: revision.into_bind(), ..self }
    }

    /// Makes it a popup beside `anchor`. It flips to the other side if it fits only there, shifts
    /// to stay inside the window, and is no taller than the room that it has.
    pub fn anchored(mut self, anchor: Anchor) -> Self {
        self.position.anchor = Some(anchor.0);
        self
    }

    /// The side that it prefers; below by default.
    pub fn side(mut self, side: Side) -> Self {
        self.position.side = side;
        self
    }

    /// Which edges line up with the anchor's, or that the centres do; the start by default.
    pub fn align(mut self, align: Align) -> Self {
        self.position.align = align;
        self
    }

    /// The distance from the anchor. One that is not finite counts as 0.
    pub fn gap(mut self, gap: impl Into<f64>) -> Self {
        self.position.gap = finite_or(gap.into(), 0.0);
        self
    }

    /// Makes it as wide as its anchor.
    pub fn match_width(mut self) -> Self {
        self.position.matches_width = true;
        self
    }

    /// Where neither side has the room, it overlaps its anchor rather than shrink.
    pub fn may_overlap(mut self) -> Self {
        self.position.may_overlap = true;
        self
    }

    /// Keeps `side` at the side that the popup is really on, so that it can grow from its anchor.
    #[doc(hidden)]
    pub fn report_side(mut self, side: Signal<Side>) -> Self {
        self.position.chosen_side = Some(side);
        self
    }

    /// A view that fills the window under the content, such as a scrim. A press on it is outside.
    pub fn backdrop<V: View>(self, view: impl Fn() -> V + 'static) -> Self {
        Self { backdrop: Some(Box::new(move || view().into_element())), ..self }
    }

    /// Keeps the pointer, the focus, shortcuts and screen readers from all that is under it.
    pub fn modal(mut self) -> Self {
        self.layer.is_modal = true;
        self.takes_focus()
    }

    /// Keeps it over any modal layer and within reach, as a snackbar is. When it closes with the focus
    /// inside, that goes back to where it came from.
    pub fn above_modals(mut self) -> Self {
        self.layer.is_above_modals = true;
        self
    }

    /// Moves the focus inside when it opens, and back when it closes: to the view that it is
    /// [anchored in](Anchor::parent), if that is focusable, or else to where it was. See also [`Detour`].
    pub fn takes_focus(mut self) -> Self {
        self.layer.takes_focus = true;
        self
    }

    /// Calls `callback` for Escape, or for a press outside, which then does nothing else.
    pub fn on_dismiss(mut self, callback: impl Fn() + 'static) -> Self {
        self.layer.on_dismiss = Some(Rc::new(callback));
        self
    }

    /// A press outside dismisses it, and still reaches what is there.
    pub fn lets_presses_through(mut self) -> Self {
        self.layer.lets_presses_through = true;
        self
    }
}

impl sealed::Sealed for Overlay {}

impl Children for Overlay {
    fn add_to(self, children: &mut Vec<Element>) {
        children.push(self.into());
    }
}

/// For a view that is nothing but an overlay, as a dialog is.
impl From<Overlay> for Element {
    fn from(overlay: Overlay) -> Self {
        let Overlay { open, revision, view, backdrop, position, layer, marker } = overlay;
        let origin = marker.origin;
        let build = move |_| {
            Scope::current().provide(Nesting(nesting() + 1));
            let placer = Placer::new(position.clone(), layer.is_modal);
            let frame = placer.frame();
            let mut element = Element::new().absolute(true).inset(0).flow(Flow::Stack);
            element.origin = origin;
            element.ambient().theme = Some(Ambient::current().theme);
            element.extras().layer = Some(layer.clone());
            element.attach(placer).children((backdrop.as_ref().map(|view| view()), frame.children(view())))
        };
        // Each opening has a key of its own, so it never takes back the one that is leaving.
        let closings = Cell::new(0_u64);
        let shown = Bind::computed(move || match open.get() {
            true if nesting() >= MAX_NESTING => {
                log::error!("the overlay at {origin} is inside {MAX_NESTING} others; it stays closed");
                Vec::new()
            }
            true => vec![(closings.get(), revision.get())],
            false => {
                closings.set(closings.get() + 1);
                Vec::new()
            }
        });
        Rows::anchor(marker, shown, |key| *key, Box::new(build), ExitMode::Together, Host::Window)
    }
}
