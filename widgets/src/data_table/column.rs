//! What a column shows of each row, and how it sorts them.

use std::cmp::Ordering;
use std::fmt::Display;
use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, Memo, memo};
use sprezza_toolkit::style::TextAlign;
use sprezza_toolkit::text::Alphabet;
use sprezza_toolkit::{Element, View};

use super::widths::Span;

/// Gives the indices of the rows in order, which is descending if the flag is set.
type Sorter<T> = Box<dyn Fn(&[T], bool) -> Vec<usize>>;
/// Calls its argument with a row as it now is, if that is still there.
pub(super) type Reader<T> = Box<dyn Fn(&mut dyn FnMut(&T))>;
type CellView<T> = Box<dyn Fn(Reader<T>) -> Option<Element>>;

/// One column of a [`DataTable`](super::DataTable) whose rows are `T`s. The user can sort by it and
/// resize it, unless it says otherwise.
///
/// Widths are from 48 to 10,000 px, and NaN counts as 48. They grow with the theme's text scale.
///
/// ```
/// use sprezza::prelude::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Order { customer: String, total: f64, progress: f64 }
///
/// let columns = [
///     TableColumn::text("Customer", |order: &Order| order.customer.clone()).flexible(160, 2),
///     TableColumn::number("Total", |order: &Order| order.total).format(|order| format!("€{:.2}", order.total)),
///     TableColumn::number("Packed", |order: &Order| order.progress)
///         .view(|order| LinearProgress::new(move || order.get().progress).decorative()),
/// ];
/// ```
#[must_use]
pub struct TableColumn<T> {
    pub(super) title: Bind<String>,
    pub(super) text: Rc<dyn Fn(&T) -> String>,
    pub(super) view: Option<CellView<T>>,
    pub(super) sorter: Sorter<T>,
    pub(super) span: Span,
    pub(super) align: TextAlign,
    pub(super) is_sortable: bool,
    pub(super) is_resizable: bool,
}

impl<T: 'static> TableColumn<T> {
    /// One line of text for each row, cut short with an ellipsis. It is at least 140 px wide and takes
    /// one share of the spare width. It sorts that text by the locale's [`Alphabet`], in any letter case.
    pub fn text<S: Into<String>, M>(
        title: impl IntoBind<String, M>,
        text: impl Fn(&T) -> S + 'static,
    ) -> Self {
        let text: Rc<dyn Fn(&T) -> String> = Rc::new(move |row| text(row).into());
        let sorted = text.clone();
        let sorter = move |rows: &[T], descending| {
            let alphabet = Alphabet::current();
            order(rows, |row| alphabet.sort_key(&sorted(row)), descending)
        };
        Self::new(title.into_bind(), text, Box::new(sorter))
    }

    fn new(title: Bind<String>, text: Rc<dyn Fn(&T) -> String>, sorter: Sorter<T>) -> Self {
        Self {
            title,
            text,
            view: None,
            sorter,
            span: Span::new(140.0, 1.0),
            align: TextAlign::Start,
            is_sortable: true,
            is_resizable: true,
        }
    }

    /// A number for each row, aligned to the end of a column of 128 px. It sorts by value, with NaN
    /// above all others.
    pub fn number<N: PartialOrd + Display, M>(
        title: impl IntoBind<String, M>,
        number: impl Fn(&T) -> N + 'static,
    ) -> Self {
        let number = Rc::new(number);
        let shown = number.clone();
        let text = Rc::new(move |row: &T| shown(row).to_string());
        Self::new(title.into_bind(), text, sorter(move |row| number(row))).width(128).align(TextAlign::End)
    }

    /// Shows and speaks another text, and sorts as before.
    pub fn format<S: Into<String>>(self, text: impl Fn(&T) -> S + 'static) -> Self {
        Self { text: Rc::new(move |row| text(row).into()), ..self }
    }

    /// Shows any view in each cell, whose text then only names it for screen readers. The view is
    /// built as its row comes into sight, and follows the row through the memo.
    ///
    /// Enter or F2 moves the focus to a control inside the cell, and Escape moves it back.
    pub fn view<V: View>(self, view: impl Fn(Memo<T>) -> V + 'static) -> Self
    where
        T: Clone + PartialEq,
    {
        let build = move |read: Reader<T>| {
            let now = move || {
                let mut copy = None;
                read(&mut |row| copy = Some(row.clone()));
                copy
            };
            let first = now()?;
            Some(view(memo(move || now().unwrap_or_else(|| first.clone()))).into_element())
        };
        Self { view: Some(Box::new(build)), ..self }
    }

    /// Sorts by this key instead, which is worked out once for each row. [`Alphabet::sort_key`] makes one of text.
    pub fn sort_by_key<O: Ord>(self, key: impl Fn(&T) -> O + 'static) -> Self {
        Self { sorter: sorter(key), ..self }
    }

    /// Whether a press on the header sorts by this column. The app can sort by it either way.
    pub fn sortable(self, is_sortable: bool) -> Self {
        Self { is_sortable, ..self }
    }

    /// Whether the user can change its width.
    pub fn resizable(self, is_resizable: bool) -> Self {
        Self { is_resizable, ..self }
    }

    /// A fixed width.
    pub fn width(self, width: impl Into<f64>) -> Self {
        self.flexible(width, 0)
    }

    /// A least width, and a share of the table's spare width on top of that. A share is from 0 to
    /// 10,000, and NaN counts as 0.
    pub fn flexible(self, least: impl Into<f64>, share: impl Into<f64>) -> Self {
        Self { span: Span::new(least.into(), share.into()), ..self }
    }

    /// Where the title and the cells sit in the column.
    pub fn align(self, align: TextAlign) -> Self {
        Self { align, ..self }
    }
}

fn sorter<T, O: PartialOrd>(key: impl Fn(&T) -> O + 'static) -> Sorter<T> {
    Box::new(move |rows, descending| order(rows, &key, descending))
}

fn order<T, O: PartialOrd>(rows: &[T], key: impl Fn(&T) -> O, descending: bool) -> Vec<usize> {
    let mut keyed = Vec::from_iter(rows.iter().map(key).enumerate());
    keyed.sort_by(|(_, a), (_, b)| if descending { compare(b, a) } else { compare(a, b) });
    keyed.into_iter().map(|(index, _)| index).collect()
}

/// A sort may panic on an order that is not total, so NaN needs a place.
fn compare<O: PartialOrd>(a: &O, b: &O) -> Ordering {
    let is_nan = |value: &O| value.partial_cmp(value).is_none();
    a.partial_cmp(b).unwrap_or_else(|| is_nan(a).cmp(&is_nan(b)))
}
