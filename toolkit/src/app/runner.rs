//! The event loop.

use std::thread::JoinHandle;
use std::time::Instant;

use winit::application::ApplicationHandler;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, EventLoopProxy};
use winit::window::WindowId;

use super::open::Open;
use super::unseen::Unseen;
use super::{App, Request, Shared, desktop, settings};
use crate::error::{Error, ErrorKind, Result};
use crate::reactive;
#[cfg(feature = "gpu")]
use crate::render::{GpuRenderer, Renderer, may_have_hardware};

/// What other threads tell the loop.
pub(super) enum Message {
    /// A signal was written to or a future woken, which the next look for work will find.
    Wake,
    /// The X server has gone.
    #[cfg(target_os = "linux")]
    Lost,
    Access(WindowId, accesskit_winit::WindowEvent),
    #[cfg(feature = "gpu")]
    Gpu {
        window: WindowId,
        gpu: Box<Result<GpuRenderer>>,
        is_required: bool,
    },
}

impl From<accesskit_winit::Event> for Message {
    fn from(event: accesskit_winit::Event) -> Self {
        Self::Access(event.window_id, event.window_event)
    }
}

pub(super) fn run(app: Shared, first: Request) -> Result<()> {
    let _following = settings::follow();
    desktop::check()?;
    let events = EventLoop::with_user_event().build().map_err(|cause| {
        // winit starts some messages with the place in its own source that made them.
        let cause = cause.to_string();
        let cause =
            cause.rsplit_once(": ").filter(|_| cause.contains(".rs:")).map_or(&*cause, |(_, cause)| cause);
        Error::new(ErrorKind::NoDisplay, format!("cannot connect to the display: {cause}"))
    })?;
    #[cfg(target_os = "macos")]
    super::quit::ask_windows_first();
    let (proxy, waker) = (events.create_proxy(), events.create_proxy());
    reactive::set_waker(move || _ = waker.send_event(Message::Wake));
    let (open, unseen, starting) = (Vec::new(), Unseen::new(), Vec::new());
    let mut runner = Runner { app, first: Some(first), proxy, open, unseen, starting, result: Ok(()) };
    #[cfg(target_os = "linux")]
    let (ended, is_lost) = super::x_server::run(events, &mut runner);
    #[cfg(not(target_os = "linux"))]
    let (ended, is_lost) = (reactive::catch(|| events.run_app(&mut runner)), false);
    // winit panics if it has a question for a display that has gone. Any other panic that gets here
    // may have left a window broken, so the app ends, but it can save first.
    let ended = ended.map_err(|caught| (!is_lost).then_some(caught));
    if let Err(Some(caught)) = &ended {
        caught.report("the event loop", None);
        reactive::tell_listener();
    }
    runner.end_windows();
    // A driver crashes if the process exits while it compiles.
    runner.starting.drain(..).for_each(|thread| _ = thread.join());
    match ended {
        Ok(Ok(())) if !is_lost => runner.result,
        Err(Some(caught)) => caught.resume(),
        _ => Err(Error::new(ErrorKind::Window, "the connection to the display was lost")),
    }
}

struct Runner {
    app: Shared,
    /// Until the desktop is ready for windows.
    first: Option<Request>,
    proxy: EventLoopProxy<Message>,
    open: Vec<Open>,
    unseen: Unseen,
    /// The threads that start a GPU.
    starting: Vec<JoinHandle<()>>,
    result: Result<()>,
}

impl Runner {
    fn open(&mut self, events: &ActiveEventLoop, request: Request) -> Result<()> {
        let open = Open::new(&self.app, request, events, self.proxy.clone())?;
        #[cfg(feature = "gpu")]
        self.start_gpu(open.id(), self.app.renderer == Renderer::Gpu);
        self.open.push(open);
        Ok(())
    }

    /// Shaders compile on another thread, while the CPU draws.
    #[cfg(feature = "gpu")]
    fn start_gpu(&mut self, window: WindowId, is_required: bool) {
        let (is_forced, proxy) = (self.app.renderer == Renderer::Gpu, self.proxy.clone());
        if is_forced || (self.app.renderer == Renderer::Auto && may_have_hardware()) {
            self.starting.retain(|thread| !thread.is_finished());
            self.starting.push(std::thread::spawn(move || {
                let gpu = GpuRenderer::new(is_forced).and_then(GpuRenderer::warmed_up);
                _ = proxy.send_event(Message::Gpu { window, gpu: Box::new(gpu), is_required });
            }));
        }
    }

    /// Does something with a window, if it is still there. An error ends the app.
    fn with_window(&mut self, id: WindowId, action: impl FnOnce(&mut Open) -> Result<()>) {
        if let Some(Err(error)) = self.open.iter_mut().find(|open| open.id() == id).map(action) {
            self.fail(error);
        }
    }

    fn fail(&mut self, error: Error) {
        self.result = Err(error);
        App::quit();
    }

    fn end_windows(&mut self) {
        // A later window may read an earlier one's signals as it ends.
        while self.open.pop().is_some() {}
        self.unseen.let_go(std::iter::empty());
    }

    /// Opens and closes the windows that the app asked to, and says whether there were any.
    fn obey(&mut self, events: &ActiveEventLoop) -> bool {
        let mut has_changed = false;
        while let Some(request) = Request::next() {
            let handle = request.handle;
            if let Err(error) = self.open(events, request) {
                log::error!("{error}");
                handle.close();
            }
            has_changed = true;
        }
        for open in self.open.extract_if(.., |open| !open.handle.is_open()) {
            self.unseen.closed.push(open.close());
            has_changed = true;
        }
        self.unseen.let_go(self.open.iter().map(|open| open.opener));
        has_changed
    }

    /// Runs the frames that are due, and says when to come back.
    fn advance(&mut self) -> Result<Option<Instant>> {
        self.open.iter_mut().try_for_each(Open::advance)?;
        #[cfg(feature = "gpu")]
        while let Some(id) = self.open.iter_mut().find_map(|open| open.take_wish_for_gpu().then(|| open.id()))
        {
            self.start_gpu(id, false);
        }
        let unseen = self.unseen.advance();
        // Only now is it known what the frames of one window changed in the others.
        Ok(self.open.iter().filter_map(Open::next_wake).chain(unseen).min())
    }
}

impl ApplicationHandler<Message> for Runner {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        if let Some(Err(error)) = self.first.take().map(|first| self.open(events, first)) {
            self.fail(error);
        }
    }

    fn window_event(&mut self, _: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        self.with_window(id, |open| open.event(&event));
    }

    fn user_event(&mut self, _: &ActiveEventLoop, message: Message) {
        match message {
            Message::Wake => {}
            #[cfg(target_os = "linux")]
            Message::Lost => App::quit(),
            Message::Access(id, event) => self.with_window(id, |open| {
                open.access(event);
                Ok(())
            }),
            #[cfg(feature = "gpu")]
            Message::Gpu { window, gpu, is_required } => {
                self.with_window(window, |open| match gpu.and_then(|gpu| open.switch_to(gpu)) {
                    Err(error) if !is_required => {
                        log::info!("{error}");
                        Ok(())
                    }
                    switched => switched,
                });
            }
        }
    }

    fn about_to_wait(&mut self, events: &ActiveEventLoop) {
        if self.first.is_some() {
            return;
        }
        // Events ask for windows, and so do the frames that follow them.
        self.obey(events);
        let next = self.advance().unwrap_or_else(|error| {
            self.fail(error);
            None
        });
        let next = if self.obey(events) { Some(Instant::now()) } else { next };
        self.open.iter_mut().for_each(Open::tell_desktop);
        events.set_control_flow(next.map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
        if self.open.is_empty() {
            events.exit();
        }
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.end_windows();
    }
}
