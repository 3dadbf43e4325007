"""The gallery as a screen reader meets it."""

from gallery import Launcher
from waiting import until


def test_controls_have_their_roles_and_names(launcher: Launcher) -> None:
    tree = launcher.open().tree
    assert tree.find("slider", "Level").limits() == (0, 100)
    assert {node.identity for node in tree.walk()} >= {
        ("frame", "Sprezza gallery"),
        ("heading", "Overview"),
        ("link", "Buttons"),
        ("progress bar", "Level meter"),
        ("push button", "Reset"),
        ("radio button", "Teal"),
        ("toggle button", "Dark theme"),
        ("toggle button", "Springs"),
    }


def test_the_meter_follows_a_level_that_is_set_and_reset(launcher: Launcher) -> None:
    tree = launcher.open().tree
    level, meter = tree.find("slider", "Level"), tree.find("progress bar", "Level meter")
    assert (level.value(), meter.value()) == (40, 40)
    level.set_value(75)
    until(lambda: (level.value(), meter.value()) == (75, 75), "the meter to follow")
    tree.find("push button", "Reset").press()
    until(lambda: (level.value(), meter.value()) == (40, 40), "the level to go back")


def test_a_link_brings_another_page(launcher: Launcher) -> None:
    tree = launcher.open().tree
    tree.find("link", "Buttons").press()
    assert tree.find("push button", "Filled").has("focusable")
    assert not tree.find("push button", "Save").has("focusable"), "it is disabled"
