"""A real pointer and a real keyboard."""

import pytest

from gallery import Launcher
from screen import click, move_away, xdotool
from waiting import PATIENCE, until


def test_a_click_turns_the_window_and_its_title_bar_dark(launcher: Launcher) -> None:
    gallery = launcher.open()
    switch = gallery.tree.find("toggle button", "Dark theme")
    assert gallery.window.title_bar() == "light"
    click(switch.point())
    move_away()
    gallery.wait_to_show(launcher.shot("--dark"))
    until(lambda: gallery.window.title_bar() == "dark", "a dark title bar")


@pytest.mark.parametrize("scale", ["1", "2"])
def test_a_drag_moves_the_slider_even_outside_the_window(launcher: Launcher, scale: str) -> None:
    gallery = launcher.open("--size", "700x460", WINIT_X11_SCALE_FACTOR=scale)
    level, meter = gallery.tree.find("slider", "Level"), gallery.tree.find("progress bar", "Level meter")
    level.scroll_into_view()
    gallery.wait_for_rest()
    xdotool("mousemove", *level.point(0.4), "mousedown", 1, "mousemove", *level.point(0.7))
    try:
        until(lambda: 65 < meter.value() < 75, "the meter to follow the drag")
        move_away()
        until(lambda: meter.value() == 100, "the drag to go on outside")
    finally:
        xdotool("mouseup", 1)
    xdotool("mousemove", *level.point(0.2))
    gallery.wait_for_rest()
    assert level.value() == 100, "the release was missed"


def test_tab_reaches_the_slider_and_keys_move_it(launcher: Launcher) -> None:
    gallery = launcher.open()
    level = gallery.tree.find("slider", "Level")
    for _ in range(100):
        xdotool("key", "Tab")
        gallery.wait_for_rest(0.05)
        if level.has("focused"):
            break
    xdotool("key", "End", "Left")
    until(lambda: level.value() == 99, "End and Left to work")
    xdotool("key", "shift+Tab")
    until(lambda: not level.has("focused"), "Shift+Tab to leave")
    xdotool("key", "Tab")
    until(lambda: level.has("focused"), "Tab to come back")


def test_the_wheel_scrolls_the_page(launcher: Launcher) -> None:
    button = launcher.open("--page", "button").tree.find("push button", "Filled")
    x, y = button.point()
    xdotool("mousemove", x, y, "click", 5)
    until(lambda: button.point()[1] <= y - 60, "the page to move up")


def test_closing_the_window_ends_the_program(launcher: Launcher) -> None:
    gallery = launcher.open()
    gallery.window.close()
    assert gallery.process.wait(PATIENCE) == 0
