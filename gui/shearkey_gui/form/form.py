"""The inputs of a member, in groups. A field's widgets are made when it is first shown."""

from collections.abc import Iterator
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QPushButton, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import Field, Group, Path, Preset, Problem, Rows, Stored, fields_of, numbers_of
from shearkey.member.element import Element
from shearkey.project.checking import Outcome
from shearkey.units import Display
from shearkey_gui.form.line import FieldLine, FormLine, LineSetting
from shearkey_gui.form.presets import PresetLine
from shearkey_gui.form.rows import RowsLine
from shearkey_gui.look.controls import filled, set_flag, styled
from shearkey_gui.look.focus import chain
from shearkey_gui.look.icons import line_icon
from shearkey_gui.look.labels import menu_text
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.state.presets import SavedPresets


class _FoldingGroup(QWidget):
    """A group: a heading that folds it, and the lines made so far."""

    def __init__(self, group: Group, display: Display, palette: Palette) -> None:
        super().__init__()
        self.fields: dict[str, Field] = {}
        self.lines: dict[str, FormLine] = {}
        self.shown: list[str] | None = None
        self._colour = palette.accent
        self.heading = styled(QPushButton(menu_text(display.text(group.title))), "group")
        self.heading.setCheckable(True)
        self.heading.setAutoDefault(True)
        self.heading.setChecked(not group.folded)
        self.heading.setMinimumWidth(1)
        self.heading.toggled.connect(self._turn_arrow)
        self._turn_arrow()
        self._column = filled(QVBoxLayout(self), self.heading, margins=(0, 3, 0, 0))

    def add(self, line: FormLine) -> None:
        self.lines[line.name] = line
        self.lines = {name: self.lines[name] for name in self.fields if name in self.lines}
        self._column.insertWidget(1 + list(self.lines).index(line.name), line)

    def _turn_arrow(self) -> None:
        arrow = "open" if self.heading.isChecked() else "folded"
        self.heading.setIcon(line_icon(arrow, self._colour))


class Form(Scroller):
    edited = Signal(object, object)
    finished = Signal()
    filled_in = Signal(object, object)
    """The name of the field that was used, and the values that it sets."""
    focused = Signal(str)
    """The name of the field that has the focus, or nothing."""

    def __init__(self, element: Element[Any, Any], display: Display, palette: Palette) -> None:
        super().__init__()
        self._element = element
        self.outcome: Outcome | None = None
        units = {display.text(field.unit) for field in numbers_of(element.inputs).values()}
        widest = max(map(self.fontMetrics().horizontalAdvance, units), default=0)
        self._setting = LineSetting(display, palette, widest + 2)
        self._sections: dict[Group, _FoldingGroup] = {}
        for name, field in fields_of(element.inputs).items():
            if field.group not in self._sections:
                self._sections[field.group] = _FoldingGroup(field.group, display, palette)
                self._sections[field.group].heading.toggled.connect(self._show_again)
            self._sections[field.group].fields[name] = field
        # What is seldom needed goes last, in whatever order it was declared.
        self._sections = dict(sorted(self._sections.items(), key=lambda item: item[0].folded))
        filled(self.column, *self._sections.values(), None, margins=(8, 0, 6, 8))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._is_chained = self._is_typing = False
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._focus_moved)

    def show_outcome(self, outcome: Outcome) -> None:
        before, self.outcome = self.outcome, outcome
        known = {problem.path for problem in before.problems} if before else set()
        problems: dict[str, list[Problem]] = {}
        for problem in outcome.problems:
            problems.setdefault(problem.path[0], []).append(problem)
            if problem.path not in known and not self._is_typing:
                self._unfold(problem.path[0])
        for section in self._sections.values():
            self._show_section(section, outcome, problems)
        self._chain()

    def line(self, name: str) -> FormLine:
        """Its group is unfolded. Raises KeyError if the member does not use the field."""
        section = self._unfold(name)
        if name not in (section.shown or ()):
            raise KeyError(name)
        return section.lines[name]

    def editor(self, path: Path) -> QWidget:
        return self.line(path[0]).editor_at(path)

    def go_to(self, path: Path) -> None:
        editor = self.editor(path)
        editor.setFocus(Qt.FocusReason.TabFocusReason)
        QTimer.singleShot(0, editor, lambda: self.ensureWidgetVisible(editor))  # once laid out

    def focusable(self) -> Iterator[QWidget]:
        for section in self._sections.values():
            yield section.heading
            for line in section.lines.values():
                yield from line.focusable()

    def first_editor(self) -> QWidget:
        lines = (section.lines[name] for section in self._used() for name in section.shown or ())
        line = next(lines, None)
        return line.editor_at((line.name,)) if line else self._used()[0].heading

    def _used(self) -> list[_FoldingGroup]:
        return [section for section in self._sections.values() if section.shown is not None]

    def _unfold(self, name: str) -> _FoldingGroup:
        section = self._sections[fields_of(self._element.inputs)[name].group]
        section.heading.setChecked(True)
        return section

    def _show_again(self) -> None:
        if self.outcome:
            self.show_outcome(self.outcome)

    def _show_section(
        self, section: _FoldingGroup, outcome: Outcome, problems: dict[str, list[Problem]]
    ) -> None:
        inputs = outcome.inputs
        used = [n for n, f in section.fields.items() if n in problems or f.applies(inputs)]
        shown = None if not used else used if section.heading.isChecked() else []
        for name in shown or ():
            if name not in section.lines:
                section.add(self._new_line(name, section.fields[name]))
            section.lines[name].show_outcome(outcome, problems.get(name, ()))
        if shown != section.shown or (shown is None and not section.isHidden()):
            section.shown = shown
            section.setVisible(shown is not None)
            for name, line in section.lines.items():
                line.setVisible(name in (shown or ()))
        set_flag(section.heading, "invalid", any(name in problems for name in used))

    def _new_line(self, name: str, field: Field) -> FormLine:
        line: FormLine
        if isinstance(field, Rows):
            line = RowsLine(name, field, self._setting)
        elif isinstance(field, Preset):
            saved = SavedPresets(self._element.id, self._element.inputs, name)
            line = PresetLine(name, field, self._setting, saved)
        else:
            line = FieldLine(name, field, self._setting)
        line.edited.connect(self._edit)
        line.finished.connect(self._finish)
        line.filled_in.connect(lambda values: self.filled_in.emit(name, values))
        line.grew.connect(self._unchain)
        self._unchain()
        return line

    def _edit(self, path: Path, value: Stored) -> None:
        """On its way to 600 a depth is 60, and that is no reason to unfold groups."""
        self._is_typing = True
        self.edited.emit(path, value)
        self._is_typing = False

    def _finish(self) -> None:
        self.finished.emit()
        for problem in self.outcome.problems if self.outcome else ():
            self._unfold(problem.path[0])

    def _unchain(self) -> None:
        self._is_chained = False

    def _chain(self) -> None:
        if not self._is_chained:
            self._is_chained = True
            chain(self.focusable())

    def _focus_moved(self, old: QWidget | None, new: QWidget | None) -> None:
        line = new
        while line is not None and not isinstance(line, FormLine):
            line = line.parentWidget()
        if new and line and self.isAncestorOf(line):
            self.focused.emit(line.name)
            self.ensureWidgetVisible(new, 0, 30)
        elif old and self.isAncestorOf(old):
            self.focused.emit("")
