"""When the display goes, `App::run` returns an error, so that the app can save."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

from example import Example
from gallery import Launcher
from test_wayland import ON_WAYLAND, running_weston
from waiting import PATIENCE


@contextmanager
def running_x_server() -> Iterator[str]:
    """Runs an X server beside the desktop's, and gives its name."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


def assert_returns_the_error(app: Example) -> None:
    """Only `main` prints this, with what `run` gave it."""
    assert app.process.wait(PATIENCE) == 1, app.log()
    assert app.log().splitlines()[-1] == "Error: the connection to the display was lost"


def test_run_returns_when_the_x_server_ends(launcher: Launcher) -> None:
    with running_x_server() as display:
        app = Example(launcher, "order", DISPLAY=display)
        app.wait_for_rest()
    assert_returns_the_error(app)


def test_run_returns_when_the_compositor_ends(launcher: Launcher) -> None:
    with running_weston("1"):
        app = Example(launcher, "order", **ON_WAYLAND)
        app.wait_for_rest()
    assert_returns_the_error(app)
