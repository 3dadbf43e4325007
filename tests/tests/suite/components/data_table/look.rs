//! Sizes and colours.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza_tests::{assert_color, contact_sheet, token, token_color};

use super::*;

fn size(key: &str) -> f64 {
    token(&format!("md.comp.data-table.{key}"))
}

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.data-table.{key}.color"), &Theme::default())
}

#[test]
fn the_header_and_rows_have_materials_sizes_and_type() {
    let mut ui = window(table(fruit()));
    for (role, name, part, text) in
        [(HEADER, "Name", "header", "headline"), (CELL, "Fig", "row-item", "label-text")]
    {
        let cell = ui.get(role, name);
        assert_eq!(cell.bounds().height(), size(&format!("{part}.container.height")));
        assert_eq!(cell.get(props::FONT_SIZE), size(&format!("{part}.{text}.size")));
        assert_eq!(cell.get(props::FONT_WEIGHT), size(&format!("{part}.{text}.weight")));
        assert_color(cell.get(props::COLOR), color(&format!("{part}.{text}")));
    }
    assert_eq!(ui.get(AccessRole::Grid, "Stock").shape().radii().top_left, size("container.shape"));
    ui.get(HEADER, "Name").hover();
    ui.settle();
    assert_color(ui.get(HEADER, "Name").get(props::COLOR), color("header.hover.headline"));
}

#[test]
fn lines_and_rows_have_materials_colours() {
    let mut ui = window(table(fruit()).selection(HashSet::from([1])));
    let picture = ui.picture();
    let down = [
        (0, "outline"),
        (1, "header.container"),
        (56, "row-item.outline"),
        (57, "row-item.unselected.container"),
    ];
    let further = [
        (107, "row-item.unselected.container"),
        (108, "row-item.outline"),
        (109, "row-item.selected.container"),
    ];
    down.into_iter().chain(further).for_each(|(y, key)| assert_color(picture.pixel(300, y), color(key)));

    ui.get(CELL, "Fig").hover();
    ui.settle();
    let [under, over] =
        ["container", "hover.state-layer"].map(|part| color(&format!("row-item.unselected.{part}")));
    let share = size("row-item.unselected.hover.state-layer.opacity") as f32;
    assert_color(ui.picture().pixel(300, 80), under.lerp_rect(over, share));
}

#[test]
fn rows_follow_the_density_unless_they_are_given_a_height() {
    let height =
        |table: Table| window(table.theme(Theme::default().density(-2.0))).get(CELL, "Fig").bounds().height();
    assert_eq!([height(table(fruit())), height(table(fruit()).row_height(70.0))], [44.0, 70.0]);
}

#[test]
fn tables_look_as_approved() {
    let view = || {
        let items = fruit();
        items.update(|items| items[2].name = "Date, from a palm with a very long name indeed".into());
        let stock = TableColumn::number("Stock", |item: &Item| item.price)
            .view(|item| {
                LinearProgress::new(move || item.get().price / 100.0).width(Length::FILL).decorative()
            })
            .align(TextAlign::Start);
        let price = price_column().format(|item| format!("€{:.2}", item.price)).width(104);
        let first = bare(items).column(name_column()).column(stock).column(price);
        Column::new((
            first.selection(HashSet::from([3, 2])).sort(Some(TableSort::descending(2))).height(290),
            table(many(9)).single_selection(Some(0)).direction(Direction::RightToLeft).height(162),
            table(many(0)).height(120),
        ))
        .gap(16)
        .padding(16)
    };
    contact_sheet("data_table", (520, 636), view, |ui| {
        ui.get(CELL, "Fig").force(State::FocusVisible);
        ui.nth(HEADER, 1).hover();
    });
}
