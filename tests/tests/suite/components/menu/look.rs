//! How menus look.

use sprezza::event::State;
use sprezza_tests::{assert_color, assert_partial_equals_full, contact_sheet, token, token_color};

use super::*;

#[test]
fn sizes_and_colours_are_materials() {
    let theme = Theme::default();
    for (set, dress) in [("standard", (|menu| menu) as fn(Menu) -> Menu), ("vibrant", Menu::vibrant)] {
        let mut ui = opened(
            Direction::LeftToRight,
            dress(Menu::new(|| (MenuItem::new("Cut"), MenuItem::check("On", true)))),
        );
        let color = |name: &str| token_color(&format!("md.comp.menus.{set}.{name}"), &theme);
        let cut = ui.get(ITEM, "Cut");
        assert_color(cut.get(props::COLOR), color("menu-item.label-text.color"));
        let cut = cut.bounds();
        assert_eq!(cut.height(), token("md.comp.menus.menu-item.height"));
        let on = ui.get(AccessRole::MenuItemCheckBox, "On");
        assert_color(on.get(props::BACKGROUND), color("menu-item.selected.container.color"));
        assert_color(on.get(props::COLOR), color("menu-item.selected.label-text.color"));
        assert_eq!(on.shape().radii().top_left, token("md.comp.menus.menu-item.selected.shape"));
        assert_eq!(on.bounds().y0 - cut.y1, token("md.comp.menus.gap"));
    }
}

#[test]
fn a_long_label_wraps_inside_a_narrow_window_at_double_size() {
    const LONG: &str = "Move everything that is selected to the archive";
    let mut ui = Harness::setup().size(300, 600).theme(Theme::default().text_scale(2.0)).start(|| {
        Column::new(
            Button::text("Go").menu(Menu::new(|| MenuItem::new(LONG).icon(icons::ARCHIVE)).open(true)),
        )
    });
    ui.settle();
    let item = ui.get(ITEM, LONG).bounds();
    assert!(item.x0 >= 8.0 && item.x1 <= 292.0 && item.height() > 100.0, "{item:?}");
}

#[test]
fn opening_and_closing_redraw_all_that_they_touch() {
    let (mut ui, _) = edit();
    ui.picture();
    for key in [Key::Down, Key::Down, Key::Right, Key::Tab] {
        ui.press_key(key);
        for _ in 0..3 {
            ui.advance(ms(40));
            assert_partial_equals_full(&mut ui);
        }
    }
}

#[test]
fn menus_look_as_approved() {
    let edit = || {
        (
            MenuItem::new("Cut").icon(icons::CONTENT_CUT).trailing_text("Ctrl+X"),
            MenuItem::new("Paste").icon(icons::CONTENT_PASTE).trailing_text("Ctrl+V").disabled(true),
            MenuItem::submenu("Share", || (MenuItem::new("Mail"), MenuItem::new("Link"))),
            MenuItem::divider(),
            MenuItem::heading("View"),
            MenuItem::check("Wrap", true),
            MenuItem::check("Ruler", false).supporting_text("Above the page"),
            MenuItem::check("Locked", true).disabled(true),
        )
    };
    let view = move || {
        let vibrant = Button::tonal("Vibrant").menu(Menu::new(edit).vibrant().open(true));
        let bar = MenuBar::new().menu("File", || ()).menu("Edit", Menu::new(edit).open(true));
        Row::new((bar, Spacer::new(), vibrant.direction(Direction::RightToLeft)))
            .align(Align::Start)
            .padding(16)
    };
    contact_sheet("menu", (620, 420), view, |ui| {
        ui.nth(ITEM, 4).perform(Action::Expand);
        ui.nth(ITEM, 2).force(State::Hovered);
    });
}
