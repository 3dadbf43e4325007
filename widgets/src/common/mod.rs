//! What several components share.

mod arranging;
mod arrival;
mod chosen;
mod colors;
mod edge;
pub(crate) mod given;
mod hold;
mod icon_size;
mod ink;
mod mark;
mod modal;
mod popup;
mod pressing;
mod several;
mod snap;

pub(crate) use arranging::arranging;
pub(crate) use arrival::{arriving, unfolding};
pub(crate) use chosen::Chosen;
pub(crate) use colors::{disabled_container, disabled_content, filled, tinted};
pub(crate) use edge::{Edge, Slide, modal_panel};
pub(crate) use hold::TouchHold;
pub(crate) use icon_size::{ICON, around_icon, icon_growth, icon_size};
pub use ink::Ink;
pub(crate) use mark::{MARK_COLOR, ToMark, centred_square, mark_colors, mark_control, mark_row, mere_mark};
pub(crate) use modal::{modal_surface, plain, scrim};
pub(crate) use popup::{Content, answers, built_anew, content, popping, popup_edge};
pub(crate) use pressing::{Pressing, Selected, toggling};
pub(crate) use several::Several;
pub(crate) use snap::Snap;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Length, Style, Value, shared};
use sprezza_toolkit::theme::Level;
use sprezza_toolkit::views::Text;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

/// Material's five sizes of control.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ControlSize {
    /// The smallest.
    ExtraSmall,
    /// Small.
    Small,
    /// Medium.
    Medium,
    /// Large.
    Large,
    /// The largest.
    ExtraLarge,
}

impl ControlSize {
    /// Every size, smallest first.
    pub const ALL: &[Self] = &[Self::ExtraSmall, Self::Small, Self::Medium, Self::Large, Self::ExtraLarge];
}

/// A height that follows the theme's density, by 4 px a step.
pub(crate) fn dense(height: f64) -> Value<Length> {
    Value::themed(move |theme| Length::Px(height + 4.0 * theme.options().density()))
}

/// Keeps a control at its natural size in a parent that stretches, and inside one that is narrow.
pub(crate) fn hugging() -> Style {
    Style::new().size(Length::Fit).max_width(Length::FILL)
}

/// The shadow of a control that rises under the mouse, and sinks back while it is pressed.
pub(crate) fn lifting(resting: Level, hovered: Level) -> Style {
    let at = |level: Level| Style::new().elevation(level);
    at(resting).hovered(at(hovered)).pressed(at(resting)).when_disabled(at(Level::Zero))
}

/// Shows an icon that takes turns with another in one place, or shrinks it away.
pub(crate) fn showing(shown: bool) -> Style {
    if shown { Style::new() } else { shared(|| Style::new().opacity(0).scale(0.5)) }
}

/// Text between two optional views, which it names. Text alone takes one node.
pub(crate) fn flanked(leading: Option<Element>, text: Bind<String>, trailing: Option<Element>) -> Element {
    if leading.is_none() && trailing.is_none() {
        return Text::new(text).into_element();
    }
    Element::new().label(text.clone()).children((leading, extra_line(text).decorative(), trailing))
}

/// Text beside something else, which takes no room while it is empty.
pub(crate) fn extra_line(text: Bind<String>) -> Text {
    Text::new(text.clone()).hidden(text.map(|text| text.is_empty()))
}
