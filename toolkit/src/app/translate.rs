//! From winit's events to ours.

use kurbo::{Point, Vec2};
use winit::dpi::PhysicalPosition;
use winit::event::{ElementState, Ime, MouseButton, MouseScrollDelta, TouchPhase, WindowEvent};
use winit::keyboard::{self, KeyCode, ModifiersState, NamedKey, PhysicalKey};

use crate::event::{Key, KeyPress, Modifiers, PointerButton, PointerId, Wheel};
use crate::passes::input::RawInput;
use crate::platform::Platform;

/// How far one notch of a wheel scrolls.
const NOTCH: f64 = 60.0;
/// macOS counts lines instead, and more of them the faster the wheel turns.
const MAC_LINE: f64 = 40.0;

pub(super) struct Translator {
    platform: Platform,
    /// What the left button was when it last went down, which it stays until it is up.
    left: PointerButton,
    /// Kept after the mouse leaves, because a drag can end outside.
    mouse: Point,
    pub modifiers: Modifiers,
    /// The trackpad has said that fingers came down, so it will say when they leave.
    is_trackpad_held: bool,
}

impl Translator {
    pub(super) fn new(platform: Platform) -> Self {
        let (left, modifiers) = (PointerButton::Primary, Modifiers::NONE);
        Self { platform, left, mouse: Point::ZERO, modifiers, is_trackpad_held: false }
    }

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
                input(PointerId::Mouse, self.button(*button, *state)?, self.mouse)
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(pixels), phase, .. } => {
                self.trackpad(-logical(pixels).to_vec2(), *phase)
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(x, y), .. } => {
                let sideways = self.modifiers.contains(Modifiers::SHIFT) && *x == 0.0;
                let (x, y) = if sideways { (*y, 0.0) } else { (*x, *y) };
                let (unit, precise) = match self.platform {
                    Platform::Mac => (MAC_LINE, false),
                    // On X11 and Windows, a trackpad is a wheel that turns by parts of a notch.
                    _ => (NOTCH, x.fract() != 0.0 || y.fract() != 0.0),
                };
                RawInput::Wheel(Wheel { delta: Vec2::new(x.into(), y.into()) * -unit, precise })
            }
            WindowEvent::PinchGesture { delta, .. } => RawInput::Zoom(1.0 + delta),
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
                    key: for_shortcuts(key(&event.logical_key)?, event.physical_key, self.modifiers),
                    modifiers: self.modifiers,
                    repeat: event.repeat,
                };
                if event.state == ElementState::Pressed {
                    RawInput::KeyDown(press)
                } else {
                    RawInput::KeyUp(press)
                }
            }
            WindowEvent::Ime(Ime::Commit(text)) => RawInput::Text(text.clone()),
            WindowEvent::Ime(Ime::Preedit(text, cursor)) => {
                let cursor = cursor.map(|(from, to)| from.min(to)..from.max(to));
                RawInput::Preedit(text.clone(), cursor.filter(|range| text.get(range.clone()).is_some()))
            }
            WindowEvent::Ime(Ime::Disabled) => RawInput::Preedit(String::new(), None),
            WindowEvent::HoveredFile(_) => RawInput::FileHover(true),
            WindowEvent::HoveredFileCancelled => RawInput::FileHover(false),
            _ => return None,
        })
    }

    /// What a key types, which follows its `KeyDown`.
    pub(super) fn typed(&self, event: &WindowEvent) -> Option<RawInput> {
        let WindowEvent::KeyboardInput { event, is_synthetic: false, .. } = event else { return None };
        let text = event.text.as_ref().filter(|text| event.state.is_pressed() && self.types(text))?;
        Some(RawInput::Text(text.to_string()))
    }

    /// Enter, Tab and Backspace come with control characters, and shortcuts with their letters.
    fn types(&self, text: &str) -> bool {
        self.platform.types_with(self.modifiers) && !text.is_empty() && !text.chars().any(char::is_control)
    }

    fn button(&mut self, button: MouseButton, state: ElementState) -> Option<PointerButton> {
        if button == MouseButton::Left && state.is_pressed() {
            // macOS leaves it to each app to take a click with Control for a right click.
            let is_secondary = self.platform == Platform::Mac && self.modifiers == Modifiers::CONTROL;
            self.left = if is_secondary { PointerButton::Secondary } else { PointerButton::Primary };
        }
        match button {
            MouseButton::Left => Some(self.left),
            MouseButton::Right => Some(PointerButton::Secondary),
            MouseButton::Middle => Some(PointerButton::Middle),
            MouseButton::Back => Some(PointerButton::Back),
            _ => None,
        }
    }

    fn trackpad(&mut self, delta: Vec2, phase: TouchPhase) -> RawInput {
        let step = Wheel { delta, precise: true };
        match phase {
            TouchPhase::Moved if !self.is_trackpad_held => RawInput::Wheel(step),
            TouchPhase::Started | TouchPhase::Moved => {
                self.is_trackpad_held = true;
                RawInput::HeldWheel(step)
            }
            TouchPhase::Ended | TouchPhase::Cancelled => {
                self.is_trackpad_held = false;
                RawInput::WheelEnd
            }
        }
    }
}

/// On a layout with no Latin letters, Ctrl+C is the key where C would be.
fn for_shortcuts(key: Key, place: PhysicalKey, held: Modifiers) -> Key {
    use KeyCode::*;
    const LETTERS: [KeyCode; 26] = [
        KeyA, KeyB, KeyC, KeyD, KeyE, KeyF, KeyG, KeyH, KeyI, KeyJ, KeyK, KeyL, KeyM, KeyN, KeyO, KeyP, KeyQ,
        KeyR, KeyS, KeyT, KeyU, KeyV, KeyW, KeyX, KeyY, KeyZ,
    ];
    const LAST_LATIN: char = '\u{36F}';
    let is_other =
        matches!(key, Key::Char(letter) if letter > LAST_LATIN) && held.contains(Modifiers::COMMAND);
    let latin = || ('a'..='z').zip(LETTERS).find(|(_, code)| place == *code);
    is_other.then(latin).flatten().map_or(key, |(letter, _)| Key::Char(letter))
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
        NamedKey::Insert => Key::Insert,
        NamedKey::ContextMenu => Key::Menu,
        NamedKey::BrowserBack | NamedKey::GoBack => Key::Back,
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

#[cfg(test)]
mod tests {
    use winit::event::DeviceId;

    use super::*;

    #[test]
    fn shortcuts_and_editing_keys_type_nothing() {
        let types = |text, modifiers| Translator { modifiers, ..Translator::new(Platform::HERE) }.types(text);
        assert!(types("É", Modifiers::SHIFT) && types(" ", Modifiers::NONE));
        assert!(!types("s", Modifiers::COMMAND) && !types("\r", Modifiers::NONE));
    }

    #[test]
    fn a_click_with_control_is_a_right_click_on_macos_even_if_control_comes_up_first() {
        let click = |platform| {
            let mut translator = Translator { modifiers: Modifiers::CONTROL, ..Translator::new(platform) };
            let down = translator.button(MouseButton::Left, ElementState::Pressed);
            translator.modifiers = Modifiers::NONE;
            [down, translator.button(MouseButton::Left, ElementState::Released)]
        };
        assert_eq!(click(Platform::Mac), [Some(PointerButton::Secondary); 2]);
        assert_eq!(click(Platform::Windows), [Some(PointerButton::Primary); 2]);
    }

    #[test]
    fn part_of_a_line_is_a_trackpad_on_windows_and_a_slow_wheel_on_macos() {
        let (device_id, delta) = (DeviceId::dummy(), MouseScrollDelta::LineDelta(0.0, -0.5));
        let event = WindowEvent::MouseWheel { device_id, delta, phase: TouchPhase::Moved };
        let step = |platform| match Translator::new(platform).translate(&event, 2.0) {
            Some(RawInput::Wheel(step)) => (step.delta.y, step.precise),
            _ => panic!("it is not a wheel"),
        };
        assert_eq!([Platform::Windows, Platform::Mac].map(step), [(30.0, true), (20.0, false)]);
    }

    #[test]
    fn a_shortcut_follows_a_latin_layout_and_else_the_place_of_the_key() {
        let on_c = |letter, held| for_shortcuts(Key::Char(letter), KeyCode::KeyC.into(), held);
        let keys = [on_c('ψ', Modifiers::COMMAND), on_c('ψ', Modifiers::NONE), on_c('j', Modifiers::COMMAND)];
        assert_eq!(keys, ['c', 'ψ', 'j'].map(Key::Char));
    }

    #[test]
    fn an_input_methods_caret_is_kept_only_if_it_lies_between_characters() {
        let caret = |at| match Translator::new(Platform::Linux)
            .translate(&WindowEvent::Ime(Ime::Preedit("にほ".into(), at)), 1.0)
        {
            Some(RawInput::Preedit(_, caret)) => caret,
            _ => panic!("it is not a pre-edit"),
        };
        assert_eq!([Some((6, 3)), Some((1, 1)), Some((0, 9))].map(caret), [Some(3..6), None, None]);
    }

    #[test]
    fn trackpads_are_told_from_wheels_and_their_phases_are_kept() {
        let (mut translator, device_id) = (Translator::new(Platform::Linux), DeviceId::dummy());
        let mut wheel =
            |delta, phase| translator.translate(&WindowEvent::MouseWheel { device_id, delta, phase }, 2.0);
        let pixels = MouseScrollDelta::PixelDelta((0.0, -8.0).into());
        let step = Wheel { delta: Vec2::new(0.0, 4.0), precise: true };
        for phase in [TouchPhase::Started, TouchPhase::Moved] {
            assert!(matches!(wheel(pixels, phase), Some(RawInput::HeldWheel(held)) if held == step));
        }
        assert!(matches!(wheel(pixels, TouchPhase::Ended), Some(RawInput::WheelEnd)));
        assert!(matches!(wheel(pixels, TouchPhase::Moved), Some(RawInput::Wheel(loose)) if loose == step));
        for (notches, precise) in [(1.0, false), (0.25, true)] {
            let input = wheel(MouseScrollDelta::LineDelta(0.0, notches), TouchPhase::Moved);
            assert!(matches!(input, Some(RawInput::Wheel(step)) if step.precise == precise));
        }
        let pinch = WindowEvent::PinchGesture { device_id, delta: 0.5, phase: TouchPhase::Moved };
        assert!(matches!(translator.translate(&pinch, 2.0), Some(RawInput::Zoom(1.5))));
    }
}
