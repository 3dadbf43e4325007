//! Views that lie over the whole window.

use std::rc::Rc;

use kurbo::{Axis, Point, Rect, Size};

use super::rows::{ExitMode, Host, Rows};
use crate::ambient::Ambient;
use crate::event::Event;
use crate::motion::{Transition, finite_or};
use crate::reactive::{Bind, IntoBind, Signal, signal};
use crate::style::{Align, Flow, Styled};
use crate::tree::{ArrangeCx, Children, Element, EventCx, Layer, Tree, View, ViewRef, Widget, sealed};

/// The room that a popup leaves to the window's edges.
const MARGIN: f64 = 8.0;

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
pub struct Overlay {
    open: Bind<bool>,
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
    chosen_side: Option<Signal<Side>>,
}

impl Overlay {
    /// Builds `view` whenever `open` becomes true. It fills the window unless it is anchored.
    #[track_caller]
    pub fn when<V: View, M>(open: impl IntoBind<bool, M>, view: impl Fn() -> V + 'static) -> Self {
        let position = Position {
            anchor: None,
            side: Side::Below,
            align: Align::Start,
            gap: 0.0,
            matches_width: false,
            chosen_side: None,
        };
        let view = Box::new(move || view().into_element());
        Self {
            open: open.into_bind(),
            view,
            backdrop: None,
            position,
            layer: Layer::default(),
            marker: Element::new(),
        }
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

    /// The distance from the anchor.
    pub fn gap(mut self, gap: impl Into<f64>) -> Self {
        self.position.gap = finite_or(gap.into(), 0.0);
        self
    }

    /// Makes it as wide as its anchor.
    pub fn match_width(mut self) -> Self {
        self.position.matches_width = true;
        self
    }

    /// Keeps `side` at the side that the popup is really on, so that it can grow from its anchor.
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

    /// Moves the focus inside when it opens, and back when it closes: to the view that it is
    /// [anchored in](Anchor::parent), if that is focusable, or else to where it was.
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
        let Overlay { open, view, backdrop, position, layer, marker } = overlay;
        let origin = marker.origin;
        let build = move |()| {
            let limits = signal(Limits { width: None, most: Size::new(f64::INFINITY, f64::INFINITY) });
            let frame = match position.anchor {
                None => Element::new().flow(Flow::Stack),
                Some(_) => popup_frame(limits),
            };
            let mut element = Element::new().absolute(true).inset(0).flow(Flow::Stack);
            element.origin = origin;
            element.extras().theme = Some(Ambient::current().theme);
            element.extras().layer = Some(layer.clone());
            let placer = Placer { position: position.clone(), limits, is_modal: layer.is_modal };
            element.widget(placer).children((backdrop.as_ref().map(|view| view()), frame.children(view())))
        };
        let shown = open.map(|open| Vec::from_iter(open.then_some(())));
        Rows::anchor(marker, shown, |()| (), Box::new(build), ExitMode::Together, Host::Window)
    }
}

/// The size that the anchor and the window allow. What is not finite is no limit.
#[derive(Clone, Copy, PartialEq)]
struct Limits {
    width: Option<f64>,
    most: Size,
}

fn popup_frame(limits: Signal<Limits>) -> Element {
    Element::new()
        .absolute(true)
        .start(0)
        .top(0)
        .width(move || limits.get().width.unwrap_or(f64::NAN))
        .max_width(move || limits.get().most.width)
        .max_height(move || limits.get().most.height)
        .transition(Transition::INSTANT)
}

struct Placer {
    position: Position,
    limits: Signal<Limits>,
    is_modal: bool,
}

impl Placer {
    /// In the window, as if the start were on the left.
    fn anchor(&self, cx: &ArrangeCx<'_>) -> Option<Rect> {
        let bounds = |id| Some(cx.tree.to_window(id).transform_rect_bbox(cx.tree.nodes.get(id)?.local_box()));
        let rect = match self.position.anchor.as_ref()? {
            Target::Parent => bounds(cx.tree.layer(cx.id)?.owner.get()?)?,
            Target::View(view) => view.node().and_then(bounds).unwrap_or(view.bounds()),
            Target::Point(point) => Rect::from_origin_size(point.get(), Size::ZERO),
        };
        Some(cx.mirror().transform_rect_bbox(if rect.is_finite() { rect } else { Rect::ZERO }))
    }
}

impl Widget for Placer {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if matches!(event, Event::Mounted | Event::Return) {
            let (id, has_trigger) = (cx.id, matches!(self.position.anchor, Some(Target::Parent)));
            cx.with_tree(move |tree| tree.open_layer(id, has_trigger));
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        // An exiting popup stays where it is: its anchor may be gone.
        let Some(anchor) = cx.tree.exit_of(cx.id).is_none().then(|| self.anchor(cx)).flatten() else {
            return;
        };
        let place = cx.tree.nodes[cx.id].children.len() - 1;
        let Some(frame) = cx.child(place).map(|frame| frame.layout_rect()) else { return };
        let Position { side, align, gap, .. } = self.position;
        let window = cx.rect().inset(-MARGIN.min(cx.size().min_side() / 2.0));
        let room = |side| match side {
            Side::Below => window.y1 - anchor.y1 - gap,
            Side::Above => anchor.y0 - window.y0 - gap,
            Side::End => window.x1 - anchor.x1 - gap,
            Side::Start => anchor.x0 - window.x0 - gap,
        };
        let axis = if matches!(side, Side::Below | Side::Above) { Axis::Vertical } else { Axis::Horizontal };
        let (length, breadth) = (frame.size().get_coord(axis), frame.size().get_coord(axis.cross()));
        let best = room(side).max(room(side.opposite()));
        let side = if length <= room(side) || room(side) == best { side } else { side.opposite() };

        // Rather than be squeezed flat beside a large anchor, it overlaps it.
        let is_capped = axis == Axis::Vertical && anchor.height() > 0.0 && best >= window.height() / 3.0;
        let most = Size::new(
            window.width(),
            if is_capped { best.min(window.height()).floor() } else { window.height() },
        );
        self.limits.change(Limits { width: self.position.matches_width.then_some(anchor.width()), most });
        self.position.chosen_side.into_iter().for_each(|chosen| chosen.change(side));

        let (near, far) = anchor.get_coords(axis);
        let along = if matches!(side, Side::Below | Side::End) { far + gap } else { near - gap - length };
        let (first, last) = anchor.get_coords(axis.cross());
        let across = match align {
            Align::Center => (first + last - breadth) / 2.0,
            Align::End => last - breadth,
            _ => first,
        };
        let wanted = axis.pack_point(along, across);
        let corner = Point::new(
            wanted.x.min(window.x1 - frame.width()).max(window.x0),
            wanted.y.min(window.y1 - frame.height()).max(window.y0),
        );
        let placed = cx.mirror().transform_rect_bbox(frame.with_origin(corner));
        cx.shift_child(place, placed.origin() - frame.origin());
    }

    fn takes_pointer(&self) -> bool {
        self.is_modal
    }
}

impl Tree {
    fn open_layer(&mut self, id: crate::tree::NodeId, has_trigger: bool) {
        self.note_way_back(id);
        if has_trigger {
            // The owner is not known until the layer has been mounted.
            self.queues.errands.push((id, |tree, id| {
                tree.layer(id).into_iter().for_each(Layer::return_to_owner);
            }));
        }
        if self.layer(id).is_some_and(|layer| layer.takes_focus) {
            // A view inside may have asked for the focus itself.
            self.queues.errands.push((id, |tree, id| {
                if !tree.has_focus_inside(id) {
                    tree.focus_within(id);
                }
            }));
        }
    }
}
