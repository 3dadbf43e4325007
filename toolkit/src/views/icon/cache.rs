//! Reads each icon once, however many views show it.

use std::cell::RefCell;
use std::rc::Rc;

use kurbo::Shape;
use rustc_hash::{FxHashMap, FxHashSet};

use super::directional::{self, name_key};
use super::drawing::{Drawing, GRID, Layer, SQUARE};
use super::fit::fit;
use super::source::{Data, Form};
#[cfg(feature = "svg")]
use super::svg;
use crate::paint::parse_path;

/// Each of the two generations holds about this many bytes.
pub(super) const GENERATION: usize = 1 << 20;
/// After this many different warnings the rest are dropped, since each must be remembered.
const MAX_WARNINGS: usize = 1024;
/// A crossed box, which stands in for an icon that is missing or broken.
const PLACEHOLDER: &str = "M4 4H20V20H4ZM6 6V18H18V6ZM7 6L18 17V18H17L6 7V6ZM18 6V7L7 18H6V17L17 6Z";

/// The data, and the device pixels that it is fitted to.
type Key = (Data, Option<u32>);

/// A drawing, with what it was made from.
pub(super) struct Prepared {
    key: Key,
    pub drawing: Drawing,
    /// Whether it is one of the constants that are flipped by default.
    pub directional: bool,
}

impl Prepared {
    pub(super) fn is_for(&self, data: &Data, pixels: Option<u32>) -> bool {
        self.key.1 == pixels && self.key.0 == *data
    }

    fn bytes(&self) -> usize {
        let paths = self.drawing.layers.iter().map(Layer::bytes);
        let text = match &self.key.0 {
            Data::Text(text) => text.len(),
            #[cfg(feature = "svg")]
            _ => 0,
        };
        size_of::<Self>() + size_of_val(self.drawing.layers.as_slice()) + paths.sum::<usize>() + text
    }
}

/// When the young generation is full it replaces the old one, so what was not used for a whole
/// generation is dropped.
#[derive(Default)]
struct Cache {
    young: FxHashMap<Key, Rc<Prepared>>,
    old: FxHashMap<Key, Rc<Prepared>>,
    young_bytes: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
    static WARNED: RefCell<FxHashSet<u64>> = RefCell::default();
}

pub(crate) fn cached_icons() -> usize {
    CACHE.with_borrow(|cache| cache.young.len() + cache.old.len())
}

/// The drawing for `data`, fitted to a square of `pixels` if that is given.
pub(super) fn prepare(data: &Data, pixels: Option<u32>) -> Rc<Prepared> {
    let key = (data.clone(), pixels);
    if let Some(known) = CACHE.with_borrow(|cache| cache.young.get(&key).cloned()) {
        return known;
    }
    let prepared = CACHE.with_borrow_mut(|cache| cache.old.remove(&key)).unwrap_or_else(|| {
        let drawing = match pixels {
            Some(pixels) => fit(&prepare(data, None).drawing, pixels),
            None => read(data).unwrap_or_else(|message| placeholder(&message)),
        };
        let directional = matches!(data, Data::Text(text) if directional::is_path(text));
        Rc::new(Prepared { key: key.clone(), drawing, directional })
    });
    CACHE.with_borrow_mut(|cache| {
        if cache.young_bytes > GENERATION {
            (cache.old, cache.young_bytes) = (std::mem::take(&mut cache.young), 0);
        }
        cache.young_bytes += prepared.bytes();
        cache.young.insert(key, prepared.clone());
    });
    prepared
}

fn read(data: &Data) -> Result<Drawing, String> {
    match data {
        Data::Text(text) => match text.form() {
            Form::PathData => read_path(text),
            Form::Name => Err(missing(text)),
            #[cfg(feature = "svg")]
            Form::Svg => Ok(svg::parse(text.as_bytes()).map_err(|error| error.to_string())?),
            #[cfg(not(feature = "svg"))]
            Form::Svg => Err("an icon is SVG, which needs Sprezza's `svg` feature".into()),
        },
        #[cfg(feature = "svg")]
        Data::Bytes(content) => svg::parse(content).map_err(|error| error.to_string()),
        #[cfg(feature = "svg")]
        Data::File(path) => svg::load(path).map_err(|error| error.to_string()),
        #[cfg(feature = "svg")]
        Data::Read(drawing) => Ok(Drawing::clone(&drawing.0)),
    }
}

fn read_path(data: &str) -> Result<Drawing, String> {
    let refusal =
        |cause: &str| format!("the icon with the path data \"{data:.24}…\" cannot be drawn: {cause}");
    let path =
        parse_path(data.trim_start_matches('\u{FEFF}')).map_err(|error| refusal(&error.to_string()))?;
    // Data for a larger grid would be drawn all over the window.
    if SQUARE.inflate(GRID / 4.0, GRID / 4.0).contains_rect(path.bounding_box()) {
        Ok(Drawing::of(path))
    } else {
        Err(refusal("it is not on a 24 × 24 grid; give it as SVG, with a viewBox"))
    }
}

fn missing(name: &str) -> String {
    let advice = if name.to_ascii_lowercase().ends_with(".svg") {
        "to show a file, give a `Path`"
    } else {
        "add it to the theme's `IconSet`, or use a constant from `icons`"
    };
    format!("no icon is named \"{name:.80}\"; {advice}")
}

fn placeholder(warning: &str) -> Drawing {
    if WARNED.with_borrow_mut(|warned| warned.len() < MAX_WARNINGS && warned.insert(name_key(warning))) {
        log::warn!("{warning}");
    }
    Drawing::of(parse_path(PLACEHOLDER).unwrap_or_default())
}
