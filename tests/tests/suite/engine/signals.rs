//! Signals, memos and effects.

use sprezza::prelude::*;
use sprezza::reactive::{on_cleanup, untrack};
use sprezza::testing::Harness;
use sprezza_tests::Log;

#[test]
fn many_writes_run_an_effect_once_in_the_next_frame() {
    let (count, seen) = (signal(0), Log::new());
    let mut ui = Harness::new(|| {
        effect(move || seen.push(count.get()));
        Block::new()
    });
    (1..=5).for_each(|n| count.set(n));
    assert_eq!(seen.take(), [0]);
    ui.frame();
    assert_eq!(seen.take(), [5]);
}

#[test]
fn a_memo_wakes_its_readers_only_when_its_result_differs() {
    let (number, seen, mut ui) = (signal(1), Log::new(), Harness::new(Block::new));
    let is_even = memo(move || number.get() % 2 == 0);
    effect(move || seen.push(is_even.get()));
    for next in [3, 5, 6, 8] {
        number.set(next);
        ui.frame();
    }
    assert_eq!(seen.take(), [false, true]);
}

#[test]
fn an_effect_never_sees_half_of_a_change() {
    let (number, seen, mut ui) = (signal(1), Log::new(), Harness::new(Block::new));
    let (double, triple) = (memo(move || number.get() * 2), memo(move || number.get() * 3));
    effect(move || seen.push((double.get(), triple.get())));
    number.set(10);
    ui.frame();
    assert_eq!(seen.take(), [(2, 3), (20, 30)]);
}

#[test]
fn an_effect_follows_only_what_it_last_read() {
    let (use_a, a, b, quiet, seen) = (signal(true), signal('a'), signal('b'), signal(0), Log::new());
    let mut ui = Harness::new(Block::new);
    effect(move || {
        untrack(|| quiet.get());
        seen.push(if use_a.get() { a.get() } else { b.get() });
    });
    let changes: [&dyn Fn(); 5] =
        [&|| b.set('B'), &|| quiet.set(1), &|| use_a.set(false), &|| a.set('A'), &|| b.set('β')];
    for change in changes {
        change();
        ui.frame();
    }
    assert_eq!(seen.take(), ['a', 'B', 'β']);
}

#[test]
fn an_effect_that_changes_what_its_memo_reads_goes_on_following_it() {
    let (number, mut ui) = (signal(50), Harness::new(Block::new));
    let is_too_large = memo(move || number.get() > 10);
    effect(move || {
        if is_too_large.get() {
            number.set(10);
        }
    });
    ui.frame();
    number.set(99);
    ui.frame();
    assert_eq!(number.get(), 10);
}

#[test]
fn a_views_signals_end_with_it_and_ignore_later_writes() {
    let (shown, escaped, cleaned) = (signal(true), signal(None), Log::new());
    let mut ui = Harness::new(|| {
        Column::new(Show::when(shown, move || {
            let own = signal(7);
            escaped.set(Some(own));
            on_cleanup(move || cleaned.push(own.get()));
            Block::new()
        }))
    });
    shown.set(false);
    ui.frame();
    let own = escaped.get().unwrap();
    own.set(8);
    assert_eq!((own.try_get(), cleaned.take()), (None, vec![7]));
}

#[test]
fn a_signal_that_a_handler_makes_outlives_the_view_that_was_pressed() {
    let (shown, made) = (signal(true), signal(None));
    let save = move || {
        made.set(Some(signal(7)));
        shown.set(false);
    };
    let mut ui = Harness::new(|| Column::new(Show::when(shown, move || Button::text("Save").on_press(save))));
    ui.get(AccessRole::Button, "Save").click();
    assert!(ui.names(AccessRole::Button).is_empty());
    assert_eq!(made.get().unwrap().try_get(), Some(7));
}

#[test]
fn effects_that_wake_each_other_for_ever_are_stopped() {
    let (a, b, mut ui) = (signal(0), signal(0), Harness::new(Block::new));
    effect(move || b.set(a.get() + 1));
    effect(move || a.set(b.get() + 1));
    ui.frame();
    assert!(ui.is_at_rest());
    assert!((50..500).contains(&a.get()), "{}", a.get());
}

#[test]
fn a_change_to_the_same_value_wakes_nothing_and_is_no_read() {
    let (number, seen, mut ui) = (signal(1), Log::new(), Harness::new(Block::new));
    effect(move || seen.push(number.get()));
    effect(move || number.set_if_changed(1));
    ui.frame();
    number.set_if_changed(2);
    ui.frame();
    assert_eq!((seen.take(), number.get()), (vec![1, 2], 2));
}

#[test]
fn a_field_writes_to_the_whole_and_wakes_its_readers_only_when_it_differs() {
    let (whole, seen, mut ui) = (signal((1, ('a', 'b'))), Log::new(), Harness::new(Block::new));
    let (number, letter) = (whole.field(|it| &mut it.0), whole.field(|it| &mut it.1).field(|it| &mut it.1));
    effect(move || seen.push(letter.get()));
    let changes: [&dyn Fn(); 5] = [
        &|| number.update(|number| *number += 1),
        &|| letter.set('c'),
        &|| whole.update(|whole| whole.1.1 = 'd'),
        &|| letter.set_if_changed('e'),
        &|| letter.remote().set('f'),
    ];
    for change in changes {
        change();
        ui.frame();
    }
    assert_eq!((seen.take(), whole.get()), (vec!['b', 'c', 'd', 'e', 'f'], (2, ('a', 'f'))));
    assert_eq!(whole.with(|_| number.get()), 2);
}

#[test]
fn controls_edit_the_fields_of_one_signal_and_the_fields_end_with_them() {
    let (form, is_shown) = (signal((String::new(), false)), signal(false));
    let controls = move || {
        Column::new((
            TextField::outlined(form.field(|form| &mut form.0)).label("Name"),
            Switch::new(form.field(|form| &mut form.1)).label("Vegan"),
        ))
    };
    let mut ui = Harness::new(|| Column::new(Show::when(is_shown, controls)));
    let before = ui.census().signals;
    is_shown.set(true);
    ui.get(AccessRole::TextInput, "Name").type_text("Ada");
    ui.get(AccessRole::Switch, "Vegan").click();
    assert_eq!(form.get(), ("Ada".into(), true));
    // A write to another field leaves the text's undo history alone.
    ui.get(AccessRole::TextInput, "Name").press_key(Key::command('z'));
    assert_eq!(form.get(), (String::new(), true));
    form.set(("Grace".into(), false));
    assert_eq!(ui.get(AccessRole::TextInput, "Name").text().unwrap(), "Grace");
    is_shown.set(false);
    ui.settle();
    assert_eq!(ui.census().signals, before);
}

#[test]
fn signals_are_the_keys_of_their_own_rows() {
    let (a, b) = (signal("same"), signal("same"));
    let rows = signal(vec![a, b]);
    let mut ui = Harness::new(|| Column::new(For::keyed(rows, |row| *row, Text::new)));
    rows.set(vec![b, a]);
    a.set("other");
    assert_eq!(ui.names(AccessRole::Label), ["same", "other"]);
}
