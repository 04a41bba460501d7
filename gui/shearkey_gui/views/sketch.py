"""The sketch, to scale, with handles to drag."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent

from shearkey.figures import sketch
from shearkey.figures.drawing import Circle, Mark
from shearkey.figures.palette import Palette
from shearkey.figures.sketch.layout import PlacedHandle, SketchLayout, layout_sketch
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.painting import paint
from shearkey_gui.views.base import EditingView

_MARGIN = 4
_REACH = 10


class SketchView(EditingView):
    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self._views: Sequence[sketch.View] = ()
        self._focus = ""
        self._placed: SketchLayout | None = None
        self._hovered: int | None = None
        # A drag keeps the scale that it began with, or the handle would run from the pointer.
        self._held: PlacedHandle | None = None
        self._grip = QPointF()
        self.setAccessibleName(display.text(_("Sketch")))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.setMinimumSize(240, 140)

    def show_views(self, views: Sequence[sketch.View]) -> None:
        self._views, self._placed = views, None
        self.update()

    def set_focus(self, field: str) -> None:
        """Light up what belongs to this input."""
        if field != self._focus:
            self._focus = field
            self.show_views(self._views)

    @property
    def placed(self) -> SketchLayout:
        if self._placed is None:
            width, height = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
            size = self.text_size * (1.15 if width > 640 and height > 380 else 1)
            views = self._views
            if width < 33 * size and height < 33 * size:  # captions alone would fill two views
                views, size = views[:1], 0.85 * size
            self._placed = layout_sketch(
                views, width, height, size, self.colours, self.display, self._focus
            )
        return self._placed

    def handle_positions(self) -> list[QPointF]:
        corner = QPointF(_MARGIN, _MARGIN)
        return [QPointF(*handle.position) + corner for handle in self.placed.handles]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._placed = None

    def paintEvent(self, event: QPaintEvent) -> None:
        accent, paper = self.colours.accent, self.colours.paper
        rings: list[Mark] = [
            Circle(each.position, 7, accent, accent, 1.5, 0.3)
            if index == self._hovered
            else Circle(each.position, 4, accent, paper, 1.3, 0.35)
            for index, each in enumerate(self.placed.handles)
        ]
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(paper))
            paint(painter, [*self.placed.drawing.marks, *rings], _MARGIN, _MARGIN)

    def _hover(self, place: QPointF | None) -> None:
        distances = [
            math.dist((place.x(), place.y()), (handle.x(), handle.y()))
            for handle in self.handle_positions()
            if place is not None
        ]
        nearest = min(distances, default=math.inf)
        hovered = distances.index(nearest) if nearest <= _REACH else None
        if hovered != self._hovered:
            self._hovered = hovered
            shapes = Qt.CursorShape
            self.setCursor(shapes.ArrowCursor if hovered is None else shapes.SizeAllCursor)
            self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._hover(event.position())
        if event.button() == Qt.MouseButton.LeftButton and self._hovered is not None:
            self._held = self.placed.handles[self._hovered]
            self._grip = QPointF(*self._held.position) - event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is None:
            self._hover(event.position())
            return
        place, handle = event.position() + self._grip, self._held.handle
        x, y = (
            round(length / handle.snap) * handle.snap
            for length in self._held.to_model((place.x(), place.y()))
        )
        self.drag_to(handle.move((x, y)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._held and event.button() == Qt.MouseButton.LeftButton:
            self._held = None
            self.finish_drag()

    def leaveEvent(self, event: QEvent) -> None:
        if self._held is None:
            self._hover(None)
