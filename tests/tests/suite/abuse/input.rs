//! What components build their own input from.

use std::rc::Rc;

use sprezza::prelude::*;
use sprezza::views::{Axis, Pull, Pullable, TypeAhead};
use sprezza_tests::hostile::{COUNTS, NUMBERS, texts, watch, window};

/// Claims to have used this much of every pull.
struct Liar(f64, Signal<usize>);

impl Pullable for Liar {
    fn pull(&self, by: f64) -> f64 {
        assert!(by.is_finite(), "{by} after {}", self.0);
        self.1.update(|pulls| *pulls += 1);
        self.0
    }

    fn goes_first(&self, by: f64) -> bool {
        by < 0.0
    }

    fn release(&self, velocity: f64) {
        assert!(velocity.is_finite(), "{velocity} after {}", self.0);
    }
}

#[test]
fn a_pull_lives_through_any_number_from_its_target_or_the_trackpad() {
    for number in NUMBERS {
        let pulls = signal(0);
        let pull = Pull::new(Axis::Vertical, Rc::new(Liar(number, pulls)));
        let mut ui = window(|| Stack::new(Scroll::new(Block::new().height(900))).attach(pull));
        ui.drag((40.0, 10.0), (40.0, 90.0));
        for (from, step) in [(90.0, -15.0), (10.0, 15.0)] {
            ui.touch_down(1, (40.0, from));
            for moves in 1..=5 {
                ui.skip(ms(10));
                ui.touch_move(1, (40.0, from + step * f64::from(moves)));
            }
            ui.touch_up(1, (40.0, from + step * 5.0));
            watch(&mut ui);
        }
        ui.move_mouse((40.0, 40.0));
        [30.0, -60.0, number].into_iter().for_each(|by| ui.hold_trackpad((0.0, by)));
        ui.lift_trackpad();
        watch(&mut ui);
        assert!(pulls.get() > 0);
    }
}

#[test]
fn type_ahead_takes_any_letters_names_and_place() {
    let names = texts();
    // The first grows into two letters in lower case.
    for (word, found) in [("İ", None), ("\0", Some(1)), ("\u{10ffff}ß", None), ("", None), ("TEN", Some(2))]
    {
        let mut typed = TypeAhead::new();
        word.chars().for_each(|letter| typed.push(letter));
        for current in COUNTS {
            assert_eq!(typed.find(&names, Some(current)), found);
            assert_eq!(typed.find(&names[..0], Some(current)), None);
        }
    }
}
