//! The header: titles that sort, and the box that selects all rows.

use std::hash::Hash;
use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, SortDirection, Toggled};
use sprezza_toolkit::event::Event;
use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::reactive::{Memo, memo};
use sprezza_toolkit::style::TextAlign;
use sprezza_toolkit::views::{Icon, ScrollHandle, Text, announce};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, AccessRole, ArrangeCx, Element, EventCx, Styled, View, ViewExt, Widget};

use super::keys::CellKeys;
use super::resize::Resizer;
use super::selection::Selection;
use super::widths::Widths;
use super::{Table, TableSort, look};
use crate::common::Ink;
use crate::{Checkbox, icons};

pub(super) fn header<T: 'static, K: Clone + Eq + Hash + 'static>(table: &Rc<Table<T, K>>) -> Element {
    let mark = table.selection.is_some().then(|| mark_cell(table));
    let titles = Vec::from_iter((0..table.columns.len()).map(|column| title(table, column)));
    Element::new()
        .children(Element::new().children((mark, titles)).style(look::strip()))
        .attach(look::Rule)
        .attach(Follower { scroll: table.scroll, widths: table.widths })
        .style(look::header())
}

fn describe_cell(node: &mut accesskit::Node, index: usize) {
    node.set_role(AccessRole::ColumnHeader);
    node.set_row_index(0);
    node.set_column_index(index);
}

fn mark_cell<T: 'static, K: Clone + Eq + Hash + 'static>(table: &Rc<Table<T, K>>) -> Element {
    let cell = Element::new().style(look::mark_cell()).describe(|node| describe_cell(node, 0));
    let (keys, reference) = (CellKeys::in_header(table, 0), table.cursor.headers[0]);
    if !table.selection.as_ref().is_some_and(Selection::is_multiple) {
        return cell.label(Word::SelectRow).focusable(true).attach(keys).reference(reference);
    }
    let (read, written) = (table.clone(), table.clone());
    let summary = memo(move || read.selection.as_ref().map_or(Toggled::False, Selection::summary));
    let all = Checkbox::new(move || summary.get() == Toggled::True)
        .mixed(move || summary.get() == Toggled::Mixed)
        .on_change(move |on| written.selection.iter().for_each(|selection| selection.set_all(on)));
    cell.children(all.label(Word::SelectAll).attach(keys).reference(reference))
}

fn title<T: 'static, K: Clone + Eq + Hash + 'static>(table: &Rc<Table<T, K>>, column: usize) -> Element {
    let (spec, index, sort) = (&table.columns[column], table.lead() + column, table.sort.clone());
    let descending =
        memo(move || sort.get().filter(|sort| sort.column == column).map(|sort| sort.descending));
    let (is_sortable, title) = (spec.is_sortable, spec.title.clone());

    let text = Text::new(title.clone()).max_lines(1).decorative().into_element();
    let arrow = Icon::new(icons::ARROW_UP).style(move || look::arrow(descending.get())).part().decorative();
    let arrow = Some(arrow).filter(|_| is_sortable);
    // The title lines up with its cells, so the arrow goes on its other side.
    let mut cell = match spec.align {
        TextAlign::End => Element::new().children((arrow, text)),
        _ => Element::new().children((text, arrow)),
    };
    if is_sortable {
        let table = table.clone();
        cell = Ink::on(cell).on_press(move || sort_by(&table, column, descending));
    }
    if spec.is_resizable {
        let is_last = column + 1 == table.columns.len();
        cell = Resizer { widths: table.widths, scroll: table.scroll, column, title: title.clone() }
            .attach_to(cell, is_last);
    }
    cell.style(table.cell_styles[column].clone())
        .style(move || look::title(is_sortable, descending.get().is_some()))
        .focusable(true)
        .attach(CellKeys::in_header(table, index))
        .reference(table.cursor.headers[index])
        .describe(move |node| {
            describe_cell(node, index);
            node.set_label(title.get());
            match descending.get() {
                Some(descending) => {
                    let direction =
                        if descending { SortDirection::Descending } else { SortDirection::Ascending };
                    node.set_sort_direction(direction);
                    // AccessKit passes the direction on only to Windows.
                    node.set_description(sorted(&title.get(), descending));
                }
                None if is_sortable => node.set_description(Word::SortHint.get()),
                None => {}
            }
        })
}

fn sorted(title: &str, descending: bool) -> String {
    if descending { Word::SortedDescending } else { Word::SortedAscending }.with(&[&title])
}

fn sort_by<T, K>(table: &Table<T, K>, column: usize, now: Memo<Option<bool>>) {
    let descending = now.get() == Some(false);
    table.sort.set(Some(TableSort { column, descending }));
    // An app that owns the order may have refused.
    if now.get() == Some(descending) {
        table.scroll.jump_to((f64::NAN, 0.0));
        announce(sorted(&table.columns[column].title.get(), descending));
    }
}

/// Keeps the header over its columns as the rows scroll sideways, and tells the columns their room.
struct Follower {
    scroll: ScrollHandle,
    widths: Widths,
}

impl Follower {
    fn offset(&self) -> f64 {
        self.scroll.x().get().clamp(0.0, self.scroll.max_offset().x)
    }
}

impl Widget for Follower {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Reveal(rect) => {
                let rect = cx.mirror().transform_rect_bbox(*rect);
                let by = (rect.x1 - cx.size().width).max(0.0).min(rect.x0);
                if by != 0.0 {
                    self.scroll.scroll_to((self.offset() + by, f64::NAN));
                }
            }
            Event::Wheel(wheel)
                if wheel.delta.x.abs() > wheel.delta.y.abs() && self.scroll.max_offset().x > 0.0 =>
            {
                self.scroll.jump_to((self.offset() + wheel.delta.x * cx.direction().sign(), f64::NAN));
                cx.handle();
            }
            Event::EdgeScroll(by) => {
                let to =
                    (self.offset() + by.x * cx.direction().sign()).clamp(0.0, self.scroll.max_offset().x);
                if to != self.offset() {
                    self.scroll.jump_to((to, f64::NAN));
                    cx.handle();
                }
            }
            _ => {}
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        self.widths.set_room(cx.layout_rect().width());
        let by = Vec2::new(-self.offset() * cx.direction().sign(), 0.0);
        cx.shift_child(0, by);
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::Row);
        node.set_row_index(0);
        node.set_scroll_x(self.offset());
    }
}
