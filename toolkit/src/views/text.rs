//! A piece of text.

use std::rc::Rc;

use kurbo::Size;

use crate::paint::Canvas;
use crate::reactive::{Bind, IntoBind};
use crate::style::props;
use crate::text::Paragraph;
use crate::tree::{AccessCx, Available, Element, MeasureCx, PaintCx, View, Widget};

/// Text, which wraps to its width and is centred in its height. It inherits its colour and font.
///
/// ```
/// use sprezza_toolkit::{Styled, reactive::signal, theme::Font, views::Text};
///
/// let count = signal(0);
/// let label = Text::new(move || format!("Pressed {} times", count.get())).font(Font::TitleLarge);
/// ```
pub struct Text {
    text: Bind<String>,
    element: Element,
}

impl Text {
    /// Shows a string, a signal or what a closure returns.
    #[track_caller]
    pub fn new<M>(text: impl IntoBind<String, M>) -> Self {
        Self { text: text.into_bind(), element: Element::new() }
    }
}

impl View for Text {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        Element::new().widget(Label { text: self.text.map(Rc::from).cached(), paragraph: Paragraph::new() })
    }
}

struct Label {
    text: Bind<Rc<str>>,
    paragraph: Paragraph,
}

impl Widget for Label {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        self.paragraph.set(&self.text.get(), cx.text_format());
        let least = self.paragraph.min_width();
        self.paragraph.size(match width {
            Available::Least => least,
            Available::UpTo(width) | Available::Exactly(width) => width,
        })
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        self.paragraph.set(&self.text.get(), cx.text_format());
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
