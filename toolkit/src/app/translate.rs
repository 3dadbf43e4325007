//! From winit's events to ours.

use kurbo::{Point, Vec2};
use winit::dpi::PhysicalPosition;
use winit::event::{ElementState, MouseButton, MouseScrollDelta, TouchPhase, WindowEvent};
use winit::keyboard::{self, ModifiersState, NamedKey};

use crate::event::{Key, KeyPress, Modifiers, PointerButton, PointerId, Wheel};
use crate::passes::input::RawInput;

/// How far one notch of a wheel scrolls.
const NOTCH: f64 = 60.0;

#[derive(Default)]
pub(super) struct Translator {
    /// Kept after the mouse leaves, because a drag can end outside.
    mouse: Point,
    pub modifiers: Modifiers,
}

impl Translator {
    pub(super) fn translate(&mut self, event: &WindowEvent, scale: f64) -> Option<RawInput> {
        let logical = |at: &PhysicalPosition<f64>| Point::new(at.x / scale, at.y / scale);
        Some(match event {
            WindowEvent::ModifiersChanged(held) => {
                self.modifiers = modifiers(held.state());
                return None;
            }
            WindowEvent::Focused(focused) => RawInput::WindowFocus(*focused),
            WindowEvent::CursorLeft { .. } => RawInput::MouseLeft,
            WindowEvent::CursorMoved { position, .. } => {
                self.mouse = logical(position);
                RawInput::Move(PointerId::Mouse, self.mouse)
            }
            WindowEvent::MouseInput { state, button, .. } => {
                let input = if state.is_pressed() { RawInput::Down } else { RawInput::Up };
                input(PointerId::Mouse, pointer_button(*button)?, self.mouse)
            }
            WindowEvent::MouseWheel { delta, .. } => RawInput::Wheel(match delta {
                MouseScrollDelta::PixelDelta(pixels) => {
                    Wheel { delta: -logical(pixels).to_vec2(), precise: true }
                }
                MouseScrollDelta::LineDelta(x, y) => {
                    let sideways = self.modifiers.contains(Modifiers::SHIFT) && *x == 0.0;
                    let (x, y) = if sideways { (*y, 0.0) } else { (*x, *y) };
                    Wheel { delta: Vec2::new(x.into(), y.into()) * -NOTCH, precise: false }
                }
            }),
            WindowEvent::Touch(touch) => {
                let (finger, at) = (PointerId::Touch(touch.id), logical(&touch.location));
                match touch.phase {
                    TouchPhase::Started => RawInput::Down(finger, PointerButton::Primary, at),
                    TouchPhase::Moved => RawInput::Move(finger, at),
                    TouchPhase::Ended => RawInput::Up(finger, PointerButton::Primary, at),
                    TouchPhase::Cancelled => RawInput::Cancel(finger),
                }
            }
            // Synthetic events report keys that were pressed in another window.
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } => {
                let press = KeyPress {
                    key: key(&event.logical_key)?,
                    modifiers: self.modifiers,
                    repeat: event.repeat,
                };
                if event.state == ElementState::Pressed {
                    RawInput::KeyDown(press)
                } else {
                    RawInput::KeyUp(press)
                }
            }
            _ => return None,
        })
    }
}

fn modifiers(held: ModifiersState) -> Modifiers {
    let keys = [
        (held.shift_key(), Modifiers::SHIFT),
        (held.control_key(), Modifiers::CONTROL),
        (held.alt_key(), Modifiers::ALT),
        (held.super_key(), Modifiers::SUPER),
    ];
    keys.into_iter().filter(|(is_held, _)| *is_held).fold(Modifiers::NONE, |all, (_, key)| all | key)
}

fn pointer_button(button: MouseButton) -> Option<PointerButton> {
    match button {
        MouseButton::Left => Some(PointerButton::Primary),
        MouseButton::Right => Some(PointerButton::Secondary),
        MouseButton::Middle => Some(PointerButton::Middle),
        _ => None,
    }
}

fn key(key: &keyboard::Key) -> Option<Key> {
    use NamedKey::{F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12};
    let named = match key {
        keyboard::Key::Named(named) => named,
        keyboard::Key::Character(text) => return text.chars().next().map(Key::Char),
        _ => return None,
    };
    Some(match named {
        NamedKey::Tab => Key::Tab,
        NamedKey::Enter => Key::Enter,
        NamedKey::Space => Key::Space,
        NamedKey::Escape => Key::Escape,
        NamedKey::Backspace => Key::Backspace,
        NamedKey::Delete => Key::Delete,
        NamedKey::ArrowLeft => Key::Left,
        NamedKey::ArrowRight => Key::Right,
        NamedKey::ArrowUp => Key::Up,
        NamedKey::ArrowDown => Key::Down,
        NamedKey::Home => Key::Home,
        NamedKey::End => Key::End,
        NamedKey::PageUp => Key::PageUp,
        NamedKey::PageDown => Key::PageDown,
        _ => Key::F(
            [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12].iter().position(|f| f == named)? as u8 + 1,
        ),
    })
}
