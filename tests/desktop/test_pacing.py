"""Frames run at the display's rate while something moves, and never otherwise."""

import statistics
import time

from gallery import Gallery, Launcher
from screen import click, xdotool
from waiting import eventually, until

SPINNERS = ("--page", "progress")


def assert_keeps_pace(gallery: Gallery) -> None:
    """Watches a second of frames. A busy machine can spoil one, so callers may try again."""
    first, used = len(gallery.frames()), gallery.cpu_seconds()
    until(lambda: len(gallery.frames()) > first + 60, "60 frames")
    used, frames = gallery.cpu_seconds() - used, gallery.frames()[first:]
    gap = statistics.median(later.time - earlier.time for earlier, later in zip(frames, frames[1:]))
    assert 55 < 1 / gap < 65
    assert used < sum(frame.cost for frame in frames) + 0.15, "it is busy between frames"


def test_a_window_at_rest_uses_no_cpu(launcher: Launcher) -> None:
    gallery = launcher.open()
    click(gallery.tree.find("push button", "Reset").point())
    gallery.wait_for_rest(2)


def test_no_thread_wakes_at_rest(launcher: Launcher) -> None:
    """The idle thread of `blocking` 1.7.0 wakes twice a second, so Cargo.toml holds that crate back."""
    gallery = launcher.open()
    gallery.tree.find("push button", "Reset").press()

    def check() -> None:
        before = gallery.sleeps_of_all()
        time.sleep(2)
        assert gallery.sleeps_of_all() == before

    eventually(check)


def test_spinners_turn_at_sixty_frames_a_second(launcher: Launcher) -> None:
    gallery = launcher.open(*SPINNERS)
    eventually(lambda: assert_keeps_pace(gallery))


def test_spinners_rest_while_the_window_is_minimised(launcher: Launcher) -> None:
    gallery = launcher.open(*SPINNERS)
    xdotool("windowminimize", "--sync", gallery.window.id)
    gallery.wait_for_rest(1)
    before = len(gallery.frames())
    gallery.window.focus()
    until(lambda: len(gallery.frames()) > before + 30, "the spinners to go on")
