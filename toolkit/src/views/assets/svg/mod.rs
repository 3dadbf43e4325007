//! Reads SVG, for images and for icons.
//!
//! Bytes become text (here), and the XML is checked for what `usvg` would drop in silence or take too
//! long over (`check`). `usvg` then gets its pictures (`embedded`) and its `fonts` from us, so that it
//! opens no file.

mod check;
mod embedded;
#[cfg(feature = "svg-text")]
mod fonts;

use std::borrow::Cow;

use usvg::roxmltree::{Document, ParsingOptions};

use self::embedded::Embedded;

/// What a file may hold.
pub(in crate::views) struct Rules {
    /// What the file is for, with its article.
    pub purpose: &'static str,
    pub mebibytes: usize,
    /// Each copy that a `<use>` makes counts.
    pub elements: usize,
    /// Clips, masks, patterns, markers and filters, and the levels inside them. Each can refer to
    /// another, and `usvg` follows them by recursion.
    pub links: usize,
    /// All the pixels of the pictures inside it. Each use of one counts.
    pub megapixels: u64,
    /// The elements that cannot be drawn.
    pub refused: &'static [&'static str],
    /// What `currentColor` is where the file does not say, as `#RRGGBB`.
    pub current_color: Option<&'static str>,
}

/// All that the file draws.
pub(in crate::views) fn tree(content: &[u8], rules: &Rules) -> Result<usvg::Tree, String> {
    parse(content, &Embedded::new(rules, true), 0)
}

/// Its size, for which the pictures inside it are not decoded.
pub(super) fn size(content: &[u8], rules: &Rules) -> Result<usvg::Size, String> {
    parse(content, &Embedded::new(rules, false), 0).map(|tree| tree.size())
}

/// `depth` is how many files this one lies inside.
fn parse(content: &[u8], embedded: &Embedded<'_>, depth: usize) -> Result<usvg::Tree, String> {
    let rules = embedded.rules;
    if content.len() > rules.mebibytes << 20 {
        return Err(format!("the file is over {} MiB, the limit for {}", rules.mebibytes, rules.purpose));
    }
    let text = decode(content)?;
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\0', '\u{1A}']);
    // XML allows nothing before its declaration, but text pasted into a file or a literal has it.
    let text = Some(text.trim_start()).filter(|text| text.starts_with("<?xml")).unwrap_or(text);
    match text.trim_start().chars().next() {
        Some('<') => check::entities(text)?,
        Some(_) => return Err("the file is not SVG: it does not start with `<`".into()),
        None => return Err("the file is empty".into()),
    }
    let document =
        Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..Default::default() })
            .map_err(|cause| format!("the XML is broken: {cause}"))?;
    embedded.count_elements(check::elements(&document, rules)?)?;

    // By default `usvg` opens any file that the document names.
    let image_href = usvg::ImageHrefResolver {
        resolve_data: Box::new(|_, data, _, _| embedded.resolve(&data, depth)),
        resolve_string: Box::new(|_, _, _| None),
    };
    #[allow(clippy::needless_update, reason = "another crate may turn on the features that add fields")]
    let resolvers = usvg::Resolvers {
        image_href,
        #[cfg(feature = "svg-text")]
        font: &fonts::Bundled,
        ..Default::default()
    };
    // A style sheet would win over the attribute.
    let color = rules.current_color.filter(|_| depth == 0 && !document.root_element().has_attribute("color"));
    let style_sheet = color.map(|color| format!("svg {{ color: {color} }}"));
    let options = usvg::Options { style_sheet, ..Default::default() };
    let tree = usvg::Tree::from_xmltree(&document, &options, &resolvers);
    embedded.take_failure()?;
    tree.map_err(|cause| match cause {
        usvg::Error::InvalidSize => "the width, height or viewBox is not a size above zero".into(),
        cause => cause.to_string(),
    })
}

fn decode(content: &[u8]) -> Result<Cow<'_, str>, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units = content.as_chunks().0.iter().copied().map(unit);
        char::decode_utf16(units).map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match content {
        [0x1F, 0x8B, ..] => Err("the file is compressed; save it as plain SVG".into()),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err("the file is UTF-32; save it as UTF-8".into()),
        [0xFF, 0xFE, ..] | [1..=127, 0, ..] => Ok(utf16(u16::from_le_bytes)),
        [0xFE, 0xFF, ..] | [0, 1..=127, ..] => Ok(utf16(u16::from_be_bytes)),
        // Latin-1 is the one code page that is common in SVG, and any bytes can be read as it.
        _ => Ok(str::from_utf8(content)
            .map_or_else(|_| content.iter().copied().map(char::from).collect(), Cow::Borrowed)),
    }
}
