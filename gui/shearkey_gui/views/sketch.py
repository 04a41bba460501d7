"""The sketch, to scale. It zooms and pans, and has handles to drag and captions to click."""

import math
from collections.abc import Callable, Collection, Sequence

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QVBoxLayout

from shearkey.figures import sketch
from shearkey.figures.drawing import Circle, Mark, Path, Point
from shearkey.figures.palette import Palette
from shearkey.figures.sketch.layout import PlacedHandle, SketchLayout, layout_sketch
from shearkey.figures.sketch.marks import Lettering
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import filled, flat_button, icon_button
from shearkey_gui.look.painting import paint
from shearkey_gui.views.base import EditingView

_MARGIN = 4
_REACH = 10
_LEAST_REACH = 11  # in text sizes
_MOST_ZOOM, _ZOOM_PER_NOTCH, _WHEEL_NOTCH = 12, 1.25, 120
_CURSORS = Qt.CursorShape


class SketchView(EditingView):
    field_clicked = Signal(str, QRect)
    """The input whose caption was clicked, and where that is."""
    double_clicked = Signal()
    moved = Signal()
    """It was zoomed or panned, or shows another view."""

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self._views: Sequence[sketch.View] = ()
        self._focus = ""
        self._wrong: Collection[str] = ()
        self._placed: SketchLayout | None = None
        self.zoom, self._pan = 1.0, QPointF()
        self._alone: int | None = None
        self._on_show: int | None = None
        self.editable: Callable[[str], bool] = lambda _field: False
        """Whether the captions of this input can be clicked."""
        self._hovered: PlacedHandle | Lettering | None = None
        # A drag keeps the scale that it began with, or the handle would run from the pointer.
        self._held: PlacedHandle | None = None
        self._grip = QPointF()
        self._pressed_at: QPointF | None = None
        self._is_panning = False
        text, colour = display.text, palette.muted
        self.fit_button = icon_button("fit", colour, text(_("Zoom out to the whole")), self.fit)
        self.next_button = flat_button("›", text(_("Next view")), self.next_view)
        for button in (self.fit_button, self.next_button):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.hide()
        self.tools = filled(QHBoxLayout(), None, self.fit_button, self.next_button)
        filled(QVBoxLayout(self), self.tools, None, margins=(2, 2, 2, 2))
        self.setAccessibleName(text(_("Sketch")))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.setMinimumSize(240, 140)

    def show_views(self, views: Sequence[sketch.View], wrong: Collection[str] = ()) -> None:
        """`wrong` are the inputs that clash."""
        self._views, self._wrong = views, wrong
        self.next_button.setVisible(len(views) > 1)
        self._redraw()

    def set_focus(self, field: str) -> None:
        """Light up what belongs to this input."""
        if field != self._focus:
            self._focus = field
            self._redraw()

    def next_view(self) -> None:
        """Each view alone, and then all of them if they fit."""
        following = (self._on_show or 0) + 1 if len(self.placed.views) == 1 else 0
        self._alone = following if following < len(self._views) else None
        self.fit()

    def fit(self) -> None:
        self.zoom = 1.0
        self.fit_button.hide()
        self._redraw()
        self._pan_to(QPointF())

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        """What lies at `about`, or else in the middle, stays there."""
        about = QRectF(self.rect()).center() if about is None else about
        before, point = self.placed.views, self._in_drawing(about)
        self.zoom = min(max(self.zoom * factor, 1), _MOST_ZOOM)
        self.fit_button.setVisible(self.zoom > 1)
        self._redraw()
        for old, new in zip(before, self.placed.views, strict=False):
            if old.cell.grown(_MARGIN).holds(point):
                self._pan += QPointF(*point) - QPointF(*new.at(old.to_model(point)))
                break
        self._pan_to(self._pan)

    @property
    def placed(self) -> SketchLayout:
        if self._placed is None:
            views, alone = self._views, self._alone
            if alone is None:
                self._placed = self._laid_out(views, 1)
                reach = max((view.reach for view in self._placed.views), default=0)
                # Where captions would dwarf every view, one has the room to itself.
                if len(views) > 1 and reach < _LEAST_REACH * self.text_size:
                    alone = self._on_show or 0 if self.zoom > 1 else self._most_telling()
            if alone is not None:
                alone = min(alone, max(len(views) - 1, 0))
                views = views[alone : alone + 1]
            if self._placed is None or alone is not None or self.zoom > 1:
                self._placed = self._laid_out(views, self.zoom)
            self._on_show = alone
            which = "" if alone is None else f"{alone + 1}/{len(self._views)} "
            self.next_button.setText(f"{which}›")
        return self._placed

    def _most_telling(self) -> int:
        """The first view with what is wrong, or else with what is being typed."""
        fields = [
            {getattr(item, "field", "") for item in view.items} - {""} for view in self._views
        ]
        merits = [(not own.isdisjoint(self._wrong), self._focus in own) for own in fields]
        return merits.index(max(merits))

    def _laid_out(self, views: Sequence[sketch.View], zoom: float) -> SketchLayout:
        width, height = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
        share = 1.15 if width > 640 and height > 380 else 1 if height > 330 else 0.88
        look = self.colours, self.display, self._focus, self._wrong
        return layout_sketch(views, width, height, share * self.text_size, *look, zoom)

    def handle_positions(self) -> list[QPointF]:
        return [QPointF(*handle.position) + self._origin for handle in self.placed.handles]

    def caption_places(self) -> dict[str, QRect]:
        """Of those that can be clicked, by input."""
        return {each.field: self._place_of(each) for each in self._captions()}

    @property
    def _origin(self) -> QPointF:
        return self._pan + QPointF(_MARGIN, _MARGIN)

    def _in_drawing(self, place: QPointF) -> Point:
        point = place - self._origin
        return point.x(), point.y()

    def _captions(self) -> list[Lettering]:
        captions = (each for view in self.placed.views for each in view.letterings)
        return [each for each in captions if self.editable(each.field)]

    def _place_of(self, caption: Lettering) -> QRect:
        corners = QPointF(*caption.place[:2]), QPointF(*caption.place[2:])
        return QRectF(*corners).translated(self._origin).toRect()

    def _redraw(self) -> None:
        self._placed = self._hovered = None
        self.update()

    def _pan_to(self, pan: QPointF) -> None:
        """Part of the drawing always stays in view, and at the least zoom all of it."""
        spare = min(self.zoom - 1, 0.5)
        x, y = (
            min(max(at, (1 - self.zoom - spare) * size), spare * size)
            for at, size in ((pan.x(), self.width()), (pan.y(), self.height()))
        )
        self._pan = QPointF(x, y)
        self.update()
        self.moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._redraw()
        self._pan_to(self._pan)

    def paintEvent(self, event: QPaintEvent) -> None:
        accent, paper = self.colours.accent, self.colours.paper
        hints: list[Mark] = [
            Circle(each.position, 4, accent, paper, 1.3, 0.35) for each in self.placed.handles
        ]
        if isinstance(self._hovered, Lettering):
            corners = self._hovered.place.grown(2).corners
            hints.append(Path(corners, accent, accent, closed=True, fill_opacity=0.1))
        elif self._hovered:
            hints.append(Circle(self._hovered.position, 7, accent, accent, 1.5, 0.3))
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(paper))
            paint(painter, [*self.placed.drawing.marks, *hints], self._origin.x(), self._origin.y())
            if self.zoom > 1:
                corner = self.fit_button.geometry()
                corner.setRight(self.width())
                painter.fillRect(corner, QColor(paper))

    def _under(self, place: QPointF) -> PlacedHandle | Lettering | None:
        point = self._in_drawing(place)
        handle = min(self.placed.handles, key=lambda h: math.dist(point, h.position), default=None)
        if handle and math.dist(point, handle.position) <= _REACH:
            return handle
        return next((each for each in self._captions() if each.place.grown(3).holds(point)), None)

    def _hover(self, place: QPointF | None) -> None:
        hovered = None if place is None else self._under(place)
        if isinstance(hovered, Lettering):
            self.setCursor(_CURSORS.PointingHandCursor)
        elif hovered:
            self.setCursor(_CURSORS.SizeAllCursor)
        else:
            self.setCursor(_CURSORS.OpenHandCursor if self.zoom > 1 else _CURSORS.ArrowCursor)
        if hovered is not self._hovered:
            self._hovered = hovered
            self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._held is None:
            notches = event.angleDelta().y() / _WHEEL_NOTCH
            self.zoom_by(_ZOOM_PER_NOTCH**notches, event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._hover(event.position())
        if event.button() == Qt.MouseButton.LeftButton and isinstance(self._hovered, PlacedHandle):
            self._held = self._hovered
            self._grip = QPointF(*self._held.position) - event.position()
        elif self._held is None and event.button() != Qt.MouseButton.RightButton:
            self._pressed_at, self._grip = event.position(), self._pan - event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = event.position() + self._grip
        if self._held:
            handle = self._held.handle
            x, y = (
                round(length / handle.snap) * handle.snap
                for length in self._held.to_model((place.x(), place.y()))
            )
            self.drag_to(handle.move((x, y)))
        elif self._pressed_at is None:
            self._hover(event.position())
        else:
            travel = (event.position() - self._pressed_at).manhattanLength()
            self._is_panning |= travel >= QApplication.startDragDistance()
            if self._is_panning:
                self._pan_to(place)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_left = event.button() == Qt.MouseButton.LeftButton
        is_click = is_left and self._pressed_at is not None and not self._is_panning
        self._pressed_at, self._is_panning = None, False
        if self._held and is_left:
            self._held = None
            self.finish_drag()
        elif is_click and isinstance(caption := self._under(event.position()), Lettering):
            self.field_clicked.emit(caption.field, self._place_of(caption))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._under(event.position()):
            self.mousePressEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.double_clicked.emit()

    def leaveEvent(self, event: QEvent) -> None:
        if self._held is None:
            self._hover(None)
