//! [`Theme`]: making one, and reading and overriding its tokens.

mod options;

use std::any::Any;
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fmt;
use std::rc::Rc;

pub use self::options::Options;
use crate::color::IntoColor;
use crate::material::ColorGroup;
use crate::mode::Mode;
use crate::recipe::{Base, Overrides, Recipe};
use crate::resolve;
use crate::tokens::{Table, Token};
use crate::value::{Kind, Value, shortened};

/// A value for every [`Token`], in light and in dark.
///
/// A theme is cheap to clone. Builders only take notes, and the values of a mode are worked out
/// when the first of them is read, so the order of different builders never matters.
///
/// ```
/// use sprezza_theme::{Contrast, Font, Role, Theme, Variant, rgb};
///
/// let theme = Theme::from_seed(0x006A6A)
///     .variant(Variant::Vibrant)
///     .contrast(Contrast::MEDIUM)
///     .font_family("Inter")
///     .with_dark(Role::Surface, rgb(0x000000));
///
/// assert_eq!(&*theme.get(Font::BodyLarge).family, "Inter");
/// assert_eq!(theme.dark(true).get(Role::Surface), rgb(0x000000));
/// ```
///
/// Two themes are equal when they were given the same options, overrides and mode.
#[derive(Clone)]
pub struct Theme {
    shared: Rc<Shared>,
    // These two are outside `shared` so that changing them keeps the tables.
    mode: Mode,
    attachments: Rc<BTreeMap<Box<str>, Attachment>>,
}

#[derive(Clone)]
struct Shared {
    recipe: Recipe,
    /// Indexed by [`Mode`].
    tables: [OnceCell<Rc<Table>>; 2],
}

#[derive(Clone)]
struct Attachment(Rc<dyn Any>);

impl Theme {
    /// The light Material 3 theme for a seed, which is a [`Color`](crate::Color) or `0xRRGGBB`.
    pub fn from_seed(seed: impl IntoColor) -> Self {
        Self::default().seed(seed)
    }

    /// A start for a design system that is not Material.
    ///
    /// Nothing is generated. Roles are black, white and grey, every font is the default
    /// [`TextStyle`](crate::TextStyle), corners other than `Full` are square, and nothing is
    /// elevated. Spacing, opacities and timing keep their defaults, with the standard springs.
    /// Variant, contrast, chroma and roundness have no effect on its tokens.
    ///
    /// ```
    /// use sprezza_theme::{Color, Custom, Role, Theme, rgb};
    ///
    /// const INK: Custom<Color> = Custom::new("ink");
    ///
    /// let theme = Theme::plain().font_family("Georgia").with(INK, rgb(0x0F172A));
    /// assert_eq!(theme.get(Role::Surface), Color::WHITE);
    /// ```
    pub fn plain() -> Self {
        Self::new(Recipe::new(Base::Plain), Mode::Light)
    }

    pub(crate) fn new(recipe: Recipe, mode: Mode) -> Self {
        Self {
            shared: Rc::new(Shared { recipe, tables: Default::default() }),
            mode,
            attachments: Rc::default(),
        }
    }

    /// The value of a token in the present mode.
    #[inline]
    pub fn get<T: Token>(&self, token: T) -> T::Value {
        token.look_up(self.table())
    }

    /// Overrides a built-in token, or defines a [`Custom`](crate::Custom) one, in both modes.
    ///
    /// No option but [`text_scale`](Self::text_scale) changes the value afterwards. Colours are
    /// rounded to eight bits a channel, and numbers are clamped:
    ///
    /// | Number | Range | NaN gives |
    /// |---|---|---|
    /// | space, level, radius | 0 to 10⁶ | 0 |
    /// | opacity | 0 to 1 | 0 |
    /// | custom number | ±10⁹ | 0 |
    /// | font size; line height | 1 to 1000; 1 to 2000 | 14; 20 |
    /// | tracking; weight | ±1000; 1 to 1000 | 0 |
    /// | duration | up to an hour | |
    /// | easing x; y | 0 to 1; ±10 | 0 |
    /// | damping ratio; stiffness | 0.01 to 100; 1 to 10⁶ | 1; 700 |
    #[must_use]
    pub fn with<T: Token>(self, token: T, value: T::Value) -> Self {
        self.edit(|recipe| set(&mut recipe.overrides, token, value))
    }

    /// Like [`with`](Self::with), which it wins over, but in the light mode only.
    #[must_use]
    pub fn with_light<T: Token>(self, token: T, value: T::Value) -> Self {
        self.edit(|recipe| set(&mut recipe.mode_overrides[Mode::Light as usize], token, value))
    }

    /// Like [`with`](Self::with), which it wins over, but in the dark mode only.
    #[must_use]
    pub fn with_dark<T: Token>(self, token: T, value: T::Value) -> Self {
        self.edit(|recipe| set(&mut recipe.mode_overrides[Mode::Dark as usize], token, value))
    }

    /// Defines four custom colours that follow light and dark as the primary roles do: `NAME`,
    /// `on-NAME`, `NAME-container` and `on-NAME-container`.
    ///
    /// ```
    /// use sprezza_theme::{Color, Custom, Theme, contrast_ratio};
    ///
    /// const SUCCESS: Custom<Color> = Custom::new("success");
    /// const ON_SUCCESS: Custom<Color> = Custom::new("on-success");
    ///
    /// let theme = Theme::default().color_group("success", 0x2E7D32);
    /// assert!(contrast_ratio(theme.get(SUCCESS), theme.get(ON_SUCCESS)) >= 4.5);
    /// ```
    ///
    /// Only the first 256 bytes of the name are kept.
    #[must_use]
    pub fn color_group(self, name: &str, color: impl IntoColor) -> Self {
        self.group(name, ColorGroup { color: color.opaque(), harmonized: false })
    }

    /// Like [`color_group`](Self::color_group), but [harmonised](crate::harmonize) with the seed.
    #[must_use]
    pub fn harmonized_group(self, name: &str, color: impl IntoColor) -> Self {
        self.group(name, ColorGroup { color: color.opaque(), harmonized: true })
    }

    fn group(self, name: &str, group: ColorGroup) -> Self {
        self.edit(|recipe| _ = recipe.groups.insert(shortened(name).into(), group))
    }

    /// The name and kind of each custom token in the present mode, sorted by name.
    pub fn custom_tokens(&self) -> impl Iterator<Item = (&str, Kind)> {
        self.table().custom.iter().map(|(name, value)| (&*name.0, value.kind()))
    }

    /// The kind of the custom token with this name, matched as [`Custom`](crate::Custom) is.
    pub fn custom_kind(&self, name: &str) -> Option<Kind> {
        self.table().custom.get(&name.into()).map(Value::kind)
    }

    /// Keeps something of the toolkit's with the theme. It is compared by pointer and never saved.
    #[doc(hidden)]
    #[must_use]
    pub fn attach(mut self, key: &str, value: Rc<dyn Any>) -> Self {
        Rc::make_mut(&mut self.attachments).insert(key.into(), Attachment(value));
        self
    }

    #[doc(hidden)]
    pub fn attached(&self, key: &str) -> Option<&Rc<dyn Any>> {
        self.attachments.get(key).map(|attachment| &attachment.0)
    }

    pub(crate) fn recipe(&self) -> &Recipe {
        &self.shared.recipe
    }

    pub(crate) fn mode(&self) -> Mode {
        self.mode
    }

    #[inline]
    fn table(&self) -> &Table {
        let Shared { recipe, tables } = &*self.shared;
        tables[self.mode as usize].get_or_init(|| Rc::new(resolve::table(recipe, self.mode, recipe.contrast)))
    }

    fn edit(mut self, change: impl FnOnce(&mut Recipe)) -> Self {
        let shared = Rc::make_mut(&mut self.shared);
        change(&mut shared.recipe);
        shared.tables = Default::default();
        self
    }
}

fn set<T: Token>(overrides: &mut Overrides, token: T, value: T::Value) {
    let key = token.key();
    let value = value.into().clamped(key.limit());
    overrides.insert(key, value);
}

/// The light Material 3 theme for the seed `#6750A4`.
impl Default for Theme {
    fn default() -> Self {
        Self::new(Recipe::new(Base::Material), Mode::Light)
    }
}

impl PartialEq for Theme {
    fn eq(&self, other: &Self) -> bool {
        self.mode == other.mode
            && (Rc::ptr_eq(&self.shared, &other.shared) || self.recipe() == other.recipe())
            && (Rc::ptr_eq(&self.attachments, &other.attachments) || self.attachments == other.attachments)
    }
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Theme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Theme")
            .field("mode", &self.mode)
            .field("recipe", self.recipe())
            .field("attachments", &self.attachments.keys())
            .finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Role;

    fn generated(theme: &Theme) -> [bool; 2] {
        theme.shared.tables.each_ref().map(|table| table.get().is_some())
    }

    #[test]
    fn a_mode_is_generated_when_first_read_and_then_kept() {
        let theme = Theme::from_seed(0x006A6A).contrast(0.5).dark(true);
        assert_eq!(generated(&theme), [false, false]);
        theme.get(Role::Primary);
        assert_eq!(generated(&theme.dark(false).attach("key", Rc::new(()))), [false, true]);
    }
}
