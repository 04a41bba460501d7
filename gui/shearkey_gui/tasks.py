"""Slow work off the UI thread, with progress and cancel.

A worker never touches Qt. The UI thread looks in on it from a timer, so a task may be dropped,
or its window closed, at any moment.
"""

import gc
import sys
import threading
from collections.abc import Callable
from functools import cache

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal
from shiboken6 import isValid

from shearkey.member.assessment import Progress
from shearkey_gui.garbage import YOUNG_OBJECTS

_LOOK_EVERY_MS = 10
_BUSY_SWITCH_INTERVAL = 0.0002  # s; each call from Qt into Python waits this long for its turn


class _Cancelled(BaseException):
    """Not an Exception, so that no handler inside the work takes it for a fault."""


class _Worker(threading.Thread):
    def __init__(self, work: Callable[[Progress], object]) -> None:
        super().__init__(name="shearkey-task", daemon=True)
        self._work = work
        self.is_cancelled = False
        self.progress = (0, 0)
        self.result: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.result = self._work(self._report)
        except _Cancelled:
            pass
        except Exception as error:
            self.error = error

    def _report(self, done: int, total: int) -> None:
        if self.is_cancelled:
            raise _Cancelled
        self.progress = (done, total)


class Task(QObject):
    """Runs `work(progress)`. It ends with one of `done`, `failed` and `cancelled`, then `ended`.

    Signals arrive on the UI thread. Deleting the parent stops the work without any.
    """

    done = Signal(object)
    failed = Signal(object)
    cancelled = Signal()
    ended = Signal()
    progressed = Signal(int, int)

    def __init__(self, work: Callable[[Progress], object], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._worker = _Worker(work)
        self._reported = (0, 0)
        self.is_running = False

    def start_for(self, done: Callable[..., object], failed: Callable[[Exception], object]) -> None:
        self.done.connect(done)
        self.failed.connect(failed)
        self.start()

    def start(self) -> None:
        self.is_running = True
        _overseer().add(self, self._worker)

    def cancel(self) -> None:
        """No result follows. The work itself stops when it next reports its progress."""
        self._worker.is_cancelled = True
        if self.is_running and isValid(self):
            self._end(self.cancelled.emit)

    def wait(self, most_seconds: float | None = None) -> None:
        """Block until the work is over, and deliver its result now."""
        if self.is_running:
            self._worker.join(most_seconds)
            self.look_in()

    def look_in(self) -> None:
        worker = self._worker
        if not isValid(self):
            worker.is_cancelled, self.is_running = True, False
        elif not self.is_running:
            return
        elif worker.is_alive():
            if worker.progress != self._reported:
                self._reported = worker.progress
                self.progressed.emit(*self._reported)
        elif worker.error is None:
            self._end(lambda: self.done.emit(worker.result))
        else:
            self._end(lambda: self.failed.emit(worker.error))

    def _end(self, tell: Callable[[], None]) -> None:
        self.is_running = False
        tell()
        if isValid(self):
            self.ended.emit()
            self.setParent(None)  # or a long-lived parent would keep every result


class _Overseer(QObject):
    """Keeps running tasks alive. Meanwhile garbage is collected on the UI thread alone, since
    a Qt object that is freed on another thread can crash the program."""

    def __init__(self) -> None:
        super().__init__(QCoreApplication.instance())
        self._running: dict[_Worker, Task] = {}
        self._usual = (gc.isenabled(), sys.getswitchinterval())
        self._timer = QTimer(self, interval=_LOOK_EVERY_MS)
        self._timer.timeout.connect(self._look_in)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.stop_all)

    def add(self, task: Task, worker: _Worker) -> None:
        if not self._timer.isActive():
            self._usual = (gc.isenabled(), sys.getswitchinterval())
            gc.disable()
            sys.setswitchinterval(_BUSY_SWITCH_INTERVAL)
            self._timer.start()
        self._running[worker] = task
        worker.start()

    def stop_all(self) -> None:
        for worker, task in list(self._running.items()):
            task.cancel()
            worker.join()
        self._look_in()

    def _look_in(self) -> None:
        if self._timer.isActive():
            self._timer.start()  # anew, or it would not fire while a slot holds a dialog open
        for worker, task in list(self._running.items()):
            if not worker.is_alive():
                self._running.pop(worker, None)
            task.look_in()
        if self._running:
            if gc.get_count()[0] > YOUNG_OBJECTS:
                gc.collect(0)
        elif self._timer.isActive():
            self._timer.stop()
            sys.setswitchinterval(self._usual[1])
            if self._usual[0]:
                gc.enable()


@cache
def _overseer() -> _Overseer:
    return _Overseer()


def stop_all_tasks() -> None:
    """Cancel every task, and wait until no worker is left."""
    _overseer().stop_all()
