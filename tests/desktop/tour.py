r"""Goes through gallery pages with only the keyboard, and prints what Orca says.

    SPREZZA_GALLERY=$PWD/target/debug/sprezza-gallery tests/desktop/with-desktop \
        /usr/bin/python3 tests/desktop/tour.py [--check] [--each N] [--stops N] [PAGE ...]

At each stop of Tab it works the control as its role suggests. A key that Orca answers with nothing is
marked SILENT. With --check it only goes from stop to stop, and fails unless Orca speaks a name and a
role at each.
"""

import argparse
import os
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from gi.repository import GLib

from events import Events
from gallery import PROGRAM, Launcher
from listener import Orca
from reader import catch_up
from screen import move_away, output, xdotool

MOST_STOPS = 400

KEYS = {
    "check box": ["space", "space"],
    "column header": ["Right", "Return", "Down", "Right", "Down", "space"],
    "combo box": ["Down", "Down", "Return"],
    "entry": ["a", "ctrl+a"],
    "list item": ["Down", "Right", "space"],
    "menu item": ["Down", "Down", "Escape"],
    "page tab": ["Right", "space"],
    "push button": ["space"],
    "radio button": ["Down", "Up"],
    "separator": ["Right", "Left"],
    "slider": ["Up", "Down"],
    "spin button": ["Up", "Down"],
    "table cell": ["Right", "Down", "space"],
    "toggle button": ["space", "space"],
}
"""What works a control of each role."""

POPUPS = {"alert", "dialog", "menu"}

ROLE_WORDS = {"list box": "list", "separator": "splitter", "list item": "", "menu item": "", "table cell": ""}
"""Where Orca does not say a role's own name. It gives none to the items of a list, a menu or a table."""


def soon(is_so: Callable[[], bool], patience: float) -> bool:
    deadline = time.monotonic() + patience
    while not is_so():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.01)
    return True


def letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


class Tour:
    def __init__(self, orca: Orca, each: int, stops: int) -> None:
        self.orca, self.each, self.stops = orca, each, stops
        self.events = Events()
        self.checked = self.faults = 0

    def roles(self) -> list[str]:
        """That of the focus, then those of all around it."""
        roles, node = [], self.events.focus
        try:
            while node is not None:
                roles.append(node.getRoleName())
                node = node.parent
        except GLib.Error:  # It left while we looked.
            pass
        return roles or ["gone"]

    def press(self, key: str, patience: float = 1.0) -> str:
        self.orca.forget()
        self.events.announced.clear()
        xdotool("key", key)
        heard = self.orca.wait_for_silence(0.2, patience)
        catch_up()
        if self.roles()[0] in {"entry", "password text"}:
            heard = self.orca.wait_for_silence(0.5, patience)  # The selection comes later.
        announced = (f"[announced: {text}]" for text in self.events.announced)
        return " ".join([heard, *announced]).strip() or "SILENT"

    def show(self, key: str) -> None:
        print(f"        {key}: {self.press(key)}", flush=True)

    def operate(self) -> None:
        for key in KEYS.get(self.roles()[0], []):
            self.show(key)
        if POPUPS.intersection(self.roles()):
            self.show("Down" if "menu" in self.roles() else "Tab")
            self.show("Escape")
        if POPUPS.intersection(self.roles()):
            self.show("Return")

    def step(self) -> bool:
        """Presses Tab, and says whether the focus moved."""

        def moves() -> int:
            catch_up()
            return self.events.focus_moves

        before = moves()
        self.orca.forget()
        xdotool("key", "Tab")
        return soon(lambda: moves() > before, patience=5.0)

    def is_spoken(self) -> bool:
        role, name = self.events.identity() or ("gone", "")
        heard = letters(self.orca.heard())
        return bool(name) and letters(name) in heard and letters(ROLE_WORDS.get(role, role)) in heard

    def check(self, launcher: Launcher, name: str) -> None:
        """Goes once round the window, until Tab comes back to where it began."""
        print(name, flush=True)
        launcher.open("--page", name, "--reduced-motion").tree.find("frame", "Sprezza gallery")
        first = None
        for stop in range(self.stops):
            if not self.step():
                break
            first = first or self.events.focus.path
            # Orca sometimes stalls for 15 s as an app starts.
            is_spoken = soon(self.is_spoken, patience=8.0 if stop else 25.0)
            if self.events.focus.path == first and stop > 0:
                return
            self.checked += 1
            self.faults += not is_spoken
            mark = "Tab" if is_spoken else f"FAULT at {self.events.identity()}"
            print(f"    {mark}: {self.orca.heard()}", flush=True)
        self.faults += 1
        print("    FAULT: Tab did not come back to the start", flush=True)

    def page(self, launcher: Launcher, name: str) -> None:
        print(name, flush=True)
        launcher.open("--page", name).tree.find("frame", "Sprezza gallery")
        self.orca.wait_for_silence(0.5, patience=5.0)
        # The seeds, the dark switch, the look, the search and the links come first on every page.
        self.press("Tab", patience=5.0)
        first = self.events.identity()
        for _ in range(4):
            self.press("Tab", patience=5.0)
        worked = Counter[str]()
        for _ in range(self.stops):
            said = self.press("Tab", patience=5.0)
            if self.events.identity() == first:
                break
            print(f"    Tab: {said}", flush=True)
            role = self.roles()[0]
            worked[role] += 1
            if worked[role] <= self.each:
                self.operate()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--check", action="store_true", help="check each stop, and work none")
    parser.add_argument("--each", type=int, default=MOST_STOPS, help="work only this many of each role")
    parser.add_argument("--stops", type=int, default=MOST_STOPS, help="leave a page after this many")
    parser.add_argument("pages", nargs="*", help="all of them by default")
    arguments = parser.parse_args()
    move_away()
    with tempfile.TemporaryDirectory() as folder:
        # Some buttons save files.
        os.chdir(folder)
        orca = Orca(Path(folder))
        try:
            tour = Tour(orca, arguments.each, arguments.stops)
            for name in arguments.pages or output(PROGRAM, "pages").split():
                launcher = Launcher(Path(folder))
                orca.forget()
                try:
                    (tour.check if arguments.check else tour.page)(launcher, name)
                finally:
                    launcher.end()
        finally:
            orca.end()
    if arguments.check:
        print(f"{tour.checked} stops, {tour.faults} faults")
        sys.exit(tour.faults > 0)


if __name__ == "__main__":
    main()
