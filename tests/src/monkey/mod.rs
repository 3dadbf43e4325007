//! Seeded random input, alone and in bursts, with a check of the whole window after each.

mod steps;

use std::sync::mpsc::{Receiver, sync_channel};

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_gallery::{Look, PAGES, gallery};

use self::steps::Step;
use crate::random_app::{Data, random_app};
use crate::{Chance, assert_partial_equals_full};

/// The subject that is another app for each seed.
pub const RANDOM: &str = "random";
/// These save files, which a twin would find, or load them on other threads in the midst of a burst.
const UNREPEATABLE: [&str; 4] = ["tasks", "theme", "image", "gallery"];

/// The name of each page, and then "gallery" for the frame around them.
pub fn pages() -> impl Iterator<Item = &'static str> {
    PAGES.iter().map(|page| page.name).chain(["gallery"])
}

/// Sends at least `events` events to one of the [`pages`] or to a [`RANDOM`] app, and then checks that it
/// comes to rest. A twin gets the same with a frame after each, and every burst must leave the two alike.
///
/// `tell` hears of each event before it is sent. The same arguments give the same events, on a thread that
/// has run no other window.
pub fn run(subject: &str, seed: u64, events: usize, tell: impl FnMut(String)) {
    if UNREPEATABLE.contains(&subject) {
        return Monkey::new(subject, seed).lead(events, None, tell);
    }
    let (sender, twin) = sync_channel(1);
    // It has a thread of its own, for a clock and a clipboard of its own.
    std::thread::scope(|scope| {
        scope
            .spawn(move || Monkey::new(subject, seed).follow(events, |outcome| sender.send(outcome).is_ok()));
        Monkey::new(subject, seed).lead(events, Some(twin), tell);
    });
}

/// What a burst has left.
struct Outcome {
    /// The views, the focus and the data.
    words: String,
    picture: Picture,
}

impl Outcome {
    fn assert_same(self, framed: Self) {
        let mut lines = self.words.lines().zip(framed.words.lines());
        if let Some((burst, framed)) = lines.find(|(burst, framed)| burst != framed) {
            panic!("a burst gave {burst}\nand the same input with frames between gave {framed}");
        }
        let difference = self.picture.compare(&framed.picture, 2);
        if difference.count > 0 {
            let file = std::env::temp_dir().join("sprezza-burst.png");
            Picture::sheet(&[self.picture, framed.picture, difference.picture], 3).save(&file).ok();
            panic!("{} pixels differ between a burst and frames; see {}", difference.count, file.display());
        }
    }
}

struct Monkey {
    ui: Harness,
    chance: Chance,
    look: Look,
    direction: Signal<Direction>,
    /// That of a random app.
    data: Option<Data>,
    sent: usize,
}

impl Monkey {
    fn new(subject: &str, seed: u64) -> Self {
        // Entrances can have random delays.
        fastrand::seed(seed);
        let (mut chance, look) = (Chance::new(seed), Look::default());
        let direction = signal(chance.pick(&[Direction::LeftToRight, Direction::RightToLeft]));
        let setup = Harness::setup().size(440, 400).direction(direction).screen_reader(true);
        let data = (subject == RANDOM).then(Data::default);
        let theme = move || look.base.get().dark(look.dark.get() == Some(true));
        let mut ui = match (data, sprezza_gallery::page(subject)) {
            (Some(data), _) => setup.theme(theme).start(|| random_app(seed, data)),
            (None, Some(page)) => setup.start(|| page.alone(look)),
            (None, None) => setup.start(|| gallery(&PAGES[0], look)),
        };
        ui.wait_for_jobs();
        Self { ui, chance, look, direction, data, sent: 0 }
    }

    fn lead(mut self, events: usize, twin: Option<Receiver<Outcome>>, mut tell: impl FnMut(String)) {
        self.ui.picture();
        while self.sent < events {
            let steps = self.next_steps();
            let is_burst = steps.len() > 1;
            for (place, step) in steps.iter().enumerate() {
                tell(format!("{}{}", if place > 0 { "  then " } else { "" }, step.told));
            }
            match is_burst {
                true => self.ui.burst(|ui| steps.into_iter().for_each(|step| (step.send)(ui))),
                false => steps.into_iter().for_each(|step| (step.send)(&mut self.ui)),
            }
            if let Some(twin) = twin.as_ref().filter(|_| is_burst) {
                self.outcome().assert_same(twin.recv().expect("the twin has failed"));
            }
            self.wait();
            self.ui.assert_sound();
            assert_partial_equals_full(&mut self.ui);
        }
        self.ui.focus_window(false);
        self.ui.settle();
        self.ui.wait_for_jobs();
        assert_partial_equals_full(&mut self.ui);
    }

    /// It goes on while `report` returns true.
    fn follow(mut self, events: usize, report: impl Fn(Outcome) -> bool) {
        while self.sent < events {
            let steps = self.next_steps();
            let is_burst = steps.len() > 1;
            steps.into_iter().for_each(|step| (step.send)(&mut self.ui));
            if is_burst && !report(self.outcome()) {
                return;
            }
            self.wait();
        }
    }

    /// One event, or a burst. All are aimed before the first is sent.
    fn next_steps(&mut self) -> Vec<Step> {
        let steps = if self.chance.below(3) == 0 { self.burst() } else { vec![self.any()] };
        self.sent += steps.len();
        steps
    }

    fn wait(&mut self) {
        // Jobs end at a moment of their own, which must be the same for the twin.
        self.ui.wait_for_jobs();
        self.ui.skip(ms(self.chance.pick(&[0, 1, 16, 16, 16, 50, 120, 700])));
        self.ui.wait_for_jobs();
    }

    fn outcome(&mut self) -> Outcome {
        self.ui.wait_for_jobs();
        let focus =
            self.ui.focused().map(|it| (it.node().role(), it.name(), it.value_text(), it.bounds().round()));
        let data = self.data.map(Data::spell).unwrap_or_default();
        // Which announcements, and which lines of a long text, are in the tree depends on earlier updates.
        let passing = ["  Status", "  Alert "];
        let is_lasting =
            |line: &&str| !passing.iter().any(|it| line.starts_with(it)) && !line.contains("TextRun");
        let views = Vec::from_iter(self.ui.outline().lines().filter(is_lasting).map(String::from)).join("\n");
        let words = format!("{data}\nthe focus on {focus:?}\n{views}\nthe end");
        Outcome { words, picture: self.ui.fresh_picture() }
    }
}
