//! Sheets that rise from the bottom.

use std::rc::Rc;

use sprezza_toolkit::event::Event;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, effect, untrack};
use sprezza_toolkit::style::{Flow, Length, Style, StyleName, shared};
use sprezza_toolkit::theme::{Corner, Level, Role};
use sprezza_toolkit::views::Scroll;
use sprezza_toolkit::{AccessRole, Children, Element, EventCx, Styled, View, ViewExt, Widget};

use super::handle::handle;
use crate::common::{Content, Edge, Slide, built_anew, content, given, plain};

const MAX_WIDTH: f64 = 640.0;
/// What shows of a standard sheet that is given no resting height.
const PEEK: f64 = 56.0;

/// More content, on a surface that rises from the bottom. It is as tall as its content, up to 56 px
/// short of the top, and can rest at lower heights too. A drag, a fling or its handle moves it between
/// them. Its content scrolls once all of the sheet shows.
///
/// It takes no space among its parent's children. Styles set on it go to its surface.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let sharing = signal(false);
/// let mut ui = Harness::new(|| {
///     Column::new((
///         Button::tonal("Share").on_press(move || sharing.set(true)),
///         BottomSheet::modal("Share with", sharing).content(|| Text::new("Nobody is nearby").padding(24)),
///     ))
/// });
/// ui.get(AccessRole::Button, "Share").click();
/// ui.settle();
/// ui.get(AccessRole::Dialog, "Share with").drag_by((0.0, 90.0));
/// assert!(!sharing.get());
/// ```
#[must_use]
pub struct BottomSheet {
    label: Bind<String>,
    open: Model<bool>,
    is_modal: bool,
    stops: Vec<Bind<Length>>,
    level: Option<Model<usize>>,
    on_level: Vec<Box<dyn Fn(usize)>>,
    header: Option<Content>,
    content: Option<Content>,
    surface: Style,
    element: Element,
}

impl BottomSheet {
    /// The name by which a theme restyles the surface of every bottom sheet.
    pub const STYLE: StyleName = StyleName::new("bottom-sheet");

    /// Over the window and a scrim, with the focus kept inside. Escape, a press outside or a drag down
    /// closes it. By default it first rests at half the window. Screen readers call it `label`.
    #[track_caller]
    pub fn modal<M, N>(label: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self {
            label: label.into_bind(),
            open: open.into_model(),
            is_modal: true,
            stops: Vec::new(),
            level: None,
            on_level: Vec::new(),
            header: None,
            content: None,
            surface: Style::new(),
            element: Element::new(),
        }
    }

    /// Over the bottom of its parent, the rest of which stays in use, so put it last. Only the app
    /// closes it. By default it first rests at 56 px.
    #[track_caller]
    pub fn standard<M, N>(label: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self { is_modal: false, ..Self::modal(label, open) }
    }

    /// Views under the handle that do not scroll, built each time that it opens.
    pub fn header<C: Children>(self, views: impl Fn() -> C + 'static) -> Self {
        Self { header: Some(content(views)), ..self }
    }

    /// Views that reach from side to side and scroll if they must, built each time that it opens.
    pub fn content<C: Children>(self, views: impl Fn() -> C + 'static) -> Self {
        Self { content: Some(content(views)), ..self }
    }

    /// Adds a resting height, in place of the default one: pixels, or a share of what the sheet lies
    /// over. Give the lowest first; the full height always comes last. Each is kept between the one
    /// before it (or 48 px) and the full height, and NaN counts as the least.
    pub fn rest_at<M>(mut self, height: impl IntoBind<Length, M>) -> Self {
        self.stops.push(height.into_bind());
        self
    }

    /// Which resting height it is at, from 0 for the lowest. Any beyond them is the full height.
    /// Without this it opens at the lowest each time.
    pub fn level<M>(self, level: impl IntoModel<usize, M>) -> Self {
        Self { level: Some(level.into_model()), ..self }
    }

    /// Calls `callback` with each level that the user moves it to.
    pub fn on_level(mut self, callback: impl Fn(usize) + 'static) -> Self {
        self.on_level.push(Box::new(callback));
        self
    }

    /// Calls `callback` with false when the user closes it.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.open.on_change(callback);
        self
    }

    fn slide(&mut self) -> Slide {
        let mut slide = Slide::new(Edge::Bottom, self.open.clone());
        (slide.can_close, slide.stops) = (self.is_modal, std::mem::take(&mut self.stops));
        if slide.stops.is_empty() {
            slide.stops.push(Bind::new(if self.is_modal { Length::Share(0.5) } else { Length::Px(PEEK) }));
        }
        if let Some(level) = self.level.take() {
            slide.level = level;
        } else {
            // This copy has no listeners, since the change is not the user's.
            let (open, level) = (Bind::<bool>::new(self.open.clone()).cached(), slide.level.clone());
            effect(move || {
                if open.get() {
                    untrack(|| level.set(0));
                }
            });
        }
        self.on_level.drain(..).for_each(|callback| slide.level.on_change(callback));
        slide
    }

    fn panel(&self, slide: &Rc<Slide>) -> Element {
        let look = shared(|| {
            let look = Style::new().background(Role::SurfaceContainerLow).color(Role::OnSurface);
            look.corner_top(Corner::ExtraLarge).elevation(Level::One).width(Length::FILL).max_width(MAX_WIDTH)
        });
        let header = self.header.as_ref().map(|views| views().shrink(0));
        let body = self.content.as_ref().map(|views| Scroll::new(views()).label(self.label.clone()));
        Element::new()
            .style(look)
            .style(Self::STYLE)
            .style(given::whole(&self.surface))
            .label(self.label.clone())
            .attach(Riser(slide.clone()))
            .children((handle(slide.clone()), header, body))
    }
}

impl View for BottomSheet {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        let slide = Rc::new(self.slide());
        if self.is_modal {
            return slide.clone().modal(move || self.panel(&slide));
        }
        let sheet = built_anew(self.open.clone(), move || {
            slide.floating(self.panel(&slide).role(AccessRole::Region))
        });
        Element::new().absolute(true).inset(0).flow(Flow::Stack).children(sheet)
    }

    fn into_element(mut self) -> Element {
        self.surface = std::mem::take(self.style_mut());
        plain(self)
    }
}

/// Raises the sheet when the focus goes to a part of it that is out of sight.
struct Riser(Rc<Slide>);

impl Widget for Riser {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Event::Reveal(rect) = event {
            let (slide, bottom) = (self.0.clone(), rect.y1.min(cx.size().height) - 1.0);
            cx.defer(move || {
                let enough = slide.rests().position(|rest| rest >= bottom).filter(|_| slide.rest() < bottom);
                enough.into_iter().for_each(|level| slide.level.set(level));
            });
        }
    }
}
