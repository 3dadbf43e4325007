//! The app's rows, and the order in which they show. Rows are read in place, and never copied.

use std::cell::RefCell;
use std::rc::Rc;

use sprezza_toolkit::reactive::{Memo, Model, memo};
use sprezza_toolkit::views::ListSource;

use super::TableColumn;

/// The order of a [`DataTable`](super::DataTable)'s rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TableSort {
    /// The column to sort by, counting the app's own from 0.
    pub column: usize,
    /// Whether the greatest comes first.
    pub descending: bool,
}

impl TableSort {
    /// The least of this column first.
    pub fn ascending(column: usize) -> Self {
        Self { column, descending: false }
    }

    /// The greatest of this column first.
    pub fn descending(column: usize) -> Self {
        Self { column, descending: true }
    }
}

type Read<T> = dyn Fn(&mut dyn FnMut(&[T]));

/// A signal or a memo of rows, with its type erased.
pub(super) struct Source<T>(Rc<Read<T>>);

impl<T: 'static> Source<T> {
    pub(super) fn new(rows: impl ListSource<T>) -> Self {
        Self(Rc::new(move |read| rows.with_items(read)))
    }

    fn with<R>(&self, read: impl FnOnce(&[T]) -> Option<R>) -> Option<R> {
        let (mut read, mut result) = (Some(read), None);
        (self.0)(&mut |rows| result = read.take().and_then(|read| read(rows)));
        result
    }
}

/// One row of the table.
#[derive(Clone, PartialEq)]
pub(super) struct Entry<K> {
    pub key: K,
    /// Its place among the rows as they show.
    pub place: usize,
    /// Its index in the app's data.
    index: usize,
}

pub(super) type Order<K> = Memo<Vec<Entry<K>>>;
/// A row, wherever it has moved to. It is `None` once the row has gone.
pub(super) type Followed<K> = Memo<Option<Entry<K>>>;

impl<K: PartialEq> Entry<K> {
    /// Where this row is now. Most changes move a row little, so the search spreads from where it was.
    pub(super) fn find_in<'a>(&self, order: &'a [Self]) -> Option<&'a Self> {
        let (before, after) = order.split_at(self.place.min(order.len()));
        let at = |distance: usize| [after.get(distance), before.iter().nth_back(distance)];
        (0..before.len().max(after.len())).flat_map(at).flatten().find(|entry| entry.key == self.key)
    }
}

pub(super) struct Rows<T, K> {
    source: Source<T>,
    pub order: Order<K>,
    pub count: Memo<usize>,
}

impl<T: 'static, K: Clone + PartialEq + 'static> Rows<T, K> {
    pub(super) fn new(
        source: Source<T>,
        key: Box<dyn Fn(&T) -> K>,
        columns: Rc<[TableColumn<T>]>,
        sort: Model<Option<TableSort>>,
    ) -> Self {
        let data = Source(source.0.clone());
        let order = memo(move || {
            let entries = data.with(|rows| {
                let sorted =
                    |sort: TableSort| Some((columns.get(sort.column)?.sorter)(rows, sort.descending));
                let indices = sort.get().and_then(sorted).unwrap_or_else(|| (0..rows.len()).collect());
                let entry = |(place, index): (usize, usize)| Entry { key: key(&rows[index]), place, index };
                Some(Vec::from_iter(indices.into_iter().enumerate().map(entry)))
            });
            entries.unwrap_or_default()
        });
        Self { source, order, count: memo(move || order.with(Vec::len)) }
    }

    pub(super) fn follow(&self, entry: Entry<K>) -> Followed<K> {
        let (order, last) = (self.order, RefCell::new(entry));
        memo(move || {
            let now = order.with(|order| last.borrow().find_in(order).cloned())?;
            last.replace(now.clone());
            Some(now)
        })
    }

    /// Reads the app's data for a row. Whatever calls this follows it.
    pub(super) fn read<R>(&self, row: Followed<K>, read: impl FnOnce(&T) -> R) -> Option<R> {
        let index = row.with(|entry| Some(entry.as_ref()?.index))?;
        self.source.with(|rows| rows.get(index).map(read))
    }
}
