//! Chips.

use sprezza::accesskit::Action;
use sprezza::event::{KeyPress, Modifiers, State};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    assert_color, assert_near, assert_partial_equals_full, contact_sheet, token, token_color,
};

const BUTTON: AccessRole = AccessRole::Button;
/// An icon that fills its box.
const SQUARE: &str = "M0 0H24V24H0Z";

type Make = fn(&'static str) -> Chip;
/// Each kind, with the start of its tokens' names.
const KINDS: [(&str, Make); 6] = [
    ("assist-chip", |text| Chip::assist(text)),
    ("suggestion-chip", |text| Chip::suggestion(text)),
    ("filter-chip.unselected", |text| Chip::filter(text, false)),
    ("filter-chip.selected", |text| Chip::filter(text, true)),
    ("input-chip.unselected", |text| Chip::input(text)),
    ("input-chip.selected", |text| Chip::input(text).selected(true)),
];

fn alone(chip: Chip) -> Harness {
    Harness::setup().size(300, 160).start(|| Column::new(chip).padding(40))
}

fn width(ui: &mut Harness) -> f64 {
    ui.get(BUTTON, "It").bounds().width()
}

fn color(name: &str) -> Color {
    token_color(&format!("md.comp.{name}.color"), &Theme::default())
}

/// An input chip named "It", and what it has been asked to do.
fn logged(change: impl FnOnce(Chip) -> Chip) -> (Harness, Signal<Vec<&'static str>>) {
    let log = signal(Vec::new());
    let note = |what| move || log.update(|log| log.push(what));
    (alone(change(Chip::input("It").on_press(note("press")).on_remove(note("remove")))), log)
}

#[test]
fn each_kind_has_materials_height_corners_and_text_colour() {
    for (name, make) in KINDS {
        let family = name.split('.').next().unwrap();
        let mut ui = alone(make("It"));
        let chip = ui.get(BUTTON, "It");
        assert_eq!(chip.bounds().height(), token(&format!("md.comp.{family}.container.height")));
        assert_eq!(chip.shape().radii().top_left, token(&format!("md.comp.{family}.container.shape")));
        assert_eq!(chip.get(props::FONT_SIZE), token(&format!("md.comp.{family}.label-text.size")));
        assert_color(chip.get(props::COLOR), color(&format!("{name}.label-text")));
    }
}

#[test]
fn a_flat_chip_has_an_outline_until_it_is_selected() {
    let outlined = [
        (Chip::assist("It"), "assist-chip.flat"),
        (Chip::suggestion("It"), "suggestion-chip.flat"),
        (Chip::filter("It", false), "filter-chip.flat.unselected"),
        (Chip::input("It"), "input-chip.unselected"),
    ];
    for (chip, name) in outlined {
        let mut ui = alone(chip);
        let chip = ui.get(BUTTON, "It");
        assert_eq!(chip.get(props::BORDER_WIDTH), token(&format!("md.comp.{name}.outline.width")));
        assert_color(chip.get(props::BORDER_COLOR), color(&format!("{name}.outline")));
        chip.focus();
        ui.settle();
        assert_color(ui.get(BUTTON, "It").get(props::BORDER_COLOR), color(&format!("{name}.focus.outline")));
    }
    let mut ui = alone(Chip::filter("It", true));
    assert_color(ui.get(BUTTON, "It").get(props::BORDER_COLOR), Color::TRANSPARENT);
    assert_color(ui.get(BUTTON, "It").get(props::BACKGROUND), color("filter-chip.flat.selected.container"));
}

#[test]
fn each_state_has_materials_elevation() {
    let cases = [
        (true, State::Focused, "elevated"),
        (true, State::Hovered, "elevated.hover"),
        (true, State::Pressed, "elevated.pressed"),
        (true, State::Dragged, "dragged"),
        (false, State::Focused, "flat"),
        (false, State::Hovered, "flat.selected.hover"),
    ];
    for (elevated, state, name) in cases {
        let mut ui = alone(Chip::filter("It", true).elevated(elevated));
        ui.get(BUTTON, "It").force(state);
        ui.settle();
        let wanted = token(&format!("md.comp.filter-chip.{name}.container.elevation"));
        assert_eq!(ui.get(BUTTON, "It").get(props::ELEVATION), wanted, "{name}");
    }
    let fill = alone(Chip::assist("It").elevated(true)).get(BUTTON, "It").get(props::BACKGROUND);
    assert_color(fill, color("assist-chip.elevated.container"));
}

#[test]
fn icons_have_materials_colours_and_swap_sides_with_the_direction() {
    let cases: [(Make, &str, &str); 4] = [
        (KINDS[0].1, "assist-chip.with-icon.icon", "assist-chip.with-icon.icon"),
        (
            KINDS[2].1,
            "filter-chip.with-leading-icon.unselected.leading-icon",
            "filter-chip.with-trailing-icon.unselected.trailing-icon",
        ),
        (
            KINDS[4].1,
            "input-chip.with-leading-icon.unselected.leading-icon",
            "input-chip.with-trailing-icon.unselected.trailing-icon",
        ),
        (
            KINDS[5].1,
            "input-chip.with-leading-icon.selected.leading-icon",
            "input-chip.with-trailing-icon.selected.trailing-icon",
        ),
    ];
    for (make, leading, trailing) in cases {
        for (direction, left, right) in
            [(Direction::LeftToRight, leading, trailing), (Direction::RightToLeft, trailing, leading)]
        {
            let mut ui = alone(make("It").icon(SQUARE).trailing_icon(SQUARE).direction(direction));
            let (bounds, picture) = (ui.get(BUTTON, "It").bounds(), ui.picture());
            let pixel = |x: f64| picture.pixel(x as u32, bounds.center().y as u32);
            assert_color(pixel(bounds.x0 + 8.5), color(left));
            assert_color(pixel(bounds.x1 - 8.5), color(right));
        }
    }
}

#[test]
fn an_icon_or_an_avatar_adds_its_own_size() {
    let added = |change: fn(Chip) -> Chip, make: Make| {
        width(&mut alone(change(make("It")))) - width(&mut alone(make("It")))
    };
    let icon = token("md.comp.assist-chip.with-icon.icon.size");
    assert_eq!(added(|chip| chip.icon(icons::PLUS), KINDS[0].1), icon);
    assert_eq!(added(|chip| chip.trailing_icon(icons::PLUS), KINDS[0].1), icon);
    let avatar = token("md.comp.input-chip.with-avatar.avatar.size");
    assert_eq!(added(|chip| chip.avatar(Text::new("A long name")), KINDS[4].1), avatar);
}

#[test]
fn mouse_finger_keys_and_screen_reader_each_press_once() {
    for (_, make) in KINDS {
        let presses = signal(0);
        let mut ui = alone(make("It").on_press(move || presses.update(|n| *n += 1)));
        ui.get(BUTTON, "It").click().tap().press_key(Key::Space).press_key(Key::Enter).perform(Action::Click);
        assert_eq!(presses.get(), 5);
    }
}

#[test]
fn only_a_chip_that_can_be_selected_is_a_toggle() {
    let (on, asked) = (signal(false), signal(None));
    let mut ui = alone(Chip::filter("It", on).on_change(move |to| asked.set(Some(to))));
    assert!(ui.get(BUTTON, "It").click().is_on());
    assert_eq!((on.get(), asked.get()), (true, Some(true)));
    assert!(!alone(Chip::filter("It", || false)).get(BUTTON, "It").click().is_on());
    assert_eq!(alone(Chip::assist("It")).get(BUTTON, "It").click().node().toggled(), None);
}

#[test]
fn the_check_mark_springs_open_and_shut_without_disturbing_the_text() {
    let on = signal(false);
    let mut ui = alone(Chip::filter("It", on));
    let shut = width(&mut ui);
    let open = shut + token("md.comp.filter-chip.with-icon.icon.size");
    assert_eq!(shut, width(&mut alone(Chip::suggestion("It"))));
    ui.picture();
    ui.take_work();
    for (selected, end) in [(true, open), (false, shut)] {
        on.set(selected);
        ui.advance(ms(34));
        assert!(width(&mut ui) > shut && width(&mut ui) < open);
        assert_partial_equals_full(&mut ui);
        while !ui.is_at_rest() {
            ui.advance(ms(16));
            assert!(width(&mut ui) >= shut);
        }
        assert_eq!(width(&mut ui), end);
    }
    assert_eq!(ui.take_work().shaped, 0);
}

#[test]
fn the_text_never_wraps_while_the_check_mark_moves() {
    for scale in [1.0, 1.25, 1.5] {
        let mut ui =
            Harness::setup().scale(scale).start(|| Row::new(Chip::filter("Open now", false)).wrap(true));
        for frame in 0..80 {
            if frame % 40 == 0 {
                ui.get(BUTTON, "Open now").click();
            }
            ui.advance(ms(7));
            assert_near(ui.get(BUTTON, "Open now").bounds().height(), 32.0, 0.01);
        }
    }
}

#[test]
fn with_reduced_motion_the_check_mark_is_there_at_once() {
    let mut ui = alone(Chip::filter("It", false).reduced_motion(ReducedMotion::Always));
    ui.get(BUTTON, "It").click();
    assert_eq!(width(&mut ui), width(&mut alone(Chip::filter("It", true))));
}

#[test]
fn a_check_mark_takes_the_place_of_an_icon_with_no_layout() {
    let on = signal(false);
    let mut ui = alone(Chip::filter("It", on).icon(SQUARE));
    ui.take_work();
    on.set(true);
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
    assert_eq!(ui.picture().compare(&alone(Chip::filter("It", true)).picture(), 2).count, 0);
}

#[test]
fn pointer_keys_and_screen_reader_each_remove_without_pressing() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let (mut ui, log) = logged(|chip| chip.direction(direction));
        ui.get(BUTTON, "Remove It").click().tap().perform(Action::Click);
        ui.get(BUTTON, "It").press_key(Key::Delete).press_key(Key::Backspace);
        assert_eq!(log.get(), ["remove"; 5]);
    }
}

#[test]
fn the_shortest_chip_has_a_target_for_each_of_its_actions() {
    let (mut ui, log) = logged(|chip| chip);
    let bounds = ui.get(BUTTON, "It").bounds();
    for y in [-23.0, 0.0, 23.0] {
        ui.click_at((bounds.x0 + 46.0, bounds.center().y + y));
        ui.click_at((bounds.x1 - 17.0, bounds.center().y + y));
    }
    assert_eq!(log.get(), ["press", "remove"].repeat(3));
}

#[test]
fn a_held_key_a_shortcut_and_a_disabled_chip_remove_nothing() {
    let disabled = signal(false);
    let (mut ui, log) = logged(|chip| chip.disabled(disabled));
    let mut held = KeyPress::from(Key::Backspace);
    held.repeat = true;
    ui.get(BUTTON, "It").press_key(held).press_key(Key::Delete.with(Modifiers::CONTROL));
    disabled.set(true);
    assert!(ui.get(BUTTON, "Remove It").click().node().is_disabled());
    ui.get(BUTTON, "It").click();
    ui.press_key(Key::Delete);
    assert!(log.get().is_empty());
}

#[test]
fn tab_stops_once_at_each_chip_and_a_removed_one_hands_on_the_focus() {
    let names = signal(vec!["Ada", "Alan", "Grace"]);
    let chip =
        move |name| Chip::input(name).on_remove(move || names.update(|all| all.retain(|it| *it != name)));
    let mut ui = Harness::new(|| Row::new(For::keyed(names, |name| *name, chip)));
    for (key, focused) in
        [(Key::Tab, "Ada"), (Key::Tab, "Alan"), (Key::Delete, "Grace"), (Key::Backspace, "Ada")]
    {
        ui.press_key(key);
        assert_eq!(ui.focused().unwrap().name(), focused);
    }
    assert_eq!(ui.names(BUTTON), ["Ada", "Remove Ada"]);
}

#[test]
fn the_remove_button_follows_the_text_unless_it_is_given_a_name() {
    let text = signal("Ada");
    let mut ui = alone(Chip::input(text).avatar(Text::new("A")).on_remove(|| {}));
    text.set("Alan");
    assert_eq!(ui.names(BUTTON), ["Alan", "Remove Alan"]);
    assert!(ui.names(AccessRole::Label).is_empty());
}

#[test]
fn a_long_label_wraps_and_leaves_the_remove_button_in_the_window() {
    const LONG: &str = "The quarterly report for everyone on the team";
    let chip =
        Chip::input(LONG).icon(icons::FILE).on_remove(|| {}).words(Words::new().with(Word::Remove, "Remove"));
    let mut ui = Harness::setup().size(180, 300).start(|| Row::new(chip));
    assert!(ui.get(BUTTON, LONG).bounds().height() > 40.0);
    assert_eq!(ui.get(BUTTON, "Remove").bounds().x1, 180.0);
}

#[test]
fn density_and_text_scale_change_the_height() {
    let height =
        |theme: Theme| alone(Chip::filter("It", true).theme(theme)).get(BUTTON, "It").bounds().height();
    assert_eq!(height(Theme::default().density(-1.0)), 28.0);
    assert_eq!(height(Theme::default().text_scale(2.0)), 44.0);
}

#[test]
fn a_theme_restyles_every_chip_and_its_icons() {
    let theme = Theme::default()
        .restyle(Chip::STYLE, Style::new().corner(Corner::Full))
        .restyle(Chip::ICON_STYLE, Style::new().size(24));
    let chip = || Chip::filter("It", true);
    let mut ui = alone(chip().theme(theme));
    assert_eq!(ui.get(BUTTON, "It").shape().radii().top_left, 16.0);
    assert_eq!(width(&mut ui), width(&mut alone(chip())) + 6.0);
}

#[test]
fn chips_look_as_approved() {
    const STATES: [(&str, State); 3] =
        [("Hover", State::Hovered), ("Focus", State::FocusVisible), ("Press", State::Pressed)];
    let view = || {
        let rows = KINDS.map(|(_, make)| {
            let raised = |text| make(text).icon(icons::STAR_OUTLINE).elevated(true);
            let states = STATES.map(|(name, _)| make(name));
            let others = (make("Rest").icon(icons::STAR_OUTLINE), raised("Up"));
            Row::new((states, others, make("Off").disabled(true), raised("Off").disabled(true))).gap(12)
        });
        let person = |name: &'static str| {
            let initial = Text::new(&name[..1]).background(Role::Tertiary).color(Role::OnTertiary);
            Chip::input(name).avatar(initial).on_remove(|| {})
        };
        let others = (
            person("Ada"),
            person("Grace").selected(true),
            person("Alan").disabled(true),
            person("Mirrored").direction(Direction::RightToLeft),
            Chip::input("A").on_remove(|| {}),
            Chip::filter("Menu", true).trailing_icon(icons::MENU_DOWN),
            person("200%").theme(|| ambient::theme().text_scale(2.0)),
            Chip::assist("Text that needs two lines").icon(icons::TEXT).width(150),
        );
        Column::new((rows, Row::new(others).wrap(true).gap(12))).gap(14).padding(16)
    };
    contact_sheet("chip", (680, 410), view, |ui| {
        for row in 0..KINDS.len() {
            for (column, (_, state)) in STATES.into_iter().enumerate() {
                ui.nth(BUTTON, row * 7 + column).force(state);
            }
        }
        ui.get(BUTTON, "Remove Ada").hover();
    });
}
