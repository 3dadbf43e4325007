//! Changing a column's width: by its grip, by keys on its header, and by a screen reader.

use sprezza_toolkit::accesskit::{self, CustomAction};
use sprezza_toolkit::event::{Action, Cursor, Event, Key, Modifiers, PointerButton, State};
use sprezza_toolkit::kurbo::Rect;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Length, Prop, Style, shared};
use sprezza_toolkit::theme::{Color, Role};
use sprezza_toolkit::views::{DRAG_SLOP, ScrollHandle, announce};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, Element, EventCx, PaintCx, Styled, ViewExt, Widget};

use super::keys::is_onwards;
use super::widths::Widths;

const GRIP_COLOR: Prop<Color> = Prop::effect("table-grip-color", Color::TRANSPARENT);
/// From 0 for a short hairline to 1 for a thick, tall one.
const GRIP_ROUSED: Prop<f64> = Prop::effect("table-grip-roused", 0.0);

const STEP: f64 = 16.0;
const WIDEN: i32 = 0;
const NARROW: i32 = 1;

/// Goes on a column's header.
pub(super) struct Resizer {
    pub widths: Widths,
    pub scroll: ScrollHandle,
    pub column: usize,
    pub title: Bind<String>,
}

impl Resizer {
    /// The last grip shows only under the mouse, or it would double the table's border.
    pub(super) fn attach_to(self, header: Element, is_last: bool) -> Element {
        let look = shared(|| {
            let roused = Style::new().set(GRIP_COLOR, Role::Primary).set(GRIP_ROUSED, 1);
            let place = Style::new().absolute(true).end(0).top(0).width(16).height(Length::FILL);
            place
                .set(GRIP_COLOR, Role::OutlineVariant)
                .set(GRIP_ROUSED, 0)
                .hovered(roused.clone())
                .dragged(roused)
        });
        let grip = Grip { widths: self.widths, scroll: self.scroll, column: self.column, hold: None };
        let grip = Element::new().attach(grip).style(look);
        let grip = if is_last { grip.set(GRIP_COLOR, Color::TRANSPARENT) } else { grip };
        header.children(grip.cursor(Cursor::ResizeHorizontal).decorative()).attach(self)
    }

    fn step(&self, cx: &mut EventCx<'_>, wider: bool) {
        let (widths, column, title) = (self.widths, self.column, self.title.clone());
        cx.defer(move || {
            widths.resize(column, widths.of(column) + if wider { STEP } else { -STEP });
            announce(Word::ColumnWidth.with(&[&title.get(), &widths.of(column)]));
        });
        cx.handle();
    }
}

impl Widget for Resizer {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::KeyDown(press)
                if matches!(press.key, Key::Left | Key::Right) && press.modifiers == Modifiers::SHIFT =>
            {
                let wider = is_onwards(cx, press.key);
                self.step(cx, wider);
            }
            Event::Action(Action::Custom(id @ (WIDEN | NARROW))) => self.step(cx, *id == WIDEN),
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        for (id, word) in [(WIDEN, Word::WidenColumn), (NARROW, Word::NarrowColumn)] {
            node.push_custom_action(CustomAction { id, description: word.get() });
        }
    }
}

/// The edge of a header. A drag moves it, Escape calls that off, and a double click undoes it.
struct Grip {
    widths: Widths,
    scroll: ScrollHandle,
    column: usize,
    /// The width when the pointer went down.
    hold: Option<f64>,
}

impl Grip {
    fn take(cx: &mut EventCx<'_>) {
        cx.claim_pointer();
        cx.set_state(State::Dragged, true);
        cx.scroll_at_edges(Rect::new(f64::NEG_INFINITY, 0.0, f64::INFINITY, 0.0));
    }

    fn follow(&self, cx: &mut EventCx<'_>, from: f64) {
        let moved = cx.dragged_by();
        if cx.is(State::Dragged) {
            // A press that leaves the width alone leaves the column flexible too.
            let width = from + moved.x * cx.direction().sign();
            if width != self.widths.of(self.column) {
                self.widths.resize(self.column, width);
            }
            self.widths.hold_offset(self.scroll.x().get());
        } else if moved.x.abs() > DRAG_SLOP.max(moved.y.abs()) {
            Self::take(cx);
        }
    }

    fn let_go(&mut self, cx: &mut EventCx<'_>) {
        self.hold = None;
        self.widths.release_offset();
        cx.scroll_at_edges(None);
        cx.set_state(State::Dragged, false);
    }
}

impl Widget for Grip {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (widths, column) = (self.widths, self.column);
        match (event, self.hold) {
            (Event::PointerDown(pointer), None) if pointer.button == PointerButton::Primary => {
                if pointer.clicks == 2 {
                    widths.reset(column);
                    widths.hold_offset(self.scroll.x().get());
                }
                self.hold = Some(widths.of(column));
                // A finger may yet mean to sort, or to scroll the page.
                if pointer.is_touch() { cx.follow_pointer() } else { Self::take(cx) }
            }
            (Event::PointerMove(_) | Event::Carried, Some(width)) => self.follow(cx, width),
            (Event::PointerUp(_) | Event::PointerCancel(_), Some(_)) => self.let_go(cx),
            (Event::KeyDown(press), Some(width)) if press.key == Key::Escape => {
                widths.resize(column, width);
                self.let_go(cx);
                cx.handle();
            }
            _ => {}
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (size, roused) = (cx.size(), cx.get(GRIP_ROUSED).clamp(0.0, 1.0));
        let (width, inset) =
            (cx.grid().line(1.0 + 2.0 * roused), cx.grid().round(size.height * 0.3 * (1.0 - roused)));
        let line = Rect::new(size.width - width, inset, size.width, size.height - inset);
        canvas.fill(cx.mirror().transform_rect_bbox(line), cx.get(GRIP_COLOR));
    }
}
