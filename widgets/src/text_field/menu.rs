//! The menu that a right click on text opens.

use sprezza_toolkit::ViewExt;
use sprezza_toolkit::event::{Key, Modifiers};
use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::views::{EditCommand, Editing};

use crate::menu::{Menu, MenuItem};

/// Each command with its English word and its key.
const ITEMS: [(EditCommand, &str, char); 4] = [
    (EditCommand::Cut, "Cut", 'x'),
    (EditCommand::Copy, "Copy", 'c'),
    (EditCommand::Paste, "Paste", 'v'),
    (EditCommand::SelectAll, "Select all", 'a'),
];

/// The words of a [`TextField`](super::TextField)'s context menu, which are English by default. Give it to
/// one field, or `provide` it to all. It also makes that menu for selectable text or a bare `TextInput`.
///
/// ```
/// use sprezza::prelude::*;
///
/// let german = EditMenu::new().cut("Ausschneiden").copy("Kopieren").paste("Einfügen").select_all("Alles");
/// let field = TextField::filled("").label("Name").edit_menu(german.clone());
///
/// let editing = Editing::new();
/// let code = Text::new("FRY-2048-K").editing(editing).context_menu(german.of(editing));
/// ```
#[derive(Clone)]
pub struct EditMenu([Bind<String>; ITEMS.len()]);

impl EditMenu {
    /// Cut, Copy, Paste and Select all.
    pub fn new() -> Self {
        Self(ITEMS.map(|(_, word, _)| Bind::new(word)))
    }

    /// The word for Cut.
    pub fn cut<M>(self, word: impl IntoBind<String, M>) -> Self {
        self.with(0, word.into_bind())
    }

    /// The word for Copy.
    pub fn copy<M>(self, word: impl IntoBind<String, M>) -> Self {
        self.with(1, word.into_bind())
    }

    /// The word for Paste.
    pub fn paste<M>(self, word: impl IntoBind<String, M>) -> Self {
        self.with(2, word.into_bind())
    }

    /// The words for Select all.
    pub fn select_all<M>(self, words: impl IntoBind<String, M>) -> Self {
        self.with(3, words.into_bind())
    }

    /// The menu for the text that has this handle. Items that do not apply are disabled.
    pub fn of(self, editing: Editing) -> Menu {
        Menu::new(move || {
            let item = |((command, _, key), word): ((EditCommand, &str, char), &Bind<String>)| {
                MenuItem::new(word.clone())
                    .shortcut_hint(Key::Char(key).with(Modifiers::COMMAND))
                    .on_press(move || editing.run(command))
                    .disabled(move || !editing.can(command))
            };
            Vec::from_iter(ITEMS.into_iter().zip(&self.0).map(item))
        })
    }

    fn with(mut self, place: usize, word: Bind<String>) -> Self {
        self.0[place] = word;
        self
    }
}

impl Default for EditMenu {
    fn default() -> Self {
        Self::new()
    }
}
