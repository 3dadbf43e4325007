//! The structure of a window: the scaffold, panes, and the stack of screens.

mod back;
mod divide;
mod handle;
mod list_detail;
mod panes;
mod scaffold;
mod stack;

use std::cell::Cell;

pub use list_detail::ListDetail;
pub use panes::Panes;
pub use scaffold::{NavigationKind, Scaffold};
use sprezza_toolkit::Styled;
use sprezza_toolkit::reactive::{Memo, memo};
use sprezza_toolkit::style::{Length, Style, props, shared};
pub use stack::{NavigationStack, Navigator};

/// Counts the changes of `value`, as a key that never comes twice.
fn revisions<T: 'static>(value: Memo<T>) -> Memo<u64> {
    let count = Cell::new(0);
    let revision = memo(move || value.with(|_| count.replace(count.get() + 1)));
    // A memo starts when it is first read.
    revision.get();
    revision
}

/// Takes the spare room and no more, even around content that cannot shrink, which would otherwise push
/// the navigation or the other pane out of the window.
fn framing() -> Style {
    shared(|| Style::new().width(Length::Stretch).grow(1).set([props::MIN_WIDTH, props::MIN_HEIGHT], 0))
}
