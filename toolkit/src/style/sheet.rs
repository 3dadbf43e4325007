//! A style as it was declared.

use std::fmt;
use std::rc::Rc;

use sprezza_theme::Theme;

use super::value::Source;
use super::{FontValue, Key, Prop, Written, props};
use crate::event::State;
use crate::motion::Animatable;
use crate::reactive::Bind;

/// Properties, state layers and transitions. Where one is set twice, the later wins.
///
/// Its setters are those of [`Styled`](super::Styled). Cloning is cheap.
#[derive(Clone, Default)]
#[must_use]
pub struct Style(Option<Rc<Vec<Item>>>);

#[derive(Clone)]
pub(super) enum Item {
    Set(Key, Source),
    Bound(Key, Bind<Source>),
    Font(Bind<FontValue>),
    /// For one property, or for all.
    Transition(Option<Key>, Rc<Written>),
    /// Another style, as a state's layer or as part of this one.
    Include(Option<State>, Bind<Style>),
    Named(StyleName),
    /// What comes before is a view's own look, and what follows was given to it.
    Given,
    /// What another style sets of one property, or else of the font.
    Only(Option<Key>, Style),
}

impl Style {
    /// A style that sets nothing.
    pub const fn new() -> Self {
        Self(None)
    }

    /// What this sets of one property, for a component to hand from the style that it was given to one
    /// of its parts. As on any view, a size in pixels then lifts the limits of the part's own look.
    ///
    /// ```
    /// use sprezza_toolkit::style::{Style, Styled, props};
    /// use sprezza_toolkit::views::Text;
    ///
    /// let given = Style::new().height(32).font_size(12).margin(8);
    /// let part = Text::new("Day").min_height(40).style(given.only(props::HEIGHT)).style(given.only_font());
    /// ```
    pub fn only<T: Animatable>(&self, prop: Prop<T>) -> Self {
        Self(self.0.is_some().then(|| Rc::new(vec![Item::Given, Item::Only(Some(prop.key), self.clone())])))
    }

    /// What this sets of the font, for a part of a component that has a font of its own.
    pub fn only_font(&self) -> Self {
        Self(self.0.is_some().then(|| Rc::new(vec![Item::Only(None, self.clone())])))
    }

    /// What this sets of the font's family, for a lesser line that keeps its own size.
    pub fn only_font_family(&self) -> Self {
        Self(self.0.is_some().then(|| Rc::new(vec![Item::Only(Some(props::FONT_FAMILY.key), self.clone())])))
    }

    pub(super) fn push(&mut self, item: Item) {
        Rc::make_mut(self.0.get_or_insert_default()).push(item);
    }

    pub(super) fn items(&self) -> &[Item] {
        self.0.as_deref().map_or(&[], Vec::as_slice)
    }

    /// Whether it has something in it, and surely no layer, to a `depth` of other styles.
    pub(super) fn is_plain(&self, depth: usize) -> bool {
        let is_plain = |item: &Item| match item {
            Item::Include(None, style) => {
                depth > 0 && style.as_fixed().is_some_and(|style| style.is_plain(depth - 1))
            }
            Item::Include(..) | Item::Named(_) | Item::Only(..) => false,
            _ => true,
        };
        !self.items().is_empty() && self.items().iter().all(is_plain)
    }

    /// Gives back the room that it kept for more.
    pub(crate) fn shrink(&mut self) {
        self.0.as_mut().and_then(Rc::get_mut).into_iter().for_each(Vec::shrink_to_fit);
    }

    /// Adds the style that a view was given to its own look.
    pub(crate) fn append_given(&mut self, given: Self) {
        let may_size = |item: &Item| match item {
            Item::Set(key, _) | Item::Bound(key, _) => props::SIZE.iter().any(|size| size.key == *key),
            Item::Include(state, _) => state.is_none(),
            _ => false,
        };
        if self.0.is_some() && given.items().iter().any(may_size) {
            self.append(Self(Some(Rc::new(vec![Item::Given]))));
        }
        self.append(given);
    }

    /// Adds `later` without copying it.
    pub(crate) fn append(&mut self, mut later: Self) {
        match (&self.0, &later.0) {
            (_, None) => {}
            (None, _) => *self = later,
            (Some(items), _) => {
                if Rc::strong_count(items) > 1 {
                    *self = Self(Some(Rc::new(vec![Item::Include(None, Bind::new(self.clone()))])));
                }
                // A short style that nothing else has is cheaper taken in than kept.
                match later.0.as_mut().and_then(Rc::get_mut).filter(|items| items.len() <= 4) {
                    Some(items) => items.drain(..).for_each(|item| self.push(item)),
                    None => self.push(Item::Include(None, Bind::new(later))),
                }
            }
        }
    }
}

impl fmt::Debug for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.items().iter().map(|item| match item {
            Item::Set(key, _) | Item::Bound(key, _) => key.name(),
            Item::Font(_) => "font",
            Item::Transition(..) => "transition",
            Item::Given => "given",
            Item::Include(..) | Item::Only(..) => "style",
            Item::Named(name) => name.0,
        });
        f.debug_set().entries(names).finish()
    }
}

/// The name of a style that a theme provides. It converts into a [`Style`], which sets nothing
/// under a theme that lacks it.
///
/// Each component has one, so a theme can restyle all its instances. An app's own names give it
/// text and card variants that change with the theme.
///
/// ```
/// use sprezza_toolkit::style::{Style, StyleName, Styled, ThemeStyles};
/// use sprezza_toolkit::theme::{Font, Role, Theme};
/// use sprezza_toolkit::views::Text;
///
/// const CAPTION: StyleName = StyleName::new("caption");
/// let theme = Theme::default().restyle(CAPTION, Style::new().font(Font::BodySmall).color(Role::Outline));
/// let caption = Text::new("Figure 1").style(CAPTION);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StyleName(pub(super) &'static str);

impl StyleName {
    /// What every focusable view starts from: an outline that shows for keyboard focus.
    pub const FOCUS_RING: Self = Self::new("focus-ring");
    /// The colour and font that text inherits, in a window or a view with a theme of its own.
    pub const TEXT: Self = Self::new("text");

    /// Names a style.
    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    pub(super) fn find(self, theme: &Theme) -> Option<&Style> {
        theme.attached(self.0)?.downcast_ref()
    }
}

impl From<StyleName> for Style {
    fn from(name: StyleName) -> Self {
        Self(Some(Rc::new(vec![Item::Named(name)])))
    }
}

/// Gives a [`Theme`] styles, beside its tokens.
pub trait ThemeStyles: sealed::Sealed {
    /// Adds to the style of that name. It applies after a component's own look, and before an
    /// instance's overrides.
    fn restyle(self, name: StyleName, style: Style) -> Self;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for sprezza_theme::Theme {}
}

impl ThemeStyles for Theme {
    fn restyle(self, name: StyleName, style: Style) -> Self {
        let mut all = name.find(&self).cloned().unwrap_or_default();
        all.append(style);
        self.attach(name.0, Rc::new(all))
    }
}
