//! A tab is blank space.

use super::*;

#[test]
fn every_kind_of_text_shows_a_tab_as_four_spaces() {
    let kinds: [fn(String) -> Element; 7] = [
        |text| Text::new(text).into_element(),
        |text| Text::new(text.repeat(8)).into_element(),
        |text| Text::new(text.repeat(8)).max_lines(1).into_element(),
        |text| {
            Text::rich([Span::new(text.clone()), Span::new(text).bold().color(Role::Error)]).into_element()
        },
        |text| TextInput::new(text).into_element(),
        |text| TextInput::new("").placeholder(text).into_element(),
        |text| Button::filled(text).into_element(),
    ];
    for (place, kind) in kinds.into_iter().enumerate() {
        let draw = |gap: &str| {
            let text = format!("one{gap}two{gap}x");
            Harness::setup().size(300, 100).start(|| Column::new(kind(text))).picture()
        };
        assert!(draw("\t") == draw("    ") && draw("\t") != draw(" "), "kind {place}");
    }
}

#[test]
fn links_and_selections_keep_their_places_after_a_tab() {
    let link = |gap: &'static str| {
        let spans = [Span::new(gap), Span::new(gap), Span::link("here", || {})];
        Harness::new(|| Column::new(Text::rich(spans))).get(AccessRole::Link, "here").bounds()
    };
    assert_eq!(link("a\t"), link("a    "));

    let editing = Editing::new();
    let mut ui = Harness::new(|| Column::new(Text::new("a\t\tword\tz").editing(editing)));
    let at = ui.get(AccessRole::Label, "a\t\tword\tz").text_bounds(4..5).unwrap().center();
    ui.click_at(at);
    ui.click_at(at);
    assert_eq!(editing.selection(), 3..7);
}
