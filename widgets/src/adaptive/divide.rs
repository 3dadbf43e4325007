//! How two panes share their room.

use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Memo, Model, Signal, memo, signal, untrack};
use sprezza_toolkit::style::{Style, props};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::{ArrangeCx, Styled, Widget};

/// The room that the handle takes between the panes.
pub(super) const GUTTER: f64 = 24.0;
const HUGE: f64 = 1e9;

/// What a builder collects.
pub(super) struct Sharing {
    pub axis: Axis,
    pub split: Model<f64>,
    pub least: [f64; 2],
    pub most: [f64; 2],
    pub on_change: Vec<Box<dyn Fn(f64)>>,
}

impl Sharing {
    pub(super) fn new(axis: Axis, split: f64, least: f64) -> Self {
        Self { axis, split: Model::new(split), least: [least; 2], most: [HUGE; 2], on_change: Vec::new() }
    }

    pub(super) fn start(mut self) -> Divide {
        self.on_change.into_iter().for_each(|callback| self.split.on_change(callback));
        let sound = |size: f64, unset: f64| if size.is_finite() { size.clamp(0.0, HUGE) } else { unset };
        let (least, most) = (self.least.map(|it| sound(it, 0.0)), self.most.map(|it| sound(it, HUGE)));
        let (room, split) = (signal(0.0), self.split.clone());
        let range = memo(move || range(room.get(), least, most));
        let share = memo(move || {
            let (split, (low, high)) = (split.get(), range.get());
            if split.is_nan() { 0.5 } else { split }.clamp(low, high)
        });
        Divide { axis: self.axis, split: self.split, room, range, share, glides: signal(false) }
    }
}

/// The shares that the first pane may have. Least sizes win over greatest ones, and if both cannot be
/// met, the panes fall short alike.
fn range(room: f64, least: [f64; 2], most: [f64; 2]) -> (f64, f64) {
    if room <= 0.0 {
        return (0.0, 1.0);
    }
    let (low, high) = (least[0], room - least[1]);
    if low > high {
        let share = least[0] / (least[0] + least[1]);
        return (share, share);
    }
    let low = (room - most[1]).clamp(low, high);
    (low / room, most[0].clamp(low, high) / room)
}

/// The state that the panes, their container and the handle have in common.
#[derive(Clone)]
pub(super) struct Divide {
    pub axis: Axis,
    split: Model<f64>,
    /// The length of both panes together.
    pub room: Signal<f64>,
    pub range: Memo<(f64, f64)>,
    /// The first pane's, within the range.
    pub share: Memo<f64>,
    /// The panes spring after a key, but keep up with a pointer and with the window.
    glides: Signal<bool>,
}

impl Divide {
    /// This calls the app.
    pub(super) fn set(&self, share: f64, glides: bool) {
        let (low, high) = self.range.get();
        self.glides.set(glides);
        self.split.set(share.clamp(low, high));
    }

    /// The style of the first pane or of the second.
    pub(super) fn pane(&self, is_first: bool) -> impl Fn() -> Style + use<> {
        let Self { axis, share, glides, .. } = *self;
        move || {
            let length = if axis == Axis::Horizontal { props::WIDTH } else { props::HEIGHT };
            let transition = if glides.get() { Motion::FastSpatial.into() } else { Transition::INSTANT };
            Style::new()
                .set(length, 0)
                .grow(if is_first { share.get() } else { 1.0 - share.get() })
                .transition_for(props::GROW, transition)
        }
    }
}

/// On the container, it measures the room.
impl Widget for Divide {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let room = cx.content_rect().size().get_coord(self.axis) - GUTTER;
        if untrack(|| self.room.get()) != room {
            self.glides.set(false);
            self.room.set(room);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
