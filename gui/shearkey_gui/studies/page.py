"""What the study pages share."""

import time
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from shearkey.figures.palette import Palette
from shearkey.member.assessment import Progress
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.text import Text
from shearkey.units import Display
from shearkey_gui.look.controls import filled
from shearkey_gui.look.messages import tell_failure
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.studies.choices import Choices
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import EditingView, ResultView

T = TypeVar("T")
_WORTH_WAITING = 0.15  # s
_AFTER_THE_VERDICT = 0.04  # s; a worker would slow the repaint that follows a keystroke


class StudyView(EditingView):
    table_edited = Signal(object, str)
    code_chosen = Signal(str)


class StudyPage(StudyView):
    """It is shown valid members only, and only while it is in view."""

    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette)
        self.choices = choices
        self.column = filled(QVBoxLayout(self))
        paper = self.palette()
        paper.setColor(QPalette.ColorRole.Window, QColor(palette.paper))
        self.setPalette(paper)
        self.setAutoFillBackground(True)

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        raise NotImplementedError

    def pause(self) -> None:
        """The member is no longer valid."""

    def leave(self) -> None:
        """The page has gone out of view, or another member has come."""

    def add_controls(self, *controls: tuple[QWidget, int]) -> None:
        """A row of controls, each with its stretch."""
        row = filled(QHBoxLayout(), margins=(6, 4, 6, 2), spacing=4)
        for widget, stretch in controls:
            row.addWidget(widget, stretch)
        self.column.addLayout(row)


class SlowStudyPage(StudyPage):
    """Its work runs in a task. While that is slow, or if it is cancelled, `result` is veiled."""

    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self.task: Task | None = None
        self.is_cut_short = False
        self._was_away = True
        self.result = ResultView(display, palette)
        self.bar = TaskBar(display)
        self.bar.appeared.connect(self._veil_result)

    @property
    def is_busy(self) -> bool:
        return self.task is not None and self.task.is_running

    def add_result(self, widget: QWidget) -> None:
        filled(QVBoxLayout(self.result), widget)
        self.column.addWidget(self.result, 1)
        self.column.addWidget(self.bar)

    def run(self, title: Text, work: Callable[[Progress], T], take: Callable[[T], None]) -> None:
        """In place of whatever is running."""
        self.stop()
        delay = 0 if self._was_away else _AFTER_THE_VERDICT

        def unhurried(progress: Progress) -> T:
            time.sleep(delay)
            progress(0, 1)
            return work(progress)

        def done(found: T) -> None:
            self.result.set_stale(False)
            take(found)

        self.task = Task(unhurried, self)
        self.bar.watch(self.task, title)
        self.task.cancelled.connect(self._cut_short)
        self.is_cut_short = False
        self.task.start_for(done, self._failed)
        if self._was_away:
            # What is on show may be another member's, and must not be seen even for a moment.
            self._was_away = False
            self._veil_result()
            self.task.wait(_WORTH_WAITING)

    def _cut_short(self) -> None:
        self.is_cut_short = True

    def stop(self) -> None:
        if self.task:
            self.task.cancel()

    def pause(self) -> None:
        if self.is_busy:
            self.stop()
            self._veil_result()

    def leave(self) -> None:
        self.pause()
        self._was_away = True

    def _veil_result(self) -> None:
        self.result.set_stale(True)

    def _failed(self, error: Exception) -> None:
        self._veil_result()
        tell_failure(self, self.display, error)
