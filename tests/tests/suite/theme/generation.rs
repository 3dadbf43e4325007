//! Generated colours, against those of Google's Material Color Utilities.

use serde_json::Value;
use sprezza_theme::{
    Color, Custom, Palette, Role, Theme, TonalPalette, Variant, contrast_ratio, harmonize, hct, rgb, to_hex,
};

use super::{cases, color, number, text};

#[track_caller]
fn assert_roles(theme: &Theme, roles: &Value, case: &Value) {
    assert_eq!(cases(roles).len(), Role::ALL.len());
    for (role, expected) in cases(roles).iter().zip(cases(&case["colors"])) {
        let role: Role = text(role).parse().unwrap();
        assert_eq!(to_hex(theme.get(role)), text(expected), "{role} of {theme:?}");
    }
}

#[test]
fn every_role_of_every_reference_scheme_is_exact() {
    let data = crate::data("color-schemes");
    for case in cases(&data["schemes"]) {
        let theme = Theme::from_seed(color(&case["seed"]))
            .variant(text(&case["variant"]).parse().unwrap())
            .contrast(number(&case["contrast"]))
            .dark(case["dark"] == true);
        assert_roles(&theme, &data["roles"], case);
    }
}

#[test]
fn chroma_overrides_match_the_reference() {
    let data = crate::data("color-extras");
    for case in cases(&data["chromaOverrides"]) {
        let mut theme = Theme::from_seed(color(&case["seed"])).dark(case["dark"] == true);
        for (palette, chroma) in case["chroma"].as_object().unwrap() {
            theme = theme.chroma(palette.parse().unwrap(), number(chroma));
        }
        assert_roles(&theme, &data["roles"], case);
    }
}

#[test]
fn tonal_palettes_and_hct_match_the_reference() {
    let data = crate::data("color-extras");
    for case in cases(&data["tonalPalettes"]) {
        let seed = color(&case["seed"]);
        for (actual, expected) in hct(seed).into_iter().zip(cases(&case["hct"])) {
            assert!((actual - number(expected)).abs() < 1e-6, "{actual} in {case}");
        }
        let palette = TonalPalette::from_color(seed);
        for (tone, expected) in cases(&data["tones"]).iter().zip(cases(&case["colors"])) {
            assert_eq!(to_hex(palette.tone(number(tone) as u8)), text(expected), "tone {tone} of {case}");
        }
    }
}

#[test]
fn harmonised_groups_match_the_reference_in_light_and_dark() {
    let tokens = ["ok", "on-ok", "ok-container", "on-ok-container"].map(Custom::<Color>::new);
    for case in cases(&crate::data("color-extras")["customColors"]) {
        let (seed, design) = (color(&case["seed"]), color(&case["color"]));
        assert_eq!(harmonize(design, seed), color(&case["harmonized"]));

        let harmonized = Theme::default().harmonized_group("ok", design).seed(seed);
        let as_given = Theme::default().color_group("ok", color(&case["harmonized"]));
        for theme in [harmonized, as_given] {
            for mode in ["light", "dark"] {
                let theme = theme.clone().dark(mode == "dark");
                assert_eq!(Value::from_iter(tokens.map(|token| to_hex(theme.get(token)))), case[mode]);
            }
        }
    }
}

#[test]
fn roles_come_from_the_palettes_that_the_theme_reports() {
    let theme = Theme::from_seed(0x006A6A).chroma(Palette::Tertiary, 70.0);
    assert_eq!(theme.get(Role::Tertiary), theme.palette(Palette::Tertiary).tone(40));
    assert_eq!(theme.get(Role::Surface), theme.palette(Palette::Neutral).tone(98));
}

#[test]
fn neutral_surfaces_are_grey_and_leave_the_accents_alone() {
    let tinted = Theme::from_seed(0xFF0000);
    let neutral = tinted.clone().neutral_surfaces(true);
    for role in [Role::Surface, Role::SurfaceContainerHigh, Role::OnSurfaceVariant, Role::Outline] {
        let grey = neutral.get(role).to_rgba8();
        assert!(grey.r == grey.g && grey.g == grey.b, "{role}");
        assert_ne!(neutral.get(role), tinted.get(role));
    }
    assert_eq!(neutral.get(Role::Primary), tinted.get(Role::Primary));
}

#[test]
fn a_level_between_the_named_ones_gives_a_contrast_between_theirs() {
    let ratios = [-1.0, -0.5, 0.5, 0.75, 1.0].map(|level| {
        let theme = Theme::default().contrast(level);
        contrast_ratio(theme.get(Role::Outline), theme.get(Role::Surface))
    });
    assert!(ratios.is_sorted_by(|a, b| a < b), "{ratios:?}");
}

#[test]
fn content_is_readable_on_every_background_of_every_kind_of_theme() {
    let material = Variant::ALL.iter().map(|&variant| Theme::from_seed(0xF05788).variant(variant));
    for theme in material.chain([Theme::plain()]).flat_map(|theme| [theme.clone(), theme.dark(true)]) {
        for (role, on) in Role::ALL.iter().filter_map(|&role| Some((role, role.on()?))) {
            // Tones are chosen for 4.5 and then rounded to eight bits.
            assert!(contrast_ratio(theme.get(role), theme.get(on)) > 4.45, "{on} on {role} in {theme:?}");
        }
    }
}

#[test]
fn the_alpha_of_a_seed_is_ignored() {
    assert_eq!(Theme::from_seed(rgb(0x006A6A).with_alpha(0.2)), Theme::from_seed(0x006A6A));
}
