//! The ways to remove a chip: its button, and two keys.

use std::rc::Rc;

use sprezza_toolkit::accesskit::Node;
use sprezza_toolkit::event::{Event, Key};
use sprezza_toolkit::kurbo::{Rect, RoundedRect};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, Cx, Element, EventCx, ViewExt, Widget};

use super::look::ICON_SIZE;
use crate::common::{Ink, icon_growth};

const HALO_SIZE: f64 = 24.0;

#[derive(Default)]
pub(super) struct Removal {
    pub callbacks: Vec<Box<dyn Fn()>>,
}

impl Removal {
    pub(super) fn is_offered(&self) -> bool {
        !self.callbacks.is_empty()
    }

    /// `icon` as a button, and the widget that hears the keys for the chip that says `text`.
    pub(super) fn controls(self, icon: Element, text: Bind<String>) -> (Element, Keys) {
        let label = move || Word::Remove.with(&[&text.get()]);
        let remove = Rc::new(move || self.callbacks.iter().for_each(|callback| callback()));
        let keys = Keys(remove.clone());
        (Ink::within(icon, halo).label(label).focusable(false).on_press(move || remove()), keys)
    }
}

fn halo(cx: &Cx<'_>) -> RoundedRect {
    let side = HALO_SIZE + icon_growth(cx.theme(), ICON_SIZE);
    Rect::from_center_size(cx.rect().center(), (side, side)).to_rounded_rect(side / 2.0)
}

pub(super) struct Keys(Rc<dyn Fn()>);

impl Widget for Keys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Event::KeyDown(press) = event else { return };
        if matches!(press.key, Key::Delete | Key::Backspace) && !press.modifiers.is_shortcut() {
            // The focus moves on to the next chip, which a key that is still down would remove too.
            if !press.repeat {
                let remove = self.0.clone();
                cx.defer(move || remove());
            }
            cx.handle();
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        node.set_keyboard_shortcut("Delete");
    }
}
