//! Named themes to switch between.

use std::fmt::Debug;
use std::rc::Rc;
use std::time::Duration;

use sprezza_theme::{Theme, Time};

use crate::ambient::preferences;
use crate::error::{Error, ErrorKind, Result};
use crate::motion::{Keyframes, Phase, motion_value};
use crate::reactive::{Bind, IntoBind, Memo, Signal, effect, marker, memo, signal, untrack};

/// The names of the two themes that [`Themes::system`] makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// The light scheme.
    Light,
    /// The dark scheme.
    Dark,
}

/// Themes under names, which are an app's own enum or strings. It is a `Copy` handle: give it to
/// `App::theme`, and call [`select`](Self::select) from anywhere.
///
/// A contrast that the user asks of the desktop applies to whichever theme is chosen.
///
/// ```
/// use sprezza_toolkit::{App, theme::{Theme, Themes}};
///
/// # fn main() -> sprezza_toolkit::Result<()> {
/// let themes = Themes::new([
///     ("sunrise", Theme::from_seed(0xE8A317)),
///     ("midnight", Theme::from_seed(0x0B57D0).dark(true)),
/// ])?
/// .system_mapping("sunrise", "midnight")?
/// .on_change(|name| println!("now {name}"));
///
/// let app = App::new("Notes").theme(themes);
/// themes.select("midnight");
/// # Ok(()) }
/// ```
pub struct Themes<K> {
    settings: Signal<Settings<K>>,
    listeners: Signal<Vec<Listener<K>>>,
    /// The name that listeners last heard of, or the first that was used.
    shown: Signal<Option<K>>,
    current: Memo<K>,
    theme: Memo<Theme>,
}

type Listener<K> = (Moment, Rc<dyn Fn(K)>);

#[derive(Clone, Copy, PartialEq)]
enum Moment {
    Start,
    End,
    Change,
}

struct Settings<K> {
    themes: Vec<(K, Theme)>,
    /// The places of the light and the dark theme.
    mapping: [usize; 2],
    /// `None` follows the desktop.
    chosen: Option<usize>,
    /// The theme that was last asked for with no fade.
    instant: Option<usize>,
    duration: Option<Duration>,
    seed_from_accent: bool,
}

impl<K: PartialEq + Debug> Settings<K> {
    fn place_of(&self, name: &K) -> Result<usize> {
        self.themes.iter().position(|(known, _)| known == name).ok_or_else(|| {
            let known = Vec::from_iter(self.themes.iter().map(|(name, _)| name));
            refuse(format!("there is no theme {name:?}; the themes are {known:?}"))
        })
    }

    fn place(&self) -> usize {
        self.chosen.unwrap_or_else(|| self.mapping[usize::from(preferences().dark)])
    }

    fn theme(&self) -> Theme {
        let (place, desktop) = (self.place(), preferences());
        let mut theme = self.themes[place].1.clone();
        if let Some(accent) = desktop.accent.filter(|_| self.seed_from_accent) {
            theme = theme.seed(accent);
        }
        if desktop.contrast != 0.0 {
            theme = theme.contrast(desktop.contrast);
        }
        let duration = if self.instant == Some(place) { Some(Duration::ZERO) } else { self.duration };
        duration.into_iter().fold(theme, |theme, duration| theme.with(Time::ThemeChange, duration))
    }
}

fn refuse(message: String) -> Error {
    Error::new(ErrorKind::Setting, message)
}

/// A view styled for one theme must find its tokens in all of them.
fn check<K: PartialEq + Debug>(themes: &[(K, Theme)]) -> Result<()> {
    for (place, (name, theme)) in themes.iter().enumerate() {
        if themes[..place].iter().any(|(earlier, _)| earlier == name) {
            return Err(refuse(format!("two themes are named {name:?}")));
        }
        for (token, kind) in theme.custom_tokens() {
            if let Some((other, lacking)) =
                themes.iter().find(|(_, other)| other.custom_kind(token) != Some(kind))
            {
                let has = lacking
                    .custom_kind(token)
                    .map_or("lacks it".into(), |kind| format!("has it as a {kind}"));
                return Err(refuse(format!(
                    "theme {name:?} has the {kind} token {token:?}, and theme {other:?} {has}"
                )));
            }
        }
    }
    Ok(())
}

impl Themes<Mode> {
    /// One theme's light and dark schemes, following the desktop until one is selected.
    pub fn system(theme: Theme) -> Self {
        let themes =
            Self::start(vec![(Mode::Light, theme.clone().dark(false)), (Mode::Dark, theme.dark(true))]);
        themes.follow_system();
        themes
    }
}

impl<K: Clone + PartialEq + Debug + 'static> Themes<K> {
    /// Starts with the first theme.
    ///
    /// # Errors
    /// If there is none, two share a name, or their custom tokens differ. The message names the token.
    pub fn new(themes: impl IntoIterator<Item = (K, Theme)>) -> Result<Self> {
        let themes = Vec::from_iter(themes);
        check(&themes)?;
        if themes.is_empty() {
            Err(refuse("there must be at least one theme".into()))
        } else {
            Ok(Self::start(themes))
        }
    }

    fn start(themes: Vec<(K, Theme)>) -> Self {
        let mapping = [false, true]
            .map(|dark| themes.iter().position(|(_, theme)| theme.is_dark() == dark).unwrap_or(0));
        let settings = signal(Settings {
            themes,
            mapping,
            chosen: Some(0),
            instant: None,
            duration: None,
            seed_from_accent: false,
        });
        let current = memo(move || settings.with(|it| it.themes[it.place()].0.clone()));
        let themes = Self {
            settings,
            listeners: signal(Vec::new()),
            shown: signal(None),
            current,
            theme: memo(move || settings.with(Settings::theme)),
        };
        themes.announce_changes();
        themes
    }

    fn announce_changes(self) {
        let fade = motion_value(1.0).on_animation_end(move |end| {
            if end.phase == Phase::Animation && end.finished {
                self.tell(Moment::End);
            }
        });
        effect(move || {
            let name = self.current.get();
            untrack(|| {
                // Whatever is chosen before anything has shown is the start, not a change.
                if self.shown.get().is_none_or(|shown| shown == name) {
                    return;
                }
                self.shown.set(Some(name));
                let duration = self.theme().get(Time::ThemeChange);
                if duration.is_zero() {
                    fade.stop();
                } else {
                    self.tell(Moment::Start);
                    fade.play(Keyframes::starting_at(0.0).then_with(1.0, duration));
                }
                self.tell(Moment::Change);
            });
        });
    }

    fn tell(self, moment: Moment) {
        let listeners = self.listeners.get().into_iter().filter(|(wanted, _)| *wanted == moment);
        listeners.for_each(|(_, listener)| listener(self.current()));
    }

    fn set(self, change: impl FnOnce(&mut Settings<K>)) -> Self {
        self.settings.update(change);
        self
    }

    fn listen(self, moment: Moment, listener: impl Fn(K) + 'static) -> Self {
        self.listeners.update(|listeners| listeners.push((moment, Rc::new(listener))));
        self
    }

    /// Follows the desktop, with these themes for its light and dark modes. Without this, they are
    /// the first light theme and the first dark one.
    ///
    /// # Errors
    /// If either is not one of the themes.
    pub fn system_mapping(self, light: K, dark: K) -> Result<Self> {
        let mapping =
            untrack(|| self.settings.with(|it| Ok::<_, Error>([it.place_of(&light)?, it.place_of(&dark)?])))?;
        Ok(self.set(|it| (it.mapping, it.chosen) = (mapping, None)))
    }

    /// Takes the desktop's accent colour as the seed, where it has one.
    pub fn seed_from_accent(self, enabled: bool) -> Self {
        self.set(|it| it.seed_from_accent = enabled)
    }

    /// How long a change takes, in place of each theme's own time, which is 350 ms by default.
    pub fn duration(self, duration: Duration) -> Self {
        self.set(|it| it.duration = Some(duration))
    }

    /// Calls `listener` with the new name when a fade starts.
    pub fn on_start(self, listener: impl Fn(K) + 'static) -> Self {
        self.listen(Moment::Start, listener)
    }

    /// Calls `listener` when a fade ends, unless another change interrupted it.
    pub fn on_end(self, listener: impl Fn(K) + 'static) -> Self {
        self.listen(Moment::End, listener)
    }

    /// Calls `listener` for every change of name: faded, instant, or made by the desktop.
    pub fn on_change(self, listener: impl Fn(K) + 'static) -> Self {
        self.listen(Moment::Change, listener)
    }

    /// Fades to a theme, from wherever the colours are. An unknown name is logged, and changes nothing.
    pub fn select(self, name: K) {
        self.choose(&name, false);
    }

    /// Changes to a theme with no fade.
    pub fn select_instantly(self, name: K) {
        self.choose(&name, true);
    }

    fn choose(self, name: &K, instantly: bool) {
        self.set(|it| match it.place_of(name) {
            Ok(place) => (it.chosen, it.instant) = (Some(place), instantly.then_some(place)),
            Err(error) => log::warn!("{error}"),
        });
    }

    /// Follows the desktop's light or dark mode, until a theme is selected.
    pub fn follow_system(self) {
        self.set(|it| (it.chosen, it.instant) = (None, None));
    }

    /// Whether the desktop decides. Whatever calls this follows it.
    pub fn is_following_system(self) -> bool {
        self.settings.with(|it| it.chosen.is_none())
    }

    /// The name of the theme in use. Whatever calls this follows it.
    pub fn current(self) -> K {
        self.current.get()
    }

    /// The theme in use. Whatever calls this follows it.
    pub fn theme(self) -> Theme {
        self.shown.update(|shown| _ = shown.get_or_insert_with(|| untrack(|| self.current())));
        self.theme.get()
    }
}

impl<K: Clone + PartialEq + Debug + 'static> IntoBind<Theme, marker::Handle> for Themes<K> {
    fn into_bind(self) -> Bind<Theme> {
        Bind::computed(move || self.theme())
    }
}

impl<K> Copy for Themes<K> {}

impl<K> Clone for Themes<K> {
    fn clone(&self) -> Self {
        *self
    }
}
