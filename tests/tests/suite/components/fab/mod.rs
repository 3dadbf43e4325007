//! Floating action buttons.

mod menu;

use sprezza::event::State;
use sprezza::kurbo::{Point, Size};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, contact_sheet, token, token_color, token_radius};

const BUTTON: AccessRole = AccessRole::Button;
/// An icon that fills its box, so that pixels show its size and colour.
const SOLID: &str = "M0 0H24V24H0Z";
const TONES: [(FabTone, &str); 7] = [
    (FabTone::PrimaryContainer, "primary-container"),
    (FabTone::SecondaryContainer, "secondary-container"),
    (FabTone::TertiaryContainer, "tertiary-container"),
    (FabTone::Primary, "primary"),
    (FabTone::Secondary, "secondary"),
    (FabTone::Tertiary, "tertiary"),
    (FabTone::Surface, "surface"),
];
const SIZES: [(FabSize, &str); 4] = [
    (FabSize::Small, "fab.small"),
    (FabSize::Regular, "fab"),
    (FabSize::Medium, "fab.medium"),
    (FabSize::Large, "fab.large"),
];

fn alone(fab: Fab) -> Harness {
    Harness::setup().size(320, 200).start(|| Column::new(fab).padding(16))
}

fn pixel(ui: &mut Harness, at: Point) -> Color {
    ui.picture().pixel(at.x as u32, at.y as u32)
}

fn width(ui: &mut Harness) -> f64 {
    ui.get(BUTTON, "Go").bounds().width()
}

#[test]
fn each_size_has_materials_box_corners_and_icon() {
    let theme = Theme::default();
    for (size, set) in SIZES {
        let name = |key| format!("md.comp.{set}.{key}");
        let mut ui = alone(Fab::new(SOLID).label("Go").size(size));
        let (bounds, edge) = (ui.get(BUTTON, "Go").bounds(), token(&name("icon.size")) / 2.0);
        assert_eq!(
            bounds.size(),
            Size::new(token(&name("container.width")), token(&name("container.height")))
        );
        let radius = token_radius(&name("container.shape"), bounds.height());
        assert_eq!(ui.get(BUTTON, "Go").shape().radii().top_left, radius);
        assert_color(
            pixel(&mut ui, bounds.center() + (edge - 1.0, 0.0)),
            theme.get(Role::OnPrimaryContainer),
        );
        assert_color(pixel(&mut ui, bounds.center() + (edge, 0.0)), theme.get(Role::PrimaryContainer));
    }
}

#[test]
fn each_tone_has_materials_colours() {
    let lowered = (FabTone::Surface, "surface", "lowered.");
    for (tone, name, state) in TONES.map(|(tone, name)| (tone, name, "")).into_iter().chain([lowered]) {
        let color = |key: &str| token_color(&format!("md.comp.fab.{name}.{key}"), &Theme::default());
        let mut ui = alone(Fab::new(SOLID).label("Go").tone(tone).lowered(!state.is_empty()));
        let centre = ui.get(BUTTON, "Go").bounds().center();
        assert_color(pixel(&mut ui, centre), color("icon.color"));
        assert_color(pixel(&mut ui, centre + (20.0, 0.0)), color(&format!("{state}container.color")));
    }
}

#[test]
fn it_rises_under_the_mouse_and_less_when_lowered() {
    for (lowered, prefix) in [(false, ""), (true, "lowered.")] {
        let presses = Log::new();
        let mut ui = alone(Fab::new(SOLID).label("Go").lowered(lowered).on_press(move || presses.push(())));
        let is_at = |ui: &mut Harness, state: &str| {
            ui.settle();
            let level = token(&format!("md.comp.fab.surface.{prefix}{state}container.elevation"));
            assert_eq!(ui.get(BUTTON, "Go").get(props::ELEVATION), level);
        };
        is_at(&mut ui, "");
        ui.get(BUTTON, "Go").hover();
        is_at(&mut ui, "hover.");
        ui.mouse_down();
        is_at(&mut ui, "pressed.");
        ui.mouse_up();
        assert_eq!(presses.take().len(), 1);
    }
}

#[test]
fn an_extended_one_has_materials_spaces_around_its_text() {
    for (size, name, font) in [
        (FabSize::Regular, "small", Font::TitleMedium),
        (FabSize::Medium, "medium", Font::TitleLarge),
        (FabSize::Large, "large", Font::HeadlineSmall),
    ] {
        let token = |key| token(&format!("md.comp.extended-fab.{name}.{key}"));
        let text = Harness::new(|| Row::new(Text::new("Go").font(font)))
            .get(AccessRole::Label, "Go")
            .bounds()
            .width();
        let around: f64 =
            ["leading-space", "icon.size", "icon-label-space", "trailing-space"].map(token).iter().sum();
        let bounds = alone(Fab::extended(SOLID, "Go").size(size)).get(BUTTON, "Go").bounds();
        assert_eq!(bounds.size(), Size::new(text + around, token("container.height")));
    }
}

#[test]
fn an_extended_one_springs_shut_to_a_plain_one_and_keeps_its_name() {
    for (size, _) in SIZES {
        let expanded = signal(true);
        let mut ui = alone(Fab::extended(SOLID, "Go").size(size).expanded(expanded));
        let mut plain = alone(Fab::new(SOLID).label("Go").size(size));
        let open = width(&mut ui);
        expanded.set(false);
        ui.advance(ms(50));
        assert!(width(&mut ui) < open && width(&mut ui) > width(&mut plain));
        ui.settle();
        assert_eq!(ui.picture().compare(&plain.picture(), 2).count, 0);
        expanded.set(true);
        ui.settle();
        assert_eq!(width(&mut ui), open);
    }
}

#[test]
fn it_collapses_when_the_page_scrolls_on_and_ignores_a_tremor() {
    let scroll = ScrollHandle::new();
    let fab = Fab::extended(SOLID, "Go").collapse_on_scroll(scroll);
    let mut ui = Harness::new(|| Stack::new((Scroll::new(Block::new().height(5000)).handle(scroll), fab)));
    let open = width(&mut ui);
    for (to, expected) in
        [(5.0, open), (500.0, 56.0), (490.0, 56.0), (460.0, open), (470.0, open), (900.0, 56.0)]
    {
        scroll.jump_to((0.0, to));
        ui.settle();
        assert_eq!(width(&mut ui), expected, "at {to}");
    }
}

#[test]
fn a_long_text_stays_on_one_line_inside_the_window() {
    const LONG: &str = "Send the quarterly report to everyone on the team";
    let bounds = alone(Fab::extended(SOLID, LONG)).get(BUTTON, LONG).bounds();
    assert!(bounds.x1 <= 304.0 && bounds.height() == 56.0, "{bounds:?}");
}

#[test]
fn fabs_look_as_approved() {
    let view = || {
        let fab = || Fab::new(icons::PENCIL);
        let states = (fab(), fab(), fab(), fab().disabled(true), fab().lowered(true));
        let extended = (
            Fab::extended(icons::PLUS, "Create"),
            Fab::extended(icons::SEND, "Mirrored").direction(Direction::RightToLeft),
            Fab::extended(icons::PLUS, "200%").theme(|| ambient::theme().text_scale(2.0)),
        );
        let menu = FabMenu::new(fab().size(FabSize::Medium).tone(FabTone::TertiaryContainer))
            .item(icons::IMAGE, "Photo", || {})
            .item(icons::MICROPHONE, "Recording", || {})
            .open(true);
        Column::new((
            Row::new(states).gap(16),
            Row::new(TONES.map(|(tone, _)| fab().tone(tone))).gap(16),
            Row::new(extended).gap(16),
            Row::new((SIZES.map(|(size, _)| fab().size(size)), Spacer::new(), menu)).gap(16).margin_top(112),
        ))
        .gap(20)
        .padding(20)
    };
    contact_sheet("fab", (528, 504), view, |ui| {
        for (place, state) in [State::Hovered, State::FocusVisible, State::Pressed].into_iter().enumerate() {
            ui.nth(BUTTON, place).force(state);
        }
    });
}
