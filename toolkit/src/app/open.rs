//! An open window: what ties a [`Window`] to the desktop.

use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

use accesskit_winit::{Adapter, WindowEvent as Access};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoopProxy};
use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};
use winit::window::{Theme as Appearance, WindowId};

use super::drops::Drops;
use super::ime::{self, Ime};
use super::pacer::{Pacer, sync_clock};
use super::runner::Message;
use super::screen::{Host, Screen};
use super::translate::Translator;
use super::unseen::Closed;
use super::{Request, Shared, WindowHandle, cursor, dress};
use crate::error::{Error, ErrorKind, Result};
use crate::event::Cursor;
use crate::motion::clock;
use crate::paint::PixelGrid;
use crate::passes::input::RawInput;
use crate::platform::Platform;
use crate::reactive::guard;
use crate::window::Window;

/// X11 sends no event when a window is minimised, nor Wayland when it moves to another display. So
/// we ask, this often, but only while frames run.
const POLL: Duration = Duration::from_millis(500);

/// A GPU that fails is started again, as after an update of its driver, but only this many times.
#[cfg(feature = "gpu")]
const GPU_RESTARTS: u32 = 3;

/// The fields drop in this order, and the first two need the host.
pub(super) struct Open {
    screen: Screen,
    adapter: Adapter,
    host: Host,
    window: Window,
    pub handle: WindowHandle,
    pub opener: Option<WindowHandle>,
    translator: Translator,
    #[cfg(target_os = "linux")]
    keystrokes: super::keystrokes::Keystrokes,
    ime: Ime,
    drops: Drops,
    cursor: Cursor,
    pacer: Pacer,
    /// The app's own, in place of the display's.
    scale: Option<f64>,
    /// As last reported. On X11 the host goes on giving the old one after a change of the setting.
    display_scale: f64,
    title_bar: Appearance,
    polled: Instant,
    is_wayland: bool,
    is_occluded: bool,
    is_minimized: bool,
    /// A redraw that we did not ask for means that the desktop lost the window's pixels.
    asked_to_draw: bool,
    on_frame: Vec<Rc<dyn Fn()>>,
    /// How often a GPU has taken the window over, and how many of those are known to have failed.
    #[cfg(feature = "gpu")]
    gpus: (u32, u32),
}

impl Open {
    pub(super) fn new(
        app: &Shared,
        Request { window: described, handle, opener, view }: Request,
        events: &ActiveEventLoop,
        proxy: EventLoopProxy<Message>,
    ) -> Result<Self> {
        let scale = app.scale.map(|scale| PixelGrid::new(scale).scale());
        let attributes = dress::attributes(&described, scale)
            // Given no theme here, winit resets the title bar whenever a setting of Windows changes, and
            // on Wayland waits for the settings portal.
            .with_theme(Some(Appearance::Light))
            // AccessKit must have the window before it is shown.
            .with_visible(false);
        let refused = |cause| Error::new(ErrorKind::Window, format!("cannot open a window: {cause}"));
        let host = Arc::new(events.create_window(attributes).map_err(refused)?);
        let adapter = Adapter::with_event_loop_proxy(events, &host, proxy);

        // The view is built with the desktop's settings, if they have come.
        crate::task::turn();
        let display_scale = host.scale_factor();
        let (pixels, first_scale) = (host.inner_size().into(), scale.unwrap_or(display_scale));
        let window = Window::new(described.title.clone(), app.ambient.clone(), pixels, first_scale, || {
            dress::follow(described, &host);
            view()
        });
        let (now, raw) = (Instant::now(), host.window_handle().map(|handle| handle.as_raw()));
        let mut open = Self {
            screen: Screen::Off,
            adapter,
            host,
            window,
            handle,
            opener,
            translator: Translator::new(Platform::HERE),
            #[cfg(target_os = "linux")]
            keystrokes: Default::default(),
            ime: Ime::default(),
            drops: Drops::default(),
            cursor: Cursor::Default,
            pacer: Pacer::new(now),
            scale,
            display_scale,
            title_bar: Appearance::Light,
            polled: now,
            is_wayland: matches!(raw, Ok(RawWindowHandle::Wayland(_))),
            is_occluded: false,
            is_minimized: false,
            asked_to_draw: false,
            on_frame: app.on_frame.clone(),
            #[cfg(feature = "gpu")]
            gpus: (0, 0),
        };
        open.window.access.suit_desktop();
        open.window.held.has_late_commits = ime::is_x11(&open.host);
        open.match_display();
        open.match_title_bar();
        open.host.set_visible(true);
        Ok(open)
    }

    pub(super) fn id(&self) -> WindowId {
        self.host.id()
    }

    /// Takes it off the desktop.
    pub(super) fn close(self) -> Closed {
        let Self { mut window, handle, opener, .. } = self;
        window.set_listening(false);
        window.resize((0, 0), window.tree.grid.scale());
        Closed { handle, opener, window }
    }

    /// Tells the desktop of the focus, the caret and the cursor, which can change with no frame.
    pub(super) fn tell_desktop(&mut self) {
        if self.handle.take_wish_for_focus() {
            self.host.set_minimized(false);
            self.host.focus_window();
        }
        self.ime.follow(&self.host, &self.window);
        let wanted = self.window.cursor();
        if std::mem::replace(&mut self.cursor, wanted) != wanted {
            cursor::show(&self.host, wanted);
        }
    }

    pub(super) fn event(&mut self, event: &WindowEvent) -> Result<()> {
        #[cfg(target_os = "linux")]
        if self.keystrokes.offer(event, &mut self.window) {
            return Ok(());
        }
        let now = Instant::now();
        sync_clock(now);
        self.adapter.process_event(&self.host, event);
        self.ime.hear(event, &mut self.window);
        match *event {
            WindowEvent::Resized(_) => self.fit(),
            WindowEvent::ScaleFactorChanged { scale_factor, ref inner_size_writer } => {
                // X11 repeats a change of the setting at the next move, and would scale the size twice.
                if std::mem::replace(&mut self.display_scale, scale_factor) == scale_factor {
                    _ = inner_size_writer.clone().request_inner_size(self.host.inner_size());
                }
                self.fit();
            }
            WindowEvent::CloseRequested => self.handle.request_close(),
            WindowEvent::Destroyed => self.handle.close(),
            WindowEvent::Focused(true) => self.restore(now),
            WindowEvent::Occluded(is_occluded) => {
                self.is_occluded = is_occluded;
                self.restore(now);
            }
            WindowEvent::RedrawRequested => {
                if !std::mem::take(&mut self.asked_to_draw) {
                    self.restore(now);
                    self.window.tree.damage.add_all();
                }
                return self.frame(now);
            }
            _ => {}
        }
        let input = self.translator.translate(event, self.window.tree.grid.scale());
        self.window.tree.input.modifiers = self.translator.modifiers;
        input.into_iter().chain(self.translator.typed(event)).for_each(|input| self.window.input(input));
        // On X11, winit passes a request on only after an event, so a later one would miss the next key.
        self.ime.follow(&self.host, &self.window);
        self.drops.hear(event, now);
        self.window.was_busy(now.elapsed());
        Ok(())
    }

    pub(super) fn access(&mut self, event: Access) {
        sync_clock(Instant::now());
        match event {
            Access::InitialTreeRequested => self.window.set_listening(true),
            Access::AccessibilityDeactivated => self.window.set_listening(false),
            Access::ActionRequested(request) => self.window.perform(&request),
        }
    }

    #[cfg(feature = "gpu")]
    pub(super) fn switch_to(&mut self, gpu: crate::render::GpuRenderer) -> Result<()> {
        self.screen.switch_to(gpu, &self.host, &mut self.window)?;
        self.gpus.0 += 1;
        Ok(())
    }

    /// True once after each failure of its GPU.
    #[cfg(feature = "gpu")]
    pub(super) fn take_wish_for_gpu(&mut self) -> bool {
        let (started, failed) = &mut self.gpus;
        let has_failed = failed < started && !matches!(self.screen, Screen::Gpu(_));
        *failed += u32::from(has_failed);
        has_failed && *failed <= GPU_RESTARTS
    }

    /// Runs a frame if one is due.
    pub(super) fn advance(&mut self) -> Result<()> {
        let now = Instant::now();
        sync_clock(now);
        self.drops.take_due(now).into_iter().for_each(|path| self.window.input(RawInput::FileDrop(path)));
        if self.next_frame().is_none_or(|at| at > now) {
            if self.window.next_access_update().is_some() {
                self.tell_screen_reader();
            }
            return Ok(());
        }
        // Wayland says when it wants a frame, and keeps the window's pixels itself.
        if self.is_wayland && !self.window.tree.viewport.is_zero_area() {
            self.asked_to_draw = true;
            self.host.request_redraw();
            return Ok(());
        }
        // Elsewhere a request of ours would merge with the desktop's, which needs a full redraw.
        self.frame(now)
    }

    /// `None` if only an event need wake it.
    pub(super) fn next_wake(&self) -> Option<Instant> {
        let speech = self.window.next_access_update().and_then(|due| self.pacer.schedule(due));
        [self.next_frame(), self.drops.due, speech].into_iter().flatten().min()
    }

    fn next_frame(&self) -> Option<Instant> {
        self.pacer.schedule(self.window.next_frame(true).filter(|_| !self.asked_to_draw)?)
    }

    fn frame(&mut self, now: Instant) -> Result<()> {
        if now >= self.polled + POLL {
            (self.polled, self.is_minimized) = (now, self.host.is_minimized() == Some(true));
            self.match_display();
            self.fit();
        }
        self.pacer.frame_started(now);
        self.window.update();
        let damaged: u64 = self.window.tree.damage.rects().iter().map(|rect| rect.area() as u64).sum();
        self.screen.present(&self.host, &mut self.window)?;
        self.window.frame_drawn();
        self.tell_screen_reader();
        self.match_title_bar();
        self.window.was_busy(now.elapsed());
        self.on_frame.iter().filter(|_| damaged > 0).for_each(|callback| _ = guard(&**callback));
        let (at, cost) = (clock::now().as_secs_f64(), now.elapsed().as_secs_f64() * 1000.0);
        log::trace!("frame at {at:.4} s: {damaged} pixels in {cost:.2} ms");
        Ok(())
    }

    fn tell_screen_reader(&mut self) {
        if let Some(update) = self.window.access_update() {
            self.adapter.update_if_active(|| update);
        }
    }

    /// A window manager may show a window before it stops calling it minimised, so the next poll waits.
    fn restore(&mut self, now: Instant) {
        (self.polled, self.is_minimized) = (now, false);
        self.fit();
    }

    /// A window that cannot be seen gets no area, which stops its drawing and its loops.
    fn fit(&mut self) {
        let pixels =
            if self.is_occluded || self.is_minimized { (0, 0) } else { self.host.inner_size().into() };
        self.window.resize(pixels, self.scale.unwrap_or(self.display_scale));
    }

    fn match_display(&mut self) {
        self.pacer
            .set_rate(self.host.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz()));
    }

    fn match_title_bar(&mut self) {
        let tree = &self.window.tree;
        let wanted =
            if tree.nodes[tree.root].env.theme.is_dark() { Appearance::Dark } else { Appearance::Light };
        if std::mem::replace(&mut self.title_bar, wanted) != wanted {
            self.host.set_theme(Some(wanted));
        }
    }
}
