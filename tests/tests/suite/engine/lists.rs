//! `Show`, `Swap` and `For`.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

#[test]
fn rows_are_built_once_and_laid_out_by_the_container_that_they_are_in() {
    let (names, built) = (signal(vec!["a", "b"]), Log::new());
    let mut ui = Harness::new(|| {
        let row = move |name| {
            built.push(name);
            block(name)
        };
        Column::new((block("first"), For::keyed(names, |name| *name, row), block("last"))).gap(10)
    });
    names.set(vec!["c", "b", "a"]);
    assert_eq!(ui.names(AccessRole::Group), ["first", "c", "b", "a", "last"]);
    assert_eq!((ui.rect("last").y0, built.take()), (200.0, vec!["a", "b", "c"]));
}

#[test]
fn items_with_the_same_key_all_show() {
    let names = signal(vec!["a", "a", "b"]);
    let mut ui = Harness::new(|| Column::new(For::keyed(names, |name| *name, block)));
    assert_eq!(ui.names(AccessRole::Group), ["a", "a", "b"]);
    names.set(vec!["b", "a"]);
    assert_eq!(ui.names(AccessRole::Group), ["b", "a"]);
}

#[test]
fn a_removed_view_never_runs_on_the_state_that_removed_it() {
    let user = signal(Some("Ada"));
    let mut ui = Harness::new(|| {
        let greeting = move || {
            effect(move || assert!(user.get().is_some()));
            Text::new(move || user.get().unwrap())
                .width(move || user.get().unwrap().len() as f64 * 30.0)
                .exit(Exit::FADE)
        };
        Column::new(Show::when(move || user.get().is_some(), greeting).otherwise(|| Text::new("Nobody")))
    });
    ui.picture();
    user.set(None);
    ui.advance(ms(100));
    assert_eq!(ui.names(AccessRole::Label), ["Nobody"]);
    user.set(Some("Grace"));
    assert_eq!(ui.names(AccessRole::Label), ["Grace"]);
}

#[test]
fn mounting_and_removing_leaves_nothing_behind() {
    let page = signal(0);
    let mut ui = Harness::new(|| {
        Column::new(Swap::keyed(page, |page| {
            let (on, value) = (signal(false), motion_value(0.0));
            value.animate(1.0, Transition::from(ms(100)).forever());
            let spin = Keyframes::new([360]).transition(Transition::from(ms(500)).forever());
            Column::new((
                Button::tonal(move || format!("{page} {}", on.get())).selected(on).rotate(spin),
                Show::when(true, move || block("a").opacity(value).shared(page % 2).animate_layout()),
            ))
            .exit(Exit::FADE)
        }))
    });
    let before = ui.census();
    for next in 1..=100 {
        page.set(next);
        ui.advance(ms(20));
    }
    ui.settle();
    assert_eq!(ui.census(), before);
}

#[test]
fn an_entrance_that_is_only_for_added_views_leaves_the_first_rows_still() {
    let (names, is_shown) = (signal(vec!["a"]), signal(false));
    let row = |name| block(name).enter(Enter::FADE.only_when_added());
    let list = move || Column::new(For::keyed(names, |name| *name, row));
    let mut ui = Harness::new(|| Column::new(Show::when(is_shown, list)));
    is_shown.set(true);
    assert_eq!(ui.named("a").get(props::OPACITY), 1.0);
    assert!(ui.is_at_rest());
    names.set(vec!["a", "b"]);
    assert_eq!(["a", "b"].map(|name| ui.named(name).get(props::OPACITY)), [1.0, 0.0]);
    ui.settle();
    assert_eq!(ui.named("b").get(props::OPACITY), 1.0);
}

#[test]
fn a_swaps_key_need_only_be_comparable() {
    let (key, built) = (signal(1.0), Log::new());
    let view = move |key: f64| {
        built.push(key.to_string());
        Text::new(key.to_string())
    };
    let mut ui = Harness::new(|| Column::new(Swap::keyed(key, view)));
    for next in [1.0, f64::NAN, f64::NAN, 2.0] {
        key.set(next);
        assert_eq!(ui.names(AccessRole::Label), [next.to_string()]);
    }
    assert_eq!(built.take(), ["1", "NaN", "2"]);
}
