//! What screen readers are told.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::block;

#[test]
fn the_outline_holds_what_means_something() {
    let mut ui = Harness::new(|| {
        Column::new((
            Text::new("Title").heading(1),
            Row::new((
                Icon::new(icons::STAR),
                Icon::new(icons::ALERT).label("Warning"),
                Text::new("ornament").decorative(),
            )),
            Column::new(Button::filled("Save").icon(icons::CHECK)).label("Actions"),
            Row::new(Text::new("Open")).on_press(|| {}),
        ))
    });
    let expected = "Window \"Test\"\n  Heading \"Title\"\n  Image \"Warning\"\n  Group \"Actions\"\n    Button \"Save\"\n  Button \"Open\"\n    Label \"Open\"\n";
    assert_eq!(ui.outline(), expected);
}

#[test]
fn an_update_carries_only_the_node_that_changed() {
    let name = signal("a");
    let mut ui = Harness::new(|| {
        Column::new((block("").label(name), Vec::from_iter((0..200).map(|_| Text::new("row")))))
    });
    ui.take_work();
    name.set("b");
    assert_eq!(ui.take_work().described, 1);
    assert_eq!(ui.names(AccessRole::Group), ["b"]);
}

#[test]
fn nothing_is_described_until_a_screen_reader_starts_and_then_all_is() {
    let name = signal("a");
    let mut ui = Harness::setup().screen_reader(false).start(|| Column::new(Button::text(name)));
    name.set("b");
    assert_eq!(ui.take_work().described, 0);
    assert_eq!(ui.names(AccessRole::Button), ["b"]);
}
