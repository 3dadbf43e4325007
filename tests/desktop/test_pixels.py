"""A window shows what `shot` draws, whatever has happened to it."""

import pytest

from gallery import Launcher
from screen import click, move_away, xdotool
from waiting import until

BUTTONS = ("--page", "button")


@pytest.mark.parametrize("scale", ["1", "1.5", "2"])
def test_a_new_window_takes_the_displays_scale(launcher: Launcher, scale: str) -> None:
    gallery = launcher.open("--size", "700x460", WINIT_X11_SCALE_FACTOR=scale)
    gallery.wait_to_show(launcher.shot("--size", "700x460", "--scale", scale))


def test_partial_redraws_leave_no_trace(launcher: Launcher) -> None:
    gallery = launcher.open(*BUTTONS)
    buttons = [gallery.tree.find("push button", name) for name in ("Filled", "Elevated", "Next", "Large")]
    gallery.wait_for_rest()
    before = len(gallery.frames())
    for button in buttons:
        click(button.point())
        gallery.wait_for_rest(0.05)
    move_away()
    gallery.wait_to_show(launcher.shot(*BUTTONS))
    assert 0 < max(frame.pixels for frame in gallery.frames()[before:]) < 1280 * 800 / 10


@pytest.mark.parametrize("cover_size", ["400x300", "1500x950"], ids=["partly", "wholly"])
def test_a_covered_window_comes_back(launcher: Launcher, cover_size: str) -> None:
    gallery, wanted = launcher.open(), launcher.shot()
    gallery.wait_to_show(wanted)
    uncovered = gallery.window.corner()
    cover = launcher.open("--dark", "--size", cover_size)
    left, top, *_ = gallery.window.box()
    xdotool("windowmove", cover.window.id, left - 50, top - 60)
    until(lambda: gallery.window.corner() != uncovered, "the cover")
    gallery.wait_for_rest()
    cover.process.kill()
    gallery.wait_to_show(wanted)


def test_a_minimised_window_comes_back_with_what_changed_meanwhile(launcher: Launcher) -> None:
    gallery = launcher.open()
    switch = gallery.tree.find("toggle button", "Dark theme")
    xdotool("windowminimize", "--sync", gallery.window.id)
    gallery.wait_for_rest(0.6)
    switch.press()
    until(lambda: gallery.window.title_bar() == "dark", "the switch to work unseen")
    gallery.window.focus()
    gallery.wait_to_show(launcher.shot("--dark"))


def test_a_resized_window_lays_out_again(launcher: Launcher) -> None:
    gallery = launcher.open(*BUTTONS)
    for width, height in [(420, 700), (1, 1), (1333, 777)]:
        xdotool("windowsize", "--sync", gallery.window.id, width, height)
        if width > 1:
            gallery.wait_to_show(launcher.shot(*BUTTONS, "--size", f"{width}x{height}"))
