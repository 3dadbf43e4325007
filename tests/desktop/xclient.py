"""What `xdotool` cannot do: see the cursor, change the scale, and drag files as a file manager does."""

import ctypes
import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import c_ulong, c_void_p
from pathlib import Path

from screen import Point, Window, xdotool
from waiting import until

X11 = ctypes.CDLL("libX11.so.6")
X11.XOpenDisplay.restype = c_void_p
FIXES = ctypes.CDLL("libXfixes.so.3")
FIXES.XFixesGetCursorImage.restype = c_void_p

SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE = 30, 31, 33
HEADER = "iLiP"
"""How every `XEvent` starts: type, serial, send_event and display."""
EVENT_SIZE = 192


@contextmanager
def connection() -> Iterator[c_void_p]:
    display = c_void_p(X11.XOpenDisplay(None))
    try:
        yield display
    finally:
        X11.XCloseDisplay(display)


def cursor() -> bytes:
    """The pixels of the mouse pointer."""
    with connection() as display:
        layout = struct.Struct("hhHHHHLP")
        image = ctypes.string_at(FIXES.XFixesGetCursorImage(display), layout.size)
        _, _, width, height, *_, pixels = layout.unpack(image)
        return ctypes.string_at(pixels, width * height * ctypes.sizeof(c_ulong))


@contextmanager
def settings_daemon() -> Iterator[Callable[[float], None]]:
    """Gives a way to change the scale from 1 by XSETTINGS, for apps that start after it."""
    with connection() as display:
        root = c_ulong(X11.XDefaultRootWindow(display))
        owner = c_ulong(X11.XCreateSimpleWindow(display, root, 0, 0, 1, 1, 0, c_ulong(0), c_ulong(0)))
        selection = c_ulong(X11.XInternAtom(display, b"_XSETTINGS_S0", False))
        settings = c_ulong(X11.XInternAtom(display, b"_XSETTINGS_SETTINGS", False))

        def set_scale(scale: float) -> None:
            # The byte order, a serial and a count; then one integer's kind, name, serial and value.
            data = struct.pack("<B3xII BxH8sIi", 0, 0, 1, 0, 7, b"Xft/DPI", 0, round(scale * 96 * 1024))
            X11.XChangeProperty(display, owner, settings, settings, 8, 0, data, len(data))
            X11.XSync(display, False)

        X11.XSetSelectionOwner(display, selection, owner, c_ulong(0))
        set_scale(1)
        yield set_scale


def drop(file: Path, window: Window, at: Point) -> None:
    """Drags a file there by XDND, and lets go. As in a real drag, the window hears nothing of the mouse."""
    with connection() as display:
        root, target = X11.XDefaultRootWindow(display), int(window.id)
        source = X11.XCreateSimpleWindow(display, c_ulong(root), 0, 0, 1, 1, 0, c_ulong(0), c_ulong(0))

        def atom(name: str) -> int:
            return int(X11.XInternAtom(display, name.encode(), False))

        def send(kind: int, layout: str, *fields: int) -> None:
            event = struct.pack(HEADER + layout, kind, 0, 1, 0, *fields).ljust(EVENT_SIZE, b"\0")
            X11.XSendEvent(display, c_ulong(target), False, c_ulong(0), event)
            X11.XFlush(display)

        def tell(name: str, *data: int) -> None:
            send(CLIENT_MESSAGE, "LLi5l", target, atom(name), 32, source, *data)

        def receive(kind: int, layout: str) -> tuple[int, ...]:
            event = ctypes.create_string_buffer(EVENT_SIZE)
            until(lambda: bool(X11.XCheckTypedEvent(display, kind, event)), "the window to answer")
            return struct.unpack_from(HEADER + layout, event.raw)

        X11.XSetSelectionOwner(display, c_ulong(atom("XdndSelection")), c_ulong(source), c_ulong(0))
        X11.XGrabPointer(display, c_ulong(root), False, 0, 1, 1, c_ulong(0), c_ulong(0), c_ulong(0))
        xdotool("mousemove", *at)
        tell("XdndEnter", 5 << 24, atom("text/uri-list"), 0, 0)
        tell("XdndPosition", 0, at[0] << 16 | at[1], 0, atom("XdndActionCopy"))

        *_, selection, kind, place, time = receive(SELECTION_REQUEST, "6L")
        uris = f"{file.as_uri()}\r\n".encode()
        X11.XChangeProperty(display, c_ulong(target), c_ulong(place), c_ulong(kind), 8, 0, uris, len(uris))
        send(SELECTION_NOTIFY, "5L", target, selection, kind, place, time)
        tell("XdndDrop", 0, 0, 0, 0)
        X11.XUngrabPointer(display, c_ulong(0))
        # The source must still exist when the window answers.
        while receive(CLIENT_MESSAGE, "LL")[-1] != atom("XdndFinished"):
            pass
