"""Runs Orca on the private desktop, and reads what it says from its log."""

import os
import re
import subprocess
import time
from pathlib import Path

from screen import xdotool
from waiting import eventually, until

START_PATIENCE = 120.0
SPEECH = re.compile(r"SPEECH OUTPUT: '(.*?)' ?(?:voice=|\{|\[|None|$)", re.MULTILINE)

# Orca runs this as it starts. It would otherwise buffer its log, echo more than letters, and speak a
# progress bar only every ten seconds.
CUSTOMIZATIONS = """
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
for kind in "NumericKeys PunctuationKeys Space ModifierKeys FunctionKeys ActionKeys NavigationKeys".split():
    setattr(orca.settings, "enable" + kind, False)
orca.settings.progressBarUpdateInterval = 0
"""


class Orca:
    """One Orca, with no voice. Only one can run for each user, and this never replaces another."""

    def __init__(self, folder: Path) -> None:
        assert os.environ.get("SPREZZA_PRIVATE_DESKTOP"), "Orca takes over keys, so use with-desktop"
        settings = folder / "orca"
        settings.mkdir(parents=True)
        (settings / "orca-customizations.py").write_text(CUSTOMIZATIONS)
        self.log_file, errors = folder / "orca.log", folder / "orca.out"
        self.log_file.touch()
        self.read_to = 0
        self.phrases: list[str] = []
        changes = {"XDG_DATA_HOME": str(folder), "SPEECHD_CMD": "/bin/false", "LC_ALL": "C.UTF-8"}
        with errors.open("w") as out:
            self.process = subprocess.Popen(
                ["orca", "--disable", "braille", "--debug-file", str(self.log_file)],
                env={**os.environ, **changes},
                stdout=out,
                stderr=out,
            )

        def is_on() -> bool:
            if self.process.poll() is not None:
                raise RuntimeError(f"Orca did not start: {errors.read_text()}")
            return "Screen reader on" in self.heard()

        try:
            until(is_on, "Orca to start", START_PATIENCE)
        except BaseException:
            self.end()
            raise
        self.forget()

    def heard(self) -> str:
        """All that it has said since `forget`, as one line with no full stops."""
        with self.log_file.open("rb") as log:
            log.seek(self.read_to)
            lines = log.read().rpartition(b"\n")[0]
        self.read_to += len(lines)
        phrases = SPEECH.findall(lines.decode(errors="replace"))
        self.phrases += [phrase.strip().removesuffix(".") for phrase in phrases]
        return " ".join(" ".join(self.phrases).split())

    def forget(self) -> None:
        self.heard()
        self.phrases.clear()

    def wait_for(self, *phrases: str) -> None:
        """Waits until it has said each of these. "Not checked" does not count as "checked"."""
        patterns = {it: rf"(?<!\w)(?<!not )(?<!partially ){re.escape(it)}(?!\w)" for it in phrases}

        def check() -> None:
            heard = self.heard()
            missing = [phrase for phrase, pattern in patterns.items() if not re.search(pattern, heard)]
            assert not missing, f"Orca did not say {missing}, but: {heard!r}"

        eventually(check)

    def press(self, key: str, *phrases: str) -> None:
        """Presses a key, and waits to hear these."""
        self.forget()
        xdotool("key", key)
        self.wait_for(*phrases)

    def wait_for_silence(self, spell: float, patience: float) -> str:
        """All that it says until it pauses, for a tour that does not know what to expect."""
        deadline, heard = time.monotonic() + patience, self.heard()
        while time.monotonic() < deadline:
            size = self.log_file.stat().st_size
            time.sleep(spell)
            heard = self.heard()
            if self.log_file.stat().st_size == size and heard:
                break
        return heard

    def end(self) -> None:
        self.process.kill()
        self.process.wait()
