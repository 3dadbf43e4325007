"""Runs one of the examples, and watches it as the gallery is watched."""

import subprocess
from pathlib import Path

from gallery import PROGRAM, Gallery, Launcher, environment
from screen import Window


class Example(Gallery):
    """One running example, which its launcher ends."""

    def __init__(self, launcher: Launcher, name: str, *arguments: object, **changes: str | None) -> None:
        self.folder = launcher.folder
        self.log_file = self.folder / f"{name}-{len(launcher.started)}.log"
        command = [str(word) for word in (Path(PROGRAM).parent / "examples" / name, *arguments)]
        with self.log_file.open("w") as log:
            self.process = subprocess.Popen(command, env=environment(changes), stderr=log)
        launcher.started.append(self)

    def titled(self, pattern: str) -> Window:
        """Waits for its window whose whole title matches."""
        return Window.find("--all", "--pid", self.process.pid, "--name", f"^{pattern}$")
