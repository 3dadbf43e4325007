//! Selects.

mod autocomplete;

use sprezza::accesskit::Action;
use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, contact_sheet, token};

use crate::overlays::{focused, visit};

const SELECT: AccessRole = AccessRole::ComboBox;
const OPTION: AccessRole = AccessRole::ListBoxOption;
const CITIES: [&str; 5] = ["Lagos", "Lima", "New Delhi", "New York", "Oslo"];

fn cities() -> [(Option<usize>, &'static str); 5] {
    std::array::from_fn(|place| (Some(place), CITIES[place]))
}

fn page(field: impl View) -> Harness {
    Harness::new(|| Column::new((field, Button::text("After"))).width(300).padding(20))
}

fn city(first: Option<usize>) -> (Harness, Signal<Option<usize>>) {
    let chosen = signal(first);
    (page(Select::outlined(chosen, cities()).label("City")), chosen)
}

/// The option that screen readers are told has the focus.
fn active(ui: &mut Harness, role: AccessRole) -> Option<String> {
    ui.get(role, "City").node().active_descendant()?;
    Some(focused(ui))
}

#[test]
fn a_click_opens_a_list_as_wide_as_the_field_and_another_chooses() {
    let (log, chosen) = (Log::new(), signal(None));
    let mut ui = page(Select::filled(chosen, cities()).label("City").on_change(move |city| log.push(city)));
    let field = ui.get(SELECT, "City").click().bounds();
    assert_eq!(field.height(), token("md.comp.outlined-text-field.container.height"));
    ui.settle();
    let list = ui.get(AccessRole::ListBox, "City").bounds();
    assert_eq!((list.x0, list.x1, list.y0), (20.0, 280.0, field.y1 + 4.0));
    ui.get(OPTION, "Lima").click();
    assert_eq!((log.take(), ui.names(OPTION).len(), focused(&mut ui)), (vec![Some(1)], 0, "City".into()));
    assert_eq!(ui.get(SELECT, "City").value_text().as_deref(), Some("Lima"));
    ui.click_at((260.0, 48.0));
    assert_eq!(ui.get(OPTION, "Lima").node().is_selected(), Some(true));
    ui.advance(ms(500));
    ui.click_at((260.0, 48.0));
    assert!(ui.names(OPTION).is_empty());
}

#[test]
fn keys_move_an_active_option_and_only_choosing_changes_the_value() {
    let (mut ui, chosen) = city(Some(1));
    ui.get(SELECT, "City").focus();
    let steps =
        [(Key::Down, 1), (Key::Down, 2), (Key::End, 4), (Key::Down, 4), (Key::PageUp, 0), (Key::Up, 0)];
    for (key, place) in steps {
        ui.press_key(key);
        assert_eq!(active(&mut ui, SELECT).as_deref(), Some(CITIES[place]), "{key:?}");
    }
    ui.press_key(Key::Escape);
    assert_eq!((chosen.get(), active(&mut ui, SELECT)), (Some(1), None));
    let choosing = [Key::Enter.into(), Key::Space.into(), Key::Up.with(Modifiers::ALT), Key::Tab.into()];
    for (place, key) in [2, 3, 4, 4].into_iter().zip(choosing) {
        visit(&mut ui, [Key::Space.into(), Key::Down.into(), key]);
        assert_eq!((chosen.get(), ui.names(OPTION).len()), (Some(place), 0), "{key}");
    }
    assert_eq!(focused(&mut ui), "After");
}

#[test]
fn typing_finds_a_name_with_a_space_in_it() {
    let (mut ui, chosen) = city(None);
    ui.get(SELECT, "City").type_text("new y\n");
    assert_eq!(chosen.get(), Some(3));
    ui.type_text("ll\n");
    assert_eq!(chosen.get(), Some(1));
}

#[test]
fn a_screen_reader_opens_it_and_chooses() {
    let (mut ui, chosen) = city(None);
    assert_eq!(ui.get(SELECT, "City").perform(Action::Expand).node().is_expanded(), Some(true));
    ui.get(OPTION, "Oslo").perform(Action::Click);
    assert_eq!((chosen.get(), ui.get(SELECT, "City").node().is_expanded()), (Some(4), Some(false)));
}

#[test]
fn a_long_list_opens_at_the_value() {
    let years = Vec::from_iter((1900..2100).map(|year| (year, year.to_string())));
    let mut ui = page(Select::filled(2050, years).label("City"));
    ui.get(SELECT, "City").click();
    ui.settle();
    let row = ui.get(OPTION, "2050").bounds();
    assert!(row.y0 > 76.0 && row.y1 < 430.0, "{row:?}");
}

#[test]
fn options_may_change_or_run_out_while_it_is_open() {
    let (options, chosen) = (signal(cities().to_vec()), signal(Some(4)));
    let mut ui = page(Select::filled(chosen, options).label("City"));
    ui.get(SELECT, "City").press_key(Key::Down);
    options.update(|options| options.truncate(2));
    assert_eq!((ui.names(OPTION).len(), active(&mut ui, SELECT)), (2, None));
    options.set(Vec::new());
    visit(&mut ui, [Key::Down, Key::End, Key::Char('a'), Key::Enter]);
    assert_eq!(
        (chosen.get(), ui.get(SELECT, "City").value_text().unwrap_or_default()),
        (Some(4), String::new())
    );
}

#[test]
fn a_disabled_one_stays_shut() {
    let mut ui = page(Select::filled(None, cities()).label("City").disabled(true));
    ui.get(SELECT, "City").click().tap();
    assert!(ui.names(OPTION).is_empty());
}

#[test]
fn selects_look_as_approved() {
    let view = || {
        let closed = Column::new((
            Select::filled(None, cities()).label("Empty"),
            Select::filled(Some(2), cities()).label("Icon").icon(icons::MAP_MARKER_OUTLINE),
            Select::outlined(None, cities()).label("Wrong").error("Choose one"),
            Select::outlined(Some(0), cities()).label("Off").disabled(true),
            Select::outlined(Some(4), cities()).label("Mirrored").direction(Direction::RightToLeft),
        ));
        let open = Select::outlined(Some(1), cities()).label("City");
        Row::new((closed.gap(12).width(220), open.width(220))).align(Align::Start).gap(16).padding(16)
    };
    contact_sheet("select", (490, 380), view, |ui| {
        _ = ui.get(SELECT, "City").press_key(Key::Down).press_key(Key::Down)
    });
}
