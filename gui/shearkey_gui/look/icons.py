"""Icons drawn in the palette's colours, so that they suit any theme and scale."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from shearkey.figures.palette import Palette
from shearkey_gui.look.painting import drawing_font
from shearkey_gui.state.standing import Standing

_SIZE = 16
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "add": [[(8, 3), (8, 13)], [(3, 8), (13, 8)]],
    "remove": [[(4.5, 4.5), (11.5, 11.5)], [(4.5, 11.5), (11.5, 4.5)]],
    "copy": [[(6, 6), (13, 6), (13, 13), (6, 13), (6, 6)], [(3, 10), (3, 3), (10, 3)]],
    "delete": [[(3, 5), (13, 5)], [(6.5, 3), (9.5, 3)], [(4.5, 5), (5, 13), (11, 13), (11.5, 5)]],
    "enlarge": [[(9, 3), (13, 3), (13, 7)], [(3, 9), (3, 13), (7, 13)], [(13, 3), (3, 13)]],
    "restore": [[(9.5, 2.5), (9.5, 6.5), (13.5, 6.5)], [(2.5, 9.5), (6.5, 9.5), (6.5, 13.5)]],
    "fit": [[(3, 3), (13, 3), (13, 13), (3, 13), (3, 3)], [(6, 8), (10, 8)]],
    "open": [[(4.5, 6.5), (8, 10), (11.5, 6.5)]],
    "folded": [[(6.5, 4.5), (10, 8), (6.5, 11.5)]],
}


def _drawn(draw: Callable[[QPainter], None]) -> QIcon:
    icon = QIcon()
    for scale in (1, 2, 3):
        pixmap = QPixmap(_SIZE * scale, _SIZE * scale)
        pixmap.setDevicePixelRatio(scale)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw(painter)
        icon.addPixmap(pixmap)
        icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon


@cache
def line_icon(name: str, colour: str) -> QIcon:
    def draw(painter: QPainter) -> None:
        painter.setPen(QPen(QColor(colour), 1.5, c=Qt.PenCapStyle.RoundCap))
        for stroke in _STROKES[name]:
            painter.drawLines([QLineF(*start, *end) for start, end in pairwise(stroke)])

    return _drawn(draw)


def draw_badge(
    painter: QPainter, place: QRectF, sign: str, colour: str, paper: str, is_ring: bool = False
) -> None:
    """A status sign on a disc, or in a ring."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawEllipse(place)
    if is_ring:
        rim = place.height() / 11
        painter.setBrush(QColor(paper))
        painter.drawEllipse(place.adjusted(rim, rim, -rim, -rim))
    font = drawing_font(0.72 * place.height())
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor(colour if is_ring else paper))
    painter.drawText(place, Qt.AlignmentFlag.AlignCenter, sign)
    painter.restore()


@cache
def badge(sign: str, colour: str, paper: str, is_ring: bool = False) -> QIcon:
    place = QRectF(0.5, 0.5, _SIZE - 1, _SIZE - 1)
    return _drawn(lambda painter: draw_badge(painter, place, sign, colour, paper, is_ring))


def standing_icon(mark: Standing, palette: Palette) -> QIcon:
    return badge(mark.sign, mark.colour(palette), palette.paper, mark.is_reserved)
