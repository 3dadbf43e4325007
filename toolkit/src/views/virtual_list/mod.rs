//! A list that builds only the rows in sight.
//!
//! The viewport scrolls one empty sheet, on which each item is a cell that is laid out alone and
//! then shifted to its place. Places are `f64`, so they are exact however long the list is.

mod change;
mod fill;
mod items;
mod keys;
mod lines;
mod list;
mod place;

use std::hash::Hash;
use std::panic::Location;
use std::rc::Rc;

pub use self::items::ListSource;
use self::items::{Counted, Items, Keyed};
use self::list::{HeaderOf, List, Shared};
use self::place::{Placer, Surveyor};
use super::ScrollHandle;
use super::follow::Followed;
use super::scroll::{Axes, Motor, Scroller, viewport};
use crate::reactive::{Bind, IntoBind, IntoModel, Memo, Signal, guard};
use crate::style::{Length, Styled};
use crate::tree::{Element, View};

/// A scrolling list of any length, which builds only the rows in sight. Give it
/// [`columns`](Styled::columns) and it is a grid. Its [`gap`](Styled::gap) goes between the items.
///
/// It has no height of its own: it takes the room that is spare around it, or the height that it is
/// given. A row is dropped when it scrolls away, unless it has the focus, so keep what must last
/// in the data. When the data changes, rows play their [`enter`](super::ViewExt::enter) and
/// [`exit`](super::ViewExt::exit) and glide to their new places; scrolling plays nothing.
///
/// If over 20,000 items are in sight at once, only the first 20,000 show.
///
/// ```
/// use sprezza_toolkit::views::{Text, VirtualList};
/// use sprezza_toolkit::{Styled, reactive::signal, style::Columns};
///
/// let numbers = VirtualList::new(1_000_000, |index| Text::new(format!("Row {index}"))).row_height(48);
///
/// let names = signal(vec!["Ada", "Grace"]);
/// let grid = VirtualList::keyed(names, |name| *name, Text::new).columns(Columns::AtLeast(160.0)).gap(8);
/// ```
#[must_use]
pub struct VirtualList {
    items: Box<dyn Items>,
    row_height: Option<Bind<f64>>,
    min_row_width: Bind<f64>,
    header_of: Option<HeaderOf>,
    handle: Option<ScrollHandle>,
    element: Element,
}

impl VirtualList {
    /// Shows `view(index)` for each index under `count`, which is cut off at `u32::MAX`.
    #[track_caller]
    pub fn new<V: View, M>(count: impl IntoModel<usize, M>, view: impl Fn(usize) -> V + 'static) -> Self {
        Self::of(Counted {
            count: count.into_model(),
            view: Box::new(move |index| view(index).into_element()),
        })
    }

    /// Shows `view(item)` for each of `items`. A row is kept as long as its key is in sight, so for
    /// items that change under their keys use [`each`](Self::each).
    ///
    /// Only the items that are built are cloned. After a change, rows are looked for near where they
    /// were; all keys are read only if that loses the focused row, or every row in sight.
    ///
    /// Items with the same key all show. The first time that two are built, the log says so.
    #[track_caller]
    pub fn keyed<T, K, V>(
        items: impl ListSource<T>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self
    where
        T: Clone + 'static,
        K: Eq + Hash + 'static,
        V: View,
    {
        Self::keyed_at(Location::caller(), items, key, view)
    }

    /// The same, for a component that builds a list of the app's items: the log names `origin`, the
    /// app's line.
    #[track_caller]
    #[doc(hidden)]
    pub fn keyed_at<T: Clone + 'static, K: Eq + Hash + 'static, V: View>(
        origin: &'static Location<'static>,
        items: impl ListSource<T>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self {
        Self::of(Keyed::new(origin, Rc::new(items), Rc::new(key), move |_, item| view(item)))
    }

    /// Like [`keyed`](Self::keyed), but gives each row a memo of its item, as
    /// [`For::each`](super::For::each) does. All keys are also read when a row that is built moves far.
    #[track_caller]
    pub fn each<T, K, V>(
        items: impl ListSource<T>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Memo<T>) -> V + 'static,
    ) -> Self
    where
        T: Clone + PartialEq + 'static,
        K: Eq + Hash + 'static,
        V: View,
    {
        Self::following(items, key, move |list, place, item| view(list.memo(place, item)))
    }

    /// Like [`each`](Self::each), but gives each row a signal that changes its item in the list, as
    /// [`For::each_mut`](super::For::each_mut) does.
    #[track_caller]
    pub fn each_mut<T, K, V>(
        items: Signal<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Signal<T>) -> V + 'static,
    ) -> Self
    where
        T: Clone + PartialEq + 'static,
        K: Eq + Hash + 'static,
        V: View,
    {
        Self::following(items, key, move |list, place, item| view(list.signal(place, item)))
    }

    #[track_caller]
    fn following<S: ListSource<T>, T: Clone + PartialEq + 'static, K: Eq + Hash + 'static, V: View>(
        items: S,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(&Rc<Followed<S, T, K>>, usize, T) -> V + 'static,
    ) -> Self {
        let (items, key) = (Rc::new(items), Rc::new(key));
        let list = Followed::new(items.clone(), key.clone());
        Self::of(Keyed::new(Location::caller(), items, key, move |place, item| view(&list, place, item)))
    }

    #[track_caller]
    fn of(items: impl Items + 'static) -> Self {
        Self {
            items: Box::new(items),
            row_height: None,
            min_row_width: Bind::default(),
            header_of: None,
            handle: None,
            element: Element::new(),
        }
    }

    /// Gives every row this height, from 1 to a million. Without it, or if it is not a positive
    /// number, rows are measured as they are built.
    pub fn row_height<M>(self, height: impl IntoBind<f64, M>) -> Self {
        Self { row_height: Some(height.into_bind().cached()), ..self }
    }

    /// Keeps rows at least this wide, up to a million, and scrolls sideways while the list is narrower.
    /// What is negative or not finite counts as 0.
    #[doc(hidden)]
    pub fn min_row_width<M>(self, width: impl IntoBind<f64, M>) -> Self {
        Self { min_row_width: width.into_bind().cached(), ..self }
    }

    /// Holds a row at the top while its section scrolls by. For any index, `header_of` gives that of
    /// its section's first row. A grid has no headers.
    pub fn sticky_headers(self, header_of: impl Fn(usize) -> usize + 'static) -> Self {
        Self { header_of: Some(Rc::new(move |index| guard(|| header_of(index)).unwrap_or(index))), ..self }
    }

    /// Has `handle` follow and move this list.
    pub fn handle(self, handle: ScrollHandle) -> Self {
        Self { handle: Some(handle), ..self }
    }
}

impl View for VirtualList {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let motor = Rc::new(Motor::new(self.handle.unwrap_or_default()));
        let list = Shared::new(List::new(self.items, motor.clone(), self.header_of));
        let (mut sheet, region) = (Element::new().grow(1), list.clone());
        sheet.extras().start_region = Some(Box::new(move |notifier| region.start(notifier)));
        viewport(self.handle, &motor)
            .width(Length::Stretch)
            .attach(Surveyor {
                list: list.clone(),
                row_height: self.row_height,
                min_row_width: self.min_row_width,
            })
            .attach(Scroller::new(Axes::Virtual, motor))
            .attach(Placer(list))
            .children(sheet)
    }
}
