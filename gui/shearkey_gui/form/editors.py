"""The widget that edits each kind of field. All have `edited`, `show_value` and `mark`."""

import math
from itertools import groupby
from typing import TypeAlias

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QLineEdit, QMenu, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Choice, Field, Number, Stored, Switch, Unreadable
from shearkey.inputs.fields import family
from shearkey.text import Text, _
from shearkey.units import Arithmetic, Display, Quantity
from shearkey_gui.form.pasting import is_table
from shearkey_gui.form.stepping import stepped
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import set_flag
from shearkey_gui.look.icons import line_icon
from shearkey_gui.look.labels import menu_text, plain_tip

_STEPS = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1, Qt.Key.Key_PageUp: 10, Qt.Key.Key_PageDown: -10}
_MOMENTARY = (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason)
_NOTHING_YET = object()
_WHEEL_NOTCH = 120


def explanation(field: Field, display: Display) -> list[str]:
    """Meaning and range."""
    lines: list[Text | None] = [field.help]
    if isinstance(field, Number):
        lines.append(field.range_text)
        if field.blank is not None:
            lines.append(_("Left empty: {meaning}.", meaning=field.blank))
    return [display.text(line) for line in lines if line]


def in_words(field: Field, value: Stored, display: Display) -> str:
    shown: object = value
    if isinstance(value, Unreadable):
        shown = value.text or None
    elif isinstance(field, Number):
        shown = field.blank if value is None else Quantity(value, field.unit)
    elif isinstance(field, Choice):
        shown = field.options.get(str(value))
    elif isinstance(value, bool):
        shown = _("yes") if value else _("no")
    return display.text(shown)


def _belongs_to_the_window(event: QKeyEvent) -> bool:
    """A field has an undo of its own; and under X11 it would take Ctrl+D to delete a digit."""
    with_control = event.modifiers() == Qt.KeyboardModifier.ControlModifier
    return (with_control and event.key() in (Qt.Key.Key_D, Qt.Key.Key_E, Qt.Key.Key_Y)) or any(
        map(event.matches, (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo))
    )


def pastes_table(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Paste) and is_table(
        QApplication.clipboard().text()
    )


class TextEdit(QLineEdit):
    edited = Signal(object)
    finished = Signal()

    def __init__(self) -> None:
        super().__init__(maxLength=200)
        self.setObjectName("entry")
        self._value: object = _NOTHING_YET
        self.textEdited.connect(self._typed)
        self.returnPressed.connect(self._finish)

    def show_value(self, value: Stored) -> None:
        """What is being typed stays as it is, for as long as it means this value."""
        if value != self._value:
            self._value = value
            self._write()

    def mark(self, is_invalid: bool) -> None:
        set_flag(self, "invalid", is_invalid)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and (_belongs_to_the_window(event) or pastes_table(event)):
            event.ignore()
            return False
        return super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in _MOMENTARY:
            self._finish()

    def _finish(self) -> None:
        self._write()
        self.finished.emit()

    def _write(self) -> None:
        if (text := self._text_of(self._value)) != self.text():
            self.setText(text)
            if self.hasFocus():
                self.selectAll()
            else:
                self.setCursorPosition(0)

    def _typed(self, text: str) -> None:
        self._value = self._value_of(text)
        self.edited.emit(self._value)

    def _text_of(self, value: object) -> str:
        return value.text if isinstance(value, Unreadable) else value if type(value) is str else ""

    def _value_of(self, text: str) -> Stored:
        return text


class NumberEdit(TextEdit):
    def __init__(self, field: Number, display: Display, palette: Palette) -> None:
        super().__init__()
        self._field, self._display, self._wheel = field, display, 0
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setPlaceholderText(display.text(field.blank) if field.blank else "")
        if field.catalogue:
            icon, side = line_icon("open", palette.accent), QLineEdit.ActionPosition.LeadingPosition
            pick = self.addAction(icon, side)
            pick.setToolTip(display.text(_("Choose from the list (F4)")))
            pick.triggered.connect(self._offer_catalogue)

    def width_wanted(self, digits: int) -> int:
        metrics, icon = self.fontMetrics(), 26 if self._field.catalogue else 0
        placeholder = metrics.horizontalAdvance(self.placeholderText()) + icon
        return max(metrics.horizontalAdvance("0" * digits), placeholder) + 12

    def show_value(self, value: Stored) -> None:
        super().show_value(value)
        self._value = value  # an equal one may differ in its arithmetic

    def focusInEvent(self, event: QFocusEvent) -> None:
        is_back = event.reason() in _MOMENTARY
        if isinstance(self._value, Arithmetic) and not is_back:
            self.setText(self._display.as_typed(self._value, self._field.unit))
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        with_alt = bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)
        if self._field.catalogue and (
            key == Qt.Key.Key_F4 or (key == Qt.Key.Key_Down and with_alt)
        ):
            self._offer_catalogue()
        elif key in _STEPS:
            self._step(_STEPS[key])
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.setAccepted(self.hasFocus())
        if self.hasFocus():
            self._wheel += event.angleDelta().y()  # a touchpad sends a notch in many parts
            notches = int(self._wheel / _WHEEL_NOTCH)
            self._wheel -= notches * _WHEEL_NOTCH
            self._step(notches)

    def _step(self, steps: int) -> None:
        if steps and isinstance(self._value, int | float):
            self._choose(stepped(self._field, self._value, steps, self._display))

    def _choose(self, value: float) -> None:
        self.show_value(value)
        self.edited.emit(value)

    def _offer_catalogue(self) -> None:
        self.setFocus()
        menu, now = QMenu(self), self._value
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        allowed = (entry for entry in self._field.catalogue.items() if self._field.allows(entry[1]))
        present = []
        for _kind, entries in groupby(allowed, key=lambda entry: family(entry[0])):
            menu.addSeparator()
            for name, value in entries:
                amount = self._display.quantity(value, self._field.unit)
                action = menu.addAction(f"{menu_text(name)}\t{amount}")
                action.triggered.connect(lambda _checked, value=value: self._choose(value))
                if isinstance(now, int | float) and math.isclose(value, now):
                    present.append(action)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))
        if present:
            menu.setDefaultAction(present[0])
            menu.setActiveAction(present[0])

    def _text_of(self, value: object) -> str:
        if isinstance(value, int | float):
            return self._display.editable(value, self._field.unit)
        return super()._text_of(value)

    def _value_of(self, text: str) -> Stored:
        return self._field.typed(text, self._display)


class ChoiceBox(Chooser):
    edited = Signal(object)

    def __init__(self, field: Choice, display: Display) -> None:
        super().__init__("")
        self._keys: list[Stored] = list(field.options)
        self.addItems([display.text(title) for title in field.options.values()])
        self.activated.connect(self._chosen)

    def show_value(self, value: Stored) -> None:
        self.setCurrentIndex(self._keys.index(value) if value in self._keys else -1)

    def mark(self, is_invalid: bool) -> None:
        set_flag(self, "invalid", is_invalid)

    def _chosen(self, index: int) -> None:
        self.edited.emit(self._keys[index])


class SwitchBox(QCheckBox):
    edited = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.clicked.connect(self._clicked)

    def show_value(self, value: Stored) -> None:
        self.setChecked(value is True)

    def mark(self, is_invalid: bool) -> None:
        """A file can hold something that is neither yes nor no."""
        if is_invalid:
            self.setCheckState(Qt.CheckState.PartiallyChecked)
        else:
            self.setTristate(False)

    def _clicked(self) -> None:
        self.edited.emit(self.isChecked())


Editor: TypeAlias = TextEdit | ChoiceBox | SwitchBox


def editor_for(field: Field, display: Display, palette: Palette) -> Editor:
    editor: Editor
    if isinstance(field, Number):
        editor = NumberEdit(field, display, palette)
    elif isinstance(field, Choice):
        editor = ChoiceBox(field, display)
    else:
        editor = SwitchBox() if isinstance(field, Switch) else TextEdit()
    describe(editor, field, display)
    return editor


def describe(widget: QWidget, field: Field, display: Display) -> None:
    name, meaning = display.text(field.label), explanation(field, display)
    widget.setAccessibleName(name)
    widget.setAccessibleDescription(" ".join(meaning))
    widget.setToolTip(plain_tip("\n".join([name, *meaning])))
