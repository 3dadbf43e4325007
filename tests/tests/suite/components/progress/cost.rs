//! The work that indicators cause, in sight and out of it.

use super::*;

/// Rows of text and a button that scroll, with `view` in the fourth.
fn among(rows: usize, view: Element) -> Harness {
    let mut view = Some(view);
    let row = |index| {
        let view = view.take_if(|_| index == 3);
        Row::new((Text::new(format!("Row {index}")), view, Button::text("Open"))).gap(16).height(56)
    };
    let rows = Vec::from_iter((0..rows).map(row));
    Harness::setup().size(400, 400).start(|| Scroll::new(Column::new(rows)))
}

#[test]
fn each_indicator_is_one_node() {
    let empty = alone(Block::new()).census().nodes;
    for (kind, wavy) in FORMS {
        assert_eq!(alone(kind.shaped(None, wavy)).census().nodes, empty);
    }
}

#[test]
fn a_flat_determinate_one_asks_for_no_frames() {
    for kind in KINDS {
        let mut ui = alone(kind.of(signal(0.5)));
        ui.take_work();
        ui.advance(ms(5000));
        assert_eq!((ui.take_work().frames, ui.census().animations), (0, 0));
    }
}

#[test]
fn one_spinner_among_1000_rows_runs_no_layout_and_repaints_only_itself() {
    for (kind, wavy) in FORMS {
        let [few, many] = [10, 1000].map(|rows| {
            let mut ui = among(rows, kind.shaped(None, wavy));
            let bounds = ui.get(PROGRESS, NAME).bounds();
            ui.settle();
            ui.take_work();
            ui.advance(ms(2000));
            let work = ui.take_work();
            assert!(work.frames >= 120);
            assert_eq!([work.laid_out, work.styled, work.shaped, work.effects, work.described], [0; 5]);
            assert_eq!(work.painted, work.frames);
            // Damage reaches a little further, for anti-aliasing and the joins of a stroke.
            let damage = work.damage.expect("the spinner is redrawn");
            assert!(bounds.inflate(3.0, 3.0).contains_rect(damage), "{damage:?} is beyond {bounds:?}");
            work.visited
        });
        assert!(many <= few, "{many} nodes were visited among 1,000 rows, and {few} among 10");
    }
}

/// Checks that a spinner asks for no frames once `show` has put it out of sight, and that it comes
/// back exactly where one that never left is.
#[track_caller]
fn assert_sleeps(dress: impl Fn(Element) -> Element, show: impl Fn(&mut Harness, bool)) {
    for (kind, wavy) in FORMS {
        let mut ui = among(100, dress(kind.shaped(None, wavy)));
        let mut steady = among(100, kind.shaped(None, wavy));
        ui.advance(ms(300));
        show(&mut ui, false);
        ui.settle();
        ui.advance(ms(3000));
        ui.take_work();
        ui.advance(ms(1234));
        assert_eq!(ui.take_work().frames, 0);
        assert!(ui.is_at_rest());

        show(&mut ui, true);
        ui.settle();
        assert!(!ui.is_at_rest());
        steady.frame();
        let bounds = steady.get(PROGRESS, NAME).bounds();
        let (shown, expected) = (ui.picture(), steady.picture());
        let rows = bounds.y0 as u32..bounds.y1 as u32;
        let mut pixels = rows.flat_map(|y| (bounds.x0 as u32..bounds.x1 as u32).map(move |x| (x, y)));
        assert!(pixels.all(|(x, y)| shown.pixel(x, y) == expected.pixel(x, y)), "{kind:?} is out of phase");
    }
}

#[test]
fn a_hidden_spinner_asks_for_no_frames_and_comes_back_in_phase() {
    let ways: [fn(Element, Signal<bool>) -> Element; 3] = [
        |view, shown| view.hidden(move || !shown.get()),
        |view, shown| view.visible(shown),
        |view, shown| view.opacity(move || f64::from(shown.get())),
    ];
    for way in ways {
        let shown = signal(true);
        assert_sleeps(|view| way(view, shown), |_, show| shown.set(show));
    }
}

#[test]
fn a_spinner_that_is_scrolled_away_asks_for_no_frames_and_comes_back_in_phase() {
    let scroll = |ui: &mut Harness, show| {
        ui.move_mouse((5.0, 5.0));
        ui.swipe_trackpad((0.0, if show { -2000.0 } else { 2000.0 }));
    };
    assert_sleeps(|view| view, scroll);
}

#[test]
fn a_minimised_spinner_asks_for_no_frames_and_comes_back_in_phase() {
    assert_sleeps(|view| view, |ui, show| if show { ui.resize(400, 400) } else { ui.resize(0, 0) });
}

#[test]
fn a_spinner_that_is_removed_leaves_no_animation() {
    let shown = signal(true);
    let mut ui = alone(Column::new(Show::when(shown, || Kind::Ring.shaped(None, true))));
    assert!(ui.census().animations > 0);
    shown.set(false);
    assert_eq!(ui.census().animations, 0);
    assert!(ui.is_at_rest());
}
