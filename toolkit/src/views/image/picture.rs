//! Lays an image out, has it loaded while it is near the window, and draws it.

use std::rc::Rc;

use kurbo::{Affine, Rect, RoundedRect, Size};
use peniko::Color;

use super::ImageFit;
use super::loader::Loader;
use super::slides::Slide;
use crate::paint::{Canvas, parse_path};
use crate::reactive::Bind;
use crate::style::{Length, Prop, props};
use crate::tree::{AccessCx, ArrangeCx, Available, Cx, MeasureCx, PaintCx, Widget};

pub(super) const PLACEHOLDER: Prop<Color> = Prop::effect("image-placeholder", Color::TRANSPARENT);
pub(super) const BROKEN: Prop<Color> = Prop::effect("image-broken", Color::TRANSPARENT);
/// How many slides have faded in.
pub(super) const FADED_IN: Prop<f64> = Prop::effect("image-fade", 0.0);

pub(super) struct Picture {
    loader: Rc<Loader>,
    fit: Bind<ImageFit>,
}

impl Picture {
    pub(super) fn new(loader: Rc<Loader>, fit: Bind<ImageFit>) -> Self {
        Self { loader, fit }
    }

    fn place(&self, cx: &Cx<'_>, natural: Size, area: Rect) -> Rect {
        cx.grid().rect(self.fit.get().place(natural, area))
    }

    fn load(&self, cx: &Cx<'_>) {
        self.loader.load(|natural| self.place(cx, natural, cx.content_rect()).size() * cx.grid().scale());
    }

    /// If layout needs the image's own size, reads that however far away it is. Else the page would shift
    /// as the image came near.
    fn open_for_layout(&self, cx: &Cx<'_>) {
        if !has_fixed_box(cx) {
            self.loader.open();
        }
    }

    /// Whether a slide hides all of `area`.
    fn covers(&self, cx: &Cx<'_>, slide: &Slide, area: Rect) -> bool {
        match slide {
            Slide::Picture(pixels, natural) => {
                pixels.is_opaque && self.place(cx, *natural, area).inflate(0.5, 0.5).contains_rect(area)
            }
            Slide::Placeholder | Slide::Broken => cx.get(PLACEHOLDER).components[3] >= 1.0,
        }
    }

    fn draw(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>, slide: &Slide, shape: RoundedRect, opacity: f32) {
        let area = cx.rect() - cx.padding();
        if let Slide::Picture(pixels, natural) = slide {
            let place = self.place(cx, *natural, area);
            return canvas.clipped(shape.rect().intersect(place).to_rounded_rect(shape.radii()), |canvas| {
                canvas.faded_bitmap(&pixels.bitmap, place, cx.get(props::TINT), opacity)
            });
        }
        canvas.fill(shape, cx.get(PLACEHOLDER).multiply_alpha(opacity));
        if matches!(slide, Slide::Broken)
            && let Ok(mark) = parse_path(material_design_icons::IMAGE_BROKEN_VARIANT)
        {
            let side = (area.size().min_side() * 0.6).clamp(0.0, 36.0);
            let corner = cx.grid().point(Rect::from_center_size(area.center(), (side, side)).origin());
            let mark = Affine::translate(corner.to_vec2()).pre_scale(side / 24.0) * mark;
            canvas.fill(mark, cx.get(BROKEN).multiply_alpha(opacity));
        }
    }
}

/// Whether the box is the same whatever the image's own size is.
fn has_fixed_box(cx: &Cx<'_>) -> bool {
    let has_width = !matches!(cx.get(props::WIDTH), Length::Fit | Length::Auto);
    // A share of a parent that has no height of its own is no height.
    let has_height = matches!(cx.get(props::HEIGHT), Length::Px(_));
    (has_width && has_height) || ((has_width || has_height) && cx.get(props::ASPECT_RATIO) > 0.001)
}

impl Widget for Picture {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        self.open_for_layout(cx);
        let mut natural = self.loader.size.get();
        if let Length::Px(height) = cx.get(props::HEIGHT) {
            natural *= (height - cx.padding().y_value()).max(1.0) / natural.height;
        }
        match width {
            // A column asks for the height at its own width, even of a child that it will not stretch.
            Available::Exactly(width) if cx.get(props::WIDTH) != Length::Fit => {
                natural * (width / natural.width)
            }
            Available::Exactly(width) | Available::UpTo(width) => natural * (width / natural.width).min(1.0),
            Available::Least => Size::ZERO,
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        if cx.is_near_sight() {
            self.load(cx);
        } else {
            self.loader.unload();
        }
        // A new source alone brings no layout.
        self.open_for_layout(cx);
        self.loader.track();
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        cx.note_in_sight();
        self.load(cx);
        self.loader.track();
        let (area, inside) = (cx.rect() - cx.padding(), cx.shape_under_border());
        let shape = area.intersect(inside.rect()).to_rounded_rect(inside.radii());
        let slides = self.loader.slides(cx.get(FADED_IN));
        for (place, (slide, share)) in slides.iter().enumerate() {
            // A slide stays whole under one that will hide it. Else it leaves late, so that little of
            // the background shows through the two.
            let sheer = slides[place + 1..].iter().filter(|(next, _)| !self.covers(cx, next, area));
            let opacity = sheer.fold(*share, |opacity, (_, share)| opacity * (2.0 - 2.0 * share).min(1.0));
            self.draw(cx, canvas, slide, shape, opacity as f32);
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
