"""The verdict on the member on show: a sign, a word and the check that decides it."""

from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QWidget

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.project.checking import Outcome
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.icons import draw_badge
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.look.theme import tint
from shearkey_gui.state.results import BROKEN, INVALID, WAITING, Standing

_MARGIN = 10
_LEAST_LINES, _MOST_LINES = 2, 5
_WARNING_LINES = 1.8  # two, less what wrapping wastes
_WRAPPED = Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


def _details(outcome: Outcome, mark: Standing, is_running: bool) -> list[Text]:
    if mark is INVALID:
        first, *more = outcome.complaints
        others = _("{count} more to put right. F8 goes to each.", count=len(more))
        return [first, others] if more else [first]
    if mark is BROKEN:
        return [_("This is a fault in the program, not in your input. The log has the details.")]
    if outcome.assessment is None:
        return [_("Calculating…") if is_running else _("Stopped. Press F5 to calculate.")]
    result = outcome.assessment.result
    if (check := result.governing) is None:
        return []
    title = check.title
    if outcome.inputs.takes_load_cases:
        case = outcome.assessment.case_names[result.governing_case]
        title = _("{check}, case “{case}”", check=title, case=case)
    if check.location:
        title = _("{check}, {location}", check=title, location=check.location)
    return [title, check.reason] if check.reason else [title]


def _warnings(outcome: Outcome, display: Display) -> list[str]:
    """They change no verdict, but a pass must not be read without them."""
    warnings = outcome.assessment.result.warnings if outcome.assessment else ()
    count = f" ({len(warnings)})" if len(warnings) > 1 else ""
    return [f"⚠{'' if at else count} {display.text(each)}" for at, each in enumerate(warnings)]


class Verdict(QWidget):
    clicked = Signal()

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__()
        self._display, self._colours = display, palette
        self.mark, self.figure, self.detail = WAITING, "", ""
        self.warnings: list[str] = []
        self._warning, self._warning_top = "", 0
        self._large = QFont(self.font())
        self._large.setBold(True)
        self._large.setPointSizeF(1.7 * self.fontInfo().pointSizeF())
        self._head = QFontMetrics(self._large).height()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def text(self) -> str:
        """Such as "Pass 0.87"."""
        return f"{self._display.text(self.mark.title)} {self.figure}".strip()

    def show_outcome(self, outcome: Outcome, mark: Standing, is_running: bool) -> None:
        self.mark = mark
        has_figure = mark.utilisation is not None
        self.figure = self._display.utilisation(mark.utilisation) if has_figure else ""
        detail = "\n".join(map(self._display.text, _details(outcome, mark, is_running)))
        warnings = _warnings(outcome, self._display)
        if (detail, warnings) != (self.detail, self.warnings):
            self.detail, self.warnings = detail, warnings
            self.setToolTip(plain_tip("\n".join([detail, *warnings])))
            self._fit()
        self.setAccessibleName(" ".join([f"{self.text()}.", detail, *warnings]))
        self.update()

    def _detail_place(self) -> QRect:
        return self.rect().adjusted(_MARGIN + 4, _MARGIN + self._head + 2, -_MARGIN, -4)

    def _fit(self) -> None:
        metrics, place = self.fontMetrics(), self._detail_place()
        line, room = metrics.lineSpacing(), int(_WARNING_LINES * place.width())
        first = self.warnings[0] if self.warnings else ""
        self._warning = metrics.elidedText(first, Qt.TextElideMode.ElideRight, room)
        detail, warning = (
            metrics.boundingRect(place, _WRAPPED, text).height() if text else 0
            for text in (self.detail, self._warning)
        )
        self._warning_top = min(detail, _MOST_LINES * line)
        self.setFixedHeight(place.top() + max(self._warning_top + warning, _LEAST_LINES * line) + 6)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, colour = self._colours, self.mark.colour(self._colours)
        badge = QRectF(_MARGIN + 4, _MARGIN - 2, self._head, self._head)
        head = QRectF(badge.right() + 8, badge.top(), 0, self._head)
        head.setRight(self.width() - _MARGIN)
        above = self._detail_place()
        below = above.adjusted(0, self._warning_top, 0, 0)
        above.setHeight(self._warning_top)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(colours, colour, 0.12))
            painter.fillRect(0, 0, 4, self.height(), QColor(colour))
            painter.setPen(QColor(colours.ink))
            painter.drawText(above, _WRAPPED, self.detail)
            painter.setPen(QColor(colours.statuses[Status.NOT_VERIFIED]))
            painter.drawText(below, _WRAPPED, self._warning)
            draw_badge(painter, badge, self.mark.sign, colour, colours.paper)
            painter.setFont(self._large)
            painter.setPen(QColor(colour))
            middle = Qt.AlignmentFlag.AlignVCenter
            painter.drawText(head, middle, self._display.text(self.mark.title))
            painter.drawText(head, middle | Qt.AlignmentFlag.AlignRight, self.figure)
