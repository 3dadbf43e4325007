//! Links are views of their own, laid over their words, so they take the focus as any view does.

use std::rc::Rc;

use kurbo::Rect;
use sprezza_theme::Role;

use super::rich::Content;
use crate::event::Cursor;
use crate::motion::Transition;
use crate::reactive::{Signal, signal};
use crate::style::{Length, Style, Styled, props};
use crate::tree::{ArrangeCx, Element, Widget};
use crate::views::{For, Press, ViewExt};

/// The text with its links over it, or alone if it has none.
pub(super) fn around(text: Element, content: Rc<Content>) -> Element {
    let (mut views, mut links) = (Vec::new(), Vec::new());
    for (place, span) in content.spans.iter().enumerate() {
        let Some(on_press) = span.on_press.clone() else { continue };
        let boxes = signal(Vec::new());
        views.push(link(boxes).label(span.text.clone()).attach(Press::new(move || on_press())));
        links.push((place, boxes));
    }
    if links.is_empty() {
        return text;
    }
    Element::new().attach(Placer { content, links }).children((text.grow(1), views))
}

/// The link has the first of its boxes, and those on later lines are its children.
fn link(boxes: Signal<Vec<Rect>>) -> Element {
    let nth = move |place: usize| boxes.with(|boxes| boxes.get(place).copied().unwrap_or_default());
    let rest = For::keyed(
        move || Vec::from_iter(1..boxes.with(Vec::len)),
        |place| *place,
        move |place| Element::new().style(move || at(nth(place) - nth(0).origin().to_vec2())).attach(Target),
    );
    Element::new()
        .style(move || at(nth(0)).hidden(boxes.with(Vec::is_empty)))
        .corner(4)
        .outline_color(Role::Primary)
        .role(accesskit::Role::Link)
        .focusable(true)
        .cursor(Cursor::Pointer)
        .children(rest)
}

fn at(rect: Rect) -> Style {
    let lengths = [props::START, props::TOP, props::WIDTH, props::HEIGHT];
    let values = [rect.x0, rect.y0, rect.width(), rect.height()].map(Length::Px);
    let placed = Style::new().absolute(true).transition_for(lengths, Transition::INSTANT);
    lengths.into_iter().zip(values).fold(placed, |style, (prop, value)| style.set(prop, value))
}

/// Catches the pointer for the link that it is in.
struct Target;

impl Widget for Target {}

struct Placer {
    content: Rc<Content>,
    /// Each link's place among the spans, and its boxes, measured from the start edge.
    links: Vec<(usize, Signal<Vec<Rect>>)>,
}

impl Widget for Placer {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let Some(text) = cx.child(0) else { return };
        let (rows, corner) = (self.content.rows(&text), text.layout_rect().origin().to_vec2());
        let ranges = Vec::from_iter(self.links.iter().map(|(span, _)| self.content.range(*span)));
        let placed = |rect: Rect| cx.mirror().transform_rect_bbox(rect + corner);
        for ((_, boxes), found) in self.links.iter().zip(rows.boxes_of_each(&ranges)) {
            boxes.set_if_changed(found.into_iter().map(placed).collect());
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
