//! From bytes to text, however an editor saved them.

use crate::error::LoadError;

/// The text with `\n` line ends and no byte-order mark.
pub(super) fn text(bytes: &[u8], name: &str) -> Result<String, LoadError> {
    // A theme starts with an ASCII character, so a zero byte gives away UTF-16 that has no mark.
    let decoded = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(LoadError::new(name, "the file is UTF-32; save it as UTF-8"));
        }
        [0xFF, 0xFE, ..] | [1..=127, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=127, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    };
    // A guess at a code page could quietly change the name of a font or a token.
    let refusal = || LoadError::new(name, "the text is not valid UTF-8 or UTF-16; save the file as UTF-8");
    decoded.map(|text| tidy(&text)).map_err(|before| refusal().at(tidy(&before).as_bytes(), None))
}

fn tidy(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}

/// The error is the text before the fault.
fn utf8(bytes: &[u8]) -> Result<String, String> {
    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()).to_owned();
    if valid.len() == bytes.len() { Ok(valid) } else { Err(valid) }
}

/// The error is the text before the fault.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, _) = bytes.as_chunks();
    let valid: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    if valid.encode_utf16().count() * 2 == bytes.len() { Ok(valid) } else { Err(valid) }
}
