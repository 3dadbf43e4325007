//! When images load, what they share, and what they show meanwhile.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, assert_partial_equals_full, path};

use super::images::{finish, fixture};

const RED: Color = rgb(0xFF0000);
const BLUE: Color = rgb(0x0000FF);
const GREEN: Color = rgb(0x00FF00);

fn drawing(color: &str, width: u32) -> Vec<u8> {
    format!("<svg width='{width}' height='100'><rect width='{width}' height='100' fill='{color}'/></svg>")
        .into()
}

/// A file that is deleted when this is dropped.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str, content: &[u8]) -> Self {
        let file = std::env::temp_dir().join(format!("sprezza-{}-{name}", std::process::id()));
        std::fs::write(&file, content).unwrap();
        Self(file)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        std::fs::remove_file(&self.0).ok();
    }
}

/// Placeholders are black, and all else is green.
fn window<C: Children>(view: impl FnOnce() -> C) -> Harness {
    Harness::setup().size(100, 100).start(|| Column::new(view()).background(GREEN))
}

fn image(source: impl Into<ImageSource>) -> Image {
    Image::new(source.into()).placeholder_color(Color::BLACK).size(100)
}

fn corner(ui: &mut Harness) -> Color {
    ui.picture().pixel(5, 5)
}

/// The corner in each of the next frames, with all the time that decoding needs.
fn corners(ui: &mut Harness) -> Vec<[u8; 4]> {
    let frame = |_| {
        let seen = corner(ui).to_rgba8().to_u8_array();
        ui.wait_for_jobs();
        ui.advance(ms(17));
        seen
    };
    (0..40).map(frame).collect()
}

#[test]
fn the_old_picture_stays_until_the_new_one_has_faded_in_over_it() {
    let source = signal(ImageSource::from(drawing("red", 100)));
    let mut ui = window(|| Image::new(source).size(100));
    finish(&mut ui);
    source.set(drawing("blue", 100).into());
    let seen = corners(&mut ui);
    assert_eq!((seen[0], seen[39]), ([255, 0, 0, 255], [0, 0, 255, 255]));
    assert!(
        seen.iter().all(|[red, green, blue, _]| *green == 0 && red.abs_diff(255 - blue) <= 2),
        "{seen:?}"
    );
    assert!(seen.iter().filter(|[red, ..]| (20..235).contains(red)).count() >= 3, "{seen:?}");
    assert_partial_equals_full(&mut ui);
    assert!(ui.is_at_rest());
}

#[test]
fn an_old_picture_that_the_new_one_does_not_cover_fades_away() {
    let source = signal(ImageSource::from(drawing("red", 100)));
    let mut ui = window(|| Image::new(source).fit(ImageFit::Contain).size(100));
    finish(&mut ui);
    source.set(drawing("blue", 50).into());
    let seen = corners(&mut ui);
    assert!(seen.iter().any(|[red, ..]| (20..235).contains(red)), "{seen:?}");
    assert_color(corner(&mut ui), GREEN);
}

#[test]
fn a_change_in_mid_fade_starts_from_what_is_seen_and_obeys_the_apps_transition() {
    let source = signal(ImageSource::from(drawing("red", 100)));
    let mut ui =
        window(|| Image::new(source).size(100).transition(Transition::timing(ms(1000), Easing::LINEAR)));
    finish(&mut ui);
    source.set(drawing("blue", 100).into());
    ui.wait_for_jobs();
    ui.advance(ms(500));
    assert_color(corner(&mut ui), rgb(0x800080));
    source.set(drawing("white", 100).into());
    ui.wait_for_jobs();
    assert_color(corner(&mut ui), rgb(0x800080));
    ui.settle();
    assert_color(corner(&mut ui), Color::WHITE);
}

#[test]
fn a_source_that_fails_takes_the_old_picture_away() {
    let source = signal(fixture("quarters.png"));
    let mut ui = window(|| Image::new(source).placeholder_color(Color::BLACK).size(100));
    finish(&mut ui);
    source.set(fixture("missing.png"));
    finish(&mut ui);
    assert_color(corner(&mut ui), Color::BLACK);
}

#[test]
fn a_second_view_of_a_picture_has_it_in_its_first_frame_at_any_size() {
    let forms: [fn() -> ImageSource; 3] = [
        || fixture("quarters.png"),
        || include_bytes!("../../../fixtures/images/quarters.webp").into(),
        || drawing("red", 100).into(),
    ];
    for (source, side) in forms.into_iter().flat_map(|source| [20, 40, 100].map(|side| (source, side))) {
        let shown = signal(false);
        let mut ui =
            window(|| (Show::when(shown, move || image(source()).size(side)), image(source()).size(40)));
        finish(&mut ui);
        shown.set(true);
        assert_color(ui.picture().pixel(2, 2), RED);
    }
}

#[test]
fn a_picture_that_flies_between_screens_stays_a_picture() {
    let screens = Navigator::new(false);
    let screen = |is_large: bool| {
        Column::new(image(drawing("red", 100)).size(if is_large { 100 } else { 30 }).shared(1))
    };
    let mut ui = window(|| NavigationStack::new(screens, screen).size(100));
    finish(&mut ui);
    screens.push(true);
    let there = corners(&mut ui);
    screens.back();
    let seen = [there, corners(&mut ui)].concat();
    assert!(seen.iter().all(|[red, green, ..]| *red > 235 && *green < 20), "{seen:?}");
}

#[test]
fn a_picture_that_comes_back_is_not_decoded_again_unless_its_file_has_changed() {
    let (file, shown) = (Scratch::new("changed.svg", &drawing("red", 100)), signal(true));
    let path = file.0.clone();
    let mut ui = window(|| Show::when(shown, move || image(&path)));
    let again = |ui: &mut Harness| {
        finish(ui);
        shown.set(false);
        ui.settle();
        shown.set(true);
        corner(ui)
    };
    assert_color(again(&mut ui), RED);
    finish(&mut ui);
    std::fs::write(&file.0, drawing("blue", 100)).unwrap();
    again(&mut ui);
    finish(&mut ui);
    assert_color(corner(&mut ui), BLUE);
}

#[test]
fn a_picture_outlasts_its_file() {
    let (file, side) = (Scratch::new("deleted.svg", &drawing("red", 100)), signal(20.0));
    let mut ui = window(|| image(&file.0).size(side).on_error(|error| panic!("{error}")));
    finish(&mut ui);
    drop(file);
    side.set(100.0);
    finish(&mut ui);
    assert_color(ui.picture().pixel(90, 90), RED);
}

#[test]
fn the_cache_keeps_no_file() {
    let (file, shown) = (Arc::<[u8]>::from(drawing("red", 100)), signal(true));
    let weak = Arc::downgrade(&file);
    let mut ui = window(|| Show::when(shown, move || weak.upgrade().map_or_else(|| image(""), image)));
    finish(&mut ui);
    assert_color(corner(&mut ui), RED);
    shown.set(false);
    finish(&mut ui);
    assert_eq!(Arc::strong_count(&file), 1);
}

#[test]
fn only_the_files_near_the_window_are_opened() {
    let (tried, scroll) = (Log::new(), ScrollHandle::new());
    let row =
        |place: usize| image(Path::new(&format!("missing/{place}.png"))).on_error(move |_| tried.push(place));
    let mut ui =
        window(|| Scroll::new(Column::new(Vec::from_iter((0..300).map(row)))).handle(scroll).height(100));
    let mut opened = |offset: f64| {
        scroll.jump_to((0.0, offset));
        finish(&mut ui);
        let mut places = tried.take();
        places.sort_unstable();
        places
    };
    assert_eq!(opened(0.0), [0, 1]);
    assert_eq!(opened(20_000.0), [199, 200, 201]);
    assert_eq!(opened(20_080.0), [202]);
}

#[test]
fn a_picture_is_ready_when_it_scrolls_into_sight() {
    let scroll = ScrollHandle::new();
    let page =
        || Column::new((Block::new().height(1000), image(drawing("red", 100)), Block::new().height(1000)));
    let mut ui = window(|| Scroll::new(page()).handle(scroll).height(100));
    for offset in [880.0, 0.0] {
        scroll.jump_to((0.0, offset));
        finish(&mut ui);
        scroll.jump_to((0.0, 1000.0));
        assert_color(corner(&mut ui), RED);
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn an_image_that_takes_its_size_from_its_file_has_it_however_far_away_it_is() {
    let far = || Image::new(path("fixtures/images/quarters.png")).width(50).label("far");
    let mut ui = window(|| Scroll::new(Column::new((Block::new().height(5000), far()))).height(100));
    finish(&mut ui);
    assert_eq!(ui.get(AccessRole::Image, "far").bounds().height(), 25.0);
}

#[test]
fn pictures_that_were_scrolled_past_are_let_go_once_the_cache_is_full() {
    let scroll = ScrollHandle::new();
    let row = |place: u32| image(drawing("red", 100 + place)).size(10);
    let mut ui =
        window(|| Scroll::new(Column::new(Vec::from_iter((0..1200).map(row)))).handle(scroll).height(100));
    for page in 0..120 {
        scroll.jump_to((0.0, f64::from(page) * 100.0));
        ui.wait_for_jobs();
    }
    scroll.jump_to((0.0, 6000.0));
    assert_color(corner(&mut ui), RED);
    scroll.jump_to((0.0, 0.0));
    assert_color(corner(&mut ui), Color::BLACK);
    finish(&mut ui);
    assert_color(corner(&mut ui), RED);
}
