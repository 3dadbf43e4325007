//! Text to read, to select and to edit.

mod alphabets;
mod answers;
mod cost;
mod drafts;
mod keys;
mod model;
mod pasting;
mod pointer;
mod reading;
mod scripts;
mod spare_keys;
mod speech;
mod state;
mod tabs;

use std::ops::Range;

use sprezza::event::{KeyPress, Modifiers};
use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};

const LINE: f64 = 24.0;
/// The modifier that moves by words.
const WORD: Modifiers = if cfg!(target_os = "macos") { Modifiers::ALT } else { Modifiers::CONTROL };

fn command(letter: char) -> KeyPress {
    Key::Char(letter).with(Modifiers::COMMAND)
}

/// A focused input, 300 px wide, 20 px from the corner of its window.
struct Desk {
    ui: Harness,
    text: Signal<String>,
    editing: Editing,
}

impl Desk {
    fn line(text: &str) -> Self {
        Self::new(text, |input| input)
    }

    fn page(text: &str) -> Self {
        Self::new(text, |input| input.lines(1, 5))
    }

    fn new(text: &str, dress: impl FnOnce(TextInput) -> TextInput) -> Self {
        let (text, editing) = (signal(text.to_owned()), Editing::new());
        let mut ui = Harness::setup().size(340, 200).start(|| {
            let input = dress(TextInput::new(text)).editing(editing).label("Input");
            Column::new(input.font(Font::BodyLarge)).padding(20)
        });
        ui.press_key(Key::Tab);
        let mut desk = Self { ui, text, editing };
        desk.select(0..0);
        desk
    }

    fn input(&mut self) -> Handle<'_> {
        self.ui.focused().expect("the input has the focus")
    }

    fn select(&mut self, range: Range<usize>) {
        self.editing.select(range);
        self.ui.frame();
    }

    /// Presses a key, and returns the selection.
    fn press(&mut self, key: impl Into<KeyPress>) -> Range<usize> {
        self.ui.press_key(key);
        self.editing.selection()
    }

    fn selected(&self) -> String {
        self.text.with(|text| text[self.editing.selection()].to_owned())
    }

    /// Just inside the left edge of a character.
    fn point(&mut self, character: usize) -> Point {
        let letter = self.input().text_bounds(character..character + 1).expect("it is laid out");
        Point::new(letter.x0 + 1.0, letter.center().y)
    }

    fn caret(&mut self) -> Point {
        self.ui.ime_area().expect("the input takes text").center()
    }

    #[track_caller]
    fn assert_caret_shows(&mut self) {
        let (caret, bounds) = (self.caret(), self.input().bounds());
        assert!(bounds.inflate(1.5, 0.0).contains(caret), "{caret:?} is outside {bounds:?}");
    }
}
