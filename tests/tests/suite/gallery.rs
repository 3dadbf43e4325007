//! The gallery's pages.

use sprezza::clipboard;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture, Setup};
use sprezza::theme::{MotionScheme, Variant};
use sprezza_gallery::{Look, PAGES, gallery, page};
use sprezza_tests::assert_partial_equals_full;

fn open(name: &str, setup: Setup) -> (Harness, Look) {
    let look = Look::default();
    let mut ui = setup.start(|| gallery(page(name).unwrap(), look));
    ui.settle();
    (ui, look)
}

fn wide() -> Setup {
    Harness::setup().size(1280, 800)
}

fn narrow() -> Setup {
    Harness::setup().size(400, 800)
}

fn heading(ui: &mut Harness) -> String {
    ui.settle();
    ui.nth(AccessRole::Heading, 0).name()
}

#[test]
fn the_meter_follows_the_level_and_reset_puts_it_back() {
    let (mut ui, _) = open("overview", wide());
    assert!(ui.is_at_rest());
    let meter = |ui: &mut Harness| ui.get(AccessRole::ProgressIndicator, "Level meter").value();
    ui.get(AccessRole::Slider, "Level").set_value(73.0);
    assert_eq!(meter(&mut ui), Some(73.0));
    ui.get(AccessRole::Slider, "Level").press_key(Key::End);
    assert_eq!(meter(&mut ui), Some(100.0));
    ui.get(AccessRole::Button, "Reset").click();
    assert_eq!(meter(&mut ui), Some(40.0));
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn the_seed_picker_and_the_dark_switch_restyle_the_window() {
    let (mut ui, _) = open("overview", Harness::setup().size(800, 940));
    let light = ui.picture();
    ui.get(AccessRole::RadioButton, "Teal").click();
    ui.get(AccessRole::Switch, "Dark theme").click();
    ui.remove_mouse();
    ui.settle();
    assert_eq!(ui.picture().pixel(2, 2), Theme::from_seed(0x006A6A).dark(true).get(Role::SurfaceContainer));
    assert_partial_equals_full(&mut ui);
    Picture::sheet(&[light, ui.picture()], 2).assert_snapshot("overview");
}

#[test]
fn the_gallery_follows_the_desktop_until_the_visitor_chooses() {
    let (mut ui, _) = open("overview", wide());
    ui.change_preferences(|desktop| desktop.dark = true);
    assert!(!ui.get(AccessRole::Switch, "Dark theme").click().is_on());
}

#[test]
fn the_theme_page_edits_the_theme_and_shows_every_role() {
    let (mut ui, look) = open("theme", wide());
    ui.get(AccessRole::Slider, "Hue").set_value(120.0);
    ui.get(AccessRole::Slider, "Saturation").set_value(0.0).set_value(100.0);
    ui.get(AccessRole::Slider, "Lightness").set_value(25.0);
    ui.get(AccessRole::RadioButton, "Vibrant").click();
    ui.get(AccessRole::Slider, "Contrast").press_key(Key::End);
    ui.get(AccessRole::Slider, "Roundness").press_key(Key::Home);
    assert_eq!(
        look.base.get(),
        Theme::from_seed(0x008000).variant(Variant::Vibrant).contrast(1.0).roundness(0.0)
    );
    assert_eq!(ui.names(AccessRole::Label).iter().filter(|text| text.ends_with(":1")).count(), 49);
}

#[test]
fn chips_of_which_one_is_chosen_work_as_radio_buttons() {
    let (mut ui, _) = open("variants", wide());
    ui.get(AccessRole::RadioButton, "Calm").click().press_key(Key::Right);
    assert!(
        ui.get(AccessRole::RadioButton, "Brand").is_on() && !ui.get(AccessRole::RadioButton, "Calm").is_on()
    );
    ui.press_key(Key::Tab);
    assert_ne!(ui.focused().unwrap().name(), "Danger");
}

#[test]
fn every_page_is_reached_by_its_link_and_leaves_nothing_behind() {
    let (mut ui, _) = open("overview", wide());
    let mut tour = || {
        for page in PAGES.iter().rev() {
            ui.get(AccessRole::Link, page.title).press_key(Key::Enter);
            ui.skip(ms(1000));
            assert_eq!(ui.nth(AccessRole::Heading, 0).name(), page.title);
        }
        ui.settle();
        ui.census()
    };
    assert_eq!(tour(), tour());
}

#[test]
fn arrows_move_the_puck_and_swipe_the_card() {
    let (mut ui, _) = open("gestures", wide());
    let start = ui.get(AccessRole::Group, "Puck").focus().bounds().x0;
    for said in ["At 50, 0", "At 100, 0", "At 100, 0"] {
        ui.press_key(Key::Right);
        assert_eq!(ui.names(AccessRole::Status).last().unwrap(), said);
        ui.settle();
    }
    assert_eq!(ui.get(AccessRole::Group, "Puck").bounds().x0, start + 100.0);
    (0..2).for_each(|_| ui.press_key(Key::Tab));
    assert_eq!(ui.focused().unwrap().name(), "Card");
    ui.press_key(Key::Up);
    assert_eq!(ui.names(AccessRole::Status).last().unwrap(), "Swiped up");
}

#[test]
fn composing_on_a_rail_is_announced() {
    let (mut ui, _) = open("navigation", wide());
    let place = ui.names(AccessRole::Button).iter().position(|name| name == "Compose").unwrap();
    ui.nth(AccessRole::Button, place).press_key(Key::Space);
    assert!(ui.names(AccessRole::Status).iter().any(|said| said.starts_with("Draft saved")));
}

#[test]
fn the_overview_leads_to_other_pages_and_to_the_look() {
    let (mut ui, _) = open("overview", wide());
    let links = ui.names(AccessRole::Link);
    let mut reached = Vec::from_iter(links[PAGES.len()..].iter().map(|stop| {
        ui.get(AccessRole::Link, stop).press_key(Key::Enter);
        let reached = heading(&mut ui);
        ui.get(AccessRole::Link, "Overview").press_key(Key::Enter);
        ui.settle();
        reached
    }));
    ui.get(AccessRole::Button, "Restyle it all").click();
    assert!(ui.find(AccessRole::Slider, "Density").is_some());
    ui.settle();
    ui.get(AccessRole::Button, "See the components").click();
    reached.push(heading(&mut ui));
    let wanted =
        ["Theme", "Shared elements", "Gestures", "Virtual lists", "Adaptive layouts", "Paths", "Buttons"];
    assert_eq!(reached, wanted);
}

#[test]
fn a_search_tries_names_then_summaries_then_code() {
    let (mut ui, _) = open("divider", wide());
    let mut found = |query: &str| {
        ui.press_key(Key::command('k'));
        ui.press_key(Key::command('a'));
        ui.type_text(query);
        ui.names(AccessRole::Link)
    };
    assert_eq!(found(" PICKER "), ["Date pickers", "Time pickers"]);
    assert_eq!(found("graphics"), ["Paths", "Gradients"]);
    assert_eq!(found("refresh pull"), ["Loading"]);
    assert_eq!(found("Autocomplete::"), ["Selects"]);
    assert!(found("zzz").is_empty());
    ui.press_key(Key::Enter);
    assert_eq!(heading(&mut ui), "Dividers");
    assert!(ui.outline().contains("No page matches"));
}

#[test]
fn tab_reaches_what_a_search_found_and_arrows_skip_the_rest() {
    let (mut ui, _) = open("overview", wide());
    ui.get(AccessRole::SearchInput, "Search pages").type_text("bars");
    (0..2).for_each(|_| ui.press_key(Key::Tab));
    assert_eq!(ui.focused().unwrap().name(), "Snackbars");
    ui.press_key(Key::Down);
    ui.press_key(Key::Enter);
    assert_eq!(heading(&mut ui), "App bars");
}

#[test]
fn a_narrow_window_keeps_the_pages_in_a_sheet() {
    let (mut ui, _) = open("divider", narrow());
    assert!(ui.names(AccessRole::Link).is_empty());
    ui.get(AccessRole::Button, "Pages").click();
    ui.settle();
    assert_eq!(ui.names(AccessRole::Link).len(), PAGES.len());
    ui.assert_accessible();
    ui.get(AccessRole::Link, "Buttons").click();
    assert_eq!(heading(&mut ui), "Buttons");
    ui.press_key(Key::command('k'));
    ui.settle();
    ui.type_text("chip");
    ui.press_key(Key::Enter);
    assert_eq!(heading(&mut ui), "Chips");
}

#[test]
fn each_control_of_the_look_works_at_once_and_can_be_undone() {
    for setup in [wide(), narrow()] {
        let (mut ui, look) = open("divider", setup);
        ui.get(AccessRole::Button, "Look").click();
        ui.settle();
        ui.assert_accessible();
        ui.get(AccessRole::Slider, "Seed hue").set_value(120.0);
        ui.get(AccessRole::ComboBox, "Variant").click();
        ui.settle();
        ui.get(AccessRole::ListBoxOption, "Vibrant").click();
        ui.settle();
        ui.get(AccessRole::RadioButton, "High").press_key(Key::Space);
        ui.get(AccessRole::Slider, "Density").set_value(-2.0);
        ui.get(AccessRole::Slider, "Text size").set_value(1.5);
        for name in ["Dark", "Bouncy springs", "Right to left", "Reduce motion"] {
            ui.get(AccessRole::Switch, name).press_key(Key::Space);
        }
        ui.settle();
        let theme = Theme::from_seed(0x22C322).variant(Variant::Vibrant).contrast(1.0);
        assert_eq!(look.base.get(), theme.density(-2.0).text_scale(1.5).motion(MotionScheme::Standard));
        assert_eq!(look.dark.get(), Some(true));
        assert!(ui.get(AccessRole::Button, "Close").bounds().x1 < 100.0, "the sheet is on the left");
        ui.assert_accessible();
        ui.get(AccessRole::Button, "Restore defaults").press_key(Key::Space);
        ui.settle();
        assert_eq!((look.base.get(), look.dark.get()), (Theme::from_seed(Look::SEED), None));
        assert!(!ui.get(AccessRole::Switch, "Reduce motion").is_on());
        assert!(ui.get(AccessRole::Button, "Close").bounds().x0 > 300.0);
    }
}

#[test]
fn reducing_motion_makes_a_change_of_theme_jump() {
    let (mut ui, _) = open("overview", wide());
    ui.get(AccessRole::Button, "Look").click();
    for jumps in [false, true] {
        ui.settle();
        ui.get(AccessRole::Switch, "Dark theme").press_key(Key::Space);
        ui.advance(ms(50));
        let early = ui.picture().pixel(2, 2);
        ui.settle();
        assert_eq!(ui.picture().pixel(2, 2) == early, jumps);
        ui.get(AccessRole::Switch, "Reduce motion").press_key(Key::Space);
    }
}

#[test]
fn every_demo_offers_the_code_that_built_it() {
    let read = |file: &str| {
        std::fs::read_to_string(sprezza_tests::path(&format!("../gallery/src/{file}.rs"))).unwrap()
    };
    for page in PAGES {
        let file = read(&format!("pages/{}", page.name.replace('-', "_")));
        let file = file.replace("pub(super) ", "");
        let setup = wide().reduced_motion(ReducedMotion::Always);
        let mut ui = setup.start(|| page.alone(Look::default()));
        let buttons = ui.names(AccessRole::Button);
        let titles = Vec::from_iter(buttons.iter().filter_map(|name| name.strip_prefix("Source of ")));
        let demos = file.matches("section(").count() - file.matches(".section(").count();
        assert!(demos > 0 && titles.len() == demos, "{}: {titles:?}", page.name);
        for title in titles {
            assert!(ui.find(AccessRole::Button, "Copy code").is_none());
            ui.get(AccessRole::Button, &format!("Source of {title}")).press_key(Key::Space);
            ui.get(AccessRole::Button, "Copy code").press_key(Key::Space);
            let code = clipboard::text().unwrap();
            let demo = &code[code.find("\n\n").unwrap()..code.find("\n}\n").unwrap() + 3];
            assert!(file.contains(demo) && demo.contains(&format!("{title:?}")), "{}: {code}", page.name);
            assert!(code.contains("use sprezza::prelude::*;") && code.contains("fn section("), "{code}");
            assert!(!code.contains("crate::") && !code.contains("super::"), "{code}");
            assert!(ui.names(AccessRole::Label).iter().any(|shown| shown == code.trim_end()));
            ui.get(AccessRole::Button, &format!("Source of {title}")).press_key(Key::Space);
        }
    }
}

#[test]
fn open_code_is_in_sight_can_be_selected_and_brings_its_helpers() {
    for setup in [wide(), narrow().direction(Direction::RightToLeft)] {
        let (mut ui, _) = open("navigation", setup);
        ui.get(AccessRole::Button, "Source of Rail").press_key(Key::Space);
        ui.settle();
        let panel = ui.get(AccessRole::ScrollView, "Code of Rail").bounds();
        assert!(panel.y0 > 72.0 && panel.y1 <= 800.0 && panel.x1 < ui.size().width, "{panel:?}");
        ui.assert_accessible();
        ui.click_at(panel.center());
        ui.press_key(Key::command('a'));
        ui.press_key(Key::command('c'));
        let code = clipboard::text().unwrap();
        for helper in ["fn rails(", "fn window(", "fn outlined(", "impl Mail", "enum Folder", "fn columns<"] {
            assert!(code.contains(helper), "{helper} is not in {code}");
        }
        assert!(!code.contains("fn drawers("));
    }
}

#[test]
fn a_card_that_shares_a_line_takes_all_of_one_for_its_code() {
    let (mut ui, _) = open("overview", wide());
    let widths = [(); 2].map(|()| {
        ui.get(AccessRole::Button, "Source of Signals").press_key(Key::Space);
        ui.settle();
        ui.get(AccessRole::Slider, "Level").bounds().width()
    });
    assert!(widths[0] > 900.0 && widths[1] < 300.0, "{widths:?}");
}
