"""What all views share: a language and colours, and going stale."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFontInfo, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Values
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.painting import brush


class _Veil(QWidget):
    """Lies over a result that no longer belongs to the input, and takes the clicks meant for it."""

    def __init__(self, view: "ResultView") -> None:
        super().__init__(view)
        self._colours, self._words = view.colours, view.display.text(_("Out of date"))
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics = self.fontMetrics()
        tag = QRectF(0, 0, metrics.horizontalAdvance(self._words) + 28, metrics.height() + 12)
        tag.moveCenter(QRectF(self.rect()).center())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), brush(self._colours.paper, 0.78))
            painter.setPen(QColor(self._colours.rule))
            painter.setBrush(QColor(self._colours.paper))
            painter.drawRoundedRect(tag, tag.height() / 2, tag.height() / 2)
            painter.setPen(QColor(self._colours.muted))
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, self._words)


class ResultView(QWidget):
    """It is fed through methods and reports wishes by signals; it never changes the project."""

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__()
        self.display, self.colours = display, palette
        self.is_stale = False
        self._veil: _Veil | None = None

    @property
    def text_size(self) -> float:
        """For drawings, in pixels. It follows the system's font."""
        return max(QFontInfo(self.font()).pixelSize() * 0.92, 11.0)

    @property
    def is_veiled(self) -> bool:
        """It is stale, or lies in a view that is. A veil stops the mouse, but not the keys."""
        widget: QWidget | None = self
        while widget and not (isinstance(widget, ResultView) and widget.is_stale):
            widget = widget.parentWidget()
        return widget is not None

    def set_small(self, *widgets: QWidget) -> None:
        """Give them the drawings' size of text."""
        small = self.font()
        small.setPixelSize(round(self.text_size))
        for widget in widgets:
            widget.setFont(small)

    def set_stale(self, stale: bool) -> None:
        if stale == self.is_stale:
            return
        self.is_stale = stale
        self._veil = self._veil or _Veil(self)
        self._veil.setGeometry(self.rect())
        self._veil.setVisible(stale)
        self._veil.raise_()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._veil:
            self._veil.setGeometry(self.rect())


class EditingView(ResultView):
    edited = Signal(object)
    """Inputs that change. `drag_finished` follows the last of a series, or a single one."""
    drag_finished = Signal()
    _asked: Values | None = None

    @property
    def is_dragging(self) -> bool:
        return self._asked is not None

    def drag_to(self, changes: Values) -> None:
        if changes != self._asked:
            self._asked = changes
            self.edited.emit(dict(changes))

    def finish_drag(self) -> None:
        self._asked = None
        self.drag_finished.emit()
