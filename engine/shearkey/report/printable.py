"""Users' text, made fit for paper."""

import unicodedata
from dataclasses import dataclass, field

from shearkey.figures.drawing import Face
from shearkey.figures.fonts import lacking, text_width, wrapped
from shearkey.text import Text, _
from shearkey.units import Display

_LONGEST = 1000
_MOST_CHARACTERS_NAMED = 12
_REPLACEMENT = "\ufffd"


@dataclass(frozen=True)
class PrintDisplay(Display):
    """A Display that puts each string on one line, in characters that can be printed, and
    remembers what was lost. Users' text always reaches `text` as a str."""

    unprintable: set[str] = field(default_factory=set, compare=False)
    shortened: dict[str, None] = field(default_factory=dict, compare=False)

    def text(self, item: object) -> str:
        if not isinstance(item, str):
            return super().text(item)
        if len(item) > _LONGEST:
            self.note_shortened(item)
            item = item[: _LONGEST - 1] + "…"
        if item.isascii() and item.isprintable():
            return item
        return "".join(map(self._letter, unicodedata.normalize("NFC", item)))

    def _letter(self, letter: str) -> str:
        category = unicodedata.category(letter)
        if category in ("Cc", "Zl", "Zp", "Zs"):
            return letter if letter == "\u00a0" else " "
        if category == "Cf":
            return ""
        # Right-to-left scripts would come out reversed, and emoji could not be searched.
        if unicodedata.bidirectional(letter) in ("R", "AL") or letter > "\uffff" or lacking(letter):
            self.unprintable.add(letter)
            return _REPLACEMENT
        return letter

    def note_shortened(self, words: str) -> None:
        self.shortened[words[:30]] = None

    def warnings(self) -> list[Text]:
        warnings = []
        if self.unprintable:
            letters = sorted(self.unprintable)[:_MOST_CHARACTERS_NAMED]
            named = " ".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in letters)
            lack = _("The sheet’s font lacks these characters: {characters}", characters=named)
            warnings.append(lack)
        if self.shortened:
            start = Display.text(self, _("{start}…", start=next(iter(self.shortened))))
            cut = _(
                "Text that is too long for its place was cut short, such as “{start}”.", start=start
            )
            warnings.append(cut)
        return warnings


def cut_to(text: str, size: float, width: float, face: Face = Face.REGULAR) -> str:
    """On one line, ending in an ellipsis if it does not fit."""
    if text_width(text, size, face) <= width:
        return text
    unbroken = text[: int(4 * width / size)].replace(" ", "\u00a0")
    start = wrapped(unbroken, size, width - text_width("…", size, face), face)[0]
    return start.replace("\u00a0", " ").rstrip() + "…"
