"""Writes drawings into a PDF, with bookmarks, links and an attached file.

Marks become page operators here and not through reportlab's canvas, which is ten times slower.
"""

import io
import threading
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Any

from PIL.Image import Image
from reportlab import rl_config
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from shearkey.figures.drawing import Circle, Drawing, Face, Path, Run
from shearkey.figures.fonts import font
from shearkey.report.flow import Bookmark, Link
from shearkey.version import __version__

rl_config.useA85 = 0  # it makes streams longer, and slowly
_Canvas: Any = Canvas  # its type stubs are wrong about the initial font
_KAPPA = 0.5523  # places the control points of a quarter circle
_SUBSETTING = threading.Lock()  # a font has one read position, whichever document it serves


@dataclass
class PdfPage:
    """Positions are from the paper's top left corner."""

    content: list[str | float] = field(default_factory=list)
    """Operators; a number sets the opacity of fills."""
    bookmarks: list[tuple[Bookmark, float]] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{int(colour[at : at + 2], 16) / 255:.3g}" for at in (1, 3, 5))


class PdfDocument:
    """Pages can be painted in any order, and are then added in theirs."""

    def __init__(
        self, size: tuple[float, float], title: str, author: str, language: str, day: date
    ) -> None:
        pdfmetrics.registerFont(font(Face.REGULAR))
        self._height = size[1]
        settings = {"pageCompression": 1, "invariant": True, "initialFontName": Face.REGULAR.value}
        self._canvas = _Canvas(io.BytesIO(), size, lang=language, **settings)
        self._document = self._canvas._doc
        self._encoded: dict[tuple[str, Face, float], str] = {}
        self._has_stamp = False
        self._canvas.setTitle(title)
        self._canvas.setAuthor(author)
        self._canvas.setSubject("")
        self._canvas.setDateFormatter(lambda *_now: f"D:{day:%Y%m%d}120000")
        self._canvas.setCreator(f"Shearkey {__version__}")

    def paint(self, page: PdfPage, drawing: Drawing, left: float, top: float) -> None:
        operators: list[str] = []
        base, fill = self._height - top, None
        for mark in drawing.marks:
            colour = mark.colour if isinstance(mark, Run) else mark.fill
            if colour and colour != fill:
                operators.append(f"{_rgb(fill := colour)} rg")
            if isinstance(mark, Run):
                place = f"{left + mark.x:.2f} {base - mark.y:.2f}"
                place = f"{place} Td" if mark.upright else f"0 1 -1 0 {place} Tm"
                operators.append(f"BT {place} {self._text(mark)} ET")
            elif mark.fill and mark.fill_opacity < 1:
                shape = _shape(mark, left, base)
                page.content += ["\n".join(operators), float(mark.fill_opacity), shape, 1.0]
                operators = []
            else:
                operators.append(_shape(mark, left, base))
        page.content.append("\n".join(operators))

    def _text(self, run: Run) -> str:
        key = run.text, run.face, run.size
        if key not in self._encoded:
            typeface, document = font(run.face), self._document
            self._encoded[key] = " ".join(
                f"{typeface.getSubsetInternalName(subset, document)} {run.size:.3f} Tf "
                f"<{codes.hex()}> Tj"
                for subset, codes in typeface.splitString(run.text, document)
            )
        return self._encoded[key]

    def stamp(self, image: Image, left: float, top: float, width: float, height: float) -> None:
        """An image for every page. It is stored once."""
        self._canvas.beginForm("stamp")
        self._canvas.drawImage(ImageReader(image), left, self._height - top - height, width, height)
        self._canvas.endForm()
        self._has_stamp = True

    def add(self, page: PdfPage) -> None:
        canvas, height = self._canvas, self._height
        canvas.setLineJoin(1)
        for item in page.content:
            if isinstance(item, str):
                canvas.addLiteral(item)
                self._document.updateSignature(item)  # its ID is a hash of its content
            else:
                canvas.setFillAlpha(item)
        if self._has_stamp:
            canvas.doForm("stamp")
        for bookmark, top in page.bookmarks:
            canvas.bookmarkPage(bookmark.key, fit="XYZ", left=0, top=height - top)
            canvas.addOutlineEntry(bookmark.title, bookmark.key, bookmark.level, closed=True)
        for target, left, top, right, bottom in page.links:
            canvas.linkAbsolute("", target, (left, height - bottom, right, height - top))
        canvas.showPage()

    def attach(self, name: str, data: bytes) -> None:
        self._document.updateSignature(data)
        stream = pdfdoc.PDFStream(content=data, filters=[pdfdoc.PDFZCompress])
        stream.dictionary["Type"] = "/EmbeddedFile"
        label = pdfdoc.PDFString(name)
        file = pdfdoc.PDFDictionary({"F": self._document.Reference(stream)})
        entry = pdfdoc.PDFDictionary({"Type": "/Filespec", "F": label, "UF": label, "EF": file})
        names = pdfdoc.PDFArray([label, self._document.Reference(entry)])
        files = pdfdoc.PDFDictionary({"Names": names})
        self._document.Catalog.Names = pdfdoc.PDFDictionary({"EmbeddedFiles": files})

    def finish(self) -> bytes:
        self._canvas.showOutline()
        with _SUBSETTING:
            return bytes(self._canvas.getpdfdata())


def _shape(mark: Path | Circle, left: float, base: float) -> str:
    if isinstance(mark, Circle):
        outline = _circle(left + mark.centre[0], base - mark.centre[1], mark.radius)
    elif len(mark.points) > 1:
        first, *rest = (f"{left + x:.2f} {base - y:.2f}" for x, y in mark.points)
        outline = f"{first} m {' l '.join(rest)} l{' h' if mark.closed else ''}"
    else:
        return ""
    if not mark.stroke:
        return f"{outline} {'f' if mark.fill else 'n'}"
    dashes = " ".join(f"{length:.2f}" for length in mark.dashes) if isinstance(mark, Path) else ""
    pen = f"{_rgb(mark.stroke)} RG {mark.width:.2f} w [{dashes}] 0 d"
    return f"{pen} {outline} {'B' if mark.fill else 'S'}"


def _circle(x: float, y: float, radius: float) -> str:
    curves = [f"{x + radius:.2f} {y:.2f} m"]
    for cos, sin in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        for u, v in ((1, _KAPPA), (_KAPPA, 1), (0, 1)):
            dx, dy = u * cos - v * sin, u * sin + v * cos
            curves.append(f"{x + radius * dx:.2f} {y + radius * dy:.2f}")
        curves.append("c")
    return " ".join(curves) + " h"
