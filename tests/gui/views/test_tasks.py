import gc
import threading

from PySide6.QtCore import QObject, Qt
from shiboken6 import delete

from shearkey.units import Display
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.tasks import Task, stop_all_tasks


class Endless:
    def __init__(self):
        self.has_stopped = False

    def __call__(self, progress):
        try:
            while True:
                progress(1, 4)
                threading.Event().wait(0.002)
        finally:
            self.has_stopped = True


def test_the_work_runs_elsewhere_and_its_result_arrives_on_the_ui_thread(qtbot):
    task, seen = Task(lambda _progress: threading.get_ident()), []
    task.done.connect(lambda worker: seen.append((worker, threading.get_ident())))
    task.start()
    del task
    qtbot.waitUntil(lambda: bool(seen))
    assert seen[0][0] != seen[0][1] == threading.get_ident()


def test_an_exception_is_handed_over(qtbot):
    task = Task(lambda _progress: 1 / 0)
    with qtbot.assertNotEmitted(task.done), qtbot.waitSignal(task.failed) as failure:
        task.start()
    assert isinstance(failure.args[0], ZeroDivisionError)


def test_a_slow_task_shows_progress_and_can_be_cancelled(qtbot):
    work, bar = Endless(), TaskBar(Display())
    qtbot.addWidget(bar)
    task = Task(work)
    bar.watch(task, "<b>C1")
    task.start()
    assert not bar.isVisible()
    qtbot.waitUntil(bar.isVisible)
    assert (bar.bar.value(), bar.bar.maximum()) == (1, 4)
    assert bar.title.textFormat() == Qt.TextFormat.PlainText
    with qtbot.assertNotEmitted(task.done), qtbot.waitSignal(task.cancelled):
        qtbot.mouseClick(bar.cancel_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: work.has_stopped)
    assert not bar.isVisible()


def test_a_result_that_comes_after_cancel_is_dropped(qtbot):
    task = Task(lambda _progress: 42)
    with qtbot.assertNotEmitted(task.done):
        task.start()
        task.cancel()
        stop_all_tasks()


def test_deleting_the_owner_stops_the_work(qtbot):
    work, owner = Endless(), QObject()
    Task(work, owner).start()
    delete(owner)
    qtbot.waitUntil(lambda: work.has_stopped)


def test_garbage_is_never_collected_by_a_worker(qtbot):
    task = Task(lambda _progress: gc.isenabled())
    with qtbot.waitSignal(task.done) as result:
        task.start()
    assert result.args == [False]
    qtbot.waitUntil(gc.isenabled)


def test_results_still_arrive_while_a_slot_holds_a_dialog_open(qtbot):
    outer, inner, seen = Task(lambda _progress: None), Task(lambda _progress: "inner"), []

    def hold(_result):
        with qtbot.waitSignal(inner.done) as result:
            inner.start()
        seen.extend(result.args)

    outer.done.connect(hold)
    outer.start()
    qtbot.waitUntil(lambda: seen == ["inner"])
