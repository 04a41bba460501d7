"""Sheets as a PDF, in black but for the verdict."""

from collections.abc import Iterator, Sequence
from datetime import date

from shearkey.figures import draft
from shearkey.figures.draft import Layer, Line, Ring
from shearkey.figures.drawing import Circle, Drawing, Mark, Path, Point, Run
from shearkey.report.drawings.sheets import HEIGHT, WIDTH, Sheet
from shearkey.report.flow import Bookmark
from shearkey.report.pdf import PdfDocument, PdfPage

_PT = 72 / 25.4
_COLOURS = {Layer.STATUS: "#b3261e", Layer.OTHERS: "#666666"}


def pdf_of(sheets: Sequence[Sheet], title: str, author: str, language: str) -> bytes:
    size = WIDTH * _PT, HEIGHT * _PT
    document = PdfDocument(size, title, author, language, date.today())
    for number, sheet in enumerate(sheets):
        page = PdfPage(bookmarks=[(Bookmark(f"sheet{number}", sheet.title, 0), 0.0)])
        document.paint(page, Drawing(*size, list(_marks(sheet))), 0, 0)
        document.add(page)
    return document.finish()


def _marks(sheet: Sheet) -> Iterator[Mark]:
    def to(point: Point) -> Point:
        return _PT * point[0], -_PT * point[1]

    for each in (stroke for entity in sheet.draft.entities for stroke in draft.strokes(entity)):
        colour, weight = _COLOURS.get(each.layer, "#000000"), _PT * each.layer.weight
        if isinstance(each, Line):
            dashes = tuple(_PT * dash for dash in draft.DASHES if each.layer is Layer.OTHERS)
            yield Path([*map(to, each.points)], colour, None, weight, each.is_closed, dashes)
        elif isinstance(each, Ring):
            stroke, fill = (None, colour) if each.is_filled else (colour, None)
            yield Circle(to(each.centre), _PT * each.radius, stroke, fill, weight)
        elif each.text:
            (x, y), back = each.at, each.align * draft.width_of(each.text, each.height)
            start = to((x - back, y) if each.is_upright else (x, y - back))
            yield Run(
                *start, each.text, _PT * draft.EM * each.height, colour, upright=each.is_upright
            )
