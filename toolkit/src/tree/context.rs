//! What a widget can see in each pass.

use std::cell::RefCell;
use std::ops::Deref;

use kurbo::{Affine, Insets, Rect, RoundedRect, Size, Vec2};
use sprezza_theme::{TextStyle, Theme};

use super::{EventCx, NodeId, Parts, Tree};
use crate::ambient::Direction;
use crate::event::State;
use crate::motion::{Animatable, Numbers, Transition};
use crate::paint::{PixelGrid, grow};
use crate::style::{Prop, SlotKey, TextAlign, props};
use crate::text::TextFormat;

/// What a widget can read about its node in any pass. Each pass's context dereferences to this.
#[derive(Clone, Copy)]
pub struct Cx<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) id: NodeId,
}

impl<'a> Cx<'a> {
    pub(crate) fn new(tree: &'a Tree, id: NodeId) -> Self {
        Self { tree, id }
    }

    /// A property as it is at this moment, with its state layers blended in. A spring may have
    /// taken it past its target.
    pub fn get<T: Animatable>(&self, prop: Prop<T>) -> T {
        self.tree.get(self.id, prop)
    }

    /// The same, with `unset` in place of the property's default.
    pub(crate) fn get_or<T: Animatable>(&self, prop: Prop<T>, unset: T) -> T {
        let blended = self.tree.nodes[self.id].present.blend(prop.key, || unset.to_numbers());
        blended.map_or(unset, |numbers| T::from_numbers(&numbers))
    }

    /// How fast a property is changing, in a second.
    pub fn velocity<T: Animatable>(&self, prop: Prop<T>) -> T {
        let moving = self.tree.track((self.id, SlotKey::base(prop.key))).map(|track| track.velocity());
        T::from_numbers(&moving.unwrap_or_else(|| Numbers::zeros(self.get(prop).to_numbers().len())))
    }

    /// The node's size.
    pub fn size(&self) -> Size {
        self.tree.nodes[self.id].placement.size
    }

    /// The node's box, in its own coordinates.
    pub fn rect(&self) -> Rect {
        self.size().to_rect()
    }

    /// The node's box with its corners.
    pub fn shape(&self) -> RoundedRect {
        self.tree.shape(self.id)
    }

    /// What content is cut to. It ends under a round border that hides it, or the soft edges of the two
    /// would leave a fringe of the content outside the border.
    pub(crate) fn shape_under_border(&self) -> RoundedRect {
        let (shape, width) = (self.shape(), self.grid().line(self.get(props::BORDER_WIDTH)));
        let is_hidden = width > 0.0 && self.get(props::BORDER_COLOR).components[3] >= 1.0;
        if is_hidden && shape.radii().as_single_radius() != Some(0.0) {
            grow(shape, -(0.75 * width).min(1.5 / self.grid().scale()))
        } else {
            shape
        }
    }

    /// The box inside the padding. It has its final size while a layout transition is under way, so
    /// that content is not squeezed.
    pub fn content_rect(&self) -> Rect {
        let (size, padding) = (self.tree.nodes[self.id].exact_size, self.padding());
        let inner = Size::new(size.width - padding.x_value(), size.height - padding.y_value());
        Rect::from_origin_size((padding.x0, padding.y0), inner.max(Size::ZERO))
    }

    /// The padding, by left and right.
    pub fn padding(&self) -> Insets {
        self.tree.padding(self.id)
    }

    /// The box that layout gave the node, in its parent's coordinates.
    pub fn layout_rect(&self) -> Rect {
        self.tree.nodes[self.id].rect
    }

    /// From the node's coordinates to the window's, as it was last placed.
    pub fn window_transform(&self) -> Affine {
        self.tree.to_window(self.id)
    }

    /// One of the node's children.
    pub fn child(&self, index: usize) -> Option<Self> {
        self.tree.nodes[self.id].children.get(index).map(|child| Self::new(self.tree, *child))
    }

    /// The theme. Colours that should move with a change of theme belong in properties instead.
    pub fn theme(&self) -> &'a Theme {
        &self.tree.nodes[self.id].env.theme
    }

    /// The direction of text.
    pub fn direction(&self) -> Direction {
        self.tree.nodes[self.id].env.direction
    }

    /// Flips the node's box when the start is on the right. Under it, a widget can draw and read
    /// the pointer as if the start were always on the left.
    pub fn mirror(&self) -> Affine {
        if self.direction().is_rtl() {
            Affine::new([-1.0, 0.0, 0.0, 1.0, self.size().width, 0.0])
        } else {
            Affine::IDENTITY
        }
    }

    /// Whether animations jump to their ends here.
    pub fn reduced_motion(&self) -> bool {
        self.tree.nodes[self.id].env.reduced_motion
    }

    /// Whether the node is in a state. To draw by it, put a property in that state's layer, which
    /// also repaints and animates.
    pub fn is(&self, state: State) -> bool {
        self.tree.states(self.id).has(state)
    }

    pub(crate) fn layout_transition(&self) -> Transition {
        self.tree.layout_transition(self.id)
    }

    /// Rounds to device pixels.
    pub fn grid(&self) -> PixelGrid {
        self.tree.grid
    }

    /// The text style here, for a [`Paragraph`](crate::text::Paragraph).
    pub fn text_format(&self) -> TextFormat {
        let size = self.get(props::FONT_SIZE);
        let mut style = TextStyle::new(self.get(props::FONT_FAMILY).name(), size);
        (style.size, style.line_height) = (size, size * self.get(props::LINE_HEIGHT));
        (style.tracking, style.italic) = (self.get(props::TRACKING), self.get(props::ITALIC));
        style.weight = self.get(props::FONT_WEIGHT).clamp(1.0, 1000.0) as u16;
        let side = match (self.get(props::TEXT_ALIGN), self.direction().is_rtl()) {
            (TextAlign::Center, _) => 0.5,
            (TextAlign::Start, false) | (TextAlign::End, true) => 0.0,
            _ => 1.0,
        };
        TextFormat::new(style, side, self.grid())
    }
}

/// The context of [`Widget::measure`](super::Widget::measure). The node's size is not known yet.
pub struct MeasureCx<'a> {
    pub(crate) cx: Cx<'a>,
    /// When false, only the width of the answer is used.
    pub(crate) needs_height: bool,
}

/// The context of [`Widget::paint`](super::Widget::paint). It can change nothing.
pub struct PaintCx<'a> {
    pub(crate) cx: Cx<'a>,
}

/// The context of [`Widget::access`](super::Widget::access).
pub struct AccessCx<'a> {
    pub(crate) cx: Cx<'a>,
    pub(crate) parts: &'a RefCell<Parts>,
}

/// The context of [`Widget::arrange`](super::Widget::arrange).
pub struct ArrangeCx<'a> {
    pub(crate) cx: Cx<'a>,
    pub(crate) shifts: &'a mut Vec<(NodeId, Vec2)>,
    /// The part of a child's move that layout forced, and not the user.
    pub(crate) forced: &'a mut Vec<(NodeId, Vec2)>,
}

impl ArrangeCx<'_> {
    /// Shows a child this far from where layout put it, to the nearest device pixel.
    pub fn shift_child(&mut self, index: usize, by: Vec2) {
        if let Some(child) = self.cx.child(index).filter(|_| by.is_finite()) {
            self.shifts.push((child.id, self.cx.grid().offset(by)));
        }
    }
}

macro_rules! reads_like_cx {
    ($($name:ident)*) => {$(
        impl<'a> Deref for $name<'a> {
            type Target = Cx<'a>;

            fn deref(&self) -> &Cx<'a> {
                &self.cx
            }
        }
    )*};
}

reads_like_cx!(MeasureCx PaintCx AccessCx ArrangeCx EventCx);
