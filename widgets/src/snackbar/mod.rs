//! Snackbars, and the queue that they wait in.

mod bar;

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Owner, Signal, memo, signal};
use sprezza_toolkit::style::{Align, Justify, Length, StyleName};
use sprezza_toolkit::views::{Anchor, ExitMode, For, Overlay, Side};
use sprezza_toolkit::{Element, Styled};

const BRIEF: Duration = ms(4000);
/// Time enough to reach an action.
const LONG: Duration = ms(10_000);

/// A short message at the bottom of the window; see [`Snackbars`]. A string converts into one.
#[must_use]
pub struct Snackbar {
    text: String,
    action: Option<(String, Box<dyn Fn()>)>,
    duration: Option<Duration>,
    is_closable: bool,
    is_persistent: bool,
    on_dismiss: Vec<Box<dyn Fn()>>,
}

impl Snackbar {
    /// The name by which a theme restyles every snackbar.
    pub const STYLE: StyleName = StyleName::new("snackbar");

    /// Says `text`, for four seconds.
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            action: None,
            duration: None,
            is_closable: false,
            is_persistent: false,
            on_dismiss: Vec::new(),
        }
    }

    /// A button that closes it and calls `callback`. It then stays for ten seconds by default.
    pub fn action(self, text: impl Into<String>, callback: impl Fn() + 'static) -> Self {
        Self { action: Some((text.into(), Box::new(callback))), ..self }
    }

    /// How long it stays. Time under the mouse or with the focus inside does not count.
    pub fn duration(self, duration: Duration) -> Self {
        Self { duration: Some(duration), ..self }
    }

    /// Gives it a close button.
    pub fn closable(self) -> Self {
        Self { is_closable: true, ..self }
    }

    /// Has it stay until it is closed, and gives it a close button.
    pub fn persistent(self) -> Self {
        Self { is_persistent: true, ..self.closable() }
    }

    /// Calls `callback` when it goes in any way but by its action: the moment to commit what "Undo"
    /// would have taken back.
    pub fn on_dismiss(mut self, callback: impl Fn() + 'static) -> Self {
        self.on_dismiss.push(Box::new(callback));
        self
    }

    fn lifetime(&self) -> Option<Duration> {
        let usual = if self.action.is_some() { LONG } else { BRIEF };
        (!self.is_persistent).then(|| self.duration.unwrap_or(usual))
    }
}

impl From<&str> for Snackbar {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<String> for Snackbar {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

/// A queue of [`Snackbar`]s, which show one at a time wherever its [`view`](Self::view) is. It is a
/// `Copy` handle, to pass around or to [`provide`](crate::views::provide).
///
/// They show above any dialog or modal sheet, and can be used there.
///
/// Screen readers announce each message, and the focus stays where it is. Tab reaches its buttons, and
/// Escape there closes it. Callbacks run in the view that made the queue.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (snackbars, archived) = (Snackbars::new(), signal(true));
/// let mut ui = Harness::new(|| Column::new((Text::new("Inbox"), snackbars.view())));
/// snackbars.show(Snackbar::new("Archived").action("Undo", move || archived.set(false)));
/// snackbars.show("You are offline");
/// ui.get(AccessRole::Button, "Undo").click();
/// assert!(!archived.get());
/// ```
#[derive(Clone, Copy)]
pub struct Snackbars {
    queue: Signal<VecDeque<Entry>>,
    /// How many there have been, which tells apart those with the same words.
    count: Signal<u64>,
    owner: Owner,
}

#[derive(Clone)]
struct Entry {
    id: u64,
    snackbar: Rc<Snackbar>,
}

impl Snackbars {
    /// An empty queue.
    pub fn new() -> Self {
        Self { queue: signal(VecDeque::new()), count: signal(0), owner: Owner::current() }
    }

    /// Shows `snackbar`, after those that are waiting.
    pub fn show(self, snackbar: impl Into<Snackbar>) {
        let mut entry = Entry { id: 0, snackbar: Rc::new(snackbar.into()) };
        self.count.update(|count| (entry.id, *count) = (*count, *count + 1));
        self.queue.update(|queue| queue.push_back(entry));
    }

    /// Closes the one that is showing.
    pub fn dismiss(self) {
        self.remove(|place, _| place == 0, false);
    }

    /// Closes the one that is showing, and drops those that are waiting.
    pub fn clear(self) {
        self.remove(|_, _| true, false);
    }

    /// Where they show: put it once among the children of the window's outermost view, where it takes
    /// no space.
    pub fn view(self) -> Element {
        self.view_above(0.0)
    }

    /// The same, this much higher, to clear a bar along the bottom of the window.
    pub fn view_above(self, height: impl Into<f64>) -> Element {
        let height = Some(height.into()).filter(|height| height.is_finite()).map_or(0.0, |it| it.max(0.0));
        let layer = move || {
            let layer = Element::new().justify(Justify::End).padding(bar::MARGIN);
            layer.padding_bottom(bar::MARGIN + height).children(self.stage())
        };
        self.overlay(layer).into()
    }

    /// A line of no height across a column. They show just above it.
    pub(crate) fn baseline(self) -> Element {
        let overlay = self.overlay(move || self.stage()).anchored(Anchor::parent());
        Element::new().children(overlay.side(Side::Above).match_width())
    }

    fn overlay(self, view: impl Fn() -> Element + 'static) -> Overlay {
        Overlay::when(memo(move || self.queue.with(|queue| !queue.is_empty())), view).above_modals()
    }

    /// The one that is showing, for the middle of a column.
    fn stage(self) -> Element {
        let first = move || self.queue.with(|queue| Vec::from_iter(queue.front().cloned()));
        let bars = For::keyed(first, |entry| entry.id, move |entry| bar::view(self, entry));
        Element::new()
            .width(Length::FILL)
            .max_width(bar::MAX_WIDTH)
            .align_self(Align::Center)
            .align(Align::Center)
            .children(bars.mode(ExitMode::Wait))
    }

    fn close(self, id: u64, by_action: bool) {
        self.remove(|_, entry| entry.id == id, by_action);
    }

    /// The callbacks run once the queue is free, since they may show another.
    fn remove(self, which: impl Fn(usize, &Entry) -> bool, by_action: bool) {
        let mut gone = Vec::new();
        self.queue.update(|queue| {
            for (place, entry) in std::mem::take(queue).into_iter().enumerate() {
                if which(place, &entry) { gone.push(entry.snackbar) } else { queue.push_back(entry) }
            }
        });
        for snackbar in gone {
            self.owner.run(|| match snackbar.action.as_ref().filter(|_| by_action) {
                Some((_, action)) => action(),
                None => snackbar.on_dismiss.iter().for_each(|callback| callback()),
            });
        }
    }
}

impl Default for Snackbars {
    fn default() -> Self {
        Self::new()
    }
}
