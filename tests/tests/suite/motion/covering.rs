//! A screen that is covered, and shows again.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

/// A row that notes each entrance and exit that it plays.
fn row(name: &str, played: Log<&'static str>) -> Block {
    block(name)
        .enter(Enter::SLIDE_RIGHT.only_when_added().on_end(move |_| played.push("entrance")))
        .exit(Exit::SLIDE_LEFT.on_end(move |_| played.push("exit")))
}

#[test]
fn nothing_in_a_covered_screen_exits_or_enters_again_however_soon_it_is_back() {
    let motions: [fn() -> ScreenMotion; 2] =
        [ScreenMotion::fade_through, || ScreenMotion::container_transform(1)];
    for (motion, away) in motions.into_iter().flat_map(|motion| [(motion, 40), (motion, 2000)]) {
        let (screens, items, played) = (Navigator::new(0), signal(vec![1, 2]), Log::new());
        let view = move |screen| match screen {
            0 => Column::new((
                row("fixed", played),
                For::keyed(items, |n| *n, move |n| row(&format!("for {n}"), played)),
                VirtualList::keyed(items, |n| *n, move |n| row(&format!("virtual {n}"), played)),
            )),
            _ => Column::new(block("detail")),
        };
        let mut ui = Harness::new(|| NavigationStack::new(screens, view).motion(move |_, _| motion()));
        screens.push(1);
        ui.advance(ms(away));
        screens.back();
        for _ in 0..10 {
            ui.advance(ms(30));
            let slid = ["fixed", "for 1", "virtual 1"].map(|name| ui.named(name).get(props::TRANSLATE_X));
            assert_eq!(slid, [0.0; 3]);
        }
        ui.settle();
        assert_eq!(played.take(), [""; 0]);
        items.set(vec![2]);
        ui.settle();
        assert_eq!(played.take(), ["exit"; 2]);
    }
}

#[test]
fn a_kept_view_with_no_exit_plays_that_of_its_content_and_none_of_its_rows() {
    let (shown, panel, rows) = (signal(true), Log::new(), Log::new());
    let kept = move || {
        Column::new((row("panel", panel), For::keyed(signal(vec![1]), |n| *n, move |_| row("row", rows))))
    };
    let mut ui = Harness::new(|| Column::new(Show::when(shown, kept).mode(ExitMode::Keep)));
    shown.set(false);
    ui.settle();
    assert_eq!((panel.take(), rows.take()), (vec!["exit"], vec![]));
}
