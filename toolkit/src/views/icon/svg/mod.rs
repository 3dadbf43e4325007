//! SVG files as icons.
//!
//! Bytes become text (here), the XML is checked for what `usvg` would drop in silence or take too
//! long over (`check`), and the tree that `usvg` makes of it becomes layers (`flatten`).

mod check;
mod flatten;

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use usvg::roxmltree::{Document, ParsingOptions};

use super::drawing::Drawing;
use crate::error::{Error, ErrorKind, Result};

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
    /// The elements that cannot be drawn, besides text.
    pub refused: &'static [&'static str],
}

const ICON: Rules = Rules {
    purpose: "an icon",
    mebibytes: 1,
    elements: 10_000,
    links: 64,
    refused: &["image", "pattern", "marker"],
};

pub(super) fn load(path: &Path) -> Result<Drawing> {
    let mut content = Vec::new();
    File::open(path)
        .and_then(|file| file.take(((ICON.mebibytes as u64) << 20) + 1).read_to_end(&mut content))
        .map_err(|cause| cause.to_string())
        .and_then(|_| read(&content))
        .map_err(|cause| Error::new(ErrorKind::File, format!("{}: {cause}", path.display())))
}

pub(super) fn parse(content: &[u8]) -> Result<Drawing> {
    read(content).map_err(|cause| Error::new(ErrorKind::File, format!("SVG icon: {cause}")))
}

fn read(content: &[u8]) -> Result<Drawing, String> {
    flatten::drawing(&tree(content, &ICON)?)
}

pub(in crate::views) fn tree(content: &[u8], rules: &Rules) -> Result<usvg::Tree, String> {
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
    check::elements(&document, rules)?;

    // By default `usvg` opens any file that the document names.
    let image_href = usvg::ImageHrefResolver {
        resolve_data: Box::new(|_, _, _, _| None),
        resolve_string: Box::new(|_, _, _| None),
    };
    #[allow(clippy::needless_update, reason = "another crate may turn on the features that add fields")]
    let resolvers = usvg::Resolvers { image_href, ..Default::default() };
    let tree = usvg::Tree::from_xmltree(&document, &usvg::Options::default(), &resolvers);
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
        // No text is drawn, so the code page of titles and ids does not matter: Latin-1 will do.
        _ => Ok(str::from_utf8(content)
            .map_or_else(|_| content.iter().copied().map(char::from).collect(), Cow::Borrowed)),
    }
}
