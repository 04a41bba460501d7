"""The member under every code, and beside the research methods."""

from typing import Any

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.member.assessment import Progress
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.project.verdicts import is_reserved_pass
from shearkey.studies.compare import (
    Estimate,
    compare_codes,
    comparison_bars,
    comparison_table,
    estimates,
    estimates_table,
)
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import filled
from shearkey_gui.look.labels import label
from shearkey_gui.look.scroller import Scroller
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.page import SlowStudyPage
from shearkey_gui.views.chart import ChartView
from shearkey_gui.views.table import TableView


def _verdict_words(outcome: Outcome, display: Display) -> str:
    status = outcome.status
    words = f"{status.sign} {display.text(status.title)}"
    governing = outcome.assessment.result.governing if outcome.assessment else None
    if outcome.utilisation is None and status is Status.FAIL and governing:
        return f"{status.sign} {display.text(governing.title)}"  # there is no bar to say more
    if outcome.utilisation is None or status is Status.NOT_APPLICABLE:
        return words
    ratio = display.utilisation(outcome.utilisation)
    if is_reserved_pass(outcome):
        return f"({status.sign}) {ratio}"
    return f"{status.sign} {ratio}" if status in (Status.PASS, Status.FAIL) else f"{words}, {ratio}"


class ComparePage(SlowStudyPage):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self._outcome: Outcome | None = None
        self._codes: list[str] = []
        self.bars = ChartView(display, palette)
        self.table, self.research = TableView(display, palette), TableView(display, palette)
        self.bars.picked.connect(self._choose)
        self.table.row_chosen.connect(self._choose)
        hint = label(display.text(_("Double-click a code to switch to it.")), "muted")
        self.set_small(hint)
        hint.setContentsMargins(8, 0, 8, 6)
        self._scroller = scroller = Scroller()
        filled(scroller.column, self.bars, self.table, hint, self.research, None)
        self.research.hide()
        self.add_result(scroller)

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        if outcome is self._outcome and not self.is_cut_short:
            return
        self._outcome, display = outcome, self.display

        def work(progress: Progress) -> tuple[list[Outcome], list[Estimate]]:
            outcomes = compare_codes(outcome.member, display, progress)
            return outcomes, estimates(outcome.assessment) if outcome.assessment else []

        self.run(_("Comparing codes"), work, self._show)

    def _show(self, found: tuple[list[Outcome], list[Estimate]]) -> None:
        (outcomes, research), display = found, self.display
        self._codes = [each.member.code for each in outcomes]
        present = self._codes.index(self._outcome.member.code) if self._outcome else None
        captions = [_verdict_words(each, display) for each in outcomes]
        least, most = (self.text_size * (pitch * len(outcomes) + 5.5) for pitch in (1.35, 2.8))
        self._scroller.lead_with(self.bars, least, most)
        bars, name = comparison_bars(outcomes), outcomes[0].member.name
        self.bars.show_plot(bars, name, captions=captions, stressed_row=present)
        self.table.show_table(comparison_table(outcomes, display))
        self.research.show_table(estimates_table(research, display))
        self.research.setVisible(bool(research))

    def _choose(self, row: int) -> None:
        if self._outcome and self._codes[row] != self._outcome.member.code:
            self.code_chosen.emit(self._codes[row])
