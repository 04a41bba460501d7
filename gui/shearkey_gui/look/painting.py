"""Puts a laid-out drawing on the screen."""

from collections.abc import Iterable
from functools import cache, lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QPainter,
    QPen,
    QStaticText,
    QTransform,
)

from shearkey.figures.drawing import Circle, Face, Mark, Path, Run
from shearkey.figures.fonts import font_file

# Qt rounds font sizes to whole pixels. Scaled from a large size, unhinted and unkerned, text is
# as wide as the layout measured it.
_MASTER_SIZE = 100


@cache
def _master(face: Face) -> QFont:
    loaded = QFontDatabase.addApplicationFont(str(font_file(face)))
    font = QFont(QFontDatabase.applicationFontFamilies(loaded)[:1])
    font.setPixelSize(_MASTER_SIZE)
    font.setKerning(False)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setBold(face is Face.BOLD)
    font.setItalic(face is Face.ITALIC)
    return font


def drawing_font(size: float) -> QFont:
    """For text that Qt lays out itself, beside a drawing's."""
    font = QFont(_master(Face.REGULAR))
    font.setPixelSize(round(size))
    return font


@lru_cache(maxsize=512)
def pen(colour: str | None, width: float = 1.0, dashes: tuple[float, ...] = ()) -> QPen:
    if colour is None:
        return QPen(Qt.PenStyle.NoPen)
    made = QPen(QColor(colour), width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes:
        made.setDashPattern([length / width for length in dashes])
    return made


@lru_cache(maxsize=256)
def brush(colour: str | None, opacity: float = 1.0) -> QBrush:
    if colour is None:
        return QBrush()
    shade = QColor(colour)
    shade.setAlphaF(opacity)
    return QBrush(shade)


@lru_cache(maxsize=4096)
def _shaped(text: str, face: Face, size: float, upright: bool) -> QStaticText:
    """Qt shapes it anew for another font or scale, so each has its own."""
    shaped = QStaticText(text)
    shaped.setTextFormat(Qt.TextFormat.PlainText)
    return shaped


@cache
def _ascent(face: Face) -> float:
    return QFontMetricsF(_master(face)).ascent()


def paint(painter: QPainter, marks: Iterable[Mark], x: float = 0, y: float = 0) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(x, y)
    base = painter.transform()
    set_for = None  # the lettering that the painter is ready for; None for shapes
    for mark in marks:
        look = (mark.face, mark.size, mark.upright, mark.colour) if isinstance(mark, Run) else None
        if not isinstance(mark, Run):
            if set_for:
                painter.setTransform(base)
            _paint_shape(painter, mark)
        else:
            k = mark.size / _MASTER_SIZE
            if look != set_for:
                cos, sin = (k, 0.0) if mark.upright else (0.0, k)
                painter.setFont(_master(mark.face))
                painter.setPen(pen(mark.colour))
                painter.setTransform(QTransform(cos, -sin, sin, cos, 0, 0) * base)
            along, across = (mark.x, mark.y) if mark.upright else (-mark.y, mark.x)
            corner = QPointF(along / k, across / k - _ascent(mark.face))
            painter.drawStaticText(corner, _shaped(mark.text, mark.face, mark.size, mark.upright))
        set_for = look
    painter.restore()


def _paint_shape(painter: QPainter, mark: Path | Circle) -> None:
    painter.setPen(pen(mark.stroke, mark.width, getattr(mark, "dashes", ())))
    painter.setBrush(brush(mark.fill, mark.fill_opacity))
    if isinstance(mark, Circle):
        painter.drawEllipse(QPointF(*mark.centre), mark.radius, mark.radius)
    elif mark.closed:
        painter.drawPolygon([QPointF(*point) for point in mark.points])
    else:
        painter.drawPolyline([QPointF(*point) for point in mark.points])
