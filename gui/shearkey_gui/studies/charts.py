"""The element's own charts and tables."""

import sys
from functools import partial
from typing import Any

from PySide6.QtCore import Qt

from shearkey.figures.chart import NoChart, Plot
from shearkey.figures.palette import Palette
from shearkey.member.element import ChartSpec, Scene
from shearkey.member.schedule.wording import all_tables
from shearkey.project.checking import Outcome
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled
from shearkey_gui.look.focus import chain
from shearkey_gui.look.labels import label
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.page import SlowStudyPage, StudyPage
from shearkey_gui.views.chart import ChartView
from shearkey_gui.views.table import TableView


class ChartsPage(SlowStudyPage):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self._specs: list[ChartSpec[Any, Any]] = []
        self._scene: Scene[Any, Any] | None = None
        self._subject: object = None
        self.chooser = Chooser(display.text(_("Chart")))
        self.chooser.currentIndexChanged.connect(self._chosen)
        self.chart = ChartView(display, palette)
        self.chart.edited.connect(self.edited)
        self.chart.drag_finished.connect(self.drag_finished)
        self.add_controls((self.chooser, 1))
        scroller = Scroller()
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.column.addWidget(self.chart)
        self.add_result(scroller)

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        element = outcome.member.element
        self._scene, self._member = scene, outcome.member.name
        self._specs = [spec for spec in element.charts if spec.when(scene.inputs)]
        ids, wish = [spec.id for spec in self._specs], self.choices.chart
        titles = [self.display.text(spec.title) for spec in self._specs]
        self.chooser.offer(titles, ids.index(wish) if wish in ids else 0)
        self._draw()

    def _chosen(self, index: int) -> None:
        self.choices.chart = self._specs[index].id
        self._draw()

    def _draw(self) -> None:
        self.stop()
        if not self._specs or (scene := self._scene) is None:
            self._show(NoChart(_("There is no chart for this member.")), None)
            return
        spec = self._specs[self.chooser.currentIndex()]
        show = partial(self._show, subject=(subject := (self._member, spec.id)))
        if not spec.is_slow(scene.inputs):
            show(_built(spec, scene))
            return
        if subject != self._subject:
            self.result.set_stale(True)
        self.run(spec.title, lambda _progress: _built(spec, scene), show)

    def _show(self, plot: Plot | Exception, subject: object) -> None:
        self._subject = subject
        self.result.set_stale(False)
        try:
            if isinstance(plot, Exception):
                raise plot
            self.chart.show_plot(plot, subject)
        except Exception as error:  # reported, but the other charts stay within reach
            self.chart.show_plot(NoChart(_("This chart could not be drawn.")))
            sys.excepthook(type(error), error, error.__traceback__)
        self.chart.setMinimumHeight(self.chart.least_height)


def _built(spec: ChartSpec[Any, Any], scene: Scene[Any, Any]) -> Plot | Exception:
    try:
        return spec.build(scene)
    except Exception as error:
        return error


class TablesPage(StudyPage):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self.views: list[TableView] = []
        self._scroller = Scroller()
        self._none = label(display.text(_("This member has no tables.")), "muted")
        self._none.setMargin(12)
        filled(self._scroller.column, self._none, None)
        self.column.addWidget(self._scroller)

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        tables = all_tables(outcome.member.element, scene)
        while len(self.views) < len(tables):
            self.views.append(TableView(self.display, self.colours))
            self._scroller.column.insertWidget(len(self.views), self.views[-1])
            chain([self._scroller, *(view.grid for view in self.views)])
        for view, table in zip(self.views, tables, strict=False):
            view.show_table(table)
        for index, view in enumerate(self.views):
            view.setVisible(index < len(tables))
        self._none.setVisible(not tables)
