//! Switches.

mod drag;
mod handle;
mod look;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, signal};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{Icon, IconSource};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use self::drag::Drag;
use self::handle::Handle;
use crate::common::{Ink, ToMark, flanked, showing, toggling};

/// The track's place among the children of a switch with text.
const TRACK: usize = 1;

/// Turns one setting on or off. A click, a tap, Space or Enter flips it, and its handle can be dragged.
///
/// Name it with [`text`](Self::text), or with [`label`](ViewExt::label) if its name is not to show.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let dark = signal(false);
/// let mut ui = Harness::new(|| {
///     Column::new((
///         Switch::new(dark).label("Dark theme").icon(icons::WEATHER_NIGHT),
///         Switch::new(true).text("Wi-Fi").on_change(|on| println!("Wi-Fi: {on}")),
///     ))
/// });
/// ui.get(AccessRole::Switch, "Dark theme").click();
/// assert!(dark.get());
/// ```
#[must_use]
pub struct Switch {
    state: Model<bool>,
    text: Option<Bind<String>>,
    icon: Option<Bind<IconSource>>,
    off_icon: Option<Bind<IconSource>>,
    element: Element,
}

impl Switch {
    /// The name by which a theme restyles the track of every switch.
    pub const STYLE: StyleName = StyleName::new("switch");
    /// The name by which a theme restyles the icons of every switch.
    pub const ICON_STYLE: StyleName = StyleName::new("switch-icon");

    /// A switch with this state: a value, a signal or a closure.
    #[track_caller]
    pub fn new<M>(state: impl IntoModel<bool, M>) -> Self {
        Self { state: state.into_model(), text: None, icon: None, off_icon: None, element: Element::new() }
    }

    /// Text before the track, which names the switch and flips it when pressed. Given more width, as
    /// by `.width(Length::FILL)`, the text and the track go to opposite ends.
    pub fn text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { text: Some(text.into_bind()), ..self }
    }

    /// An icon in the handle while the switch is on.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// An icon in the handle while the switch is off.
    pub fn off_icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { off_icon: Some(icon.into_bind()), ..self }
    }

    /// Calls `callback` with the state that the user asks for. A drag asks once, when it ends.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.state.on_change(callback);
        self
    }
}

impl View for Switch {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (state, held, has_off_icon) = (self.state.clone(), signal(None), self.off_icon.is_some());
        // A held switch looks as it will if it is let go there.
        let looks_on = move || held.get().map_or_else(|| state.get(), drag::is_on_at);
        let icon = |source: Option<Bind<IconSource>>, on: bool| {
            let looks_on = looks_on.clone();
            source.map(|it| Icon::new(it).style(look::icon(on)).style(move || showing(looks_on() == on)))
        };
        let icons = (icon(self.off_icon, false), icon(self.icon, true));
        let track = Ink::within(Element::new(), handle::halo)
            .attach(Handle)
            .children(icons)
            .style(move || look::track(looks_on(), has_off_icon, held.get()))
            .style(Self::STYLE);
        let drag = Drag::new(self.state.clone(), held, self.text.is_some());
        let switch = match self.text {
            Some(text) => flanked(None, text, Some(track.part())).style(look::row()).attach(ToMark(TRACK)),
            None => track,
        };
        toggling(switch.role(AccessRole::Switch).attach(drag), self.state, || {})
    }
}
