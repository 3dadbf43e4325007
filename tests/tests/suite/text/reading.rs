//! Spans, links, line limits, selectable text and fonts.

use sprezza::clipboard;
use sprezza::event::Cursor;
use sprezza::testing::Picture;
use sprezza::text::add_font;
use sprezza_tests::{Log, assert_color, contact_sheet};

use super::*;

const STORY: &str = "The ferry leaves at seven, when the harbour is still grey and the gulls are asleep.";

fn narrow<V: View>(view: impl FnOnce() -> V) -> Harness {
    Harness::setup().size(200, 200).start(|| Column::new(view()).font(Font::BodyLarge))
}

fn differ(a: &Picture, b: &Picture) -> bool {
    a.compare(b, 2).count > 0
}

#[test]
fn a_line_limit_ends_in_an_ellipsis_and_keeps_the_whole_text_for_screen_readers() {
    let lines = signal(1);
    let mut ui = narrow(|| Text::new("one\ntwo\nthree").max_lines(lines));
    for (limit, shown) in [(1, "one…"), (2, "one\ntwo…"), (3, "one\ntwo\nthree"), (0, "one\ntwo\nthree")]
    {
        lines.set(limit);
        assert!(!differ(&ui.picture(), &narrow(|| Text::new(shown)).picture()), "{limit}");
        assert_eq!(ui.names(AccessRole::Label), ["one\ntwo\nthree"]);
    }
}

#[test]
fn limited_text_gives_way_in_a_row() {
    let word = "W".repeat(100);
    let mut ui = narrow(|| Row::new((Text::new(&*word).max_lines(1), Text::new("end"))));
    assert_eq!(ui.get(AccessRole::Label, &word).bounds().height(), LINE);
    assert!(ui.get(AccessRole::Label, "end").bounds().x1 <= 200.0);
}

#[test]
fn a_link_is_reached_by_mouse_keyboard_and_screen_reader() {
    let log = Log::new();
    let link = move |name: &'static str| Span::link(name, move || log.push(name));
    let mut ui = narrow(|| Text::rich([Span::new("See "), link("this"), Span::new(" or "), link("that")]));
    ui.get(AccessRole::Link, "that").click();
    assert_eq!(ui.cursor(), Cursor::Pointer);
    ui.click_at((5.0, 12.0));
    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    ui.get(AccessRole::Link, "that").perform(sprezza::accesskit::Action::Click);
    assert_eq!(log.take(), ["that", "this", "that"]);
}

#[test]
fn a_link_that_wraps_is_pressed_on_each_of_its_lines() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let log = Log::new();
        let spans = [Span::new("Please read all "), Span::link("of the long rules", move || log.push(()))];
        let mut ui = narrow(|| Text::rich(spans).direction(direction));
        let edge = if direction == Direction::LeftToRight { 10.0 } else { 190.0 };
        ui.click_at((edge, 1.5 * LINE));
        ui.click_at((200.0 - edge, 1.5 * LINE));
        ui.click_at((60.0, 0.5 * LINE));
        assert_eq!(log.take().len(), 1);
    }
}

#[test]
fn a_link_follows_its_words_and_goes_when_they_are_cut_off() {
    let before = signal(String::from("A "));
    let mut ui = narrow(|| Text::rich([Span::new(before), Span::link("link", || {})]).max_lines(1));
    let first = ui.get(AccessRole::Link, "link").bounds();
    before.set("A longer ".into());
    assert!(ui.get(AccessRole::Link, "link").bounds().x0 > first.x1);
    before.set(STORY.into());
    assert!(ui.find(AccessRole::Link, "link").is_none());
}

#[test]
fn span_colours_follow_the_theme() {
    let dark = signal(false);
    let theme = move || Theme::default().dark(dark.get());
    let spans = [Role::Error, Role::Primary].map(|role| Span::new("_____").background(role));
    let mut ui = Harness::setup().theme(theme).start(|| Column::new(Text::rich(spans).font(Font::BodyLarge)));
    dark.set(true);
    ui.settle();
    assert_color(ui.picture().pixel(10, 10), theme().get(Role::Error));
    assert_color(ui.picture().pixel(55, 10), theme().get(Role::Primary));
}

#[test]
fn selectable_text_is_copied_and_never_changed() {
    let mut ui = narrow(|| Text::rich([Span::new("plain "), Span::new("bold").bold()]).selectable());
    let plain = ui.picture();
    (0..2).for_each(|_| ui.click_at((55.0, 12.0)));
    ui.press_key(command('c'));
    assert_eq!(clipboard::text().ok().as_deref(), Some("bold"));
    assert!(differ(&ui.picture(), &plain));
    ui.press_key(Key::Delete);
    ui.type_text("x");
    assert_eq!(ui.get(AccessRole::Label, "plain bold").text_selection(), Some(6..10));
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn selectable_text_can_change_and_be_cut_short() {
    let text = signal(String::from("one\n\ntwo\n"));
    let mut ui = narrow(|| Text::new(text).max_lines(4).selectable());
    for next in [STORY.repeat(3).as_str(), "", "é\r\nb\n", "a\nb\nc\nd\ne"] {
        ui.nth(AccessRole::Label, 0).press_key(command('a'));
        assert_eq!(ui.nth(AccessRole::Label, 0).text(), Some(text.get()));
        text.set(next.into());
        ui.picture();
    }
}

#[test]
fn right_to_left_words_run_from_the_right() {
    let mut desk = Desk::line("ab שלום cd");
    let xs = [0, 6, 5, 4, 3, 8].map(|character| desk.point(character).x);
    assert!(xs.is_sorted(), "{xs:?}");
}

#[test]
fn an_app_adds_a_font_with_one_call() {
    let wide = |name: &str| Vec::from_iter(name.encode_utf16().flat_map(u16::to_be_bytes));
    let (mut font, old) = (damascene_fonts_roboto::ROBOTO_BOLD.to_vec(), wide("Roboto"));
    while let Some(at) = font.windows(old.len()).position(|bytes| bytes == old) {
        font[at..at + old.len()].copy_from_slice(&wide("Stubby"));
    }
    assert_eq!(add_font(font).unwrap(), "Stubby");
    let own = narrow(|| Text::new("Own").font_family("Stubby")).picture();
    assert!(!differ(&own, &narrow(|| Text::new("Own").font_weight(700)).picture()));
    assert!(add_font(b"not a font").is_err());
}

#[test]
fn spans_limits_and_selections_look_right() {
    let view = || {
        let spans = [
            Span::new("Large ").font_scale(1.5),
            Span::new("bold ").bold(),
            Span::new("italic ").italic(),
            Span::new("marked").background(Role::TertiaryContainer),
            Span::new(" gone").strikethrough().color(Role::Error),
            Span::new(" and "),
            Span::link("a link that wraps", || {}),
        ];
        let limited = |side: TextAlign| Text::new(STORY).max_lines(2).text_align(side);
        let sides = [TextAlign::Start, TextAlign::Center, TextAlign::End].map(limited);
        Column::new((Text::rich(spans), sides, Text::new(STORY).selectable())).gap(12).padding(12)
    };
    contact_sheet("text", (260, 320), view, |ui| ui.drag((60.0, 250.0), (120.0, 270.0)));
}
