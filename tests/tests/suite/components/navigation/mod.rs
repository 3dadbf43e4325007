//! The navigation bar, rail and drawer.

mod look;

use sprezza::accesskit::Action;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Setup};
use sprezza_tests::{Log, Named, assert_partial_equals_full, block};

const TAB: AccessRole = AccessRole::Tab;
const BUTTON: AccessRole = AccessRole::Button;

fn main_ones() -> Vec<Destination<&'static str>> {
    let to = |name, icon: &'static str| Destination::new(name, icon, name);
    vec![
        to("Inbox", icons::INBOX_OUTLINE).selected_icon(icons::INBOX),
        to("Sent", icons::SEND_OUTLINE).badge(Badge::count(24)),
        to("Trash", icons::DELETE_OUTLINE).badge(Badge::dot()),
    ]
}

fn with_sections() -> Vec<Destination<&'static str>> {
    let work = Destination::new("Work", icons::LABEL_OUTLINE, "Work").section("Labels");
    main_ones().into_iter().chain([work]).collect()
}

type Form = fn(Signal<&'static str>, Vec<Destination<&'static str>>) -> Element;

/// Each with the key that goes to the next item.
const FORMS: [(Form, Key); 3] = [
    (|page, all| Column::new(NavigationBar::new(page, all)).grow(1).into_element(), Key::Right),
    (|page, all| NavigationRail::new(page, all).into_element(), Key::Down),
    (|page, all| NavigationDrawer::standard(page, all).into_element(), Key::Down),
];

fn beside_content<V: View>(setup: Setup, view: impl FnOnce() -> V) -> Harness {
    setup.start(|| Row::new((view(), block("content"))))
}

fn focus(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

#[test]
fn mouse_finger_keys_and_screen_reader_each_choose() {
    for (form, _) in FORMS {
        let page = signal("Inbox");
        let mut ui = beside_content(Harness::setup(), || form(page, main_ones()));
        assert_eq!(ui.get(TAB, "Sent").click().node().is_selected(), Some(true));
        assert_eq!(ui.get(TAB, "Inbox").node().is_selected(), Some(false));
        ui.get(TAB, "Trash").tap();
        assert_eq!(page.get(), "Trash");
        ui.get(TAB, "Inbox").press_key(Key::Space);
        assert_eq!(page.get(), "Inbox");
        assert_eq!(ui.get(TAB, "Sent").perform(Action::Click).node().description(), Some("24 new"));
        assert_eq!(page.get(), "Sent");
        ui.get(TAB, "Sent").focus();
        ui.settle();
        ui.assert_accessible();
    }
}

#[test]
fn tab_comes_to_the_selected_item_and_arrows_move_without_choosing() {
    for (form, next) in FORMS {
        let page = signal("Sent");
        let mut ui = Harness::new(|| Row::new((form(page, main_ones()), Button::text("After"))));
        let steps = [
            (Key::Tab, "Sent"),
            (next, "Trash"),
            (next, "Inbox"),
            (Key::Char('t'), "Trash"),
            (Key::Tab, "After"),
        ];
        for (key, name) in steps {
            ui.press_key(key);
            assert_eq!(focus(&mut ui), name);
        }
        assert_eq!(page.get(), "Sent");
    }
}

#[test]
fn tab_still_gets_in_when_the_selected_one_is_unknown_or_disabled() {
    for ((form, _), selected) in FORMS.into_iter().flat_map(|form| [(form, "Nowhere"), (form, "Inbox")]) {
        let (page, mut all) = (signal(selected), main_ones());
        all[0] = all[0].clone().disabled(true);
        let mut ui = beside_content(Harness::setup(), || form(page, all));
        ui.press_key(Key::Tab);
        assert_eq!(focus(&mut ui), "Sent");
    }
}

#[test]
fn right_to_left_a_bar_and_its_arrows_are_mirrored() {
    let mut ui = beside_content(Harness::setup().direction(Direction::RightToLeft), || {
        FORMS[0].0(signal("Inbox"), main_ones())
    });
    let first = ui.get(TAB, "Inbox").press_key(Key::Left).bounds();
    assert_eq!(ui.focused().map(|next| (next.name(), next.bounds().x1)), Some(("Sent".into(), first.x0)));
}

#[test]
fn an_app_that_owns_the_choice_only_hears_of_it() {
    let asked = Log::new();
    let bar = NavigationBar::new(|| "Inbox", main_ones()).on_change(move |page| asked.push(page));
    let mut ui = Harness::new(|| Column::new(bar));
    ui.get(TAB, "Inbox").click();
    assert_eq!(ui.get(TAB, "Sent").click().node().is_selected(), Some(false));
    assert_eq!(asked.take(), ["Sent"]);
}

#[test]
fn choosing_runs_no_layout_in_a_bar_or_a_rail() {
    for (form, _) in &FORMS[..2] {
        let page = signal("Inbox");
        let mut ui = beside_content(Harness::setup(), || form(page, main_ones()));
        ui.take_work();
        page.set("Sent");
        ui.settle();
        assert_eq!(ui.take_work().laid_out, 0);
    }
}

#[test]
fn a_bar_opens_its_sections_in_a_drawer() {
    let page = signal("Inbox");
    let mut ui = Harness::new(|| Column::new(NavigationBar::new(page, with_sections())));
    assert_eq!(ui.names(TAB), ["Inbox", "Sent", "Trash", "More"]);
    ui.get(TAB, "More").press_key(Key::Enter);
    ui.settle();
    assert_eq!(focus(&mut ui), "Inbox");
    ui.assert_accessible();
    ui.get(TAB, "Work").click();
    assert_eq!((page.get(), focus(&mut ui)), ("Work", "More".into()));
    assert_eq!(ui.get(TAB, "More").node().is_selected(), Some(true));
}

#[test]
fn a_rail_springs_open_shows_its_sections_and_keeps_its_icons_in_line() {
    let asked = Log::new();
    let rail = || NavigationRail::new("Inbox", with_sections()).on_expand(move |open| asked.push(open));
    let mut ui = beside_content(Harness::setup(), rail);
    ui.picture();
    assert_eq!(ui.names(TAB), ["Inbox", "Sent", "Trash"]);
    let button = ui.get(BUTTON, "Expand").press_key(Key::Enter).bounds();
    ui.advance(ms(60));
    assert!((110.0..210.0).contains(&ui.rect("content").x0));
    assert_partial_equals_full(&mut ui);
    ui.settle();
    assert_eq!(ui.get(BUTTON, "Collapse").bounds(), button);
    ui.assert_accessible();
    assert_eq!(ui.get(TAB, "Sent").node().description(), Some("24 new"));
    ui.get(TAB, "Work").click();
    ui.get(BUTTON, "Collapse").click();
    ui.settle();
    ui.press_key(Key::Tab);
    assert_eq!((ui.rect("content").x0, focus(&mut ui)), (96.0, "Inbox".into()));
    assert_eq!(asked.take(), [true, false]);
}

#[test]
fn a_modal_rail_opens_over_the_content_and_closes_after_its_fab() {
    let pressed = Log::new();
    let rail = || {
        NavigationRail::new("Inbox", main_ones())
            .modal()
            .fab(icons::PENCIL, "Compose", move || pressed.push(()))
    };
    let mut ui = beside_content(Harness::setup(), rail);
    ui.get(BUTTON, "Expand").click();
    ui.settle();
    assert_eq!(ui.get(AccessRole::Dialog, "Navigation").bounds().width(), 220.0);
    ui.get(BUTTON, "Compose").click();
    assert_eq!((pressed.take().len(), ui.rect("content").x0, focus(&mut ui)), (1, 96.0, "Expand".into()));
}

#[test]
fn a_standard_drawer_that_closes_gives_up_its_room_and_its_items() {
    let open = signal(true);
    let mut ui =
        beside_content(Harness::setup(), || NavigationDrawer::standard("Inbox", with_sections()).open(open));
    assert_eq!(ui.names(AccessRole::Heading), ["Labels"]);
    open.set(false);
    ui.settle();
    assert_eq!((ui.rect("content").x0, ui.names(TAB).len()), (0.0, 0));
}

#[test]
fn a_modal_drawer_closes_on_any_choice_and_on_escape() {
    let (open, closed) = (signal(false), Log::new());
    let drawer = || NavigationDrawer::modal("Inbox", main_ones(), open).on_close(move || closed.push(()));
    let mut ui = beside_content(Harness::setup(), drawer);
    for key in [Key::Enter, Key::Escape] {
        open.set(true);
        ui.settle();
        ui.press_key(key);
        assert_eq!((open.get(), closed.take().len()), (false, 1));
    }
}

#[test]
fn long_labels_in_large_text_are_not_cut_off() {
    let expanded: Form = |page, all| NavigationRail::new(page, all).expanded(true).into_element();
    for form in FORMS.map(|(form, _)| form).into_iter().chain([expanded]) {
        let mut all = main_ones();
        all.push(Destination::new("Shared", icons::SHARE, "Shared with me by other people"));
        let setup = Harness::setup().size(400, 300).theme(Theme::default().text_scale(2.0));
        setup.start(|| Row::new(form(signal("Inbox"), all))).assert_accessible();
    }
}
