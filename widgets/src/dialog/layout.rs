//! The ways to lay a dialog out, with Material's tokens.

use std::rc::Rc;

use sprezza_toolkit::ambient::{theme, window_size};
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::memo;
use sprezza_toolkit::style::{Align, Flow, Justify, Length, Style, TextAlign, props};
use sprezza_toolkit::theme::{Corner, Font, Level, Motion, Role};
use sprezza_toolkit::views::{Block, Column, Icon, Row, Scroll, ScrollHandle, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::{Actions, Dialog};
use crate::common::{given, modal_surface};
use crate::{Button, IconButton};

const PADDING: f64 = 24.0;
const WIDTHS: [f64; 2] = [280.0, 560.0];
/// In a lower window the title and the actions would leave no room, so they scroll with the body.
const LEAST_HEIGHT: f64 = 300.0;
/// Above and below the body, inside what scrolls, so that focus rings and floating labels show.
const BODY_PADDING: f64 = 8.0;

pub(super) fn basic(dialog: &Rc<Dialog>) -> Element {
    let icon =
        dialog.icon.clone().map(|icon| Icon::new(icon).color(Role::Secondary).align_self(Align::Center));
    let is_untitled = dialog.title.clone().map(|title| title.is_empty());
    let title = title(dialog, Font::HeadlineSmall).hidden(is_untitled.clone());
    // With nothing above it, the body's own padding makes up the rest.
    let has_icon = icon.is_some();
    let above =
        is_untitled.map(move |it| if it && !has_icon { PADDING - 2.0 * BODY_PADDING } else { PADDING });
    let title = if icon.is_some() { title.text_align(TextAlign::Center) } else { title };
    let head = Column::new((icon, title))
        .gap(16)
        .padding_x(PADDING)
        .padding_top(above)
        .padding_bottom(BODY_PADDING)
        .shrink(0);
    let (body, scrolling) = (body(dialog), ScrollHandle::new());
    let line = move || {
        let opacity = move || if scrolling.max_offset().y >= 1.0 { 1.0 } else { 0.0 };
        Block::new().height(1).margin_bottom(-1).background(Role::OutlineVariant).opacity(opacity)
    };
    let foot = match actions(dialog) {
        Some(actions) => actions.padding(PADDING).padding_top(PADDING - BODY_PADDING).into_element(),
        None => Element::new().height(PADDING - BODY_PADDING),
    };
    let width = |width: f64| move || width.min(window_size().width - 2.0 * PADDING);
    let look = Style::new()
        .min_width(width(WIDTHS[0]))
        .max_width(width(WIDTHS[1]))
        .transition_for([props::MIN_WIDTH, props::MAX_WIDTH], Transition::INSTANT);
    let parts = if window_size().height < LEAST_HEIGHT * theme().options().text_scale() {
        Element::new().clip(true).children(scroll(dialog, Column::new((head, body, foot)), scrolling))
    } else {
        Element::new().children((head, line(), scroll(dialog, body, scrolling), line(), foot))
    };
    floating(dialog, parts, look).padding(PADDING)
}

/// Its content decides its size, and may come nearer to the window's edges.
pub(super) fn bare(dialog: &Dialog) -> Element {
    let content = dialog.content.as_ref().map_or_else(Element::new, |content| content());
    floating(dialog, content, Style::new()).padding(8)
}

/// Makes `parts` a surface in the middle of the window.
fn floating(dialog: &Dialog, parts: Element, look: Style) -> Element {
    let look = look.background(Role::SurfaceContainerHigh).corner(Corner::ExtraLarge).elevation(Level::Three);
    let surface = surface(dialog, parts, look)
        .enter(faded().scale(0.85).transition_for(props::SCALE, Motion::DefaultSpatial))
        .exit(faded().scale(0.95).transition_for(props::SCALE, Motion::FastEffects));
    Element::new().center().children(surface)
}

pub(super) fn full_screen(dialog: &Rc<Dialog>) -> Element {
    let scrolling = ScrollHandle::new();
    let body = scroll(dialog, body(dialog), scrolling);
    let (has_scrolled, dismissed) = (memo(move || scrolling.y().get() >= 1.0), dialog.clone());
    let close = (!dialog.is_persistent).then(|| {
        IconButton::standard("close")
            .color(Role::OnSurface)
            .label(Word::Close)
            .on_press(move || dismissed.dismiss())
    });
    let title = title(dialog, Font::TitleLarge).grow(1).min_width(0);
    let title = if close.is_some() { title } else { title.margin_start(16) };
    let header = Row::new((close, title, actions(dialog)))
        .min_height(56)
        .padding_x(8)
        .padding_y(4)
        .gap(8)
        .shrink(0)
        .z_index(1)
        .style(move || match has_scrolled.get() {
            true => Style::new().background(Role::SurfaceContainer).elevation(Level::Two),
            false => Style::new().background(Role::Surface),
        });
    let away = || faded().translate_y(48).transition_for(props::TRANSLATE_Y, Motion::SlowEffects);
    let look = Style::new().background(Role::Surface).size(Length::FILL);
    surface(dialog, Element::new().children((header, body)), look).enter(away()).exit(away())
}

fn faded() -> Style {
    Style::new().opacity(0).transition_for(props::OPACITY, Motion::FastEffects)
}

fn title(dialog: &Dialog, font: Font) -> Text {
    Text::new(dialog.title.clone()).heading(2).font(font).style(dialog.surface.only_font_family())
}

fn surface(dialog: &Dialog, surface: Element, look: Style) -> Element {
    let role = if dialog.is_alert { AccessRole::AlertDialog } else { AccessRole::Dialog };
    let text = dialog.text.clone();
    modal_surface(surface.style(look).style(Dialog::STYLE).style(given::whole(&dialog.surface)), role)
        .label(dialog.title.clone())
        .describe(move |node| text.iter().for_each(|text| node.set_description(text.get())))
}

fn body(dialog: &Dialog) -> Column {
    let text = dialog.text.clone().map(|text| Text::new(text).color(Role::OnSurfaceVariant));
    let views = dialog.content.as_ref().map(|content| content().gap(16));
    Column::new((text, views)).gap(16).padding_x(PADDING).padding_y(BODY_PADDING)
}

fn scroll(dialog: &Dialog, content: Column, handle: ScrollHandle) -> Scroll {
    Scroll::new(content).handle(handle).label(dialog.title.clone())
}

fn actions(dialog: &Rc<Dialog>) -> Option<Element> {
    let row = |row: Element| row.flow(Flow::Row).wrap(true).justify(Justify::End).gap(8);
    let view = |actions: &Actions| match actions {
        Actions::Own(buttons) => row(buttons()),
        Actions::Closing(text, callback) => {
            let (dialog, callback) = (dialog.clone(), callback.clone());
            Button::text(text.clone()).on_press(move || dialog.close(|| callback())).into_element()
        }
    };
    let views = Vec::from_iter(dialog.actions.iter().map(view));
    (!views.is_empty()).then(|| row(Element::new().children(views)).shrink(0))
}
