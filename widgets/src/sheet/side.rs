//! Sheets at the end edge.

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Align, Flow, Length, Style, StyleName, props};
use sprezza_toolkit::theme::{Corner, Font, Level, Motion, Role};
use sprezza_toolkit::views::{Block, Row, Scroll, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt};

use crate::common::{Content, Edge, Slide, answers, built_anew, content, plain};
use crate::{IconButton, icons};

const WIDTH: f64 = 256.0;
const PADDING: f64 = 24.0;
/// Around a detached sheet.
const MARGIN: f64 = 16.0;

/// More content at the end edge, under a title and a close button. It can also be dragged away.
///
/// Styles set on it go to its surface, which is 256 px wide unless it is given a `width`.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let filtering = signal(true);
/// let mut ui = Harness::new(|| {
///     let filters = SideSheet::standard("Filters", filtering).content(|| Switch::new(true).text("In stock"));
///     Row::new((Text::new("Results").grow(1), filters))
/// });
/// ui.settle();
/// ui.get(AccessRole::Button, "Close").click();
/// assert!(!filtering.get());
/// ```
#[must_use]
pub struct SideSheet {
    title: Bind<String>,
    open: Model<bool>,
    is_modal: bool,
    is_detached: bool,
    on_back: Option<Rc<dyn Fn()>>,
    content: Option<Content>,
    actions: Option<Content>,
    surface: Style,
    element: Element,
}

impl SideSheet {
    /// The name by which a theme restyles the surface of every side sheet.
    pub const STYLE: StyleName = StyleName::new("side-sheet");

    /// Over the window and a scrim, with the focus kept inside. Escape and a press outside close it too.
    /// It takes no space among its parent's children.
    #[track_caller]
    pub fn modal<M, N>(title: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self {
            title: title.into_bind(),
            open: open.into_model(),
            is_modal: true,
            is_detached: false,
            on_back: None,
            content: None,
            actions: None,
            surface: Style::new(),
            element: Element::new(),
        }
    }

    /// Beside the page, which makes room for it. Put it last in a row.
    #[track_caller]
    pub fn standard<M, N>(title: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self { is_modal: false, ..Self::modal(title, open) }
    }

    /// Stands 16 px off the edges, with every corner round.
    pub fn detached(self) -> Self {
        Self { is_detached: true, ..self }
    }

    /// Views under the title, built each time that it opens. They scroll if they must.
    pub fn content<C: Children>(self, views: impl Fn() -> C + 'static) -> Self {
        Self { content: Some(content(views)), ..self }
    }

    /// Buttons that stay at the bottom. They close nothing by themselves.
    pub fn actions<C: Children>(self, buttons: impl Fn() -> C + 'static) -> Self {
        Self { actions: Some(answers(buttons)), ..self }
    }

    /// Puts a back button before the title.
    pub fn on_back(self, callback: impl Fn() + 'static) -> Self {
        Self { on_back: Some(Rc::new(callback)), ..self }
    }

    /// Calls `callback` with false when the user closes it.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.open.on_change(callback);
        self
    }

    fn look(&self) -> Style {
        let look = Style::new().width(WIDTH).color(Role::OnSurface);
        let look = match (self.is_modal, self.is_detached) {
            (true, _) => {
                look.background(Role::SurfaceContainerLow).elevation(Level::One).corner_start(Corner::Large)
            }
            // With no divider, only its colour sets it off from the page.
            (false, true) => look.background(Role::SurfaceContainerLow),
            (false, false) => look.background(Role::Surface),
        };
        if self.is_detached { look.margin(MARGIN).corner(Corner::Large) } else { look }
    }

    fn header(&self, slide: Rc<Slide>) -> Row {
        let back = self.on_back.clone().map(|on_back| {
            IconButton::standard(icons::ARROW_LEFT).label(Word::Back).on_press(move || on_back())
        });
        let close = IconButton::standard("close").label(Word::Close).on_press(move || slide.close());
        let title = Text::new(self.title.clone())
            .font(Font::TitleLarge)
            .style(self.surface.only_font_family())
            .color(Role::OnSurfaceVariant);
        let start = if back.is_some() { 8.0 } else { PADDING };
        let header = Row::new((back, title.heading(2).grow(1).min_width(0), close));
        header.gap(4).padding(16).padding_start(start).shrink(0)
    }

    fn panel(&self, slide: &Rc<Slide>) -> Element {
        let line = || Block::new().background(Role::Outline);
        let body = self.content.as_ref().map_or_else(Element::new, |views| views());
        // The padding scrolls too, so that focus rings and floating labels show.
        let body = Scroll::new(body.gap(16).padding_x(PADDING).padding_y(8)).label(self.title.clone());
        let actions = self.actions.as_ref().map(|buttons| {
            let row = buttons().flow(Flow::Row).wrap(true).gap(8).padding(PADDING).padding_top(16);
            (line().height(1), row.shrink(0))
        });
        let divider = (!self.is_modal && !self.is_detached)
            .then(|| line().absolute(true).start(0).top(0).width(1).height(Length::FILL));
        Element::new()
            .style(self.look())
            .style(Self::STYLE)
            .style(self.surface.clone())
            .label(self.title.clone())
            .children((self.header(slide.clone()), body, actions, divider))
    }
}

impl View for SideSheet {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let slide = Rc::new(Slide::new(Edge::End, self.open.clone()));
        if self.is_modal {
            return slide.clone().modal(move || self.panel(&slide));
        }
        let row = || Element::new().flow(Flow::Row).align(Align::Stretch);
        // The panel keeps its width, so its text is not wrapped again as the room for it changes.
        let shut = || Style::new().width(0).transition_for(props::WIDTH, Motion::SlowEffects);
        let sheet = built_anew(self.open.clone(), move || {
            let room = row().clip(true).enter(shut()).exit(shut());
            slide.within(room, self.panel(&slide).role(AccessRole::Complementary), false)
        });
        row().align_self(Align::Stretch).shrink(0).children(sheet)
    }

    fn into_element(mut self) -> Element {
        self.surface = std::mem::take(self.style_mut());
        plain(self)
    }
}
