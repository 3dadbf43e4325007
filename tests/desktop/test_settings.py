"""The window follows the desktop's settings, and never waits for them."""

import time
from pathlib import Path

from gallery import Launcher
from portal import Portal
from screen import held_up
from waiting import until

DARK, LIGHT = 1, 2
BARE_SCREEN = (0, 0, 0)


def test_dark_mode_and_contrast_are_followed_live(launcher: Launcher, portal: Portal) -> None:
    gallery = launcher.open()
    gallery.wait_for_rest()
    portal.change("color-scheme", DARK)
    gallery.wait_to_show(launcher.shot("--dark"))
    assert gallery.window.title_bar() == "dark"
    portal.change("contrast", 1)
    gallery.wait_to_show(launcher.shot("--dark", "--contrast", "high"))
    portal.change("color-scheme", LIGHT)
    gallery.wait_to_show(launcher.shot("--contrast", "high"))
    assert gallery.window.title_bar() == "light"


def test_the_apps_own_choice_beats_the_desktops(launcher: Launcher, portal: Portal) -> None:
    portal.change("color-scheme", DARK)
    portal.change("contrast", 1)
    gallery = launcher.open("--light")
    gallery.wait_to_show(launcher.shot("--contrast", "high"))
    assert gallery.window.title_bar() == "light"


def test_reduced_motion_is_followed_live(launcher: Launcher, portal: Portal) -> None:
    gallery = launcher.open()
    switch = gallery.tree.find("toggle button", "Dark theme")

    def frames_to_switch() -> int:
        gallery.wait_for_rest()
        before, bar = len(gallery.frames()), gallery.window.title_bar()
        switch.press()
        until(lambda: gallery.window.title_bar() != bar, "the theme to change")
        gallery.wait_for_rest()
        return sum(frame.pixels == 1280 * 800 for frame in gallery.frames()[before:])

    until(lambda: frames_to_switch() > 1, "a fade")
    portal.change("reduced-motion", 1)
    until(lambda: [frames_to_switch(), frames_to_switch()] == [1, 1], "jumps in place of fades")


def test_a_prompt_answer_is_in_the_first_frame(launcher: Launcher, portal: Portal) -> None:
    portal.change("color-scheme", DARK)
    dark = launcher.shot("--dark")
    # Holding the display up makes the portal the quicker of the two on any machine.
    with held_up():
        gallery = launcher.start()
        until(lambda: "accent-color" in portal.asked, "the last question")

    seen: set[tuple[int, int, int]] = set()

    def is_dark() -> bool:
        seen.add(gallery.window.corner())
        return dark.getpixel((2, 2)) in seen

    until(is_dark, "the dark theme")
    assert seen - {BARE_SCREEN} == {dark.getpixel((2, 2))}, "the window began in another theme"


def test_a_portal_that_never_answers_holds_nothing_up(launcher: Launcher, portal: Portal) -> None:
    def seconds_to_draw(is_mute: bool) -> float:
        portal.is_mute, start = is_mute, time.monotonic()
        gallery = launcher.start()
        until(gallery.frames, "the first frame")
        gallery.process.kill()
        return time.monotonic() - start

    until(lambda: seconds_to_draw(is_mute=True) < seconds_to_draw(is_mute=False) + 0.03, "as quick a start")
    portal.is_mute = True
    gallery = launcher.open()
    gallery.wait_to_show(launcher.shot())
    gallery.wait_for_rest()
    assert portal.unanswered


def test_a_desktop_with_no_session_bus_is_fine(launcher: Launcher, tmp_path: Path) -> None:
    gallery = launcher.open(DBUS_SESSION_BUS_ADDRESS=None, XDG_RUNTIME_DIR=str(tmp_path))
    gallery.wait_to_show(launcher.shot())
    gallery.wait_for_rest()


def test_saving_the_theme_file_restyles_and_a_broken_save_does_not(
    launcher: Launcher, tmp_path: Path
) -> None:
    file = tmp_path / "brand.toml"
    file.write_text('seed = "#006A6A"\n')
    gallery = launcher.open("--theme", str(file))
    gallery.wait_to_show(launcher.shot("--seed", "#006A6A"))

    file.write_text('seed = "#D6336C"\n')
    rose = launcher.shot("--seed", "#D6336C")
    gallery.wait_to_show(rose)

    file.write_text('\nseed = "#D6336"\n')
    gallery.wait_for_log("brand.toml:2")
    gallery.wait_to_show(rose)

    # As editors save: a new file takes the old one's name.
    draft = tmp_path / "draft"
    draft.write_text('seed = "#0B57D0"\n')
    draft.replace(file)
    gallery.wait_to_show(launcher.shot("--seed", "#0B57D0"))
