//! Input that waits for something which the user did before it, and which has yet to arrive.

use std::collections::VecDeque;
use std::time::Duration;

use crate::event::Modifiers;
use crate::motion::{clock, ms};
use crate::passes::input::RawInput;
use crate::views::paste_deadline;

/// A draft that ends with no text in this time was cancelled.
const COMMIT_PATIENCE: Duration = ms(50);

#[derive(Default)]
pub(crate) struct Held {
    /// X11 can deliver the key that ended a draft, such as Enter, before the text of that draft.
    pub has_late_commits: bool,
    /// Each with the keys that were down.
    queue: VecDeque<(RawInput, Modifiers)>,
    /// The first in the queue is the end of a draft, whose text may come until this time.
    commit_due: Option<Duration>,
}

impl Held {
    pub(super) fn push(&mut self, input: RawInput, modifiers: Modifiers, has_draft: bool) {
        // What the input method commits comes right after an empty draft, and what a key types after the key.
        let follows_draft = matches!(self.queue.back(), Some((RawInput::Preedit(..), _)));
        match &input {
            RawInput::Preedit(text, _) if !text.is_empty() => self.commit_due = None,
            RawInput::Preedit(..) if self.has_late_commits && has_draft && self.queue.is_empty() => {
                self.commit_due = Some(clock::now() + COMMIT_PATIENCE);
            }
            RawInput::Text(_) if follows_draft && self.commit_due.take().is_some() => {
                return self.queue.insert(1, (input, modifiers));
            }
            _ => {}
        }
        self.queue.push_back((input, modifiers));
    }

    /// The next that need not wait.
    pub(super) fn pop(&mut self) -> Option<(RawInput, Modifiers)> {
        self.due().filter(|due| *due <= clock::now())?;
        self.commit_due = None;
        self.queue.pop_front()
    }

    /// When the next, if there is one, goes ahead at the latest.
    pub(super) fn due(&self) -> Option<Duration> {
        (!self.queue.is_empty()).then(|| self.commit_due.max(paste_deadline()).unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::event::Key;

    fn after_a_draft(inputs: impl IntoIterator<Item = RawInput>) -> Held {
        let mut held = Held { has_late_commits: true, ..Held::default() };
        for input in [end()].into_iter().chain(inputs) {
            assert!(held.pop().is_none());
            held.push(input, Modifiers::NONE, true);
        }
        held
    }

    fn end() -> RawInput {
        RawInput::Preedit(String::new(), None)
    }

    fn texts(held: &mut Held) -> Vec<String> {
        let text = |(input, _)| if let RawInput::Text(text) = input { Some(text) } else { None };
        std::iter::from_fn(|| held.pop()).filter_map(text).collect()
    }

    #[test]
    fn the_text_of_a_draft_comes_before_the_key_that_overtook_it() {
        let space = [RawInput::KeyDown(Key::Space.into()), RawInput::Text(" ".into())];
        let mut held = after_a_draft(space.into_iter().chain([end(), RawInput::Text("다".into())]));
        assert_eq!(texts(&mut held), ["다", " "]);
    }

    #[test]
    fn keys_wait_only_a_moment_after_a_draft_that_was_cancelled() {
        let mut held = after_a_draft([RawInput::KeyDown(Key::Char('a').into()), RawInput::Text("a".into())]);
        assert!(held.pop().is_none());
        clock::advance(COMMIT_PATIENCE);
        assert_eq!(texts(&mut held), ["a"]);
    }
}
