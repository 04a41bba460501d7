"""What both dialogs of “Size it” have: a list, a preview of its entry, and the inputs to lock."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from shearkey.figures.palette import Palette
from shearkey.figures.sketch import Handle, View
from shearkey.inputs import Field, fields_under, in_form_order
from shearkey.member.assessment import Progress
from shearkey.member.captions import bar_name
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.text import Text, _, labelled, listed
from shearkey.units import MM, Display
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.labels import label, say
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.state.standing import Standing
from shearkey_gui.tasks import Task
from shearkey_gui.views.sketch import SketchView

T = TypeVar("T")
_NAME = Qt.ItemDataRole.UserRole


def _rules_in_words(member: Member, display: Display) -> str:
    rules = member.basis.rules
    said = [labelled(_("Target utilisation"), display.utilisation(rules.target))]
    if rules.bars:
        said.append(labelled(_("Bar sizes"), listed(map(bar_name, rules.bars))))
    if rules.spacings:
        spacings = "; ".join(display.magnitude(each, MM) for each in rules.spacings)
        said.append(labelled(_("Spacings"), f"{spacings} {display.text(MM)}"))
    return display.text(
        _("From the design basis. {rules}", rules=". ".join(map(display.text, said)))
    )


class SearchDialog(QDialog):
    """It is modal, so the members cannot change while the search runs."""

    def __init__(
        self,
        members: Iterable[Member],
        locked: set[str],
        display: Display,
        palette: Palette,
        parent: QWidget,
    ) -> None:
        """`locked` is changed in place, so that it lasts until the next time."""
        super().__init__(parent)
        self.display, self.colours, self.locked, text = display, palette, locked, display.text
        kinds = {(member.element_id, member.code): member for member in members}
        self._fields: Mapping[str, Field] = {
            name: field
            for each in kinds.values()
            for name, field in in_form_order(fields_under(each.element.inputs, each.code)).items()
        }
        self._lockable = set(locked)
        self.task: Task | None = None
        self.heading, self._bar = label(role="heading"), QProgressBar(textVisible=False)
        self._bar.setFixedHeight(8)
        self.list, self.locks = QListWidget(), QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(text(_("Proposals")))
        self.list.currentRowChanged.connect(self._describe)
        self.locks.setAccessibleName(text(_("Lock, to keep as it is")))
        self.locks.setFixedHeight(8 * self.fontMetrics().lineSpacing())
        self.locks.itemChanged.connect(self._lock, Qt.ConnectionType.QueuedConnection)
        self.sketch, self.changes, self.remark = SketchView(display, palette), label(), label()
        self.apply = button(text(_("Apply")), self.accept, "primary")
        self._lay_out(_rules_in_words(next(iter(kinds.values())), display))
        self.finished.connect(self._stop)

    def search(self) -> None:
        """Starts it anew, through `run`."""
        raise NotImplementedError

    def preview(self, row: int) -> tuple[Outcome | None, Iterable[Text]]:
        """The member to sketch for an entry, and what to say under it."""
        raise NotImplementedError

    def run(self, work: Callable[[Progress], T], take: Callable[[T], None]) -> None:
        self._stop()
        self.list.clear()
        self.apply.setEnabled(False)
        self.heading.setText(self.display.text(_("Looking for layouts that pass…")))
        say(self.remark, "")
        self._bar.setRange(0, 0)
        self._bar.show()
        self.task = Task(work, self)
        self.task.progressed.connect(self._progress)
        self.task.start_for(take, self._fail)

    def add_entry(self, title: Text, outcome: Outcome) -> None:
        mark = Standing.of(outcome, self.display)
        words = self.display.text(title).replace(" ⌀", "\u00a0⌀")  # a count stays with its bars
        icon = standing_icon(mark, self.colours)
        self.list.addItem(QListWidgetItem(icon, f"{words}\n{mark.line(self.display)}"))

    def conclude(
        self, heading: Text, remark: Text | None, changeable: Iterable[str], can_apply: bool
    ) -> None:
        self._bar.hide()
        self.heading.setText(self.display.text(heading))
        say(self.remark, self.display.text(remark or ""), "muted" if can_apply else "caution")
        self._lockable.update(changeable)
        self._list_locks()
        self.list.setCurrentRow(0)
        self.apply.setEnabled(can_apply)
        self.apply.setDefault(can_apply)

    def _lay_out(self, rules: str) -> None:
        text, words = self.display.text, Scroller()
        filled(words.column, self.changes, None, margins=(8, 6, 8, 6))
        words.setFixedHeight(self.locks.height())
        left = (self.list, label(self.locks.accessibleName(), "heading"), self.locks)
        right = (self.sketch, label(text(_("What changes")), "heading"), words)
        sides = filled(QHBoxLayout(), spacing=10)
        sides.addLayout(filled(QVBoxLayout(), *left, spacing=6, grows=self.list), 4)
        sides.addLayout(filled(QVBoxLayout(), *right, spacing=6, grows=self.sketch), 5)
        said, cancel = label(rules, "muted"), button(text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), said, self.apply, cancel, spacing=6, grows=said)
        self.top = filled(QHBoxLayout(), self.heading, spacing=6, grows=self.heading)
        parts = (self.top, self._bar, sides, self.remark, buttons)
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=10, grows=sides)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 128), 41 * metrics.lineSpacing())
        self.list.setFocus()

    def _list_locks(self) -> None:
        names = [name for name in self._fields if name in self._lockable]
        shown = [self.locks.item(row).data(_NAME) for row in range(self.locks.count())]
        for row, name in enumerate(names):
            if name not in shown:
                item = QListWidgetItem(self.display.text(self._fields[name].label))
                item.setData(_NAME, name)
                states = Qt.CheckState
                item.setCheckState(states.Checked if name in self.locked else states.Unchecked)
                self.locks.insertItem(row, item)

    def _lock(self) -> None:
        for item in map(self.locks.item, range(self.locks.count())):
            is_locked = item.checkState() == Qt.CheckState.Checked
            (self.locked.add if is_locked else self.locked.discard)(item.data(_NAME))
        self.search()

    def _describe(self, row: int) -> None:
        outcome, lines = self.preview(row) if row >= 0 else (None, ())
        self.changes.setText("\n".join(map(self.display.text, lines)))
        sized = outcome.assessment if outcome else None
        views = sized.element.sketch(sized.scene()) if sized else ()
        self.sketch.show_views(
            [View(v.title, [i for i in v.items if not isinstance(i, Handle)]) for v in views]
        )

    def _progress(self, done: int, total: int) -> None:
        self._bar.setRange(0, total if done else 0)
        self._bar.setValue(done)

    def _stop(self) -> None:
        if self.task:
            self.task.cancel()

    def _fail(self, error: Exception) -> None:
        self.reject()
        raise error
