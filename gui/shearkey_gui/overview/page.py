"""The Project tab."""

from collections import Counter
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from shearkey import elements
from shearkey.calc.checks import RESERVED_PASS
from shearkey.figures.palette import Palette
from shearkey.project.model import Member, Project
from shearkey.project.verdicts import SEPARATOR
from shearkey.text import Text, _, labelled
from shearkey.units import Display
from shearkey_gui.look.controls import button, filled, pane, rule, styled
from shearkey_gui.look.labels import OneLine, menu_text
from shearkey_gui.overview.model import ProjectModel
from shearkey_gui.overview.table import ProjectTable
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results

_WHILE_CALCULATING_MS = 300


class ProjectPage(QWidget):
    action_wanted = Signal(str)
    add_wanted = Signal(str)
    """With an element's id."""

    def __init__(
        self, document: ProjectDocument, results: Results, display: Display, palette: Palette
    ) -> None:
        super().__init__()
        self._document, self._results = document, results
        self._display, self._colours, text = display, palette, display.text
        self._shown: Project | None = None
        self._counts: list[Text] = []
        self._soon = QTimer(self, singleShot=True, interval=_WHILE_CALCULATING_MS)
        self._soon.timeout.connect(self._fill)
        self.lines = ProjectModel(results, display, palette)
        self.table = ProjectTable(self.lines)
        self.table.setAccessibleName(text(_("Members")))
        self.table.picked.connect(self._sum_up)
        self.filter = styled(QLineEdit(clearButtonEnabled=True), "entry")
        self.filter.setPlaceholderText(text(_("Filter by any words")))
        self.filter.setAccessibleName(self.filter.placeholderText())
        self.filter.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 30))
        self.filter.textChanged.connect(self._narrow)
        self.only_open = QCheckBox(text(_("Hide whole passes")))
        self.only_open.toggled.connect(self._narrow)
        self.summary = OneLine()
        self.buttons = {
            action: button(text(title), partial(self._ask_for, action))
            for action, title in (
                ("edit", _("Edit an input…")),
                ("duplicate", _("Duplicate")),
                ("delete", _("Delete")),
            )
        }
        tools = (self._adder(), *self.buttons.values(), None, self.only_open, self.filter)
        foot = filled(QHBoxLayout(), self.summary, margins=(8, 4, 8, 4))
        parts = (filled(QHBoxLayout(), *tools, margins=(8, 6, 8, 6), spacing=6), rule())
        filled(QVBoxLayout(inside := pane()), *parts, self.table, rule(), foot, grows=self.table)
        filled(QVBoxLayout(self), inside)
        self.setFocusProxy(self.table)

    @property
    def subjects(self) -> list[Member]:
        """Those selected; or, if none is, all that the filter shows."""
        return self.table.selected or self.lines.members

    def refresh(self) -> None:
        """Results that pour in are shown a few times a second; an edit is shown at once."""
        if self._results.task is None or self._document.project is not self._shown:
            self._fill()
        elif not self._soon.isActive():
            self._soon.start()

    def show_all(self) -> None:
        self.filter.clear()
        self.only_open.setChecked(False)

    def _adder(self) -> QPushButton:
        text = self._display.text
        adder = styled(QPushButton(text(_("Add"))), "menu")
        menu = QMenu(adder)
        for each in map(elements.element, elements.ELEMENT_IDS):
            menu.addAction(menu_text(text(each.title)), partial(self.add_wanted.emit, each.id))
        menu.addSeparator()
        menu.addAction(text(_("From another project…")), partial(self._ask_for, "adopt"))
        adder.setMenu(menu)
        return adder

    def _ask_for(self, action: str, _checked: bool = False) -> None:
        self.action_wanted.emit(action)

    def _fill(self) -> None:
        self._soon.stop()
        self._shown = self._document.project
        self.lines.show_members(self._shown.members)
        self.table.fit()
        marks = sorted((row.mark for row in self.lines.every), key=lambda mark: -mark.rank)
        counts = Counter(RESERVED_PASS if mark.is_reserved else mark.title for mark in marks)
        self._counts = [labelled(title, count) for title, count in counts.items()]
        self._sum_up()

    def _narrow(self) -> None:
        self.lines.sought, self.lines.only_open = self.filter.text(), self.only_open.isChecked()
        self.lines.arrange()

    def _sum_up(self) -> None:
        every, shown, selected = self.lines.every, len(self.lines.rows), len(self.table.selected)
        parts = [labelled(_("Members"), len(every)), *self._counts]
        parts += [labelled(_("Shown"), shown)] if shown < len(every) else []
        parts += [labelled(_("Selected"), selected)] if selected else []
        self.summary.say(SEPARATOR.join(map(self._display.text, parts)), self._colours.ink)
        for action, each in self.buttons.items():
            each.setEnabled(bool(shown if action == "edit" else selected))
