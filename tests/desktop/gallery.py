"""Runs the gallery, and watches it from outside."""

import os
import re
import subprocess
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from PIL import Image

from reader import Node
from screen import Window, assert_alike
from waiting import PATIENCE, eventually, until

PROGRAM = os.environ["SPREZZA_GALLERY"]

Changes = Mapping[str, str | None]
"""Environment variables to set, or with `None` to remove."""


def environment(changes: Changes) -> dict[str, str]:
    """Ours, with none of the settings of whoever runs the tests, and the same back end on any machine."""
    kept = {name: value for name, value in os.environ.items() if not re.match("SPREZZA|VK|WGPU|WINIT", name)}
    usual = {"SPREZZA_LOG": "trace", "SPREZZA_RENDERER": "cpu", "WINIT_X11_SCALE_FACTOR": "1"}
    merged = dict([*kept.items(), *usual.items(), *changes.items()])
    return {name: value for name, value in merged.items() if value is not None}


def sleeps(thread: Path) -> int:
    try:
        status = (thread / "status").read_text()
    except OSError:  # It ended while we looked.
        return 0
    return int(re.findall(r"(?m)^voluntary_ctxt_switches:\s+(\d+)", status)[0])


@dataclass(frozen=True)
class Frame:
    time: float
    pixels: int
    cost: float
    """In seconds, as the time is."""


class Gallery:
    """One running gallery."""

    def __init__(self, arguments: tuple[str, ...], changes: Changes, folder: Path, name: str) -> None:
        self.folder = folder
        self.log_file = folder / f"{name}.log"
        with self.log_file.open("w") as log:
            self.process = subprocess.Popen([PROGRAM, *arguments], env=environment(changes), stderr=log)

    @cached_property
    def window(self) -> Window:
        return Window.find("--pid", self.process.pid)

    @cached_property
    def tree(self) -> Node:
        return Node.application(self.process.pid)

    def log(self) -> str:
        """Its standard error so far."""
        return self.log_file.read_text()

    def wait_for_log(self, text: str, patience: float = PATIENCE) -> None:
        until(lambda: text in self.log(), f"{text!r} in {self.log_file}", patience)

    def frames(self) -> list[Frame]:
        found = re.findall(r"frame at ([\d.]+) s: (\d+) pixels in ([\d.]+) ms", self.log())
        return [Frame(float(at), int(pixels), float(cost) / 1000) for at, pixels, cost in found]

    def wait_to_show(self, wanted: Image.Image) -> None:
        eventually(lambda: assert_alike(self.window.pixels(), wanted, self.folder))

    def sleeps(self) -> int:
        """How often the thread that draws has gone to sleep."""
        return sleeps(Path(f"/proc/{self.process.pid}"))

    def sleeps_of_all(self) -> dict[str, int]:
        """The same for each of its threads."""
        return {thread.name: sleeps(thread) for thread in Path(f"/proc/{self.process.pid}/task").iterdir()}

    def cpu_seconds(self) -> float:
        """The time that all its threads have run for."""
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def wait_for_rest(self, seconds: float = 0.3) -> None:
        """Waits for a spell of this length with no CPU time, in which the thread that draws never wakes."""

        def check() -> None:
            before = self.sleeps(), self.cpu_seconds()
            time.sleep(seconds)
            assert (self.sleeps(), self.cpu_seconds()) == before, "it never came to rest"

        until(self.frames, "the first frame")
        eventually(check)
        assert self.process.poll() is None, self.log()


class Launcher:
    """Starts galleries for one test, and ends them after it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.started: list[Gallery] = []

    def start(self, *arguments: str, **changes: str | None) -> Gallery:
        self.started.append(Gallery(arguments, changes, self.folder, f"gallery-{len(self.started)}"))
        return self.started[-1]

    def open(self, *arguments: str, **changes: str | None) -> Gallery:
        """Also waits until the window has drawn, and has the focus."""
        gallery = self.start(*arguments, **changes)
        gallery.window.focus()
        until(gallery.frames, "the first frame")
        return gallery

    def refusal(self, *arguments: str, **changes: str | None) -> str:
        """The message of a gallery that must fail."""
        gallery = self.start(*arguments, **changes)
        assert gallery.process.wait(PATIENCE) == 1, gallery.log()
        return gallery.log()

    def shot(self, *arguments: str, **changes: str | None) -> Image.Image:
        """What the gallery draws with no display."""
        file = self.folder / "shot.png"
        command = [PROGRAM, "shot", *arguments, "--out", str(file)]
        subprocess.run(command, env=environment({"DISPLAY": None, **changes}), check=True, timeout=300)
        return Image.open(file).convert("RGB")

    def end(self) -> None:
        for gallery in self.started:
            gallery.process.kill()
            gallery.process.wait()
        for gallery in self.started:
            assert "panicked" not in gallery.log(), gallery.log()
