//! The keys of WAI-ARIA's grid pattern.

use std::cell::Cell;
use std::hash::Hash;
use std::rc::Rc;

use sprezza_toolkit::event::{Event, Key, KeyPress, Modifiers, State};
use sprezza_toolkit::{EventCx, FocusStep, ViewRef, Widget};

use super::Table;
use super::row::Line;

/// A cell. The header is row 0, and the column of marks, if there is one, is column 0.
#[derive(Clone, Copy, PartialEq)]
struct Spot {
    row: usize,
    column: usize,
}

/// What the table knows of the focus.
pub(super) struct Cursor {
    pub headers: Vec<ViewRef>,
    /// Where it is on its way to. Keys can come faster than rows are built.
    heading: Cell<Option<Spot>>,
}

impl Cursor {
    pub(super) fn new(columns: usize) -> Self {
        Self { headers: (0..columns).map(|_| ViewRef::new()).collect(), heading: Cell::new(None) }
    }
}

/// Goes on whatever takes the focus for a cell.
pub(super) struct CellKeys<T, K> {
    table: Rc<Table<T, K>>,
    /// `None` in the header.
    line: Option<Rc<Line<T, K>>>,
    column: usize,
}

impl<T: 'static, K: Clone + Eq + Hash + 'static> CellKeys<T, K> {
    pub(super) fn in_header(table: &Rc<Table<T, K>>, column: usize) -> Self {
        Self { table: table.clone(), line: None, column }
    }

    pub(super) fn in_row(line: &Rc<Line<T, K>>, column: usize) -> Self {
        Self { table: line.table.clone(), line: Some(line.clone()), column }
    }

    fn spot(&self) -> Spot {
        Spot { row: self.line.as_ref().map_or(0, |line| line.index()), column: self.column }
    }

    /// Where a key leads. The focus stops at the edges.
    fn target(&self, cx: &EventCx<'_>, press: KeyPress) -> Option<Spot> {
        let table = &self.table;
        let Spot { row, column } = table.cursor.heading.get().unwrap_or_else(|| self.spot());
        let page = table.scroll.visible_items().len().saturating_sub(2).max(1);
        let (row, column) = match press.key {
            Key::Home if press.modifiers.contains(Modifiers::COMMAND) => (0, 0),
            Key::End if press.modifiers.contains(Modifiers::COMMAND) => (usize::MAX, usize::MAX),
            _ if press.modifiers.is_shortcut() => return None,
            Key::Left | Key::Right if is_onwards(cx, press.key) => (row, column + 1),
            Key::Left | Key::Right => (row, column.saturating_sub(1)),
            Key::Up => (row.saturating_sub(1), column),
            Key::Down => (row + 1, column),
            Key::PageUp => (row.saturating_sub(page).max(row.min(1)), column),
            Key::PageDown => (row + page, column),
            Key::Home => (row, 0),
            Key::End => (row, usize::MAX),
            _ => return None,
        };
        Some(Spot { row: row.min(table.rows.count.get()), column: column.min(table.column_count() - 1) })
    }

    fn go(&self, cx: &mut EventCx<'_>, to: Spot, extends: bool) {
        let (table, here) = (self.table.clone(), self.spot());
        table.cursor.heading.set(Some(to).filter(|to| *to != here));
        match to.row.checked_sub(1) {
            Some(place) => table.scroll.focus_item(place, to.column),
            None => table.cursor.headers[to.column].focus(),
        }
        if let Some(from) = self.line.as_ref().and_then(|line| line.entry.get())
            && extends
            && to.row != here.row
        {
            let place = to.row.saturating_sub(1);
            cx.defer(move || {
                table.selection.iter().for_each(|selection| selection.extend(from.clone(), place))
            });
        }
    }

    /// While a control inside the cell has the focus. Says whether the key was used.
    fn key_inside(cx: &mut EventCx<'_>, press: KeyPress) -> bool {
        match press.key {
            _ if press.modifiers.is_shortcut() => return false,
            Key::Escape | Key::F(2) => cx.focus(),
            Key::Left | Key::Right if is_onwards(cx, press.key) => cx.focus_inside(FocusStep::Next),
            Key::Left | Key::Right => cx.focus_inside(FocusStep::Previous),
            _ => return false,
        }
        true
    }

    /// While the cell itself has it.
    fn key_on(&self, cx: &mut EventCx<'_>, press: KeyPress) -> bool {
        let Some(line) = self.line.clone().filter(|_| !press.modifiers.is_shortcut()) else { return false };
        match press.key {
            Key::Space | Key::Enter if press.repeat => {}
            Key::Enter | Key::F(2) if cx.can_focus_inside() => cx.focus_inside(FocusStep::First),
            Key::Enter if line.is_pressable() => cx.defer(move || line.press()),
            Key::Space if self.table.selection.is_some() => cx.defer(move || line.select()),
            _ => return false,
        }
        true
    }

    fn key(&self, cx: &mut EventCx<'_>, press: KeyPress) -> bool {
        let is_multiple = self.table.selection.as_ref().is_some_and(|selection| selection.is_multiple());
        let is_used =
            if cx.is(State::Focused) { self.key_on(cx, press) } else { Self::key_inside(cx, press) };
        if is_used {
            return true;
        }
        if is_multiple && press.matches(Key::command('a')) {
            let table = self.table.clone();
            cx.defer(move || table.selection.iter().for_each(|selection| selection.set_all(true)));
            return true;
        }
        let Some(to) = self.target(cx, press) else { return false };
        self.go(cx, to, is_multiple && press.modifiers.contains(Modifiers::SHIFT));
        true
    }
}

pub(super) fn is_onwards(cx: &EventCx<'_>, key: Key) -> bool {
    (key == Key::Right) != cx.direction().is_rtl()
}

impl<T: 'static, K: Clone + Eq + Hash + 'static> Widget for CellKeys<T, K> {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let note_shift = |held: bool| self.table.selection.iter().for_each(|it| it.extends.set(held));
        match event {
            Event::FocusGained | Event::PointerDown(_) => self.table.cursor.heading.set(None),
            Event::Action(_) => note_shift(false),
            // Keys also come here from a popup that a control in the cell has opened.
            Event::KeyDown(press) if cx.has_focus_inside() => {
                note_shift(press.modifiers.contains(Modifiers::SHIFT));
                if !cx.is_handled() && self.key(cx, *press) {
                    cx.handle();
                }
            }
            _ => {}
        }
    }
}
