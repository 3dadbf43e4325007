//! The date pickers' tokens.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Flow, Length, Prop, Style, TextAlign, Value, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Level, Role, Theme};

use crate::common::{Selected, disabled_container, disabled_content, hugging};

/// Where a range's band starts and ends in a week, in columns.
pub(super) const BAND: [Prop<f64>; 2] = [Prop::effect("band-start", 0.0), Prop::effect("band-end", 0.0)];
pub(super) const BAND_COLOR: Prop<Color> = Prop::effect("band-color", Color::TRANSPARENT);

/// Beside the seven columns.
const MARGIN: f64 = 12.0;
/// The most that a month spans. Every month gets as many, so that nothing under it moves.
pub(super) const WEEKS: i8 = 6;

/// Material's two looks for a calendar.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Docked,
    Modal,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    None,
    Chosen,
    InRange,
    /// Where a range would end.
    Pointed,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Today(pub bool);

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Available(pub bool);

/// The side of a day's square. It grows only once the text would not fit.
pub(super) fn cell(theme: &Theme) -> f64 {
    theme.get(Font::BodyLarge).line_height.max(48.0)
}

pub(super) fn circle(theme: &Theme) -> f64 {
    (40.0 * theme.options().text_scale()).clamp(40.0, cell(theme))
}

pub(super) fn width(theme: &Theme) -> f64 {
    7.0 * cell(theme) + 2.0 * MARGIN
}

/// In a narrow parent the margins go first, and then the columns close up.
fn across(width: fn(&Theme) -> f64) -> Style {
    Style::new().width(Value::<f64>::themed(width)).max_width(Length::FILL)
}

pub(super) fn panel() -> Style {
    shared(|| across(width))
}

pub(super) fn popup() -> Style {
    shared(|| panel().background(Role::SurfaceContainerHigh).corner(Corner::Large).elevation(Level::Three))
}

pub(super) fn month() -> Style {
    shared(|| {
        across(|theme| 7.0 * cell(theme))
            .font(Font::BodyLarge)
            .color(Role::OnSurface)
            .text_align(TextAlign::Center)
    })
}

pub(super) fn week() -> Style {
    shared(|| {
        let row = Style::new().flow(Flow::Grid).columns(7).center();
        let spare = Value::<f64>::themed(|theme| (cell(theme) - circle(theme)) / 2.0);
        row.set(BAND_COLOR, Role::SecondaryContainer).padding_y(spare)
    })
}

/// What goes in a week.
pub(super) fn slot() -> Style {
    shared(|| Style::new().size(Value::<f64>::themed(circle)).max_width(Length::FILL).center())
}

pub(super) fn day() -> Variants {
    shared(|| {
        let fill = |container: Role, content: Role| Style::new().background(container).color(content);
        let faded = Role::OnSurface.with_alpha(0.38);
        Variants::new(slot().corner(Corner::Full).color(Role::OnSurface))
            .when(Today(true), Style::new().color(Role::Primary).border(1, Role::Primary))
            .when(Mark::Chosen, fill(Role::Primary, Role::OnPrimary))
            .when(Mark::InRange, Style::new().color(Role::OnSecondaryContainer))
            .when(Mark::Pointed, fill(Role::SecondaryContainer, Role::OnSecondaryContainer))
            .when(Available(false), Style::new().color(disabled_content()).border_color(faded))
            .when_all((Mark::Chosen, Available(false)), Style::new().background(disabled_container()))
    })
}

/// Opens the months or the years.
pub(super) fn menu_button() -> Style {
    shared(|| {
        hugging()
            .flow(Flow::Row)
            .min_height(40)
            .padding_start(8)
            .padding_end(4)
            .gap(4)
            .corner(Corner::Full)
            .font(Font::LabelLarge)
            .color(Role::OnSurfaceVariant)
            .when_disabled(Style::new().color(disabled_content()))
    })
}

/// A month or a year to choose.
pub(super) fn option() -> Variants {
    shared(|| {
        let base = Style::new().flow(Flow::Row).font(Font::BodyLarge);
        let pill = hugging().center().min_width(72).min_height(36).padding_x(8).corner(Corner::Full);
        let row = Style::new().size(Length::FILL).padding_x(16).gap(16).outline_offset(-3);
        Variants::new(base.when_disabled(Style::new().color(disabled_content())))
            .when(Kind::Modal, pill.color(Role::OnSurfaceVariant))
            .when(Kind::Docked, row.color(Role::OnSurface))
            .when_all((Kind::Modal, Today(true)), Style::new().color(Role::Primary).border(1, Role::Primary))
            .when_all(
                (Kind::Modal, Selected(true)),
                Style::new().background(Role::Primary).color(Role::OnPrimary),
            )
            .when_all((Kind::Docked, Selected(true)), Style::new().background(Role::SurfaceVariant))
    })
}
