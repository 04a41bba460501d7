"""The sign that work goes on in the background."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.controls import filled, flat_button
from shearkey_gui.look.labels import label
from shearkey_gui.tasks import Task

_SLOW_AFTER_MS = 300


class TaskBar(QWidget):
    """Progress and Cancel for the latest task. It shows only while a task is taking long."""

    appeared = Signal()

    def __init__(self, display: Display) -> None:
        super().__init__()
        self._display = display
        self._task: Task | None = None
        self.title = label(role="muted", wraps=False)
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedHeight(8)
        cancel = display.text(_("Cancel"))
        self.cancel_button = flat_button(cancel, cancel, self._cancel)
        parts = (self.title, self.bar, self.cancel_button)
        filled(QHBoxLayout(self), *parts, margins=(6, 0, 6, 0), spacing=6, grows=self.bar)
        self._delay = QTimer(self, singleShot=True, interval=_SLOW_AFTER_MS)
        self._delay.timeout.connect(self._appear)
        self.hide()

    def watch(self, task: Task, title: Text | str) -> None:
        self._task = task
        self.title.setText(self._display.text(title))
        self.bar.setRange(0, 0)
        task.progressed.connect(self._progress)
        task.ended.connect(self._ended)
        self._delay.start()

    def _appear(self) -> None:
        self.show()
        self.appeared.emit()

    def _progress(self, done: int, total: int) -> None:
        if self._task and self.sender() is self._task:
            self.bar.setRange(0, total)
            self.bar.setValue(done)

    def _ended(self) -> None:
        if self._task and not self._task.is_running:
            self._task = None
            self._delay.stop()
            self.hide()

    def _cancel(self) -> None:
        if self._task:
            self._task.cancel()
