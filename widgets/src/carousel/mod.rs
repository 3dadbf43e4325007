//! Carousels.

mod item;
mod keylines;
mod reel;

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Align, Flow, Length, Style, StyleName, shared};
use sprezza_toolkit::views::{AccessExt, Axis, For, Pull, Roving};
use sprezza_toolkit::{Element, Styled, View, ViewExt, ViewRef};

pub use self::item::CarouselItem;
use self::keylines::{GAP, Kind};
use self::reel::{Reel, Track, Viewport};

const HEIGHT: f64 = 220.0;
/// Every item is built, so that moving needs no layout.
const MAX_ITEMS: usize = 1000;

/// A row of items that narrow as they reach its edges. It snaps to an item after a drag, a fling,
/// the wheel or a key, and moving runs no layout.
///
/// It takes the width of a column or the spare room of a row, and is 220 px tall unless it is given a
/// `height`. `label` names it. It shows the first 1,000 items at most.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// const TRIPS: [&str; 4] = ["Lisbon", "Kyoto", "Oaxaca", "Bergen"];
/// let trip = |index: usize| CarouselItem::new(Block::new().background(Role::Tertiary)).title(TRIPS[index]);
/// let shown = signal(0);
/// let mut ui = Harness::new(|| Column::new(Carousel::hero(TRIPS.len(), trip).current(shown).label("Trips")));
/// ui.get(AccessRole::ListItem, "Lisbon").press_key(Key::Right);
/// assert_eq!(shown.get(), 1);
/// ```
#[must_use]
pub struct Carousel {
    kind: Kind,
    count: Bind<usize>,
    item: Box<dyn Fn(usize) -> CarouselItem>,
    item_width: Bind<f64>,
    current: Option<Model<usize>>,
    on_change: Vec<Box<dyn Fn(usize)>>,
    element: Element,
}

impl Carousel {
    /// The name by which a theme restyles every carousel.
    pub const STYLE: StyleName = StyleName::new("carousel");

    /// As many large items as fit, then a medium and a small one. `item` builds the one at each index,
    /// once.
    #[track_caller]
    pub fn multi_browse<M>(
        count: impl IntoModel<usize, M>,
        item: impl Fn(usize) -> CarouselItem + 'static,
    ) -> Self {
        Self {
            kind: Kind::MultiBrowse,
            count: Bind::<usize>::new(count.into_model()).map(|count| count.min(MAX_ITEMS)),
            item: Box::new(item),
            item_width: Bind::default(),
            current: None,
            on_change: Vec::new(),
            element: Element::new(),
        }
    }

    /// One large item, and a small one after it. A fling goes no further than the next.
    #[track_caller]
    pub fn hero<M>(count: impl IntoModel<usize, M>, item: impl Fn(usize) -> CarouselItem + 'static) -> Self {
        Self { kind: Kind::Hero, ..Self::multi_browse(count, item) }
    }

    /// The same, with a small item on either side.
    #[track_caller]
    pub fn centered_hero<M>(
        count: impl IntoModel<usize, M>,
        item: impl Fn(usize) -> CarouselItem + 'static,
    ) -> Self {
        Self { kind: Kind::CenteredHero, ..Self::multi_browse(count, item) }
    }

    /// Items of one width, the last of which runs off the edge.
    #[track_caller]
    pub fn uncontained<M>(
        count: impl IntoModel<usize, M>,
        item: impl Fn(usize) -> CarouselItem + 'static,
    ) -> Self {
        Self { kind: Kind::Uncontained, ..Self::multi_browse(count, item) }
    }

    /// The width of a large item: exact if uncontained, and otherwise as near as fills the carousel. It
    /// is kept between 56 px and the carousel's own. NaN, 0 or less is the default: 200 px, or for a hero
    /// all the room.
    pub fn item_width<M>(self, width: impl IntoBind<f64, M>) -> Self {
        Self { item_width: width.into_bind(), ..self }
    }

    /// The index of the first large item. One that is too great shows the end.
    pub fn current<M>(self, index: impl IntoModel<usize, M>) -> Self {
        Self { current: Some(index.into_model()), ..self }
    }

    /// Calls `callback` with that index when the user moves the carousel.
    pub fn on_change(mut self, callback: impl Fn(usize) + 'static) -> Self {
        self.on_change.push(Box::new(callback));
        self
    }
}

impl View for Carousel {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { kind, count, item, item_width, current, on_change, .. } = self;
        let (count, mut current) = (count.cached(), current.unwrap_or_else(|| Model::new(0_usize)));
        on_change.into_iter().for_each(|callback| current.on_change(callback));
        let reel = Rc::new(Reel::new(kind, count.clone(), item_width.cached(), current));
        let (placed, whole) = (reel.clone(), ViewRef::new());
        let items = For::keyed(
            move || Vec::from_iter(0..count.get()),
            |index| *index,
            move |index| {
                let mut item = item(index);
                item.place = Some((placed.clone(), index));
                item
            },
        );
        let track = Element::new()
            .style(shared(|| {
                Style::new().absolute(true).inset(GAP).flow(Flow::Row).align(Align::Stretch).gap(GAP)
            }))
            .attach(Track { reel: reel.clone(), in_sight: 0..0 })
            .attach(Roving::horizontal())
            .labelled_by(whole)
            .children(items);
        Element::new()
            .style(shared(|| Style::new().width(Length::Stretch).height(HEIGHT).clip(true)))
            .style(Self::STYLE)
            .attach(Viewport(reel.clone()))
            .attach(Pull::new(Axis::Horizontal, reel))
            .reference(whole)
            .compound()
            .children(track)
    }
}
