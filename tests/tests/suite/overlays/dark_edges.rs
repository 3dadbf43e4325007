//! Popups in a dark theme, over a surface of their own colour.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::assert_color;

#[test]
fn each_has_an_edge_in_the_dark_and_none_in_the_light() {
    type Kind = (fn() -> Element, Key, AccessRole);
    let kinds: [Kind; 5] = [
        (|| Button::text("Edit").menu(|| MenuItem::new("Cut")).into_element(), Key::Down, AccessRole::Menu),
        (|| Select::outlined(1, [(1, "One"), (2, "Two")]).into_element(), Key::Down, AccessRole::ListBox),
        (|| Autocomplete::outlined("", ["One", "Two"]).into_element(), Key::Down, AccessRole::ListBox),
        (|| SearchBar::new("").suggestions(["One"]).into_element(), Key::Down, AccessRole::ListBox),
        (
            || Button::text("Sync").tooltip(Tooltip::rich("All mail")).into_element(),
            Key::Home,
            AccessRole::Tooltip,
        ),
    ];
    let mut pictures = Vec::new();
    for is_dark in [true, false] {
        for (view, key, role) in kinds {
            let theme = Theme::default().dark(is_dark);
            let card = || Card::elevated(Column::new(view()).padding(16)).height(204).margin(8);
            let mut ui = Harness::setup().size(220, 220).theme(theme.clone()).start(|| Column::new(card()));
            [Key::Tab, key].into_iter().for_each(|key| ui.press_key(key));
            ui.settle();
            let (popup, picture) = (ui.nth(role, 0).bounds(), ui.picture());
            let edge = picture.pixel(popup.center().x as u32, popup.y0 as u32);
            if is_dark {
                assert_color(edge, theme.get(Role::OutlineVariant));
            } else {
                assert_eq!(edge, picture.pixel(popup.center().x as u32, popup.y0 as u32 + 1));
            }
            pictures.push(picture);
        }
    }
    Picture::sheet(&pictures[..5], 5).assert_snapshot("popup_edges");
}
