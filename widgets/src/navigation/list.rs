//! The items of a list of destinations, with their sections and their keys.

use sprezza_toolkit::accesskit::Orientation;
use sprezza_toolkit::reactive::{Memo, memo, untrack};
use sprezza_toolkit::style::Style;
use sprezza_toolkit::theme::{Font, Role};
use sprezza_toolkit::views::{Roving, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, ViewExt};

use super::Destinations;
use super::item::{folding, item};
use super::look::{Home, RAIL_INSET, RAIL_WIDTHS};
use crate::Divider;

/// The landmark around a list.
pub(super) fn landmark() -> Element {
    Element::new().role(AccessRole::Navigation).label(Word::Navigation)
}

/// One stop for Tab, with arrows inside.
pub(super) fn tab_list(home: Home, count: impl Fn() -> usize + 'static) -> Element {
    let (roving, orientation) = match home {
        Home::Bar => (Roving::horizontal(), Orientation::Horizontal),
        _ => (Roving::vertical(), Orientation::Vertical),
    };
    Element::new().attach(roving.type_ahead()).describe(move |node| {
        node.set_role(AccessRole::TabList);
        node.set_orientation(orientation);
        node.set_size_of_set(count());
    })
}

impl Destinations {
    /// Whether the selected item is one that Tab can come to. Sections show while `has_all`.
    pub(super) fn selection_shows(&self, has_all: impl Fn() -> bool + 'static) -> Memo<bool> {
        let all = self.clone();
        let shows = move |place: usize| (place < all.main || has_all()) && !all.faces[place].disabled.get();
        let selected = self.selected;
        memo(move || selected.get().is_some_and(&shows))
    }

    pub(super) fn item(
        &self,
        place: usize,
        home: Home,
        inline: Memo<bool>,
        selection_shows: Memo<bool>,
    ) -> Element {
        let (selected, choose, reference) = (self.selected, self.choose.clone(), self.items[place]);
        let is_selected = memo(move || selected.get() == Some(place));
        let item = item(&self.faces[place], &self.font, home, inline, is_selected)
            .on_press(move || choose(place))
            .tab_stop(move || is_selected.get() || !selection_shows.get())
            .describe(move |node| node.set_position_in_set(place))
            .reference(reference);
        if untrack(|| reference.is_focused()) { item.autofocus() } else { item }
    }

    /// The list of a rail or a drawer. The sections show while it is `expanded`.
    pub(super) fn column(&self, home: Home, expanded: Memo<bool>) -> Element {
        let selection_shows = self.selection_shows(move || expanded.get());
        let fold = |view: Element| match home.is_rail() {
            true => folding(view, move || expanded.get(), Style::new().size(0)),
            false => view,
        };
        let heading = |place: usize| {
            let text = self.faces[place].section.clone()?;
            let is_empty = text.clone().map(|text| text.is_empty());
            let line =
                (place > 0 && home == Home::Drawer).then(|| Divider::horizontal().margin_x(16).margin_y(8));
            let text = Text::new(text)
                .font(Font::TitleSmall)
                .style(self.font.only_font_family())
                .color(Role::OnSurfaceVariant)
                .hidden(is_empty);
            let heading = Element::new().children((line, text.heading(2).padding(16)));
            Some(if home.is_rail() {
                heading.padding_x(RAIL_INSET).padding_top(8).max_width(RAIL_WIDTHS[1])
            } else {
                heading
            })
        };
        let always = memo(|| true);
        let main = (0..self.main)
            .map(|place| (heading(place).map(fold), self.item(place, home, expanded, selection_shows)));
        let rest = (self.main..self.faces.len())
            .map(|place| (heading(place), self.item(place, home, always, selection_shows)));
        let sections = self
            .has_sections()
            .then(|| fold(Element::new().grow(f64::from(home.is_rail())).children(Vec::from_iter(rest))));
        let counts = [self.main, self.faces.len()];
        tab_list(home, move || counts[usize::from(expanded.get())]).children((Vec::from_iter(main), sections))
    }
}
