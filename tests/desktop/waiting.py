"""Waits on conditions, so that a slow machine makes the tests slow and not wrong."""

import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

PATIENCE = 30.0
"""Seconds before a condition is given up on."""


def eventually(check: Callable[[], T], patience: float = PATIENCE) -> T:
    """Calls `check` until none of its assertions fails, and returns what it returned."""
    deadline = time.monotonic() + patience
    while time.monotonic() < deadline:
        try:
            return check()
        except AssertionError:
            time.sleep(0.02)
    return check()


def until(find: Callable[[], T | None], what: str, patience: float = PATIENCE) -> T:
    """Calls `find` until it returns something true, and returns that."""

    def check() -> T:
        found = find()
        assert found, f"timed out waiting for {what}"
        return found

    return eventually(check, patience)
