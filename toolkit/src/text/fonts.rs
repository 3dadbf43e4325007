//! The thread's fonts: the bundled Roboto, the app's own, and the system's once some text needs them.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use damascene_fonts_roboto::{ROBOTO_BOLD, ROBOTO_ITALIC, ROBOTO_MEDIUM, ROBOTO_REGULAR};
use fontique::{Blob, Collection, CollectionOptions, GenericFamily, SourceCache};
use parley::{
    BaseDirection, FontContext, FontFamilyName, FontStyle, FontWeight, LayoutContext, LineHeight,
    OverflowWrap, StyleProperty,
};
use smallvec::SmallVec;

use super::tabs::{self, Tabs};
use super::{TextFormat, fallback};
use crate::error::{Error, ErrorKind, Result};

const BUNDLED: &str = "Roboto";

/// Each glyph carries the place of its span.
pub(super) type Layout = parley::Layout<usize>;

/// How a span's letters differ from those around it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Face {
    pub weight: Option<f32>,
    pub italic: bool,
    pub scale: Option<f64>,
    pub family: Option<Rc<str>>,
}

struct Fonts {
    fonts: FontContext,
    layouts: LayoutContext<usize>,
    /// The families that need no system, in the order in which they stand in for others.
    own: Vec<String>,
    has_system_fonts: bool,
}

thread_local! {
    static FONTS: RefCell<Fonts> = RefCell::new(Fonts::new());
    static SYSTEM_ALLOWED: Cell<bool> = const { Cell::new(false) };
    static SHAPED: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

/// Adds the faces in a TrueType or OpenType file, and returns the name of their family for
/// [`font_family`](crate::Styled::font_family). They also supply the letters that any other family
/// lacks, ahead of the system's fonts.
///
/// Call it on the UI thread, before the views that use the font are built.
///
/// ```no_run
/// use sprezza_toolkit::{Styled, text::add_font, views::Text};
///
/// let family = add_font(std::fs::read("Lobster.ttf")?)?;
/// let title = Text::new("Today's catch").font_family(family);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the bytes hold no font.
pub fn add_font(bytes: impl AsRef<[u8]> + Send + Sync + 'static) -> Result<String> {
    FONTS.with_borrow_mut(|all| {
        let collection = &mut all.fonts.collection;
        let added = collection.register_fonts(Blob::new(Arc::new(bytes)), None);
        let mut names: Vec<_> =
            added.iter().filter_map(|(id, _)| collection.family_name(*id).map(str::to_owned)).collect();
        names.sort();
        let first = names.first().cloned();
        names.retain(|name| !all.own.contains(name));
        all.own.extend(names);
        first.ok_or_else(|| Error::new(ErrorKind::File, "this is not a TrueType or OpenType font"))
    })
}

/// Apps call this, and the harness does not, so that pictures are the same on every machine.
pub(crate) fn allow_system_fonts() {
    SYSTEM_ALLOWED.set(true);
}

/// How many texts this thread has shaped, and how many bytes.
pub(crate) fn shaped_count() -> (usize, usize) {
    SHAPED.get()
}

impl Fonts {
    fn new() -> Self {
        let mut collection = Collection::new(CollectionOptions { shared: false, system_fonts: false });
        for face in [ROBOTO_REGULAR, ROBOTO_MEDIUM, ROBOTO_BOLD, ROBOTO_ITALIC] {
            collection.register_fonts(Blob::new(Arc::new(face)), None);
        }
        let fonts = FontContext { collection, source_cache: SourceCache::default() };
        Self { fonts, layouts: LayoutContext::new(), own: vec![BUNDLED.into()], has_system_fonts: false }
    }

    /// Listing the system's fonts is slow, so it waits for a family or a letter that we lack.
    fn prepare<'a>(&mut self, text: &str, mut families: impl Iterator<Item = &'a str>) {
        if SYSTEM_ALLOWED.get()
            && !self.has_system_fonts
            && (families.any(|family| !self.own.iter().any(|own| own == family))
                || !text.chars().all(is_bundled))
        {
            self.fonts.collection.load_system_fonts();
            fallback::choose(&mut self.fonts.collection);
            self.has_system_fonts = true;
        }
    }
}

/// Latin, Greek, Cyrillic and common punctuation.
fn is_bundled(letter: char) -> bool {
    matches!(letter, '\0'..='\u{17f}' | '\u{384}'..='\u{3ce}' | '\u{400}'..='\u{486}' | '\u{2010}'..='\u{2026}' | '€' | '−')
}

fn stack<'a>(family: &'a str, own: &'a [String]) -> SmallVec<[FontFamilyName<'a>; 4]> {
    let first = GenericFamily::parse(family).map_or(FontFamilyName::named(family), FontFamilyName::Generic);
    [first].into_iter().chain(own.iter().map(|name| FontFamilyName::named(name))).collect()
}

/// Places in the layout are those of the text with its [tabs](Tabs) widened.
pub(super) fn shape(
    text: &str,
    format: &TextFormat,
    spans: &[(Range<usize>, Face)],
    direction: BaseDirection,
    layout: &mut Layout,
) {
    SHAPED.set((SHAPED.get().0 + 1, SHAPED.get().1 + text.len()));
    let (style, family) = (&format.style, &*format.style.family);
    let (tabs, text) = (Tabs::of(text), &*tabs::widen(text));
    FONTS.with_borrow_mut(|all| {
        all.prepare(text, spans.iter().filter_map(|(_, face)| face.family.as_deref()).chain([family]));
        let mut builder = all.layouts.ranged_builder(&mut all.fonts, text, 1.0, false);
        builder.set_base_direction(direction);
        builder.push_default(&stack(family, &all.own)[..]);
        builder.push_default(StyleProperty::FontSize(style.size as f32));
        builder.push_default(LineHeight::Absolute(style.line_height as f32));
        builder.push_default(StyleProperty::LetterSpacing(style.tracking as f32));
        builder.push_default(FontWeight::new(style.weight.into()));
        builder.push_default(if style.italic { FontStyle::Italic } else { FontStyle::Normal });
        builder.push_default(OverflowWrap::BreakWord);
        for (place, (range, face)) in spans.iter().enumerate().filter(|(_, (range, _))| !range.is_empty()) {
            let range = tabs.shaped(range.start)..tabs.shaped(range.end);
            builder.push(StyleProperty::Brush(place), range.clone());
            if let Some(weight) = face.weight {
                builder.push(FontWeight::new(weight), range.clone());
            }
            if face.italic {
                builder.push(FontStyle::Italic, range.clone());
            }
            if let Some(scale) = face.scale {
                builder.push(StyleProperty::FontSize((style.size * scale) as f32), range.clone());
                builder.push(LineHeight::Absolute((style.line_height * scale) as f32), range.clone());
            }
            if let Some(family) = &face.family {
                builder.push(&stack(family, &all.own)[..], range);
            }
        }
        builder.build_into(layout, text);
    });
}
