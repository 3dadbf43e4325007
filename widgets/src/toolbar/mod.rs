//! Docked and floating toolbars.

mod look;
mod placing;

use sprezza_toolkit::accesskit::Orientation;
use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::reactive::{Bind, IntoBind, Signal, signal};
use sprezza_toolkit::style::{Justify, StyleName};
use sprezza_toolkit::views::{Roving, ScrollHandle, provide};
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt};

use self::placing::{AWAY, Recall, docked_slots, slide, slots_in, spread};
use crate::app_bar::action::{Actions, action_options};
use crate::button::look::Backdrop;
use crate::common::arranging;
use crate::fab::folding::{folding, scrolling_on};
use crate::{BarAction, Fab};

/// The actions of a page, in a bar. It is one stop for Tab; the arrows, Home and End move within it.
/// Standard icon buttons and text buttons in it take its colours. Its [`action`](Self::action)s come
/// after its other controls, and move to a menu when they do not fit.
///
/// It keeps to the bottom of the room that it is given, or to the end if it is vertical, and lets the
/// pointer through the rest. So put it last in a [`Stack`](crate::views::Stack), over the content.
/// Setters such as `margin` apply to that room.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let scroll = ScrollHandle::new();
/// let mut ui = Harness::new(|| {
///     let tools = Toolbar::floating((
///         IconButton::standard(icons::FORMAT_BOLD).label("Bold").selected(false),
///         IconButton::standard(icons::FORMAT_ITALIC).label("Italic").selected(false),
///     ));
///     let page = Scroll::new(Text::new("Once upon a time")).handle(scroll);
///     Stack::new((page, tools.label("Format").vibrant().hide_on_scroll(scroll)))
/// });
/// ui.get(AccessRole::Button, "Bold").press_key(Key::Right);
/// assert_eq!(ui.focused().unwrap().name(), "Italic");
/// ```
#[must_use]
pub struct Toolbar {
    is_docked: bool,
    axis: Axis,
    backdrop: Backdrop,
    /// The leading, main and trailing controls.
    sections: [Vec<Element>; 3],
    actions: Actions,
    fab: Option<Fab>,
    label: Option<Bind<String>>,
    expanded: Bind<bool>,
    hiding: Option<ScrollHandle>,
    collapsing: Option<ScrollHandle>,
    element: Element,
}

impl Toolbar {
    /// The name by which a theme restyles the container of every toolbar.
    pub const STYLE: StyleName = StyleName::new("toolbar");

    /// As wide as its room. It stays horizontal, and never collapses.
    #[track_caller]
    pub fn docked(controls: impl Children) -> Self {
        Self { is_docked: true, ..Self::floating(controls) }
    }

    /// A pill, as long as its controls.
    #[track_caller]
    pub fn floating(controls: impl Children) -> Self {
        let toolbar = Self {
            is_docked: false,
            axis: Axis::Horizontal,
            backdrop: Backdrop::Standard,
            sections: Default::default(),
            actions: Actions::default(),
            fab: None,
            label: None,
            expanded: Bind::new(true),
            hiding: None,
            collapsing: None,
            element: Element::new(),
        };
        toolbar.with(1, controls)
    }

    fn with(mut self, section: usize, controls: impl Children) -> Self {
        controls.add_to(&mut self.sections[section]);
        self
    }

    /// The name that screen readers speak.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        Self { label: Some(label.into_bind()), ..self }
    }

    /// In the primary colours, for more emphasis.
    pub fn vibrant(self) -> Self {
        Self { backdrop: Backdrop::Vibrant, ..self }
    }

    /// Stands a floating toolbar upright.
    pub fn vertical(self, vertical: bool) -> Self {
        Self { axis: if vertical && !self.is_docked { Axis::Vertical } else { Axis::Horizontal }, ..self }
    }

    /// Adds controls before the main ones, which fold away while it is collapsed.
    pub fn leading(self, controls: impl Children) -> Self {
        self.with(0, controls)
    }

    /// The same, after the main ones.
    pub fn trailing(self, controls: impl Children) -> Self {
        self.with(2, controls)
    }

    action_options!();

    /// A button after the toolbar, which sets its size and by default its colour. The whole of a
    /// floating toolbar then collapses into that.
    pub fn fab(self, fab: Fab) -> Self {
        Self { fab: Some(fab), ..self }
    }

    /// While this is false, a floating toolbar is collapsed.
    pub fn expanded<M>(self, expanded: impl IntoBind<bool, M>) -> Self {
        Self { expanded: expanded.into_bind(), ..self }
    }

    /// Collapses when that view scrolls on, until it scrolls back or the keyboard comes to the toolbar.
    pub fn collapse_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { collapsing: Some(scroll), ..self }
    }

    /// Slides out of its room when that view scrolls on, until it scrolls back or the keyboard comes to
    /// the toolbar.
    pub fn hide_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { hiding: Some(scroll), ..self }
    }

    fn take_actions(&mut self, slots: Signal<usize>) -> Vec<Element> {
        let buttons = std::mem::take(&mut self.actions).buttons(slots);
        buttons.into_iter().map(|button| button.margin_x(0)).collect()
    }

    /// The bar, and the room that it will go in.
    fn build_docked(&mut self, slots: Signal<usize>) -> (Element, Element) {
        let fab = self
            .fab
            .take()
            .map(|fab| look::fab(fab, self.axis, self.backdrop, Bind::new(true)).margin_start(0));
        let (actions, after) = (self.take_actions(slots), usize::from(fab.is_some()));
        let places = after..after + actions.len();
        let bar = Element::new().children((std::mem::take(&mut self.sections), actions, fab));
        let bar = arranging(bar, move |cx| {
            slots.set_if_changed(docked_slots(**cx, &places));
            spread(cx);
        });
        let bar = bar.style(look::docked()).style(look::colors(self.backdrop)).style(Self::STYLE);
        (bar, Element::new().justify(Justify::End))
    }

    fn build_floating(&mut self, slots: Signal<usize>, scrolled: Option<Signal<bool>>) -> (Element, Element) {
        let (axis, wanted, lengths) = (self.axis, self.expanded.clone(), [(); 3].map(|()| signal(0.0)));
        let expanded =
            Bind::<bool>::new(move || wanted.get() && !scrolled.is_some_and(|it| it.get())).cached();
        let section = |controls: Vec<Element>| {
            (!controls.is_empty()).then(|| Element::new().children(controls).style(look::section(axis)))
        };
        // A section keeps its length while it is folded, so collapsing moves no action out of the menu.
        let [leading, main, trailing] = std::array::from_fn(|place| {
            let section = section(std::mem::take(&mut self.sections[place]))?;
            Some(arranging(section, move |cx| lengths[place].set_if_changed(cx.size().get_coord(axis))))
        });
        let actions = section(self.take_actions(slots));
        let has_fab = self.fab.is_some();
        let room = arranging(Element::new().style(look::around(axis)), move |cx| {
            let fab = if has_fab { look::fab_slot(cx.theme()) } else { 0.0 };
            let taken = look::GAP + fab + lengths.into_iter().map(Signal::get).sum::<f64>();
            slots.set_if_changed(slots_in(**cx, cx.content_rect().size().get_coord(axis) - taken));
        });

        let pill = look::pill().style(look::colors(self.backdrop)).style(Self::STYLE);
        let row = Element::new().style(look::padded(axis));
        let fold = |view: Element| folding(view, axis, expanded.clone()).shrink(0);
        let Some(fab) = self.fab.take() else {
            return (row.children((leading.map(fold), main, trailing.map(fold), actions)).style(pill), room);
        };
        let bar = fold(row.children((leading, main, trailing, actions))).style(pill);
        let fab = look::fab(fab, axis, self.backdrop, expanded);
        (Element::new().style(look::line(axis)).children((bar, fab)), room)
    }
}

impl View for Toolbar {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        let (hidden, collapsed) = (self.hiding.map(scrolling_on), self.collapsing.map(scrolling_on));
        let (axis, is_docked, slots) = (self.axis, self.is_docked, signal(usize::MAX));
        let (bar, room) =
            if is_docked { self.build_docked(slots) } else { self.build_floating(slots, collapsed) };
        let (keys, orientation) = match axis {
            Axis::Horizontal => (Roving::horizontal(), Orientation::Horizontal),
            Axis::Vertical => (Roving::vertical(), Orientation::Vertical),
        };
        let label = self.label.take();
        let bar = bar.attach(keys).describe(move |node| {
            node.set_role(AccessRole::Toolbar);
            node.set_orientation(orientation);
            label.iter().for_each(|label| node.set_label(label.get()));
        });
        let bar = hidden.into_iter().chain(collapsed).fold(bar, |bar, scrolled| bar.attach(Recall(scrolled)));
        let room = room.compound().shrink(0).children(provide(self.backdrop, || bar));
        let Some(hidden) = hidden else { return room };
        let room = room.clip(true).set(AWAY, move || if hidden.get() { 1.0 } else { 0.0 });
        arranging(room, move |cx| slide(cx, axis, is_docked))
    }
}
