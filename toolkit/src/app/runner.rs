//! The event loop.

use std::sync::Arc;
use std::time::Instant;

use winit::application::ApplicationHandler;
use winit::dpi::{LogicalSize, PhysicalSize};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};
use winit::window::{Theme as Appearance, WindowId};

use super::pacer::Pacer;
use super::screen::Screen;
use super::translate::Translator;
use super::{App, desktop};
use crate::error::{Error, ErrorKind, Result};
use crate::motion::finite_or;
use crate::paint::PixelGrid;
#[cfg(feature = "gpu")]
use crate::render::{GpuRenderer, Renderer, may_have_hardware};
use crate::tree::Element;
use crate::window::{MAX_SIDE, Window};

type Content = Box<dyn FnOnce() -> Element>;

/// What other threads tell the loop.
enum Message {
    Access(accesskit_winit::WindowEvent),
    #[cfg(feature = "gpu")]
    Gpu(Box<Result<GpuRenderer>>),
}

impl From<accesskit_winit::Event> for Message {
    fn from(event: accesskit_winit::Event) -> Self {
        Self::Access(event.window_event)
    }
}

pub(super) fn run(app: App, content: Content) -> Result<()> {
    desktop::check()?;
    let events = EventLoop::with_user_event().build().map_err(|cause| {
        // winit starts some messages with the place in its own source that made them.
        let cause = cause.to_string();
        let cause =
            cause.rsplit_once(": ").filter(|_| cause.contains(".rs:")).map_or(&*cause, |(_, cause)| cause);
        Error::new(ErrorKind::NoDisplay, format!("cannot connect to the display: {cause}"))
    })?;
    let pacer = Pacer::new(Instant::now());
    let mut runner = Runner {
        app,
        content: Some(content),
        proxy: events.create_proxy(),
        pacer,
        open: None,
        result: Ok(()),
    };
    events
        .run_app(&mut runner)
        .map_err(|cause| Error::new(ErrorKind::Window, format!("the display was lost: {cause}")))?;
    runner.result
}

struct Runner {
    app: App,
    content: Option<Content>,
    proxy: EventLoopProxy<Message>,
    pacer: Pacer,
    open: Option<Open>,
    result: Result<()>,
}

/// The fields drop in this order, and the first two need the host.
struct Open {
    screen: Screen,
    adapter: accesskit_winit::Adapter,
    host: Arc<winit::window::Window>,
    window: Window,
    translator: Translator,
    scale: Option<f64>,
    is_wayland: bool,
    is_occluded: bool,
    /// A redraw that we did not ask for means that the desktop lost the window's pixels.
    asked_to_draw: bool,
    is_dark: Option<bool>,
}

impl Runner {
    fn open(&mut self, events: &ActiveEventLoop, content: Content) -> Result<()> {
        let scale = self.app.scale.map(|scale| PixelGrid::new(scale).scale());
        let side =
            |length: f64| (finite_or(length, 600.0) * scale.unwrap_or(1.0)).clamp(1.0, MAX_SIDE.into());
        let (width, height) = (side(self.app.size.width), side(self.app.size.height));
        let size: winit::dpi::Size = if scale.is_some() {
            PhysicalSize::new(width, height).into()
        } else {
            LogicalSize::new(width, height).into()
        };
        // AccessKit must have the window before it is shown. X11 cannot take a NUL in a title.
        let title = self.app.title.replace('\0', "");
        let attributes = winit::window::Window::default_attributes()
            .with_title(&title)
            .with_inner_size(size)
            .with_visible(false);
        let host = events.create_window(attributes);
        let host = Arc::new(
            host.map_err(|cause| Error::new(ErrorKind::Window, format!("cannot open a window: {cause}")))?,
        );
        let adapter = accesskit_winit::Adapter::with_event_loop_proxy(events, &host, self.proxy.clone());
        self.start_gpu();

        let (pixels, ambient) = (host.inner_size().into(), self.app.ambient.clone());
        let window = Window::new(&title, ambient, pixels, scale.unwrap_or(host.scale_factor()), content);
        self.pacer.set_rate(host.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz()));
        host.set_visible(true);
        let is_wayland =
            host.window_handle().is_ok_and(|handle| matches!(handle.as_raw(), RawWindowHandle::Wayland(_)));
        let (screen, translator) = (Screen::Off, Translator::default());
        self.open = Some(Open {
            screen,
            adapter,
            host,
            window,
            translator,
            scale,
            is_wayland,
            is_occluded: false,
            asked_to_draw: false,
            is_dark: None,
        });
        Ok(())
    }

    /// Shaders compile on another thread, while the CPU draws.
    fn start_gpu(&self) {
        #[cfg(feature = "gpu")]
        {
            let (is_forced, proxy) = (self.app.renderer == Renderer::Gpu, self.proxy.clone());
            if is_forced || (self.app.renderer == Renderer::Auto && may_have_hardware()) {
                std::thread::spawn(move || {
                    _ = proxy.send_event(Message::Gpu(Box::new(GpuRenderer::new(is_forced))))
                });
            }
        }
    }

    fn end_on_error(&mut self, events: &ActiveEventLoop, result: Result<()>) {
        if result.is_err() {
            self.result = result;
            events.exit();
        }
    }
}

impl Open {
    fn fit(&mut self) {
        let hidden = self.is_occluded || self.host.is_minimized() == Some(true);
        let pixels = if hidden { (0, 0) } else { self.host.inner_size().into() };
        self.window.resize(pixels, self.scale.unwrap_or(self.host.scale_factor()));
    }

    fn frame(&mut self) -> Result<()> {
        self.window.update();
        self.screen.present(&self.host, &mut self.window)?;
        if let Some(update) = self.window.access_update() {
            self.adapter.update_if_active(|| update);
        }
        let is_dark = self.window.tree.nodes[self.window.tree.root].env.theme.is_dark();
        if self.is_dark.replace(is_dark) != Some(is_dark) {
            self.host.set_theme(Some(if is_dark { Appearance::Dark } else { Appearance::Light }));
        }
        Ok(())
    }
}

impl ApplicationHandler<Message> for Runner {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        if let Some(content) = self.content.take() {
            let result = self.open(events, content);
            self.end_on_error(events, result);
        }
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(open) = &mut self.open else { return };
        self.pacer.sync_clock(Instant::now());
        open.adapter.process_event(&open.host, &event);
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => events.exit(),
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } | WindowEvent::Focused(_) => {
                open.fit()
            }
            WindowEvent::Occluded(is_occluded) => {
                open.is_occluded = is_occluded;
                open.fit();
            }
            WindowEvent::Moved(_) => {
                self.pacer.set_rate(
                    open.host.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz()),
                );
            }
            WindowEvent::RedrawRequested => {
                if !std::mem::take(&mut open.asked_to_draw) {
                    open.fit();
                    open.window.tree.damage.add_all();
                }
                self.pacer.frame_started(Instant::now());
                let result = open.frame();
                return self.end_on_error(events, result);
            }
            _ => {}
        }
        let input = open.translator.translate(&event, open.window.tree.grid.scale());
        open.window.tree.input.modifiers = open.translator.modifiers;
        input.into_iter().for_each(|input| open.window.input(input));
    }

    fn user_event(&mut self, events: &ActiveEventLoop, message: Message) {
        use accesskit_winit::WindowEvent as Access;
        let Some(open) = &mut self.open else { return };
        self.pacer.sync_clock(Instant::now());
        let mut result = Ok(());
        match message {
            Message::Access(Access::InitialTreeRequested) => open.window.set_listening(true),
            Message::Access(Access::AccessibilityDeactivated) => open.window.set_listening(false),
            Message::Access(Access::ActionRequested(request)) => open.window.perform(&request),
            #[cfg(feature = "gpu")]
            Message::Gpu(gpu) => {
                match gpu.and_then(|gpu| open.screen.switch_to(gpu, &open.host, &mut open.window)) {
                    Err(error) if self.app.renderer == Renderer::Auto => log::info!("{error}"),
                    switched => result = switched,
                }
            }
        }
        self.end_on_error(events, result);
    }

    fn about_to_wait(&mut self, events: &ActiveEventLoop) {
        events.set_control_flow(ControlFlow::Wait);
        let Some(open) = &mut self.open else { return };
        let (now, is_hidden) = (Instant::now(), open.window.tree.viewport.is_zero_area());
        self.pacer.sync_clock(now);
        match open.window.next_frame(true).and_then(|due| self.pacer.schedule(due)) {
            Some(at) if at > now => events.set_control_flow(ControlFlow::WaitUntil(at)),
            // Wayland says when it wants a frame, and keeps the window's pixels itself.
            Some(_) if open.is_wayland && !is_hidden => {
                open.asked_to_draw = true;
                open.host.request_redraw();
            }
            // Elsewhere a request of ours would merge with the desktop's, which needs a full redraw.
            Some(_) => {
                self.pacer.frame_started(now);
                let result = open.frame();
                let next = open.window.next_frame(true).and_then(|due| self.pacer.schedule(due));
                events.set_control_flow(next.map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
                self.end_on_error(events, result);
            }
            None => {}
        }
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.open = None;
    }
}
