//! What a snapshot says, and its filters.

use sprezza::inspector::Kind;
use sprezza::kurbo::Point;
use sprezza::motion::Decay;
use sprezza::style::Gradient;
use sprezza_tests::assert_near;

use super::*;

fn settings(animation: &Animation) -> Vec<String> {
    animation.settings.iter().map(|(name, value)| format!("{name}={value}")).collect()
}

#[test]
fn a_spring_is_listed_with_its_state_its_progress_and_the_line_that_declared_it() {
    let (x, spring) = (signal(10.0), Spring::new(100.0, 10.0));
    let (view, line) = (Text::new("Hello").translate_x(x).transition(spring), line!());
    let mut ui = Harness::setup().screen_reader(false).start(|| view);
    x.set(110.0);
    ui.advance(ms(200));

    let (it, expected) = (only(&mut ui), spring.sample(10.0, 110.0, 0.0, ms(200)));
    assert_eq!((it.component, it.label.as_deref(), it.property), ("Text", Some("Hello"), "translate-x"));
    assert_eq!((it.location.file(), it.location.line()), (file!(), line));
    assert_eq!((it.kind, it.from.number(), it.to.number()), (Kind::Spring, Some(10.0), Some(110.0)));
    assert_near(it.value.number().unwrap(), expected.value, 1e-6);
    assert_near(it.velocity, expected.velocity, 1e-6);
    assert_eq!(it.elapsed, ms(200));
    assert_eq!(settings(&it), ["stiffness=100", "damping=10", "mass=1"]);
    let whole = ms(200) + ui.settle();
    assert_near(it.progress, 0.2 / whole.as_secs_f64(), 0.01);
    assert_eq!(ui.inspect(Filter::new()).total, 0);
}

#[test]
fn the_inner_parts_of_components_go_by_the_component_and_the_apps_line() {
    let (on, first) = (signal(false), line!());
    let mut ui = Harness::new(|| {
        Column::new((
            Switch::new(on).text("Wi-Fi").icon(icons::CHECK),
            Chip::filter("Open", on),
            Slider::new(move || f64::from(on.get())).label("Level"),
            Button::tonal("Star").icon(icons::STAR).selected(on),
        ))
    });
    on.set(true);
    let all = ui.inspect(Filter::new().limit(usize::MAX)).animations;
    assert!(all.iter().any(|it| it.part == Some("Icon")));
    let mut views: Vec<_> = all
        .iter()
        .map(|it| (it.location.file(), it.location.line() - first, it.component, it.label.as_deref()))
        .collect();
    views.sort();
    views.dedup();
    let expected =
        [(3, "Switch", "Wi-Fi"), (4, "Chip", "Open"), (5, "Slider", "Level"), (6, "Button", "Star")];
    assert_eq!(views, expected.map(|(line, component, label)| (file!(), line, component, Some(label))));
}

#[test]
fn the_apps_children_of_a_component_stay_its_own() {
    let x = signal(0.0);
    let (rows, line) =
        (Row::new(["a"].map(Text::new).map(|text| text.opacity(move || 1.0 - x.get()))), line!());
    let mut ui = Harness::new(|| Scroll::new(rows.translate_x(x)));
    x.set(0.5);
    let all = ui.inspect(Filter::new()).animations;
    let found: Vec<_> = all.iter().map(|it| (it.component, it.location.file(), it.location.line())).collect();
    assert_eq!(found, [("Row", file!(), line), ("Text", file!(), line)]);
}

#[test]
fn values_read_as_what_they_are() {
    let on = signal(false);
    let style = move || match on.get() {
        false => Style::new().background(rgb(0xFF0000)).width(40).corner(8).origin(Point::ZERO),
        true => Style::new()
            .background(rgb(0x0000FF))
            .width(Length::FILL)
            .corner(Corner::Full)
            .origin(Point::new(1.0, 0.5)),
    };
    let mut ui = Harness::new(|| Block::new().style(style).transition(linear(100)));
    on.set(true);
    ui.advance(ms(50));
    let all = ui.inspect(Filter::new()).animations;
    let read = |property| {
        let it = all.iter().find(|it| it.property == property).unwrap();
        [&it.from, &it.value, &it.to].map(ToString::to_string)
    };
    assert_eq!(read("background"), ["#FF0000", "#800080", "#0000FF"]);
    assert_eq!(read("width"), ["40 px", "20 px + 50%", "100%"]);
    assert_eq!(read("corner-top-start"), ["8 px", "4 px + 50% full", "full"]);
    assert_eq!(read("origin"), ["(0, 0)", "(0.5, 0.25)", "(1, 0.5)"]);
}

#[test]
fn a_gradient_reads_as_its_mean_colour() {
    let colors = signal([rgb(0x000000), rgb(0x00FF00)]);
    let mut ui = Harness::new(|| block("box").background(move || Gradient::radial(colors.get())));
    colors.set([rgb(0xFF0000), rgb(0x0000FF)]);
    assert_eq!(only(&mut ui).to.to_string(), "gradient around #800080");
}

#[test]
fn a_motion_value_is_listed_at_the_line_that_started_it() {
    let mut ui = Harness::new(Block::new);
    let value = motion_value(0.0);
    let ((), line) = (value.coast(Decay::new().velocity(-500.0)), line!());
    let it = only(&mut ui);
    assert_eq!(
        (it.component, it.kind, it.velocity, it.location.line()),
        ("MotionValue", Kind::Decay, -500.0, line)
    );
}

#[test]
fn a_parked_loop_is_listed_as_it_would_be_now_and_still_asks_for_no_frames() {
    let mut ui = Harness::new(|| Column::new(looper().hidden(true)));
    ui.advance(ms(3250));
    let it = only(&mut ui);
    assert!(it.is_parked && ui.is_at_rest());
    assert_eq!((it.kind, it.duration, it.progress), (Kind::Keyframes, None, 0.25));
    assert_eq!([&it.from, &it.value, &it.to].map(ToString::to_string), ["100", "75", "0"]);
    assert_eq!(
        settings(&it),
        ["step=1 of 1", "duration=1000 ms", "easing=linear", "repeat=forever there and back"]
    );
}

#[test]
fn a_spring_that_never_rests_has_a_progress_but_no_duration() {
    let mut ui = Harness::new(Block::new);
    motion_value(0.0).animate(1.0, Spring::new(100.0, 0.0));
    ui.skip(ms(2500));
    let it = only(&mut ui);
    assert_eq!((it.duration, it.progress), (None, 0.25));
}

#[test]
fn filters_choose_by_component_file_nearness_and_count() {
    let (blocks, line) = ((0..30).map(|_| looper()).collect::<Vec<_>>(), line!());
    let busy = Text::new("Busy Bee").opacity(Keyframes::new([0.5]).transition(linear(500)));
    let mut ui = Harness::new(|| Stack::new((blocks, busy)));
    let mut count = |filter| {
        let snapshot = ui.inspect(filter);
        (snapshot.animations.len(), snapshot.total)
    };
    let here = || Filter::new().file("inspector/snapshot.rs");
    assert_eq!(count(Filter::new()), (20, 31));
    assert_eq!(count(here().limit(0)), (0, 31));
    assert_eq!(count(Filter::new().file("elsewhere.rs")), (0, 0));
    assert_eq!(count(Filter::new().component("TEX")), (1, 1));
    assert_eq!(count(Filter::new().component("bee")), (1, 1));
    assert_eq!(count(here().near_line(line).within(0).limit(99)), (30, 30));
    assert_eq!(count(here().near_line(line + 201)), (1, 1));
    assert_eq!(count(here().near_line(u32::MAX)), (0, 0));
}
