from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from shearkey.figures.palette import LIGHT
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.units import Display
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.tabs import StudyTabs


class Host:
    """Applies what the tabs ask for, as the window does."""

    def __init__(self, member, display):
        self.display, self.tabs = display, StudyTabs(display, LIGHT, Choices())
        self.tabs.edited.connect(lambda values: self.show(self.member.with_values(values)))
        self.tabs.table_edited.connect(lambda t, _why: self.show(replace(self.member, loads=t)))
        self.tabs.code_chosen.connect(lambda code: self.show(replace(self.member, code=code)))
        self.tabs.resize(640, 420)
        self.tabs.show()
        self.show(member)

    def show(self, member):
        self.member, self.outcome = member, check_member(member, self.display)
        assessment = self.outcome.assessment
        self.tabs.show_outcome(self.outcome, assessment and assessment.scene())

    def open(self, index):
        bar = self.tabs.bar
        QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(index).center())
        return self.settled()

    def settled(self):
        while getattr(self.tabs.page, "is_busy", False):
            self.tabs.page.task.wait()
        QTest.qWait(1)
        return self.tabs.page


@pytest.fixture
def studies(qtbot, user):
    hosts = []

    def make(element_id, display=None):
        hosts.append(Host(new_member(element_id), display or Display()))
        qtbot.addWidget(hosts[-1].tabs)
        return hosts[-1]

    return make
