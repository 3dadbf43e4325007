"""What every test can ask for. Run them with `cargo xtask desktop`."""

from collections.abc import Iterator
from pathlib import Path

import pytest

pytest.register_assert_rewrite("gallery", "screen")

from gallery import Launcher
from portal import Portal
from screen import move_away


@pytest.fixture
def launcher(tmp_path: Path) -> Iterator[Launcher]:
    move_away()
    launcher = Launcher(tmp_path)
    yield launcher
    launcher.end()


@pytest.fixture
def portal() -> Iterator[Portal]:
    portal = Portal()
    yield portal
    portal.close()
