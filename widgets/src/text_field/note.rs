//! The line under a field, whose room springs open and shut.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::motion::{Transition, motion_value};
use sprezza_toolkit::reactive::{Memo, effect, memo, signal};
use sprezza_toolkit::style::{Length, Style, props, shared};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::views::{Enter, Exit, ExitMode, Show};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use crate::common::arranging;

/// An edge that overshot would shake all that is below it.
const MOTION: Motion = Motion::SlowEffects;

/// Shows `view` while `text` is not empty, or `always`. It wraps to its parent's width and never adds to
/// it. A height that a new text needs is reached on a spring, and one that a new width needs at once.
pub(crate) fn note_line<V: View>(
    text: Memo<String>,
    always: bool,
    view: impl Fn() -> V + 'static,
) -> Element {
    let is_shown = memo(move || always || text.with(|text| !text.is_empty()));
    let (height, aim) = (motion_value(0.0), Rc::new(Cell::new(None)));
    // From a change of text until that has been measured, the room stays as it was.
    let (is_held, measured) = (signal(false), aim.clone());
    effect(move || text.with(|_| is_held.set_if_changed(measured.get().is_some())));
    let is_changing = move || is_held.get() || height.is_moving();

    // Screen readers skip what is clipped to nothing, and must hear of an error at once.
    let changing = move || Style::new().height(height.get()).clip(height.get() >= 1.0);
    let room = Element::new()
        .width(0)
        .min_width(Length::FILL)
        .shrink(0)
        .style(move || if is_changing() { changing() } else { Style::new() })
        .transition_for(props::HEIGHT, Transition::INSTANT)
        .children(fading(is_shown, move || view().shrink(0)));
    arranging(room, move |cx| {
        let wanted = cx.child(0).filter(|_| is_shown.get()).map_or(0.0, |line| line.layout_rect().height());
        match (aim.replace(Some(wanted)) != Some(wanted), is_changing()) {
            (true, true) => height.animate(wanted, MOTION),
            (true, false) => height.set(wanted),
            (false, _) => {}
        }
        is_held.set_if_changed(false);
    })
}

/// Fades `view` in and out. It gives up its room at once.
pub(super) fn fading<V: View>(is_shown: Memo<bool>, view: impl Fn() -> V + 'static) -> Show {
    let faded = || shared(|| Style::new().opacity(0).transition_for(props::OPACITY, MOTION));
    // When its whole field is removed, it must not keep that waiting.
    let exit = move || if is_shown.get() { Style::new() } else { faded() };
    let view = move || view().enter(Enter::from(faded()).only_when_added()).exit(Exit::from_fn(exit));
    Show::when(is_shown, view).mode(ExitMode::Pop)
}
