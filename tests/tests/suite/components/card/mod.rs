//! Surfaces and cards.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, assert_near, contact_sheet, token, token_color};

const BUTTON: AccessRole = AccessRole::Button;
type Make = fn(Text) -> Card;
const KINDS: [(&str, Make); 3] =
    [("elevated", Card::elevated), ("filled", Card::filled), ("outlined", Card::outlined)];
const STATES: [(&str, State); 4] = [
    ("hover", State::Hovered),
    ("focus", State::FocusVisible),
    ("pressed", State::Pressed),
    ("dragged", State::Dragged),
];

/// From (20, 20) to (140, 100).
fn alone(view: impl View) -> Harness {
    Harness::setup().size(160, 120).start(|| Column::new(view.height(80)).padding(20))
}

#[test]
fn each_kind_has_materials_colour_corners_and_elevation_in_each_state() {
    for (name, make) in KINDS {
        let key = |key: &str| format!("md.comp.{name}-card.{key}");
        let card = || make(Text::new("Go")).on_press(|| {});
        let mut ui = alone(card());
        assert_color(ui.picture().pixel(80, 80), token_color(&key("container.color"), &Theme::default()));
        assert_eq!(ui.get(BUTTON, "Go").shape().radii().top_left, token(&key("container.shape")));
        assert_eq!(ui.get(BUTTON, "Go").get(props::ELEVATION), token(&key("container.elevation")));
        for (prefix, state) in STATES {
            let mut ui = alone(card());
            ui.get(BUTTON, "Go").force(state);
            ui.settle();
            assert_eq!(
                ui.get(BUTTON, "Go").get(props::ELEVATION),
                token(&key(&format!("{prefix}.container.elevation")))
            );
        }
        let elevation = alone(card().disabled(true)).get(BUTTON, "Go").get(props::ELEVATION);
        assert_eq!(elevation, token(&key("disabled.container.elevation")));
    }
}

#[test]
fn the_outline_has_materials_width_and_colour_over_any_content() {
    let picture = alone(Card::outlined(Block::new().grow(1).background(rgb(0xFF0000)))).picture();
    let outline = token_color("md.comp.outlined-card.outline.color", &Theme::default());
    let width = (0..60).filter(|y| picture.pixel(80, *y) == outline).count();
    assert_eq!(width as f64, token("md.comp.outlined-card.outline.width"));
}

#[test]
fn a_plain_card_is_no_control_and_ignores_the_mouse() {
    let mut ui = alone(Card::elevated(Text::new("Go")).label("Card"));
    let before = ui.picture();
    ui.named("Card").mouse_down();
    ui.settle();
    assert_eq!(ui.picture().compare(&before, 0).count, 0);
    ui.press_key(Key::Tab);
    assert!(ui.focused().is_none());
}

#[test]
fn a_card_is_pressed_by_each_means_but_not_through_a_control_inside() {
    let log = Log::new();
    let inner = Button::text("Inner").on_press(move || log.push("inner"));
    let mut ui = alone(Card::filled(inner).label("Card").on_press(move || log.push("card")));
    ui.get(BUTTON, "Inner").click().press_key(Key::Enter);
    assert_eq!(log.take(), ["inner"; 2]);
    ui.click_at((120.0, 90.0));
    ui.get(BUTTON, "Card").press_key(Key::Space).perform(sprezza::accesskit::Action::Click);
    assert_eq!(log.take(), ["card"; 3]);
}

#[test]
fn a_plain_card_among_rows_takes_the_apps_layers_and_motion() {
    let tasks = signal(vec!["Pack", "Leave"]);
    let task_row = |task| ListItem::new(task);
    let mut ui = Harness::new(|| {
        Column::new(For::keyed(
            tasks,
            |task| *task,
            move |task| {
                Card::elevated(task_row(task))
                    .hovered(Style::new().elevation(Level::Three))
                    .pressed(Style::new().scale(0.97))
                    .enter(Enter::FADE_UP)
                    .exit(Exit::SLIDE_LEFT)
                    .animate_layout()
                    .label(task)
            },
        ))
    });
    ui.settle();
    ui.named("Pack").mouse_down();
    ui.settle();
    assert_eq!(ui.named("Pack").get(props::ELEVATION), Theme::default().get(Level::Three));
    assert_near(ui.named("Pack").get(props::SCALE_X), 0.97, 1e-6);
    ui.mouse_up();
    ui.settle();
    assert_eq!(ui.named("Pack").get(props::SCALE_X), 1.0);
    tasks.set(vec!["Leave"]);
    ui.settle();
    assert_eq!(ui.rect("Leave").y0, 0.0);
}

#[test]
fn content_is_cut_to_the_corners() {
    let picture = alone(Card::filled(Block::new().grow(1).background(rgb(0xFF0000)))).picture();
    assert_eq!((picture.pixel(21, 21), picture.pixel(30, 30)), (picture.pixel(0, 0), rgb(0xFF0000)));
}

#[test]
fn a_surface_gives_its_content_the_colour_that_goes_on_its_tone() {
    let (tone, theme) = (signal(Role::Primary), Theme::default());
    let mut ui = alone(Surface::new(Text::new("Go")).tone(tone));
    for (role, on) in [(Role::Primary, Role::OnPrimary), (Role::Outline, Role::OnSurface)] {
        tone.set(role);
        ui.settle();
        assert_color(ui.picture().pixel(80, 80), theme.get(role));
        assert_color(ui.get(AccessRole::Label, "Go").get(props::COLOR), theme.get(on));
    }
}

#[test]
fn a_surface_can_be_a_button() {
    let log = Log::new();
    alone(Surface::new(Text::new("Go")).on_press(move || log.push(()))).get(BUTTON, "Go").tap();
    assert_eq!(log.take().len(), 1);
}

#[test]
fn contact_sheet_of_cards() {
    let view = || {
        let column = |(kind, make): (&str, Make)| {
            [kind, "hover", "focus", "pressed", "dragged", "disabled"].map(|name| {
                make(Text::new(name)).padding(16).width(104).on_press(|| {}).disabled(name == "disabled")
            })
        };
        Row::new(KINDS.map(|kind| Column::new(column(kind)).gap(16))).gap(16).padding(20)
    };
    contact_sheet("card", (384, 432), view, |ui| {
        for (place, (_, state)) in STATES.into_iter().enumerate() {
            (0..3).for_each(|kind| _ = ui.nth(BUTTON, kind * 6 + place + 1).force(state));
        }
    });
}
