#!/usr/bin/env python3
"""Measure Sprezza and its peers on a private X server, and print the medians as Markdown.

    suite.py SPREZZA_FOLDER PEERS_FOLDER [--repeats 3] [--only peers|own]

The folders hold the release binaries. `cargo xtask bench` builds them and runs this.
"""

from __future__ import annotations

import argparse
import contextlib
import math
import os
import statistics
import subprocess
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from measure import Result, measure, shared_display

PEERS = ["slint", "iced", "egui"]
PER_FRAME = "cpu_ms_per_frame"
# The scene, the field of its result, that field's name, and the most that ours may be of the best peer's.
ROWS = [
    ("idle 1000", "fps", "frames a second at rest", None),
    ("idle 1000", "cpu_ms_per_s", "CPU at rest, ms a second", None),
    ("spinner 100", PER_FRAME, "CPU a frame, ms", None),
    ("spinner 1000", PER_FRAME, "CPU a frame, ms", 0.4),
    ("list 100000", PER_FRAME, "CPU a frame, ms", 0.6),
    ("swarm 1000", PER_FRAME, "CPU a frame, ms", 0.7),
    ("swarm 10000", PER_FRAME, "CPU a frame, ms", 0.5),
    ("idle 1000", "startup_cpu_ms", "CPU until the first frame, ms", 1.0),
    ("idle 1000", "rss_mib", "resident memory, MiB", 1.25),
]
OWN_SCENES = ["theme", "dialog", "shuffle", "resize", "table"]


@contextlib.contextmanager
def private_display() -> Iterator[None]:
    """An X server with room for scale 2, and no session bus, so that no screen reader listens."""
    command = "Xvfb -displayfd 1 -screen 0 2720x1700x24 -dpi 96 -nolisten tcp -noreset"
    with subprocess.Popen(command.split(), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        assert server.stdout is not None
        os.environ["DISPLAY"] = f":{int(server.stdout.readline())}"
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = "disabled:"
        for name in ["WAYLAND_DISPLAY", "SPREZZA_RENDERER"]:
            os.environ.pop(name, None)
        try:
            yield
        finally:
            server.terminate()


def median(results: list[Result], field: str) -> float:
    values: list[float] = [value for result in results if (value := getattr(result, field)) is not None]
    return statistics.median(values) if values else math.nan


def print_table(head: list[str], rows: list[list[str]]) -> None:
    for cells in [head, ["---"] * len(head), *rows]:
        print("|", " | ".join(cells), "|")
    print(flush=True)


def compare(ours: Path, peers: Path, repeats: int) -> None:
    apps = {"Sprezza": ours / "sprezza-scenes", **{name: peers / f"peer-{name}" for name in PEERS}}
    results: dict[tuple[str, str], list[Result]] = defaultdict(list)
    for _ in range(repeats):
        for scene in dict.fromkeys(row[0] for row in ROWS):
            for name, binary in apps.items():
                results[name, scene].append(measure([str(binary), *scene.split()], warmup=1.0, seconds=3.0))
    rows = []
    for scene, field, title, target in ROWS:
        own, *others = (median(results[name, scene], field) for name in apps)
        best = min(other for other in others if not math.isnan(other))
        verdict = [f"{own / best:.2f}", f"≤ {target}"] if target else ["", ""]
        rows.append([scene, title, *(f"{value:.2f}" for value in [own, *others]), *verdict])
    print_table(["Scene", "Measure", *apps, "Ratio to the best", "Target"], rows)


def resize_for(seconds: float, scale: int) -> None:
    """Drags the window's corner in and out, 60 times a second."""
    display, start = shared_display(), time.monotonic()
    window = display.find("bench")
    for step in range(round(seconds * 60)):
        inset = 10 * abs(step % 60 - 30)
        display.resize(window or 0, scale * (1280 - inset), scale * (800 - inset // 2))
        time.sleep(max(0, start + (step + 1) / 60 - time.monotonic()))


def own(ours: Path, repeats: int) -> None:
    stress, rows = str(ours / "sprezza-stress"), []
    for scene in OWN_SCENES:
        for scale in [1, 2]:
            wait = (lambda seconds: resize_for(seconds, scale)) if scene == "resize" else time.sleep
            command = [stress, scene, "--scale", str(scale)]
            results = [measure(command, warmup=1.0, seconds=3.0, wait=wait) for _ in range(repeats)]
            fields = ["fps", "late_frames_percent", PER_FRAME]
            rows.append([scene, str(scale), *(f"{median(results, field):.1f}" for field in fields)])
    print_table(["Scene", "Scale", "Frames a second", "Late frames, %", "CPU a frame, ms"], rows)
    for scene, head in [
        ("press", ["1,000 rows", "Build, ms", "16 presses, ms"]),
        ("growth", ["Rows", "Build, ms", "Memory, MiB", "16 presses, ms"]),
    ]:
        lines = subprocess.run([stress, scene], check=True, capture_output=True, text=True).stdout
        print_table(head, [line.strip("| ").split(" | ") for line in lines.splitlines()])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("ours", type=Path)
    parser.add_argument("peers", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", choices=["peers", "own"])
    args = parser.parse_args()
    with private_display():
        if args.only != "own":
            compare(args.ours, args.peers, args.repeats)
        if args.only != "peers":
            own(args.ours, args.repeats)


if __name__ == "__main__":
    main()
