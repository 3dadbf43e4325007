"""The GPU back end, on lavapipe, and the choice between the two."""

import platform
from pathlib import Path

import pytest

from gallery import Launcher
from screen import assert_alike, xdotool
from waiting import eventually, until

DRIVERS = Path("/usr/share/vulkan/icd.d")
LAVAPIPE = str(next(DRIVERS.glob(f"lvp_icd.{platform.machine()}.json"), DRIVERS / "lvp_icd.json"))
NO_DRIVER = "/dev/null"
HAS_GPU = any(Path("/dev", device).exists() for device in ("dri", "nvidia0", "dxg"))

SLOW = 240.0
"""Seconds to allow lavapipe, which compiles every shader for the CPU."""

TOLERANCE, STRAY = 32, 0.0003
"""The two rasterisers smooth edges a little differently."""


def test_the_gpu_draws_what_the_cpu_draws(launcher: Launcher) -> None:
    gpu, cpu = launcher.shot("--renderer", "gpu", VK_ICD_FILENAMES=LAVAPIPE), launcher.shot()
    assert_alike(gpu, cpu, launcher.folder, TOLERANCE, STRAY)
    assert gpu.tobytes() != cpu.tobytes(), "the CPU drew both"


def test_the_cpu_hands_the_window_over_to_the_gpu(launcher: Launcher) -> None:
    gallery = launcher.open("--renderer", "gpu", VK_ICD_FILENAMES=LAVAPIPE)
    gallery.wait_for_log("drawing on the GPU: llvmpipe", SLOW)
    gallery.tree.find("toggle button", "Dark theme").press()
    xdotool("windowsize", gallery.window.id, 900, 600)
    wanted = launcher.shot("--dark", "--size", "900x600")
    eventually(lambda: assert_alike(gallery.window.pixels(), wanted, launcher.folder, TOLERANCE, STRAY), SLOW)
    before, _, after = gallery.log().partition("drawing on the GPU")
    assert "drawing on the CPU" in before and "drawing on the CPU" not in after
    gallery.window.close()
    assert gallery.process.wait(SLOW) == 0


def test_a_window_closes_cleanly_while_the_gpu_starts(launcher: Launcher) -> None:
    gallery = launcher.open("--renderer", "gpu", VK_ICD_FILENAMES=LAVAPIPE, MESA_SHADER_CACHE_DISABLE="true")
    until(lambda: gallery.cpu_seconds() > 2 or "on the GPU" in gallery.log(), "shaders to be compiling", SLOW)
    gallery.window.close()
    assert gallery.process.wait(SLOW) == 0


@pytest.mark.skipif(HAS_GPU, reason="this machine has a GPU")
def test_auto_loads_no_driver_where_there_is_no_gpu(launcher: Launcher) -> None:
    gallery = launcher.open(SPREZZA_RENDERER=None)
    gallery.wait_for_rest()
    assert "drawing on the CPU" in gallery.log() and "GPU" not in gallery.log()
    assert "vulkan" not in Path(f"/proc/{gallery.process.pid}/maps").read_text()


@pytest.mark.parametrize(
    ("driver", "reason"),
    [(LAVAPIPE, "is not hardware"), (NO_DRIVER, "driver was found")],
    ids=["software", "broken"],
)
def test_auto_stays_on_the_cpu_when_the_gpu_fails_to_start(
    launcher: Launcher, driver: str, reason: str
) -> None:
    gallery = launcher.open(SPREZZA_RENDERER=None, VK_ICD_FILENAMES=driver)
    gallery.wait_for_log(reason)
    gallery.tree.find("toggle button", "Dark theme").press()
    gallery.wait_to_show(launcher.shot("--dark"))


def test_a_gpu_that_was_asked_for_and_fails_is_an_error(launcher: Launcher) -> None:
    assert "use the cpu renderer" in launcher.refusal(SPREZZA_RENDERER="gpu", VK_ICD_FILENAMES=NO_DRIVER)
    message = launcher.refusal("--renderer", "gpu", VK_ICD_FILENAMES=LAVAPIPE, WGPU_ADAPTER_NAME="abacus")
    assert "WGPU_ADAPTER_NAME=abacus" in message
