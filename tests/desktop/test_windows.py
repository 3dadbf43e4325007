"""Several windows, closing them, shortcuts and the cursor, in the `two_windows` example."""

import pytest

from example import Example
from gallery import Launcher
from screen import Window, click, output, xdotool
from test_renderers import LAVAPIPE, SLOW
from test_wayland import SOCKET, scale
from waiting import PATIENCE, until
from xclient import cursor

UNSAVED = r"Tally \(unsaved\)"


@pytest.fixture
def app(launcher: Launcher) -> Example:
    return Example(launcher, "two_windows")


def open_remote(app: Example) -> Window:
    app.tree.find("push button", "Open the remote").press()
    return app.titled("Remote: 0")


def add_one(app: Example) -> None:
    app.wait_for_rest()
    click(app.tree.find("push button", "Add one").point())


def wait_until_gone(window: Window) -> None:
    until(lambda: not output("xwininfo", "-id", window.id), "the window to close")


def test_two_windows_share_signals_and_their_titles_follow(app: Example) -> None:
    first = app.titled("Tally")
    open_remote(app)
    add_one(app)
    app.titled("Remote: 1")
    assert app.titled(UNSAVED) == first
    app.tree.find("label", "1")
    app.tree.find("frame", "Remote: 1")
    app.wait_for_rest()


def test_the_second_window_outlives_the_first_and_the_app_ends_with_it(app: Example) -> None:
    first, remote = app.titled("Tally"), open_remote(app)
    first.close()
    wait_until_gone(first)
    add_one(app)
    app.titled("Remote: 1")
    app.wait_for_rest()
    remote.close()
    assert app.process.wait(PATIENCE) == 0


def test_a_closed_window_can_be_opened_again_and_an_open_one_comes_forward(app: Example) -> None:
    first, remote = app.titled("Tally"), open_remote(app)
    remote.close()
    wait_until_gone(remote)
    remote = open_remote(app)
    first.focus()
    assert open_remote(app) == remote
    until(lambda: output("xdotool", "getactivewindow") == remote.id, "the remote to get the focus")


def test_a_request_to_close_is_refused_until_the_view_closes_its_window(app: Example) -> None:
    open_remote(app)
    add_one(app)
    first = app.titled(UNSAVED)
    first.close()
    anyway = app.tree.find("push button", "Close anyway")
    app.wait_for_rest()
    assert app.titled(UNSAVED) == first
    anyway.press()
    wait_until_gone(first)


def test_quitting_closes_every_window_without_asking(app: Example) -> None:
    open_remote(app)
    add_one(app)
    app.titled(UNSAVED)
    click(app.tree.find("push button", "Quit").point())
    assert app.process.wait(PATIENCE) == 0


def test_shortcuts_reach_the_window_that_has_the_focus(app: Example) -> None:
    open_remote(app)
    add_one(app)
    first = app.titled(UNSAVED)
    xdotool("key", "ctrl+s")
    first.focus()
    xdotool("key", "s", "ctrl+w")
    app.tree.find("push button", "Close anyway")
    xdotool("key", "ctrl+s")
    app.titled("Tally")
    xdotool("key", "ctrl+w")
    wait_until_gone(first)


def test_the_cursor_changes_over_a_view_that_asks_for_another(app: Example) -> None:
    open_remote(app)
    app.wait_for_rest()
    plain, pointing = (app.tree.find("push button", name).point() for name in ("Quit", "Add one"))
    xdotool("mousemove", *plain)
    app.wait_for_rest()
    arrow = cursor()
    xdotool("mousemove", *pointing)
    until(lambda: cursor() != arrow, "another cursor")
    hand = cursor()
    xdotool("mousemove", *plain)
    until(lambda: cursor() != hand, "the arrow to come back")


def test_windows_have_their_icon_and_keep_within_their_limits(app: Example) -> None:
    first, remote = app.titled("Tally"), open_remote(app)
    icon = ("xprop", "-id", first.id, "-f", "_NET_WM_ICON", "32c", " $0 by $1", "_NET_WM_ICON")
    until(lambda: output(*icon).endswith("128 by 128"), "the icon")

    def size(window: Window) -> tuple[int, int]:
        left, top, right, bottom = window.box()
        return right - left, bottom - top

    xdotool("windowsize", first.id, 50, 50, "windowsize", remote.id, 900, 900)
    until(lambda: (size(first), size(remote)) == ((400, 300), (320, 240)), "the limits")


def test_a_window_that_wayland_has_stopped_drawing_holds_no_other_up(launcher: Launcher, scale: str) -> None:
    # This shell shows only the newest window.
    app = Example(launcher, "two_windows", DISPLAY=None, WAYLAND_DISPLAY=SOCKET)
    app.tree.find("push button", "Open the remote").press()
    app.tree.find("push button", "Add one").press()
    app.tree.find("frame", "Remote: 1")
    app.wait_for_rest()
    app.tree.find("push button", "Quit").press()
    assert app.process.wait(PATIENCE) == 0


def test_each_window_is_handed_over_to_the_gpu(launcher: Launcher) -> None:
    app = Example(launcher, "two_windows", SPREZZA_RENDERER="gpu", VK_ICD_FILENAMES=LAVAPIPE)
    first, remote = app.titled("Tally"), open_remote(app)
    until(lambda: app.log().count("drawing on the GPU") == 2, "both windows", SLOW)
    first.close()
    wait_until_gone(first)
    remote.close()
    assert app.process.wait(SLOW) == 0
