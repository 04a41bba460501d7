"""The look of the sheet: type sizes, headings, paragraphs, lists and signs of status."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from shearkey.calc import Status
from shearkey.figures.drawing import Drawing, Face, Path, Rect, Run
from shearkey.figures.equation.layout import paragraph
from shearkey.figures.equation.typeset import Box, joined, words
from shearkey.figures.fonts import wrapped
from shearkey.figures.palette import LIGHT
from shearkey.report.flow import Block, Bookmark, kept_together
from shearkey.report.printable import PrintDisplay

TITLE, HEADING, SUBHEADING, BODY, TABLE, SMALL = 15.0, 10.5, 8.5, 8.0, 7.3, 6.8
INK, MUTED, RULE = LIGHT.ink, LIGHT.muted, LIGHT.rule
NAVY = "#173a63"
SHADE, FAINT = "#eef1f5", "#e6e9ed"
HAIRLINE = 0.4
_BAR = 26.0


def shade(left: float, top: float, right: float, bottom: float, colour: str = SHADE) -> Path:
    return Rect(left, top, right, bottom).filled(colour)


def rule(left: float, right: float, y: float, colour: str = RULE, width: float = HAIRLINE) -> Path:
    return Path([(left, y), (right, y)], colour, width=width)


@dataclass(frozen=True)
class SheetStyle:
    """Makes blocks as wide as the page's text. Whatever `Display.text` takes can be printed."""

    display: PrintDisplay
    width: float
    height: float

    def text(self, item: object) -> str:
        return self.display.text(item)

    def paragraph(
        self,
        item: object,
        size: float = BODY,
        colour: str = INK,
        face: Face = Face.REGULAR,
        *,
        gap: float = 3,
        keep: bool = False,
    ) -> Block:
        return Block(paragraph(self.text(item), size, colour, self.width, face), gap, keep)

    def note(self, item: object, keep: bool = False) -> Block:
        return self.paragraph(item, SMALL, MUTED, gap=2, keep=keep)

    def heading(self, item: object, bookmark: Bookmark | None = None) -> Block:
        drawing = paragraph(self.text(item), HEADING, NAVY, self.width, Face.BOLD)
        drawing.marks.append(rule(0, self.width, drawing.height - 0.4, NAVY, 0.8))
        return Block(drawing, 7, keep_with_next=True, bookmark=bookmark)

    def subheading(self, item: object) -> Block:
        return self.paragraph(item, SUBHEADING, NAVY, Face.BOLD, gap=5, keep=True)

    def listed(self, items: Iterable[tuple[str, object]], indent: float = 16) -> Iterator[Block]:
        """Paragraphs, each hanging from its number or bullet."""
        blocks = []
        for label, item in items:
            text = paragraph(self.text(item), TABLE, INK, self.width - indent)
            drawing = paragraph(label, TABLE, MUTED, indent)
            drawing.place(text, indent, 0)
            drawing.height = text.height
            blocks.append(Block(drawing, 2))
        yield from kept_together(blocks)

    def run_in(self, items: Sequence[str], size: float, colour: str = INK) -> Iterator[Block]:
        """Short items one after another, in a paragraph that may run over a page."""
        lines = wrapped("   ".join(items), size, self.width) if items else []
        blocks = [Block(paragraph(line.strip(), size, colour, self.width)) for line in lines]
        yield from kept_together([*(replace(first, gap=2) for first in blocks[:1]), *blocks[1:]])

    def bullets(self, items: Iterable[object]) -> Iterator[Block]:
        return self.listed((("•", item) for item in items), 9)

    def status(
        self, status: Status, size: float = TABLE, bold: bool = False, is_reserved: bool = False
    ) -> Box:
        """A sign and a word, so that the colour adds nothing that greyscale would lose."""
        face = Face.REGULAR if status.is_acceptable and not bold else Face.BOLD
        sign, colour = _look(status, is_reserved)
        return words(f"{sign} {self.text(status.title)}", size, colour, face)

    def utilisation(self, value: float | None, status: Status) -> Box:
        """The figure, and a bar that is full at 1."""
        face = Face.BOLD if status is Status.FAIL else Face.REGULAR
        bar = []
        if value is not None:
            filled = 4 + _BAR * min(value, 1)
            colour = LIGHT.statuses[status]
            bar = [shade(4, -4.6, 4 + _BAR, -0.6, RULE), shade(4, -4.6, filled, -0.6, colour)]
        figure = words(self.display.utilisation(value), TABLE, INK, face)
        return joined([figure, Box(4 + _BAR, 0, 0, bar)])

    def banner(
        self,
        status: Status,
        figure: str,
        lines: list[str],
        reservations: str = "",
        is_reserved: bool = False,
    ) -> Block:
        """The verdict: a word in a frame, with a figure, its reach and what decides it."""
        (sign, colour), pad = _look(status, is_reserved), 9.0
        word = f"{sign} {self.text(status.title).upper()}  {figure}".rstrip()
        verdict = words(word, 13, colour, Face.BOLD)
        left = verdict.width + 3 * pad
        faces = [(reservations, Face.BOLD), *((line, Face.REGULAR) for line in lines)]
        text = [
            (part, face)
            for line, face in faces
            if line
            for part in wrapped(line, BODY, self.width - left - pad, face)
        ]
        height = max(len(text), 2) * 10.5 + 8
        corners, top = Rect(0, 0, self.width, height).corners, (height - len(text) * 10.5) / 2
        weight = 0.7 if status is Status.PASS and not is_reserved else 1.8
        drawing = Drawing(self.width, height)
        drawing.marks += [
            Path(corners, colour, colour, weight, True, (5, 3) if is_reserved else (), 0.07),
            *verdict.at(pad, height / 2 + 4.7),
            Path([(left - pad, 5), (left - pad, height - 5)], colour, width=HAIRLINE),
            *(Run(left, top + 8 + 10.5 * n, s, BODY, INK, f) for n, (s, f) in enumerate(text)),
        ]
        return Block(drawing, 5)


def _look(status: Status, is_reserved: bool) -> tuple[str, str]:
    """Sign and colour. Only a whole pass is green."""
    return ("(✓)", LIGHT.accent) if is_reserved else (status.sign, LIGHT.statuses[status])
