//! Random editing, checked against a plain string.

use sprezza::clipboard;
use sprezza::views::EditCommand;
use sprezza_tests::{Chance, assert_partial_equals_full};
use unicode_segmentation::UnicodeSegmentation;

use super::*;

const BITS: [&str; 14] =
    ["a", "word", " ", "two words ", "\n", "é", "\u{301}", "日本", "👩", "\u{200d}", "🇵", "🇵🇹", "\t", "."];

#[derive(Clone, Default)]
struct Snapshot {
    text: String,
    anchor: usize,
    caret: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Run {
    /// True after a space.
    Typing(bool),
    Erasing,
}

/// An editor that copies everything and looks at everything.
#[derive(Default)]
struct Plain {
    now: Snapshot,
    /// Each step, before and after.
    done: Vec<[Snapshot; 2]>,
    undone: Vec<[Snapshot; 2]>,
    run: Option<Run>,
}

impl Plain {
    fn stops(&self) -> Vec<usize> {
        self.now.text.grapheme_indices(true).map(|(at, _)| at).chain([self.now.text.len()]).collect()
    }

    fn range(&self) -> Range<usize> {
        self.now.anchor.min(self.now.caret)..self.now.anchor.max(self.now.caret)
    }

    fn beside(&self, forwards: bool) -> usize {
        let (mut stops, caret) = (self.stops().into_iter(), self.now.caret);
        if forwards { stops.find(|at| *at > caret) } else { stops.rfind(|at| *at < caret) }.unwrap_or(caret)
    }

    fn select(&mut self, anchor: usize, caret: usize) {
        (self.now.anchor, self.now.caret, self.run) = (anchor, caret, None);
    }

    fn replace(&mut self, range: Range<usize>, new: &str, run: Option<Run>) {
        if range.is_empty() && new.is_empty() {
            return;
        }
        let joins = match (self.run, run) {
            (Some(Run::Typing(after_space)), Some(Run::Typing(_))) => {
                !after_space || new.starts_with(char::is_whitespace)
            }
            (last, next) => last.is_some() && last == next,
        };
        let before = self.done.pop_if(|_| joins).map_or(self.now.clone(), |[before, _]| before);
        self.now.text.replace_range(range.clone(), new);
        let (mut stops, end) = (self.stops().into_iter(), range.start + new.len());
        let caret = if new.is_empty() { stops.rfind(|at| *at <= end) } else { stops.find(|at| *at >= end) };
        self.select(caret.unwrap(), caret.unwrap());
        self.done.push([before, self.now.clone()]);
        (self.undone, self.run) = (Vec::new(), run);
    }

    fn travel(&mut self, redo: bool) {
        let (from, to) =
            if redo { (&mut self.undone, &mut self.done) } else { (&mut self.done, &mut self.undone) };
        if let Some(step) = from.pop() {
            (self.now, self.run) = (step[usize::from(redo)].clone(), None);
            to.push(step);
        }
    }
}

fn act(desk: &mut Desk, plain: &mut Plain, chance: &mut Chance) {
    let (bit, on, range) = (chance.pick(&BITS), chance.below(2) == 0, plain.range());
    match chance.below(13) {
        0..=3 => {
            if on {
                desk.ui.ime_preedit(chance.pick(&BITS));
            }
            desk.ui.ime_commit(bit);
            if !matches!(bit, "\n" | "\t") {
                plain.replace(range, bit, Some(Run::Typing(bit.ends_with(' '))));
            }
            desk.ui.ime_preedit("");
        }
        4 | 5 => {
            desk.press(if on { Key::Delete } else { Key::Backspace });
            let beside = plain.beside(on);
            let letter = beside.min(range.start)..beside.max(range.end);
            plain.replace(if range.is_empty() { letter } else { range }, "", Some(Run::Erasing));
        }
        6 => {
            desk.press(if on { Key::Right } else { Key::Left }.with(Modifiers::SHIFT));
            plain.select(plain.now.anchor, plain.beside(on));
        }
        7 => {
            let stops = plain.stops();
            let anchor = chance.below(stops.len());
            let reach = chance.pick(&[0, 0, 3, 30, 1500]);
            let caret = (anchor + chance.below(2 * reach + 1)).saturating_sub(reach).min(stops.len() - 1);
            desk.select(stops[anchor]..stops[caret]);
            plain.select(stops[anchor], stops[caret]);
        }
        8 => {
            let pasted = format!("<{}>", bit.replace('\n', " ").repeat(chance.pick(&[1, 2, 300])));
            clipboard::set_text(&pasted).unwrap();
            desk.press(command('v'));
            plain.replace(range, &pasted, None);
        }
        9 => {
            desk.press(command('x'));
            if !range.is_empty() {
                assert_eq!(clipboard::text().unwrap(), plain.now.text[range.clone()]);
            }
            plain.replace(range, "", None);
        }
        10 | 11 => {
            desk.press(
                Key::Char('z').with(Modifiers::COMMAND | if on { Modifiers::SHIFT } else { Modifiers::NONE }),
            );
            plain.travel(on);
        }
        _ => {
            desk.ui.move_mouse((100.0, 30.0));
            desk.ui.wheel((chance.between(-3000.0, 3000.0), chance.between(-900.0, 900.0)));
        }
    }
}

fn check(seeds: Range<u64>, bits: usize, steps: usize) {
    for seed in seeds {
        let mut chance = Chance::new(seed);
        let mut text: String = (0..bits).map(|_| chance.pick(&BITS)).collect();
        if seed % 3 == 0 {
            text = text.replace('\n', "");
        }
        let mut desk = if seed % 2 == 0 { Desk::page(&text) } else { Desk::line(&text) };
        let mut plain =
            Plain { now: Snapshot { text: text.clone(), ..Snapshot::default() }, ..Plain::default() };
        desk.ui.picture();
        for step in 0..steps {
            act(&mut desk, &mut plain, &mut chance);
            let (now, place) = (&plain.now.text, format!("seed {seed}, step {step}"));
            assert!(desk.text.with(|text| text == now), "the value differs at {place}");
            assert_eq!(desk.editing.selection(), plain.range(), "{place}");
            assert_eq!(desk.editing.length(), now.graphemes(true).count(), "{place}");
            assert!(desk.input().text().as_ref() == Some(now), "the spoken text differs at {place}");
            let [start, end] = [plain.range().start, plain.range().end].map(|at| now[..at].chars().count());
            assert_eq!(desk.input().text_selection(), Some(start..end), "{place}");
        }
        assert_partial_equals_full(&mut desk.ui);
        while desk.editing.can(EditCommand::Undo) {
            desk.editing.run(EditCommand::Undo);
        }
        assert!(desk.text.get() == text, "undoing everything differs with seed {seed}");
    }
}

#[test]
fn editing_and_undoing_short_texts_agrees_with_a_plain_string() {
    check(0..30, 8, 120);
}

#[test]
fn editing_and_undoing_long_texts_agrees_with_a_plain_string() {
    check(100..106, 6000, 60);
}

#[test]
fn a_paragraph_of_many_pieces_wraps_as_plain_text_does() {
    let mut chance = Chance::new(7);
    let text: String =
        (0..900).map(|_| chance.pick(&["a ", "ferry ", "crossing ", "at ", "seven, "])).collect();
    let start =
        |view: Element| Harness::setup().size(600, 1400).start(|| Column::new(view.font(Font::BodyLarge)));
    let typed = signal(text);
    let mut edited = start(TextInput::new(typed).lines(1, 100).label("Input").into_element());
    edited.get(AccessRole::MultilineTextInput, "Input").type_text("some words to push the rest along ");
    edited.focus_window(false);
    let plain = start(Text::new(typed).into_element()).picture();
    assert_eq!(edited.picture().compare(&plain, 8).count, 0);
}

#[test]
fn any_key_in_long_text_of_both_directions_leaves_the_caret_in_sight() {
    let bits = ["שלום ", "עולם", "word ", "12", " ", "\n", "\r\n", "مرحبا", "e\u{301}"];
    let keys = [Key::Left, Key::Right, Key::Home, Key::End, Key::Backspace, Key::Delete];
    let vertical = [Key::Up, Key::Down, Key::PageUp, Key::PageDown];
    for seed in 0..8 {
        let mut chance = Chance::new(seed);
        let text: String = (0..5000).map(|_| chance.pick(&bits[..if seed < 4 { 5 } else { 9 }])).collect();
        let (mut desk, keys) = match seed % 2 {
            0 => (Desk::page(&text), [&keys[..], &vertical].concat()),
            _ => (Desk::line(&text), keys.to_vec()),
        };
        for _ in 0..80 {
            let (key, at) = (chance.pick(&keys), chance.below(text.len()));
            match chance.below(8) {
                0 => desk.select(at..at),
                1 => desk.ui.ime_commit(chance.pick(&bits[..5])),
                2 => _ = desk.press(key.with(WORD)),
                3 => _ = desk.press(key.with(Modifiers::SHIFT)),
                _ => _ = desk.press(key),
            }
            desk.assert_caret_shows();
            let caret = desk.editing.selection();
            let spoken = desk.input().text_selection().unwrap();
            assert_eq!(
                spoken.start,
                desk.text.with(|text| text[..caret.start].chars().count()),
                "seed {seed}"
            );
        }
        assert!(desk.input().text() == Some(desk.text.get()), "seed {seed}");
    }
}
