//! Frames, time and pictures.

use std::time::Duration;

use kurbo::Size;

use super::Setup;
use super::query::Listener;
use crate::ambient::{self, Preferences};
use crate::error::Result;
#[cfg(inspector)]
use crate::inspector::{Filter, Snapshot};
use crate::motion::clock;
use crate::paint::{PixelGrid, Scene};
use crate::render::{CpuRenderer, Picture, Renderer};
use crate::tree::{Element, View, Work};
use crate::window::Window;
use crate::{clipboard, reactive, text};

/// The display that the harness pretends to have refreshes this often.
const FRAME: Duration = Duration::from_nanos(1_000_000_000 / 60);
const PATIENCE: Duration = Duration::from_secs(120);

/// A window with no display. It runs the same passes as an app's, on a clock that only the test moves.
///
/// Every input is followed by a frame, at the same moment, but for a [burst](Self::burst). Harnesses on one thread share their clock,
/// and a [`clipboard`] that is only in memory.
pub struct Harness {
    pub(super) window: Window,
    pub(super) listener: Listener,
    /// Once a picture has been asked for, each frame redraws its damage into it.
    screen: Option<Display>,
    /// For pictures from nothing.
    afresh: Option<Display>,
    shaped_before: (usize, usize),
    pub(super) is_in_burst: bool,
}

#[derive(Default)]
struct Display {
    renderer: CpuRenderer,
    size: (u16, u16),
    frame: Vec<u32>,
}

impl Display {
    fn show(&mut self, scene: &Scene) {
        self.size = scene.size;
        self.renderer.render_into(scene, &mut self.frame);
    }

    fn picture(&self) -> Picture {
        Picture::of_frame(self.size, &self.frame)
    }
}

/// How much is alive, for tests of leaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Census {
    /// The nodes of the tree.
    pub nodes: usize,
    /// The thread's signals, memos, effects and scopes.
    pub signals: usize,
    /// Running animations, seen or not.
    pub animations: usize,
}

fn pixels(size: Size, scale: f64) -> (u32, u32) {
    let size = (size * PixelGrid::new(scale).scale()).round();
    (size.width as u32, size.height as u32)
}

impl Harness {
    /// Builds the view with the default [`Setup`], and runs the first frame.
    pub fn new<V: View>(view: impl FnOnce() -> V) -> Self {
        Self::setup().start(view)
    }

    pub(super) fn start(setup: Setup, view: impl FnOnce() -> Element) -> Self {
        if setup.system_fonts {
            text::allow_system_fonts();
        }
        clipboard::keep_in_memory();
        let shaped_before = text::shaped_count();
        let mut window =
            Window::new("Test", setup.ambient, pixels(setup.size, setup.scale), setup.scale, view);
        window.access.suit_atspi(setup.atspi);
        window.access.relay_caret(true);
        window.set_listening(setup.screen_reader);
        let mut harness = Self {
            window,
            listener: Listener::default(),
            screen: None,
            afresh: None,
            shaped_before,
            is_in_burst: false,
        };
        harness.frame();
        harness
    }

    /// Runs a frame now, if anything wants one. Queries and pictures do this by themselves.
    pub fn frame(&mut self) {
        self.run_due_frame();
        self.hear_all();
    }

    fn run_due_frame(&mut self) {
        if self.window.next_frame(true).is_some_and(|due| due <= clock::now()) {
            self.window.update();
            self.draw();
            self.window.frame_drawn();
        }
    }

    /// Takes the update that is due. While only time passes, they are as few as a screen reader gets.
    fn hear(&mut self) {
        self.window.access_update().into_iter().for_each(|update| self.listener.hear(update));
    }

    /// A test that looks sees this very moment.
    pub(super) fn hear_all(&mut self) {
        self.window.access.is_hurried = true;
        self.hear();
    }

    /// Runs a frame only if the test has changed something since the last one.
    pub(super) fn catch_up(&mut self) {
        if !self.is_in_burst {
            self.show_changes();
        }
    }

    /// The same, even in a burst.
    pub(super) fn show_changes(&mut self) {
        if self.window.has_changes() {
            self.frame();
        }
    }

    /// Ends an input.
    pub(super) fn answer(&mut self) {
        if !self.is_in_burst {
            self.frame();
        }
    }

    fn draw(&mut self) {
        let scene = self.window.scene();
        if let Some(screen) = &mut self.screen {
            screen.show(scene);
            self.window.tree.work.rasterized += screen.renderer.take_rasterized();
        }
    }

    /// Lets time pass, with up to 60 frames a second as they are wanted.
    pub fn advance(&mut self, time: Duration) {
        self.catch_up();
        let end = clock::now().saturating_add(time);
        while clock::now() < end {
            let due = self.window.next_frame(true).unwrap_or(end).saturating_sub(clock::now());
            self.skip(due.max(FRAME).min(end - clock::now()));
        }
    }

    /// Lets time pass with one frame at the end, as when the machine stalls.
    pub fn skip(&mut self, time: Duration) {
        self.catch_up();
        clock::advance(time);
        self.run_due_frame();
        self.hear();
    }

    /// Lets time pass until nothing moves but deliberate loops, and returns how long that took.
    ///
    /// # Panics
    /// If that is over two minutes.
    #[track_caller]
    pub fn settle(&mut self) -> Duration {
        self.catch_up();
        let start = clock::now();
        while let Some(due) = self.window.next_frame(false) {
            self.skip(due.saturating_sub(clock::now()).max(FRAME));
            assert!(
                clock::now() - start < PATIENCE,
                "still moving after {PATIENCE:?}: {}",
                self.moving().join(", ")
            );
        }
        self.hear_all();
        clock::now() - start
    }

    fn moving(&self) -> Vec<String> {
        self.window
            .tree
            .tracks
            .iter()
            .map(|(_, track)| format!("{} at {}", track.property, track.origin))
            .collect()
    }

    /// Whether no frame is wanted, now or later.
    pub fn is_at_rest(&mut self) -> bool {
        self.catch_up();
        self.window.next_frame(true).is_none()
    }

    /// The work done since the last call, or since the start.
    pub fn take_work(&mut self) -> Work {
        self.catch_up();
        let now = text::shaped_count();
        let before = std::mem::replace(&mut self.shaped_before, now);
        let (shaped, shaped_bytes) = (now.0 - before.0, now.1 - before.1);
        Work { shaped, shaped_bytes, ..std::mem::take(&mut self.window.tree.work) }
    }

    /// How often any code has looked up a node since the last call, or since the start. Unlike
    /// [`Work::visited`], that takes in the walks of input, focus and screen readers, and of this harness's
    /// own queries. It is always 0 in a build without debug assertions.
    pub fn take_lookups(&mut self) -> usize {
        self.catch_up();
        self.window.tree.nodes.lookups.take()
    }

    /// Counts what is alive.
    pub fn census(&mut self) -> Census {
        self.catch_up();
        let tree = &self.window.tree;
        let mut animations = tree.tracks.len() + tree.parked.len();
        crate::motion::values_running(|_, _| animations += 1);
        Census { nodes: tree.nodes.len(), signals: reactive::live_count(), animations }
    }

    /// Counts the entries of every cache: masks, icons, styles and font names. Caches fill as views are
    /// first seen, so compare counts from after that.
    #[doc(hidden)]
    pub fn cached(&mut self) -> usize {
        self.catch_up();
        let masks = self.screen.as_ref().map_or(0, |screen| screen.renderer.cached());
        masks + self.window.cached() + crate::views::cached_icons() + crate::style::cached()
    }

    /// The running animations that `filter` lets through. See [`inspector`](crate::inspector).
    #[cfg(inspector)]
    pub fn inspect(&mut self, filter: Filter) -> Snapshot {
        self.catch_up();
        Snapshot::take(&mut self.window.tree, &filter)
    }

    /// The size of the window, in logical pixels.
    pub fn size(&self) -> Size {
        self.window.tree.viewport
    }

    /// Resizes the window. With no area it is as good as minimised.
    pub fn resize(&mut self, width: impl Into<f64>, height: impl Into<f64>) {
        let scale = self.window.tree.grid.scale();
        self.window.resize(pixels(Size::new(width.into(), height.into()), scale), scale);
        self.frame();
    }

    /// Moves the window to a display with another scale.
    pub fn rescale(&mut self, scale: f64) {
        self.window.resize(pixels(self.size(), scale), scale);
        self.frame();
    }

    /// Changes the desktop's settings, for every harness of this thread.
    pub fn change_preferences(&mut self, change: impl FnOnce(&mut Preferences)) {
        let mut preferences = reactive::untrack(ambient::preferences);
        change(&mut preferences);
        ambient::set_preferences(preferences);
        self.frame();
    }

    /// What the window shows. After the first call it is kept up frame by frame, from the damage
    /// alone, as a real window is.
    pub fn picture(&mut self) -> Picture {
        self.show_changes();
        let screen = self.screen.take().unwrap_or_else(|| self.redraw_on(Display::default()));
        self.screen.insert(screen).picture()
    }

    /// The window redrawn from nothing, on the CPU.
    pub fn fresh_picture(&mut self) -> Picture {
        let display = self.afresh.take().unwrap_or_default();
        let display = self.redraw_on(display);
        self.afresh.insert(display).picture()
    }

    fn redraw_on(&mut self, mut display: Display) -> Display {
        self.redraw(|scene| display.show(scene));
        display.renderer.take_rasterized();
        display
    }

    /// The window redrawn from nothing. `Auto` is the CPU, unless `SPREZZA_RENDERER` says otherwise.
    ///
    /// # Errors
    /// If the GPU is asked for and cannot be used.
    pub fn picture_with(&mut self, renderer: Renderer) -> Result<Picture> {
        match renderer.or_from_env()? {
            #[cfg(feature = "gpu")]
            Renderer::Gpu => self.redraw(|scene| crate::render::GpuRenderer::new(true)?.picture(scene)),
            _ => Ok(self.fresh_picture()),
        }
    }

    /// Looking is not work that the window did, so the counters stay as they are.
    fn redraw<R>(&mut self, render: impl FnOnce(&Scene) -> R) -> R {
        self.show_changes();
        let work = self.window.tree.work;
        self.window.tree.damage.add_all();
        let result = render(self.window.scene());
        self.window.tree.work = work;
        result
    }
}
