//! Parts that come and go.

use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Justify, Style, shared};
use sprezza_toolkit::views::{Enter, Show};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

/// Shows `view` while `shown` holds. It comes from the style `away` and goes back to it, but one that
/// is there from the start makes no entrance.
pub(crate) fn arriving<V: View>(shown: Bind<bool>, away: Style, view: impl Fn() -> V + 'static) -> Show {
    Show::when(shown, move || view().enter(Enter::from(away.clone()).only_when_added()).exit(away.clone()))
}

/// Slides `view` out from under its own top edge, and moves whatever is below along with it.
pub(crate) fn unfolding<V: View>(open: Bind<bool>, view: impl Fn() -> V + 'static) -> Show {
    let slot = move || Element::new().clip(true).justify(Justify::End).children(view().shrink(0));
    arriving(open, shared(|| Style::new().height(0)), slot)
}
