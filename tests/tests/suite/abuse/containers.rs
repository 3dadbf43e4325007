//! Badges, dividers, lists, cards and banners, given what no app should give.

use sprezza::prelude::*;
use sprezza_tests::hostile;

#[test]
fn badges_take_any_count_and_limit() {
    hostile::counts(|count| {
        let badges = [Badge::count(count).max(count), Badge::count(count), Badge::count(1).max(count)];
        Column::new(badges.map(|badge| Icon::new(icons::INBOX).badge(badge)))
    });
}

#[test]
fn containers_take_any_size() {
    hostile::numbers(|number| {
        Column::new((
            ListItem::new("Item").supporting_text("More").max_lines(number as i32).height(number),
            Block::new().size(number).corner(number).badge(Badge::dot().size(number)),
            Divider::horizontal().height(number).margin_x(number),
            Row::new(Divider::vertical().width(number)),
            Card::elevated(()).size(number).elevation(number).on_press(|| {}),
            Banner::basic("Text").closable().width(number).margin(number),
        ))
    });
}

#[test]
fn badges_and_list_items_take_any_text() {
    hostile::text(|text| {
        let item =
            ListItem::new(text).overline(text).supporting_text(text).avatar_text(text).trailing_text(text);
        let badges = Row::new((Badge::text(text).inline(), Badge::dot().label(text).inline()));
        ListBox::single(signal(0), item.trailing(badges).value(1))
    });
}

#[test]
fn banners_take_any_text() {
    hostile::text(|text| Column::new((Banner::basic(text), Banner::rich(text, text).action(text, || {}))));
}

#[test]
fn lists_may_be_empty_or_repeat_a_value() {
    hostile::survives("nothing", || {
        Column::new((List::new(()), ListBox::single(signal(0), ()), ListItem::new("Empty").expands(|| ())))
    });
    hostile::survives("one value twice", || {
        ListBox::multiple(vec![1, 1], [1, 1].map(|value| ListItem::new("Same").value(value)))
    });
}
