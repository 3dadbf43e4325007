"""The gallery under Weston, whose own window on the X11 desktop shows its pixels and takes input."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

from gallery import Gallery, Launcher
from reader import catch_up
from screen import Window, click, xdotool
from waiting import eventually, until

SOCKET = "wayland-test"
# With no cursor theme, Weston draws no pointer into the picture.
ON_WAYLAND = {"DISPLAY": None, "WAYLAND_DISPLAY": SOCKET, "XCURSOR_PATH": "/dev/null"}
# That of Weston's screen, which is wide enough for the top bar to show the seeds.
SIZE = ("--size", "780x460")


@contextmanager
def running_weston(scale: str) -> Iterator[None]:
    """Runs a Weston with this scale, which gives a window its whole screen."""
    options = f"--width=780 --height=460 --scale={scale} --socket={SOCKET} --idle-time=0 --no-config"
    command = f"weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so {options}"
    with subprocess.Popen(command.split(), stderr=subprocess.DEVNULL) as weston:
        try:
            until(Path(os.environ["XDG_RUNTIME_DIR"], SOCKET).exists, "Weston")
            yield
        finally:
            weston.terminate()


@pytest.fixture(params=["1", "2"])
def scale(request: pytest.FixtureRequest) -> Iterator[str]:
    with running_weston(request.param):
        yield request.param


@pytest.fixture
def weston() -> Iterator[None]:
    with running_weston("1"):
        yield


def open_gallery(launcher: Launcher, *arguments: str) -> Gallery:
    gallery = launcher.start(*arguments, **ON_WAYLAND)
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


def test_a_screen_reader_finds_the_tree_that_it_finds_on_x11(launcher: Launcher, weston: None) -> None:
    def outline(gallery: Gallery) -> list[tuple[str, str]]:
        gallery.tree.find("slider", "Level")
        gallery.wait_for_rest()
        catch_up()
        return [node.identity for node in gallery.tree.walk()]

    wanted, gallery = outline(launcher.open(*SIZE)), open_gallery(launcher)

    def check() -> None:
        assert outline(gallery) == wanted

    eventually(check)


def test_a_screen_readers_actions_work(launcher: Launcher, weston: None) -> None:
    tree = open_gallery(launcher).tree
    meter = tree.find("progress bar", "Level meter")
    tree.find("slider", "Level").set_value(75)
    until(lambda: meter.value() == 75, "the meter to follow")
    tree.find("push button", "Reset").press()
    until(lambda: meter.value() == 40, "the level to go back")


def test_keys_move_the_focus_and_type(launcher: Launcher, weston: None) -> None:
    gallery = open_gallery(launcher, "--page", "text-field")
    name, twin = gallery.tree.find("entry", "Name"), gallery.tree.find("entry", "The same name")
    gallery.window.focus()
    frame = gallery.tree.find("frame", "Sprezza gallery")
    until(lambda: frame.has("active"), "the window to get the keyboard")
    assert name.accessible.queryComponent().grabFocus()
    until(lambda: name.has("focused"), "the field to take the focus")
    xdotool("type", "Ada King")
    xdotool("key", "ctrl+BackSpace", "Tab")
    until(lambda: twin.has("focused") and twin.text() == "Ada ", "the keys to arrive")
    xdotool("key", "shift+Tab")
    until(lambda: name.has("focused") and not twin.has("focused"), "Shift+Tab to go back")
