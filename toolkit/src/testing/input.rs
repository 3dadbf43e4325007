//! Input to the window as a whole. Points are in logical pixels.

use kurbo::{Point, Rect, Vec2};

use super::Harness;
use crate::event::{Cursor, Key, KeyPress, Modifiers, PointerButton, PointerId, Wheel};
use crate::passes::input::RawInput;

impl Harness {
    fn send(&mut self, input: RawInput) {
        self.catch_up();
        self.window.input(input);
        self.answer();
    }

    /// Sends all that `input` does with no frame between, as it queues up behind a slow frame, and then
    /// runs one. Queries inside find what the last frame showed, as a user would.
    ///
    /// ```
    /// use sprezza_toolkit::{AccessRole, ViewExt, reactive::signal, testing::Harness, views::Text};
    ///
    /// let paid = signal(0);
    /// let pay = Text::new("Pay").on_press(move || paid.update(|times| *times += 1));
    /// let mut ui = Harness::new(|| pay.disabled(move || paid.get() > 0));
    /// ui.burst(|ui| _ = ui.get(AccessRole::Button, "Pay").click().click());
    /// assert_eq!(paid.get(), 1);
    /// ```
    pub fn burst<R>(&mut self, input: impl FnOnce(&mut Self) -> R) -> R {
        self.catch_up();
        self.hear_all();
        let was_in_burst = std::mem::replace(&mut self.is_in_burst, true);
        let result = input(self);
        self.is_in_burst = was_in_burst;
        self.answer();
        result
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

    /// Types text, a key at a time. A line break is Enter, and a tab is Tab.
    pub fn type_text(&mut self, text: &str) {
        for letter in text.chars() {
            let key = match letter {
                '\n' => Key::Enter,
                '\t' => Key::Tab,
                ' ' => Key::Space,
                letter => Key::Char(letter),
            };
            self.key_down(key);
            if !letter.is_control() {
                self.send(RawInput::Text(letter.into()));
            }
            self.key_up(key);
        }
    }

    /// Has the input method show `text` as what it is composing. Empty text cancels that.
    pub fn ime_preedit(&mut self, text: &str) {
        self.send(RawInput::Preedit(text.into(), (!text.is_empty()).then_some(text.len()..text.len())));
    }

    /// Has the input method end its composing with `text`.
    pub fn ime_commit(&mut self, text: &str) {
        self.ime_preedit("");
        self.send(RawInput::Text(text.into()));
    }

    /// Where the input method's candidates would go, if what has the focus takes text.
    pub fn ime_area(&mut self) -> Option<Rect> {
        self.catch_up();
        self.window.caret()
    }

    /// The shape of the mouse pointer.
    pub fn cursor(&mut self) -> Cursor {
        self.catch_up();
        self.window.cursor()
    }

    /// Holds a file from another program where the mouse is, or takes it away.
    pub fn hover_file(&mut self, is_over: bool) {
        self.send(RawInput::FileHover(is_over));
    }

    /// Drops a file where the mouse is.
    pub fn drop_file(&mut self, path: impl Into<std::path::PathBuf>) {
        self.send(RawInput::FileDrop(path.into()));
    }

    /// Gives the window the desktop's focus, or takes it away.
    pub fn focus_window(&mut self, focused: bool) {
        self.send(RawInput::WindowFocus(focused));
    }
}
