//! Where the bars lie.

use sprezza::kurbo::Rect;
use sprezza_tests::{Named, assert_partial_equals_full, contact_sheet};

use super::*;

fn amount(number: usize) -> Text {
    Text::new(format!("{number}.00")).text_align(TextAlign::End)
}

fn amounts(count: usize) -> Column {
    Column::new(Vec::from_iter((0..count).map(amount)))
}

fn bar(ui: &mut Harness) -> Rect {
    ui.nth(AccessRole::ScrollBar, 0).bounds()
}

#[test]
fn text_at_the_edge_makes_way_for_the_bar_in_either_direction() {
    let views: [fn() -> Element; 5] = [
        || Scroll::new(amounts(50)).into_element(),
        || Scroll::new(amounts(50).padding(4)).into_element(),
        || VirtualList::new(50, amount).row_height(30).into_element(),
        || VirtualList::new(500, amount).columns(2).into_element(),
        || {
            Column::new(Scroll::horizontal(Row::new(Vec::from_iter((0..50).map(amount)))).grow(0))
                .into_element()
        },
    ];
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        for (place, view) in views.iter().enumerate() {
            let mut ui = window(|| view().direction(direction));
            let text = ui.get(AccessRole::Label, "1.00").bounds();
            assert!(bar(&mut ui).intersect(text).is_zero_area(), "view {place}: {text:?}");
        }
    }
}

#[test]
fn content_with_a_margin_of_its_own_or_no_text_keeps_the_whole_width() {
    for content in [amounts(50).padding(12), Column::new(Block::new().height(900))] {
        let mut ui = window(|| Scroll::new(content.label("content")));
        assert_eq!(ui.rect("content").width(), 300.0);
    }
}

#[test]
fn rows_with_a_margin_of_their_own_keep_the_whole_width_under_a_header() {
    let mut ui = window(|| VirtualList::new(50, |row| amount(row).padding(12)).sticky_headers(|_| 0));
    assert_eq!(ui.get(AccessRole::Label, "1.00").bounds().width(), 300.0);
}

#[test]
fn the_room_is_given_back_with_the_bar_and_scrolling_runs_no_layout() {
    let count = signal(3);
    let mut ui = window(|| Scroll::new(Column::new(Swap::keyed(count, amounts)).label("content")));
    for (rows, width) in [(3, 300.0), (50, 286.0), (3, 300.0), (50, 286.0)] {
        count.set(rows);
        assert_eq!(ui.rect("content").width(), width);
    }
    ui.take_work();
    ui.wheel((0.0, 300.0));
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn content_that_fits_only_beside_the_bar_comes_to_rest() {
    let mut ui = window(|| Scroll::new(Column::new((Block::new().aspect_ratio(300.0 / 385.0), amount(0)))));
    ui.advance(ms(100));
    assert!(ui.is_at_rest());
}

#[test]
fn text_that_moves_both_ways_passes_under_neither_bar() {
    let text = format!("{}\n", "W".repeat(60)).repeat(60);
    let mut ui = window(|| Scroll::both(Text::new(text)));
    ui.picture();
    ui.swipe_trackpad((7.0, 9.0));
    let (picture, blank) = (ui.picture(), Theme::default().get(Role::Surface).to_rgba8());
    let strips = (286..300).flat_map(|x| (250..400).map(move |y| (x, y)));
    let mut strips = strips.chain((200..300).flat_map(|x| (386..400).map(move |y| (x, y))));
    assert!(strips.all(|(x, y)| picture.pixel(x, y).to_rgba8() == blank));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_bar_keeps_clear_of_the_corners_of_what_is_around_it() {
    let mut ui = window(|| Card::filled(Column::new(Scroll::new(amounts(50)))).corner(28));
    assert_eq!((bar(&mut ui).y0, bar(&mut ui).y1), (28.0, 372.0));
    let mut ui = window(|| Card::filled((block("head"), Scroll::new(amounts(50)))).corner(28));
    assert_eq!((bar(&mut ui).y0, bar(&mut ui).y1), (43.0, 372.0));
}

#[test]
fn the_bar_of_a_text_input_keeps_to_its_padding() {
    let picture =
        window(|| Column::new(TextInput::new("\n".repeat(20)).lines(3, 3).padding_end(4))).picture();
    let drawn = (0..300).filter(|x| picture.pixel(*x, 8) != picture.pixel(0, 200));
    assert_eq!(Vec::from_iter(drawn), [296, 297, 298, 299]);
}

#[test]
fn bars_look_as_approved() {
    let view = || {
        let column = |name| TableColumn::number(name, |number: &u32| f64::from(*number) * 1234.5);
        let table = DataTable::new(signal(Vec::from_iter(0..50)), |number| *number);
        let chips = ["Flights", "Stays", "Cars", "Trains"].map(Chip::assist);
        Grid::new(
            2,
            (
                Card::filled(Scroll::new(amounts(20))).corner(28).height(160),
                table.column(column("Net")).column(column("Tax")).column(column("Gross")).height(160),
                Scroll::horizontal(Row::new(chips).gap(8)).align_self(Align::Start),
                TextField::outlined("A note that goes on. ".repeat(20)).label("Note").lines(3, 3),
            ),
        )
        .gap(12)
        .padding(12)
    };
    contact_sheet("scroll_bars", (440, 300), view, |_| ());
}
