"""Checks that a program opens a window, draws, rests and closes. `cargo xtask install` runs this.

SPREZZA_GALLERY names the program, and the argument a folder for its log and its picture.
"""

import sys
import time
from pathlib import Path

from gallery import PROGRAM, Gallery, Launcher
from screen import move_away
from waiting import PATIENCE, eventually, until

SLOW = 180.0
"""Seconds to wait for a program in which nothing is optimised."""


def assert_no_thread_wakes(app: Gallery) -> None:
    before = app.sleeps_of_all(), app.cpu_seconds()
    time.sleep(2)
    assert (app.sleeps_of_all(), app.cpu_seconds()) == before, "it never came to rest"


def check(app: Gallery, file: Path) -> None:
    until(lambda: app.frames() or app.process.poll() is not None, "the first frame", SLOW)
    assert app.process.poll() is None, app.log()
    eventually(lambda: assert_no_thread_wakes(app), SLOW)
    picture = app.window.pixels()
    picture.save(file)
    # The smooth edges of letters alone have more.
    assert len(set(picture.getdata())) > 50, f"the window is blank; see {file}"
    app.window.close()
    assert app.process.wait(PATIENCE) == 0, app.log()


if __name__ == "__main__":
    move_away()
    launcher = Launcher(Path(sys.argv[1]))
    try:
        check(launcher.start(SPREZZA_RENDERER=None), launcher.folder / f"{Path(PROGRAM).name}.png")
    finally:
        launcher.end()
