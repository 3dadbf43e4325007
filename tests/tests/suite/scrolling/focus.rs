//! The keyboard in a virtual list.

use sprezza::event::{KeyPress, Modifiers};

use super::*;

fn button(number: usize) -> Block {
    uneven(number).on_press(|| ())
}

/// Checks where each key takes the focus, and that it ends up in sight.
#[track_caller]
fn walk<K: Into<KeyPress>>(ui: &mut Harness, steps: impl IntoIterator<Item = (K, &'static str)>) {
    for (key, name) in steps {
        ui.press_key(key);
        ui.settle();
        let rect = ui.focused().unwrap().bounds();
        assert_eq!(focused(ui), name);
        assert!(rect.y0 >= 0.0 && rect.y1 <= 400.0, "{name} is at {rect}");
    }
}

#[test]
fn the_focused_row_outlives_scrolling_and_keys_go_on_from_it() {
    let back = Key::Tab.with(Modifiers::SHIFT);
    for (key, next) in [(Key::Tab.into(), "4"), (back, "2"), (Key::Down.into(), "4"), (Key::Up.into(), "2")] {
        let mut ui = window(|| VirtualList::new(1_000_000, button));
        ui.get(AccessRole::Button, "3").focus();
        ui.swipe_trackpad((0.0, 1e6));
        assert_eq!(focused(&mut ui), "3");
        assert!(ui.find(AccessRole::Button, next).is_none());
        walk(&mut ui, [(key, next)]);
    }
}

#[test]
fn end_and_home_reach_the_ends_and_tab_leaves_from_there() {
    let mut ui =
        window(|| Column::new((VirtualList::new(1_000_000, button), block("after").on_press(|| ()))));
    walk(&mut ui, [(Key::Tab, "0"), (Key::End, "999999"), (Key::Up, "999998"), (Key::Home, "0")]);
    walk(&mut ui, [(Key::End, "999999"), (Key::Tab, "after")]);
}

/// A long list between two buttons.
fn flanked<V: View>(row: impl Fn(usize) -> V + 'static) -> Harness {
    let [before, after] = ["before", "after"].map(|name| block(name).on_press(|| ()));
    window(|| Column::new((before, VirtualList::new(1_000_000, row), after)))
}

#[test]
fn tab_goes_through_one_row_and_then_leaves_the_list() {
    let mut ui = flanked(|n| Row::new(["a", "b"].map(|side| block(&format!("{n}{side}")).on_press(|| ()))));
    walk(
        &mut ui,
        [(Key::Tab, "before"), (Key::Tab, "0a"), (Key::Down, "1a"), (Key::Tab, "1b"), (Key::Tab, "after")],
    );
    ui.get(AccessRole::Button, "2a").focus();
    walk(&mut ui, [(Key::Tab.with(Modifiers::SHIFT), "before")]);
}

#[test]
fn tab_goes_on_by_rows_from_a_control_that_uses_the_arrows() {
    let mut ui = flanked(|n| Slider::new(0.5).label(n.to_string()));
    walk(&mut ui, [(Key::Tab, "before"), (Key::Tab, "0"), (Key::Down, "0"), (Key::Tab, "1")]);
}

#[test]
fn keys_pass_over_rows_with_nothing_to_focus_and_keep_their_column() {
    let view = |n: usize| {
        let controls = ["a", "b"].map(|side| block(&format!("{n}{side}")).on_press(|| ()));
        Row::new(n.is_multiple_of(25).then_some(controls)).height(40)
    };
    let mut ui = window(|| VirtualList::new(1000, view));
    walk(
        &mut ui,
        [(Key::Tab, "0a"), (Key::Tab, "0b"), (Key::Down, "25b"), (Key::Tab, "50a"), (Key::Up, "25a")],
    );
}

#[test]
fn arrows_move_through_a_grid_in_either_direction() {
    for (direction, on, back) in
        [(Direction::LeftToRight, Key::Right, Key::Left), (Direction::RightToLeft, Key::Left, Key::Right)]
    {
        let mut ui = window(|| VirtualList::new(100, button).row_height(100).columns(3).direction(direction));
        walk(&mut ui, [(Key::Tab, "0"), (on, "1"), (Key::Down, "4"), (Key::PageDown, "13"), (back, "12")]);
    }
}

#[test]
fn the_focus_follows_its_item_far_away_and_moves_on_when_that_is_removed() {
    let items = signal(Vec::from_iter(0..1000));
    let mut ui = window(|| VirtualList::keyed(items, |n| *n, button));
    ui.get(AccessRole::Button, "3").focus();
    items.update(|items| _ = items.remove(3));
    assert_eq!(focused(&mut ui), "4");
    items.update(|items| items.reverse());
    assert_eq!(focused(&mut ui), "4");
    walk(&mut ui, [(Key::Down, "2")]);
}
