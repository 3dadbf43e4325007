//! What surrounds a view: its theme, its direction, its language, the window's size and the desktop's settings.
//!
//! Each function here reads a signal, so a closure that calls one follows it.

use std::fmt::Display;

use kurbo::Size;
use peniko::Color;
use sprezza_theme::Theme;

use crate::reactive::{Bind, IntoBind, Scope, Signal, marker, signal};
use crate::words::{Word, Words};

/// Which way text and rows run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// The start is on the left.
    #[default]
    LeftToRight,
    /// The start is on the right.
    RightToLeft,
}

impl Direction {
    /// Whether the start is on the right.
    pub fn is_rtl(self) -> bool {
        self == Self::RightToLeft
    }

    /// 1 if the end is to the right, and -1 if it is to the left.
    pub fn sign(self) -> f64 {
        if self.is_rtl() { -1.0 } else { 1.0 }
    }
}

/// When animations jump to their ends. Their end events still fire.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReducedMotion {
    /// When the user has asked the desktop for less motion.
    #[default]
    User,
    /// Always jump.
    Always,
    /// Never jump, for motion that carries meaning.
    Never,
}

impl ReducedMotion {
    pub(crate) fn applies(self) -> bool {
        self == Self::Always || (self == Self::User && preferences().reduced_motion)
    }
}

/// What the user has asked of the desktop. Whatever it does not offer keeps its default.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Preferences {
    /// Dark mode is on.
    pub dark: bool,
    /// The accent colour.
    pub accent: Option<Color>,
    /// The contrast level, from -1 to 1, as [`Theme::contrast`] takes it.
    pub contrast: f64,
    /// Less motion is wanted.
    pub reduced_motion: bool,
}

const DEFAULT_LOCALE: &str = "en-US";

thread_local! {
    static PREFERENCES: Signal<Preferences> = Scope::ROOT.run(|| signal(Preferences::default()));
    static DEFAULT_THEME: Theme = Theme::default();
}

/// The desktop's present settings.
pub fn preferences() -> Preferences {
    PREFERENCES.with(|preferences| preferences.get())
}

pub(crate) fn set_preferences(new: Preferences) {
    PREFERENCES.with(|preferences| preferences.set_if_changed(new));
}

/// The settings that a subtree can change for itself.
#[derive(Clone)]
pub(crate) struct Ambient {
    pub theme: Bind<Theme>,
    pub direction: Bind<Direction>,
    pub reduced_motion: Bind<ReducedMotion>,
    pub words: Bind<Words>,
    pub locale: Bind<String>,
}

/// Those that one view changes.
#[derive(Default)]
pub(crate) struct OwnAmbient {
    pub theme: Option<Bind<Theme>>,
    pub direction: Option<Bind<Direction>>,
    pub reduced_motion: Option<Bind<ReducedMotion>>,
    pub words: Option<Bind<Words>>,
    pub locale: Option<Bind<String>>,
}

impl OwnAmbient {
    pub(crate) fn within(self, around: Ambient) -> Ambient {
        Ambient {
            theme: self.theme.unwrap_or(around.theme),
            direction: self.direction.unwrap_or(around.direction),
            reduced_motion: self.reduced_motion.unwrap_or(around.reduced_motion),
            words: self.words.unwrap_or(around.words),
            locale: self.locale.unwrap_or(around.locale),
        }
    }
}

impl Ambient {
    /// Has `scope` work each setting out once for all who read it.
    pub(crate) fn cached_in(self, scope: Scope) -> Self {
        // A scope of its own keeps a closure that reads `theme()` from finding itself.
        let around = scope.run(Self::current);
        let scope = scope.child();
        scope.provide(around.clone());
        scope.run(|| Self {
            theme: self.theme.cached_or(around.theme),
            direction: self.direction.cached_or(around.direction),
            reduced_motion: self.reduced_motion.cached_or(around.reduced_motion),
            words: self.words.cached_or(around.words),
            locale: self.locale.cached_or(around.locale),
        })
    }

    pub(crate) fn current() -> Self {
        Scope::current().context::<Self>().map_or_else(Self::default, |ambient| (*ambient).clone())
    }
}

impl Default for Ambient {
    fn default() -> Self {
        let theme = Bind::computed(|| {
            let (desktop, theme) = (preferences(), DEFAULT_THEME.with(Theme::clone));
            if desktop.contrast == 0.0 { theme } else { theme.contrast(desktop.contrast) }.dark(desktop.dark)
        });
        Self {
            theme,
            direction: Bind::default(),
            reduced_motion: Bind::default(),
            words: Bind::default(),
            locale: Bind::new(DEFAULT_LOCALE),
        }
    }
}

/// The theme here. A view's own `.theme(…)` reaches its bound properties and handlers, and what
/// `Show` and `For` make inside it, but not the code that built it, which has already run.
pub fn theme() -> Theme {
    Ambient::current().theme.get()
}

/// The direction here.
pub fn direction() -> Direction {
    Ambient::current().direction.get()
}

/// Whether animations jump to their ends here.
pub fn reduced_motion() -> bool {
    Ambient::current().reduced_motion.get().applies()
}

/// The locale here, as a BCP 47 tag such as `de-CH`. An app starts with the desktop's, and a test with `en-US`.
pub fn locale() -> String {
    Ambient::current().locale.get()
}

impl Word {
    /// The word as it is said here. Whatever calls this follows it.
    pub fn get(self) -> String {
        self.with(&[])
    }

    /// The same, with its blanks filled in.
    pub fn with(self, blanks: &[&dyn Display]) -> String {
        Ambient::current().words.get().say(self, blanks)
    }
}

impl IntoBind<String, marker::Handle> for Word {
    fn into_bind(self) -> Bind<String> {
        Bind::computed(move || self.get())
    }
}

pub(crate) struct WindowSize(pub Signal<Size>);

/// The size of the window's content, or zero outside a window.
pub fn window_size() -> Size {
    Scope::current().context::<WindowSize>().map_or(Size::ZERO, |size| size.0.get())
}
