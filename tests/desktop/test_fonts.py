"""Letters that Roboto lacks, drawn with the system's fonts."""

from PIL import Image, ImageGrab

from gallery import Gallery, Launcher
from waiting import until

# With no font, each letter is the same empty box, and so the words of a pair look alike.
PAIRS = {
    "Arabic": ("باب", "قمر"),
    "Devanagari": ("घर", "जल"),
    "Han": ("日本", "中文"),
    "Hangul": ("한글", "서울"),
    "Hebrew": ("שלום", "עולם"),
    "Thai": ("งาน", "ยาว"),
}


def drawn(gallery: Gallery, words: str) -> Image.Image:
    """A strip through the middle of a field that holds `words`."""
    field = gallery.tree.find("entry", "Name")
    assert field.accessible.queryEditableText().setTextContents(words)
    until(lambda: field.text() == words, "the new text")
    gallery.wait_for_rest()
    (left, middle), (right, _) = field.point(0), field.point(1)
    return ImageGrab.grab((left, middle - 8, right, middle + 8), xdisplay="")


def test_each_script_has_letters(launcher: Launcher) -> None:
    gallery = launcher.open("--page", "text-field")
    boxes = [script for script, (a, b) in PAIRS.items() if drawn(gallery, a) == drawn(gallery, b)]
    assert boxes == []


def test_emoji_are_in_colour(launcher: Launcher) -> None:
    pixels = drawn(launcher.open("--page", "text-field"), "🍋").getdata()
    yellow = sum(red > 200 and green > 160 and blue < 100 for red, green, blue in pixels)
    assert yellow > 50
