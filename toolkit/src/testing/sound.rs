//! A check that no bad number has got into a window.

use super::Harness;
use super::query::name;

impl Harness {
    /// Checks that every box, transform and drawing is finite, and so is every number that a screen
    /// reader is told. AccessKit itself checks each update of its tree.
    ///
    /// # Panics
    /// If one is not. The message says which view.
    #[track_caller]
    pub fn assert_sound(&mut self) {
        for (_, node) in self.listen().nodes() {
            let data = node.data();
            let numbers = [
                data.numeric_value(),
                data.min_numeric_value(),
                data.max_numeric_value(),
                data.numeric_value_step(),
                data.numeric_value_jump(),
                data.scroll_x(),
                data.scroll_x_max(),
                data.scroll_y(),
                data.scroll_y_max(),
            ];
            let corners = node.bounding_box().into_iter().flat_map(|it| [it.x0, it.y0, it.x1, it.y1]);
            let is_finite = numbers.into_iter().flatten().chain(corners).all(f64::is_finite);
            assert!(is_finite, "{:?} {:.80?} has a number that is not finite", node.role(), name(&node));
        }
        for node in self.window.tree.nodes.values() {
            let drawn = node.list.as_ref().and_then(|list| list.bounds);
            let boxes = [Some(node.rect), Some(node.local_box()), node.extent, drawn];
            let is_finite = boxes.iter().flatten().all(kurbo::Rect::is_finite)
                && node.placement.transform.is_finite()
                && node.placement.opacity.is_finite();
            assert!(is_finite, "the view at {} has {boxes:?} and {:?}", node.origin, node.placement);
        }
    }
}
