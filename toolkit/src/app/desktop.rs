//! Checks that a window can open, since winit panics or gives riddles when one cannot.

use crate::error::Result;

#[cfg(not(target_os = "linux"))]
pub(super) fn check() -> Result<()> {
    Ok(())
}

#[cfg(target_os = "linux")]
pub(super) fn check() -> Result<()> {
    use crate::error::{Error, ErrorKind};

    /// Each library, with its package on Debian and on Fedora.
    type Needs = &'static [[&'static str; 3]];
    const KEYBOARD: [&str; 3] = ["libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"];
    const WAYLAND: Needs = &[["libwayland-client.so.0", "libwayland-client0", "libwayland-client"], KEYBOARD];
    const X11: Needs = &[
        ["libX11.so.6", "libx11-6", "libX11"],
        ["libX11-xcb.so.1", "libx11-xcb1", "libX11-xcb"],
        ["libXcursor.so.1", "libxcursor1", "libXcursor"],
        ["libXi.so.6", "libxi6", "libXi"],
        KEYBOARD,
        ["libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"],
    ];

    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let needs = match () {
        () if is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET") => WAYLAND,
        () if is_set("DISPLAY") => X11,
        () => {
            let message =
                "there is no display to open a window on: neither WAYLAND_DISPLAY nor DISPLAY is set";
            return Err(Error::new(ErrorKind::NoDisplay, message));
        }
    };
    let missing: Vec<_> = needs.iter().filter(|[library, ..]| !can_load(library)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let [libraries, debian, fedora] =
        [0, 1, 2].map(|column| Vec::from_iter(missing.iter().map(|row| row[column])).join(" "));
    let message = format!(
        "a window needs system libraries that cannot be loaded: {libraries}\n\
         Install them with `apt install {debian}` or `dnf install {fedora}`."
    );
    Err(Error::new(ErrorKind::MissingLibrary, message))
}

#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "only loading a library shows whether winit will be able to")]
fn can_load(library: &str) -> bool {
    // SAFETY: these are the system libraries that winit loads next, so their initialisers would run
    // anyway. Each is kept loaded, so no finaliser does.
    unsafe { libloading::Library::new(library) }.map(std::mem::forget).is_ok()
}
