//! Every setter of `Styled` that takes a number or text.

use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::style::Value;
use sprezza_tests::hostile::{self, NUMBERS, watch, window};
use sprezza_tests::{Named, block};

type Setter = (&'static str, fn(Value<f64>) -> Style);

macro_rules! setters {
    ($($name:ident)*) => { [$((stringify!($name), |value| Style::new().$name(value))),*] };
    ($kind:expr => $($name:ident)*) => {
        [$((stringify!($name), |value| Style::new().$name(value.map(|number, _| $kind(number))))),*]
    };
}

/// A view in which every property shows.
fn subject(style: impl Fn() -> Style + 'static) -> Row {
    Row::new((Text::new("A b"), Block::new().size(8).background(Role::Error)))
        .background(Role::PrimaryContainer)
        .border(1, Role::Outline)
        .outline_width(1)
        .outline_color(Role::Tertiary)
        .corner(4)
        .style(style)
}

/// Takes each setter from a sound value to each hostile one and back: plainly, in a state's layer, as a
/// keyframe, and on a view that starts with it.
fn abuse(around: Style, setters: &[Setter]) {
    const SOUND: f64 = 2.0;
    for &(name, set) in setters {
        let number = signal(SOUND);
        let plain = move || set(number.get().into());
        let frames =
            move || set(Keyframes::starting_at(number.get()).then(1.0).then(number.get()).then(SOUND).into());
        let mut ui = window(|| {
            let views = (
                subject(plain),
                subject(move || Style::new().when_disabled(plain())).disabled(true),
                subject(frames),
                Swap::keyed(move || number.get().to_bits(), move |_| subject(plain)),
            );
            Column::new(views).style(around.clone())
        });
        watch(&mut ui);
        let before = ui.picture();
        for given in NUMBERS {
            println!("{name}({given:e})");
            number.set(given);
            watch(&mut ui);
            number.set(SOUND);
            ui.skip(ms(20_000));
        }
        assert!(ui.is_at_rest(), "{name}");
        assert_eq!(ui.picture().compare(&before, 2).count, 0, "{name} did not come back");
    }
}

#[test]
fn sizes_take_any_number_of_pixels_and_any_share() {
    abuse(Style::new(), &setters!(width height size min_width min_height max_width max_height aspect_ratio));
    abuse(Style::new(), &setters!(Length::Share => size min_width min_height max_width max_height));
}

#[test]
fn spaces_take_any_number() {
    abuse(
        Style::new(),
        &setters!(padding padding_x padding_y padding_start padding_end padding_top padding_bottom),
    );
    abuse(Style::new(), &setters!(margin margin_x margin_y margin_start margin_end margin_top margin_bottom));
    abuse(Style::new(), &setters!(gap gap_x gap_y grow shrink));
}

#[test]
fn places_take_any_number() {
    abuse(Style::new(), &setters!(start end top bottom z_index));
    abuse(Style::new(), &[("inset", |value| Style::new().absolute(true).inset(value))]);
    abuse(Style::new(), &setters!(Length::Share => inset));
    abuse(Style::new().flow(Flow::Grid).columns(2), &setters!(column_span row_span));
}

#[test]
fn transforms_take_any_number() {
    abuse(Style::new(), &setters!(translate_x translate_y extra_width scale scale_x scale_y));
    abuse(Style::new(), &setters!(rotate rotate_x rotate_y skew_x skew_y));
    abuse(
        Style::new(),
        &[("origin", |at| Style::new().rotate(30).origin(at.map(|at, _| Point::new(at, at))))],
    );
}

#[test]
fn decorations_take_any_number() {
    let grey = |number: f64| Color::new([number as f32; 4]);
    abuse(Style::new(), &setters!(opacity border_width elevation outline_width outline_offset));
    abuse(
        Style::new(),
        &setters!(sprezza::theme::Radius::Px => corner corner_top corner_bottom corner_start corner_end),
    );
    hostile::numbers(|number| {
        let view =
            subject(Style::new).background(grey(number)).color(grey(number)).border_color(grey(number));
        view.elevation(3).shadow_color(Role::Shadow.with_alpha(number as f32)).outline_color(grey(number))
    });
}

#[test]
fn fonts_take_any_number() {
    abuse(Style::new(), &setters!(font_size line_height tracking font_weight));
    hostile::numbers(|number| {
        let style = sprezza::theme::TextStyle::new("", number).line_height(number).tracking(number);
        Text::new("A b").font(style.weight(number as u16)).padding(responsive(4).at(number, 8))
    });
}

#[test]
fn what_is_not_finite_is_not_set_and_the_rest_is_kept_within_a_billion() {
    let widths = NUMBERS.map(|width| window(|| Row::new(block("box").width(width))).rect("box").width());
    assert_eq!(widths, [100.0, 100.0, 100.0, 0.0, 0.0, 0.0, 1e9, 0.0]);
}

#[test]
fn a_least_size_wins_over_a_greatest_that_is_less() {
    let mut ui = window(|| Row::new(block("box").min_width(80).max_width(20)));
    assert_eq!(ui.rect("box").width(), 80.0);
}

#[test]
fn huge_factors_may_multiply_through_a_nest() {
    for style in
        [Style::new().scale(1e300), Style::new().scale(1e-30), Style::new().size(Length::Share(1e300))]
    {
        let wrap =
            |inner, _| Column::new(inner).background(Role::Primary).style(style.clone()).into_element();
        hostile::survives(&style, || (0..120).fold(Text::new("Core").into_element(), wrap));
    }
}
