//! Short text as it is when nothing wraps it, which is how most labels are ever shown.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::rc::Rc;

use parley::BaseDirection;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::fonts::{self, Layout};
use super::paragraph::SLACK;
use super::{TextFormat, glyphs};
use crate::interner::Interner;
use crate::paint::GlyphRun;

/// Longer text is likely to wrap, and would then be shaped twice.
const MAX_BYTES: usize = 48;

/// It keeps only its glyphs, a fraction of the size of a layout, and equal labels share one.
pub(super) struct Line {
    pub text: Box<str>,
    pub format: TextFormat,
    /// The longest word, and all of it.
    pub widths: (f64, f64),
    pub height: f64,
    /// The width that its glyphs are aligned in.
    pub advance: f64,
    pub runs: SmallVec<[Rc<GlyphRun>; 2]>,
}

thread_local! {
    static LINES: RefCell<(Interner<u64, Line>, Layout)> = RefCell::default();
}

impl Line {
    pub(super) fn of(text: &str, format: &TextFormat) -> Option<Rc<Self>> {
        let style = &format.style;
        let key = FxBuildHasher.hash_one((
            text,
            style.weight,
            (style.size as f32).to_bits(),
            (format.side as f32).to_bits(),
        ));
        let find = |(lines, layout): &mut (Interner<u64, Self>, Layout)| {
            let known = lines.get(&key).filter(|line| line.is(text, format));
            known.unwrap_or_else(|| lines.insert(key, Self::shape(text, format, layout)))
        };
        (text.len() <= MAX_BYTES).then(|| LINES.with_borrow_mut(find))
    }

    pub(super) fn is(&self, text: &str, format: &TextFormat) -> bool {
        *self.text == *text && self.format == *format
    }

    fn shape(text: &str, format: &TextFormat, layout: &mut Layout) -> Self {
        fonts::shape(text, format, &[], BaseDirection::Auto, layout);
        let widths = layout.calculate_content_widths();
        layout.break_all_lines(Some((f64::from(widths.max) + SLACK) as f32));
        glyphs::align(layout, format.side);
        Self {
            text: text.into(),
            format: format.clone(),
            widths: (widths.min.into(), widths.max.into()),
            height: layout.height().into(),
            advance: layout.layout_max_advance().into(),
            runs: glyphs::placed(layout, usize::MAX).map(|run| glyphs::record(&run, format.grid)).collect(),
        }
    }
}
