"""Start-up, keystrokes, responsiveness and memory of the real window. Memory is Linux only."""

import gc
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from itertools import count, islice, pairwise
from pathlib import Path

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEventLoop, QSortFilterProxyModel, Qt, QTimer
from PySide6.QtTest import QTest

from shearkey.figures.chart import Bars, Mark
from shearkey.project.file import save_project
from shearkey.units import Display
from shearkey_gui.app import create_application, open_window
from shearkey_gui.overview.model import HEADINGS
from tests.benchmarks.first_paint import Watch
from tests.benchmarks.measuring import Row, at_most_times, duration, medians, seconds
from tests.benchmarks.samples import EXAMPLE, with_cases, with_members

TEXT = Display().text
_KEYSTROKES = 200
_NEVER_AGAIN = count()


def start_up():
    def start(what):
        subprocess.run([sys.executable, "-m", "tests.benchmarks.first_paint", what], check=True)

    stages = (partial(start, what) for what in ("bare", "verdict", "chart"))
    bare, verdict, chart = medians(*stages, repeats=9)
    yield at_most_times("Start to painted verdict and sketch", verdict, "bare window", bare, 1.5)
    yield at_most_times("Start to painted chart as well", chart, "bare window", bare, 1.5)


def keystrokes(application, window):
    """Yields the time of each. No value comes twice, so nothing can be answered from a cache."""
    name = "h_ef" if "h_ef" in window.member.values else "h"
    field, depth = window.field(name), EXAMPLE.member(window.member.name).values[name]
    field.setFocus()
    chart = window.page.studies.page.chart.findChild(pg.GraphicsView).viewport()
    watches = {view: Watch() for view in (window.page.sketch, chart)}
    for view, watch in watches.items():
        view.installEventFilter(watch)
    for number in _NEVER_AGAIN:
        field.setText(f"{depth + number % 7:.0f}.{number:05}")
        for watch in watches.values():
            watch.is_painted = False
        start = time.perf_counter()
        QTest.keyClicks(field, "1")
        while not all(watch.is_painted for watch in watches.values()):
            application.processEvents()
            assert time.perf_counter() < start + 10, "nothing was repainted"
        yield time.perf_counter() - start
        assert window.results.outcome(window.member).assessment
        QTest.qWait(1)


def bare_curves(widget, chart):
    """Draws the chart, and returns what redraws it with its values times a factor."""
    widget.setLabels(bottom=TEXT(chart.x.title), left=TEXT(chart.y.title))
    curves = []
    for series in (*chart.series, *(chart.below.series if chart.below else ())):
        is_line = series.mark not in (Mark.POINTS, Mark.DESIGN_POINT)
        look = {"pen": pg.mkPen("b", width=1.5)} if is_line else {"pen": None, "symbol": "o"}
        curve = widget.plot(name=TEXT(series.label), antialias=True, connect="finite", **look)
        curves.append((curve, np.asarray(series.x, float), np.asarray(series.y, float)))
    return lambda factor: [curve.setData(x, y * factor) for curve, x, y in curves]


def bare_bars(widget, chart):
    widget.setLabels(bottom=TEXT(chart.axis.title))
    widget.getAxis("left").setTicks([list(enumerate(map(TEXT, chart.categories)))])
    lengths = np.nansum([values for _label, values in chart.parts], axis=0)
    bars = pg.BarGraphItem(x0=0, y=np.arange(len(lengths)), height=0.6, width=lengths, brush="g")
    widget.addItem(bars)
    return lambda factor: bars.setOpts(width=lengths * factor)


def bare_redraw(application, view):
    """The same series, legend and axis titles, at the same size, in a plain pyqtgraph plot."""
    widget = pg.PlotWidget(background="w")
    widget.addLegend()
    widget.showGrid(x=True, y=True)
    set_data = (bare_bars if isinstance(view.plot, Bars) else bare_curves)(widget, view.plot)
    widget.resize(view.size())
    widget.show()
    QTest.qWaitForWindowExposed(widget)
    watch = Watch()
    widget.viewport().installEventFilter(watch)

    def redraw(factor):
        watch.is_painted = False
        set_data(factor)
        while not watch.is_painted:
            application.processEvents()

    times = [seconds(partial(redraw, 1 + number % 7 / 100)) for number in range(_KEYSTROKES)]
    widget.close()
    return np.median(times)


def typing(application, window):
    for member in window.document.project.members:
        window.select(member.name)
        window.activateWindow()
        QTest.qWait(400)
        times = np.fromiter(keystrokes(application, window), float, _KEYSTROKES)
        slow, work = np.percentile(times, 95), f"Keystroke in {member.name}"
        yield Row(f"{work}, 95th percentile", duration(slow), "", "at most 50 ms", slow <= 0.05)
        bare = bare_redraw(application, window.page.studies.page.chart)
        yield at_most_times(f"{work}, median", np.median(times), "chart alone", bare, 2)


def megabytes():
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def memory(application, window):
    used = megabytes()
    yield Row("Memory, every tab used", f"{used:.0f} MB", "", "at most 300 MB", used <= 300)
    sizes = []
    for each_tab in (200, 1000):  # the first thousand fill the undo stack and the caches
        for name in ("J1", "P1", "A1", "C1", "B2"):
            window.select(name)
            for _time in islice(keystrokes(application, window), each_tab):
                window.document.end_gesture()
        sizes.append(megabytes())
    before, after = (f"{size:.0f} MB" for size in sizes)
    is_flat = sizes[1] < 1.03 * sizes[0]
    yield Row("Memory after 5,000 more edits", after, f"before: {before}", "flat", is_flat)


def responsiveness(window, folder):
    """The longest that the window leaves events waiting while it calculates."""
    projects = {"200 members": with_members(200), "100,000 load cases": with_cases("B1", 100_000)}
    for what, project in projects.items():
        save_project(project, folder / "large.skey")
        window.document.stack.setClean()
        opening = seconds(partial(window.open, folder / "large.skey"))
        ticks, loop = [time.perf_counter()], QEventLoop()

        def tick(ticks=ticks, loop=loop):
            ticks.append(time.perf_counter())
            if None not in window.results.known_outcomes():
                loop.quit()

        timer = QTimer(interval=5, timeout=tick)
        timer.start()
        loop.exec()
        timer.stop()
        pause = max(later - earlier for earlier, later in pairwise(ticks))
        measured = f"{duration(opening)} to open, then pauses up to {duration(pause)}"
        yield Row(f"Window with {what}", measured, "", "pauses under 0.25 s", pause < 0.25)


def project_tab(application, window):
    """Each step is timed up to the repainted table, with half of the members selected."""
    window.document.stack.setClean()
    window.document.load(with_members(2000))
    window.results.wait()
    page = window.workspace.overview
    page.table.select([member.name for member in window.document.project.members[::2]])

    page.table.viewport().installEventFilter(watch := Watch())
    QTest.qWait(100)

    def step(act, *values):
        watch.is_painted, start = False, time.process_time()
        act(*values)
        application.processEvents()
        assert watch.is_painted
        return time.process_time() - start

    sort, columns = page.table.horizontalHeader().setSortIndicator, range(len(HEADINGS))
    steps = {
        "Sorting": [step(sort, column, order) for column in columns for order in Qt.SortOrder],
        "Filtering": [
            step(page.filter.setText, text) for text in ("m", "m1", "m12", "", "cor", "")
        ],
    }
    proxy = QSortFilterProxyModel(filterKeyColumn=-1)
    proxy.setSourceModel(page.lines)
    proxy.rowCount()  # or it would put its work off
    bare = {
        "Sorting": partial(proxy.sort, 0),
        "Filtering": partial(proxy.setFilterFixedString, "cor"),
    }
    for what, times in steps.items():
        worst, beside = max(times), f"Qt's proxy model alone {duration(seconds(bare[what]))}"
        work = f"{what} 2,000 members in the Project tab, the slowest, in CPU time"
        yield Row(work, duration(worst), beside, "at most 0.1 s", worst <= 0.1)


def rows():
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"SHEARKEY_HOME": folder, "LANGUAGE": "en"}
        yield from start_up()
        application, window = create_application(), open_window()
        yield from typing(application, window)
        yield from memory(application, window)
        yield from responsiveness(window, Path(folder))
        yield from project_tab(application, window)
        window.close()
