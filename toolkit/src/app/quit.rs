//! Has Quit on macOS ask the windows first. winit's delegate lets the application end at once.
#![expect(unsafe_code, reason = "winit has no hook for this, so its delegate is given another method")]

use std::ffi::{c_char, c_void};

use super::WindowHandle;

type Id = *mut c_void;
type ShouldTerminate = extern "C" fn(delegate: Id, selector: Id, application: Id) -> usize;

#[link(name = "objc")]
unsafe extern "C" {
    fn objc_getClass(name: *const c_char) -> Id;
    fn sel_registerName(name: *const c_char) -> Id;
    fn class_addMethod(class: Id, selector: Id, method: ShouldTerminate, types: *const c_char) -> i8;
}

/// `NSTerminateCancel` is 0, and `NSTerminateNow` is 1. It is called on the main thread.
extern "C" fn should_terminate(_: Id, _: Id, _: Id) -> usize {
    WindowHandle::all_may_close().into()
}

/// Call it once the event loop is made, which is when the delegate's class is.
pub(super) fn ask_windows_first() {
    // SAFETY: the names are C strings, a class that is not found is not used, and the method has the
    // signature of `applicationShouldTerminate:`, which the type string spells out.
    unsafe {
        let class = objc_getClass(c"WinitApplicationDelegate".as_ptr());
        let selector = sel_registerName(c"applicationShouldTerminate:".as_ptr());
        if class.is_null() || class_addMethod(class, selector, should_terminate, c"Q@:@".as_ptr()) == 0 {
            log::warn!("Quit will not ask the windows whether they may close");
        }
    }
}
