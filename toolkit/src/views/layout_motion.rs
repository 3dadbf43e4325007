//! Moves a view from the box that it had to the one that layout has given it.
//!
//! Layout runs once. The view then lags behind its new box, and the lag is what animates.

use std::rc::Rc;
use std::time::Duration;

use kurbo::Rect;

use super::{Enter, Exit};
use crate::ambient::ReducedMotion;
use crate::event::Event;
use crate::motion::{Animatable, Easing, Keyframes, Transition};
use crate::style::props;
use crate::tree::{EventCx, OnEnd, Widget};

/// How a view gets to a new place or size; see [`animate_layout_with`](super::ViewExt::animate_layout_with).
///
/// Its shape is drawn at each size on the way, and its content at the final one, so neither corners
/// nor text are stretched.
///
/// ```
/// use sprezza_toolkit::views::{LayoutMotion, Text};
/// use sprezza_toolkit::{ViewExt, motion::ms};
///
/// let tile = Text::new("A").animate_layout_with(LayoutMotion::sequenced(ms(500)).position_only());
/// ```
#[derive(Clone)]
#[must_use]
pub struct LayoutMotion {
    form: Form,
    /// Whether the position moves, and whether the size does.
    moves: [bool; 2],
    delay: Duration,
    reduced: Option<ReducedMotion>,
    on_end: OnEnd,
}

#[derive(Clone)]
enum Form {
    /// A transition each for x, y, width and height.
    Apart(Box<[Transition; 4]>),
    Fading(Duration),
    Jumping(Duration),
    EntryExit(Box<(Exit, Enter)>),
}

/// Moves on the theme's spatial spring.
impl Default for LayoutMotion {
    fn default() -> Self {
        Self::linear(Transition::default())
    }
}

fn eased(duration: Duration) -> Transition {
    Transition::timing(duration, Easing::QUAD.in_out())
}

impl LayoutMotion {
    fn of(form: Form) -> Self {
        Self { form, moves: [true; 2], delay: Duration::ZERO, reduced: None, on_end: None }
    }

    /// Position and size move together.
    pub fn linear(transition: impl Into<Transition>) -> Self {
        let transition = transition.into().once();
        Self::of(Form::Apart(Box::new([(); 4].map(|()| transition.clone()))))
    }

    /// First x and the width, then y and the height.
    pub fn sequenced(duration: Duration) -> Self {
        let (first, second) = (eased(duration / 2), eased(duration / 2).delay(duration / 2));
        Self::of(Form::Apart(Box::new([first.clone(), second.clone(), first, second])))
    }

    /// The axes have different easings, so the way is an arc.
    pub fn curved(duration: Duration) -> Self {
        Self::curved_by(
            duration,
            [Easing::EASE, Easing::EASE.out(), Easing::EXPONENTIAL, Easing::EXPONENTIAL.out()],
        )
    }

    /// With these easings for x, y, the width and the height.
    pub fn curved_by(duration: Duration, easings: [Easing; 4]) -> Self {
        Self::of(Form::Apart(Box::new(easings.map(|easing| Transition::timing(duration, easing)))))
    }

    /// Fades out of the old box, and into the new one.
    pub fn fading(duration: Duration) -> Self {
        Self::of(Form::Fading(duration))
    }

    /// Hops up, and bounces down into the new box.
    pub fn jumping(duration: Duration) -> Self {
        Self::of(Form::Jumping(duration))
    }

    /// Exits from the old box, and enters the new one.
    pub fn entry_exit(enter: impl Into<Enter>, exit: impl Into<Exit>) -> Self {
        Self::of(Form::EntryExit(Box::new((exit.into(), enter.into()))))
    }

    /// Swaps what the two axes do, in a sequenced or curved motion.
    pub fn reversed(mut self) -> Self {
        if let Form::Apart(transitions) = &mut self.form {
            transitions.chunks_mut(2).for_each(<[_]>::reverse);
        }
        self
    }

    /// The size changes at once.
    pub fn position_only(self) -> Self {
        Self { moves: [true, false], ..self }
    }

    /// The position changes at once.
    pub fn size_only(self) -> Self {
        Self { moves: [false, true], ..self }
    }

    /// Waits in the old box before it starts.
    pub fn delay(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    /// Overrides the view's reduced-motion setting.
    pub fn reduced_motion(self, setting: ReducedMotion) -> Self {
        Self { reduced: Some(setting), ..self }
    }

    /// Calls `callback` at the end, with false if another change of layout came first.
    pub fn on_end(self, callback: impl Fn(bool) + 'static) -> Self {
        Self { on_end: Some(Rc::new(callback)), ..self }
    }

    fn tuned(&self, transition: Transition) -> Transition {
        self.reduced.into_iter().fold(transition.stagger(1, self.delay), Transition::reduced_motion)
    }

    /// How one of x, y, the width and the height comes home, given how far each is from it.
    fn way_home(&self, lane: usize, lags: [f64; 4]) -> Keyframes<f64> {
        let home = |transition| Keyframes::new([0.0]).transition(self.tuned(transition));
        match &self.form {
            Form::Apart(transitions) => home(transitions[lane].clone()),
            Form::Fading(duration) => home(Transition::INSTANT.delay(*duration / 2)),
            Form::Jumping(duration) if lane == 1 => {
                let top = lags[1].min(0.0) - lags[0].abs().max(lags[1].abs());
                let half = |easing| Transition::timing(*duration / 2, easing);
                let hop = Keyframes::new([top]).then_with(0.0, half(Easing::BOUNCE));
                hop.transition(self.tuned(half(Easing::EXPONENTIAL.out())))
            }
            Form::Jumping(duration) => home(eased(*duration)),
            Form::EntryExit(_) => Keyframes::starting_at(lags[lane]),
        }
    }

    fn moved(&self, cx: &mut EventCx<'_>, old: Rect) {
        let new = cx.layout_rect();
        let steps =
            [old.x0 - new.x0, old.y0 - new.y0, old.width() - new.width(), old.height() - new.height()];
        let steps: [f64; 4] =
            std::array::from_fn(|lane| if self.moves[lane / 2] { steps[lane] } else { 0.0 });
        if steps == [0.0; 4] {
            return;
        }
        let lags = std::array::from_fn(|lane| cx.get(props::LAG[lane]) + steps[lane]);
        for (lane, prop) in props::LAG.into_iter().enumerate() {
            let hops = lane == 1 && matches!(self.form, Form::Jumping(_));
            if lags[lane] != 0.0 || steps[lane] != 0.0 || hops {
                let frames = self.way_home(lane, lags).map(f64::to_numbers);
                // The lag takes up the change, and keeps its velocity, so the view does not jump.
                cx.launch(prop, move |mut plan| {
                    plan.from = lags[lane].to_numbers();
                    plan.through(&frames, &Transition::INSTANT)
                });
            }
        }
        if let Form::Fading(duration) = self.form {
            cx.play(props::FADE, Keyframes::new([0.0, 1.0]).transition(self.tuned(eased(duration / 2))));
        }
        let poses = match &self.form {
            Form::EntryExit(both) => {
                let (mut out, (mut back, _)) = (both.0.clone().into_pose(), both.1.clone().into_parts());
                out.delay = out.delay.saturating_add(self.delay);
                (out.reduced, back.reduced) = (self.reduced.or(out.reduced), self.reduced.or(back.reduced));
                Some((out, back))
            }
            _ => None,
        };
        if poses.is_some() || self.on_end.is_some() {
            cx.begin_move(poses, self.on_end.clone());
        }
    }
}

/// With no motion of its own, it goes by the view's transition.
pub(super) struct Mover(pub Option<LayoutMotion>);

impl Widget for Mover {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Event::Moved(old) = event {
            match &self.0 {
                Some(motion) => motion.moved(cx, *old),
                None => LayoutMotion::linear(cx.layout_transition()).moved(cx, *old),
            }
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
