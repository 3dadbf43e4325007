//! Material's transitions between screens.

use std::hash::Hash;
use std::rc::Rc;

use kurbo::Axis;
use sprezza_theme::Ease;

use super::{Enter, Exit};
use crate::ambient::direction;
use crate::motion::{Easing, Transition, ms};
use crate::reactive::IntoBind;
use crate::style::{Style, Styled, props};

/// How far a shared axis slides.
const SLIDE: f64 = 30.0;

/// One of Material's transitions between screens. Give it to each screen of a `Swap` with
/// [`screen_motion`](crate::ViewExt::screen_motion), and put the `Swap` in a `Stack`, so that the
/// two overlap.
///
/// ```
/// use sprezza_toolkit::views::{ScreenMotion, Stack, Swap, Text};
/// use sprezza_toolkit::{ViewExt, reactive::signal};
///
/// let (step, forward) = (signal(1), signal(true));
/// let wizard = Stack::new(Swap::keyed(step, move |step| {
///     Text::new(format!("Step {step}")).screen_motion(ScreenMotion::shared_axis_x(forward))
/// }));
/// ```
#[derive(Clone)]
#[must_use]
pub struct ScreenMotion {
    pub(in crate::views) passage: Option<(Enter, Exit)>,
    pub(in crate::views) shared: Option<u64>,
}

impl ScreenMotion {
    /// For screens with little in common: one fades out, then the other fades in as it grows.
    pub fn fade_through() -> Self {
        Self::through(|| Style::new().scale(0.92), Style::new)
    }

    /// For steps side by side. While `forward`, the next comes from the end.
    pub fn shared_axis_x<M>(forward: impl IntoBind<bool, M>) -> Self {
        Self::sliding(Axis::Horizontal, forward)
    }

    /// For steps above one another. While `forward`, the next comes from below.
    pub fn shared_axis_y<M>(forward: impl IntoBind<bool, M>) -> Self {
        Self::sliding(Axis::Vertical, forward)
    }

    /// For a parent and its child. While `forward`, both grow.
    pub fn shared_axis_z<M>(forward: impl IntoBind<bool, M>) -> Self {
        let forward = forward.into_bind();
        let scaled = |is_leaving: bool| {
            let forward = forward.clone();
            move || Style::new().scale(if forward.get() == is_leaving { 1.1 } else { 0.8 })
        };
        Self::through(scaled(false), scaled(true))
    }

    /// For a card, a button or a row that opens into a screen: give both the same id, and one
    /// becomes the other. It is [`shared`](crate::ViewExt::shared), on a whole container, whose
    /// content fades out before the other's fades in.
    pub fn container_transform(id: impl Hash) -> Self {
        Self { passage: None, shared: Some(crate::tree::Shared::id(id)) }
    }

    /// Has the screen enter and exit at once unless `condition` holds at that moment, as the first
    /// screen of a window should. A container transform is not affected.
    #[doc(hidden)]
    pub fn only_when<M>(mut self, condition: impl IntoBind<bool, M>) -> Self {
        let condition = condition.into_bind();
        for recipe in self.passage.iter_mut().flat_map(|(enter, exit)| [&mut enter.0, &mut exit.0]) {
            let (style, condition) = (recipe.style.take(), condition.clone());
            recipe.style = Some(Rc::new(move || {
                style.as_ref().filter(|_| condition.get()).map(|style| style()).unwrap_or_default()
            }));
        }
        self
    }

    fn sliding<M>(axis: Axis, forward: impl IntoBind<bool, M>) -> Self {
        let forward = forward.into_bind();
        let slid = |side: f64| {
            let forward = forward.clone();
            move || {
                let by = if forward.get() { side } else { -side } * SLIDE;
                match axis {
                    Axis::Horizontal => Style::new().translate_x(by * direction().sign()),
                    Axis::Vertical => Style::new().translate_y(by),
                }
            }
        };
        Self::through(slid(1.0), slid(-1.0))
    }

    /// The old screen has faded out before the new one fades in, while both move all the time.
    fn through(from: impl Fn() -> Style + 'static, to: impl Fn() -> Style + 'static) -> Self {
        let pose = |style: Style, fade: Transition| style.opacity(0).transition_for(props::OPACITY, fade);
        let enter = Enter::from_fn(move || {
            pose(from(), Transition::timing(ms(210), Ease::StandardDecelerate).delay(ms(90)))
        });
        let exit = Exit::from_fn(move || pose(to(), Transition::timing(ms(90), Easing::LINEAR)));
        Self { passage: Some((enter.easing(Ease::Emphasized), exit.easing(Ease::Emphasized))), shared: None }
    }
}
