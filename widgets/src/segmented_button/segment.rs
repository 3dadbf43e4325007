//! One option of a segmented button.

use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::theme::Corner;
use sprezza_toolkit::views::{Icon, IconSource, Stack};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::look;
use crate::button::look::Ends;
use crate::common::{Ink, Pressing, Selected, extra_line, icon_size, showing};

/// One option of a [`SegmentedButton`](super::SegmentedButton), for when it needs more than a text. A
/// string converts into it. Outside a segmented button it does nothing.
///
/// ```
/// use sprezza::prelude::*;
///
/// let options = [(1, Segment::new("Walk").icon(icons::WALK)), (2, Segment::new("Ride").disabled(true))];
/// let travel = SegmentedButton::single(1, options).label("Travel");
/// ```
#[must_use]
pub struct Segment {
    text: Option<Bind<String>>,
    icon: Option<Bind<IconSource>>,
    pub(super) pressing: Pressing,
    pub(super) ends: Ends,
    element: Element,
}

impl Segment {
    /// The name by which a theme restyles every segment.
    pub const STYLE: StyleName = StyleName::new("segment");

    #[track_caller]
    fn of(text: Option<Bind<String>>) -> Self {
        let ends = Ends { first: true, last: true };
        Self { text, icon: None, pressing: Pressing::default(), ends, element: Element::new() }
    }

    /// Shows a text.
    #[track_caller]
    pub fn new<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Some(text.into_bind()))
    }

    /// Shows only an icon. Give it a [`label`](ViewExt::label).
    #[track_caller]
    pub fn from_icon<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self::of(None).icon(icon)
    }

    /// An icon before the text. The check mark takes its place while the segment is chosen.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }
}

impl From<&str> for Segment {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<String> for Segment {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl View for Segment {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let selected = self.pressing.is_selected();
        let small =
            |source: Bind<IconSource>| Icon::new(source).size(icon_size(look::ICON_SIZE)).into_element();
        let check = small(Bind::new("check")).style(selected.clone().map(showing));
        let text = self.text.clone().map(|text| extra_line(text).min_width(0).decorative().into_element());
        let parts = match (self.icon.map(small), text) {
            (Some(icon), Some(text)) => {
                let icon = icon.style(selected.clone().map(|selected| showing(!selected)));
                vec![Stack::new((icon, check)).shrink(0).into_element(), text]
            }
            (icon, text) => {
                let slide = || {
                    let selected = selected.clone();
                    move || look::beside_check(selected.get())
                };
                [check].into_iter().chain(icon).chain(text).map(|part| part.style(slide())).collect()
            }
        };
        let segment = Ink::on(Element::new().children(parts))
            .style(selected.map(|selected| look::segment().pick((Selected(selected),))))
            .style(self.ends.corners(Corner::Full, Corner::None))
            .style(Self::STYLE);
        self.pressing.attach_to(self.text.into_iter().fold(segment, |segment, text| segment.label(text)))
    }
}
