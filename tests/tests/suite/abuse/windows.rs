//! Themes, the size and scale of a window, and the inspector.

use sprezza::inspector::{self, Filter};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::theme::{Custom, Opacity, Palette, Radius, SpringToken, TextStyle, Themes, Time};
use sprezza_tests::hostile::{self, DURATIONS, NUMBERS, watch, window};

const RED: u32 = 0xFF0000;

fn controls() -> Column {
    Column::new((Button::elevated("Go"), Switch::new(true), TextField::outlined("A").label("Name")))
        .gap(Space::Md)
}

#[test]
fn a_theme_takes_any_options() {
    hostile::numbers(|n| {
        let theme = Theme::from_seed(n as u32).contrast(n).chroma(Palette::Primary, n);
        controls().theme(theme.roundness(n).density(n).text_scale(n))
    });
    let scales = NUMBERS.map(|n| Theme::default().text_scale(n).options().text_scale());
    assert_eq!(scales, [1.0, 4.0, 0.5, 0.5, 0.5, 0.5, 4.0, 0.5]);
}

#[test]
fn a_theme_may_change_to_any_tokens() {
    const OWN: Custom<f64> = Custom::new("own");
    let theme = signal(Theme::default().with(OWN, 0.0));
    let mut ui = window(|| controls().translate_x(OWN).theme(theme));
    for (n, time) in NUMBERS.into_iter().zip(DURATIONS.into_iter().cycle()) {
        println!("{n:e} and {time:?}");
        let font = TextStyle::new("", n).line_height(n).tracking(n).weight(n as u16);
        let numbers =
            Theme::default().with(OWN, n).with(Space::Md, n).with(Level::One, n).with(Opacity::ALL[0], n);
        let looks = numbers.with(Corner::ExtraSmall, Radius::Px(n)).with(Font::LabelLarge, font);
        let motion = looks.with(Motion::FastSpatial, SpringToken::new(n, n)).with(Ease::Standard, [n; 4]);
        theme.set(motion.with(Time::ThemeChange, time).with_light(Role::Primary, Color::new([n as f32; 4])));
        ui.click_at((20.0, 20.0));
        watch(&mut ui);
    }
}

#[test]
fn a_theme_takes_any_text() {
    hostile::text(|text| {
        let theme = Theme::default().font_family(text).color_group(text, RED).harmonized_group(text, RED);
        Text::new("A b").theme(theme)
    });
}

#[test]
fn themes_change_in_any_time() {
    for time in DURATIONS {
        let themes =
            Themes::new([(0, Theme::default()), (1, Theme::default().dark(true))]).unwrap().duration(time);
        let mut ui = window(|| controls().theme(move || themes.theme()));
        themes.select(1);
        watch(&mut ui);
    }
}

#[test]
fn a_window_takes_any_size_and_scale() {
    let sizes = NUMBERS.map(|n| {
        let mut ui = Harness::setup().size(n, 4).start(controls);
        let width = ui.picture().width();
        ui.resize(4, n);
        watch(&mut ui);
        width
    });
    assert_eq!(sizes, [0, 16_384, 0, 0, 0, 0, 16_384, 0]);
    let scaled = NUMBERS.map(|n| {
        let mut ui = Harness::setup().size(20, 20).scale(n).start(controls);
        let width = ui.picture().width();
        ui.rescale(-n);
        watch(&mut ui);
        width
    });
    assert_eq!(scaled, [20, 20, 20, 20, 20, 2, 320, 20]);
}

#[test]
fn another_window_takes_any_title_size_and_limits() {
    let mut ui = window(Block::new);
    for (n, title) in NUMBERS.into_iter().zip(hostile::texts().into_iter().cycle()) {
        let handle = Window::new(title).size(n, 4).min_size(n, 4).max_size(2, n).open(controls);
        watch(&mut ui.opened_window().unwrap());
        handle.close();
    }
}

#[test]
fn the_inspector_takes_any_speed_time_and_filter() {
    let mut ui = window(CircularProgress::indeterminate);
    let speeds = NUMBERS.map(|n| {
        inspector::set_speed(n);
        watch(&mut ui);
        inspector::speed()
    });
    assert_eq!(speeds, [1.0, 10.0, 0.01, 0.01, 0.01, 0.01, 10.0, 0.01]);
    for time in DURATIONS {
        inspector::scrub_to(time);
        watch(&mut ui);
    }
    for (text, count) in hostile::texts().iter().zip(hostile::COUNTS) {
        let placed = Filter::new().near_line(count as u32).within(u32::MAX).limit(count);
        for filter in [placed, Filter::new().component(text).file(text)] {
            ui.inspect(filter);
        }
    }
}
