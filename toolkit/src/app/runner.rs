//! The event loop.

use winit::application::ApplicationHandler;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::window::WindowId;

use super::open::Open;
use super::{App, desktop, settings};
use crate::error::{Error, ErrorKind, Result};
#[cfg(feature = "gpu")]
use crate::render::{GpuRenderer, Renderer, may_have_hardware};
use crate::tree::Element;

pub(super) type Content = Box<dyn FnOnce() -> Element>;

/// What other threads tell the loop.
pub(super) enum Message {
    /// A signal was written to, which the next look for work will find.
    Wake,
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
    let _following = settings::follow();
    desktop::check()?;
    let events = EventLoop::with_user_event().build().map_err(|cause| {
        // winit starts some messages with the place in its own source that made them.
        let cause = cause.to_string();
        let cause =
            cause.rsplit_once(": ").filter(|_| cause.contains(".rs:")).map_or(&*cause, |(_, cause)| cause);
        Error::new(ErrorKind::NoDisplay, format!("cannot connect to the display: {cause}"))
    })?;
    let (proxy, waker) = (events.create_proxy(), events.create_proxy());
    crate::reactive::set_waker(move || _ = waker.send_event(Message::Wake));
    let mut runner = Runner { app, content: Some(content), proxy, open: None, result: Ok(()) };
    let lost = |_| Error::new(ErrorKind::Window, "the connection to the display was lost");
    events.run_app(&mut runner).map_err(lost)?;
    runner.result
}

struct Runner {
    app: App,
    content: Option<Content>,
    proxy: EventLoopProxy<Message>,
    open: Option<Open>,
    result: Result<()>,
}

impl Runner {
    /// Shaders compile on another thread, while the CPU draws.
    #[cfg(feature = "gpu")]
    fn start_gpu(&self) {
        let (is_forced, proxy) = (self.app.renderer == Renderer::Gpu, self.proxy.clone());
        if is_forced || (self.app.renderer == Renderer::Auto && may_have_hardware()) {
            std::thread::spawn(move || {
                let gpu = GpuRenderer::new(is_forced).and_then(GpuRenderer::warmed_up);
                _ = proxy.send_event(Message::Gpu(Box::new(gpu)));
            });
        }
    }

    /// Does something with the window, if it is open. An error ends the app.
    fn with_window(&mut self, events: &ActiveEventLoop, action: impl FnOnce(&mut Open) -> Result<()>) {
        if let Some(Err(error)) = self.open.as_mut().map(action) {
            self.end(events, Err(error));
        }
    }

    fn end(&mut self, events: &ActiveEventLoop, result: Result<()>) {
        (self.open, self.result) = (None, result);
        events.exit();
    }
}

impl ApplicationHandler<Message> for Runner {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        let Some(content) = self.content.take() else { return };
        #[cfg(feature = "gpu")]
        self.start_gpu();
        match Open::new(&self.app, content, events, self.proxy.clone()) {
            Ok(open) => self.open = Some(open),
            Err(error) => self.end(events, Err(error)),
        }
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed if self.open.is_some() => {
                self.end(events, Ok(()))
            }
            _ => self.with_window(events, |open| open.event(&event)),
        }
    }

    fn user_event(&mut self, events: &ActiveEventLoop, message: Message) {
        #[cfg(feature = "gpu")]
        let is_forced = self.app.renderer == Renderer::Gpu;
        self.with_window(events, |open| {
            match message {
                Message::Wake => {}
                Message::Access(event) => open.access(event),
                #[cfg(feature = "gpu")]
                Message::Gpu(gpu) => match gpu.and_then(|gpu| open.switch_to(gpu)) {
                    Err(error) if !is_forced => log::info!("{error}"),
                    switched => switched?,
                },
            }
            Ok(())
        });
    }

    fn about_to_wait(&mut self, events: &ActiveEventLoop) {
        self.with_window(events, |open| {
            events.set_control_flow(open.advance()?.map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
            Ok(())
        });
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.open = None;
    }
}
