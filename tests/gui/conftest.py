"""Window tests run offscreen, with settings of their own, and fail on a Qt warning or a leak."""

import threading
from dataclasses import replace
from functools import partial
from pathlib import Path

import pyqtgraph  # noqa: F401  (or the first test's chart would wait for a paint)
import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QObject, QSettings, Qt, QTimer, QtMsgType
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox, QProgressDialog, QPushButton

from shearkey.project.file import save_project
from shearkey.project.model import SAMPLE_CASES, Project
from shearkey.project.starters import example_project
from shearkey.units import Display
from shearkey_gui.app import create_application, open_window
from shearkey_gui.tasks import stop_all_tasks

# What the offscreen platform says about itself, not about us.
_HARMLESS = ("This plugin does not support", "XDG_RUNTIME_DIR")


@pytest.fixture(autouse=True)
def home(qapp, tmp_path_factory, monkeypatch):
    """The folder that holds this test's settings, recovery files and log."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("SHEARKEY_HOME", str(folder))
    monkeypatch.setenv("LANGUAGE", "en")
    qapp.setOrganizationName("Shearkey")
    qapp.setApplicationName("Shearkey")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    return folder


@pytest.fixture(autouse=True)
def _no_warnings_or_leaks(qapp, qtlog):
    before = set(threading.enumerate())
    yield
    stop_all_tasks()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert set(threading.enumerate()) <= before, "a thread is still running"
    serious = (QtMsgType.QtWarningMsg, QtMsgType.QtCriticalMsg)
    warnings = [record.message for record in qtlog.records if record.type in serious]
    assert [text for text in warnings if not any(part in text for part in _HARMLESS)] == []


class User(QObject):
    """Types, presses keys and answers dialogs, as somebody at the window would."""

    def __init__(self):
        super().__init__()
        self.told = []
        self.unexpected = []
        self._answers = []
        self._window = None
        self._timer = QTimer(self, interval=2, timeout=self._look)
        self._timer.start()

    def will_answer(self, *answers):
        """For each coming dialog: a button's text, a path, or a function that works the dialog."""
        self._answers += answers

    def type(self, field, text):
        self.focus(field)
        field.selectAll()
        QTest.keyClick(field, Qt.Key.Key_Backspace)
        for letter in text:
            QApplication.sendEvent(
                field, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            )

    def focus(self, widget):
        self._window = widget.window()
        self._window.activateWindow()
        widget.setFocus()
        QApplication.processEvents()

    def press(self, *keys):
        for key in keys:
            QApplication.processEvents()
            if QApplication.activeWindow() is None:  # offscreen, no one does so after a dialog
                self.focus(self._window.focusWidget())
            focus = QApplication.focusWidget()
            assert focus is not None
            QTest.keySequence(focus, QKeySequence(key))
        QApplication.processEvents()

    def leave(self):
        self._timer.stop()
        assert (self.unexpected, self._answers) == ([], [])

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog.property("seen") or isinstance(dialog, QProgressDialog):
            return
        dialog.setProperty("seen", True)
        words = dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
        self.told.append(words)
        if not self._answers:
            self.unexpected.append(words)
            dialog.reject()
            return
        # From a timer of its own, so that this one can answer a dialog that the answer opens.
        QTimer.singleShot(0, partial(self._answer, dialog, self._answers.pop(0)))

    def _answer(self, dialog, answer):
        try:
            if callable(answer):
                answer(dialog)
            elif isinstance(answer, Path):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
                dialog.accept()
            else:
                buttons = dialog.findChildren(QPushButton)
                {each.text().replace("&", ""): each for each in buttons}[answer].click()
        except BaseException:
            dialog.reject()
            raise


@pytest.fixture
def user(qapp):
    person = User()
    yield person
    person.leave()


@pytest.fixture
def start(qtbot, user):
    """Opens a window, on the example unless it is given a file."""
    windows, colours = [], QApplication.palette()

    def opened(*file, **options):
        create_application()
        windows.append(open_window(*file, **options))
        windows[-1].show_tab(windows[-1].workspace.element_id)
        windows[-1].workspace.focus_input()
        windows[-1].resize(1366, 730)
        windows[-1].results.resume()
        user.focus(windows[-1].focusWidget())
        return windows[-1]

    yield opened
    for each in windows:
        each.document.stack.setClean()
        each.close()
        each.deleteLater()
    QApplication.setPalette(colours)


@pytest.fixture
def start_on(start, home):
    """Opens a window on these members of the example, with their loads as if typed."""

    def opened(*names):
        members = map(example_project(Display()).member, names)
        typed = tuple(replace(each, samples=each.samples - {SAMPLE_CASES}) for each in members)
        save_project(Project(typed), home / "a.skey")
        return start(home / "a.skey")

    return opened


@pytest.fixture
def window(start_on):
    return start_on("B1", "B2", "C1")
