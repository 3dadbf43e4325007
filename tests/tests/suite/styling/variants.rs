//! Variants, tokens and responsive values.

use sprezza::prelude::*;
use sprezza::style::{Breakpoint, Prop};
use sprezza::testing::Harness;
use sprezza::theme::{Custom, Radius, SpringToken, TextStyle};
use sprezza_tests::{Named, assert_near, block};

#[derive(Clone, Copy, PartialEq)]
enum Tone {
    Calm,
    Danger,
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Small,
    Large,
}

#[derive(PartialEq)]
struct Loud;

const MARK: Prop<f64> = Prop::spatial("mark", -1.0);

fn mark(number: i32) -> Style {
    Style::new().set(MARK, number)
}

fn winner(style: Style) -> f64 {
    Harness::new(|| block("a").style(style)).named("a").get(MARK)
}

#[test]
fn the_base_groups_flags_compounds_and_the_instance_merge_in_that_order() {
    // Declared out of order, since only the order of the groups among themselves may matter.
    let variants = Variants::new(mark(0))
        .when_all((Tone::Danger, Size::Large), mark(4))
        .flag(Loud, mark(3))
        .when(Tone::Calm, Style::new())
        .when(Size::Large, mark(2))
        .when(Tone::Danger, mark(1));
    let picks = [
        variants.pick(Choices::new()),
        variants.pick((Tone::Danger, Size::Small)),
        variants.pick((Size::Large, Tone::Calm)),
        variants.pick((Tone::Danger, Loud)),
        variants.pick((Tone::Danger, Size::Large, Loud)),
        variants.pick((Tone::Danger, Size::Large)).set(MARK, 5),
    ];
    assert_eq!(picks.map(winner), [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]);
    let groups =
        Variants::default().when(Tone::Calm, mark(0)).when(Size::Large, mark(2)).when(Tone::Danger, mark(1));
    assert_eq!(winner(groups.pick((Tone::Danger, Size::Large))), 2.0);
}

#[test]
fn a_default_stands_in_for_what_is_not_chosen_in_compounds_too() {
    let variants = Variants::new(mark(0))
        .when(Size::Large, mark(1))
        .flag(Loud, mark(2))
        .when_all((Tone::Danger, Size::Large), mark(3))
        .default_to(Size::Large)
        .default_to(Loud);
    let quiet = || Choices::new().flag(Loud, false);
    let picks = [quiet().with(Size::Small), quiet(), Choices::new(), quiet().with(Tone::Danger)];
    assert_eq!(picks.map(|choices| winner(variants.pick(choices))), [0.0, 1.0, 2.0, 3.0]);
}

#[test]
fn one_set_of_choices_styles_several_parts_and_a_change_animates() {
    let size = signal(Size::Small);
    let choices = move || Choices::from((Tone::Calm, size.get()));
    let outer = Variants::new(mark(0)).when(Size::Large, mark(100));
    let inner = Variants::default().when_all((Tone::Calm, Size::Large), Style::new().opacity(0));
    let mut ui = Harness::new(|| {
        Column::new(block("inner").style(move || inner.pick(choices())))
            .label("outer")
            .style(move || outer.pick(choices()))
    });
    for (next, expected) in [(Size::Large, (100.0, 0.0)), (Size::Small, (0.0, 1.0))] {
        size.set(next);
        ui.advance(ms(40));
        assert!(
            (1.0..99.0).contains(&ui.named("outer").get(MARK))
                && (0.01..0.99).contains(&ui.named("inner").get(props::OPACITY))
        );
        ui.settle();
        assert_eq!((ui.named("outer").get(MARK), ui.named("inner").get(props::OPACITY)), expected);
    }
}

#[test]
fn a_responsive_value_falls_back_to_the_next_smaller_class() {
    let value = responsive(1).at(WindowClass::Large, 3).at(WindowClass::Medium, 2);
    let mut ui = Harness::new(|| {
        Column::new((block("a").set(MARK, value), Text::new(|| format!("{:?}", window_class()))))
    });
    let cases = [
        (599, 1.0, "Compact"),
        (600, 2.0, "Medium"),
        (839, 2.0, "Medium"),
        (840, 2.0, "Expanded"),
        (1200, 3.0, "Large"),
        (1600, 3.0, "ExtraLarge"),
    ];
    for (width, expected, class) in cases {
        ui.resize(width, 300);
        ui.settle();
        assert_eq!(
            (ui.named("a").get(MARK), ui.names(AccessRole::Label)),
            (expected, vec![class.to_owned()])
        );
    }
}

#[test]
fn an_app_can_have_its_own_breakpoints_for_any_property_or_a_whole_style() {
    #[derive(Clone, Copy)]
    struct Tablet;
    impl Breakpoint for Tablet {
        fn min_width(self) -> f64 {
            768.0
        }
    }
    let mut ui = Harness::new(|| {
        Column::new((block("a"), block("b").style(responsive(mark(1)).at(500, mark(2)))))
            .flow(responsive(Flow::Column).at(Tablet, Flow::Row))
    });
    assert_eq!((ui.rect("b").x0, ui.named("b").get(MARK)), (100.0, 2.0));
    ui.resize(499, 600);
    ui.settle();
    assert_eq!((ui.rect("b").x0, ui.named("b").get(MARK)), (0.0, 1.0));
}

#[test]
fn custom_tokens_of_every_kind_style_views_under_a_theme_that_is_not_material() {
    const INK: Custom<Color> = Custom::new("ink");
    const GUTTER: Custom<f64> = Custom::new("gutter");
    const NOTCH: Custom<Radius> = Custom::new("notch");
    const POSTER: Custom<TextStyle> = Custom::new("poster");
    const SNAP: Custom<SpringToken> = Custom::new("snap");
    const BEAT: Custom<std::time::Duration> = Custom::new("beat");
    const EVEN: Custom<[f64; 4]> = Custom::new("even");
    let theme = Theme::plain()
        .with(INK, rgb(0x123456))
        .with(GUTTER, 30.0)
        .with(NOTCH, Radius::Px(7.0))
        .with(POSTER, TextStyle::new("Roboto", 40.0).line_height(50.0))
        .with(SNAP, SpringToken::new(400.0, 0.5))
        .with(BEAT, ms(200))
        .with(EVEN, [0.25, 0.25, 0.75, 0.75]);
    let to = signal(0);
    let mut ui = Harness::setup().theme(theme).start(|| {
        let view =
            Text::new("Hi").font(POSTER).background(INK).corner(NOTCH).padding(GUTTER).width(Length::Fit);
        Column::new(
            view.translate_x(to)
                .set(MARK, to)
                .transition(SNAP)
                .transition_for(MARK, Transition::from(BEAT).easing(EVEN)),
        )
    });
    to.set(100);
    ui.advance(ms(50));
    let text = ui.get(AccessRole::Label, "Hi");
    assert_eq!(
        (text.get(props::BACKGROUND), text.shape().radii().top_left, text.shape().height()),
        (rgb(0x123456), 7.0, 110.0)
    );
    assert_near(text.bounds().x0, Spring::new(400.0, 20.0).sample(0.0, 100.0, 0.0, ms(50)).value, 1e-9);
    assert_near(text.get(MARK), 25.0, 1e-6);
}

#[test]
fn tokens_give_position_border_and_shadow() {
    let badge = block("a")
        .absolute(true)
        .top(Space::Sm)
        .end(Space::Md)
        .border(Space::Xxs, Role::Outline)
        .elevation(Level::Three);
    let mut ui = Harness::new(|| Stack::new(badge.shadow_color(Role::Primary)));
    assert_eq!((ui.rect("a").x1, ui.rect("a").y0), (784.0, 8.0));
    assert_eq!((ui.named("a").get(props::BORDER_WIDTH), ui.named("a").get(props::ELEVATION)), (2.0, 6.0));
    assert_eq!(ui.picture().pixel(700, 9), Theme::default().get(Role::Outline));
}
