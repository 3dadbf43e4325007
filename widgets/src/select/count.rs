//! Tells screen readers how much a search has found.

use std::time::Duration;

use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Memo, effect};
use sprezza_toolkit::task::{Task, after};
use sprezza_toolkit::views::announce;
use sprezza_toolkit::words::Word;

/// A count that changes again within this is not spoken, so that typing is not talked over.
const PAUSE: Duration = ms(500);

/// Announces each count that lasts.
pub(crate) fn announce_count(count: Memo<Option<usize>>) {
    let mut waiting: Option<Task> = None;
    effect(move || {
        waiting.take().into_iter().for_each(|task| task.cancel());
        waiting = count.get().map(|count| after(PAUSE, move || announce(said(count))));
    });
}

fn said(count: usize) -> String {
    match count {
        0 => Word::NoResults.get(),
        1 => Word::OneResult.get(),
        _ => Word::Results.with(&[&count]),
    }
}
