"""One field's place in the form: its name, its editor, and what is wrong with it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Field, Number, Path, Problem, Stored
from shearkey.project.checking import Outcome
from shearkey.units import Display
from shearkey_gui.form.editors import Editor, NumberEdit, SwitchBox, TextEdit, editor_for
from shearkey_gui.form.symbols import symbol_label
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled
from shearkey_gui.look.labels import label, say

_DIGITS = 11
_WIDEST_LIST = 24  # in digits; a wider one goes under its name


class LineSetting(NamedTuple):
    """What every line of a form is built with."""

    display: Display
    palette: Palette
    unit_width: int


class FormLine(QWidget):
    edited = Signal(object, object)
    """A path and its new value. Those to one path merge into one undo step until `finished`."""
    finished = Signal()
    filled_in = Signal(object)
    """New values of one or more fields, as one undo step."""
    grew = Signal()
    """It has new widgets, which need their place in the tab order."""

    def __init__(self, name: str, field: Field, setting: LineSetting) -> None:
        super().__init__()
        self.name, self.field, self.display = name, field, setting.display
        self.colours = setting.palette
        self.column = filled(QVBoxLayout(self), margins=(0, 1, 0, 1), spacing=2)
        self._problem: QLabel | None = None

    @property
    def problem(self) -> str:
        return self._problem.text() if self._problem else ""

    def show_outcome(self, outcome: Outcome, problems: Sequence[Problem]) -> None:
        raise NotImplementedError

    def focusable(self) -> Sequence[QWidget]:
        raise NotImplementedError

    def editor_at(self, path: Path) -> QWidget:
        return self.focusable()[0]

    def say_problem(self, text: str) -> None:
        if text != self.problem:
            if self._problem is None:
                self._problem = label(role="problem")
                self.column.addWidget(self._problem)
            say(self._problem, text)

    def make_editor(self, path: Path, field: Field) -> Editor:
        editor = editor_for(field, self.display, self.colours)
        editor.edited.connect(self._edit_of(path, isinstance(editor, TextEdit)))
        if isinstance(editor, TextEdit):
            editor.finished.connect(self.finished)
        return editor

    def lay_out_beside_name(self, widget: QWidget, *more: QWidget) -> None:
        name, digit = label(self.display.text(self.field.label)), self.digit_width
        name.setToolTip(widget.toolTip())
        if isinstance(widget, Chooser):
            widest = widget.whole_width()
            if widest > _WIDEST_LIST * digit:
                self.column.addWidget(name)
                self.column.addLayout(filled(QHBoxLayout(), widget, *more, grows=widget))
                return
            widget.setFixedWidth(max(widest, (_DIGITS + 8) * digit))
        self.column.addLayout(filled(QHBoxLayout(), name, widget, *more, spacing=4, grows=name))

    @property
    def digit_width(self) -> int:
        return self.fontMetrics().horizontalAdvance("0")

    def _edit_of(self, path: Path, is_typed: bool) -> Callable[[Stored], None]:
        def edit(value: Stored) -> None:
            self.edited.emit(path, value)
            if not is_typed:
                self.finished.emit()

        return edit


class FieldLine(FormLine):
    def __init__(self, name: str, field: Field, setting: LineSetting) -> None:
        super().__init__(name, field, setting)
        self._editor = editor = self.make_editor((name,), field)
        if isinstance(field, Number) and isinstance(editor, NumberEdit):
            editor.setFixedWidth(editor.width_wanted(_DIGITS))
            unit = label(self.display.text(field.unit), "muted", wraps=False)
            unit.setFixedWidth(setting.unit_width)
            symbol = symbol_label(field.symbol)
            symbol.setToolTip(editor.toolTip())
            self.lay_out_beside_name(symbol, editor, unit)
        elif isinstance(editor, SwitchBox):
            editor.setText(self.display.text(field.label).replace("&", "&&"))
            editor.setMinimumSize(1, self.fontMetrics().height() + 6)
            self.column.addWidget(editor, alignment=Qt.AlignmentFlag.AlignLeft)
        else:
            self.lay_out_beside_name(editor)

    def show_outcome(self, outcome: Outcome, problems: Sequence[Problem]) -> None:
        self._editor.show_value(outcome.member.values.get(self.name))
        if problems or self.problem:
            self._editor.mark(bool(problems))
            self.say_problem("\n".join(self.display.text(each.message) for each in problems))

    def focusable(self) -> Sequence[QWidget]:
        return [self._editor]
