//! Sizes, colours and shapes.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_color, contact_sheet, token, token_color};

use super::{BUTTON, ITEM, OPTION, alone};

const LONG: &str = "Supporting text that is long enough to go on to a second line";
const PICTURE: &[u8] = include_bytes!("../../../../../gallery/assets/dusk.jpg");

fn size(key: &str) -> f64 {
    token(&format!("md.comp.list.list-item.{key}"))
}

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.list.list-item.{key}"), &Theme::default())
}

fn item() -> ListItem {
    ListItem::new("Item")
}

fn side(name: &str) -> Block {
    Block::new().size(24).label(name)
}

#[test]
fn each_number_of_lines_has_materials_height() {
    let cases = [
        ("one", item().avatar_text("A").trailing(IconButton::standard(icons::PLUS))),
        ("two", item().supporting_text("More").image(PICTURE)),
        ("two", item().overline("Over")),
        ("two", item().supporting_text(LONG).max_lines(1)),
        ("three", item().supporting_text(LONG)),
        ("three", item().overline("Over").supporting_text("More")),
    ];
    for (lines, item) in cases {
        assert_eq!(
            alone(item).get(ITEM, "Item").bounds().height(),
            size(&format!("{lines}-line.container.height"))
        );
    }
}

#[test]
fn a_line_takes_room_only_while_it_has_text() {
    let notes = signal(String::new());
    let mut ui = alone(item().overline("").supporting_text(notes));
    for (text, lines) in [("", "one"), ("More", "two"), ("", "one")] {
        notes.set(text.into());
        ui.settle();
        assert_eq!(ui.get(ITEM, "Item").bounds().height(), size(&format!("{lines}-line.container.height")));
    }
}

#[test]
fn density_lowers_an_item_and_large_text_raises_it() {
    let height =
        |theme: Theme| alone(item().avatar_text("A").theme(theme)).get(ITEM, "Item").bounds().height();
    assert_eq!(height(Theme::default().density(-2.0)), 48.0);
    assert!(height(Theme::default().text_scale(2.0)) >= 72.0);
}

#[test]
fn what_leads_has_materials_size_and_spacing_in_both_directions() {
    type Lead = fn(ListItem) -> ListItem;
    let leads: [(&str, Lead); 3] = [
        ("leading-icon.size", |item| item.icon(icons::INBOX)),
        ("leading-avatar.size", |item| item.avatar_text("A")),
        ("leading-image.width", |item| item.image(PICTURE)),
    ];
    for (key, lead) in leads {
        let view = || lead(item()).leading(side("next")).trailing(side("last"));
        let (start, end) =
            (size("leading-space") + size(key) + size("between-space"), size("trailing-space"));
        let mut ui = alone(view());
        assert_eq!((ui.rect("next").x0, 360.0 - ui.rect("last").x1), (start, end));
        let mut ui = alone(view().direction(Direction::RightToLeft));
        assert_eq!((360.0 - ui.rect("next").x1, ui.rect("last").x0), (start, end));
    }
}

#[test]
fn sides_are_centred_on_two_lines_and_at_the_top_of_three() {
    let text = signal("Short");
    let mut ui = alone(item().supporting_text(text).leading(side("first")));
    assert_eq!(ui.rect("first").y0, 24.0);
    text.set(LONG);
    assert_eq!(ui.rect("first").y0, 12.0);
}

#[test]
fn it_is_drawn_in_materials_colours() {
    let view = |selected: bool| {
        let item = item().avatar_text("").icon("M0 0h24v24H0z").selected(selected);
        List::new(item).segmented(true).background(rgb(0xFF0000))
    };
    for (selected, container, prefix) in [(false, "segmented", ""), (true, "selected", "selected.")] {
        let mut ui = alone(view(selected));
        assert_color(ui.picture().pixel(300, 28), color(&format!("{container}.container.color")));
        assert_color(ui.picture().pixel(36, 28), color("leading-avatar.color"));
        assert_color(ui.picture().pixel(80, 28), color(&format!("{prefix}leading-icon.color")));
        assert_color(ui.get(BUTTON, "Item").get(props::COLOR), color(&format!("{prefix}label-text.color")));
    }
}

#[test]
fn corners_spring_to_materials_shape_for_each_state() {
    let radius = |ui: &mut Harness| ui.get(BUTTON, "Item").shape().radii().top_left;
    let states = [
        ("hovered", State::Hovered),
        ("focused", State::FocusVisible),
        ("pressed", State::Pressed),
        ("dragged", State::Dragged),
    ];
    for (name, state) in states {
        let mut ui = alone(item().selected(false));
        let (from, to) =
            (size("container.expressive.shape"), size(&format!("{name}.container.expressive.shape")));
        assert_eq!(radius(&mut ui), from);
        ui.get(BUTTON, "Item").force(state);
        ui.advance(ms(34));
        assert!(from < radius(&mut ui) && radius(&mut ui) < to);
        ui.settle();
        assert_eq!(radius(&mut ui), to);
    }
    let mut ui = alone(item().selected(true));
    ui.get(BUTTON, "Item").hover();
    ui.settle();
    assert_eq!(radius(&mut ui), size("selected.hovered.container.expressive.shape"));
}

#[test]
fn a_segmented_list_has_gaps_and_is_rounder_at_its_ends() {
    let red = rgb(0xFF0000);
    let mut ui = alone(Column::new(List::new(["a", "b"].map(ListItem::new)).segmented(true)).background(red));
    assert_eq!(ui.get(ITEM, "b").bounds().y0 - 56.0, token("md.comp.list.segmented.gap"));
    assert_eq!(ui.nth(AccessRole::List, 0).shape().radii().top_left, token("md.comp.list.container.shape"));
    let picture = ui.picture();
    assert_eq!([2, 53, 57, 60, 111].map(|y| picture.pixel(2, y) == red), [true, false, true, false, true]);
}

#[test]
fn contact_sheet_of_lists() {
    let view = || {
        let standard = List::new((
            ListItem::new("One line").icon(icons::INBOX).trailing_text("100+"),
            ListItem::new("Two lines")
                .avatar_text("A")
                .supporting_text("Supporting text")
                .trailing(Switch::new(true)),
            ListItem::new("Three lines")
                .icon(icons::STAR_OUTLINE)
                .supporting_text("Supporting text that goes on to a second line"),
            ListItem::new("Picture")
                .image(PICTURE)
                .overline("Overline")
                .supporting_text("Supporting text")
                .trailing_icon(icons::CHEVRON_RIGHT),
            ListItem::new("Disabled").avatar_text("D").supporting_text("Supporting text").disabled(true),
            ListItem::new("Expanded").expands(|| ListItem::new("Inside").padding_start(32)).expanded(true),
        ));
        let option = |name: &'static str| {
            ListItem::new(name).value(name).leading_mark().disabled(name.starts_with("Disabled"))
        };
        let names =
            ["Enabled", "Hovered", "Focused", "Pressed", "Selected", "Disabled", "Disabled, selected"];
        let options =
            ListBox::multiple(vec!["Selected", "Disabled, selected"], names.map(option)).segmented(true);
        let single = ListBox::single(signal(1), ListItem::new("One of several").value(1).trailing_mark());
        let tinted = Column::new((options, single)).gap(8).padding(12).background(Role::SurfaceContainer);
        Row::new((standard.width(280), tinted.grow(1))).align(Align::Stretch)
    };
    contact_sheet("list", (520, 492), view, |ui| {
        ui.wait_for_jobs();
        for (name, state) in
            [("Hovered", State::Hovered), ("Focused", State::FocusVisible), ("Pressed", State::Pressed)]
        {
            ui.get(OPTION, name).force(state);
        }
    });
}
