//! Rows, columns, stacks, grids and text.

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, block};

fn rect(x: i32, y: i32, width: i32, height: i32) -> Rect {
    Rect::new(x.into(), y.into(), (x + width).into(), (y + height).into())
}

#[test]
fn a_row_starts_at_the_start_in_either_direction() {
    for (direction, a, b) in [(Direction::LeftToRight, 16, 124), (Direction::RightToLeft, 684, 576)] {
        let row = || Row::new((block("a"), block("b"))).padding_start(Space::Md).gap(Space::Sm).height(100);
        let mut ui = Harness::setup().direction(direction).start(row);
        assert_eq!((ui.rect("a"), ui.rect("b")), (rect(a, 30, 100, 40), rect(b, 30, 100, 40)));
    }
}

#[test]
fn a_column_stretches_what_has_no_size_and_shares_spare_space() {
    let mut ui = Harness::new(|| {
        Column::new((block("top"), Block::new().label("rest").grow(1), Block::new().label("share").grow(3)))
    });
    assert_eq!((ui.rect("rest"), ui.rect("share")), (rect(0, 40, 800, 140), rect(0, 180, 800, 420)));
}

#[test]
fn a_stretching_width_takes_the_spare_space_of_a_row_and_of_a_column() {
    let bar = |name| Block::new().label(name).width(Length::Stretch).height(4);
    let mut ui = Harness::new(|| {
        Column::new((
            Row::new((block("a"), bar("in row"))),
            bar("in column"),
            Row::new(bar("fixed").width(50)),
        ))
        .align(Align::Auto)
    });
    assert_eq!((ui.rect("in row"), ui.rect("in column")), (rect(100, 18, 700, 4), rect(0, 40, 800, 4)));
    assert_eq!(ui.rect("fixed").width(), 50.0);
}

#[test]
fn a_stack_is_as_large_as_its_largest_child() {
    let stack = || {
        Stack::new((
            block("small"),
            block("large").size(200),
            block("corner").absolute(true).end(0).bottom(0),
        ))
    };
    let mut ui = Harness::new(|| Row::new(stack().center().label("stack")).align(Align::Start));
    assert_eq!(ui.rect("stack"), rect(0, 0, 200, 200));
    assert_eq!((ui.rect("small"), ui.rect("corner")), (rect(50, 80, 100, 40), rect(100, 160, 100, 40)));
}

#[test]
fn a_grid_has_equal_columns_by_count_or_by_least_width() {
    let cell = |name| Block::new().label(name).height(10);
    let mut ui = Harness::new(|| Grid::new(3, (cell("a"), cell("wide").column_span(2), cell("c"))).gap(10));
    assert_eq!((ui.rect("wide"), ui.rect("c")), (rect(270, 0, 530, 10), rect(0, 20, 260, 10)));

    let mut ui = Harness::new(|| Grid::new(Columns::AtLeast(300.0), ["a", "b", "c"].map(cell)));
    assert_eq!(ui.rect("c"), rect(0, 10, 400, 10));
    ui.resize(900, 600);
    assert_eq!(ui.rect("c"), rect(600, 0, 300, 10));
}

#[test]
fn a_wrapping_row_goes_on_to_the_next_line() {
    let mut ui =
        Harness::setup().size(250, 300).start(|| Row::new(["a", "b", "c"].map(block)).wrap(true).gap(10));
    assert_eq!(ui.rect("c"), rect(0, 50, 100, 40));
}

#[test]
fn a_hidden_view_gives_up_its_space_and_an_invisible_one_keeps_it() {
    let (hidden, visible) = (signal(false), signal(true));
    let mut ui =
        Harness::new(|| Column::new((block("a").hidden(hidden), block("b").visible(visible), block("c"))));
    hidden.set(true);
    visible.set(false);
    assert_eq!((ui.rect("c").y0, ui.names(AccessRole::Group)), (40.0, vec!["c".to_owned()]));
    hidden.set(false);
    assert_eq!((ui.rect("a"), ui.rect("c").y0), (rect(0, 0, 100, 40), 80.0));
}

#[test]
fn text_wraps_to_its_width_and_grows_with_its_string() {
    const LONG: &str = "The quick brown fox jumps over the lazy dog";
    let text = signal("Short".to_owned());
    let mut ui = Harness::new(|| Column::new((Text::new(text), block("after"))).width(120));
    assert_eq!(ui.rect("after").y0, 20.0);
    text.set(LONG.into());
    assert_eq!(ui.get(AccessRole::Label, LONG).bounds(), rect(0, 0, 120, 60));
}

#[test]
fn a_very_long_word_breaks_rather_than_push_its_neighbour_out() {
    let address = "https://example.org/".to_owned() + &"a".repeat(80);
    let mut ui = Harness::setup().size(400, 300).start(|| Row::new((Text::new(address), block("a"))));
    assert_eq!(ui.rect("a").x1, 400.0);
}

#[test]
fn a_view_that_has_closed_to_nothing_hides_its_content_from_keys_readers_and_frames() {
    let open = signal(true);
    let height = move || if open.get() { Length::Auto } else { Length::Px(0.0) };
    let content = (Button::text("Inside"), LinearProgress::indeterminate());
    let mut ui = Harness::new(|| Column::new(Column::new(content).height(height).clip(true)));
    for is_open in [false, true, false] {
        open.set(is_open);
        ui.settle();
        ui.press_key(Key::Tab);
        ui.settle();
        assert_eq!(
            [ui.focused().is_some(), !ui.names(AccessRole::Button).is_empty(), !ui.is_at_rest()],
            [is_open; 3]
        );
    }
}

#[test]
fn text_inherits_a_font_that_changes() {
    let font = signal(Font::BodyMedium);
    let mut ui = Harness::new(|| Column::new(Column::new(Text::new("Hi"))).font(font));
    font.set(Font::DisplayLarge);
    ui.settle();
    assert_eq!(ui.get(AccessRole::Label, "Hi").bounds().height(), 64.0);
}

#[test]
fn boxes_lie_on_device_pixels_at_any_scale() {
    let mut ui =
        Harness::new(|| Row::new(["a", "b", "c"].map(|name| block(name).width(33.3))).padding(7).gap(3));
    for scale in [1.0, 1.25, 1.5, 2.0] {
        ui.rescale(scale);
        let pixels = ui.rect("c").scale_from_origin(scale);
        assert!((pixels.origin() - pixels.round().origin()).hypot() < 1e-9, "{pixels:?} at {scale}");
        assert!((pixels.size() - pixels.round().size()).to_vec2().hypot() < 1e-9, "{pixels:?} at {scale}");
    }
}

#[test]
fn numbers_that_mean_nothing_count_as_not_set() {
    let odd = || {
        block("a")
            .width(f64::NAN)
            .padding(-5)
            .translate_x(f64::INFINITY)
            .scale(f64::NAN)
            .corner(-3)
            .opacity(7)
    };
    let mut ui = Harness::new(|| Column::new((odd(), block("b").height(-10).margin_top(1e300))));
    assert_eq!(ui.rect("a"), rect(0, 0, 100, 40));
    assert_eq!(ui.rect("b").height(), 0.0);
    assert_eq!(ui.picture().pixel(0, 0), rgb(0xFF0000));
}

#[test]
fn a_window_with_no_area_draws_nothing_and_takes_input_once_restored() {
    let presses = signal(0);
    let mut ui = Harness::new(|| Button::filled("Go").on_press(move || presses.update(|n| *n += 1)));
    let before = ui.picture();
    ui.take_work();
    ui.resize(0, 0);
    assert_eq!((ui.take_work().damage, ui.picture().width()), (None, 0));
    ui.resize(800, 600);
    assert_eq!(ui.picture(), before);
    ui.get(AccessRole::Button, "Go").click();
    assert_eq!(presses.get(), 1);
}

#[test]
fn views_nested_too_deeply_are_left_out() {
    let nest =
        |depth| (0..depth).fold(block("core").into_element(), |inner, _| Column::new(inner).into_element());
    assert_eq!(Harness::new(|| nest(120)).names(AccessRole::Group), ["core"]);
    assert!(Harness::new(|| nest(400)).names(AccessRole::Group).is_empty());
}
