"""The legend: below the plot if a few rows hold it, otherwise beside it; never on the data."""

from collections.abc import Mapping
from html import escape

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from shearkey.figures.fonts import text_width
from shearkey.figures.palette import Palette
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.look.painting import drawing_font
from shearkey_gui.views.chart.content import Look
from shearkey_gui.views.chart.lettering import cut_to
from shearkey_gui.views.chart.pane import series_item

_SAMPLE, _GAP = 24, 4
_MOST_BELOW, _MOST_BESIDE = 0.18, 0.36  # of the chart's height, and of its width


class _Sample(pg.ItemSample):  # type: ignore[misc]
    """pyqtgraph's own is too tall for a small pane."""

    def __init__(self, item: pg.GraphicsObject) -> None:
        super().__init__(item)
        self.setFixedWidth(_SAMPLE)
        self.setFixedHeight(12)

    def paint(self, painter: QPainter, *_options: object) -> None:
        painter.translate(_SAMPLE - 20, -4)
        if isinstance(self.item, pg.BarGraphItem):
            painter.fillRect(8, 5, 10, 10, self.item.opts["brush"])
        else:
            super().paint(painter)


class Legend(pg.LegendItem):  # type: ignore[misc]
    def __init__(
        self, looks: Mapping[str, Look], room: QRectF, size: int, palette: Palette, density: float
    ) -> None:
        widths = [text_width(label, size) + _SAMPLE + 2 * _GAP for label in looks]
        counts = range(1, len(looks) + 1)
        fitting = [n for n in counts if sum(max(widths[i::n]) for i in range(n)) < room.width()]
        rows = -(-len(looks) // max(fitting, default=1))
        is_below = rows <= 1 or 1.25 * size * rows <= _MOST_BELOW * room.height()
        columns = min((n for n in fitting if is_below and n * rows >= len(looks)), default=1)
        super().__init__(None, None, _GAP, 1, frame=False, colCount=columns, sampleType=_Sample)
        self.labels = list(looks)
        self.layout.setContentsMargins(0, 0, 0, 0)
        self.setEnabled(False)  # or it could be dragged onto the data
        width = room.width() * (1 if is_below else _MOST_BESIDE) - _SAMPLE - 2 * _GAP
        for most_lines in (1,) if is_below else (3, 2, 1):
            texts = [cut_to(label, size, width, most_lines) for label in looks]
            if 1.25 * size * sum(map(len, texts)) <= room.height():
                break
        for (label, look), lines in zip(looks.items(), texts, strict=True):
            self.addItem(series_item(look, palette.paper, density), "")
            words = self.items[-1][1]
            words.item.setFont(drawing_font(size))
            words.item.document().setDocumentMargin(0)
            words.setText("<br>".join(map(escape, lines)), color=palette.ink, size=f"{size}px")
            words.setToolTip(plain_tip(label) if lines[-1].endswith("…") else "")
        self.adjustSize()
        wide, high = self.geometry().size().toTuple()
        if is_below:
            self.setPos(round(room.center().x() - wide / 2), room.bottom() - high)
        else:
            self.setPos(round(room.right() - wide - 3), min(max(room.height() - high, 0) // 2, 14))
        self.room_left = room.adjusted(0, 0, *((0, -high - 3) if is_below else (-wide, 0)))

    def label_at(self, point: QPointF) -> str | None:
        boxes = (mark.sceneBoundingRect() | words.sceneBoundingRect() for mark, words in self.items)
        return next((self.labels[n] for n, box in enumerate(boxes) if box.contains(point)), None)
