//! What is worked out once.

use std::cell::Cell;
use std::rc::Rc;

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_color, assert_partial_equals_full, block};

fn drawn<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(400, 300).start(view);
    ui.picture();
    ui.take_work();
    ui
}

fn card() -> Card {
    Card::elevated(Row::new((Icon::new(icons::STAR), Text::new("Kept"), Button::outlined("Too"))).padding(12))
}

#[test]
fn a_change_of_theme_rasterises_no_box_shadow_icon_or_text_again() {
    let dark = signal(false);
    let mut ui = drawn(|| Column::new(card()).padding(20).theme(move || Theme::default().dark(dark.get())));
    dark.set(true);
    ui.settle();
    let work = ui.take_work();
    assert_eq!((work.rasterized, work.painted > 20), (0, true));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_box_and_its_shadow_keep_their_masks_at_any_width() {
    let width = signal(200);
    let mut ui = drawn(|| Column::new(card().width(width).transition(Transition::INSTANT)).padding(20));
    width.set(333);
    let work = ui.take_work();
    assert_eq!((work.rasterized, work.damage.is_some()), (0, true));
}

#[test]
fn what_moves_needs_at_most_sixteen_masks_along_an_axis() {
    let x = motion_value(0.0);
    let mut ui = drawn(|| Column::new(block("dot").size(12).corner(3).translate_x(x)));
    let before = ui.cached();
    x.animate(301.7, Transition::timing(ms(5000), Easing::LINEAR));
    ui.settle();
    assert!((8..=16).contains(&(ui.cached() - before)));
}

#[test]
fn only_the_lines_in_the_damage_are_rasterised() {
    let lines = |count: usize| {
        let (shown, text) =
            (signal(false), String::from_iter((0..count).map(|line| format!("Line {line}\n"))));
        let mut ui = drawn(|| Scroll::new(Column::new(Show::when(shown, move || Text::new(text.clone())))));
        shown.set(true);
        ui.take_work().rasterized
    };
    let (few, many) = (lines(40), lines(400));
    assert!(few > 0 && many < few + few / 4, "{few} and {many}");
}

#[test]
fn equal_labels_are_shaped_once_and_still_wrap_apart() {
    let label = |width: i32| Text::new("Two words").width(width);
    let mut ui = Harness::new(|| Column::new(Vec::from_iter((0..100).map(|_| label(200)))));
    assert_eq!(ui.take_work().shaped, 1);
    let mut ui = Harness::new(|| Column::new([label(200), label(40)]));
    assert_eq!([0, 1].map(|place| ui.nth(AccessRole::Label, place).bounds().height()), [20.0, 40.0]);
}

#[test]
fn views_that_look_alike_share_their_style_until_one_changes() {
    let color = signal(Color::BLACK);
    let view = |count: usize| {
        let plain = Vec::from_iter((0..count).map(|_| block("plain").background(Color::BLACK)));
        Column::new((block("own").background(color), plain))
    };
    let (few, mut many) = (drawn(|| view(2)).cached(), drawn(|| view(200)));
    assert_eq!(many.cached(), few);
    color.set(Color::WHITE);
    many.settle();
    let [own, plain] = [many.rect("own"), many.nth(AccessRole::Group, 1).bounds()].map(|it| it.center());
    assert_color(many.picture().pixel(own.x as u32, own.y as u32), Color::WHITE);
    assert_color(many.picture().pixel(plain.x as u32, plain.y as u32), Color::BLACK);
}

#[test]
fn a_motion_value_runs_only_the_closures_that_read_it() {
    let (x, follows, runs) = (motion_value(0.0), signal(true), Rc::new(Cell::new(0)));
    let counted = runs.clone();
    let width = move || {
        counted.set(counted.get() + 1);
        30
    };
    let mut ui = drawn(|| {
        Column::new(block("it").width(width).translate_x(move || if follows.get() { x.get() } else { 0.0 }))
    });
    x.animate(100.0, Motion::SlowSpatial);
    ui.settle();
    assert_eq!((runs.get(), ui.rect("it").x0), (1, 100.0));
    // Back to the very value that the whole style last saw.
    follows.set(false);
    ui.advance(ms(30));
    assert!((1.0..99.0).contains(&ui.rect("it").x0));
    ui.settle();
    assert_eq!(ui.rect("it").x0, 0.0);
}

#[test]
fn a_layer_is_not_read_until_its_state_first_comes() {
    let reads = Rc::new(Cell::new(0));
    let counted = reads.clone();
    let width = move || {
        counted.set(counted.get() + 1);
        90
    };
    let layer = Style::new().width(width).transition(Transition::INSTANT);
    let mut ui = drawn(|| Column::new(block("it").width(30).hovered(layer)));
    assert_eq!(reads.get(), 0);
    ui.move_mouse((5.0, 5.0));
    assert_eq!((ui.rect("it").width(), reads.get() > 0), (90.0, true));
}

#[test]
fn ten_times_the_rows_take_at_most_ten_times_the_work_to_build() {
    let built = |count: usize| {
        let row = |place| {
            Row::new((Text::new(format!("Row {place}")), Button::filled("Button"), Switch::new(true)))
        };
        let (mut ui, rows) = (None, || Scroll::new(Column::new(Vec::from_iter((0..count).map(row)))));
        let bytes =
            allocation_counter::measure(|| ui = Some(Harness::setup().screen_reader(false).start(rows)))
                .bytes_current;
        (ui.unwrap().take_work().visited, bytes as usize)
    };
    built(1);
    let (few, many) = (built(100), built(1000));
    assert!(many.0 <= 10 * few.0 && many.1 <= 11 * few.1, "{few:?} and {many:?}");
    assert!(many.1 / 4000 < 2000, "{} bytes for each node", many.1 / 4000);
}

#[test]
fn children_that_all_move_past_one_another_are_found_where_they_are() {
    let (spread, pressed) = (motion_value(0.0), signal(0));
    let dot = move |place: i32| {
        let dot = Block::new().absolute(true).size(8).background(Role::Primary);
        dot.translate_y(move || spread.get() * f64::from(place - 100) + 300.0)
            .on_press(move || pressed.set(place))
    };
    let mut ui = Harness::new(|| Column::new(Vec::from_iter((0..200).map(dot))));
    ui.picture();
    for (step, top) in [(10.0, 90), (-20.0, 105), (50.0, 98)] {
        spread.set(step);
        ui.click_at((4.0, 204.0));
        assert_eq!(pressed.get(), top);
        assert_partial_equals_full(&mut ui);
    }
}
