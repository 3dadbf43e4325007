//! Scroll views, lists and images shrink to the room that they have.

use sprezza::kurbo::{Rect, Size};
use sprezza::paint::Bitmap;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_near, block};

type Wrap = fn(Element) -> Element;

fn window<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(600, 400).start(view);
    ui.settle();
    ui
}

fn tall(height: i32) -> Scroll {
    Scroll::new(Block::new().width(50).height(height))
}

fn picture(width: u32, height: u32) -> Image {
    Image::new(Bitmap::from_rgba(width, height, vec![255; (width * height * 4) as usize]).unwrap())
}

/// For a holder that builds its content by calling.
fn once(view: Element) -> impl Fn() -> Element {
    let view = std::cell::Cell::new(Some(view));
    move || view.take().unwrap_or_default()
}

const HOLDERS: [(&str, Wrap); 13] = [
    ("column", |view| Column::new((Text::new("Title"), view)).into_element()),
    ("growing column", |view| Column::new((view, Text::new("Foot"))).grow(1).padding(4).into_element()),
    ("centred column", |view| Column::new((Text::new("Title"), view)).center().into_element()),
    ("row", |view| Row::new((Text::new("Side"), view)).into_element()),
    ("stretching row", |view| Row::new((view, Text::new("Side"))).align(Align::Stretch).into_element()),
    ("stack", |view| Stack::new(view).into_element()),
    ("centred stack", |view| Stack::new((Text::new("Under"), view)).center().into_element()),
    ("grid", |view| Grid::new(2, (Text::new("A"), Text::new("B"), view)).into_element()),
    ("card", |view| Card::outlined(view).padding(8).into_element()),
    ("tabs", |view| Tabs::primary(0, [TabItem::new(0, "One").panel(once(view))]).into_element()),
    ("panes", |view| Panes::horizontal(Text::new("Files"), view).into_element()),
    ("scaffold", |view| Scaffold::new(view).top_bar(AppBar::small("Mail")).into_element()),
    ("refresh", |view| PullToRefresh::new(view, false).into_element()),
];

/// Puts a view in each holder within each other, between two blocks that must stay in the window.
fn assert_fits_at_any_depth(view: impl Fn() -> Element) {
    let mut faults = Vec::new();
    for (outer_name, outer) in HOLDERS {
        for (inner_name, inner) in HOLDERS {
            let own = ViewRef::new();
            let nest = || outer(inner(view().reference(own)));
            let mut ui = window(|| {
                Column::new((block("top"), Row::new((nest().grow(1), block("end"))), block("bottom")))
            });
            let (own, end, bottom) = (own.bounds(), ui.rect("end"), ui.rect("bottom"));
            let is_inside = Rect::new(0.0, 40.0, end.x0, bottom.y0).inflate(1.0, 1.0).contains_rect(own);
            if !is_inside || own.height() < 20.0 || end.x1 > 600.0 || bottom.y1 > 400.0 {
                faults.push(format!("in {inner_name} in {outer_name}: {own:?}, {end:?}, {bottom:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_scroll_view_fits_at_any_depth() {
    assert_fits_at_any_depth(|| tall(10_000).into_element());
}

#[test]
fn a_sideways_scroll_view_fits_at_any_depth() {
    assert_fits_at_any_depth(|| Scroll::horizontal(Block::new().width(10_000).height(50)).into_element());
}

#[test]
fn a_view_that_scrolls_both_ways_fits_at_any_depth() {
    assert_fits_at_any_depth(|| Scroll::both(Block::new().size(10_000)).into_element());
}

#[test]
fn a_virtual_list_fits_at_any_depth() {
    assert_fits_at_any_depth(|| VirtualList::new(1000, |_| Block::new().height(40)).into_element());
}

#[test]
fn a_table_fits_at_any_depth() {
    assert_fits_at_any_depth(|| {
        let column = TableColumn::text("Number", |number: &usize| number.to_string());
        DataTable::new(signal(Vec::from_iter(0..100)), |number| *number).column(column).into_element()
    });
}

#[test]
fn an_image_fits_at_any_depth() {
    assert_fits_at_any_depth(|| picture(700, 900).into_element());
}

#[test]
fn what_is_told_to_fill_its_parent_fits_at_any_depth() {
    assert_fits_at_any_depth(|| tall(10_000).size(Length::FILL).into_element());
    assert_fits_at_any_depth(|| picture(700, 900).width(Length::FILL).grow(1).into_element());
}

#[test]
fn a_virtual_list_takes_the_room_of_a_dialog_or_a_sheet() {
    let holders: [fn(Element) -> Element; 4] = [
        |view| Dialog::basic("Pick", true).content(once(view)).into_element(),
        |view| Dialog::full_screen("Pick", true).content(once(view)).into_element(),
        |view| SideSheet::modal("Pick", true).content(once(view)).into_element(),
        |view| Scroll::new(Column::new((Text::new("Pick"), view))).into_element(),
    ];
    for holder in holders {
        let own = ViewRef::new();
        let list = VirtualList::new(1000, |_| Block::new().height(40)).reference(own);
        let _ui = window(|| Column::new(holder(list.into_element())));
        assert!(own.bounds().height() > 200.0 && own.bounds().y1 <= 400.0, "{:?}", own.bounds());
    }
}

#[test]
fn a_virtual_list_over_other_content_is_as_tall_as_that() {
    let list = VirtualList::new(1000, |_| Block::new().height(40));
    let mut ui = window(|| Column::new(Stack::new((Block::new().height(150), list)).label("both")));
    assert_eq!(ui.rect("both").height(), 150.0);
}

#[test]
fn an_image_that_shrinks_keeps_its_proportions() {
    let holders: [Wrap; 4] = [
        |view| Column::new(view).into_element(),
        |view| Row::new(view).into_element(),
        |view| Stack::new(view).into_element(),
        |view| Column::new(Column::new(view).center()).into_element(),
    ];
    for holder in holders {
        let mut ui = window(|| holder(picture(500, 1000).label("Photo").into_element()));
        assert_eq!(ui.get(AccessRole::Image, "Photo").bounds().size(), Size::new(200.0, 400.0));
    }
}

#[test]
fn an_image_is_whole_in_a_scroll_view() {
    let holders: [fn(Image) -> Scroll; 3] =
        [Scroll::new, Scroll::both, |image| Scroll::both(Row::new(Column::new(image)))];
    for holder in holders {
        let mut ui = window(|| holder(picture(500, 1000).label("Photo")));
        assert_eq!(ui.get(AccessRole::Image, "Photo").bounds().size(), Size::new(500.0, 1000.0));
    }
}

#[test]
fn a_long_list_does_not_squeeze_what_is_beside_it() {
    let mut ui = window(|| {
        Column::new((
            picture(60, 60).label("Logo"),
            Column::new(tall(50)).label("short"),
            Scroll::horizontal(Block::new().width(900).height(30)).label("strip"),
            Column::new(Block::new().height(70)).min_height(48).label("item"),
            Column::new(tall(10_000)).label("long"),
        ))
    });
    assert_eq!(ui.get(AccessRole::Image, "Logo").bounds().size(), Size::new(60.0, 60.0));
    assert_eq!(ui.get(AccessRole::ScrollView, "strip").bounds().height(), 30.0);
    assert_eq!(["short", "item", "long"].map(|name| ui.rect(name).height()), [50.0, 70.0, 190.0]);

    let strip = Column::new(Scroll::horizontal(Block::new().width(10_000).height(30)));
    let mut ui = window(|| Row::new((Text::new("On one line"), strip)));
    assert_eq!(ui.get(AccessRole::Label, "On one line").bounds().height(), 20.0);
}

#[test]
fn long_lists_share_the_room_evenly_and_with_a_large_image() {
    let mut ui =
        window(|| Column::new((Column::new(tall(500)).label("a"), Card::filled(tall(9000)).label("b"))));
    assert_eq!(ui.rect("a").height(), 200.0);
    let mut ui = window(|| Column::new((picture(100, 2000), Column::new(tall(9000)).label("list"))));
    assert_near(ui.rect("list").height(), 400.0 / 3.0, 1.0);
}

#[test]
fn what_cannot_shrink_keeps_its_size() {
    let rigid = || Column::new((Block::new().height(300), Text::new("Text"), tall(1000)));
    let mut ui = window(|| {
        Column::new((
            rigid().label("mixed"),
            Column::new(tall(1000).height(150)).label("sized"),
            Column::new(tall(1000).min_height(60)).label("limited"),
            Column::new(tall(500).shrink(0)).label("firm"),
            Column::new(picture(80, 80).width(40)).label("avatar"),
        ))
    });
    let heights = ["mixed", "sized", "limited", "firm", "avatar"].map(|name| ui.rect(name).height());
    assert_eq!(heights, [320.0, 150.0, 60.0, 500.0, 40.0]);
}

#[test]
fn a_holder_follows_a_scroll_view_that_comes_and_goes() {
    let scrolls = signal(false);
    let content = move |scrolls| if scrolls { tall(900).into_element() } else { Element::new().height(900) };
    let mut ui =
        window(|| Column::new(Column::new(Column::new(Swap::keyed(scrolls, content))).label("outer")));
    for (is_scrolling, height) in [(true, 400.0), (false, 900.0), (true, 400.0)] {
        scrolls.set(is_scrolling);
        assert_eq!(ui.rect("outer").height(), height);
    }
}

#[test]
fn a_scroll_view_fits_in_an_overlay() {
    let own = ViewRef::new();
    let content = move || Column::new(Card::filled(Column::new(tall(5000).reference(own)))).center();
    let _ui = window(|| Column::new(Overlay::when(true, content).modal()));
    assert_eq!(own.bounds().height(), 400.0);
}

#[test]
fn layout_grows_with_depth_and_no_faster() {
    let cost = |depth| {
        let nest = |view, level: usize| HOLDERS[[0, 3, 5, 7, 8][level % 5]].1(view);
        window(|| (0..depth).fold(tall(10_000).into_element(), nest)).take_work().laid_out
    };
    let (shallow, deep) = (cost(10), cost(40));
    assert!(deep <= 8 * shallow, "{shallow} and {deep}");
}
