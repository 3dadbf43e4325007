//! The menu that a right click on text opens.

use sprezza_toolkit::accesskit::Action;
use sprezza_toolkit::event::Key;
use sprezza_toolkit::reactive::{Bind, memo, signal};
use sprezza_toolkit::views::{EditCommand, Editing, TextInput};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::{Frame, look};
use crate::menu::{Menu, MenuExt, MenuItem};

const ITEMS: [(EditCommand, Word, char); 4] = [
    (EditCommand::Cut, Word::Cut, 'x'),
    (EditCommand::Copy, Word::Copy, 'c'),
    (EditCommand::Paste, Word::Paste, 'v'),
    (EditCommand::SelectAll, Word::SelectAll, 'a'),
];

impl Menu {
    /// Cut, Copy, Paste and Select all, for the text that has this handle. Items that do not apply are
    /// disabled. A [`TextField`](super::TextField) has this menu already.
    ///
    /// ```
    /// use sprezza::prelude::*;
    ///
    /// let editing = Editing::new();
    /// let code = Text::new("FRY-2048-K").editing(editing).context_menu(Menu::edit(editing));
    /// ```
    #[track_caller]
    pub fn edit(editing: Editing) -> Self {
        let item = move |(command, word, key): (EditCommand, Word, char)| {
            MenuItem::new(word)
                .shortcut_hint(Key::command(key))
                .on_press(move || editing.run(command))
                .disabled(move || !editing.can(command))
        };
        Self::new(move || ITEMS.map(item))
    }
}

impl Frame {
    /// [`around`](Self::around), for text to type in. It gets the field's colours and the edit menu.
    pub(crate) fn around_input(
        mut self,
        input: TextInput,
        editing: Editing,
        dress: impl FnOnce(Element) -> Element,
    ) -> Element {
        let menu_open = signal(false);
        self.active = Bind::new(menu_open);
        self.populated = Bind::new(move || !editing.is_empty());
        let (supporting, has_failed) = (self.supporting, memo(move || editing.error().is_some()));
        self.supporting =
            Bind::new(move || if has_failed.get() { Word::ClipboardFailed.get() } else { supporting.get() });
        let input = input.editing(editing).describe(|node| node.add_action(Action::ShowContextMenu));
        self.around(
            |state| {
                input.style(move || look::input(state.get().invalid, state.get().floating)).into_element()
            },
            dress,
        )
        .context_menu(Menu::edit(editing).open(menu_open))
    }
}
