//! The bar: in the page, and again at the top of a full-screen view.

use sprezza_toolkit::accesskit::Action;
use sprezza_toolkit::event::{Cursor, Event, State};
use sprezza_toolkit::reactive::{effect, untrack};
use sprezza_toolkit::style::{Align, Flow, Length, Style, shared};
use sprezza_toolkit::theme::{Corner, Font, Role};
use sprezza_toolkit::views::{Editing, Icon, Interaction, Stack, TextInput};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, EventCx, Styled, View, ViewExt, ViewRef, Widget};

use super::SearchBar;
use super::state::Search;
use crate::common::{Ink, dense, disabled_content};
use crate::{IconButton, Menu, MenuExt, icons};

const WIDEST: f64 = 720.0;

impl Search {
    pub(super) fn resting_bar(self, leading: Option<Element>, trailing: Vec<Element>) -> Element {
        let Self { input, is_open, .. } = self;
        let leading = leading.unwrap_or_else(|| Icon::new(icons::MAGNIFY).into_element());
        let (focus, pressed) = (Interaction::new(), self.clone());
        // The input would keep a press to itself, so this takes the one that opens the view.
        let cover = (self.combo.suggests || self.results.is_some())
            .then(|| Element::new().cursor(Cursor::Text).visible(move || !is_open.get()));
        let ring = move || if is_open.get() { 0.0 } else { 3.0 * focus.progress(State::FocusVisible) };
        let bar = self
            .bar(input, leading, trailing, |input| Stack::new((input.track(focus), cover)).into_element());
        Ink::on(bar)
            .max_width(WIDEST)
            .outline_color(Role::Secondary)
            .outline_offset(2)
            .outline_width(ring)
            .style(SearchBar::STYLE)
            .on_press(move || pressed.open())
            .focusable(false)
            .role(AccessRole::Search)
            .describe(|node| node.remove_action(Action::Click))
            .reference(self.bar)
            .overlay((self.docked_view(), self.full_screen_view()))
            .attach(self)
    }

    /// `view` is given to the input, and `dress` adds to that.
    pub(super) fn bar(
        &self,
        view: ViewRef,
        leading: Element,
        trailing: Vec<Element>,
        dress: impl FnOnce(Element) -> Element,
    ) -> Element {
        let (editing, combo, answered) = (Editing::new(), self.combo.clone(), self.answered);
        let faded = Style::new().set(TextInput::PLACEHOLDER_COLOR, disabled_content());
        let input = combo.input(editing, AccessRole::SearchInput).when_disabled(faded).reference(view);
        let input = input.describe(|node| node.add_action(Action::ShowContextMenu)).into_element();
        // The suggestions that had the focus, if they had, are gone.
        effect(move || {
            if answered.get() {
                untrack(|| view.focus());
            }
        });
        let clear = IconButton::standard("close").label(Word::ClearText).on_press(move || {
            combo.text.set(String::new());
            combo.list.open(None, false);
            view.focus();
        });
        let slot = |view: Element| Element::new().min_width(48).shrink(0).center().children(view);
        let field = dress(input).grow(1).min_width(0).align_self(Align::Stretch).margin_x(4);
        let clear = slot(clear.into_element()).hidden(move || editing.is_empty());
        let trailing =
            Vec::from_iter(trailing.into_iter().map(|view| slot(view).color(Role::OnSurfaceVariant)));
        Element::new()
            .style(look())
            .children((slot(leading), field, clear, trailing))
            .attach(FocusOnPress(view))
            .context_menu(Menu::edit(editing))
    }
}

fn look() -> Style {
    shared(|| {
        let off = Style::new().color(disabled_content()).background(Role::OnSurface.with_alpha(0.04));
        Style::new()
            .flow(Flow::Row)
            .width(Length::Stretch)
            .min_width(0)
            .min_height(dense(56.0))
            .padding_x(4)
            .corner(Corner::Full)
            .background(Role::SurfaceContainerHigh)
            .color(Role::OnSurface)
            .font(Font::BodyLarge)
            .when_disabled(off)
    })
}

/// A press on the bar that nothing in it wants goes to the input.
struct FocusOnPress(ViewRef);

impl Widget for FocusOnPress {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let input = self.0;
        if matches!(event, Event::PointerDown(_)) && !cx.is_handled() {
            cx.defer(move || input.focus());
        }
    }
}
