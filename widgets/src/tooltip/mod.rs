//! Tooltips.

mod timing;

use std::rc::Rc;
use std::time::Duration;

use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Bind, IntoBind, Owner, signal};
use sprezza_toolkit::style::{Align, StyleName};
use sprezza_toolkit::theme::{Corner, Font, Level, Role};
use sprezza_toolkit::views::{Anchor, Column, Overlay, Row, Side, Text};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use self::timing::Shown;
use crate::Button;
use crate::common::{TouchHold, popping, popup_edge};

/// Clears the focus ring.
const GAP: f64 = 6.0;

/// A button's text and its callback.
type Action = (Bind<String>, Rc<dyn Fn()>);

/// A few words about a view, given to it with [`tooltip`](TooltipExt::tooltip). A string converts into
/// a plain one.
///
/// It shows when the mouse rests on the view, when the keyboard brings the focus there, and for a
/// finger's long press. It stays while the mouse is on it, and Escape closes it. Screen readers hear
/// it as the view's description, whether it shows or not.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     Row::new((
///         Button::tonal("Sync").tooltip("Fetch new mail"),
///         Button::tonal("Snooze").tooltip(
///             Tooltip::rich("It comes back tomorrow.").title("Snooze").action("Settings", || {}),
///         ),
///     ))
/// });
/// ui.get(AccessRole::Button, "Sync").hover();
/// ui.settle();
/// assert_eq!(ui.names(AccessRole::Tooltip), ["Fetch new mail"]);
/// ```
#[must_use]
pub struct Tooltip {
    text: Bind<String>,
    is_rich: bool,
    title: Option<Bind<String>>,
    actions: Vec<Action>,
    side: Option<Side>,
    delay: Duration,
}

impl Tooltip {
    /// The name by which a theme restyles every plain tooltip.
    pub const STYLE: StyleName = StyleName::new("tooltip");
    /// The name by which a theme restyles every rich tooltip.
    pub const RICH_STYLE: StyleName = StyleName::new("rich-tooltip");

    /// A small label, above its view. While `text` is empty there is no tooltip.
    pub fn plain<M>(text: impl IntoBind<String, M>) -> Self {
        Self {
            text: text.into_bind(),
            is_rich: false,
            title: None,
            actions: Vec::new(),
            side: None,
            delay: ms(500),
        }
    }

    /// A card with room for a few sentences, below its view.
    pub fn rich<M>(text: impl IntoBind<String, M>) -> Self {
        Self { is_rich: true, ..Self::plain(text) }
    }

    /// A heading, which makes it rich.
    pub fn title<M>(self, title: impl IntoBind<String, M>) -> Self {
        Self { title: Some(title.into_bind()), is_rich: true, ..self }
    }

    /// Adds a button that closes it and calls `callback`, which makes it rich. Tab goes there from the view.
    pub fn action<M>(mut self, text: impl IntoBind<String, M>, callback: impl Fn() + 'static) -> Self {
        self.actions.push((text.into_bind(), Rc::new(callback)));
        Self { is_rich: true, ..self }
    }

    /// The side that it shows on where there is room.
    pub fn side(self, side: Side) -> Self {
        Self { side: Some(side), ..self }
    }

    /// How long the mouse must rest; half a second by default.
    pub fn delay(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    fn spoken(&self) -> String {
        let lines = Vec::from_iter(self.title.iter().chain([&self.text]).map(Bind::get));
        lines.join(": ")
    }

    fn label(&self) -> Element {
        Text::new(self.text.clone())
            .font(Font::BodySmall)
            .background(Role::InverseSurface)
            .color(Role::InverseOnSurface)
            .corner(Corner::ExtraSmall)
            .padding_x(8)
            .padding_y(4)
            .max_width(|| 200.0 * theme().options().text_scale())
            .style(Self::STYLE)
            .into_element()
    }

    fn card(&self, shown: &Rc<Shown>, owner: Owner) -> Element {
        let button = |(text, callback): &Action| {
            let (shown, callback) = (shown.clone(), callback.clone());
            Button::text(text.clone()).padding_x(12).on_press(move || {
                shown.close();
                owner.run(|| callback());
            })
        };
        let buttons = Vec::from_iter(self.actions.iter().map(button));
        let bottom = if buttons.is_empty() { 12 } else { 8 };
        let buttons = (!buttons.is_empty()).then(|| Row::new(buttons).wrap(true).margin_x(-12).margin_top(4));
        let title = self.title.clone().map(|title| Text::new(title).font(Font::TitleSmall));
        Column::new((title, Text::new(self.text.clone()), buttons))
            .gap(4)
            .font(Font::BodyMedium)
            .background(Role::SurfaceContainer)
            .color(Role::OnSurfaceVariant)
            .corner(Corner::Medium)
            .elevation(Level::Two)
            .style(popup_edge())
            .padding_x(16)
            .padding_top(12)
            .padding_bottom(bottom)
            .max_width(|| 320.0 * theme().options().text_scale())
            .style(Self::RICH_STYLE)
            .into_element()
    }
}

impl From<&str> for Tooltip {
    fn from(text: &str) -> Self {
        Self::plain(text)
    }
}

impl From<String> for Tooltip {
    fn from(text: String) -> Self {
        Self::plain(text)
    }
}

/// Gives any view a [`Tooltip`].
pub trait TooltipExt: View {
    /// Shows `tooltip` for the view, and describes the view with it. A view that is only an icon still
    /// needs a [`label`](ViewExt::label).
    fn tooltip(self, tooltip: impl Into<Tooltip>) -> Self {
        let tooltip = Rc::new(tooltip.into());
        let (shown, owner) = (Rc::new(Shown::new()), Owner::current());
        let wanted = tooltip.side.unwrap_or(if tooltip.is_rich { Side::Below } else { Side::Above });
        let (open, text, side) = (shown.open, tooltip.text.clone(), signal(wanted));
        let (own, state) = (tooltip.clone(), shown.clone());
        let view = move || {
            let view = if own.is_rich { own.card(&state, owner) } else { own.label() };
            let own = own.clone();
            let view = view.role(AccessRole::Tooltip).label(move || own.spoken());
            popping(view.attach(timing::Tip(state.clone())), side, Align::Center)
        };
        let dismissed = shown.clone();
        let overlay = Overlay::when(move || open.get() && !text.get().is_empty(), view)
            .anchored(Anchor::parent())
            .side(wanted)
            .align(Align::Center)
            .gap(GAP)
            .report_side(side)
            .lets_presses_through()
            .on_dismiss(move || dismissed.close());
        self.attach(timing::Subject::new(tooltip, shown))
            .attach(TouchHold::new(move |_| open.set(true)))
            .overlay(overlay)
    }
}

impl<V: View> TooltipExt for V {}
