//! Text, spans, inputs, and what screen readers are told.

use sprezza::prelude::*;
use sprezza_tests::block;
use sprezza_tests::hostile::{self, COUNTS, watch, window};

#[test]
fn labels_and_spans_take_any_text() {
    hostile::text(|text| Text::new(text).font_family(text));
    hostile::text(|text| {
        Text::rich([Span::link(text, || {}).font_family(text), Span::new(text)]).max_lines(2)
    });
    hostile::text(|text| Text::new(text).selectable());
}

#[test]
fn labels_and_spans_take_any_number() {
    hostile::numbers(|n| {
        let span = Span::link("A few words", || {}).font_scale(n).font_weight(n as u16);
        Column::new(Text::rich([span]).max_lines(n as i32).selectable().width(n))
    });
    hostile::survives("no spans", || Text::rich([]));
}

#[test]
fn an_input_takes_any_text() {
    hostile::text(|text| Column::new((TextInput::new(text), TextInput::new("").placeholder(text))));
    hostile::text(|text| TextInput::new(text).lines(1, 3).max_length(5));
    hostile::text(|text| TextInput::new(text).password(true));
}

#[test]
fn an_input_takes_any_count_and_size() {
    hostile::counts(|n| TextInput::new("A\nb").lines(n, 2).max_length(n));
    hostile::counts(|n| TextInput::new("A\nb").lines(2, n));
    hostile::numbers(|n| Column::new(TextInput::new("A b\nc").lines(1, 3).size(n)));
    hostile::numbers(|n| {
        Column::new(TextInput::new("A b\nc").lines(1, 3).font_size(n).line_height(n).tracking(n))
    });
}

#[test]
fn any_range_may_be_selected() {
    let editing = Editing::new();
    let mut ui = window(|| TextInput::new("é€").editing(editing));
    for (start, end) in COUNTS.into_iter().chain([1]).flat_map(|start| COUNTS.map(|end| (start, end))) {
        editing.select(start..end);
        watch(&mut ui);
        let [start, end] = [start, end].map(|at| if at > 1 { 5 } else { 0 });
        assert_eq!(editing.selection(), start.min(end)..start.max(end));
    }
}

#[test]
fn an_input_method_may_send_any_text() {
    for text in hostile::texts() {
        let typed = signal(String::new());
        let mut ui = window(|| TextInput::new(typed).max_length(9).autofocus());
        ui.ime_preedit(&text);
        ui.ime_commit(&text);
        watch(&mut ui);
        assert!(typed.get().chars().count() <= 9);
    }
}

#[test]
fn screen_readers_may_be_told_any_text() {
    hostile::text(|text| {
        announce(text);
        let dismiss = Dismiss::new(|| {}).label(text).announcement(text);
        Column::new(block(text).hint(text).live().dismissible(dismiss)).group(text)
    });
    hostile::counts(|level| Text::new("Title").heading(level));
}

#[test]
fn words_and_locales_take_any_text() {
    hostile::text(|text| {
        let words =
            Words::new().with(Word::Remove, text).with(Word::Close, "{99999999999999999999}{-1}{}{{0");
        Column::new((Chip::input("Tag").on_remove(|| {}), Text::new(Word::Close))).words(words).locale(text)
    });
}
