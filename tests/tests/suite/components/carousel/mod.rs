//! Carousels, 400 px wide unless a test says otherwise.

use sprezza::accesskit::Action;
use sprezza::event::{Modifiers, State};
use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture, Setup};
use sprezza_tests::*;

const ITEM: AccessRole = AccessRole::ListItem;
/// From one stop of a multi-browse carousel to the next.
const PITCH: f64 = 284.0 / 1.5 + 8.0;

type Make = fn(usize) -> Carousel;

const MULTI: Make = |count| Carousel::multi_browse(count, item);
const HERO: Make = |count| Carousel::hero(count, item);
const CENTERED: Make = |count| Carousel::centered_hero(count, item);
const UNCONTAINED: Make = |count| Carousel::uncontained(count, item).item_width(150);

fn item(index: usize) -> CarouselItem {
    let role = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer][index % 3];
    let mark =
        Block::new().size(32).corner(Corner::Full).background(Role::Primary).label(format!("mark {index}"));
    CarouselItem::new(Column::new(mark).center().background(role)).title(format!("Item {index}"))
}

fn narrow() -> Setup {
    Harness::setup().size(400, 300)
}

fn show(setup: Setup, carousel: Carousel) -> (Harness, Signal<usize>) {
    let current = signal(0);
    let mut ui = setup.start(|| Column::new(carousel.current(current).label("Items")));
    ui.settle();
    (ui, current)
}

/// The boxes of the items that are in the window.
fn in_sight(ui: &mut Harness) -> Vec<Rect> {
    let (count, width) = (ui.names(ITEM).len(), ui.size().width);
    (0..count)
        .map(|place| ui.nth(ITEM, place).bounds())
        .filter(|it| it.x1 > 0.01 && it.x0 < width - 0.01)
        .collect()
}

fn widths(ui: &mut Harness) -> Vec<f64> {
    ui.settle();
    in_sight(ui).iter().map(Rect::width).collect()
}

#[test]
fn each_kind_has_its_keylines_which_cross_over_at_the_end() {
    let kinds: [(Make, [&[f64]; 3]); 4] = [
        (MULTI, [&[189.0, 123.0, 56.0], &[189.0, 123.0, 56.0], &[56.0, 123.0, 189.0]]),
        (HERO, [&[320.0, 56.0], &[320.0, 56.0], &[56.0, 320.0]]),
        (CENTERED, [&[256.0, 56.0, 56.0], &[56.0, 256.0, 56.0], &[56.0, 56.0, 256.0]]),
        (UNCONTAINED, [&[150.0, 150.0, 102.0], &[150.0, 150.0, 102.0], &[102.0, 150.0, 150.0]]),
    ];
    for (make, expected) in kinds {
        let (mut ui, current) = show(narrow(), make(10));
        for (stop, expected) in [0, 4, usize::MAX].into_iter().zip(expected) {
            current.set(stop);
            assert_eq!(widths(&mut ui), expected);
        }
    }
}

#[test]
fn a_wider_window_has_more_large_items_and_a_few_items_fill_it() {
    let (mut ui, current) = show(narrow(), MULTI(10));
    current.set(2);
    ui.settle();
    ui.resize(808, 300);
    assert_eq!(Vec::from_iter(in_sight(&mut ui).iter().map(Rect::width)), [193.0, 193.0, 193.0, 125.0, 56.0]);
    assert_eq!(ui.get(ITEM, "Item 2").bounds().x0, 8.0);
    assert_eq!(widths(&mut show(narrow(), MULTI(2)).0), [188.0; 2]);
    assert!(widths(&mut show(narrow(), MULTI(0)).0).is_empty());
}

#[test]
fn an_item_has_materials_shape_colours_and_states() {
    let (name, theme) = (|part: &str| format!("md.comp.carousel-item.{part}"), Theme::default());
    let blank = |index| CarouselItem::new(Block::new()).on_press(|| {}).disabled(index == 1);
    let mut ui = narrow().start(|| Column::new(Carousel::hero(3, blank)).background(rgb(0)));
    let surface = token_color(&name("container.color"), &theme);
    assert_color(ui.picture().pixel(100, 100), surface);
    assert_color(ui.picture().pixel(12, 12), rgb(0));
    assert_near(
        f64::from(ui.picture().pixel(364, 100).components[0] / surface.components[0]),
        token(&name("disabled.container.opacity")),
        0.01,
    );
    assert_eq!(
        ui.get(AccessRole::Button, "1 of 3").hover().shape().radii().top_left,
        token(&name("container.shape"))
    );
    ui.settle();
    let wash = token_color(&name("hover.state-layer.color"), &theme);
    assert_color(
        ui.picture().pixel(100, 100),
        surface.lerp_rect(wash, token(&name("hover.state-layer.opacity")) as f32),
    );
    assert_eq!(
        ui.get(AccessRole::Button, "1 of 3").get(props::ELEVATION),
        token(&name("hover.container.elevation"))
    );
}

#[test]
fn while_it_is_dragged_the_gaps_hold_and_content_is_masked_rather_than_squeezed() {
    for (make, direction) in [MULTI, HERO, CENTERED, UNCONTAINED]
        .into_iter()
        .flat_map(|make| [(make, Direction::LeftToRight), (make, Direction::RightToLeft)])
    {
        let (mut ui, _) = show(narrow().direction(direction), make(5));
        ui.picture();
        ui.take_work();
        ui.touch_down(0, (200.0, 100.0));
        for step in 1..30 {
            ui.touch_move(0, (200.0 - direction.sign() * 47.0 * f64::from(step), 100.0));
            for pair in in_sight(&mut ui).windows(2) {
                assert_near(pair[0].union(pair[1]).width() - pair[0].width() - pair[1].width(), 8.0, 1.0);
            }
            let (mask, mark) = (ui.get(ITEM, "Item 2").bounds(), ui.rect("mark 2"));
            assert!((mask.center().x - mark.center().x).abs() <= 1.0 && mark.width() == 32.0);
        }
        assert_eq!(ui.take_work().laid_out, 0);
        assert!(Rect::new(8.0, 8.0, 392.0, 212.0).contains_rect(ui.get(ITEM, "Item 4").bounds()));
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn a_drag_snaps_to_the_nearest_item_and_a_fling_goes_further_except_in_a_hero() {
    let (mut ui, current) = show(narrow(), MULTI(20));
    for (by, expected) in [(-0.4, 0), (-0.6, 1), (0.4, 1)] {
        slide(&mut ui, (200.0, 100.0), (by * PITCH, 0.0));
        assert_eq!((current.get(), in_sight(&mut ui)[0].x0), (expected, 8.0));
    }
    ui.drag((300.0, 100.0), (100.0, 100.0));
    assert_eq!(current.get(), 2);
    ui.settle();
    fling(&mut ui, (300.0, 100.0), (-100.0, 0.0));
    assert_eq!(current.get(), 5);
    let (mut ui, current) = show(narrow(), HERO(20));
    fling(&mut ui, (300.0, 100.0), (-100.0, 0.0));
    assert_eq!(current.get(), 1);
}

#[test]
fn it_takes_the_wheel_sideways_and_leaves_the_page_what_goes_down() {
    let (current, page) = (signal(0), ScrollHandle::new());
    let mut ui =
        narrow().start(|| Scroll::new(Column::new(MULTI(9).current(current)).height(900)).handle(page));
    ui.move_mouse((100.0, 50.0));
    ui.wheel((48.0, 0.0));
    ui.hold_modifiers(Modifiers::SHIFT);
    ui.wheel((0.0, 48.0));
    ui.hold_modifiers(Modifiers::NONE);
    ui.settle();
    assert_eq!(current.get(), 2);
    // A trackpad that never says that the fingers have left.
    ui.swipe_trackpad((0.7 * PITCH, 2.0));
    ui.settle();
    assert_eq!((current.get(), in_sight(&mut ui)[0].x0, page.y().get()), (3, 8.0, 0.0));
    ui.wheel((0.0, 20.0));
    slide(&mut ui, (100.0, 150.0), (10.0, -100.0));
    assert!(current.get() == 3 && page.y().get() > 80.0);
}

#[test]
fn it_is_one_tab_stop_and_the_arrows_bring_each_item_in() {
    for (direction, on) in [(Direction::LeftToRight, Key::Right), (Direction::RightToLeft, Key::Left)] {
        let changes = Log::new();
        let carousel = MULTI(9).on_change(move |index| changes.push(index));
        let mut ui = narrow().direction(direction).start(|| Column::new((carousel, Button::text("After"))));
        for key in [Key::Tab, on, on, Key::End, Key::Home] {
            ui.press_key(key);
            ui.settle();
            assert_near(ui.focused().unwrap().bounds().width(), PITCH - 8.0, 1.0);
        }
        ui.press_key(Key::Tab);
        assert_eq!((changes.take(), ui.focused().unwrap().name()), (vec![1, 2, 8, 0], "After".into()));
    }
}

#[test]
fn screen_readers_find_every_item_and_can_turn_the_pages() {
    let (mut ui, current) = show(narrow(), UNCONTAINED(9));
    assert_eq!(
        ui.get(AccessRole::Group, "Items").perform(Action::ScrollRight).node().role_description(),
        Some("carousel")
    );
    assert_eq!(current.get(), 2);
    assert_eq!(ui.get(ITEM, "Item 7").perform(Action::ScrollIntoView).node().position_in_set(), Some(7));
    assert_eq!((current.get(), ui.nth(AccessRole::List, 0).node().size_of_set()), (6, Some(9)));
}

#[test]
fn a_press_brings_a_masked_item_in_and_a_drag_presses_nothing() {
    let pressed = Log::new();
    let pressable = move |index| item(index).on_press(move || pressed.push(index));
    let (mut ui, current) = show(narrow(), Carousel::multi_browse(9, pressable));
    ui.get(AccessRole::Button, "Item 0").drag_by((-30.0, 0.0));
    ui.settle();
    ui.get(AccessRole::Button, "Item 2").click();
    assert_eq!((pressed.take(), current.get()), (vec![2], 2));
}

#[test]
fn it_follows_a_list_that_shrinks_and_grows() {
    let count = signal(9_usize);
    let (mut ui, current) = show(narrow(), Carousel::hero(count, item));
    current.set(8);
    ui.settle();
    count.set(3);
    assert_eq!(widths(&mut ui), [56.0, 320.0]);
    count.set(12);
    assert_eq!((widths(&mut ui), ui.get(ITEM, "Item 8").bounds().x0), (vec![320.0, 56.0], 8.0));
}

#[test]
fn at_rest_no_title_is_half_faded_at_any_width() {
    for make in [MULTI, UNCONTAINED] {
        let (mut ui, _) = show(narrow(), make(9));
        for width in (320..480).step_by(23) {
            ui.resize(width, 300);
            ui.assert_accessible();
        }
    }
}

#[test]
fn a_move_costs_the_same_among_10_items_and_300() {
    let [few, many] = [10, 300].map(|count| {
        let (mut ui, current) = show(narrow().screen_reader(false), MULTI(count));
        ui.take_work();
        current.set(2);
        ui.settle();
        let work = ui.take_work();
        (work.laid_out, work.styled, work.painted)
    });
    assert_eq!((few, few.0), (many, 0));
}

#[test]
fn carousels_look_as_approved() {
    let pictures = [false, true].map(|dark| {
        let rows = [(MULTI, 0), (HERO, 9), (CENTERED, 3), (UNCONTAINED, 2)];
        let rows = rows.map(|(make, at): (Make, usize)| make(10).current(at).height(130));
        let mut ui =
            Harness::setup().size(400, 520).theme(Theme::default().dark(dark)).start(|| Column::new(rows));
        ui.nth(ITEM, 23).force(State::FocusVisible);
        stroke(&mut ui, (300.0, 60.0), (-150.0, 0.0), 100);
        ui.settle();
        ui.picture()
    });
    Picture::sheet(&pictures, 2).assert_snapshot("carousel");
}
