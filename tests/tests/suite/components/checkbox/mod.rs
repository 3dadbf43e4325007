//! Checkboxes.

use sprezza::accesskit::{Action, Invalid, Toggled};
use sprezza::event::State;
use sprezza::kurbo::Vec2;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    Log, TOKEN_STATES, assert_color, assert_partial_equals_full, contact_sheet, token, token_color,
};

const BOX: AccessRole = AccessRole::CheckBox;

fn alone(checkbox: Checkbox) -> Harness {
    Harness::setup().size(80, 80).start(|| Column::new(checkbox.label("It")).padding(20))
}

/// The colour at an offset from the middle of a checkbox that is [`alone`].
fn color_at(ui: &mut Harness, x: i32, y: i32) -> Color {
    ui.picture().pixel((40 + x) as u32, (40 + y) as u32)
}

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.checkbox.{key}.color"), &Theme::default())
}

/// The columns and the rows of the box in which the tick or the dash is brighter than the box.
fn stroke(ui: &mut Harness) -> (Vec<i32>, Vec<i32>) {
    let picture = ui.picture();
    let is_lit = |x: i32, y: i32| picture.pixel((40 + x) as u32, (40 + y) as u32).components[1] > 0.8;
    (
        (-7..7).filter(|x| (-7..7).any(|y| is_lit(*x, y))).collect(),
        (-7..7).filter(|y| (-7..7).any(|x| is_lit(x, *y))).collect(),
    )
}

#[test]
fn the_box_and_its_circle_have_materials_sizes() {
    let size = |key: &str| token(&format!("md.comp.checkbox.{key}"));
    let inked = |ui: &mut Harness, y: i32| {
        let behind = color_at(ui, -39, -39);
        (-30..30).filter(|x| color_at(ui, *x, y) != behind).count() as f64
    };
    let mut ui = alone(Checkbox::new(false));
    assert_eq!(inked(&mut ui, 0), 2.0 * size("unselected.outline.width"));
    assert_eq!(inked(&mut ui, -8), size("container.size"));
    ui.get(BOX, "It").hover();
    ui.settle();
    assert_eq!(inked(&mut ui, 0), size("state-layer.size"));
}

#[test]
fn each_state_has_materials_colours() {
    for (is_error, error) in [(false, ""), (true, "error.")] {
        for (name, state) in TOKEN_STATES {
            for (is_selected, side, part) in
                [(false, "unselected", "outline"), (true, "selected", "container")]
            {
                let mut ui = alone(Checkbox::new(false).mixed(is_selected).invalid(is_error));
                state.into_iter().for_each(|state| _ = ui.get(BOX, "It").force(state));
                ui.settle();
                assert_color(color_at(&mut ui, 0, -8), color(&format!("{side}.{error}{name}{part}")));
                if is_selected {
                    assert_color(color_at(&mut ui, 0, 0), color(&format!("selected.{error}{name}icon")));
                }
                if state.is_some() {
                    let owner = if is_error { "error" } else { side };
                    let ink = ui.get(BOX, "It").get(props::COLOR);
                    assert_color(ink, color(&format!("{owner}.{name}state-layer")));
                }
            }
        }
    }
}

#[test]
fn mouse_finger_keys_and_screen_reader_each_flip_it_once() {
    let log = Log::new();
    let mut ui = alone(Checkbox::new(false).on_change(move |on| log.push(on)));
    assert!(ui.get(BOX, "It").click().tap().press_key(Key::Space).click().perform(Action::Click).is_on());
    assert_eq!(log.take(), [true, false, true, false, true]);
}

#[test]
fn a_mixed_box_says_so_and_a_press_checks_it() {
    let all = signal(false);
    let mut ui = alone(Checkbox::new(all).mixed(true));
    assert_eq!(ui.get(BOX, "It").node().toggled(), Some(Toggled::Mixed));
    assert!(ui.get(BOX, "It").click().is_on() && all.get());
}

#[test]
fn an_error_is_spoken_until_it_is_mended() {
    let agreed = signal(false);
    let mut ui = alone(Checkbox::new(agreed).invalid(move || !agreed.get()));
    assert_eq!(ui.get(BOX, "It").node().invalid(), Some(Invalid::True));
    assert_eq!(ui.get(BOX, "It").click().node().invalid(), None);
}

#[test]
fn the_tick_draws_itself_from_its_start_without_layout() {
    let on = signal(false);
    let mut ui = alone(Checkbox::new(on));
    ui.picture();
    ui.take_work();
    on.set(true);
    ui.advance(ms(100));
    let (early, _) = stroke(&mut ui);
    assert_partial_equals_full(&mut ui);
    ui.settle();
    let (whole, _) = stroke(&mut ui);
    assert!(!early.is_empty() && early.last() < whole.last(), "{early:?} is not the start of {whole:?}");
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn the_dash_bends_into_the_tick_or_jumps_with_reduced_motion() {
    let heights = |setting: ReducedMotion| {
        let on = signal(false);
        let mut ui = alone(Checkbox::new(on).mixed(true).reduced_motion(setting));
        let flat = stroke(&mut ui).1.len();
        on.set(true);
        ui.advance(ms(84));
        let (columns, rows) = stroke(&mut ui);
        assert!(columns.len() >= 9, "the line stays whole");
        ui.settle();
        [flat, rows.len(), stroke(&mut ui).1.len()]
    };
    let [flat, bending, tick] = heights(ReducedMotion::Never);
    assert!(flat == 2 && flat < bending && bending < tick, "{flat}, {bending}, {tick}");
    assert_eq!(heights(ReducedMotion::Always), [flat, tick, tick]);
}

#[test]
fn its_text_names_it_flips_it_and_follows_the_box_in_either_direction() {
    for (direction, x) in [(Direction::LeftToRight, 20), (Direction::RightToLeft, 280)] {
        let view = || Column::new(Checkbox::new(false).text("Send me news"));
        let mut ui = Harness::setup().size(300, 100).direction(direction).start(view);
        assert_eq!(ui.get(BOX, "Send me news").click().bounds().height(), 48.0);
        ui.settle();
        assert_color(ui.picture().pixel(x, 16), color("selected.container"));
        assert!(ui.names(AccessRole::Label).is_empty());
    }
}

#[test]
fn the_target_is_48_px_and_a_disabled_box_has_none() {
    let (log, disabled) = (Log::new(), signal(false));
    let mut ui = alone(Checkbox::new(false).on_change(move |on| log.push(on)).disabled(disabled));
    let middle = ui.get(BOX, "It").bounds().center();
    [23.0, 25.0].into_iter().for_each(|x| ui.click_at(middle + Vec2::new(x, 0.0)));
    disabled.set(true);
    assert!(ui.get(BOX, "It").click().node().is_disabled());
    assert_eq!(log.take(), [true]);
}

#[test]
fn a_mere_mark_leaves_input_and_speech_to_its_row() {
    let on = signal(false);
    let row = || Row::new(Checkbox::mark(on)).size(80).center().label("Row").on_press(move || on.toggle());
    let mut ui = Harness::setup().size(80, 80).start(row);
    assert_eq!(ui.outline().lines().count(), 2, "{}", ui.outline());
    ui.move_mouse((5.0, 5.0));
    ui.settle();
    assert_color(color_at(&mut ui, 0, -8), color("unselected.hover.outline"));
    ui.click_at((40.0, 40.0));
    ui.settle();
    assert_color(color_at(&mut ui, 0, -8), color("selected.container"));
}

#[test]
fn checkboxes_look_as_approved() {
    const STATES: [State; 3] = [State::Hovered, State::FocusVisible, State::Pressed];
    let view = || {
        let row = |(on, mixed, error): (bool, bool, bool)| {
            let make = || Checkbox::new(on).mixed(mixed).invalid(error);
            Row::new((STATES.map(|_| make()), make(), make().disabled(true))).gap(20)
        };
        let (t, f) = (true, false);
        let rows = [(f, f, f), (t, f, f), (f, t, f), (f, f, t), (t, f, t)].map(row);
        let named = (
            STATES.map(|state| Checkbox::new(true).text(format!("{state:?}")).width(148)),
            Checkbox::new(false).text("Disabled").disabled(true),
            Checkbox::new(true).text("Mirrored").direction(Direction::RightToLeft),
            Checkbox::new(false).text("200%").theme(|| ambient::theme().text_scale(2.0)),
            Checkbox::new(true).text("A text that is too long for one line wraps beside the box"),
        );
        Column::new((rows, Row::new(named).wrap(true).gap(4))).gap(12).padding(16)
    };
    contact_sheet("checkbox", (336, 500), view, |ui| {
        for row in 0..6 {
            for (column, state) in STATES.into_iter().enumerate() {
                ui.nth(BOX, row * 5 + column).force(state);
            }
        }
    });
}
