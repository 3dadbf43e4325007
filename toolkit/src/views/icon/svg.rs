//! SVG files as icons.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::drawing::Drawing;
use super::flatten;
use crate::error::{Error, ErrorKind, Result};
use crate::views::assets::svg::{self, Rules};

const RULES: Rules = Rules {
    purpose: "an icon",
    mebibytes: 1,
    elements: 10_000,
    links: 64,
    megapixels: 2,
    refused: &["pattern", "marker", "tref"],
    current_color: Some(flatten::CURRENT_COLOR),
};

pub(super) fn load(path: &Path) -> Result<Drawing> {
    let mut content = Vec::new();
    File::open(path)
        .and_then(|file| file.take(((RULES.mebibytes as u64) << 20) + 1).read_to_end(&mut content))
        .map_err(|cause| cause.to_string())
        .and_then(|_| read(&content))
        .map_err(|cause| Error::new(ErrorKind::File, format!("{}: {cause}", path.display())))
}

pub(super) fn parse(content: &[u8]) -> Result<Drawing> {
    read(content).map_err(|cause| Error::new(ErrorKind::File, format!("SVG icon: {cause}")))
}

fn read(content: &[u8]) -> Result<Drawing, String> {
    flatten::drawing(&svg::tree(content, &RULES)?)
}
