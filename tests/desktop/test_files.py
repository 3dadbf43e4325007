"""Background work, dropped files and file dialogs."""

from pathlib import Path
from queue import Queue
from typing import Any

import pytest
from gi.repository import Gio, GLib

from example import Example
from gallery import Launcher
from portal import PATH, Portal
from screen import xdotool
from waiting import PATIENCE, until
from xclient import drop

CHOOSER = """
<node><interface name="org.freedesktop.portal.FileChooser"><method name="OpenFile">
  <arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/>
</method></interface></node>
"""


@pytest.fixture
def folder(tmp_path: Path) -> Path:
    """Three files of half a megabyte."""
    inner = tmp_path / "café 1" / "inner"
    inner.mkdir(parents=True)
    for file in (inner / "a", inner / "b", inner.parent / "c"):
        file.write_bytes(bytes(500_000))
    return inner.parent


def test_a_job_wakes_the_window_with_its_result(launcher: Launcher, folder: Path) -> None:
    app = Example(launcher, "background_work", folder)
    app.tree.find("label", "1.5 MB")
    app.tree.find("label", "3 files")
    app.wait_for_rest()


def test_a_timer_draws_a_frame_a_second_and_goes_on_while_minimised(launcher: Launcher) -> None:
    gallery = launcher.open("--page", "tasks", "--size", "1000x900")
    gallery.tree.find("push button", "Start").press()
    gallery.tree.find("label", "0:02")
    before = len(gallery.frames())
    gallery.tree.find("label", "0:04")
    assert len(gallery.frames()) - before <= 4
    xdotool("windowminimize", "--sync", gallery.window.id)
    before = len(gallery.frames())
    until(lambda: len(gallery.frames()) >= before + 4, "the timer to go on")


def test_images_load_in_a_real_window(launcher: Launcher) -> None:
    launcher.open("--page", "image").wait_to_show(launcher.shot("--page", "image"))


def test_a_dropped_folder_reaches_the_view(launcher: Launcher, folder: Path) -> None:
    app = Example(launcher, "background_work", folder / "inner")
    drop(folder, app.window, app.tree.find("label", "1.0 MB").point())
    app.tree.find("label", "1.5 MB")


def test_frames_go_on_while_a_file_dialog_is_open(launcher: Launcher, folder: Path, portal: Portal) -> None:
    asked: Queue[tuple[str, str, str, str]] = Queue()

    def open_file(_: Any, sender: str, *details: Any) -> None:
        *_, arguments, call = details
        parent, title, options = arguments.unpack()
        request = f"{PATH}/request/{sender[1:].replace('.', '_')}/{options['handle_token']}"
        call.return_value(GLib.Variant("(o)", (request,)))
        asked.put((sender, request, parent, title))

    def offer(_: object = None) -> None:
        context = portal.loop.get_context()
        context.push_thread_default()
        portal.bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(CHOOSER).interfaces[0], open_file)
        context.pop_thread_default()

    # On the portal's own thread, which will then answer.
    portal.loop.get_context().invoke_full(GLib.PRIORITY_DEFAULT, offer)
    app = Example(launcher, "background_work", folder / "inner")
    app.tree.find("label", "1.0 MB")
    app.tree.find("push button", "Choose a folder").press()
    sender, request, parent, title = asked.get(timeout=PATIENCE)
    assert (int(parent.removeprefix("x11:"), 16), title) == (int(app.window.id), "Measure a folder")

    (folder / "inner" / "a").unlink()
    app.tree.find("push button", "Measure again").press()
    app.tree.find("label", "0.5 MB")

    answer = GLib.Variant("(ua{sv})", (0, {"uris": GLib.Variant("as", [folder.as_uri()])}))
    portal.bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response", answer)
    app.tree.find("label", "1.0 MB")
