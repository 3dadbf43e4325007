//! Their sizes and colours.

use sprezza::event::State;
use sprezza::kurbo::{Point, Rect, Size};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_color, contact_sheet, token, token_color};

use super::{TAB, beside_content, main_ones, with_sections};

/// The box around the pixels of a token's colour within `area`.
#[track_caller]
fn painted(ui: &mut Harness, area: Rect, color: &str) -> Rect {
    let (picture, wanted) = (ui.picture(), token_color(color, &Theme::default()).to_rgba8().to_u8_array());
    let is_near = |(x, y): &(u32, u32)| {
        picture.pixel(*x, *y).to_rgba8().to_u8_array().iter().zip(wanted).all(|(a, b)| a.abs_diff(b) <= 4)
    };
    let pixels =
        (area.y0 as u32..area.y1 as u32).flat_map(|y| (area.x0 as u32..area.x1 as u32).map(move |x| (x, y)));
    let boxes = pixels
        .filter(is_near)
        .map(|(x, y)| Rect::from_origin_size(Point::new(x.into(), y.into()), (1.0, 1.0)));
    boxes.reduce(|all, it| all.union(it)).unwrap_or_else(|| panic!("nothing is painted in {color}"))
}

fn in_item(ui: &mut Harness, name: &str, color: &str) -> Rect {
    let area = ui.get(TAB, name).bounds();
    painted(ui, area, color)
}

fn size(set: &str) -> Size {
    Size::new(token(&format!("{set}.width")), token(&format!("{set}.height")))
}

fn assert_surface(ui: &mut Harness, color: &str) {
    assert_color(ui.picture().pixel(2, 2), token_color(color, &Theme::default()));
}

/// With icons that fill their boxes.
fn squares() -> [Destination<u8>; 2] {
    [(0, "Here"), (1, "There")].map(|(n, name)| Destination::new(n, "M0 0h24v24H0z", name))
}

#[test]
fn a_bar_has_materials_sizes_and_colours() {
    let indicator = "md.comp.nav-bar.item.active.indicator.color";
    let horizontal = signal(false);
    let mut ui = Harness::new(|| Column::new(NavigationBar::new(0, squares()).horizontal(horizontal)));
    assert_surface(&mut ui, "md.comp.nav-bar.container.color");
    let pill = in_item(&mut ui, "Here", indicator);
    assert_eq!(pill.size(), size("md.comp.nav-bar.item.vertical.active-indicator"));
    assert_eq!(pill.y0, token("md.comp.nav-bar.item.vertical.container.between-space"));
    let icon = painted(&mut ui, pill, "md.comp.nav-bar.item.active.icon.color");
    assert_eq!(icon.width(), token("md.comp.nav-bar.item.icon.size"));
    assert_eq!(in_item(&mut ui, "There", "md.comp.nav-bar.item.inactive.icon.color").y0, icon.y0);
    assert_eq!(ui.get(TAB, "Here").bounds().height(), token("md.comp.nav-bar.container.height"));

    horizontal.set(true);
    ui.settle();
    let (pill, set) =
        (in_item(&mut ui, "Here", indicator), "md.comp.nav-bar.item.horizontal.active-indicator");
    assert_eq!(pill.height(), token(&format!("{set}.height")));
    let icon = painted(&mut ui, pill, "md.comp.nav-bar.item.active.icon.color");
    assert_eq!(icon.x0 - pill.x0, token(&format!("{set}.leading-space")));
    assert_eq!(ui.get(TAB, "Here").bounds().height(), token("md.comp.nav-bar.container.height"));
}

#[test]
fn a_rail_has_materials_sizes_and_colours() {
    let (indicator, expanded) = ("md.comp.nav-rail.item.active.indicator.color", signal(false));
    let mut ui = beside_content(Harness::setup(), || NavigationRail::new(0, squares()).expanded(expanded));
    assert_surface(&mut ui, "md.comp.nav-rail.collapsed.container.color");
    assert_eq!(ui.rect("content").x0, token("md.comp.nav-rail.collapsed.container.width"));
    let [first, second] = ["Here", "There"].map(|name| ui.get(TAB, name).bounds());
    assert_eq!(first.y0, token("md.comp.nav-rail.collapsed.top-space"));
    assert_eq!(first.height(), token("md.comp.nav-rail.item.container.height"));
    assert_eq!(second.y0 - first.y1, token("md.comp.nav-rail.collapsed.item.vertical-space"));
    let pill = painted(&mut ui, first.with_size((96.0, 42.0)), indicator);
    assert_eq!(pill.size(), size("md.comp.nav-rail.item.vertical.active-indicator"));

    expanded.set(true);
    ui.settle();
    assert_eq!(ui.rect("content").x0, token("md.comp.nav-rail.expanded.container.width.minimum"));
    let wide = in_item(&mut ui, "Here", indicator);
    assert_eq!(
        (wide.x0, wide.height()),
        (pill.x0, token("md.comp.nav-rail.item.horizontal.active-indicator.height"))
    );

    let mut ui = beside_content(Harness::setup(), || NavigationRail::new(0, squares()).narrow());
    assert_eq!(ui.rect("content").x0, token("md.comp.nav-rail.collapsed.narrow.container.width"));
    let long = [Destination::new(0, icons::INBOX, "A long name ".repeat(9))];
    let mut ui = beside_content(Harness::setup(), || NavigationRail::new(0, long).expanded(true));
    assert_eq!(ui.rect("content").x0, token("md.comp.nav-rail.expanded.container.width.maximum"));
    let mut ui =
        beside_content(Harness::setup(), || NavigationRail::new(0, squares()).modal().expanded(true));
    ui.settle();
    assert_surface(&mut ui, "md.comp.nav-rail.expanded.modal.container.color");
}

#[test]
fn a_drawer_has_materials_sizes_and_colours() {
    let key = |key| format!("md.comp.navigation-drawer.{key}");
    let mut ui = beside_content(Harness::setup(), || NavigationDrawer::standard(0, squares()));
    assert_surface(&mut ui, &key("standard.container.color"));
    assert_eq!(ui.rect("content").x0, token(&key("container.width")));
    assert_eq!(
        in_item(&mut ui, "Here", &key("active-indicator.color")).size(),
        size(&key("active-indicator"))
    );
    assert_eq!(in_item(&mut ui, "Here", &key("active.icon.color")).height(), token(&key("icon.size")));
    assert_eq!(in_item(&mut ui, "There", &key("inactive.icon.color")).height(), token(&key("icon.size")));

    let mut ui = beside_content(Harness::setup(), || NavigationDrawer::modal(0, squares(), true));
    ui.settle();
    assert_surface(&mut ui, &key("modal.container.color"));
    let surface = ui.get(AccessRole::Dialog, "Navigation");
    assert_eq!(surface.bounds().size(), Size::new(token(&key("container.width")), 600.0));
    assert_eq!(surface.get(props::ELEVATION), token(&key("modal.container.elevation")));
}

#[test]
fn bars_rails_and_drawers_look_right() {
    let view = || {
        let rail =
            || NavigationRail::new("Inbox", with_sections()).fab(icons::PENCIL_OUTLINE, "Compose", || {});
        let drawer = NavigationDrawer::standard("Inbox", with_sections())
            .header(|| Text::new("Mail").font(Font::TitleLarge));
        let mut some = main_ones();
        some.push(Destination::new("Spam", icons::CANCEL, "Spam").disabled(true));
        let bar = |horizontal| NavigationBar::new("Inbox", some.clone()).horizontal(horizontal);
        let sides =
            (rail(), Divider::vertical(), rail().expanded(true), Divider::vertical(), drawer.width(280));
        Column::new((Row::new(sides).height(500), bar(false), bar(true))).gap(8)
    };
    contact_sheet("navigation", (600, 644), view, |ui| {
        for (place, state) in [
            (1, State::Hovered),
            (5, State::FocusVisible),
            (10, State::Pressed),
            (12, State::FocusVisible),
            (17, State::Hovered),
        ] {
            ui.nth(TAB, place).force(state);
        }
    });
}
