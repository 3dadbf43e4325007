//! Programs that are wrong. Each gets a message that says where, and keeps running.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{block, logged};

const LABEL: AccessRole = AccessRole::Label;

#[track_caller]
fn assert_names_this_file(log: &str, cause: &str) {
    assert!(log.lines().any(|line| line.contains(cause) && line.contains("mistakes.rs")), "{log:?}");
}

#[test]
fn duplicate_keys_all_show_in_every_kind_of_list_and_are_reported() {
    let items = signal(vec!["a", "b", "a"]);
    let lists: [&dyn Fn() -> Element; 3] = [
        &|| Column::new(For::keyed(items, |item| *item, Text::new)).into_element(),
        &|| ReorderList::new(items, |item| *item, Text::new).into_element(),
        &|| VirtualList::keyed(items, |item| *item, Text::new).into_element(),
    ];
    for list in lists {
        let log = logged(|| assert_eq!(Harness::new(list).outline().matches("\"a\"").count(), 2));
        assert_names_this_file(&log, "has the same key");
    }
}

#[test]
fn a_duplicate_key_in_a_table_is_reported_at_the_line_of_the_app() {
    let column = TableColumn::text("Name", |item: &&'static str| *item);
    let table = || DataTable::new(signal(vec!["a", "b", "a"]), |item| *item).column(column).height(400);
    assert_names_this_file(&logged(|| _ = Harness::new(table).settle()), "has the same key");
}

#[test]
fn a_cycle_of_effects_is_stopped_and_reported() {
    let log = logged(|| {
        let mut ui = Harness::new(|| {
            let (one, other) = (signal(0), signal(0));
            effect(move || one.set(other.get() + 1));
            effect(move || other.set(one.get() + 1));
            Text::new(move || one.get().to_string())
        });
        assert!(ui.is_at_rest());
    });
    assert_names_this_file(&log, "still changes what it reads");
}

#[test]
fn a_nest_of_any_depth_is_cut_off_and_reported() {
    let wraps: [fn(Element) -> Element; 2] =
        [|inner| Column::new(inner).into_element(), |inner| provide(0, || Row::new(inner))];
    for wrap in wraps {
        let nest = || (0..30_000).fold(block("core").into_element(), |inner, _| wrap(inner));
        let log = logged(|| {
            assert_eq!(Harness::new(|| Column::new((Text::new("Beside"), nest()))).names(LABEL), ["Beside"])
        });
        assert_names_this_file(&log, "nested over 128 deep");
    }
}

#[test]
fn a_view_that_shows_itself_ends_at_the_same_depth() {
    fn endless() -> Column {
        Column::new((Text::new("Again"), Show::when(true, endless)))
    }
    let log = logged(|| {
        let mut ui = Harness::new(endless);
        ui.settle();
        assert_eq!(ui.names(LABEL).len(), 127);
        ui.picture();
    });
    assert_names_this_file(&log, "nested over 128 deep");
}

#[test]
fn a_style_that_includes_itself_is_cut_off_and_reported() {
    let style = signal(Style::new());
    style.set(Style::new().width(30).style(style));
    let log = logged(|| {
        let mut ui = Harness::new(|| Column::new(block("box").style(style)));
        assert_eq!(ui.get(AccessRole::Group, "box").bounds().width(), 30.0);
    });
    assert!(log.contains("includes itself"), "{log:?}");
}

#[test]
fn ten_megabytes_of_text_show_their_start_and_say_so() {
    let log = logged(|| {
        let mut ui = Harness::new(|| Text::new("€".repeat(3_400_000)));
        assert_eq!(ui.names(LABEL)[0].len(), 99_999);
    });
    assert!(log.contains("10200000 bytes shows only its first 100000"), "{log:?}");
}

#[test]
fn an_overlay_that_shows_itself_ends_and_is_reported() {
    fn endless() -> Column {
        Column::new((Text::new("Again"), Overlay::when(true, endless)))
    }
    let log = logged(|| {
        let mut ui = Harness::new(endless);
        assert!(ui.is_at_rest());
        assert_eq!(ui.names(LABEL).len(), 33);
    });
    assert_names_this_file(&log, "is inside 32 others");
}

#[test]
fn a_chain_of_a_hundred_thousand_memos_works() {
    let (start, step) = (signal(0), signal(1));
    let last = (0..100_000).fold(memo(move || start.get()), |last, _| memo(move || last.get() + step.get()));
    let mut ui = Harness::new(|| Text::new(move || last.get().to_string()));
    assert_eq!(ui.names(LABEL), ["100000"]);
    start.set(5);
    assert_eq!(ui.names(LABEL), ["100005"]);
    step.set(2);
    assert_eq!(ui.names(LABEL), ["200005"]);
}

#[test]
#[should_panic(expected = "runs inside 400 others")]
fn a_memo_that_makes_memos_without_end_panics_before_the_stack_is_full() {
    fn endless() -> Memo<i32> {
        memo(|| endless().get())
    }
    endless().get();
}

#[test]
#[should_panic(expected = "needs its own value")]
fn a_memo_that_reads_itself_from_the_start_has_no_value_to_give() {
    let own = signal(None::<Memo<i32>>);
    let looped = memo(move || own.get().map_or(0, Memo::get));
    own.set(Some(looped));
    looped.get();
}

#[test]
fn a_memo_that_comes_to_read_itself_gets_its_last_value_and_is_reported() {
    for is_direct in [true, false] {
        let (input, other) = (signal(1), signal(None::<Memo<i32>>));
        let upstream = memo(move || input.get());
        let looped = memo(move || other.get().map_or(0, Memo::get).min(0) + upstream.get());
        let follower = memo(move || looped.get());
        let log = logged(|| {
            let mut ui = Harness::new(|| Text::new(move || looped.get().to_string()));
            assert_eq!(follower.get(), 1);
            other.set(Some(if is_direct { looped } else { follower }));
            ui.frame();
            input.set(2);
            assert_eq!(ui.names(LABEL), ["2"]);
            assert!(ui.is_at_rest());
        });
        assert_names_this_file(&log, "depends on itself");
    }
}
