//! Input to the window as a whole. Points are in logical pixels.

use kurbo::{Point, Vec2};

use super::Harness;
use crate::event::{KeyPress, Modifiers, PointerButton, PointerId, Wheel};
use crate::passes::input::RawInput;

impl Harness {
    fn send(&mut self, input: RawInput) {
        self.catch_up();
        self.window.input(input);
        self.frame();
    }

    fn mouse(&self) -> Point {
        self.window.tree.input.mouse.unwrap_or_default()
    }

    /// Moves the mouse.
    pub fn move_mouse(&mut self, to: impl Into<Point>) {
        self.send(RawInput::Move(PointerId::Mouse, to.into()));
    }

    /// Moves the mouse out of the window.
    pub fn remove_mouse(&mut self) {
        self.send(RawInput::MouseLeft);
    }

    /// Presses the primary button where the mouse is.
    pub fn mouse_down(&mut self) {
        self.button_down(PointerButton::Primary);
    }

    /// Releases the primary button.
    pub fn mouse_up(&mut self) {
        self.button_up(PointerButton::Primary);
    }

    /// Presses any button where the mouse is.
    pub fn button_down(&mut self, button: PointerButton) {
        self.send(RawInput::Down(PointerId::Mouse, button, self.mouse()));
    }

    /// Releases any button.
    pub fn button_up(&mut self, button: PointerButton) {
        self.send(RawInput::Up(PointerId::Mouse, button, self.mouse()));
    }

    /// Moves the mouse and clicks.
    pub fn click_at(&mut self, at: impl Into<Point>) {
        self.move_mouse(at);
        self.mouse_down();
        self.mouse_up();
    }

    /// Drags with the mouse, in eight moves that take no time.
    pub fn drag(&mut self, from: impl Into<Point>, to: impl Into<Point>) {
        let (from, to) = (from.into(), to.into());
        self.move_mouse(from);
        self.mouse_down();
        (1..=8).for_each(|step| self.move_mouse(from.lerp(to, f64::from(step) / 8.0)));
        self.mouse_up();
    }

    /// Turns the wheel where the mouse is. Positive scrolls towards the right and the bottom.
    pub fn wheel(&mut self, pixels: impl Into<Vec2>) {
        self.send(RawInput::Wheel(Wheel { delta: pixels.into(), precise: false }));
    }

    /// Scrolls as a trackpad does, with no smoothing.
    pub fn swipe_trackpad(&mut self, pixels: impl Into<Vec2>) {
        self.send(RawInput::Wheel(Wheel { delta: pixels.into(), precise: true }));
    }

    /// The same on a trackpad that says when the fingers leave; see [`lift_trackpad`](Self::lift_trackpad).
    pub fn hold_trackpad(&mut self, pixels: impl Into<Vec2>) {
        self.send(RawInput::HeldWheel(Wheel { delta: pixels.into(), precise: true }));
    }

    /// Takes the fingers off the trackpad. Steps that follow at once count as momentum.
    pub fn lift_trackpad(&mut self) {
        self.send(RawInput::WheelEnd);
    }

    /// Pinches on a trackpad, where the mouse is. A factor over 1 zooms in.
    pub fn pinch_trackpad(&mut self, factor: f64) {
        self.send(RawInput::Zoom(factor));
    }

    /// Puts a finger down.
    pub fn touch_down(&mut self, finger: u64, at: impl Into<Point>) {
        self.send(RawInput::Down(PointerId::Touch(finger), PointerButton::Primary, at.into()));
    }

    /// Moves a finger.
    pub fn touch_move(&mut self, finger: u64, to: impl Into<Point>) {
        self.send(RawInput::Move(PointerId::Touch(finger), to.into()));
    }

    /// Lifts a finger.
    pub fn touch_up(&mut self, finger: u64, at: impl Into<Point>) {
        self.send(RawInput::Up(PointerId::Touch(finger), PointerButton::Primary, at.into()));
    }

    /// Loses a pointer, as when the desktop takes it over.
    pub fn cancel_pointer(&mut self, pointer: PointerId) {
        self.send(RawInput::Cancel(pointer));
    }

    /// Holds modifier keys for the pointer input that follows.
    pub fn hold_modifiers(&mut self, modifiers: Modifiers) {
        self.window.tree.input.modifiers = modifiers;
    }

    /// Presses a key and keeps it down.
    pub fn key_down(&mut self, key: impl Into<KeyPress>) {
        self.send(RawInput::KeyDown(key.into()));
    }

    /// Releases a key.
    pub fn key_up(&mut self, key: impl Into<KeyPress>) {
        self.send(RawInput::KeyUp(key.into()));
    }

    /// Presses and releases a key.
    pub fn press_key(&mut self, key: impl Into<KeyPress>) {
        let key = key.into();
        self.key_down(key);
        self.key_up(key);
    }

    /// Gives the window the desktop's focus, or takes it away.
    pub fn focus_window(&mut self, focused: bool) {
        self.send(RawInput::WindowFocus(focused));
    }
}
