"""Lays out a chart's panes and their legend."""

from collections.abc import Mapping, Sequence

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene

from shearkey.figures.drawing import Face, Mark
from shearkey.figures.fonts import text_width
from shearkey_gui.look.painting import paint
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.chart.content import Layer, Look
from shearkey_gui.views.chart.legend import Legend
from shearkey_gui.views.chart.lettering import LEADING, bar_labels, cut_to, guide_labels
from shearkey_gui.views.chart.pane import Pane

pg.setConfigOption("mouseRateLimit", 0)  # or the last move of the pointer may go unread

_EDGE = 4
_UPPER_SHARE = 0.55
_TALLEST_ROW = 48


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    """The keys and the context menu are left to its parent."""

    pane_added = Signal(object)

    def __init__(self, view: ResultView) -> None:
        super().__init__(view, background=view.colours.paper)
        self._display, self._colours = view.display, view.colours
        self._all_panes: list[Pane] = []
        self._legend_made_for: object = None
        self._axes_made_for: object = None
        self.panes: list[Pane] = []
        self.legend: Legend | None = None
        self.text_size, self.is_zoomed = round(0.93 * view.text_size), False
        self.marks: list[Mark] = []
        self.pointer: Mark | None = None
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

    def draw(self, layers: Sequence[Layer], looks: Mapping[str, Look], bold: int | None) -> None:
        size, colours, density = self.text_size, self._colours, self.devicePixelRatioF()
        room, self.marks = QRectF(self.rect()).adjusted(0, 0, 0, -2), []
        if self._legend_made_for != (wanted := (list(looks.items()), room)):
            if self.legend:
                self.legend.hide()
                self.legend.deleteLater()
            self._legend_made_for, self.legend = wanted, Legend(looks, room, size, colours, density)
            self.addItem(self.legend)
        while len(self._all_panes) < len(layers):
            self._all_panes.append(pane := Pane(size, self._display, colours))
            self.addItem(pane)
            self.pane_added.emit(pane)
        self.panes = self._all_panes[: len(layers)]
        for pane in self._all_panes:
            pane.setVisible(pane in self.panes)
        for pane, layer in zip(self.panes, layers, strict=True):
            if not self.is_zoomed:
                pane.show_whole(has_rows=bool(layer.categories))
            pane.fill(layer, density)
        if layers and self.legend:
            self._place_panes(self.legend.room_left, bold)

    def _place_panes(self, room: QRectF, bold: int | None) -> None:
        size, upper = self.text_size, self.panes[0]
        is_headed = any(guide.vertical and guide.label for guide in upper.layer.guides)
        headroom, rows = round(1.3 * size) * is_headed, upper.layer.categories
        room = room.adjusted(_EDGE, headroom + (1 if is_headed else size // 2), -_EDGE, 0)
        if rows:
            room.setHeight(min(room.height(), _TALLEST_ROW * (len(rows) + 1)))
        most_lines = max(int((room.height() - 3 * size) / max(len(rows), 1) / size / LEADING), 1)
        names = [cut_to(name, size, 0.42 * room.width(), most_lines) for name in rows]
        wanted = room, names, [(pane.layer[:3], pane.vb.viewRange()) for pane in self.panes]
        if wanted != self._axes_made_for:
            self._axes_made_for = wanted
            widths = (text_width(line, size, Face.BOLD) + 4 for name in names for line in name)
            self._place_axes(room, max(widths, default=0))
        self.marks += bar_labels(upper, names, bold, size, self._colours)
        for pane in self.panes:
            spare = headroom * (pane is upper)
            self.marks += guide_labels(pane, upper, spare, size, self._display, self._colours)

    def _place_axes(self, room: QRectF, left: float) -> None:
        size, ink = self.text_size, self._colours.ink
        shares = [1.0] if len(self.panes) == 1 else [_UPPER_SHARE, 1 - _UPPER_SHARE]
        right, tall = 0.7 * size, room.height() - 3 * size
        for pane, share in zip(self.panes, shares, strict=True):
            layer = pane.layer
            # Curves on the second axis lend it their colour, if they have but one.
            theirs = {each.look.colour for each in layer.traces if each.y_ruler is layer.second_y}
            colour = theirs.pop() if len(theirs) == 1 else ink
            y = None if layer.categories else layer.y
            left = max(left, pane.getAxis("left").fit(y, share * tall - size, ink))
            right = max(right, pane.getAxis("right").fit(layer.second_y, share * tall, colour))
        wide, top = max(room.width() - left - right, 20), room.top()
        feet = [
            pane.getAxis("bottom").fit(pane.layer.x, wide, ink, pane is self.panes[-1]) or size
            for pane in self.panes
        ]
        for pane, share, foot in zip(self.panes, shares, feet, strict=True):
            pane.getAxis("left").setWidth(round(left))
            pane.getAxis("right").setWidth(round(right))
            pane.getAxis("bottom").setHeight(round(foot))
            high = round(max(share * (room.height() - sum(feet)), 10) + foot)
            pane.layout.invalidate()
            pane.setGeometry(room.left(), top, room.width(), high)
            pane.layout.activate()
            top += high

    def point_with(self, pointer: Mark | None) -> None:
        """The legend is not painted again."""
        self.pointer = pointer
        self.viewport().update(self.legend.room_left.toRect() if self.legend else self.rect())

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        paint(painter, filter(None, [*self.marks, self.pointer]))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.RightButton:
            super().mousePressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """With no zoom to undo, the wheel scrolls the page: down, and back up to the chart."""
        is_forced = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        is_in_view = is_forced or self.viewport().visibleRegion().boundingRect().top() == 0
        if self.is_zoomed or (event.angleDelta().y() > 0 and is_in_view):
            super().wheelEvent(event)
        else:
            event.ignore()
