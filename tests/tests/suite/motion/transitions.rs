//! A transition that the app wrote takes effect, or the log says why it cannot.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{Named, assert_near, assert_partial_equals_full, block, logged};

use super::linear;

fn pick(on: Signal<bool>, from: f64, to: f64) -> impl Fn() -> f64 + Copy {
    move || if on.get() { to } else { from }
}

#[test]
fn one_on_a_component_times_all_of_its_parts() {
    let components: [fn(Signal<bool>) -> Element; 8] = [
        |on| Switch::new(on).into_element(),
        |on| Switch::new(on).text("Wi-Fi").into_element(),
        |on| Checkbox::new(on).text("Agree").into_element(),
        |on| Chip::filter("Vegan", on).into_element(),
        |on| LinearProgress::new(pick(on, 0.1, 0.9)).width(200).into_element(),
        |on| Slider::new(pick(on, 0.1, 0.9)).width(200).into_element(),
        |on| Button::filled("Go").disabled(on).into_element(),
        |on| TextField::outlined("").label("Name").disabled(on).into_element(),
    ];
    for (place, component) in components.into_iter().enumerate() {
        let on = signal(false);
        let waiting = linear(100).delay(ms(1000));
        let mut ui = Harness::setup().size(300, 100).start(|| Row::new(component(on).transition(waiting)));
        ui.settle();
        let before: Picture = ui.picture();
        on.set(true);
        ui.advance(ms(900));
        assert_eq!(ui.picture().compare(&before, 2).count, 0, "component {place} did not wait");
        ui.advance(ms(300));
        assert!(ui.picture().compare(&before, 2).count > 0 && ui.is_at_rest(), "component {place}");
    }
}

#[test]
fn it_times_the_entrance_that_a_component_has_by_itself() {
    let open = signal(false);
    let mut ui = Harness::new(|| Column::new(Dialog::basic("Sure?", open).transition(linear(2000))));
    open.set(true);
    ui.advance(ms(1000));
    assert_near(ui.get(AccessRole::Dialog, "Sure?").get(props::OPACITY), 0.5, 1e-6);
}

#[test]
fn it_stops_at_the_views_that_the_app_puts_inside() {
    let on = signal(false);
    let mut ui = Harness::new(|| {
        Card::filled(block("inner").translate_x(pick(on, 0.0, 50.0))).transition(linear(9000))
    });
    on.set(true);
    assert!(ui.settle() < ms(1000));
}

#[test]
fn a_propertys_own_times_what_a_layer_does_to_it() {
    let lifted = || Style::new().translate_x(20).opacity(0.5);
    let styles = [
        Style::new()
            .hovered(lifted())
            .transition_for(props::TRANSLATE_X, linear(1000))
            .transition(linear(200)),
        Style::new().hovered(
            lifted()
                .transition_for(props::TRANSLATE_X, linear(1000))
                .transition_for(props::OPACITY, linear(200)),
        ),
    ];
    for style in styles {
        let mut ui = Harness::new(|| Column::new(block("it").style(style)));
        ui.picture();
        for (at, time, x, opacity) in
            [(30.0, 100, 2.0, 0.75), (30.0, 900, 20.0, 0.5), (500.0, 500, 10.0, 1.0)]
        {
            ui.move_mouse((50.0, at));
            ui.advance(ms(time));
            assert_near(ui.rect("it").x0, x, 1e-6);
            assert_near(ui.named("it").get(props::OPACITY), opacity, 1e-6);
            assert_partial_equals_full(&mut ui);
        }
    }
}

#[test]
fn one_in_a_layer_times_changes_to_that_layers_values() {
    let on = signal(false);
    let layer = Style::new().translate_x(pick(on, 0.0, 20.0)).transition(linear(1000));
    let mut ui = Harness::new(|| Column::new(block("it").hovered(layer)));
    ui.move_mouse((50.0, 20.0));
    ui.settle();
    on.set(true);
    ui.advance(ms(500));
    assert_near(ui.rect("it").x0, 10.0, 1e-6);
}

#[test]
fn it_moves_a_weight_and_a_ratio_and_can_put_off_what_only_jumps() {
    let on = signal(false);
    let mut ui = Harness::new(|| {
        let view = block("it")
            .font_weight(pick(on, 400.0, 800.0))
            .aspect_ratio(pick(on, 1.0, 2.0))
            .z_index(pick(on, 0.0, 1.0));
        view.transition(linear(1000)).transition_for(props::Z_INDEX, Transition::INSTANT.delay(ms(700)))
    });
    on.set(true);
    for expected in [[600.0, 1.5, 0.0], [800.0, 2.0, 1.0]] {
        ui.advance(ms(500));
        assert_eq!(
            [props::FONT_WEIGHT, props::ASPECT_RATIO, props::Z_INDEX].map(|it| ui.named("it").get(it)),
            expected
        );
    }
}

#[test]
fn it_times_a_layout_transition_and_the_rows_of_a_virtual_list() {
    let items = signal(vec![1, 2]);
    let row = |list: &str, n: i32| block(&format!("{list} {n}"));
    let mut ui = Harness::new(|| {
        Row::new((
            Column::new(For::keyed(
                items,
                |n| *n,
                move |n| row("for", n).animate_layout().transition(linear(1000)),
            )),
            VirtualList::keyed(items, |n| *n, move |n| row("virtual", n)).transition(linear(1000)),
        ))
        .align(Align::Stretch)
    });
    ui.settle();
    items.set(vec![2]);
    ui.advance(ms(500));
    assert_eq!(["for 2", "virtual 2"].map(|name| ui.rect(name).y0), [20.0; 2]);
}

#[test]
fn a_propertys_own_times_its_change_of_theme() {
    let dark = signal(false);
    let view = || block("it").background(Role::Primary).transition_for(props::BACKGROUND, linear(3000));
    let mut ui = Harness::new(|| Column::new(view()).theme(move || Theme::default().dark(dark.get())));
    dark.set(true);
    assert!(ui.settle() >= ms(3000));
}

/// What is logged as two such views show, and their signal changes.
fn said(view: fn(Signal<bool>) -> Element) -> String {
    logged(|| {
        let on = signal(false);
        let mut ui = Harness::new(|| Column::new((view(on), view(on))));
        ui.frame();
        on.set(true);
        ui.settle();
    })
}

#[test]
#[cfg(debug_assertions)]
fn one_that_can_do_nothing_is_reported_once_with_its_line() {
    type Mistake = (&'static str, u32, fn(Signal<bool>) -> Element);
    fn icon(on: Signal<bool>) -> Icon {
        Icon::new(move || if on.get() { icons::PAUSE } else { icons::PLAY })
    }
    fn capped(on: Signal<bool>) -> Block {
        block("").max_height(move || if on.get() { Length::Auto } else { Length::Px(9.0) })
    }
    fn shaded() -> Card {
        let value = motion_value(Color::BLACK);
        Card::filled(()).background(move || value.get())
    }
    let mistakes: [Mistake; 11] = [
        ("`hidden`", line!(), |on| block("").hidden(on).transition(ms(9)).into_element()),
        ("`wrap`", line!(), |_| Row::new(()).transition_for(props::WRAP, ms(9)).into_element()),
        ("`max-height`", line!(), |on| capped(on).transition(ms(9)).into_element()),
        ("motion", line!(), |_| block("").rotate(motion_value(0.0)).transition(ms(9)).into_element()),
        ("motion", line!(), |_| shaded().transition(ms(9)).into_element()),
        ("inherited", line!(), |_| Text::new("a").transition(ms(9)).into_element()),
        ("inherited", line!(), |_| Text::new("a").transition_for(props::COLOR, ms(9)).into_element()),
        ("icon", line!(), |on| icon(on).transition(ms(9)).into_element()),
        ("own view", line!(), |on| Row::new(capped(on)).transition(ms(9)).into_element()),
        ("preset", line!(), |_| block("").enter(Enter::FADE).transition(ms(9)).into_element()),
        ("replaced", line!(), |_| shaded().transition(ms(9)).transition(ms(0)).into_element()),
    ];
    for (reason, line, view) in mistakes {
        let said = said(view);
        assert!(
            said.contains(reason) && said.contains(&format!("transitions.rs:{line}:")),
            "line {line}: {said}"
        );
        assert_eq!(said.lines().count(), 1, "{said}");
    }
}

#[test]
fn one_that_has_a_use_is_not_reported() {
    let views: [fn(Signal<bool>) -> Element; 7] = [
        |on| block("").opacity(pick(on, 0.0, 1.0)).hidden(on).transition(ms(9)).into_element(),
        |on| block("").width(pick(on, 0.0, 1.0)).transition_for(props::SIZE, ms(9)).into_element(),
        |_| block("").hovered(Style::new().scale(2)).transition(ms(9)).into_element(),
        |_| block("").enter(Style::new().opacity(0)).transition(ms(9)).into_element(),
        |_| block("").shared(1).transition(ms(9)).into_element(),
        |_| block("").animate_layout().transition(ms(9)).into_element(),
        |on| Switch::new(on).text("On").transition(ms(9)).into_element(),
    ];
    assert_eq!(views.map(said), [""; 7]);
}

#[test]
fn the_gallery_has_none_that_is_reported() {
    let said = logged(|| {
        for page in sprezza_gallery::PAGES {
            Harness::new(|| sprezza_gallery::gallery(page, sprezza_gallery::Look::default())).frame();
        }
    });
    assert!(!said.contains("the transition at"), "{said}");
}
