//! A handle to editable or selectable text, for menus, toolbars and counters.

use std::ops::Range;

use super::session::Session;
use super::shared::Shared;
use crate::error::Error;
use crate::reactive::{Signal, signal, untrack};
use crate::text::edit::Selection;

/// Something that a menu or a shortcut asks of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EditCommand {
    /// Moves the selection to the clipboard.
    Cut,
    /// Puts the selection on the clipboard.
    Copy,
    /// Replaces the selection with the clipboard's text.
    Paste,
    /// Selects all of the text.
    SelectAll,
    /// Takes back the last edit.
    Undo,
    /// Makes the edit that was last taken back.
    Redo,
}

/// A `Copy` handle to the text of the view that it is given to with `.editing(handle)`. Whatever
/// calls one of its readers follows it. With no view it is empty, and does nothing.
///
/// ```
/// use sprezza_toolkit::views::{EditCommand, Editing, TextInput};
/// use sprezza_toolkit::testing::Harness;
///
/// let editing = Editing::new();
/// let ui = Harness::new(|| TextInput::new("Hello").editing(editing));
/// editing.run(EditCommand::SelectAll);
/// assert_eq!(editing.selection(), 0..5);
/// assert!(editing.can(EditCommand::Copy));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Editing(pub(super) Signal<Option<Shared>>);

impl Editing {
    /// A handle that no view has yet.
    pub fn new() -> Self {
        Self(signal(None))
    }

    /// The selected bytes. Where it is empty, it is the caret.
    pub fn selection(self) -> Range<usize> {
        self.read(|session| session.editor.selection().range())
    }

    /// The length in letters as a reader counts them, so that an emoji or an accented letter is one.
    pub fn length(self) -> usize {
        self.read(|session| session.editor.length())
    }

    /// Whether nothing shows, not even an input method's draft.
    pub fn is_empty(self) -> bool {
        !self.read(|session| !session.editor.text().is_empty())
    }

    /// Whether a command applies now. `Paste` does not look at the clipboard.
    pub fn can(self, command: EditCommand) -> bool {
        self.read(|session| session.can(command))
    }

    /// Why the last cut, copy or paste failed, until the text or the selection next changes. It is also
    /// logged, and screen readers hear of it. A cut that fails removes nothing.
    pub fn error(self) -> Option<Error> {
        self.read(|session| session.error.clone())
    }

    /// Carries out a command, if it applies. On a desktop, the text of a `Paste` arrives a moment later.
    pub fn run(self, command: EditCommand) {
        self.change(|session| session.run(command));
    }

    /// Selects bytes, and scrolls to their end. Ends that are out of range or inside a letter move
    /// back to the nearest place that is not.
    pub fn select(self, range: Range<usize>) {
        self.change(|session| session.select(Selection::over(range)));
    }

    fn read<R: Default>(self, read: impl FnOnce(&Session) -> R) -> R {
        self.0.try_get().flatten().map(|shared| read(&shared.follow())).unwrap_or_default()
    }

    fn change(self, change: impl FnOnce(&mut Session)) {
        untrack(|| {
            if let Some(shared) = self.0.try_get().flatten() {
                shared.catch_up();
                shared.commit_draft();
                change(&mut shared.session());
                shared.publish();
            }
        });
    }
}

impl Default for Editing {
    fn default() -> Self {
        Self::new()
    }
}
