//! Layout transitions.

use sprezza::kurbo::{Point, Rect};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, assert_near, block};

use super::linear;

/// A view that layout moves from (0, 100) at 100 × 40 to (200, 200) at 300 × 80.
fn moved(motion: LayoutMotion) -> (Harness, Signal<bool>) {
    let far = signal(false);
    let place = move || {
        let (start, top, width, height) = if far.get() { (200, 200, 300, 80) } else { (0, 100, 100, 40) };
        Style::new()
            .margin_start(start)
            .margin_top(top)
            .width(width)
            .height(height)
            .transition(Transition::INSTANT)
    };
    let mut ui = Harness::new(|| {
        Column::new(block("a").style(place).animate_layout_with(motion)).background(Color::WHITE)
    });
    far.set(true);
    ui.frame();
    (ui, far)
}

fn after(ui: &mut Harness, millis: u64) -> [f64; 4] {
    ui.advance(ms(millis));
    let rect = ui.rect("a");
    [rect.x0, rect.y0, rect.width(), rect.height()].map(|number| (number * 1e4).round() / 1e4)
}

const OLD: [f64; 4] = [0.0, 100.0, 100.0, 40.0];
const NEW: [f64; 4] = [200.0, 200.0, 300.0, 80.0];

#[test]
fn a_linear_transition_lays_out_once_and_moves_position_size_or_both() {
    let both = || LayoutMotion::linear(linear(100));
    let cases = [
        (both(), [100.0, 150.0, 200.0, 60.0]),
        (both().position_only(), [100.0, 150.0, 300.0, 80.0]),
        (both().size_only(), [200.0, 200.0, 200.0, 60.0]),
        (both().delay(ms(50)), OLD),
    ];
    for (motion, half_way) in cases {
        let (mut ui, _) = moved(motion);
        ui.take_work();
        assert_eq!([after(&mut ui, 50), after(&mut ui, 100)], [half_way, NEW]);
        assert_eq!(ui.take_work().laid_out, 0);
    }
}

#[test]
fn a_sequenced_transition_takes_one_axis_at_a_time() {
    assert_eq!(after(&mut moved(LayoutMotion::sequenced(ms(400))).0, 200), [200.0, 100.0, 300.0, 40.0]);
    assert_eq!(
        after(&mut moved(LayoutMotion::sequenced(ms(400)).reversed()).0, 200),
        [0.0, 200.0, 100.0, 80.0]
    );
}

#[test]
fn a_curved_transition_gives_each_number_its_own_easing() {
    let motion =
        LayoutMotion::curved_by(ms(400), [Easing::QUAD, Easing::QUAD.out(), Easing::LINEAR, Easing::CUBIC]);
    assert_eq!(after(&mut moved(motion).0, 200), [50.0, 175.0, 200.0, 45.0]);
}

#[test]
fn a_jumping_transition_rises_above_both_places() {
    let (mut ui, _) = moved(LayoutMotion::jumping(ms(400)));
    assert_eq!([after(&mut ui, 200), after(&mut ui, 200)], [[100.0, -100.0, 200.0, 60.0], NEW]);
}

#[test]
fn fading_and_entry_exit_transitions_leave_the_old_box_and_appear_in_the_new() {
    let poses = LayoutMotion::entry_exit(Enter::FADE.duration(ms(200)), Exit::FADE.duration(ms(200)));
    for motion in [LayoutMotion::fading(ms(400)), poses] {
        let ends = Log::new();
        let (mut ui, _) = moved(motion.on_end(move |finished| ends.push(finished)));
        assert_eq!(after(&mut ui, 100), OLD);
        assert_color(ui.picture().pixel(10, 110), rgb(0xFF8080));
        ui.skip(ms(100));
        assert_eq!(after(&mut ui, 100), NEW);
        assert_color(ui.picture().pixel(210, 210), rgb(0xFF8080));
        ui.settle();
        assert_color(ui.picture().pixel(210, 210), rgb(0xFF0000));
        assert_eq!(ends.take(), [true]);
    }
}

#[test]
fn an_interrupted_transition_keeps_its_place_and_velocity() {
    let (spring, ends) = (Spring::new(150.0, 14.0), Log::new());
    let (mut ui, far) = moved(LayoutMotion::linear(spring).on_end(move |finished| ends.push(finished)));
    ui.advance(ms(70));
    far.set(false);
    let turn = spring.sample(0.0, 200.0, 0.0, ms(70));
    assert_near(after(&mut ui, 30)[0], spring.sample(turn.value, 0.0, turn.velocity, ms(30)).value, 1e-4);
    ui.settle();
    assert_eq!(ends.take(), [false, true]);
}

#[test]
fn nested_views_each_start_where_they_were_whether_or_not_their_parent_animates() {
    for parent_animates in [true, false] {
        let pushed = signal(false);
        let motion = || LayoutMotion::linear(linear(100));
        let mut ui = Harness::new(|| {
            let inner =
                Row::new((Show::when(pushed, || block("left")), block("a").animate_layout_with(motion())));
            Column::new((
                Show::when(pushed, || block("top")),
                if parent_animates { inner.animate_layout_with(motion()) } else { inner },
            ))
        });
        pushed.set(true);
        assert_eq!(ui.rect("a").origin(), Point::ZERO);
        ui.advance(ms(50));
        assert_eq!(ui.rect("a").origin(), Point::new(50.0, 20.0));
    }
}

#[test]
fn scrolling_is_not_a_change_of_layout() {
    let label = signal("x");
    let mut ui = Harness::new(|| {
        Scroll::new(Column::new((block("a").animate_layout(), Text::new(label))).height(2000))
    });
    ui.move_mouse((300.0, 300.0));
    ui.swipe_trackpad((0.0, 25.0));
    label.set("a change of layout elsewhere");
    assert_eq!(ui.rect("a").y0, -25.0);
    assert!(ui.is_at_rest());
}

#[test]
fn rows_do_not_jump_when_a_removal_pulls_the_scroll_offset_back() {
    let rows = signal(Vec::from_iter(0..20));
    let row = |n: usize| block(&n.to_string()).exit(Exit::FADE).animate_layout();
    let mut ui = Harness::new(|| Scroll::new(Column::new(For::keyed(rows, |n| *n, row).mode(ExitMode::Pop))));
    ui.move_mouse((300.0, 300.0));
    ui.swipe_trackpad((0.0, 9999.0));
    rows.update(|rows| rows.retain(|n| *n != 18));
    assert_eq!((ui.rect("17").y0, ui.rect("19").y0), (480.0, 560.0));
    ui.advance(ms(80));
    assert_near(ui.rect("19").y0, 560.0, 1e-6);
    ui.settle();
    assert_eq!((ui.rect("17").y0, ui.rect("19").y0), (520.0, 560.0));
}

#[test]
fn neither_text_nor_corners_are_stretched() {
    let width = signal(100);
    let mut ui = Harness::new(|| {
        let card = Row::new(Text::new("Hello"))
            .width(width)
            .height(60)
            .corner(12)
            .label("a")
            .transition(Transition::INSTANT);
        Column::new(card.animate_layout_with(LayoutMotion::linear(linear(100))))
    });
    let text: Rect = ui.get(AccessRole::Label, "Hello").bounds();
    width.set(500);
    assert_eq!(after(&mut ui, 50)[2], 300.0);
    assert_eq!(
        (ui.get(AccessRole::Label, "Hello").bounds(), ui.named("a").shape().radii().top_right),
        (text, 12.0)
    );
}
