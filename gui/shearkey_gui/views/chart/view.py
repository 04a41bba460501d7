"""A chart that can be read and zoomed with the pointer or the keys, and whose guides can move."""

from collections.abc import Sequence
from html import escape

from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QLabel

from shearkey.figures.chart import NoChart, Plot
from shearkey.figures.palette import Palette
from shearkey.inputs import Values
from shearkey.text import _, verbatim
from shearkey.units import Display
from shearkey_gui.look.controls import button, local_action
from shearkey_gui.look.labels import label, plain_tip
from shearkey_gui.look.painting import drawing_font
from shearkey_gui.views.base import EditingView
from shearkey_gui.views.chart.canvas import Canvas
from shearkey_gui.views.chart.content import Layer, Stop, axis_titles, layers_of
from shearkey_gui.views.chart.lettering import cut_to
from shearkey_gui.views.chart.pane import Pane
from shearkey_gui.views.chart.reading import Reader, Readout

_Key = Qt.Key
_ACROSS, _DOWN = {_Key.Key_Left: -1, _Key.Key_Right: 1}, {_Key.Key_Up: -1, _Key.Key_Down: 1}
_ZOOM_STEP = 1.5
_HEIGHT_PER_NOTE_LINE = 100


class ChartView(EditingView):
    picked = Signal(int)
    """A stop was clicked, or a bar double-clicked; or Enter was pressed on either."""

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self.layers: list[Layer] = []
        self.reading: Readout | None = None
        self._subject: object = None
        self._pointer: QPointF | None = None
        self._keyed: tuple[int, int] | None = None
        self._late_pick = QTimer(self, singleShot=True, interval=QApplication.doubleClickInterval())
        self._late_pick.timeout.connect(self._pick)
        self._clicked_on: Readout | None = None
        self.canvas = Canvas(self)
        self.canvas.pane_added.connect(self._listen_to)
        self.canvas.scene().sigMouseMoved.connect(self._point_at)
        self.canvas.scene().sigMouseClicked.connect(self._clicked)
        self.note, self.card = label(role="note", wraps=False), QLabel()
        self.note.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.card.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.card.setObjectName("card")
        self.reset_button = button(display.text(_("Reset the zoom")), self.reset_zoom, "overlay")
        for part in (self.note, self.reset_button, self.card):
            part.setParent(self)
            part.setFont(drawing_font(self.canvas.text_size))
        self.reset_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(display.text(_("Chart")))
        self.setMinimumSize(240, 120)
        for title, keys, act in (
            (_("Copy the chart as a picture"), QKeySequence.StandardKey.Copy, self._copy),
            (_("Zoom in"), "+", lambda: self._zoom(1 / _ZOOM_STEP)),
            (_("Zoom out"), "-", lambda: self._zoom(_ZOOM_STEP)),
            (_("Reset the zoom"), "Home", self.reset_zoom),
        ):
            local_action(self, display.text(title), keys, act)
        self.show_plot(NoChart(verbatim("")))

    def show_plot(
        self,
        plot: Plot,
        subject: object = None,
        stops: Sequence[Stop] = (),
        captions: Sequence[str] = (),
        stressed_row: int | None = None,
    ) -> None:
        """A zoom lasts while the `subject` and the axes' titles do. `captions` stand at the ends
        of bars, in place of their totals."""
        self.plot, self._stops, self._captions, self._bold = plot, stops, captions, stressed_row
        if self._subject != (subject := (subject, axis_titles(plot))):
            self._subject, self.layers, self.canvas.is_zoomed = subject, [], False
        self._draw()

    def reset_zoom(self) -> None:
        self.canvas.is_zoomed = False
        self._draw()

    @property
    def least_height(self) -> int:
        """Below it, the names of bars would run together, or two panes be slits."""
        rows = sum(len(layer.categories) for layer in self.layers)
        lines = 1.2 * rows + 10 if rows else 20 if len(self.layers) > 1 else 12
        return round(lines * self.text_size)

    def position_of(self, x: float, y: float) -> QPointF:
        """Of a point of the upper pane, given in the axes' own units; for bars, `y` is the row."""
        layer = self.layers[0]
        return QPointF(*self.canvas.panes[0].pixels(layer.x.share(x), layer.y.share(y)))

    def _draw(self) -> None:
        canvas = self.canvas
        held = self.layers if canvas.is_zoomed or self.is_dragging else ()  # axes must not slip
        self.layers, looks = layers_of(self.plot, self._captions, held, self.display, self.colours)
        whole = self.display.text(self.plot.note or "")
        size = canvas.text_size + (-1 if self.layers else 1)
        most = max(self.height() // _HEIGHT_PER_NOTE_LINE, 1) if self.layers else 12
        lines = cut_to(whole, size, self.width() - 12, most)
        self.note.setFont(drawing_font(size))
        self.note.setText("\n".join(lines))
        self.note.setToolTip(plain_tip(whole) if lines[-1].endswith("…") else "")
        taken = bool(whole) * self.note.sizeHint().height() + 2 if self.layers else self.height()
        self.note.setGeometry(0, self.height() - taken, self.width(), taken)
        canvas.resize(self.width(), max(self.height() - taken, 1))
        canvas.draw(self.layers, looks, self._bold)
        self.reset_button.setVisible(canvas.is_zoomed)
        if canvas.is_zoomed:
            self.reset_button.move(canvas.panes[0].box.topLeft().toPoint())
        self._read()

    def _read(self) -> None:
        canvas, point = self.canvas, None if self.is_dragging else self._pointer
        reader = Reader(canvas.panes, self._stops, self.display, self.colours)
        pointed = None if point is None else reader.at(point)
        self.reading = reading = reader.by_keys(*self._keyed) if self._keyed else pointed
        for pane in canvas.panes:
            pane.stress(canvas.legend.label_at(point) if point and canvas.legend else None)
        canvas.point_with(reading.pointer if reading else None)
        self.setAccessibleDescription(", ".join(reading.lines) if reading else "")
        shapes = Qt.CursorShape
        self.setCursor(shapes.PointingHandCursor if pointed and self._stops else shapes.ArrowCursor)
        self.card.setVisible(reading is not None)
        if reading:
            self._show_card(reading)

    def _show_card(self, reading: Readout) -> None:
        """Beside the place that is read, kept inside the view."""
        card, (x, y), (first, *rest) = self.card, map(round, reading.at), map(escape, reading.lines)
        card.setText("<br>".join([f"<b>{first}</b>", *rest]))
        card.setWordWrap(False)
        wide = min(card.sizeHint().width(), max(x, self.width() - x) - 16)
        card.setWordWrap(True)
        card.resize(wide, card.heightForWidth(wide))
        left = x + 14 if x + 14 + wide < self.width() else x - 14 - wide
        top = y + 10 if y + 10 + card.height() < self.height() else y - 10 - card.height()
        card.move(max(left, 1), max(top, 1))

    def _point_at(self, point: QPointF | None) -> None:
        self._pointer, self._keyed = point, None
        self._read()

    def _listen_to(self, pane: Pane) -> None:
        pane.sigRangeChangedManually.connect(lambda: self._follow(pane))
        pane.guide_dragged.connect(self._move_guide)
        pane.guide_dropped.connect(self._drop_guide)

    def _follow(self, moved: Pane) -> None:
        """The panes share their x axis. Zooming out ends at the whole chart."""
        self.canvas.is_zoomed = not moved.is_zoomed_out
        for pane in self.canvas.panes:
            pane.setXRange(*moved.vb.viewRange()[0], padding=0)
        self._draw()

    def _zoom(self, factor: float) -> None:
        """About the place that is read, or else the middle."""
        at = QPointF(*self.reading.at) if self.reading else self._pointer or QPointF()
        read = [pane for pane in self.canvas.panes if pane.box.contains(at)]
        for pane in (read or self.canvas.panes)[:1]:
            centre = pane.vb.mapSceneToView(at) if read else None
            pane.vb.scaleBy((factor, 1 if pane.layer.categories else factor), centre)
            self._follow(pane)

    def _move_guide(self, changes: Values) -> None:
        self.drag_to(changes)
        self._draw()  # the line stands at the value that was taken, not at the pointer

    def _drop_guide(self) -> None:
        self.finish_drag()
        self._draw()

    def _clicked(self, click: MouseClickEvent) -> None:
        self._point_at(click.scenePos())
        self._clicked_on = self.reading
        self._late_pick.stop()
        if click.button() != Qt.MouseButton.LeftButton:
            return
        if self.canvas.is_zoomed and click.double():
            self.reset_zoom()
        elif self.canvas.is_zoomed and self._stops:
            self._late_pick.start()  # it may be the first half of a double click
        elif click.double() != bool(self._stops):
            self._pick()

    def _pick(self) -> None:
        if self._clicked_on and self._clicked_on.pick is not None and not self.is_veiled:
            self.picked.emit(self._clicked_on.pick)

    def _copy(self) -> None:
        if not self.is_veiled:
            self._point_at(None)
            self.reset_button.hide()
            QApplication.clipboard().setPixmap(self.grab())
            self._draw()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._draw()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._step(0, 0)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._point_at(self._pointer)

    def _step(self, across: int, down: int) -> None:
        present = [guide.value for layer in self.layers for guide in layer.guides if guide.vertical]
        start = next((i for i, stop in enumerate(self._stops) if stop.value in present), 0)
        before = self._keyed or (start, self._bold or 0)
        self._keyed = (before[0] + across, before[1] + down)
        self._read()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (key := _Key(event.key())) in _ACROSS or key in _DOWN:
            self._step(_ACROSS.get(key, 0), _DOWN.get(key, 0))
        elif key in (_Key.Key_Return, _Key.Key_Enter, _Key.Key_Space):
            self._clicked_on = self.reading
            self._pick()
        else:
            super().keyPressEvent(event)
