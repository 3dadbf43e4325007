//! A picture.

use kurbo::{Rect, Size};
use peniko::Color;

use crate::paint::{Bitmap, Canvas};
use crate::reactive::{Bind, IntoBind};
use crate::style::{Length, Style, Styled, Value, props, shared};
use crate::tree::{AccessCx, Available, Element, MeasureCx, PaintCx, View, Widget};

/// A bitmap that covers its box, cut to its corners. Screen readers skip it unless it has a label.
///
/// ```
/// use sprezza_toolkit::{Styled, ViewExt, paint::Bitmap, theme::Role, views::Image};
///
/// # fn main() -> sprezza_toolkit::Result<()> {
/// let dot = Bitmap::from_rgba(1, 1, vec![0, 0, 0, 255])?;
/// let image = Image::new(dot).tint(Role::Primary).size(48).corner(12).label("A square");
/// # Ok(()) }
/// ```
pub struct Image {
    bitmap: Bind<Bitmap>,
    element: Element,
}

impl Image {
    /// Shows `bitmap`, a logical pixel for each of its own unless given a size.
    #[track_caller]
    pub fn new<M>(bitmap: impl IntoBind<Bitmap, M>) -> Self {
        Self { bitmap: bitmap.into_bind(), element: Element::new() }
    }

    /// A colour over the image, which keeps the image's own transparency.
    pub fn tint<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.set(props::TINT, color)
    }
}

impl View for Image {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        Element::new().style(shared(|| Style::new().size(Length::Fit))).widget(Cover(self.bitmap.cached()))
    }
}

struct Cover(Bind<Bitmap>);

impl Widget for Cover {
    fn measure(&mut self, _: &MeasureCx<'_>, width: Available) -> Size {
        let natural = self.0.get().size();
        match width {
            Available::Exactly(width) => natural * (width / natural.width),
            Available::UpTo(width) => natural * (width / natural.width).min(1.0),
            Available::Least => Size::ZERO,
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (bitmap, area) = (self.0.get(), cx.rect() - cx.padding());
        let zoom = (area.width() / bitmap.size().width).max(area.height() / bitmap.size().height);
        let cover = Rect::from_center_size(area.center(), bitmap.size() * zoom);
        canvas.clipped(area.to_rounded_rect(cx.shape().radii()), |canvas| {
            canvas.bitmap(&bitmap, cover, cx.get(props::TINT))
        });
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
