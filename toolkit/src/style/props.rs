//! The built-in properties, for [`transition_for`](super::Styled::transition_for) and for widgets
//! to [`get`](crate::Cx::get). Each has a setter in [`Styled`](super::Styled).

use kurbo::Point;
use peniko::Color;
use sprezza_theme::Radius;

use super::{Affects, Align, Columns, Family, Fill, Flow, Justify, Length, Moves, Prop, TextAlign};
use crate::event::State;
use crate::motion::Animatable;

macro_rules! props {
    ($(
        $(#[$doc:meta])*
        $vis:vis $id:ident $name:literal: $type:ty = $default:expr, $affects:ident, $moves:ident $(, $inherited:ident)?;
    )*) => {
        #[expect(non_camel_case_types, clippy::upper_case_acronyms, reason = "these only number the constants")]
        enum Id { $($id,)* Progress }

        $(
            $(#[$doc])*
            $vis const $id: Prop<$type> =
                Prop::built_in(Id::$id as u32, $name, $default, Affects::$affects, Moves::$moves)
                    .inherited(!stringify!($($inherited)?).is_empty());
        )*
    };
}

props! {
    /// The width, padding included.
    pub WIDTH "width": Length = Length::Auto, Layout, Spatially;
    /// The height, padding included.
    pub HEIGHT "height": Length = Length::Auto, Layout, Spatially;
    /// The least width.
    pub MIN_WIDTH "min-width": Length = Length::Auto, Layout, Spatially;
    /// The least height.
    pub MIN_HEIGHT "min-height": Length = Length::Auto, Layout, Spatially;
    /// The greatest width.
    pub MAX_WIDTH "max-width": Length = Length::Auto, Layout, Spatially;
    /// The greatest height.
    pub MAX_HEIGHT "max-height": Length = Length::Auto, Layout, Spatially;
    /// Width over height; 0 for any.
    pub ASPECT_RATIO "aspect-ratio": f64 = 0.0, Layout, Never;
    /// Space inside the start edge.
    pub PADDING_START "padding-start": f64 = 0.0, Layout, Spatially;
    /// Space inside the end edge.
    pub PADDING_END "padding-end": f64 = 0.0, Layout, Spatially;
    /// Space inside the top edge.
    pub PADDING_TOP "padding-top": f64 = 0.0, Layout, Spatially;
    /// Space inside the bottom edge.
    pub PADDING_BOTTOM "padding-bottom": f64 = 0.0, Layout, Spatially;
    /// Space outside the start edge.
    pub MARGIN_START "margin-start": f64 = 0.0, Layout, Spatially;
    /// Space outside the end edge.
    pub MARGIN_END "margin-end": f64 = 0.0, Layout, Spatially;
    /// Space outside the top edge.
    pub MARGIN_TOP "margin-top": f64 = 0.0, Layout, Spatially;
    /// Space outside the bottom edge.
    pub MARGIN_BOTTOM "margin-bottom": f64 = 0.0, Layout, Spatially;
    /// The distance from the parent's start edge, when absolute.
    pub START "start": Length = Length::Auto, Layout, Spatially;
    /// The distance from the parent's end edge, when absolute.
    pub END "end": Length = Length::Auto, Layout, Spatially;
    /// The distance from the parent's top edge, when absolute.
    pub TOP "top": Length = Length::Auto, Layout, Spatially;
    /// The distance from the parent's bottom edge, when absolute.
    pub BOTTOM "bottom": Length = Length::Auto, Layout, Spatially;

    /// How children are arranged.
    pub FLOW "flow": Flow = Flow::Column, Layout, Never;
    /// Whether children wrap onto more lines.
    pub WRAP "wrap": bool = false, Layout, Never;
    /// Space between children, across.
    pub GAP_X "gap-x": f64 = 0.0, Layout, Spatially;
    /// Space between children, down.
    pub GAP_Y "gap-y": f64 = 0.0, Layout, Spatially;
    /// Where children sit across the flow.
    pub ALIGN "align": Align = Align::Auto, Layout, Never;
    /// Where this view sits across its parent's flow.
    pub ALIGN_SELF "align-self": Align = Align::Auto, Layout, Never;
    /// Where children sit along the flow.
    pub JUSTIFY "justify": Justify = Justify::Auto, Layout, Never;
    /// This view's share of spare space.
    pub GROW "grow": f64 = 0.0, Layout, Spatially;
    /// This view's share of missing space.
    pub SHRINK "shrink": f64 = 1.0, Layout, Spatially;
    /// The columns of a grid.
    pub COLUMNS "columns": Columns = Columns::Count(1), Layout, Never;
    /// How many of a grid's columns this view covers.
    pub COLUMN_SPAN "column-span": f64 = 1.0, Layout, Never;
    /// How many of a grid's rows this view covers.
    pub ROW_SPAN "row-span": f64 = 1.0, Layout, Never;
    /// Whether the view is out of its parent's flow.
    pub ABSOLUTE "absolute": bool = false, Layout, Never;
    /// Whether the view is gone, and takes no space.
    pub HIDDEN "hidden": bool = false, Layout, Never;
    /// Whether children are cut off at the view's shape.
    pub CLIP "clip": bool = false, Layout, Never;

    /// A move to the right.
    pub TRANSLATE_X "translate-x": f64 = 0.0, Placement, Spatially;
    /// A move down.
    pub TRANSLATE_Y "translate-y": f64 = 0.0, Placement, Spatially;
    /// The horizontal scale.
    pub SCALE_X "scale-x": f64 = 1.0, Placement, Spatially;
    /// The vertical scale.
    pub SCALE_Y "scale-y": f64 = 1.0, Placement, Spatially;
    /// A clockwise turn, in degrees.
    pub ROTATE "rotate": f64 = 0.0, Placement, Spatially;
    /// A turn about the horizontal axis, in degrees.
    pub ROTATE_X "rotate-x": f64 = 0.0, Placement, Spatially;
    /// A turn about the vertical axis, in degrees.
    pub ROTATE_Y "rotate-y": f64 = 0.0, Placement, Spatially;
    /// A horizontal slant, in degrees.
    pub SKEW_X "skew-x": f64 = 0.0, Placement, Spatially;
    /// A vertical slant, in degrees.
    pub SKEW_Y "skew-y": f64 = 0.0, Placement, Spatially;
    /// The fixed point of transforms, in shares of the size.
    pub ORIGIN "origin": Point = Point::new(0.5, 0.5), Placement, Spatially;
    /// The opacity of the view and all inside it.
    pub OPACITY "opacity": f64 = 1.0, Placement, AsEffect;
    /// Whether the view shows. It takes its space either way.
    pub VISIBLE "visible": bool = true, Placement, Never;
    /// Siblings with a higher one are drawn over this view.
    pub Z_INDEX "z-index": f64 = 0.0, Placement, Never;

    /// The colour or gradient of the view's shape.
    pub BACKGROUND_FILL "background": Fill = Fill::NONE, Paint, AsEffect;
    /// The width of the border, which is drawn inside the shape.
    pub BORDER_WIDTH "border-width": f64 = 0.0, Paint, Spatially;
    /// The colour of the border.
    pub BORDER_COLOR "border-color": Color = Color::TRANSPARENT, Paint, AsEffect;
    /// The radius of the top start corner.
    pub CORNER_TOP_START "corner-top-start": Radius = Radius::Px(0.0), Paint, Spatially;
    /// The radius of the top end corner.
    pub CORNER_TOP_END "corner-top-end": Radius = Radius::Px(0.0), Paint, Spatially;
    /// The radius of the bottom end corner.
    pub CORNER_BOTTOM_END "corner-bottom-end": Radius = Radius::Px(0.0), Paint, Spatially;
    /// The radius of the bottom start corner.
    pub CORNER_BOTTOM_START "corner-bottom-start": Radius = Radius::Px(0.0), Paint, Spatially;
    /// The colour over an [`Image`](crate::views::Image).
    pub TINT "tint": Color = Color::TRANSPARENT, Paint, AsEffect;
    /// The height that casts the shadow.
    pub ELEVATION "elevation": f64 = 0.0, Paint, AsEffect;
    /// The colour of the shadow. Inherited.
    pub SHADOW_COLOR "shadow-color": Color = Color::BLACK, Paint, AsEffect, inherited;
    /// The width of the ring around the shape.
    pub OUTLINE_WIDTH "outline-width": f64 = 0.0, Paint, Spatially;
    /// The gap between the shape and its ring.
    pub OUTLINE_OFFSET "outline-offset": f64 = 0.0, Paint, Spatially;
    /// The colour of the ring.
    pub OUTLINE_COLOR "outline-color": Color = Color::TRANSPARENT, Paint, AsEffect;

    /// The colour of text and icons. Inherited.
    pub COLOR "color": Color = Color::BLACK, Paint, AsEffect, inherited;
    /// The size of text. Inherited.
    pub FONT_SIZE "font-size": f64 = 14.0, Layout, Spatially, inherited;
    /// The height of a line, as a multiple of the font size. Inherited.
    pub LINE_HEIGHT "line-height": f64 = 1.4, Layout, Spatially, inherited;
    /// Extra space between letters. Inherited.
    pub TRACKING "tracking": f64 = 0.0, Layout, Spatially, inherited;
    /// The weight of text, from 1 to 1000. Inherited.
    pub FONT_WEIGHT "font-weight": f64 = 400.0, Layout, Never, inherited;
    /// Whether text is italic. Inherited.
    pub ITALIC "italic": bool = false, Layout, Never, inherited;
    /// Where lines of text sit. Inherited.
    pub TEXT_ALIGN "text-align": TextAlign = TextAlign::Start, Paint, Never, inherited;
    pub(crate) FONT_FAMILY "font-family": Family = Family::DEFAULT, Layout, Never, inherited;

    pub(crate) DISABLED "disabled": bool = false, Paint, Never;
    // Makes the view a viewport, whose children may be larger than it is.
    pub(crate) SCROLLS "scrolls": bool = false, Layout, Never;
    // The axes along which a viewport's content has its natural size.
    pub(crate) SCROLLS_X "scrolls-x": bool = false, Layout, Never;
    pub(crate) SCROLLS_Y "scrolls-y": bool = false, Layout, Never;
    // Makes a leaf shrink to its room, in proportion.
    pub(crate) IS_PICTURE "is-picture": bool = false, Layout, Never;
    // Adds to a viewport's padding, and cuts its content, to keep text clear of its scroll bars.
    pub(crate) GUTTER_END "gutter-end": f64 = 0.0, Layout, Never;
    pub(crate) GUTTER_BELOW "gutter-below": f64 = 0.0, Layout, Never;
    // Draws the view over everything else, and frees it from the clips around it.
    pub(crate) LIFTED "lifted": bool = false, Placement, Never;
    // Adds to a viewport's padding, for the bars that lie over it.
    pub(crate) ROOM_ABOVE "room-above": f64 = 0.0, Layout, Never;
    pub(crate) ROOM_BELOW "room-below": f64 = 0.0, Layout, Never;

    // How far the view still is from the box that layout gave it.
    pub(crate) LAG_X "layout-x": f64 = 0.0, Placement, Spatially;
    pub(crate) LAG_Y "layout-y": f64 = 0.0, Placement, Spatially;
    pub(crate) LAG_WIDTH "layout-width": f64 = 0.0, Placement, Spatially;
    pub(crate) LAG_HEIGHT "layout-height": f64 = 0.0, Placement, Spatially;
    // The opacity that layout transitions and shared elements use, apart from the view's own.
    pub(crate) FADE "layout-opacity": f64 = 1.0, Placement, AsEffect;
    // A move along the view's own axes, after it has turned.
    pub(crate) TURNED_X "turned-x": f64 = 0.0, Placement, Spatially;
    pub(crate) TURNED_Y "turned-y": f64 = 0.0, Placement, Spatially;
}

/// [`BACKGROUND_FILL`] as a colour: both name one property. A gradient reads as its mean colour.
pub const BACKGROUND: Prop<Color> = Prop::built_in(
    Id::BACKGROUND_FILL as u32,
    "background",
    Color::TRANSPARENT,
    Affects::Paint,
    Moves::AsEffect,
)
.aligned_by(Some(Fill::align));

pub(crate) const LAG: [Prop<f64>; 4] = [LAG_X, LAG_Y, LAG_WIDTH, LAG_HEIGHT];

/// Both dimensions.
pub const SIZE: [Prop<Length>; 2] = [WIDTH, HEIGHT];
/// The padding of all four edges.
pub const PADDING: [Prop<f64>; 4] = [PADDING_START, PADDING_END, PADDING_TOP, PADDING_BOTTOM];
/// The margin of all four edges.
pub const MARGIN: [Prop<f64>; 4] = [MARGIN_START, MARGIN_END, MARGIN_TOP, MARGIN_BOTTOM];
/// All four corners, clockwise from the top start.
pub const CORNERS: [Prop<Radius>; 4] =
    [CORNER_TOP_START, CORNER_TOP_END, CORNER_BOTTOM_END, CORNER_BOTTOM_START];
/// The move along both axes.
pub const TRANSLATE: [Prop<f64>; 2] = [TRANSLATE_X, TRANSLATE_Y];
/// The scale along both axes.
pub const SCALE: [Prop<f64>; 2] = [SCALE_X, SCALE_Y];

/// How far a state's layer has faded in.
pub(crate) const fn progress(state: State) -> Prop<f64> {
    let (name, moves) = match state {
        State::Hovered => ("hovered", Moves::AsEffect),
        State::Focused => ("focused", Moves::AsEffect),
        State::FocusVisible => ("focus-visible", Moves::AsEffect),
        State::Pressed => ("pressed", Moves::Spatially),
        State::Dragged => ("dragged", Moves::Spatially),
        State::Disabled => ("disabled", Moves::AsEffect),
    };
    Prop::built_in(Id::Progress as u32 + state as u32, name, 0.0, Affects::Paint, moves)
}

/// The state whose progress has this id.
pub(crate) fn progress_of(id: u32) -> Option<State> {
    State::ALL.get(id.checked_sub(Id::Progress as u32)? as usize).copied()
}
