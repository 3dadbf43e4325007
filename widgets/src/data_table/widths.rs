//! How wide each column is. That is worked out once for the whole table, so no cell is ever measured.

use sprezza_toolkit::ambient;
use sprezza_toolkit::motion::{MotionValue, motion_value};
use sprezza_toolkit::reactive::{Memo, Signal, memo, signal};
use sprezza_toolkit::theme::Motion;

/// The width of the column of checkboxes or radio buttons.
pub(super) const MARKS: f64 = 56.0;
const LEAST: f64 = 48.0;
const MOST: f64 = 10_000.0;

/// The width that the app gave a column.
#[derive(Clone, Copy)]
pub(super) struct Span {
    least: f64,
    share: f64,
}

impl Span {
    pub(super) fn new(least: f64, share: f64) -> Self {
        Self { least: within(least, LEAST), share: within(share, 0.0) }
    }
}

fn within(number: f64, least: f64) -> f64 {
    if number.is_nan() { least } else { number.clamp(least, MOST) }
}

#[derive(Clone, Copy)]
pub(super) struct Widths {
    lead: f64,
    /// The width of the table inside its border.
    room: Signal<f64>,
    /// What the user has made each column.
    chosen: Signal<Vec<Option<f64>>>,
    all: Memo<Vec<f64>>,
    /// Empty room after the last column.
    slack: MotionValue<f64>,
}

impl Widths {
    pub(super) fn new(spans: Vec<Span>, has_marks: bool) -> Self {
        let (lead, room, chosen) =
            (if has_marks { MARKS } else { 0.0 }, signal(0.0), signal(vec![None; spans.len()]));
        let all = memo(move || {
            let scale = ambient::theme().options().text_scale();
            let span = |(span, chosen): (&Span, Option<f64>)| match chosen {
                Some(width) => Span { least: width, share: 0.0 },
                None => Span { least: (span.least * scale).round(), ..*span },
            };
            share_out(&Vec::from_iter(spans.iter().zip(chosen.get()).map(span)), room.get() - lead)
        });
        Self { lead, room, chosen, all, slack: motion_value(0.0) }
    }

    pub(super) fn of(self, column: usize) -> f64 {
        self.all.with(|all| all[column])
    }

    /// How wide a row is.
    pub(super) fn total(self) -> f64 {
        self.filled() + self.slack.get().max(0.0)
    }

    fn filled(self) -> f64 {
        self.lead + self.all.with(|all| all.iter().sum::<f64>())
    }

    /// Keeps rows wide enough to stay scrolled this far, or a column that is being narrowed would
    /// slide away from the pointer.
    pub(super) fn hold_offset(self, offset: f64) {
        self.slack.set(if offset > 0.0 { (offset + self.room.get() - self.filled()).max(0.0) } else { 0.0 });
    }

    pub(super) fn release_offset(self) {
        if self.slack.get() != 0.0 {
            self.slack.animate(0.0, Motion::SlowEffects);
        }
    }

    pub(super) fn set_room(self, room: f64) {
        self.room.set_if_changed(room);
    }

    /// The columns before it keep their widths from now on, or its edge would not follow the pointer.
    pub(super) fn resize(self, column: usize, width: f64) {
        let now = self.all.get();
        self.chosen.update(|chosen| {
            chosen.iter_mut().zip(now).take(column).for_each(|(chosen, now)| *chosen = Some(now));
            chosen[column] = Some(within(width, LEAST).round());
        });
    }

    /// Gives a column the width that the app gave it.
    pub(super) fn reset(self, column: usize) {
        self.chosen.update(|chosen| chosen[column] = None);
    }
}

/// Whole pixels, which add up to the room if any column is flexible and all fit.
fn share_out(spans: &[Span], room: f64) -> Vec<f64> {
    let mut spare = (room - spans.iter().map(|span| span.least).sum::<f64>()).max(0.0).floor();
    let mut shares: f64 = spans.iter().map(|span| span.share).sum();
    let width = |span: &Span| {
        let extra =
            if span.share > 0.0 { (spare * span.share / shares.max(span.share)).round() } else { 0.0 };
        (spare, shares) = (spare - extra, shares - span.share);
        span.least + extra
    };
    spans.iter().map(width).collect()
}
