//! A text field that suggests.

use sprezza_toolkit::reactive::{IntoBind, IntoModel, memo};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{Editing, IconSource};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::{ComboOptions, Suggestions, announce_count, combo_options};
use crate::text_field::{FieldKind, Frame, Submit, frame_options};

/// A text field that lists the suggestions which match what is typed, at most 50. The user may also
/// type something else. Down and Up move through the list, Enter chooses, and Escape closes it.
/// Screen readers hear how many there are.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let city = signal(String::new());
/// let mut ui = Harness::new(|| Column::new(Autocomplete::filled(city, ["Lagos", "Lima", "Oslo"]).label("City")));
/// ui.get(AccessRole::EditableComboBox, "City").type_text("os");
/// assert_eq!(ui.names(AccessRole::ListBoxOption), ["Oslo", "Lagos"]);
/// ui.press_key(Key::Down);
/// ui.press_key(Key::Enter);
/// assert_eq!(city.get(), "Oslo");
/// ```
#[must_use]
pub struct Autocomplete {
    combo: ComboOptions,
    frame: Frame,
    element: Element,
}

impl Autocomplete {
    /// The name by which a theme restyles the container of every autocomplete, on top of a text field's.
    pub const STYLE: StyleName = StyleName::new("autocomplete");

    /// A tinted field. `text` and `suggestions` are each a value, a signal or a closure.
    #[track_caller]
    pub fn filled<M, N>(text: impl IntoModel<String, M>, suggestions: impl IntoBind<Suggestions, N>) -> Self {
        let combo = ComboOptions {
            suggestions: Some(suggestions.into_bind()),
            ..ComboOptions::new(text.into_model())
        };
        Self { combo, frame: Frame::new(FieldKind::Filled), element: Element::new() }
    }

    /// A field with a line around it.
    #[track_caller]
    pub fn outlined<M, N>(
        text: impl IntoModel<String, M>,
        suggestions: impl IntoBind<Suggestions, N>,
    ) -> Self {
        let mut field = Self::filled(text, suggestions);
        field.frame.kind = FieldKind::Outlined;
        field
    }

    frame_options!();

    combo_options!();

    /// Calls `callback` for Enter, unless that chooses a suggestion.
    pub fn on_submit(mut self, callback: impl Fn() + 'static) -> Self {
        self.combo.submit = Submit::new(callback);
        self
    }
}

impl View for Autocomplete {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (combo, editing) = (self.combo.start(), Editing::new());
        let overlay = combo.list.overlay(self.frame.label.clone()).lets_presses_through();
        let input = combo.input(editing, AccessRole::TextInput);
        announce_count(memo(move || combo.count()));
        self.frame.around_input(input, editing, |container| container.style(Self::STYLE).overlay(overlay))
    }
}
