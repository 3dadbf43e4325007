//! A window class for a part of the window.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

#[test]
fn breakpoints_inside_follow_the_views_own_width_from_its_first_frame() {
    let (width, built) = (signal(400.0), Log::new());
    let probe = |name| block(name).height(responsive(10).at(WindowClass::Medium, 20).at(840, 30));
    let inside = move || {
        built.push(window_class());
        Column::new(probe("inside"))
    };
    let mut ui = Harness::setup().size(1000, 600).start(|| {
        Column::new((own_window_class(inside).width(width).transition(Transition::INSTANT), probe("outside")))
    });
    assert!(ui.is_at_rest());
    assert_eq!((ui.rect("inside").height(), ui.rect("outside").height()), (10.0, 30.0));
    width.set(600.0);
    ui.settle();
    assert_eq!((ui.rect("inside").height(), ui.rect("outside").height()), (20.0, 30.0));
    width.set(0.0);
    ui.settle();
    width.set(400.0);
    ui.settle();
    assert_eq!(built.take(), [WindowClass::Compact]);
}

#[test]
fn it_takes_the_spare_width_of_a_row() {
    let class = || Text::new(|| format!("{:?}", window_class()));
    let mut ui = Harness::new(|| Row::new((block("side").width(300), own_window_class(class))));
    assert_eq!(ui.names(AccessRole::Label), ["Compact"]);
    ui.resize(1200, 600);
    assert_eq!(ui.names(AccessRole::Label), ["Expanded"]);
}
