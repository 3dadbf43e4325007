//! Placeholders in the shape of what is coming.

use sprezza_toolkit::kurbo::{Rect, Size};
use sprezza_toolkit::motion::{Easing, Keyframes, Transition, ms};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Bind, IntoModel};
use sprezza_toolkit::style::{Length, Prop, Style, StyleName, props, shared};
use sprezza_toolkit::theme::{Corner, Role};
use sprezza_toolkit::{Available, Cx, Element, MeasureCx, PaintCx, Styled, View, Widget};

/// How much there is of the colour.
const STRENGTH: Prop<f64> = Prop::effect("skeleton-strength", 0.12);
const MAX_LINES: usize = 100;
/// The share of its width that the last of several lines takes.
const LAST_LINE: f64 = 0.6;

/// A pulsing stand-in for content that has not arrived. It is a wash of its `color`, so it suits any
/// surface, and it holds still with reduced motion.
///
/// Screen readers skip it, so give the view around a set of them a `label` such as `Word::Loading`.
///
/// ```
/// use sprezza::prelude::*;
///
/// let row = Row::new((Skeleton::circle(), Skeleton::text(2))).gap(16);
/// let card = Column::new((Skeleton::block().height(120), row)).gap(16).label(Word::Loading);
/// ```
#[must_use]
pub struct Skeleton {
    look: Style,
    lines: Option<Bind<usize>>,
    element: Element,
}

impl Skeleton {
    /// The name by which a theme restyles every skeleton.
    pub const STYLE: StyleName = StyleName::new("skeleton");

    /// For a picture or a card. It takes the width that there is, and is 48 px tall unless it is given a size.
    #[track_caller]
    pub fn block() -> Self {
        let look = shared(|| Style::new().width(Length::Stretch).height(48).corner(Corner::Medium));
        Self { look, lines: None, element: Element::new() }
    }

    /// For an avatar; 40 px unless it is given a `size`.
    #[track_caller]
    pub fn circle() -> Self {
        Self { look: shared(|| Style::new().size(40).corner(Corner::Full)), ..Self::block() }
    }

    /// As tall as this many lines of its `font`, up to 100.
    #[track_caller]
    pub fn text<M>(lines: impl IntoModel<usize, M>) -> Self {
        let lines = Bind::<usize>::new(lines.into_model()).map(|lines| lines.min(MAX_LINES));
        Self { look: shared(|| Style::new().width(Length::Stretch)), lines: Some(lines), ..Self::block() }
    }
}

impl View for Skeleton {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let pulsing = shared(|| {
            let pulse = Transition::timing(ms(900), Easing::SINE.in_out()).forever();
            Style::new()
                .color(Role::OnSurface)
                .set(STRENGTH, Keyframes::starting_at(0.06).then(0.14).transition(pulse))
        });
        Element::new()
            .style(pulsing)
            .style(self.look)
            .style(Self::STYLE)
            .attach(Bones(self.lines.map(Bind::cached)))
    }
}

/// Lines of text, or else the view's own shape.
struct Bones(Option<Bind<usize>>);

fn line_height(cx: &Cx<'_>) -> f64 {
    cx.get(props::FONT_SIZE) * cx.get(props::LINE_HEIGHT)
}

impl Widget for Bones {
    fn measure(&mut self, cx: &MeasureCx<'_>, _: Available) -> Size {
        Size::new(0.0, self.0.as_ref().map_or(0.0, |lines| lines.get() as f64 * line_height(cx)))
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let color = cx.get(props::COLOR).multiply_alpha(cx.get(STRENGTH) as f32);
        let Some(lines) = self.0.as_ref().map(Bind::get) else { return canvas.fill(cx.shape(), color) };
        let (area, half) =
            (cx.mirror().transform_rect_bbox(cx.content_rect()), 0.4 * cx.get(props::FONT_SIZE));
        for line in 0..lines {
            let middle = area.y0 + (line as f64 + 0.5) * line_height(cx);
            let width = area.width() * if line > 0 && line + 1 == lines { LAST_LINE } else { 1.0 };
            let bar = cx.mirror().transform_rect_bbox(Rect::new(
                area.x0,
                middle - half,
                area.x0 + width,
                middle + half,
            ));
            canvas.fill(cx.grid().rect(bar).to_rounded_rect(half), color);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
