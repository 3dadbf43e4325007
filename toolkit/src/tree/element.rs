//! Views, and the description that they all come down to.

use std::panic::Location;
use std::rc::Rc;

use kurbo::Rect;

use super::{Children, Flags, Flight, Layer, NodeId, Notifier, Pose, Region, Widget};
use crate::ambient::OwnAmbient;
use crate::event::{Cursor, KeyPress, State};
use crate::motion::AnimationEnd;
use crate::reactive::{Bind, Signal};
use crate::style::{Style, Styled, Transitions};

/// Something that can be put on screen. Every view has the setters of [`Styled`] and the modifiers
/// of [`ViewExt`](crate::ViewExt).
///
/// A function that returns `impl View` is all that most apps need. Implement this for a component
/// with builder methods of its own:
///
/// ```
/// use sprezza_toolkit::{Element, Styled, View, views::Text};
///
/// struct Tag { name: String, element: Element }
///
/// impl View for Tag {
///     fn element(&mut self) -> &mut Element {
///         &mut self.element
///     }
///     fn build(self) -> Element {
///         Element::new().padding(8).children(Text::new(self.name))
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a view",
    note = "show a string with `Text::new(…)`, and put several views in a `Row`, `Column` or `Stack`",
    note = "a function that makes a view must be called: write `page()`, not `page`",
    note = "`For`, `Show` and `Swap` are not views: return them as `impl Children`, or put them in a `Column`"
)]
#[must_use]
pub trait View: Sized + 'static {
    /// Where the modifiers that are called on this view collect.
    fn element(&mut self) -> &mut Element;

    /// Describes the view, when it joins the tree. Its modifiers are then applied on top.
    fn build(self) -> Element;

    /// Erases the type, so that different views can come from one `if` or go in one `Vec`.
    fn into_element(mut self) -> Element {
        let mut modifiers = self.element().take();
        modifiers.base = Some(Box::new(move || self.build()));
        modifiers.named::<Self>()
    }
}

impl<V: View> Styled for V {
    fn style_mut(&mut self) -> &mut Style {
        &mut self.element().style
    }
}

/// One node and its children, described: a style, widgets and child views. Any view can become one.
#[must_use]
pub struct Element {
    /// The view that this modifies, which is built once its surroundings are known.
    pub(super) base: Option<Box<dyn FnOnce() -> Element>>,
    pub(crate) style: Style,
    pub(crate) widgets: Vec<Box<dyn Widget>>,
    pub(crate) children: Vec<Element>,
    pub(crate) flags: Flags,
    pub(crate) focusable: Option<bool>,
    pub(crate) extras: Option<Box<Extras>>,
    pub(crate) origin: &'static Location<'static>,
    #[cfg(inspector)]
    pub(crate) source: Source,
}

/// What the inspector knows of how a node came to be.
#[cfg(inspector)]
#[derive(Clone, Copy, Default)]
pub(crate) struct Source {
    /// The view's type, with its path. A bare element has none.
    pub type_name: Option<&'static str>,
    /// A place in the code of the view's own `build`, which tells its parts from the app's children.
    pub built_at: Option<&'static Location<'static>>,
    /// It belongs to the inspector, and not to the app.
    pub is_overlay: bool,
}

pub(crate) type StartRegion = Box<dyn FnOnce(Notifier) -> Rc<dyn Region>>;

pub(crate) type OnKey = (KeyPress, Rc<dyn Fn()>);

/// What few nodes have.
#[derive(Default)]
pub(crate) struct Extras {
    pub ambient: Option<Box<OwnAmbient>>,
    pub enter: Option<Pose>,
    pub exit: Option<Pose>,
    pub on_animation_end: Vec<Rc<dyn Fn(AnimationEnd)>>,
    /// Signals that follow the progress of a state's layer.
    pub progress: Vec<(State, Signal<f64>)>,
    pub cursor: Option<Bind<Cursor>>,
    pub tab_stop: Option<Bind<bool>>,
    /// The first that matches a key has it.
    pub keys: Vec<OnKey>,
    pub is_compound: bool,
    pub is_screen: bool,
    pub layer: Option<Layer>,
    pub start_region: Option<StartRegion>,
    pub region: Option<Rc<dyn Region>>,
    /// Holds it at this box, out of the flow, while it exits.
    pub pinned: Option<Rect>,
    /// Those that its style last had, for its poses, flights, layout transitions and parts.
    pub transitions: Transitions,
    pub shared: Option<u64>,
    /// As a shared element it is a container, whose content fades through.
    pub is_container: bool,
    pub flight: Option<Box<Flight>>,
    /// What nodes inside it add to its speech.
    pub remarks: Vec<(NodeId, Bind<String>)>,
}

impl Element {
    /// An empty node, which arranges its children as a column.
    #[track_caller]
    pub fn new() -> Self {
        Self {
            base: None,
            style: Style::new(),
            widgets: Vec::new(),
            children: Vec::new(),
            flags: Flags::default(),
            focusable: None,
            extras: None,
            origin: Location::caller(),
            #[cfg(inspector)]
            source: Source::default(),
        }
    }

    /// Attaches behaviour or drawing. Widgets are called in the order in which they were attached.
    pub fn attach(mut self, widget: impl Widget) -> Self {
        self.widgets.push(Box::new(widget));
        self
    }

    /// Adds children.
    pub fn children(mut self, children: impl Children) -> Self {
        children.add_to(&mut self.children);
        self
    }

    /// Makes it something to aim at: presses that just miss still land, up to a target of 48 px at
    /// default density, and the [parts](crate::ViewExt::part) inside it share its states.
    pub fn control(mut self) -> Self {
        self.flags.set(Flags::CONTROL, true);
        self
    }

    /// Makes it one control with the views inside that take the focus for it, as a field's input or a
    /// list's items do. Its [`on_key`](crate::ViewExt::on_key) then hears a key before they do.
    pub fn compound(mut self) -> Self {
        self.extras().is_compound = true;
        self
    }

    pub(crate) fn ambient(&mut self) -> &mut OwnAmbient {
        self.extras().ambient.get_or_insert_default()
    }

    pub(crate) fn extras(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    /// Has the inspector call it a `V`.
    #[cfg_attr(
        not(inspector),
        expect(clippy::extra_unused_type_parameters, reason = "nothing reads the name")
    )]
    pub(crate) fn named<V>(self) -> Self {
        Self {
            #[cfg(inspector)]
            source: Source { type_name: Some(std::any::type_name::<V>()), ..self.source },
            ..self
        }
    }

    fn take(&mut self) -> Self {
        std::mem::replace(self, Self { origin: self.origin, ..Self::new() })
    }

    /// Applies `modifiers` on top of this.
    pub(super) fn modified(mut self, modifiers: Self) -> Self {
        self.style.append_given(modifiers.style);
        self.widgets.extend(modifiers.widgets);
        self.children.extend(modifiers.children);
        self.flags = self.flags | modifiers.flags;
        self.focusable = modifiers.focusable.or(self.focusable);
        #[cfg(inspector)]
        {
            let built_at = modifiers.source.built_at.or(Some(self.origin));
            self.source = Source { built_at, ..modifiers.source };
        }
        self.origin = modifiers.origin;
        if let Some(later) = modifiers.extras {
            let (extras, later) = (self.extras(), *later);
            extras.enter = later.enter.or(extras.enter.take());
            extras.exit = later.exit.or(extras.exit.take());
            extras.cursor = later.cursor.or(extras.cursor.take());
            extras.tab_stop = later.tab_stop.or(extras.tab_stop.take());
            extras.keys.splice(..0, later.keys);
            extras.is_compound |= later.is_compound;
            extras.is_screen |= later.is_screen;
            extras.shared = later.shared.or(extras.shared);
            extras.is_container |= later.is_container;
            extras.on_animation_end.extend(later.on_animation_end);
            extras.progress.extend(later.progress);
        }
        self
    }
}

impl Default for Element {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl View for Element {
    fn element(&mut self) -> &mut Element {
        self
    }

    fn build(self) -> Element {
        self
    }

    fn into_element(self) -> Element {
        self
    }
}
