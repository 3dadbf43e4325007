//! Items that open to show more.

use sprezza_toolkit::accesskit::{self, Node};
use sprezza_toolkit::event::{Action, Event, Key, State};
use sprezza_toolkit::reactive::{Bind, Model};
use sprezza_toolkit::views::Icon;
use sprezza_toolkit::{AccessCx, AccessRole, Element, EventCx, Styled, View, ViewExt, Widget};

use super::{is_segmented, look};
use crate::common::{Content, unfolding};
use crate::icons;

pub(super) struct Expansion {
    pub open: Model<bool>,
    contents: Content,
}

impl Expansion {
    pub(super) fn new(open: Option<Model<bool>>, contents: Content) -> Self {
        Self { open: open.unwrap_or_else(|| Model::new(false)), contents }
    }

    pub(super) fn chevron(&self) -> Element {
        let open = self.open.clone();
        Icon::new(icons::CHEVRON_DOWN).style(move || look::chevron(open.get())).into_element()
    }

    pub(super) fn toggle(&self) -> impl Fn() + use<> {
        let open = self.open.clone();
        move || open.set(!open.get())
    }

    /// Puts the contents under `header`.
    pub(super) fn under(self, header: Element) -> Element {
        let Self { open, contents } = self;
        let (segmented, is_open) = (is_segmented(), Bind::<bool>::new(open.clone()));
        let spacing = segmented.clone().map(look::contents);
        let contents = unfolding(is_open.clone(), move || contents().style(spacing.clone()));
        Element::new()
            .compound()
            .children((header.attach(Header(open)), contents))
            .style(move || look::section(segmented.get() && is_open.get()))
            .role(AccessRole::ListItem)
    }
}

struct Header(Model<bool>);

impl Widget for Header {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let opens = match event {
            Event::KeyDown(press)
                if (press.matches(Key::Left) || press.matches(Key::Right)) && cx.is(State::Focused) =>
            {
                (press.key == Key::Right) != cx.direction().is_rtl()
            }
            Event::Action(Action::Expand) => true,
            Event::Action(Action::Collapse) => false,
            _ => return,
        };
        let open = self.0.clone();
        if open.get() != opens {
            cx.handle();
            cx.defer(move || open.set(opens));
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        let is_open = self.0.get();
        node.set_expanded(is_open);
        node.add_action(if is_open { accesskit::Action::Collapse } else { accesskit::Action::Expand });
    }
}
