//! The list's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Flow, Length, Style, TextAlign, Value, Variants, shared};
use sprezza_toolkit::theme::{Corner, Font, Level, Opacity, Role};

use crate::common::{ICON, Selected, around_icon, dense, disabled_container, disabled_content, tinted};

const SEGMENT_GAP: f64 = 2.0;
/// The heights of items of one, two and three lines.
const HEIGHTS: [f64; 3] = [56.0, 72.0, 88.0];
/// Text that is higher than this has more than two lines.
pub(super) const TWO_LINES: f64 = 52.0;
const TEXT_INSET: f64 = 12.0;
/// Less than the text has, so that an avatar or a button fits an item of one line.
const SIDE_INSET: f64 = 8.0;

/// The list cuts its items to its own corners, so those at its ends need not know that they are.
pub(super) fn list(segmented: bool) -> Style {
    if segmented {
        shared(|| Style::new().gap(SEGMENT_GAP).corner(Corner::Large).clip(true))
    } else {
        Style::new()
    }
}

/// What an expanded item holds.
pub(super) fn contents(segmented: bool) -> Style {
    if segmented { shared(|| Style::new().gap(SEGMENT_GAP).padding_top(SEGMENT_GAP)) } else { Style::new() }
}

/// An expandable item together with what it holds.
pub(super) fn section(stands_out: bool) -> Style {
    Style::new().clip(true).corner(if stands_out { Corner::Large } else { Corner::ExtraSmall })
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Segment(pub bool);

#[derive(PartialEq)]
pub(super) struct Pressable(pub bool);

/// How many lines there are after the headline.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct MoreLines(pub usize);

pub(super) fn item() -> Variants {
    shared(|| {
        let round = |corner: Corner| Style::new().corner(corner);
        let base = round(Corner::ExtraSmall)
            .flow(Flow::Row)
            .padding_x(16)
            .padding_y(thinning(SIDE_INSET))
            .gap_x(12)
            .shrink(0)
            .font(Font::BodyLarge)
            .color(Role::OnSurface)
            .outline_offset(-3)
            .focus_visible(round(Corner::Large))
            .dragged(round(Corner::Large).elevation(Level::Four))
            .when_disabled(Style::new().color(disabled_content()));
        let selected = round(Corner::Large)
            .background(Role::SecondaryContainer)
            .color(Role::OnSecondaryContainer)
            .when_disabled(Style::new().background(disabled_container()));
        let variants = Variants::new(base)
            .when(Segment(false), Style::new().background(Role::SecondaryContainer.with_alpha(0.0)))
            .when(Segment(true), Style::new().background(Role::Surface))
            .when(Selected(false), Style::new().dragged(Style::new().background(Role::SurfaceBright)))
            .when(Selected(true), selected)
            .when_all(
                (Pressable(true), Selected(false)),
                Style::new().hovered(round(Corner::Medium)).pressed(round(Corner::Large)),
            );
        HEIGHTS.into_iter().enumerate().fold(variants, |variants, (more, height)| {
            variants.when(MoreLines(more), Style::new().min_height(dense(height)))
        })
    })
}

/// Space above or below, which gives up its half of each step of density.
fn thinning(space: f64) -> Value<f64> {
    Value::themed(move |theme| (space + 2.0 * theme.options().density()).max(0.0))
}

pub(super) fn lines() -> Style {
    shared(|| Style::new().grow(1).min_width(0).padding_y(TEXT_INSET - SIDE_INSET))
}

/// The colour of all but the headline.
pub(super) fn quiet(selected: bool) -> Style {
    let [plain, chosen] = shared(|| [Role::OnSurfaceVariant, Role::OnSecondaryContainer].map(tinted));
    if selected { chosen } else { plain }
}

pub(super) fn trailing_text() -> Style {
    shared(|| {
        Style::new().font(Font::LabelSmall).text_align(TextAlign::End).shrink(0).max_width(Length::Share(0.4))
    })
}

fn picture() -> Style {
    Style::new().when_disabled(Style::new().opacity(Opacity::Disabled))
}

pub(super) fn avatar() -> Style {
    shared(|| {
        // Two initials fit at any size of text.
        let side: Value<Length> =
            Value::themed(|theme| Length::Px(20.0 + 20.0 * theme.options().text_scale().max(1.0)));
        let letters = picture().font(Font::TitleMedium).text_align(TextAlign::Center);
        letters
            .size(side)
            .corner(Corner::Full)
            .background(Role::PrimaryContainer)
            .color(Role::OnPrimaryContainer)
    })
}

pub(super) fn image() -> Style {
    shared(|| picture().size(56).corner(Corner::Small))
}

pub(super) fn chevron(expanded: bool) -> Style {
    let [closed, open] = shared(|| {
        let base = Style::new().size(around_icon(32.0, ICON)).padding(4).corner(Corner::Full);
        [
            base.clone().background(Role::SurfaceContainer.with_alpha(0.0)).rotate(0),
            base.background(Role::SurfaceContainer).rotate(180),
        ]
    });
    if expanded { open } else { closed }
}
