//! One row and its cells. A cell of text is one node.

use std::hash::Hash;
use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, Toggled};
use sprezza_toolkit::event::{Event, Modifiers};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::views::{Press, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, AccessRole, Element, EventCx, Styled, View, ViewExt, Widget};

use super::keys::CellKeys;
use super::order::{Entry, Followed};
use super::{DataTable, Table, look};
use crate::checkbox::check_mark;
use crate::common::{Ink, mark_control};
use crate::radio::radio_mark;

/// A row that is built.
pub(super) struct Line<T, K> {
    pub table: Rc<Table<T, K>>,
    pub entry: Followed<K>,
    is_selected: Bind<bool>,
}

pub(super) fn row<T: 'static, K: Clone + Eq + Hash + 'static>(
    table: &Rc<Table<T, K>>,
    entry: Entry<K>,
) -> Element {
    let is_selected = match table.selection {
        Some(_) => {
            let (table, key) = (table.clone(), entry.key.clone());
            Bind::<bool>::new(move || table.selection.as_ref().is_some_and(|it| it.has(&key))).cached()
        }
        None => Bind::default(),
    };
    let line = Rc::new(Line { table: table.clone(), entry: table.rows.follow(entry), is_selected });
    let mark = table.selection.as_ref().map(|selection| line.mark_cell(selection.is_multiple()));
    let cells = Vec::from_iter((0..table.columns.len()).map(|column| line.cell(column)));
    let mut row = Ink::on(Element::new().attach(look::Rule)).children((mark, cells));
    if line.is_pressable() {
        let line = line.clone();
        row = row.attach(Press::new(move || line.press()));
    }
    let shown = line.clone();
    row.style(move || look::row(shown.is_selected.get(), shown.index() == shown.table.rows.count.get()))
        .style(DataTable::ROW_STYLE)
        .attach(WholeRow(line))
}

impl<T: 'static, K: Clone + Eq + Hash + 'static> Line<T, K> {
    /// Its index among all rows, of which the header is the first.
    pub(super) fn index(&self) -> usize {
        self.entry.with(|entry| entry.as_ref().map_or(0, |entry| entry.place)) + 1
    }

    pub(super) fn is_pressable(&self) -> bool {
        self.table.selection.is_some() || self.table.on_row_press.is_some()
    }

    pub(super) fn press(&self) {
        let extends = self.table.selection.as_ref().is_some_and(|it| it.is_multiple() && it.extends.get());
        match self.table.on_row_press.as_ref().zip(self.entry.get()) {
            Some((callback, entry)) if !extends => callback(entry.key),
            _ => self.select(),
        }
    }

    pub(super) fn select(&self) {
        if let Some((selection, entry)) = self.table.selection.as_ref().zip(self.entry.get()) {
            selection.press(entry);
        }
    }

    fn text(&self, column: usize) -> String {
        let text = self.table.columns.get(column).and_then(|it| self.table.rows.read(self.entry, &*it.text));
        text.unwrap_or_default()
    }

    /// AccessKit gives AT-SPI no table interface, so a screen reader there learns only from this which
    /// column and row a cell is in.
    fn place(&self, heading: &str, says_selected: bool) -> String {
        let word = if says_selected { Word::SelectedCellPlace } else { Word::CellPlace };
        word.with(&[&heading, &self.index(), &self.table.rows.count.get()])
    }

    fn cell(self: &Rc<Self>, column: usize) -> Element {
        let (table, line) = (&self.table, self.clone());
        let cell = match &table.columns[column].view {
            Some(view) => {
                let view = view(Box::new(move |read| _ = line.table.rows.read(line.entry, read)));
                Element::new().children(view).clip(true)
            }
            None => Text::new(move || line.text(column)).max_lines(1).into_element(),
        };
        let (line, index) = (self.clone(), table.lead() + column);
        let described = cell.describe(move |node| {
            line.describe_cell(node, index);
            node.set_label(line.text(column));
            node.set_description(line.place(&line.table.columns[column].title.get(), line.is_selected.get()));
            if line.is_pressable() {
                node.add_action(accesskit::Action::Click);
            }
        });
        described
            .style(table.cell_styles[column].clone())
            .focusable(true)
            .attach(CellKeys::in_row(self, index))
    }

    fn describe_cell(&self, node: &mut accesskit::Node, index: usize) {
        node.set_role(AccessRole::GridCell);
        node.set_row_index(self.index());
        node.set_column_index(index);
    }

    /// The checkbox or the radio button takes the focus in place of its cell.
    fn mark_cell(self: &Rc<Self>, is_multiple: bool) -> Element {
        let draw = |node| match is_multiple {
            true => check_mark(node, self.is_selected.clone().map(Toggled::from), Bind::default()),
            false => radio_mark(node, self.is_selected.clone()),
        };
        let (pressed, spoken, whole) = (self.clone(), self.clone(), self.clone());
        let control = mark_control(draw, None)
            .on_press(move || pressed.select())
            .attach(CellKeys::in_row(self, 0))
            .describe(move |node| {
                node.set_role(if is_multiple { AccessRole::CheckBox } else { AccessRole::RadioButton });
                node.set_label(Word::SelectRow.get());
                node.set_description(spoken.place(&spoken.text(0), false));
                node.set_toggled(spoken.is_selected.get().into());
            });
        Element::new()
            .children(control)
            .style(look::mark_cell())
            .describe(move |node| whole.describe_cell(node, 0))
    }
}

struct WholeRow<T, K>(Rc<Line<T, K>>);

impl<T: 'static, K: Clone + Eq + Hash + 'static> Widget for WholeRow<T, K> {
    fn event(&mut self, _: &mut EventCx<'_>, event: &Event) {
        if let (Event::PointerDown(pointer), Some(selection)) = (event, &self.0.table.selection) {
            selection.extends.set(pointer.modifiers.contains(Modifiers::SHIFT));
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::Row);
        node.set_row_index(self.0.index());
        // Its cells offer that, and they can have the focus.
        node.remove_action(accesskit::Action::Click);
        if self.0.table.selection.is_some() {
            node.set_selected(self.0.is_selected.get());
        }
    }
}
