"""The working of one check, result first. A click on a value goes to the line that gave it."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QKeySequence, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QVBoxLayout

from shearkey.calc import CheckResult, Step
from shearkey.calc.working import steps_behind
from shearkey.figures.drawing import Drawing, Face, Path
from shearkey.figures.equation.layout import givens_drawing, line_drawing, paragraph
from shearkey.figures.equation.notation import linear
from shearkey.figures.equation.outline import under_headings
from shearkey.figures.equation.pointing import step_at
from shearkey.figures.equation.working import (
    Line,
    Working,
    closing_line,
    operands_of,
    operands_of_check,
    step_line,
    steps_of,
    working,
)
from shearkey.figures.palette import Palette
from shearkey.member.assessment import Assessment
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.controls import filled, local_action
from shearkey_gui.look.painting import brush, paint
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


class _Entry(NamedTuple):
    block: _Block
    gives: Sequence[Step] = ()
    uses: Sequence[Step] = ()


class _Placed(NamedTuple):
    top: float
    drawing: Drawing
    entry: _Entry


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
        self._pending: Iterator[_Entry] = iter(())
        self._placed: list[_Placed] = []
        self.marked: _Placed | None = None
        """The line that was jumped to."""
        self._way_back: list[tuple[int, _Placed | None]] = []
        self._height, self._width = 0.0, 0
        self._rest = QTimer(self, singleShot=True)
        self._rest.timeout.connect(self._lay_out_more)
        # In the next pass of the event loop, so that the verdict and the figures come first.
        self._repaint = QTimer(self, singleShot=True, interval=0)
        self._repaint.timeout.connect(self.viewport().update)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(24)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.viewport().setMouseTracking(True)

    def restart(self) -> None:
        self._pending, self._placed, self._height = self._view.entries(), [], _MARGIN / 2
        self.marked, self._way_back = None, []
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
        while self._height < bottom and (entry := next(self._pending, None)) is not None:
            gap, drawing = _drawn(entry.block, size, width, self._view.colours, self._view.display)
            self._placed.append(_Placed(self._height + gap, drawing, entry))
            self._height += gap + drawing.height

    def value_at(self, point: QPointF) -> Step | None:
        """The value there, if another line gave it."""
        x, y = point.x() - _MARGIN, point.y() + self.verticalScrollBar().value()
        for top, drawing, entry in self._placed:
            if top <= y <= top + drawing.height and entry.uses:
                step = step_at(drawing, x, y - top, [*entry.uses, *entry.gives])
                return None if any(step is own for own in entry.gives) else step
        return None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes, is_link = Qt.CursorShape, self.value_at(event.position()) is not None
        self.viewport().setCursor(shapes.PointingHandCursor if is_link else shapes.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        step = self.value_at(event.position())
        if event.button() == Qt.MouseButton.BackButton:
            self.go_back()
        elif event.button() == Qt.MouseButton.LeftButton and step is not None:
            self._go_to(step)

    def _go_to(self, step: Step) -> None:
        self._lay_out(math.inf)
        self._rest.stop()
        self._lay_out_more()
        bar, room = self.verticalScrollBar(), self.viewport().height()
        for placed in self._placed:
            if any(step is given for given in placed.entry.gives):
                self._way_back.append((bar.value(), self.marked))
                self.marked = placed
                if not bar.value() <= placed.top <= bar.value() + room - placed.drawing.height:
                    bar.setValue(round(placed.top - room / 3))
                self.viewport().update()
                return

    def go_back(self) -> None:
        if self._way_back:
            place, self.marked = self._way_back.pop()
            self.verticalScrollBar().setValue(place)
            self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A scroll bar that comes with a jump must not lose the way back."""
        if self.width() == self._width:
            self._rest.start(0)
        else:
            self._width = self.width()
            self.restart()

    def paintEvent(self, event: QPaintEvent) -> None:
        top = self.verticalScrollBar().value()
        bottom = top + self.viewport().height()
        self._lay_out(bottom)
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(self._view.colours.paper))
            if marked := self.marked:
                band = QRectF(0, marked.top - top - 3, self.width(), marked.drawing.height + 6)
                painter.fillRect(band, brush(self._view.colours.accent, 0.16))
            for y, drawing, _entry in self._placed:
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
        back = display.text(_("Back to the line that used this value"))
        local_action(self.page, back, "Backspace", self.page.go_back)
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
        return "\n".join(_as_text(entry.block) for entry in self.entries())

    def _copy(self) -> None:
        if not self.is_stale:
            QApplication.clipboard().setText(self.as_text())

    def entries(self) -> Iterator[_Entry]:
        if (assessment := self._assessment) is None:
            return
        run, shown = assessment.recorded(self._case), []
        checks = {check.id: check for check in assessment.checks_in(self._case)}
        if check := checks.get(self._check_id):
            yield from map(_Entry, self._heading(assessment, check))
            if closing := closing_line(run, check, self.display):
                yield _Entry(closing, uses=operands_of_check(run, check))
            shown = steps_of(run, check)
            yield from self._outlined(shown, check)
        elif self._check_id:
            absent = _("This check does not arise in this load case.")
            yield _Entry(_Paragraph(self.display.text(absent), self.colours.muted))
        above = set(map(id, shown))
        if further := [step for step in steps_behind(run.outputs) if id(step) not in above]:
            yield from self._section(_("Other results"), further)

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

    def _outlined(self, steps: list[Step], check: CheckResult) -> Iterator[_Entry]:
        yield from self._section(_("Given values"), [step for step in steps if step.is_input])
        for heading, group in under_headings(steps):
            yield from self._section(heading or check.title, group)

    def _section(self, title: Text, steps: list[Step]) -> Iterator[_Entry]:
        if steps:
            yield _Entry(_Paragraph(self.display.text(title), self.colours.ink, Face.BOLD, True))
        if inputs := [step for step in steps if step.is_input]:
            yield _Entry(working(inputs, self.display), inputs)
        for step in steps:
            if not step.is_input:
                yield _Entry(step_line(step, self.display), [step], operands_of(step))


def _as_text(block: _Block) -> str:
    if isinstance(block, _Paragraph):
        return block.text
    if isinstance(block, Working):
        return "; ".join(map(_as_text, block.givens))
    about = "; ".join(filter(None, (block.description, block.remark, block.clause)))
    conditions = [f"[{linear(condition.in_numbers)}]" for condition in block.conditions]
    equation = " ".join([" = ".join(map(linear, block.parts)), *conditions])
    return f"{about}: {equation}" if about else equation
