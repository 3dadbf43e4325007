//! Has the loss of an X server end the event loop. Left to itself, Xlib ends the process.
#![expect(unsafe_code, reason = "winit has no hook for this, so Xlib is called directly")]

use std::ffi::{c_int, c_void};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use libloading::Library;
use winit::application::ApplicationHandler;
use winit::error::EventLoopError;
use winit::event_loop::{EventLoop, EventLoopProxy};
use winit::platform::run_on_demand::EventLoopExtRunOnDemand;
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};

use super::runner::Message;
use crate::reactive::{Caught, catch};

type Display = *mut c_void;
type OnError = extern "C" fn(Display) -> c_int;
type OnExit = extern "C" fn(Display, data: *mut c_void);
type SetOnError = unsafe extern "C" fn(OnError) -> *mut c_void;
type SetOnExit = unsafe extern "C" fn(Display, OnExit, data: *mut c_void);
type RoundTrip = unsafe extern "C" fn(Display, discard: c_int) -> c_int;

// Xlib has one handler for the process, and winit one event loop.
static IS_LOST: AtomicBool = AtomicBool::new(false);
static EVENT_LOOP: OnceLock<EventLoopProxy<Message>> = OnceLock::new();

/// Xlib's own prints a line and exits.
extern "C" fn on_error(_: Display) -> c_int {
    0
}

extern "C" fn on_exit(_: Display, _: *mut c_void) {
    if !IS_LOST.swap(true, Ordering::AcqRel) {
        EVENT_LOOP.get().into_iter().for_each(|events| _ = events.send_event(Message::Lost));
    }
}

/// Runs the loop to its end, and says whether an X server was lost meanwhile.
pub(super) fn run(
    mut events: EventLoop<Message>,
    app: &mut impl ApplicationHandler<Message>,
) -> (Result<Result<(), EventLoopError>, Caught>, bool) {
    let server = XServer::watch(&events);
    let ended = catch(|| events.run_app_on_demand(app));
    let is_lost = server.is_some_and(|server| server.is_lost());
    if is_lost {
        // Dropping it closes the input method, and Xlib cannot make requests of a server that has gone.
        std::mem::forget(events);
    }
    (ended, is_lost)
}

/// The connection that winit has.
struct XServer {
    display: Display,
    round_trip: RoundTrip,
}

impl XServer {
    /// Has [`Message::Lost`] sent when the server goes. `None` on Wayland, and before libX11 1.7.
    fn watch(events: &EventLoop<Message>) -> Option<Self> {
        let RawDisplayHandle::Xlib(handle) = events.display_handle().ok()?.as_raw() else { return None };
        let display = handle.display?.as_ptr();
        EVENT_LOOP.set(events.create_proxy()).ok()?;
        // SAFETY: winit has loaded this library and never unloads it, so its functions stay valid. The
        // types are those of Xlib.h, the display is open, and the handlers do not call Xlib.
        unsafe {
            let xlib = Library::new("libX11.so.6").ok()?;
            let set_on_exit = *xlib.get::<SetOnExit>(b"XSetIOErrorExitHandler\0").ok()?;
            let set_on_error = *xlib.get::<SetOnError>(b"XSetIOErrorHandler\0").ok()?;
            let round_trip = *xlib.get::<RoundTrip>(b"XSync\0").ok()?;
            set_on_exit(display, on_exit, std::ptr::null_mut());
            set_on_error(on_error);
            Some(Self { display, round_trip })
        }
    }

    /// Asks the server, since most of winit goes around Xlib and may have met the loss first.
    fn is_lost(&self) -> bool {
        if !IS_LOST.load(Ordering::Acquire) {
            // SAFETY: winit keeps its display open for as long as the process runs.
            unsafe { (self.round_trip)(self.display, 0) };
        }
        IS_LOST.load(Ordering::Acquire)
    }
}
