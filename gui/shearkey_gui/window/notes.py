"""The engineer's own words: notes on a member, and ticks for provisions that were looked up."""

from collections.abc import Sequence
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from shearkey.calc import Clause
from shearkey.project.model import Member, Project
from shearkey.project.notes import NOTE_LABELS, Confirmation, Notes, provision, written_date
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled, styled
from shearkey_gui.look.labels import label

_State = Qt.CheckState


class _WordsDialog(QDialog):
    def __init__(self, title: Text, display: Display, parent: QWidget) -> None:
        super().__init__(parent)
        self._text = display.text
        self.setWindowTitle(display.text(title))
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 80))
        self._form = QFormLayout()
        self._form.setSpacing(6)
        self.apply = button(display.text(_("Apply")), self.accept, "primary")

    def _add(self, name: Text, editor: QWidget) -> None:
        editor.setAccessibleName(self._text(name))
        self._form.addRow(self._text(name), styled(editor, "entry"))

    def _lay_out(self, *parts: QWidget | QLayout) -> None:
        cancel = button(self._text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), None, self.apply, cancel, spacing=6)
        filled(QVBoxLayout(self), *parts, buttons, margins=DIALOG_MARGINS, spacing=10)
        self.apply.setDefault(True)


class NotesDialog(_WordsDialog):
    def __init__(self, member: Member, display: Display, parent: QWidget) -> None:
        super().__init__(_("Notes on {name}", name=member.name), display, parent)
        stored = vars(member.notes)
        self.fields = {name: QLineEdit(stored[name]) for name in NOTE_LABELS if name != "text"}
        self.free_text = QPlainTextEdit(tabChangesFocus=True)
        self.free_text.setPlainText(member.notes.text)
        for name, editor in (*self.fields.items(), ("text", self.free_text)):
            self._add(NOTE_LABELS[name], editor)
        self._lay_out(self._form)

    @property
    def notes(self) -> Notes:
        words = {name: field.text().strip() for name, field in self.fields.items()}
        return Notes(**words, text=self.free_text.toPlainText().strip())


class ProvisionsDialog(_WordsDialog):
    def __init__(
        self, project: Project, clauses: Sequence[Clause], display: Display, parent: QWidget
    ) -> None:
        super().__init__(_("Verify against the standard"), display, parent)
        self._project, self._clauses = project, clauses
        self.ticks = QListWidget()
        self.ticks.setWordWrap(True)
        self.ticks.setSpacing(3)
        self.ticks.setAccessibleName(self.windowTitle())
        self.ticks.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for clause in clauses:
            confirmed = project.confirmation_of(clause)
            item = QListWidgetItem(display.text(provision(clause, confirmed)[1]), self.ticks)
            item.setCheckState(_State.Checked if confirmed else _State.Unchecked)
        self.by, self.day = QLineEdit(project.title_block.designed_by), QLineEdit()
        self.day.setText(display.text(written_date(date.today())))
        self._add(_("Confirmed by"), self.by)
        self._add(_("Date"), self.day)
        for changed in (self.ticks.itemChanged, self.by.textChanged, self.day.textChanged):
            changed.connect(self._require_a_name)
        what = _(
            "Tick each provision that you have held against the standard. A tick needs a name and "
            "a date, holds for the whole project, and is printed on the sheet."
        )
        self._lay_out(label(display.text(what)), self.ticks, self._form)

    @property
    def confirmed(self) -> tuple[Confirmation, ...]:
        """An earlier tick keeps its own name and date."""
        kept, by, day = list(self._project.confirmed), self.by.text(), self.day.text()
        for row, clause in enumerate(self._clauses):
            earlier = self._project.confirmation_of(clause)
            if self.ticks.item(row).checkState() != _State.Checked:
                kept = [each for each in kept if not each.is_of(clause)]
            elif earlier is None:
                kept.append(Confirmation.of(clause, by.strip(), day.strip()))
        return tuple(kept)

    def _require_a_name(self) -> None:
        self.apply.setEnabled(all(each.by and each.date for each in self.confirmed))
