"""What the gallery says on a machine that lacks something."""

from pathlib import Path

import pytest

from gallery import Launcher


def test_with_no_display_it_offers_a_shot(launcher: Launcher) -> None:
    message = launcher.refusal(DISPLAY=None)
    assert "no display" in message and "sprezza-gallery shot" in message


def test_a_display_that_is_gone_is_reported_plainly(launcher: Launcher, tmp_path: Path) -> None:
    message = launcher.refusal(DISPLAY=None, WAYLAND_DISPLAY=str(tmp_path / "gone"))
    assert "cannot connect to the display" in message and ".rs:" not in message


@pytest.mark.parametrize(
    ("library", "package"),
    [
        ("libXcursor.so.1", "libxcursor1"),
        ("libXi.so.6", "libxi6"),
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
    ],
)
def test_a_missing_library_is_named_by_its_package(launcher: Launcher, library: str, package: str) -> None:
    # An empty file that is found first cannot be loaded, any more than one that is not there.
    (launcher.folder / library).touch()
    assert f"apt install {package}" in launcher.refusal(LD_LIBRARY_PATH=str(launcher.folder))
