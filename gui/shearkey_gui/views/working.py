"""The working of one check, typeset as on the sheet."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QKeySequence, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QVBoxLayout

from shearkey.calc import Calc, CheckResult, Status, Step
from shearkey.calc.working import steps_behind
from shearkey.figures.drawing import Drawing, Face, Path
from shearkey.figures.equation.layout import givens_drawing, line_drawing, paragraph
from shearkey.figures.equation.notation import linear
from shearkey.figures.equation.working import (
    Line,
    Working,
    closing_line,
    step_line,
    steps_of,
    working,
)
from shearkey.figures.palette import Palette
from shearkey.member.assessment import Assessment
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import filled, local_action
from shearkey_gui.look.painting import paint
from shearkey_gui.views.base import ResultView

_MARGIN = 10
_WIDEST = 760
_REST_AFTER_MS = 120
_PIXELS_AT_A_TIME = 100  # a few milliseconds, so that the next key does not wait


class _Paragraph(NamedTuple):
    text: str
    colour: str
    face: Face = Face.REGULAR
    opens_section: bool = False


_Block: TypeAlias = _Paragraph | Line | Working


@lru_cache(maxsize=256)  # a keystroke leaves many lines as they were
def _drawn(
    block: _Block, size: float, width: float, palette: Palette, display: Display
) -> tuple[float, Drawing]:
    """The gap above a block, and the block."""
    if isinstance(block, Line):
        return 0.65 * size, line_drawing(block, size, width, palette, display)
    if isinstance(block, Working):
        return 0.65 * size, givens_drawing(block.givens, 0.92 * size, width, palette)
    drawing = paragraph(block.text, 0.95 * size, block.colour, width, block.face)
    if not block.opens_section:
        return 0.25 * size, drawing
    drawing.marks.append(Path([(0, -0.5 * size), (width, -0.5 * size)], palette.rule))
    return 1.5 * size, drawing


class _ScrollingWorking(QAbstractScrollArea):
    """Lays out what is in view at once, and the rest when the typing pauses."""

    def __init__(self, view: "WorkingView") -> None:
        super().__init__()
        self._view = view
        self._pending: Iterator[_Block] = iter(())
        self._placed: list[tuple[float, Drawing]] = []
        self._height = 0.0
        self._rest = QTimer(self, singleShot=True)
        self._rest.timeout.connect(self._lay_out_more)
        # In the next pass of the event loop, so that the verdict and the figures come first.
        self._repaint = QTimer(self, singleShot=True, interval=0)
        self._repaint.timeout.connect(self.viewport().update)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(24)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def restart(self) -> None:
        self._pending, self._placed, self._height = self._view.blocks(), [], _MARGIN / 2
        self._rest.start(_REST_AFTER_MS)
        self._repaint.start()

    def _lay_out_more(self) -> None:
        bar, room = self.verticalScrollBar(), self.viewport().height()
        goal = self._height + _PIXELS_AT_A_TIME
        self._lay_out(goal)
        reach = max(math.ceil(self._height + _MARGIN) - room, 0)
        if self._height >= goal:
            reach = max(reach, bar.maximum())  # there may be more: keep the reader's place
            self._rest.start(0)
        bar.setPageStep(room)
        bar.setRange(0, reach)

    @property
    def is_complete(self) -> bool:
        return not self._rest.isActive()

    def _lay_out(self, bottom: float) -> None:
        size = self._view.text_size * 1.08
        # Room is always left for the scroll bar, so that lines do not break anew when it comes.
        bar = self.verticalScrollBar().sizeHint().width()
        width = min(self.width() - bar - 2 * _MARGIN, _WIDEST)
        while self._height < bottom and (block := next(self._pending, None)) is not None:
            gap, drawing = _drawn(block, size, width, self._view.colours, self._view.display)
            self._placed.append((self._height + gap, drawing))
            self._height += gap + drawing.height

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.restart()

    def paintEvent(self, event: QPaintEvent) -> None:
        top = self.verticalScrollBar().value()
        bottom = top + self.viewport().height()
        self._lay_out(bottom)
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(self._view.colours.paper))
            for y, drawing in self._placed:
                if y + drawing.height >= top and y - _MARGIN <= bottom:
                    paint(painter, drawing.marks, _MARGIN, y - top)


class WorkingView(ResultView):
    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self._assessment: Assessment[Any, Any] | None = None
        self._case, self._check_id = 0, ""
        self.page = _ScrollingWorking(self)
        self.page.setAccessibleName(display.text(_("Working")))
        self.setFocusProxy(self.page)
        copy = display.text(_("Copy the working as text"))
        local_action(self.page, copy, QKeySequence.StandardKey.Copy, self._copy)
        filled(QVBoxLayout(self), self.page)
        self.setMinimumSize(240, 100)

    def show_check(self, assessment: Assessment[Any, Any] | None, case: int, check_id: str) -> None:
        """With no assessment, the page is blank."""
        if check_id != self._check_id:
            self.page.verticalScrollBar().setValue(0)
        self._assessment, self._case, self._check_id = assessment, case, check_id
        self.page.restart()

    def set_stale(self, stale: bool) -> None:
        if stale != self.is_stale:
            super().set_stale(stale)
            self.page.restart()

    def as_text(self) -> str:
        return "\n".join(map(_as_text, self.blocks()))

    def _copy(self) -> None:
        if not self.is_stale:
            QApplication.clipboard().setText(self.as_text())

    def blocks(self) -> Iterator[_Block]:
        if (assessment := self._assessment) is None:
            return
        display, ink = self.display, self.colours.ink
        run, warnings = assessment.recorded(self._case), assessment.result.warnings
        warning_colour = self.colours.statuses[Status.NOT_VERIFIED]
        checks = {check.id: check for check in assessment.checks_in(self._case)}
        shown = []
        if check := checks.get(self._check_id):
            yield from self._heading(assessment, check)
            if warnings:
                below = _("Warnings below the working: {count}", count=len(warnings))
                yield _Paragraph(f"⚠ {display.text(below)}", warning_colour)
            shown = steps_of(run, check)
            yield from self._lines(shown)
            if closing := closing_line(run, check, display):
                yield closing
        elif self._check_id:
            absent = _("This check does not arise in this load case.")
            yield _Paragraph(display.text(absent), self.colours.muted)
        if warnings:
            yield _Paragraph(display.text(_("Warnings")), ink, Face.BOLD, True)
            yield from (_Paragraph(f"⚠ {display.text(each)}", warning_colour) for each in warnings)
        yield from self._outputs(run, shown)

    def _heading(
        self, assessment: Assessment[Any, Any], check: CheckResult
    ) -> Iterator[_Paragraph]:
        display, colours = self.display, self.colours
        yield _Paragraph(display.text(check.title), colours.ink, Face.BOLD)
        colour = colours.muted if self.is_stale else colours.statuses[check.status]
        parts = [] if self.is_stale else [f"{check.status.sign} {display.text(check.status.title)}"]
        if check.utilisation is not None:
            parts.append(display.utilisation(check.utilisation))
        if assessment.inputs.takes_load_cases:
            parts.append(assessment.case_names[self._case][:80])
        if check.location:
            parts.append(display.text(check.location))
        if check.clause:
            parts.append(display.text(check.clause.reference).replace(" ", "\u00a0"))
        yield _Paragraph("  ·  ".join(parts), colour)
        if check.reason:
            yield _Paragraph(display.text(check.reason), colour)

    def _lines(self, steps: list[Step]) -> Iterator[_Block]:
        if inputs := [step for step in steps if step.is_input]:
            yield working(inputs, self.display)
        yield from (step_line(step, self.display) for step in steps if not step.is_input)

    def _outputs(self, run: Calc, shown: list[Step]) -> Iterator[_Block]:
        above = set(map(id, shown))
        steps = [step for step in steps_behind(run.outputs) if id(step) not in above]
        if steps:
            yield _Paragraph(
                self.display.text(_("Other results")), self.colours.ink, Face.BOLD, True
            )
            yield from self._lines(steps)


def _as_text(block: _Block) -> str:
    if isinstance(block, _Paragraph):
        return block.text
    if isinstance(block, Working):
        return "; ".join(map(_as_text, block.givens))
    about = "; ".join(filter(None, (block.description, block.remark, block.clause)))
    conditions = [f"[{linear(condition.in_numbers)}]" for condition in block.conditions]
    equation = " ".join([" = ".join(map(linear, block.parts)), *conditions])
    return f"{about}: {equation}" if about else equation
