//! Routes the wheel and the trackpad.
//!
//! A run of steps stays with the view that took it, so a page that scrolls a map under the mouse
//! goes on scrolling.

use std::time::Duration;

use super::hit::under_mouse;
use super::input::bubble;
use crate::event::{Event, Modifiers, PointerId, Wheel, WheelPhase, Zoom};
use crate::motion::{clock, ms};
use crate::tree::{NodeId, Tree, WheelRun};

/// A longer silence ends a run.
const GAP: Duration = ms(250);
/// Momentum follows sooner than fingers could come down again.
const MOMENTUM_GAP: Duration = ms(80);
/// Turning the wheel this far with Control doubles the scale.
const DOUBLING: f64 = 240.0;

pub(super) fn turn(tree: &mut Tree, step: Wheel, mut phase: WheelPhase) {
    let zooms = tree.input.modifiers.contains(Modifiers::CONTROL);
    if !step.delta.is_finite() || (zooms && zoom(tree, (-step.delta.y / DOUBLING).exp2())) {
        return;
    }
    let now = clock::now();
    let run = tree.input.wheel.filter(|run| match run.phase {
        WheelPhase::Loose => now.saturating_sub(run.last) <= GAP,
        WheelPhase::Held => true,
        WheelPhase::Momentum => now.saturating_sub(run.last) <= MOMENTUM_GAP,
    });
    if run.is_some_and(|run| run.phase == WheelPhase::Momentum) {
        phase = WheelPhase::Momentum;
    }
    let owner = run.and_then(|run| run.owner).filter(|id| tree.is_reachable(*id));
    tree.input.wheel = Some(WheelRun { owner, last: now, phase });
    let offer = |tree: &mut Tree, target: Option<NodeId>| bubble(tree, target?, &Event::Wheel(step));
    let taker = match owner {
        // Only fingers that stay down, and their momentum, are sure to mean the same view.
        Some(_) if phase != WheelPhase::Loose => offer(tree, owner),
        _ => offer(tree, owner).or_else(|| offer(tree, under_mouse(tree))),
    };
    tree.input.wheel = Some(WheelRun { owner: taker.or(owner), last: now, phase });
}

pub(super) fn lift(tree: &mut Tree) {
    if let Some(run) = tree.input.wheel.take().filter(|run| run.phase == WheelPhase::Held) {
        tree.input.wheel = Some(WheelRun { last: clock::now(), phase: WheelPhase::Momentum, ..run });
        run.owner.into_iter().for_each(|id| _ = tree.send(id, &Event::WheelEnd));
    }
}

/// Fingers that scroll do not move the mouse, so this also ends a run whose end was never reported.
pub(super) fn mouse_moved(tree: &mut Tree) {
    if tree.input.wheel.is_some_and(|run| run.phase != WheelPhase::Momentum) {
        lift(tree);
        tree.input.wheel = None;
    }
}

pub(super) fn cancel(tree: &mut Tree) {
    let owner = tree.input.wheel.take().and_then(|run| run.owner);
    // A view that a pointer is dragging keeps that drag.
    if let Some(id) = owner.filter(|_| tree.input.contests.is_empty()) {
        tree.send(id, &Event::PointerCancel(PointerId::Mouse));
    }
}

/// Says whether a view took it.
pub(super) fn zoom(tree: &mut Tree, factor: f64) -> bool {
    let Some(at) = tree.input.mouse.filter(|_| factor.is_finite() && factor > 0.0) else { return false };
    let event = Event::Zoom(Zoom { factor, window_position: at });
    under_mouse(tree).and_then(|target| bubble(tree, target, &event)).is_some()
}
