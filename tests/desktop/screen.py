"""The private X11 screen: its windows, its pointer and keyboard, and its pixels."""

import ctypes
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageChops, ImageGrab

from waiting import until

Point = tuple[int, int]


def output(*command: object) -> str:
    return subprocess.run([str(word) for word in command], capture_output=True, text=True).stdout.strip()


def xdotool(*arguments: object) -> None:
    subprocess.run(["xdotool", *map(str, arguments)], check=True)


def move_away() -> None:
    """Puts the pointer where it hovers over nothing."""
    xdotool("mousemove", 1599, 999)


def click(at: Point) -> None:
    xdotool("mousemove", *at, "click", 1)


@contextmanager
def held_up() -> Iterator[None]:
    """Has the X server make every other client wait."""
    x11 = ctypes.CDLL("libX11.so.6")
    x11.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(x11.XOpenDisplay(None))
    x11.XGrabServer(display)
    x11.XSync(display, False)
    try:
        yield
    finally:
        x11.XCloseDisplay(display)


@dataclass(frozen=True)
class Window:
    id: str

    @staticmethod
    def find(*search: object) -> "Window":
        """Waits for a visible window that `xdotool search` finds."""
        found = until(lambda: output("xdotool", "search", "--onlyvisible", *search), f"the window {search}")
        return Window(found.split()[0])

    def box(self) -> tuple[int, int, int, int]:
        """The content's left, top, right and bottom on the screen."""
        info = dict(re.findall(r"(?m)^\s*([\w -]+):\s+(-?\d+)$", output("xwininfo", "-id", self.id)))
        assert info, "the window is gone"
        left, top = int(info["Absolute upper-left X"]), int(info["Absolute upper-left Y"])
        return left, top, left + int(info["Width"]), top + int(info["Height"])

    def pixels(self) -> Image.Image:
        """What the screen shows there, whichever window is on top."""
        return ImageGrab.grab(self.box(), xdisplay="")

    def corner(self) -> tuple[int, int, int]:
        """The colour at the top left, where the gallery has only its background."""
        red, green, blue = self.pixels().getpixel((2, 2))
        return red, green, blue

    def title_bar(self) -> str:
        """Whether the window asks for a "light" or a "dark" one."""
        return output("xprop", "-id", self.id, "_GTK_THEME_VARIANT").partition("=")[2].strip(' "')

    def focus(self) -> None:
        xdotool("windowactivate", "--sync", self.id)

    def close(self) -> None:
        """Asks as the title bar's button does."""
        subprocess.run(["wmctrl", "-i", "-c", self.id], check=True)


def assert_alike(
    seen: Image.Image, wanted: Image.Image, folder: Path, tolerance: int = 2, stray: float = 0.0
) -> None:
    """Checks that at most a share `stray` of the pixels differs by over `tolerance` in a channel.

    If more do, both pictures and their difference are left in `folder`.
    """
    assert seen.size == wanted.size
    red, green, blue = ImageChops.difference(seen.convert("RGB"), wanted.convert("RGB")).split()
    apart = ImageChops.lighter(ImageChops.lighter(red, green), blue)
    count = sum(apart.histogram()[tolerance + 1 :])
    if count > stray * seen.width * seen.height:
        marked = apart.point(lambda level: 255 * (level > tolerance))
        for name, picture in {"seen": seen, "wanted": wanted, "difference": marked}.items():
            picture.save(folder / f"{name}.png", compress_level=1)
        raise AssertionError(f"{count} pixels differ, by up to {apart.getextrema()[1]}; see {folder}")
