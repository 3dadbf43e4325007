//! Text with spans, a limit on its lines, or a selection.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use kurbo::Size;
use peniko::Color;

use super::editable::{self, Editable};
use super::session::Session;
use super::shared::Shared;
use super::{Editing, Span, links};
use crate::event::{Event, State};
use crate::paint::Canvas;
use crate::reactive::{Bind, Memo, memo};
use crate::style::{Prop, Styled, props};
use crate::text::{Face, Pen, Rich, Rows, within_limit};
use crate::tree::{AccessCx, Available, Cx, Element, EventCx, MeasureCx, PaintCx, Widget};

const SPAN_COLOR: Prop<Color> = Prop::effect("span-color", Color::TRANSPARENT);
const SPAN_BACKGROUND: Prop<Color> = Prop::effect("span-background", Color::TRANSPARENT);

/// Each span's colours are properties of its own, so that they follow the theme as others do.
fn of_span(mut prop: Prop<Color>, span: usize) -> Prop<Color> {
    // The lowest byte marks a property as custom.
    prop.key.id = prop.key.id.wrapping_add((span as u32) << 8);
    prop
}

#[derive(Default)]
pub(super) struct Options {
    pub spans: Vec<Span>,
    pub max_lines: Bind<i32>,
    pub selectable: bool,
    pub editing: Option<Editing>,
}

impl Options {
    pub(super) fn build(mut self, text: Bind<String>) -> Element {
        if self.spans.is_empty() {
            self.spans.push(Span::new(text));
        }
        let mut element = Element::new();
        for (place, span) in self.spans.iter().enumerate() {
            for (prop, color) in [(SPAN_COLOR, &span.color), (SPAN_BACKGROUND, &span.background)] {
                element = color.iter().fold(element, |it, color| it.set(of_span(prop, place), color.clone()));
            }
        }
        let spans: Rc<[Span]> = self.spans.into();
        let joined = memo({
            let spans = spans.clone();
            move || Joined::of(&spans)
        });
        let content =
            Rc::new(Content { spans, joined, max_lines: self.max_lines.cached(), rich: RefCell::default() });
        let selection =
            self.selectable.then(|| Editable::new(Shared::new(Session::default(), None, self.editing)));
        if self.selectable {
            element = editable::dress(element);
        }
        links::around(element.attach(RichLabel { content: content.clone(), selection }), content)
    }
}

#[derive(PartialEq)]
struct Joined {
    text: String,
    faces: Vec<(Range<usize>, Face)>,
}

impl Joined {
    fn of(spans: &[Span]) -> Self {
        let mut text = String::new();
        let append = |span: &Span| {
            let start = text.len();
            text += &span.text.get();
            (start..text.len(), span.face.clone())
        };
        let mut faces = Vec::from_iter(spans.iter().map(append));
        let text = within_limit(&text).to_owned();
        faces
            .iter_mut()
            .for_each(|(range, _)| *range = range.start.min(text.len())..range.end.min(text.len()));
        Self { text, faces }
    }
}

/// What the text's node shares with its links.
pub(super) struct Content {
    pub spans: Rc<[Span]>,
    joined: Memo<Joined>,
    max_lines: Bind<i32>,
    rich: RefCell<Rich>,
}

impl Content {
    pub(super) fn range(&self, span: usize) -> Range<usize> {
        self.joined.with(|joined| joined.faces[span].0.clone())
    }

    /// `cx` is that of the text's own node.
    pub(super) fn rows(&self, cx: &Cx<'_>) -> Rc<Rows> {
        self.shaped(cx, |rich| rich.rows(cx.content_rect().size()))
    }

    fn shaped<R>(&self, cx: &Cx<'_>, f: impl FnOnce(&mut Rich) -> R) -> R {
        let (lines, mut rich) = (self.max_lines.get().max(0) as usize, self.rich.borrow_mut());
        self.joined.with(|joined| rich.set(&joined.text, &joined.faces, cx.text_format(), lines));
        f(&mut rich)
    }
}

pub(super) struct RichLabel {
    content: Rc<Content>,
    selection: Option<Editable>,
}

impl RichLabel {
    /// The selection, with the text as it now is.
    fn selection(&mut self, cx: &Cx<'_>) -> Option<&mut Editable> {
        let selection = self.selection.as_mut()?;
        let rows = self.content.rows(cx);
        self.content.joined.with(|joined| selection.shared.session().show(&joined.text, rows));
        Some(selection)
    }
}

impl Widget for RichLabel {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event != Event::Mounted {
            self.selection(cx).into_iter().for_each(|selection| selection.event(cx, event));
        }
    }

    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        self.content.shaped(cx, |rich| {
            rich.size(match width {
                Available::Least => super::least_width(cx, rich.min_width()),
                Available::UpTo(width) | Available::Exactly(width) => width,
            })
        })
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let pen = |place: usize| {
            let span = &self.content.spans[place];
            let is_colored = span.color.is_some() && !cx.is(State::Disabled);
            Pen {
                color: cx.get(if is_colored { of_span(SPAN_COLOR, place) } else { props::COLOR }),
                background: cx.get(of_span(SPAN_BACKGROUND, place)),
                underline: span.underline,
                strikethrough: span.strikethrough,
            }
        };
        self.content.shaped(cx, |rich| rich.paint(canvas, cx.content_rect(), pen));
        // Over the text, so that it shows on a span's background too.
        self.selection(cx).into_iter().for_each(|selection| selection.paint_selection(cx, canvas));
    }

    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Label);
        self.content.joined.with(|joined| node.set_label(&*joined.text));
        self.selection(cx).into_iter().for_each(|selection| selection.access(cx, node));
    }

    fn takes_pointer(&self) -> bool {
        self.selection.is_some()
    }
}
