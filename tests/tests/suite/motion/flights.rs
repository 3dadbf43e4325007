//! What is seen of a shared element as it takes off, flies and lands.

use sprezza::event::State;
use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{Named, assert_color, assert_near, assert_partial_equals_full, block, film};

use super::linear;

const RED: Color = rgb(0xFF0000);
const BLUE: Color = rgb(0x0000FF);

fn cover() -> Block {
    block("cover").size(100).shared(1).transition(linear(600))
}

fn bar() -> Block {
    Block::new().height(50).background(BLUE)
}

fn count(picture: &Picture, is_it: impl Fn([u8; 4]) -> bool) -> usize {
    picture.bytes().as_chunks::<4>().0.iter().filter(|pixel| is_it(**pixel)).count()
}

/// A first screen, a second with the cover in its middle, and whatever `around` puts them in.
fn stack(
    first: impl Fn() -> Element + 'static,
    around: fn(Element) -> Element,
) -> (Harness, Navigator<bool>) {
    let screens = Navigator::new(false);
    let view = move |is_open| if is_open { Column::new(cover()).center().into_element() } else { first() };
    let stack = NavigationStack::new(screens, view).motion(|_, _| ScreenMotion::fade_through());
    let mut ui =
        Harness::setup().size(240, 300).start(|| around(stack.into_element()).background(Color::WHITE));
    ui.settle();
    (ui, screens)
}

#[track_caller]
fn assert_no_pop(ui: &mut Harness, screens: Navigator<bool>, what: &str) {
    let before = ui.picture();
    screens.push(true);
    assert_eq!(ui.picture().compare(&before, 40).count, 0, "{what}, as it takes off");
    ui.settle();
    screens.back();
    ui.advance(ms(599));
    ui.skip(std::time::Duration::from_micros(999));
    assert_eq!(ui.picture().compare(&before, 40).count, 0, "{what}, as it lands");
    assert_partial_equals_full(ui);
}

#[test]
fn it_starts_from_what_was_seen_and_ends_as_it_will_be_seen() {
    type First = (&'static str, fn(ScrollHandle) -> Element);
    let firsts: [First; 10] = [
        ("under a button", |_| Stack::new((cover(), bar().width(50).corner(16).margin(70))).into_element()),
        ("under a scrim", |_| Stack::new((cover(), bar().background(BLUE.with_alpha(0.5)))).into_element()),
        ("under a bar", |it| {
            Column::new((bar(), Scroll::new(Column::new(cover()).height(900)).handle(it))).into_element()
        }),
        ("under a header", |it| {
            Scroll::new(Column::new((bar().sticky(), cover())).height(900)).handle(it).into_element()
        }),
        ("behind a bar", |_| Stack::new((cover(), Column::new(bar()))).into_element()),
        ("in a round clip", |_| Row::new(Column::new(cover()).corner(30).clip(true)).into_element()),
        ("dragged", |_| Column::new(cover().translate_x(70).translate_y(33)).into_element()),
        ("turned", |_| Column::new(cover().rotate(30).scale(0.5)).into_element()),
        ("in a turned view", |_| Column::new(Row::new(cover()).rotate(-20)).padding(40).into_element()),
        ("out of sight", |_| {
            Column::new(Column::new(cover().margin_top(60)).height(40).clip(true)).into_element()
        }),
    ];
    for (what, first) in firsts {
        let scroll = ScrollHandle::new();
        let (mut ui, screens) = stack(move || first(scroll), |stack| Column::new(stack).into_element());
        scroll.jump_to((0.0, 60.0));
        ui.settle();
        ui.advance(ms(5000));
        assert_no_pop(&mut ui, screens, what);
    }
}

#[test]
fn it_passes_under_the_bars_around_its_screens_which_keep_the_pointer() {
    fn lying() -> Block {
        bar().absolute(true).top(60).width(240).label("bar")
    }
    let arounds: [fn(Element) -> Element; 2] = [
        |stack| Stack::new((stack, lying())).into_element(),
        |stack| {
            Stack::new((lying().z_index(1).hovered(Style::new().scale(1)), Column::new(stack))).into_element()
        },
    ];
    for around in arounds {
        let (mut ui, screens) = stack(|| Column::new(cover()).into_element(), around);
        ui.picture();
        screens.push(true);
        for _ in 0..5 {
            ui.advance(ms(100));
            assert_color(ui.picture().pixel(80, 100), BLUE);
            assert!(count(&ui.picture(), |it| it == [255, 0, 0, 255]) > 4000);
            assert_partial_equals_full(&mut ui);
            ui.move_mouse((80.0, 100.0));
            assert!(ui.named("bar").is(State::Hovered));
        }
    }
}

#[test]
fn it_flies_over_the_neighbours_that_it_passes() {
    let at = signal(0);
    let cell = move |n: i32| Stack::new(Show::when(move || at.get() == n, cover)).size(100).background(BLUE);
    let mut ui = Harness::new(|| Grid::new(2, [0, 1, 2, 3].map(cell)).width(200));
    at.set(1);
    ui.settle();
    at.set(2);
    ui.advance(ms(300));
    assert_color(ui.picture().pixel(140, 140), RED);
}

#[test]
fn a_view_that_is_dropped_sets_off_from_where_it_was_carried_to() {
    let is_moved = signal(false);
    let card = || cover().draggable(Drag::new().carry(()).snap_back());
    let side =
        move |side: bool| Column::new(Show::when(move || is_moved.get() == side, card)).size(300).clip(true);
    let zone = DropZone::new(move |()| is_moved.set(true));
    let mut ui = Harness::new(|| {
        Row::new((side(false), side(true).background(BLUE).drop_zone(zone))).align(Align::Start)
    });
    ui.move_mouse((50.0, 50.0));
    ui.mouse_down();
    for x in [100.0, 200.0, 320.0] {
        ui.move_mouse((x, 200.0));
        ui.advance(ms(200));
    }
    let (carried, before) = (ui.rect("cover"), ui.picture());
    ui.mouse_up();
    assert!(is_moved.get());
    assert_eq!((ui.rect("cover"), ui.picture().compare(&before, 2).count), (carried, 0));
    ui.settle();
    assert_eq!(ui.rect("cover").origin(), Point::new(300.0, 0.0));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_shared_view_inside_a_container_starts_from_its_own_place_and_stays_on_top() {
    let open = signal(false);
    let card = |is_open| {
        let card = Column::new(cover().margin(if is_open { 150 } else { 10 })).background(BLUE);
        card.size(if is_open { 500 } else { 120 })
            .screen_motion(ScreenMotion::container_transform(2))
            .transition(linear(600))
    };
    let mut ui = Harness::new(|| Stack::new(Swap::keyed(open, card)));
    open.set(true);
    for step in 0..6 {
        let corner = 10.0 + 14.0 * f64::from(step);
        assert!((ui.rect("cover").origin() - Point::new(corner, corner)).hypot() < 1e-6);
        assert_color(ui.picture().pixel(corner as u32 + 50, corner as u32 + 50), RED);
        ui.advance(ms(60));
    }
}

/// For each frame of a flight from red letters to blue ones, how many pixels there are of each.
fn inks(view: fn(bool, Color) -> Element) -> Vec<[usize; 2]> {
    let open = signal(false);
    let screen = move |is_open| view(is_open, if is_open { BLUE } else { RED }).transition(linear(600));
    let mut ui = Harness::setup()
        .size(400, 200)
        .start(|| Stack::new(Swap::keyed(open, screen)).background(Color::WHITE));
    ui.picture();
    open.set(true);
    let leans = |one: usize, other: usize| move |it: [u8; 4]| it[one].saturating_sub(it[other]) > 8;
    let frames = film(&mut ui, 32, ms(20));
    assert_partial_equals_full(&mut ui);
    frames.iter().map(|it| [count(it, leans(0, 2)), count(it, leans(2, 0))]).collect()
}

fn title(is_open: bool, words: &str, color: Color) -> Text {
    Text::new(words).font(if is_open { Font::DisplaySmall } else { Font::TitleMedium }).color(color)
}

#[test]
fn two_texts_never_show_at_once() {
    let views: [fn(bool, Color) -> Element; 5] = [
        |is_open, color| title(is_open, "Amber Hours", color).shared(1).into_element(),
        |is_open, color| {
            title(is_open, if is_open { "Now playing" } else { "Amber" }, color).shared(1).into_element()
        },
        |is_open, color| title(is_open, "Amber Hours", color).width(120).shared(1).into_element(),
        |is_open, color| Column::new(title(is_open, "Amber Hours", color)).shared(1).into_element(),
        |is_open, color| {
            let content = Block::new().size(40).margin(if is_open { 90 } else { 0 }).background(color);
            Column::new(content).screen_motion(ScreenMotion::container_transform(1)).into_element()
        },
    ];
    for (place, inks) in views.map(inks).into_iter().enumerate() {
        assert!(inks.iter().all(|[old, new]| *old == 0 || *new == 0), "view {place}: {inks:?}");
        assert!(inks[0][0] > 100 && inks[31][1] > 100, "view {place}: {inks:?}");
    }
}

#[test]
fn the_same_words_grow_steadily_and_never_fade_whatever_the_size_of_their_boxes() {
    let inks = inks(|is_open, _| {
        title(is_open, "Amber Hours", RED).width(if is_open { 220 } else { 400 }).shared(1).into_element()
    });
    let steps = Vec::from_iter(inks.windows(2).map(|pair| pair[1][0] as f64 / pair[0][0] as f64));
    assert!(steps.iter().all(|step| (0.85..1.25).contains(step)), "{steps:.2?}");
}

#[test]
fn a_container_keeps_the_surface_of_its_screen_while_the_content_fades_through() {
    let screens = Navigator::new(false);
    let view = |is_open| match is_open {
        true => Column::new(Text::new("Detail")).background(RED),
        false => Column::new(block("card").height(200).shared(1).transition(linear(600))),
    };
    let motion = |is_open: &bool, _| {
        if *is_open { ScreenMotion::container_transform(1) } else { ScreenMotion::fade_through() }
    };
    let mut ui = Harness::new(|| NavigationStack::new(screens, view).motion(motion));
    screens.push(true);
    film(&mut ui, 30, ms(10)).iter().for_each(|frame| assert_color(frame.pixel(90, 190), RED));
    screens.back();
    film(&mut ui, 30, ms(20)).iter().for_each(|frame| assert_color(frame.pixel(90, 190), RED));
}

#[test]
fn a_quick_flight_does_not_dim_by_landing_on_a_screen_that_is_still_fading_in() {
    let open = signal(false);
    let screen = |_| {
        Column::new(cover().style(Style::new().transition(linear(40))))
            .screen_motion(ScreenMotion::fade_through())
    };
    let mut ui = Harness::new(|| Stack::new(Swap::keyed(open, screen)));
    ui.settle();
    open.set(true);
    film(&mut ui, 20, ms(20)).iter().for_each(|frame| assert_color(frame.pixel(50, 50), RED));
}

#[test]
fn it_goes_straight_however_its_screen_slides_in() {
    for millis in [40, 600] {
        let screens = Navigator::new(0);
        let view = move |depth: i32| {
            Column::new(block("it").margin_top(depth * 100).shared(1).transition(linear(millis)))
        };
        let mut ui = Harness::new(|| NavigationStack::new(screens, view));
        ui.settle();
        screens.push(1);
        for _ in 0..40 {
            ui.advance(ms(16));
            assert_near(ui.rect("it").x0, 0.0, 1e-6);
        }
    }
}

#[test]
fn flights_look_right() {
    let film_of = |is_container: bool, dark: bool| {
        let screens = Navigator::new(false);
        let view = move |is_open: bool| {
            let art = Block::new().background(Role::Tertiary).corner(if is_open { 24 } else { 8 });
            let art = art.size(if is_open { 88 } else { 48 }).transition(linear(400));
            let name = Text::new("Amber").font(if is_open { Font::HeadlineSmall } else { Font::BodyMedium });
            let name =
                name.color(if is_open { Role::Tertiary } else { Role::OnSurface }).transition(linear(400));
            let (art, name) = if is_container { (art, name) } else { (art.shared(1), name.shared(2)) };
            if is_open {
                let page = Column::new((art, name, Text::new("12 songs"))).center();
                return page.background(Role::SurfaceContainerLow).into_element();
            }
            let row = Row::new((art, name)).gap(8).padding(8).corner(12).background(Role::SecondaryContainer);
            let row = if is_container { row.shared(3) } else { row };
            Column::new(row.margin_top(-24)).padding(4).into_element()
        };
        let motion = move |is_open: &bool, _| match is_container && *is_open {
            true => ScreenMotion::container_transform(3),
            false => ScreenMotion::fade_through(),
        };
        let mut ui = Harness::setup().size(124, 190).theme(Theme::default().dark(dark)).start(|| {
            let stack = NavigationStack::new(screens, view).motion(motion).transition(linear(400));
            Column::new((Block::new().height(24).background(Role::Primary), stack))
        });
        ui.settle();
        screens.push(true);
        film(&mut ui, 9, ms(50))
    };
    let films = [film_of(false, false), film_of(true, false), film_of(true, true)];
    Picture::sheet(&films.concat(), 9).assert_snapshot("flights");
}
