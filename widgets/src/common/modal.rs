//! What dialogs and modal panels share.

use sprezza_toolkit::style::{Style, shared};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::Block;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

pub(super) const SCRIM_OPACITY: f32 = 0.32;

/// Dims the window under a modal layer.
pub(crate) fn scrim() -> Block {
    let clear = || shared(|| Style::new().opacity(0).transition(Motion::DefaultEffects));
    Block::new().background(Role::Scrim.with_alpha(SCRIM_OPACITY)).enter(clear()).exit(clear())
}

/// Makes `surface` that of a modal layer. It takes the focus itself if it has no control.
pub(crate) fn modal_surface(surface: Element, role: AccessRole) -> Element {
    let surface = surface.focusable(true).tab_stop(false).focus_visible(Style::new().outline_width(0));
    surface.describe(move |node| {
        node.set_role(role);
        node.set_modal();
    })
}

/// The default `into_element`, for a view whose own has first put its styles aside for a surface.
pub(crate) fn plain(view: impl View) -> Element {
    Plain(view).into_element()
}

struct Plain<V>(V);

impl<V: View> View for Plain<V> {
    fn element(&mut self) -> &mut Element {
        self.0.element()
    }

    fn build(self) -> Element {
        self.0.build()
    }
}
