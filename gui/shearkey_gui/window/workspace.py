"""The tabs: the project's and each element's. Built anew for another language, units or theme."""

from collections.abc import Iterator, Sequence
from functools import partial
from heapq import nlargest
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QLineEdit,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from shearkey import elements
from shearkey.figures.palette import Palette
from shearkey.project.model import Member
from shearkey.text import _
from shearkey.units import UNIT_SETS, Display
from shearkey_gui.form.form import Form
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import button, filled, pane, rule, styled
from shearkey_gui.look.focus import tab_stops
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.labels import label, menu_text, plain_tip
from shearkey_gui.members.page import ElementPage
from shearkey_gui.overview.page import ProjectPage
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results
from shearkey_gui.state.standing import Standing, worst
from shearkey_gui.studies.choices import Choices

_MEMBERS_IN_TIP = 8
_PROJECT = 0


def _tab_of(element_id: str) -> int:
    return 1 + elements.ELEMENT_IDS.index(element_id)


class Whereabouts(NamedTuple):
    """Where the user is: a tab, each tab's member by name and position, and its studies."""

    element_id: str
    members: dict[str, tuple[str, int]]
    studies: dict[str, Choices]
    is_on_project: bool = False


class Workspace(QWidget):
    action_wanted = Signal(str)
    units_chosen = Signal(str)
    rename_wanted = Signal(str, str)
    menu_wanted = Signal()
    selection_changed = Signal()

    def __init__(
        self,
        document: ProjectDocument,
        results: Results,
        display: Display,
        palette: Palette,
        at: Whereabouts,
    ) -> None:
        super().__init__()
        self._document, self._results = document, results
        self._display, self._colours, self._chosen = display, palette, dict(at.members)
        self._elements = [elements.element(each) for each in elements.ELEMENT_IDS]
        self._studies, self._element_id = at.studies, at.element_id
        self._overview: ProjectPage | None = None
        self._pages: dict[str, ElementPage] = {}
        self.tab_marks: dict[str, Standing | None] = {}
        self.tabs = styled(QTabBar(expanding=False, drawBase=False), "elements")
        self.tabs.setAccessibleName(display.text(_("Elements")))
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabs.addTab(display.text(_("Project")))
        for element in self._elements:
            self.tabs.addTab(menu_text(display.text(element.title)))
        self.tabs.setCurrentIndex(_PROJECT if at.is_on_project else _tab_of(at.element_id))
        self.tabs.currentChanged.connect(self._turn)
        self._stack = QStackedWidget()
        self._stack.addWidget(self._empty_page())
        top = filled(QHBoxLayout(), self.tabs, *self._tools(), margins=(0, 0, 8, 0), spacing=6)
        top.setStretch(0, 1)
        filled(QVBoxLayout(self), top, rule(), self._stack, grows=self._stack)

    @property
    def element_id(self) -> str:
        """Of the element's tab that is on show, or was last."""
        return self._element_id

    @property
    def is_on_project(self) -> bool:
        return self.tabs.currentIndex() == _PROJECT

    @property
    def place(self) -> Whereabouts:
        return Whereabouts(self.element_id, self._chosen, self._studies, self.is_on_project)

    @property
    def overview(self) -> ProjectPage:
        if self._overview is None:
            page = ProjectPage(self._document, self._results, self._display, self._colours)
            page.action_wanted.connect(self.action_wanted)
            page.add_wanted.connect(self._add)
            self._bind_keys(page.table)
            page.table.opened.connect(self.select)
            page.table.picked.connect(self.selection_changed)
            page.table.customContextMenuRequested.connect(self.menu_wanted)
            self._overview = page
            self._stack.addWidget(page)
        return self._overview

    @property
    def selected(self) -> list[Member]:
        """In the project's table, or in the tab's list of members."""
        if self.is_on_project:
            return self.overview.table.selected
        if (member := self.member) is None:
            return []
        names = self.page.members.selected_names()
        return [each for each in self.members if each.name in names] or [member]

    @property
    def subjects(self) -> list[Member]:
        """What is sized, edited or printed: with nothing selected, the whole table."""
        return self.overview.subjects if self.is_on_project else self.selected

    @property
    def members(self) -> list[Member]:
        """Those of the tab on show."""
        element_id = self.element_id
        return [each for each in self._document.project.members if each.element_id == element_id]

    @property
    def member(self) -> Member | None:
        """The chosen one; if that has gone, the one that took its place."""
        if self.is_on_project:
            return next(iter(self.selected), None)
        members, (name, position) = self.members, self._chosen.get(self.element_id, ("", 0))
        named = next((member for member in members if member.name == name), None)
        return named or (members[min(position, len(members) - 1)] if members else None)

    @property
    def page(self) -> ElementPage:
        if self.element_id not in self._pages:
            element = elements.element(self.element_id)
            choices = self._studies.setdefault(element.id, Choices())
            shared = self._document, self._results, self._display, self._colours
            page = ElementPage(element, *shared, choices, self._stack)
            page.action_wanted.connect(self.action_wanted)
            page.members.chosen.connect(self._choose)
            page.members.moved.connect(self._move, Qt.ConnectionType.QueuedConnection)
            page.members.itemSelectionChanged.connect(self.selection_changed)
            self._bind_keys(page.members)
            page.members.renamed.connect(self.rename_wanted)
            page.members.customContextMenuRequested.connect(self.menu_wanted)
            self._pages[element.id] = page
            self._stack.addWidget(page)
        return self._pages[self.element_id]

    def select(self, member: Member) -> None:
        self._chosen[member.element_id] = (member.name, 0)
        self.show_tab(member.element_id)

    def show_tab(self, element_id: str) -> None:
        if _tab_of(element_id) == self.tabs.currentIndex():
            self.recalculate()
        self.tabs.setCurrentIndex(_tab_of(element_id))

    def show_project(self, selected: Sequence[str] | None = None) -> None:
        self.tabs.setCurrentIndex(_PROJECT)
        if selected is not None:
            if not set(self.overview.lines.names).issuperset(selected):
                self.overview.show_all()
            self.overview.table.select(selected)

    def step(self, by: int) -> None:
        """To the next or the previous member, from tab to tab."""
        order = elements.ELEMENT_IDS
        members = sorted(self._document.project.members, key=lambda m: order.index(m.element_id))
        if members:
            names, here = [member.name for member in members], self.member
            position = names.index(here.name) + by if here else 0
            self.select(members[position % len(members)])

    def start_over(self) -> None:
        """Another project is open: show its table, or its only member."""
        self._chosen.clear()
        for page in self._pages.values():
            page.forget()
        if self._overview:
            self._overview.show_all()
            self._overview.table.select([])
        members = self._document.project.members
        self._element_id = members[0].element_id if members else self._element_id
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(_PROJECT if len(members) > 1 else _tab_of(self._element_id))
        self.tabs.blockSignals(False)

    def refresh(self) -> None:
        member, had_focus = self.member, self._has_focus(self._stack.currentWidget())
        self._mark_tabs()
        shown: QWidget | None
        if self.is_on_project:
            shown = self.overview
            self.overview.refresh()
        elif member is None:
            self._empty_title.setText(self.tabs.tabText(self.tabs.currentIndex()))
            shown = self._stack.widget(0)
        else:
            shown, members = self.page, self.members
            names = [each.name for each in members]
            self._chosen[member.element_id] = (member.name, names.index(member.name))
            marks = map(self._results.mark, members)
            self.page.members.show_members(list(zip(names, marks, strict=True)), member.name)
            self.page.show_member(member)
        if shown and shown is not self._stack.currentWidget():
            self._stack.setCurrentWidget(shown)
            if had_focus or member is None:
                self.focus_input()

    def focus_input(self, from_tabs: bool = False) -> None:
        """Someone who steps through the tabs keeps the focus there, unless `from_tabs`."""
        if from_tabs or not self.tabs.hasFocus():
            target = self._first_input()
            target.setFocus(Qt.FocusReason.TabFocusReason)
            if isinstance(target, QLineEdit):  # also while the window is not yet active
                target.selectAll()

    def _first_input(self) -> QWidget:
        if self.is_on_project:
            return self.overview.table
        return self.page.form.first_editor() if self.member else self.add_button

    def _panes(self) -> list[QWidget]:
        if self.is_on_project:
            return [self.overview.filter, self.overview.table]
        return self.page.panes() if self.member else [self.add_button]

    def focus_next_pane(self, by: int) -> None:
        panes = [self.tabs, *self._panes()]
        here = next((at for at, each in enumerate(panes) if self._has_focus(each)), 0)
        for offset in range(1, len(panes)):
            there = panes[(here + by * offset) % len(panes)]
            if target := there.first_editor() if isinstance(there, Form) else _first_stop(there):
                target.setFocus(Qt.FocusReason.TabFocusReason)
                return

    @staticmethod
    def _has_focus(widget: QWidget | None) -> bool:
        focus = QApplication.focusWidget()
        return bool(widget and focus and (focus is widget or widget.isAncestorOf(focus)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The units give way to the tabs. They are in the View menu too."""
        parts = (self.tabs, self.size_button, self.export_button)
        taken = sum(part.sizeHint().width() + 8 for part in parts)
        self.units.setVisible(taken + self.units.width() <= self.width())

    def recalculate(self) -> None:
        member = None if self.is_on_project else self.member
        self._results.on_show = member.name if member else ""
        self._results.update()

    def _bind_keys(self, members: QWidget) -> None:
        for key, action in (("Ctrl+C", "copy"), ("Ctrl+V", "paste"), ("Del", "delete")):
            shortcut = QShortcut(
                QKeySequence(key), members, context=Qt.ShortcutContext.WidgetShortcut
            )
            shortcut.activated.connect(partial(self.action_wanted.emit, action))

    def _turn(self, index: int) -> None:
        if index != _PROJECT:
            self._element_id = elements.ELEMENT_IDS[index - 1]
        self.recalculate()

    def _add(self, element_id: str) -> None:
        self.show_tab(element_id)
        self.action_wanted.emit("add")

    def _move(self, before: str | None) -> None:
        self._document.move_members(self.selected, before)

    def _choose(self, name: str) -> None:
        self.select(self._document.project.member(name))

    def _mark_tabs(self) -> None:
        marks: dict[str, list[tuple[str, Standing]]] = {each.id: [] for each in self._elements}
        for member in self._document.project.members:
            marks[member.element_id].append((member.name, self._results.mark(member)))
        for index, (element_id, named) in enumerate(marks.items(), 1):
            before, mark = self.tab_marks.get(element_id), worst(each for _name, each in named)
            self.tab_marks[element_id] = mark
            icon = mark and (mark.sign, mark.is_reserved)
            if icon != (before and (before.sign, before.is_reserved)):
                self.tabs.setTabIcon(index, standing_icon(mark, self._colours) if mark else QIcon())
            worst_first = nlargest(_MEMBERS_IN_TIP, named, key=lambda pair: pair[1].rank)
            about = "\n".join(f"{name}: {each.line(self._display)}" for name, each in worst_first)
            self.tabs.setTabToolTip(index, plain_tip(about))
            self.tabs.setAccessibleTabName(index, f"{self.tabs.tabText(index)} {about}")

    def _tools(self) -> Iterator[QWidget]:
        text, wanted = self._display.text, self.action_wanted.emit
        self.units = Chooser(text(_("Units")))
        titles = [text(units.title) for units in UNIT_SETS.values()]
        self.units.offer(titles, list(UNIT_SETS).index(self._display.units))
        self.units.setFixedWidth(self.units.whole_width())
        self.units.activated.connect(self._units_picked)
        self.size_button = button(text(_("Size it")), lambda: wanted("size"))
        self.export_button = button(text(_("Export PDF")), lambda: wanted("sheet"), "primary")
        yield from (self.units, self.size_button, self.export_button)

    def _units_picked(self, index: int) -> None:
        self.units_chosen.emit(list(UNIT_SETS)[index])

    def _empty_page(self) -> QWidget:
        text, page = self._display.text, pane()
        self._empty_title = label(role="headline", wraps=False)
        about = _("There is none in this project yet. A new member starts as one that passes.")
        wanted = self.action_wanted.emit
        self.add_button = button(text(_("Add a member")), lambda: wanted("add"), "primary")
        column = filled(QVBoxLayout(page), None, spacing=14)
        for part in (self._empty_title, label(text(about), "muted", False), self.add_button):
            column.addWidget(part, alignment=Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(2)
        return page


def _first_stop(pane: QWidget) -> QWidget | None:
    stops = [proxy] if (proxy := pane.focusProxy()) else tab_stops(pane)
    return next((each for each in stops if each.isVisible() and each.isEnabled()), None)
