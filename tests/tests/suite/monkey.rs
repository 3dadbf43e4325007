//! Seeded random input on every page of the gallery. `SPREZZA_MONKEY=N` sends N events to each.

use sprezza::event::{Modifiers, PointerButton};
use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, PAGES, gallery};
use sprezza_tests::Chance;

const KEYS: [Key; 14] = [
    Key::Tab,
    Key::Enter,
    Key::Space,
    Key::Escape,
    Key::Left,
    Key::Right,
    Key::Up,
    Key::Down,
    Key::Home,
    Key::End,
    Key::PageDown,
    Key::Delete,
    Key::Backspace,
    Key::Menu,
];
const ROLES: [AccessRole; 7] = [
    AccessRole::Button,
    AccessRole::Button,
    AccessRole::Slider,
    AccessRole::Switch,
    AccessRole::TextInput,
    AccessRole::MenuItem,
    AccessRole::ComboBox,
];
/// The navigation ends above this, and is left alone so that the page stays open.
const TOP: f64 = 180.0;

fn poke(ui: &mut Harness, look: Look, chance: &mut Chance) {
    let at = Point::new(
        chance.between(-10.0, ui.size().width + 10.0),
        chance.between(TOP, ui.size().height + 10.0),
    );
    match chance.below(24) {
        0..=2 => ui.move_mouse(at),
        3 => ui.mouse_down(),
        4 => ui.mouse_up(),
        5 | 6 => ui.click_at(at),
        7 => {
            ui.button_down(PointerButton::Secondary);
            ui.button_up(PointerButton::Secondary);
        }
        8 => ui.wheel((0.0, chance.between(-300.0, 300.0))),
        9 => ui.touch_down(chance.below(2) as u64, at),
        10 => ui.touch_move(chance.below(2) as u64, at),
        11 => ui.touch_up(chance.below(2) as u64, at),
        12..=14 => {
            let key = chance.pick(&KEYS).with(chance.pick(&[
                Modifiers::NONE,
                Modifiers::NONE,
                Modifiers::SHIFT,
                Modifiers::ALT,
            ]));
            if ui.focused().is_none_or(|view| view.node().role() != AccessRole::Link) {
                ui.press_key(key);
            }
        }
        15 => ui.type_text(chance.pick(&["a", "é", "שלום", "👩‍🚀"])),
        16 => ui.ime_preedit(chance.pick(&["に", ""])),
        17..=20 => {
            let role = chance.pick(&ROLES);
            let count = ui.names(role).len();
            if count > 0 {
                let view = ui.nth(role, chance.below(count));
                assert!(view.bounds().is_finite() && view.value().is_none_or(f64::is_finite));
                if view.node().supports_action(sprezza::accesskit::Action::Focus) {
                    view.press_key(chance.pick(&[Key::Space, Key::Right]));
                }
            }
        }
        21 => ui.resize(chance.between(320.0, 700.0), chance.between(400.0, 520.0)),
        22 => look.dark.set(Some(chance.below(2) == 0)),
        _ => ui.focus_window(chance.below(4) > 0),
    }
    ui.skip(ms(chance.pick(&[0, 16, 16, 100, 700])));
}

#[test]
fn no_input_breaks_a_page_or_its_partial_redraws_and_all_comes_to_rest() {
    let events = std::env::var("SPREZZA_MONKEY").map_or(32, |count| count.parse().unwrap());
    // The theme page can save files.
    std::env::set_current_dir(env!("CARGO_TARGET_TMPDIR")).unwrap();
    for (seed, page) in PAGES.iter().enumerate() {
        let (mut chance, look) = (Chance::new(seed as u64 + events), Look::default());
        let direction = chance.pick(&[Direction::LeftToRight, Direction::RightToLeft]);
        let mut ui = Harness::setup()
            .size(600, 500)
            .scale(chance.pick(&[1.0, 1.25]))
            .direction(direction)
            .start(|| gallery(page, look));
        ui.picture();
        for event in 1..=events {
            poke(&mut ui, look, &mut chance);
            if event % 4 == 0 {
                // Or another thread could change the page between the two pictures.
                ui.wait_for_jobs();
                let difference = ui.picture().compare(&ui.fresh_picture(), 2);
                assert_eq!(
                    difference.count, 0,
                    "{}, event {event}: off by up to {}",
                    page.name, difference.worst
                );
            }
        }
        ui.focus_window(false);
        ui.settle();
    }
}
