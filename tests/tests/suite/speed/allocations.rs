//! A steady animation frame allocates nothing.

use sprezza::prelude::*;
use sprezza::testing::Harness;

/// With `draws`, frames go all the way to pixels. Without, they stop before Vello, which has
/// allocations of its own.
#[track_caller]
fn assert_steady<V: View>(draws: bool, view: impl FnOnce() -> V) {
    let mut ui = Harness::setup().size(300, 300).screen_reader(false).start(view);
    if draws {
        ui.picture();
    }
    ui.move_mouse((20.0, 20.0));
    ui.advance(ms(4000));
    ui.take_work();
    let count = allocation_counter::measure(|| ui.advance(ms(1000))).count_total;
    assert_eq!((count, ui.take_work().frames >= 60), (0, true));
}

fn to_and_fro<T>(from: T, to: T) -> Keyframes<T> {
    Keyframes::starting_at(from)
        .then(to)
        .transition(Transition::timing(ms(500), Easing::LINEAR).forever().alternate(true))
}

#[test]
fn indicators_allocate_nothing() {
    assert_steady(false, || {
        Column::new((
            CircularProgress::new(None),
            LinearProgress::new(None),
            LinearProgress::new(0.6).wavy(true),
            LoadingIndicator::new(),
            Skeleton::text(2),
        ))
    });
}

#[test]
fn moving_fading_and_recolouring_allocate_nothing() {
    assert_steady(false, || {
        let card = || Card::elevated(Text::new("Moving"));
        Column::new((
            card().translate_x(to_and_fro(0, 90)).rotate(to_and_fro(0, 9)),
            card().opacity(to_and_fro(0.2, 1.0)).corner(to_and_fro(0, 20)),
            card().color(to_and_fro(Role::Primary, Role::Error)).elevation(to_and_fro(1, 8)),
        ))
    });
}

#[test]
fn gradients_and_figures_allocate_nothing() {
    assert_steady(false, || {
        let ramp = |angle: i32| {
            Gradient::linear([Role::Primary, Role::Error, Role::Tertiary, Role::Outline, Role::Secondary])
                .angle(angle)
        };
        Column::new((
            Block::new().size(40).background(to_and_fro(ramp(0), ramp(90))),
            Figure::arc(0, to_and_fro(10, 300)),
            Figure::circle().stroke(3, Role::Primary).trim(to_and_fro(0.1, 0.9)),
            Figure::path(to_and_fro(VectorPath::icon(icons::PLAY), VectorPath::icon(icons::PAUSE))),
        ))
    });
}

#[test]
fn scrolling_and_views_that_follow_a_value_allocate_nothing_down_to_the_pixels() {
    assert_steady(true, || {
        let (time, scrolling) = (motion_value(0.0), ScrollHandle::new());
        time.play(to_and_fro(0.0, 60.0));
        effect(move || scrolling.jump_to((0.0, time.get().round())));
        let dot = |place: i32| {
            let dot = Block::new().absolute(true).size(12).corner(3).background(Role::Primary);
            dot.translate_x(move || time.get().round()).translate_y(place * 4)
        };
        let rows = Column::new(Vec::from_iter((0..40).map(|row| Text::new(format!("Row {row}")))));
        Column::new((Scroll::new(rows).handle(scrolling), Vec::from_iter((0..50).map(dot))))
    });
}
