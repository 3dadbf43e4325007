//! Installs what `lint` and `desktop` need. Building and `cargo test` need none of it.

use std::process::Command;

use crate::shell::{command, output, run};
use crate::{Result, Task};

pub(crate) const TASK: Task = Task {
    name: "setup",
    arguments: "",
    summary: "install the system packages that lint and desktop need",
    run: |_| setup(),
};

/// Debian's and Ubuntu's names.
const PACKAGES: &[&str] = &[
    // The private desktop.
    "at-spi2-core",
    "dbus",
    "openbox",
    "weston",
    "wmctrl",
    "x11-utils",
    "xclip",
    "xdotool",
    "xvfb",
    // A real screen reader, which needs pgrep to start.
    "orca",
    "procps",
    // What a window loads.
    "libwayland-client0",
    "libx11-xcb1",
    "libxcursor1",
    "libxi6",
    "libxkbcommon-x11-0",
    // What text falls back on.
    "fonts-noto-cjk",
    "fonts-noto-color-emoji",
    "fonts-noto-core",
    // What the benchmark's peers draw with.
    "fonts-roboto-unhinted",
    "libgl1",
    "libgl1-mesa-dri",
    // Lavapipe, a GPU in software.
    "libvulkan1",
    "mesa-vulkan-drivers",
    // The tests, and their type check.
    "python3-gi",
    "python3-mypy",
    "python3-pil",
    "python3-pyatspi",
    "python3-pytest",
];

fn setup() -> Result {
    let Some(missing) = missing().filter(|_| output(&mut command("apt-get", "--version")).is_some()) else {
        let packages = PACKAGES.join(" ");
        return Err(format!("this system has no apt; install its own packages for these: {packages}").into());
    };
    if missing.is_empty() {
        eprintln!("Everything is installed.");
        return Ok(());
    }
    // One repository that is out of reach fails the update, though the others may have all we need.
    if let Err(error) = run(&mut apt("update")) {
        eprintln!("xtask: {error}");
    }
    run(apt("install --yes --no-install-recommends").args(missing))
}

/// Fails if a package is known to be missing. Where there is no dpkg to ask, it hopes for the best.
pub(crate) fn require(is_needed: impl Fn(&str) -> bool) -> Result {
    let missing = Vec::from_iter(missing().into_iter().flatten().filter(|package| is_needed(package)));
    if missing.is_empty() {
        return Ok(());
    }
    Err(format!("run `cargo xtask setup` to install {}", missing.join(", ")).into())
}

fn missing() -> Option<Vec<&'static str>> {
    let mut query = command("dpkg-query", r"--show --showformat=${Package}=${db:Status-Status}\n");
    let listing = output(query.args(PACKAGES))?;
    let is_installed =
        |package| listing.lines().any(|line| line.split_once('=') == Some((package, "installed")));
    Some(PACKAGES.iter().copied().filter(|package| !is_installed(*package)).collect())
}

fn apt(arguments: &str) -> Command {
    let is_root = output(&mut command("id", "-u")).is_some_and(|id| id.trim() == "0");
    let line = format!("DEBIAN_FRONTEND=noninteractive apt-get -qq {arguments}");
    if is_root { command("env", &line) } else { command("sudo", &format!("env {line}")) }
}
