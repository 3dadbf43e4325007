"""What a real Orca says as the keyboard goes through the gallery. It starts after the app has."""

from collections.abc import Iterator

import pytest

from events import Events, keystrokes
from gallery import Gallery, Launcher
from listener import Orca
from screen import move_away, xdotool
from waiting import until

MOST_STOPS = 60


class User:
    """Has a keyboard, and hears Orca."""

    def __init__(self, gallery: Gallery, orca: Orca, events: Events) -> None:
        self.gallery, self.orca, self.events = gallery, orca, events
        self.press = orca.press

    def jump_to(self, role: str, name: str) -> None:
        """Moves the focus as a screen reader's own commands do."""
        node = self.gallery.tree.find(role, name)
        self.orca.forget()
        assert node.accessible.queryComponent().grabFocus()
        until(lambda: self.events.identity() == (role, name), f"the focus to reach {name!r}")

    def visit(self, title: str) -> None:
        self.jump_to("link", title)
        xdotool("key", "Return")
        self.gallery.tree.find("heading", title)

    def tab_to(self, name: str, *phrases: str) -> None:
        """Presses Tab until a view with this name has the focus, and waits to hear these."""
        for _ in range(MOST_STOPS):
            self.orca.forget()
            if self.move_focus("Tab")[1] == name:
                return self.orca.wait_for(*phrases)
        raise AssertionError(f"Tab never reached {name!r}")

    def move_focus(self, key: str) -> tuple[str, str]:
        """Presses a key, and gives the role and name of what it moves the focus to."""
        before = until(self.events.focused, "a view to have the focus")

        def arrival() -> tuple[str, str] | None:
            focused = self.events.focused()
            return None if focused is None or focused == before else self.events.identity()

        xdotool("key", key)
        return until(arrival, f"{key} to move the focus")


@pytest.fixture(scope="module")
def session(tmp_path_factory: pytest.TempPathFactory) -> Iterator[User]:
    """One app and one Orca for all, since Orca is slow to start."""
    move_away()
    folder = tmp_path_factory.mktemp("orca")
    launcher, events = Launcher(folder), Events()
    try:
        gallery = launcher.open("--reduced-motion")
        gallery.tree.find("frame", "Sprezza gallery")
        orca = Orca(folder)
        try:
            yield User(gallery, orca, events)
        finally:
            orca.end()
    finally:
        events.close()
        launcher.end()


@pytest.fixture
def user(session: User) -> Iterator[User]:
    yield session
    xdotool("key", "Escape")  # A test that failed may have left something open.


def test_a_link_says_when_its_page_is_the_open_one(user: User) -> None:
    user.jump_to("link", "Typography")
    user.orca.wait_for("Typography link")
    user.press("Return", "Current")


def test_buttons(user: User) -> None:
    user.visit("Buttons")
    user.tab_to("Filled", "Filled push button")
    user.tab_to("Mute", "Mute toggle button not pressed")
    user.press("space", "pressed")


def test_a_button_whose_text_changes(user: User) -> None:
    user.visit("Gestures")
    user.tab_to("Try me", "Try me push button")
    user.press("space", "Press")


def test_arrows_stand_in_for_a_drag_and_a_swipe(user: User) -> None:
    user.visit("Gestures")
    user.tab_to("Puck", "Puck panel Arrows move it")
    user.press("Right", "At 50, 0")
    user.tab_to("Card", "Card panel Arrows swipe it")
    user.press("Up", "Swiped up")


def test_a_switch(user: User) -> None:
    user.visit("Switches")
    user.tab_to("Wi-Fi", "Wi-Fi toggle button pressed")
    user.press("space", "not pressed")


def test_chips(user: User) -> None:
    user.visit("Chips")
    user.tab_to("Open now", "Open now toggle button pressed")
    user.press("space", "not pressed")
    user.tab_to("Ada Lovelace", "Ada Lovelace toggle button not pressed Delete")
    user.press("Delete", "Grace Hopper toggle button")


def test_a_slider(user: User) -> None:
    user.visit("Sliders")
    user.tab_to("Volume", "Volume horizontal slider", "60%")
    user.press("Up", "61%")
    user.tab_to("Rating", "Rating horizontal slider 7")
    user.press("Down", "6")


def test_a_range_slider(user: User) -> None:
    user.visit("Sliders")
    user.tab_to("Price minimum", "Price minimum horizontal slider 200 $")
    user.press("Home", "0")
    user.tab_to("Price maximum", "Price maximum horizontal slider 650 $")
    user.press("End", "1000")


def test_progress(user: User) -> None:
    user.visit("Progress")
    user.tab_to("Less", "Less push button")
    user.press("space", "40 percent")


def test_text_fields(user: User) -> None:
    user.visit("Text fields")
    user.tab_to("Name", "Name entry Ada Lovelace")
    user.jump_to("entry", "Email")
    user.orca.wait_for("Email entry", "ada.example.org", "Invalid, An address needs an @")
    user.press("ctrl+a", "selected")
    user.press("at", "For your ticket")


def test_a_field_of_several_lines_says_its_text(user: User) -> None:
    user.visit("Text fields")
    user.tab_to("Notes", "Notes entry")
    xdotool("key", "u", "p", "Return", "t", "o")
    user.tab_to("Ship's log", "Ship's log entry")
    user.press("shift+Tab", "Notes entry up to")


def test_typing_is_echoed_and_the_caret_is_followed(user: User) -> None:
    user.visit("Text fields")
    user.tab_to("Name", "Name entry")
    for letter in "up":
        user.press(letter, letter)
    user.press("Home", "u")
    user.press("ctrl+Right", "up")
    user.press("Left", "p")
    user.press("BackSpace", "u")
    user.press("Delete", "Blank")


def test_orcas_own_commands_work_and_do_not_reach_the_app(user: User) -> None:
    user.visit("Switches")
    user.tab_to("Wi-Fi", "Wi-Fi toggle button")
    user.press("KP_Enter", "Wi-Fi toggle button")  # Where am I?
    user.press("space", "not pressed")
    user.press("Insert+KP_Enter", "Sprezza gallery")  # The window's title.
    user.press("space", "pressed")


def test_a_password_is_not_spoken(user: User) -> None:
    user.visit("Text fields")
    user.jump_to("password text", "Password")
    user.orca.wait_for("Password password text")
    user.press("Home", "•")
    user.press("ctrl+a", "selected")
    assert "sesame" not in user.orca.log_file.read_text(errors="replace")


def test_the_keys_of_a_password_are_not_passed_on(user: User) -> None:
    user.visit("Text fields")
    with keystrokes() as heard:
        user.jump_to("password text", "Password")
        xdotool("key", "q")
        until(lambda: heard(), "a key in the password")
        user.jump_to("entry", "Email")
        xdotool("key", "w")
        until(lambda: "w" in heard(), "a key in the address")
        assert heard() == ["*", "w"]


def test_a_select(user: User) -> None:
    user.visit("Selects")
    user.tab_to("Back up", "Back up combo box Weekly, Collapsed")
    user.press("Down", "List with 3 items", "Weekly")
    user.press("Down", "Monthly")
    user.press("Return", "Back up combo box Monthly, Collapsed")


def test_a_menu(user: User) -> None:
    user.visit("Menus")
    user.tab_to("Edit", "Edit push button Collapsed")
    user.press("space", "Edit menu", "Cut Ctrl+X")
    user.press("Down", "Copy Ctrl+C")
    user.press("Escape", "Edit push button Collapsed")
    user.tab_to("Format", "Format push button")
    user.press("space", "Bold check menu item not checked")


def test_dialogs(user: User) -> None:
    user.visit("Dialogs")
    user.tab_to("Question", "Question push button")
    user.press("space", "Discard the draft? dialog", "What you have written will be lost", "Keep push button")
    user.press("Tab", "Discard push button")
    user.press("Escape", "Question push button")
    user.tab_to("Alert", "Alert push button")
    try:
        user.press("space", "You have been signed out dialog", "Nothing was lost", "Sign in push button")
    finally:
        user.press("Return", "Alert push button")


def test_checkboxes(user: User) -> None:
    user.visit("Checkboxes")
    user.tab_to("All toppings", "All toppings check box partially checked")
    user.press("space", "checked")
    user.tab_to("Basil", "Basil check box checked")
    user.press("space", "not checked")
    user.tab_to("I agree to the terms of delivery", "check box not checked Invalid")


def test_radio_buttons(user: User) -> None:
    user.visit("Radio buttons")
    user.tab_to("By post", "Delivery panel", "By post selected radio button")
    user.press("Down", "By courier selected radio button")


def test_lists(user: User) -> None:
    user.visit("Lists")
    user.tab_to("Ada Lovelace", "Ada Lovelace push button The notes are ready")
    user.tab_to("Wi-Fi", "Connections List with 3 items", "Wi-Fi toggle button pressed")
    user.tab_to("Harp", "Ringtone List with 3 items Harp")
    user.press("Down", "Marimba not selected")
    user.press("space", "Selected")
    user.tab_to("Friday", "Friday push button Expanded")
    user.press("space", "Collapsed")


def test_tabs(user: User) -> None:
    user.visit("Tabs")
    user.tab_to("Flights", "Flights page tab Trip, Selected")
    user.press("Right", "Stays page tab")
    user.press("Tab", "Stays scroll pane")


def test_a_table(user: User) -> None:
    user.visit("Data tables")
    user.tab_to("Select all", "Select all check box not checked")
    user.tab_to("Select row", "Select row column header")
    user.press("Right", "Planet column header Press Enter to sort")
    user.press("Return", "Sorted by Planet, ascending")
    user.press("Down", "Earth Planet, row 1 of 4, selected")
    user.press("Right", "1.00 au Orbit, row 1 of 4")
    user.press("Down", "1.52 au Orbit, row 2 of 4")
    user.press("space", "Orbit, row 2 of 4, selected")


def test_a_table_says_what_is_only_announced(user: User) -> None:
    user.visit("Data tables")
    user.tab_to("Select all")
    user.press("Down", "Select row check box")
    user.press("space", "1 of 100000 selected")
    user.press("Up", "Select all")
    user.press("Right", "Order column header")
    user.press("shift+Right", "pixels wide")
    user.jump_to("column header", "Select row")
    user.orca.wait_for("Select row column header")
    for row in range(1, 5):
        user.press("Down", "radio button", f"row {row} of 4")
    user.press("space", "Selected")


def test_a_list_of_several_choices_keeps_orca_on_the_focus(user: User) -> None:
    user.visit("Lists")
    user.jump_to("list item", "Olives")
    user.orca.wait_for("Olives not checked")
    assert "not selected" not in user.orca.wait_for_silence(0.3, patience=2.0)
    user.press("space", "Selected")
    user.press("space", "Not selected")
    assert "Basil" not in user.orca.heard()


def test_a_moved_row(user: User) -> None:
    user.visit("Lists")
    user.jump_to("list item", "Overture")
    user.orca.wait_for("Overture")
    user.press("alt+Down", "Moved to position 2 of 4")


def test_a_virtual_list_has_its_true_length_and_tab_leaves_it(user: User) -> None:
    user.visit("Virtual lists")
    user.tab_to("Row 1", "2 of 1000000")
    assert "List with" not in user.orca.heard()
    user.press("Tab", "First push button")


def test_a_live_region(user: User) -> None:
    user.visit("Banners")
    user.tab_to("Offline", "Offline toggle button")
    user.press("space", "not pressed")
    user.press("space", "You are offline")


def test_a_carousel(user: User) -> None:
    user.visit("Carousels")
    user.tab_to("Atacama", "Trips carousel", "Atacama push button 1 of 10")
    user.tab_to("Start", "Start selected radio button")
    user.tab_to("Next trip", "Next trip push button")
    user.press("space", "2 of 10")


def test_a_calendar(user: User) -> None:
    user.visit("Date pickers")
    user.tab_to("Next month", "Next month push button")
    user.press("space", "April 2026")
    user.press("Tab", "Friday, April 17, 2026")
    user.press("space", "Selected")


def test_a_mistake_in_a_date_is_spoken_once(user: User) -> None:
    user.visit("Date pickers")
    user.jump_to("entry", "Return")
    user.orca.wait_for("Return entry")
    xdotool("key", "4", "slash")
    user.orca.wait_for_silence(0.5, patience=2.0)
    user.press("Tab", "Choose date push button", "MM/DD/YYYY")
    assert user.orca.wait_for_silence(0.6, patience=3.0).count("MM/DD/YYYY") == 1


def test_a_splitter_and_the_next_screen(user: User) -> None:
    user.visit("Adaptive layouts")
    user.jump_to("push button", "Display")
    user.orca.wait_for("Display push button")
    user.press("space", "Back push button Display")
    user.tab_to("Resize panes", "splitter")
    user.orca.wait_for_silence(0.3, patience=2.0)
    assert "%" in user.orca.heard()


def test_tabs_that_arrive_do_not_take_orca_from_the_focus(user: User) -> None:
    user.visit("Bars, rails and drawers")
    user.jump_to("push button", "Open modal")
    user.orca.wait_for("Open modal push button")
    user.press("space", "Inbox page tab", "Navigation")
    user.press("Escape", "Open modal push button")
    assert "page tab" not in user.orca.wait_for_silence(0.5, patience=2.0)
