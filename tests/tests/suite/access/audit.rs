//! Each kind of finding, beside a twin that has none.

use sprezza::prelude::*;
use sprezza::testing::{Fault, Finding, Harness};
use sprezza_tests::{assert_near, assert_partial_equals_full};

fn open<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::new(|| Column::new(view()).padding(60).align(Align::Start));
    ui.settle();
    ui
}

#[track_caller]
fn sound(view: impl View) {
    open(|| view).assert_accessible();
}

/// All that is found must be of this kind.
#[track_caller]
fn found(fault: Fault, view: impl View) -> Vec<Finding> {
    let findings = open(|| view).audit();
    assert!(!findings.is_empty() && findings.iter().all(|it| it.fault == fault), "{findings:#?}");
    findings
}

fn square(name: &str, side: i32) -> Block {
    Block::new().size(side).label(name).on_press(|| {})
}

/// `view` at the end of a long scroll view.
fn far_down(view: impl View) -> Scroll {
    let content = Column::new((Block::new().height(5000), view)).align(Align::Start).padding(30);
    Scroll::new(content).size(300).grow(0)
}

#[test]
fn a_finding_says_what_is_wrong_with_which_view_and_where() {
    let (switch, line) = (Switch::new(true), line!());
    let [finding] = &found(Fault::Unnamed, switch)[..] else { panic!("more than one") };
    assert_eq!(
        (finding.role, finding.origin.file(), finding.origin.line()),
        (AccessRole::Switch, file!(), line)
    );
    assert_eq!(finding.to_string(), format!("{}: Switch \"\" has no name", finding.origin));
}

#[test]
#[should_panic(expected = "Switch \"\" has no name")]
fn the_assertion_lists_the_findings() {
    sound(Switch::new(true));
}

#[test]
fn controls_indicators_and_stops_of_the_focus_need_names() {
    found(Fault::Unnamed, Icon::new(icons::STAR).on_press(|| {}));
    sound(Icon::new(icons::STAR).on_press(|| {}).label("Star"));
    found(Fault::Unnamed, LinearProgress::new(0.5));
    sound(LinearProgress::new(0.5).label("Upload"));
    found(Fault::Unnamed, Block::new().size(48).focusable(true));
    found(Fault::Unnamed, Button::filled("Hidden from readers").decorative());
    sound(Row::new(Text::new("Named by its text")).on_press(|| {}));
}

#[test]
fn a_control_must_be_a_tab_stop_or_in_a_group_that_has_one() {
    let pair = |first: bool| Row::new((square("A", 48).tab_stop(first), square("B", 48).tab_stop(false)));
    assert_eq!(found(Fault::Unreachable, pair(true))[0].name, "B");
    found(Fault::Unreachable, pair(true).role(AccessRole::RadioGroup));
    sound(pair(true).attach(Roving::horizontal()));
    assert_eq!(found(Fault::Unreachable, pair(false).attach(Roving::horizontal())).len(), 2);
    found(Fault::Unreachable, square("A", 48).focusable(false));
    sound(square("A", 48).focusable(false).disabled(true));
    sound(square("A", 48).focusable(false).describe(|node| node.set_keyboard_shortcut("F5")));
}

#[test]
fn a_group_is_still_reached_while_the_focus_is_on_a_member_that_tab_skips() {
    for (has_stop, findings) in [(true, 0), (false, 2)] {
        let pair = (square("A", 48).tab_stop(has_stop), square("B", 48).tab_stop(false));
        let mut ui = open(|| Row::new(pair).attach(Roving::horizontal()));
        ui.get(AccessRole::Button, "B").focus();
        assert_eq!(ui.audit().len(), findings);
    }
}

#[test]
fn open_lists_and_menus_are_reached_by_arrows() {
    let mut ui = open(|| Select::outlined(1, [(1, "One"), (2, "Two")]).label("Number"));
    ui.get(AccessRole::ComboBox, "Number").press_key(Key::Down);
    ui.settle();
    assert_eq!(ui.names(AccessRole::ListBoxOption).len(), 2);
    ui.assert_accessible();

    let mut ui = open(|| TextField::outlined("Some words").label("Note"));
    ui.get(AccessRole::TextInput, "Note").press_key(Key::Menu);
    ui.settle();
    assert!(ui.names(AccessRole::MenuItem).len() > 1);
    ui.assert_accessible();
}

#[test]
fn a_small_control_is_hit_over_48_px_unless_a_clip_takes_that_away() {
    sound(Column::new(square("A", 20)).size(30).center());
    let finding = &found(Fault::SmallTarget, Column::new(square("A", 20)).size(30).center().clip(true))[0];
    assert_eq!((finding.measured, finding.required), (Some(30.0), Some(48.0)));
}

#[test]
fn neighbours_may_share_the_room_between_them_down_to_24_px() {
    let row = |gap: i32| Row::new(["A", "B", "C"].map(|name| square(name, 16))).gap(gap);
    sound(row(8));
    let [finding] = &found(Fault::SmallTarget, row(4))[..] else { panic!("more than one") };
    assert_eq!((&*finding.name, finding.measured, finding.required), ("B", Some(20.0), Some(24.0)));
}

#[test]
fn a_custom_target_may_be_small_if_it_has_room_or_is_a_link_in_a_sentence() {
    let dot = |name: &str| Block::new().size(16).label(name).focusable(true).attach(Press::new(|| {}));
    sound(Row::new((dot("A"), dot("B"))).gap(8));
    assert_eq!(found(Fault::SmallTarget, Row::new((dot("A"), dot("B"))).gap(4))[0].measured, Some(16.0));
    sound(Text::rich([Span::new("See "), Span::link("1", || {}), Span::link("2", || {})]));
}

#[test]
fn text_needs_4_5_to_1_or_3_when_it_is_large_and_nothing_when_disabled() {
    let grey = |level| Text::new("Some words").color(rgb(level)).background(Color::WHITE);
    sound(grey(0x767676));
    let finding = &found(Fault::LowContrast, grey(0x777777))[0];
    assert_near(finding.measured.unwrap(), 4.48, 0.01);
    sound(grey(0x777777).font_size(24));
    sound(grey(0x777777).font_size(19).font_weight(700));
    assert_eq!(found(Fault::LowContrast, grey(0xAAAAAA).font_size(24))[0].required, Some(3.0));
    assert_eq!(found(Fault::LowContrast, grey(0xFFFFFF))[0].measured, Some(1.0));
    sound(grey(0xAAAAAA).disabled(true));
    sound(grey(0xAAAAAA).describe(|node| node.set_disabled()));
}

#[test]
fn text_is_measured_against_what_is_drawn_and_not_against_its_ancestors() {
    let white = || Text::new("Some words that go a long way").color(Color::WHITE);
    let over = |ground: Block| Stack::new((ground, white()));
    sound(over(Block::new().background(Color::BLACK)));
    found(Fault::LowContrast, over(Block::new().background(Color::BLACK).opacity(0.3)));
    found(Fault::LowContrast, over(Block::new().background(Gradient::linear([Color::BLACK, Color::WHITE]))));
    sound(Stack::new((Scroll::new(Block::new().height(900).background(Color::BLACK)).height(40), white())));
    found(Fault::LowContrast, Text::new("Faded").opacity(0.4));
    sound(Text::new("Gone").opacity(0));
    sound(Stack::new((white(), Block::new().background(Color::WHITE))));
}

#[test]
fn text_must_fit_its_clip_its_control_and_the_window() {
    let words = || Text::new("Several words that need more than one line").width(100);
    let boxed = |text: Text| Column::new(text.shrink(0)).height(30);
    found(Fault::Clipped, boxed(words()).clip(true));
    sound(boxed(words().max_lines(1)).clip(true));
    found(Fault::Clipped, boxed(words()).on_press(|| {}));
    sound(boxed(words().max_lines(1)).on_press(|| {}));
    found(Fault::Clipped, words().margin_start(700));
    sound(Scroll::new(words()).height(30).grow(0));
    found(Fault::Clipped, Scroll::new(words()).width(50));
    assert_eq!(found(Fault::Clipped, square("A", 48).margin_start(700))[0].measured, Some(8.0));
}

#[test]
fn what_is_scrolled_out_of_view_is_checked_too() {
    sound(far_down(Button::filled("Save")));
    found(Fault::Unnamed, far_down(Switch::new(true)));
    found(Fault::Unreachable, far_down(square("A", 48).tab_stop(false)));
    found(Fault::SmallTarget, far_down(Column::new(square("A", 20)).clip(true)));
    found(Fault::Clipped, far_down(Text::new("Too far along").width(200).margin_start(240)));
    let dark = || far_down(Text::new("Dark").color(Color::BLACK));
    sound(Stack::new((Block::new().background(Color::WHITE), dark())));
    found(Fault::LowContrast, Stack::new((Block::new().background(rgb(0x222222)), dark())));
}

#[test]
fn text_out_of_view_is_measured_in_the_colour_that_it_would_have_now() {
    let ink = signal(Color::BLACK);
    let mut ui = open(|| far_down(Text::new("Inherited")).color(ink));
    ui.assert_accessible();
    ink.set(rgb(0xDDDDDD));
    ui.settle();
    assert_eq!(ui.audit()[0].fault, Fault::LowContrast);
}

#[test]
fn an_audit_changes_nothing() {
    let presses = signal(0);
    let option = move |name: &str| Button::text(name).on_press(move || presses.update(|count| *count += 1));
    let mut ui =
        open(|| far_down(Row::new((option("A"), option("B"))).attach(Roving::both().press_on_arrival())));
    let before = ui.picture();
    ui.take_work();
    ui.assert_accessible();
    assert!(ui.is_at_rest() && ui.focused().is_none());
    assert_eq!((presses.get(), ui.take_work().frames), (0, 0));
    assert_eq!(ui.picture().bytes(), before.bytes());
    ui.press_key(Key::Tab);
    ui.settle();
    assert_partial_equals_full(&mut ui);
}

#[test]
fn text_out_of_sight_is_measured_in_the_theme_that_it_has_faded_to() {
    let is_dark = signal(false);
    let mut ui = Harness::new(|| {
        let far = Text::new("Far").color(Role::OnSurfaceVariant).margin_top(2000);
        Scroll::new(Column::new(far))
            .background(Role::Surface)
            .theme(move || Theme::default().dark(is_dark.get()))
    });
    is_dark.set(true);
    ui.settle();
    ui.assert_accessible();
}
