//! A handle by which an app points at one of its views.

use kurbo::Rect;

use super::{NodeId, Notice, Notifier, Tree};
use crate::reactive::{Signal, mark_moving, signal, untrack};

pub(crate) type Errand = fn(&mut Tree, NodeId);

/// Points at the view that is given it with [`reference`](crate::ViewExt::reference). Its readers
/// are signals.
///
/// ```
/// use sprezza_toolkit::views::{Column, Text};
/// use sprezza_toolkit::{ViewExt, ViewRef};
///
/// let end = ViewRef::new();
/// let page = Column::new((Text::new("Skip to the end").on_press(move || end.reveal()), Text::new("The end").reference(end)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewRef {
    link: Signal<Link>,
    bounds: Signal<Rect>,
    focus: Signal<Focus>,
}

#[derive(Default)]
struct Link {
    view: Option<(NodeId, Notifier)>,
    /// Asked for before there was a view.
    waiting: [Option<Errand>; 2],
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Focus {
    here: bool,
    inside: bool,
}

impl ViewRef {
    /// Points at nothing yet.
    pub fn new() -> Self {
        let bounds = signal(Rect::ZERO);
        mark_moving(bounds);
        Self { link: signal(Link::default()), bounds, focus: signal(Focus::default()) }
    }

    /// Gives the focus to the view, or to the first focusable one inside it, as soon as it is there.
    pub fn focus(self) {
        self.ask(0, Tree::focus_within);
    }

    /// Scrolls the view into sight, as soon as it is there.
    pub fn reveal(self) {
        self.ask(1, Tree::reveal);
    }

    /// The box around the view in the window, or the last that it had.
    pub fn bounds(self) -> Rect {
        self.bounds.try_get().unwrap_or_default()
    }

    /// Whether the view has the focus.
    pub fn is_focused(self) -> bool {
        self.focus.try_get().is_some_and(|focus| focus.here)
    }

    /// Whether the view or one inside it has the focus.
    pub fn has_focus_inside(self) -> bool {
        self.focus.try_get().is_some_and(|focus| focus.inside)
    }

    /// What screen readers know the view as, for relations such as `labelled_by`.
    pub fn access_id(self) -> Option<accesskit::NodeId> {
        self.node().map(NodeId::for_access)
    }

    pub(crate) fn node(self) -> Option<NodeId> {
        self.link.try_with(|link| link.view.as_ref().map(|(id, _)| *id)).flatten()
    }

    fn ask(self, place: usize, errand: Errand) {
        match untrack(|| self.link.try_with(|link| link.view.clone())).flatten() {
            Some((_, notifier)) => notifier.post(|id| Notice::Errand(id, errand)),
            None => self.link.update(|link| link.waiting[place] = Some(errand)),
        }
    }
}

impl Default for ViewRef {
    fn default() -> Self {
        Self::new()
    }
}

impl Tree {
    pub(crate) fn add_reference(&mut self, id: NodeId, reference: ViewRef) {
        self.references.push((id, reference));
        self.queues.references = true;
        reference.link.update(|link| {
            let before = link.view.replace((id, self.notifier(id))).map(|(before, _)| before);
            // What was asked of a view that is leaving was meant for the one that takes its place.
            if let Some(gone) =
                before.filter(|it| !self.nodes.contains_key(*it) || self.exit_of(*it).is_some())
            {
                self.queues.errands.iter_mut().filter(|(of, _)| *of == gone).for_each(|(of, _)| *of = id);
            }
            self.queues
                .errands
                .extend(std::mem::take(&mut link.waiting).into_iter().flatten().map(|errand| (id, errand)));
        });
    }

    /// Tells each reference where its view is, and whether it has the focus.
    pub(crate) fn update_references(&mut self) {
        if !std::mem::take(&mut self.queues.references) {
            return;
        }
        for (id, reference) in self.references.iter().filter(|(id, it)| untrack(|| it.node()) == Some(*id)) {
            reference.focus.set_if_changed(Focus {
                here: self.input.focus == Some(*id),
                inside: self.has_focus_inside(*id),
            });
            match self.nodes.get(*id) {
                Some(node) => {
                    reference.bounds.set_if_changed(self.to_window(*id).transform_rect_bbox(node.local_box()))
                }
                None => reference.link.update(|link| link.view = None),
            }
        }
        self.references.retain(|(id, _)| self.nodes.contains_key(*id));
    }
}
