//! Nothing of a removed view runs again.

use sprezza::kurbo::{Point, Rect, Size};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::style::Prop;
use sprezza::testing::Harness;
use sprezza::{ArrangeCx, Available, MeasureCx, PaintCx, Widget};
use sprezza_tests::{Log, assert_partial_equals_full, block};

/// The state that a view needs, and whose absence removes it.
type Chosen = Signal<Option<f64>>;

fn side(chosen: Chosen) -> f64 {
    chosen.get().expect("a removed view ran")
}

fn square(chosen: Chosen) -> Rect {
    Size::new(side(chosen), side(chosen)).to_rect()
}

struct Square(Chosen);

impl Widget for Square {
    fn measure(&mut self, _: &MeasureCx<'_>, _: Available) -> Size {
        square(self.0).size()
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        cx.shift_child(0, (side(self.0), 0.0).into());
    }

    fn paint(&mut self, _: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(square(self.0), Role::Primary);
    }
}

type Sample = (&'static str, fn(Chosen) -> Element);

fn samples() -> Vec<Sample> {
    vec![
        ("drawing", |it| {
            Drawing::new(move |_, canvas| canvas.fill(square(it), Role::Primary)).size(50).into_element()
        }),
        ("drawn icon", |it| {
            Icon::new(IconSource::draw(move |canvas, _, ink| canvas.fill(square(it), ink))).into_element()
        }),
        ("widget", |it| Element::new().attach(Square(it))),
        ("arranging widget", |it| Element::new().attach(Square(it)).children(block("inside"))),
        ("label", |it| block("a").label(move || side(it).to_string()).into_element()),
        ("span", |it| {
            Text::rich([Span::new(move || side(it).to_string())])
                .max_lines(move || side(it) as i32)
                .into_element()
        }),
        ("figure", |it| {
            Figure::line((0.0, 0.0), move || Point::new(side(it), 9.0))
                .stroke(2, Role::Primary)
                .size(50)
                .into_element()
        }),
        ("progress", |it| LinearProgress::new(move || side(it) / 100.0).label("Level").into_element()),
        ("ring", |it| CircularProgress::new(move || side(it) / 100.0).label("Level").into_element()),
        ("slider", |it| Slider::new(0.5).format(move |_| side(it).to_string()).label("Level").into_element()),
        ("placeholder", |it| TextInput::new("").placeholder(move || side(it).to_string()).into_element()),
        ("badge", |it| Button::text("Mail").badge(Badge::text(move || side(it).to_string())).into_element()),
        ("list", |it| {
            VirtualList::new(9, |_| block("row"))
                .sticky_headers(move |_| usize::from(side(it) < 0.0))
                .height(99)
                .into_element()
        }),
        ("overlay", |it| {
            let popup = Overlay::when(true, move || block("popup").width(move || side(it)));
            Column::new(popup.anchored(Anchor::point(move || Point::new(side(it), 0.0)))).into_element()
        }),
    ]
}

fn slow() -> Transition {
    Transition::timing(ms(1000), Easing::LINEAR)
}

/// Shows a view while something is chosen. Its exit changes its size and its colour.
fn window(chosen: Chosen, mode: ExitMode, view: impl Fn() -> Element + 'static) -> Harness {
    let exit = || Style::new().width(100).color(Role::Error).transition(slow());
    let shown = move || Column::new(view()).width(300).align(Align::Stretch).exit(exit());
    let mut ui = Harness::new(|| Column::new(Show::when(move || chosen.get().is_some(), shown).mode(mode)));
    ui.settle();
    ui
}

#[test]
fn no_closure_or_widget_sees_the_state_that_removed_its_view_and_all_catch_up_if_it_returns() {
    for ((name, view), mode) in
        samples().into_iter().flat_map(|it| [(it, ExitMode::Together), (it, ExitMode::Keep)])
    {
        println!("{name}, {mode:?}");
        let other = signal(Some(20.0));
        let expected = window(other, mode, move || view(other)).picture();

        let chosen = signal(Some(40.0));
        let mut ui = window(chosen, mode, move || view(chosen));
        ui.picture();
        for time in [500, 2000] {
            chosen.set(None);
            ui.advance(ms(time));
            ui.rescale(2.0);
            ui.rescale(1.0);
            assert_partial_equals_full(&mut ui);
            chosen.set(Some(20.0));
            ui.settle();
            assert!(ui.picture() == expected);
            chosen.set(Some(40.0));
            ui.settle();
        }
    }
}

#[test]
fn a_drawing_exits_as_it_was_and_is_not_called() {
    let (chosen, calls) = (signal(Some(40.0)), Log::new());
    let draw = move |cx: &PaintCx<'_>, canvas: &mut Canvas<'_>| {
        calls.push(());
        canvas.fill(cx.rect(), rgb(0xFF0000));
    };
    let mut ui = window(chosen, ExitMode::Together, move || Drawing::new(draw).height(50).into_element());
    let before = ui.picture().pixel(20, 20);
    calls.take();
    chosen.set(None);
    ui.advance(ms(500));
    assert_eq!((ui.picture().pixel(20, 20), calls.take().len()), (before, 0));
    ui.settle();
    assert_ne!(ui.picture().pixel(20, 20), before);
}

#[test]
fn a_drawing_that_collapses_covers_nothing_outside_its_box() {
    let (shown, red) = (signal(true), rgb(0xFF0000));
    let view = move || {
        let drawing = Drawing::new(move |cx, canvas| canvas.fill(cx.rect(), red));
        drawing.size(100).exit(Style::new().height(0).transition(slow()))
    };
    let mut ui = Harness::new(|| Column::new(Show::when(shown, view)));
    ui.picture();
    shown.set(false);
    ui.advance(ms(500));
    assert_eq!([45, 55].map(|y| ui.picture().pixel(20, y) == red), [true, false]);
    assert_partial_equals_full(&mut ui);
    shown.set(true);
    ui.settle();
    assert_eq!(ui.picture().pixel(20, 95), red);
}

#[test]
fn a_drawing_whose_exit_moves_its_own_property_is_drawn_as_that_moves() {
    const REACH: Prop<f64> = Prop::spatial("reach", 100.0);
    let (shown, reaches) = (signal(true), Log::new());
    let view = move || {
        let drawing = Drawing::new(move |cx, _| reaches.push(cx.get(REACH)));
        drawing.size(100).exit(Style::new().set(REACH, 0).transition(slow()))
    };
    let mut ui = Harness::new(|| Column::new(Show::when(shown, view)));
    shown.set(false);
    ui.advance(ms(500));
    assert_eq!(reaches.take().last().map(|reach| reach.round()), Some(50.0));
}

#[test]
fn what_was_never_drawn_runs_no_closure_when_the_exit_brings_it_into_sight() {
    let chosen = signal(Some(40.0));
    let view = move || {
        let below = (
            Drawing::new(move |_, canvas| canvas.fill(square(chosen), Role::Primary)).size(50),
            Icon::new(move || if side(chosen) > 0.0 { icons::CHECK } else { icons::CLOSE }),
            Text::new(move || side(chosen).to_string()).width(50).height(20),
        );
        Column::new((Block::new().height(700).shrink(0), below))
            .exit(Style::new().translate_y(-700).transition(slow()))
    };
    let mut ui = Harness::setup()
        .screen_reader(false)
        .start(|| Scroll::new(Column::new(Show::when(move || chosen.get().is_some(), view))));
    ui.picture();
    chosen.set(None);
    ui.advance(ms(900));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_view_that_waits_for_its_turn_is_not_built_inside_a_removed_one_until_that_returns() {
    let (chosen, page, built) = (signal(Some(40.0)), signal(1), Log::new());
    let view = move |page| {
        built.push(page);
        block("page").exit(Style::new().opacity(0).transition(ms(100)))
    };
    let mut ui = window(chosen, ExitMode::Together, move || {
        Column::new(Swap::keyed(page, view).mode(ExitMode::Wait)).into_element()
    });
    page.set(2);
    ui.frame();
    chosen.set(None);
    ui.advance(ms(500));
    assert_eq!(built.take(), [1]);
    chosen.set(Some(40.0));
    ui.frame();
    assert_eq!(built.take(), [2]);
}
