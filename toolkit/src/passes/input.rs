//! Routes pointer, keyboard and screen-reader input to widgets.

use kurbo::Point;

use super::hit::hit;
use super::wheel;
use crate::event::{Event, Key, KeyPress, Pointer, PointerButton, PointerId, State, Wheel, WheelPhase};
use crate::motion::clock;
use crate::tree::{Contest, NodeId, Tree};

/// Input as a window receives it. Points are in logical pixels.
#[derive(Clone, Debug)]
pub(crate) enum RawInput {
    Down(PointerId, PointerButton, Point),
    Move(PointerId, Point),
    Up(PointerId, PointerButton, Point),
    Cancel(PointerId),
    MouseLeft,
    Wheel(Wheel),
    /// A step of fingers on a trackpad that will say when they leave.
    HeldWheel(Wheel),
    /// The fingers left the trackpad.
    WheelEnd,
    /// A step of a pinch on a trackpad, as a factor.
    Zoom(f64),
    KeyDown(KeyPress),
    KeyUp(KeyPress),
    WindowFocus(bool),
}

pub(crate) fn route(tree: &mut Tree, input: RawInput) {
    match input {
        RawInput::Down(_, _, at) | RawInput::Move(_, at) | RawInput::Up(_, _, at) if !at.is_finite() => {}
        RawInput::Down(pointer, button, at) => {
            track_mouse(tree, pointer, at);
            press(tree, pointer, button, at);
        }
        RawInput::Move(pointer, at) => {
            track_mouse(tree, pointer, at);
            tell_followers(tree, pointer, at, Event::PointerMove);
            if pointer == PointerId::Mouse && tree.contest(pointer).is_none() {
                for id in tree.input.hovered.clone() {
                    tree.send(id, &Event::Hover(Some(tree.to_local(id, at))));
                }
            }
        }
        RawInput::Up(pointer, button, at) => {
            if tree.contest(pointer).is_some_and(|contest| contest.button == button) {
                tell_followers(tree, pointer, at, Event::PointerUp);
                tree.input.contests.retain(|contest| contest.pointer != pointer);
            }
            track_mouse(tree, pointer, at);
        }
        RawInput::Cancel(pointer) => cancel(tree, |id| id == pointer),
        RawInput::MouseLeft => {
            tree.input.mouse = None;
            wheel::cancel(tree);
            update_hover(tree);
        }
        RawInput::Wheel(step) => wheel::turn(tree, step, WheelPhase::Loose),
        RawInput::HeldWheel(step) => wheel::turn(tree, step, WheelPhase::Held),
        RawInput::WheelEnd => wheel::lift(tree),
        RawInput::Zoom(factor) => _ = wheel::zoom(tree, factor),
        RawInput::KeyDown(press) => key_down(tree, press),
        RawInput::KeyUp(press) => _ = bubble(tree, key_target(tree), &Event::KeyUp(press)),
        RawInput::WindowFocus(focused) => {
            tree.input.window_blurred = !focused;
            tree.show_focus();
            if !focused {
                cancel(tree, |_| true);
                wheel::cancel(tree);
                tree.input.focus.into_iter().for_each(|id| _ = tree.send(id, &Event::FocusLost));
            }
        }
    }
}

/// Tells the widgets whose timers have run out, earliest first.
pub(crate) fn run_timers(tree: &mut Tree) {
    for _ in 0..tree.input.timers.len() {
        let timers = &mut tree.input.timers;
        let due = (0..timers.len()).filter(|place| timers[*place].1 <= clock::now());
        let Some(first) = due.min_by_key(|place| timers[*place].1) else { return };
        let ((id, widget), _) = timers.remove(first);
        tree.send_to_widget(id, widget, &Event::Timer, false);
    }
}

fn localise(tree: &Tree, id: NodeId, pointer: PointerId, button: PointerButton, at: Point) -> Pointer {
    Pointer {
        position: tree.to_local(id, at),
        window_position: at,
        id: pointer,
        button,
        modifiers: tree.input.modifiers,
    }
}

fn track_mouse(tree: &mut Tree, pointer: PointerId, at: Point) {
    if pointer == PointerId::Mouse {
        if tree.input.mouse.replace(at) != Some(at) {
            wheel::mouse_moved(tree);
        }
        update_hover(tree);
    }
}

/// Works out what is under the mouse. That stays as it is during a drag.
pub(crate) fn update_hover(tree: &mut Tree) {
    tree.queues.hover = false;
    tree.report_carried();
    if tree.is_claimed(PointerId::Mouse) {
        return;
    }
    let target = tree.input.mouse.and_then(|at| hit(tree, at));
    if target == tree.input.hovered.first().copied() {
        return;
    }
    let new: Vec<_> = target.into_iter().flat_map(|target| tree.ancestry(target)).collect();
    for id in std::mem::take(&mut tree.input.hovered).into_iter().filter(|id| !new.contains(id)) {
        tree.set_state(id, State::Hovered, false);
        tree.send(id, &Event::Hover(None));
    }
    new.iter().for_each(|id| tree.set_state(*id, State::Hovered, true));
    tree.input.hovered = new;
}

fn press(tree: &mut Tree, pointer: PointerId, button: PointerButton, at: Point) {
    match tree.contest(pointer) {
        // The same button again means that its release was lost.
        Some(contest) if contest.button == button => cancel(tree, |id| id == pointer),
        Some(_) => return,
        None => {}
    }
    tree.input.keyboard = false;
    let path: Vec<_> = hit(tree, at).into_iter().flat_map(|target| tree.ancestry(target)).collect();
    tree.set_focus(path.iter().copied().find(|id| tree.can_focus(*id)));
    tree.input.contests.push(Contest { pointer, button, followers: Vec::new(), winner: None });
    let mut handled = false;
    for id in path {
        // A disabled control does not let a press through to the card that it sits in.
        if tree.nodes[id].states.has(State::Disabled) {
            handled = true;
            continue;
        }
        let event = Event::PointerDown(localise(tree, id, pointer, button, at));
        for widget in 0..tree.nodes[id].widgets.len() {
            handled = tree.send_to_widget(id, widget, &event, handled);
            if tree.is_claimed(pointer) {
                return;
            }
        }
    }
}

fn tell_followers(tree: &mut Tree, pointer: PointerId, at: Point, event: fn(Pointer) -> Event) {
    let Some((followers, button)) = tree.contest(pointer).map(|it| (it.followers.clone(), it.button)) else {
        return;
    };
    let mut handled = false;
    for ((id, widget), _) in followers {
        // One that was told earlier may have claimed the pointer.
        if tree.contest(pointer).is_some_and(|contest| contest.has((id, widget))) {
            handled =
                tree.send_to_widget(id, widget, &event(localise(tree, id, pointer, button, at)), handled);
        }
    }
}

fn cancel(tree: &mut Tree, which: impl Fn(PointerId) -> bool) {
    tree.cancel_pointers(which);
    update_hover(tree);
}

/// Offers an event to a node and then its ancestors, and returns the one that handles it.
pub(super) fn bubble(tree: &mut Tree, target: NodeId, event: &Event) -> Option<NodeId> {
    let path: Vec<_> = tree.ancestry(target).collect();
    path.into_iter().find(|id| {
        let listens = matches!(event, Event::Wheel(_)) || !tree.nodes[*id].states.has(State::Disabled);
        listens && tree.send(*id, event)
    })
}

/// With nothing focused, keys go to the scroll view under the mouse, or else the first.
fn key_target(tree: &Tree) -> NodeId {
    let scrolls = |id: &NodeId| tree.nodes.contains_key(*id) && tree.get(*id, crate::style::props::SCROLLS);
    let hovered = || tree.input.hovered.iter().copied().find(scrolls);
    let first = || tree.subtree(tree.root, |node| node.is_exposed()).into_iter().find(scrolls);
    tree.input.focus.or_else(hovered).or_else(first).unwrap_or(tree.root)
}

fn key_down(tree: &mut Tree, press: KeyPress) {
    if !press.modifiers.is_shortcut() {
        tree.input.keyboard = true;
        tree.show_focus();
    }
    let event = Event::KeyDown(press);
    // Escape calls off a drag, wherever the focus is.
    let dragging = tree.input.contests.iter().find_map(|it| it.winner).filter(|_| press.key == Key::Escape);
    let handled = dragging.is_some_and(|((id, widget), _)| tree.send_to_widget(id, widget, &event, false))
        || bubble(tree, key_target(tree), &event).is_some();
    if !handled && press.key == Key::Tab && !press.modifiers.is_shortcut() {
        let backwards = press.modifiers.contains(crate::event::Modifiers::SHIFT);
        tree.next_focus(!backwards, true).into_iter().for_each(|next| focus_and_reveal(tree, next));
    }
}

pub(super) fn focus_and_reveal(tree: &mut Tree, id: NodeId) {
    tree.input.keyboard = true;
    tree.set_focus(Some(id));
    tree.reveal(id);
}
