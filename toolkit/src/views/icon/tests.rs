//! What cannot be seen from outside: sharing, and the size of the cache.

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
