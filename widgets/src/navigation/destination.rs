//! What an app says about the places that it has.

use std::rc::Rc;

use sprezza_toolkit::ViewRef;
use sprezza_toolkit::reactive::{Bind, IntoBind, Memo, Model, Owner, memo};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::views::IconSource;

use crate::Badge;

/// A place in an app, which a value of the app's own type stands for. One list of them serves a
/// [`NavigationBar`](crate::NavigationBar), a [`NavigationRail`](crate::NavigationRail), a
/// [`NavigationDrawer`](crate::NavigationDrawer) and a [`Scaffold`](crate::Scaffold).
///
/// ```
/// use sprezza::prelude::*;
///
/// let destinations = [
///     Destination::new("inbox", icons::INBOX_OUTLINE, "Inbox").selected_icon(icons::INBOX).badge(Badge::count(24)),
///     Destination::new("sent", icons::SEND_OUTLINE, "Sent"),
///     Destination::new("work", icons::LABEL_OUTLINE, "Work").section("Labels"),
/// ];
/// ```
#[derive(Clone)]
#[must_use]
pub struct Destination<T> {
    value: T,
    face: Face,
}

/// All of a destination that shows.
#[derive(Clone)]
pub(super) struct Face {
    pub icon: Bind<IconSource>,
    pub selected_icon: Option<Bind<IconSource>>,
    pub text: Bind<String>,
    pub badge: Option<Badge>,
    pub section: Option<Bind<String>>,
    pub disabled: Bind<bool>,
}

impl Face {
    pub(super) fn new(icon: Bind<IconSource>, text: Bind<String>) -> Self {
        Self { icon, selected_icon: None, text, badge: None, section: None, disabled: Bind::default() }
    }
}

impl Destination<()> {
    /// The name by which a theme restyles the item of every destination.
    pub const STYLE: StyleName = StyleName::new("destination");
}

impl<T> Destination<T> {
    /// The place that `value` stands for.
    pub fn new<M, N>(value: T, icon: impl IntoBind<IconSource, M>, text: impl IntoBind<String, N>) -> Self {
        Self { value, face: Face::new(icon.into_bind(), text.into_bind()) }
    }

    /// The icon while it is selected, usually a filled one.
    pub fn selected_icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.face.selected_icon = Some(icon.into_bind());
        self
    }

    /// A badge on its icon. One with text follows a label that is beside the icon, and in a drawer it is
    /// plain text at the end of the row.
    pub fn badge(mut self, badge: Badge) -> Self {
        self.face.badge = Some(badge);
        self
    }

    /// Starts a section here, under `heading`, which may be empty. Sections show in a drawer and an
    /// expanded rail. A bar and a collapsed rail have only the destinations before the first section,
    /// and a way to open the rest.
    pub fn section<M>(mut self, heading: impl IntoBind<String, M>) -> Self {
        self.face.section = Some(heading.into_bind());
        self
    }

    /// Keeps it from being chosen.
    pub fn disabled<M>(mut self, disabled: impl IntoBind<bool, M>) -> Self {
        self.face.disabled = disabled.into_bind();
        self
    }
}

/// The destinations and the choice among them, as a builder collects them.
pub(crate) struct Offer<T> {
    pub selected: Model<T>,
    pub destinations: Vec<Destination<T>>,
    /// The font that their holder was given.
    pub font: Style,
}

impl<T: Clone + PartialEq + 'static> Offer<T> {
    pub(crate) fn new(selected: Model<T>, destinations: impl IntoIterator<Item = Destination<T>>) -> Self {
        Self { selected, destinations: destinations.into_iter().collect(), font: Style::new() }
    }

    pub(crate) fn erase(self) -> Destinations {
        let (values, faces): (Vec<_>, Vec<_>) =
            self.destinations.into_iter().map(|it| (it.value, it.face)).unzip();
        let (values, model, owner) = (Rc::new(values), self.selected, Owner::current());
        let (known, chosen) = (values.clone(), model.clone());
        Destinations {
            // A heading over the very first destination does not hide them all.
            main: faces.iter().skip(1).take_while(|face| face.section.is_none()).count() + faces.len().min(1),
            items: faces.iter().map(|_| ViewRef::new()).collect(),
            faces: faces.into(),
            font: self.font,
            selected: memo(move || {
                let chosen = chosen.get();
                known.iter().position(|value| *value == chosen)
            }),
            choose: Rc::new(move |place| owner.run(|| model.set(values[place].clone()))),
        }
    }
}

/// The same by place in the list, which is all that the views need.
#[derive(Clone)]
pub(crate) struct Destinations {
    pub(super) faces: Rc<[Face]>,
    pub(super) font: Style,
    /// How many come before the sections.
    pub(super) main: usize,
    pub(super) selected: Memo<Option<usize>>,
    pub(super) choose: Rc<dyn Fn(usize)>,
    /// The newest item of each, from which the next one takes over the focus.
    pub(super) items: Rc<[ViewRef]>,
}

impl Destinations {
    /// For a modal panel, which shows them a second time and closes on a choice.
    pub(super) fn closing(&self, open: Model<bool>) -> Self {
        let choose = self.choose.clone();
        Self {
            choose: Rc::new(move |place| {
                choose(place);
                open.set(false);
            }),
            items: self.faces.iter().map(|_| ViewRef::new()).collect(),
            ..self.clone()
        }
    }

    pub(super) fn has_sections(&self) -> bool {
        self.main < self.faces.len()
    }
}
