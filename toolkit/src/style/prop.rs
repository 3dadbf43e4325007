//! The names of properties, built in or an app's own.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use sprezza_theme::{Color, Motion, Role};

use super::props;
use crate::event::State;
use crate::motion::{Align, Animatable, Numbers, Transition};

/// A property of a view, which holds a `T`. The built-in ones are in [`props`](super::props).
///
/// A custom widget declares its own, and they get tokens, variants, state layers and springs like
/// any other. A change repaints only that widget.
///
/// ```
/// use sprezza_toolkit::style::{Prop, Style, Styled};
///
/// const NEEDLE: Prop<f64> = Prop::spatial("gauge-needle", 0.0);
/// let style = Style::new().set(NEEDLE, 0.3).hovered(Style::new().set(NEEDLE, 0.4));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Prop<T> {
    pub(crate) key: Key,
    name: &'static str,
    pub(crate) default: T,
    align: Option<Align>,
}

/// A property with its type erased.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub id: u32,
    pub affects: Affects,
    pub moves: Moves,
    pub inherited: bool,
    /// It is another property's [pace](Self::pace).
    pub is_pace: bool,
}

/// The earliest pass that a change must run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Affects {
    Layout,
    /// Where and whether the node shows, which needs no new recording.
    Placement,
    Paint,
}

/// How a property changes when no transition is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Moves {
    Spatially,
    /// It never overshoots.
    AsEffect,
    Never,
}

/// Ids below this are built in.
pub(super) const FIRST_CUSTOM_ID: u32 = 128;

/// A property's name, the name of its type, its default, and how its values align.
type Known = (&'static str, &'static str, Numbers, Align);

thread_local! {
    static KNOWN: RefCell<FxHashMap<u32, Known>> = RefCell::default();
}

impl<T> Prop<T> {
    /// A position, size or angle, which moves with the theme's spatial spring and may overshoot.
    /// The name tells it apart from a view's other properties.
    pub const fn spatial(name: &'static str, default: T) -> Self {
        Self::custom(name, default, Moves::Spatially)
    }

    /// A colour or an opacity, which moves with the theme's effects spring.
    pub const fn effect(name: &'static str, default: T) -> Self {
        Self::custom(name, default, Moves::AsEffect)
    }

    /// Makes a change run layout, for a property that [`measure`](crate::Widget::measure) reads.
    pub const fn affects_layout(mut self) -> Self {
        self.key.affects = Affects::Layout;
        self
    }

    /// The name that end events report.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    const fn custom(name: &'static str, default: T, moves: Moves) -> Self {
        // FNV-1a, seeded with the size so that namesakes of other types stay apart.
        let (mut hash, mut index) = (0x811c_9dc5 ^ size_of::<T>() as u32, 0);
        while index < name.len() {
            hash = (hash.wrapping_mul(0x0100_0193)) ^ name.as_bytes()[index] as u32;
            index += 1;
        }
        Self::built_in(hash | FIRST_CUSTOM_ID, name, default, Affects::Paint, moves)
    }

    pub(crate) const fn built_in(
        id: u32,
        name: &'static str,
        default: T,
        affects: Affects,
        moves: Moves,
    ) -> Self {
        Self { key: Key { id, affects, moves, inherited: false, is_pace: false }, name, default, align: None }
    }

    /// For a property that also holds longer values than a `T`.
    pub(super) const fn aligned_by(mut self, align: Option<Align>) -> Self {
        self.align = align;
        self
    }

    pub(super) const fn inherited(mut self, inherited: bool) -> Self {
        self.key.inherited = inherited;
        self
    }
}

impl Prop<Color> {
    /// The property in which a view keeps a role that it draws with.
    pub(crate) fn of_role(role: Role) -> Self {
        Self::built_in(
            FIRST_CUSTOM_ID + role as u32,
            role.name(),
            Color::TRANSPARENT,
            Affects::Paint,
            Moves::AsEffect,
        )
    }
}

impl<T: Animatable> Prop<T> {
    /// The key, for a style or an animation to hold.
    pub(crate) fn register(&self) -> Key {
        KNOWN.with_borrow_mut(|known| {
            let align = self.align.unwrap_or(T::align);
            let new = || (self.name, std::any::type_name::<T>(), self.default.to_numbers(), align);
            known.entry(self.key.id).or_insert_with(new);
        });
        self.key
    }
}

impl Key {
    /// How the property moves when no transition is given.
    pub(crate) fn default_transition(self) -> Transition {
        match self.moves {
            Moves::Spatially => Motion::DefaultSpatial.into(),
            Moves::AsEffect => Motion::DefaultEffects.into(),
            Moves::Never => Transition::INSTANT,
        }
    }

    /// Whether it jumps only to spare work, and so moves if the app gives it a transition.
    pub(crate) fn can_move(self) -> bool {
        [props::FONT_WEIGHT.key, props::ASPECT_RATIO.key].contains(&self)
    }

    /// How far this property has blended into a layer, where it does not go by the layer's progress. A
    /// change runs the same passes as one to the property.
    pub(crate) fn pace(self, state: State) -> Self {
        let id = (self.id.wrapping_mul(8) + state as u32).wrapping_mul(0x9E37_79B1) | FIRST_CUSTOM_ID;
        Self { id, moves: Moves::Spatially, is_pace: true, ..self }
    }

    /// The same, for a style to hold.
    pub(crate) fn register_pace(self, state: State) -> Self {
        Prop { key: self.pace(state), name: self.name(), default: 0.0, align: None }.register()
    }

    pub(crate) fn name(self) -> &'static str {
        KNOWN.with_borrow(|known| known.get(&self.id).map_or("", |(name, ..)| name))
    }

    #[cfg(inspector)]
    pub(crate) fn type_name(self) -> &'static str {
        KNOWN.with_borrow(|known| known.get(&self.id).map_or("", |(_, type_name, ..)| type_name))
    }

    pub(crate) fn default(self) -> Numbers {
        KNOWN.with_borrow(|known| {
            known.get(&self.id).map(|(.., default, _)| default.clone()).unwrap_or_default()
        })
    }

    pub(crate) fn align(self) -> Align {
        KNOWN.with_borrow(|known| known.get(&self.id).map_or::<Align, _>(|_, _| {}, |(.., align)| *align))
    }

    pub(crate) fn is_custom(self) -> bool {
        self.id >= FIRST_CUSTOM_ID
    }
}

/// A property, or an array of them such as [`props::PADDING`](super::props::PADDING).
pub trait Props<T>: sealed::Props<T> {}

pub(super) mod sealed {
    pub trait Props<T> {
        fn each(&self) -> &[super::Prop<T>];
    }
}

impl<T> Props<T> for Prop<T> {}

impl<T> sealed::Props<T> for Prop<T> {
    fn each(&self) -> &[Prop<T>] {
        std::slice::from_ref(self)
    }
}

impl<T, const N: usize> Props<T> for [Prop<T>; N] {}

impl<T, const N: usize> sealed::Props<T> for [Prop<T>; N] {
    fn each(&self) -> &[Prop<T>] {
        self
    }
}
