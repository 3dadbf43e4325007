"""Whatever the desktop does or lacks, the `order` example keeps its state, shows it and goes on working."""

import random
import subprocess
from functools import cached_property
from pathlib import Path

import pytest
from PIL import Image

from example import Example
from gallery import Launcher
from screen import Point, Window, assert_alike, click, output, xdotool
from test_renderers import LAVAPIPE, SLOW, STRAY, TOLERANCE
from test_wayland import ON_WAYLAND, weston
from waiting import PATIENCE, eventually, until
from xclient import settings_daemon

SIZE = (480, 320)


class Order(Example):
    def __init__(self, launcher: Launcher, **changes: str | None) -> None:
        super().__init__(launcher, "order", SPREZZA_FAULTS=str(launcher.folder), **changes)
        self.is_on_wayland = "WAYLAND_DISPLAY" in changes
        if self.is_on_wayland:
            self.window = Window.find("--class", "Weston Compositor")
        until(self.frames, "the first frame")
        self.window.focus()

    @cached_property
    def places(self) -> list[Point]:
        """Where in the window the field is, and the slider's seventh scoop."""
        self.wait_for_rest()
        points = self.tree.find("entry", "Name").point(), self.tree.find("slider", "Scoops").point(0.75)
        left, top = (0, 0) if self.is_on_wayland else self.window.box()[:2]
        return [(x - left, y - top) for x, y in points]

    def enter(self, places: list[Point]) -> None:
        """Types a name and sets the slider, with no help from AT-SPI."""
        left, top, *_ = self.window.box()
        field, slider = ((left + x, top + y) for x, y in places)
        click(field)
        xdotool("type", "Ada")
        click(slider)
        xdotool("mousemove", left + 2, top + 2)

    def fill_in(self) -> Image.Image:
        """Returns how that looks."""
        self.enter(self.places)
        self.tree.find("label", "Scoops for Ada: 7")
        self.wait_for_rest(1)
        return self.window.pixels()

    def assert_whole(self, picture: Image.Image) -> None:
        self.wait_to_show(picture)
        self.assert_works()

    def assert_works(self) -> None:
        """The slider still has the focus, so a key moves it on from where it was."""
        assert self.tree.find("entry", "Name").text() == "Ada"
        before = self.window.pixels()
        xdotool("key", "Right")
        self.tree.find("label", "Scoops for Ada: 8")
        until(lambda: bool(self.window.pixels() != before), "the window to show it")

    def suffer(self, fault: str) -> None:
        """Has the next frame meet a fault, and causes frames that end as they began."""
        (self.folder / fault).touch()
        slider = self.tree.find("slider", "Scoops")
        slider.set_value(3)
        until(lambda: not (self.folder / fault).exists() and slider.value() == 3, "the fault to strike", SLOW)
        slider.set_value(7)
        until(lambda: slider.value() == 7, "the slider to go back", SLOW)

    def end(self) -> None:
        self.process.kill()
        self.process.wait()


def test_it_comes_back_from_being_minimised(launcher: Launcher) -> None:
    app = Order(launcher)
    picture = app.fill_in()
    for _ in range(3):
        xdotool("windowminimize", "--sync", app.window.id)
        until(lambda: "IsUnMapped" in output("xwininfo", "-id", app.window.id), "the window to go")
        app.wait_for_rest()
        app.window.focus()
        app.wait_to_show(picture)
    app.assert_works()


def test_it_weathers_a_storm_of_resizes(launcher: Launcher) -> None:
    app, chance = Order(launcher), random.Random(1)
    picture, before = app.fill_in(), len(app.frames())

    def gust() -> bool:
        sizes = [(chance.choice([1, chance.randint(2, 1500)]), chance.randint(1, 900)) for _ in range(20)]
        xdotool(*(word for size in sizes for word in ("windowsize", app.window.id, *size)))
        return len(app.frames()) > before + 100

    until(gust, "a hundred frames", SLOW)
    xdotool("windowsize", app.window.id, *SIZE)
    app.assert_whole(picture)


@pytest.mark.parametrize("scale", [1.5, 2])
def test_it_follows_a_change_of_scale(launcher: Launcher, scale: float) -> None:
    twin = Order(launcher, WINIT_X11_SCALE_FACTOR=str(scale))
    large = twin.fill_in()
    twin.end()
    with settings_daemon() as set_scale:
        app = Order(launcher, WINIT_X11_SCALE_FACTOR=None)
        small = app.fill_in()
        assert (small.size, large.width) == (SIZE, SIZE[0] * scale)
        set_scale(scale)
        app.wait_to_show(large)
        xdotool("windowmove", "--sync", app.window.id, 100, 100)
        app.wait_for_rest()
        app.wait_to_show(large)
        set_scale(1)
        app.assert_whole(small)


def assert_outlives_its_surface(app: Order) -> None:
    picture = app.fill_in()
    for count in (2, 3):
        app.suffer("surface")
        app.wait_to_show(picture)
        assert app.log().count("drawing on the CPU") == count
    app.assert_works()


def test_a_lost_surface_is_replaced(launcher: Launcher) -> None:
    assert_outlives_its_surface(Order(launcher))


def test_a_lost_surface_is_replaced_on_wayland(launcher: Launcher, weston: None) -> None:
    assert_outlives_its_surface(Order(launcher, **ON_WAYLAND))


def test_it_ends_with_an_error_if_the_new_surface_fails_too(launcher: Launcher) -> None:
    app = Order(launcher)
    (app.folder / "surface").mkdir()
    xdotool("key", "Tab")
    assert app.process.wait(PATIENCE) == 1
    assert "cannot draw in the window" in app.log().splitlines()[-1]


def test_the_cpu_stands_in_for_a_lost_gpu_until_it_is_back(launcher: Launcher) -> None:
    twin = Order(launcher)
    picture = twin.fill_in()
    twin.end()
    app = Order(launcher, SPREZZA_RENDERER="gpu", VK_ICD_FILENAMES=LAVAPIPE)
    app.enter(twin.places)

    def wait_for(back_end: str, count: int) -> None:
        until(lambda: app.log().count(f"drawing on the {back_end}") == count, f"the {back_end}", SLOW)
        eventually(lambda: assert_alike(app.window.pixels(), picture, app.folder, TOLERANCE, STRAY), SLOW)

    for count, fault in enumerate(["device", "surface"], 1):
        wait_for("GPU", count)
        app.suffer(fault)
        wait_for("CPU", count + 1)
    assert "the surface was lost" in app.log()
    app.assert_works()


@pytest.mark.parametrize("address", ["unix:path={}/gone", None], ids=["gone", "unset"])
def test_it_needs_no_session_bus(launcher: Launcher, address: str | None) -> None:
    twin, folder = Order(launcher), str(launcher.folder)
    picture = twin.fill_in()
    twin.end()
    app = Order(launcher, DBUS_SESSION_BUS_ADDRESS=address and address.format(folder), XDG_RUNTIME_DIR=folder)
    app.enter(twin.places)
    app.wait_to_show(picture)
    app.wait_for_rest()
    app.window.close()
    assert app.process.wait(PATIENCE) == 0


def test_it_outlives_the_session_bus(launcher: Launcher) -> None:
    twin, socket = Order(launcher), launcher.folder / "bus"
    picture = twin.fill_in()
    twin.end()
    settings, address = Path(__file__).with_name("session.conf"), f"unix:path={socket}"
    with subprocess.Popen(["dbus-daemon", f"--config-file={settings}", f"--address={address}"]) as bus:
        try:
            until(socket.exists, "the bus")
            app = Order(launcher, DBUS_SESSION_BUS_ADDRESS=address)
            app.wait_for_rest()
        finally:
            bus.terminate()
    app.enter(twin.places)
    app.wait_to_show(picture)
    app.wait_for_rest()


@pytest.mark.parametrize(
    ("file", "contents", "variable"),
    [("libfontconfig.so.1", "", "LD_LIBRARY_PATH"), ("fonts.conf", "<fontconfig/>", "FONTCONFIG_PATH")],
    ids=["no-fontconfig", "no-fonts"],
)
def test_it_needs_no_fonts_but_its_own(launcher: Launcher, file: str, contents: str, variable: str) -> None:
    twin = Order(launcher)
    picture = twin.fill_in()
    twin.end()
    (launcher.folder / file).write_text(contents)
    app = Order(launcher, **{variable: str(launcher.folder)})
    app.fill_in()
    # Only letters that Roboto lacks make it look for other fonts.
    for name in ("日本 שלום 🍋", "Ada"):
        assert app.tree.find("entry", "Name").accessible.queryEditableText().setTextContents(name)
        app.tree.find("label", f"Scoops for {name}: 7")
        assert "/usr/share/fonts" not in Path(f"/proc/{app.process.pid}/maps").read_text()
    app.assert_whole(picture)
