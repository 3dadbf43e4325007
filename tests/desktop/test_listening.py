"""A screen reader that starts late, and announcements, which Orca 43 does not speak."""

import subprocess
from collections.abc import Iterator

import pyatspi
import pytest

from events import Events
from gallery import Launcher
from reader import catch_up
from screen import xdotool
from waiting import until


def switch_accessibility(is_on: bool) -> None:
    """As a desktop does when a screen reader starts or ends."""
    call = "--session --print-reply --dest=org.a11y.Bus /org/a11y/bus org.freedesktop.DBus.Properties.Set"
    arguments = ["string:org.a11y.Status", "string:IsEnabled", f"variant:boolean:{str(is_on).lower()}"]
    subprocess.run(["dbus-send", *call.split(), *arguments], check=True, capture_output=True)


@pytest.fixture
def unheard() -> Iterator[None]:
    switch_accessibility(False)
    yield
    switch_accessibility(True)


@pytest.fixture
def events() -> Iterator[Events]:
    events = Events()
    yield events
    events.close()


def test_a_screen_reader_that_starts_late_gets_the_whole_tree(launcher: Launcher, unheard: None) -> None:
    gallery = launcher.open()
    xdotool("key", "Tab", "Tab", "space")
    gallery.wait_for_rest()
    catch_up()
    assert "Sprezza" not in [app.toolkitName for app in pyatspi.Registry.getDesktop(0) if app is not None]
    switch_accessibility(True)
    dark = gallery.tree.find("toggle button", "Dark theme")
    assert dark.has("focused") and dark.has("pressed")
    assert gallery.tree.find("slider", "Level").value() == 40


def test_announcements_and_live_regions_arrive(launcher: Launcher, events: Events) -> None:
    def wait_for(text: str) -> None:
        def has_come() -> bool:
            catch_up()
            return text in events.announced

        until(has_come, f"the announcement {text!r}")

    tree = launcher.open("--page", "snackbar").tree
    tree.find("push button", "Plain").press()
    wait_for("Message sent")
    tree.find("link", "Dialogs").press()
    tree.find("push button", "Question").press()
    tree.find("push button", "Keep").press()
    wait_for("Answer: keep")
