//! The tokens other than colours, against those of `@material/web`.

use serde_json::Value;
use sprezza_theme::{Corner, Ease, Font, Level, Motion, MotionScheme, Opacity, Radius, Space, Theme, Time};

use super::{cases, number};

/// The value of a system token, with references followed.
fn system<'a>(data: &'a Value, name: &str) -> &'a Value {
    let mut sets = data["system"].as_object().unwrap().iter();
    let value =
        sets.find_map(|(set, tokens)| tokens.get(name.strip_prefix(set)?.strip_prefix('.')?)).expect(name);
    value.as_str().filter(|name| name.starts_with("md.")).map_or(value, |name| system(data, name))
}

#[test]
fn the_type_scale_matches_the_reference() {
    let (data, theme) = (crate::data("md3-tokens"), Theme::default());
    assert_eq!(Font::ALL.len(), 30);
    for &font in Font::ALL {
        let name = font
            .name()
            .strip_suffix("-emphasized")
            .map_or(font.to_string(), |name| format!("emphasized.{name}"));
        let token = |field| system(&data, &format!("md.sys.typescale.{name}.{field}"));
        let style = theme.get(font);
        assert_eq!(token("font"), &*style.family);
        assert_eq!(
            [style.size, style.line_height, style.tracking, style.weight.into()],
            ["size", "line-height", "tracking", "weight"].map(token).map(number),
            "{font}"
        );
    }
}

#[test]
fn corners_levels_and_opacities_match_the_reference() {
    let (data, theme) = (crate::data("md3-tokens"), Theme::default());
    let token = |name: String| number(system(&data, &name));
    for &corner in Corner::ALL {
        let px = token(format!("md.sys.shape.corner.{corner}"));
        assert_eq!(theme.get(corner), if px == 9999.0 { Radius::Full } else { Radius::Px(px) });
    }
    for (index, &level) in Level::ALL.iter().enumerate() {
        assert_eq!(theme.get(level), token(format!("md.sys.elevation.level{index}")));
    }
    for &opacity in Opacity::ALL {
        assert_eq!(theme.get(opacity), token(format!("md.sys.state.{opacity}.state-layer-opacity")));
    }
}

#[test]
fn durations_easings_and_springs_match_the_reference() {
    let (data, theme) = (crate::data("md3-tokens"), Theme::default());
    for &time in Time::ALL.iter().filter(|&&time| time != Time::ThemeChange) {
        let expected = system(&data, &format!("md.sys.motion.duration.{time}"));
        assert_eq!(theme.get(time).as_millis() as f64, number(expected), "{time}");
    }
    for &ease in Ease::ALL {
        let expected = system(&data, &format!("md.sys.motion.easing.{}", ease.name().replace('-', ".")));
        assert_eq!(theme.get(ease).to_vec(), Vec::from_iter(cases(expected).iter().map(number)), "{ease}");
    }
    for (scheme, theme) in [("expressive", theme.clone()), ("standard", theme.motion(MotionScheme::Standard))]
    {
        for &motion in Motion::ALL {
            let (spring, expected) =
                (theme.get(motion), &data["springs"][scheme][motion.name().replace('-', ".")]);
            assert_eq!(spring.damping_ratio, number(&expected["dampingRatio"]), "{scheme} {motion}");
            assert_eq!(spring.stiffness, number(&expected["stiffness"]), "{scheme} {motion}");
        }
    }
}

#[test]
fn spacing_and_the_theme_change_have_their_documented_defaults() {
    let theme = Theme::default();
    let spaces = Vec::from_iter(Space::ALL.iter().map(|&space| theme.get(space)));
    assert_eq!(spaces, [0.0, 2.0, 4.0, 8.0, 16.0, 24.0, 32.0, 48.0]);
    assert_eq!(theme.get(Time::ThemeChange).as_millis(), 350);
}
