//! Many regions in one container.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Chance;

fn dot() -> Block {
    Block::new().size(4)
}

/// The visits that it takes to build `count` regions, to change them, and to change them back.
fn visits<C: Children>(count: usize, region: impl Fn(Signal<bool>, usize) -> C) -> [usize; 3] {
    let all = signal(true);
    let regions = || Column::new(Vec::from_iter((0..count).map(|n| region(all, n))));
    let mut ui = Harness::setup().screen_reader(false).start(|| Scroll::new(regions()));
    [true, false, true].map(|next| {
        all.set_if_changed(next);
        ui.settle();
        ui.take_work().visited
    })
}

#[track_caller]
fn assert_linear<C: Children>(region: impl Fn(Signal<bool>, usize) -> C) {
    let [few, many] = [100, 1000].map(|count| visits(count, &region));
    assert!(few.iter().zip(many).all(|(few, many)| many <= 12 * few), "{few:?} and {many:?}");
}

#[test]
fn ten_times_the_regions_cost_ten_times_as_much() {
    assert_linear(|all, n| Show::when(move || all.get() || n % 10 == 0, dot));
    assert_linear(|all, _| Show::when(all, || dot().exit(Exit::FADE)));
    assert_linear(|all, _| Swap::keyed(all, |_| dot()));
    assert_linear(|all, _| {
        For::keyed(move || if all.get() { vec![1, 2] } else { vec![2, 1] }, |it| *it, |_| dot())
    });
}

#[test]
fn regions_that_change_together_keep_their_rows_in_order() {
    let (lists, mut chance) = (Vec::from_iter((0..6).map(|_| signal(Vec::<usize>::new()))), Chance::new(1));
    let region = |(n, list): (usize, &Signal<Vec<usize>>)| {
        let row = move |item| {
            Text::new(format!("{n}.{item}")).exit(Style::new().opacity(0).transition(ms(50 * n as u64)))
        };
        (Text::new(n.to_string()), For::keyed(*list, |item| *item, row))
    };
    let mut ui = Harness::new(|| Column::new(Vec::from_iter(lists.iter().enumerate().map(region))));
    for _ in 0..100 {
        for list in &lists {
            let mut items = vec![0, 1, 2, 3];
            if chance.below(2) == 0 {
                list.set(
                    (0..chance.below(5)).map(|_| items.swap_remove(chance.below(items.len()))).collect(),
                );
            }
        }
        ui.advance(ms(40));
        let rows = |(n, list): (usize, &Signal<Vec<usize>>)| {
            [n.to_string()].into_iter().chain(list.get().into_iter().map(move |item| format!("{n}.{item}")))
        };
        assert_eq!(ui.names(AccessRole::Label), Vec::from_iter(lists.iter().enumerate().flat_map(rows)));
    }
}

#[test]
fn a_row_and_a_row_inside_it_can_go_at_once() {
    let (outer, inner) = (signal(true), signal(true));
    let fading = || Style::new().opacity(0).transition(ms(100));
    let row = move || Column::new(Show::when(inner, move || dot().exit(fading()))).exit(fading());
    let mut ui = Harness::new(|| Column::new(Show::when(outer, row)));
    let before = ui.census();
    for shown in [false, true] {
        inner.set(shown);
        ui.frame();
        outer.set(shown);
        ui.settle();
    }
    assert_eq!(ui.census(), before);
}

#[test]
fn readers_that_leave_a_signal_and_come_back_are_woken_once_and_only_while_they_read_it() {
    let (reads, shared, mut ui) = (signal(true), signal(0), Harness::new(Block::new));
    (0..100).for_each(|_| effect(move || _ = reads.get() && shared.get() > 0));
    for is_reading in [false, true, false, true] {
        for next in [!is_reading, is_reading, !is_reading, is_reading] {
            reads.set(next);
            ui.frame();
        }
        ui.take_work();
        shared.update(|count| *count += 1);
        assert_eq!(ui.take_work().effects, if is_reading { 100 } else { 0 });
    }
}
