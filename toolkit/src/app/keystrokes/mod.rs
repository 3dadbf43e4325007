//! Shows each key to a screen reader on Linux before the app gets it.
//!
//! Orca 43 hears of keys only from the app that has the focus, and AccessKit does not tell it. Without
//! them it cannot echo typing or stop talking, and none of its own commands work.

mod courier;
mod registry;
mod stroke;

use std::time::Duration;

use accesskit::Role;
use winit::event::{KeyEvent, WindowEvent};
use winit::keyboard::PhysicalKey;
use winit::platform::scancode::PhysicalKeyExtScancode;

use self::courier::Courier;
use self::registry::{Answer, Registry};
use self::stroke::Stroke;
use crate::event::Modifiers;
use crate::passes::access::ask_widgets;
use crate::window::Window;

/// How long the window waits to hear whether a key is the screen reader's own.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Default)]
pub(super) struct Keystrokes {
    /// Started at the first key, so that an app with no screen reader never has it.
    courier: Option<Courier>,
    down: Vec<Down>,
}

struct Down {
    key: PhysicalKey,
    /// Its release is told as this too, so that a password's last letter stays hidden after Tab.
    stroke: Stroke,
    is_taken: bool,
}

impl Keystrokes {
    /// Says whether the screen reader has taken the key as a command of its own.
    pub(super) fn offer(&mut self, event: &WindowEvent, window: &mut Window) -> bool {
        match event {
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } if window.tree.accessible => {
                self.tell(event, window)
            }
            WindowEvent::Focused(false) => {
                self.down.clear();
                false
            }
            _ => false,
        }
    }

    fn tell(&mut self, event: &KeyEvent, window: &mut Window) -> bool {
        let courier = self.courier.get_or_insert_with(|| {
            let mut registry = Registry::default();
            Courier::start(move |stroke| registry.tell(stroke))
        });
        let (key, held) = (event.physical_key, window.tree.input.modifiers);
        let earlier = self.down.extract_if(.., |down| down.key == key).last();
        if !event.state.is_pressed() {
            if let Some(Down { stroke, .. }) = earlier {
                courier.ask(Stroke { is_release: true, ..stroke }, PATIENCE);
            }
            return false;
        }
        let Some(stroke) = Stroke::new(&event.logical_key, event.location, key.to_scancode(), held) else {
            return false;
        };
        // A key that the reader took and that is still down is the modifier of its commands.
        let is_command = held.contains(Modifiers::CONTROL) || self.down.iter().any(|down| down.is_taken);
        let stroke = if !is_command && is_at_password(window) { stroke.hidden() } else { stroke };
        let answer = courier.ask(stroke.clone(), PATIENCE);
        // Only a reader that listens can be late.
        window.access.relay_caret(answer != Some(Answer::Unheard));
        let is_taken = answer == Some(Answer::Taken);
        self.down.push(Down { key, stroke, is_taken });
        is_taken
    }
}

fn is_at_password(window: &mut Window) -> bool {
    let focus = window.tree.input.focus;
    focus.is_some_and(|id| ask_widgets(&mut window.tree, id).0.role() == Role::PasswordInput)
}
