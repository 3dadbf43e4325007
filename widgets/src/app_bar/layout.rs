//! Puts a top app bar together.

use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::reactive::{memo, signal};
use sprezza_toolkit::style::{Flow, Justify, Length, TextAlign, Value, props};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::views::{Column, Row, Spacer, Text};
use sprezza_toolkit::{AccessRole, ArrangeCx, Cx, Element, Styled, View, ViewExt};

use super::AppBar;
use super::action::slot;
use super::look::{self, Size};
use super::retreat::Retreat;
use crate::common::{arranging, dense, extra_line};

/// The share of the bar's width that actions leave to a title, and to a search bar.
const TITLE_SHARE: f64 = 0.4;
const SEARCH_SHARE: f64 = 0.55;

impl AppBar {
    pub(super) fn assemble(mut self) -> Element {
        let retreat = self.scroll.zip(self.manner).map(|(scroll, manner)| Retreat::new(scroll, manner));
        let scroll = self.scroll;
        let is_raised = memo(move || {
            scroll.is_some_and(|scroll| scroll.y().get() - retreat.map_or(0.0, Retreat::gone) >= 1.0)
        });
        let is_flexible = self.size != Size::Small;

        let (middle, share) = match self.search.take() {
            Some(search) => {
                let tint = move || {
                    look::tinted([Role::SurfaceContainer, Role::SurfaceContainerHighest], is_raised.get())
                };
                (search.style(tint).width(720).min_width(0).margin(4), SEARCH_SHARE)
            }
            None => (self.small_title(retreat), TITLE_SHARE),
        };
        let headline = is_flexible.then(|| self.headline(retreat));
        let is_all_row = !is_flexible && self.below.is_none();
        let row = self.row(middle, share);
        let row = if is_all_row { row.style(self.surface.only(props::HEIGHT)) } else { row };
        let row = retreat.filter(|_| !is_flexible).into_iter().fold(row, Element::attach);
        let bar = look::surface()
            .style(move || look::tinted([Role::Surface, Role::SurfaceContainer], is_raised.get()))
            .style(Self::STYLE)
            .style(self.surface)
            .children((row, headline, self.below));

        let Some(retreat) = retreat else { return bar.role(AccessRole::Banner) };
        // As the whole bar slides up, the row and the headline's window are held still.
        let hold = move |cx: &mut ArrangeCx<'_>| {
            (0..2).for_each(|place| cx.shift_child(place, Vec2::new(0.0, retreat.gone())));
        };
        let bar = if is_flexible { arranging(bar, hold) } else { bar };
        let range =
            move |bar: &Cx<'_>| bar.child(is_flexible.into()).map_or(0.0, |it| it.layout_rect().height());
        retreat.frame(bar, range).role(AccessRole::Banner)
    }

    fn titles(&self, size: Size, lines: i32) -> Column {
        let [title_font, subtitle_font] = size.fonts();
        let subtitle = |text| {
            extra_line(text)
                .max_lines(lines)
                .font(subtitle_font)
                .style(self.surface.only_font_family())
                .color(Role::OnSurfaceVariant)
        };
        let title = Text::new(self.title.clone())
            .max_lines(lines)
            .font(title_font)
            .style(self.surface.only_font())
            .heading(1);
        Column::new((title, self.subtitle.clone().map(subtitle))).text_align(if self.is_centered {
            TextAlign::Center
        } else {
            TextAlign::Start
        })
    }

    /// In a flexible bar, it comes in as the headline goes.
    fn small_title(&self, retreat: Option<Retreat>) -> Element {
        let titles = self.titles(Size::Small, 1).min_width(0).padding(4).into_element();
        match retreat {
            _ if self.size == Size::Small => titles,
            Some(retreat) => titles.decorative().opacity(move || (2.5 * retreat.share() - 1.5).max(0.0)),
            None => Element::new(),
        }
    }

    fn headline(&self, retreat: Option<Retreat>) -> Element {
        let (size, subtitle) = (self.size, self.subtitle.clone().unwrap_or_default());
        let titles = self
            .titles(size, 2)
            .min_height(subtitle.map(move |text| size.extra_height(!text.is_empty())))
            .justify(Justify::End)
            .gap(4)
            .padding_x(16)
            .padding_bottom(12);
        let Some(retreat) = retreat else { return titles.into_element() };
        let titles = titles.opacity(move || (1.0 - 1.5 * retreat.share()).max(0.0));
        arranging(Element::new().clip(true).children(titles), move |cx| {
            cx.shift_child(0, Vec2::new(0.0, -retreat.gone()));
        })
    }

    fn row(&mut self, middle: Element, share: f64) -> Element {
        let (slots, is_centered) = (signal(0), self.is_centered);
        let start =
            if self.leading.is_some() { Value::themed(|theme| Length::Px(slot(theme))) } else { 8.into() };
        let leading =
            Element::new().flow(Flow::Row).center().min_width(start).shrink(0).children(self.leading.take());
        let trailing = Row::new(std::mem::take(&mut self.trailing)).shrink(0);
        let actions = std::mem::take(&mut self.actions).view(slots);
        let row =
            look::row().min_height(dense(64.0)).children((leading, middle, Spacer::new(), actions, trailing));
        arranging(row, move |cx| {
            let [leading, middle, spare, _, trailing] = std::array::from_fn(|place| {
                cx.child(place)
                    .map(|child| cx.mirror().transform_rect_bbox(child.layout_rect()))
                    .unwrap_or_default()
            });
            let room =
                cx.content_rect().width() - share * cx.size().width - leading.width() - trailing.width();
            slots.set_if_changed((room / slot(cx.theme())) as usize);
            if is_centered {
                let by = (cx.rect().center().x - middle.center().x).clamp(0.0, spare.width());
                cx.shift_child(1, Vec2::new(by * cx.direction().sign(), 0.0));
            }
        })
    }
}
