//! Warns, in debug builds, of a transition that the app wrote and that cannot do what it says.

use std::cell::RefCell;
use std::fmt::Display;
use std::panic::Location;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use sprezza_theme::Theme;

use super::sheet::Item;
use super::value::Source;
use super::{Flat, Key, Moves, SlotKey, Style, Written, props};

/// Calls this few lines apart are in one chain. Further apart, the later overrides on purpose.
const CHAIN: u32 = 6;
/// Styles are looked into only this deep.
const MAX_DEPTH: usize = 16;

thread_local! {
    static SAID: RefCell<FxHashSet<&'static Location<'static>>> = RefCell::default();
}

impl Written {
    /// Says why it has no effect, once for each line of the app.
    pub(crate) fn warn(&self, reason: impl Display) {
        if cfg!(debug_assertions) && self.by_app && SAID.with_borrow_mut(|said| said.insert(self.origin)) {
            log::warn!("the transition at {} {reason}", self.origin);
        }
    }
}

/// What can change in a style.
#[derive(Default)]
struct Survey {
    /// Set by a signal, a closure or keyframes.
    bound: Vec<Key>,
    layered: Vec<Key>,
    themed: Vec<Key>,
    /// A closure picks a whole style or font, which may set anything.
    is_open: bool,
}

impl Survey {
    fn add(&mut self, style: &Style, theme: &Theme, is_layer: bool, depth: usize) {
        let mut last: Option<&Written> = None;
        for item in style.items().iter().filter(|_| depth < MAX_DEPTH) {
            match item {
                Item::Set(key, _) | Item::Bound(key, _) if is_layer => self.layered.push(*key),
                Item::Bound(key, _) | Item::Set(key, Source::Keyframes(_)) => self.bound.push(*key),
                Item::Set(_, Source::Literal(_)) => {}
                Item::Set(key, _) => self.themed.push(*key),
                Item::Font(font) => self.is_open |= is_layer || font.as_fixed().is_none(),
                Item::Include(state, style) => match style.as_fixed() {
                    Some(style) => self.add(style, theme, is_layer || state.is_some(), depth + 1),
                    None => self.is_open = true,
                },
                Item::Named(name) => {
                    name.find(theme).into_iter().for_each(|it| self.add(it, theme, is_layer, depth + 1))
                }
                Item::Transition(None, later) => {
                    let is_chained = |earlier: &&Written| {
                        let lines = later.origin.line().checked_sub(earlier.origin.line());
                        earlier.origin.file() == later.origin.file()
                            && lines.is_some_and(|lines| lines <= CHAIN)
                    };
                    if let Some(earlier) =
                        last.replace(later).filter(is_chained).filter(|it| it.transition != later.transition)
                    {
                        earlier.warn("is replaced by the next: a view has one, wherever it is called; give a property its own with `transition_for`");
                    }
                }
                _ => {}
            }
        }
    }
}

/// Checks the transitions of a view's style, which has been read into `flat`. The view `has_uses` for them
/// beyond its properties if it has parts, a flight, a layout transition, or an entrance or exit to time.
pub(crate) fn check_transitions(style: &Style, flat: &Flat, theme: &Theme, has_uses: impl FnOnce() -> bool) {
    let own = || flat.transitions.by_app().filter(|rule| rule.is_apps_own() && rule.layer.is_none());
    if own().next().is_none() {
        return;
    }
    let mut survey = Survey::default();
    survey.add(style, theme, false, 0);
    let is_busy = survey.is_open || has_uses();
    let follows = |key: &Key| {
        flat.target(SlotKey::base(*key)).is_some_and(|it| it.moving) && !flat.has_own_transition(*key)
    };
    let is_smooth = |key: &Key| key.moves != Moves::Never || key.can_move();
    let followers = Vec::from_iter(survey.bound.iter().copied().filter(follows));
    let has_bound = survey.bound.iter().any(|key| is_smooth(key) && !follows(key));

    for rule in own().filter(|rule| !rule.written.transition.jumps()) {
        let written = &rule.written;
        let Some(key) = rule.key else {
            let is_idle = !has_bound && !is_busy && survey.layered.is_empty();
            // A move that follows a motion value is most often a drag, which is meant to be exact.
            let follower =
                followers.iter().find(|key| is_idle || (!has_bound && key.moves == Moves::AsEffect));
            let discrete = survey.bound.iter().find(|key| !is_smooth(key) && **key != props::DISABLED.key);
            match (follower, discrete) {
                (Some(key), _) => written.warn(format_args!(
                    "does not time `{}`, which follows a motion value exactly; name it with `transition_for`",
                    key.name()
                )),
                (None, Some(key)) if is_idle => written.warn(cannot_move(*key)),
                (None, None) if is_idle => written.warn(NOTHING_CHANGES),
                _ => {}
            }
            continue;
        };
        let mut named =
            own().filter(|other| Rc::ptr_eq(&other.written, written)).filter_map(|other| other.key);
        let changes =
            |key| [&survey.bound, &survey.layered, &survey.themed].iter().any(|keys| keys.contains(&key));
        if !is_smooth(&key) {
            written.warn(cannot_move(key));
        } else if !is_busy && !named.any(changes) {
            written.warn(NOTHING_CHANGES);
        }
    }
}

const NOTHING_CHANGES: &str = "has nothing to time: it moves only properties that are set on its own view and that \
    change. Put it on the view that sets an inherited colour or font; use `animate_layout` for a new place or \
    size, `Swap` or `Figure::path` for a new text or icon, and `duration` or `spring` for a preset";

fn cannot_move(key: Key) -> String {
    format!(
        "cannot time `{}`, which has no values in between; use `Show` with `enter` and `exit`, or `animate_layout`",
        key.name()
    )
}
