//! Sheets, carousels and what shows while loading.

use sprezza::kurbo::BezPath;
use sprezza::prelude::*;
use sprezza::views::PathMorph;
use sprezza_tests::hostile::{NUMBERS, counts, numbers, text};

fn carousels(count: usize, dress: impl Fn(Carousel) -> Carousel) -> Column {
    let item = |_| CarouselItem::new(Block::new());
    let all = [
        Carousel::multi_browse(count, item),
        Carousel::hero(count, item),
        Carousel::centered_hero(count, item),
        Carousel::uncontained(count, item),
    ];
    Column::new(all.map(|carousel| dress(carousel.height(50))))
}

fn tall() -> Block {
    Block::new().height(400)
}

#[test]
fn any_number_is_safe() {
    numbers(|n| {
        Column::new(BottomSheet::modal("A", true).rest_at(n).rest_at(Length::Share(n)).content(tall))
    });
    numbers(|n| {
        Row::new((
            BottomSheet::standard("A", true).rest_at(n).content(tall),
            SideSheet::standard("B", true).width(n),
        ))
    });
    numbers(|n| Column::new(SideSheet::modal("A", true).width(n)));
    numbers(|n| carousels(5, |carousel| carousel.item_width(n)));
    numbers(|n| carousels(5, |carousel| carousel.width(n)));
    numbers(|n| {
        Column::new((
            LoadingIndicator::new().value(n),
            LoadingIndicator::contained().size(n),
            Skeleton::block().size(n),
        ))
    });
    let morph = PathMorph::new(MaterialShape::Heart, VectorPath::EMPTY);
    assert!(
        NUMBERS.iter().filter(|n| !n.is_finite()).all(|n| morph.trace(*n, &mut BezPath::new()).is_finite())
    );
}

#[test]
fn any_count_is_safe() {
    counts(|n| Column::new((Skeleton::text(n), BottomSheet::modal("A", true).level(n).content(tall))));
    counts(|n| carousels(5, |carousel| carousel.current(n)));
    counts(|n| Column::new(Carousel::multi_browse(n, |_| CarouselItem::new(Block::new()))));
}

#[test]
fn any_text_is_safe() {
    text(|text| {
        let title = text.to_owned();
        let carousel = Carousel::hero(1, move |_| CarouselItem::new(Block::new()).title(title.clone()));
        Column::new((carousel, BottomSheet::standard(text, true), SideSheet::modal(text, true)))
    });
}
