//! Snackbars while a modal layer is open.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, assert_partial_equals_full};

use super::{focused, visit};

/// Runs `check` with the focus on "Inside" a modal layer, for each kind of layer, each home of the
/// snackbars, and either of the two coming first.
fn each_way(check: impl Fn(&mut Harness, Signal<bool>, Log<&'static str>)) {
    fn inside() -> Column {
        Column::new(Button::text("Inside")).height(240)
    }
    let layers: [fn(Signal<bool>) -> Element; 4] = [
        |open| Dialog::basic("Layer", open).content(inside).into_element(),
        |open| Dialog::full_screen("Layer", open).content(inside).into_element(),
        |open| BottomSheet::modal("Layer", open).content(inside).into_element(),
        |open| SideSheet::modal("Layer", open).content(inside).into_element(),
    ];
    for layer in layers {
        for (in_scaffold, is_first) in [(false, false), (false, true), (true, false), (true, true)] {
            let (snackbars, open, log) = (Snackbars::new(), signal(!is_first), Log::new());
            let mut ui = Harness::setup().size(360, 440).start(|| {
                let page = Column::new((Button::text("Page"), layer(open)));
                match in_scaffold {
                    true => Scaffold::new(page).snackbars(snackbars).into_element(),
                    false => Column::new((page, snackbars.view())).into_element(),
                }
                .on_key(Key::Delete, move || log.push("page"))
            });
            snackbars.show(Snackbar::new("Removed").action("Undo", move || log.push("undo")));
            ui.settle();
            ui.picture();
            open.set(true);
            ui.settle();
            ui.get(AccessRole::Button, "Inside").focus();
            check(&mut ui, open, log);
        }
    }
}

#[test]
fn it_is_seen_undimmed_and_heard() {
    each_way(|ui, _, _| {
        let bar = ui.rect("Removed");
        let color = ui.picture().pixel(bar.center().x as u32, bar.center().y as u32);
        assert_color(color, Theme::default().get(Role::InverseSurface));
        assert_eq!(ui.names(AccessRole::Status), ["Removed, Undo"]);
        assert!(ui.find(AccessRole::Button, "Page").is_none());
        assert_partial_equals_full(ui);
    });
}

#[test]
fn a_click_on_it_leaves_the_layer_open_and_the_focus_where_it_was() {
    each_way(|ui, open, log| {
        ui.get(AccessRole::Button, "Undo").click();
        assert_eq!((log.take(), open.get(), focused(ui)), (vec!["undo"], true, "Inside".into()));
    });
}

#[test]
fn tab_reaches_it_and_its_keys_do_not_reach_the_page() {
    each_way(|ui, open, log| {
        assert_eq!(visit(ui, [Key::Tab, Key::Delete, Key::Enter]), ["Undo", "Undo", "Inside"]);
        assert_eq!((log.take(), open.get()), (vec!["undo"], true));
    });
}

#[test]
fn escape_closes_the_layer_and_leaves_the_snackbar() {
    each_way(|ui, open, _| {
        ui.press_key(Key::Escape);
        assert!(!open.get() && ui.find(AccessRole::Button, "Undo").is_some());
    });
}
