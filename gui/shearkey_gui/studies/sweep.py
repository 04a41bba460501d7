"""Utilisation against any one input. A click takes the value."""

from typing import Any

from PySide6.QtWidgets import QLineEdit

from shearkey.calc import Status
from shearkey.figures.chart import NoChart
from shearkey.figures.palette import Palette
from shearkey.member.element import Scene
from shearkey.project.checking import Outcome
from shearkey.project.verdicts import reservations
from shearkey.studies.sweep import Sweep, Swept, first_swept, sweep, sweepable, trial_values
from shearkey.text import Text, _
from shearkey.units import Display, Quantity, UnreadableValue
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import styled
from shearkey_gui.look.labels import label
from shearkey_gui.studies.choices import Choices
from shearkey_gui.studies.page import SlowStudyPage
from shearkey_gui.views.chart import ChartView, Stop


def _key(swept: Swept) -> tuple[object, ...]:
    return (swept.case is None, *swept.path)


class SweepPage(SlowStudyPage):
    def __init__(self, display: Display, palette: Palette, choices: Choices) -> None:
        super().__init__(display, palette, choices)
        self._outcome: Outcome | None = None
        self._options: list[Swept] = []
        self._subject: tuple[object, ...] = ()
        self._held_span: tuple[float, float] | None = None
        self.sweep: Sweep | None = None
        self.chooser = Chooser(display.text(_("Input to vary")))
        self.chooser.currentIndexChanged.connect(self._chosen)
        self.low, self.high = styled(QLineEdit(), "entry"), styled(QLineEdit(), "entry")
        self.unit = label(role="muted", wraps=False)
        for end, name in ((self.low, _("Lowest value")), (self.high, _("Highest value"))):
            end.setAccessibleName(display.text(name))
            end.setToolTip(display.text(name))
            end.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 7) + 8)
            end.textEdited.connect(self._start)
        self.chart = ChartView(display, palette)
        self.chart.picked.connect(self._take_value)
        ends = ((self.low, 0), (label("–", wraps=False), 0), (self.high, 0), (self.unit, 0))
        self.add_controls((self.chooser, 1), *ends)
        self.add_result(self.chart)

    def show_member(self, outcome: Outcome, scene: Scene[Any, Any]) -> None:
        if outcome is self._outcome and not self.is_cut_short:
            return
        self._outcome, self._options = outcome, sweepable(outcome)
        keys, wish = list(map(_key, self._options)), self.choices.swept
        labels = [self.display.text(option.label) for option in self._options]
        self.chooser.offer(labels, keys.index(wish) if wish in keys else first_swept(self._options))
        self._start()

    def _chosen(self, index: int) -> None:
        if self._outcome:
            self.choices.swept = _key(self._options[index])
            self._start()

    def _start(self) -> None:
        if self._outcome is None or not self._options:
            return
        member, swept = self._outcome.member, self._options[self.chooser.currentIndex()]
        if (subject := (member.element_id, member.name, *_key(swept))) != self._subject:
            self._subject, self._held_span, self.sweep = subject, None, None
            self.low.clear()
            self.high.clear()
        self.unit.setText(self.display.text(swept.field.unit))
        display = self.display
        try:
            span = self._span(swept)
        except UnreadableValue as error:
            self._refuse(error.message)
        else:
            title = _("Trying values")
            self.run(title, lambda tell: sweep(member, swept, display, span, tell), self._show)

    def _span(self, swept: Swept) -> tuple[float, float] | None:
        """What is typed; or, after a click, the range that was clicked in; or None."""
        held, present = self._held_span, swept.present
        if held and (present is None or not held[0] <= present <= held[1]):
            held = self._held_span = None
        typed = self.low.text().strip(), self.high.text().strip()
        if not any(typed):
            return held
        usual = held or trial_values(swept, self.display)[[0, -1]].tolist()
        low, high = (
            self.display.read(text, swept.field.unit) if text else otherwise
            for text, otherwise in zip(typed, usual, strict=True)
        )
        if low >= high:
            raise UnreadableValue(_("The lowest value must be less than the highest."))
        if high <= swept.field.low or low >= swept.field.high:
            raise UnreadableValue(swept.field.range_text)
        return low, high

    def _refuse(self, reason: Text) -> None:
        self.stop()
        self.sweep = None
        self.result.set_stale(False)
        self.chart.show_plot(NoChart(reason))

    def _show(self, found: Sweep) -> None:
        if not len(found.values):
            self._refuse(found.swept.field.range_text)
            return
        self.sweep, values = found, found.values.tolist()
        self.low.setPlaceholderText(self.display.magnitude(values[0], found.swept.field.unit))
        self.high.setPlaceholderText(self.display.magnitude(values[-1], found.swept.field.unit))
        stops = [
            Stop(value, self._about(found.swept, value, outcome))
            for value, outcome in zip(values, found.outcomes, strict=True)
        ]
        subject = self._subject, self.low.text(), self.high.text()
        self.chart.show_plot(found.chart(), subject, stops)

    def _about(self, swept: Swept, value: float, outcome: Outcome) -> list[str]:
        display, status = self.display, outcome.status
        lines = [display.quantity(value, swept.field.unit)]
        if outcome.assessment is None:
            return [*lines, display.text(outcome.complaints[0])]
        has_ratio = outcome.utilisation is not None and status is not Status.NOT_APPLICABLE
        ratio = display.utilisation(outcome.utilisation) if has_ratio else ""
        lines.append(f"{status.sign} {display.text(status.title)} {ratio}".strip())
        lines += reservations(outcome, display)
        if governing := outcome.assessment.result.governing:
            lines.append(display.text(governing.title))
        hint = _("Present value") if value == swept.present else _("Click to use this value.")
        return [*lines, display.text(hint)]

    def _take_value(self, index: int) -> None:
        if self.sweep is None or self._outcome is None:
            return
        # The chart may be a moment behind; the member that is edited is always the present one.
        swept, values = self._options[self.chooser.currentIndex()], self.sweep.values.tolist()
        if values[index] == swept.present or not self.sweep.outcomes[index].is_valid:
            return
        self._held_span = values[0], values[-1]
        member = swept.applied(self._outcome.member, values[index])
        if swept.case is None:
            self.edited.emit({swept.path[0]: member.values[swept.path[0]]})
            self.drag_finished.emit()
        else:
            value = Quantity(values[index], swept.field.unit)
            description = _("Set {input} to {value}", input=swept.label, value=value)
            self.table_edited.emit(member.loads, self.display.text(description))
