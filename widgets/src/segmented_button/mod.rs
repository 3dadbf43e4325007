//! Segmented buttons.

mod look;
mod segment;

pub use segment::Segment;
use sprezza_toolkit::reactive::IntoModel;
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::{Element, Styled, View};

use crate::button::Selection;
use crate::button::look::Ends;
use crate::common::{given, plain};

/// Two to five options in one outline, all as wide as the widest. A chosen one shows a check mark. `S` is
/// what is chosen.
///
/// A single choice is one stop for Tab, and the arrows move it. In a multiple one Tab visits each segment.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (days, sizes) = (signal(7), signal(vec!['S']));
/// let mut ui = Harness::new(|| {
///     Column::new((
///         SegmentedButton::single(days, [(1, "Day"), (7, "Week")]).label("Show"),
///         SegmentedButton::multiple(sizes, [('S', "Small"), ('L', "Large")]).label("Sizes"),
///     ))
/// });
/// ui.get(AccessRole::RadioButton, "Day").click();
/// ui.get(AccessRole::Button, "Large").click();
/// assert_eq!((days.get(), sizes.get()), (1, vec!['S', 'L']));
/// ```
#[must_use]
pub struct SegmentedButton<S> {
    selection: Selection<S>,
    segments: Vec<Segment>,
    element: Element,
}

impl SegmentedButton<()> {
    /// The name by which a theme restyles the whole of every segmented button. Its lines have the border's colour.
    pub const STYLE: StyleName = StyleName::new("segmented-button");
}

impl<T: Clone + PartialEq + 'static> SegmentedButton<Vec<T>> {
    /// Any number of `(value, segment)` options are chosen. A newly chosen value goes at the end.
    #[track_caller]
    pub fn multiple<O: Into<Segment>, M>(
        chosen: impl IntoModel<Vec<T>, M>,
        options: impl IntoIterator<Item = (T, O)>,
    ) -> Self {
        let (values, segments) = options.into_iter().map(|(value, segment)| (value, segment.into())).unzip();
        Self {
            selection: Selection::multiple(chosen.into_model(), values),
            segments,
            element: Element::new(),
        }
    }
}

impl<S: Clone + PartialEq + 'static> SegmentedButton<S> {
    /// One of the `(value, segment)` options is chosen, or none while `chosen` is another value.
    #[track_caller]
    pub fn single<O: Into<Segment>, M>(
        chosen: impl IntoModel<S, M>,
        options: impl IntoIterator<Item = (S, O)>,
    ) -> Self {
        let (values, segments) = options.into_iter().map(|(value, segment)| (value, segment.into())).unzip();
        Self { selection: Selection::single(chosen.into_model(), values), segments, element: Element::new() }
    }

    /// Calls `callback` with each new choice that the user makes.
    pub fn on_change(mut self, callback: impl Fn(S) + 'static) -> Self {
        self.selection.state.on_change(callback);
        self
    }
}

impl<S: Clone + PartialEq + 'static> View for SegmentedButton<S> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { selection, mut segments, .. } = self;
        let count = segments.len();
        let grouping = selection.share(segments.iter_mut().map(|segment| &mut segment.pressing));
        let place = |(mut segment, ends): (Segment, Ends)| {
            let selected = segment.pressing.is_selected();
            segment.ends = ends;
            (segment.into_element(), selected)
        };
        grouping
            .around(segments.into_iter().zip(Ends::all(count)).map(place).collect())
            .compound()
            .attach(look::Lines)
            .style(look::container())
            .columns(u16::try_from(count).unwrap_or(u16::MAX))
            .style(SegmentedButton::STYLE)
    }

    fn into_element(mut self) -> Element {
        let given = given::height_and_font(self.style_mut());
        self.segments.iter_mut().for_each(|segment| given::hand_down(segment, &given));
        plain(self)
    }
}
