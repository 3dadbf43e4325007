//! A virtual list whose data changes.

use sprezza_tests::{Chance, Log, Named, assert_partial_equals_full};

use super::*;

fn fading(view: Block) -> Block {
    view.enter(Style::new().opacity(0)).exit(Style::new().opacity(0))
}

fn list(count: usize, view: fn(usize) -> Block) -> (Harness, Signal<Vec<usize>>, ScrollHandle) {
    let (items, scroll) = (signal(Vec::from_iter(0..count)), ScrollHandle::new());
    (window(|| VirtualList::keyed(items, |n| *n, move |n| fading(view(n))).handle(scroll)), items, scroll)
}

#[test]
fn changes_above_and_below_do_not_move_what_is_shown() {
    for view in [row, uneven] {
        let (mut ui, items, scroll) = list(5000, view);
        ui.swipe_trackpad((0.0, 50_015.0));
        let names = Vec::from_iter(scroll.visible_items().map(|n| n.to_string()));
        let boxes = |ui: &mut Harness| Vec::from_iter(names.iter().map(|name| ui.rect(name)));
        let before = boxes(&mut ui);
        assert!(before.len() > 5);
        let changes: [fn(&mut Vec<usize>); 4] = [
            |items| items.insert(0, 9000),
            |items| _ = items.drain(10..400),
            |items| items.truncate(3000),
            |items| *items = (10_000..10_500).chain(items.clone()).chain(20_000..20_900).collect(),
        ];
        for change in changes {
            items.update(change);
            assert!(ui.is_at_rest());
            assert_eq!(boxes(&mut ui), before);
        }
    }
}

#[test]
fn a_change_to_a_million_items_reads_few_keys_and_builds_no_row_twice() {
    let (items, keys, built) = (signal(Vec::from_iter(0..1_000_000)), Log::new(), Log::new());
    let key = move |n: &usize| {
        keys.push(());
        *n
    };
    let view = move |n| {
        built.push(n);
        row(n)
    };
    let mut ui = window(|| VirtualList::keyed(items, key, view).row_height(40));
    ui.swipe_trackpad((0.0, 20_000_000.0));
    _ = (keys.take(), built.take());
    items.update(|items| _ = items.splice(0..0, 2_000_000..2_001_000));
    ui.settle();
    items.update(|items| items.retain(|n| *n != 500_003));
    ui.settle();
    assert_eq!((ui.rect("500004").y0, built.take()), (120.0, vec![500_011]));
    assert!(keys.take().len() < 200);
}

#[test]
fn a_new_row_enters_while_those_after_it_glide() {
    let (mut ui, items, _) = list(100, row);
    ui.picture();
    items.update(|items| items.insert(2, 500));
    assert_eq!((ui.named("500").get(props::OPACITY), ui.rect("500").y0, ui.rect("2").y0), (0.0, 80.0, 80.0));
    ui.advance(ms(50));
    assert!((81.0..119.0).contains(&ui.rect("2").y0));
    ui.settle();
    assert_eq!((ui.named("500").get(props::OPACITY), ui.rect("2").y0), (1.0, 120.0));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_removed_row_exits_and_the_one_pulled_into_sight_only_glides() {
    let (mut ui, items, _) = list(100, row);
    let nodes = ui.census().nodes;
    items.update(|items| _ = items.drain(2..5));
    assert!(ui.find(AccessRole::Group, "2").is_none());
    assert_eq!(ui.picture().pixel(9, 100), rgb(0xFF0000));
    assert_eq!((ui.named("12").get(props::OPACITY), ui.rect("12").y0), (1.0, 480.0));
    ui.settle();
    assert_eq!((ui.rect("12").y0, ui.census().nodes), (360.0, nodes));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_row_put_back_during_its_exit_turns_around() {
    let (mut ui, items, _) = list(100, row);
    items.update(|items| _ = items.remove(2));
    ui.advance(ms(30));
    items.update(|items| items.insert(2, 2));
    assert!((0.05..0.95).contains(&ui.named("2").get(props::OPACITY)));
    ui.settle();
    assert_eq!((ui.named("2").get(props::OPACITY), ui.rect("3").y0), (1.0, 120.0));
}

#[test]
fn reordered_rows_glide_and_the_list_stays() {
    let (mut ui, items, _) = list(100, row);
    ui.swipe_trackpad((0.0, 400.0));
    items.update(|items| items.swap(10, 14));
    assert_eq!(["10", "12", "14"].map(|name| ui.rect(name).y0), [0.0, 80.0, 160.0]);
    ui.settle();
    assert_eq!(["10", "12", "14"].map(|name| ui.rect(name).y0), [160.0, 80.0, 0.0]);
}

#[test]
fn scrolling_plays_no_entrance_or_exit_even_deep_in_a_row() {
    let view = |n| Column::new((fading(uneven(n)), Show::when(true, || fading(block("inner")))));
    let mut ui = window(|| VirtualList::new(1000, view));
    for by in [0.0, 130.0, 5000.0, -300.0] {
        ui.swipe_trackpad((0.0, by));
        assert_eq!(ui.census().animations, 0);
    }
}

#[test]
fn a_removed_row_does_not_read_what_is_gone() {
    let names = signal(vec!["a", "b", "c"]);
    let view = move |n: usize| Text::new(move || names.with(|names| names[n])).exit(Exit::SLIDE_LEFT);
    let mut ui = window(|| VirtualList::new(move || names.with(Vec::len), view));
    names.set(vec!["z"]);
    ui.settle();
    assert_eq!(ui.names(AccessRole::Label), ["z"]);
}

#[test]
fn after_any_changes_it_shows_the_items_in_order() {
    for seed in 0..6 {
        let (mut chance, (mut ui, items, scroll)) = (Chance::new(seed), list(60, uneven));
        ui.picture();
        for step in 0..40 {
            items.update(|items| {
                let at = chance.below(items.len() + 1);
                match chance.below(5) {
                    0 => _ = items.splice(at..at, (0..chance.below(20)).map(|n| 100 + step * 20 + n)),
                    1 => _ = items.drain(at..items.len().min(at + chance.below(20))),
                    2 => chance.shuffle(&mut items[at..]),
                    3 => items.insert(at, items.get(at).copied().unwrap_or(0)),
                    _ => items[..at].reverse(),
                }
            });
            ui.advance(ms(chance.pick(&[0, 40])));
            ui.swipe_trackpad((0.0, chance.between(-400.0, 500.0).round()));
            if step % 4 == 3 {
                ui.settle();
                let names = ui.names(AccessRole::Group).into_iter().enumerate();
                let all =
                    Vec::from_iter(names.map(|(n, name)| (name, ui.nth(AccessRole::Group, n).bounds())));
                let shown = Vec::from_iter(all.into_iter().filter(|(_, it)| it.y1 > 0.0 && it.y0 < 400.0));
                let wanted = Vec::from_iter(items.get()[scroll.visible_items()].iter().map(usize::to_string));
                assert_eq!(
                    Vec::from_iter(shown.iter().map(|it| it.0.clone())),
                    wanted,
                    "seed {seed}, step {step}"
                );
                assert!(shown.windows(2).all(|pair| pair[0].1.y1 == pair[1].1.y0));
            }
        }
        assert_partial_equals_full(&mut ui);
    }
}
