"""Menus, dialogs and lists of options, by real keys and as a screen reader finds them."""

from gallery import Launcher
from reader import Node, catch_up
from screen import click, xdotool
from waiting import until


def wait_for_focus(node: Node) -> None:
    until(lambda: node.has("focused"), f"the focus to reach {node.identity}")


def test_a_menu_takes_type_ahead_and_gives_the_focus_back(launcher: Launcher) -> None:
    tree = launcher.open("--page", "menu").tree
    button = tree.find("push button", "Edit")
    click(button.point())
    tree.find("menu item", "Archive")
    xdotool("key", "a")
    wait_for_focus(tree.find("menu item", "Archive"))
    xdotool("key", "Return")
    tree.find("label", "Last chosen: Archive")
    wait_for_focus(button)


def test_a_dialog_hides_the_page_until_escape(launcher: Launcher) -> None:
    gallery = launcher.open("--page", "dialog")
    click(gallery.tree.find("push button", "Question").point())
    gallery.tree.find("push button", "Discard")
    gallery.wait_for_rest()

    def buttons() -> list[str]:
        catch_up()
        return [node.identity[1] for node in gallery.tree.walk() if node.identity[0] == "push button"]

    until(lambda: buttons() == ["Keep", "Discard"], "only the dialog's buttons to be left")
    xdotool("key", "Escape")
    gallery.tree.find("label", "Answer: dismissed")
    wait_for_focus(gallery.tree.find("push button", "Question"))


def test_a_suggestion_is_chosen_by_keys(launcher: Launcher) -> None:
    gallery = launcher.open("--page", "select")
    field = gallery.tree.find("combo box", "From")
    click(field.point())
    wait_for_focus(field)
    xdotool("type", "new")
    gallery.tree.find("list item", "New York")
    xdotool("key", "Down", "Down")
    xdotool("key", "Return")
    until(lambda: field.text() == "New York", "the suggestion to fill the field")
