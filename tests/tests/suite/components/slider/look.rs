//! Sizes, colours, the value label and layout.

use sprezza::event::State;
use sprezza_tests::{TOKEN_SIZES, assert_color, contact_sheet, token, token_color};

use super::*;

fn color(key: &str) -> Color {
    token_color(&format!("md.comp.slider.{key}"), &Theme::default())
}

/// How many pixels of a column are not the window's background.
fn inked_height(ui: &mut Harness, x: f64) -> f64 {
    let picture = ui.picture();
    (0..picture.height()).filter(|y| picture.pixel(x as u32, *y) != picture.pixel(0, 0)).count() as f64
}

fn shows_label(ui: &mut Harness) -> bool {
    ui.settle();
    let above = level(ui).bounds().y0 - token("md.comp.slider.value-indicator.active.bottom-space") - 4.0;
    color_at(ui, (at(50.0).x, above)).to_rgba8() == color("value-indicator.container.color").to_rgba8()
}

#[test]
fn each_size_has_materials_track_and_handle() {
    for (size, name) in ControlSize::ALL.iter().zip(TOKEN_SIZES) {
        let token = |key| token(&format!("md.comp.slider.{name}.{key}"));
        let mut ui = alone(percent(signal(50.0)).size(*size));
        assert_eq!(inked_height(&mut ui, at(25.0).x), token("active.track.height"));
        assert_eq!(inked_height(&mut ui, at(75.0).x), token("inactive.track.height"));
        assert_eq!(inked_height(&mut ui, at(50.0).x), token("active.handle.height"));
        let (left, corner) = (level(&mut ui).bounds().x0, token("active.track.shape.leading"));
        assert_eq!(inked_height(&mut ui, left + corner), token("active.track.height"));
        assert!(inked_height(&mut ui, left + corner / 3.0) < token("active.track.height"));
    }
}

#[test]
fn the_track_keeps_materials_gap_from_the_handle() {
    let mut ui = alone(percent(signal(50.0)));
    let gaps = (-20..20).filter(|by| inked_height(&mut ui, at(50.0).x + f64::from(*by)) == 0.0).count();
    let space = |side| token(&format!("md.comp.slider.active.handle.{side}-space"));
    assert_eq!(gaps as f64, space("leading") + space("trailing"));
}

#[test]
fn the_handle_narrows_while_it_is_pressed_or_focused() {
    for (state, name) in
        [(State::Hovered, "hover"), (State::FocusVisible, "focus"), (State::Pressed, "pressed")]
    {
        let mut ui = alone(percent(signal(50.0)));
        level(&mut ui).force(state);
        ui.settle();
        assert_eq!(drawn_handle(&mut ui).1, token(&format!("md.comp.slider.{name}.handle.width")));
    }
}

#[test]
fn the_track_and_its_dots_have_materials_colours() {
    let mut ui = alone(percent(signal(50.0)).step(10));
    assert_color(color_at(&mut ui, at(25.0)), color("active.track.color"));
    assert_color(color_at(&mut ui, at(75.0)), color("inactive.track.color"));
    assert_color(color_at(&mut ui, at(20.0)), color("active.stop-indicator.container.color"));
    assert_color(color_at(&mut ui, at(80.0)), color("inactive.stop-indicator.container.color"));
}

#[test]
fn ticks_that_are_off_or_too_close_leave_only_the_end_stop() {
    let plain = alone(percent(signal(50.0))).picture();
    for slider in [percent(signal(50.0)).step(10).ticks(false), percent(signal(50.0)).step(1)] {
        let mut ui = alone(slider);
        assert_eq!(ui.picture().compare(&plain, 0).count, 0);
        assert_color(color_at(&mut ui, at(100.0)), color("stop-indicator.color"));
    }
}

#[test]
fn a_centred_slider_fills_from_the_middle() {
    for (value, filled) in [(20.0, [false, true, false, false]), (80.0, [false, false, true, false])] {
        let mut ui = alone(percent(signal(value)).centered(true));
        let is_filled = |x| color_at(&mut ui, at(x)).to_rgba8() == color("active.track.color").to_rgba8();
        assert_eq!([10.0, 40.0, 60.0, 90.0].map(is_filled), filled);
    }
}

#[test]
fn colours_can_be_overridden_but_not_while_disabled() {
    let (red, green, blue, off) = (rgb(0xC00000), rgb(0x00C000), rgb(0x0000C0), signal(false));
    let mut ui =
        alone(percent(signal(50.0)).handle_color(blue).active_color(red).inactive_color(green).disabled(off));
    for (x, expected) in [(25.0, red), (50.0, blue), (75.0, green)] {
        assert_color(color_at(&mut ui, at(x)), expected);
    }
    off.set(true);
    ui.settle();
    let parts = [
        (Slider::ACTIVE_COLOR, "active.track"),
        (Slider::INACTIVE_COLOR, "inactive.track"),
        (props::COLOR, "handle"),
    ];
    for (prop, part) in parts {
        let opacity = token(&format!("md.comp.slider.disabled.{part}.opacity")) as f32;
        assert_color(level(&mut ui).get(prop), color(&format!("disabled.{part}.color")).with_alpha(opacity));
    }
}

#[test]
fn a_theme_can_restyle_every_slider() {
    let theme = Theme::default().restyle(Slider::STYLE, Style::new().set(Slider::ACTIVE_COLOR, Role::Error));
    let mut ui = start(Harness::setup().theme(theme.clone()), percent(signal(50.0)));
    assert_color(color_at(&mut ui, at(25.0)), theme.get(Role::Error));
}

#[test]
fn the_value_label_shows_on_drag_always_or_never() {
    let cases = [
        (ValueLabel::OnDrag, [false, true]),
        (ValueLabel::Always, [true, true]),
        (ValueLabel::Never, [false, false]),
    ];
    for (when, [resting, held]) in cases {
        let mut ui = alone(percent(signal(50.0)).value_label(when));
        level(&mut ui).mouse_down();
        assert_eq!(shows_label(&mut ui), held);
        ui.mouse_up();
        assert_eq!(shows_label(&mut ui), resting);
        level(&mut ui).focus();
        assert_eq!(shows_label(&mut ui), held);
    }
}

#[test]
fn the_value_label_follows_the_value_and_is_shaped_once_for_each() {
    let labelled = |value| alone(percent(value).value_label(ValueLabel::Always));
    let value = signal(10.0);
    let mut ui = labelled(value);
    ui.take_work();
    value.set(75.0);
    ui.settle();
    assert_eq!(ui.take_work().shaped, 1);
    assert_eq!(ui.picture().compare(&labelled(signal(75.0)).picture(), 0).count, 0);
}

#[test]
fn it_stretches_in_a_column_and_grows_in_a_row() {
    let forms: [fn() -> Slider; 2] =
        [|| percent(signal(0.0)), || percent(signal(0.0)).trailing_icon(icons::PLUS)];
    for form in forms {
        let size = |view: Element, width| {
            level(&mut Harness::setup().size(width, 600).start(|| view)).bounds().size()
        };
        for width in [800.0, 200.0] {
            let row = Row::new((Block::new().width(100), form()));
            assert_eq!(size(Column::new(form()).into_element(), width), (width, 44.0).into());
            assert_eq!(size(row.into_element(), width), (width - 100.0, 44.0).into());
        }
        assert_eq!(size(Column::new(form().vertical(true)).into_element(), 800.0), (44.0, 600.0).into());
    }
}

#[test]
fn a_width_and_padding_of_the_apps_own_are_kept() {
    let mut ui = Harness::new(|| Row::new(percent(signal(0.0)).width(120).padding_y(8)));
    assert_eq!(level(&mut ui).bounds().size(), (120.0, 60.0).into());
}

#[test]
fn the_focus_ring_goes_around_the_handle_in_the_themes_colour() {
    let red = rgb(0xFF0000);
    let theme = Theme::default().restyle(StyleName::FOCUS_RING, Style::new().outline_color(red));
    let mut ui = start(Harness::setup().theme(theme), percent(signal(50.0)));
    level(&mut ui).focus();
    ui.settle();
    assert_color(color_at(&mut ui, at(50.0) + (4.0, 0.0)), red);
    assert_eq!(inked_height(&mut ui, at(25.0).x), token("md.comp.slider.active.track.height"));
}

#[test]
fn the_inset_icon_makes_way_for_the_handle_and_takes_that_tracks_colour() {
    const SQUARE: &str = "M0 0H24V24H0Z";
    for (size, name) in [(ControlSize::Medium, "medium"), (ControlSize::ExtraLarge, "xlarge")] {
        let token = |key| token(&format!("md.comp.slider.{name}.icon.{key}"));
        let value = signal(50.0);
        let mut ui = alone(percent(value).size(size).icon(SQUARE));
        let bounds = level(&mut ui).bounds();
        let has_icon = |ui: &mut Harness, track_start: f64, part: &str| {
            let expected = color(&format!("{part}.stop-indicator.container.color")).to_rgba8();
            let (picture, y, first) =
                (ui.picture(), bounds.center().y as u32, track_start + token("padding"));
            let columns = (0..200).filter(|x| picture.pixel(*x, y).to_rgba8() == expected);
            columns.eq(first as u32..(first + token("size")) as u32)
        };
        assert!(has_icon(&mut ui, bounds.x0, "active"));
        value.set(0.0);
        ui.settle();
        assert!(has_icon(&mut ui, FIRST + 8.0, "inactive"));
        let mut from_the_start = alone(percent(signal(0.0)).size(size).icon(SQUARE));
        assert!(has_icon(&mut from_the_start, FIRST + 8.0, "inactive"));
    }
}

#[test]
fn sliders_look_as_approved() {
    const STATES: [State; 3] = [State::Hovered, State::FocusVisible, State::Pressed];
    let view = || {
        let states = STATES.map(|state| Slider::new(0.5).label(format!("{state:?}")));
        let pair = Slider::between((0.25, 0.75)).label("Pair");
        let stepped = || Slider::new(0.6).step(0.1);
        let volume = || Slider::new(0.3).leading_icon(icons::VOLUME_LOW).trailing_icon(icons::VOLUME_HIGH);
        let kinds = (
            (stepped(), stepped().disabled(true)),
            (volume(), volume().direction(Direction::RightToLeft)),
            (Slider::new(0.2).centered(true), Slider::new(0.5).centered(true)),
            (Slider::new(0.0), Slider::new(1.0)),
            stepped().active_color(rgb(0x2E7D32)).inactive_color(rgb(0xC8E6C9)),
            Slider::between((0.3, 0.6)).size(ControlSize::Small).disabled(true),
            Slider::new(0.6).size(ControlSize::Medium).icon(icons::MUSIC_NOTE),
            Slider::between((0.08, 0.9)).size(ControlSize::Large),
        );
        let labelled = || Slider::new(0.7).value_label(ValueLabel::Always);
        let last = Row::new((
            labelled().format(|share| format!("{:.0}", share * 100.0)).vertical(true).height(140),
            Slider::between((0.2, 0.7)).vertical(true).height(140).trailing_icon(icons::PLUS),
            labelled().theme(|| ambient::theme().text_scale(2.0)),
            Slider::new(0.12).size(ControlSize::ExtraLarge).icon(icons::MUSIC_NOTE),
        ));
        Column::new((
            Grid::new(4, (states, pair)).gap(24).margin_top(56),
            Grid::new(2, kinds).gap(12),
            last.gap(12),
        ))
        .gap(12)
        .padding(16)
    };
    contact_sheet("slider", (560, 644), view, |ui| {
        STATES.iter().for_each(|state| _ = ui.get(SLIDER, &format!("{state:?}")).force(*state));
        ui.get(SLIDER, "Pair maximum").force(State::FocusVisible);
    });
}
