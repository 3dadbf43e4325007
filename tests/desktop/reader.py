"""What a screen reader finds, through AT-SPI."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import pyatspi
from gi.repository import GLib

from screen import Point
from waiting import until


def catch_up() -> None:
    """Takes in the events that keep pyatspi's cache true."""
    # The bus keeps its order, so this is answered only after all that it had for us has come.
    with suppress(GLib.Error):
        pyatspi.Registry.getDesktop(0).get_process_id()
    while GLib.MainContext.default().iteration(False):
        pass


@dataclass(frozen=True)
class Node:
    accessible: Any

    @staticmethod
    def application(pid: int) -> "Node":
        def find() -> Node | None:
            catch_up()
            try:
                apps = pyatspi.Registry.getDesktop(0)
                return next(
                    (Node(app) for app in apps if app is not None and app.get_process_id() == pid), None
                )
            except GLib.Error:  # An earlier test's app left while we looked.
                return None

        return until(find, "the app to reach AT-SPI")

    @property
    def identity(self) -> tuple[str, str]:
        """The role and the name."""
        return self.accessible.getRoleName(), self.accessible.name

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.accessible:
            if child is not None:
                yield from Node(child).walk()

    def find(self, role: str, name: str) -> "Node":
        def search() -> Node | None:
            catch_up()
            try:
                return next((node for node in self.walk() if node.identity == (role, name)), None)
            except GLib.Error:  # A node left while we looked.
                return None

        return until(search, f"the {role} {name!r}")

    def has(self, state: str) -> bool:
        """Whether it is, for example, "focused" or "pressed"."""
        self.accessible.clearCache()
        return bool(self.accessible.getState().contains(getattr(pyatspi, f"STATE_{state.upper()}")))

    def text(self) -> str:
        catch_up()
        return str(self.accessible.queryText().getText(0, -1))

    def value(self) -> float:
        return float(self.accessible.queryValue().currentValue)

    def limits(self) -> tuple[float, float]:
        value = self.accessible.queryValue()
        return value.minimumValue, value.maximumValue

    def set_value(self, value: float) -> None:
        self.accessible.queryValue().currentValue = value

    def press(self) -> None:
        assert self.accessible.queryAction().doAction(0)

    def scroll_into_view(self) -> None:
        assert self.accessible.queryComponent().scrollTo(pyatspi.SCROLL_ANYWHERE)

    def point(self, across: float = 0.5) -> Point:
        """A place on the screen: half way down, and this share of the way across."""
        box = self.accessible.queryComponent().getExtents(pyatspi.DESKTOP_COORDS)
        return round(box.x + box.width * across), box.y + box.height // 2
