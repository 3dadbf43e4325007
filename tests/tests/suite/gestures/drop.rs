//! Drag and drop.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, block};

use super::pull;

const GRAB: (f64, f64) = (10.0, 10.0);

#[test]
fn only_zones_of_the_carried_type_react_and_the_innermost_takes_the_drop() {
    let log = Log::new();
    let drag = Drag::new().carry(7_u8).snap_back().on_end(move |end| log.push(format!("{}", end.dropped)));
    let [outer, inner] =
        ["outer", "inner"].map(|name| DropZone::new(move |n: u8| log.push(format!("{name} {n}"))));
    let other = DropZone::new(move |text: String| log.push(text));
    let mut ui = Harness::new(|| {
        let zones = Column::new((block("inner").drop_zone(inner), block("other").drop_zone(other)));
        Column::new((block("a").draggable(drag), zones.drop_zone(outer)))
    });
    let state =
        move || [outer, inner, other].map(|zone| u8::from(zone.is_ready()) + u8::from(zone.is_over()));
    for (down, during, heard) in [
        (20.0, [1, 1, 0], vec!["false"]),
        (40.0, [1, 2, 0], vec!["inner 7", "true"]),
        (80.0, [2, 1, 0], vec!["outer 7", "true"]),
    ] {
        pull(&mut ui, GRAB, (0.0, down), 100);
        assert_eq!((state(), drag.is_over_zone()), (during, during.contains(&2)));
        ui.mouse_up();
        ui.settle();
        assert_eq!(log.take(), heard);
        assert_eq!((state(), drag.is_over_zone()), ([0; 3], false));
    }
}

#[test]
fn nothing_is_dropped_after_escape_or_on_a_covered_disabled_or_removed_zone() {
    for case in ["plain", "escape", "covered", "disabled", "removed"] {
        let (log, now) = (Log::new(), signal(""));
        let mut ui = Harness::new(|| {
            let zone = move || {
                block("zone")
                    .drop_zone(DropZone::new(move |()| log.push(())))
                    .disabled(move || now.get() == "disabled")
            };
            let bystander = block("b").draggable(Drag::new().carry(()));
            let cover = block("cover").visible(move || now.get() == "covered");
            let stack = Stack::new((Show::when(move || now.get() != "removed", zone), bystander, cover));
            Column::new((block("a").draggable(Drag::new().carry(())), stack))
        });
        pull(&mut ui, GRAB, (0.0, 40.0), 100);
        now.set(case);
        if case == "escape" {
            ui.press_key(Key::Escape);
        }
        ui.mouse_up();
        assert_eq!(log.take().len(), usize::from(case == "plain"), "{case}");
    }
}
