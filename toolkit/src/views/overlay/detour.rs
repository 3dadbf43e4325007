//! Views that only borrow the focus.

use std::any::Any;

use crate::event::{Event, Key, KeyPress};
use crate::tree::{EventCx, NodeId, Tree, Visit, Widget};

/// For a view that the user turns to in the middle of other work, such as a menu bar or a menu's button.
/// When a popup that is anchored in it closes, the focus goes back to that work. If the user came by
/// Tab, the focus stays on the view.
///
/// ```
/// use sprezza_toolkit::views::{Anchor, Column, Detour, Overlay, Text, TextInput};
/// use sprezza_toolkit::{AccessRole, ViewExt, event::Key, reactive::signal, testing::Harness};
///
/// let open = signal(false);
/// let popup = Overlay::when(open, || Text::new("Bold").on_press(|| {})).anchored(Anchor::parent());
/// let popup = popup.takes_focus().on_dismiss(move || open.set(false));
/// let button = Text::new("Format").on_press(move || open.set(true)).attach(Detour::new()).overlay(popup);
/// let mut ui = Harness::new(|| Column::new((TextInput::new("").label("Note"), button)));
/// ui.get(AccessRole::TextInput, "Note").focus();
/// ui.get(AccessRole::Button, "Format").click();
/// ui.press_key(Key::Escape);
/// assert_eq!(ui.focused().unwrap().name(), "Note");
/// ```
#[derive(Debug, Default)]
#[must_use]
pub struct Detour {
    key: Option<KeyPress>,
}

impl Detour {
    /// One that a press starts, or the opening of a popup.
    pub fn new() -> Self {
        Self::default()
    }

    /// A shortcut that brings the focus here. The same key or Escape then takes it back.
    pub fn key(self, key: impl Into<KeyPress>) -> Self {
        Self { key: Some(key.into()) }
    }
}

impl Widget for Detour {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let host = cx.id;
        let is_key = |press: &KeyPress| self.key.is_some_and(|key| press.matches(key));
        match event {
            Event::Mounted if self.key.is_some() => cx.with_tree(move |tree| tree.listen_for_shortcuts(host)),
            Event::PointerDown(_) => {
                cx.with_tree(move |tree| start(tree, host, tree.input.earlier_focus, false))
            }
            _ if cx.is_handled() => {}
            Event::Shortcut(press) if is_key(press) => {
                cx.handle();
                cx.with_tree(move |tree| {
                    start(tree, host, tree.input.focus, true);
                    tree.focus_within(host);
                });
            }
            Event::KeyDown(press) if is_key(press) || press.matches(Key::Escape) => {
                let is_here = |it: &Visit| it.host == host && it.by_key && cx.tree.can_focus(it.from);
                if let Some(visit) = cx.tree.input.visit.filter(is_here) {
                    cx.handle();
                    cx.with_tree(move |tree| tree.set_focus(Some(visit.from)));
                }
            }
            _ => {}
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// A move within the host, or its popups, is part of whatever visit is under way.
fn start(tree: &mut Tree, host: NodeId, from: Option<NodeId>, by_key: bool) {
    if let Some(from) = from.filter(|from| !tree.key_path(*from).contains(&host)) {
        tree.input.visit = Some(Visit { host, from, by_key });
    }
}

/// Where the user was, if the view whose popup is opening is part of a detour.
pub(super) fn start_around(tree: &mut Tree, trigger: NodeId) -> Option<NodeId> {
    let is_host = |id: &NodeId| tree.nodes[*id].widgets.iter().any(|it| (&**it as &dyn Any).is::<Detour>());
    let host = tree.ancestry(trigger).find(is_host)?;
    start(tree, host, tree.input.focus, false);
    tree.input.visit.filter(|visit| visit.host == host).map(|visit| visit.from)
}
