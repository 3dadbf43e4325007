//! Text fields.

mod container;
mod error;
mod frame;
mod look;
mod menu;
mod note;
mod submit;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::theme::Corner;
use sprezza_toolkit::views::{Editing, Icon, IconSource, TextInput};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

pub use self::error::FieldError;
pub(crate) use self::frame::{Frame, frame_options};
pub(crate) use self::look::FieldKind;
pub(crate) use self::note::note_line;
pub(crate) use self::submit::Submit;
use crate::common::{ICON, Ink, around_icon};

/// A box to type in, with a label that floats out of the way.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let email = signal(String::new());
/// let mut ui = Harness::new(|| {
///     TextField::outlined(email)
///         .label("Email")
///         .icon(icons::EMAIL_OUTLINE)
///         .error(move || email.get().contains(' ').then_some("An address has no spaces"))
/// });
/// ui.get(AccessRole::TextInput, "Email").type_text("ada@example.org");
/// assert_eq!(email.get(), "ada@example.org");
/// ```
#[must_use]
pub struct TextField {
    input: TextInput,
    frame: Frame,
    editing: Editing,
    max_length: Option<usize>,
    has_counter: bool,
    element: Element,
}

impl TextField {
    /// The name by which a theme restyles the container of every field.
    pub const STYLE: StyleName = StyleName::new("text-field");

    #[track_caller]
    fn of(kind: FieldKind, input: TextInput) -> Self {
        let (frame, editing) = (Frame::new(kind), Editing::new());
        Self { input, frame, editing, max_length: None, has_counter: false, element: Element::new() }
    }

    /// A tinted field with a line under it. Its state is a value, a signal or a closure.
    #[track_caller]
    pub fn filled<M>(text: impl IntoModel<String, M>) -> Self {
        Self::of(FieldKind::Filled, TextInput::new(text))
    }

    /// A field with a line around it, which is quieter in a long form.
    #[track_caller]
    pub fn outlined<M>(text: impl IntoModel<String, M>) -> Self {
        Self::of(FieldKind::Outlined, TextInput::new(text))
    }

    frame_options!();

    /// What shows while there is no text and the label is out of the way. It names a field that has
    /// no label.
    pub fn placeholder<M>(self, placeholder: impl IntoBind<String, M>) -> Self {
        let placeholder = placeholder.into_bind();
        Self { input: self.input.placeholder(placeholder.clone()).label(placeholder), ..self }
    }

    /// An icon after the text.
    pub fn trailing_icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.frame.trailing = Some(Icon::new(icon).into_element());
        self
    }

    /// A button after the text, in place of a trailing icon. Screen readers call it `label`.
    pub fn trailing_button<M, N>(
        mut self,
        icon: impl IntoBind<IconSource, M>,
        label: impl IntoBind<String, N>,
        on_press: impl Fn() + 'static,
    ) -> Self {
        let button = Ink::on(Icon::new(icon).size(around_icon(40.0, ICON)).padding(8).corner(Corner::Full));
        self.frame.trailing = Some(button.label(label).on_press(on_press).into_element());
        self
    }

    /// Fixed text before the user's, such as a currency sign.
    pub fn prefix<M>(mut self, prefix: impl IntoBind<String, M>) -> Self {
        self.frame.prefix = Some(prefix.into_bind());
        self
    }

    /// Fixed text after the user's, such as a unit.
    pub fn suffix<M>(mut self, suffix: impl IntoBind<String, M>) -> Self {
        self.frame.suffix = Some(suffix.into_bind());
        self
    }

    /// Stops the user at this many letters. An emoji or an accented letter counts as one.
    pub fn max_length(self, letters: usize) -> Self {
        Self { input: self.input.max_length(letters), max_length: Some(letters), ..self }
    }

    /// Shows the length under the field, and the [limit](Self::max_length) if there is one.
    pub fn counter(self) -> Self {
        Self { has_counter: true, ..self }
    }

    /// Wraps, and takes line breaks. It grows from `least` lines to `most`, and then scrolls. Both
    /// are kept from 1 to 1,000, and `most` is at least `least`.
    pub fn lines(mut self, least: usize, most: usize) -> Self {
        self.frame.has_lines = true;
        Self { input: self.input.lines(least, most), ..self }
    }

    /// Lets the user select and copy, but not edit.
    pub fn read_only<M>(self, read_only: impl IntoBind<bool, M>) -> Self {
        Self { input: self.input.read_only(read_only), ..self }
    }

    /// Shows dots, and keeps the text from the clipboard and from screen readers.
    pub fn password<M>(self, password: impl IntoBind<bool, M>) -> Self {
        Self { input: self.input.password(password), ..self }
    }

    /// Calls `callback` with the text after each of the user's edits.
    pub fn on_change(self, callback: impl Fn(String) + 'static) -> Self {
        Self { input: self.input.on_change(callback), ..self }
    }

    /// Calls `callback` for Enter. With several [`lines`](Self::lines), that takes Control or Command too.
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { input: self.input.on_submit(callback), ..self }
    }

    /// Lets `editing` follow the text and act on it.
    pub fn editing(self, editing: Editing) -> Self {
        Self { editing, ..self }
    }

    /// What screen readers call it while it has no label.
    #[cfg(feature = "pickers")]
    pub(crate) fn named(self, name: Bind<String>) -> Self {
        Self { input: self.input.label(name), ..self }
    }

    /// The part that takes the focus.
    #[cfg(feature = "pickers")]
    pub(crate) fn control(&self) -> sprezza_toolkit::ViewRef {
        self.frame.control
    }
}

impl View for TextField {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { input, mut frame, editing, max_length, .. } = self;
        frame.counter = self.has_counter.then(|| {
            Bind::new(move || match max_length {
                Some(limit) => format!("{}/{limit}", editing.length()),
                None => editing.length().to_string(),
            })
        });
        frame.around_input(input, editing, |container| container)
    }
}
