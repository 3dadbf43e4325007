//! Keeps input in its order around what ends later than its key: a paste, and an input method's draft.

use super::Window;
use crate::passes::input::RawInput;
use crate::passes::update;

impl Window {
    /// Takes input, at once unless a paste or the text of a draft is about to arrive.
    pub(crate) fn input(&mut self, input: RawInput) {
        self.held.push(input, self.tree.input.modifiers, self.composition.has_draft());
        self.release_input();
    }

    pub(super) fn release_input(&mut self) {
        while let Some((input, modifiers)) = self.held.pop() {
            let newest = std::mem::replace(&mut self.tree.input.modifiers, modifiers);
            if self.composition.is_ended_by(&self.tree, &input) {
                self.commit_draft();
            }
            self.route(input);
            self.tree.input.modifiers = newest;
        }
    }

    /// Makes any draft of the input method part of its field, and lets the app hear of that.
    pub(crate) fn commit_draft(&mut self) {
        if self.composition.commit(&mut self.tree) {
            update::run(&mut self.tree, &mut self.notices);
        }
    }
}
