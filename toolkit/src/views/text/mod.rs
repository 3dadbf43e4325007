//! Text to read, to select and to edit.

mod aloud;
mod editable;
mod editing;
mod input;
mod keys;
mod links;
mod paste;
mod pointer;
mod rich;
mod session;
mod shared;
mod span;
mod speech;
mod value;

use std::rc::Rc;

pub use editing::{EditCommand, Editing};
pub use input::TextInput;
use kurbo::Size;
pub(crate) use paste::paste_deadline;
pub use span::Span;

use crate::paint::Canvas;
use crate::reactive::{Bind, IntoBind};
use crate::style::props;
use crate::text::{Paragraph, within_limit};
use crate::tree::{AccessCx, Available, Element, MeasureCx, PaintCx, View, Widget};

/// Text, which wraps to its width and is centred in its height. It inherits its colour and font.
///
/// It shows its first 100,000 bytes. For more, use a read-only [`TextInput`], which shapes only what is seen.
///
/// ```
/// use sprezza_toolkit::{Styled, reactive::signal, theme::Font, views::Text};
///
/// let count = signal(0);
/// let label = Text::new(move || format!("Pressed {} times", count.get())).font(Font::TitleLarge);
/// ```
#[must_use]
pub struct Text {
    text: Bind<String>,
    /// What few texts have.
    options: Option<Box<rich::Options>>,
    element: Element,
}

impl Text {
    /// Shows a string, a signal or what a closure returns.
    #[track_caller]
    pub fn new<M>(text: impl IntoBind<String, M>) -> Self {
        Self { text: text.into_bind(), options: None, element: Element::new() }
    }

    /// Shows [spans](Span) one after another, as one paragraph.
    #[track_caller]
    pub fn rich(spans: impl IntoIterator<Item = Span>) -> Self {
        Self::new("").with(|options| options.spans = spans.into_iter().collect())
    }

    /// Shows at most this many lines, and ends with an ellipsis if there is more. Screen readers
    /// still get all of it. 0 or less means no limit.
    pub fn max_lines<M>(self, lines: impl IntoBind<i32, M>) -> Self {
        self.with(|options| options.max_lines = lines.into_bind())
    }

    /// Lets the user select and copy it, with the mouse or the keyboard.
    pub fn selectable(self) -> Self {
        self.with(|options| options.selectable = true)
    }

    /// Makes it selectable, and lets `editing` follow the selection and copy it.
    pub fn editing(self, editing: Editing) -> Self {
        self.selectable().with(|options| options.editing = Some(editing))
    }

    fn with(mut self, change: impl FnOnce(&mut rich::Options)) -> Self {
        change(self.options.get_or_insert_default());
        self
    }
}

impl View for Text {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        match self.options {
            Some(options) => options.build(self.text),
            None => Element::new().attach(Label {
                text: self.text.map(|text| within_limit(&text).into()).cached(),
                paragraph: Paragraph::new(),
            }),
        }
    }
}

/// Whether a widget draws text.
pub(super) fn shows_text(widget: &dyn Widget) -> bool {
    let widget: &dyn std::any::Any = widget;
    widget.is::<Label>() || widget.is::<rich::RichLabel>() || widget.is::<input::Input>()
}

struct Label {
    text: Bind<Rc<str>>,
    paragraph: Paragraph,
}

impl Widget for Label {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        self.paragraph.set(&self.text.get_or_default(), cx.text_format());
        let least = least_width(cx, self.paragraph.min_width());
        let width = match width {
            Available::Least => least,
            Available::UpTo(width) | Available::Exactly(width) => width,
        };
        if cx.needs_height { self.paragraph.size(width) } else { Size::new(self.paragraph.width(width), 0.0) }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        self.paragraph.set(&self.text.get_or_default(), cx.text_format());
        self.paragraph.paint(canvas, cx.content_rect(), cx.get(props::COLOR));
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Label);
        node.set_label(&*self.text.get());
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// A word as long as a web address is broken, rather than push its neighbours out of the window.
fn least_width(cx: &MeasureCx<'_>, longest_word: f64) -> f64 {
    longest_word.min(12.0 * cx.get(props::FONT_SIZE))
}
