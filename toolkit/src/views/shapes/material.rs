//! Material's library of shapes.

use kurbo::{BezPath, Point, Rect};
use polymorpher::{CornerRounding, RoundedPolygon, shapes};

use super::VectorPath;
use crate::style::Value;

macro_rules! library {
    ($($(#[$doc:meta])* $name:ident => $polygon:expr,)*) => {
        /// One of Material's 35 shapes. It converts into a [`VectorPath`] with a square view box.
        ///
        /// ```
        /// use sprezza_toolkit::style::{Style, Styled};
        /// use sprezza_toolkit::views::{Figure, MaterialShape};
        ///
        /// let badge = Figure::path(MaterialShape::Cookie9)
        ///     .hovered(Style::new().set(Figure::PATH, MaterialShape::Flower));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum MaterialShape { $($(#[$doc])* $name,)* }

        impl MaterialShape {
            /// Every shape, in Material's order.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            fn polygon(self) -> RoundedPolygon {
                match self { $(Self::$name => $polygon,)* }
            }
        }
    };
}

library! {
    /// A circle.
    Circle => shapes::circle(None),
    /// A square with round corners.
    Square => rectangle(1.0, [0.3; 4]),
    /// A leaning square.
    Slanted => shapes::slanted(),
    /// A square with a round top.
    Arch => shapes::arch(),
    /// A quarter of a circle.
    Fan => shapes::fan(),
    /// An arrowhead that points up.
    Arrow => shapes::arrow(),
    /// Half a circle.
    SemiCircle => rectangle(1.6, [0.2, 0.2, 1.0, 1.0]),
    /// A tilted ellipse.
    Oval => shapes::oval(),
    /// A tilted capsule.
    Pill => shapes::pill(),
    /// A triangle with round corners.
    Triangle => shapes::triangle(),
    /// A rhombus.
    Diamond => shapes::diamond(),
    /// A wide hexagon.
    ClamShell => shapes::clam_shell(),
    /// A pentagon with round corners.
    Pentagon => shapes::pentagon(),
    /// A hexagon with a broad base.
    Gem => shapes::gem(),
    /// Eight shallow points.
    Sunny => shapes::sunny(),
    /// Eight deeper points.
    VerySunny => shapes::very_sunny(),
    /// Four scallops.
    Cookie4 => shapes::cookie4(),
    /// Six scallops.
    Cookie6 => shapes::cookie6(),
    /// Seven scallops.
    Cookie7 => shapes::cookie7(),
    /// Nine scallops.
    Cookie9 => shapes::cookie9(),
    /// Twelve scallops.
    Cookie12 => shapes::cookie12(),
    /// An arch with two feet.
    Ghostish => shapes::ghostish(),
    /// Four leaves.
    Clover4 => shapes::clover4(),
    /// Eight leaves.
    Clover8 => shapes::clover8(),
    /// A star of short spikes.
    Burst => shapes::burst(),
    /// A burst with round tips.
    SoftBurst => shapes::soft_burst(),
    /// A star of long spikes.
    Boom => shapes::boom(),
    /// A boom with round tips.
    SoftBoom => shapes::soft_boom(),
    /// Eight pointed petals.
    Flower => shapes::flower(),
    /// A cloud.
    Puffy => shapes::puffy(),
    /// A scalloped diamond.
    PuffyDiamond => shapes::puffy_diamond(),
    /// A circle in steps.
    PixelCircle => shapes::pixel_circle(),
    /// A triangle in steps.
    PixelTriangle => shapes::pixel_triangle(),
    /// Two stacked capsules.
    Bun => shapes::bun(),
    /// A heart.
    Heart => shapes::heart(),
}

/// Material's rectangles are 1 high. Those of `polymorpher` are 2, which spoils their proportions.
fn rectangle(width: f32, corners: [f32; 4]) -> RoundedPolygon {
    let rectangle = RoundedPolygon::rectangle().with_width(width).with_height(1.0);
    rectangle.with_rounding_per_vertex(corners.map(CornerRounding::new)).build().normalized()
}

impl From<MaterialShape> for VectorPath {
    fn from(shape: MaterialShape) -> Self {
        let point = |at: polymorpher::geometry::Point| Point::new(at.x.into(), at.y.into());
        let mut path = BezPath::new();
        for curve in shape.polygon().cubics {
            if path.elements().is_empty() {
                path.move_to(point(curve.anchor0()));
            }
            path.curve_to(point(curve.control0()), point(curve.control1()), point(curve.anchor1()));
        }
        path.close_path();
        Self::new(path).view_box(Rect::new(0.0, 0.0, 1.0, 1.0))
    }
}

impl From<MaterialShape> for Value<VectorPath> {
    fn from(shape: MaterialShape) -> Self {
        VectorPath::from(shape).into()
    }
}
