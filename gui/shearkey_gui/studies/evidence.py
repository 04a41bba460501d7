"""A method against laboratory tests: the shipped ones, or the user's own."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QMenu, QPushButton

from shearkey.figures.chart import NoChart
from shearkey.figures.palette import Palette
from shearkey.member.element import Scene
from shearkey.member.evidence import Trial
from shearkey.project.checking import Outcome
from shearkey.project.tables.export import Cells, table_rows, write_table
from shearkey.studies import evidence_views as views
from shearkey.studies.evidence import Evidence, trial_title, weigh
from shearkey.studies.own_tests import read_tests, template_rows
from shearkey.text import Text, UserError, _
from shearkey.units import PERCENT, Display, Quantity
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled, styled
from shearkey_gui.look.files import TABLES, file_to_write, named_after, table_to_open
from shearkey_gui.look.labels import label, say
from shearkey_gui.look.messages import tell, telling
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.studies.choices import Choices, OwnTests
from shearkey_gui.studies.page import SlowStudyPage
from shearkey_gui.views.chart import ChartView
from shearkey_gui.views.table import TableView

_UNTRIED = _("These tests are not of this member’s code.")


def _kinship(method: str, code: str) -> tuple[bool, bool]:
    """The code's own trial comes first, then one of its family: nbr, aci and so on."""
    return method == code, method[:3] == code[:3]


class EvidencePage(SlowStudyPage):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self._outcome: Outcome | None = None
        self._trial: Trial | None = None
        self._own = choices.own_tests
        self._shown: tuple[object, ...] = ()
        self.evidence: Evidence | None = None
        self.method = Chooser(display.text(_("Method")))
        self.method.currentIndexChanged.connect(self._method_chosen)
        self.subject = Chooser(display.text(_("What to show")))
        self.subject.currentIndexChanged.connect(self._draw)
        self.add_controls((self.method, 1), (self.subject, 1), (self._tests_button(), 0))
        self.untried = label(role="muted")
        self.add_controls((self.untried, 1))
        self.untried.hide()
        self.figures = label()
        self.add_controls((self.figures, 1))
        self.chart, self.table = ChartView(display, palette), TableView(display, palette)
        self.warnings = label(role="caution")
        self.remarks = label(role="muted")
        self.set_small(self.untried, self.figures, self.warnings, self.remarks)
        scroller = Scroller()
        scroller.lead_with(self.chart, 150)
        filled(scroller.column, self.chart, self.table, self.warnings, self.remarks, None)
        for each in (self.warnings, self.remarks):
            each.setContentsMargins(8, 3, 8, 3)
        self.table.hide()
        self.add_result(scroller)

    def _tests_button(self) -> QPushButton:
        text = self.display.text
        self.menu = QMenu(self)
        self.menu.addAction(text(_("Open my own tests…")), self._ask_tests)
        self.menu.addAction(text(_("Save a template for my tests…")), self._save_template)
        self._back = self.menu.addAction(text(_("Back to the published tests")), self._drop_own)
        self.menu.addSeparator()
        self._export = self.menu.addAction(text(_("Export the results…")), self._export_results)
        self.tests_button = button = styled(QPushButton(text(_("Tests"))), "menu")
        button.setMenu(self.menu)
        return button

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        self._outcome, element = outcome, outcome.member.element
        trials = element.trials
        self.tests_button.setEnabled(bool(trials))
        if not trials:
            self.stop()
            self._trial = self.evidence = None
            self.method.offer([], -1)
            self._draw()
            return
        code = outcome.member.code
        nearest = max(trials, key=lambda each: _kinship(each.method, code))
        trial = next((each for each in trials if each is self.choices.trial), nearest)
        is_tried = any(each.method == code for each in trials)
        say(self.untried, "" if is_tried else self.display.text(_UNTRIED))
        titles = [self.display.text(trial_title(element, each)) for each in trials]
        self.method.offer(titles, trials.index(trial))
        if trial is not self._trial or self.is_cut_short:
            self._weigh(trial)
        elif not self.is_busy:
            self._draw()

    def _method_chosen(self, index: int) -> None:
        if self._outcome:
            element = self._outcome.member.element
            self.choices.trial = element.trials[index]
            self._weigh(element.trials[index])

    def _weigh(self, trial: Trial) -> None:
        self._trial, own = trial, self._own.get(trial.dataset)
        self._export.setEnabled(False)
        self._back.setEnabled(own is not None)
        specimens = own.specimens if own else None
        self.run(_("Predicting the tests"), lambda _tell: weigh(trial, specimens), self._weighed)

    def _weighed(self, evidence: Evidence) -> None:
        text, subject = self.display.text, self.subject.currentText()
        self.evidence = evidence
        self._export.setEnabled(True)
        ratios = [
            _("Ratio against: {variable}", variable=v.title) for v in views.plottable(evidence)
        ]
        subjects = [_("Test against prediction"), *ratios, _("Table of specimens")]
        titles = list(map(text, subjects))
        self.subject.offer(titles, titles.index(subject) if subject in titles else 0)
        self._draw()

    def _draw(self) -> None:
        evidence, text = self.evidence, self.display.text
        if evidence is None or self._outcome is None:
            self.subject.offer([], -1)
            self.chart.show_plot(NoChart(_("There are no tests for this element.")))
            for each in (self.figures, self.warnings, self.remarks):
                say(each, "")
            return
        inputs, index = self._outcome.inputs, self.subject.currentIndex()
        if (shown := (evidence, index, views.member_position(evidence, inputs))) == self._shown:
            return
        self._shown, variables = shown, views.plottable(evidence)
        is_table = index > len(variables)
        if is_table:
            self.table.show_table(views.specimens_table(evidence))
        elif index:
            ratios = views.ratio_chart(evidence, variables[index - 1].key, inputs)
            self.chart.show_plot(ratios, (evidence, index))
        else:
            self.chart.show_plot(views.agreement_chart(evidence), evidence)
        self.chart.setVisible(not is_table)
        self.table.setVisible(is_table)
        say(self.figures, text(_figures(evidence)))
        outside = views.outside_tested_range(evidence, inputs)
        say(self.warnings, "\n".join(f"⚠ {text(warning)}" for warning in outside))
        remarks = views.remarks(evidence)
        if own := self._own.get(evidence.trial.dataset):
            remarks = [_("Your tests, from {file}.", file=own.file), *own.assumed, *remarks]
        else:
            remarks = [evidence.trial.dataset.title, *remarks]
        say(self.remarks, "\n".join(map(text, remarks)))

    def _ask_tests(self) -> None:
        if path := table_to_open(self, self.display):
            self.open_tests(path)

    def open_tests(self, path: Path) -> None:
        if (trial := self._trial) is None:
            return

        def work(_progress: object) -> OwnTests | Text:
            try:
                return OwnTests(path.name, *read_tests(path, trial.dataset))
            except UserError as error:
                return error.message

        def take(found: OwnTests | Text) -> None:
            if isinstance(found, OwnTests):
                self._own[trial.dataset], self.choices.trial = found, trial
            else:
                tell(self, self.display, found)
            self._weigh(trial)

        self.run(_("Reading {file}", file=path.name), work, take)

    def _drop_own(self) -> None:
        if self._trial:
            self._own.pop(self._trial.dataset, None)
            self._weigh(self._trial)

    def _save_template(self) -> None:
        if self._trial:
            rows = template_rows(self._trial.dataset, self.display)
            self._write(self.display.text(_("Tests")), rows)

    def _export_results(self) -> None:
        if self.evidence:
            rows = table_rows(views.specimens_table(self.evidence), self.display)
            self._write(self.evidence.trial.method, rows)

    def _write(self, stem: str, rows: Iterable[Cells]) -> None:
        if path := file_to_write(self, self.display, TABLES, named_after(stem)):
            with telling(self, self.display):
                write_table(path, rows, self.display)


def _figures(evidence: Evidence) -> Text:
    found = evidence.statistics
    share = found.share_below_one
    return _(
        "n = {n}  ·  mean {mean}  ·  CoV {cov}  ·  minimum {minimum}  ·  below 1: {share}",
        n=found.n,
        mean=found.mean and round(found.mean, 3),
        cov=found.cov and round(found.cov, 3),
        minimum=found.minimum and round(found.minimum, 3),
        share=None if share is None else Quantity(round(100 * share, 1), PERCENT),
    )
