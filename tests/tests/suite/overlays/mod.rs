//! Popups and modal layers.

mod above_modals;
mod dark_edges;
mod focus_return;
mod group_cost;
mod reopening;
mod roving;
mod type_ahead;

use sprezza::event::{KeyPress, State};
use sprezza::kurbo::{Point, Rect};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_partial_equals_full, block};

pub(crate) fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

/// What has the focus after each key.
pub(crate) fn visit<const N: usize>(ui: &mut Harness, keys: [impl Into<KeyPress>; N]) -> [String; N] {
    keys.map(|key| {
        ui.press_key(key);
        focused(ui)
    })
}

/// Where a popup of 200 × 100 goes, for an anchor of 100 × 40 at a place in the window of 800 × 600.
fn placed(direction: Direction, (start, top): (i32, i32), change: impl FnOnce(Overlay) -> Overlay) -> Point {
    let popup =
        change(Overlay::when(true, || block("popup").width(200).height(100)).anchored(Anchor::parent()));
    let anchor = Stack::new(block("anchor").overlay(popup)).clip(true).absolute(true).start(start).top(top);
    Harness::setup().direction(direction).start(|| Stack::new(anchor)).rect("popup").origin()
}

#[test]
fn a_popup_goes_on_its_side_flips_and_shifts_to_stay_inside_the_window() {
    type Case = ((i32, i32), fn(Overlay) -> Overlay, (f64, f64));
    let cases: [Case; 8] = [
        ((300, 200), |it| it.gap(4), (300.0, 244.0)),
        ((300, 200), |it| it.side(Side::Above).align(Align::Center), (250.0, 100.0)),
        ((300, 200), |it| it.side(Side::End), (400.0, 200.0)),
        ((300, 200), |it| it.side(Side::Start).align(Align::End), (100.0, 140.0)),
        ((300, 500), |it| it, (300.0, 400.0)),
        ((690, 200), |it| it, (592.0, 240.0)),
        ((600, 550), |it| it.side(Side::End), (400.0, 492.0)),
        ((0, 0), |it| it.anchored(Anchor::point(Point::new(790.0, 590.0))), (592.0, 490.0)),
    ];
    for (anchor, change, expected) in cases {
        assert_eq!(placed(Direction::LeftToRight, anchor, change), expected.into(), "{anchor:?}");
    }
    for (anchor, change, (x, y)) in &cases[..7] {
        assert_eq!(placed(Direction::RightToLeft, *anchor, change), (600.0 - x, *y).into(), "{anchor:?}");
    }
}

#[test]
fn a_tall_popup_takes_the_larger_side_and_no_more_and_follows_its_anchor() {
    let top = signal(400);
    let mut ui = Harness::new(|| {
        let list = || {
            Scroll::new(block("rows").height(5000).width(Length::Auto)).role(AccessRole::Group).label("popup")
        };
        Column::new(
            block("anchor")
                .margin_start(50)
                .translate_y(top)
                .overlay(Overlay::when(true, list).anchored(Anchor::parent()).match_width()),
        )
    });
    assert_eq!(ui.rect("popup"), Rect::new(50.0, 8.0, 150.0, 400.0));
    ui.picture();
    top.set(100);
    ui.settle();
    assert_eq!(ui.rect("popup"), Rect::new(50.0, 140.0, 150.0, 592.0));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_popup_that_may_overlap_its_anchor_keeps_its_height() {
    let popup = Overlay::when(true, || block("popup").height(450)).anchored(Anchor::parent()).may_overlap();
    let mut ui = Harness::new(|| Column::new(block("anchor").margin_top(250).overlay(popup)));
    assert_eq!((ui.rect("popup").y0, ui.rect("popup").y1), (142.0, 592.0));
}

#[test]
fn an_overlay_has_its_owners_theme_takes_no_space_and_goes_with_it() {
    let (shown, hidden, theme) = (signal(true), signal(false), Theme::from_seed(0x006A6A));
    let mut ui = Harness::new(|| Column::new(()));
    let empty = ui.census().nodes;
    drop(ui);
    let inner = theme.clone();
    let owner = move || {
        Text::new("Owner")
            .hidden(hidden)
            .theme(inner.clone())
            .overlay(Overlay::when(true, || block("popup").background(Role::Primary)))
    };
    ui = Harness::new(|| Column::new(Show::when(shown, owner)));
    assert_eq!(ui.named("popup").get(props::BACKGROUND), theme.get(Role::Primary));
    assert_eq!(ui.get(AccessRole::Label, "Owner").bounds().height(), 20.0);
    hidden.set(true);
    assert!(ui.names(AccessRole::Group).is_empty());
    hidden.set(false);
    assert_eq!(ui.names(AccessRole::Group), ["popup"]);
    shown.set(false);
    assert_eq!(ui.census().nodes, empty + 1);
}

fn with_dialog(log: Log<&'static str>) -> (Harness, Signal<bool>) {
    let open = signal(false);
    let button = move |name| Button::text(name).on_press(move || log.push(name));
    let dialog = move || {
        Column::new((button("Yes"), button("No"))).margin(200).background(Color::WHITE).exit(Exit::FADE)
    };
    let overlay = Overlay::when(open, dialog)
        .modal()
        .backdrop(|| Block::new().background(Color::BLACK))
        .on_dismiss(move || open.set(false));
    let opener = Button::filled("Open").on_press(move || open.set(true));
    let mut ui = Harness::new(|| {
        Column::new((button("Behind"), opener, button("After"), overlay))
            .shortcut(Key::command('s'), move || log.push("save"))
    });
    ui.get(AccessRole::Button, "Open").press_key(Key::Enter);
    (ui, open)
}

#[test]
fn a_modal_layer_traps_the_focus_hides_the_rest_and_gives_the_focus_back() {
    let log = Log::new();
    let (mut ui, open) = with_dialog(log);
    assert_eq!(
        (focused(&mut ui), ui.names(AccessRole::Button)),
        ("Yes".into(), vec!["Yes".into(), "No".into()])
    );
    let order = [(); 3].map(|()| {
        ui.press_key(Key::Tab);
        focused(&mut ui)
    });
    assert_eq!(order, ["No", "Yes", "No"]);
    ui.press_key(Key::command('s'));
    ui.press_key(Key::Escape);
    assert_eq!((open.get(), focused(&mut ui), ui.names(AccessRole::Button).len()), (false, "Open".into(), 3));
    ui.press_key(Key::command('s'));
    assert_eq!(log.take(), ["save"]);
}

#[test]
fn a_press_outside_dismisses_and_does_nothing_else() {
    let log = Log::new();
    let (mut ui, open) = with_dialog(log);
    ui.click_at((500.0, 350.0));
    assert!(open.get() && focused(&mut ui) == "Yes");
    ui.click_at((20.0, 20.0));
    assert!(!open.get() && log.take().is_empty());
    ui.click_at((30.0, 20.0));
    assert_eq!(log.take(), ["Behind"], "an exiting layer blocks nothing");
}

#[test]
fn nested_popups_close_from_the_top_and_return_the_focus_step_by_step() {
    let (outer, inner, log) = (signal(false), signal(false), Log::new());
    let popup = |open: Signal<bool>, view: fn(Signal<bool>, Log<&'static str>) -> Element| {
        Overlay::when(open, move || view(inner, log))
            .anchored(Anchor::parent())
            .takes_focus()
            .on_dismiss(move || open.set(false))
    };
    let mut ui = Harness::new(|| {
        let menu = |inner: Signal<bool>, log: Log<&'static str>| {
            let sub = Overlay::when(inner, || Button::text("Deep"))
                .anchored(Anchor::parent())
                .side(Side::End)
                .takes_focus();
            let more = Button::text("More")
                .on_press(move || inner.set(true))
                .overlay(sub.on_dismiss(move || inner.set(false)));
            Column::new((more, Button::text("Copy").on_press(move || log.push("Copy")))).into_element()
        };
        Column::new(Button::text("Menu").on_press(move || outer.set(true)).overlay(popup(outer, menu)))
    });
    let open_both = |ui: &mut Harness| {
        ui.get(AccessRole::Button, "Menu").press_key(Key::Enter);
        ui.press_key(Key::Enter);
        assert_eq!(focused(ui), "Deep");
    };
    open_both(&mut ui);
    let back = [(); 2].map(|()| {
        ui.press_key(Key::Escape);
        focused(&mut ui)
    });
    assert_eq!(back, ["More", "Menu"]);

    open_both(&mut ui);
    ui.get(AccessRole::Button, "Copy").click();
    assert_eq!((outer.get(), inner.get(), log.take()), (true, false, vec!["Copy"]));
    ui.get(AccessRole::Button, "More").click();
    ui.click_at((700.0, 500.0));
    assert_eq!((outer.get(), inner.get(), focused(&mut ui)), (false, false, "Menu".into()));
}

#[test]
fn a_popup_can_let_presses_through() {
    let (open, log) = (signal(true), Log::new());
    let hint = Overlay::when(open, || block("hint"))
        .anchored(Anchor::parent())
        .lets_presses_through()
        .on_dismiss(move || open.set(false));
    let mut ui =
        Harness::new(|| Column::new(Button::text("Go").on_press(move || log.push(())).overlay(hint)));
    ui.named("hint").hover();
    assert!(!ui.get(AccessRole::Button, "Go").is(State::Hovered));
    ui.get(AccessRole::Button, "Go").click();
    assert_eq!((open.get(), log.take().len()), (false, 1));
}
