//! What a key costs.

use sprezza::testing::Work;

use super::*;

type Open = fn(&str) -> Desk;

/// The work of typing twenty letters into the middle of `bytes` of text, with a screen reader listening.
fn typing(open: Open, unit: &str, bytes: usize) -> Work {
    let mut desk = open(&unit.repeat(bytes / unit.len()));
    desk.select(bytes / 2..bytes / 2);
    desk.ui.type_text("x");
    desk.input();
    desk.ui.picture();
    assert!(desk.ui.take_work().shaped_bytes < 30_000, "it laid out more than it showed");
    desk.ui.type_text("a few more words in ");
    let work = desk.ui.take_work();
    assert!(desk.input().text() == Some(desk.text.get()));
    assert!(desk.text.with(|text| text.contains("xa few more words in ")));
    work
}

#[test]
fn typing_into_a_megabyte_costs_about_what_it_does_in_a_kilobyte() {
    let cases: [(Open, &str); 4] = [
        (Desk::page, "a short line\n"),
        (Desk::page, "one endless line "),
        (Desk::page, "unbroken"),
        (Desk::line, "one endless line "),
    ];
    for (open, unit) in cases {
        let [small, large] = [1000, 1_000_000].map(|bytes| typing(open, unit, bytes));
        let counts = |work: Work| [work.shaped, work.shaped_bytes, work.described, work.painted];
        let is_near = counts(large).into_iter().zip(counts(small)).all(|(large, small)| large <= 3 * small);
        assert!(is_near && large.laid_out == 0, "{unit:?}: {small:?} and {large:?}");
    }
}

#[test]
fn a_key_changes_the_apps_string_in_place() {
    let mut desk = Desk::page("text");
    desk.text.update(|text| text.reserve(1000));
    let place = desk.text.with(|text| text.as_ptr());
    desk.ui.type_text("more ");
    assert_eq!((desk.text.with(|text| text.as_ptr()), desk.text.get()), (place, "more text".into()));
}

#[test]
fn the_caret_blinks_for_a_few_seconds_and_then_stays_on() {
    let mut desk = Desk::line("text");
    desk.ui.settle();
    desk.press(Key::Right);
    let lit = desk.ui.picture();
    desk.ui.take_work();
    desk.ui.advance(ms(600));
    assert!(desk.ui.picture().compare(&lit, 2).count > 0);
    assert!(desk.ui.settle() < ms(5000) && desk.ui.is_at_rest());
    let work = desk.ui.take_work();
    assert_eq!((work.frames, work.shaped, work.laid_out, work.described), (10, 0, 0, 0));
    assert_eq!(desk.ui.picture().compare(&lit, 2).count, 0);
}

#[test]
fn text_with_no_links_is_one_node() {
    let nodes = |text: Text| Harness::new(|| text).census().nodes;
    assert_eq!(nodes(Text::rich([Span::new("a").bold()]).max_lines(1).selectable()), nodes(Text::new("a")));
}

#[test]
fn ten_times_the_spans_and_links_cost_about_ten_times_as_much() {
    for width in [400, 900_000] {
        let [few, many] = [100, 1000].map(|count| {
            let span = |n| match n % 2 {
                0 => Span::link(format!("w{n} "), || {}),
                _ => Span::new(format!("w{n} ")).bold().color(Role::Error),
            };
            let mut work = Work::default();
            let allocated = allocation_counter::measure(|| {
                let text = Text::rich((0..count).map(span)).selectable().width(width);
                let mut ui = Harness::new(|| Scroll::new(Column::new(text)));
                ui.drag((40.0, 10.0), (300.0, 10.0));
                ui.press_key(Key::Tab);
                work = ui.take_work();
            });
            [work.visited, work.laid_out, work.described, work.shaped_bytes, allocated.bytes_total as usize]
        });
        assert!(many.into_iter().zip(few).all(|(many, few)| many <= 15 * few), "{few:?} and {many:?}");
    }
}
