//! Buttons, chips, switches, sliders, progress, fields, menus, dialogs, snackbars and tooltips.

use sprezza::prelude::*;
use sprezza_tests::hostile::{self, DURATIONS, NUMBERS, survives, watch, window};

#[test]
fn buttons_chips_and_switches_take_any_text() {
    hostile::text(|text| {
        let chips = (Chip::filter(text, true), Chip::input(text).on_remove(|| {}));
        Column::new((Button::filled(text), chips, Switch::new(true).text(text)))
    });
}

#[test]
fn controls_take_any_size() {
    hostile::numbers(|n| {
        Stack::new((
            Button::filled("Go").width(n).height(n).corner(n),
            Chip::filter("Tag", true).size(n),
            Switch::new(true).size(n),
            Slider::new(0.5).step(0.1).ticks(true).width(n).height(n),
            TextField::outlined("A").label("Name").size(n),
        ))
    });
}

#[test]
fn a_slider_takes_any_value_range_and_step() {
    hostile::numbers(|n| Slider::new(n).range(n..=1.0).centered(true).ticks(true).step(0.5));
    hostile::numbers(|n| Slider::new(0.5).step(n).ticks(true));
    hostile::numbers(|n| Slider::new(0.5).range(-n..=n).step(n).vertical(true));
    hostile::numbers(|n| Slider::between((n, -n)).range(9.0..=-9.0));
    let values = NUMBERS
        .map(|n| window(|| Slider::new(n).range(5.0..=1.0).label("A")).get(AccessRole::Slider, "A").value());
    assert_eq!(values, [1.0, 5.0, 1.0, 1.0, 1.0, 1.0, 5.0, 1.0].map(Some));
}

#[test]
fn a_slider_takes_any_text() {
    hostile::text(|text| {
        let shown = text.to_owned();
        Slider::between((0.2, 0.8)).label(text).handle_labels(text, text).format(move |_| shown.clone())
    });
}

#[test]
fn progress_takes_any_value_thickness_and_size() {
    hostile::numbers(|n| {
        Stack::new((
            LinearProgress::new(n),
            CircularProgress::new(n).wavy(true),
            LinearProgress::new(0.5).wavy(true).thickness(n),
            CircularProgress::new(0.5).wavy(true).thickness(n),
        ))
    });
    hostile::numbers(|n| {
        Stack::new((
            LinearProgress::indeterminate().wavy(true).width(n),
            CircularProgress::indeterminate().wavy(true).size(n),
        ))
    });
}

#[test]
fn a_text_field_takes_any_text_and_count() {
    hostile::text(|text| {
        let field = TextField::outlined(text).label(text).placeholder(text).prefix(text).suffix(text);
        field.supporting_text(text).error(text).max_length(9).trailing_button(icons::CLOSE, text, || {})
    });
    hostile::counts(|n| TextField::filled("A").lines(n, 1).max_length(n));
}

#[test]
fn selects_take_any_text_and_may_have_no_such_option() {
    hostile::text(|text| Column::new(Select::filled(1, [(1, text), (2, "Two")]).label(text)));
    hostile::text(|text| {
        let suggestion = Suggestion::new(text).supporting_text(text);
        Column::new(Autocomplete::outlined(text, [suggestion]).placeholder(text))
    });
    hostile::numbers(|n| Column::new(Select::outlined(n, [(f64::NAN, "None"), (0.0, "Zero")])));
    survives("no options", || Column::new(Select::filled(1, Vec::<(i32, String)>::new())));
}

#[test]
fn menus_take_any_text_and_may_be_empty() {
    hostile::text(|text| {
        let own = text.to_owned();
        let items = move || {
            let text = own.as_str();
            let first = MenuItem::check(text, true).supporting_text(text).trailing_text(text);
            (MenuItem::heading(text), first, MenuItem::submenu(text, || ()))
        };
        Column::new(MenuBar::new().menu(text, Menu::new(items).label(text)))
    });
    survives("no items", || Column::new((Button::text("Edit").menu(|| ()), MenuBar::new())));
}

#[test]
fn dialogs_take_any_text() {
    hostile::text(|text| Column::new(Dialog::basic(text, true).text(text).action(text, || {})));
    hostile::text(|text| Column::new(Dialog::full_screen(text, true).action(text, || {})));
}

#[test]
fn snackbars_take_any_text_time_and_height() {
    let shown = |snackbar: Snackbar, height: f64| {
        let snackbars = Snackbars::new();
        snackbars.show(snackbar);
        Column::new(snackbars.view_above(height))
    };
    hostile::text(|text| shown(Snackbar::new(text).action(text, || {}), 0.0));
    hostile::numbers(|n| shown(Snackbar::new("Saved"), n));
    DURATIONS
        .into_iter()
        .for_each(|time| survives(time, || shown(Snackbar::new("Saved").duration(time), 0.0)));
}

#[test]
fn tooltips_take_any_text_and_delay() {
    let hover = |tooltip: Tooltip| {
        let mut ui = window(|| Column::new(Button::text("Go").tooltip(tooltip)));
        ui.move_mouse((20.0, 20.0));
        watch(&mut ui);
        watch(&mut ui);
    };
    for text in hostile::texts() {
        hover(Tooltip::plain(text.as_str()));
        hover(Tooltip::rich(text.as_str()).title(text.as_str()).action(text.as_str(), || {}));
    }
    DURATIONS.into_iter().for_each(|time| hover(Tooltip::plain("Tip").delay(time)));
}
