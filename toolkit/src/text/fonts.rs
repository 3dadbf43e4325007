//! The thread's fonts: the bundled Roboto, and the system's once some text needs them.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use damascene_fonts_roboto::{ROBOTO_BOLD, ROBOTO_ITALIC, ROBOTO_MEDIUM, ROBOTO_REGULAR};
use fontique::{Blob, Collection, CollectionOptions, GenericFamily, SourceCache};
use parley::{
    BaseDirection, FontContext, FontFamilyName, FontStyle, FontWeight, Layout, LayoutContext, LineHeight,
    OverflowWrap, StyleProperty,
};

use super::TextFormat;

const BUNDLED: &str = "Roboto";

struct Fonts {
    fonts: FontContext,
    layouts: LayoutContext<()>,
    has_system_fonts: bool,
}

thread_local! {
    static FONTS: RefCell<Fonts> = RefCell::new(Fonts::new());
    static SYSTEM_ALLOWED: Cell<bool> = const { Cell::new(false) };
    static SHAPED: Cell<usize> = const { Cell::new(0) };
}

/// Apps call this, and the harness does not, so that pictures are the same on every machine.
pub(crate) fn allow_system_fonts() {
    SYSTEM_ALLOWED.set(true);
}

/// How many texts this thread has shaped.
pub(crate) fn shaped_count() -> usize {
    SHAPED.get()
}

impl Fonts {
    fn new() -> Self {
        let mut collection = Collection::new(CollectionOptions { shared: false, system_fonts: false });
        for face in [ROBOTO_REGULAR, ROBOTO_MEDIUM, ROBOTO_BOLD, ROBOTO_ITALIC] {
            collection.register_fonts(Blob::new(Arc::new(face)), None);
        }
        let fonts = FontContext { collection, source_cache: SourceCache::default() };
        Self { fonts, layouts: LayoutContext::new(), has_system_fonts: false }
    }
}

/// Latin, Greek, Cyrillic and common punctuation. Listing the system's fonts is slow, so it waits
/// for text outside these.
fn is_bundled(letter: char) -> bool {
    matches!(letter, '\0'..='\u{17f}' | '\u{384}'..='\u{3ce}' | '\u{400}'..='\u{486}' | '\u{2010}'..='\u{2026}' | '€' | '−')
}

pub(super) fn shape(text: &str, format: &TextFormat, layout: &mut Layout<()>) {
    SHAPED.set(SHAPED.get() + 1);
    let (style, family) = (&format.style, &*format.style.family);
    FONTS.with_borrow_mut(|all| {
        if SYSTEM_ALLOWED.get()
            && !all.has_system_fonts
            && (family != BUNDLED || !text.chars().all(is_bundled))
        {
            all.fonts.collection.load_system_fonts();
            all.has_system_fonts = true;
        }
        let first =
            GenericFamily::parse(family).map_or(FontFamilyName::named(family), FontFamilyName::Generic);
        let families = [first, FontFamilyName::named(BUNDLED)];
        let mut builder = all.layouts.ranged_builder(&mut all.fonts, text, 1.0, false);
        builder.set_base_direction(BaseDirection::Auto);
        builder.push_default(&families[..]);
        builder.push_default(StyleProperty::FontSize(style.size as f32));
        builder.push_default(LineHeight::Absolute(style.line_height as f32));
        builder.push_default(StyleProperty::LetterSpacing(style.tracking as f32));
        builder.push_default(FontWeight::new(style.weight.into()));
        builder.push_default(if style.italic { FontStyle::Italic } else { FontStyle::Normal });
        builder.push_default(OverflowWrap::BreakWord);
        builder.build_into(layout, text);
    });
}
