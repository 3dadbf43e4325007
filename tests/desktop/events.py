"""What a screen reader is told as it happens, through AT-SPI."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import pyatspi
from gi.repository import GLib

from reader import Node, catch_up

KINDS = ("object:state-changed:focused", "object:announcement")


class Events:
    """Follows the focus and the announcements of every app, each time that `catch_up` runs."""

    def __init__(self) -> None:
        self.focus: Any = None
        self.focus_moves = 0
        self.announced: list[str] = []
        pyatspi.Registry.registerEventListener(self.hear, *KINDS)

    def hear(self, event: Any) -> None:
        if event.type.startswith("object:announcement"):
            self.announced.append(str(event.any_data))
        elif event.detail1:
            self.focus = event.source
            self.focus_moves += 1

    def focused(self) -> Node | None:
        """What has the focus. The app is asked too, since the last event may not be its last."""
        catch_up()
        try:
            return Node(self.focus) if self.focus is not None and Node(self.focus).has("focused") else None
        except GLib.Error:  # It left while we looked.
            return None

    def identity(self) -> tuple[str, str] | None:
        """The role and the name of what has the focus."""
        node = self.focused()
        try:
            return None if node is None else node.identity
        except GLib.Error:
            return None

    def close(self) -> None:
        pyatspi.Registry.deregisterEventListener(self.hear, *KINDS)


@contextmanager
def keystrokes() -> Iterator[Callable[[], list[str]]]:
    """Gives a function that lists the keys that apps have passed on, as they are pressed with no modifier."""
    keys: list[str] = []

    def hear(event: Any) -> bool:
        keys.append(event.event_string)
        return False

    def heard() -> list[str]:
        catch_up()
        return keys

    kind = (pyatspi.KEY_PRESSED_EVENT,)
    pyatspi.Registry.registerKeystrokeListener(hear, kind=kind, synchronous=False, preemptive=False)
    try:
        yield heard
    finally:
        pyatspi.Registry.deregisterKeystrokeListener(hear, kind=kind)
