#!/usr/bin/env python3
"""Measure one GUI command from the outside and print the result as a JSON line.

    measure.py [options] -- COMMAND [ARG ...]

DISPLAY must name a running X server that has no other window with the same
title. `--seconds S` is appended to the command. The command must exit S
seconds after its first frame, having printed a JSON line such as
`{"frames": 2, "frame_times": [1.0, 1.016]}`, with times in Unix seconds.

Startup is the time from spawning the command until the top-left corner of its
window holds more than one colour, polled through libX11. CPU time is
that of all threads, from the process's own CPU clock.
"""

from __future__ import annotations

import argparse
import bisect
import ctypes
import functools
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from ctypes import POINTER, byref, c_char_p, c_int, c_uint, c_ulong, c_void_p
from dataclasses import asdict, dataclass
from pathlib import Path

POLL_SECONDS = 0.002
SETTLE_SECONDS = 0.2  # Lets the previous window disappear.
PROBE_WIDTH, PROBE_HEIGHT = 256, 128
MS_PER_TICK = 1000 / os.sysconf("SC_CLK_TCK")


class MeasureError(Exception):
    """The command could not be measured."""


@dataclass(frozen=True)
class Result:
    startup_ms: float
    startup_resolution_ms: float
    """Time between the start of the last blank poll and the end of the first non-blank one."""
    startup_cpu_ms: float
    cpu_ms_per_s: float
    fps: float
    late_frames_percent: float
    """The share of frames that came over one and a half periods of 60 Hz after the last."""
    cpu_ms_per_frame: float | None
    other_cpu_ms_per_s: float
    """Everything else on the machine, including the X server."""
    rss_mib: float
    peak_rss_mib: float


class XImage(ctypes.Structure):
    """The leading fields of Xlib's XImage."""

    _fields_ = [
        ("width", c_int),
        ("height", c_int),
        ("xoffset", c_int),
        ("format", c_int),
        ("data", c_void_p),
        ("byte_order", c_int),
        ("bitmap_unit", c_int),
        ("bitmap_bit_order", c_int),
        ("bitmap_pad", c_int),
        ("depth", c_int),
        ("bytes_per_line", c_int),
    ]


class Display:
    """Just enough Xlib to find a window and read its pixels."""

    Z_PIXMAP = 2
    RGB_PLANES = 0xFFFFFF

    def __init__(self) -> None:
        x = self._x = ctypes.CDLL("libX11.so.6")
        x.XOpenDisplay.restype = c_void_p
        x.XDefaultRootWindow.restype = c_ulong
        x.XGetImage.restype = POINTER(XImage)
        self._display = c_void_p(x.XOpenDisplay(None))
        if not self._display:
            raise MeasureError("cannot open DISPLAY")
        # Windows come and go while we poll, and Xlib's default handler exits on that.
        self._on_error = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda *_: 0)
        x.XSetErrorHandler(self._on_error)
        self._root: int = x.XDefaultRootWindow(self._display)

    def find(self, title: str) -> int | None:
        """Return a top-level window with this title, framed or not."""
        for outer in self._children(self._root):
            for window in (outer, *self._children(outer)):
                if self._title(window) == title.encode():
                    return window
        return None

    def has_content(self, window: int) -> bool:
        image = self._x.XGetImage(
            self._display,
            c_ulong(window),
            0,
            0,
            PROBE_WIDTH,
            PROBE_HEIGHT,
            c_ulong(self.RGB_PLANES),
            self.Z_PIXMAP,
        )
        if not image:
            return False
        size: int = image.contents.bytes_per_line * PROBE_HEIGHT
        pixels = ctypes.string_at(image.contents.data, size)
        self._x.XDestroyImage(image)
        return pixels != pixels[:4] * (size // 4)

    def resize(self, window: int, width: int, height: int) -> None:
        self._x.XResizeWindow(self._display, c_ulong(window), width, height)
        self._x.XFlush(self._display)

    def _children(self, window: int) -> Iterator[int]:
        unused, children, count = c_ulong(), POINTER(c_ulong)(), c_uint()
        out = byref(unused), byref(unused), byref(children), byref(count)
        if self._x.XQueryTree(self._display, c_ulong(window), *out) and children:
            found = children[: count.value]
            self._x.XFree(children)
            yield from found

    def _title(self, window: int) -> bytes | None:
        name = c_char_p()
        self._x.XFetchName(self._display, c_ulong(window), byref(name))
        title = name.value
        if title is not None:
            self._x.XFree(name)
        return title


@functools.cache
def shared_display() -> Display:
    return Display()


@dataclass(frozen=True)
class Sample:
    time: float
    cpu_ms: float
    machine_cpu_ms: float

    @classmethod
    def take(cls, pid: int) -> Sample:
        cpu_clock = ~pid << 3 | 2  # What clock_getcpuclockid gives on Linux.
        user, nice, system = Path("/proc/stat").read_text().split()[1:4]
        return cls(
            time=time.time(),
            cpu_ms=time.clock_gettime(cpu_clock) * 1000,
            machine_cpu_ms=(int(user) + int(nice) + int(system)) * MS_PER_TICK,
        )


def memory_mib(pid: int, key: str) -> float:
    for line in Path(f"/proc/{pid}/status").read_text().splitlines():
        if line.startswith(f"{key}:"):
            return int(line.split()[1]) / 1024
    raise MeasureError("the command exited before the measurement ended")


def frames_until(frame_times: Sequence[float], moment: float) -> float:
    """Count frames up to `moment`, interpolating so that slow scenes do not alias."""
    done = bisect.bisect(frame_times, moment)
    if done in (0, len(frame_times)):
        return done
    before, after = frame_times[done - 1], frame_times[done]
    return done + (moment - before) / (after - before)


def wait_for_content(
    display: Display, process: subprocess.Popen[bytes], title: str, timeout: float
) -> tuple[float, float]:
    """Return the monotonic times between which content first appeared."""
    last_blank = time.monotonic()
    deadline = last_blank + timeout
    window = None
    while (now := time.monotonic()) < deadline:
        if process.poll() is not None:
            raise MeasureError(f"the command exited early with status {process.returncode}")
        window = window or display.find(title)
        if window and display.has_content(window):
            return last_blank, time.monotonic()
        last_blank = now
        time.sleep(POLL_SECONDS)
    raise MeasureError(f"no content in a window titled {title!r} after {timeout} s")


def parse_frame_times(output: bytes) -> list[float]:
    try:
        return [float(t) for t in json.loads(output.splitlines()[-1])["frame_times"]]
    except (IndexError, KeyError, TypeError, ValueError) as error:
        raise MeasureError("the command printed no frame report") from error


def measure(
    command: Sequence[str],
    title: str = "bench",
    warmup: float = 1.5,
    seconds: float = 4.0,
    margin: float = 1.0,
    timeout: float = 60.0,
    wait: Callable[[float], None] = time.sleep,
) -> Result:
    display = shared_display()
    time.sleep(SETTLE_SECONDS)
    if display.find(title):
        raise MeasureError(f"a window titled {title!r} already exists")
    argv = [*command, "--seconds", str(warmup + seconds + margin)]
    with tempfile.TemporaryFile() as output:
        spawned = time.monotonic()
        process = subprocess.Popen(argv, stdout=output)
        try:
            last_blank, shown = wait_for_content(display, process, title, timeout)
            startup = Sample.take(process.pid)
            wait(warmup)
            start = Sample.take(process.pid)
            wait(seconds)
            end = Sample.take(process.pid)
            rss, peak_rss = memory_mib(process.pid, "VmRSS"), memory_mib(process.pid, "VmHWM")
            process.wait(timeout)
        finally:
            process.kill()
            process.wait()
        output.seek(0)
        frame_times = parse_frame_times(output.read())

    wall = end.time - start.time
    cpu_ms = end.cpu_ms - start.cpu_ms
    frames = frames_until(frame_times, end.time) - frames_until(frame_times, start.time)
    measured = [moment for moment in frame_times if start.time <= moment <= end.time]
    late = sum(after - before > 1.5 / 60 for before, after in itertools.pairwise(measured))
    return Result(
        startup_ms=(shown - spawned) * 1000,
        startup_resolution_ms=(shown - last_blank) * 1000,
        startup_cpu_ms=startup.cpu_ms,
        cpu_ms_per_s=cpu_ms / wall,
        fps=frames / wall,
        late_frames_percent=100 * late / max(1, len(measured)),
        cpu_ms_per_frame=cpu_ms / frames if frames else None,
        other_cpu_ms_per_s=max(0, end.machine_cpu_ms - start.machine_cpu_ms - cpu_ms) / wall,
        rss_mib=rss,
        peak_rss_mib=peak_rss,
    )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        argument_default=argparse.SUPPRESS,
    )
    parser.add_argument("--title", help="title of the window to wait for")
    parser.add_argument("--warmup", type=float, help="seconds to skip after startup")
    parser.add_argument("--seconds", type=float, help="seconds to measure")
    parser.add_argument("--margin", type=float, help="extra run time; must exceed two slow frames")
    parser.add_argument("--timeout", type=float, help="limit on startup and exit")
    parser.add_argument("command", nargs="+")
    try:
        result = measure(**vars(parser.parse_args()))
    except (MeasureError, OSError, subprocess.TimeoutExpired) as error:
        sys.exit(f"measure.py: {error}")
    print(json.dumps({k: v if v is None else round(v, 2) for k, v in asdict(result).items()}))


if __name__ == "__main__":
    main()
