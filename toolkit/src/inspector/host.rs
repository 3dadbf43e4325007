//! The inspector's place in a window's frame.

use std::cell::RefCell;
use std::rc::Rc;

use super::overlay::Overlay;
use super::{Filter, Snapshot};
use crate::event::{Key, Modifiers};
use crate::motion::playback::Playback;
use crate::passes::input::RawInput;
use crate::reactive::Scope;
use crate::tree::Tree;

/// What needs the tree, which is borrowed while the app's code runs.
enum Request {
    Capture(Filter, Scope, Box<dyn FnOnce(Snapshot)>),
    ToggleOverlay,
}

type Inbox = Rc<RefCell<Vec<Request>>>;

thread_local! {
    /// Requests from outside any window, for whichever runs a frame first.
    static STRAYS: Inbox = Inbox::default();
}

fn post(request: Request) {
    let own = Scope::current().context::<Inbox>();
    STRAYS.with(|strays| own.as_deref().unwrap_or(strays).borrow_mut().push(request));
}

/// Calls `callback` with a snapshot in the window's next frame, unless the view that asks is
/// removed first. By then, the animations that the calling handler causes have started.
///
/// ```
/// use sprezza_toolkit::inspector::{self, Filter};
/// use sprezza_toolkit::{ViewExt, views::Text};
///
/// let report = Text::new("Report").on_press(|| {
///     inspector::pause();
///     inspector::capture(Filter::new(), |snapshot| println!("{}", snapshot.to_markdown()));
/// });
/// ```
pub fn capture(filter: Filter, callback: impl FnOnce(Snapshot) + 'static) {
    post(Request::Capture(filter, Scope::current(), Box::new(callback)));
}

/// Opens or closes the overlay in the window's next frame, as F12 does. Closing it resumes the
/// app's animations at full speed.
pub fn toggle_overlay() {
    post(Request::ToggleOverlay);
}

/// What a window keeps for the inspector. While the overlay is closed, it visits no node.
pub(crate) struct Host {
    /// As of the last frame. A paused app gets one frame for each change to it.
    playback: Playback,
    inbox: Inbox,
    overlay: Option<Overlay>,
}

impl Host {
    /// For the window that owns `scope`.
    pub(crate) fn new(scope: Scope) -> Self {
        let inbox = Inbox::default();
        scope.provide(inbox.clone());
        Self { playback: Playback::get(), inbox, overlay: None }
    }

    /// Whether `input` is for the inspector, and not for the app.
    pub(crate) fn takes(&self, tree: &mut Tree, input: &RawInput) -> bool {
        let (RawInput::KeyDown(press) | RawInput::KeyUp(press)) = input else { return false };
        let is_ours = (press.key, press.modifiers) == (Key::F(12), Modifiers::NONE);
        if is_ours && !press.repeat && matches!(input, RawInput::KeyDown(_)) {
            tree.input.keyboard = true;
            self.inbox.borrow_mut().push(Request::ToggleOverlay);
        }
        is_ours
    }

    pub(crate) fn has_news(&self) -> bool {
        let has_mail = |inbox: &Inbox| !inbox.borrow().is_empty();
        self.playback != Playback::get() || has_mail(&self.inbox) || STRAYS.with(has_mail)
    }

    pub(crate) fn frame_started(&mut self) {
        self.playback = Playback::get();
        self.overlay.iter_mut().for_each(|overlay| overlay.meter.start());
    }

    /// Runs once the app's passes are done, and says whether it has left them more to do.
    pub(crate) fn look(&mut self, tree: &mut Tree) -> bool {
        self.overlay.iter_mut().for_each(|overlay| overlay.measure(tree));
        let mut requests = self.inbox.take();
        requests.extend(STRAYS.with(|strays| strays.take()));
        let was_asked = !requests.is_empty();
        for request in requests {
            match request {
                Request::Capture(filter, scope, callback) => {
                    let snapshot = Snapshot::take(tree, &filter);
                    tree.deferred.push((scope, Box::new(|| callback(snapshot))));
                }
                Request::ToggleOverlay => match self.overlay.take() {
                    Some(overlay) => overlay.close(tree),
                    None => self.overlay = Some(Overlay::open(tree)),
                },
            }
        }
        self.overlay.iter_mut().for_each(|overlay| overlay.refresh(tree));
        was_asked || self.overlay.is_some()
    }

    pub(crate) fn frame_drawn(&mut self) {
        self.overlay.iter_mut().for_each(|overlay| overlay.meter.stop());
    }
}
