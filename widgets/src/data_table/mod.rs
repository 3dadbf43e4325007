//! Data tables.

mod column;
mod header;
mod keys;
mod look;
mod order;
mod resize;
mod row;
mod selection;
mod widths;

use std::collections::HashSet;
use std::hash::Hash;
use std::panic::Location;
use std::rc::Rc;

pub use column::TableColumn;
pub use order::TableSort;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::views::{AccessExt, ListSource, Roving, ScrollHandle, Show, Text, VirtualList};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt, ViewRef};

use self::keys::Cursor;
use self::order::{Rows, Source};
use self::selection::{Choice, Selection};
use self::widths::Widths;
use crate::common::{Content, content, plain};

/// Shows rows of data in columns, under a header that stays in sight. It builds only the rows in
/// sight, so a frame costs the same with a hundred rows as with a hundred thousand.
///
/// It has no size of its own: it takes the spare space of its column, or the height that it is given.
/// Columns that do not fit scroll sideways. Name it with [`label`](ViewExt::label).
///
/// It is one stop for Tab. Arrows, Home, End, Page Up and Page Down move among its cells. On a header,
/// Enter sorts, and Shift with Left or Right resizes. On a row, Space selects.
///
/// ```
/// use std::collections::HashSet;
/// use sprezza::{prelude::*, testing::Harness};
///
/// struct Planet { name: &'static str, moons: u32 }
///
/// let planets = signal(vec![Planet { name: "Mars", moons: 2 }, Planet { name: "Earth", moons: 1 }]);
/// let chosen = signal(HashSet::new());
/// let mut ui = Harness::new(|| {
///     DataTable::new(planets, |planet| planet.name)
///         .column(TableColumn::text("Name", |planet: &Planet| planet.name))
///         .column(TableColumn::number("Moons", |planet: &Planet| planet.moons))
///         .selection(chosen)
///         .label("Planets")
/// });
/// ui.get(AccessRole::ColumnHeader, "Moons").press_key(Key::Enter);
/// ui.press_key(Key::Down);
/// ui.press_key(Key::Space);
/// assert_eq!(chosen.get(), HashSet::from(["Earth"]));
/// ```
#[must_use]
pub struct DataTable<T, K> {
    source: Source<T>,
    key: Box<dyn Fn(&T) -> K>,
    columns: Vec<TableColumn<T>>,
    sort: Option<Model<Option<TableSort>>>,
    on_sort: Vec<Box<dyn Fn(TableSort)>>,
    choice: Option<Choice<K>>,
    on_select: Vec<selection::Listener<K>>,
    on_row_press: Option<Box<dyn Fn(K)>>,
    row_height: Bind<f64>,
    empty: Content,
    handle: Option<ScrollHandle>,
    origin: &'static Location<'static>,
    /// What its header takes of its style.
    font: Style,
    element: Element,
}

impl DataTable<(), ()> {
    /// The name by which a theme restyles the container of every table.
    pub const STYLE: StyleName = StyleName::new("data-table");
    /// The name by which a theme restyles the header of every table.
    pub const HEADER_STYLE: StyleName = StyleName::new("data-table-header");
    /// The name by which a theme restyles the rows of every table.
    pub const ROW_STYLE: StyleName = StyleName::new("data-table-row");
}

impl<T: 'static, K: Clone + Eq + Hash + 'static> DataTable<T, K> {
    /// Shows `rows`, a signal or a memo of a `Vec`, and follows every change to them. The focus and
    /// the selection stay with a row's `key` when it moves. Rows with one key are selected together.
    #[track_caller]
    pub fn new(rows: impl ListSource<T>, key: impl Fn(&T) -> K + 'static) -> Self {
        Self {
            source: Source::new(rows),
            key: Box::new(key),
            columns: Vec::new(),
            sort: None,
            on_sort: Vec::new(),
            choice: None,
            on_select: Vec::new(),
            on_row_press: None,
            row_height: Bind::default(),
            empty: content(|| Text::new(Word::NoRows)),
            handle: None,
            origin: Location::caller(),
            font: Style::new(),
            element: Element::new(),
        }
    }

    /// Adds a column after the others.
    pub fn column(mut self, column: TableColumn<T>) -> Self {
        self.columns.push(column);
        self
    }

    /// The order of the rows: a value, a signal or a closure. With `None`, or a column that is not
    /// there, it is that of the data. Rows that are equal keep that order, in both directions.
    pub fn sort<M>(self, sort: impl IntoModel<Option<TableSort>, M>) -> Self {
        Self { sort: Some(sort.into_model()), ..self }
    }

    /// Calls `callback` with the order that the user asks for.
    pub fn on_sort(mut self, callback: impl Fn(TableSort) + 'static) -> Self {
        self.on_sort.push(Box::new(callback));
        self
    }

    /// Lets the user select any number of rows, and gives each a checkbox. `keys` is a value, a signal
    /// or a closure. Keys of rows that are not in the data are left as they are.
    pub fn selection<M>(self, keys: impl IntoModel<HashSet<K>, M>) -> Self {
        Self { choice: Some(Choice::Multiple(keys.into_model())), ..self }
    }

    /// Lets the user select one row instead, and gives each a radio button.
    pub fn single_selection<M>(self, key: impl IntoModel<Option<K>, M>) -> Self {
        Self { choice: Some(Choice::Single(key.into_model())), ..self }
    }

    /// Calls `callback` with the keys that the user asks to have selected.
    pub fn on_select(mut self, callback: impl Fn(HashSet<K>) + 'static) -> Self {
        self.on_select.push(Box::new(callback));
        self
    }

    /// Calls `callback` with the key of a row that is clicked, or on which Enter is pressed. Without
    /// it, those select the row.
    pub fn on_row_press(self, callback: impl Fn(K) + 'static) -> Self {
        Self { on_row_press: Some(Box::new(callback)), ..self }
    }

    /// The height of every row, up to a million. Without it, or if it is not a positive number, that is
    /// 52 px, following the theme's density and leaving room for its text.
    pub fn row_height<M>(self, height: impl IntoBind<f64, M>) -> Self {
        Self { row_height: height.into_bind(), ..self }
    }

    /// What shows under the header while there are no rows, in place of "No rows".
    pub fn empty<C: Children>(self, children: impl Fn() -> C + 'static) -> Self {
        Self { empty: content(children), ..self }
    }

    /// Has `handle` follow and move the rows. Its items are rows in the order in which they show.
    pub fn handle(self, handle: ScrollHandle) -> Self {
        Self { handle: Some(handle), ..self }
    }
}

/// What the header, the rows and their cells share.
struct Table<T, K> {
    columns: Rc<[TableColumn<T>]>,
    rows: Rows<T, K>,
    sort: Model<Option<TableSort>>,
    selection: Option<Selection<K>>,
    on_row_press: Option<Box<dyn Fn(K)>>,
    widths: Widths,
    cell_styles: Vec<Style>,
    scroll: ScrollHandle,
    cursor: Cursor,
}

impl<T, K> Table<T, K> {
    /// How many columns come before the app's own.
    fn lead(&self) -> usize {
        usize::from(self.selection.is_some())
    }

    fn column_count(&self) -> usize {
        self.lead() + self.columns.len()
    }
}

impl<T: 'static, K: Clone + Eq + Hash + 'static> View for DataTable<T, K> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (columns, scroll) = (Rc::<[TableColumn<T>]>::from(self.columns), self.handle.unwrap_or_default());
        let mut sort = self.sort.unwrap_or_else(|| Model::new(None));
        for callback in self.on_sort {
            sort.on_change(move |sort| sort.into_iter().for_each(&callback));
        }
        let rows = Rows::new(self.source, self.key, columns.clone(), sort.clone());
        let (order, count, has_marks) = (rows.order, rows.count, self.choice.is_some());
        let widths = Widths::new(columns.iter().map(|column| column.span).collect(), has_marks);
        let table = Rc::new(Table {
            selection: self.choice.map(|choice| Selection::new(choice, self.on_select, order)),
            cell_styles: columns
                .iter()
                .enumerate()
                .map(|(at, it)| look::cell(widths, at, it.align))
                .collect(),
            cursor: Cursor::new(usize::from(has_marks) + columns.len()),
            on_row_press: self.on_row_press,
            columns,
            rows,
            sort,
            widths,
            scroll,
        });

        let (shared, empty, height) = (table.clone(), self.empty, self.row_height);
        let body =
            VirtualList::keyed_at(self.origin, order, |it| it.key.clone(), move |it| row::row(&shared, it))
                .row_height(move || look::row_height(height.get()))
                .min_row_width(move || widths.total())
                .handle(scroll)
                .role(AccessRole::ScrollView);
        let cells = Element::new()
            .children((header::header(&table).style(self.font), body))
            .attach(Roving::keyless());
        // Orca passes over a table that has no table interface, name and all. It does speak this group's.
        let whole = ViewRef::new();
        let cells = cells.role(AccessRole::RowGroup).labelled_by(whole);
        // It is outside the cells, so that Tab reaches a button in it.
        let notice = Show::when(move || count.get() == 0, move || empty().style(look::notice()));
        Element::new()
            .compound()
            .children((cells.grow(1), notice))
            .reference(whole)
            .style(look::container())
            .style(DataTable::STYLE)
            .describe(move |node| {
                node.set_role(AccessRole::Grid);
                node.set_row_count(count.get() + 1);
                node.set_column_count(table.column_count());
                if table.selection.as_ref().is_some_and(Selection::is_multiple) {
                    node.set_multiselectable();
                }
            })
    }

    fn into_element(mut self) -> Element {
        self.font = self.style_mut().only_font();
        plain(self)
    }
}
