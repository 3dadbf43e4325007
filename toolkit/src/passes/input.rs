//! Routes pointer, keyboard and screen-reader input to widgets.

use std::ops::Range;
use std::path::PathBuf;

use kurbo::Point;

use super::hit::{hit, hover_target, under_mouse};
use super::{clicks, edges, keys, wheel};
use crate::buffer::Buffer;
use crate::event::{
    Cursor, Event, Key, KeyPress, Pointer, PointerButton, PointerId, State, Wheel, WheelPhase,
};
use crate::motion::clock;
use crate::reactive::guard;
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
    Text(String),
    Preedit(String, Option<Range<usize>>),
    FileHover(bool),
    FileDrop(PathBuf),
    WindowFocus(bool),
}

impl RawInput {
    /// Whether it is one of many small steps, which may all meet the tree as the first one did.
    pub(crate) fn is_stream(&self) -> bool {
        matches!(self, Self::Move(..) | Self::Wheel(_) | Self::HeldWheel(_) | Self::Zoom(_))
    }
}

pub(crate) fn route(tree: &mut Tree, input: RawInput) {
    match input {
        RawInput::Down(_, _, at) | RawInput::Move(_, at) | RawInput::Up(_, _, at) if !at.is_finite() => {}
        RawInput::Down(_, PointerButton::Back, _) => _ = keys::use_key(tree, Key::Back.into()),
        RawInput::Down(pointer, button, at) => {
            track_mouse(tree, pointer, at);
            press(tree, pointer, button, at);
        }
        RawInput::Move(pointer, at) => {
            track_mouse(tree, pointer, at);
            tell_followers(tree, pointer, at, Event::PointerMove);
            edges::watch(tree);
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
        RawInput::KeyDown(press) => keys::key_down(tree, press),
        RawInput::KeyUp(press) => keys::key_up(tree, press),
        RawInput::Text(text) => keys::text(tree, text),
        RawInput::Preedit(text, cursor) => keys::preedit(tree, &Event::Preedit { text, cursor }),
        RawInput::FileHover(is_over) => hover_file(tree, is_over),
        RawInput::FileDrop(path) => {
            hover_file(tree, false);
            offer_file(tree, &Event::FileDrop(path));
        }
        RawInput::WindowFocus(focused) => {
            tree.input.window_blurred = !focused;
            tree.show_focus();
            if !focused {
                cancel(tree, |_| true);
                wheel::cancel(tree);
            }
            let event = if focused { Event::FocusGained } else { Event::FocusLost };
            tree.input.focus.into_iter().for_each(|id| _ = tree.send(id, &event));
        }
    }
}

/// Tells the widgets whose timers have run out, earliest first.
pub(crate) fn run_timers(tree: &mut Tree) {
    edges::step(tree);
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
        clicks: tree.input.last_click.map_or(1, |last| last.count),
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
    edges::watch(tree);
    if tree.is_claimed(PointerId::Mouse) {
        return;
    }
    let target = tree.input.mouse.and_then(|at| hover_target(tree, at));
    if target == tree.input.hovered.first().copied() {
        return;
    }
    let new: Buffer<_> = target.into_iter().flat_map(|target| tree.ancestry(target)).collect();
    let old = Buffer::from(std::mem::take(&mut tree.input.hovered));
    for id in old.iter().copied().filter(|id| !new.contains(id)) {
        tree.set_state(id, State::Hovered, false);
        tree.send(id, &Event::Hover(None));
    }
    new.iter().for_each(|id| tree.set_state(*id, State::Hovered, true));
    tree.input.hovered = new.into_vec();
}

fn press(tree: &mut Tree, pointer: PointerId, button: PointerButton, at: Point) {
    match tree.contest(pointer) {
        // The same button again means that its release was lost.
        Some(contest) if contest.button == button => cancel(tree, |id| id == pointer),
        Some(_) => return,
        None => {}
    }
    tree.input.keyboard = false;
    let path: Vec<_> = hit(tree, pointer, at).into_iter().flat_map(|target| tree.ancestry(target)).collect();
    if !clicks::count(tree, pointer, button, at, &path) || tree.dismiss_outside(&path) {
        return;
    }
    // A press on a popup's padding, or on a list of suggestions, leaves the focus where it is.
    let focusable = path.iter().copied().find(|id| tree.can_focus(*id));
    if focusable.is_some() || path.iter().all(|id| tree.layer(*id).is_none()) {
        tree.set_focus(focusable);
    }
    tree.input.contests.push(Contest::new(pointer, button, at));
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
    tree.note_travel(pointer, at);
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

/// The shape of the mouse pointer: that of what it is dragging, or else of what it is over.
pub(crate) fn cursor(tree: &Tree) -> Cursor {
    let dragged = tree.contest(PointerId::Mouse).and_then(|contest| contest.winner).map(|((id, _), _)| id);
    let path = dragged.or(tree.input.hovered.first().copied()).into_iter().flat_map(|id| tree.ancestry(id));
    let mut nodes = path.filter(|id| tree.is_reachable(*id)).map(|id| &tree.nodes[id]);
    let own = nodes.find_map(|node| Some((node.scope, node.extras.as_ref()?.cursor.as_ref()?)));
    own.and_then(|(scope, cursor)| scope.run(|| guard(|| cursor.get()))).unwrap_or(Cursor::Default)
}

/// Some desktops do not say where a file is held, so the first view that takes files stands in.
fn offer_file(tree: &mut Tree, event: &Event) -> Option<NodeId> {
    under_mouse(tree).and_then(|target| bubble(tree, target, event)).or_else(|| {
        tree.subtree(tree.root, |_| true)
            .into_iter()
            .find(|id| tree.is_reachable(*id) && tree.send(*id, event))
    })
}

fn hover_file(tree: &mut Tree, is_over: bool) {
    tree.input.file_target.take().into_iter().for_each(|id| _ = tree.send(id, &Event::FileHover(false)));
    tree.input.file_target = is_over.then(|| offer_file(tree, &Event::FileHover(true))).flatten();
}
