//! Apps that are put together by chance from every component, container, overlay and list, and bound to
//! data that their own controls change.

mod collections;
mod containers;
mod controls;
mod data;
mod overlays;

use sprezza::prelude::*;

pub use self::data::Data;
use crate::Chance;

/// How many containers deep an app goes.
const DEPTH: usize = 3;

/// The same seed gives the same app.
pub fn random_app(seed: u64, data: Data) -> impl View {
    let mut maker = Plan { data, seed, depth: DEPTH }.maker();
    let body = match maker.chance.below(4) {
        0 => containers::frame(&mut maker),
        1 => Column::new(maker.views(2, 3)).gap(8).into_element(),
        _ => Scroll::new(Column::new(maker.views(3, 5)).gap(8).padding(8)).into_element(),
    };
    let shortcut = maker.handler();
    Column::new((body.grow(1), data.snackbars.view())).shortcut(Key::command('a'), shortcut)
}

/// What a view is made from. It is `Copy`, so a closure can make the same view each time that it runs.
#[derive(Clone, Copy)]
struct Plan {
    data: Data,
    seed: u64,
    depth: usize,
}

impl Plan {
    fn maker(self) -> Maker {
        Maker { data: self.data, chance: Chance::new(self.seed), depth: self.depth }
    }

    /// The plan for one of several screens, tabs or rows.
    fn nth(self, place: usize) -> Self {
        Self { seed: self.seed.wrapping_add(place as u64), ..self }
    }

    fn leaf(self) -> Self {
        Self { depth: 0, ..self }
    }

    fn view(self) -> Element {
        let mut maker = self.maker();
        let kinds = match maker.chance.below(if self.depth == 0 { 1 } else { 8 }) {
            0..2 => controls::KINDS,
            2..5 => containers::KINDS,
            5 => collections::KINDS,
            _ => overlays::KINDS,
        };
        let view = maker.chance.pick(kinds)(&mut maker);
        maker.dress(view)
    }
}

/// Makes one sort of view.
type Kind = fn(&mut Maker) -> Element;

struct Maker {
    data: Data,
    chance: Chance,
    depth: usize,
}

impl Maker {
    /// The plan for a view inside this one.
    fn plan(&mut self) -> Plan {
        let seed = self.chance.below(u32::MAX as usize) as u64;
        Plan { data: self.data, seed, depth: self.depth.saturating_sub(1) }
    }

    fn view(&mut self) -> Element {
        self.plan().view()
    }

    fn views(&mut self, least: usize, most: usize) -> Vec<Element> {
        (0..least + self.chance.below(most - least + 1)).map(|_| self.view()).collect()
    }

    fn is_one_in(&mut self, many: usize) -> bool {
        self.chance.below(many) == 0
    }

    fn word(&mut self) -> &'static str {
        self.chance.pick(data::WORDS)
    }

    fn flag(&mut self) -> Signal<bool> {
        self.chance.pick(&self.data.flags)
    }

    /// A place among three or four options, which may be past the last.
    fn choice(&mut self) -> Signal<usize> {
        self.chance.pick(&self.data.choices)
    }

    fn text(&mut self) -> Signal<String> {
        self.chance.pick(&self.data.texts)
    }

    /// Notes that it ran, and changes the data: at once, or from a task or a timer.
    fn handler(&mut self) -> impl Fn() + Copy + use<> {
        let (Plan { data, seed, .. }, way) = (self.plan(), self.chance.below(8));
        move || {
            data.heard.update(|heard| heard.push(seed));
            let seed = seed + data.heard.with(Vec::len) as u64 % 3;
            match way {
                0 => _ = task::spawn_detached(async move { data.change(seed) }),
                1 => _ = task::after(ms(100), move || data.change(seed)),
                _ => data.change(seed),
            }
        }
    }

    /// Gives a view one of the modifiers that any view takes, or none.
    fn dress(&mut self, view: Element) -> Element {
        let (flag, act, word) = (self.flag(), self.handler(), self.word());
        let by = move |on: f64, off: f64| move || if flag.get() { on } else { off };
        match self.chance.below(32) {
            0 | 1 => view.disabled(flag),
            2 => view.hidden(flag),
            3 => view.visible(move || !flag.get()),
            4 => view.autofocus(),
            5 => view.enter(Enter::FADE_UP).exit(Exit::FADE),
            6 => view.animate_layout(),
            7 => view.translate_x(by(24.0, 0.0)).opacity(by(0.5, 1.0)),
            8 => view.width(by(120.0, 260.0)),
            9 => view.grow(1),
            10 => view.on_key(self.chance.pick(&[Key::Enter, Key::Down, Key::Delete, Key::Escape]), act),
            11 => view.tooltip(word),
            12 => view.context_menu(overlays::menu(self)),
            13 => view.font_size(by(22.0, 12.0)),
            14 => view.shared(self.chance.below(2)),
            15 => Column::new(view).draggable(Drag::new().carry(word).snap_back()).into_element(),
            16 => view.drop_zone(DropZone::new(move |_: &'static str| act())),
            17 => view.badge(Badge::dot().shown(flag)),
            _ => view,
        }
    }
}
