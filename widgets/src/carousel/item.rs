//! One item: a mask over content that keeps its size.

use std::rc::Rc;

use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, IntoBind, memo};
use sprezza_toolkit::style::{Flow, Style, StyleName, props, shared};
use sprezza_toolkit::theme::{Corner, Font, Level, Opacity, Role};
use sprezza_toolkit::views::{Press, Row};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, ArrangeCx, Element, Styled, View, ViewExt, Widget};

use super::reel::Reel;
use crate::common::{Ink, Pressing, extra_line, lifting};

/// Around the title.
const INSET: f64 = 12.0;

/// What a [`Carousel`](super::Carousel) shows. Its content fills a large item, and stays centred at that size
/// while the item narrows. Styles set on it, such as a `border`, go to the mask.
#[must_use]
pub struct CarouselItem {
    content: Element,
    title: Option<Bind<String>>,
    pressing: Pressing,
    pub(super) place: Option<(Rc<Reel>, usize)>,
    element: Element,
}

impl CarouselItem {
    /// The name by which a theme restyles every carousel item.
    pub const STYLE: StyleName = StyleName::new("carousel-item");

    /// Shows `content`, such as an image. Screen readers call the item by its `label`, its title, or
    /// else its place.
    #[track_caller]
    pub fn new(content: impl View) -> Self {
        let content = content.into_element();
        Self { content, title: None, pressing: Pressing::default(), place: None, element: Element::new() }
    }

    /// A caption at the bottom, which fades as the item is masked.
    pub fn title<M>(self, title: impl IntoBind<String, M>) -> Self {
        Self { title: Some(title.into_bind()), ..self }
    }

    /// Makes it a button, with ink over its content.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.pressing.on_press.push(Box::new(callback));
        self
    }
}

fn look() -> Style {
    shared(|| {
        Style::new()
            .flow(Flow::Stack)
            .clip(true)
            .corner(Corner::ExtraLarge)
            .background(Role::Surface)
            .when_disabled(Style::new().opacity(Opacity::Disabled))
            .transition_for(props::WIDTH, Transition::INSTANT)
    })
}

/// On a plate of its own, so that it can be read over any picture.
fn caption(title: Bind<String>, opacity: impl Fn() -> f64 + 'static) -> Row {
    let plate = shared(|| {
        let plate = Style::new().background(Role::Surface).color(Role::OnSurface).corner(Corner::Large);
        plate.font(Font::LabelLarge).padding_x(12).padding_y(6).min_width(0)
    });
    Row::new(extra_line(title).style(plate))
        .absolute(true)
        .start(INSET)
        .end(INSET)
        .bottom(INSET)
        .opacity(opacity)
        .decorative()
}

impl View for CarouselItem {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { content, title, mut pressing, place, .. } = self;
        let item = Element::new().style(look()).children(content);
        let Some((reel, index)) = place else { return item };
        let (mask, keylines, count) = (reel.new_mask(index), reel.keylines, reel.count.clone());
        let size = count.clone();
        let name = title
            .clone()
            .unwrap_or_else(|| Bind::new(move || Word::ItemOf.with(&[&(index + 1), &count.get()])));
        let item = item
            .width(memo(move || keylines.get().large))
            .extra_width(move || -mask.get())
            .attach(Mask)
            .children(title.map(|title| caption(title, move || keylines.get().title_opacity(mask.get()))))
            .label(name)
            .describe(move |node| {
                node.set_position_in_set(index);
                node.set_size_of_set(size.get());
            });
        // A press on a masked item brings it in.
        let bring = move || reel.bring(index);
        let item = if pressing.on_press.is_empty() {
            item.role(AccessRole::ListItem).focusable(true).control().attach(Press::new(bring))
        } else {
            pressing.on_press.insert(0, Box::new(bring));
            pressing.attach_to(Ink::over(item.style(lifting(Level::Zero, Level::One))))
        };
        item.style(Self::STYLE)
    }
}

/// Keeps the content in the middle of what shows, and the title at its start.
struct Mask;

impl Widget for Mask {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let extra = Vec2::new(cx.size().width - cx.layout_rect().width(), 0.0);
        cx.shift_child(0, extra / 2.0);
        cx.shift_child(1, if cx.direction().is_rtl() { extra } else { Vec2::ZERO });
    }
}
