//! Hit testing, hover, and the state layers.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_near, block};

fn pressable(name: &'static str, log: Log<&'static str>) -> Block {
    block(name).on_press(move || log.push(name))
}

#[test]
fn the_topmost_view_takes_the_press_and_z_index_decides_which_that_is() {
    let (log, z) = (Log::new(), signal(0));
    let mut ui = Harness::new(|| {
        Stack::new((pressable("under", log).z_index(z), pressable("over", log), Column::new(())))
    });
    ui.click_at((10.0, 10.0));
    z.set(1);
    ui.click_at((10.0, 10.0));
    assert_eq!(log.take(), ["over", "under"]);
}

#[test]
fn a_button_in_a_pressable_card_takes_its_press_alone_even_when_disabled() {
    let (log, disabled) = (Log::new(), signal(false));
    let mut ui = Harness::new(|| {
        Column::new(pressable("button", log).disabled(disabled))
            .padding(50)
            .on_press(move || log.push("card"))
    });
    ui.click_at((60.0, 60.0));
    ui.touch_down(0, (60.0, 48.0));
    ui.touch_up(0, (60.0, 48.0));
    ui.click_at((10.0, 10.0));
    disabled.set(true);
    ui.click_at((60.0, 60.0));
    assert_eq!(log.take(), ["button", "button", "card"]);
}

#[test]
fn a_near_miss_goes_to_the_nearest_control_and_never_through_a_cover() {
    let (log, covered) = (Log::new(), signal(false));
    let mut ui = Harness::new(|| {
        let controls = Column::new(["a", "b"].map(|name| pressable(name, log).height(20))).gap(10);
        Stack::new((controls, block("cover").size(300).visible(covered)))
    });
    ui.click_at((10.0, 23.0));
    ui.click_at((10.0, 27.0));
    covered.set(true);
    ui.click_at((10.0, 23.0));
    assert_eq!(log.take(), ["a", "b"]);
}

#[test]
fn presses_and_spoken_bounds_follow_transforms() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        Column::new(pressable("a", log).width(200).height(60).translate_x(300).translate_y(200).rotate(90))
    });
    let bounds = ui.get(AccessRole::Button, "a").bounds();
    assert_near(bounds.width(), 60.0, 1e-9);
    assert_near(bounds.y0, 130.0, 1e-9);
    [(10.0, 10.0), (310.0, 230.0), (400.0, 140.0)].into_iter().for_each(|at| ui.click_at(at));
    assert_eq!(log.take(), ["a"]);
}

#[test]
fn hover_is_worked_out_again_when_a_view_moves_under_a_still_mouse() {
    let x = signal(0);
    let mut ui = Harness::new(|| Column::new(block("a").translate_x(x)));
    ui.move_mouse((250.0, 10.0));
    assert!(!ui.named("a").is(State::Hovered));
    x.set(200);
    ui.settle();
    assert!(ui.named("a").is(State::Hovered));
}

#[test]
fn a_view_that_its_hover_layer_moves_from_under_the_mouse_stays_hovered_and_rests() {
    let layers = [Style::new().translate_y(-30), Style::new().scale(0.5), Style::new().rotate(30)];
    for motion in [ReducedMotion::Never, ReducedMotion::Always] {
        for layer in layers.clone() {
            let x = signal(0);
            let view = block("a").size(100).translate_x(x).hovered(layer);
            let mut ui = Harness::setup().reduced_motion(motion).start(|| Column::new(view).padding(50));
            ui.move_mouse((148.0, 148.0));
            ui.settle();
            assert!(ui.named("a").is(State::Hovered) && ui.is_at_rest());
            ui.move_mouse((148.0, 200.0));
            assert!(!ui.named("a").is(State::Hovered));

            // Any other move still takes the hover away.
            ui.move_mouse((148.0, 148.0));
            ui.settle();
            x.set(200);
            ui.settle();
            assert!(!ui.named("a").is(State::Hovered));
        }
    }
}

#[test]
fn a_finger_leaves_no_hover_behind() {
    let mut ui = Harness::new(|| pressable("a", Log::new()));
    assert!(!ui.get(AccessRole::Button, "a").tap().is(State::Hovered));
}

fn layered() -> Harness {
    let at = |x: i32| Style::new().set(props::BORDER_WIDTH, x);
    // Declared backwards, since the order of declaring must not matter.
    Harness::new(|| {
        block("a")
            .on_press(|| {})
            .dragged(at(5))
            .pressed(at(4))
            .focus_visible(at(3))
            .focused(at(2))
            .hovered(at(1))
    })
}

#[test]
fn layers_blend_in_a_fixed_order() {
    let mut ui = layered();
    for (place, state) in
        [State::Hovered, State::Focused, State::FocusVisible, State::Pressed, State::Dragged]
            .into_iter()
            .enumerate()
    {
        ui.get(AccessRole::Button, "a").force(state);
        ui.settle();
        assert_eq!(ui.get(AccessRole::Button, "a").get(props::BORDER_WIDTH), place as f64 + 1.0);
    }
}

#[test]
fn pressed_wins_over_hovered_in_either_order_of_declaring() {
    let at = |x: i32| Style::new().set(props::BORDER_WIDTH, x);
    for view in [block("a").hovered(at(1)).pressed(at(2)), block("a").pressed(at(2)).hovered(at(1))] {
        let mut ui = Harness::new(|| view.on_press(|| {}));
        ui.get(AccessRole::Button, "a").mouse_down();
        ui.settle();
        let button = ui.get(AccessRole::Button, "a");
        assert!(button.is(State::Hovered));
        assert_eq!(button.get(props::BORDER_WIDTH), 2.0);
    }
}

#[test]
fn releasing_while_still_hovering_goes_straight_to_the_hover_look() {
    let linear = Transition::timing(ms(100), Easing::LINEAR);
    let mut ui = Harness::new(|| {
        let pressed = Style::new().opacity(0.2).transition(linear);
        block("a")
            .on_press(|| {})
            .hovered(Style::new().opacity(0.6).transition(Transition::INSTANT))
            .pressed(pressed)
    });
    let opacity = |ui: &mut Harness| ui.get(AccessRole::Button, "a").get(props::OPACITY);
    ui.get(AccessRole::Button, "a").hover();
    assert_eq!(opacity(&mut ui), 0.6, "the hover layer has its own transition");
    ui.mouse_down();
    ui.settle();
    ui.mouse_up();
    ui.advance(ms(50));
    assert_near(opacity(&mut ui), 0.4, 1e-9);
    ui.settle();
    assert_eq!(opacity(&mut ui), 0.6);
}

#[test]
fn a_part_shares_the_states_of_the_nearest_pressable_view() {
    let part = Interaction::new();
    let mut ui = Harness::new(|| {
        let icon = block("icon").part().track(part).pressed(Style::new().scale(2));
        Column::new(Column::new(icon)).padding(100).on_press(|| {})
    });
    ui.move_mouse((5.0, 5.0));
    ui.mouse_down();
    ui.advance(ms(34));
    assert!(part.pressed() > 0.0 && part.pressed() < 1.0);
    ui.settle();
    assert_eq!((ui.named("icon").get(props::SCALE_X), part.hovered(), part.focused()), (2.0, 1.0, 1.0));
}

#[test]
fn every_row_dims_but_the_hovered_one() {
    let mut ui = Harness::new(|| {
        let list = Interaction::new();
        let row = |name| {
            let row = Interaction::new();
            block(name).track(row).opacity(move || 1.0 - 0.5 * list.hovered() * (1.0 - row.hovered()))
        };
        Column::new(["a", "b", "c"].map(row)).track(list).size(200)
    });
    let opacities = |ui: &mut Harness| {
        ui.settle();
        ["a", "b", "c"].map(|name| ui.named(name).get(props::OPACITY))
    };
    ui.named("b").hover();
    assert_eq!(opacities(&mut ui), [0.5, 1.0, 0.5]);
    ui.remove_mouse();
    assert_eq!(opacities(&mut ui), [1.0; 3]);
}

#[test]
fn a_view_that_is_disabled_in_mid_press_lets_go() {
    let (log, disabled) = (Log::new(), signal(false));
    let mut ui = Harness::new(|| Column::new(pressable("a", log)).disabled(disabled));
    ui.get(AccessRole::Button, "a").mouse_down();
    disabled.set(true);
    ui.frame();
    disabled.set(false);
    ui.mouse_up();
    assert!(log.take().is_empty() && !ui.get(AccessRole::Button, "a").is(State::Pressed));
}
