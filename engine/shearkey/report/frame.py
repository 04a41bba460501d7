"""What every page has: the title block with the firm's logo above, and a line below."""

import io
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from PIL import Image, ImageOps

from shearkey.figures.drawing import Drawing, Face, Mark, Path, Rect, Run
from shearkey.figures.equation.typeset import Box
from shearkey.figures.fonts import text_width, wrapped
from shearkey.project.model import TitleBlock
from shearkey.report.printable import cut_to
from shearkey.report.style import BODY, HAIRLINE, INK, MUTED, NAVY, SMALL, SheetStyle, rule
from shearkey.text import Text, _
from shearkey.version import __version__

LEFT, RIGHT, TOP, BOTTOM = 54.0, 36.0, 32.0, 30.0  # the left one leaves room for binding
_ROW = 24.0
BODY_TOP = TOP + 2 * _ROW + 12
BODY_BOTTOM = BOTTOM + 18
_FIRM = 112.0
_COLUMNS = (78.0, 78.0, 68.0)
_PAD = 4.0
_LABEL = 5.4
_MOST_PIXELS = 25_000_000
_PRINTED_PIXELS = (900, 360)  # about 600 dpi in the title block


def read_logo(data: bytes) -> Image.Image | None:
    """On white, and no finer than a printer needs. None unless it is a sound PNG or JPEG."""
    try:
        opened = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        if opened.width * opened.height > _MOST_PIXELS:
            return None
        image = ImageOps.exif_transpose(opened).convert("RGBA")
        image.thumbnail(_PRINTED_PIXELS)
    except Exception:  # Pillow meets damage with almost any type of exception
        return None
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")


@dataclass(frozen=True)
class Frame:
    """Drawn from the corner of the margins."""

    style: SheetStyle
    block: TitleBlock
    today: date
    height: float
    logo_size: tuple[int, int] | None

    @cached_property
    def _edges(self) -> list[float]:
        """Of the title block's four columns."""
        has_firm = self.logo_size or self.block.firm.strip()
        rights = [self.style.width - sum(_COLUMNS[index:]) for index in range(4)]
        return [_FIRM if has_firm else 0.0, *rights]

    @property
    def logo_place(self) -> tuple[float, float, float, float]:
        """Left, top, width and height."""
        width, height = map(float, self.logo_size or (1, 1))
        room = 2 * _ROW - 2 * _PAD - (14 if self.block.firm.strip() else 0)
        scale = min((_FIRM - 2 * _PAD) / width, room / height)
        width, height = width * scale, height * scale
        return (_FIRM - width) / 2, _PAD + (room - height) / 2, width, height

    @cached_property
    def common(self) -> Drawing:
        block, width, today = self.block, self.style.width, self.today
        printed_on = _(
            "{year}-{month}-{day}", year=today.year, month=f"{today:%m}", day=f"{today:%d}"
        )
        marks: list[Mark] = [
            *(Path([(x, 0), (x, 2 * _ROW)], MUTED, width=HAIRLINE) for x in self._edges[:-1]),
            rule(self._edges[0], width, _ROW, MUTED),
            Path(Rect(0, 0, width, 2 * _ROW).corners, NAVY, width=0.9, closed=True),
            *self._firm(),
            *self._cell(0, 0, _("Project"), block.project, Face.BOLD),
            *self._cell(0, 1, _("Job number"), block.job_number),
            *self._cell(0, 2, _("Revision"), block.revision),
            *self._cell(1, 1, _("Designed by"), block.designed_by),
            *self._cell(1, 2, _("Checked by"), block.checked_by),
            *self._cell(1, 3, _("Date"), block.date.strip() or printed_on),
            rule(0, width, self.height - 14.5),
        ]
        return Drawing(width, self.height, marks)

    def of_part(self, subject: str, code: str, verdict: Box) -> Drawing:
        """What the pages of one member share, so that a loose page still tells its verdict."""
        width, foot = self.style.width, self.height + 1
        program = " · ".join(filter(None, (f"Shearkey {__version__}", code)))
        marks = [
            *self._cell(1, 0, _("Member"), subject),
            *verdict.at(0, foot - 8.2),
            Run(0, foot, cut_to(program, SMALL, width), SMALL, MUTED),
        ]
        return Drawing(width, self.height, marks)

    def of_page(self, number: int, count: int) -> Drawing:
        page = _("{page} of {pages}", page=number, pages=count)
        return Drawing(self.style.width, self.height, self._cell(0, 3, _("Page"), page))

    def _cell(
        self, row: int, column: int, label: Text, value: object, face: Face = Face.REGULAR
    ) -> list[Mark]:
        left, top = self._edges[column] + _PAD, row * _ROW
        room = self._edges[column + 1] - _PAD - left
        size, lines = self._fitted(value, room, ((BODY, 1), (7, 1), (6, 2)), face)
        first = top + (18.5 if len(lines) == 1 else 14.4)
        return [
            Run(left, top + 7, self.style.text(label), _LABEL, MUTED),
            *(Run(left, first + 6.8 * n, line, size, INK, face) for n, line in enumerate(lines)),
        ]

    def _firm(self) -> list[Mark]:
        tries = ((7.5, 1), (6, 2)) if self.logo_size else ((10, 2), (8, 3), (6, 5))
        size, lines = self._fitted(self.block.firm, _FIRM - 2 * _PAD, tries, Face.BOLD)
        middle, step = 2 * _ROW - 9.5 if self.logo_size else _ROW, 1.15 * size
        first = middle - (len(lines) - 1) * step / 2 + 0.36 * size
        return [
            Run(left, first + number * step, line, size, NAVY, Face.BOLD)
            for number, line in enumerate(lines)
            for left in [(_FIRM - text_width(line, size, Face.BOLD)) / 2]
        ]

    def _fitted(
        self, value: object, room: float, tries: tuple[tuple[float, int], ...], face: Face
    ) -> tuple[float, list[str]]:
        """In the first of the sizes at which it needs no more than so many lines."""
        text = self.style.text(value).strip()
        for size, most in tries:
            lines = wrapped(text, size, room, face)
            if len(lines) <= most:
                return size, [line for line in lines if line]
        self.style.display.note_shortened(text)
        return size, [*lines[: most - 1], cut_to(" ".join(lines[most - 1 :]), size, room, face)]
