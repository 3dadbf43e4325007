//! Rows that are added above those in sight.

use sprezza_tests::Chance;

use super::*;

#[test]
fn rows_of_any_height_added_anywhere_above_change_no_pixel_in_any_frame() {
    let view = |n: usize| {
        let height = [40, 24, 300, 56, 130][if n < 1000 { n % 2 } else { n % 5 }];
        let row = Text::new(n.to_string()).height(height).background(rgb(0x10_3050 * (n as u32 % 5 + 1)));
        row.enter(Enter::FADE_DOWN)
    };
    for seed in 0..12 {
        let mut chance = Chance::new(seed);
        let (items, scroll) = (signal(Vec::from_iter(0..200)), ScrollHandle::new());
        let (columns, gap) = (chance.pick(&[1, 1, 2]), chance.pick(&[0, 8]));
        let mut ui =
            window(|| VirtualList::keyed(items, |n| *n, view).columns(columns).gap(gap).handle(scroll));
        scroll.jump_to((0.0, chance.pick(&[1.0, 20.0, 97.0, 1000.0])));
        ui.settle();
        // The bar does move.
        let rows = |ui: &mut Harness| {
            let picture = ui.picture();
            Vec::from_iter((0..400).map(|y| picture.pixel(9, y)))
        };
        let before = rows(&mut ui);
        for round in 1..6 {
            let at = chance.pick(&[0, scroll.visible_items().start]);
            let count = (1 + chance.below(6)) * usize::from(columns);
            items.update(|items| _ = items.splice(at..at, (0..count).map(|n| round * 1001 + n)));
            for frame in 0..6 {
                assert!(rows(&mut ui) == before, "seed {seed}, round {round}, frame {frame}");
                ui.advance(ms(40));
            }
        }
    }
}
