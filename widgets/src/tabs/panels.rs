//! What the chosen tab shows.

use std::cell::Cell;

use sprezza_toolkit::ambient::direction;
use sprezza_toolkit::reactive::Memo;
use sprezza_toolkit::style::Style;
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::views::{AccessExt, Swap};
use sprezza_toolkit::{AccessRole, Element, Styled, ViewExt};

use super::item::Tab;

const SLIDE: f64 = 30.0;

/// The old panel goes at once, so that two never share the space, or a scroll handle.
pub(super) fn view(tabs: &[Tab], selected: Memo<Option<usize>>) -> Element {
    let tabs =
        Vec::from_iter(tabs.iter().map(|it| (it.panel.clone(), it.text.clone(), it.view, it.panel_view)));
    let last = Cell::new(None);
    let panel = move |place: Option<usize>| {
        let before = last.replace(place);
        let Some((Some(views), text, tab, own)) = place.map(|place| tabs[place].clone()) else {
            return Element::new();
        };
        let panel = views().grow(1).focusable(true).outline_offset(-3).reference(own);
        let panel = panel.role(AccessRole::TabPanel).label(text).labelled_by(tab);
        if before.is_none() {
            return panel;
        }
        let from = if place > before { SLIDE } else { -SLIDE } * direction().sign();
        panel.enter(Style::new().opacity(0).translate_x(from).transition(Motion::SlowEffects))
    };
    Element::new().grow(1).clip(true).children(Swap::keyed(selected, panel))
}
