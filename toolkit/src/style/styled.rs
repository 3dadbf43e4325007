//! The setters that styles and views share.

use kurbo::Point;
use peniko::Color;
use sprezza_theme::Radius;

use super::props::*;
use super::sheet::Item;
use super::{
    Align, Columns, Family, Fill, Flow, FontValue, Justify, Length, Props, Style, TextAlign, Value, Written,
};
use crate::event::State;
use crate::motion::{Animatable, Transition};
use crate::reactive::{Bind, IntoBind};

macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident: $type:ty => $props:expr;)*) => {$(
        $(#[$doc])*
        fn $name<M>(self, value: impl IntoBind<Value<$type>, M>) -> Self {
            self.set($props, value)
        }
    )*};
}

macro_rules! layers {
    ($($(#[$doc:meta])* $name:ident => $state:ident;)*) => {$(
        $(#[$doc])*
        fn $name<M>(mut self, style: impl IntoBind<Style, M>) -> Self {
            self.style_mut().push(Item::Include(Some(State::$state), style.into_bind()));
            self
        }
    )*};
}

/// The setters of [`Style`], and of every view. Each takes a value, a token, a signal or a closure.
///
/// Lengths are logical pixels. Start and end follow the direction of text.
///
/// A number that is not finite counts as not set, and the rest are kept within ±10⁹. A negative size,
/// padding, gap, radius or line width counts as 0, and a least size wins over a greatest.
pub trait Styled: Sized {
    /// The style that the setters add to.
    #[doc(hidden)]
    fn style_mut(&mut self) -> &mut Style;

    /// Sets any property, or several to one value.
    fn set<T: Animatable, M>(mut self, props: impl Props<T>, value: impl IntoBind<Value<T>, M>) -> Self {
        let source = value.into_mapped(|value| value.0);
        for prop in props.each() {
            self.style_mut().push(match source.as_fixed() {
                Some(source) => Item::Set(prop.register(), source.clone()),
                None => Item::Bound(prop.register(), source.clone()),
            });
        }
        self
    }

    /// Adds a whole style: a [`Style`], a [`StyleName`](super::StyleName), or a closure that picks one.
    fn style<M>(mut self, style: impl IntoBind<Style, M>) -> Self {
        match style.into_bind().into_fixed() {
            Ok(style) => self.style_mut().append(style),
            Err(style) => self.style_mut().push(Item::Include(None, style)),
        }
        self
    }

    layers! {
        /// The look while the mouse is over the view.
        hovered => Hovered;
        /// The look while the view has the focus. It blends over the hovered one.
        focused => Focused;
        /// The look while the view has the focus and the keyboard is in use.
        focus_visible => FocusVisible;
        /// The look while the view is held down. It blends over those for hover and focus.
        pressed => Pressed;
        /// The look while the view is dragged. It blends over the pressed one.
        dragged => Dragged;
        /// The look while the view is disabled. It blends over all the others.
        when_disabled => Disabled;
    }

    /// How every property moves to a new value. Inside a layer such as [`pressed`](Self::pressed),
    /// how that layer fades in and out.
    ///
    /// By default, colours and opacity use the theme's effects spring, and the rest its spatial one.
    /// On a component it also times the component's parts. Debug builds warn of one that can time nothing.
    #[track_caller]
    fn transition(mut self, transition: impl Into<Transition>) -> Self {
        self.style_mut().push(Item::Transition(None, Written::new(transition.into())));
        self
    }

    /// How these properties move, whatever [`transition`](Self::transition) says. That includes the
    /// changes that a layer makes to them, unless the layer has a transition of its own.
    #[track_caller]
    fn transition_for<T: Animatable>(
        mut self,
        props: impl Props<T>,
        transition: impl Into<Transition>,
    ) -> Self {
        let transition = Written::new(transition.into());
        for prop in props.each() {
            self.style_mut().push(Item::Transition(Some(prop.register()), transition.clone()));
        }
        self
    }

    /// Centres children on both axes.
    fn center(self) -> Self {
        self.align(Align::Center).justify(Justify::Center)
    }

    /// The width and colour of the border.
    fn border<M, N>(
        self,
        width: impl IntoBind<Value<f64>, M>,
        color: impl IntoBind<Value<Color>, N>,
    ) -> Self {
        self.border_width(width).border_color(color)
    }

    /// The whole text style, here and inside: a `Font` token or a `TextStyle`.
    fn font<M>(mut self, font: impl IntoBind<FontValue, M>) -> Self {
        self.style_mut().push(Item::Font(font.into_bind()));
        self
    }

    /// The size of text, before the theme's text scale. Text is drawn at 0.5 to 2,000 px.
    fn font_size<M>(self, size: impl IntoBind<Value<f64>, M>) -> Self {
        self.set(
            FONT_SIZE,
            size.into_bind().map(|size| size.map(|size, theme| size * theme.options().text_scale())),
        )
    }

    /// The font family. The bundled Roboto stands in for one that is missing.
    fn font_family<M>(self, name: impl IntoBind<String, M>) -> Self {
        let family: Bind<Family> = name.into_bind().map(|name| Family::new(&name));
        self.set(FONT_FAMILY, family)
    }

    setters! {
        /// The width, padding included.
        width: Length => WIDTH;
        /// The height, padding included.
        height: Length => HEIGHT;
        /// The width and the height, alike.
        size: Length => SIZE;
        /// The least width.
        min_width: Length => MIN_WIDTH;
        /// The least height.
        min_height: Length => MIN_HEIGHT;
        /// The greatest width.
        max_width: Length => MAX_WIDTH;
        /// The greatest height.
        max_height: Length => MAX_HEIGHT;
        /// Width over height. At 0.001 or less it counts as not set.
        aspect_ratio: f64 => ASPECT_RATIO;

        /// Space inside every edge.
        padding: f64 => PADDING;
        /// Space inside the start and end edges.
        padding_x: f64 => [PADDING_START, PADDING_END];
        /// Space inside the top and bottom edges.
        padding_y: f64 => [PADDING_TOP, PADDING_BOTTOM];
        /// Space inside the start edge.
        padding_start: f64 => PADDING_START;
        /// Space inside the end edge.
        padding_end: f64 => PADDING_END;
        /// Space inside the top edge.
        padding_top: f64 => PADDING_TOP;
        /// Space inside the bottom edge.
        padding_bottom: f64 => PADDING_BOTTOM;
        /// Space outside every edge.
        margin: f64 => MARGIN;
        /// Space outside the start and end edges.
        margin_x: f64 => [MARGIN_START, MARGIN_END];
        /// Space outside the top and bottom edges.
        margin_y: f64 => [MARGIN_TOP, MARGIN_BOTTOM];
        /// Space outside the start edge.
        margin_start: f64 => MARGIN_START;
        /// Space outside the end edge.
        margin_end: f64 => MARGIN_END;
        /// Space outside the top edge.
        margin_top: f64 => MARGIN_TOP;
        /// Space outside the bottom edge.
        margin_bottom: f64 => MARGIN_BOTTOM;
        /// Space between children.
        gap: f64 => [GAP_X, GAP_Y];
        /// Space between children, across.
        gap_x: f64 => GAP_X;
        /// Space between children, down.
        gap_y: f64 => GAP_Y;

        /// How children are arranged.
        flow: Flow => FLOW;
        /// Lets children wrap onto more lines.
        wrap: bool => WRAP;
        /// Where children sit across the flow.
        align: Align => ALIGN;
        /// Where this view sits across its parent's flow.
        align_self: Align => ALIGN_SELF;
        /// Where children sit along the flow.
        justify: Justify => JUSTIFY;
        /// This view's share of the spare space in its row or column.
        grow: f64 => GROW;
        /// This view's share of the missing space; 1 by default. A size in pixels never shrinks.
        shrink: f64 => SHRINK;
        /// The columns of a grid.
        columns: Columns => COLUMNS;
        /// How many of a grid's columns this view covers, from 1 to 1,000.
        column_span: f64 => COLUMN_SPAN;
        /// How many of a grid's rows this view covers, from 1 to 1,000.
        row_span: f64 => ROW_SPAN;
        /// Takes the view out of the flow, to be placed by `start`, `top` and so on.
        absolute: bool => ABSOLUTE;
        /// The distance from the parent's start edge, when absolute.
        start: Length => START;
        /// The distance from the parent's end edge, when absolute.
        end: Length => END;
        /// The distance from the parent's top edge, when absolute.
        top: Length => TOP;
        /// The distance from the parent's bottom edge, when absolute.
        bottom: Length => BOTTOM;
        /// The distance from all of the parent's edges, when absolute.
        inset: Length => [START, END, TOP, BOTTOM];
        /// Draws the view over siblings with a lower one. Tab order stays as it is.
        z_index: f64 => Z_INDEX;
        /// Removes the view from sight, layout and input, and keeps its state.
        hidden: bool => HIDDEN;
        /// When false, removes the view from sight and input, and keeps its space.
        visible: bool => VISIBLE;
        /// Cuts children off at the view's shape.
        clip: bool => CLIP;

        /// Moves the view to the right, in either direction of text.
        translate_x: f64 => TRANSLATE_X;
        /// Moves the view down.
        translate_y: f64 => TRANSLATE_Y;
        /// Shows the view's box this much wider on the right than layout made it, or narrower. Its
        /// children stay as they are, so with `clip` this is a mask. Layout transitions use it too.
        #[doc(hidden)]
        extra_width: f64 => LAG_WIDTH;
        /// Scales the view.
        scale: f64 => SCALE;
        /// Scales the view horizontally.
        scale_x: f64 => SCALE_X;
        /// Scales the view vertically.
        scale_y: f64 => SCALE_Y;
        /// Turns the view clockwise, in degrees.
        rotate: f64 => ROTATE;
        /// Turns the view about its horizontal axis, in degrees. This is an affine projection: the
        /// view is foreshortened, with no perspective.
        rotate_x: f64 => ROTATE_X;
        /// Turns the view about its vertical axis, in degrees, with no perspective.
        rotate_y: f64 => ROTATE_Y;
        /// Slants the view horizontally, by up to 89 degrees.
        skew_x: f64 => SKEW_X;
        /// Slants the view vertically, by up to 89 degrees.
        skew_y: f64 => SKEW_Y;
        /// The point that transforms leave in place, in shares of the size from the top start corner.
        origin: Point => ORIGIN;
        /// Fades the view and all inside it, as one.
        opacity: f64 => OPACITY;

        /// The colour or [`Gradient`](super::Gradient) of the view's shape.
        background: Fill => BACKGROUND_FILL;
        /// The colour of text and icons, here and inside.
        color: Color => COLOR;
        /// The width of the border. It is drawn inside the shape, and takes no space.
        border_width: f64 => BORDER_WIDTH;
        /// The colour of the border.
        border_color: Color => BORDER_COLOR;
        /// The radius of every corner.
        corner: Radius => CORNERS;
        /// The radius of the top corners.
        corner_top: Radius => [CORNER_TOP_START, CORNER_TOP_END];
        /// The radius of the bottom corners.
        corner_bottom: Radius => [CORNER_BOTTOM_START, CORNER_BOTTOM_END];
        /// The radius of the start corners.
        corner_start: Radius => [CORNER_TOP_START, CORNER_BOTTOM_START];
        /// The radius of the end corners.
        corner_end: Radius => [CORNER_TOP_END, CORNER_BOTTOM_END];
        /// The height that casts the shadow: a `Level`, or a number up to 24.
        elevation: f64 => ELEVATION;
        /// The colour of shadows, here and inside.
        shadow_color: Color => SHADOW_COLOR;
        /// The width of a ring around the shape, such as the focus ring.
        outline_width: f64 => OUTLINE_WIDTH;
        /// The gap between the shape and its ring. Negative puts the ring inside.
        outline_offset: f64 => OUTLINE_OFFSET;
        /// The colour of the ring.
        outline_color: Color => OUTLINE_COLOR;

        /// The height of a line of text, as a multiple of the font size.
        line_height: f64 => LINE_HEIGHT;
        /// Extra space between letters.
        tracking: f64 => TRACKING;
        /// The weight of text: 400 is regular and 700 bold.
        font_weight: f64 => FONT_WEIGHT;
        /// Makes text italic.
        italic: bool => ITALIC;
        /// Where lines of text sit.
        text_align: TextAlign => TEXT_ALIGN;
    }
}

impl Styled for Style {
    fn style_mut(&mut self) -> &mut Style {
        self
    }
}
