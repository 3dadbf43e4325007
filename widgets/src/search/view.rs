//! The view with the suggestions or the results, docked or over the whole window.

use sprezza_toolkit::reactive::signal;
use sprezza_toolkit::style::{Align, Length, Style, props, shared};
use sprezza_toolkit::theme::{Corner, Font, Level, Motion, Role};
use sprezza_toolkit::views::{Anchor, IconSource, Overlay, Scroll, Side, Swap, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt, ViewRef};

use super::SearchBar;
use super::state::{Search, Showing};
use crate::common::{dense, popping, popup_edge};
use crate::{IconButton, icons};

/// Six and a half rows, so that the cut one shows that there are more.
const TALLEST_DOCKED: f64 = 380.0;
/// Above and below the bar of a full-screen view.
const HEADER_MARGIN: f64 = 8.0;
const SIDE_MARGIN: f64 = 12.0;

impl Search {
    pub(super) fn docked_view(&self) -> Overlay {
        let (search, Self { showing, full_screen, .. }, side) =
            (self.clone(), self.clone(), signal(Side::Below));
        let view = move || {
            let surface = Element::new()
                .children(search.body(0.0))
                .max_height(TALLEST_DOCKED)
                .clip(true)
                .background(Role::SurfaceContainerHigh)
                .corner(Corner::Medium)
                .elevation(Level::Three)
                .style(popup_edge())
                .style(SearchBar::VIEW_STYLE)
                .reference(search.docked)
                .attach(search.clone());
            popping(surface, side, Align::Center)
        };
        Overlay::when(move || !full_screen.get() && showing.get() != Showing::Nothing, view)
            .anchored(Anchor::parent())
            .match_width()
            .gap(2)
            .report_side(side)
    }

    pub(super) fn full_screen_view(&self) -> Overlay {
        let (search, dismissed, Self { is_open, full_screen, .. }) =
            (self.clone(), self.clone(), self.clone());
        let view = move || {
            let faded = || Style::new().opacity(0).transition(Motion::DefaultEffects);
            Element::new()
                .children((search.header(), search.body(SIDE_MARGIN)))
                .size(Length::FILL)
                .background(Role::SurfaceContainerLow)
                .style(SearchBar::VIEW_STYLE)
                .enter(faded())
                .exit(faded())
                .label(search.combo.placeholder.clone())
                .describe(|node| {
                    node.set_role(AccessRole::Dialog);
                    node.set_modal();
                })
        };
        Overlay::when(move || full_screen.get() && is_open.get(), view)
            .modal()
            .on_dismiss(move || dismissed.close())
    }

    /// A second bar, which rises from the place of the first.
    fn header(&self) -> Element {
        let search = self.clone();
        let back = IconButton::standard(IconSource::from(icons::ARROW_LEFT).directional(true))
            .color(Role::OnSurface)
            .label(Word::Back)
            .on_press(move || search.close());
        let from = Style::new().translate_y(self.bar.bounds().y0 - HEADER_MARGIN);
        self.bar(ViewRef::new(), back.into_element(), Vec::new(), Element::autofocus)
            .style(SearchBar::STYLE)
            .margin_x(SIDE_MARGIN)
            .margin_y(HEADER_MARGIN)
            .shrink(0)
            .z_index(1)
            .enter(from.transition_for(props::TRANSLATE_Y, Motion::SlowEffects))
    }

    fn body(&self, margin: f64) -> Swap {
        let Self { combo, results, showing, .. } = self.clone();
        Swap::keyed(showing, move |showing| {
            let content = match (showing, &results) {
                (Showing::Suggestions, _) => {
                    let row = shared(|| Style::new().min_height(dense(56.0)).gap(16).font(Font::BodyLarge));
                    combo.list.options(combo.placeholder.clone(), row, 24.0).into_element()
                }
                (Showing::Results, Some(results)) => results().padding_y(8),
                (Showing::NoResults, _) => Text::new(Word::NoResults)
                    .font(Font::BodyLarge)
                    .color(Role::OnSurfaceVariant)
                    .padding(16)
                    .into_element(),
                _ => Element::new(),
            };
            Scroll::new(content)
                .padding_x(margin)
                .label(combo.placeholder.clone())
                .role(AccessRole::GenericContainer)
        })
    }
}
