//! What cannot be seen from outside: sharing, the size of the cache, and warnings.

use std::cell::RefCell;
use std::rc::Rc;

use material_design_icons as icons;

use super::cache::{GENERATION, Prepared, prepare};
use super::source::{Data, Kind, Text};
use super::{Icon, IconSource};
use crate::style::Styled;
use crate::testing::Harness;
use crate::views::Row;

fn prepared(source: impl Into<IconSource>, pixels: Option<u32>) -> Rc<Prepared> {
    let Kind::Data(data) = source.into().kind else { panic!("a closure has no drawing") };
    prepare(&data, pixels)
}

fn show(count: usize, scale: f64, source: impl Fn(usize) -> IconSource) -> Harness {
    let icons = || Row::new(Vec::from_iter((0..count).map(|index| Icon::new(source(index))))).wrap(true);
    let mut ui = Harness::setup().size(960, 960).scale(scale).start(icons);
    ui.picture();
    ui
}

fn squares() -> impl Iterator<Item = String> {
    (0..GENERATION / 50).map(|index| format!("M0.{index} 1h9v9h-9z"))
}

#[test]
fn a_thousand_icons_paint_one_copy_of_their_path() {
    let mut sources = vec![IconSource::new(icons::COG), "check".into()];
    sources
        .extend(cfg!(feature = "svg").then(|| "<svg viewBox='0 0 2 2'><path d='M0 0H1V1Z'/></svg>".into()));
    for (source, (scale, pixels)) in sources.iter().flat_map(|it| [(it, (1.0, None)), (it, (1.5, Some(36)))])
    {
        let _ui = show(1000, scale, |_| source.clone());
        let shared = prepared(super::set::resolve(&Default::default(), source.clone()), pixels);
        assert_eq!(Rc::strong_count(&shared.drawing.layers[0].path), 1001, "{source:?} at {scale}");
    }
}

#[test]
fn a_constant_is_not_copied_and_shares_with_equal_text() {
    let Kind::Data(Data::Text(text)) = IconSource::new(icons::PLUS).kind else { panic!("it is text") };
    assert!(matches!(text, Text::Constant(_)));
    assert!(Rc::ptr_eq(&prepared(icons::PLUS, None), &prepared(icons::PLUS.to_owned(), None)));
}

#[test]
fn the_cache_drops_what_is_idle_and_keeps_what_is_used() {
    let [idle, used] = [icons::PLUS, icons::MINUS].map(|icon| Rc::downgrade(&prepared(icon, None)));
    for square in squares() {
        prepared(square, None);
        prepared(icons::MINUS, None);
    }
    assert_eq!((idle.strong_count(), used.strong_count()), (0, 1));
}

thread_local! {
    static WARNINGS: RefCell<Vec<String>> = RefCell::default();
}

struct Recorder;

impl log::Log for Recorder {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        WARNINGS.with_borrow_mut(|warnings| warnings.push(record.args().to_string()));
    }

    fn flush(&self) {}
}

#[test]
fn each_missing_or_broken_icon_warns_once_with_its_cause() {
    log::set_logger(&Recorder).unwrap();
    log::set_max_level(log::LevelFilter::Warn);
    let sources = ["chekc", "logo.svg", "M1 1L?", "M0 0H960V960Z", "check", ""];
    for scale in [1.0, 1.5] {
        show(60, scale, |index| sources[index % sources.len()].into());
        // Not even once the cache has forgotten them.
        squares().for_each(|square| _ = prepared(square, None));
    }
    let warnings = WARNINGS.take();
    assert_eq!(warnings.len(), 4, "{warnings:#?}");
    for cause in ["no icon is named \"chekc\"", "give a `Path`", "a number at character 6", "24 × 24 grid"] {
        assert!(warnings.iter().any(|warning| warning.contains(cause)), "{cause} is not in {warnings:#?}");
    }
}
