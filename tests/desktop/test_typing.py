"""Typing into a real window, and the real clipboard."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager

from gallery import Gallery, Launcher
from reader import Node
from screen import click, xdotool
from waiting import PATIENCE, until

FOREIGN = "naïve Ωμέγα שלום 日本語 👩‍👩‍👧"


def open_field(launcher: Launcher) -> tuple[Gallery, Node]:
    gallery = launcher.open("--page", "text-field")
    field = gallery.tree.find("entry", "Name")
    click(field.point())
    until(lambda: field.has("focused"), "the field to take the focus")
    return gallery, field


def clipboard() -> str:
    command = ["xclip", "-selection", "clipboard", "-out"]
    return subprocess.run(command, capture_output=True, check=False, timeout=PATIENCE).stdout.decode()


@contextmanager
def offering(words: str) -> Iterator[None]:
    """Another program owns the clipboard."""
    command = ["xclip", "-selection", "clipboard", "-quiet"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL) as owner:
        try:
            assert owner.stdin is not None
            owner.stdin.write(words.encode())
            owner.stdin.close()
            until(lambda: clipboard() == words, "xclip to own the clipboard")
            yield
        finally:
            owner.kill()


def test_keys_type_erase_and_undo(launcher: Launcher) -> None:
    gallery, field = open_field(launcher)
    xdotool("type", "Ada King")
    until(lambda: field.text() == "Ada King", "the letters to arrive")
    xdotool("key", "ctrl+BackSpace")
    until(lambda: field.text() == "Ada ", "a word to go")
    xdotool("key", "ctrl+z")
    twin = gallery.tree.find("entry", "The same name")
    until(lambda: twin.text() == "Ada King", "the word to come back in both fields")


def test_text_from_another_program_is_pasted(launcher: Launcher) -> None:
    _, field = open_field(launcher)
    with offering(FOREIGN):
        xdotool("key", "ctrl+v")
        until(lambda: field.text() == FOREIGN, "the paste")


def test_a_screen_reader_sets_and_selects_text_that_another_program_then_gets(launcher: Launcher) -> None:
    _, field = open_field(launcher)
    assert field.accessible.queryEditableText().setTextContents(f"[{FOREIGN}]")
    until(lambda: field.text() == f"[{FOREIGN}]", "the new text")
    assert field.accessible.queryText().addSelection(1, len(FOREIGN) + 1)
    until(lambda: int(field.accessible.queryText().caretOffset) == len(FOREIGN) + 1, "the selection")
    xdotool("key", "ctrl+x")
    until(lambda: clipboard() == FOREIGN and field.text() == "[]", "the cut")


def test_a_password_is_neither_copied_nor_spoken(launcher: Launcher) -> None:
    password = launcher.open("--page", "text-field").tree.find("password text", "Password")
    assert set(password.text()) == {"•"}
    with offering("before"):
        click(password.point())
        xdotool("key", "ctrl+a", "ctrl+c", "x")
        until(lambda: password.text() == "•", "the keys to arrive")
        assert clipboard() == "before"


def test_a_focused_field_comes_to_rest(launcher: Launcher) -> None:
    gallery, _ = open_field(launcher)
    gallery.wait_for_rest(1.2)
