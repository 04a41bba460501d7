"""A record's fields, in groups. A field's widgets are made when it is first shown."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QPushButton, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.inputs import (
    Elsewhere,
    Field,
    Group,
    Inputs,
    Path,
    Preset,
    Problem,
    Rows,
    Stored,
    fields_of,
    fields_under,
    in_form_order,
    numbers_of,
)
from shearkey.project.verdicts import SEPARATOR
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.form.complaints import Complaints
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.line import ElsewhereLine, FieldLine, FormLine, LineSetting
from shearkey_gui.form.presets import PresetLine
from shearkey_gui.form.rows import RowsLine
from shearkey_gui.look.controls import filled, set_flag, styled
from shearkey_gui.look.focus import chain
from shearkey_gui.look.icons import line_icon
from shearkey_gui.look.labels import menu_text, plain_tip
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
        self._display, self._title = display, group.title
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

    def count(self, entries: Entries, used: list[str]) -> None:
        """A closed heading tells what it hides."""
        hidden = [] if self.heading.isChecked() else used
        overrides = len(set(entries.superseded.values()).intersection(hidden))
        departures = sum(map(entries.departs, hidden))
        ticks = sum(
            isinstance(self.fields[name], Elsewhere) and entries.values.get(name) is not None
            for name in hidden
        )
        counts = [
            one if count == 1 else many
            for count, one, many in (
                (overrides, _("1 override"), _("{count} overrides", count=overrides)),
                (departures, _("1 departure"), _("{count} departures", count=departures)),
                (ticks, _("1 ticked"), _("{count} ticked", count=ticks)),
            )
            if count
        ]
        words = SEPARATOR.join(map(self._display.text, (self._title, *counts)))
        self.heading.setText(menu_text(words))
        self.heading.setToolTip(plain_tip(words) if counts else "")
        set_flag(self.heading, "departs", bool(counts))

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

    def __init__(
        self, record: type[Inputs], name: str, source: Text, display: Display, palette: Palette
    ) -> None:
        """Saved lists are kept under `name`. `source` is what a field may depart from."""
        super().__init__()
        self._record, self._name = record, name
        self.entries: Entries | None = None
        units = {display.text(field.unit) for field in numbers_of(record).values()}
        widest = max(map(self.fontMetrics().horizontalAdvance, units), default=0)
        self._setting = LineSetting(display, palette, widest + 2, source)
        self._sections: dict[Group, _FoldingGroup] = {}
        self._fields = fields_of(record)
        for key, field in in_form_order(self._fields).items():
            if field.group not in self._sections:
                self._sections[field.group] = _FoldingGroup(field.group, display, palette)
                self._sections[field.group].heading.toggled.connect(self._show_again)
            self._sections[field.group].fields[key] = field
        filled(self.column, *self._sections.values(), None, margins=(8, 0, 6, 8))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._is_chained = self._is_typing = False
        self.complaints = Complaints(self)
        self._laid_out = QTimer(self, singleShot=True, interval=0)
        self._laid_out.timeout.connect(self._complain)
        self.verticalScrollBar().valueChanged.connect(self._complain)
        self.verticalScrollBar().rangeChanged.connect(self._complain)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._focus_moved)

    def show_entries(self, entries: Entries) -> None:
        before, self.entries = self.entries, entries
        self._take_notation(fields_under(self._record, entries.inputs.code))
        known = {problem.path for problem in before.problems} if before else set()
        problems: dict[str, list[Problem]] = {}
        for problem in entries.problems:
            problems.setdefault(problem.path[0], []).append(problem)
            if problem.path not in known and not self._is_typing:
                self._unfold(problem.path[0])
        for section in self._sections.values():
            self._show_section(section, entries, problems)
        self._chain()
        self._laid_out.start()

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

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._complain()

    def _complain(self) -> None:
        lines = (
            section.lines.get(name) for section in self._used() for name in section.shown or ()
        )
        self.complaints.show([line for line in lines if line and line.problem])

    def _take_notation(self, fields: Mapping[str, Field]) -> None:
        """The lines that another code words otherwise are made anew."""
        if fields is self._fields:
            return
        self._fields = fields
        for section in self._sections.values():
            for name, old in section.fields.items():
                section.fields[name] = fields[name]
                if fields[name] is not old and (line := section.lines.pop(name, None)):
                    line.hide()
                    line.deleteLater()

    def _used(self) -> list[_FoldingGroup]:
        return [section for section in self._sections.values() if section.shown is not None]

    def _unfold(self, name: str) -> _FoldingGroup:
        section = self._sections[self._fields[name].group]
        section.heading.setChecked(True)
        return section

    def _show_again(self) -> None:
        if self.entries:
            self.show_entries(self.entries)

    def _show_section(
        self, section: _FoldingGroup, entries: Entries, problems: dict[str, list[Problem]]
    ) -> None:
        inputs = entries.inputs
        used = [n for n, f in section.fields.items() if n in problems or f.applies(inputs)]
        shown = None if not used else used if section.heading.isChecked() else []
        for name in shown or ():
            if name not in section.lines:
                section.add(self._new_line(name, section.fields[name]))
            section.lines[name].show_entries(entries, problems.get(name, ()))
            section.lines[name].say_overridden(self._fields.get(entries.superseded.get(name, "")))
        if shown != section.shown or (shown is None and not section.isHidden()):
            section.shown = shown
            section.setVisible(shown is not None)
            for name, line in section.lines.items():
                line.setVisible(name in (shown or ()))
        set_flag(section.heading, "invalid", any(name in problems for name in used))
        section.count(entries, used)

    def _new_line(self, name: str, field: Field) -> FormLine:
        line: FormLine
        if isinstance(field, Rows):
            line = RowsLine(name, field, self._setting)
        elif isinstance(field, Preset):
            saved = SavedPresets(self._name, self._record, name)
            line = PresetLine(name, field, self._setting, saved)
        elif isinstance(field, Elsewhere):
            line = ElsewhereLine(name, field, self._setting)
        else:
            line = FieldLine(name, field, self._setting)
        line.edited.connect(self._edit)
        line.finished.connect(self._finish)
        line.filled_in.connect(lambda values: self.filled_in.emit(name, values))
        line.complained.connect(self._laid_out.start)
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
        for problem in self.entries.problems if self.entries else ():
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
        if not self.complaints.note.isHidden():
            self._complain()
