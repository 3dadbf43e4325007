//! Theme files that load, and what is written back.

use std::time::Duration;

use serde_json::Value;
use sprezza_theme::*;

use super::{cases, color, fixture, fixture_text, number, parse, text};

const SCHEMES: [(&str, bool, f64); 6] = [
    ("light", false, Contrast::STANDARD),
    ("light-medium-contrast", false, Contrast::MEDIUM),
    ("light-high-contrast", false, Contrast::HIGH),
    ("dark", true, Contrast::STANDARD),
    ("dark-medium-contrast", true, Contrast::MEDIUM),
    ("dark-high-contrast", true, Contrast::HIGH),
];

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[track_caller]
fn assert_has_colors_of(theme: &Theme, file: &Value) {
    for (scheme, dark, contrast) in SCHEMES {
        let theme = theme.clone().dark(dark).contrast(contrast);
        for (role, expected) in file["schemes"][scheme].as_object().unwrap() {
            assert_eq!(theme.get(role.parse::<Role>().unwrap()), color(expected), "{role} in {scheme}");
        }
    }
    for (name, tones) in file["palettes"].as_object().unwrap() {
        let palette = theme.palette(name.parse().unwrap());
        for (tone, expected) in tones.as_object().unwrap() {
            assert_eq!(palette.tone(tone.parse().unwrap()), color(expected), "{name} {tone}");
        }
    }
}

#[test]
fn a_seed_alone_is_a_whole_theme() {
    assert_eq!(Theme::load(fixture("seed-only.toml")), Ok(Theme::from_seed(0x006A6A)));
}

#[test]
fn every_key_of_version_1_keeps_its_meaning() {
    let body = TextStyle::new("Café Sans", 18.0).line_height(27.0).tracking(0.5).italic(true);
    let code = TextStyle::new("Fira Code", 13.0).line_height(18.0).tracking(0.2).weight(450);
    let expected = Theme::from_seed(0x006A6A)
        .dark(true)
        .variant(Variant::FruitSalad)
        .contrast(Contrast::MEDIUM)
        .neutral_surfaces(true)
        .motion(MotionScheme::Standard)
        .font_family("Café Sans")
        .roundness(0.5)
        .density(-1.0)
        .text_scale(1.25)
        .chroma(Palette::Secondary, 32.0)
        .color_group("success", 0x2E7D32)
        .harmonized_group("warning", 0xFFA500)
        .with(Role::Scrim, Color::from_rgba8(0, 0, 0, 0x99))
        .with(Font::BodyLarge, body)
        .with(Corner::Small, Radius::Full)
        .with(Corner::Large, Radius::Px(10.0))
        .with(Space::Md, 12.0)
        .with(Level::One, 2.0)
        .with(Opacity::Hover, 0.05)
        .with(Time::ThemeChange, Duration::from_millis(200))
        .with(Ease::Standard, [0.25, 0.1, 0.25, 1.0])
        .with(Motion::FastSpatial, SpringToken::new(900.0, 0.7))
        .with(Custom::new("brand"), rgb(0xFF6B00))
        .with(Custom::new("overlap"), -6.0)
        .with(Custom::new("tag"), Radius::Px(3.0))
        .with(Custom::new("code"), code)
        .with(Custom::new("blink"), Duration::from_micros(62_500))
        .with(Custom::new("anticipate"), [0.4, -0.5, 0.6, 1.0])
        .with(Custom::new("wobble"), SpringToken::new(200.0, 0.3))
        .with_light(Role::Surface, Color::WHITE)
        .with_dark(Custom::new("brand"), rgb(0xFF8000));
    let file = fixture_text("everything.toml");
    // No builder makes imported colours, so they are checked by value.
    assert_eq!(parse(file.split_once("[imported]").unwrap().0), expected);
    let theme = parse(file);
    assert_eq!(theme.get(Role::Outline), rgb(0xABCDEF));
    assert_eq!(theme.palette(Palette::Primary).tone(40), rgb(0x123456));
    assert_eq!(theme.get(Role::Tertiary), expected.seed(0x30CED8).get(Role::Primary));
}

#[test]
fn both_forms_give_back_an_equal_theme() {
    let awkward = "\"quoted\" \\ new\nline\u{7} 色.=#";
    let themes = [
        Theme::default(),
        Theme::plain()
            .motion(MotionScheme::Expressive)
            .with(Role::Primary, Color::new([0.123, 0.4, 2.0, 0.5])),
        Theme::default()
            .font_family(awkward)
            .with(Custom::new(awkward), 0.1 + 0.2)
            .color_group(awkward, 0xFF0000),
        Theme::default()
            .contrast(0.3)
            .with(Custom::new(""), 1e-300)
            .with(Time::Long1, Duration::from_nanos(1_234_567_891)),
        parse(fixture_text("everything.toml")),
        parse(fixture_text("builder.json")),
    ];
    for theme in themes {
        assert_eq!(parse(theme.to_toml()), theme);
        assert_eq!(parse(theme.to_json()), theme);
    }
}

#[test]
fn an_export_keeps_its_colours_in_every_mode_and_contrast() {
    let file = fixture_text("builder.json");
    let theme = parse(&file).roundness(2.0).seed(0x0B57D0);
    assert_has_colors_of(&theme, &json(&file));
    assert_eq!(theme.clone().contrast(0.6).get(Role::Primary), theme.contrast(0.5).get(Role::Primary));
}

#[test]
fn what_an_export_leaves_out_is_generated_from_its_core_colours() {
    let theme = parse(fixture_text("builder.json"));
    let generated = Theme::from_seed(0x0B57D0).harmonized_group("sea-green", 0x2E8B57);
    let on_green = Custom::<Color>::new("on-sea-green-container");
    assert_eq!(theme.get(Role::Surface), generated.get(Role::Surface));
    assert_eq!(theme.get(Role::Secondary), Theme::from_seed(0xC26401).get(Role::Primary));
    assert_eq!(theme.get(on_green), generated.get(on_green));
}

#[test]
fn a_new_seed_or_variant_replaces_the_colours_of_an_export() {
    let theme = parse(fixture_text("builder.json"));
    let changes: [fn(Theme) -> Theme; 2] =
        [|theme| theme.seed(0xFF0000), |theme| theme.variant(Variant::Vibrant)];
    for change in changes {
        assert_eq!(
            change(theme.clone()).get(Role::Primary),
            change(Theme::from_seed(0x0B57D0)).get(Role::Primary)
        );
    }
}

#[test]
fn written_json_holds_the_reference_schemes_under_theme_builders_names() {
    let data = crate::data("color-schemes");
    let file = json(&Theme::from_seed(0x006A6A).variant(Variant::Vibrant).to_json());
    for (scheme, dark, contrast) in SCHEMES {
        let case = cases(&data["schemes"]).iter().find(|case| {
            case["seed"] == "#006A6A"
                && case["variant"] == "vibrant"
                && case["dark"] == dark
                && number(&case["contrast"]) == contrast
        });
        let expected = cases(&data["roles"]).iter().map(text).zip(cases(&case.unwrap()["colors"]).to_vec());
        assert_eq!(file["schemes"][scheme], Value::from_iter(expected));
    }
    assert_eq!(file["coreColors"]["primary"], "#006A6A");
    assert_eq!(file["palettes"]["neutral-variant"].as_object().unwrap().len(), 18);
}

#[test]
fn an_edit_to_written_json_wins_and_the_other_options_stay() {
    let mut file = json(&Theme::default().roundness(2.0).with(Role::Primary, rgb(0x111111)).to_json());
    file["schemes"]["dark"]["primary"] = "#ABCDEF".into();
    let theme = parse(file.to_string());
    assert_has_colors_of(&theme, &file);
    assert_eq!(theme.options().roundness(), 2.0);
}

#[test]
fn files_load_however_an_editor_saved_them() {
    for file in ["everything.toml", "builder.json"].map(fixture_text) {
        let marked = format!("\u{FEFF}{}", file.replace('\n', "\r\n"));
        let mut saves = vec![marked.clone().into_bytes(), file.replace('\n', "\r").into_bytes()];
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            saves.extend([&file, &marked].map(|text| text.encode_utf16().flat_map(unit).collect()));
        }
        for bytes in saves {
            assert_eq!(parse(bytes), parse(&file));
        }
    }
}

#[test]
fn a_font_name_pasted_from_a_web_page_gets_plain_spaces() {
    assert_eq!(parse("font-family = ' Fira\u{A0}Sans '").options().font_family(), "Fira Sans");
}

#[test]
fn names_load_in_any_letter_case_and_with_any_word_break() {
    let typed = "SEED = '006a6a'\nVariant = 'fruitSalad'\ntext_scale = 2\n[Color]\nonPrimary = 'RED'";
    let expected = Theme::from_seed(0x006A6A).variant(Variant::FruitSalad).text_scale(2.0);
    assert_eq!(parse(typed), expected.with(Role::OnPrimary, rgb(0xFF0000)));

    let file = fixture_text("builder.json");
    assert_eq!(parse(file.to_lowercase()), parse(file));
}
