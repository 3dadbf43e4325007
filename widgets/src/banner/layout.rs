//! The banner that is showing.

use std::rc::Rc;

use sprezza_toolkit::accesskit::Live;
use sprezza_toolkit::event::Key;
use sprezza_toolkit::reactive::{Bind, Model, Owner};
use sprezza_toolkit::style::{Align, Justify, Length, Style, Value};
use sprezza_toolkit::theme::{Corner, Font, Role};
use sprezza_toolkit::views::{Column, Icon, IconSource, Image, ImageSource, Row, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::Banner;
use crate::common::{ICON, around_icon, extra_line};
use crate::{Button, IconButton};

/// The height of a line of the banner: that of its icon's box, and of its buttons' targets.
const LINE: f64 = 48.0;

#[derive(Clone)]
pub(super) enum Leading {
    Icon(Bind<IconSource>),
    Image(Bind<ImageSource>),
}

type Callback = Rc<dyn Fn()>;

#[derive(Default)]
pub(super) struct Parts {
    pub title: Option<Bind<String>>,
    pub text: Bind<String>,
    pub leading: Option<Leading>,
    pub actions: Vec<(Bind<String>, Callback)>,
    pub is_closable: bool,
    pub is_vibrant: bool,
    pub is_square: bool,
    pub style: Style,
}

/// Takes the spare width of a row that wraps, and has it wrap rather than leave less than `least`.
fn flexible(least: f64) -> Style {
    let least: Value<Length> = Value::themed(move |theme| Length::Px(least * theme.options().text_scale()));
    Style::new().width(least).min_width(0).grow(1)
}

impl Parts {
    /// `owner` outlives the banner, and so can own what its actions start.
    pub(super) fn view(&self, open: &Model<bool>, owner: Owner) -> Element {
        let [container, content, accent] = match self.is_vibrant {
            // At high contrast, the primary colour cannot be read on its container.
            true => [Role::PrimaryContainer, Role::OnPrimaryContainer, Role::OnPrimaryContainer],
            false => [Role::SurfaceContainer, Role::OnSurface, Role::Primary],
        };
        let closing = |then: Option<Callback>| {
            let open = open.clone();
            move || {
                owner.run(|| {
                    open.set(false);
                    then.iter().for_each(|callback| callback());
                });
            }
        };
        let accent =
            Style::new().color(accent).outline_color(if self.is_vibrant { accent } else { Role::Secondary });
        let action = |(text, callback): &(Bind<String>, Callback)| {
            Button::text(text.clone()).style(accent.clone()).on_press(closing(Some(callback.clone())))
        };
        let actions = (!self.actions.is_empty()).then(|| {
            Row::new(Vec::from_iter(self.actions.iter().map(action)))
                .wrap(true)
                .justify(Justify::End)
                .gap(8)
                .padding(4)
        });
        let close = self.is_closable.then(|| {
            IconButton::standard("close")
                .label(Word::Close)
                .style(accent.clone())
                .margin(4)
                .on_press(closing(None))
        });
        let mut banner =
            if self.title.is_some() { self.rich(actions, close) } else { self.basic(actions, close) };
        if self.is_closable {
            banner = banner.on_key(Key::Escape, closing(None));
        }
        banner
            .font(Font::BodyMedium)
            .background(container)
            .color(content)
            .corner(if self.is_square { Corner::None } else { Corner::ExtraLarge })
            .style(Banner::STYLE)
            .style(self.style.clone())
    }

    fn basic(&self, actions: Option<Row>, close: Option<IconButton>) -> Element {
        let has_actions = actions.is_some();
        let buttons = (actions.is_some() || close.is_some()).then(|| Row::new((actions, close)));
        let text = self.message().grow(1).min_width(0).padding_y(8).padding_end(12);
        let leading = self.leading(Style::new().size(40).margin(4).margin_end(12).corner(Corner::Full));
        let message = Row::new((leading, text)).min_height(LINE).style(flexible(280.0));
        Row::new((message, buttons)).wrap(has_actions).justify(Justify::End).padding(4).into_element()
    }

    fn rich(&self, actions: Option<Row>, close: Option<IconButton>) -> Element {
        let text = self.message().style(flexible(120.0)).padding_top(14).padding_end(12);
        let leading = self.leading(Style::new().size(80).margin_start(8).margin_end(12).margin_y(12));
        let text = text.padding_bottom(if actions.is_some() { 4 } else { 14 });
        let message = Row::new((leading, text)).wrap(true).align(Align::Start).grow(1).min_width(0);
        Column::new((Row::new((message, close)).align(Align::Start), actions)).padding(12).into_element()
    }

    fn leading(&self, picture: Style) -> Option<Element> {
        self.leading.clone().map(|leading| match leading {
            Leading::Icon(source) => {
                Icon::new(source).size(around_icon(LINE, ICON)).padding(12).into_element()
            }
            Leading::Image(source) => Image::new(source).style(picture).into_element(),
        })
    }

    /// A live region of one node, so that it is announced once, and without the buttons.
    fn message(&self) -> Column {
        let spoken = Vec::from_iter(self.title.iter().chain([&self.text]).cloned());
        let title = self.title.clone().map(|title| {
            extra_line(title).font(Font::BodyMediumEmphasized).style(self.style.only_font()).decorative()
        });
        let indent = match (&self.leading, self.is_square) {
            (Some(_), _) => 0,
            (None, true) => 12,
            (None, false) => 16,
        };
        Column::new((title, Text::new(self.text.clone()).decorative())).padding_start(indent).describe(
            move |node| {
                node.set_role(AccessRole::Status);
                node.set_label(Vec::from_iter(spoken.iter().map(Bind::get)).join(", "));
                node.set_live(Live::Polite);
            },
        )
    }
}
