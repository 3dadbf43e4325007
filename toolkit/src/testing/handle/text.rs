//! Text as a screen reader finds it. Places count characters, as AT-SPI does.

use std::ops::Range;

use accesskit::{Action, ActionData};
use kurbo::Rect;

use super::Handle;

impl Handle<'_> {
    /// All that can be read of editable or selectable text.
    pub fn text(&self) -> Option<String> {
        let node = self.heard();
        node.supports_text_ranges().then(|| node.document_range().text())
    }

    /// The selected characters. Where it is empty, it is the caret.
    pub fn text_selection(&self) -> Option<Range<usize>> {
        let node = self.heard();
        node.text_selection().map(|it| it.start().to_global_usv_index()..it.end().to_global_usv_index())
    }

    /// The box around some characters in the window, in device pixels, if they are laid out.
    pub fn text_bounds(&self, characters: Range<usize>) -> Option<Rect> {
        let boxes = span(&self.heard(), characters)?.bounding_boxes();
        boxes.iter().map(|it| Rect::new(it.x0, it.y0, it.x1, it.y1)).reduce(|all, it| all.union(it))
    }

    /// Selects characters, as a screen reader would.
    ///
    /// # Panics
    /// If the view has no such text.
    #[track_caller]
    pub fn select_text(self, characters: Range<usize>) -> Self {
        let selection = span(&self.heard(), characters).expect("there is no such text").to_text_selection();
        self.perform_with(Action::SetTextSelection, ActionData::SetTextSelection(selection))
    }
}

fn span<'a>(
    node: &'a accesskit_consumer::NodeRef<'a>,
    range: Range<usize>,
) -> Option<accesskit_consumer::TextRange<'a>> {
    let place =
        |index| node.supports_text_ranges().then(|| node.text_position_from_global_usv_index(index))?;
    let mut span = place(range.start)?.to_degenerate_range();
    span.set_end(place(range.end)?);
    Some(span)
}
