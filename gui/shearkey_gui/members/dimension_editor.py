"""A field that opens over a dimension of the sketch."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout

from shearkey.inputs import Inputs, Number, Stored, fields_of
from shearkey_gui.form.editors import NumberEdit, describe
from shearkey_gui.look.controls import filled
from shearkey_gui.look.labels import label
from shearkey_gui.views.sketch import SketchView


class DimensionEditor(QFrame):
    """It names its input, since a dimension may show only a part of that, such as half a span."""

    edited = Signal(object)
    finished = Signal()

    def __init__(self, field: Number, value: Stored, over: QRect, sketch: SketchView) -> None:
        super().__init__(sketch)
        self.setObjectName("popover")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self._before, self._is_changed = value, False
        self._had_focus, display = sketch.window().focusWidget(), sketch.display
        self.entry = entry = NumberEdit(field, display, sketch.colours)
        describe(entry, field, display)
        entry.setFixedWidth(entry.width_wanted(9))
        entry.show_value(value)
        entry.edited.connect(self._edit)
        entry.finished.connect(self.finish)
        name, unit = (label(display.text(t), "muted", False) for t in (field.label, field.unit))
        row = filled(QHBoxLayout(), entry, unit, None, spacing=4)
        filled(QVBoxLayout(self), name, row, margins=(6, 3, 6, 5), spacing=2)
        self.adjustSize()
        corner, room = over.center() - self.rect().center(), sketch.size() - self.size()
        self.move(max(min(corner.x(), room.width()), 0), max(min(corner.y(), room.height()), 0))
        sketch.moved.connect(self.finish)
        self.show()
        entry.setFocus()
        entry.selectAll()

    def finish(self) -> None:
        if self.isHidden():
            return
        self.entry.finished.disconnect(self.finish)
        if self.entry.hasFocus() and self._had_focus:
            self._had_focus.setFocus()
        self.hide()
        self.deleteLater()
        self.finished.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
            return
        if self._is_changed:
            self.edited.emit(self._before)
        self.finish()

    def _edit(self, value: Stored) -> None:
        self._is_changed = True
        self.edited.emit(value)
        self.raise_()  # above the veil of a sketch that waits for a number


def is_in_use(inputs: Inputs, name: str) -> bool:
    field = fields_of(type(inputs)).get(name)
    return field is not None and field.applies(inputs)
