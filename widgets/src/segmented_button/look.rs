//! The segmented button's tokens, and its lines.

use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::kurbo::Rect;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Align, Flow, Justify, Style, TextAlign, Value, Variants, props, shared};
use sprezza_toolkit::theme::{Corner, Font, Motion, Role};
use sprezza_toolkit::{PaintCx, Styled, Widget};

use crate::button::look::{over_neighbours, towards_end};
use crate::common::{Selected, dense, disabled_container, disabled_content, hugging};

pub(super) const ICON_SIZE: f64 = 18.0;
const GAP: f64 = 8.0;

pub(super) fn container() -> Style {
    shared(|| {
        let faint = Style::new().border_color(Role::OnSurface.with_alpha(0.12));
        let row = hugging().flow(Flow::Grid).align(Align::Stretch).font(Font::LabelLarge);
        row.corner(Corner::Full).border_color(Role::Outline).when_disabled(faint)
    })
}

pub(super) fn segment() -> Variants {
    shared(|| {
        // Large text has more need of the room.
        let padding = Value::themed(|theme| 12.0 / theme.options().text_scale().max(1.0));
        let base = over_neighbours()
            .flow(Flow::Row)
            .justify(Justify::Center)
            .text_align(TextAlign::Center)
            .min_height(dense(40.0))
            .padding_x(padding)
            .padding_y(2)
            .gap_x(GAP)
            .when_disabled(Style::new().color(disabled_content()));
        let faint = Style::new().background(disabled_container());
        let selected = Style::new().background(Role::SecondaryContainer).color(Role::OnSecondaryContainer);
        let clear = Style::new().background(Role::SecondaryContainer.with_alpha(0.0)).color(Role::OnSurface);
        Variants::new(base).when(Selected(false), clear).when(Selected(true), selected.when_disabled(faint))
    })
}

/// The check mark always has its room, so that choosing runs no layout. While it is away, the content
/// slides over to the middle.
pub(super) fn beside_check(selected: bool) -> Style {
    let check = ICON_SIZE * theme().options().icon_scale();
    let offset = if selected { 0.0 } else { towards_end(-(check + GAP) / 2.0) };
    Style::new().translate_x(offset).transition_for(props::TRANSLATE_X, Motion::FastSpatial)
}

/// The outline and the dividers. Drawn once over all the segments, no line is doubled.
pub(super) struct Lines;

impl Widget for Lines {
    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (width, color) = (cx.grid().line(1.0), cx.get(props::BORDER_COLOR));
        canvas.border(cx.shape(), width, color);
        for segment in (1..).map_while(|place| cx.child(place)).map(|segment| segment.layout_rect()) {
            let x = if cx.direction().is_rtl() { segment.x1 - width } else { segment.x0 };
            canvas.fill(Rect::new(x, width, x + width, cx.size().height - width), color);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
