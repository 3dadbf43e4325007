//! From names to icons.

use std::fmt;
use std::rc::Rc;

use material_design_icons as icons;
use rustc_hash::FxHashMap;
use sprezza_theme::Theme;

use super::directional::{self, name_key};
use super::source::{IconSource, Same};

/// The key of a theme's set among its attachments, which no style should have as its name.
const ATTACHMENT: &str = "sprezza::icons";
/// How many aliases one name may lead to. This is what ends a loop of them.
const MAX_ALIASES: usize = 32;

/// The names that components use for themselves. Each of these is in every app's binary.
const BUILT_IN: [(u64, &str); 2] = [(name_key("check"), icons::CHECK), (name_key("close"), icons::CLOSE)];

/// Turns names into icons. A theme carries it: see [`ThemeIcons`].
///
/// Letter case does not matter in a name, and `-`, `_` and a space are the same. Cloning is cheap.
///
/// ```
/// use sprezza_toolkit::theme::Theme;
/// use sprezza_toolkit::views::{IconSet, ThemeIcons};
///
/// let set = IconSet::new()
///     .with("play", "M8 5v14l11-7z")
///     .alias("start", "play")
///     .fallback(IconSet::from_fn(|name| name.strip_prefix("old:").map(str::to_owned)));
/// let theme = Theme::default().icons(set);
///
/// assert_eq!(theme.icon("old:start"), theme.icon("play"));
/// assert!(theme.icon("check").is_some() && theme.icon("stop").is_none());
/// ```
#[derive(Clone, Default)]
pub struct IconSet {
    /// In the order in which they are asked.
    chain: Rc<Vec<Link>>,
}

type Resolver = dyn Fn(&str) -> Option<IconSource>;

#[derive(Clone)]
enum Link {
    Table(Rc<FxHashMap<u64, IconSource>>),
    Resolver(Same<Resolver>),
}

impl IconSet {
    /// A set with no names. [`icon_set!`] makes one from constants.
    pub fn new() -> Self {
        Self::default()
    }

    /// A set that asks `resolve`, which gets each name as it was written and may answer with
    /// another name.
    ///
    /// It is called whenever an icon is painted, and follows the signals that it reads. For a file,
    /// answer with the path, which is then read only once.
    pub fn from_fn<S: Into<IconSource>>(resolve: impl Fn(&str) -> Option<S> + 'static) -> Self {
        let resolver: Rc<Resolver> = Rc::new(move |name| resolve(name).map(Into::into));
        Self { chain: Rc::new(vec![Link::Resolver(Same(resolver))]) }
    }

    /// Gives `icon` a name, ahead of whatever the set had under that name.
    #[must_use]
    pub fn with(mut self, name: &str, icon: impl Into<IconSource>) -> Self {
        let (chain, entry) = (Rc::make_mut(&mut self.chain), (name_key(name), icon.into()));
        match chain.first_mut() {
            Some(Link::Table(table)) => Rc::make_mut(table).extend([entry]),
            _ => chain.insert(0, Link::Table(Rc::new(FxHashMap::from_iter([entry])))),
        }
        self
    }

    /// Makes `name` stand for `target`, which is looked up in all of the theme's sets. If none has
    /// it, the search for `name` goes on down the chain.
    #[must_use]
    pub fn alias(self, name: &str, target: &str) -> Self {
        self.with(name, target.to_owned())
    }

    /// Asks `next` for the names that this set lacks.
    #[must_use]
    pub fn fallback(mut self, next: Self) -> Self {
        let chain = Rc::make_mut(&mut self.chain);
        for link in next.chain.iter() {
            // A theme that is given the same sets over and over must not grow.
            if !chain.iter().any(|known| known.is(link)) {
                chain.push(link.clone());
            }
        }
        self
    }
}

impl fmt::Debug for IconSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IconSet").field("links", &self.chain.len()).finish()
    }
}

impl Link {
    fn get(&self, name: &str) -> Option<IconSource> {
        match self {
            Self::Table(table) => table.get(&name_key(name)).cloned(),
            Self::Resolver(resolver) => resolver.0(name),
        }
    }

    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Table(one), Self::Table(other)) => Rc::ptr_eq(one, other),
            (Self::Resolver(one), Self::Resolver(other)) => one == other,
            _ => false,
        }
    }
}

/// Makes an [`IconSet`](crate::views::IconSet) from constants, each under its own name.
///
/// ```
/// # use material_design_icons as icons;
/// use sprezza_toolkit::theme::Theme;
/// use sprezza_toolkit::views::{ThemeIcons, icon_set};
///
/// let theme = Theme::default().icons(icon_set![icons::MAGNIFY, icons::HEART_OUTLINE]);
/// assert_eq!(theme.icon("heart-outline"), Some(icons::HEART_OUTLINE.into()));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __icon_set {
    ($($($part:ident)::+),* $(,)?) => {
        $crate::views::IconSet::new()$(.with({
            let [.., name] = [$(::core::stringify!($part)),+];
            name
        }, $($part)::+))*
    };
}

#[doc(inline)]
pub use __icon_set as icon_set;

/// Gives a [`Theme`] named icons, beside its tokens.
pub trait ThemeIcons: sealed::Sealed {
    /// Has `set` asked first for every name. The sets that the theme had come next, and last the
    /// names that components use for themselves: `check` and `close`.
    #[must_use]
    fn icons(self, set: IconSet) -> Self;

    /// The icon that a name comes to under this theme.
    fn icon(&self, name: &str) -> Option<IconSource>;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for sprezza_theme::Theme {}
}

impl ThemeIcons for Theme {
    fn icons(self, set: IconSet) -> Self {
        let all = set.fallback(attached(&self).cloned().unwrap_or_default());
        self.attach(ATTACHMENT, Rc::new(all))
    }

    fn icon(&self, name: &str) -> Option<IconSource> {
        find(attached(self).map_or(&[], |set| set.chain.as_slice()), name, &mut { MAX_ALIASES })
    }
}

fn attached(theme: &Theme) -> Option<&IconSet> {
    theme.attached(ATTACHMENT)?.downcast_ref()
}

/// What `source` comes to. A name that is missing stays a name.
pub(super) fn resolve(theme: &Theme, source: IconSource) -> IconSource {
    source.name().and_then(|name| theme.icon(name)).map(|found| through(&source, found)).unwrap_or(source)
}

fn find(chain: &[Link], name: &str, aliases_left: &mut usize) -> Option<IconSource> {
    let follow = |answer: IconSource| {
        let Some(target) = answer.name() else { return Some(answer) };
        *aliases_left = aliases_left.checked_sub(1)?;
        find(chain, target, aliases_left).map(|found| through(&answer, found))
    };
    let key = name_key(name);
    let built_in = || BUILT_IN.iter().find(|(known, _)| *known == key).map(|(_, data)| (*data).into());
    let found = chain.iter().filter_map(|link| link.get(name)).find_map(follow).or_else(built_in)?;
    Some(IconSource { directional: found.directional.or(directional::is_name(key).then_some(true)), ..found })
}

/// What the app says of a name wins over what its set says of the icon.
fn through(name: &IconSource, found: IconSource) -> IconSource {
    IconSource { directional: name.directional.or(found.directional), ..found }
}
