"""The pages under the sketch. Each is built when it is first shown, and works only while it is."""

import sys
from pkgutil import resolve_name
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPaintEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabBar, QVBoxLayout

from shearkey.figures.palette import Palette
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.garbage import loading
from shearkey_gui.look.controls import filled
from shearkey_gui.look.focus import chain, tab_stops
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.page import StudyPage, StudyView

_PAGES: tuple[tuple[str, Text, Text], ...] = (
    ("charts:ChartsPage", _("Charts"), _("Design charts for this member")),
    ("charts:TablesPage", _("Tables"), _("Reinforcement to provide, and other results")),
    ("compare:ComparePage", _("Compare"), _("The same member under every code")),
    ("sweep:SweepPage", _("Sweep"), _("How the utilisation changes with one input")),
    ("evidence:EvidencePage", _("Evidence"), _("How each method did against laboratory tests")),
)


class StudyTabs(StudyView):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette)
        self._choices = choices
        self._subject: tuple[Outcome, Scene[Any, Any]] | None = None
        self._member = ("", "")
        self._pages: dict[int, StudyPage] = {}
        # pyqtgraph takes a quarter of a second to import, which the first verdict need not wait.
        self._awaits_first_paint = "pyqtgraph" not in sys.modules
        self.bar = QTabBar(expanding=False, drawBase=False, documentMode=True)
        self.bar.setAccessibleName(display.text(_("Studies")))
        self.bar.setObjectName("studies")
        self.bar.setElideMode(Qt.TextElideMode.ElideRight)
        self.bar.setUsesScrollButtons(False)
        for _kind, title, tip in _PAGES:
            self.bar.setTabToolTip(self.bar.addTab(display.text(title)), display.text(tip))
        self.current_page = choices.page
        self.bar.currentChanged.connect(self._turn)
        self._stack = QStackedWidget()
        self.tools = filled(QHBoxLayout(), self.bar, margins=(0, 0, 2, 0), grows=self.bar)
        filled(QVBoxLayout(self), self.tools, self._stack, grows=self._stack)
        self.setFocusProxy(self.bar)

    @property
    def current_page(self) -> int:
        return self.bar.currentIndex()

    @current_page.setter
    def current_page(self, index: int) -> None:
        self.bar.setCurrentIndex(index)

    @property
    def page(self) -> StudyPage:
        if (index := self.current_page) not in self._pages:
            with loading("pyqtgraph"):
                kind: type[StudyPage] = resolve_name(f"{__package__}.{_PAGES[index][0]}")
            page = self._pages[index] = kind(self.display, self.colours, self._choices)
            page.edited.connect(self.edited)
            page.drag_finished.connect(self.drag_finished)
            page.table_edited.connect(self.table_edited)
            page.code_chosen.connect(self.code_chosen)
            self._stack.addWidget(page)
            chain([self.bar, *tab_stops(page)])
        return self._pages[index]

    def show_outcome(self, outcome: Outcome, scene: Scene[Any, Any] | None) -> None:
        """Without a scene, what is on show stays there, veiled."""
        if (member := (outcome.member.element_id, outcome.member.name)) != self._member:
            self._member = member
            for page in self._pages.values():
                page.leave()
        self._subject = (outcome, scene) if scene and outcome.assessment else None
        self._refresh()

    def set_stale(self, stale: bool) -> None:
        """The tabs themselves stay usable."""
        self.is_stale = stale
        for page in self._pages.values():
            page.set_stale(stale or self._subject is None)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._awaits_first_paint:
            self._awaits_first_paint = False
            QTimer.singleShot(0, self, self._refresh)

    def _turn(self, page: int) -> None:
        self._choices.page = page
        self._refresh()

    def _refresh(self) -> None:
        if self._awaits_first_paint or not self.isVisible():
            return
        page = self.page
        for other in self._pages.values():
            if other is not page:
                other.leave()
            elif self._subject is None:
                other.pause()
        self._stack.setCurrentWidget(page)
        self.set_stale(self.is_stale)
        if self._subject:
            page.show_member(*self._subject)
