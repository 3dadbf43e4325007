//! One window's tree and the order of its passes, with no tie to a desktop.

mod held;
mod typing;

use std::mem::{Discriminant, discriminant};
use std::time::Duration;

use kurbo::{Rect, Size};
use peniko::Color;
use sprezza_theme::Role;

use self::held::Held;
use crate::ambient::{Ambient, WindowSize};
use crate::event::Cursor;
#[cfg(inspector)]
use crate::inspector::Host;
use crate::paint::{PixelGrid, Scene};
use crate::passes::access::{self, AccessPass};
use crate::passes::composition::{self, Composition};
use crate::passes::input::{self, RawInput};
use crate::passes::layout::LayoutPass;
use crate::passes::paint::PaintPass;
use crate::passes::place::PlacePass;
use crate::passes::shared::SharedPass;
use crate::passes::style::StylePass;
use crate::passes::{animate, clicks, keys, layers, update};
use crate::reactive::{Bind, IntoBind, Scope, Signal, signal};
use crate::style::{Flow, Length, Prop, Styled};
use crate::tree::{Element, Notice, Pass, Tree};
use crate::views::ViewExt;
use crate::{motion, task};

/// The longest side that the rasteriser takes.
pub(crate) const MAX_SIDE: u32 = 16_384;
/// Passes that keep feeding one another go on in the next frame after this many rounds.
const MAX_ROUNDS: usize = 8;
/// Tasks that keep waking one another hold an input back for only this many turns.
const MAX_CATCH_UPS: usize = 4;
/// The back ends clear to this, which is cheaper than having the root paint it.
const BACKDROP: Prop<Color> = Prop::effect("backdrop", Color::WHITE);

/// The last input since a frame.
#[derive(Clone, Copy, PartialEq)]
enum Heard {
    Nothing,
    /// A step of a stream of this kind. The next step needs no layout of its own.
    Stream(Discriminant<RawInput>),
    Other,
}

pub(crate) struct Window {
    pub tree: Tree,
    scope: Scope,
    size: Signal<Size>,
    scene: Scene,
    notices: Vec<Notice>,
    since_frame: Heard,
    style: StylePass,
    layout: LayoutPass,
    place: PlacePass,
    shared: SharedPass,
    paint: PaintPass,
    pub access: AccessPass,
    pub composition: Composition,
    pub held: Held,
    #[cfg(inspector)]
    inspector: Host,
}

impl Window {
    /// `pixels` is the size in device pixels.
    pub(crate) fn new<M>(
        title: impl IntoBind<String, M>,
        ambient: Ambient,
        pixels: (u32, u32),
        scale: f64,
        view: impl FnOnce() -> Element,
    ) -> Self {
        let scope = Scope::ROOT.child();
        let mut window = Self {
            tree: Tree::new(),
            scope,
            size: scope.run(|| signal(Size::ZERO)),
            scene: Scene::default(),
            notices: Vec::new(),
            since_frame: Heard::Nothing,
            style: StylePass::default(),
            layout: LayoutPass::default(),
            place: PlacePass::default(),
            shared: SharedPass::default(),
            paint: PaintPass::default(),
            access: AccessPass::new(scope),
            composition: Composition::default(),
            held: Held::default(),
            #[cfg(inspector)]
            inspector: Host::new(scope),
        };
        window.resize(pixels, scale);
        scope.provide(WindowSize(window.size));
        scope.provide(window.composition.clone());
        scope.provide(ambient.cached_in(scope));
        let root = root(title.into_bind(), scope.run(view));
        window.tree.root = window.tree.mount(None, root, scope);
        window
    }

    /// A window with no area keeps its layout, and draws nothing.
    pub(crate) fn resize(&mut self, (width, height): (u32, u32), scale: f64) {
        let (tree, grid) = (&mut self.tree, PixelGrid::new(scale));
        let (width, height) = (width.min(MAX_SIDE) as u16, height.min(MAX_SIDE) as u16);
        if (self.scene.size, tree.grid) == ((width, height), grid) {
            return;
        }
        if std::mem::replace(&mut tree.grid, grid) != grid {
            for id in tree.subtree(tree.root, |_| true) {
                [Pass::Layout, Pass::Arrange, Pass::Paint]
                    .into_iter()
                    .for_each(|pass| tree.invalidate(id, pass));
            }
        }
        let pixels = Size::new(width.into(), height.into());
        (self.scene.size, self.scene.scale) = ((width, height), grid.scale());
        tree.viewport = pixels / grid.scale();
        tree.damage.reset(pixels.to_rect());
        tree.queues.unpark = true;
        tree.invalidate(tree.root, Pass::Access);
        if !pixels.is_zero_area() {
            self.size.set_if_changed(tree.viewport);
            self.layout.size = tree.viewport;
            tree.invalidate(tree.root, Pass::Layout);
        }
    }

    /// Routes input, and runs the callbacks that it causes.
    fn route(&mut self, input: RawInput) {
        let heard = if input.is_stream() { Heard::Stream(discriminant(&input)) } else { Heard::Other };
        let before = std::mem::replace(&mut self.since_frame, heard);
        if heard == Heard::Other || (before != Heard::Nothing && before != heard) {
            self.catch_up(before);
        }
        #[cfg(inspector)]
        if self.inspector.takes(&mut self.tree, &input) {
            return;
        }
        if !self.composition.hear(&self.tree, &input) {
            return;
        }
        self.access.is_hurried |= heard == Heard::Other;
        input::route(&mut self.tree, input);
        update::run(&mut self.tree, &mut self.notices);
    }

    pub(crate) fn perform(&mut self, request: &accesskit::ActionRequest) {
        self.commit_draft();
        let before = std::mem::replace(&mut self.since_frame, Heard::Other);
        self.catch_up(before);
        self.access.is_hurried = true;
        access::perform(&mut self.tree, request);
        update::run(&mut self.tree, &mut self.notices);
    }

    /// Does all that a frame would but move and rasterise, so that an input meets the tree as the one before
    /// it left it. What is in motion stays where the user last saw it.
    fn catch_up(&mut self, before: Heard) {
        for turn in 0..MAX_CATCH_UPS {
            let has_ended = motion::report_ends();
            // The focus or the hover may be out of date though no pass has anything queued.
            let is_due = has_ended
                || (turn == 0 && before != Heard::Nothing)
                || self.tree.input.next_timer().is_some_and(|due| due <= motion::clock::now());
            if !is_due && !self.tree.is_unsettled() && !task::has_work() {
                break;
            }
            input::run_timers(&mut self.tree);
            self.tree.work.effects += task::turn();
            self.settle();
            // A view that the next input removes plays its exit with what it has recorded.
            self.paint.preview(&mut self.tree, &mut self.scene);
            self.scene.clear();
        }
    }

    /// Says that a frame or an input kept the thread for this long.
    pub(crate) fn was_busy(&mut self, time: Duration) {
        clicks::overlook(&mut self.tree, time);
    }

    /// Whether anything but time has changed since the last frame.
    pub(crate) fn has_changes(&self) -> bool {
        #[cfg(inspector)]
        if self.inspector.has_news() {
            return true;
        }
        let tree = &self.tree;
        let waiting = tree.is_unsettled() || tree.queues.unpark || !tree.queues.paint.is_empty();
        waiting || !tree.damage.rects().is_empty() || self.access.is_urgent(tree) || task::has_work()
    }

    /// When the next frame is needed, in real time; `None` at rest or while paused.
    pub(crate) fn next_frame(&self, count_loops: bool) -> Option<Duration> {
        let tree = &self.tree;
        if self.has_changes() {
            return Some(Duration::ZERO);
        }
        // A timer is not motion, so `settle` does not wait for it. It runs in a hidden window too.
        let mut next = task::next_timer().filter(|_| count_loops);
        let mut wants = |at: Option<Duration>, is_loop: bool| {
            if let Some(at) = at.filter(|_| !is_loop || (count_loops && !tree.viewport.is_zero_area())) {
                next = Some(next.map_or(at, |next| next.min(at)));
            }
        };
        animate::running(tree, &mut wants);
        motion::values_running(&mut wants);
        wants(self.held.due(), false);
        tree.input.next_timer().into_iter().for_each(|due| wants(Some(due), false));
        next
    }

    /// Brings the tree to the present time, and works out the damage.
    pub(crate) fn update(&mut self) {
        #[cfg(inspector)]
        self.inspector.frame_started();
        self.scene.clear();
        self.tree.work.frames += 1;
        self.since_frame = Heard::Nothing;
        input::run_timers(&mut self.tree);
        self.tree.work.effects += task::turn();
        self.release_input();
        motion::animate_values();
        animate::run(&mut self.tree);
        self.settle();
        // The overlay shows what the app has just done, so its own changes take another run.
        #[cfg(inspector)]
        if self.inspector.look(&mut self.tree) {
            self.run_passes();
        }
    }

    /// Runs the passes, and again if they have taken a field from under the input method.
    fn settle(&mut self) {
        self.run_passes();
        if self.composition.is_astray(&self.tree) {
            self.commit_draft();
            self.run_passes();
        }
    }

    fn run_passes(&mut self) {
        let tree = &mut self.tree;
        for _ in 0..MAX_ROUNDS {
            update::run(tree, &mut self.notices);
            self.style.run(tree);
            self.layout.run(tree);
            self.place.run(tree);
            std::mem::take(&mut tree.queues.entering).into_iter().for_each(|id| tree.enter(id));
            // Entrances move the screens that shared elements fly to.
            self.place.run(tree);
            self.shared.run(tree);
            layers::run(tree);
            animate::unpark(tree);
            tree.search_nearby();
            tree.end_passages();
            tree.release_unreachable();
            tree.update_references();
            if tree.queues.hover && !tree.is_unsettled() {
                input::update_hover(tree);
            }
            if !tree.is_unsettled() {
                break;
            }
        }
        #[cfg(debug_assertions)]
        self.layout.advise(tree);
        animate::park(tree);
        self.paint.record_changed(tree);
        let background = tree.get(tree.root, BACKDROP).with_alpha(1.0);
        if std::mem::replace(&mut self.scene.background, background) != background {
            tree.damage.add_all();
        }
    }

    /// What must be redrawn since the last call.
    pub(crate) fn scene(&mut self) -> &Scene {
        self.scene.clear();
        self.paint.gather(&mut self.tree, &mut self.scene);
        let redrawn =
            self.scene.regions.iter().map(|(rect, _)| rect.scale_from_origin(1.0 / self.scene.scale));
        self.tree.work.damage =
            redrawn.chain(self.tree.work.damage).reduce(|all: Rect, rect| all.union(rect));
        &self.scene
    }

    /// The colour that the window is cleared to.
    pub(crate) fn backdrop(&self) -> Color {
        self.scene.background
    }

    /// Where the caret is in the window, if what has the focus takes text from the input method.
    pub(crate) fn caret(&self) -> Option<Rect> {
        keys::caret(&self.tree).filter(|_| composition::is_welcome(&self.tree))
    }

    /// How many entries its caches have.
    pub(crate) fn cached(&self) -> usize {
        self.layout.cached() + self.style.cached()
    }

    pub(crate) fn cursor(&self) -> Cursor {
        input::cursor(&self.tree)
    }

    pub(crate) fn set_listening(&mut self, listening: bool) {
        self.access.set_listening(&mut self.tree, listening);
    }

    /// When to send what screen readers were spared during a motion. That takes no frame.
    pub(crate) fn next_access_update(&self) -> Option<Duration> {
        self.access.due(&self.tree).filter(|_| !self.has_changes())
    }

    /// Ends a frame.
    #[cfg_attr(
        not(inspector),
        expect(
            clippy::unused_self,
            clippy::needless_pass_by_ref_mut,
            reason = "only the inspector times frames"
        )
    )]
    pub(crate) fn frame_drawn(&mut self) {
        #[cfg(inspector)]
        self.inspector.frame_drawn();
    }

    /// What screen readers have not heard yet, if an update is due.
    pub(crate) fn access_update(&mut self) -> Option<accesskit::TreeUpdate> {
        self.access.run(&mut self.tree)
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.scope.dispose();
    }
}

/// The content's own theme, direction and other such settings become the window's.
fn root(title: Bind<String>, mut content: Element) -> Element {
    let mut root = Element::new().flow(Flow::Stack).size(Length::FILL);
    root.origin = content.origin;
    root.extras().ambient = content.extras.as_mut().and_then(|extras| extras.ambient.take());
    root.set(BACKDROP, Role::Surface)
        .role(accesskit::Role::Window)
        .label(title)
        .children(content)
        .named::<Window>()
}
