//! At ten times the size, nothing that is done to a collection costs much over ten times as much.
//!
//! A scan of siblings looks up nodes, copies a list, or compares the app's values. All three are
//! counted, beside the work of the passes.

mod cases;
mod data;

use std::rc::Rc;

use sprezza::event::{Event, KeyPress};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::{EventCx, Widget};

use self::data::{CHANGES, COMPARISONS, Data};

const FEW: usize = 50;
/// Each with how many times it may grow, and how much may come of chance, such as another row in sight.
const MEASURES: [(&str, usize, usize); 6] = [
    ("look-ups", 13, 3000),
    // A table that has just doubled is half empty, and one that is about to is full.
    ("bytes allocated", 20, 60_000),
    ("comparisons", 13, 50),
    ("visits", 13, 300),
    ("effects", 13, 50),
    ("nodes described", 13, 50),
];

type Cost = [usize; MEASURES.len()];

struct Case {
    view: Rc<dyn Fn(Data) -> Element>,
    /// Pressed in turn, after a Tab.
    keys: Vec<KeyPress>,
}

fn case<V: View>(keys: &[Key], view: impl Fn(Data) -> V + 'static) -> Case {
    let keys = [Key::Tab].iter().chain(keys).map(|key| KeyPress::from(*key)).collect();
    Case { view: Rc::new(move |data| view(data).into_element()), keys }
}

/// What a step costs, with the first frames of any motion that it starts, and the last.
fn measure(ui: &mut Harness, step: impl FnOnce(&mut Harness)) -> Cost {
    COMPARISONS.set(0);
    let allocated = allocation_counter::measure(|| {
        step(ui);
        for time in [17, 17, 100, 5000, 5000] {
            ui.skip(ms(time));
        }
        ui.frame();
    });
    let (work, bytes) = (ui.take_work(), allocated.bytes_total as usize);
    [ui.take_lookups(), bytes, COMPARISONS.get(), work.visited, work.effects, work.described]
}

fn press(ui: &mut Harness, press: KeyPress) {
    match press.key {
        Key::Char(letter) if !press.modifiers.is_shortcut() => ui.type_text(&letter.to_string()),
        _ => ui.press_key(press),
    }
}

impl Case {
    fn then(mut self, key: KeyPress) -> Self {
        self.keys.push(key);
        self
    }

    fn costs(&self, count: usize) -> Vec<(String, Cost)> {
        let (data, shown, view) = (Data::new(count), signal(None), self.view.clone());
        let (more, setup) = (Data::new(count + count / 5), Harness::setup().size(500, 400).atspi(true));
        let show = move |is_real: Option<bool>| {
            is_real.map_or_else(Element::new, |it| view(if it { data } else { more }))
        };
        let mut ui = setup.start(|| Stack::new(Swap::keyed(shown, show)));
        // A somewhat larger one goes first, so that no table of the window's doubles in the midst of a step.
        shown.set(Some(false));
        self.keys.iter().for_each(|key| press(&mut ui, *key));
        measure(&mut ui, |_| shown.set(None));
        let mut costs = vec![("build".to_owned(), measure(&mut ui, |_| shown.set(Some(true))))];
        for key in &self.keys {
            costs.push((format!("press {:?}", key.key), measure(&mut ui, |ui| press(ui, *key))));
        }
        for (name, change) in CHANGES {
            costs.push((name.to_owned(), measure(&mut ui, |_| change(data))));
        }
        let refill = |_: &mut Harness| data.items.set(data.each(|id| id));
        costs.push(("add all items".to_owned(), measure(&mut ui, refill)));
        costs.push(("drag".to_owned(), measure(&mut ui, |ui| ui.drag((30.0, 12.0), (60.0, 150.0)))));
        costs.push(("resize".to_owned(), measure(&mut ui, |ui| ui.resize(450, 380))));
        costs.push(("remove".to_owned(), measure(&mut ui, |_| shown.set(None))));
        costs
    }

    /// What grows faster than the collection.
    fn faults(&self) -> Vec<String> {
        // The first run fills the caches.
        let [_, few, many] = [2, FEW, 10 * FEW].map(|count| self.costs(count));
        let (keys, changes) = many[1..].split_at(self.keys.len());
        for (steps, what) in [(&keys[1..], "key"), (&changes[..CHANGES.len()], "change")] {
            assert!(steps.iter().any(|(_, [.., described])| *described > 0), "no {what} did anything");
        }
        let mut faults = Vec::new();
        for ((step, few), (_, many)) in few.into_iter().zip(many) {
            for ((few, many), (measure, growth, chance)) in few.into_iter().zip(many).zip(MEASURES) {
                if many > growth * few + chance {
                    faults.push(format!("{step}: {few} {measure}, and {many} at ten times the size"));
                }
            }
        }
        faults
    }

    #[track_caller]
    fn assert_linear(&self) {
        let faults = self.faults();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}

/// On any key, looks at each of its children once for each of them.
struct Scanner;

impl Widget for Scanner {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let children = || (0..).map_while(|index| cx.child(index));
        if matches!(event, Event::KeyDown(_)) {
            assert!(children().all(|_| children().count() > 0));
        }
    }
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds count look-ups")]
fn a_scan_of_siblings_that_no_pass_makes_is_found() {
    let rows = |data: Data| Column::new(data.rows(|id| Button::text(id.name()))).attach(Scanner);
    let faults = case(&[Key::Tab], rows).faults();
    assert!(faults.iter().any(|fault| fault.starts_with("press Tab") && fault.contains("look-ups")));
}
