//! What the tree keeps for each view.

use std::panic::Location;
use std::rc::Rc;

use kurbo::{Affine, Rect, Size, Vec2};
use sprezza_theme::Theme;

use super::{ChildIndex, Extras, Flight, NodeId, Pass, Widget};
use crate::ambient::Direction;
use crate::event::StateSet;
use crate::motion::Clock;
use crate::paint::DisplayList;
use crate::reactive::{Scope, Watcher};
use crate::style::{Follower, Present, Style};

pub(crate) struct Node {
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    pub depth: u16,
    pub flags: Flags,
    pub scope: Scope,
    pub env: Rc<Env>,
    /// Where the app declared it.
    pub origin: &'static Location<'static>,
    #[cfg(inspector)]
    pub source: super::Source,
    pub widgets: Vec<Box<dyn Widget>>,
    pub watchers: Vec<(Pass, Watcher)>,
    pub extras: Option<Box<Extras>>,

    pub style: Style,
    pub present: Present,
    pub followers: Vec<Follower>,
    pub states: StateSet,
    /// The states that its style has a layer for.
    pub layers: StateSet,

    /// `None` until layout next needs it.
    pub layout_style: Option<Rc<taffy::Style>>,
    /// Apart, since it is as large as all the rest, and most frames never look at it.
    pub layout_cache: Option<Box<super::Measures>>,
    /// The box that layout gave it, on the pixel grid, in its parent's coordinates.
    pub rect: Rect,
    /// The same size before it was put on the grid.
    pub exact_size: Size,
    /// A move that its parent arranged, as by scrolling.
    pub shift: Vec2,

    pub placement: Placement,
    /// The box around its children's extents.
    pub content: Option<Rect>,
    /// The box around all that it and its children may draw, in its parent's coordinates.
    pub extent: Option<Rect>,
    pub index: Option<Box<ChildIndex>>,
    /// Its place in its parent's index.
    pub rank: u32,
    pub list: Option<Rc<DisplayList>>,
}

/// Where and how a node last showed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Placement {
    /// From its own coordinates to its parent's.
    pub transform: Affine,
    pub size: Size,
    pub opacity: f32,
    pub z_index: f32,
    /// Neither hidden nor invisible.
    pub shown: bool,
    pub clips: bool,
    /// It is drawn over everything else, and nothing around it clips it.
    pub lifted: bool,
    /// It is moving up or down, so its text may lie between two rows of pixels.
    pub glides: bool,
}

/// The ambient settings, shared by a subtree.
#[derive(Clone, PartialEq)]
pub(crate) struct Env {
    pub theme: Theme,
    pub direction: Direction,
    pub reduced_motion: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Flags(u32);

impl Flags {
    // What it is.
    pub(crate) const FOCUSABLE: Self = Self(1);
    /// It is something to aim at, so near misses count.
    pub(crate) const CONTROL: Self = Self(1 << 1);
    /// It shares the states of the nearest control above it.
    pub(crate) const PART: Self = Self(1 << 2);
    pub(crate) const HAS_PARTS: Self = Self(1 << 3);
    pub(crate) const DECORATIVE: Self = Self(1 << 4);
    /// It only marks where a region's nodes go.
    pub(crate) const ANCHOR: Self = Self(1 << 5);
    pub(crate) const HEARS_MOVES: Self = Self(1 << 6);
    pub(crate) const TAKES_POINTER: Self = Self(1 << 7);

    // How far it has come.
    pub(crate) const STYLED: Self = Self(1 << 8);
    pub(crate) const LAID_OUT: Self = Self(1 << 9);
    pub(crate) const ANNOUNCED: Self = Self(1 << 10);
    /// Its text names or describes another node, so a change is news even if it is not announced.
    pub(crate) const QUOTED: Self = Self(1 << 31);
    pub(crate) const EXITING: Self = Self(1 << 11);

    // What it waits for.
    pub(crate) const NEEDS_STYLE: Self = Self(1 << 12);
    pub(crate) const NEEDS_ARRANGING: Self = Self(1 << 13);
    pub(crate) const NEEDS_PLACING: Self = Self(1 << 14);
    pub(crate) const NEEDS_PAINT: Self = Self(1 << 15);
    pub(crate) const NEEDS_ACCESS: Self = Self(1 << 16);
    pub(crate) const NEEDS_INDEX: Self = Self(1 << 17);
    pub(crate) const THEME_CHANGED: Self = Self(1 << 18);
    /// Its display list is out of date, and is recorded when it is next seen.
    pub(crate) const STALE: Self = Self(1 << 19);
    /// The same goes for all inside it.
    pub(crate) const STALE_INSIDE: Self = Self(1 << 20);
    /// It is placed in the window instead of in its parent, and drawn among the children of its stage.
    pub(crate) const FLYING: Self = Self(1 << 21);
    /// It has a theme of its own, so its text starts afresh from that.
    pub(crate) const THEMED: Self = Self(1 << 22);

    pub(crate) fn has(self, any: Self) -> bool {
        self.0 & any.0 != 0
    }

    /// Says whether that changed anything.
    pub(crate) fn set(&mut self, flags: Self, on: bool) -> bool {
        let old = std::mem::replace(&mut self.0, 0);
        self.0 = if on { old | flags.0 } else { old & !flags.0 };
        self.0 != old
    }
}

impl std::ops::BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Node {
    /// Whether input and screen readers reach it, supposing that they reach its parent.
    pub(crate) fn is_exposed(&self) -> bool {
        self.placement.shown && !self.flags.has(Flags::EXITING)
    }

    /// What its animations go by.
    #[cfg_attr(not(inspector), expect(clippy::unused_self, reason = "there is only one clock"))]
    pub(crate) fn clock(&self) -> Clock {
        #[cfg(inspector)]
        if self.source.is_overlay {
            return Clock::Real;
        }
        Clock::APP
    }

    pub(crate) fn flight(&self) -> Option<&Flight> {
        self.extras.as_ref()?.flight.as_deref()
    }

    pub(crate) fn local_box(&self) -> Rect {
        self.placement.size.to_rect()
    }

    /// The box around all that it draws itself. Until it is recorded, that is a guess.
    pub(crate) fn ink(&self) -> Rect {
        /// The furthest that a shadow reaches.
        const SHADOW: f64 = 32.0;
        match &self.list {
            Some(list) => list.bounds.map_or(self.local_box(), |drawn| drawn.union(self.local_box())),
            None if self.present.of(crate::style::props::ELEVATION.key).is_empty() => self.local_box(),
            None => self.local_box().inflate(SHADOW, SHADOW),
        }
    }
}
