"""“Size it”: the ways to make a member pass, and what each would change."""

from collections.abc import Iterator
from itertools import zip_longest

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
from shearkey.inputs import (
    Field,
    Rows,
    Stored,
    Unreadable,
    fields_under,
    in_form_order,
)
from shearkey.project.checking import Outcome
from shearkey.project.model import Member
from shearkey.studies.sizing import Options, size_member
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display
from shearkey_gui.form.editors import in_words
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.labels import label, say
from shearkey_gui.state.standing import Standing
from shearkey_gui.tasks import Task


def _change(field: Field, old: Stored, new: Stored, display: Display) -> Text:
    before = "–" if isinstance(old, Unreadable) else in_words(field, old, display)
    return labelled(field.label, f"{before}  →  {in_words(field, new, display)}")


def _row_changes(
    field: Rows, old: Stored, sized: Outcome, name: str, display: Display
) -> Iterator[Text]:
    """A line for each row that changes, comes or goes."""
    declared = fields_under(field.row, sized.member.code)
    columns = {n: each for n, each in declared.items() if each.applies(sized.inputs)}
    olds, news = (
        rows if isinstance(rows, tuple) and not isinstance(rows, Unreadable) else ()
        for rows in (old, sized.member.values.get(name))
    )
    for number, (before, after) in enumerate(zip_longest(olds, news), 1):
        if after is None:
            parts = [_("Removed")]
        elif before is None:
            parts = [labelled(f.label, in_words(f, after[n], display)) for n, f in columns.items()]
        else:
            changed = (n for n in columns if before[n] != after[n])
            parts = [_change(columns[n], before[n], after[n], display) for n in changed]
        if parts:
            place = _("{table}, row {row}", table=field.label, row=number)
            yield verbatim(f"{display.text(place)}. " + "; ".join(map(display.text, parts)))


def changes(member: Member, sized: Outcome, display: Display) -> Iterator[Text]:
    for name, field in in_form_order(fields_under(member.element.inputs, member.code)).items():
        old, new = member.values.get(name), sized.member.values.get(name)
        if old == new or not field.applies(sized.inputs):
            continue
        if isinstance(field, Rows):
            yield from _row_changes(field, old, sized, name, display)
        else:
            yield _change(field, old, new, display)


class SizingDialog(QDialog):
    """It is modal, so the member cannot change while the search runs."""

    def __init__(self, member: Member, display: Display, palette: Palette, parent: QWidget) -> None:
        super().__init__(parent)
        self._member, self._display, self._colours = member, display, palette
        self.found: Options | None = None
        self.setWindowTitle(display.text(_("Size {name}", name=member.name)))
        self._heading = label(display.text(_("Looking for layouts that pass…")), "heading")
        self._bar = QProgressBar(maximum=0, textVisible=False)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setAccessibleName(display.text(_("Proposals")))
        self.list.currentRowChanged.connect(self._describe)
        self.list.itemDoubleClicked.connect(self.accept)
        self.changes, self.remark = label(), label(role="muted")
        self.apply = button(display.text(_("Apply")), self.accept, "primary")
        self.apply.setEnabled(False)
        self._cancel = button(display.text(_("Cancel")), self.reject)
        buttons = filled(QHBoxLayout(), None, self.apply, self._cancel, spacing=6)
        parts = (self._heading, self._bar, self.list, self.changes, self.remark, buttons)
        self._column = QVBoxLayout(self)
        filled(self._column, *parts, margins=DIALOG_MARGINS, spacing=10, grows=self.list)
        metrics = self.fontMetrics()
        self.resize(metrics.horizontalAdvance("0" * 88), 32 * metrics.lineSpacing())
        self.task = Task(lambda progress: size_member(member, display, progress), self)
        self.finished.connect(self.task.cancel)
        self.task.start_for(self._offer, self._fail)

    @property
    def sized(self) -> Member:
        assert self.found is not None
        return self.found.options[self.list.currentRow()].outcome.member

    def _offer(self, found: Options) -> None:
        self.found, text, colours = found, self._display.text, self._colours
        self._bar.hide()
        heading = _("Proposals, best first") if found.options else _("No proposal")
        self._heading.setText(text(heading))
        say(self.remark, text(found.remark or ""), "muted" if found.options else "")
        for option in found.options:
            mark = Standing.of(option.outcome, self._display)
            verdict, icon = mark.line(self._display), standing_icon(mark, colours)
            title = text(option.title).replace(" ⌀", "\u00a0⌀")  # a count stays with its bars
            self.list.addItem(QListWidgetItem(icon, f"{title}\n{verdict}"))
        if found.options:
            self.list.setCurrentRow(0)
            self.list.setFocus()
            self.apply.setEnabled(True)
            self.apply.setDefault(True)
        else:
            for part in (self.list, self.changes, self.apply):
                part.hide()
            self._cancel.setText(text(_("Close")))
            self._column.activate()  # or the hidden parts would still hold it open
            self.resize(self.width(), self.heightForWidth(self.width()))

    def _describe(self, row: int) -> None:
        if self.found and row >= 0:
            listed = list(changes(self._member, self.found.options[row].outcome, self._display))
            lines = listed or [_("The member is like this already.")]
            self.changes.setText("\n".join(map(self._display.text, lines)))

    def _fail(self, error: Exception) -> None:
        self.reject()
        raise error
