//! Search.

use sprezza::prelude::*;
use sprezza::text::Search;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "search",
    title: "Search",
    group: "Navigation",
    icon: icons::MAGNIFY,
    summary: "A bar that opens into suggestions and results, under itself or over the window.",
    view: |_| Column::new((docked(), full_screen(), plain())).gap(Space::Md).into_element(),
};

const RECIPES: [(&str, &str, &str); 9] = [
    ("Apple crumble", "Dessert, 50 minutes", icons::FOOD_APPLE_OUTLINE),
    ("Carrot soup", "Starter, 30 minutes", icons::CARROT),
    ("Chilli noodles", "Main, 15 minutes", icons::NOODLES),
    ("Fish stew", "Main, 40 minutes", icons::FISH),
    ("Lemon cake", "Dessert, 1 hour", icons::CAKE_VARIANT_OUTLINE),
    ("Mushroom rice", "Main, 35 minutes", icons::RICE),
    ("Pasta with peas", "Main, 20 minutes", icons::PASTA),
    ("Pizza bianca", "Main, 2 hours", icons::PIZZA),
    ("Rye bread", "Baking, 4 hours", icons::BREAD_SLICE_OUTLINE),
];

fn matching(query: Signal<String>) -> Memo<Vec<(&'static str, &'static str, &'static str)>> {
    memo(move || {
        let search = Search::new(query.get().trim());
        let found = RECIPES.into_iter().filter(|(name, kind, _)| search.is_in(&format!("{name} {kind}")));
        found.collect()
    })
}

fn docked() -> impl View {
    let sought = signal("Nothing sought yet".to_owned());
    let recipes = RECIPES.map(|(name, kind, icon)| Suggestion::new(name).supporting_text(kind).icon(icon));
    let search = SearchBar::new("")
        .placeholder("Search recipes")
        .suggestions(recipes)
        .trailing(
            IconButton::standard(icons::STAR_OUTLINE)
                .selected(false)
                .selected_icon(icons::STAR)
                .label("Only starred"),
        )
        .on_search(move |text| sought.set(format!("You searched for “{text}”")));
    let note = Text::new(sought).color(Role::OnSurfaceVariant).padding_x(Space::Md);
    section("Docked", "Press the bar, or type a few letters.", (search, note))
}

fn full_screen() -> impl View {
    let query = signal(String::new());
    let found = matching(query);
    let result = move |(name, kind, icon): (&'static str, &'static str, &'static str)| {
        ListItem::new(name).supporting_text(kind).icon(icon).on_press(move || query.set(name.to_owned()))
    };
    let search = SearchBar::new(query)
        .placeholder("Search the cookbook")
        .full_screen_when(true)
        .suggestions(["Dessert", "Main", "Starter"].map(|text| Suggestion::new(text).icon(icons::HISTORY)))
        .results(move || found.with(Vec::len), move || For::keyed(found, |recipe| recipe.0, result));
    section("Full screen", "Earlier searches first, and then results that follow the text.", search)
}

fn plain() -> impl View {
    let query = signal(String::new());
    let chips = For::keyed(
        matching(query),
        |recipe| recipe.0,
        move |(name, ..)| {
            Chip::suggestion(name).on_press(move || query.set(name.to_owned())).animate_layout()
        },
    );
    section(
        "As a filter",
        "With nothing to suggest, it opens no view.",
        (SearchBar::new(query).placeholder("Filter"), shelf(chips)),
    )
}
