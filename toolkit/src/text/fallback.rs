//! Which of the system's fonts stand in for each script. Left to itself, the system may offer a
//! decorative one.

use fontique::{Collection, FamilyId, GenericFamily, Script};

/// Plain faces for interfaces: Linux's first, then those of macOS and Windows.
const SCRIPTS: &[(&[u8; 4], &[&str])] = &[
    (b"Latn", &[]),
    (b"Grek", &[]),
    (b"Cyrl", &[]),
    (b"Zyyy", &[]),
    (b"Arab", &["Noto Sans Arabic", "Noto Naskh Arabic", "Geeza Pro", "Segoe UI"]),
    (b"Hebr", &["Noto Sans Hebrew", "Arial Hebrew", "Segoe UI"]),
    (b"Armn", &["Noto Sans Armenian", "Mshtakan", "Segoe UI"]),
    (b"Geor", &["Noto Sans Georgian", "Segoe UI"]),
    (b"Ethi", &["Noto Sans Ethiopic", "Kefa", "Ebrima"]),
    (b"Deva", &["Noto Sans Devanagari", "Kohinoor Devanagari", "Nirmala UI"]),
    (b"Beng", &["Noto Sans Bengali", "Kohinoor Bangla", "Nirmala UI"]),
    (b"Guru", &["Noto Sans Gurmukhi", "Gurmukhi MN", "Nirmala UI"]),
    (b"Gujr", &["Noto Sans Gujarati", "Kohinoor Gujarati", "Nirmala UI"]),
    (b"Orya", &["Noto Sans Oriya", "Oriya Sangam MN", "Nirmala UI"]),
    (b"Taml", &["Noto Sans Tamil", "Tamil Sangam MN", "Nirmala UI"]),
    (b"Telu", &["Noto Sans Telugu", "Kohinoor Telugu", "Nirmala UI"]),
    (b"Knda", &["Noto Sans Kannada", "Kannada Sangam MN", "Nirmala UI"]),
    (b"Mlym", &["Noto Sans Malayalam", "Malayalam Sangam MN", "Nirmala UI"]),
    (b"Sinh", &["Noto Sans Sinhala", "Sinhala Sangam MN", "Nirmala UI"]),
    (b"Thai", &["Noto Sans Thai", "Thonburi", "Leelawadee UI"]),
    (b"Laoo", &["Noto Sans Lao", "Lao Sangam MN", "Leelawadee UI"]),
    (b"Khmr", &["Noto Sans Khmer", "Khmer Sangam MN", "Leelawadee UI"]),
    (b"Mymr", &["Noto Sans Myanmar", "Myanmar Sangam MN", "Myanmar Text"]),
    (b"Tibt", &["Noto Serif Tibetan", "Kailasa", "Microsoft Himalaya"]),
    (b"Hira", JAPANESE),
    (b"Kana", JAPANESE),
    (b"Hang", KOREAN),
    (b"Bopo", TRADITIONAL),
];
const JAPANESE: &[&str] = &["Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Yu Gothic UI"];
const KOREAN: &[&str] = &["Noto Sans CJK KR", "Noto Sans KR", "Apple SD Gothic Neo", "Malgun Gothic"];
const SIMPLIFIED: &[&str] = &["Noto Sans CJK SC", "Noto Sans SC", "PingFang SC", "Microsoft YaHei UI"];
const TRADITIONAL: &[&str] = &["Noto Sans CJK TC", "Noto Sans TC", "PingFang TC", "Microsoft JhengHei UI"];
const EMOJI: &[&str] = &["Noto Color Emoji", "Apple Color Emoji", "Segoe UI Emoji"];
/// Arrows, signs and rare letters turn up in the middle of any script.
const GENERAL: &[&str] = &[
    "Noto Sans",
    "Noto Sans Symbols",
    "Noto Sans Symbols2",
    "Noto Sans Math",
    "DejaVu Sans",
    "Helvetica Neue",
    "Apple Symbols",
    "Segoe UI",
    "Segoe UI Symbol",
];

pub(super) fn choose(fonts: &mut Collection) {
    let han = han(&sys_locale::get_locale().unwrap_or_default());
    let general = [installed(fonts, GENERAL), installed(fonts, han)].concat();
    for (tag, names) in SCRIPTS.iter().copied().chain([(b"Hani", han)]) {
        let script = Script::from_bytes(*tag);
        let mut families = installed(fonts, names);
        if families.is_empty() && !names.is_empty() {
            families.extend(fonts.fallback_families(script));
        }
        fonts.set_fallbacks(script, families.into_iter().chain(general.iter().copied()));
    }
    let emoji = installed(fonts, EMOJI);
    fonts.set_generic_families(GenericFamily::Emoji, emoji.into_iter());
}

/// Each language draws the characters that they share in its own way.
fn han(locale: &str) -> &'static [&'static str] {
    match locale.split(['_', '-', '.']).collect::<Vec<_>>()[..] {
        ["ja", ..] => JAPANESE,
        ["ko", ..] => KOREAN,
        ["zh", "TW" | "HK" | "MO" | "Hant", ..] => TRADITIONAL,
        _ => SIMPLIFIED,
    }
}

fn installed(fonts: &mut Collection, names: &[&str]) -> Vec<FamilyId> {
    names.iter().filter_map(|name| fonts.family_id(name)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn han_characters_follow_the_locale_as_each_system_spells_it() {
        assert_eq!(
            ["ja-JP", "ko", "zh-TW", "zh-Hant-HK"].map(han),
            [JAPANESE, KOREAN, TRADITIONAL, TRADITIONAL]
        );
        assert_eq!(["zh-Hans-HK", "en-GB", ""].map(han), [SIMPLIFIED; 3]);
    }
}
