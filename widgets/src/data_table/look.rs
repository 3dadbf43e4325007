//! The table's tokens.

use sprezza_toolkit::kurbo::Rect;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{
    Choices, Flow, Justify, Length, Prop, Style, TextAlign, Value, Variants, props, shared,
};
use sprezza_toolkit::theme::{Color, Corner, Font, Role, Space, Theme};
use sprezza_toolkit::{PaintCx, Styled, Widget, ambient};

use super::DataTable;
use super::widths::{MARKS, Widths};
use crate::common::{Selected, icon_size, tinted};

const RULE_COLOR: Prop<Color> = Prop::effect("table-rule-color", Color::TRANSPARENT);
const PADDING: f64 = 16.0;

/// Draws the line under a row.
pub(super) struct Rule;

impl Widget for Rule {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let rect = cx.rect();
        canvas.fill(Rect { y0: rect.y1 - cx.grid().line(1.0), ..rect }, cx.get(RULE_COLOR));
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// `usual` at default density, and never too low for a line of text.
fn height(theme: &Theme, usual: f64) -> f64 {
    (usual + 4.0 * theme.options().density()).max(theme.get(Font::BodyMedium).line_height + 12.0).round()
}

pub(super) fn row_height(given: f64) -> f64 {
    if given.is_finite() && given > 0.0 { given } else { height(&ambient::theme(), 52.0) }
}

fn header_height() -> Value<Length> {
    Value::themed(|theme| Length::Px(height(theme, 56.0)))
}

/// The padding keeps rows off the border. That spares every frame a clip with round corners.
pub(super) fn container() -> Style {
    shared(|| {
        let frame = tinted(Role::OnSurface).border(1, Role::OutlineVariant).padding(1);
        frame
            .corner(Corner::ExtraSmall)
            .background(Role::Surface)
            .font(Font::BodyMedium)
            .width(Length::Stretch)
            .grow(1)
    })
}

/// What shows in place of rows.
pub(super) fn notice() -> Style {
    shared(|| {
        let place = Style::new().absolute(true).inset(0).top(header_height()).padding(Space::Md).clip(true);
        place.center().gap(Space::Sm).text_align(TextAlign::Center).color(Role::OnSurfaceVariant)
    })
}

pub(super) fn header() -> Style {
    shared(|| {
        let header = Style::new().height(header_height()).clip(true).set(RULE_COLOR, Role::OutlineVariant);
        header.font(Font::TitleSmall).style(DataTable::HEADER_STYLE)
    })
}

/// The header's cells, which may be wider than the table, and must not make it wider.
pub(super) fn strip() -> Style {
    shared(|| Style::new().flow(Flow::Row).absolute(true).start(0).top(0).height(Length::FILL))
}

pub(super) fn title(is_sortable: bool, is_sorted: bool) -> Style {
    #[derive(PartialEq)]
    struct Sortable;
    let titles = shared(|| {
        Variants::new(tinted(Role::OnSurfaceVariant).gap_x(Space::Xs))
            .when(Selected(true), Style::new().color(Role::OnSurface))
            .flag(Sortable, Style::new().hovered(Style::new().color(Role::OnSurface)))
    });
    titles.pick(Choices::new().with(Selected(is_sorted)).flag(Sortable, is_sortable))
}

/// `descending` is `None` while the rows are not sorted by this column.
pub(super) fn arrow(descending: Option<bool>) -> Style {
    let arrows = shared(|| {
        let hint = Style::new().opacity(0.6);
        Variants::new(Style::new().size(icon_size(18.0)))
            .when(None::<bool>, Style::new().opacity(0).hovered(hint.clone()).focus_visible(hint))
            .when(Some(true), Style::new().rotate(180))
    });
    arrows.pick((descending,))
}

/// The last row has no line, which would double the table's border.
pub(super) fn row(is_selected: bool, is_last: bool) -> Style {
    #[derive(PartialEq)]
    struct Last;
    let rows = shared(|| {
        let row = Style::new().flow(Flow::Row).height(Length::FILL);
        Variants::new(row.set(RULE_COLOR, Role::OutlineVariant))
            .when(Selected(true), Style::new().background(Role::SurfaceContainerHighest))
            .flag(Last, Style::new().set(RULE_COLOR, Color::TRANSPARENT))
    });
    rows.pick(Choices::new().with(Selected(is_selected)).flag(Last, is_last))
}

/// The ring goes inside, where no neighbour covers it. Widths follow the pointer and the window at once.
fn any_cell() -> Style {
    shared(|| {
        let cell = Style::new().flow(Flow::Row).height(Length::FILL).outline_offset(-3);
        cell.transition_for(props::WIDTH, Transition::INSTANT)
    })
}

/// What all cells of a column share, its header included.
pub(super) fn cell(widths: Widths, column: usize, align: TextAlign) -> Style {
    let justify = match align {
        TextAlign::Center => Justify::Center,
        TextAlign::End => Justify::End,
        _ => Justify::Start,
    };
    any_cell().padding_x(PADDING).text_align(align).justify(justify).width(move || widths.of(column))
}

pub(super) fn mark_cell() -> Style {
    shared(|| any_cell().width(MARKS).justify(Justify::Center))
}
