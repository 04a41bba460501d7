import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.elements import element
from shearkey.figures.palette import LIGHT
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.units import Display
from shearkey_gui.loads.panel import LoadCasesPanel

BEAM = element("beam")
CASES = {"ULS 10": 100e3, "ULS 2": 400e3, "Wind": 50123.456789}


class Host:
    """A beam section's load cases. Edits are applied as the window does, and counted."""

    def __init__(self, display):
        self.display, self.panel, self.steps = display, LoadCasesPanel(display, LIGHT), []
        self.grid, self.model = self.panel.grid, self.panel.cases
        self.panel.table_edited.connect(self._edit)
        self.panel.intake.imported.connect(self._import)
        self.panel.resize(900, 200)
        self.panel.show()
        loads = BEAM.table({name: BEAM.loads(V=V, M=10e6, N=0) for name, V in CASES.items()})
        self.show(new_member("beam").with_loads(loads))

    def show(self, member):
        self.member = member
        self.panel.show_outcome(check_member(member, self.display))

    def _edit(self, table, description):
        self.steps.append(description)
        self.show(self.member.with_loads(table, table is self.panel.samples))

    def _import(self, reading):
        self._edit(reading.groups[""].table, "Import load cases")

    def stored(self, key):
        return self.member.loads.columns[key].tolist()

    def shown(self, column):
        return [self.model.index(row, column).data() for row in range(self.model.rowCount())]

    def click(self, row, column, keys=Qt.KeyboardModifier.NoModifier):
        place = self.grid.visualRect(self.model.index(row, column)).center()
        QTest.mouseClick(self.grid.viewport(), Qt.MouseButton.LeftButton, keys, place)

    def click_heading(self, column):
        header = self.grid.horizontalHeader()
        place = header.rect().center()
        place.setX(header.sectionViewportPosition(column) + 20)
        QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)

    def paste(self, text=None):
        if text is not None:
            QApplication.clipboard().setText(text)
        QTest.keyClick(self.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        return self.preview()

    def preview(self):
        intake = self.panel.intake
        intake.task.wait()
        if intake.preview and intake.preview.task:
            intake.preview.task.wait()
        return intake.preview


@pytest.fixture
def loads(qtbot):
    def make(*display):
        host = Host(Display(*display))
        qtbot.addWidget(host.panel)
        host.panel.activateWindow()
        host.grid.setFocus()
        QApplication.processEvents()
        return host

    yield make
    QApplication.clipboard().clear()
