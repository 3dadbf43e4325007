//! Screens that cover one another.

use std::rc::Rc;

use sprezza_toolkit::reactive::{Memo, Signal, memo, signal, untrack};
use sprezza_toolkit::style::{Flow, StyleName};
use sprezza_toolkit::views::{ExitMode, For, ScreenMotion, Show, Stack};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::back::{going_back, screen};

/// The way that the user has come through an app's screens, each a value of the app's own type. It is
/// a `Copy` handle, to pass around or to [`provide`](crate::views::provide). A [`NavigationStack`] shows it.
///
/// It always has a screen. Its readers are signals.
pub struct Navigator<S>(Signal<Trail<S>>);

struct Trail<S> {
    /// Each with the number of the move that brought it, which tells equal screens apart.
    screens: Vec<(u64, S)>,
    moves: u64,
    is_forward: bool,
}

impl<S: Clone + 'static> Navigator<S> {
    /// Starts at `first`.
    pub fn new(first: S) -> Self {
        Self(signal(Trail { screens: vec![(0, first)], moves: 0, is_forward: true }))
    }

    /// Covers the present screen with `screen`.
    pub fn push(self, screen: S) {
        self.go(|depth| depth, Some(screen));
    }

    /// Puts `screen` in place of the present one.
    pub fn replace(self, screen: S) {
        self.go(|depth| depth - 1, Some(screen));
    }

    /// Removes the present screen, unless it is the only one.
    pub fn back(self) {
        self.go(|depth| (depth - 1).max(1), None);
    }

    /// Removes all but the first screen.
    pub fn back_to_first(self) {
        self.go(|_| 1, None);
    }

    /// The screen that shows.
    pub fn current(self) -> S {
        self.0.with(|trail| trail.screens[trail.screens.len() - 1].1.clone())
    }

    /// Every screen, from the first to the one that shows.
    pub fn screens(self) -> Vec<S> {
        self.0.with(|trail| trail.screens.iter().map(|(_, screen)| screen.clone()).collect())
    }

    /// Whether a screen lies under the present one.
    pub fn can_go_back(self) -> bool {
        self.0.with(|trail| trail.screens.len() > 1)
    }

    /// Keeps as many screens as `keep` makes of their number, and then adds `next`.
    fn go(self, keep: impl FnOnce(usize) -> usize, next: Option<S>) {
        self.0.update(|trail| {
            let keep = keep(trail.screens.len());
            if keep < trail.screens.len() || next.is_some() {
                (trail.moves, trail.is_forward) = (trail.moves + 1, next.is_some());
                trail.screens.truncate(keep);
                trail.screens.extend(next.map(|screen| (trail.moves, screen)));
            }
        });
    }
}

impl<S> Copy for Navigator<S> {}

impl<S> Clone for Navigator<S> {
    fn clone(&self) -> Self {
        *self
    }
}

type Motion<S> = dyn Fn(&S, Memo<bool>) -> ScreenMotion;
type Title<S> = dyn Fn(&S) -> String;

/// Shows the top screen of a [`Navigator`]. Escape, Alt+Left and the mouse's back button go back.
///
/// The focus moves into each new screen, and returns with the user. A covered screen keeps its state
/// and costs no frames; its effects and tasks wait until it shows again.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// #[derive(Clone, Debug, PartialEq)]
/// enum Screen { Albums, Album(u32) }
///
/// let screens = Navigator::new(Screen::Albums);
/// let mut ui = Harness::new(|| {
///     NavigationStack::new(screens, move |screen| match screen {
///         Screen::Albums => Button::text("Open").on_press(move || screens.push(Screen::Album(7))),
///         Screen::Album(id) => Button::filled(format!("Play album {id}")),
///     })
/// });
/// ui.get(AccessRole::Button, "Open").click();
/// assert_eq!(ui.focused().unwrap().name(), "Play album 7");
/// ui.press_key(Key::Escape);
/// assert_eq!(screens.current(), Screen::Albums);
/// ```
#[must_use]
pub struct NavigationStack<S> {
    navigator: Navigator<S>,
    view: Rc<dyn Fn(S) -> Element>,
    motion: Rc<Motion<S>>,
    title: Option<Rc<Title<S>>>,
    element: Element,
}

impl NavigationStack<()> {
    /// The name by which a theme restyles every navigation stack.
    pub const STYLE: StyleName = StyleName::new("navigation-stack");
}

impl<S: Clone + 'static> NavigationStack<S> {
    /// Builds `view(screen)` when a screen first shows. It takes the spare space of its row or column.
    #[track_caller]
    pub fn new<V: View>(navigator: Navigator<S>, view: impl Fn(S) -> V + 'static) -> Self {
        Self {
            navigator,
            view: Rc::new(move |screen| view(screen).into_element()),
            motion: Rc::new(|_, forward| ScreenMotion::shared_axis_x(forward)),
            title: None,
            element: Element::new(),
        }
    }

    /// How each screen comes and goes, given the screen and whether the user is going forward. The
    /// default is `|_, forward| ScreenMotion::shared_axis_x(forward)`.
    pub fn motion(self, motion: impl Fn(&S, Memo<bool>) -> ScreenMotion + 'static) -> Self {
        Self { motion: Rc::new(motion), ..self }
    }

    /// Names each screen, which screen readers speak as the focus enters it.
    pub fn title<T: Into<String>>(self, title: impl Fn(&S) -> T + 'static) -> Self {
        Self { title: Some(Rc::new(move |screen| title(screen).into())), ..self }
    }
}

impl<S: Clone + 'static> View for NavigationStack<S> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { navigator, view, motion, title, .. } = self;
        let trail = navigator.0;
        let forward = memo(move || trail.with(|trail| trail.is_forward));
        let top = memo(move || trail.with(|trail| trail.screens.last().map(|(id, _)| *id)));
        // The screen that it starts with was not travelled to.
        let start = untrack(|| trail.with(|trail| trail.moves));
        let has_moved = move || trail.with(|trail| trail.moves != start);
        let slot = move |(id, value): (u64, S)| {
            let (view, motion, title) = (view.clone(), motion.clone(), title.clone());
            let build = move || {
                let (screen, value) =
                    (screen(view(value.clone()), motion(&value, forward), has_moved), value.clone());
                match title.clone() {
                    Some(title) => screen.role(AccessRole::Region).label(move || title(&value)),
                    None => screen,
                }
            };
            Stack::new(Show::when(memo(move || top.get() == Some(id)), build).mode(ExitMode::Keep))
        };
        going_back(memo(move || navigator.can_go_back()), move || navigator.back())
            .flow(Flow::Stack)
            .clip(true)
            .style(super::framing())
            .style(NavigationStack::STYLE)
            .children(For::keyed(
                move || trail.with(|trail| trail.screens.clone()),
                |(id, _): &(u64, S)| *id,
                slot,
            ))
    }
}
