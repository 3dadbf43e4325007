"""The gallery under Weston, whose own window on the X11 desktop shows its pixels and takes input."""

import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest

from gallery import Gallery, Launcher
from screen import Window, click, xdotool
from waiting import until

SOCKET = "wayland-test"
# Wide enough that the navigation does not scroll: Wayland gives the scale after the first frame, so
# it would scroll by what the links measure at scale 1.
SIZE = ("--size", "780x460")


@pytest.fixture(params=["1", "2"])
def scale(request: pytest.FixtureRequest) -> Iterator[str]:
    """Runs a Weston with this scale, which gives a window its whole screen."""
    options = f"--width=780 --height=460 --scale={request.param} --socket={SOCKET} --idle-time=0 --no-config"
    command = f"weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so {options}"
    with subprocess.Popen(command.split(), stderr=subprocess.DEVNULL) as weston:
        try:
            until(Path(os.environ["XDG_RUNTIME_DIR"], SOCKET).exists, "Weston")
            yield request.param
        finally:
            weston.terminate()


def open_gallery(launcher: Launcher, *arguments: str) -> Gallery:
    # With no cursor theme, Weston draws no pointer into the picture.
    gallery = launcher.start(*arguments, DISPLAY=None, WAYLAND_DISPLAY=SOCKET, XCURSOR_PATH="/dev/null")
    gallery.window = Window.find("--class", "Weston Compositor")
    return gallery


def test_clicks_and_partial_redraws_work_with_two_buffers(launcher: Launcher, scale: str) -> None:
    look = ("--page", "button", *SIZE, "--scale", scale)
    gallery = open_gallery(launcher, "--page", "button")
    # The pointer cannot leave Weston's screen, so it rests in a corner.
    left, top, *_ = gallery.window.box()
    until(gallery.frames, "the first frame")
    xdotool("mousemove", left + 2, top + 2)
    gallery.wait_to_show(launcher.shot(*look))
    # Wayland keeps a window's place on the screen from it, so its points start at its own corner.
    for role, name in [("push button", "Filled"), ("radio button", "Teal"), ("push button", "Elevated")]:
        x, y = gallery.tree.find(role, name).point()
        click((left + x, top + y))
        gallery.wait_for_rest()
    xdotool("mousemove", left + 2, top + 2)
    gallery.wait_to_show(launcher.shot(*look, "--seed", "#006A6A"))
    gallery.wait_for_rest(1)
