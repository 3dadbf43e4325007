//! Sizes and colours, against Material's tokens, and pictures.

use sprezza::event::State;
use sprezza::jiff::civil::{Weekday, time};
use sprezza::kurbo::{Rect, Size};
use sprezza::testing::Picture;
use sprezza_tests::{assert_color, contact_sheet, token, token_color};

use super::*;

fn size_of(name: &str) -> Size {
    Size::new(token(&format!("md.comp.{name}.width")), token(&format!("md.comp.{name}.height")))
}

#[track_caller]
fn assert_token_at(ui: &mut Harness, at: Point, name: &str) {
    assert_color(color_at(ui, at), token_color(&format!("md.comp.{name}"), &Theme::default()));
}

/// Inside the top edge, clear of text and corners.
fn inside(rect: Rect) -> Point {
    Point::new(rect.center().x, rect.y0 + 4.0)
}

fn settled(view: impl Children) -> Harness {
    let mut ui = page(view);
    ui.focus_window(false);
    ui.settle();
    ui
}

#[test]
fn the_modal_date_picker_has_materials_sizes_and_colours() {
    let mut ui = settled(DatePicker::modal(Some(march(17)), true).today(TODAY));
    let dialog = ui.nth(AccessRole::Dialog, 0).bounds();
    // The token is for five weeks, and there is always room for six.
    assert_eq!(dialog.size(), size_of("date-picker.modal.container") + Size::new(0.0, 48.0));
    assert_eq!(
        ui.nth(AccessRole::Dialog, 0).shape().radii().top_left,
        token("md.comp.date-picker.modal.container.shape")
    );
    assert_token_at(&mut ui, inside(dialog), "date-picker.modal.container.color");
    let header_end =
        dialog.origin() + (9.0, token("md.comp.date-picker.modal.header.container.height") - 1.0);
    assert_color(color_at(&mut ui, header_end), Theme::default().get(Role::OutlineVariant));

    let day = cell(&mut ui, march(17)).bounds();
    assert_eq!(day.size(), size_of("date-picker.modal.date.container"));
    assert_token_at(&mut ui, inside(day), "date-picker.modal.date.selected.container.color");
    for (day, name) in [(17, "selected"), (5, "today"), (6, "unselected")] {
        let name = format!("md.comp.date-picker.modal.date.{name}.label-text.color");
        assert_color(cell(&mut ui, march(day)).get(props::COLOR), token_color(&name, &Theme::default()));
    }
    assert_eq!(
        cell(&mut ui, TODAY).get(props::BORDER_WIDTH),
        token("md.comp.date-picker.modal.date.today.container.outline.width")
    );

    ui.get(BUTTON, "2026").click();
    ui.settle();
    let year = ui.focused().unwrap().bounds();
    assert_eq!(year.size(), size_of("date-picker.modal.year-selection.year.container"));
    assert_token_at(&mut ui, inside(year), "date-picker.modal.year-selection.year.selected.container.color");
}

#[test]
fn the_docked_date_picker_has_materials_sizes_and_colours() {
    let mut ui = settled(DateField::outlined(Some(march(17))).today(TODAY));
    ui.get(BUTTON, "Choose date").click();
    ui.settle();
    let popup = ui.nth(AccessRole::Dialog, 0).bounds();
    assert_eq!(popup.size(), size_of("date-picker.docked.container"));
    assert_eq!(
        ui.nth(AccessRole::Dialog, 0).shape().radii().top_left,
        token("md.comp.date-picker.docked.container.shape")
    );
    assert_token_at(&mut ui, inside(popup), "date-picker.docked.container.color");
    let step = cell(&mut ui, march(25)).bounds().origin() - cell(&mut ui, march(17)).bounds().origin();
    assert_eq!(step.to_size(), size_of("date-picker.docked.date.container"));
    assert_eq!(
        ui.get(BUTTON, "Mar").click().bounds().height(),
        token("md.comp.date-picker.docked.menu-button.container.height")
    );
    ui.settle();
    let row = ui.get(BUTTON, "March").bounds();
    assert_eq!(row.height(), token("md.comp.date-picker.docked.menu.list-item.container.height"));
    assert_token_at(&mut ui, inside(row), "date-picker.docked.menu.list-item.selected.container.color");
}

#[test]
fn the_dial_has_materials_sizes_and_colours() {
    let (is_24, horizontal) = (signal(false), signal(false));
    let mut ui = settled(TimePicker::inline(time(15, 0, 0, 0)).hours_24(is_24).horizontal(horizontal));
    assert_eq!(ui.nth(DIAL, 0).bounds().width(), token("md.comp.time-picker.clock-dial.container.size"));
    let handle = token("md.comp.time-picker.clock-dial.selector.handle.container.size") / 2.0;
    let places = [
        (3.0, 101.0 + handle - 2.0, "selector.handle.container.color"),
        (3.0, 101.0 + handle + 1.0, "color"),
        (3.0, 40.0, "selector.track.container.color"),
        (9.0, 2.0, "selector.center.container.color"),
        (9.0, 40.0, "color"),
    ];
    for (hour, reach, name) in places {
        let place = on_dial(&mut ui, hour, reach);
        assert_token_at(&mut ui, place, &format!("time-picker.clock-dial.{name}"));
    }
    for (radio, name) in [
        ("Hour", "time-selector.selected"),
        ("Minute", "time-selector.unselected"),
        ("PM", "period-selector.selected"),
    ] {
        let bounds = ui.get(RADIO, radio).bounds();
        assert_token_at(&mut ui, inside(bounds), &format!("time-picker.{name}.container.color"));
    }
    assert_eq!(ui.get(RADIO, "Hour").bounds().size(), size_of("time-picker.time-selector.container"));
    for (is_row, name) in [(true, "horizontal"), (false, "vertical")] {
        horizontal.set(is_row);
        let periods = ui.get(AccessRole::RadioGroup, "Morning or afternoon").bounds();
        assert_eq!(periods.size(), size_of(&format!("time-picker.period-selector.{name}.container")));
    }
    is_24.set(true);
    ui.settle();
    assert_eq!(
        ui.get(RADIO, "Hour").bounds().width(),
        token("md.comp.time-picker.time-selector.24h-vertical.container.width")
    );
}

#[test]
fn the_time_fields_have_materials_sizes_and_colours() {
    let mut ui = page(TimePicker::inline(time(15, 0, 0, 0)).typed(true));
    let [minute, hour] = ["Minute", "Hour"].map(|name| ui.get(FIELD, name).focus().bounds());
    ui.settle();
    assert_eq!(hour.size(), size_of("time-input.time-input-field.container"));
    assert_eq!(
        ui.nth(AccessRole::RadioGroup, 0).bounds().size(),
        size_of("time-input.period-selector.container")
    );
    assert_token_at(&mut ui, inside(minute), "time-input.time-input-field.container.color");
    assert_token_at(&mut ui, inside(hour), "time-input.time-input-field.focus.container.color");
    assert_token_at(&mut ui, inside(hour) - (0.0, 3.0), "time-input.time-input-field.focus.outline.color");
}

#[test]
fn date_pickers_look_as_approved() {
    let view = || {
        let day = DatePicker::inline(Some(march(17)))
            .earliest(march(3))
            .available(|it| it.weekday() != Weekday::Sunday);
        let stay = DateRangePicker::inline(Some((date(2026, 4, 10), date(2026, 4, 21))));
        padded((day.today(TODAY), stay.today(TODAY)))
    };
    contact_sheet("date_picker", (400, 1120), view, |ui| {
        for (day, state) in [(10, State::Hovered), (12, State::FocusVisible), (26, State::Pressed)] {
            cell(ui, march(day)).force(state);
        }
    });
}

#[test]
fn date_fields_look_as_approved() {
    let view = || {
        let field = |name: &str, day| DateField::outlined(day).label(name).today(TODAY).width(360);
        padded((field("Booked", None), field("Paid", None).disabled(true), field("Depart", Some(march(17)))))
    };
    contact_sheet("date_field", (400, 780), view, |ui| {
        ui.get(FIELD, "Booked").type_text("2/30/2026");
        ui.nth(BUTTON, 2).click();
        ui.remove_mouse();
    });
}

#[test]
fn lists_typing_and_large_mirrored_text_look_as_approved() {
    let picture = |scale: f64, direction, picker: DatePicker, button: &str| {
        let setup =
            Harness::setup().size(400, 680).theme(Theme::default().text_scale(scale)).direction(direction);
        let mut ui = setup.start(|| padded(picker.today(TODAY)));
        ui.get(BUTTON, button).click();
        ui.remove_mouse();
        ui.settle();
        ui.picture()
    };
    let modal = || DatePicker::modal(Some(march(17)), true);
    let pictures = [
        picture(1.0, Direction::LeftToRight, modal(), "2026"),
        picture(1.0, Direction::LeftToRight, modal().locale("de"), "März"),
        picture(1.0, Direction::LeftToRight, modal(), "Switch to text input"),
        picture(2.0, Direction::RightToLeft, modal().locale("en-GB"), "Next month"),
    ];
    Picture::sheet(&pictures, 4).assert_snapshot("date_picker_modal");
}

#[test]
fn time_pickers_look_as_approved() {
    let view = || {
        let picker = || TimePicker::inline(time(19, 23, 0, 0));
        padded((
            Row::new((picker(), picker().hours_24(true))).gap(20),
            Row::new((picker().typed(true), picker().typed(true).disabled(true))).gap(20).align(Align::Start),
        ))
    };
    contact_sheet("time_picker", (720, 840), view, |ui| {
        ui.find(RADIO, "Minute").unwrap().click();
        ui.find(FIELD, "Minute").unwrap().type_text("7");
        ui.find(FIELD, "Hour").unwrap().focus();
        ui.ime_commit("31");
        ui.remove_mouse();
    });
}
