"""What every page has: the title block with the firm's logo above, and a line below."""

import io
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from PIL import Image, ImageOps

from shearkey.figures.drawing import Drawing, Face, Mark, Path, Rect, Run
from shearkey.figures.equation.typeset import Box
from shearkey.figures.fonts import text_width, wrapped
from shearkey.project.model import TitleBlock
from shearkey.project.notes import written_date
from shearkey.report.printable import cut_to
from shearkey.report.style import BODY, HAIRLINE, INK, MUTED, NAVY, SMALL, SheetStyle, rule
from shearkey.text import Text, _
from shearkey.version import __version__

LEFT, RIGHT, TOP, BOTTOM = 54.0, 36.0, 29.0, 30.0  # the left one leaves room for binding
_ROW = 24.0
BODY_TOP = TOP + 2 * _ROW + 7
BODY_BOTTOM = BOTTOM + 18
_FIRM = 112.0
_NAME, _LAST = 72.0, 62.0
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


class _Cell(NamedTuple):
    left: float
    right: float
    top: float


@dataclass(frozen=True)
class Frame:
    """Drawn from the corner of the margins."""

    style: SheetStyle
    block: TitleBlock
    today: date
    height: float
    logo_size: tuple[int, int] | None

    @cached_property
    def _cells(self) -> dict[str, _Cell]:
        """Each row is filled from the right; its first cell takes what is left."""
        block, cells = self.block, {}
        rows = (
            {"page": _LAST, "revision": 40.0, "job_number": 2 * _NAME - 64, "client": _NAME + 24},
            {"date": _LAST, "approved_by": _NAME, "checked_by": _NAME, "designed_by": _NAME},
        )
        for row, (first, widths) in enumerate(zip(("project", "member"), rows, strict=True)):
            right = self.style.width
            for name, width in widths.items():
                if name not in ("client", "approved_by") or getattr(block, name).strip():
                    cells[name] = _Cell(right - width, right, row * _ROW)
                    right -= width
            has_firm = self.logo_size or block.firm.strip()
            cells[first] = _Cell(_FIRM if has_firm else 0.0, right, row * _ROW)
        return cells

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
        block, width, printed_on = self.block, self.style.width, written_date(self.today)
        marks: list[Mark] = [
            *(
                Path([(left, top), (left, top + _ROW)], MUTED, width=HAIRLINE)
                for left, _right, top in self._cells.values()
            ),
            rule(self._cells["project"].left, width, _ROW, MUTED),
            Path(Rect(0, 0, width, 2 * _ROW).corners, NAVY, width=0.9, closed=True),
            *self._firm(),
            *self._cell("project", _("Project"), block.project, Face.BOLD),
            *self._cell("client", _("Client"), block.client),
            *self._cell("job_number", _("Job number"), block.job_number),
            *self._cell("revision", _("Revision"), block.revision),
            *self._cell("designed_by", _("Designed by"), block.designed_by),
            *self._cell("checked_by", _("Checked by"), block.checked_by),
            *self._cell("approved_by", _("Approved by"), block.approved_by),
            *self._cell("date", _("Date"), block.date.strip() or printed_on),
            rule(0, width, self.height - 14.5),
        ]
        return Drawing(width, self.height, marks)

    def of_part(self, subject: str, code: str, verdict: Box) -> Drawing:
        """What the pages of one member share, so that a loose page still tells its verdict."""
        width, foot = self.style.width, self.height + 1
        program = " · ".join(filter(None, (f"Shearkey {__version__}", code)))
        marks = [
            *self._cell("member", _("Member"), subject),
            *verdict.at(0, foot - 8.2),
            Run(0, foot, cut_to(program, SMALL, width), SMALL, MUTED),
        ]
        return Drawing(width, self.height, marks)

    def of_page(self, number: int, count: int) -> Drawing:
        first = self.block.first_page
        page = _("{page} of {pages}", page=number, pages=count)
        if first > 1:
            page = _("{page} ({own}/{pages})", page=first + number - 1, own=number, pages=count)
        return Drawing(self.style.width, self.height, self._cell("page", _("Page"), page))

    def _cell(self, name: str, label: Text, value: object, face: Face = Face.REGULAR) -> list[Mark]:
        if name not in self._cells:
            return []
        left, right, top = self._cells[name]
        left, room = left + _PAD, right - left - 2 * _PAD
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
