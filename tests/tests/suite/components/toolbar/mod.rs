//! Toolbars.

use sprezza::event::{Modifiers, State};
use sprezza::kurbo::{Point, Rect};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, assert_partial_equals_full, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
/// An icon that fills its box, so that pixels show its colour.
const SOLID: &str = "M0 0H24V24H0Z";
const NAMES: [&str; 3] = ["One", "Two", "Three"];
/// From a button to the edge of its 48 px target, which Material measures from.
const REACH: f64 = 4.0;

fn tool(name: &'static str) -> IconButton {
    IconButton::standard(SOLID).label(name)
}

fn tools() -> [IconButton; 3] {
    NAMES.map(tool)
}

/// A window of 400 × 400, in which the toolbar lies over a long page.
fn over_page(toolbar: impl FnOnce(ScrollHandle) -> Toolbar) -> (Harness, ScrollHandle) {
    let scroll = ScrollHandle::new();
    let page = Scroll::new(Column::new(Button::text("Page")).height(3000)).handle(scroll);
    (Harness::setup().size(400, 400).start(|| Stack::new((page, toolbar(scroll).label("Tools")))), scroll)
}

fn shown(toolbar: Toolbar) -> Harness {
    over_page(|_| toolbar).0
}

fn bar(ui: &mut Harness) -> Rect {
    ui.get(AccessRole::Toolbar, "Tools").bounds()
}

fn targets(ui: &mut Harness) -> [Rect; 3] {
    NAMES.map(|name| ui.get(BUTTON, name).bounds().inflate(REACH, REACH))
}

fn pixel(ui: &mut Harness, at: Point) -> Color {
    ui.picture().pixel(at.x as u32, at.y as u32)
}

fn scroll_to(ui: &mut Harness, scroll: ScrollHandle, y: f64) {
    scroll.jump_to((0.0, y));
    ui.settle();
}

#[test]
fn a_floating_one_has_materials_size_and_place() {
    let token = |key| token(&format!("md.comp.toolbar.floating.{key}"));
    let mut ui = shown(Toolbar::floating(tool("Two")).leading(tool("One")).trailing(tool("Three")));
    let (pill, [one, two, three]) = (bar(&mut ui), targets(&mut ui));
    assert_eq!(pill.height(), token("horizontal.container.height"));
    assert_eq!((pill.center().x, 400.0 - pill.y1), (200.0, token("horizontal.container.external-space")));
    assert_eq!([one.x0 - pill.x0, pill.x1 - three.x1], [token("container.leading-space"); 2]);
    assert_eq!(two.x0 - one.x1, token("container.between-space"));
    assert_eq!(ui.get(AccessRole::Toolbar, "Tools").get(props::ELEVATION), token("container.elevation"));

    let mut ui = shown(Toolbar::floating(tools()).vertical(true));
    let (pill, [one, two, _]) = (bar(&mut ui), targets(&mut ui));
    assert_eq!(pill.width(), token("vertical.container.width"));
    assert_eq!((pill.center().y, 400.0 - pill.x1), (200.0, token("vertical.container.external-space")));
    assert_eq!(two.y0 - one.y1, token("container.between-space"));
}

#[test]
fn a_docked_one_spreads_its_controls_within_materials_limits() {
    let token = |key| token(&format!("md.comp.toolbar.docked.container.{key}"));
    let mut ui = shown(Toolbar::docked(tools()));
    assert_eq!(bar(&mut ui), Rect::new(0.0, 400.0 - token("height"), 400.0, 400.0));
    for (width, gap) in [(400.0, token("max-spacing")), (216.0, 20.0), (184.0, token("min-spacing"))] {
        ui.resize(width, 400);
        let [one, two, three] = targets(&mut ui);
        assert_eq!([two.x0 - one.x1, three.x0 - two.x1, two.center().x], [gap, gap, width / 2.0]);
        assert!(width == 400.0 || one.x0 == token("leading-space"));
    }
    let [one, two, _] = targets(&mut shown(Toolbar::docked(tools()).direction(Direction::RightToLeft)));
    assert_eq!(one.x0 - two.x1, token("max-spacing"));
}

#[test]
fn it_its_buttons_and_its_fab_have_materials_colours() {
    for name in ["standard", "vibrant"] {
        let toolbar =
            Toolbar::floating((tool("One"), tool("Two").selected(true))).fab(Fab::new(SOLID).label("Three"));
        let mut ui = shown(if name == "vibrant" { toolbar.vibrant() } else { toolbar });
        let sets = [
            ("One", name.to_owned(), "container.color"),
            ("Two", format!("{name}.selected"), "button.container.color"),
            ("Three", format!("floating.fab.{name}"), "container.color"),
        ];
        for (button, set, container) in sets {
            let color = |key| token_color(&format!("md.comp.toolbar.{set}.{key}"), &Theme::default());
            let centre = ui.get(BUTTON, button).bounds().center();
            assert_color(pixel(&mut ui, centre), color("icon.color"));
            assert_color(pixel(&mut ui, centre + (16.0, 0.0)), color(container));
        }
    }
}

#[test]
fn the_buttons_in_a_tools_popup_keep_their_own_colours() {
    let popup = Overlay::when(true, || Button::text("Inside")).anchored(Anchor::parent());
    let mut ui = shown(Toolbar::floating(tool("One").overlay(popup)).vibrant());
    assert_color(ui.get(BUTTON, "Inside").get(props::COLOR), Theme::default().get(Role::Primary));
}

#[test]
fn it_is_one_tab_stop_and_the_arrows_follow_its_axis_through_a_group_to_the_fab() {
    for (vertical, onwards) in [(false, Key::Right), (true, Key::Down)] {
        let chosen = signal(1);
        let group = ButtonGroup::single(chosen, [(1, tool("Two")), (2, tool("Three"))]);
        let toolbar = Toolbar::floating((tool("One"), group)).fab(Fab::new(SOLID).label("Add"));
        let mut ui = shown(toolbar.vertical(vertical));
        ui.get(BUTTON, "Page").focus();
        let visited = [Key::Tab, onwards, onwards, Key::Tab, Key::Tab, onwards].map(|key| {
            ui.press_key(key);
            ui.focused().unwrap().name()
        });
        assert_eq!(visited, ["One", "Two", "Three", "Page", "Three", "Add"]);
        assert_eq!(chosen.get(), 1);
    }
}

#[test]
fn the_room_around_it_lets_the_pointer_through() {
    let log = Log::new();
    let page = Block::new().on_press(move || log.push(()));
    let toolbar = Toolbar::floating(tools()).hide_on_scroll(ScrollHandle::new());
    let mut ui = Harness::setup().size(400, 400).start(|| Stack::new((page, toolbar)));
    ui.click_at((20.0, 350.0));
    ui.click_at((200.0, 323.0));
    assert_eq!(log.take().len(), 1);
}

#[test]
fn collapsing_folds_the_leading_and_trailing_controls_out_of_reach() {
    let expanded = signal(true);
    let mut ui =
        shown(Toolbar::floating(tool("Two")).leading(tool("One")).trailing(tool("Three")).expanded(expanded));
    let open = bar(&mut ui).width();
    ui.get(BUTTON, "Three").focus();
    expanded.set(false);
    ui.advance(ms(50));
    assert!(bar(&mut ui).width() < open && bar(&mut ui).width() > 64.0);
    ui.settle();
    assert_eq!(bar(&mut ui).width(), 64.0);
    assert_eq!(ui.names(BUTTON), ["Page", "Two"]);
    assert_eq!(ui.focused().unwrap().name(), "Two");
}

#[test]
fn with_a_fab_it_collapses_into_that_and_the_keyboard_opens_it_again() {
    let token = |key| token(&format!("md.comp.toolbar.floating.fab.{key}"));
    let (mut ui, scroll) = over_page(|scroll| {
        Toolbar::floating(tools()).fab(Fab::new(SOLID).label("Add")).collapse_on_scroll(scroll)
    });
    let (fab, [.., three]) = (ui.get(BUTTON, "Add").bounds(), targets(&mut ui));
    assert_eq!((fab.width(), fab.x0 - three.x1 - 8.0), (token("container.width"), token("between-space")));
    ui.get(BUTTON, "Page").focus();
    scroll_to(&mut ui, scroll, 300.0);
    assert_eq!(ui.names(BUTTON), ["Page", "Add"]);
    let grown = ui.get(BUTTON, "Add").bounds();
    assert_eq!((grown.width(), grown.center().y), (token("medium.container.width"), fab.center().y));
    ui.press_key(Key::Tab);
    ui.settle();
    assert_eq!(ui.get(BUTTON, "Add").bounds(), fab);
}

#[test]
fn it_hides_with_no_layout_and_returns_for_a_scroll_back_or_the_keyboard() {
    let kinds: [fn() -> Toolbar; 4] = [
        || Toolbar::docked(tools()),
        || Toolbar::floating(tools()),
        || Toolbar::floating(tools()).vertical(true),
        || Toolbar::floating(tools()).vertical(true).direction(Direction::RightToLeft),
    ];
    for kind in kinds {
        let (mut ui, scroll) = over_page(|scroll| kind().hide_on_scroll(scroll));
        let (home, window) = (bar(&mut ui), ui.size().to_rect());
        ui.get(BUTTON, "Page").focus();
        ui.take_work();
        scroll_to(&mut ui, scroll, 300.0);
        assert!(!bar(&mut ui).overlaps(window));
        scroll_to(&mut ui, scroll, 250.0);
        assert_eq!(bar(&mut ui), home);
        assert_eq!(ui.take_work().laid_out, 0);
        scroll_to(&mut ui, scroll, 600.0);
        ui.press_key(Key::Tab.with(Modifiers::SHIFT));
        ui.settle();
        assert_eq!(bar(&mut ui), home);
    }
}

#[test]
fn actions_move_to_a_menu_at_just_the_length_where_they_stop_fitting() {
    let with_fab = |toolbar: Toolbar| toolbar.fab(Fab::new(SOLID).label("Add"));
    let kinds = [
        (Toolbar::docked(tool("Own")), 236),
        (with_fab(Toolbar::docked(tool("Own"))), 304),
        (Toolbar::floating(()).leading(tool("Own")), 252),
        (with_fab(Toolbar::floating(tool("Own")).vertical(true)), 332),
    ];
    for (toolbar, length) in kinds {
        let log = Log::new();
        let action = |name| BarAction::new(SOLID, name).on_press(move || log.push(name));
        let mut ui = shown(NAMES.map(action).into_iter().fold(toolbar, Toolbar::action));
        let mut buttons_at = |length: i32| {
            ui.resize(length, length);
            ui.settle();
            ui.names(BUTTON).into_iter().filter(|name| name != "Page" && name != "Add").collect::<Vec<_>>()
        };
        assert_eq!(buttons_at(length - 1), ["Own", "One", "More options"]);
        assert_eq!(buttons_at(length), ["Own", "One", "Two", "Three"]);
        buttons_at(length - 1);
        ui.get(BUTTON, "More options").click();
        ui.settle();
        ui.get(AccessRole::MenuItem, "Three").click();
        assert_eq!(log.take(), ["Three"]);
    }
}

#[test]
fn folding_redraws_all_that_it_changes_and_is_instant_with_reduced_motion() {
    let expanded = signal(true);
    let toolbar = || Toolbar::floating(tools()).fab(Fab::new(SOLID).label("Add")).expanded(expanded);
    let mut ui = shown(toolbar());
    ui.picture();
    expanded.set(false);
    for _ in 0..8 {
        ui.advance(ms(50));
        assert_partial_equals_full(&mut ui);
    }
    drop(ui);
    let mut ui = shown(toolbar().reduced_motion(ReducedMotion::Always));
    assert_eq!(ui.get(BUTTON, "Add").bounds().width(), 80.0);
    expanded.set(true);
    ui.frame();
    assert_eq!(ui.get(BUTTON, "Add").bounds().width(), 56.0);
}

#[test]
fn toolbars_look_as_approved() {
    let view = || {
        let tools = || {
            let tool = |icon: &'static str| IconButton::standard(icon);
            (
                tool(icons::UNDO),
                tool(icons::FORMAT_BOLD).selected(true),
                tool(icons::FORMAT_ITALIC),
                tool(icons::LINK).disabled(true),
            )
        };
        let fab = || Fab::new(icons::PLUS);
        let lying = Column::new((
            Toolbar::floating(tools()),
            Toolbar::floating(tools()).vibrant().fab(fab()),
            Toolbar::floating((tools(), Button::text("Done"))).direction(Direction::RightToLeft),
            Toolbar::floating(tools()).fab(fab()).expanded(false),
        ));
        Column::new((
            Row::new((lying.grow(1), Toolbar::floating(tools()).vertical(true).fab(fab()))),
            Toolbar::docked((tools(), IconButton::filled(icons::PLUS).wide())),
            Toolbar::docked(tools()).vibrant().margin_top(16),
        ))
    };
    contact_sheet("toolbar", (460, 528), view, |ui| {
        for (place, state) in [(0, State::Hovered), (2, State::Pressed), (4, State::FocusVisible)] {
            ui.nth(BUTTON, place).force(state);
        }
    });
}
