"""One field's place in the form: its name, its editor, and what is wrong with it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QGraphicsOpacityEffect,
    QHBoxLayout,
    QLabel,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from shearkey.figures.palette import Palette
from shearkey.inputs import Field, Number, Path, Problem, Stored
from shearkey.text import Text, _, labelled
from shearkey.units import Display
from shearkey_gui.form.editors import (
    Editor,
    NumberEdit,
    SwitchBox,
    TextEdit,
    describe,
    editor_for,
    in_words,
)
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.symbols import symbol_label
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled, flat_button, set_flag, styled
from shearkey_gui.look.labels import label, menu_text, plain_tip, say

_DIGITS = 11
_WIDEST_LIST = 24  # in digits; a wider one goes under its name


class LineSetting(NamedTuple):
    """What every line of a form is built with."""

    display: Display
    palette: Palette
    unit_width: int
    source: Text
    """What a field departs from."""


class FormLine(QWidget):
    edited = Signal(object, object)
    """A path and its new value. Those to one path merge into one undo step until `finished`."""
    finished = Signal()
    filled_in = Signal(object)
    """New values of one or more fields, as one undo step."""
    complained = Signal()
    """Its `problem` has changed."""
    grew = Signal()
    """It has new widgets, which need their place in the tab order."""

    def __init__(self, name: str, field: Field, setting: LineSetting) -> None:
        super().__init__()
        self.name, self.field, self.display = name, field, setting.display
        self.colours = setting.palette
        self.column = filled(QVBoxLayout(self), margins=(0, 1, 0, 1), spacing=2)
        self.problem = ""
        self._source, self._idle = setting.source, ""
        self._why_idle: QLabel | None = None

    def show_entries(self, entries: Entries, problems: Sequence[Problem]) -> None:
        raise NotImplementedError

    def focusable(self) -> Sequence[QWidget]:
        raise NotImplementedError

    def editor_at(self, path: Path) -> QWidget:
        return self.focusable()[0]

    def say_problem(self, text: str) -> None:
        if text != self.problem:
            self.problem = text
            self.complained.emit()

    def say_overridden(self, by: Field | None) -> None:
        """It is greyed, and can still be edited."""
        text = self.display.text(_("Overridden by “{input}”", input=by.label)) if by else ""
        if text != self._idle:
            self._idle = text
            if self._why_idle is None:
                self._why_idle = label(role="muted")
                self.column.addWidget(self._why_idle)
            say(self._why_idle, text)
            fading = QGraphicsOpacityEffect(self, opacity=0.55) if by else None
            self.setGraphicsEffect(fading)  # type: ignore[arg-type]

    @property
    def overridden(self) -> str:
        return self._idle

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
        self.follow_button: QToolButton | None = None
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

    def show_entries(self, entries: Entries, problems: Sequence[Problem]) -> None:
        self._editor.show_value(entries.values.get(self.name))
        set_flag(self._editor, "sample", self.name in entries.samples)
        self._show_departure(entries)
        if problems or self.problem:
            self._editor.mark(bool(problems))
            self.say_problem("\n".join(self.display.text(each.message) for each in problems))

    def focusable(self) -> Sequence[QWidget]:
        return [self._editor]

    def _show_departure(self, entries: Entries) -> None:
        departs = entries.departs(self.name)
        set_flag(self._editor, "departs", departs)
        if departs and self.follow_button is None:
            self.follow_button = styled(flat_button("", "", self._follow), "follow")
            self.follow_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            self.follow_button.setMinimumWidth(1)
            self.column.addWidget(self.follow_button, alignment=Qt.AlignmentFlag.AlignRight)
        if self.follow_button and departs:
            usual = in_words(self.field, entries.followed[self.name], self.display)
            about = self.display.text(labelled(self._source, usual))
            meaning = self.display.text(_("Click to follow it again."))
            self.follow_button.setText(f"↺ {menu_text(about)}")
            self.follow_button.setToolTip(plain_tip(f"{about}\n{meaning}"))
            self.follow_button.setAccessibleName(f"{about}. {meaning}")
        if self.follow_button:
            self.follow_button.setVisible(departs)

    def _follow(self) -> None:
        self.filled_in.emit({self.name: None})


class ElsewhereLine(FormLine):
    """A tick, and under it the reference that the tick needs."""

    def __init__(self, name: str, field: Field, setting: LineSetting) -> None:
        super().__init__(name, field, setting)
        self.tick, self.reference = SwitchBox(), self.make_editor((name,), field)
        describe(self.tick, field, self.display)
        self.tick.setText(menu_text(self.display.text(field.label)))
        self.tick.setMinimumSize(1, self.fontMetrics().height() + 6)
        self.tick.edited.connect(self._ticked)
        where = self.display.text(_("Where: a sheet, drawing or report"))
        self.reference.setProperty("placeholderText", where)
        self.column.addWidget(self.tick, alignment=Qt.AlignmentFlag.AlignLeft)
        self.column.addLayout(filled(QHBoxLayout(), self.reference, margins=(20, 0, 0, 0)))

    def show_entries(self, entries: Entries, problems: Sequence[Problem]) -> None:
        said = entries.values.get(self.name)
        self.tick.show_value(said is not None)
        self.reference.show_value(said)
        self.reference.setVisible(said is not None)
        self.reference.mark(bool(problems))
        self.say_problem("\n".join(self.display.text(each.message) for each in problems))

    def focusable(self) -> Sequence[QWidget]:
        return [self.tick, self.reference]

    def editor_at(self, path: Path) -> QWidget:
        return self.reference if self.tick.isChecked() else self.tick

    def _ticked(self, is_ticked: bool) -> None:
        """The tick and its reference are one undo step."""
        self.edited.emit((self.name,), "" if is_ticked else None)
        if is_ticked:
            self.reference.setFocus()
        else:
            self.finished.emit()
