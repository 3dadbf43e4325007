//! The navigation stack.

use sprezza::event::{Modifiers, PointerButton};
use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_tests::{Named, assert_partial_equals_full, block};

use super::{BUTTON, counter, focus};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Screen {
    Home,
    Detail,
    Form,
    About,
}

fn app(setup: Setup) -> (Harness, Navigator<Screen>) {
    let screens = Navigator::new(Screen::Home);
    let view = move |screen: Screen| {
        let open = Button::text("Open").on_press(move || screens.push(Screen::Detail));
        let content = match screen {
            Screen::Home => Column::new((counter("Home"), open)),
            Screen::Detail => Column::new((counter("Detail"), open)),
            Screen::Form => Column::new((Button::text("Cancel"), Button::text("Name").autofocus())),
            Screen::About => Column::new(Text::new("Version 1")),
        };
        content.label(format!("{screen:?}"))
    };
    let stack = NavigationStack::new(screens, view).title(|screen| format!("{screen:?}"));
    (setup.start(|| Column::new((Button::text("Outside"), stack))), screens)
}

#[test]
fn the_first_screen_neither_moves_nor_takes_the_focus() {
    let (mut ui, _) = app(Harness::setup());
    assert!(ui.is_at_rest() && ui.focused().is_none());
}

#[test]
fn push_replace_and_back_change_the_trail_and_the_first_screen_stays() {
    let (mut ui, screens) = app(Harness::setup());
    screens.back();
    screens.push(Screen::Detail);
    screens.push(Screen::Detail);
    screens.replace(Screen::About);
    assert_eq!(screens.screens(), [Screen::Home, Screen::Detail, Screen::About]);
    assert_eq!(ui.names(AccessRole::Group), ["About"]);
    screens.back();
    assert_eq!(ui.names(AccessRole::Group), ["Detail"]);
    screens.push(Screen::Form);
    ui.settle();
    screens.back_to_first();
    assert_eq!((screens.current(), screens.can_go_back()), (Screen::Home, false));
    assert_eq!(ui.names(AccessRole::Group), ["Home"]);
}

#[test]
fn a_covered_screen_keeps_its_state_and_gets_the_focus_back() {
    for motion in [ReducedMotion::Never, ReducedMotion::Always] {
        for wait in [20, 2000] {
            let (mut ui, _) = app(Harness::setup().reduced_motion(motion));
            ui.get(BUTTON, "Home 0").click();
            ui.get(BUTTON, "Open").press_key(Key::Enter);
            assert_eq!(focus(&mut ui), "Detail 0");
            ui.advance(ms(wait));
            ui.press_key(Key::Escape);
            assert_eq!(focus(&mut ui), "Open");
            assert_eq!(ui.names(BUTTON), ["Outside", "Home 1", "Open"]);
            ui.settle();
            assert_eq!(ui.rect("Home").x0, 0.0);
        }
    }
}

#[test]
fn the_focus_goes_to_an_autofocus_or_else_to_a_screen_with_no_control() {
    let (mut ui, screens) = app(Harness::setup());
    screens.push(Screen::Form);
    assert_eq!(focus(&mut ui), "Name");
    screens.replace(Screen::About);
    assert_eq!(focus(&mut ui), "About");
    ui.press_key(Key::Escape);
    assert_eq!(focus(&mut ui), "Home 0");
}

#[test]
fn alt_left_and_the_back_button_work_from_outside_but_escape_does_not() {
    let (mut ui, screens) = app(Harness::setup());
    (0..3).for_each(|_| screens.push(Screen::Detail));
    ui.get(BUTTON, "Outside").press_key(Key::Escape);
    assert_eq!(screens.screens().len(), 4);
    ui.get(BUTTON, "Outside").press_key(Key::Left.with(Modifiers::ALT));
    assert_eq!(screens.screens().len(), 3);
    ui.get(BUTTON, "Outside").click();
    ui.button_down(PointerButton::Back);
    ui.button_up(PointerButton::Back);
    assert_eq!(screens.screens().len(), 2);
}

#[test]
fn a_dialog_and_then_an_inner_stack_use_the_back_button_first() {
    let (outer, inner, asking) = (Navigator::new(0), Navigator::new(0), signal(true));
    outer.push(1);
    inner.push(1);
    let mut ui = Harness::new(|| {
        let stack = NavigationStack::new(outer, move |_| NavigationStack::new(inner, |_| counter("Inner")));
        Column::new((stack, Dialog::basic("Sure?", asking)))
    });
    let mut go_back = || {
        ui.button_down(PointerButton::Back);
        ui.settle();
        (asking.get(), inner.current(), outer.current())
    };
    assert_eq!([go_back(), go_back(), go_back()], [(false, 1, 1), (false, 0, 1), (false, 0, 0)]);
}

#[test]
fn screens_slide_the_way_of_the_journey_and_of_the_text() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let (mut ui, screens) = app(Harness::setup().direction(direction));
        ui.picture();
        screens.push(Screen::Detail);
        assert_eq!(ui.rect("Detail").x0, 30.0 * direction.sign());
        ui.advance(ms(150));
        assert_partial_equals_full(&mut ui);
        ui.settle();
        screens.back();
        assert_eq!(ui.rect("Home").x0, -30.0 * direction.sign());
        ui.settle();
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn a_card_becomes_its_screen_and_comes_back() {
    let screens = Navigator::new(false);
    let view = |is_open| match is_open {
        true => block("screen").size(Length::FILL).into_element(),
        false => Column::new(block("card").shared(1)).padding(100).into_element(),
    };
    let motion = |is_open: &bool, _| match is_open {
        true => ScreenMotion::container_transform(1),
        false => ScreenMotion::fade_through(),
    };
    let mut ui = Harness::new(|| NavigationStack::new(screens, view).motion(motion));
    let (card, before) = (ui.rect("card"), ui.picture());
    screens.push(true);
    assert_eq!(ui.rect("screen").width(), card.width());
    ui.settle();
    screens.back();
    assert_eq!(ui.rect("card").width(), 800.0);
    ui.settle();
    assert_eq!(ui.picture().compare(&before, 0).count, 0);
}

#[test]
fn a_covered_screen_costs_no_frames_and_a_removed_one_leaves_nothing() {
    let (screens, unread) = (Navigator::new(0), signal(0));
    let view = move |depth| match depth {
        0 => Column::new((CircularProgress::indeterminate(), Text::new(move || unread.get().to_string()))),
        _ => Column::new(counter("Deeper")),
    };
    let mut ui = Harness::new(|| NavigationStack::new(screens, view));
    screens.push(1);
    ui.settle();
    let before = ui.census();
    ui.take_work();
    unread.set(5);
    assert_eq!(ui.take_work().laid_out, 0);
    assert!(ui.is_at_rest());
    screens.push(2);
    ui.settle();
    screens.back();
    ui.settle();
    assert_eq!(ui.census().nodes, before.nodes);
    screens.back();
    assert_eq!(ui.names(AccessRole::Label), ["5"]);
}

#[test]
fn a_covered_screen_keeps_its_scrolling_and_follows_a_change_of_theme() {
    let (screens, dark, handle) = (Navigator::new(0), signal(false), ScrollHandle::new());
    let view = move |depth| match depth {
        0 => Scroll::new(block("long").height(3000).background(Role::Primary)).handle(handle).into_element(),
        _ => counter("Deeper").into_element(),
    };
    let theme = move || Theme::default().dark(dark.get());
    let mut ui = Harness::setup().theme(theme).start(|| NavigationStack::new(screens, view));
    ui.move_mouse((50.0, 50.0));
    ui.swipe_trackpad((0.0, 500.0));
    screens.push(1);
    ui.settle();
    dark.set(true);
    ui.settle();
    screens.back();
    ui.settle();
    assert_eq!(handle.y().get(), 500.0);
    assert_eq!(ui.picture().pixel(50, 50), theme().get(Role::Primary));
}
