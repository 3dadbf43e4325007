//! The row of tabs.

use std::rc::Rc;

use sprezza_toolkit::accesskit::Orientation;
use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::reactive::{Bind, Memo, Signal, memo, signal};
use sprezza_toolkit::style::{Align, Columns, Flow, Length, Style};
use sprezza_toolkit::views::{Icon, Roving, Scroll, ScrollHandle};
use sprezza_toolkit::{AccessRole, ArrangeCx, Element, Styled, View, ViewExt};

use super::arrows;
use super::indicator::Indicator;
use super::item::Tab;
use super::look::{self, Rank, Stacked};
use crate::common::{Ink, arranging, extra_line};
use crate::{Badge, BadgeExt};

/// Longer text wraps.
const WIDEST_TEXT: f64 = 232.0;
const LEAST_SCROLLING_WIDTH: f64 = 90.0;

pub(super) struct Strip {
    pub rank: Rank,
    pub is_fixed: bool,
    pub label: Option<Bind<String>>,
    pub selected: Memo<Option<usize>>,
    pub choose: Rc<dyn Fn(usize)>,
    pub given: Style,
}

impl Strip {
    pub(super) fn view(self, tabs: Vec<Tab>) -> Element {
        let (count, selected, scrolling) = (tabs.len(), self.selected, ScrollHandle::new());
        let disabled = Vec::from_iter(tabs.iter().map(|tab| tab.disabled.clone()));
        let stop = memo(move || selected.get().filter(|place| !disabled[*place].get()));
        let contents = Vec::from_iter(tabs.iter().map(|_| signal(0.0)));
        let tabs = tabs.into_iter().enumerate().map(|(place, tab)| {
            self.tab(place, tab, contents[place])
                .tab_stop(move || stop.get().is_none_or(|stop| stop == place))
        });
        let row = Element::new().children(Vec::from_iter(tabs)).grow(1).align(Align::Stretch);
        let row = match u16::try_from(count) {
            Ok(count) if self.is_fixed => row.flow(Flow::Grid).columns(Columns::Count(count)),
            _ => row.flow(Flow::Row),
        };
        let row = Indicator { rank: self.rank, contents }
            .attach_to(row, selected)
            .style(move || look::row(selected.get().is_some()))
            .attach(Roving::horizontal().press_on_arrival())
            .label(self.label.unwrap_or_default())
            .describe(move |node| {
                node.set_role(AccessRole::TabList);
                node.set_orientation(Orientation::Horizontal);
                node.set_size_of_set(count);
            });
        let viewport = Scroll::horizontal(arranging(row, centering(selected, scrolling)))
            .handle(scrolling)
            .without_bars()
            .role(AccessRole::GenericContainer);
        // However many tabs there are, they add nothing to the width of what is around them.
        let row = arrows::around(viewport, scrolling).width(0).min_width(Length::FILL).grow(1);
        Element::new().width(Length::Stretch).shrink(0).children(row)
    }

    fn tab(&self, place: usize, tab: Tab, content_width: Signal<f64>) -> Element {
        let Tab { text, icon, shows_text, badge, disabled, view, panel_view, .. } = tab;
        let (rank, selected, choose) = (self.rank, self.selected, self.choose.clone());
        let is_selected = memo(move || selected.get() == Some(place));
        let shows_text = shows_text && !text.as_fixed().is_some_and(String::is_empty);
        let stacked = Stacked(rank == Rank::Primary && icon.is_some() && shows_text);

        let (on_icon, after_text) =
            if stacked.0 || (icon.is_some() && !shows_text) { (badge, None) } else { (None, badge) };
        let room = if on_icon.is_some() { look::badge_room() } else { Style::new() };
        let icon = icon.map(|icon| match on_icon {
            Some(badge) => Icon::new(icon).badge(badge),
            None => Icon::new(icon).into_element(),
        });
        let widest = || WIDEST_TEXT * theme().options().text_scale();
        let words = shows_text.then(|| extra_line(text.clone()).max_lines(2).max_width(widest).decorative());
        let content =
            Element::new().children((icon, words, after_text.map(Badge::inline))).align(Align::Center);
        let content = if stacked.0 { content.gap(2) } else { content.flow(Flow::Row).gap(8) };
        let measure = move |cx: &mut ArrangeCx<'_>| content_width.set_if_changed(cx.layout_rect().width());

        let tab = Ink::on(Element::new().children(arranging(content, measure)))
            .style(move || look::tab(rank, stacked, is_selected.get()))
            .style(room)
            .style(self.given.clone())
            .on_press(move || choose(place))
            .disabled(disabled)
            .reference(view)
            .label(text)
            .describe(move |node| {
                node.set_role(AccessRole::Tab);
                node.set_selected(is_selected.get());
                node.set_position_in_set(place);
                if let Some(panel) = panel_view.access_id().filter(|_| is_selected.get()) {
                    node.push_controlled(panel);
                }
            });
        if self.is_fixed { tab } else { tab.min_width(LEAST_SCROLLING_WIDTH).shrink(0) }
    }
}

/// Brings each newly chosen tab to the middle, which shows its neighbours too.
fn centering(selected: Memo<Option<usize>>, scrolling: ScrollHandle) -> impl FnMut(&mut ArrangeCx<'_>) {
    let mut last: Option<(usize, f64)> = None;
    move |cx| {
        let Some((place, tab)) = selected.get().and_then(|place| Some((place, cx.child(place)?))) else {
            return;
        };
        let viewport = cx.size().width - scrolling.max_offset().x;
        let offset = (cx.mirror() * tab.layout_rect().center()).x - viewport / 2.0;
        match last.replace((place, offset)) {
            Some(last) if last == (place, offset) => {}
            Some((before, _)) if before != place => scrolling.scroll_to((offset, 0.0)),
            _ => scrolling.jump_to((offset, 0.0)),
        }
    }
}
