//! Options, overrides and custom tokens.

use std::any::Any;
use std::rc::Rc;
use std::time::Duration;

use sprezza_tests::logged;
use sprezza_theme::*;

const BRAND: Custom<Color> = Custom::new("brand");
const CODE: Custom<TextStyle> = Custom::new("code");

#[test]
fn the_order_of_builders_never_matters() {
    let steps: [fn(Theme) -> Theme; 9] = [
        |theme| theme.seed(0x006A6A),
        |theme| theme.variant(Variant::Vibrant).dark(true),
        |theme| theme.with(Role::Primary, rgb(0x111111)),
        |theme| theme.with_dark(Role::Primary, rgb(0x222222)),
        |theme| theme.roundness(2.0).text_scale(2.0),
        |theme| theme.with(Corner::Small, Radius::Px(5.0)).with(CODE, TextStyle::new("Mono", 10.0)),
        |theme| theme.harmonized_group("brand", 0xFF0000),
        |theme| theme.chroma(Palette::Neutral, 20.0),
        |theme| theme.neutral_surfaces(true),
    ];
    // Reading after each step would leave a stale value behind if a builder kept its cache.
    let apply = |theme: Theme, step: &fn(Theme) -> Theme| {
        theme.get(Role::Surface);
        step(theme)
    };
    let values = |theme: Theme| {
        (
            theme.get(Role::Primary),
            theme.get(Role::Surface),
            theme.get(Corner::Small),
            theme.get(CODE),
            theme.get(BRAND),
            theme,
        )
    };
    assert_eq!(
        values(steps.iter().fold(Theme::default(), apply)),
        values(steps.iter().rfold(Theme::default(), apply))
    );
}

#[test]
fn changing_a_clone_leaves_the_original_alone() {
    let original = Theme::default();
    let primary = original.get(Role::Primary);
    let changed = original.clone().seed(0xFF0000);
    assert_ne!(changed.get(Role::Primary), primary);
    assert_eq!(original.get(Role::Primary), primary);
    assert_ne!(original, changed);
}

#[test]
fn an_override_applies_to_both_modes_or_to_one() {
    let (both, night, day) = (rgb(0x010101), rgb(0x020202), rgb(0x030303));
    let light = Theme::default()
        .with_dark(Role::Primary, night)
        .with(Role::Primary, both)
        .with_light(Role::Error, day);
    let dark = light.clone().dark(true);
    assert_eq!([light.get(Role::Primary), light.get(Role::Error)], [both, day]);
    assert_eq!(
        [dark.get(Role::Primary), dark.get(Role::Error)],
        [night, Theme::default().dark(true).get(Role::Error)]
    );
}

#[test]
fn roundness_scales_all_corners_but_full_and_overridden_ones() {
    let corners = |roundness| {
        let theme = Theme::default().with(Corner::Small, Radius::Px(5.0)).roundness(roundness);
        [Corner::None, Corner::Small, Corner::Medium, Corner::Full].map(|corner| theme.get(corner))
    };
    assert_eq!(corners(0.0), [Radius::Px(0.0), Radius::Px(5.0), Radius::Px(0.0), Radius::Full]);
    assert_eq!(corners(2.0), [Radius::Px(0.0), Radius::Px(5.0), Radius::Px(24.0), Radius::Full]);
}

#[test]
fn text_scale_reaches_built_in_overridden_and_custom_styles() {
    let mono = TextStyle::new("Mono", 10.0);
    let theme = Theme::default()
        .font_family("Inter")
        .with(Font::BodySmall, mono.clone())
        .with(CODE, mono)
        .text_scale(2.0);
    assert_eq!(theme.get(Font::BodyLarge), TextStyle::new("Inter", 32.0).line_height(48.0).tracking(1.0));
    assert_eq!(theme.get(Font::BodySmall), TextStyle::new("Mono", 20.0));
    assert_eq!(theme.get(CODE), TextStyle::new("Mono", 20.0));
}

#[test]
fn a_faded_role_multiplies_the_alpha_that_the_role_has() {
    let theme = Theme::default().with(Role::Scrim, Color::from_rgba8(0, 0, 0, 102));
    assert_eq!(to_hex(theme.get(Role::Scrim.with_alpha(0.5))), "#00000033");
    assert_eq!(theme.get(Role::Primary.with_alpha(7.0)), theme.get(Role::Primary));
    assert_eq!(Role::Primary.with_alpha(f32::NAN), Role::Primary.with_alpha(0.0));
}

#[test]
fn a_missing_custom_token_or_one_of_another_kind_gives_the_stand_in() {
    let theme = Theme::default().with(Custom::<f64>::new("brand"), 3.0);
    assert_eq!(theme.get(BRAND), rgb(0xFF00FF));
    assert_eq!(theme.get(CODE), TextStyle::default());
}

#[test]
fn custom_tokens_are_listed_with_their_kinds_and_matched_in_any_case() {
    let theme = Theme::plain().with(Custom::new("Side Gutter"), 4.0).color_group("ok", 0x00FF00);
    let colors = ["ok", "ok-container", "on-ok", "on-ok-container"].map(|name| (name, Kind::Color));
    assert_eq!(
        Vec::from_iter(theme.custom_tokens()),
        [&colors[..], &[("Side Gutter", Kind::Number)]].concat()
    );
    assert_eq!(theme.get(Custom::<f64>::new("side-gutter")), 4.0);
    assert_eq!([theme.custom_kind("sideGutter"), theme.custom_kind("side")], [Some(Kind::Number), None]);
}

#[test]
fn options_that_are_out_of_range_get_their_documented_values() {
    let options = |x| {
        let theme =
            Theme::default().contrast(x).roundness(x).density(x).text_scale(x).chroma(Palette::Primary, x);
        let chroma = theme.options().chroma(Palette::Primary).unwrap();
        [
            theme.options().contrast(),
            theme.options().roundness(),
            theme.options().density(),
            theme.options().text_scale(),
            chroma,
        ]
    };
    assert_eq!(options(f64::NAN), [0.0, 1.0, 0.0, 1.0, 0.0]);
    assert_eq!(options(f64::INFINITY), [1.0, 100.0, 1.0, 4.0, 200.0]);
    assert_eq!(options(-9.0), [-1.0, 0.0, -3.0, 0.5, 0.0]);
}

#[test]
fn overrides_that_are_out_of_range_get_their_documented_values() {
    let theme = Theme::default()
        .with(Space::Md, -4.0)
        .with(Opacity::Hover, 8.0)
        .with(Corner::Small, Radius::Px(f64::NAN))
        .with(Time::Short1, Duration::MAX)
        .with(Ease::Linear, [-1.0, f64::NAN, 2.0, f64::INFINITY])
        .with(Motion::FastSpatial, SpringToken::new(f64::NAN, 0.0))
        .with(CODE, TextStyle::new("Mono", f64::NAN).weight(0));
    assert_eq!([theme.get(Space::Md), theme.get(Opacity::Hover)], [0.0, 1.0]);
    assert_eq!(theme.get(Corner::Small), Radius::Px(0.0));
    assert_eq!(theme.get(Time::Short1), Duration::from_secs(3600));
    assert_eq!(theme.get(Ease::Linear), [0.0, 0.0, 1.0, 10.0]);
    assert_eq!(theme.get(Motion::FastSpatial), SpringToken::new(700.0, 0.01));
    assert_eq!(theme.get(CODE), TextStyle::new("Mono", 14.0).line_height(20.0).weight(1));
}

#[test]
fn a_plain_theme_is_grey_square_and_flat_whatever_its_seed() {
    let theme = Theme::plain().seed(0xFF0000);
    assert!(Role::ALL.iter().map(|&role| theme.get(role).to_rgba8()).all(|c| c.r == c.g && c.g == c.b));
    assert_eq!((theme.get(Corner::Large), theme.get(Level::Five)), (Radius::Px(0.0), 0.0));
    assert_eq!(theme.get(Font::DisplayLarge), TextStyle::default());
}

#[test]
fn attachments_outlive_builders_and_compare_by_pointer() {
    let style: Rc<dyn Any> = Rc::new(7);
    let theme = Theme::default().attach("button", style.clone());
    assert!(Rc::ptr_eq(theme.clone().seed(0xFF0000).dark(true).attached("button").unwrap(), &style));
    assert!(theme.attached("card").is_none());
    assert_eq!(theme, Theme::default().attach("button", style));
    assert_ne!(theme, Theme::default().attach("button", Rc::new(7)));
}

#[test]
fn a_variant_far_from_any_name_is_refused_with_the_list() {
    assert_eq!("FRUIT_SALAD".parse(), Ok(Variant::FruitSalad));
    let message = "loud".parse::<Variant>().unwrap_err().to_string();
    assert!(Variant::ALL.iter().all(|variant| message.contains(variant.name())), "{message}");
}

#[test]
fn a_missing_token_warns_once() {
    let theme = Theme::plain().with(Custom::new("present"), 1.0);
    let read = |name| _ = theme.get(Custom::<f64>::new(name));
    let warnings = logged(|| ["absent", "present", "absent"].into_iter().for_each(read));
    assert_eq!(warnings, r#"the theme has no custom number named "absent"; using a stand-in"#);
}
