//! Hostile input to app bars, tabs and search.

use sprezza::prelude::*;
use sprezza_tests::hostile::{counts, numbers, survives, text};

#[test]
fn tabs_take_any_text_and_any_value_and_may_be_none() {
    text(|text| {
        let item = TabItem::new(0, text).panel(|| Text::new("Panel"));
        Tabs::primary(0, [item, TabItem::new(1, text).icon_only(icons::STAR)]).label(text)
    });
    numbers(|number| {
        Tabs::secondary(number, [0.0, number].map(|value| TabItem::new(value, "Tab"))).scrollable()
    });
    survives("no tabs", || Tabs::primary(0, []));
}

#[test]
fn app_bars_take_any_text() {
    text(|text| {
        let (scroll, action) = (ScrollHandle::new(), || BarAction::new(icons::STAR, text));
        let bar = AppBar::large(text).subtitle(text).leading_button(icons::MENU, text, || {}).centered(true);
        Column::new((
            bar.action(action()).action(action()).hide_on_scroll(scroll),
            Scroll::new(Block::new().height(900)).handle(scroll),
            BottomAppBar::new().action(action()).hide_on_scroll(scroll),
        ))
    });
}

#[test]
fn a_scroll_view_takes_any_room_for_bars() {
    numbers(|number| {
        let scroll = ScrollHandle::new();
        scroll.cover_top(number, number);
        scroll.cover_bottom(number);
        VirtualList::new(100, |_| Block::new().height(40)).sticky_headers(|_| 0).handle(scroll)
    });
}

#[test]
fn search_takes_any_text_and_any_count() {
    text(|text| {
        let suggestion = Suggestion::new(text).supporting_text(text);
        Column::new(SearchBar::new(text).placeholder(text).suggestions([suggestion]))
    });
    counts(|count| {
        Column::new(SearchBar::new("a").results(count, || Text::new("Found")).full_screen_when(true))
    });
}
